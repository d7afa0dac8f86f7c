"""Points with one identity run one after another, each from where the last one ended."""

from collections.abc import Sequence

from ..workers.counts import PAYLOAD, jobs_ahead
from .ledger import Ledger, ledger_for


class Twins:
    def __init__(self, ledgers: list[Ledger], identities: Sequence[str]) -> None:
        """A point that gains another's work gets a new ledger in `ledgers`."""
        self._ledgers = ledgers
        self._by_identity: dict[str, list[int]] = {}
        self._group: dict[int, list[int]] = {}
        for point, identity in enumerate(identities):
            self.add(point, identity)

    def add(self, point: int, identity: str) -> None:
        self._group[point] = self._by_identity.setdefault(identity, [])
        self._group[point].append(point)

    def _running(self, point: int) -> list[int]:
        return [twin for twin in self._group.get(point, ()) if not self._ledgers[twin].reason]

    def _turn(self, point: int) -> tuple[int, bool, int, int]:
        """The rule that asks least goes first, since counts can be extended but not cut."""
        rule = self._ledgers[point].rule
        return rule.errors, rule.by == PAYLOAD, rule.max_frames, point

    def waits(self, point: int) -> bool:
        return min(self._running(point), key=self._turn, default=point) != point

    def catch_up(self, point: int) -> None:
        for twin in self._group[point]:
            self._take(point, twin)

    def hand_over(self, point: int) -> list[int]:
        """Give an ended point's work to its twins. Returns those that were still to run."""
        running = self._running(point)
        for twin in running:
            self._take(twin, point)
        return running

    def _take(self, point: int, source: int) -> None:
        ledger, other = self._ledgers[point], self._ledgers[source]
        prefix = ledger.rule.longest_within([ledger.prefix, other.prefix])
        gained = jobs_ahead(other.jobs, ledger.jobs) if ledger.may_estimate else {}
        if not ledger.reason and (gained or prefix.counts.frames > ledger.prefix.counts.frames):
            self._ledgers[point] = ledger_for(ledger.rule, prefix, ledger.jobs | gained)
