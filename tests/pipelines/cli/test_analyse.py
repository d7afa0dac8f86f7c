"""`wersim analyse`."""

import csv
import subprocess
import sys

import numpy as np
import pytest

from support.structured_codes import tanner_checks
from twins.structure import trapping_class
from wersim import InputError
from wersim.pipelines.cli.analyse import analyse_sweep
from wersim.pipelines.config.source import MappingSource
from wersim.pipelines.config.sweep import Sweep

LIFTED = {"family": "lifted", "base": {"family": "rs", "q": 8, "n": 8, "k": 4}, "m": 2}
COMMAND = """
import sys
from wersim.pipelines.cli import main
try:
    main()
finally:
    print("loaded:", *{"ray", "mlflow", "matplotlib"} & set(sys.modules))
"""


def curve(code, channel="bsc", decoder="ml", p=0.1):
    return {"code": code, "channel": {"type": channel, "p": p}, "decoder": {"type": decoder}}


def lines(*curves, effort=0.01, out=None):
    sweep = Sweep(MappingSource({"curves": list(curves)}))
    return [" ".join(line.split()) for line in analyse_sweep(sweep, effort, out, 100)]


def rows(path):
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


def test_the_command_prints_and_saves_without_ray_or_mlflow(tmp_path):
    np.savetxt(tmp_path / "=tanner.txt", tanner_checks(), "%d")
    (tmp_path / "sweep.yaml").write_text(
        "curves: {code: [{family: golay, n: 24}, {family: matrix, parity_check: =tanner.txt}], "
        "channel: {type: bsc, p: [0.1, 0.2]}, decoder: [{type: ml}, {type: osd, order: 1}]}"
    )
    arguments = "analyse", "sweep.yaml", "--effort", "0.15", "--out", "found", "--sets", "500"
    done = subprocess.run(
        [sys.executable, "-c", COMMAND, *arguments], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    printed = [" ".join(line.split()) for line in done.stdout.splitlines()]
    assert printed.count("golay(24,12): n = 24, k = 12") == 1
    assert {"minimum distance 8, proven", "8 759 759 complete", "(8,2) 465 465 complete"} < set(
        printed
    )
    assert "20 1,023 1,023 probably complete" in printed
    assert printed[-1] == "loaded:"
    classes, sets = (rows(tmp_path / "found" / name) for name in ("classes.csv", "sets.csv"))
    assert {row["code"] for row in classes} == {"golay(24,12)", "'=tanner.txt (155,64)"}
    assert len(sets) == sum(min(int(row["found"]), 500) for row in classes)
    ours = {row["positions"] for row in sets if (row["size"], row["odd_checks"]) == ("8", "2")}
    assert len(ours) == 465
    assert {trapping_class(tanner_checks(), [*map(int, each.split())]) for each in ours} == {(8, 2)}


def test_a_short_search_admits_what_it_does_not_know():
    printed = lines(curve({"family": "ldpc", "n": 600, "dv": 4, "dc": 8}))
    assert "lighter words may be missing" in printed[1]
    assert all(" ? " in line and line.endswith("or more incomplete") for line in printed[3:5])


def test_a_code_that_is_refused_does_not_hold_up_the_others(tmp_path):
    refused = curve(LIFTED, "qsc", "majority")
    long = curve({"family": "rs", "q": 4096, "n": 4095, "k": 2000}, "qsc", "algebraic")
    printed = lines(refused, long, out=tmp_path)
    assert printed[1].startswith("not analysed: codewords are searched for in binary codes")
    assert printed[3] == "minimum distance 2096 symbols, as the code is MDS"
    assert len(rows(tmp_path / "classes.csv")[0]["total"]) > 1200
    with pytest.raises(InputError, match="not known to be either"):
        lines(refused)


def test_a_code_designed_for_each_point_is_analysed_for_each():
    code = {"family": "polar", "n": 256, "k": 100}
    names = [
        line for line in lines(curve(code, p=[0.0001, 0.2]), effort=0.001) if "n = 256" in line
    ]
    assert [name.split(":")[0].split(" designed at ")[1] for name in names] == [
        "p = 0.0001",
        "p = 0.2",
    ]


def test_bad_options_are_refused_before_any_search(tmp_path):
    (tmp_path / "file").touch()
    golay = curve({"family": "golay", "n": 24})
    with pytest.raises(InputError, match="give --out another folder"):
        lines(golay, out=tmp_path / "file")
    with pytest.raises(InputError, match="more than 0"):
        lines(golay, effort=0)
