"""The real planner on a made-up clock. The jobs' results are real, and their durations made up."""

import math
import random
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
import pytest

from support.points import chain
from support.simulated_cluster import FakePoint, SimulatedCluster
from wersim.cluster.ledger import ledger_for
from wersim.cluster.planner import Planner
from wersim.cluster.stopping import EstimateRule, Prefix, StopRule
from wersim.pipelines.config.schema import Stop
from wersim.pipelines.results.checkpoint import Checkpoint
from wersim.workers.counts import Job, Shard, ShardResult
from wersim.workers.estimation import alone, method
from wersim.workers.estimation.verdict import conclude

TRIAL = method.TRIAL_FRAMES
COUNTED = FakePoint.random(1e-9, 1e5, 0)


@cache
def link():
    code = {"family": "bch", "n": 31, "k": 21}
    return chain(code, {"type": "bsc", "p": 2e-4}, {"type": "algebraic"})


@cache
def result_of(job):
    return method.Progress(
        *alone.advance(link(), job, result_of(0).record if job else None, None, math.inf)
    )


@cache
def expected(precision=0.3, max_decodes=10**9):
    """What one process gets, a replica at a time."""
    plan, replicas = result_of(0).record, []
    while not (verdict := conclude(plan, replicas, precision, max_decodes)).stop:
        replicas.append(result_of(len(replicas) + 1).record)
    return verdict


@dataclass
class SlowJobs:
    """A job takes about `seconds`, and its state is how many it has had."""

    seconds: float = 100.0
    raises_in: int | None = None
    counted: FakePoint = None

    def duration(self, job):
        return self.seconds * (0.5 + job * 7 % 5 / 4)

    def run(self, part, pace=1.0):
        if isinstance(part, Shard):
            return (self.counted or COUNTED).run(part, pace)
        assert (part.plan is None) == (part.job == 0)
        if part.job == self.raises_in:
            return ShardResult.failed("boom")
        before = float(part.state["had"]) if part.state else 0.0
        whole, final = self.duration(part.job), result_of(part.job)
        had = min(whole, before + part.max_seconds * pace)
        record = final.record if had == whole else {"had": np.array(had)}
        decodes = final.decodes if had == whole else int(final.decodes * had / whole)
        return ShardResult.of_slice(Job(record, had == whole, decodes, (had - before) / pace))


def rule(precision=0.3, max_decodes=10**9, auto=False, errors=100, max_frames=10**7, **limits):
    estimate = EstimateRule(auto, precision, max_decodes)
    return StopRule(errors, max_frames, estimate=estimate, **limits)


def planner_of(*rules, jobs=None, prefix=None):
    ledgers = [ledger_for(each, prefix or Prefix(), jobs or {}) for each in rules]
    return Planner(ledgers, [[index] for index in range(len(rules))], ["one"] * len(rules))


def simulated(planner, workers, point=None, until=math.inf):
    points = [point or SlowJobs()] * len(planner.ledgers)
    return SimulatedCluster(planner, points, [1.0] * workers).run(until)


def assert_is(ledger, verdict, trial=0):
    found = ledger.estimate
    assert (found.wer, found.low, found.high, found.decodes - trial, found.replicas) == verdict[:5]
    assert (found.caution, ledger.reason) == (verdict.caution, verdict.stop)


def test_the_configs_defaults_are_the_estimators():
    assert Stop().precision == method.DEFAULT_PRECISION
    assert Stop().max_decodes == method.DEFAULT_MAX_DECODES


@pytest.mark.parametrize("seed", range(8))
def test_any_order_cuts_losses_repeats_and_restarts_give_the_same_estimate(seed):
    chance, point, workers = random.Random(seed), SlowJobs(8), 1 + seed * seed
    planner, out, now, checkpoint = planner_of(rule()), [], 0.0, Checkpoint()
    while not planner.finished:
        now += chance.expovariate(0.2)  # Long enough for some slices to be given out twice.
        while len(out) < workers and (assignment := planner.next(now)):
            out.append(assignment)
        assignment, luck = out.pop(chance.randrange(len(out))), chance.random()
        if luck < 0.1:
            planner.lose(assignment)
        elif luck < 0.13:
            checkpoint.record_jobs("one", planner.ledgers[0].jobs)
            checkpoint = Checkpoint.from_bytes(checkpoint.to_bytes())
            planner, out = planner_of(rule(), jobs=checkpoint.estimates.get("one")), []
        else:
            planner.record(assignment, point.run(assignment.shard, chance.uniform(0.1, 2)))
    assert_is(planner.ledgers[0], expected())


def test_replicas_of_minutes_run_side_by_side_and_none_is_taken_for_a_straggler():
    cluster = simulated(planner := planner_of(rule()), 200, point := SlowJobs(300))
    assert_is(planner.ledgers[0], expected())
    needed = sum(map(point.duration, range(1 + expected().replicas)))
    assert cluster.repeats == 0
    assert cluster.worked < 1.5 * needed
    assert cluster.now < needed / 3


