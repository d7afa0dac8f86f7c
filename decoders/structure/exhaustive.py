"""Every codeword up to a weight, by the method of Brouwer and Zimmermann.

See Grassl, "Searching for linear codes with large minimum distance". Take information sets that
share few positions, and encode on each all messages with up to p ones. A codeword that was not met
has more than p ones in every set, and so a weight that adds up over the sets' own positions.
"""

from typing import NamedTuple

import numpy as np

from ...codes.algebra.gf2 import row_reduce
from ...codes.binary import BinaryCode
from ...codes.kernels.arrays import Array
from ...codes.kernels.jit import kernel
from ...codes.kernels.simd import load, mask_to_bits, popcount, trailing_zeros
from ..ml.tableau import LANES, Systematic, systematic_form
from ..split_mix import random_messages
from .finds import EXHAUSTIVE, FIND_WORK
from .rounds import State
from .stern import record_sum

_MOST_SETS = 32
_MOST_ORDERS = 12
# In operations on words, for all eliminations together.
_SETUP_WORK = 1 << 28


class Cover(NamedTuple):
    forms: list[Systematic]
    shared: list[int]
    """How many positions of each information set belong to an earlier one."""

    def stage(self, number: int) -> tuple[int, int]:
        """The form, and how many ones its messages have."""
        return number % len(self.forms), 1 + number // len(self.forms)

    def proven_to(self, stages: int) -> int:
        """Up to which weight every codeword has been met, once so many stages are done."""
        information, parity, _ = self.forms[0]
        depths = [len(range(form, stages, len(self.forms))) for form in range(len(self.forms))]
        if depths[0] >= len(information):
            return len(information) + len(parity)
        return sum(max(0, p + 1 - lost) for p, lost in zip(depths, self.shared, strict=True)) - 1

    def prove(self, state: State, wanted: Array, work: int, finds: Array) -> tuple[State, int]:
        start = np.zeros(1, np.int64), np.zeros(1, np.int64)
        done, chosen = state.cursors.get("cover", start)
        stages, chosen = int(done[0]), chosen.copy()
        is_done, work = encode_all(self.forms[self.stage(stages)[0]], chosen, wanted, work, finds)
        if is_done:
            stages += 1
            chosen = np.arange(self.stage(stages)[1])
            state = state._replace(proven_to=max(state.proven_to, self.proven_to(stages)))
        return state._replace(cursors=state.cursors | {"cover": (np.array([stages]), chosen)}), work


def _information_sets(code: BinaryCode, order: Array, most: int) -> list[tuple[BinaryCode, int]]:
    sets, generator, is_used = [], code.generator, np.zeros(code.n, np.bool_)
    while len(sets) < most:
        generator, pivots = row_reduce(generator, order[np.argsort(is_used[order], kind="stable")])
        # A set that is mostly old would add nothing at any depth within reach.
        if 2 * (shared := int(is_used[pivots].sum())) > code.k:
            break
        sets.append((BinaryCode(code.name, code.n, generator, information=pivots), shared))
        is_used[pivots] = True
    return sets


def cover_of(code: BinaryCode, form: Systematic) -> Cover:
    """The best of a few random orders of the positions."""
    eliminations = _SETUP_WORK // (code.k * (code.k * code.n // 64 + 4096))
    most = min(_MOST_SETS, eliminations, (2 * code.n + code.k) // (2 * code.k))
    if most < 2:
        return Cover([form], [0])
    seeds = np.arange(min(_MOST_ORDERS, eliminations // most), dtype=np.uint64)
    orders = np.argsort(random_messages(seeds, code.n), axis=1, kind="stable")
    best = max(
        (_information_sets(code, order, most) for order in orders),
        key=lambda sets: sum(code.k - shared for _, shared in sets),
    )
    return Cover([systematic_form(each) for each, _ in best], [shared for _, shared in best])


@kernel
def encode_all(
    form: Systematic, chosen: Array, wanted: Array, budget: int, finds: Array
) -> tuple[bool, int]:
    """Go through the ascending choices of columns, from `chosen` on, the first column fastest.

    Records the words whose weight is `wanted`. Returns whether it is done, and the work.
    """
    tableau, k, ones = form.tableau, len(form.information), len(chosen)
    planes, width = tableau.shape
    members = np.empty(k + len(form.parity), np.int64)
    sums = np.zeros((ones + 1, planes), np.uint64)  # Row i: of the chosen columns from the i-th on.
    most, moved, work = np.uint64(max(len(wanted) - 1 - ones, 0)), ones - 1, 0
    while True:
        for index in range(moved, 0, -1):
            for plane in range(planes):
                sums[index, plane] = sums[index + 1, plane] ^ tableau[plane, chosen[index]]
        stop = chosen[1] if ones > 1 else k
        for block in range(chosen[0], stop, LANES):
            if work + FIND_WORK * finds[0] >= budget:
                chosen[0] = block
                return False, work
            work += 3 + planes
            weights = popcount(load(tableau, block, LANES) ^ sums[1, 0])
            for plane in range(1, planes):
                columns = load(tableau, plane * width + block, LANES)
                weights = weights + popcount(columns ^ sums[1, plane])
            light = mask_to_bits(weights <= most)
            while light and block + trailing_zeros(light) < stop:
                chosen[0], weight = block + trailing_zeros(light), ones
                for plane in range(planes):
                    weight += popcount(tableau[plane, chosen[0]] ^ sums[1, plane])
                if weight < len(wanted) and wanted[weight]:
                    record_sum(form, chosen, members, finds, EXHAUSTIVE)
                light, work = light & light - np.uint64(1), work + 4 + planes
        moved = 1
        while moved < ones and chosen[moved] + 1 == (chosen[moved + 1] if moved + 1 < ones else k):
            moved += 1
        if moved == ones:
            return True, work
        chosen[moved] += 1
        for index in range(moved):
            chosen[index] = index
