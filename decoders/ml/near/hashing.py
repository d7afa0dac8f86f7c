"""Masks and scrambling for the near-ML search, with the same bits on every CPU."""

import numpy as np

from ....codes.algebra.gf2 import ONE
from ....codes.kernels.arrays import Int
from ....codes.kernels.jit import step


@step
def low_bits(count: Int) -> np.uint64:
    return (ONE << np.uint64(count)) - ONE


@step
def mix(number: int) -> np.uint64:
    """A fixed word that looks random."""
    word = np.uint64(number + 1) * np.uint64(0x9E3779B97F4A7C15)
    word = (word ^ word >> np.uint64(32)) * np.uint64(0xD6E8FEB86659FD93)
    return word ^ word >> np.uint64(32)


@step
def scatter(number: int, position: int) -> np.float32:
    """For each `number`, a fixed sequence that looks uniform on [-1, 1)."""
    word = np.int64(mix((number << 16) | position))
    top_24_bits = word >> 40
    return np.float32(top_24_bits) * np.float32(2.0**-23)