@pytest.mark.parametrize("until", [30, 100])
def test_a_restart_in_the_pilot_or_the_replicas_loses_only_the_slices_that_are_out(until):
    first = simulated(planner := planner_of(rule()), 4, until=until)
    stored = Checkpoint(estimates={"one": planner.ledgers[0].jobs}).to_bytes()
    jobs = Checkpoint.from_bytes(stored).estimates["one"]
    assert not all(job.done for job in jobs.values())
    second = simulated(planner := planner_of(rule(), jobs=jobs), 4)
    assert_is(planner.ledgers[0], expected())
    whole = simulated(planner_of(rule()), 4)
    assert first.worked + second.worked <= whole.worked + 4 * 2.5


def test_more_precision_or_work_reuses_the_replicas_and_less_gives_a_fresh_runs_estimate():
    little = expected().decodes // 2
    finer = 0.8 * (expected().high - expected().low) / (2 * expected().wer)
    jobs, worked, point = {}, [], SlowJobs(1)
    for limits in ((0.3, little), (0.3, 10**9), (finer, 10**9), (0.3, 10**9), (0.3, little)):
        worked.append(simulated(planner := planner_of(rule(*limits), jobs=jobs), 1, point).worked)
        assert_is(planner.ledgers[0], expected(*limits))
        jobs = planner.ledgers[0].jobs
    assert expected(0.3, little).stop == "max_decodes"
    assert min(worked[:3]) > 0 == max(worked[3:])
    assert sum(worked) == pytest.approx(sum(map(point.duration, jobs)))


def test_twins_share_their_jobs():
    little = expected().decodes // 2
    twins = planner_of(rule(0.3, little), rule(auto=True), rule())
    cluster, once = simulated(twins, 1), simulated(planner_of(rule(auto=True)), 1)
    assert_is(twins.ledgers[0], expected(0.3, little))
    assert_is(twins.ledgers[1], expected(), TRIAL)
    assert_is(twins.ledgers[2], expected())
    assert cluster.worked == pytest.approx(once.worked)


@pytest.mark.parametrize("workers", [1, 50])
def test_max_seconds_keeps_the_replicas_so_far_and_says_so(workers):
    cluster = simulated(planner := planner_of(rule(max_seconds=700)), workers)
    ledger = planner.ledgers[0]
    assert ledger.reason == "max_seconds"
    assert 2 <= ledger.estimate.replicas < expected().replicas
    assert "short of the precision" in ledger.estimate.caution
    assert "stop.max_seconds" in ledger.estimate.caution
    assert 700 <= cluster.worked < 1.5 * 700

    limit = replace(
        rule().estimate, max_jobs=1 + ledger.estimate.replicas, jobs_reason="max_seconds"
    )
    simulated(again := planner_of(replace(rule(), estimate=limit)), 3)
    assert again.ledgers[0].estimate == ledger.estimate


@pytest.mark.parametrize("job", [0, 5])
def test_a_job_that_raises_fails_its_point_after_the_jobs_before_it(job):
    simulated(planner := planner_of(rule()), 20, SlowJobs(10, raises_in=job))
    ledger = planner.ledgers[0]
    assert (ledger.reason, ledger.traceback) == ("failed", "boom")
    assert ledger.estimate.replicas == (job - 1 if job else None)


def test_the_time_left_is_known_after_a_replica():
    cluster = simulated(planner := planner_of(rule()), 1, until=20)
    assert planner.seconds_left() == {}
    left, then = cluster.run(500).planner.seconds_left()[0], cluster.now
    assert 0.3 < left / (cluster.run().now - then) < 1.3


@pytest.mark.parametrize(
    ("wer", "limits", "is_counted"),
    [
        (1e-2, {}, True),
        (5e-5, {}, True),
        (1e-6, {}, False),
        (1e-6, {"max_frames": 10**12}, False),
        (5e-5, {"max_frames": 10**6}, False),  # Counting would end short of its errors.
        (1e-4, {"max_frames": 1000}, False),
        (1e-3, {"errors": 2900, "max_frames": 10**6}, True),  # It is closer than an estimate.
    ],
)
def test_auto_chooses_by_the_trials_errors_whatever_the_workers_or_stored_counts(
    wer, limits, is_counted
):
    auto = rule(auto=True, **limits)
    point, plain = SlowJobs(1, counted=FakePoint.random(wer, 1e6, 1)), replace(auto, estimate=None)
    simulated(counting := planner_of(plain), 3, point)
    stored = counting.ledgers[0].prefix
    for workers, prefix in ((1, None), (30, None), (2, stored)):
        simulated(planner := planner_of(auto, prefix=prefix), workers, point)
        ledger = planner.ledgers[0]
        if is_counted:
            assert (ledger.estimate, ledger.prefix.counts) == (None, stored.counts)
        else:
            assert_is(ledger, expected(), min(TRIAL, auto.max_frames))
            assert prefix or ledger.prefix.counts.frames <= TRIAL
