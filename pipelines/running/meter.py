"""Measures a running sweep's progress."""

import math
import os
import time
from collections import deque

from ...cluster.planner import Planner
from ...codes.kernels.jit import being_compiled
from ..config.sweep import Sweep
from ..tracking.progress import Progress, process_name

_WINDOW_SECONDS = 30


class Meter:
    def __init__(self, sweep: Sweep, planner: Planner) -> None:
        self.workers = 0
        self._sweep = sweep
        self._planner = planner
        self._began = time.time()
        self._driver = process_name(os.getpid())
        self._samples: deque[tuple[float, int, float]] = deque()

    def is_compiling(self) -> bool:
        """Whether a worker on this machine is compiling for a point that is not done."""
        names = being_compiled(since=self._began)
        return bool(names) and any(
            point.identity in names and not self._planner.is_settled(index)
            for index, point in enumerate(self._sweep.points)
        )

    def _rates(self) -> tuple[float, float]:
        """Frames and CPU seconds in a second. On a busy machine a worker has less than a core."""
        now, samples, ledgers = time.monotonic(), self._samples, self._planner.ledgers
        frames = sum(ledger.frames_seen for ledger in ledgers)
        seconds = sum(ledger.seconds_seen for ledger in ledgers)
        if len(samples) == 1 and samples[0][1] == frames:
            samples.clear()  # The time that Ray and the compiler take says nothing of the rate.
        samples.append((now, frames, seconds))
        while len(samples) > 2 and samples[1][0] < now - _WINDOW_SECONDS:
            samples.popleft()
        then, frames_then, seconds_then = samples[0]
        span = max(now - then, 1e-3)
        is_measured = span > _WINDOW_SECONDS / 3 and seconds > seconds_then
        cores = (seconds - seconds_then) / span if is_measured else self.workers
        return (frames - frames_then) / span, min(cores, self.workers)

    def read(self, is_over: bool = False) -> Progress:
        planner, state = self._planner, "stopped" if is_over else "running"
        if is_over and planner.finished:
            has_failed = any(ledger.reason == "failed" for ledger in planner.ledgers)
            state = "failed" if has_failed else "finished"
        # What was done ahead on a point that was then skipped is no part of the results.
        # Points with one identity share their work, so only the longest counts.
        longest: dict[tuple[str, bool], tuple[int, float]] = {}
        for point, ledger in zip(self._sweep.points, planner.ledgers, strict=True):
            if ledger.reason == "min_wer":
                continue
            spent = {False: (ledger.prefix.counts.frames, ledger.prefix.cpu_seconds)}
            if jobs := ledger.jobs.values():
                spent[True] = sum(job.decodes for job in jobs), sum(job.cpu_seconds for job in jobs)
            for is_of_jobs, work in spent.items():
                key = point.identity, is_of_jobs
                longest[key] = max(work, longest.get(key, work))
        kept = longest.values()
        left, unsettled = planner.seconds_left(), len(planner.ledgers) - len(planner.settled)
        rate, cores = self._rates()
        seconds = sum(left.values()) / (cores or 1)
        is_known = not unsettled or (left and self.workers and math.isfinite(seconds))
        return Progress(
            state, time.time(), len(planner.settled), len(planner.ledgers),
            frames=sum(frames for frames, _ in kept),
            cpu_seconds=sum(seconds for _, seconds in kept),
            workers=self.workers,
            frames_per_second=rate,
            seconds_left=seconds if is_known else None,
            has_unmeasured=len(left) < unsettled,
            is_compiling=not is_over and self.is_compiling(),
            driver=self._driver,
        )  # fmt: skip
