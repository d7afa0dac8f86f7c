"""The most reliable basis of a frame: the start of every ordered-statistics search.

Reliabilities are integers, so that a sum does not depend on its order and pruning loses nothing.
The largest |LLR| of a frame becomes about 2^31 / n, which is 24 bits at n = 128. Of two equally
reliable positions the later counts as more reliable.
"""

from typing import NamedTuple

import numpy as np

from ...codes.algebra.gf2 import ONE, add_bit, bit_at, words_for
from ...codes.binary import BinaryCode
from ...codes.kernels.arrays import Array, Packed, aligned_zeros
from ...codes.kernels.jit import step
from ...codes.kernels.simd import (
    convert,
    lane_numbers,
    load,
    mask_to_bits,
    reinterpret,
    select,
    splat,
    store,
    trailing_zeros,
)
from .tableau import Systematic, exchange, first_row

_LANES = 16
_BLOCK = 64


class Basis(NamedTuple):
    """One frame's basis, in arrays that `find_basis` overwrites."""

    hard: Packed
    """The hard decisions."""
    reliability: Array
    """By position."""
    tableau: Packed
    """Column i belongs to the i-th least reliable basis position. Column k is the syndrome: where
    the re-encoded basis disagrees with the hard decisions."""
    column_position: Array
    column_cost: Array
    row_position: Array
    row_cost: Array
    rows_by_cost: Array
    """The rows, least reliable first."""


class Scratch(NamedTuple):
    llr: Array
    keys: Array
    rank: Array
    order: Array
    place: Array
    """Where each position is in `tableau`: column c as c, row r as ~r."""
    chosen: Array
    tableau: Packed
    open_rows: Packed
    leaving_rows: Packed
    pivot: Packed


def allocate(code: BinaryCode, form: Systematic) -> tuple[Basis, Scratch]:
    padded, rows, planes = _BLOCK * words_for(code.n), code.n - code.k, len(form.tableau)

    def zeros(dtype: type, *shape: int) -> Array:
        return aligned_zeros(shape, dtype)

    basis = Basis(
        hard=zeros(np.uint64, words_for(code.n)),
        reliability=zeros(np.int32, padded),
        tableau=zeros(np.uint64, *form.tableau.shape),
        column_position=zeros(np.int64, code.k),
        column_cost=zeros(np.int64, code.k),
        row_position=zeros(np.int64, rows),
        row_cost=zeros(np.int64, rows),
        rows_by_cost=zeros(np.int64, rows),
    )
    scratch = Scratch(
        llr=zeros(np.float32, padded),
        keys=zeros(np.int32, padded),
        rank=zeros(np.int32, padded),
        order=zeros(np.int64, code.n),
        place=zeros(np.int64, code.n),
        chosen=zeros(np.int64, code.n),
        tableau=zeros(np.uint64, *form.tableau.shape),
        open_rows=zeros(np.uint64, planes),
        leaving_rows=zeros(np.uint64, planes),
        pivot=zeros(np.uint64, planes),
    )
    return basis, scratch


@step
def _quantise(llr: Array, padded: Array, hard: Packed, reliability: Array, keys: Array) -> None:
    """Split LLRs into hard decisions, integer reliabilities and distinct sort keys."""
    index_bits, peak = 1, np.int32(0)
    while 1 << index_bits < len(llr):
        index_bits += 1
    for position in range(len(llr)):
        padded[position] = llr[position]
        peak = max(peak, np.int32(reinterpret(llr[position], np.int32) & 0x7FFFFFFF))
    levels = np.float32(min(1 << 31 - index_bits, 1 << 24) - 8)
    scale = levels / max(reinterpret(peak, np.float32), np.float32(1e-30))
    for word in range(len(hard)):
        hard[word] = 0
        for offset in range(0, 64, _LANES):
            start = 64 * word + offset
            values = load(padded, start, _LANES)
            hard[word] |= mask_to_bits(values < 0) << np.uint64(offset)
            level = convert(select(values < 0, -values, values) * scale, np.int32)
            store(reliability, start, level)
            store(keys, start, level << index_bits | lane_numbers(np.int32, _LANES) + start)


