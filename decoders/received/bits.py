"""What a channel hands to a decoder: a batch of frames, and never what was sent.

Bits are packed rows (see `codes.algebra.gf2`). An LLR is ln P(0)/P(1): float32, finite, shape
(frames, n).
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field

import numpy as np

from ...codes.algebra.gf2 import ONE, bit_at, unpack
from ...codes.kernels.arrays import Array, Packed
from ...codes.kernels.jit import kernel
from ...codes.kernels.simd import load, mask_to_bits, trailing_zeros

CERTAIN = 100.0
"""The magnitude of the LLR of a bit that cannot be wrong."""


@dataclass
class Received(ABC):
    seeds: Packed | None = field(default=None, kw_only=True)
    """For a randomised decoder, a random word per frame that is independent of the noise."""

    @abstractmethod
    def more_likely(self, frames: Array, decoded: Array, sent: Array) -> Array | None:
        """For the given frames, whether `decoded` is strictly more likely than `sent`.

        None where that says nothing about ML decoding. Only the counting step calls this.
        """


@dataclass
class ErasedBits(Received):
    n: int
    bits: Packed
    """Zero where erased."""
    erased: Packed

    @property
    def llr(self) -> Array:
        levels = np.array([CERTAIN, -CERTAIN, 0], np.float32)
        return levels[unpack(self.bits, self.n) + 2 * unpack(self.erased, self.n)]

    def more_likely(self, frames: Array, decoded: Packed, sent: Packed) -> None:
        return None  # All codewords that fit are equally likely.


@dataclass
class HardBits(Received):
    """The more likely value of each bit, all equally reliable."""

    n: int
    bits: Packed
    reliability: float
    memoryless: bool = True
    """If not, a closer codeword need not be a more likely one."""

    @property
    def llr(self) -> Array:
        levels = np.array([self.reliability, -self.reliability], np.float32)
        return levels[unpack(self.bits, self.n)]

    def more_likely(self, frames: Array, decoded: Packed, sent: Packed) -> Array | None:
        return self.nearer(frames, decoded, sent) if self.memoryless else None

    def nearer(self, frames: Array, first: Packed, second: Packed) -> Array:
        """For the given frames, whether `first` is strictly nearer, on a channel of any use."""
        ours, theirs = (
            np.bitwise_count(words[frames] ^ self.bits[frames]).sum(axis=1)
            for words in (first, second)
        )
        return (ours < theirs) & (self.reliability > 0)


@dataclass
class SoftBits(Received):
    llr: Array

    @property
    def bits(self) -> Packed:
        return _signs(np.ascontiguousarray(self.llr))

    def more_likely(self, frames: Array, decoded: Packed, sent: Packed) -> Array:
        return _correlates_better(self.llr, frames, decoded, sent)


@kernel
def _signs(llr: Array) -> Packed:
    frames, n = llr.shape
    words = np.zeros((frames, (n + 63) // 64), np.uint64)
    for frame in range(frames):
        for word in range(n // 64):
            words[frame, word] = mask_to_bits(load(llr, frame * n + 64 * word, 64) < 0)
        last = np.uint64(0)
        for position in range(n & 63):
            last |= np.uint64(llr[frame, np.uint64((n & -64) + position)] < 0) << np.uint64(
                position
            )
        words[frame, -1] |= last
    return words


@kernel
def _correlates_better(llr: Array, frames: Array, decoded: Packed, sent: Packed) -> Array:
    better = np.empty(len(frames), np.bool_)
    for index, frame in enumerate(frames):
        gain = 0.0
        for word in range(sent.shape[1]):
            differing = sent[frame, word] ^ decoded[frame, word]
            while differing:
                position = 64 * word + trailing_zeros(differing)
                differing &= differing - ONE
                if position < llr.shape[1]:
                    sign = 2 * np.int64(bit_at(sent[frame], position)) - 1
                    gain += sign * np.float64(llr[frame, position])
        better[index] = gain > 0
    return better
