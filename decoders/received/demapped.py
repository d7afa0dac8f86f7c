"""LLRs of bits that shared symbols, and so are not independent.

Decoders add LLRs up as ever, but that sum is no longer a word's likelihood. Whether an error is one
of ML decoding is told from the samples, which no decoder reads.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...codes.algebra.gf2 import ONE
from ...codes.kernels.arrays import Array, Int, Packed
from ...codes.kernels.jit import kernel, routine, step
from ...codes.kernels.simd import trailing_zeros
from .bits import SoftBits


class Signal(NamedTuple):
    """Samples and their gains, each of shape (frames, symbols)."""

    real: Array
    imaginary: Array
    gains: Array
    """Without fading, it has no rows."""
    points: Array
    """Shape (labels, 2). A label's lowest bit is the first of its symbol."""
    bits_per_symbol: int
    sigma: float


@dataclass
class DemappedBits(SoftBits):
    signal: Signal

    def more_likely(self, frames: Array, decoded: Packed, sent: Packed) -> Array:
        return _is_likelier(self.signal, self.llr.shape[1], frames, decoded, sent)

    def nearer(self, frames: Array, first: Packed, second: Packed) -> Array:
        """For the given frames, whether `first` fits the LLRs strictly better."""
        return super().more_likely(frames, first, second)


@step
def bits_from(words: Packed, row: int, position: int) -> np.uint64:
    """64 bits of a row. Past its end, its last word repeats."""
    index, shift, last = position >> 6, np.uint64(position & 63), words.shape[1] - 1
    low, high = words[row, np.uint64(min(index, last))], words[row, np.uint64(min(index + 1, last))]
    return (low >> shift) | (high << ONE << (np.uint64(63) - shift))


@step
def _metric(signal: Signal, frame: int, symbol: int, label: Int) -> float:
    """The log-likelihood of a point, up to a term that all points share."""
    gain = np.float64(signal.gains[frame, symbol]) if len(signal.gains) else 1.0
    x, y = gain * signal.points[label, 0], gain * signal.points[label, 1]
    correlation = x * signal.real[frame, symbol] + y * signal.imaginary[frame, symbol]
    return (correlation - (x * x + y * y) / 2) / (signal.sigma * signal.sigma)


@step
def _decayed(x: float) -> float:
    """e^-x for x >= 0, as the 256th power of a series. An x above 40 counts as 40."""
    t, power = min(x, 40.0) / 256, 1.0
    for order in range(10, 0, -1):
        power = 1 - power * t / order
    for _ in range(8):
        power *= power
    return power


@step
def _log(x: float) -> float:
    """For x from 1 to 256, from a series for its 256th root."""
    for _ in range(8):
        x = math.sqrt(x)
    s = (x - 1) / (x + 1)
    return 512 * s * (1 + s * s * (1 / 3 + s * s * (1 / 5 + s * s / 7)))


@routine
def _padded_metric(signal: Signal, frame: int, symbol: int, label: Int, used: int) -> float:
    """Of the first `used` bits of a symbol, whatever the others were."""
    labels = range(label & (1 << used) - 1, len(signal.points), 1 << used)
    best, total = -math.inf, 0.0
    for each in labels:
        best = max(best, _metric(signal, frame, symbol, each))
    for each in labels:
        total += _decayed(best - _metric(signal, frame, symbol, each))
    return best + _log(total)


@kernel
def _is_likelier(signal: Signal, n: int, frames: Array, decoded: Packed, sent: Packed) -> Array:
    """Visits just the symbols in which the words differ."""
    m, mask = signal.bits_per_symbol, len(signal.points) - 1
    better = np.empty(len(frames), np.bool_)
    for index, frame in enumerate(frames):
        lead, done = 0.0, 0
        for word in range(sent.shape[1]):
            differing = sent[frame, word] ^ decoded[frame, word]
            while differing:
                position = 64 * word + trailing_zeros(differing)
                differing &= differing - ONE
                if not done <= position < n:
                    continue
                symbol = position // m
                start, done = symbol * m, symbol * m + m
                ours = np.int64(bits_from(decoded, frame, start)) & mask
                theirs = np.int64(bits_from(sent, frame, start)) & mask
                if done <= n:
                    lead += _metric(signal, frame, symbol, ours)
                    lead -= _metric(signal, frame, symbol, theirs)
                else:
                    lead += _padded_metric(signal, frame, symbol, ours, n - start)
                    lead -= _padded_metric(signal, frame, symbol, theirs, n - start)
        better[index] = lead > 0
    return better
