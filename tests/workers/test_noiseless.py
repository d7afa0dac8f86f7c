"""The warning for a point that fails without noise, as a worker returns it."""

import numpy as np
import pytest

from support.cases import CASES
from support.points import chain, simulate
from wersim.pipelines.config.source import MappingSource
from wersim.pipelines.config.sweep import Sweep
from wersim.workers import task
from wersim.workers.stream.philox import Frames

# So many punctured positions hold a stopping set.
STUCK = {"family": "ldpc", "n": 96, "dv": 3, "dc": 6, "puncture": 46}
RS, CP = {"family": "rs", "q": 8, "n": 7, "k": 3}, {"family": "cp", "q": 7, "k": 2}
AWGN = {"type": "awgn", "ebn0_db": [-20, 3, 40]}


@pytest.fixture(autouse=True)
def _on_a_new_worker():
    task.forget_points()


def shards(code, channel, decoder, start=0):
    entry = {"code": code, "channel": channel, "decoder": decoder}
    return [
        task.simulate(point.identity, lambda point=point: point, (start, start + 50, 50, 1e9))
        for point in Sweep(MappingSource({"curves": [entry]})).points
    ]


@pytest.mark.parametrize(
    "channel",
    [
        AWGN,
        {"type": "bsc", "p": [0.01, 0.6]},
        {"type": "bec", "erasure": 0.1},
        {"type": "weight", "errors": 1},
    ],
    ids=lambda channel: channel["type"],
)
def test_all_points_of_a_failing_curve_give_one_sentence_on_every_shard(channel):
    results = shards(STUCK, channel, {"type": "bp"}) + shards(STUCK, channel, {"type": "bp"}, 900)
    (warning,) = {result.warning for result in results}
    assert warning.startswith("ldpc(96,48,dv=3,seed=1) punctured to (50,48) under bp on ")
    assert f" on {channel['type']} has word errors even without noise" in warning
    assert "puncture fewer or other positions, or use {type: ml}" in warning


def test_the_remedy_works():
    assert shards(STUCK, {"type": "bec", "erasure": 0}, {"type": "ml"})[0].warning is None


def test_it_changes_no_count_and_tries_a_curve_once(monkeypatch):
    trials, trial = [], task.noiseless_warning
    monkeypatch.setattr(task, "noiseless_warning", lambda it: trials.append(it) or trial(it))
    results = shards(STUCK, AWGN, {"type": "bp"})
    for result, value in zip(results, AWGN["ebn0_db"], strict=True):
        assert result.totals == simulate(STUCK, AWGN | {"ebn0_db": value}, {"type": "bp"}, 50)
    assert len(trials) == 1


@pytest.mark.parametrize(
    ("code", "channel", "decoder"),
    [
        (STUCK | {"puncture": 3}, AWGN, {"type": "bp", "rule": "min-sum", "offset": 6}),
        (RS, {"type": "qsc", "p": 1, "erasure": 0.9}, {"type": "algebraic"}),
        (RS, {"type": "weight", "errors": 1, "erasures": 6}, {"type": "algebraic"}),
        (CP, {"type": "operator", "errors": 1, "erasures": 1}, {"type": "exhaustive"}),
    ],
)
def test_neither_small_llrs_nor_a_channels_other_keys_draw_it(code, channel, decoder):
    results = shards(code, channel, decoder)
    assert results[0].totals.word_errors > 40
    assert {result.warning for result in results} == {None}


def test_nor_does_a_plug_in_that_overflows_at_large_llrs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "fragile.py").write_text(
        "def make(code, channel): return lambda llr: (llr < 0) & (abs(llr) < 50)"
    )
    hamming = {"family": "bch", "n": 7, "k": 4}
    assert {each.warning for each in shards(hamming, AWGN, {"type": "fragile:make"})} == {None}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["channel"]["type"])
def test_noiseless_frames_are_of_the_channels_own_kind_and_decode(case):
    link = chain(**case)
    point, (sent, noisy) = link.point, link.send(0, 5)
    received = point.channel.prepare_noiseless(point.code, 4.0)(sent, Frames(point.key, 0, 5))
    received.seeds = noisy.seeds
    # Noisy frames may hold more, for the counting step alone.
    assert type(received) is point.channel.output(point.code) and isinstance(noisy, type(received))
    assert np.array_equal(link.decode(received).words, sent)
