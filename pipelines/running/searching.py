"""A planner that adds the points of open ranges as their searches ask for them."""

from dataclasses import dataclass, field, replace

from ...cluster.ledger import Ledger, ledger_for
from ...cluster.planner import Assignment, Planner
from ...cluster.stopping import EstimateRule, StopRule
from ...codes.inputs.spec import InputError
from ...workers.channels.values import Until
from ...workers.counts import COUNT, SPLITTING, ShardResult
from ..config.estimators import jobs_identity
from ..config.sweep import Curve, Sweep
from ..results.checkpoint import Checkpoint
from ..results.location import Sample
from .finding import Finder
from .search import Answer, Ending, Request, Search, step_until


@dataclass
class _Open:
    curve: Curve
    search: Search
    held: dict[float, int] = field(default_factory=dict)
    """By value, the points that may yet be taken further."""
    awaited: list[int] = field(default_factory=list)


def _search(sweep: Sweep, curve: Curve) -> Search:
    wanted, axis = curve.channel.open_range, sweep.axis(curve)
    assert wanted is not None
    if isinstance(wanted, Until):
        return step_until(wanted, axis, curve.stop)
    return Finder(wanted, curve.channel.values[0], axis, curve.stop).search()


def rule_of(curve: Curve) -> StopRule:
    stop, estimate = curve.stop, None
    if curve.estimator != COUNT:
        estimate = EstimateRule(curve.estimator != SPLITTING, stop.precision, stop.max_decodes)
    return StopRule(**stop.keys_for(COUNT), estimate=estimate)


def _rule(curve: Curve, request: Request) -> StopRule:
    reason = "max_frames" if request.max_frames == curve.stop.max_frames else "under_target"
    limits = {"errors": request.errors, "max_frames": request.max_frames}
    return replace(rule_of(curve), **limits, min_wer=None, frames_reason=reason)


class SearchingPlanner(Planner):
    def __init__(self, sweep: Sweep, checkpoint: Checkpoint, rules: list[StopRule]) -> None:
        """`rules` are those of the listed points. A search sets the rules of its own."""
        self._sweep, self._checkpoint = sweep, checkpoint
        self._open: dict[str, _Open] = {}
        rules = list(rules)
        for curve in sweep.curves:
            if curve.channel.open_range:
                search, first = _search(sweep, curve), curve.indices[0]
                (request,) = next(search)
                rules[first] = _rule(curve, request)
                self._open[curve.label] = _Open(curve, search, {request.value: first}, [first])
        super().__init__(
            [self._ledger(index, rule) for index, rule in enumerate(rules)],
            [curve.noisiest_first() for curve in sweep.curves],
            [point.identity for point in sweep.points],
            held=[state.awaited[0] for state in self._open.values()],
        )
        self._go_on()

    def record(self, assignment: Assignment, result: ShardResult) -> None:
        super().record(assignment, result)
        self._go_on()

    def _ledger(self, index: int, rule: StopRule) -> Ledger:
        point, checkpoint = self._sweep.points[index], self._checkpoint
        jobs = checkpoint.estimates.get(jobs_identity(point), {}) if rule.estimate else {}
        return ledger_for(rule, rule.longest_within(checkpoint.work.get(point.identity, ())), jobs)

    def _go_on(self) -> None:
        while self.ended:
            state = self._open.get(self._sweep.curve_of[self.ended.pop()].label)
            if state and all(self.ledgers[index].reason for index in state.awaited):
                self._step(state)

    def _step(self, state: _Open) -> None:
        answers = [self._answer(index) for index in state.awaited]
        try:
            if failed := [each.sample.value for each in answers if each.reason == "failed"]:
                self._end(state, Ending(f"the point at {failed[0]:g} failed"))
            else:
                self._ask(state, state.search.send(answers))
        except StopIteration as ended:
            self._end(state, ended.value)
        except InputError as error:
            self._end(state, Ending(f"its next point cannot be built: {error}"))

    def _answer(self, index: int) -> Answer:
        ledger, point = self.ledgers[index], self._sweep.points[index]
        assert ledger.reason is not None
        # A resumed search takes the same steps, so it needs the counts that each one ended on.
        self._checkpoint.record(point.identity, ledger.prefix, ledger.reason != "failed")
        counts = ledger.prefix.counts
        sample = Sample(point.value, counts.frames, counts.errors(ledger.rule.by))
        return Answer(sample, ledger.reason, ledger.estimate)

    def _ask(self, state: _Open, requests: list[Request]) -> None:
        curve, sweep = state.curve, self._sweep
        for request in requests:
            rule = _rule(curve, request)
            if (index := state.held.get(request.value)) is not None:
                self.reopen(index, self._ledger(index, rule))
                continue
            index = state.held[request.value] = sweep.add_point(curve, request.value)
            self.add(self._ledger(index, rule), sweep.points[index].identity)
            curve.indices.append(index)
        state.awaited = [state.held[request.value] for request in requests]
        if isinstance(curve.channel.open_range, Until) or curve.channel.axis.scale != "whole":
            for value in [v for v, index in state.held.items() if index not in state.awaited]:
                self.release(state.held.pop(value))

    def _end(self, state: _Open, ending: Ending) -> None:
        label = state.curve.label
        del self._open[label]
        self._sweep.basis.update(state.held[value] for value in ending.basis)
        if ending.problem:
            self._sweep.shortfalls[label] = ending.problem
        for index in state.held.values():
            self.release(index)
