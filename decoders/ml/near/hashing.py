"""Scrambling and logarithms for the near-ML search, with the same bits on every CPU."""

from typing import Any

import numpy as np

from ....codes.algebra.gf2 import ONE
from ....codes.kernels.jit import step
from ....codes.kernels.simd import convert, reinterpret, select

BITS_PER_NAT = 1.4426950408889634


@step
def low_bits(count: int) -> np.uint64:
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
    return np.float32(np.int64(mix(number << 16 | position)) >> 40) * np.float32(2.0**-23)


@step
def rough_log2(value: float) -> float:
    """Exact at powers of two, and linear between them."""
    return reinterpret(np.float64(value), np.int64) * 2.0**-52 - 1023


@step
def halve(times: Any) -> Any:
    """2^-times for a float32 vector that is not negative, to about 1e-4."""
    times = select(times < 100, times, 100)
    whole = convert(times, np.int32)
    part = times - convert(whole, np.float32)
    scale = reinterpret(127 - whole << 23, np.float32)
    return (1 + part * (-0.6916 + part * (0.2311 + part * -0.0395))) * scale


@step
def log_of_sum(first: Any, second: Any) -> Any:
    """log2(2^-first + 2^-second), to about 2e-4."""
    least = select(first < second, first, second)
    ratio = halve(select(first < second, second, first) - least)
    return ratio * (1.4387 + ratio * (-0.6778 + ratio * (0.3219 + ratio * -0.0828))) - least
