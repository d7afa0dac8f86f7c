"""The cheapest error patterns on each half of a basis that control rows have extended.

The extended basis is the k columns and the control rows, which are the most reliable ones. Its
members go to the two halves in turn. A member's `level` is its cost in coarse units, and its
`signature` a digest of its column of the parity-check matrix. Both add up over a pattern. From bit
0, a signature holds the control bits (bucket bits, then group bits), which are a linear hash of the
control rows, and then the filter bits, which are the next rows as they are.
"""

from typing import NamedTuple

import numpy as np

from ....codes.algebra.gf2 import ONE
from ....codes.kernels.arrays import Array, Int, Packed, aligned_zeros
from ....codes.kernels.jit import step
from ....codes.kernels.simd import lane_numbers, load, select, store, trailing_zeros
from ..reliable_basis import Basis
from ..tableau import LANES
from .hashing import low_bits, mix

LEVELS = 160
# The mean cost of so many of the cheapest columns becomes this level.
_TYPICAL_LEVEL = 12
_TYPICAL_COLUMNS = 48
_MEMBER_BITS = 16
_MEMBER = (1 << _MEMBER_BITS) - 1


class Members(NamedTuple):
    """Member i < k is column i, and member k + j the j-th most reliable row. After the last
    comes the syndrome."""

    signature: Packed
    level: Array


class Patterns(NamedTuple):
    """Each half's patterns by ascending level. Pattern 0 is empty."""

    signature: Packed
    """Shape (2, capacity)."""
    origin: Array
    """The pattern's last member, plus 2^16 times the index of the pattern without it."""
    start: Array
    """Shape (2, LEVELS + 1): where each level begins."""
    before: Array
    """For each level and member of one half: where the patterns with that last member begin."""


