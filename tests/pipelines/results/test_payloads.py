"""Payload errors and work: how they are counted, stored, pinned, drawn and compared."""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from scipy import stats
from typer.testing import CliRunner

import wersim
from support.figure_rows import FRAMES, bound, curve, labels, plotted
from support.points import chain, simulate
from support.searches import LocalRun
from support.stored_runs import STORED
from wersim.codes.inputs.hashing import hash_of
from wersim.decoders import DECODERS
from wersim.pipelines.cli import app
from wersim.pipelines.curves.csv_table import read_csv_curves
from wersim.pipelines.results.intervals import clopper_pearson
from wersim.pipelines.results.table import RESULT_COLUMNS, csv_bytes
from wersim.pipelines.running.rerun import differences
from wersim.workers import task

BCH, ALGEBRAIC = {"family": "bch", "n": 63, "k": 45}, {"type": "algebraic"}
NEW = ("payload_errors", "bler", "bler_low", "bler_high", "mean_work", "work_unit")


def config(errors):
    entry = {"code": BCH, "channel": {"type": "bsc", "p": 0.04}, "decoder": ALGEBRAIC}
    return {"seed": 1500, "stop": {"errors": errors}, "curves": entry}


@pytest.fixture
def counting_ones(monkeypatch):
    """`algebraic` with the weight of its decision as its work."""
    kind = DECODERS["algebraic"]
    prepare = kind.prepare

    def with_work(self, code, output):
        decode = prepare(self, code, output)

        def counted(received):
            found = decode(received)
            return replace(found, work=np.bitwise_count(found.words).sum(axis=1, dtype=np.uint8))

        return counted

    monkeypatch.setattr(kind, "prepare", with_work)
    monkeypatch.setattr(kind, "work_unit", "ones")
    task.forget_points()
    yield
    task.forget_points()


@pytest.mark.parametrize("q", [2, 16, 13])
def test_a_decoder_that_gives_up_has_the_payload_right_if_the_errors_miss_it(q):
    code, errors = ({"family": "rs", "q": q, "n": 12, "k": 4}, 5) if q > 2 else (BCH, 4)
    case = code, {"type": "weight", "errors": errors}, ALGEBRAIC
    counts = simulate(*case, 20_000)
    assert counts.word_errors == counts.frames
    link = chain(*case)
    gave_up = link.count(0, 20_000)["failures"]
    missed = stats.hypergeom.pmf(0, code["n"], code["k"], errors)
    right = counts.frames - counts.payload_errors
    assert right > 0
    # Every miscorrection is another codeword, and so another payload.
    assert link.count(0, 20_000)["payload_errors"][~gave_up].all()
    assert stats.binomtest(right, int(gave_up.sum()), missed).pvalue > 1e-3


def test_the_interval_holds_although_word_errors_stop_the_point():
    rng = np.random.default_rng(0)
    for errors, wer, share in (5, 0.01, 0.9), (100, 0.01, 0.05), (20, 0.8, 0.5):
        frames = errors + rng.negative_binomial(errors, wer, 3000)
        limits = map(clopper_pearson, rng.binomial(errors, share, 3000), frames)
        assert np.mean([low <= wer * share <= high for low, high in limits]) > 0.94


def test_work_and_payload_errors_cover_the_counted_frames_and_are_pinned(tmp_path, counting_ones):
    LocalRun(config(300), tmp_path / "a", workers=3)
    run = LocalRun(config(2000), tmp_path / "a", workers=3)
    (row,), link = run.rows, chain(BCH, {"type": "bsc", "p": 0.04}, ALGEBRAIC, 1500)
    sent, received = link.send(0, row["frames"])
    words = link.decode(received).words
    assert row["mean_work"] == pytest.approx(np.bitwise_count(words).sum() / row["frames"], 1e-12)
    assert row["work_unit"] == "ones"
    assert row["payload_errors"] == np.count_nonzero(
        link.compare(0, sent, link.decode(received))[1]
    )
    assert row["bler_low"] < row["bler"] == row["payload_errors"] / row["frames"] < row["wer"]
    again = LocalRun(run.pinned, tmp_path / "b", rerun=True)
    assert not list(differences(again.sweep, again.pins, again.rows))
    for key in "payload_errors", "work":
        pins = [again.pins[0].model_copy(update={key: 1})]
        assert f"{key} was 1" in next(differences(again.sweep, pins, again.rows))


