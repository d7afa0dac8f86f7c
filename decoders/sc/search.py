"""List decoding of one frame at a time, with one path in each vector lane.

`steps` has the layout. A fork copies nothing: it notes in `ancestors` where each path came
from, and a node puts its own columns in the new order when the walk returns to it.
"""

import numpy as np

from ...codes.algebra.gf2 import ONE
from ...codes.kernels.arrays import Array, Packed
from ...codes.kernels.jit import kernel, step
from ...codes.kernels.lanes import maximum, minimum
from ...codes.kernels.simd import convert, lane_numbers, load, mask_to_bits, splat, store
from .paths import LANES, Paths, fork, reorder, worst_metric
from .precoder import Precoder, cancel_frozen, clear, settle
from .steps import (
    combine,
    extract,
    failing_crc,
    harden,
    limited,
    repeat,
    rows_for,
    to_left,
    to_right,
)
from .tree import MIXED, RATE_0, RATE_1, REPETITION, Tree


@step
def _start(llr: Array, paths: Paths, width: int) -> None:
    n = len(llr)
    for position in range(n):
        value = limited(splat(llr[position], np.float32, LANES))
        for column in range(0, width, LANES):
            store(paths.llrs, (n + position) * width + column, value)
    for column in range(width):
        paths.metrics[column] = np.inf if column else 0


@step
def _weigh_constant_words(paths: Paths, size: int, width: int) -> None:
    """The candidates are each path extended by all zeros and by all ones, the likelier first."""
    for column in range(0, width, LANES):
        zeros = ones = splat(0, np.float32, LANES)
        for row in range(size, 2 * size):
            llr = load(paths.llrs, row * width + column, LANES)
            zeros, ones = zeros - minimum(llr, 0), ones + maximum(llr, 0)
        metrics = load(paths.metrics, column, LANES)
        store(paths.candidates, column, metrics + minimum(zeros, ones))
        store(paths.candidates, width + column, metrics + maximum(zeros, ones))
        store(paths.likelier_bits, column, convert(ones < zeros, np.uint32))


@step
def _freeze(paths: Paths, top: int, size: int, width: int) -> None:
    """Extend each path by all zeros."""
    for column in range(0, width, LANES):
        cost = splat(0, np.float32, LANES)
        for row in range(size, 2 * size):
            cost -= minimum(load(paths.llrs, row * width + column, LANES), 0)
        store(paths.metrics, column, load(paths.metrics, column, LANES) + cost)
        repeat(paths.words, top, size, width, column, splat(0, np.uint32, LANES))


@step
def _hard_decisions_stand(paths: Paths, top: int, size: int, width: int) -> bool:
    """Extend each path by its hard decisions. Is every other extension too bad for the list?"""
    worst, rivals = worst_metric(paths, width), np.uint64(0)
    for column in range(0, width, LANES):
        weakest = harden(paths.llrs, paths.words, top, size, width, column, LANES)
        rivals |= mask_to_bits(load(paths.metrics, column, LANES) + weakest <= worst)
    return not rivals


@step
def _mark_ancestors(paths: Paths, depth: int, width: int) -> None:
    for column in range(0, width, LANES):
        store(paths.ancestors, depth * width + column, lane_numbers(np.uint32, LANES) + column)


@step
def _move_pending(precoder: Precoder | None, position: int, paths: Paths, width: int) -> None:
    """Only the rows that the taps have reached and the walk has not passed tell paths apart."""
    if precoder is not None:
        reorder(precoder.pending, position >> 5, precoder.taps.shape[1], paths.parents, 0, width)


@step
def _walk(kinds: Array, precoder: Precoder | None, n: int, paths: Paths, width: int) -> bool:
    """Leave each path's codeword at the root. Returns whether one of metric 0 was dropped."""
    llrs, words, ancestors = paths.llrs, paths.words, paths.ancestors
    node, size, depth, top, overflowed = 1, n, 0, 0, False
    stale = 0  # The nodes at smaller depths than this have seen paths move.
    clear(precoder, LANES)
    while True:
        kind = kinds[node]
        frozen = size if kind == RATE_0 else size - 1 if kind == REPETITION else 0
        cancel_frozen(precoder, node, size, frozen, llrs, width, LANES)
        if kind == RATE_0:
            _freeze(paths, top, size, width)
        elif kind == MIXED or (kind == RATE_1 and size > 1):
            if kind == MIXED or not _hard_decisions_stand(paths, top, size, width):
                _mark_ancestors(paths, depth, width)
                node, size, depth, stale = 2 * node, size >> 1, depth + 1, min(stale, depth)
                to_left(llrs, size, width, LANES)
                continue
        else:
            _weigh_constant_words(paths, size, width)
            moved, dropped = fork(paths, width)
            overflowed |= dropped
            if moved:
                reorder(ancestors, 0, depth, paths.parents, 0, width)
                _move_pending(precoder, node * size - n, paths, width)
                stale = depth
            for column in range(0, width, LANES):
                repeat(words, top, size, width, column, load(paths.bits, column, LANES))
        settle(precoder, node, size, frozen, words, top, width, LANES)
        while node & 1:
            if node == 1:
                return overflowed
            top, depth = top - rows_for(size), depth - 1
            if depth < stale:
                reorder(words, top, rows_for(size), ancestors, depth * width, width)
            combine(words, top, size, width, LANES)
            node, size = node >> 1, 2 * size
        # At the root all columns hold the channel's LLRs.
        if 0 < depth - 1 < stale:
            reorder(llrs, 2 * size, 2 * size, ancestors, (depth - 1) * width, width)
        _mark_ancestors(paths, depth - 1, width)
        to_right(llrs, words, top, size, width, LANES)
        node, top, stale = node + 1, top + rows_for(size), min(stale, depth - 1)


@step
def _select(paths: Paths, n: int, checks: Array, width: int) -> tuple[int, bool, int]:
    """The first best path that passes the CRC, or failing that the first best.

    Returns its column, whether it passes, and how many paths of metric 0 pass.
    """
    best, best_passes, perfect, failing = 0, False, 0, np.uint64(0)
    for column in range(paths.list_size):
        if column % LANES == 0:
            failing = failing_crc(paths.words, n, checks, width, column, LANES)
        metric = paths.metrics[column]
        passes = metric < np.inf and not failing >> np.uint64(column % LANES) & ONE
        if passes > best_passes or (passes == best_passes and metric < paths.metrics[best]):
            best, best_passes = column, passes
        perfect += passes and metric == 0
    return best, best_passes, perfect


@kernel
def search(
    channel: Array,
    tree: Tree,
    precoder: Precoder | None,
    erasures: bool,
    paths: Paths,
    codewords: Packed,
    pending: Array,
) -> None:
    """Decode the `pending` frames into `codewords`. Those it gives up on stay pending."""
    n, width = channel.shape[1], len(paths.metrics)
    for frame in range(len(channel)):
        if pending[frame]:
            _start(channel[frame], paths, width)
            if width == LANES:  # As a constant, it removes every loop over columns.
                overflowed = _walk(tree.kinds, precoder, n, paths, LANES)
            else:
                overflowed = _walk(tree.kinds, precoder, n, paths, width)
            best, passes, perfect = _select(paths, n, tree.crc_checks, width)
            extract(paths.words, n, best, codewords[frame])
            pending[frame] = overflowed or perfect != 1 if erasures else not passes
