"""Curves of several modulations in tables, figures and comparisons."""

import pytest

from support.points import chain, simulate
from wersim.cluster.stopping import Prefix
from wersim.pipelines.bounds import BOUNDS
from wersim.pipelines.config.figure import FigureOptions
from wersim.pipelines.curves.aff3ct_table import aff3ct_table, read_aff3ct_table
from wersim.pipelines.curves.compare import comparison
from wersim.pipelines.curves.csv_table import read_csv_curves
from wersim.pipelines.curves.sources import Curves
from wersim.pipelines.figures.contents import panels_of
from wersim.pipelines.figures.names import is_about
from wersim.pipelines.results.table import bound_rows, result_row


def curve(modulation, kind="awgn", axis="ebn0_db"):
    rows = []
    for value in (2, 6):
        channel = {"type": kind, axis: value, "modulation": modulation}
        parts = {"family": "golay", "n": 24}, channel, {"type": "algebraic"}
        prefix = Prefix(simulate(*parts, 2000), 1.0)
        rows.append(result_row(f"mine {modulation}", chain(*parts).point, prefix, "max_frames"))
    return rows


def bound(modulation="bpsk", axis="ebn0_db"):
    channel = {"type": "awgn", axis: [2, 6], "modulation": modulation}
    return bound_rows(BOUNDS.parse({"type": "rcu", "n": 24, "k": 12, "channel": channel}))


@pytest.mark.parametrize(
    ("of_bound", "of_curve", "axis", "holds"),
    [
        ("bpsk", "bpsk", "esn0_db", True),
        ("bpsk", "qpsk", "ebn0_db", True),
        ("qpsk", "qpsk", "esn0_db", True),
        ("bpsk", "qpsk", "esn0_db", False),
        ("bpsk", "16qam", "ebn0_db", False),
    ],
)
def test_a_bound_beside_another_modulation_says_so(of_bound, of_curve, axis, holds):
    rows, bounds = curve(of_curve, axis=axis), bound(of_bound, axis)
    assert is_about(bounds[0], rows[0]) == holds
    texts = ["\n".join(comparison(Curves(rows, bounds), 0.1, None, False))]
    for options in (FigureOptions(), FigureOptions(versus="n", wer=0.1)):
        texts += ["\n".join(panel.notes) for panel in panels_of(rows, bounds, options)]
    assert ["is for BPSK, and does not hold for" in text for text in texts] == [not holds] * 3


def test_a_title_names_the_modulations():
    rows = curve("bpsk") + curve("8psk", "rayleigh") + curve("64qam", "rayleigh")
    titles = [panel.title for panel in panels_of(rows, [], FigureOptions())]
    assert titles == ["AWGN channel", "Rayleigh fading channel, 8-PSK, 64-QAM"]


@pytest.mark.parametrize("kind", ["awgn", "rayleigh"])
@pytest.mark.parametrize("modulation", ["bpsk", "qpsk", "8psk", "256qam"])
def test_an_aff3ct_table_keeps_the_channel_and_the_modem(modulation, kind, tmp_path):
    rows = curve(modulation, kind)
    read = read_aff3ct_table(tmp_path / "table.txt", aff3ct_table(rows))
    for ours, theirs in zip(rows, read, strict=True):
        assert (theirs["channel"], theirs["modulation"] or "bpsk") == (kind, modulation)
        assert theirs["esn0_db"] == pytest.approx(ours["esn0_db"], rel=1e-5)


def test_a_foreign_table_has_a_curve_for_each_modulation(tmp_path):
    text = "ebn0_db,modulation,wer\n1,QPSK,0.1\n3,QPSK,0.01\n2,16-QAM,0.5\n4,16-QAM,0.2\n"
    rows = read_csv_curves(tmp_path / "theirs.csv", text, None)
    assert len({row["curve"] for row in rows}) == 2
    assert panels_of(rows, [], FigureOptions())[0].title == "AWGN channel, QPSK, 16-QAM"
