"""Packed rows turned on their side, 64 at a time: bit f of slice j is position j of row f."""

import numpy as np

from ..kernels.arrays import Array, Packed
from ..kernels.jit import kernel, step
from .gf2 import SMALL, pack, unpack


@step
def _transpose(block: Packed) -> None:
    """Transpose 64 x 64 bits in place, by swapping ever smaller off-diagonal squares."""
    size, low_halves = 32, np.uint64(0xFFFFFFFF)
    while size:
        shift = np.uint64(size)
        for corner in range(0, 64, 2 * size):
            for row in range(corner, corner + size):
                upper, lower = np.uint64(row), np.uint64(row + size)
                difference = (block[upper] >> shift ^ block[lower]) & low_halves
                block[upper] ^= difference << shift
                block[lower] ^= difference
        size >>= 1
        low_halves ^= low_halves << np.uint64(size)


@step
def slice_rows(rows: Packed, sliced: Packed) -> None:
    for word in range(rows.shape[1]):
        block = sliced[64 * word : 64 * word + 64]
        for frame in range(64):
            block[frame] = rows[frame, word] if frame < len(rows) else np.uint64(0)
        _transpose(block)


@step
def unslice_rows(sliced: Packed, rows: Packed) -> None:
    """Spoils `sliced`."""
    for word in range(rows.shape[1]):
        block = sliced[64 * word : 64 * word + 64]
        _transpose(block)
        for frame in range(len(rows)):
            rows[frame, word] = block[frame]


@kernel
def take_bits(rows: Packed, source: Array) -> Packed:
    """Bit j of each new row is bit `source[j]` of the old one, or zero where that is negative."""
    taken = np.empty((len(rows), (len(source) + 63) // 64), np.uint64)
    old, new = np.empty(64 * rows.shape[1], np.uint64), np.empty(64 * taken.shape[1], np.uint64)
    for first in range(0, len(rows), 64):
        slice_rows(rows[first : first + 64], old)
        for position in range(len(new)):
            wanted = position < len(source) and source[position] >= 0
            new[position] = old[source[position]] if wanted else np.uint64(0)
        unslice_rows(new, taken[first : first + 64])
    return taken


def take_columns(rows: Packed, source: Array) -> Packed:
    """`take_bits` of positions that exist, for building a code."""
    if rows.size > SMALL:
        return take_bits(rows, source)
    return pack(unpack(rows, 64 * rows.shape[1])[:, source])
