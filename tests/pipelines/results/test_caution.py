"""The `caution` column, and the warnings and marks that come from it."""

import numpy as np
import pytest
from matplotlib.figure import Figure

from support.points import all_codewords, chain, simulate
from support.stored_runs import STORED
from wersim import load, plot
from wersim.cluster.stopping import Prefix
from wersim.codes.algebra.gf2 import unpack
from wersim.decoders import DECODERS
from wersim.pipelines.config.schema import FigureOptions
from wersim.pipelines.config.source import MappingSource
from wersim.pipelines.config.sweep import Sweep
from wersim.pipelines.figures.panels import CAUTION_LABEL
from wersim.pipelines.figures.pgfplots import pgfplots_source
from wersim.pipelines.results.caution import caution
from wersim.pipelines.results.table import RESULT_COLUMNS, as_table, csv_bytes, result_row
from wersim.pipelines.running.cautions import cautions
from wersim.workers.counts import Counts

BCH = {"family": "bch", "n": 128, "k": 64}
AWGN = {"type": "awgn", "ebn0_db": 2}
BSC = {"type": "bsc", "p": 0.1}
WEIGHT = {"type": "weight", "errors": 4}
ML = {"type": "ml"}


def sweep_of(channel, decoder=ML):
    return Sweep(MappingSource({"curves": {"code": BCH, "channel": channel, "decoder": decoder}}))


@pytest.mark.parametrize(
    ("channel", "decoder", "counts", "start"),
    [
        (AWGN, ML, {"word_errors": 9, "ml_errors": 1}, "only 1 of 9 errors are certified"),
        (AWGN, ML, {"word_errors": 1}, "only 0 of 1 "),
        (AWGN, ML, {"word_errors": 100, "ml_errors": 89}, "only 89 of 100 "),
        (AWGN, ML, {"word_errors": 10, "ml_errors": 9}, None),
        (AWGN, ML, {}, None),
        (AWGN, {"type": "osd", "order": 0}, {"word_errors": 9}, None),
        (BSC, ML, {"word_errors": 20, "ml_errors": 5}, None),
        (BSC, ML, {"word_errors": 20, "ml_errors": 5, "ml_misses": 3}, "only 17 of 20 "),
        (WEIGHT, ML, {"word_errors": 4, "ml_unknown": 500, "ml_misses": 1}, "only 3 of 4 "),
    ],
)
def test_under_nine_tenths_certified_is_a_caution(channel, decoder, counts, start):
    text = caution(sweep_of(channel, decoder).points[0], Counts(500, **counts))
    assert text.startswith(start) if start else text is None


@pytest.mark.parametrize("channel", [BSC, WEIGHT, BSC | {"p": 0.5}], ids=str)
def test_the_golay_code_is_decoded_exactly_and_has_none(channel, tmp_path):
    taps = np.array([1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1] + [0] * 11)
    np.save(tmp_path / "g.npy", [np.append(np.roll(taps, shift), 1) for shift in range(12)])
    code = {"family": "matrix", "generator": tmp_path / "g.npy"}
    counts = simulate(code, channel, ML, 500)
    assert counts.ml_errors < 0.9 * counts.word_errors
    assert caution(chain(code, channel, ML).point, counts) is None


def test_a_miss_is_an_error_that_lies_further_away_than_the_word_sent(monkeypatch):
    monkeypatch.setattr(DECODERS["osd"], "aims_at_ml", True)
    link = chain({"family": "bch", "n": 16, "k": 7}, BSC, {"type": "osd", "order": 0})
    sent, received = link.send(0, 400)
    heard, truth, decided = (
        unpack(words, 16) for words in (received.bits, sent, link.decode(received).words)
    )
    ours, theirs = ((words != heard).sum(axis=1) for words in (decided, truth))
    nearest = (all_codewords(link.point.code) != heard[:, None]).sum(axis=2).min(axis=1)
    misses = link.count(0, 400)["ml_misses"]
    assert misses.any() and np.array_equal(misses, ours > theirs)
    assert (ours > nearest)[misses].all()


def test_a_cautioned_point_is_warned_of_stored_and_marked(tmp_path):
    sweep = sweep_of(AWGN | {"ebn0_db": [1, 2]})
    sound, doubtful = rows = [
        result_row("bch", point, Prefix(Counts(100, 5, ml_errors=certified)), "errors")
        for point, certified in zip(sweep.points, (5, 2), strict=True)
    ]
    assert list(cautions(sweep, rows, [])) == [f"bch at ebn0_db 2: {doubtful['caution']}"]
    (tmp_path / "results.csv").write_bytes(csv_bytes(rows, RESULT_COLUMNS))
    table = load(tmp_path)
    assert table["caution"].to_pylist() == [None, doubtful["caution"]]

    axes = plot(table, ax=Figure().subplots())
    assert [text.get_text() for text in axes.get_legend().get_texts()] == ["bch", CAUTION_LABEL]
    assert axes.lines[-1].get_xydata().tolist() == [[2, 0.05]]
    mark = f"coordinates {{\n  (2.0,5.0000e-02)\n}};\n\\addlegendentry{{{CAUTION_LABEL}}}"
    assert mark in pgfplots_source(rows, [], FigureOptions())
    assert CAUTION_LABEL not in pgfplots_source([sound], [], FigureOptions())


def test_a_table_without_the_column_is_drawn_without_marks():
    rows = [row for row in load(STORED / "format-1").to_pylist() if row["channel"] == "awgn"]
    axes = plot(as_table(rows, RESULT_COLUMNS).drop_columns("caution"), ax=Figure().subplots())
    assert CAUTION_LABEL not in [text.get_text() for text in axes.get_legend().get_texts()]
    assert len(axes.lines[0].get_xdata()) == 4
