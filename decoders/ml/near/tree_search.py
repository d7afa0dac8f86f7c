"""A depth-first search of a monomial code's decoding tree for words cheaper than the best.

A path's min-sum metric is the cost of its cheapest completion with no further bit frozen, so a path
that has reached the best word's cost holds no rival. Yuan and Coskun's "Successive cancellation
ordered search decoding" rests on the same bound. A path is also dropped if it trails the best
word's own by more than a margin. The odds on those paths add up to the risk, which is zero, and a
proof, if there were none.

`llrs` and `signs` have a row for each depth of the tree, in which a node has the positions that it
covers. A path overwrites nothing that an earlier fork needs, so stepping back costs nothing.
"""

from typing import NamedTuple

import numpy as np

from ....codes.algebra.gf2 import ONE, add_bit, bit_at, words_for
from ....codes.kernels.arrays import Array, Packed
from ....codes.kernels.elementary import BITS_PER_NAT, rough_log2
from ....codes.kernels.jit import kernel, step
from ....codes.kernels.simd import popcount, trailing_zeros
from ...sc.tree import RATE_0, REPETITION, Tree

# Metrics are rounded, so a rival must be cheaper by this share. Ties then end a path.
_ROUNDING = 1e-6
_WORK_PER_LEAF = 3
_POSITIONS_PER_WORK = 4


class Walk(NamedTuple):
    leaves: Array
    """Rows (first position, depth, whether it forks): the nodes whose words are constant."""
    checks: Packed
    """The CRC, as parity checks on the codeword."""
    llrs: Array
    signs: Array
    """A node's codeword, with -1 for a one."""
    lead: Array
    """The best word's metric after each leaf."""
    other: Array
    """The metric of the branch that the path did not take at each leaf; infinite once tried."""
    rows: Array
    """The best word's coefficient of each row of the Kronecker power."""
    word: Packed
    sums: Packed
    """For each leaf that ends in a dynamic frozen bit, the rows whose coefficients add up to it."""
    path: Packed
    """The path's coefficients. Like `sums`, it has no words if no frozen bit is dynamic."""


def allocate_walk(n: int, tree: Tree, frozen_sums: Packed | None = None) -> Walk:
    def leaves_of(node: int, depth: int) -> list[tuple[int, int, bool]]:
        if n >> depth == 1 or tree.kinds[node] in (RATE_0, REPETITION):
            return [(node * (n >> depth) - n, depth, tree.kinds[node] != RATE_0)]
        return leaves_of(2 * node, depth + 1) + leaves_of(2 * node + 1, depth + 1)

    leaves = np.array(leaves_of(1, 0), np.int64)
    llrs, signs = np.zeros((2, n.bit_length(), n), np.float32)
    lead, other = np.zeros((2, len(leaves)))
    rows, word = np.zeros(n, np.uint8), np.zeros(words_for(n), np.uint64)
    sums = np.zeros((n, 0), np.uint64) if frozen_sums is None else frozen_sums
    sums, path = sums[leaves[:, 0] + (n >> leaves[:, 1]) - 1], np.zeros(sums.shape[1], np.uint64)
    leaves[sums.any(axis=1), 2] = False
    checks = tree.crc_checks.view(np.uint64)
    return Walk(leaves, checks, llrs, signs, lead, other, rows, word, sums, path)


@step
def _frozen_bit(leaf: int, walk: Walk) -> bool:
    parity = np.uint64(0)
    for index in range(len(walk.path)):
        parity ^= walk.path[index] & walk.sums[leaf, index]
    return popcount(parity) & 1 != 0


@step
def _descend(first: int, depth: int, walk: Walk) -> tuple[float, float]:
    """Compute a leaf's LLRs; returns what all zeros and all ones cost there."""
    llrs, n, level, at = walk.llrs, len(walk.rows), 0, np.uint64(first)
    if first:
        level, size = trailing_zeros(n) - trailing_zeros(first), np.uint64(first & -first)
        for right in range(at, at + size):
            left = np.uint64(right) - size
            signed = walk.signs[level, left] * llrs[level - 1, left]
            llrs[level, right] = llrs[level - 1, right] + signed
    for parent in range(level, depth):
        size = np.uint64(n >> parent + 1)
        for left in range(at, at + size):
            a, b = llrs[parent, left], llrs[parent, np.uint64(left) + size]
            least = min(abs(a), abs(b))
            llrs[parent + 1, left] = -least if (a < 0) != (b < 0) else least
    zeros = ones = 0.0
    for position in range(at, at + np.uint64(n >> depth)):
        llr = np.float64(llrs[depth, position])
        zeros, ones = zeros - min(llr, 0.0), ones + max(llr, 0.0)
    return zeros, ones


