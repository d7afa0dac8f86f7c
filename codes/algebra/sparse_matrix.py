"""A binary matrix as every file reader returns it, and the limits on its size."""

from typing import NamedTuple

import numpy as np

from ..inputs.spec import InputError
from ..kernels.arrays import Array, Packed
from .gf2 import ONE, words_for

MAX_SIDE = 1 << 20
MAX_ONES = 10_000_000
MAX_BYTES = 256 << 20
"""Of a file, and of an array once unpacked."""


class SparseMatrix(NamedTuple):
    rows: int
    columns: int
    ones: Array
    """Shape (count, 2): distinct (row, column) pairs, in any order."""
    punctured: tuple[int, ...] = ()
    """The columns that the file marks as not sent."""


class Lists(NamedTuple):
    """List i is `members[starts[i] : starts[i + 1]]`."""

    starts: Array
    members: Array


def lists_of(owners: Array, members: Array, count: int) -> Lists:
    order = np.argsort(owners, kind="stable")
    return Lists(np.searchsorted(owners[order], np.arange(count + 1)), members[order])


def of_nonempty_rows(ones: Array, columns: int) -> SparseMatrix:
    in_use, row = np.unique(ones[:, 0], return_inverse=True)
    return SparseMatrix(max(1, len(in_use)), columns, np.column_stack([row, ones[:, 1]]))


def check_size(where: object, rows: int, columns: int, ones: int = 0) -> None:
    """Call it on what a header claims, before allocating."""
    if not (1 <= rows <= MAX_SIDE and 1 <= columns <= MAX_SIDE):
        raise InputError(
            f"{where}: a matrix of {rows:,} rows and {columns:,} columns; "
            f"each must be from 1 to {MAX_SIDE:,}"
        )
    if not 0 <= ones <= MAX_ONES:
        raise InputError(f"{where}: a matrix with {ones:,} ones; the limit is {MAX_ONES:,}")


def first_repeat(keys: Array) -> int | None:
    """The index of the first key that equals an earlier one."""
    repeated = np.ones(len(keys), np.bool_)
    repeated[np.unique(keys, return_index=True)[1]] = False
    return int(repeated.argmax()) if repeated.any() else None


def packed_rows(matrix: SparseMatrix) -> Packed:
    shape = matrix.rows, words_for(matrix.columns)
    if 8 * shape[0] * shape[1] > MAX_BYTES:
        raise InputError(
            f"{matrix.rows:,} rows are too many for {matrix.columns:,} columns; "
            "drop some of the redundant ones"
        )
    packed, (row, column) = np.zeros(shape, np.uint64), matrix.ones.T
    np.bitwise_or.at(packed, (row, column >> 6), ONE << (column & 63).astype(np.uint64))
    return packed
