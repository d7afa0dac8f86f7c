"""Every kept experiment's pinned config gives its table, and the table's counts again."""

import csv

import pytest

from support.command import COUNTS, counts_of
from support.manual import ROOT
from wersim.pipelines.config.sweep import Sweep
from wersim.pipelines.config.yaml_file import YamlFile
from wersim.pipelines.running.rerun import pinned_points

SECONDS = 5
"""The most that each experiment is simulated for, going by its table; at least one point."""


@pytest.mark.slow
@pytest.mark.parametrize(
    "pinned", sorted(ROOT.glob("docs/experiments/*/pinned.yaml")), ids=lambda p: p.parent.name
)
def test_a_kept_pin_builds_the_same_codes_and_gives_its_cheapest_counts(pinned):
    sweep = Sweep(YamlFile(pinned))
    pins = pinned_points(sweep, "")
    assert [point.code.digest for point in sweep.points] == [pin.code_hash for pin in pins]
    assert [point.revision for point in sweep.points] == [pin.revision for pin in pins]

    with pinned.with_name("results.csv").open() as file:
        rows = dict(zip(sweep.in_table_order(), csv.DictReader(file), strict=True))
    counted = {index: row for index, row in rows.items() if int(row["frames"] or 0)}
    for index, row in counted.items():
        assert [int(row[name]) for name in COUNTS] == [getattr(pins[index], c) for c in COUNTS]

    spent = []
    for index in sorted(counted, key=lambda index: float(rows[index]["cpu_seconds"])):
        spent.append(float(rows[index]["cpu_seconds"]))
        if sum(spent) > SECONDS and len(spent) > 1:
            break
        pin = pins[index]
        counts = counts_of(sweep.points[index], pin.frames, pin.frames + 1)
        assert counts == tuple(getattr(pin, name) for name in COUNTS), rows[index]
    assert spent
