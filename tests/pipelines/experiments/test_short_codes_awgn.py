"""The recorded AWGN experiments against the sphere-packing bound for each curve's own n and k."""

import csv
import math

import pytest

from support.manual import ROOT
from wersim.pipelines.bounds import BOUNDS


@pytest.mark.parametrize("name", ["fig1", "fig4", "fig5", "128-awgn"])
def test_no_interval_ends_under_the_bound(name):
    path = ROOT / "docs" / "experiments" / f"wonterghem-{name}" / "results.csv"
    points = [row for row in csv.DictReader(path.read_text().splitlines()) if row["wer"]]
    assert len(points) >= 6
    for point in points:
        ebn0_db = float(point["ebn0_db"])
        spec = {"type": "sphere_packing", "channel": {"type": "awgn", "ebn0_db": ebn0_db}}
        bound = BOUNDS.parse(spec | {"n": point["n"], "k": point["k"]})
        assert math.log(float(point["wer_high"])) > bound.log_at(ebn0_db), point
