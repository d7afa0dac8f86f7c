"""Trapping sets and light codewords from random walks on a Tanner graph.

A walk grows a set from one bit, always by a bit of an odd check that leaves few odd checks, which
closes short cycles first. At its size it drops its worst few bits and grows again, and a bit that
was dropped may not return at once. Walks are independent, which recapture needs.
"""

from typing import NamedTuple

import numpy as np

from ...codes.kernels.arrays import Array, Int
from ...codes.kernels.jit import kernel, routine, step
from ..split_mix import split_mix
from .finds import FIND_WORK, below, record
from .graph import Tanner, degree_of, edges_of_bit, edges_of_check, is_absorbing
from .symmetry import Symmetry

WALK_ALLOWANCE = 6.0
"""See `recapture.estimate`."""
_MOVES_PER_BIT = 12
_BARRED_MOVES = 6
_MOST_DROPPED = 3
_UNIT = 256
"""One odd check, in the scores to which noise is added."""
_NOISES = (1, 2, 3, 4, 6)
"""Most walks are greedy. The noisiest reach sets that lie beside better ones."""
_NEVER = 1 << 40


class _Walk(NamedTuple):
    members: Array
    held: Array
    """For each check, how many members it has."""
    change: Array
    """For each bit, what flipping it adds to the number of odd checks."""
    barred: Array
    """For each bit, the move before which it may not join."""
    reached: Array
    """Scratch, for each check."""


def starts_of(graph: Tanner, symmetry: Symmetry) -> Array:
    """No shift multiplies a set that holds a broken bit, so a share of the walks starts there."""
    extra = np.full(len(graph.free) // 6 * (symmetry.broken >= 0), symmetry.broken)
    return np.concatenate([graph.free, extra])


@routine
def _flip(graph: Tanner, walk: _Walk, bit: Int, way: int) -> Int:
    """Join with `way` 1, leave with -1. Returns the work."""
    work = 0
    for edge in edges_of_bit(graph, bit):
        check = graph.checks[edge]
        walk.held[check] += way
        difference = -2 if walk.held[check] & 1 else 2
        for at in edges_of_check(graph, check):
            other = graph.bits[at]
            walk.change[other] += difference
        work += 8 + np.int64(len(edges_of_check(graph, check)))
    return work


@step
def _best_outside(
    graph: Tanner, walk: _Walk, size: int, move: int, noise: int, seed: np.uint64
) -> tuple[Int, Int]:
    """The bit to add, or -1, and the work."""
    best, least, work = -1, _NEVER, 0
    for member in walk.members[:size]:
        for edge in edges_of_bit(graph, member):
            check = graph.checks[edge]
            work += 4
            if walk.held[check] & 1:
                work += 8 + 2 * np.int64(len(edges_of_check(graph, check)))
                for at in edges_of_check(graph, check):
                    bit = graph.bits[at]
                    score = _UNIT * walk.change[bit]
                    if score < least and walk.barred[bit] <= move:
                        score += below(split_mix(seed, int(bit)), noise)
                        if score < least:
                            best, least = np.int64(bit), score
    return best, work


@step
def _worst_inside(walk: _Walk, count: int, noise: int, seed: np.uint64) -> int:
    """The index of the member to drop, among the first `count`."""
    worst, least = 0, _NEVER
    for index in range(count):
        score = _UNIT * walk.change[walk.members[index]] + below(split_mix(seed, index), noise)
        if score < least:
            worst, least = index, score
    return worst


@step
def _is_connected(graph: Tanner, walk: _Walk, size: int, stamp: int) -> bool:
    joined, before = 0, -1
    while joined != before:
        before = joined
        for index in range(size):
            touches = index == 0
            if not joined >> index & 1:
                for edge in edges_of_bit(graph, walk.members[index]):
                    check = graph.checks[edge]
                    touches |= walk.reached[check] == stamp
                if touches:
                    joined |= 1 << index
                    for edge in edges_of_bit(graph, walk.members[index]):
                        check = graph.checks[edge]
                        walk.reached[check] = stamp
    return joined == (1 << size) - 1


@kernel
def walk_trials(
    graph: Tanner, starts: Array, sizes: Array, wanted: Array, seed: np.uint64, budget: int,
    finds: Array,
) -> int:  # fmt: skip
    """Record codewords and absorbing sets whose (size, odd checks) is `wanted`. Returns the work.

    Each walk takes one of the `starts` and one of the `sizes`, which are under 63.
    """
    n, checks = len(graph.bit_starts) - 1, len(graph.check_starts) - 1
    walk = _Walk(
        np.zeros(64, np.int64), np.zeros(checks, np.int32), np.zeros(n, np.int32),
        np.zeros(n, np.int64), np.zeros(checks, np.int64),
    )  # fmt: skip
    for bit in range(n):
        walk.change[bit] = degree_of(graph, bit)
    members, trial, move, work = walk.members, 0, 0, n
    while work + FIND_WORK * finds[0] < budget or not trial:
        draws = split_mix(seed, trial)
        target = sizes[below(split_mix(draws, 0), len(sizes))]
        noise = _UNIT * _NOISES[below(split_mix(draws, 1), len(_NOISES))]
        bit = np.int64(starts[below(split_mix(draws, 2), len(starts))])
        move += _BARRED_MOVES
        end, size, odd, to_drop = move + _MOVES_PER_BIT * target, 0, 0, 0
        while size or move < end:
            move += 1
            draw = split_mix(draws, move)
            if size and not to_drop and move < end:
                bit, spent = _best_outside(graph, walk, size, move, noise, draw)
                work += spent
            if bit >= 0 and not to_drop and move < end:
                way, walk.barred[bit], members[size] = 1, _NEVER, bit
                size += 1
                if size == target:
                    to_drop = 1 + below(draw, min(_MOST_DROPPED, size - 1))
            elif size:
                # The newest member stays, or the walk would only undo its last step.
                index = _worst_inside(walk, size - (move < end), noise, draw)
                way, bit, to_drop = -1, members[index], max(to_drop - 1, 0)
                size -= 1
                for later in range(index, size):
                    members[later] = members[later + 1]
                walk.barred[bit] = move + _BARRED_MOVES
                end = end if size else move
            else:
                break
            odd += walk.change[bit]
            work += 40 + 4 * size + _flip(graph, walk, bit, way)
            is_wanted = size < len(wanted) and odd < wanted.shape[1] and wanted[size, odd]
            if is_wanted and (odd == 0 or is_absorbing(graph, members, size, walk.held)):
                work += 20 * size
                if _is_connected(graph, walk, size, move):
                    record(finds, members, size, odd, trial)
        trial += 1
    return int(work)