@step
def _sort(keys: Array, rank: Array, order: Array) -> None:
    """Rank each key by counting the smaller ones, which has no branch to mispredict."""
    for start in range(0, len(keys), _BLOCK):
        a, b = load(keys, start, _LANES), load(keys, start + 16, _LANES)
        c, d = load(keys, start + 32, _LANES), load(keys, start + 48, _LANES)
        under_a = under_b = under_c = under_d = splat(0, np.int32, _LANES)
        for position in range(len(order)):
            key = keys[position]
            under_a += convert(a > key, np.int32)
            under_b += convert(b > key, np.int32)
            under_c += convert(c > key, np.int32)
            under_d += convert(d > key, np.int32)
        store(rank, start, under_a)
        store(rank, start + 16, under_b)
        store(rank, start + 32, under_c)
        store(rank, start + 48, under_d)
    for position in range(len(order)):
        order[rank[position]] = position


@step
def _start(form: Systematic, basis: Basis, scratch: Scratch) -> None:
    """Copy the code's systematic form, and append the syndrome of the hard decisions."""
    k, rows = len(form.information), len(form.parity)
    for column in range(k):
        scratch.place[form.information[column]] = column
    for plane in range(len(form.tableau)):
        syndrome = present = leaving = np.uint64(0)
        for row in range(64 * plane, min(rows, 64 * plane + 64)):
            position, shift = form.parity[row], np.uint64(row & 63)
            scratch.place[position], basis.row_position[row] = ~row, position
            syndrome |= bit_at(basis.hard, position) << shift
            present |= ONE << shift
            leaving |= np.uint64(scratch.rank[position] >= rows) << shift
        for column in range(k):
            entry = scratch.tableau[plane, column] = form.tableau[plane, column]
            syndrome ^= entry * bit_at(basis.hard, form.information[column])
        scratch.tableau[plane, k] = syndrome
        scratch.open_rows[plane], scratch.leaving_rows[plane] = present, leaving


@step
def _choose(basis: Basis, scratch: Scratch) -> None:
    """From the least reliable up, give a row to each position independent of those before it.

    The positions left over are the most reliable basis.
    """
    tableau, place, pivot = scratch.tableau, scratch.place, scratch.pivot
    k, settled, left_over = len(basis.column_position), 0, 0
    for index in range(len(scratch.order)):
        position: int = scratch.order[index]
        column = place[position]
        row = ~column
        if column >= 0 and settled < len(basis.row_position):
            # Evicting a position that is too reliable to stay saves bringing another back.
            row = first_row(tableau, column, scratch.leaving_rows)
            if row < 0:
                row = first_row(tableau, column, scratch.open_rows)
            if row >= 0:
                exchange(tableau, row, column, 0, k + 1, pivot)
                add_bit(pivot, row, ONE)
                for plane in range(len(tableau)):
                    tableau[plane, column] = pivot[plane]
                place[basis.row_position[row]], basis.row_position[row] = column, position
        if row >= 0:
            closed = ~(ONE << np.uint64(row & 63))
            scratch.open_rows[row >> 6] &= closed
            scratch.leaving_rows[row >> 6] &= closed
            basis.row_cost[row], basis.rows_by_cost[settled] = basis.reliability[position], row
            settled += 1
        else:
            basis.column_position[left_over], scratch.chosen[left_over] = position, column
            basis.column_cost[left_over] = basis.reliability[position]
            left_over += 1


@step
def rank_positions(llr: Array, basis: Basis, scratch: Scratch) -> None:
    """Fill in `hard`, `reliability` and `order`, the positions from the least reliable up."""
    _quantise(llr, scratch.llr, basis.hard, basis.reliability, scratch.keys)
    _sort(scratch.keys, scratch.rank, scratch.order)


@step
def find_basis(llr: Array, form: Systematic, basis: Basis, scratch: Scratch) -> None:
    rank_positions(llr, basis, scratch)
    _start(form, basis, scratch)
    _choose(basis, scratch)
    k = len(basis.column_position)
    for plane in range(len(basis.tableau)):
        for column in range(k):
            basis.tableau[plane, column] = scratch.tableau[plane, scratch.chosen[column]]
        basis.tableau[plane, k] = scratch.tableau[plane, k]


@step
def write_codeword(basis: Basis, columns: Array, rows: Packed, word: Packed) -> None:
    """The hard decisions, flipped at the listed columns and at the rows marked in `rows`."""
    for index in range(len(word)):
        word[index] = basis.hard[index]
    for index in range(len(columns)):
        column: int = columns[index]
        add_bit(word, basis.column_position[column], ONE)
    for plane in range(len(rows)):
        left = rows[plane]
        while left:
            add_bit(word, basis.row_position[64 * plane + trailing_zeros(left)], ONE)
            left &= left - ONE
