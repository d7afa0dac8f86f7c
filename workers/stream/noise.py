"""Distributions drawn from the random stream, with the same bits on every CPU."""

import math

import numpy as np

from ...codes.algebra.gf2 import ONE, add_bit, bit_at
from ...codes.kernels.arrays import Packed
from ...codes.kernels.elementary import log, sine_and_cosine
from ...codes.kernels.jit import kernel, step
from ...codes.kernels.simd import (
    Lanes,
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

# The fields of `rest` in `box_muller`, from bit 0.
_FINE_BITS, _ANGLE_BITS = 8, 21
_FINE, _ANGLE = (1 << _FINE_BITS) - 1, (1 << _ANGLE_BITS) - 1
_FINE_STEP, _ANGLE_STEP = 2.0**-_FINE_BITS, math.pi / 4 / 2**_ANGLE_BITS
_MIRROR, _FIRST_SIGN, _SECOND_SIGN_AT = 1 << 29, 1 << 30, 31


def bernoulli_words(frames: Frames, n: int, probability: float) -> Packed:
    """Packed rows of n bits, each one with the given probability, to within 2^-64."""
    return _bernoulli(frames, n, np.uint64(min(int(probability * 2**64), 2**64 - 1)))


@step
def _compare_digit(
    ones: Lanes, undecided: Lanes, digits: Lanes, threshold: np.uint64
) -> tuple[Lanes, Lanes]:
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
def box_muller(coarse: Lanes, rest: Lanes) -> tuple[Lanes, Lanes]:
    """Two standard normal vectors from two uint32 vectors.

    The radius takes 40 bits, `coarse` and the low 8 of `rest`, and so reaches 7.5 sigma. The
    angle takes 24: 21 within an eighth of the circle, one for its mirror image and two for signs.
    """
    fine = (convert(rest & _FINE, np.float32) + 0.5) * _FINE_STEP
    uniform = (convert(coarse, np.float32) + fine) * 2.0**-32
    radius = square_root(log(uniform) * -2)
    steps = convert((rest >> _FINE_BITS) & _ANGLE, np.float32) + 0.5
    sine, cosine = sine_and_cosine(steps * _ANGLE_STEP)
    mirrored = (rest & _MIRROR) != 0
    first, second = radius * select(mirrored, sine, cosine), radius * select(mirrored, cosine, sine)
    first_negative, second_negative = (rest & _FIRST_SIGN) != 0, (rest >> _SECOND_SIGN_AT) != 0
    return select(first_negative, -first, first), select(second_negative, -second, second)


@step
def gaussians(key: int, frame: int, index: int) -> tuple[Lanes, Lanes]:
    """The frame's normal samples 32 index .. 32 index + 31, as two float32 vectors."""
    coarse, rest = draw(key, frame, NOISE, index)
    return box_muller(reinterpret(coarse, np.uint32), reinterpret(rest, np.uint32))
