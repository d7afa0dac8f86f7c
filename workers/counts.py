"""What a worker is given to do, and what it reports. Needs no kernel."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..codes.kernels.arrays import Array

COUNT, SPLITTING = "count", "splitting"
"""The ways to get a point's rate."""
WORD, PAYLOAD = "word", "payload"
"""The errors that a stop rule may go by. Every payload error is a word error."""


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

    def errors(self, by: str) -> int:
        return self.payload_errors if by == PAYLOAD else self.word_errors

    def plus(self, other: "Counts") -> "Counts":
        return Counts(*(a + b for a, b in zip(self, other, strict=True)))


class Shard(NamedTuple):
    """Simulate frames `start` .. `stop` - 1, or fewer once either limit is reached."""

    start: int
    stop: int
    max_errors: int
    max_seconds: float


class Slice(NamedTuple):
    """Work on one of an estimate's jobs for so long. It is sent and answered as a shard is."""

    job: int
    plan: dict[str, Array] | None
    state: dict[str, Array] | None
    max_seconds: float
    estimator: str = SPLITTING
    """Tells it from a shard, since both travel as plain tuples."""


@dataclass(frozen=True, eq=False)
class Job:
    """The pilot or a replica of an estimate, as far as it has come."""

    record: dict[str, Array]
    """If `done` its result, and otherwise the state to go on from."""
    done: bool
    decodes: int
    cpu_seconds: float

    def is_ahead_of(self, other: "Job | None") -> bool:
        if other is None or other.done:
            return other is None
        return self.done or (self.decodes, self.cpu_seconds) > (other.decodes, other.cpu_seconds)


Jobs = dict[int, Job]
"""Of one point, by their numbers."""


def jobs_ahead(theirs: Jobs, ours: Jobs) -> Jobs:
    return {number: job for number, job in theirs.items() if job.is_ahead_of(ours.get(number))}


def copied(record: dict[str, Array]) -> dict[str, Array]:
    return {name: np.array(array) for name, array in record.items()}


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
    job: Job | None = None
    """In answer to a `Slice`, which counts no frames."""

    @classmethod
    def failed(cls, traceback: str) -> "ShardResult":
        return cls(Counts(), _no_errors(), 0.0, traceback)

    @classmethod
    def of_slice(cls, job: Job) -> "ShardResult":
        """The job's `cpu_seconds` are those of this slice."""
        return cls(Counts(), _no_errors(), job.cpu_seconds, job=job)


def _no_errors() -> Array:
    return np.zeros((0, len(Counts())), np.int64)
