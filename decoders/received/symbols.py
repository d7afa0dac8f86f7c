"""What a channel hands to the decoder of a code over GF(q)."""

from abc import abstractmethod
from dataclasses import dataclass

import numpy as np

from ...codes.kernels.arrays import Array
from ...codes.kernels.jit import kernel
from .bits import Received


@dataclass
class Measured(Received):
    """An output that words can be nearer to or further from."""

    @property
    @abstractmethod
    def frames(self) -> int: ...

    @abstractmethod
    def closeness(self, frames: Array, words: Array) -> Array:
        """Shape (len(frames), count), larger for a nearer word.

        `words` has shape (len(frames), count, n), or (1, count, n) if the frames share them.
        """

    def more_likely(self, frames: Array, decoded: Array, sent: Array) -> Array | None:
        scores = self.closeness(frames, np.stack([decoded[frames], sent[frames]], axis=1))
        return scores[:, 0] > scores[:, 1]


@dataclass
class Symbols(Measured):
    """A decision on each symbol, shape (frames, n). None is erased."""

    symbols: Array
    nearer_is_likelier: bool = True
    llr: Array | None = None
    """If the symbols travelled as bits: shape (frames, n m), each symbol's lowest bit first."""
    erased: Array | None = None
    only_erasures: bool = False

    @property
    def frames(self) -> int:
        return len(self.symbols)

    def closeness(self, frames: Array, words: Array) -> Array:
        if self.llr is not None:
            return _bit_correlations(self.llr, frames, words)
        kept = np.ones_like(self.symbols, np.bool_) if self.erased is None else ~self.erased
        return _agreements(self.symbols, kept, frames, words)

    def more_likely(self, frames: Array, decoded: Array, sent: Array) -> Array | None:
        if self.only_erasures or not self.nearer_is_likelier:
            return None
        return super().more_likely(frames, decoded, sent)


@dataclass
class ErasedSymbols(Symbols):
    """The symbols in the mask `erased` are lost, and zero. Others may be wrong."""


@kernel
def _agreements(symbols: Array, kept: Array, frames: Array, words: Array) -> Array:
    scores = np.empty((len(frames), words.shape[1]))
    for index, frame in enumerate(frames):
        row = index % len(words)
        for candidate in range(words.shape[1]):
            count = 0
            for at in range(words.shape[2]):
                count += (words[row, candidate, at] == symbols[frame, at]) & kept[frame, at]
            scores[index, candidate] = count
    return scores


@kernel
def _bit_correlations(llr: Array, frames: Array, words: Array) -> Array:
    """Minus the sum of the LLRs of the ones."""
    scores = np.empty((len(frames), words.shape[1]))
    m = llr.shape[1] // words.shape[2]
    for index, frame in enumerate(frames):
        row = index % len(words)
        for candidate in range(words.shape[1]):
            score = 0.0
            for at in range(words.shape[2]):
                symbol = np.int64(words[row, candidate, at])
                for bit in range(m):
                    score -= (symbol >> bit & 1) * np.float64(llr[frame, at * m + bit])
            scores[index, candidate] = score
    return scores
