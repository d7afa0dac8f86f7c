import pickle
import random
from dataclasses import replace
from unittest.mock import patch

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from support.simulated_cluster import FakePoint, SimulatedCluster, plan
from wersim.cluster import pace as pace_rules
from wersim.cluster import planner as planner_rules
from wersim.cluster.stopping import Prefix, StopRule

RULE = StopRule(100, 10**15)

points = st.builds(
    lambda wer, speed, seed, raises_at: replace(
        FakePoint.random(wer, speed, seed), raises_at=raises_at
    ),
    st.sampled_from([1.0, 0.3, 0.05, 0.01, 1e-3, 1e-9]),
    st.sampled_from([3, 40, 1e3, 1e6]),
    st.integers(0, 1000),
    st.just(np.inf) | st.integers(0, 5000),
)
rules = st.builds(
    StopRule, st.integers(1, 40), st.integers(1, 2000), st.sampled_from([None, 0.02, 0.2])
)


def outcome(ledger):
    return "min_wer" if ledger.reason == "min_wer" else (*ledger.prefix.counts[:3], ledger.reason)


def one_by_one(curve, rule):
    outcomes, skipping = [], False
    for point in curve:
        frames, errors, _, reason = result = point.one_by_one(rule)
        outcomes.append("min_wer" if skipping else result)
        skipping |= reason != "failed" and errors / frames < (rule.min_wer or 0)
    return outcomes


def run_chaotically(planner, curve, workers, chance, steps=10**9):
    """Any completion order and shard length, with lost and duplicated shards."""
    running, now = [], 0.0
    while not planner.finished and (steps := steps - 1):
        now += chance.choice([0, 0, 0.1, 50])
        while len(running) < workers and (assignment := planner.next(now)):
            running.append(assignment)
        assignment = running.pop(chance.randrange(len(running)))
        if chance.random() < 0.1:
            planner.lose(assignment)
        else:
            pace = chance.choice([0.05, 0.3, 1, 1, 7])
            planner.record(assignment, curve[assignment.point].run(assignment.shard, pace))


@settings(max_examples=150)
@given(st.lists(points, min_size=1, max_size=4), rules, st.integers(1, 30), st.integers())
def test_counts_are_those_of_a_sequential_run(curve, rule, workers, seed):
    planner = plan([rule] * len(curve), [range(len(curve))])
    run_chaotically(planner, curve, workers, random.Random(seed))
    assert list(map(outcome, planner.ledgers)) == one_by_one(curve, rule)


@settings(max_examples=60)
@given(st.lists(points, min_size=1, max_size=4), rules, st.integers(1, 30), st.integers())
def test_grown_shards_and_a_driver_short_of_room_change_no_count(curve, rule, workers, seed):
    planner = plan([rule] * len(curve), [range(len(curve))])
    with (
        patch.object(pace_rules, "_SECONDS_PER_SHARD_OUT", 1),
        patch.multiple(planner_rules, _ERRORS_AHEAD=10, _FEW_ERRORS=2),
    ):
        run_chaotically(planner, curve, workers, random.Random(seed))
    assert list(map(outcome, planner.ledgers)) == one_by_one(curve, rule)


@settings(max_examples=150)
@given(st.lists(points, min_size=1, max_size=3), rules, rules, st.integers(1, 60), st.integers())
def test_continuing_under_any_other_rule_is_a_fresh_run(curve, first, second, steps, seed):
    order = [range(len(curve))]
    before = plan([first] * len(curve), order)
    run_chaotically(before, curve, 3, random.Random(seed), steps)
    prefixes = [second.longest_within([ledger.prefix]) for ledger in before.ledgers]
    after = plan([second] * len(curve), order, prefixes)
    run_chaotically(after, curve, 3, random.Random(seed))
    assert list(map(outcome, after.ledgers)) == one_by_one(curve, second)


def test_extending_starts_on_the_frame_after_the_last_error():
    point = FakePoint.random(1e-3, 1e4, 0)
    before = plan([RULE])
    SimulatedCluster(before, [point], [1, 1]).run()
    rule = replace(RULE, errors=300)
    after = plan([rule], prefixes=[rule.longest_within([before.ledgers[0].prefix])])
    assert after.next(0).shard.start == point.wrong[99] + 1
    assert before.ledgers[0].prefix.wrong_frames == tuple(point.wrong[:100])


def test_a_straggler_is_duplicated():
    point, planner = FakePoint.random(1e-3, 1e3, 0), plan([RULE])
    cluster = SimulatedCluster(planner, [point], [1] * 4, lambda worker: 1e6 * (worker == 0))
    assert cluster.run().now < 90
    assert outcome(planner.ledgers[0]) == point.one_by_one(RULE)


def test_frames_that_keep_killing_workers_fail_their_point_but_lost_nodes_do_not():
    planner = plan([RULE])
    for _ in range(50):
        planner.lose(planner.next(0))
    assert not planner.finished
    for _ in range(5):
        planner.lose(planner.next(0), crash="segmentation fault")
    assert planner.ledgers[0].reason == "failed"
    assert "segmentation fault" in planner.ledgers[0].traceback


def test_a_shard_lost_for_days_comes_back_once_and_as_patient_as_before():
    planner = plan([RULE])
    first = planner.next(0)
    patience = first.patience
    for now in range(60, 2000 * 60, 60):
        planner.lose(first)
        assert planner.next(now) is first
        assert planner.next(now) is None
    assert first.patience == patience


def test_max_seconds_is_cpu_time_on_the_point():
    planner = plan([replace(RULE, max_seconds=30)])
    SimulatedCluster(planner, [FakePoint.random(1e-9, 1e3, 0)], [1] * 8).run()
    assert planner.ledgers[0].reason == "max_seconds"
    assert 30 <= planner.ledgers[0].prefix.cpu_seconds < 31.1


def test_memory_stays_flat_while_counters_pass_2_to_the_32():
    def size_after(frames):
        planner = plan([RULE])
        point, running = FakePoint.random(1e-14, 1e8, 0), []
        for now in range(frames // 10**8):
            while len(running) < 8 and (assignment := planner.next(now / 8)):
                running.append(assignment)
            assignment = running.pop(now % min(2, len(running)))
            planner.record(assignment, point.run(assignment.shard))
        assert planner.ledgers[0].prefix.counts.frames > frames / 2 > 2**32
        return len(pickle.dumps({k: v for k, v in vars(planner).items() if k != "_serial"}))

    assert size_after(10**12) < 1.2 * size_after(10**11)


def test_a_stored_prefix_that_ran_past_the_last_error_is_not_that_rules_result():
    point = FakePoint(np.array([3, 8]), 1e3)
    planner = plan([StopRule(5, 20)])
    SimulatedCluster(planner, [point], [1]).run()
    assert StopRule(2, 20).longest_within([planner.ledgers[0].prefix]) == Prefix()