def allocate_patterns(n: int, capacity: int) -> tuple[Members, Patterns]:
    members = Members(aligned_zeros((n + 2 * LANES,), np.uint64), np.zeros(n, np.int64))
    return members, Patterns(
        signature=aligned_zeros((2, capacity + LANES), np.uint64),
        origin=aligned_zeros((2, capacity + LANES), np.int64),
        start=np.zeros((2, LEVELS + 1), np.int64),
        before=np.zeros((LEVELS, n // 2 + 1), np.int32),
    )


@step
def split_origin(origin: int) -> tuple[int, int]:
    """A pattern's last member, and the index of the pattern without it."""
    return origin & _MEMBER, origin >> _MEMBER_BITS


@step
def count_control_rows(basis: Basis, control: int, most: int) -> int:
    """How many rows it takes to spread the cheap patterns over 2^control boxes.

    A row of a random code is worth a bit. In RM, polar and LDPC codes the most reliable rows
    involve few of the cheap columns, and are worth less.
    """
    rows, sampled = len(basis.row_cost), min(len(basis.column_cost), _TYPICAL_COLUMNS)
    taken, worth = np.int64(0), 0.5
    while worth < control and taken < min(rows, most):
        row, involved = basis.rows_by_cost[rows - 1 - taken], np.uint64(0)
        plane, place = row >> 6, np.uint64(row & 63)
        for column in range(sampled):
            involved += (basis.tableau[plane, column] >> place) & ONE
        bias = 1 - 2.0 * involved / sampled
        taken, worth = taken + 1, worth + 1 - bias * bias
    return max(int(taken), control)


@step
def _row_signature(rank: int, control_rows: int, control: int) -> np.uint64:
    """The last control rows give one bit each, and all of them stir the bits above."""
    bit = rank - control_rows + control
    if bit < 0:
        return mix(rank) & low_bits(control)
    own_bit, stirred = ONE << np.uint64(bit), mix(rank) << np.uint64(bit)
    return own_bit | (stirred & low_bits(control))


@step
def sign_members(
    basis: Basis, control_rows: int, control: int, filter_bits: Int, signature: Packed
) -> None:
    """Read the signatures off the tableau, then recombine the control bits so that the syndrome
    has at most bit 0 among them. Two pairs that add up to it then lie in neighbouring buckets."""
    k, rows, width = len(basis.column_cost), len(basis.row_cost), basis.tableau.shape[1]
    for member in range(k + 1):
        signature[member] = 0
    for rank in range(control_rows + filter_bits):
        row = basis.rows_by_cost[rows - 1 - rank]
        bit, added = ONE << np.uint64(row & 63), _row_signature(rank, control_rows, control)
        for block in range(0, k + 1, LANES):
            involved = load(basis.tableau, (row >> 6) * width + block, LANES) & bit != 0
            so_far = load(signature, block, LANES)
            store(signature, block, select(involved, so_far ^ added, so_far))
    syndrome = signature[k + control_rows] = signature[k]
    for rank in range(control_rows):
        signature[k + rank] = _row_signature(rank, control_rows, control)
    syndrome &= low_bits(control)
    if syndrome:
        lowest = np.uint64(trailing_zeros(syndrome))
        lacks_bit_0, other_ones = ~syndrome & ONE, syndrome & ~ONE
        for member in range(k + control_rows + 1):
            # Add the syndrome's lowest one to bit 0 if that is clear, then bit 0 to its other ones.
            at_lowest = (signature[member] >> lowest) & ONE
            word = signature[member] ^ (at_lowest * lacks_bit_0)
            signature[member] = word ^ ((word & ONE) * other_ones)


@step
def grade_members(basis: Basis, control_rows: int, bits: Array, level: Array) -> float:
    """Give each member its level from the positions' costs; returns the cost of one level.

    The rounding is uneven, so that equal costs do not make the lists grow in leaps.
    """
    k, rows = len(basis.column_cost), len(basis.row_cost)
    typical = 1e-30
    sampled = min(k, _TYPICAL_COLUMNS)
    for column in range(sampled):
        position: int = basis.column_position[column]
        typical += bits[position]
    unit = typical / (sampled * _TYPICAL_LEVEL)
    for member in range(k + control_rows):
        if member < k:
            position = basis.column_position[member]
        else:
            row: int = basis.rows_by_cost[rows - 1 - (member - k)]
            position = basis.row_position[row]
        rounding = 0.5 * (member >> 1 & 3) - 0.25
        level[member] = max(1, int(min(bits[position] / unit + rounding, LEVELS)))
    return unit


@step
def list_patterns(members: Members, count: int, half: int, size: int, patterns: Patterns) -> None:
    """List the `size` lowest patterns on one half of the first `count` members.

    Those of one level that end in one member are a run of a lower level's, with that member added.
    """
    signature, origin = patterns.signature[half], patterns.origin[half]
    start, before = patterns.start[half], patterns.before
    before[0, :] = filled = 1
    for level in range(1, LEVELS):
        start[level] = filled
        for member in range(half, count if filled < size else 0, 2):
            before[level, member >> 1] = filled
            rest = level - members.level[member]
            if rest < 0:
                continue
            first = start[rest]
            run = min(before[rest, member >> 1] - first, size - filled)
            for done in range(0, run, LANES):
                shorter = load(signature, first + done, LANES)
                store(signature, filled + done, shorter ^ members.signature[member])
                parents = lane_numbers(np.int64, LANES) + (first + done)
                store(origin, filled + done, (parents << _MEMBER_BITS) | member)
            filled += run
    start[LEVELS] = filled


@step
def highest_sum(start: Array, wanted: int, ceiling: float) -> int:
    """The highest level, up to `ceiling`, that at most `wanted` pairs of patterns stay within."""
    low, high = 0, int(min(ceiling, 2 * LEVELS))
    while low < high:
        middle, pairs = (low + high + 1) // 2, 0
        for level in range(min(middle + 1, LEVELS)):
            partners = start[1, min(middle - level + 1, LEVELS)]
            pairs += (start[0, level + 1] - start[0, level]) * partners
        low, high = (middle, high) if pairs <= wanted else (low, middle - 1)
    return low


@step
def mean_member_level(members: Members, patterns: Patterns) -> float:
    """The mean level of a member, over a sample of the listed patterns."""
    levels = _TYPICAL_LEVEL
    weight, size = 1, patterns.start[0, LEVELS]
    for index in range(0, size, size // 32 + 1):
        while index:
            member, index = split_origin(patterns.origin[0, index])
            levels, weight = levels + members.level[member], weight + 1
    return levels / weight
