"""The compiled parts of a move: proposals that leave the law of the noise as it is.

`noise` has a row for each frame, padded with zeros to a multiple of `PADDED_TO`. A frame's
*pattern* is a packed row that marks where its decision is wrong. Its *label* names the set of
positions on which its noise is tilted: `positions[starts[label] : starts[label + 1]]`.
"""

import math
from typing import NamedTuple

import numpy as np

from ...codes.algebra.gf2 import ONE
from ...codes.kernels.arrays import Array, Packed
from ...codes.kernels.jit import kernel, step
from ...codes.kernels.simd import bits_to_mask, load, select, splat, store, trailing_zeros
from ..stream.noise import GAUSSIAN_LANES, gaussians
from ..stream.philox import Frames

PADDED_TO = 2 * GAUSSIAN_LANES
_WHOLE = float(1 << 63)


class Origins(NamedTuple):
    """The frames that proposals start from, and how each is to move."""

    noise: Array
    patterns: Packed
    labels: Array
    sizes: Array
    """The share of the noise that is renewed. At 1, a proposal is a fresh draw."""
    keeps: Array
    """Whether the move keeps the noise on the pattern: its sum if Gaussian, else all of it."""


class Proposals(NamedTuple):
    noise: Array
    patterns: Packed
    statistic: Array
    failed: Array


@step
def _list_ones(pattern: Packed, ones: Array) -> int:
    count = 0
    for index in range(len(pattern)):
        word = pattern[index]
        while word:
            ones[count] = 64 * index + trailing_zeros(word)
            count, word = count + 1, word & (word - ONE)
    return count


@kernel
def propose_gaussian(
    origins: Origins,
    frames: Frames,
    uses: int,
    sigma: float,
    starts: Array,
    positions: Array,
    means: Array,
) -> Array:
    """z' = sqrt(1 - s) z + sqrt(s) fresh noise, where z is the noise less its mean."""
    old = origins.noise
    new, ones, width = np.empty_like(old), np.empty(uses, np.int64), old.shape[1]
    for row in range(frames.size):
        kept = np.float32(math.sqrt(1 - origins.sizes[row]))
        # From the rounded factor, or many small moves would drift to another variance.
        fresh = np.float32(sigma * math.sqrt(1 - np.float64(kept) * np.float64(kept)))
        for index in range(width // PADDED_TO):
            first, second = gaussians(frames.key, frames.start + row, index)
            at = row * width + PADDED_TO * index
            store(new, at, load(old, at, GAUSSIAN_LANES) * kept - first * fresh)
            at += GAUSSIAN_LANES
            store(new, at, load(old, at, GAUSSIAN_LANES) * kept - second * fresh)
        for at in range(uses, width):
            new[row, at] = 0
        label = origins.labels[row]
        for member in range(starts[label], starts[label + 1]):
            new[row, positions[member]] += (1 - np.float64(kept)) * means[row]
        if origins.keeps[row]:
            count, lost = _list_ones(origins.patterns[row], ones), 0.0
            for one in range(count):
                lost += np.float64(old[row, ones[one]]) - np.float64(new[row, ones[one]])
            for one in range(count):
                new[row, ones[one]] += lost / count
    return new


@kernel
def propose_hits(
    origins: Origins,
    uniform: Packed,
    chance: float,
    erased_share: float,
    q: int,
    starts: Array,
    positions: Array,
    chances: Array,
) -> Array:
    """Redraws each position with probability s. One uniform word decides whether, and to what.

    `q` is 0 for bits.
    """
    old, uses = origins.noise, uniform.shape[1]
    new, ones = np.zeros_like(old), np.empty(uses, np.int64)
    for row in range(len(old)):
        redrawn = origins.sizes[row] * _WHOLE
        redrawn_below, hit_below = np.uint64(redrawn), np.uint64(redrawn * chance)
        for at in range(uses):
            draw = uniform[row, at] >> ONE
            hit = np.float32(draw < hit_below)
            new[row, at] = hit if draw < redrawn_below else old[row, at]
        if q:
            erased_below = np.uint64(redrawn * chance * erased_share)
            for at in range(uses):
                draw = uniform[row, at] >> ONE
                if draw < hit_below:
                    new[row, at] = -1 if draw < erased_below else 1 + np.int64(draw) % (q - 1)
        label, hit_below = origins.labels[row], np.uint64(redrawn * chances[row])
        for member in range(starts[label], starts[label + 1]):
            draw = uniform[row, positions[member]] >> ONE
            if draw < redrawn_below:
                new[row, positions[member]] = draw < hit_below
        if origins.keeps[row]:
            for one in range(_list_ones(origins.patterns[row], ones)):
                new[row, ones[one]] = old[row, ones[one]]
    return new


@kernel
def energies(noise: Array, counts_hits: bool) -> Array:
    """Each row's sum of squares, or its number of hits."""
    sums, lanes = np.zeros(len(noise)), np.empty(GAUSSIAN_LANES, np.float32)
    zero, width = splat(0, np.float32, GAUSSIAN_LANES), noise.shape[1]
    for row in range(len(noise)):
        partial = zero
        for at in range(row * width, (row + 1) * width, GAUSSIAN_LANES):
            values = load(noise, at, GAUSSIAN_LANES)
            partial += select(values != 0, 1, zero) if counts_hits else values * values
        store(lanes, 0, partial)
        for lane in range(GAUSSIAN_LANES):
            sums[row] += lanes[lane]
    return sums


@kernel
def llrs_of(sent: Packed, noise: Array, uses: int, scale: np.float32) -> Array:
    """Shape (frames, uses): `scale` x (1 - noise), negated where a one was sent."""
    # A frame's last vectors spill into the next frame, which then overwrites them.
    llr, width = np.empty(len(sent) * uses + PADDED_TO, np.float32), noise.shape[1]
    for row in range(len(sent)):
        for at in range(0, width, GAUSSIAN_LANES):
            ones = bits_to_mask(sent[row, at >> 6] >> np.uint64(at & 63), GAUSSIAN_LANES)
            values = (1 - load(noise, row * width + at, GAUSSIAN_LANES)) * scale
            store(llr, row * uses + at, select(ones, -values, values))
    return llr[: len(sent) * uses].reshape(len(sent), uses)


@kernel
def accept(
    origins: Origins,
    statistic: Array,
    moved: Array,
    proposals: Proposals,
    tallies: Array,
    columns: Array,
) -> None:
    """Frames take on, in place, the proposals that fail. `Summary` describes the tallies."""
    for row, column in enumerate(columns):
        tallies[0, column] += 1
        is_accepted = proposals.failed[row]
        # Only from the same pattern would a keeping move lead back.
        for index in range(origins.patterns.shape[1] * origins.keeps[row]):
            is_accepted &= proposals.patterns[row, index] == origins.patterns[row, index]
        if is_accepted:
            change = proposals.statistic[row] - statistic[row]
            tallies[1, column] += 1
            tallies[2, column] += change * change
            statistic[row], moved[row] = proposals.statistic[row], True
            for index in range(origins.patterns.shape[1]):
                origins.patterns[row, index] = proposals.patterns[row, index]
            for at in range(origins.noise.shape[1]):
                origins.noise[row, at] = proposals.noise[row, at]
