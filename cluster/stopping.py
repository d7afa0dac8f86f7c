"""Where a point ends: totals over frames 0 .. F-1, and the rule that fixes F.

An estimated point has an `Estimate` in place of the totals.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from ..workers.counts import PAYLOAD, WORD, Counts, ShardResult

WRONG_FRAMES_KEPT = 100
_PAYLOADS = Counts._fields.index("payload_errors")


@dataclass(frozen=True)
class Prefix:
    """Totals over a point's first `counts.frames` frames."""

    counts: Counts = field(default_factory=Counts)
    cpu_seconds: float = 0.0
    last_error: int = -1
    wrong_frames: tuple[int, ...] = ()
    """The indices of the first word errors."""
    last_payload_error: int = -1
    """It may be too low in stored work, which is then only simulated again."""

    def errors_before(self, frame: int) -> int:
        """Up to `WRONG_FRAMES_KEPT` of them."""
        return sum(wrong < frame for wrong in self.wrong_frames)

    def extended(self, result: ShardResult, target_errors: int, by: str = WORD) -> "Prefix":
        """Add the shard that comes next, up to the frame that brings the target-th error."""
        at_errors, added = result.at_errors, result.totals
        if (left := target_errors - self.counts.errors(by)) <= added.errors(by):
            rows = at_errors[:, _PAYLOADS].searchsorted(left) + 1 if by == PAYLOAD else left
            at_errors = at_errors[:rows]
            added = Counts(*at_errors[-1].tolist())
        wrong = at_errors[:, 0] + (self.counts.frames - 1)
        last_payload_error = self.last_payload_error
        if added.payload_errors:
            last_payload_error = wrong[at_errors[:, _PAYLOADS].searchsorted(added.payload_errors)]
        room = WRONG_FRAMES_KEPT - len(self.wrong_frames)
        return Prefix(
            self.counts.plus(added),
            self.cpu_seconds + result.cpu_seconds * added.frames / max(1, result.totals.frames),
            int(wrong[-1]) if len(wrong) else self.last_error,
            self.wrong_frames + tuple(wrong[:room].tolist()),
            int(last_payload_error),
        )


class Estimate(NamedTuple):
    decodes: int
    cpu_seconds: float
    """Both are of the work that it rests on, the trial included. Without `wer`, of all work."""
    trial_frames: int
    trial_errors: int
    """What `auto` counted before it chose to estimate."""
    replicas: int | None = None
    """None until the pilot is done."""
    wer: float | None = None
    low: float | None = None
    high: float | None = None
    caution: str = ""


@dataclass(frozen=True)
class EstimateRule:
    counts_first: bool
    """Whether the point is estimated only if its first frames show that to be cheaper."""
    precision: float
    max_decodes: int
    max_jobs: int | None = None
    """For a rerun, which ends where the clock ended the pinned run."""
    jobs_reason: str = "max_decodes"
    """The stop reason at `max_jobs`."""


@dataclass(frozen=True)
class StopRule:
    errors: int
    max_frames: int
    min_wer: float | None = None
    max_seconds: float | None = None
    frames_reason: str = "max_frames"
    """The stop reason at `max_frames`, which may stand for another limit."""
    estimate: EstimateRule | None = None
    by: str = WORD
    """The errors that `errors` and `min_wer` are about."""

    def reason(self, prefix: Prefix) -> str | None:
        if prefix.counts.errors(self.by) >= self.errors:
            return "errors"
        if prefix.counts.frames >= self.max_frames:
            return self.frames_reason
        if self.max_seconds is not None and prefix.cpu_seconds >= self.max_seconds:
            return "max_seconds"
        return None

    def longest_within(self, stored: Iterable[Prefix]) -> Prefix:
        """The longest stored prefix that a fresh run under this rule would pass through."""

        def is_within(prefix: Prefix) -> bool:
            if self.by == PAYLOAD and prefix.counts.payload_unknown:
                return False
            frames, errors = prefix.counts.frames, prefix.counts.errors(self.by)
            last = prefix.last_payload_error if self.by == PAYLOAD else prefix.last_error
            just_reached = errors == self.errors and last == frames - 1
            return frames <= self.max_frames and (errors < self.errors or just_reached)

        return max(filter(is_within, stored), key=lambda p: p.counts.frames, default=Prefix())
