"""What a channel hands to a decoder: a batch of frames, and never what was sent.

Bits are packed rows (see `codes.algebra.gf2`). An LLR is ln P(0)/P(1): float32, finite, shape
(frames, n).
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field

import numpy as np

from ...codes.algebra.gf2 import bit_at, pack, unpack
from ...codes.kernels.arrays import Array, Packed
from ...codes.kernels.jit import kernel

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
        return pack(self.llr < 0)

    def more_likely(self, frames: Array, decoded: Packed, sent: Packed) -> Array:
        return _correlates_better(self.llr, frames, decoded, sent)


@kernel
def _correlates_better(llr: Array, frames: Array, decoded: Packed, sent: Packed) -> Array:
    better = np.empty(len(frames), np.bool_)
    for index, frame in enumerate(frames):
        gain = 0.0
        for position in range(llr.shape[1]):
            change = np.int64(bit_at(sent[frame], position) - bit_at(decoded[frame], position))
            gain += change * np.float64(llr[frame, position])
        better[index] = gain > 0
    return better
