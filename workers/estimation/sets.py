"""Known sets of positions on which failures gather, and which of them owns a frame.

A set *claims* a frame whose noise on it is unusually large, and the claimant under whose tilt the
frame is likeliest *owns* it. That depends on the noise alone, so it parts the failures without
overlap: splitting around the sets measures those with an owner, and plain splitting the rest.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...codes.kernels.arrays import Array
from ...codes.kernels.jit import kernel
from ...codes.kernels.simd import load, select, splat, store
from .arithmetic import log
from .laws import Law

_LANES = 64


@dataclass(frozen=True)
class Sets:
    """Set i is `positions[starts[i] : starts[i + 1]]`, and of class `classes[i]`."""

    starts: Array
    positions: Array
    classes: Array
    sizes: Array
    """This and the later fields have an entry for each class."""
    tilts: Array
    chances: Array
    """Of each one set of the class being drawn. Over all sets they add up to 1."""
    least_sums: Array
    """A set claims the frames with at least this much noise on it."""

    @cached_property
    def _scores(self) -> dict[Law, Array]:
        return {}

    def sums(self, noise: Array, labels: Array) -> Array:
        return sums_on(noise, labels, self.starts, self.positions)

    def owners(self, law: Law, noise: Array) -> Array:
        """Each frame's owner, or -1. Of sets that tie, the first wins."""
        if law not in self._scores:
            constants = log(self.chances) - self.sizes * law.tilted(self.tilts)[1]
            scores = np.stack([self.tilts, constants, self.least_sums], axis=1)
            self._scores[law] = scores.astype(np.float32)
        return _owners(noise, self.starts, self.positions, self.classes, self._scores[law])


@kernel
def sums_on(noise: Array, labels: Array, starts: Array, positions: Array) -> Array:
    sums = np.zeros(len(noise))
    for row, label in enumerate(labels):
        for member in range(starts[label], starts[label + 1]):
            sums[row] += noise[row, positions[member]]
    return sums


@kernel
def _owners(noise: Array, starts: Array, positions: Array, classes: Array, scores: Array) -> Array:
    """A frame in each lane. A class's row of `scores` is its tilt, constant and least sum."""
    count, width = noise.shape
    owners, block = np.empty(count + _LANES, np.int32), np.zeros((width, _LANES), np.float32)
    for first in range(0, count, _LANES):
        for lane in range(min(_LANES, count - first)):
            for at in range(width):
                block[at, lane] = noise[first + lane, at]
        best, owner = splat(-np.inf, np.float32, _LANES), splat(-1, np.int32, _LANES)
        for label, kind in enumerate(classes):
            sums = splat(0, np.float32, _LANES)
            for member in range(starts[label], starts[label + 1]):
                sums += load(block, positions[member] * _LANES, _LANES)
            score = sums * scores[kind, 0] + scores[kind, 1]
            wins = (sums >= scores[kind, 2]) & (score > best)
            best, owner = select(wins, score, best), select(wins, label, owner)
        store(owners, first, owner)
    return owners[:count]
