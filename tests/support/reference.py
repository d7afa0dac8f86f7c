"""Error rates to compare with: those beside a checkout that has them, and our own kept ones."""

import csv
import math
from pathlib import Path

import pytest
import yaml

from support.command import in_one_process
from support.manual import ROOT

REFERENCE = Path(__file__).parents[3] / "shared" / "reference"


def reference_rows(keep):
    """The rows of curves.csv that `keep` accepts. Skips the test if the file is absent."""
    if not REFERENCE.is_dir():
        pytest.skip("the reference data is not beside this checkout")
    with (REFERENCE / "curves.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if keep(row)]
    assert rows
    return rows


def standard_errors_from(row, word_errors, frames):
    """The gap to a reference row in units of both sides' sampling error, on a log scale."""
    theirs, ours = float(row["wer"]), word_errors / frames
    variance = (1 - theirs) / int(row["word_errors"]) if row["word_errors"] else 0.01**2
    return math.log(ours / theirs) / math.sqrt(variance + (1 - ours) / word_errors)


def kept_rows(experiment):
    """The points of one of our own recorded experiments that have frames."""
    with (ROOT / "docs" / "experiments" / experiment / "results.csv").open() as file:
        return [row for row in csv.DictReader(file) if int(row["frames"])]


def simulate_again(experiment, row, **stop):
    """A kept point's frames, word errors, bit errors and failures, from its pinned config."""
    config = yaml.safe_load(
        (ROOT / "docs" / "experiments" / experiment / "pinned.yaml").read_text()
    )
    (entry,) = [each for each in config["curves"] if each["label"] == row["curve"]]
    entry["channel"][row["parameter_name"]] = float(row["parameter"])
    entry["stop"] |= stop
    return in_one_process({"seed": config["seed"], "curves": [entry]})[0]
