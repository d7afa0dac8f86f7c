"""The recorded erasure experiments against the bounds for each curve's own n and k."""

import csv
import math

import pytest
from scipy import stats

from support.manual import ROOT
from wersim.pipelines.bounds import BOUNDS


@pytest.mark.parametrize("name", ["wonterghem-fig2", "wonterghem-fig3", "wonterghem-128-bec"])
def test_no_point_lies_significantly_under_the_singleton_bound(name):
    with (ROOT / "docs" / "experiments" / name / "results.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if int(row["frames"])]
    assert len(rows) > 30
    for row in rows:
        channel = {"type": "bec", "erasure": row["parameter"]}
        bound = BOUNDS.parse(
            {"type": "singleton", "n": row["n"], "k": row["k"], "channel": channel}
        )
        least = math.exp(bound.log_at(float(row["parameter"])))
        assert stats.binom.cdf(int(row["word_errors"]), int(row["frames"]), least) > 1e-3, row
