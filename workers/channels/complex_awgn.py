"""The complex side of the AWGN channel: character-polynomial codes, at unit symbol energy."""

import math

import numpy as np

from ...codes.algebra.grassmann import roots_of_unity
from ...codes.kernels.arrays import Array
from ...codes.kernels.jit import kernel
from ...codes.phases import PhaseCode
from ...decoders.received.samples import RotatedSamples, Samples
from ..stream.philox import Frames
from ..stream.symbol_noise import complex_normals
from .channel import Transmit


def prepare_complex(code: PhaseCode, sigma: float, rotated: bool) -> Transmit:
    roots, output = roots_of_unity(code.field.q), RotatedSamples if rotated else Samples

    def transmit(sent: Array, frames: Frames) -> Samples:
        normals = complex_normals(frames, code.n + 1)
        return output(roots, noisy_samples(sent, roots, normals, sigma, rotated))

    return transmit


@kernel
def noisy_samples(sent: Array, roots: Array, normals: Array, sigma: float, rotated: bool) -> Array:
    """A frame's first n normal samples are its noise. The next gives the angle of any rotation."""
    frames, n = sent.shape
    samples = np.empty((frames, n), np.complex128)
    for frame in range(frames):
        turn, direction = 1 + 0j, np.complex128(normals[frame, n])
        radius = math.sqrt(direction.real * direction.real + direction.imag * direction.imag)
        if rotated and radius > 0:
            turn = direction * (1 / radius)
        for at in range(n):
            noise = np.complex128(normals[frame, at])
            samples[frame, at] = turn * roots[sent[frame, at]] + sigma * noise
    return samples
