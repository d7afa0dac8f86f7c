"""Keeps Ray's workers supplied with the planner's shards."""

import queue
import time
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from typing import Any

import ray
from ray import exceptions

from ..codes.kernels.sources import source_digest
from ..workers.counts import ShardResult
from ..workers.point import Point
from .errors import RunError
from .planner import Assignment, Planner

_POLL_SECONDS = 0.2
_SURVEY_SECONDS = 2
# With more work than this left for each core, queue extra shards to show the autoscaler demand.
_BACKLOG_SECONDS = 30


def _remote_function() -> Any:
    # A nested function travels by value, so it runs even on a node with another wersim or none.
    def shard(
        expected: str, identity: str, holder: list, limits: tuple
    ) -> "ShardResult | tuple[str, str]":
        import ray

        try:
            from ..codes.kernels.sources import source_digest
            from ..workers.task import simulate

            if source_digest() == expected:
                return simulate(identity, lambda: ray.get(holder[0]), limits)
            problem = "runs other wersim code than the driver"
        except ImportError as error:
            problem = f"cannot import wersim ({error})"
        return ray.get_runtime_context().get_node_id(), problem

    return ray.remote(num_cpus=1, max_retries=0)(shard)


class Driver:
    def __init__(
        self,
        points: Sequence[Point],
        planner: Planner,
        max_workers: int | None,
        warn: Callable[[str], None],
    ) -> None:
        self.workers = 0
        """How many cores the sweep can use now."""
        self._points = points
        self._planner = planner
        self._max_workers = max_workers
        self._warn = warn
        self._function = self._task = _remote_function()
        self._stored: dict[int, ray.ObjectRef] = {}
        self._released = 0
        self._running: dict[Future, tuple[Assignment, ray.ObjectRef]] = {}
        self._done: queue.SimpleQueue[Future] = queue.SimpleQueue()
        self._excluded: dict[str, str] = {}
        self._capacity = 0
        self._next_survey = 0.0
        self._warned_of_no_cores = False

    def advance(self) -> None:
        """Give idle workers shards, then take in the results that arrive within a moment."""
        if time.monotonic() >= self._next_survey:
            self._survey()
        self._fill()
        try:
            future = self._done.get(timeout=_POLL_SECONDS)
        except queue.Empty:
            return
        self._collect(future)
        while not self._done.empty():
            self._collect(self._done.get())
        self._fill()
        for point in self._planner.settled[self._released :]:
            self._stored.pop(point, None)
        self._released = len(self._planner.settled)

    def close(self) -> None:
        """Withdraw the shards still out, as the session may outlive the sweep."""
        for _, reference in self._running.values():
            ray.cancel(reference)

    def _survey(self) -> None:
        """Count the cores of the nodes that are alive now."""
        self._next_survey = time.monotonic() + _SURVEY_SECONDS
        try:
            nodes = {node["NodeID"]: node for node in ray.nodes() if node["Alive"]}
        except exceptions.RayError as error:
            raise RunError(f"lost Ray's head node ({error}); run again to continue") from None
        cores = sum(
            int(node["Resources"].get("CPU", 0))
            for name, node in nodes.items()
            if name not in self._excluded
        )
        if not cores and (refused := [self._excluded[n] for n in nodes if n in self._excluded]):
            raise RunError(f"no node can work: {refused[0]}; install the same wersim everywhere")
        if not cores and not self._warned_of_no_cores:
            self._warned_of_no_cores = True
            self._warn("the cluster has no cores yet; waiting for a node to join")
        backlog = sum(self._planner.seconds_left().values())
        wanted = max(1, 2 * cores if backlog > _BACKLOG_SECONDS * cores else cores)
        self.workers = min(cores, self._max_workers or cores)
        self._capacity = min(wanted, self._max_workers or wanted)

    def _fill(self) -> None:
        while len(self._running) < self._capacity and (
            assignment := self._planner.next(time.monotonic())
        ):
            point = self._points[assignment.point]
            if assignment.point not in self._stored:
                self._stored[assignment.point] = ray.put(point)
            # Inside a list, Ray leaves the point in the store until the worker asks for it.
            holder = [self._stored[assignment.point]]
            reference = self._task.remote(
                source_digest(), point.identity, holder, tuple(assignment.shard)
            )
            future = reference.future()
            self._running[future] = assignment, reference
            future.add_done_callback(self._done.put)

    def _collect(self, future: Future) -> None:
        assignment, _ = self._running.pop(future)
        try:
            outcome = future.result()
        except exceptions.NodeDiedError:
            self._planner.lose(assignment)
        except exceptions.RayError as error:
            self._planner.lose(assignment, crash=str(error))
        else:
            if isinstance(outcome, ShardResult):
                self._planner.record(assignment, outcome)
            else:
                self._exclude(*outcome)
                self._planner.lose(assignment)

    def _exclude(self, node: str, problem: str) -> None:
        if node in self._excluded:
            return
        host = next(each["NodeManagerAddress"] for each in ray.nodes() if each["NodeID"] == node)
        self._excluded[node] = f"node {node[:8]} at {host} {problem}"
        self._warn(f"{self._excluded[node]}; it gets no work")
        selector = {"ray.io/node-id": f"!in({','.join(self._excluded)})"}
        self._task = self._function.options(label_selector=selector)
        self._survey()
