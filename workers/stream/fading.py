"""Rayleigh gains drawn from the random stream."""

import numpy as np

from ...codes.kernels.arrays import Array
from ...codes.kernels.elementary import log, log_series
from ...codes.kernels.jit import kernel, step
from ...codes.kernels.simd import Lanes, convert, reinterpret, select, splat, square_root, store
from .noise import GAUSSIAN_LANES
from .philox import FADING, Frames, draw


@step
def _uniform(coarse: Lanes, fine: Lanes) -> Lanes:
    fraction = (convert(fine, np.float32) + 0.5) * 2.0**-32
    return (convert(coarse, np.float32) + fraction) * 2.0**-32


@step
def rayleigh(coarse: Lanes, fine: Lanes) -> Lanes:
    """sqrt(-ln(1 - u)) for the uniform u whose 64 bits the two uint32 vectors hold.

    Errors come from the deepest fades, which a float 1 - u would round to steps of 6e-8.
    """
    u = _uniform(coarse, fine)
    deep = log_series(splat(0, np.int32, GAUSSIAN_LANES), u / (2 - u))
    return square_root(select(u < 0.25, deep, -log(_uniform(~coarse, ~fine))))


@kernel
def rayleigh_gains(frames: Frames, count: int) -> Array:
    """Shape (frames, count): independent magnitudes, with a mean square of 1."""
    # A frame's last vector spills into the next frame, which then overwrites it.
    gains = np.empty(frames.size * count + GAUSSIAN_LANES, np.float32)
    for row in range(frames.size):
        for index in range((count + GAUSSIAN_LANES - 1) // GAUSSIAN_LANES):
            coarse, fine = draw(frames.key, frames.start + row, FADING, index)
            drawn = rayleigh(reinterpret(coarse, np.uint32), reinterpret(fine, np.uint32))
            store(gains, row * count + GAUSSIAN_LANES * index, drawn)
    return gains[: frames.size * count].reshape(frames.size, count)
