"""The AWGN experiments: the simulator gives the kept rates, and those respect the bound."""

import math

import pytest

from support.reference import kept_rows, simulate_again, standard_errors_from
from wersim.pipelines.bounds import BOUNDS

NAMES = [f"wonterghem-{name}" for name in ("fig1", "fig4", "fig5", "128-awgn")]


def log_bound(row):
    ebn0_db = float(row["ebn0_db"])
    spec = {"type": "sphere_packing", "channel": {"type": "awgn", "ebn0_db": ebn0_db}}
    return BOUNDS.parse(spec | {"n": row["n"], "k": row["k"]}).log_at(ebn0_db)


def cheapest_of_each_curve():
    """Those whose 100 errors took more than two seconds are slow."""
    for name in NAMES:
        dearest_first = sorted(kept_rows(name), key=lambda row: -float(row["cpu_seconds"]))
        for curve, row in {row["curve"]: row for row in dearest_first}.items():
            marks = [pytest.mark.slow] if float(row["cpu_seconds"]) > 2 else []
            yield pytest.param(name, row, id=f"{name} {curve}", marks=marks)


@pytest.mark.parametrize(("name", "row"), list(cheapest_of_each_curve()))
def test_the_simulator_gives_the_kept_rate(name, row):
    """As a rate and not as counts, since a better search may decode a few more frames."""
    frames, errors, *_ = simulate_again(name, row, errors=40, max_frames=int(row["frames"]))
    assert abs(standard_errors_from(row, errors, frames)) < 3
    assert math.log(errors / frames) + 3 / math.sqrt(errors) > log_bound(row)


@pytest.mark.parametrize("name", NAMES)
def test_no_interval_ends_under_the_bound(name):
    rows = kept_rows(name)
    assert len(rows) >= 6
    for row in rows:
        assert math.log(float(row["wer_high"])) > log_bound(row), row
