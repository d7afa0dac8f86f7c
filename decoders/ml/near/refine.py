"""Ever larger rounds of box and match on each frame, until its risk is low or its turn is over."""

import numpy as np

from ....codes.algebra.gf2 import bit_at
from ....codes.kernels.arrays import Array, Packed
from ....codes.kernels.jit import kernel, step
from ....codes.kernels.simd import popcount
from ..reliable_basis import rank_positions
from .risk import Risk, sum_rivals
from .round import Search, search_round, set_odds
from .stop import Progress, Rule, accepted_risk, strictness
from .tracks import Tracks, next_track, plan_round, record, start_tracks

# The work that each track starts from, on account of the first guess.
_FIRST_WORK_PER_POSITION = 4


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
        cost += search.cost[position] * np.int64(bit_at(errors, position))
    set_odds(llr, search)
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
def refine(
    llr: Array,
    words: Packed,
    frames: Array,
    share: float,
    rule: Rule,
    progress: Progress,
    rows: Tracks,
    search: Search,
    risk: Risk,
) -> None:
    """Improve the words of these frames, whose rounds go on from where they last stopped.

    A frame's turn is over once its rounds have had more than `share` of all its work.
    """
    n: int = llr.shape[1]
    errors = search.candidate.errors
    for frame in frames:
        best = _start_frame(llr[frame], words[frame], search, risk)
        tracks = Tracks(
            rows.rounds[frame],
            rows.control[frame],
            rows.control_rows[frame],
            rows.reach[frame],
            rows.work[frame],
            rows.missed[frame],
            rows.grown[frame],
        )
        if not progress.work[frame]:
            # Order 1 has tried every pattern that costs less than two positions of the basis.
            weakest_of_basis: int = risk.order[n - risk.k]
            start_tracks(2.0 * search.bits[weakest_of_basis], _FIRST_WORK_PER_POSITION * n, tracks)
            progress.work[frame] = tracks.work[0] + tracks.work[1]
            progress.strictness[frame] = strictness(search.bits, search.chances, n, risk.k, rule)
        least, most = search.bits[risk.order[0]], search.bits[risk.order[n - 1]]
        flip = np.float64(least if least == most else 0)
        summed_for, to_beat = -1, np.float64(0)
        while True:
            if best != summed_for:
                if _is_proven(best, rule.distance, risk.order, search):
                    progress.risk[frame] = -np.inf
                    break
                summed_for, to_beat = best, _cost_to_beat(n, flip, search)
                sum_rivals(search.bits, errors, risk)
            track, progress.risk[frame] = next_track(to_beat, flip, tracks, risk)
            left = progress.risk[frame] - progress.credit[frame]
            if left <= accepted_risk(frame, rule.budget, progress):
                break
            if tracks.work[0] + tracks.work[1] > share * progress.work[frame]:
                break
            plan = plan_round(track, to_beat, flip, tracks, risk)
            best, outcome = search_round(llr[frame], plan, best, search)
            record(track, plan, outcome, flip, tracks, risk)
            progress.work[frame] += outcome.work
            if best != summed_for:
                progress.credit[frame] = 0
        for index in range(len(errors)):
            words[frame, index] = search.basis.hard[index] ^ errors[index]
