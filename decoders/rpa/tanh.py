"""The exact LLR of a sum of bits, to float32 precision and with the same bits on every CPU.

An LLR L is carried as its bias t = tanh(L / 2) and the complement u = 1 - |t|. The bias alone
rounds to 1 from L = 17 on, and the complement alone loses the tiny LLRs deep in the tree.
"""

import numpy as np

from ...codes.kernels.elementary import (
    LN_2,
    expm1_series,
    floor_log2,
    log_series,
    nearest_log2_of_exp,
    power_of_half,
    times_power_of_two,
)
from ...codes.kernels.jit import step
from ...codes.kernels.simd import Lanes, convert, select
from .hadamard import magnitude

LARGEST = 80.0
"""Larger LLRs count as this much, which keeps the complement a normal float."""


@step
def bias_and_complement(llr: Lanes) -> tuple[Lanes, Lanes]:
    """Write exp(-|L|) = 2^-k (1 + q), with q from its Taylor series."""
    size = select(magnitude(llr) < LARGEST, magnitude(llr), LARGEST)
    k = nearest_log2_of_exp(size)
    q = expm1_series(convert(k, np.float32) * LN_2 - size)
    scale = power_of_half(k)
    odds = scale + scale * q
    bias = (1 - scale - scale * q) / (1 + odds)
    return select(llr < 0, -bias, bias), (odds + odds) / (1 + odds)


@step
def llr_of(bias: Lanes, complement: Lanes) -> Lanes:
    """Write (1 + |t|) / u = 2^k y with y near 1; then |L| = k ln 2 + 2 atanh((y - 1) / (y + 1))."""
    size = magnitude(bias)
    k = floor_log2((1 + size) / complement * 2.0**0.5)
    scaled = times_power_of_two(complement, k)
    s = select(k == 0, size, (1 + size - scaled) / (1 + size + scaled))
    llr = log_series(k, s)
    return select(bias < 0, -llr, llr)
