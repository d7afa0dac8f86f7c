"""Distributions for codes over GF(q), part of random stream version 1 like those in `noise`.

A remainder of a 64-bit word stands for a uniform choice: the bias is below 2^-47.
"""

import numpy as np

from ...codes.kernels.arrays import Array, Packed
from ...codes.kernels.jit import kernel, step
from ...codes.kernels.simd import store
from .noise import GAUSSIAN_LANES, gaussians
from .philox import NOISE, Frames, random_words


@step
def _other_symbol(symbol: int, uniform: np.uint64, q: int) -> int:
    other = np.int64(uniform % np.uint64(q - 1))
    return other + (other >= symbol)  # pyright: ignore[reportReturnType]


def independent_errata(
    sent: Array, frames: Frames, q: int, p: float, erasure: float
) -> tuple[Array, Array]:
    """Erase each symbol with probability `erasure`, else change it with probability `p`.

    Returns the symbols, zero where erased, and the mask of erasures.
    """
    whole = 1 << 63
    erased_below = int(erasure * whole)
    changed_below = erased_below + min(int(p * (whole - erased_below)), whole - erased_below)
    uniform = random_words(frames, NOISE, sent.shape[1])
    return _independent(sent, uniform, q, np.uint64(erased_below), np.uint64(changed_below))


@kernel
def _independent(
    sent: Array, uniform: Packed, q: int, erased_below: np.uint64, changed_below: np.uint64
) -> tuple[Array, Array]:
    symbols, erased = sent.copy(), np.zeros(sent.shape, np.bool_)
    for frame in range(len(sent)):
        for at in range(sent.shape[1]):
            draw = uniform[frame, at] >> np.uint64(1)  # 63 bits leave room for probability 1.
            if draw < erased_below:
                symbols[frame, at], erased[frame, at] = 0, True
            elif draw < changed_below:
                symbols[frame, at] = _other_symbol(sent[frame, at], draw, q)
    return symbols, erased


def counted_errata(
    sent: Array, frames: Frames, q: int, errors: int, erasures: int
) -> tuple[Array, Array]:
    """As `independent_errata`, with exact numbers of both at uniformly random positions."""
    return _counted(sent, random_words(frames, NOISE, 2 * errors + erasures), q, errors, erasures)


@kernel
def _counted(
    sent: Array, uniform: Packed, q: int, errors: int, erasures: int
) -> tuple[Array, Array]:
    symbols, erased = sent.copy(), np.zeros(sent.shape, np.bool_)
    n = sent.shape[1]
    untouched = np.empty(n, np.int64)
    for frame in range(len(sent)):
        for at in range(n):
            untouched[at] = at
        for done in range(errors + erasures):
            choice = uniform[frame, done] % np.uint64(n - done)
            at, untouched[choice] = untouched[choice], untouched[n - done - 1]
            if done < errors:
                draw = uniform[frame, errors + erasures + done]
                symbols[frame, at] = _other_symbol(sent[frame, at], draw, q)
            else:
                symbols[frame, at], erased[frame, at] = 0, True
    return symbols, erased


def complex_normals(frames: Frames, count: int) -> Array:
    """Shape (frames, count), complex64. Real and imaginary parts are standard normal."""
    return _normals(frames, 2 * count).view(np.complex64)


@kernel
def _normals(frames: Frames, count: int) -> Array:
    # A frame's last vectors spill into the next frame, which then overwrites them.
    samples = np.empty(frames.size * count + 2 * GAUSSIAN_LANES, np.float32)
    for row in range(frames.size):
        for index in range((count + 31) // 32):
            first, second = gaussians(frames.key, frames.start + row, index)
            store(samples, row * count + 32 * index, first)
            store(samples, row * count + 32 * index + GAUSSIAN_LANES, second)
    return samples[: frames.size * count].reshape(frames.size, count)
