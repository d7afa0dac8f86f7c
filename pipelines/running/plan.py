"""From a sweep and its stored work to the planner that finishes it."""

from ...cluster.ledger import Ledger
from ...cluster.planner import Planner
from ...cluster.stopping import StopRule
from ..config.sweep import Sweep
from ..results.checkpoint import Checkpoint


def stop_rules(sweep: Sweep) -> list[StopRule]:
    return [StopRule(**curve.stop.model_dump()) for curve in sweep.curve_of]


def plan(sweep: Sweep, checkpoint: Checkpoint, rules: list[StopRule]) -> Planner:
    ledgers = [
        Ledger(rule, rule.longest_within(checkpoint.work.get(point.identity, ())))
        for point, rule in zip(sweep.points, rules, strict=True)
    ]
    return Planner(ledgers, [curve.noisiest_first() for curve in sweep.curves])
