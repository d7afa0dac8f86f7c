"""Drives the real planner against made-up points, workers and a made-up clock."""

import heapq
import itertools
from collections import deque
from dataclasses import dataclass
from weakref import WeakValueDictionary

import numpy as np

from wersim.cluster.ledger import Ledger
from wersim.cluster.planner import Planner
from wersim.cluster.stopping import Prefix, StopRule
from wersim.workers.counts import Counts, ShardResult

# The driver's CPU seconds for a shard, from `benchmarks/driver.py shards`.
SHARD_COST = 0.002
_TRANSIT_SECONDS = 0.005


@dataclass
class FakePoint:
    """Every wrong frame has 1 + frame % 3 bit errors."""

    wrong: np.ndarray
    speed: float
    raises_at: float = np.inf

    @classmethod
    def random(cls, wer, speed, seed, errors=3000):
        return cls(np.cumsum(np.random.default_rng(seed).geometric(wer, errors)) - 1, speed)

    def run(self, shard, pace=1.0):
        stop = min(shard.stop, shard.start + max(1, int(shard.max_seconds * self.speed * pace)))
        first = self.wrong.searchsorted(shard.start)
        if first + shard.max_errors <= len(self.wrong):
            stop = min(stop, int(self.wrong[first + shard.max_errors - 1]) + 1)
        traceback = "boom" if shard.start <= self.raises_at < stop else None
        stop = self.raises_at if traceback else stop
        wrong = self.wrong[first : self.wrong.searchsorted(stop)]
        rows = np.zeros((len(wrong), len(Counts())), np.int64)
        if len(wrong):
            rows[:, 0], rows[:, 1] = wrong - shard.start + 1, 1 + np.arange(len(wrong))
            rows[:, 2] = np.cumsum(1 + wrong % 3)
        totals = Counts(stop - shard.start, len(wrong), int(rows[-1, 2]) if len(wrong) else 0)
        return ShardResult(totals, rows, totals.frames / self.speed / pace, traceback)

    def one_by_one(self, rule):
        """Frames, word errors, bit errors and the stop reason of a plain sequential run."""
        end = min(rule.max_frames, self.raises_at)
        wrong = self.wrong[self.wrong < end][: rule.errors]
        if len(wrong) == rule.errors:
            end, reason = int(wrong[-1]) + 1, "errors"
        else:
            reason = "max_frames" if end == rule.max_frames else "failed"
        return end, len(wrong), int((1 + wrong % 3).sum()), reason


def plan(rules, curves=None, prefixes=None):
    prefixes = prefixes or [Prefix()] * len(rules)
    ledgers = [Ledger(rule, prefix) for rule, prefix in zip(rules, prefixes, strict=True)]
    return Planner(ledgers, curves or [[index] for index in range(len(rules))])


class SimulatedCluster:
    """One driver, which does a thing at a time as `Driver.advance` does, and Ray's queue.

    Every shard costs the driver `cost` seconds, half to send and half to take in.
    """

    def __init__(self, planner, points, paces, stalls=lambda worker: 0, cost=SHARD_COST):
        self.planner, self.points, self.paces = planner, points, paces
        self.stalls, self.cost = stalls, cost
        self.now, self.shards, self.repeats, self.worked = 0.0, 0, 0, 0.0
        self._idle, self._queued = deque(range(len(paces))), deque()
        self._running, self._done, self._sent = [], deque(), WeakValueDictionary()
        self._out, self._capacity, self._next_survey = 0, 0, 0.0
        self._serial = itertools.count()

    @property
    def counted(self):
        """The CPU seconds behind the counts, which is what an interrupt would keep."""
        kept = (ledger for ledger in self.planner.ledgers if ledger.reason != "min_wer")
        return sum(ledger.prefix.cpu_seconds for ledger in kept)

    @property
    def share(self):
        """Of all worker time, idle time included, the part that went into counted frames."""
        return self.counted / (self.now * len(self.paces))

    @property
    def load(self):
        return self.shards * self.cost / self.now

    def run(self, until=np.inf):
        while not self.planner.finished and self.now < until:
            if self.now >= self._next_survey:
                self._next_survey = self.now + 2
                self._capacity = self.planner.fit_to(len(self.paces))
            began = self.now
            while self._out < self._capacity and self.now < began + 0.2 and self._send():
                pass
            if self.now == began and not self._done:
                self._pass_to(min(self._running[0][0], self.now + 0.2))
            while self._done:
                self._pass_to(self.now + self.cost / 2)
                self._out -= 1
                self.planner.record(*self._done.popleft())
        return self

    def _send(self):
        if assignment := self.planner.next(self.now):
            self._pass_to(self.now + self.cost / 2)
            self.shards, self._out = self.shards + 1, self._out + 1
            self.repeats += id(assignment) in self._sent
            self._sent[id(assignment)] = assignment
            self._queued.append(assignment)
            self._start(self.now)
        return assignment

    def _start(self, now):
        if self._idle and self._queued:
            worker, assignment = self._idle.popleft(), self._queued.popleft()
            result = self.points[assignment.point].run(assignment.shard, self.paces[worker])
            due = now + result.cpu_seconds + _TRANSIT_SECONDS + self.stalls(worker)
            heapq.heappush(self._running, (due, next(self._serial), worker, assignment, result))

    def _pass_to(self, now):
        while self._running and self._running[0][0] <= now:
            due, _, worker, assignment, result = heapq.heappop(self._running)
            self.worked += result.cpu_seconds
            self._done.append((assignment, result))
            self._idle.append(worker)
            self._start(due)
        self.now = now


def uneven_cluster(workers, min_wer=None, scale=1.0, seed=1, cost=SHARD_COST):
    """Four curves, which take about five minutes times `scale`, however many workers there are.

    The workers' speeds differ eightfold, and each stalls for 30 s about once in 5,000 s.
    """
    rng = np.random.default_rng(seed)
    rates = np.geomspace(0.1, 1e-7 if min_wer is None else 1e-9, 13 if min_wer is None else 17)
    speeds = np.array([1e4, 2e4, 3e4, 1e5]) * 1000 / (workers * scale)
    points = [FakePoint.random(wer, speed, rng) for speed in speeds for wer in rates]
    curves = np.arange(len(points)).reshape(len(speeds), -1).tolist()
    planner = plan([StopRule(100, 10**15, min_wer)] * len(points), curves)
    paces = np.exp(rng.uniform(np.log(0.25), np.log(2), workers))
    next_stall = rng.exponential(5000, workers)

    def stalls(worker):
        if cluster.now < next_stall[worker]:
            return 0
        next_stall[worker] = cluster.now + rng.exponential(5000)
        return 30

    cluster = SimulatedCluster(planner, points, paces, stalls, cost)
    return cluster
