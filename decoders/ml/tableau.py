"""A systematic parity-check matrix that changes its information set one position at a time.

Each of the n - k rows belongs to one parity position. Each column belongs to one information
position and marks the parity bits that change with it. The tableau has shape (planes, width):
`tableau[p, c]` holds rows 64p .. 64p + 63 of column c, so one vector spans eight columns.
"""

from typing import NamedTuple

import numpy as np

from ...codes.algebra.gf2 import ONE, pack, unpack, words_for
from ...codes.binary import BinaryCode
from ...codes.kernels.arrays import Array, Packed, aligned_zeros
from ...codes.kernels.jit import step
from ...codes.kernels.simd import load, select, store, trailing_zeros

LANES = 8


class Systematic(NamedTuple):
    information: Array
    """The position of each column."""
    parity: Array
    """The position of each row."""
    tableau: Packed
    """Wide enough for k columns, one more for a syndrome, and a vector load from any of them."""


def systematic_form(code: BinaryCode) -> Systematic:
    information = np.array(code.information, np.int64)
    parity = np.setdiff1d(np.arange(code.n), information)
    planes = max(1, words_for(len(parity)))
    tableau = aligned_zeros((planes, (code.k // LANES + 2) * LANES), np.uint64)
    columns = pack(unpack(code.generator, code.n)[:, parity])
    tableau[: columns.shape[1], : code.k] = columns.T
    return Systematic(information, parity, tableau)


@step
def first_row(tableau: Packed, column: int, allowed: Packed) -> int:
    """The first of the `allowed` rows where the column has a one, or -1."""
    for plane in range(len(tableau)):
        candidates = tableau[plane, column] & allowed[plane]
        if candidates:
            return 64 * plane + trailing_zeros(candidates)
    return -1


@step
def exchange(tableau: Packed, row: int, column: int, start: int, stop: int, pivot: Packed) -> None:
    """Swap the roles of the row's and the column's positions, in columns `start` .. `stop` - 1.

    Every column with a one in `row` gains the pivot column but keeps that one, which now says
    that it involves the entering position. The range grows to whole vectors, and the pivot
    column itself is spoilt: `pivot` receives its new value, less the one in `row`.
    """
    planes, width = tableau.shape
    home, bit = row >> 6, ONE << np.uint64(row & 63)
    for plane in range(planes):
        pivot[plane] = tableau[plane, column] ^ (bit if plane == home else np.uint64(0))
    for block in range(start & -LANES, stop, LANES):
        involved = load(tableau, home * width + block, LANES) & bit != 0
        for plane in range(planes):
            columns = load(tableau, plane * width + block, LANES)
            store(tableau, plane * width + block, select(involved, columns ^ pivot[plane], columns))
