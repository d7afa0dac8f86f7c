"""Multiplication of many packed vectors by one GF(2) matrix, four rows to a table look-up."""

import numpy as np

from ..kernels.arrays import Packed, aligned_zeros
from ..kernels.jit import kernel, step
from ..kernels.simd import load, splat, store

_LANES = 4


def product_table(rows: Packed) -> Packed:
    """Shape (groups, 16, words padded to whole vectors): every sum within each group of 4 rows."""
    count, words = rows.shape
    table = aligned_zeros((-(-count // 4), 16, -(-words // _LANES) * _LANES), np.uint64)
    for bit in range(4):
        chosen = rows[bit::4]
        table[: len(chosen), np.arange(16) >> bit & 1 == 1, :words] ^= chosen[:, None]
    return table


@step
def multiply(table: Packed, vector: Packed, product: Packed) -> None:
    """`product`, as long as a table row, becomes the sum of the rows that `vector` selects."""
    groups, _, width = table.shape
    for word in range(0, width, _LANES):
        partial = splat(0, np.uint64, _LANES)
        for group in range(groups):
            sixteen_nibbles, shift = vector[group >> 4], np.uint64(4 * (group & 15))
            nibble = np.int64(sixteen_nibbles >> shift) & 15
            partial ^= load(table, (16 * group + nibble) * width + word, _LANES)
        store(product, word, partial)


@kernel
def multiply_all(table: Packed, vectors: Packed, words: int) -> Packed:
    """Bits of `vectors` past the matrix's last row are ignored."""
    products = np.empty((len(vectors), words), np.uint64)
    product = np.empty(table.shape[2], np.uint64)
    for frame in range(len(vectors)):
        multiply(table, vectors[frame], product)
        for word in range(words):
            products[frame, word] = product[word]
    return products
