"""The list of paths, one to a column, and how it forks and is cut back to size.

A metric is the sum of |LLR| over the decisions that went against their LLR. The list is always
full: a place not yet in use, like a column of padding, has an infinite metric. Metrics are never
negative, so their bits as int32, their keys, are in the same order.
"""

from typing import NamedTuple

import numpy as np

from ...codes.algebra.gf2 import ONE
from ...codes.kernels.arrays import Array, Int, aligned_zeros
from ...codes.kernels.jit import step
from ...codes.kernels.lanes import maximum, minimum
from ...codes.kernels.shuffles import gather, greatest, least, permute
from ...codes.kernels.simd import (
    lane_numbers,
    load,
    mask_to_bits,
    popcount,
    reinterpret,
    select,
    splat,
    store,
    trailing_zeros,
)
from .steps import stack_rows

LANES = 8
_PAIR = 2 * LANES
_INFINITE_KEY = 0x7F800000


class Paths(NamedTuple):
    """The two-dimensional arrays end in a spare row, for `reorder`."""

    list_size: int
    metrics: Array
    llrs: Array
    words: Array
    ancestors: Array
    """For each depth, the column each path had when the node there last wrote for its children."""
    candidates: Array
    """The metrics of each path's likelier extension, and then of each path's other one."""
    likelier_bits: Array
    bits: Array
    """The bit that each path took at the last fork."""
    parents: Array
    """The column that each path had before the last fork."""


def allocate(n: int, list_size: int) -> Paths:
    width = -(-list_size // LANES) * LANES
    return Paths(
        list_size=list_size,
        metrics=aligned_zeros((width,), np.float32),
        llrs=aligned_zeros((2 * n + 1, width), np.float32),
        words=aligned_zeros((stack_rows(n) + 1, width), np.uint32),
        ancestors=aligned_zeros((n.bit_length() + 1, width), np.uint32),
        candidates=aligned_zeros((2, width), np.float32),
        likelier_bits=aligned_zeros((width,), np.uint32),
        bits=aligned_zeros((width,), np.uint32),
        parents=aligned_zeros((width,), np.uint32),
    )


@step
def reorder(rows: Array, first: int, count: int, orders: Array, at: int, width: int) -> None:
    """In `count` rows, column i takes the value of column `orders.flat[at + i]`."""
    if width == LANES:
        order = load(orders, at, LANES)
        for row in range(first, first + count):
            store(rows, row * LANES, permute(load(rows, row * LANES, LANES), order))
        return
    spare = (len(rows) - 1) * width
    for row in range(first, first + count):
        for column in range(0, width, LANES):
            store(rows, spare + column, gather(rows, row * width, load(orders, at + column, LANES)))
        for column in range(0, width, LANES):
            store(rows, row * width + column, load(rows, spare + column, LANES))


@step
def worst_metric(paths: Paths, width: int) -> np.float32:
    worst = splat(0, np.int32, LANES)
    for column in range(0, width, LANES):
        keys = reinterpret(load(paths.metrics, column, LANES), np.int32)
        in_list = lane_numbers(np.int32, LANES) < paths.list_size - column
        worst = maximum(worst, select(in_list, keys, 0))
    return reinterpret(greatest(worst), np.float32)


@step
def _count_up_to(candidates: Array, key: int, width: int) -> int:
    count = 0
    for at in range(0, 2 * width, _PAIR):
        keys = reinterpret(load(candidates, at, _PAIR), np.int32)
        count += popcount(mask_to_bits(keys <= key))
    return count


@step
def _cut_off(paths: Paths, low: Int, high: Int, width: int) -> tuple[Int, int]:
    """By bisection: a key below which all candidates survive, and how many at that key do."""
    while low < high:
        middle = (low + high) >> 1
        count = _count_up_to(paths.candidates, middle, width)
        if count == paths.list_size:
            return middle + 1, 0
        low, high = (middle + 1, high) if count < paths.list_size else (low, middle)
    return low, paths.list_size - _count_up_to(paths.candidates, low - 1, width)


@step
def _keep_best(paths: Paths, low: Int, high: Int, width: int) -> None:
    """The best candidates become the list, in their order. Among equal ones the first stay."""
    cut_off, ties_left = _cut_off(paths, low, high, width)
    column = np.uint64(0)
    for at in range(0, 2 * width, _PAIR):
        keys = reinterpret(load(paths.candidates, at, _PAIR), np.int32)
        kept, ties = mask_to_bits(keys < cut_off), mask_to_bits(keys == cut_off)
        while ties and ties_left:
            first_tie = ties & -ties
            kept, ties, ties_left = kept | first_tie, ties & (ties - ONE), ties_left - 1
        while kept:
            candidate = at + trailing_zeros(kept)
            other = np.uint64(candidate >= width)
            parent = np.uint64(candidate) - other * np.uint64(width)
            paths.parents[column] = parent
            paths.metrics[column] = paths.candidates[other, parent]
            paths.bits[column] = paths.likelier_bits[parent] ^ other
            kept, column = kept & (kept - ONE), column + ONE


@step
def fork(paths: Paths, width: int) -> tuple[bool, bool]:
    """Choose among the `candidates`, which sets `metrics` and `bits`.

    Returns whether paths moved, as told by `parents`, and whether one of metric 0 was dropped.
    """
    rival = splat(_INFINITE_KEY, np.int32, LANES)
    for column in range(0, width, LANES):
        store(paths.metrics, column, load(paths.candidates, column, LANES))
        store(paths.bits, column, load(paths.likelier_bits, column, LANES))
        rival = minimum(rival, reinterpret(load(paths.candidates, width + column, LANES), np.int32))
    low, high = np.int64(least(rival)), np.int64(reinterpret(worst_metric(paths, width), np.int32))
    overflowed = low == 0 and _count_up_to(paths.candidates, 0, width) > paths.list_size
    if low < high:
        _keep_best(paths, low, high, width)
    return bool(low < high), overflowed
