"""ML decoding of first-order Reed-Muller codes by the fast Hadamard transform.

A block has shape (length, LANES) and holds one word in each lane: LLRs as float32, or +1 and -1
as int16.
"""

import numpy as np

from ...codes.kernels.arrays import Array
from ...codes.kernels.jit import kernel, step
from ...codes.kernels.simd import Lanes, load, select, splat, store

LANES = 32


@step
def magnitude(values: Lanes) -> Lanes:
    return select(values < 0, -values, values)


@step
def _transform(block: Array, length: int) -> None:
    """Two stages of butterflies to each pass over memory."""
    size, gap = length * LANES, LANES
    while 4 * gap <= size:
        for group in range(0, size, 4 * gap):
            for at in range(group, group + gap, LANES):
                a, b = load(block, at, LANES), load(block, at + gap, LANES)
                c, d = load(block, at + 2 * gap, LANES), load(block, at + 3 * gap, LANES)
                a, b, c, d = a + b, a - b, c + d, c - d
                store(block, at, a + c)
                store(block, at + gap, b + d)
                store(block, at + 2 * gap, a - c)
                store(block, at + 3 * gap, b - d)
        gap *= 4
    for at in range(0, size - gap, LANES):
        a, b = load(block, at, LANES), load(block, at + gap, LANES)
        store(block, at, a + b)
        store(block, at + gap, a - b)


@step
def _strongest(block: Array, slopes: int) -> tuple[Lanes, Lanes]:
    """In each lane, the first of the largest coefficients: its index and its value."""
    slope, value = splat(0, np.int16, LANES), load(block, 0, LANES)
    largest = magnitude(value)
    for index in range(1, slopes):
        rival = load(block, index * LANES, LANES)
        size = magnitude(rival)
        slope, value = select(size > largest, index, slope), select(size > largest, rival, value)
        largest = select(size > largest, size, largest)
    return slope, value


@step
def decode_block(block: Array, length: int, slopes: int) -> None:
    """Replace each word by its most likely codeword, as +1 and -1.

    `slopes` is `length` for a first-order code, and 1 for the repetition code.
    """
    _transform(block, length)
    slope, value = _strongest(block, slopes)
    plus = value - value + 1
    store(block, 0, select(value < 0, -plus, plus))
    half = 1
    while half < length:
        sign = select(slope & half != 0, -plus, plus)
        for row in range(half):
            store(block, (half + row) * LANES, load(block, row * LANES, LANES) * sign)
        half *= 2


@kernel
def decode_first_order(values: Array, slopes: int, block: Array) -> Array:
    """From shape (frames, n) to the bits of each frame's codeword."""
    frames, n = values.shape
    bits = np.empty((frames, n), np.uint8)
    for first in range(0, frames, LANES):
        lanes = min(LANES, frames - first)
        for position in range(n):
            for lane in range(lanes):
                block[position, lane] = values[first + lane, position]
        decode_block(block, n, slopes)
        for position in range(n):
            for lane in range(lanes):
                bits[first + lane, position] = block[position, lane] < 0
    return bits
