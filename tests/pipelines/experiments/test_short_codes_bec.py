"""The erasure experiments: the simulator gives the kept counts, and those respect the bound."""

import math

import pytest
from scipy import stats

from support.command import COUNTS
from support.reference import kept_rows, simulate_again
from wersim.pipelines.bounds import BOUNDS

pytestmark = pytest.mark.parametrize(
    "name", ["wonterghem-fig2", "wonterghem-fig3", "wonterghem-128-bec"]
)


def test_the_simulator_gives_the_kept_counts(name):
    rows = kept_rows(name)
    deepest = {
        row["curve"]: row
        for row in sorted(rows, key=lambda row: int(row["frames"]))
        if int(row["frames"]) < 30_000
    }
    assert deepest.keys() == {row["curve"] for row in rows}
    for row in deepest.values():
        assert simulate_again(name, row) == tuple(int(row[count]) for count in COUNTS), row


def test_no_point_lies_significantly_under_the_singleton_bound(name):
    rows = kept_rows(name)
    assert len(rows) > 30
    for row in rows:
        channel = {"type": "bec", "erasure": row["parameter"]}
        bound = BOUNDS.parse(
            {"type": "singleton", "n": row["n"], "k": row["k"], "channel": channel}
        )
        least = math.exp(bound.log_at(float(row["parameter"])))
        assert stats.binom.cdf(int(row["word_errors"]), int(row["frames"]), least) > 1e-3, row
