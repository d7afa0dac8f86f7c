"""The shards that are out with workers, and when each is to be given out again."""

import heapq
import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass

from ..workers.counts import Shard, Slice

_LOST = -math.inf


@dataclass(eq=False)
class Assignment:
    point: int
    shard: Shard | Slice
    patience: float
    crashes: int = 0
    deadline: float = math.inf


class Deadlines:
    def __init__(self) -> None:
        self._heap: list[tuple[float, int, Assignment]] = []
        self._serial = itertools.count()

    def watch(self, assignment: Assignment, deadline: float) -> None:
        assignment.deadline = deadline
        heapq.heappush(self._heap, (deadline, next(self._serial), assignment))

    def lose(self, assignment: Assignment) -> None:
        self.watch(assignment, _LOST)

    def overdue(self, now: float, is_awaited: Callable[[Assignment], bool]) -> Assignment | None:
        """A shard that was lost or is late. A late one gets twice as long the next time."""
        while self._heap and self._heap[0][0] <= now:
            deadline, _, assignment = heapq.heappop(self._heap)
            if deadline == assignment.deadline and is_awaited(assignment):
                if deadline != _LOST:
                    assignment.patience *= 2
                return assignment
        return None
