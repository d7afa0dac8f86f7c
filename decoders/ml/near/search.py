"""Near-ML decoding: order-1 OSD, then ever larger rounds of box and match until the risk is low.

Work is counted, never timed, and nothing is random, so a decision depends on its frame alone.
"""

from dataclasses import replace

import numpy as np

from ....codes.algebra.gf2 import bit_at
from ....codes.binary import BinaryCode
from ....codes.kernels.arrays import Array, Packed
from ....codes.kernels.elementary import BITS_PER_NAT, rough_power_of_half
from ....codes.kernels.jit import kernel, step
from ....codes.kernels.simd import load, popcount, store
from ...decoder import Decisions
from ...received.bits import HardBits, SoftBits
from ..osd import OrderedStatistics
from ..reliable_basis import rank_positions
from .risk import Risk, allocate_risk, sum_rivals
from .round import Search, allocate_search, search_round
from .spectrum import light_densities
from .tracks import STOP, Tracks, allocate_tracks, next_track, plan_round, record, restart

# Up to this length, or this dimension, trying every pattern that could win is cheap enough.
EXACT_LENGTH = 48
EXACT_DIMENSION = 16
# Any positive value ranks codewords by their distance. At p = 1/2 the channel's own is zero.
_LEAST_RELIABILITY = 0.01
# The work that each track starts from, on account of the first guess.
_FIRST_WORK_PER_POSITION = 4


class NearMl:
    """The decoder of one code, with its scratch space."""

    def __init__(self, code: BinaryCode, effort: int) -> None:
        self.exact = code.n <= EXACT_LENGTH or code.k <= EXACT_DIMENSION
        first = OrderedStatistics(type="osd", order=code.k if self.exact else 1)
        self.first_guess = first.prepare(code, SoftBits)
        if not self.exact:
            self.distance, self.budget = code.distance, 4 ** (7 + effort)
            self.search = search = allocate_search(code)
            densities = light_densities(search.form, search.basis, search.scratch)
            self.risk, self.tracks = allocate_risk(code.n, code.k, densities), allocate_tracks()

    def __call__(self, received: SoftBits | HardBits) -> Decisions:
        if isinstance(received, HardBits):
            received = replace(received, reliability=max(received.reliability, _LEAST_RELIABILITY))
        llr = received.llr
        words = self.first_guess(SoftBits(llr)).words
        if not self.exact:
            _improve(llr, words, self.distance, self.budget, self.search, self.risk, self.tracks)
        return Decisions(words)


@step
def _start_frame(llr: Array, word: Packed, search: Search, risk: Risk) -> int:
    """Keep the frame's own reliabilities, which rounds overwrite; returns what the word costs."""
    basis, errors, cost = search.basis, search.candidate.errors, np.int64(0)
    rank_positions(llr, basis, search.scratch)
    for index in range(len(word)):
        errors[index] = word[index] ^ basis.hard[index]
    for position in range(len(llr)):
        risk.order[position] = search.scratch.order[position]
        search.cost[position] = basis.reliability[position]
        search.bits[position] = abs(llr[position]) * np.float32(BITS_PER_NAT)
        cost += search.cost[position] * np.int64(bit_at(errors, position))
    for start in range(0, len(llr), 16):
        odds = rough_power_of_half(load(search.bits, start, 16))
        store(search.chances, start, odds / (1 + odds))
    return int(cost)


@step
def _is_proven(best: int, distance: int, order: Array, search: Search) -> bool:
    """Any other codeword differs from the best in `distance` places. Those that the best word's
    own errors do not supply are errors of the other, at best in the least reliable positions."""
    errors, rival = search.candidate.errors, 0
    for index in range(len(errors)):
        distance -= popcount(errors[index])
    for index in range(len(order)):
        if distance <= 0:
            break
        if not bit_at(errors, order[index]):
            rival, distance = rival + search.cost[order[index]], distance - 1
    return bool(best <= rival)


@step
def _cost_to_beat(n: int, flip: float, search: Search) -> float:
    """In bits. With hard decisions ties are common and gain nothing, so a rival saves a flip."""
    best = -flip
    for position in range(n):
        best += search.bits[position] * np.float64(bit_at(search.candidate.errors, position))
    return best


@kernel
def _improve(
    llr: Array,
    words: Packed,
    distance: int,
    budget: int,
    search: Search,
    risk: Risk,
    tracks: Tracks,
) -> None:
    n: int = llr.shape[1]
    errors = search.candidate.errors
    for frame in range(len(llr)):
        best = _start_frame(llr[frame], words[frame], search, risk)
        # Order 1 has tried every pattern that costs less than two positions of the basis.
        weakest_of_basis: int = risk.order[n - risk.k]
        restart(2.0 * search.bits[weakest_of_basis], _FIRST_WORK_PER_POSITION * n, tracks)
        least, most = search.bits[risk.order[0]], search.bits[risk.order[n - 1]]
        flip = np.float64(least if least == most else 0)
        summed_for, to_beat = -1, np.float64(0)
        while not _is_proven(best, distance, risk.order, search):
            if best != summed_for:
                summed_for, to_beat = best, _cost_to_beat(n, flip, search)
                sum_rivals(search.bits, errors, risk)
            track = next_track(to_beat, flip, budget, tracks, risk)
            if track == STOP:
                break
            plan = plan_round(track, to_beat, flip, tracks, risk)
            best, outcome = search_round(llr[frame], plan, best, search)
            record(track, plan, outcome, flip, tracks, risk)
        for index in range(len(errors)):
            words[frame, index] = search.basis.hard[index] ^ errors[index]
