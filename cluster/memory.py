"""Ray kills workers on a node that is short of memory. Reads its report, and rests the node."""

import math
import re
from dataclasses import dataclass

ANY_NODE = ""
"""Stands for the node if a report does not name it."""

_GB = 1 << 30
# Python, Numba and a compilation take up to this much, whatever the point.
_PLAIN_WORKER_GB = 0.5
_FIRST_REST_SECONDS = 1.0
_LONGEST_REST_SECONDS = 30.0
# After a rest, the cores in use on the node double this often.
_RECOVERY_SECONDS = 30.0


@dataclass(frozen=True)
class MemoryKill:
    """Sizes are in GB. Those that the report lacks are NaN, and then no shard is blamed."""

    node: str
    host: str
    used: float
    allowed: float
    workers: tuple[float, ...]
    """What each worker that was running a shard on the node held."""

    @classmethod
    def from_report(cls, report: str) -> "MemoryKill":
        node = re.search(r"IP: ([^,]+), ID: (\w+)", report)
        sizes = re.search(r"usage (\d+)B exceeded threshold of (\d+)B", report)
        used, allowed = (int(size) / _GB for size in sizes.groups()) if sizes else [math.nan] * 2
        workers = re.findall(r"task name=[\w.<>]*shard,[^\n]*?memory used=([\d.]+)GB", report)
        host, name = node.groups() if node else ("a node", ANY_NODE)
        return cls(name, host, used, allowed, tuple(map(float, workers)))

    @property
    def shard_is_to_blame(self) -> bool:
        """It ran alone, and was too large for an empty node or outgrew a fair part of this one."""
        if len(self.workers) != 1 or (own := self.workers[0]) <= _PLAIN_WORKER_GB:
            return False
        return own >= self.allowed or (own >= self.allowed / 4 and self.used - own < self.allowed)

    @property
    def accusation(self) -> str:
        return (
            f"Ray killed it for lack of memory. It held {sum(self.workers):.1f} GB, and the "
            f"processes on {self.host} may use {self.allowed:.1f} GB in all. Choose a smaller code "
            "or decoder, or run again with more free memory"
        )

    @property
    def explanation(self) -> str:
        ours = sum(self.workers)
        sizes = (
            f" ({self.used:.1f} GB in use where Ray allows {self.allowed:.1f} GB: "
            f"{ours:.1f} GB by running shards and {self.used - ours:.1f} GB by other processes)"
        )
        return (
            f"{self.host} is short of memory{'' if math.isnan(self.used) else sizes}, so Ray kills "
            "workers there; waiting and trying again with fewer. Free some memory to go on"
        )


class Rest:
    """A node gets no work for a while after a kill, and then gets its cores back by degrees."""

    def __init__(self) -> None:
        self.until = -math.inf
        self._seconds = 0.0
        self._cores = 1

    def is_forgotten(self, now: float) -> bool:
        return now > self.until + 10 * _RECOVERY_SECONDS

    def after(self, kill: MemoryKill, now: float) -> None:
        if now < self.until:
            return  # The shard was sent before the rest began.
        persists = now < self.until + 2 * _RECOVERY_SECONDS and not kill.shard_is_to_blame
        longer = min(2 * self._seconds, _LONGEST_REST_SECONDS)
        self._seconds = longer if persists else _FIRST_REST_SECONDS
        self.until = now + self._seconds
        self._cores = max(1, len(kill.workers) // 2)

    def usable(self, cores: int, now: float) -> int:
        if now < self.until:
            return 0
        if self.is_forgotten(now):
            return cores
        return min(cores, self._cores << int((now - self.until) / _RECOVERY_SECONDS))
