"""Light codewords from random information sets.

See Stern, "A method for finding codewords of small weight". A trial draws an information set,
two disjoint halves of it, and a window of parity positions. It meets the codewords with a single
one in the information set, and those with up to `depth` ones in each half and none in the window.
Trials are independent, which recapture needs, so each does a whole elimination.
"""

from itertools import combinations
from math import comb
from typing import NamedTuple

import numpy as np

from ...codes.algebra.gf2 import ONE
from ...codes.kernels.arrays import Array, Packed, aligned_zeros
from ...codes.kernels.jit import kernel, routine, step
from ...codes.kernels.simd import popcount, trailing_zeros
from ..ml.tableau import Systematic, exchange
from ..split_mix import split_mix
from .finds import FIND_WORK, below, record

STERN_ALLOWANCE = 2.0
"""See `recapture.estimate`."""
_LONGEST_LIST = 1 << 17
_LOG_OF_100 = 4.61


class Plan(NamedTuple):
    half: int
    depth: int
    window: int
    subsets: Array
    """Shape (count, 2): the ways to choose up to `depth` of a half. `half` stands for none."""


def plan_for(n: int, k: int) -> Plan:
    # The window takes at most half of the parity bits, which bounds the lists that it can match.
    longest = min(_LONGEST_LIST, 16 << min((n - k) // 2, 20))
    depth = 2 if comb(k // 2, 2) <= longest else 1
    half = min(k // 2, longest)
    pairs = combinations(range(half + 1), 2) if depth == 2 else ((i, half) for i in range(half))
    subsets = np.array([(half, half), *pairs], np.int32)
    return Plan(half, depth, min(len(subsets).bit_length() - 1, (n - k) // 2), subsets)


def copy_of(form: Systematic) -> Systematic:
    tableau = aligned_zeros(form.tableau.shape, np.uint64)
    tableau[:] = form.tableau
    return Systematic(form.information.copy(), form.parity.copy(), tableau)


def likely_to(plan: Plan, n: int, k: int, trials: int, weights: range) -> int:
    """Up to which of the weights so many trials miss a lone codeword with a chance under 1%."""
    doubtful = (w for w in weights if trials * chance(plan, n, k, w) < _LOG_OF_100)
    return next(doubtful, weights.stop) - 1


def chance(plan: Plan, n: int, k: int, weight: int) -> float:
    """That a trial meets a given codeword, if every k positions were an information set."""
    ones = range(min(plan.depth, weight) + 1)
    matched = sum(
        comb(plan.half, left) * comb(plan.half, right) * comb(n - k - plan.window, rest)
        for left in ones
        for right in ones
        if left + right > 1 and (rest := weight - left - right) >= 0
    )
    return (matched + k * comb(n - k, weight - 1)) / comb(n, weight)


@routine
def _shuffle(items: Array, count: int, seed: np.uint64) -> None:
    """The first `count` become a random choice, in random order."""
    for index in range(count):
        other = index + below(split_mix(seed, index), len(items) - index)
        items[index], items[other] = items[other], items[index]


@step
def _move_to(form: Systematic, order: Array, slots: Array, free: Array, pivot: Packed) -> int:
    """Make the first independent positions of `order` the information set. Returns the work.

    A position's slot is its column, or -1 - its row.
    """
    information, parity, tableau = form
    k, work = len(information), 0
    for column in range(k):
        free[column] = True
    for position in order:
        if slots[position] >= 0:
            free[slots[position]] = False
            continue
        row, column = int(-1 - slots[position]), 0
        bit = ONE << np.uint64(row & 63)
        while column < k and not (free[column] and tableau[row >> 6, column] & bit):
            column += 1
        work += column
        if column < k:
            exchange(tableau, row, column, 0, k, pivot)
            for plane in range(len(tableau)):
                tableau[plane, column] = pivot[plane]
            tableau[row >> 6, column] |= bit
            information[column], parity[row] = position, information[column]
            slots[position], slots[parity[row]], free[column] = column, -1 - row, False
            work += tableau.size // 3
    return work


@routine
def record_sum(form: Systematic, columns: Array, members: Array, finds: Array, trial: int) -> None:
    """Record the codeword with ones in these columns. Column k is zero, and stands for none."""
    size = 0
    for column in columns:
        if column < len(form.information):
            members[size] = form.information[column]
            size += 1
    for plane in range(len(form.tableau)):
        ones = np.uint64(0)
        for column in columns:
            ones ^= form.tableau[plane, column]
        while ones:
            members[size] = form.parity[64 * plane + trailing_zeros(ones)]
            size += 1
            ones &= ones - ONE
    record(finds, members, size, 0, trial)


@step
def _weight(tableau: Packed, k: int, a: int, b: int, c: int, d: int, most: int) -> int:
    """Of the sum of four columns, or 0 if it exceeds `most`."""
    weight = (a < k) + (b < k) + (c < k) + (d < k)
    for plane in range(len(tableau)):
        weight += popcount(
            tableau[plane, a] ^ tableau[plane, b] ^ tableau[plane, c] ^ tableau[plane, d]
        )
        if weight > most:
            return 0
    return weight


@kernel
def stern_trials(
    form: Systematic, plan: Plan, wanted: Array, seed: np.uint64, budget: int, finds: Array
) -> tuple[int, int]:
    """Record the words whose weight is `wanted`. Changes `form`. Returns the trials and work."""
    tableau, half, subsets, most = form.tableau, plan.half, plan.subsets, len(wanted) - 1
    k, n = len(form.information), len(form.information) + len(form.parity)
    order, columns, rows = np.empty(n, np.int64), np.empty(k, np.int64), np.empty(n - k, np.int64)
    slots, members = np.empty(n, np.int64), np.empty(n, np.int64)
    for column in range(k):
        order[column], columns[column], slots[form.information[column]] = column, column, column
    for row in range(n - k):
        order[k + row], rows[row], slots[form.parity[row]] = k + row, row, -1 - row
    free, pivot = np.empty(k, np.int64), np.empty(len(tableau), np.uint64)
    sides, keys = np.empty((2, half + 1), np.int64), np.empty((2, half + 1), np.int64)
    heads, links = np.empty(1 << plan.window, np.int32), np.empty(len(subsets), np.int32)
    chosen, trial, work = np.empty(4, np.int64), 0, 0
    while work + FIND_WORK * finds[0] < budget or not trial:
        _shuffle(order, n, split_mix(seed, 3 * trial))
        _shuffle(columns, 2 * half, split_mix(seed, 3 * trial + 1))
        _shuffle(rows, plan.window, split_mix(seed, 3 * trial + 2))
        work += _move_to(form, order, slots, free, pivot) + 20 * n + 16 * len(subsets)
        for column in range(k):
            chosen[0], chosen[1], chosen[2], chosen[3] = column, k, k, k
            if wanted[_weight(tableau, k, column, k, k, k, most)]:
                record_sum(form, chosen, members, finds, trial)
        for side in range(2):
            for index in range(half + 1):
                column, key = columns[side * half + index] if index < half else k, np.uint64(0)
                for row in rows[: plan.window]:
                    key = key << ONE | tableau[row >> 6, column] >> np.uint64(row & 63) & ONE
                sides[side, index], keys[side, index] = column, key
        for key in range(len(heads)):
            heads[key] = -1
        for left in range(len(subsets)):
            key = keys[0, subsets[left, 0]] ^ keys[0, subsets[left, 1]]
            links[left], heads[key] = heads[key], left
        for right in range(len(subsets)):
            c, d = sides[1, subsets[right, 0]], sides[1, subsets[right, 1]]
            left, start = heads[keys[1, subsets[right, 0]] ^ keys[1, subsets[right, 1]]], work
            # In a sparse code most sums may vanish on the window: a long chain is cut short.
            while left >= 0 and work < start + 512:
                a, b = sides[0, subsets[left, 0]], sides[0, subsets[left, 1]]
                if wanted[_weight(tableau, k, a, b, c, d, most)]:
                    chosen[0], chosen[1], chosen[2], chosen[3] = a, b, c, d
                    record_sum(form, chosen, members, finds, trial)
                left, work = links[left], work + 8
        trial += 1
    return trial, work
