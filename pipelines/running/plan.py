"""From a sweep and its stored work to the planner that finishes it."""

from ...cluster.ledger import ledger_for
from ...cluster.planner import Planner
from ...cluster.stopping import Prefix, StopRule
from ..config.sweep import Sweep
from ..results.checkpoint import Checkpoint
from .searching import SearchingPlanner, rule_of


class PinnedRules(list[StopRule]):
    """Rules for a rerun, which starts afresh and takes an open range's points from the pins."""


def stop_rules(sweep: Sweep) -> list[StopRule]:
    return [rule_of(curve) for curve in sweep.curve_of]


def plan(sweep: Sweep, checkpoint: Checkpoint, rules: list[StopRule]) -> Planner:
    if isinstance(rules, PinnedRules):
        return Planner(
            [ledger_for(rule, Prefix(), {}) for rule in rules],
            [curve.noisiest_first() for curve in sweep.curves],
            [point.identity for point in sweep.points],
        )
    sweep.forget_searches()
    return SearchingPlanner(sweep, checkpoint, rules[: sweep.listed])
