"""What an analog channel hands to the decoder of a character-polynomial code.

A word of phases c stands for the complex vector `roots[c]`. Sums are taken in kernels, in a fixed
order, and angles come from a series of our own: so every CPU decides alike.
"""

from dataclasses import dataclass

import numpy as np

from ...codes.kernels.arrays import Array
from ...codes.kernels.elementary import angle_in_turns
from ...codes.kernels.jit import kernel
from .symbols import Measured


@dataclass
class Samples(Measured):
    """The codeword plus noise: complex128, shape (frames, n)."""

    roots: Array
    values: Array

    @property
    def frames(self) -> int:
        return len(self.values)

    def closeness(self, frames: Array, words: Array) -> Array:
        return _correlations(self.values[:, None], self.roots, True, frames, words)

    def phases(self) -> Array:
        """Of each sample, in units of the angle between two roots of unity."""
        return _turns(self.values) * len(self.roots)


@dataclass
class RotatedSamples(Samples):
    """As `Samples`, but each frame has been turned by an unknown angle."""

    def closeness(self, frames: Array, words: Array) -> Array:
        return _correlations(self.values[:, None], self.roots, False, frames, words)


@dataclass
class Subspaces(Measured):
    """An orthonormal basis for each frame, shape (frames, dimension, n)."""

    roots: Array
    bases: Array

    @property
    def frames(self) -> int:
        return len(self.bases)

    def closeness(self, frames: Array, words: Array) -> Array:
        return _correlations(self.bases, self.roots, False, frames, words)

    def more_likely(self, frames: Array, decoded: Array, sent: Array) -> None:
        return None  # The operator channel is defined by distances, not by likelihoods.


@kernel
def _correlations(
    vectors: Array, roots: Array, coherent: bool, frames: Array, words: Array
) -> Array:
    """The sum over a frame's vectors of their inner products: real parts, or squared moduli."""
    scores, conjugates = np.zeros((len(frames), words.shape[1])), np.conj(roots)
    for index, frame in enumerate(frames):
        row = index % len(words)
        for candidate in range(words.shape[1]):
            for which in range(vectors.shape[1]):
                inner = 0j
                for at in range(words.shape[2]):
                    inner += vectors[frame, which, at] * conjugates[words[row, candidate, at]]
                energy = inner.real * inner.real + inner.imag * inner.imag
                scores[index, candidate] += inner.real if coherent else energy
    return scores


@kernel
def _turns(values: Array) -> Array:
    """The argument over 2 pi."""
    turns = np.empty(values.shape)
    for frame in range(len(values)):
        for at in range(values.shape[1]):
            turns[frame, at] = angle_in_turns(values[frame, at].real, values[frame, at].imag)
    return turns
