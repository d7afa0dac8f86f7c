"""Bit-packed linear algebra over GF(2).

A packed row is an array of uint64 words: bit j is bit j % 64 of word j // 64, and the bits past
the row's length are zero.
"""

import numpy as np
from numpy.typing import NDArray

from ..kernels.arrays import Array, Int, Packed
from ..kernels.jit import kernel, step

ONE = np.uint64(1)
SMALL = 1 << 14
"""Up to this many words NumPy is done long before Numba has loaded its first kernel."""


def words_for(bits: int) -> int:
    return (bits + 63) // 64


def pack(bits: Array) -> Packed:
    """Pack the last axis of an array of zeros and ones."""
    octets = np.packbits(bits, axis=-1, bitorder="little")
    padded = np.zeros((*octets.shape[:-1], 8 * words_for(bits.shape[-1])), np.uint8)
    padded[..., : octets.shape[-1]] = octets
    return padded.view(np.uint64)


def unpack(packed: Packed, length: int) -> NDArray[np.uint8]:
    octets = np.ascontiguousarray(packed).view(np.uint8)
    return np.unpackbits(octets, axis=-1, count=length, bitorder="little")


def first_bits(rows: Packed, count: int, length: int = 0) -> Packed:
    """The first `count` bits of each row, with zeros after them up to `length`."""
    used = words_for(count)
    cut = np.zeros((len(rows), max(used, words_for(length))), np.uint64)
    cut[:, :used] = rows[:, :used]
    cut[:, used - 1] &= np.uint64((1 << count - 64 * (used - 1)) - 1)
    return cut


@step
def bit_at(row: Packed, position: Int) -> np.uint64:
    return (row[position >> 6] >> np.uint64(position & 63)) & ONE


@step
def add_bit(row: Packed, position: Int, bit: np.uint64) -> None:
    row[position >> 6] ^= bit << np.uint64(position & 63)


@kernel
def _reduce(rows: Packed, columns: Array) -> Array:
    pivots = np.empty(len(rows), np.int64)
    rank = 0
    for column in columns:
        found = rank
        while found < len(rows) and not bit_at(rows[found], column):
            found += 1
        if found == len(rows):
            continue
        pivot = rows[found].copy()
        for word in range(len(pivot)):
            rows[found, word] = rows[rank, word]
            rows[rank, word] = pivot[word]
        for row in range(len(rows)):
            if row != rank and bit_at(rows[row], column):
                for word in range(len(pivot)):
                    rows[row, word] ^= pivot[word]
        pivots[rank] = column
        rank += 1
    return pivots[:rank]


def _reduce_small(rows: Packed, columns: Array) -> Array:
    pivots: list[int] = []
    for column in columns.tolist():
        if (rank := len(pivots)) == len(rows):
            break
        holds = rows[:, column >> 6] & np.uint64(1 << (column & 63)) != 0
        if holds[found := rank + holds[rank:].argmax()]:
            pivot = rows[found].copy()
            rows[holds] ^= pivot
            rows[found] = rows[rank]
            rows[rank] = pivot
            pivots.append(column)
    return np.array(pivots, np.int64)


def row_reduce(rows: Packed, columns: Array) -> tuple[Packed, Array]:
    """Gauss-Jordan elimination that takes pivots greedily in the order of `columns`.

    Returns a basis of the row space and its pivot columns, ascending; on them it is the identity.
    """
    rows = rows.copy()
    is_small = rows.size <= SMALL and len(columns) <= 1024
    pivots = (_reduce_small if is_small else _reduce)(rows, np.ascontiguousarray(columns, np.int64))
    order = np.argsort(pivots)
    return rows[order], pivots[order]


def null_space(rows: Packed, length: int) -> Packed:
    """A basis of the words orthogonal to every row, systematic on the earliest positions."""
    reduced, pivots = row_reduce(rows, np.arange(length)[::-1])
    free = np.setdiff1d(np.arange(length), pivots)
    basis = np.zeros((len(free), length), np.uint8)
    basis[np.arange(len(free)), free] = 1
    basis[:, pivots] = unpack(reduced, length)[:, free].T
    return pack(basis)


def append_parities(rows: Packed, parities: Array) -> Packed:
    """The product [I | parities] x rows: the last rows are sent as parities of the first."""
    kept = len(parities)
    product = rows[:kept].copy()
    for column, row in zip(parities.T, rows[kept:], strict=True):
        product[column != 0] ^= row
    return product
