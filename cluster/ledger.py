"""One point's frames: which are counted, done out of order, in flight or still free."""

import heapq
import math
from typing import Any

from ..workers.counts import WORD, Jobs, Shard, ShardResult, Slice
from .pace import Pace
from .stopping import Estimate, Prefix, StopRule

_PROBE_SECONDS = 0.2
COMPILE_SECONDS = 34
"""A probe may have kernels to compile."""
# A result has a row for each error, so this bounds its size.
_ERRORS_PER_SHARD = 50_000


class Ledger:
    """All that the planner asks of a point. Subclasses answer it for points that are estimated."""

    may_estimate = False
    """Whether it has a use for `jobs`."""

    def __init__(self, rule: StopRule, prefix: Prefix) -> None:
        self.rule = rule
        self.prefix = prefix
        self.jobs: Jobs = {}
        self.reason = rule.reason(prefix)
        self.traceback: str | None = None
        # Over all results, in order or not. They guide sizes and never reach the counts.
        self.frames_seen, self._rows_seen = prefix.counts[:2]
        self.errors_seen = prefix.counts.errors(rule.by)
        self.seconds_seen = prefix.cpu_seconds
        self.frames_in_flight = 0
        self._in_flight: dict[int, Shard] = {}
        self._waiting: dict[int, ShardResult] = {}
        self._free = [(prefix.counts.frames, rule.max_frames)]
        self._failure_ahead = False

    @property
    def estimate(self) -> Estimate | None:
        """None for a point that is counted."""
        return None

    @property
    def replicas_wanted(self) -> int:
        return 0

    @property
    def wer(self) -> float | None:
        """Of the errors that the rule goes by."""
        frames, errors = self.prefix.counts.frames, self.prefix.counts.errors(self.rule.by)
        return errors / frames if frames else None

    def seems_above(self, wer: float) -> bool:
        return self.errors_seen > wer * self.frames_seen

    def successor(self) -> "Ledger":
        """The ledger that the point goes on with after a result."""
        return self

    @property
    def extra_patience(self) -> float:
        """Seconds that a shard may take beyond its limit, without being late."""
        return 5 / self.speed if self.speed else COMPILE_SECONDS

    @property
    def speed(self) -> float:
        """Frames per CPU second; zero until measured."""
        return self.frames_seen / max(self.seconds_seen, 1e-4)

    @property
    def seconds_given(self) -> float:
        return self.seconds_seen + (self.frames_in_flight / self.speed if self.speed else 0)

    @property
    def seconds_left(self) -> float | None:
        """The CPU time that the point is expected to need still."""
        if not self.speed:
            return None
        errors_left = max(0, self.rule.errors - self.errors_seen)
        frames = errors_left * self.frames_seen / self.errors_seen if self.errors_seen else math.inf
        return max(0, min(frames, self._frames_allowed())) / self.speed

    @property
    def errors_ahead(self) -> float:
        """The rows that are expected, or held until the frames before them have come."""
        if self.reason or not self.speed:
            return 0
        expected = self.frames_in_flight * self._rows_seen / self.frames_seen
        return self._rows_seen - self.prefix.counts.word_errors + expected

    def _frames_allowed(self) -> float:
        frames = self.rule.max_frames - self.frames_seen
        if self.rule.max_seconds is None:
            return frames
        return min(frames, (self.rule.max_seconds - self.seconds_seen) * self.speed)

    def _frames_surely_needed(self) -> float:
        """A low estimate, so that little work lands past the last error and is dropped."""
        seen, left = self.errors_seen, self.rule.errors - self.errors_seen
        if left <= 0 or self._failure_ahead:
            return 0
        gaps = max(left - math.sqrt(left), 0.5)
        frames = gaps * self.frames_seen / (seen + 1 + 2 * math.sqrt(seen))
        return min(frames, self._frames_allowed())

    def issue(self, pace: Pace, may_run_ahead: bool = True) -> Shard | Slice | None:
        """The earliest free frames, if they are likely to be counted."""
        if self.reason or not self._free:
            return None
        start, end = self._free[0]
        errors = 2 * _ERRORS_PER_SHARD  # A shard's limit is on word errors, whatever the rule.
        if self.rule.by == WORD:
            errors = min(errors, self.rule.errors - self.prefix.counts.word_errors)
        if self.speed:
            wanted = self._frames_surely_needed() - self.frames_in_flight if may_run_ahead else 0
            if start < self.frames_seen + self.frames_in_flight or not self._in_flight:
                wanted = max(wanted, 1)  # Later frames, or the point itself, wait for these.
            if wanted <= 0:
                return None
            if self.rule.max_seconds is not None:
                pace = pace.within(self.rule.max_seconds)
            size = min(
                max(wanted, self.speed * pace.shortest),
                self.speed * pace.seconds,
                _ERRORS_PER_SHARD * self.frames_seen / (self._rows_seen + 1),
            )
            shard = Shard(start, min(end, start + math.ceil(size)), errors, pace.longest)
        else:
            # A probe takes every frame and hands back those it has no time for.
            shard = Shard(start, end, errors, min(_PROBE_SECONDS, self.rule.max_seconds or 1))
        heapq.heappop(self._free)
        if shard.stop < end:
            heapq.heappush(self._free, (shard.stop, end))
        self._in_flight[start] = shard
        self.frames_in_flight += shard.stop - start
        return shard

    def awaits(self, shard: Shard | Slice) -> bool:
        return self._in_flight.get(shard[0]) is shard

    def record(self, shard: Any, result: ShardResult) -> None:
        """Take a result. A second one for the same shard, or one past the end, is dropped."""
        if not self.awaits(shard):
            return
        del self._in_flight[shard.start]
        self.frames_in_flight -= shard.stop - shard.start
        self.frames_seen += result.totals.frames
        self._rows_seen += result.totals.word_errors
        self.errors_seen += result.totals.errors(self.rule.by)
        self.seconds_seen += result.cpu_seconds
        if result.traceback:
            self._failure_ahead = True
        elif (covered := shard.start + result.totals.frames) < shard.stop:
            heapq.heappush(self._free, (covered, shard.stop))
        self._waiting[shard.start] = result
        while not self.reason and (ready := self._waiting.pop(self.prefix.counts.frames, None)):
            self.prefix = self.prefix.extended(ready, self.rule.errors, self.rule.by)
            if reason := self.rule.reason(self.prefix):
                self.close(reason)
            elif ready.traceback:
                self.traceback = ready.traceback
                self.close("failed")

    def close(self, reason: str) -> None:
        self.reason = reason
        self._in_flight.clear()
        self._waiting.clear()
        self._free.clear()


def ledger_for(rule: StopRule, prefix: Prefix, jobs: Jobs) -> Ledger:
    """From a point's stored work. A sweep that only counts loads nothing of the estimator."""
    if rule.estimate is None:
        return Ledger(rule, prefix)
    from .trial import estimating_ledger

    return estimating_ledger(rule, prefix, jobs)
