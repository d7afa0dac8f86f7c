import io
import itertools
import math
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.stats import binom

from support.command import clean_environment
from support.frozen_estimates import short_estimates
from support.points import build, chain
from support.rare_cases import ALGEBRAIC, GOLAY, ML, RS, SMALL, awgn, bec, bsc
from twins import rare_rates as exact
from wersim.codes.rate_matching import rate_matched
from wersim.workers.estimation import jobs, journal, method
from wersim.workers.estimation.alone import estimate, finish
from wersim.workers.estimation.method import PILOT


def stored(record):
    file = io.BytesIO()
    np.savez(file, **record)
    assert file.tell() < 200_000
    return dict(np.load(io.BytesIO(file.getvalue()), allow_pickle=False))


def same(first, second):
    return first.keys() == second.keys() and all(np.array_equal(first[k], second[k]) for k in first)


@pytest.mark.parametrize("name", ["hidden-awgn", "rs-qsc"])
def test_any_cut_gives_the_same_result(name, monkeypatch):
    """On this clock every call of the decoder takes a second, so that batches stay as they are."""
    link, other, plan = SMALL[name].chain(), SMALL[name].chain(), None
    wholes = [finish(link, PILOT, None)]
    wholes.append(finish(link, 3, wholes[0]))
    clock, random = itertools.count(0, 0.1), np.random.default_rng(1)
    monkeypatch.setattr(journal, "time", SimpleNamespace(monotonic=lambda: next(clock)))
    for job, whole in zip((PILOT, 3), wholes, strict=True):
        progress, calls, midway = jobs.advance(other, job, plan, None, 0), 0, 0
        while not progress.done:
            state, before = stored(progress.record), progress.decodes
            jobs._trials[other].batch = int(random.integers(20, 200))
            progress = jobs.advance(other, job, plan, state, random.uniform(0, 12))
            assert progress.decodes >= before
            calls, midway = calls + 1, midway + ("failed" in state)
        assert same(progress.record, whole)
        assert calls > 5 and midway
        plan = stored(whole)


def test_a_call_with_no_time_decodes_one_frame_and_leaves_its_input_alone():
    link = SMALL["rs-qsc"].chain()
    plan = finish(SMALL["rs-qsc"].chain(), PILOT, None)
    progress = jobs.advance(link, 1, plan, None, 0)
    assert progress.decodes == link.least_batch
    while "tallies" not in progress.record:
        progress = jobs.advance(link, 1, plan, progress.record, 0)
    state, copies = progress.record, (stored(plan), stored(progress.record))
    assert jobs.advance(link, 1, plan, state, math.inf).done
    assert same(plan, copies[0]) and same(state, copies[1])


@pytest.mark.parametrize(
    ("name", "wer"),
    [
        ("rs-qsc", "0x1.ef0294125b96ap-27"),
        ("hidden-bec", "0x1.e3969137fa389p-70"),
        ("golay-osd", "0x1.64d7299f5150ep-41"),
    ],
)
def test_results_change_only_with_the_version(name, wer):
    verdict = estimate(SMALL[name].chain(), max_decodes=1)
    assert (method.VERSION, verdict.wer.hex()) == (2, wer)


@pytest.mark.slow
def test_estimates_are_the_same_on_a_cpu_without_wide_vectors():
    environment = clean_environment(NUMBA_CPU_NAME="generic", NUMBA_CPU_FEATURES="")
    command, tests = [sys.executable, "-m", "support.frozen_estimates"], Path(__file__).parents[2]
    done = subprocess.run(command, cwd=tests, env=environment, capture_output=True, check=True)
    assert done.stdout.decode().splitlines() == short_estimates()


def test_seeds_jobs_and_versions_differ(monkeypatch):
    first, second = (SMALL["rs-qsc"].chain(seed) for seed in (1, 2))
    plan = finish(first, PILOT, None)
    runs = (first, 1), (first, 2), (second, 1)
    assert len({float(finish(link, job, plan)["unowned"]) for link, job in runs}) == 3
    names = {first.point.identity, method.identity(first.point), method.identity(second.point)}
    monkeypatch.setattr(method, "VERSION", method.VERSION + 1)
    assert len({*names, method.identity(first.point)}) == 4


LOPSIDED = """
import numpy as np

def make(code, channel):
    def decode(llr, seeds):
        # The target's are 9.21, and those of the trial without noise 4.
        assert np.isin(np.abs(llr).round(1), np.float32([4, 9.2])).all()
        votes = (llr < 0).sum(axis=1) + (seeds & np.uint64(1)) * ((llr < 0).sum(axis=1) > 0)
        return np.repeat(votes[:, None] >= 5, code.n, axis=1)
    return decode
"""


def test_a_randomised_plugin_that_favours_one_codeword(tmp_path, monkeypatch):
    (tmp_path / "lopsided.py").write_text(LOPSIDED)
    monkeypatch.chdir(tmp_path)
    verdict = estimate(
        chain({"family": "repetition", "n": 9}, bsc(1e-4), {"type": "lopsided:make"})
    )
    truth = np.mean(binom.sf([3, 4, 4, 5], 9, 1e-4))
    assert verdict.low <= truth <= verdict.high and not verdict.caution


def test_a_rate_matched_code_that_sends_each_bit_twice():
    sent = np.random.default_rng(1).permutation(np.arange(32) % 16)
    code = rate_matched("twice", build({"family": "rm", "r": 1, "m": 4}), sent)
    verdict = estimate(chain(code, awgn(10), {"type": "scl", "list_size": 32}))
    assert verdict.low <= exact.union_on_awgn({16: 30}, 10, 5 / 32) <= verdict.high


@pytest.mark.parametrize("p", [0.02, 0.1, 0.5])
def test_a_noisy_target_is_counted(p):
    link = chain(GOLAY, bsc(p), ALGEBRAIC)
    verdict = estimate(link)
    assert verdict.low <= exact.beyond_radius(24, 3, p) <= verdict.high <= 1
    assert verdict.stop == "precision" and not verdict.caution


def test_a_point_that_always_fails():
    verdict = estimate(chain(GOLAY, bec(1), ML))
    assert 0.99 < verdict.low < verdict.wer == verdict.high == 1 and not verdict.caution


@pytest.mark.parametrize(("code", "channel"), [(GOLAY, bsc(0)), (RS, {"type": "qsc", "p": 0})])
def test_a_point_that_never_fails(code, channel):
    verdict = estimate(chain(code, channel, ALGEBRAIC))
    assert verdict.wer == verdict.low == 0 < verdict.high < 1e-4
    assert verdict.stop == "out_of_reach" and "no frame failed" in verdict.caution


@pytest.mark.parametrize("channel", [bsc(1e-300), awgn(100)])
def test_the_pilot_gives_up_at_an_absurd_rate(channel):
    verdict = estimate(chain({"family": "uncoded", "n": 2}, channel, ALGEBRAIC))
    assert (verdict.wer, verdict.replicas, verdict.stop) == (0, 0, "out_of_reach")
    assert "under 1e-60" in verdict.caution


def test_auto_splits_where_counting_would_take_millions_of_frames():
    assert [method.prefers_splitting(errors, 100) for errors in (0, 4, 5, 99)] == [1, 1, 0, 0]
    assert method.prefers_splitting(20, 1000)
