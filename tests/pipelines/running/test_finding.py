"""The searches alone, on curves given by a formula."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.special import bdtrc, ndtr

from support.searches import drawn
from wersim.pipelines.config.schema import Stop
from wersim.pipelines.results.location import locate
from wersim.pipelines.running.finding import Finder
from wersim.pipelines.running.search import step_until
from wersim.workers.channels import CHANNELS
from wersim.workers.channels.values import Find, Until

DB, P = CHANNELS["awgn"].axis_of("ebn0_db"), CHANNELS["bsc"].axis_of("p")
WHOLE = CHANNELS["weight"].axis_of("errors")
AMPLE = Stop(max_frames=10**18)


def uncoded(db):
    return ndtr(-math.sqrt(2 * 10 ** (db / 10)))


def bch(p):
    return bdtrc(3, 63, p)


def find(axis, wer_at, target, seed=1, stop=AMPLE, **keys):
    wanted = Find(find_wer=target, **keys)
    search = Finder(wanted, wanted.start or axis.default_start, axis, stop).search()
    return drawn(search, wer_at, stop, seed)


CURVES = {
    "shallow": (DB, uncoded, 1e-3, (0, 12)),
    "waterfall": (DB, lambda db: bch(uncoded(db)), 1e-6, (0, 12)),
    "cliff": (DB, lambda db: bdtrc(600, 60_000, uncoded(db)), 1e-3, (0, 12)),
    "bending to a floor": (DB, lambda db: min(1, bch(uncoded(db)) + 4e-4), 1e-3, (0, 12)),
    "just over a floor": (DB, lambda db: min(1, bch(uncoded(db)) + 7e-4), 1e-3, (0, 12)),
    "probability": (P, bch, 1e-2, (1e-5, 0.5)),
    "nearly always wrong": (P, bch, 0.9, (1e-5, 0.5)),
    "whole numbers": (WHOLE, lambda errors: ndtr((errors - 300) / 30), 1e-2, (0, 400)),
}


@pytest.mark.parametrize("seeds", [30, pytest.param(1000, marks=pytest.mark.slow)])
@pytest.mark.parametrize("name", CURVES)
def test_the_interval_is_as_narrow_as_asked_and_holds_the_truth(name, seeds):
    axis, wer_at, target, span = CURVES[name]
    truth, covered, frames = brentq(lambda x: wer_at(x) - target, *span), [], []
    for seed in range(seeds):
        ending, samples = find(axis, wer_at, target, seed)
        frames.append(sum(sample.frames for sample in samples.values()))
        if not ending.problem:
            found = locate(axis, [samples[value] for value in ending.basis], target)
            assert found.high - found.low <= 2 * axis.within(None, found.value)
            covered.append(found.low <= truth <= found.high)
    # One point at the very value, with the slope known, would need this many frames.
    slope = abs(math.log(wer_at(truth * 1.0001) / target)) / (truth * 0.0001)
    least = (1.96 / slope / axis.within(None, truth)) ** 2 * (1 - target) / target
    ratio = np.mean(frames) / least
    print(f"{name}: {sum(covered)} of {len(covered)}, {ratio:.1f} times the least frames")
    assert len(covered) >= 0.94 * seeds
    assert np.mean(covered) >= (0.9 if seeds > 100 else 0.85)
    assert ratio < 2.6 or name not in ("shallow", "probability", "nearly always wrong")


@pytest.mark.parametrize(
    ("axis", "wer_at", "stop", "words"),
    [
        (DB, lambda db: uncoded(db) + 0.01, AMPLE, "has a floor above it"),
        (P, lambda p: p / 1e4, AMPLE, "stays under it"),
        (DB, lambda db: uncoded(db) + 1e-3, AMPLE, "floor"),
        (DB, uncoded, Stop(max_frames=1000), "stop.max_frames ended the point"),
        (DB, uncoded, Stop(max_frames=100_000), "and not 0.05; raise that, or `within`"),
    ],
)
def test_a_search_that_cannot_succeed_says_why_after_bounded_work(axis, wer_at, stop, words):
    ending, samples = find(axis, wer_at, 1e-3, stop=stop)
    assert words in ending.problem
    assert sum(sample.frames for sample in samples.values()) < 1e8


@pytest.mark.parametrize(
    ("axis", "wer_at", "start", "step", "last", "words"),
    [
        (DB, uncoded, -30, 0.7, 9.2, None),
        (DB, lambda db: uncoded(db) + 0.01, 0, 1, None, "has a floor"),
        (P, bch, 0.3, 0.1, 0.1, "use a smaller step"),
        (P, bch, 0.011, -0.004, 0.003, None),
        (DB, uncoded, 0, 1e-4, 0.0999, "use a larger step"),
    ],
)
def test_until_wer_ends_under_its_target_or_says_why_not(axis, wer_at, start, step, last, words):
    search = step_until(Until(start=start, step=step, until_wer=7e-5), axis, AMPLE)
    ending, samples = drawn(search, wer_at, AMPLE, 1)
    assert words in ending.problem if words else ending.problem is None
    assert list(samples)[-1] == last if last else len(samples) < 20
