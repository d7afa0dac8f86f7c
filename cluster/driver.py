"""Keeps Ray's workers supplied with the planner's shards."""

import queue
import time
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from typing import Any, NamedTuple

import ray
from ray import exceptions

from ..codes.kernels.sources import source_digest
from ..workers.counts import SPLITTING, ShardResult
from ..workers.point import Point
from .memory import MemoryKill
from .nodes import Nodes
from .planner import Assignment, Planner

_POLL_SECONDS = 0.2
_SURVEY_SECONDS = 2
# A survey reads every node and point, so with thousands it is held to this share of the time.
_SURVEY_SHARE = 0.02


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
                if limits[-1] != SPLITTING:
                    return simulate(identity, lambda: ray.get(holder[0]), limits)
                from ..workers.estimation.slices import run_slice

                return simulate(identity, lambda: ray.get(holder[0]), limits, run_slice)
            problem = "runs other wersim code than the driver"
        except ImportError as error:
            problem = f"cannot import wersim ({error})"
        return ray.get_runtime_context().get_node_id(), problem

    return ray.remote(num_cpus=1, max_retries=0)(shard)


class _Task(NamedTuple):
    assignment: Assignment
    reference: ray.ObjectRef
    avoided: frozenset[str]
    """The nodes that Ray may not give it to."""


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
        self._warnings: set[str] = set()
        self._nodes = Nodes(warn)
        self._function = self._placed_function = _remote_function()
        self._stored: dict[int, ray.ObjectRef] = {}
        self._released = 0
        self._running: dict[Future, _Task] = {}
        self._done: queue.SimpleQueue[Future] = queue.SimpleQueue()
        self._capacity = 0
        self._next_survey = 0.0

    def advance(self) -> None:
        """Give idle workers shards, then take in the results that arrive within a moment."""
        has_more = self._fill()
        try:
            future = self._done.get(timeout=0 if has_more else _POLL_SECONDS)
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
        for task in self._running.values():
            ray.cancel(task.reference)

    def _survey(self) -> None:
        """Fit the number of shards out, and where they may go, to the nodes as they are now."""
        began, nodes = time.thread_time(), self._nodes
        avoided, capable = nodes.avoided, nodes.capable
        nodes.survey()
        if nodes.avoided != avoided:
            selector = {"ray.io/node-id": f"!in({','.join(nodes.avoided)})"}
            self._placed_function = (
                self._function.options(label_selector=selector) if nodes.avoided else self._function
            )
        if nodes.capable and nodes.capable != capable:
            for task in self._running.values():
                if nodes.capable <= task.avoided:  # It would wait for nodes that are gone.
                    ray.cancel(task.reference)
        self.workers = min(nodes.cores, self._max_workers or nodes.cores)
        wanted = self._planner.fit_to(self.workers)
        # One task on an empty cluster asks the autoscaler for a node.
        wanted = self.workers if nodes.is_short_of_memory else max(1, wanted)
        self._capacity = min(wanted, self._max_workers or wanted)
        pause = max(_SURVEY_SECONDS, (time.thread_time() - began) / _SURVEY_SHARE)
        self._next_survey = time.monotonic() + pause

    def _fill(self) -> bool:
        """Returns whether it stopped early, to let results, checkpoints and Ctrl-C through."""
        if time.monotonic() >= self._next_survey:
            self._survey()
        deadline = time.monotonic() + _POLL_SECONDS
        while len(self._running) < self._capacity and (
            assignment := self._planner.next(time.monotonic())
        ):
            self._send(assignment)
            if time.monotonic() >= deadline:
                return True
        return False

    def _send(self, assignment: Assignment) -> None:
        point = self._points[assignment.point]
        if assignment.point not in self._stored:
            self._stored[assignment.point] = ray.put(point)
        # Inside a list, Ray leaves the point in the store until the worker asks for it.
        holder = [self._stored[assignment.point]]
        reference = self._placed_function.remote(
            source_digest(), point.identity, holder, tuple(assignment.shard)
        )
        future = reference.future()
        self._running[future] = _Task(assignment, reference, self._nodes.avoided)
        future.add_done_callback(self._done.put)

    def _collect(self, future: Future) -> None:
        assignment = self._running.pop(future).assignment
        try:
            outcome = future.result()
        except (exceptions.NodeDiedError, exceptions.TaskCancelledError):
            self._planner.lose(assignment)
        except exceptions.OutOfMemoryError as error:
            kill = MemoryKill.from_report(str(error))
            self._nodes.rest(kill)
            self._next_survey = 0
            self._planner.lose(assignment, kill.accusation if kill.shard_is_to_blame else None)
        except exceptions.RayError as error:
            self._planner.lose(assignment, crash=str(error))
        else:
            if isinstance(outcome, ShardResult):
                self._record(assignment, outcome)
            else:
                self._nodes.exclude(*outcome)
                self._next_survey = 0
                self._planner.lose(assignment)

    def _record(self, assignment: Assignment, result: ShardResult) -> None:
        if result.warning and result.warning not in self._warnings:
            self._warnings.add(result.warning)
            self._warn(result.warning)
        self._planner.record(assignment, result)
