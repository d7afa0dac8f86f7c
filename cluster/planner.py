"""Decides which shard runs next. A pure state machine: results and the time in, shards out."""

import heapq
import itertools
import math
from collections.abc import Iterable, Sequence

from ..workers.counts import ShardResult
from .deadlines import Assignment, Deadlines
from .ledger import Ledger
from .pace import Pace
from .twins import Twins

# Points take turns of this many CPU seconds, so that a worker keeps its point for a few shards.
# A grown shard is a turn by itself, and long enough to be worth preparing its point for.
_TURN_SECONDS = 5
_CRASHES_ALLOWED = 4
# With more work than this left for each core, queue extra shards to show the autoscaler demand.
_BACKLOG_SECONDS = 30
_BACKLOG_SHARDS = 6
# Counts wait for the frames in the queue, so a long one adds to what an interrupt loses.
_LONGEST_QUEUE = 1000
# Results take 112 bytes an error. Once this many errors are ahead of the counts, points that
# have more than a few of them wait.
_ERRORS_AHEAD = 10_000_000
_FEW_ERRORS = 1000


class Planner:
    def __init__(
        self,
        ledgers: Sequence[Ledger],
        curves: Sequence[Sequence[int]],
        identities: Sequence[str] = (),
        held: Iterable[int] = (),
    ) -> None:
        """Each of `curves` lists its points from the noisiest to the cleanest.

        Points with one identity share their work. A `held` point is not final until its `release`.
        """
        self.ledgers = list(ledgers)
        self._twins = Twins(self.ledgers, identities)
        self._held = set(held)
        self.ended: list[int] = []
        """Held points that have met their rule, for whoever holds them to take away."""
        self.settled: list[int] = []
        """The points whose result is final, in the order they became so."""
        self._is_settled = [False] * len(ledgers)
        self._rank = {point: rank for curve in curves for rank, point in enumerate(curve)}
        # Links exist only where `min_wer` lets a point skip the next.
        self._cleaner = {
            noisier: cleaner
            for curve in curves
            if any(ledgers[point].rule.min_wer for point in curve)
            for noisier, cleaner in itertools.pairwise(curve)
        }
        self._noisier = {cleaner: noisier for noisier, cleaner in self._cleaner.items()}
        self._offers: list[tuple[tuple[int, ...], int]] = []
        self._priorities: dict[int, tuple[int, ...]] = {}
        self._deadlines = Deadlines()
        self._cores = self._shards_out = 0
        self._errors_ahead: dict[int, int] = {}
        self._all_errors_ahead = 0
        for curve in curves:
            for point in curve:
                self._update(point)

    @property
    def finished(self) -> bool:
        return len(self.settled) == len(self.ledgers)

    def add(self, ledger: Ledger, identity: str) -> None:
        """Append a held point."""
        point = len(self.ledgers)
        self._is_settled.append(False)
        self._rank[point] = 0
        self._held.add(point)
        self.ledgers.append(ledger)
        self._twins.add(point, identity)
        self.reopen(point, ledger)

    def reopen(self, point: int, ledger: Ledger) -> None:
        """Take a held point further, under another rule."""
        self.ledgers[point] = ledger
        self._twins.catch_up(point)
        self._update(point)

    def release(self, point: int) -> None:
        self._held.remove(point)
        self._update(point)

    def is_settled(self, point: int) -> bool:
        return self._is_settled[point]

    def may_be_skipped(self, point: int) -> bool:
        return point in self._noisier and not self._is_settled[self._noisier[point]]

    def seconds_left(self) -> dict[int, float]:
        """The expected CPU time left, for each running point that is sure to be needed."""
        return {
            point: seconds
            for point, ledger in enumerate(self.ledgers)
            if not ledger.reason
            and not self.may_be_skipped(point)
            and not self._twins.waits(point)
            and (seconds := ledger.seconds_left) is not None
        }

    def fit_to(self, cores: int) -> int:
        """Returns how many shards to keep out. None queues near the end, which it would delay."""
        self._cores = cores
        ample = max(_BACKLOG_SECONDS, _BACKLOG_SHARDS * Pace.among(cores).seconds)
        has_backlog = sum(self.seconds_left().values()) > ample * cores
        return cores + (min(cores, _LONGEST_QUEUE) if has_backlog else 0)

    def next(self, now: float) -> Assignment | None:
        """Work for an idle worker. The caller answers each with `record` or `lose`."""
        assignment = self._deadlines.overdue(now, self._is_awaited) or self._new()
        if assignment:
            self._shards_out += 1
            self._deadlines.watch(assignment, now + assignment.patience)
        return assignment

    def record(self, assignment: Assignment, result: ShardResult) -> None:
        self._shards_out -= 1
        ledger = self.ledgers[assignment.point]
        ledger.record(assignment.shard, result)
        self.ledgers[assignment.point] = ledger.successor()
        self._update(assignment.point)

    def lose(self, assignment: Assignment, crash: str | None = None) -> None:
        """The worker gave no result. `crash` describes its death, if the shard may be to blame."""
        assignment.crashes += crash is not None
        if crash is not None and assignment.crashes > _CRASHES_ALLOWED:
            message = f"{assignment.crashes} workers died on the same frames. The last: {crash}"
            self.record(assignment, ShardResult.failed(message))
        else:
            self._shards_out -= 1
            self._deadlines.lose(assignment)

    def _is_awaited(self, assignment: Assignment) -> bool:
        return self.ledgers[assignment.point].awaits(assignment.shard)

    def _new(self) -> Assignment | None:
        pace = Pace.among(self._shards_out)
        has_room = self._all_errors_ahead < _ERRORS_AHEAD
        while self._offers:
            priority, point = heapq.heappop(self._offers)
            if self._priorities.get(point) != priority:
                continue
            del self._priorities[point]
            ledger = self.ledgers[point]
            if shard := ledger.issue(pace, has_room or ledger.errors_ahead < _FEW_ERRORS):
                self._count_errors_ahead(point)
                self._offer(point)
                patience = pace.patience(is_queued=self._shards_out >= self._cores)
                return Assignment(point, shard, patience + ledger.extra_patience)
        return None

    def _count_errors_ahead(self, point: int) -> None:
        errors = round(self.ledgers[point].errors_ahead)
        self._all_errors_ahead += errors - self._errors_ahead.get(point, 0)
        self._errors_ahead[point] = errors

    def _offer(self, point: int) -> None:
        ledger, rank = self.ledgers[point], self._rank[point]
        if self._twins.waits(point):
            self._priorities.pop(point, None)
            return
        turn = math.ceil(ledger.seconds_given / _TURN_SECONDS)
        if not self.may_be_skipped(point):
            priority = (0, turn, rank)
        else:
            # Workers with nothing else to do start on a point that will probably be needed.
            before = self.ledgers[self._noisier[point]]
            if not before.seems_above(before.rule.min_wer or 0):
                self._priorities.pop(point, None)
                return
            priority = (1, rank, turn)
        if not ledger.reason and self._priorities.get(point) != priority:
            self._priorities[point] = priority
            heapq.heappush(self._offers, (priority, point))

    def _update(self, point: int) -> None:
        changed = [point]
        while changed:
            self._settle(changed.pop(), changed)

    def _settle(self, point: int, changed: list[int]) -> None:
        """Settle the point and the cleaner ones after it, as far as their results are known."""
        while not self._is_settled[point]:
            ledger, cleaner = self.ledgers[point], self._cleaner.get(point)
            self._count_errors_ahead(point)
            if ledger.reason:
                changed += self._twins.hand_over(point)
                if point in self._held:
                    self.ended.append(point)
                    return
            if not ledger.reason or self.may_be_skipped(point):
                self._offer(point)
                if cleaner is not None:
                    self._offer(cleaner)
                return
            self._is_settled[point] = True
            self.settled.append(point)
            if cleaner is None:
                return
            if _skips_cleaner(ledger):
                self.ledgers[cleaner].close("min_wer")
            point = cleaner


def _skips_cleaner(ledger: Ledger) -> bool:
    if ledger.reason in ("min_wer", "failed") or ledger.wer is None:
        return ledger.reason == "min_wer"
    return ledger.wer < (ledger.rule.min_wer or 0)
