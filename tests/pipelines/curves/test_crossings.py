"""Values between points that are far apart, have no errors, or are of an earlier format."""

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.special import bdtrc, ndtr
from typer.testing import CliRunner

from support.figure_rows import curve
from support.stored_runs import STORED
from wersim.pipelines.cli import app
from wersim.pipelines.curves.crossings import crossing
from wersim.pipelines.results.table import foreign_row


def bch(db):
    return bdtrc(3, 63, ndtr(-np.sqrt(2 * 45 / 63 * 10 ** (db / 10))))


CURVES = {
    "awgn": ("awgn", "ebn0_db", bch, 1, 9.5),
    "floor": ("awgn", "ebn0_db", lambda db: bch(db) + 3e-4 * 10 ** (-db / 20), 1, 9.5),
    "bsc": ("bsc", "p", lambda p: bdtrc(3, 63, p), 0.001, 0.06),
}


@pytest.mark.parametrize("errors", [100, 10_000])
@pytest.mark.parametrize("points", [2, 3, 5, 9])
@pytest.mark.parametrize("name", CURVES)
def test_the_interval_covers_a_closed_form_however_far_apart_the_points(name, points, errors):
    channel, axis, wer, start, end = CURVES[name]
    rng, values, covered = np.random.default_rng(0), np.linspace(start, end, points), 0
    for target in 10 ** rng.uniform(-3.5, -1.5, 200):
        frames = errors + rng.negative_binomial(errors, wer(values))
        rows = [
            foreign_row("c", channel, axis, x, {"frames": count, "word_errors": errors})
            for x, count in zip(values.tolist(), frames.tolist(), strict=True)
        ]
        found = crossing(rows, target, False)
        covered += found.low <= brentq(lambda x, y=target: wer(x) - y, start, end) <= found.high
        assert "ROUGH" in found.note or points > 2
    assert covered >= 186


def test_a_point_without_errors_shows_that_the_target_is_passed():
    rows = curve("c", "ml", {1: 0.1, 2: 0.05, 3: 0, 4: 0})
    for extrapolate in False, True:
        assert "passed between 2 and 3" in crossing(rows, 1e-4, extrapolate).note
    assert crossing(rows, 0.04, True).value == pytest.approx(2.32, abs=0.01)
    assert "not reached" in crossing(rows, 1e-8, False).note
    assert "passed already at 3" in crossing(rows[2:], 1e-4, False).note
    rows = curve("c", "ml", {0.1: 0, 0.2: 0, 0.3: 0.1}, channel="bsc p")
    assert "passed between 0.2 and 0.3" in crossing(rows, 1e-4, False).note


def test_lifted_codes_of_format_1_get_a_note(tmp_path):
    for command, flag in ("compare", "--wer=0.1"), ("plot", f"--out={tmp_path}/f.tex"):
        output = CliRunner().invoke(app, [command, str(STORED / "format-1-plugin"), flag]).output
        assert output.count("was stored in format 1") == 3
