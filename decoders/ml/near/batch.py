"""A batch of frames under search, as the suppliers of rivals see it."""

from collections.abc import Iterator
from typing import Protocol

import numpy as np

from ....codes.kernels.arrays import Array, Packed
from ...received.bits import SoftBits
from .stop import accepted_risks, allocate_progress
from .tracks import allocate_tracks

# A risk under this comes from the best word's light neighbours. A decoder that finds that word
# seldom misses a better neighbour, so its agreement counts for more with each further bit.
_LOW_RISK = -6.0
_CREDIT_PER_BIT = 0.5


class Batch:
    """Every step is the same for all `doubtful` frames, so none depends on its neighbours."""

    def __init__(self, llr: Array, words: Packed, budget: int) -> None:
        self.llr, self.words, self.budget = llr, words, budget
        self.progress, self.tracks = allocate_progress(len(llr)), allocate_tracks(len(llr))
        self.doubtful: Array = np.arange(len(llr))
        """The frames that are not done. The methods' arrays have one entry for each of them."""

    def accepted_risks(self) -> Array:
        return accepted_risks(self.doubtful, self.budget, self.progress)

    def offer(self, words: Packed, valid: Array, work: Array | int, credit: float = 0.0) -> None:
        """Keep each `valid` word that beats its frame's best. One that equals it earns `credit`."""
        frames, progress, each = self.doubtful, self.progress, np.arange(len(words))
        received, best = SoftBits(self.llr[frames]), self.words[frames]
        better = valid & received.more_likely(each, words, best)
        if credit:
            agreed = frames[valid & ~received.more_likely(each, best, words)]
            lowness = np.maximum(_LOW_RISK - progress.risk[agreed], 0)
            progress.credit[agreed] += credit + _CREDIT_PER_BIT * lowness
        self.words[frames[better]] = words[better]
        progress.risk[frames[better]] = progress.credit[frames[better]] = 0
        progress.work[frames] += work

    def release(self, other_risks: Array | float = np.inf) -> None:
        """Let go of the frames whose risk is accepted, by the rounds' estimate or by another."""
        risks = (self.progress.risk - self.progress.credit)[self.doubtful]
        self.doubtful = self.doubtful[np.minimum(risks, other_risks) > self.accepted_risks()]


class Supplier(Protocol):
    """Finds rivals by means of a code's structure."""

    def turns(self, batch: Batch) -> Iterator[float]:
        """Work on the doubtful frames, for longer each turn, until none is left.

        After each turn, yield the share of a frame's work that the plain rounds may have. Even an
        empty batch calls every kernel, so that they compile when a point is prepared.
        """
        ...
