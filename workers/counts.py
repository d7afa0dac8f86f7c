"""Totals over a range of frames, and what a shard reports. Needs no kernel."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..codes.kernels.arrays import Array


class Counts(NamedTuple):
    """Checkpoints store these by name; a field added later needs a default."""

    frames: int = 0
    word_errors: int = 0
    bit_errors: int = 0
    failures: int = 0
    ml_errors: int = 0
    ml_unknown: int = 0
    """Frames of which it cannot be told whether they are ML errors."""
    listed: int = 0
    """Frames decoded to a list."""
    list_entries: int = 0
    list_misses: int = 0
    ml_misses: int = 0
    """Of a near-ML decoder on hard decisions or QAM: errors where a nearer codeword was missed.

    Ties are counted by what they are not, so that totals stored without this show no fault.
    """
    payload_errors: int = 0
    """Frames with a wrong payload bit, whether or not the decoder gave up."""
    payload_unknown: int = 0
    """Frames that were stored without `payload_errors`."""
    worked: int = 0
    """Frames whose work was counted."""
    work: int = 0
    """In the decoder's `work_unit`."""

    def plus(self, other: "Counts") -> "Counts":
        return Counts(*(a + b for a, b in zip(self, other, strict=True)))


class Shard(NamedTuple):
    """Simulate frames `start` .. `stop` - 1, or fewer once either limit is reached."""

    start: int
    stop: int
    max_errors: int
    max_seconds: float


@dataclass(frozen=True)
class ShardResult:
    """Covers the shard's first `totals.frames` frames."""

    totals: Counts
    at_errors: Array
    """Shape (word errors, fields of Counts): the totals up to and including each wrong frame."""
    cpu_seconds: float
    traceback: str | None = None
    """Why the frames after those covered could not be simulated."""
    warning: str | None = None
    """A sentence about the point, for the driver to show at once."""

    @classmethod
    def failed(cls, traceback: str) -> "ShardResult":
        return cls(Counts(), np.zeros((0, len(Counts())), np.int64), 0.0, traceback)