@step
def _ascend(first: int, depth: int, one: bool, walk: Walk) -> None:
    """Give a leaf its word, and finish each node that it ends."""
    signs, at, size = walk.signs, np.uint64(first), np.uint64(len(walk.rows) >> depth)
    for position in range(at, at + size):
        signs[depth, position] = -1 if one else 1
    if len(walk.path):
        last = first + (len(walk.rows) >> depth) - 1
        add_bit(walk.path, last, bit_at(walk.path, last) ^ np.uint64(one))
    while at & size:
        for right in range(at, at + size):
            left = np.uint64(right) - size
            signs[depth - 1, left] = signs[depth, left] * signs[depth, right]
            signs[depth - 1, right] = signs[depth, right]
        at, size, depth = at - size, size + size, depth - 1


@step
def _find_rows(word: Packed, rows: Array) -> None:
    """The Kronecker power is its own inverse."""
    for position in range(len(rows)):
        rows[position] = bit_at(word, position)
    for stage in range(trailing_zeros(len(rows))):
        for position in range(len(rows)):
            if not position >> stage & 1:
                rows[position] ^= rows[position | 1 << stage]


@step
def _passes_crc(walk: Walk) -> bool:
    """Pack the word at the root into `walk.word`, and check it."""
    walk.word[:] = 0
    for position in range(len(walk.rows)):
        add_bit(walk.word, position, np.uint64(walk.signs[0, position] < 0))
    for check in range(len(walk.checks)):
        parity = np.uint64(0)
        for index in range(len(walk.word)):
            parity ^= walk.word[index] & walk.checks[check, index]
        if popcount(parity) & ONE:
            return False
    return True


@step
def _search(best: Packed, margin: float, limit: int, walk: Walk) -> tuple[float, int]:
    """The first path is the best word's. Returns the odds on the dropped paths, and the work."""
    leaves, n = walk.leaves, len(walk.rows)
    leaf, metric, bound, dropped, work, returning = 0, 0.0, np.inf, 0.0, 0, False
    while leaf >= 0:
        first, depth, forks = leaves[leaf, 0], leaves[leaf, 1], leaves[leaf, 2]
        if returning:
            one, metric, walk.other[leaf] = walk.signs[depth, first] > 0, walk.other[leaf], np.inf
        else:
            zeros, ones = _descend(first, depth, walk)
            work += _WORK_PER_LEAF + (first & -first if first else n) // _POSITIONS_PER_WORK
            if work > limit:
                return np.inf, work
            likelier = ones < zeros if forks else _frozen_bit(leaf, walk)
            one = walk.rows[first + (n >> depth) - 1] != 0 if bound == np.inf else likelier
            walk.other[leaf] = metric + (zeros if one else ones) if forks else np.inf
            metric += ones if one else zeros
            if bound == np.inf:
                walk.lead[leaf] = metric
        behind = (metric - walk.lead[leaf]) * BITS_PER_NAT
        returning = metric >= bound or behind > margin
        if returning:
            dropped += (metric < bound) / (1 << int(min(max(behind, 0.0), 62.0)))
        else:
            _ascend(first, depth, bool(one), walk)
            returning = leaf + 1 == len(leaves)
            if not returning:
                leaf += 1
            elif _passes_crc(walk):
                bound = metric * (1 - _ROUNDING)
                for index in range(len(best)):
                    best[index] = walk.word[index]
        if returning and walk.other[leaf] < bound:
            walk.signs[depth, first] = -1 if one else 1
        while returning and leaf >= 0 and walk.other[leaf] >= bound:
            leaf -= 1
    return dropped, work


@kernel
def search_tree(
    llr: Array, words: Packed, margins: Array, limit: int, walk: Walk
) -> tuple[Array, Array]:
    """Improve the codewords in place. Returns log2 of each frame's risk, and its work.

    `margins` are in bits. A search that would pass `limit` stops, and leaves a risk above one.
    """
    risks, work = np.empty(len(llr)), np.empty(len(llr), np.int64)
    for frame in range(len(llr)):
        for position in range(llr.shape[1]):
            walk.llrs[0, position] = llr[frame, position]
        _find_rows(words[frame], walk.rows)
        dropped, work[frame] = _search(words[frame], margins[frame], limit, walk)
        risks[frame] = rough_log2(dropped)
    return risks, work
