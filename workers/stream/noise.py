"""Distributions drawn from the random stream, with the same bits on every CPU."""

import math
from typing import Any

import numpy as np

from ...codes.algebra.gf2 import ONE, add_bit, bit_at
from ...codes.kernels.arrays import Packed
from ...codes.kernels.jit import kernel, step
from ...codes.kernels.simd import (
    convert,
    mask_to_bits,
    reinterpret,
    select,
    splat,
    square_root,
    store,
)
from .philox import LANES, NOISE, WORDS_PER_DRAW, Frames, draw, draw_into

GAUSSIAN_LANES = 2 * LANES

_LN_2 = 0.6931471805599453
_BITS_OF_ROOT_HALF = 0x3F3504F3


def bernoulli_words(frames: Frames, n: int, probability: float) -> Packed:
    """Packed rows of n bits, each one with the given probability, to within 2^-64."""
    return _bernoulli(frames, n, np.uint64(min(int(probability * 2**64), 2**64 - 1)))


@step
def _compare_digit(ones: Any, undecided: Any, digits: Any, threshold: np.uint64) -> tuple[Any, Any]:
    if threshold >> np.uint64(63):
        return ones | undecided & ~digits, undecided & digits
    return ones, undecided & ~digits


@kernel
def _bernoulli(frames: Frames, n: int, threshold: np.uint64) -> Packed:
    """Compare 512 uniform numbers with the threshold at once, a binary digit at a time.

    Each digit settles half of those left, so about eleven random bits make one exact sample.
    """
    count = (n + 63) // 64
    words = np.empty(frames.size * count + LANES, np.uint64)
    for row in range(frames.size):
        for group in range((count + LANES - 1) // LANES):
            ones = splat(0, np.uint64, LANES)
            undecided, rest, index = ~ones, threshold, 32 * group
            while rest and mask_to_bits(undecided != 0):
                first, second = draw(frames.key, frames.start + row, NOISE, index)
                ones, undecided = _compare_digit(ones, undecided, first, rest)
                ones, undecided = _compare_digit(ones, undecided, second, rest << ONE)
                rest, index = rest << np.uint64(2), index + 1
            store(words, row * count + group * LANES, ones)
        words[(row + 1) * count - 1] &= ~np.uint64(0) >> np.uint64(-n & 63)
    return words[: frames.size * count].reshape(frames.size, count)


@kernel
def fixed_weight_words(frames: Frames, n: int, weight: int) -> Packed:
    """Packed rows of n bits, uniform among those of the given weight, by Floyd's sampling."""
    words = np.zeros((frames.size, (n + 63) // 64), np.uint64)
    uniform = np.empty(WORDS_PER_DRAW, np.uint64)
    for row in range(frames.size):
        for done in range(weight):
            if done % WORDS_PER_DRAW == 0:
                draw_into(uniform, 0, frames.key, frames.start + row, NOISE, done // WORDS_PER_DRAW)
            top = n - weight + done
            position = np.int64(uniform[done % WORDS_PER_DRAW] % np.uint64(top + 1))
            add_bit(words[row], top if bit_at(words[row], position) else position, ONE)
    return words


@step
def _log(x: Any) -> Any:
    """Write x = m 2^e with m within sqrt(2) of 1; then ln m = 2 atanh((m - 1) / (m + 1))."""
    shifted = reinterpret(x, np.int32) - _BITS_OF_ROOT_HALF
    m = reinterpret((shifted & 0x7FFFFF) + _BITS_OF_ROOT_HALF, np.float32)
    s = (m - 1) / (m + 1)
    t = s * s
    return convert(shifted >> 23, np.float32) * _LN_2 + s * (
        2 + t * (2 / 3 + t * (2 / 5 + t * (2 / 7)))
    )


@step
def box_muller(coarse: Any, rest: Any) -> tuple[Any, Any]:
    """Two standard normal vectors from two uint32 vectors.

    The radius takes 40 bits, `coarse` and the low 8 of `rest`, and so reaches 7.5 sigma. The
    angle takes 24: 21 within an eighth of the circle, one for its mirror image and two for signs.
    """
    fine = (convert(rest & 0xFF, np.float32) + 0.5) * 2.0**-8
    radius = square_root(_log((convert(coarse, np.float32) + fine) * 2.0**-32) * -2)
    x = (convert(rest >> 8 & 0x1FFFFF, np.float32) + 0.5) * (math.pi / 4 / 2**21)
    t = x * x
    sine = x * (1 + t * (-1 / 6 + t * (1 / 120 + t * (-1 / 5040 + t * (1 / 362880)))))
    cosine = 1 + t * (-1 / 2 + t * (1 / 24 + t * (-1 / 720 + t * (1 / 40320))))
    mirrored = rest & 1 << 29 != 0
    first, second = radius * select(mirrored, sine, cosine), radius * select(mirrored, cosine, sine)
    return select(rest & 1 << 30 != 0, -first, first), select(rest >> 31 != 0, -second, second)


@step
def gaussians(key: int, frame: int, index: int) -> tuple[Any, Any]:
    """The frame's normal samples 32 index .. 32 index + 31, as two float32 vectors."""
    coarse, rest = draw(key, frame, NOISE, index)
    return box_muller(reinterpret(coarse, np.uint32), reinterpret(rest, np.uint32))