def test_a_point_that_goes_on_from_frames_without_them_shows_none(tmp_path, counting_ones):
    LocalRun(config(50), tmp_path)
    sealed = json.loads((tmp_path / "checkpoint.json").read_text())
    for (prefix,) in sealed["body"]["work"].values():
        for key in "payload_errors", "payload_unknown", "worked", "work":
            del prefix["counts"][key]
    sealed["sha256"] = hash_of(sealed["body"]).hex()
    (tmp_path / "checkpoint.json").write_text(json.dumps(sealed))
    for errors in 50, 100, 200:
        run = LocalRun(config(errors) | {"figure": {"quantity": "bler"}}, tmp_path)
        assert [run.rows[0][key] for key in ("word_errors", *NEW)] == [errors] + [None] * 6
        assert "no payload errors were stored" in run.warnings
    again = LocalRun(run.pinned, tmp_path / "again", rerun=True)
    assert again.rows[0]["bler"] and not list(differences(again.sweep, again.pins, again.rows))


@pytest.mark.parametrize("name", ["format-1", "format-2"])
def test_stored_tables_open_with_the_columns_empty(name):
    assert {row[key] for row in wersim.load(STORED / name).to_pylist() for key in NEW} == {None}
    done = CliRunner().invoke(app, ["compare", str(STORED / name), "--wer=.1", "--quantity=bler"])
    assert "no payload errors were stored" in done.output


def ours(n=128):
    """The BLER reaches 1e-3 at 2.5 dB, and the WER at 3."""
    rates = {x: 10.0**-x for x in (2, 2.75, 3.5)} | {8: 1e-6}
    payloads = [FRAMES * 10 ** (-x - 0.5) for x in rates]
    return curve(f"c({n},64)", "bp", rates, n, payload_errors=payloads, format_version=2)


@pytest.mark.parametrize(
    ("text", "bler", "errors"),
    [
        ("EbN0,FER\n1,0.1", 0.1, None),
        ("EbN0,BLER,block errors,num blocks\n1,0.1,5,50", 0.1, 5),
        ("EbN0,frames,frame errors\n1,50,5", 0.1, 5),
        ("EbN0,wer\n1,0.1", None, None),
        ("EbN0,wer,bler\n1,0.1,0.04", 0.04, None),
        ("EbN0,frames,word_errors,bler\n1,50,5,0.04", 0.04, None),
    ],
)
def test_a_foreign_rate_is_a_bler_if_its_heading_says_so(text, bler, errors):
    (row,) = read_csv_curves(Path("c.csv"), text)
    assert (row["wer"], row["bler"], row["payload_errors"]) == (0.1, bler, errors)


def test_compare_sets_our_bler_against_their_fer(tmp_path, monkeypatch):
    def compared(*arguments):
        done = CliRunner().invoke(app, ["compare", "ours.csv", "--wer=1e-3", *arguments])
        assert done.exit_code == 0, done.output
        return " ".join(done.output.split())

    monkeypatch.chdir(tmp_path)
    Path("ours.csv").write_bytes(csv_bytes(ours(), RESULT_COLUMNS))
    Path("plain.csv").write_text("EbN0,wer\n2,1e-2\n4,1e-4")
    Path("aff.txt").write_text(
        "# Eb/N0 || FRA | BE | FE | BER | FER\n"
        "2 || 10000 | 900 | 100 | 1e-3 | 1e-2\n3 || 100000 | 900 | 100 | 1e-4 | 1e-3\n"
    )
    text = compared("aff.txt", "--quantity=bler")
    assert "BLER 0.001 on awgn" in text and "bp 2.500 [2.4" in text and "aff 3.000 [" in text
    assert "note" not in text
    assert "bp 3.000" in compared("aff.txt") and "add --quantity bler" in compared("aff.txt")
    assert "plain: its table gives no BLER" in compared("plain.csv", "--quantity=bler")
    assert "aff 2.000" in compared("aff.txt", "--quantity=ber")


def test_the_bler_is_drawn_with_intervals_limits_and_bounds():
    rows, limit = ours(), bound("normal_approximation", [2, 3], n=128, k=64)
    axes = plotted(rows, limit, quantity="bler")
    assert axes.get_ylabel() == "Block error rate"
    assert list(axes.lines[0].get_ydata()[:3]) == [row["bler"] for row in rows[:3]]
    bars = [list(bar[:, 1]) for bar in axes.collections[0].get_segments()]
    assert bars == [[row["bler_low"], row["bler_high"]] for row in rows[:3]]
    assert labels(axes)[1:] == [limit[0]["curve"], "no errors: upper limit"]
    axes = plotted(rows + ours(256), quantity="bler", wer=1e-3, versus="n")
    assert "BLER" in axes.get_ylabel()
    assert axes.lines[0].get_ydata() == pytest.approx([2.5, 2.5], abs=1e-3)
