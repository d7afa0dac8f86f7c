"""Which of Ray's nodes can take shards, and how many."""

import time
from collections.abc import Callable

import ray
from ray import exceptions

from .errors import RunError
from .memory import ANY_NODE, MemoryKill, Rest


class Nodes:
    def __init__(self, warn: Callable[[str], None]) -> None:
        self.cores = 0
        """How many can be used, as of the last survey."""
        self.capable: set[str] = set()
        """The nodes with cores and the right wersim, resting or not."""
        self.avoided: frozenset[str] = frozenset()
        """The nodes that get no new shards."""
        self.is_short_of_memory = False
        self._warn = warn
        self._hosts: dict[str, str] = {}
        self._excluded: dict[str, str] = {}
        self._rests: dict[str, Rest] = {}
        self._explained: set[str] = set()
        self._warned_of_no_cores = False

    def survey(self) -> None:
        offered, now = self._offered_cores(), time.monotonic()
        fit = {node: cores for node, cores in offered.items() if node not in self._excluded}
        if not any(fit.values()):
            self._report_no_cores([self._excluded[node] for node in offered if node not in fit])
        for node in [node for node, rest in self._rests.items() if rest.is_forgotten(now)]:
            del self._rests[node]
            self._explained.discard(node)
        usable = {node: self._usable(node, cores, now) for node, cores in fit.items()}
        self.cores = sum(usable.values())
        self.capable = {node for node, cores in fit.items() if cores}
        self.avoided = frozenset(self._excluded).union(n for n in self.capable if not usable[n])
        self.is_short_of_memory = usable != fit

    def exclude(self, node: str, problem: str) -> None:
        """For good, from the next survey on."""
        if node not in self._excluded:
            if node not in self._hosts:
                self._offered_cores()
            self._excluded[node] = f"node {node[:8]} at {self._hosts[node]} {problem}"
            self._warn(f"{self._excluded[node]}; it gets no work")

    def rest(self, kill: MemoryKill) -> None:
        """For a while, from the next survey on."""
        self._rests.setdefault(kill.node, Rest()).after(kill, time.monotonic())
        if kill.node not in self._explained and not kill.shard_is_to_blame:
            self._explained.add(kill.node)
            self._warn(kill.explanation)

    def _offered_cores(self) -> dict[str, int]:
        try:
            nodes = ray.nodes()
        except exceptions.RayError as error:
            raise RunError(f"lost Ray's head node ({error}); run again to continue") from None
        self._hosts = {node["NodeID"]: node["NodeManagerAddress"] for node in nodes}
        alive = (node for node in nodes if node["Alive"])
        return {node["NodeID"]: int(node["Resources"].get("CPU", 0)) for node in alive}

    def _usable(self, node: str, cores: int, now: float) -> int:
        rest = self._rests.get(node) or self._rests.get(ANY_NODE)
        return rest.usable(cores, now) if rest else cores

    def _report_no_cores(self, refusals: list[str]) -> None:
        if refusals:
            raise RunError(f"no node can work: {refusals[0]}; install the same wersim everywhere")
        if not self._warned_of_no_cores:
            self._warned_of_no_cores = True
            self._warn("the cluster has no cores yet; waiting for a node to join")
