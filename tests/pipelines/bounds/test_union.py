"""The union estimate, against closed forms and the simulated ML decoder."""

import math

import pytest
from pydantic import ValidationError
from scipy.stats import norm

from support.command import in_one_process
from wersim import InputError
from wersim.pipelines.bounds import BOUNDS
from wersim.pipelines.figures.names import is_about
from wersim.pipelines.results.table import bound_rows

GOLAY = {"family": "golay", "n": 24}
RM = {"family": "rm", "r": 3, "m": 7}


def union(code, channel, **keys):
    return BOUNDS.parse({"type": "union", "code": code, "channel": channel, **keys})


def value(bound):
    (row,) = bound_rows(bound)
    return row["value"]


def test_the_floor_of_reed_muller():
    erasures = union(RM, {"type": "bec", "erasure": 0.1}, effort=0.2)
    assert value(erasures) == pytest.approx(9.45e-12, rel=0.01, abs=0)
    gaussian = union(RM, {"type": "awgn", "ebn0_db": 7}, effort=0.2)
    assert value(gaussian) == pytest.approx(1.61e-14, rel=0.01, abs=0)


def test_a_small_code_gets_its_whole_spectrum():
    spectrum = {8: 759, 12: 2576, 16: 759, 24: 1}
    bound = union(GOLAY, {"type": "awgn", "sigma": 0.8})
    assert value(bound) == pytest.approx(
        sum(a * norm.sf(w**0.5 / 0.8) for w, a in spectrum.items())
    )
    assert bound.facts()["codewords"].startswith("759 of weight 8; 2,576 of weight 12")
    assert bound.name == "union estimate, golay(24,12)"
    assert is_about(bound_rows(bound)[0], {"code": "golay(24,12)", "n": 24, "k": 12})
    assert not is_about(bound_rows(bound)[0], {"code": "bch(24,12)", "n": 24, "k": 12})


@pytest.mark.parametrize("channel", [{"type": "bec", "erasure": 0.5}, {"type": "bsc", "p": 0.3}])
def test_ties_count_as_they_do_in_the_simulation(channel):
    """With two codewords the union is the error rate itself."""
    code = {"family": "repetition", "n": 4}
    curve = {"code": code, "channel": channel, "decoder": {"type": "ml"}}
    ((frames, errors, *_),) = in_one_process({"curves": [curve], "stop": {"errors": 4000}})
    assert errors / frames == pytest.approx(value(union(code, channel)), rel=0.05)


def test_the_ends_of_each_range():
    def at(kind, key, *values):
        return [math.exp(union(GOLAY, {"type": kind, key: 0.1}).log_at(each)) for each in values]

    assert at("bec", "erasure", 0, 1) == [0, pytest.approx(4095)]
    assert at("bsc", "p", 0, 1, 0.9) == [0, 0, pytest.approx(*at("bsc", "p", 0.1))]


def test_a_search_that_fell_short_says_so():
    bound = union(
        {"family": "bch", "n": 255, "k": 131}, {"type": "bec", "erasure": 0.1}, effort=0.01
    )
    assert bound.name.startswith("incomplete union estimate")
    assert "words of weight 37 is not yet known" in bound.facts()["incomplete"]
    sparse = {"family": "ldpc", "n": 600, "dv": 4, "dc": 8}
    bound = union(sparse, {"type": "bec", "erasure": 0.1}, effort=0.01)
    assert "may have been missed" in bound.facts()["incomplete"]
    long = {"family": "ldpc", "n": 6000, "dv": 3, "dc": 6}
    with pytest.raises(InputError, match=r"no codeword of .* was found"):
        value(union(long, {"type": "bec", "erasure": 0.1}, effort=0.001))


@pytest.mark.parametrize(
    ("code", "channel", "message"),
    [
        (
            {"family": "rs", "q": 8, "n": 7, "k": 3},
            {"type": "bsc", "p": 0.1},
            "has symbols of 8 values",
        ),
        (GOLAY, {"type": "qsc", "p": 0.1}, "does not apply to qsc"),
        (
            {"family": "polar", "n": 32, "k": 16},
            {"type": "bsc", "p": [0.1, 0.2]},
            "design_at",
        ),
    ],
)
def test_refusals(code, channel, message):
    with pytest.raises(ValidationError, match=message):
        union(code, channel)
