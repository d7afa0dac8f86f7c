"""One estimated point's jobs: the pilot, then replicas, each given out a slice at a time.

A slice lasts as long as a shard and hands back its job's state. So however long a job is,
deadlines, lost workers and checkpoints treat it as they treat frames.
"""

import math
from dataclasses import replace
from typing import Any

from ..workers.counts import Job, Jobs, Shard, ShardResult, Slice, copied
from ..workers.estimation.method import MAX_JOBS, PILOT
from ..workers.estimation.verdict import Verdict, conclude
from .ledger import COMPILE_SECONDS, Ledger
from .pace import Pace
from .stopping import Estimate, Prefix, StopRule

# A verdict reads every replica, so with many it waits until there are this share more.
_GROWTH = 1 / 16
_LATE = "it reached stop.max_seconds {}, so raise that and run again"


class ReplicaLedger(Ledger):
    may_estimate = True

    def __init__(self, rule: StopRule, prefix: Prefix, jobs: Jobs, trial: int = 0) -> None:
        """`trial` is how many frames of `prefix` were counted to choose the estimator."""
        super().__init__(rule, prefix)
        assert rule.estimate is not None
        self.reason, self.jobs, self._limits = None, dict(jobs), rule.estimate
        self._most_jobs = MAX_JOBS if rule.estimate.max_jobs is None else rule.estimate.max_jobs
        self.frames_seen += sum(job.decodes for job in jobs.values())
        self.seconds_seen += sum(job.cpu_seconds for job in jobs.values())
        self._trial = trial
        self._trial_seconds = prefix.cpu_seconds * trial / max(1, prefix.counts.frames)
        # Jobs 0 .. _done - 1 are done, and took these decodes and seconds.
        self._done, self._decodes, self._seconds = 0, 0, 0.0
        self._verdict: Verdict | None = None
        self._wanted = 1
        """How many jobs, the pilot among them, are likely to be needed."""
        self._slices: dict[int, Slice] = {}
        self._tracebacks: dict[int, str] = {}
        self._longest_slice = 0.0
        self._take_stock()

    @property
    def estimate(self) -> Estimate:
        trial = self._trial, self.prefix.errors_before(self._trial)
        if (verdict := self._verdict) is None or self.wer is None:
            return self._unfinished(*trial)
        seconds = sum(self.jobs[number].cpu_seconds for number in range(verdict.replicas + 1))
        spent = self._trial + verdict.decodes, self._trial_seconds + seconds
        early = f"after {verdict.replicas} replicas, short of the precision"
        early = _LATE.format(early) if self.reason == "max_seconds" else f"it was cut off {early}"
        caution = "; ".join(filter(None, [verdict.caution, "" if verdict.stop else early]))
        rates = verdict.wer, verdict.low, verdict.high
        return Estimate(*spent, *trial, verdict.replicas, *rates, caution)

    def _unfinished(self, frames: int, errors: int) -> Estimate:
        """With no rate to rest on it, the work is all that was done."""
        decodes = frames + sum(job.decodes for job in self.jobs.values())
        seconds = self._trial_seconds + sum(job.cpu_seconds for job in self.jobs.values())
        replicas = self._verdict.replicas if self._verdict else None
        stage = "during its pilot" if replicas is None else "before its second replica was done"
        caution = _LATE.format(f"{stage} and has no estimate") * (self.reason == "max_seconds")
        return Estimate(decodes, seconds, frames, errors, replicas, caution=caution)

    @property
    def wer(self) -> float | None:
        """One replica gives no interval, and so no estimate."""
        verdict = self._verdict
        return verdict.wer if verdict and (verdict.stop or verdict.replicas > 1) else None

    @property
    def replicas_wanted(self) -> int:
        return self._wanted - 1

    def seems_above(self, wer: float) -> bool:
        return (self.wer or 0) > wer

    @property
    def errors_ahead(self) -> float:
        return 0

    @property
    def extra_patience(self) -> float:
        """Any slice can be the first on its worker to need one of the estimator's kernels."""
        return COMPILE_SECONDS + 2 * self._longest_slice

    @property
    def seconds_given(self) -> float:
        return self.seconds_seen + sum(each.max_seconds for each in self._slices.values())

    def _per_replica(self, total: float, of_pilot: float) -> float:
        return (total - of_pilot) / (self._done - 1)

    @property
    def _replica_seconds(self) -> float:
        """Until one is done, all that `max_seconds` allows, so that the first runs alone."""
        if self._done < 2:
            return self.rule.max_seconds or 0
        return self._per_replica(self._seconds, self.jobs[PILOT].cpu_seconds)

    @property
    def _seconds_allowed(self) -> float:
        """By `max_seconds`, for the jobs after those that are done in order."""
        return (self.rule.max_seconds or math.inf) - self._trial_seconds - self._seconds

    def _seconds_on(self, numbers: range) -> float:
        return sum(self.jobs[number].cpu_seconds for number in numbers if number in self.jobs)

    @property
    def seconds_left(self) -> float | None:
        if self._done < 2:
            return None
        ahead = range(self._done, self._wanted)
        needed = len(ahead) * self._replica_seconds
        return max(0, min(needed, self._seconds_allowed) - self._seconds_on(ahead))

    def issue(self, pace: Pace, may_run_ahead: bool = True) -> Slice | None:
        """The next slice of the earliest job that is likely to be needed and is with no worker."""
        if self.reason:
            return None
        allowed = self._seconds_allowed
        for number in range(self._done, min([self._wanted, *self._tracebacks])):
            job, running = self.jobs.get(number), self._slices.get(number)
            if allowed <= 0:
                break
            if not running and not (job and job.done):
                plan = None if number == PILOT else self.jobs[PILOT].record
                seconds = pace.within(self.rule.max_seconds or math.inf).longest
                self._slices[number] = Slice(number, plan, job.record if job else None, seconds)
                return self._slices[number]
            # Replicas that are left half done add nothing, so each is allowed for whole.
            allowed -= job.cpu_seconds if job and job.done else self._replica_seconds
        return None

    def awaits(self, shard: Shard | Slice) -> bool:
        return self._slices.get(shard[0]) is shard

    def record(self, shard: Any, result: ShardResult) -> None:
        if not self.awaits(shard):
            return
        del self._slices[shard.job]
        if result.job is None:
            self._tracebacks[shard.job] = result.traceback or ""
        else:
            before = self.jobs.get(shard.job) or Job({}, False, 0, 0.0)
            # Ray's arrays are views of its small object store.
            self.jobs[shard.job] = replace(
                result.job,
                record=copied(result.job.record),
                cpu_seconds=before.cpu_seconds + result.cpu_seconds,
            )
            self.frames_seen += result.job.decodes - before.decodes
            self.seconds_seen += result.cpu_seconds
            self._longest_slice = max(self._longest_slice, result.cpu_seconds)
        self._take_stock()

    def _limit(self) -> str | None:
        """Why no more jobs can follow those that are done in order."""
        if self._done >= self._most_jobs:
            return self._limits.jobs_reason
        if self._done in self._tracebacks:
            return "failed"
        is_late = self._seconds_on(range(self._done, self._done + 1)) >= self._seconds_allowed
        return "max_seconds" if is_late else None

    def _take_stock(self) -> None:
        while self._done < self._most_jobs and (job := self.jobs.get(self._done)) and job.done:
            self._done += 1
            self._decodes += job.decodes
            self._seconds += job.cpu_seconds
        judged, limit = self._verdict.replicas + 1 if self._verdict else 0, self._limit()
        if self._done > judged and (
            limit or self._done >= min(self._wanted, judged * (1 + _GROWTH))
        ):
            self._judge()
        if reason := (self._verdict and self._verdict.stop) or limit:
            self.traceback = self._tracebacks[self._done] if reason == "failed" else None
            self.close(reason)

    def _judge(self) -> None:
        plan, *replicas = (self.jobs[number].record for number in range(self._done))
        limits = self._limits
        self._verdict = conclude(plan, replicas, limits.precision, limits.max_decodes)
        wanted, left = self._verdict.wanted + 1, limits.max_decodes - self._decodes
        if replicas:
            each = max(1, self._per_replica(self._decodes, self.jobs[PILOT].decodes))
            wanted = min(wanted, self._done + math.ceil(left / each))
        elif left <= 0:
            wanted = 0
        self._wanted = min(max(wanted, self._done + 1), self._most_jobs)

    def close(self, reason: str) -> None:
        super().close(reason)
        self._slices.clear()
