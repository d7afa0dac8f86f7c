"""Plots, comparisons, replays and exports of stored results."""

import math
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from typer.testing import CliRunner

import wersim
from wersim.pipelines.cli import app
from wersim.pipelines.curves.compare import Crossing, crossing, gap
from wersim.pipelines.results.table import foreign_row

STORED = Path(__file__).parents[2] / "stored" / "format-1"
LABELS = ["=1+2", "$x_1$ & 50%", "_hidden \\alpha {", "\"a\" 'b' --", "код ñ"]


@pytest.fixture
def cli(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(STORED, "old")

    def invoke(*arguments):
        result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
        assert result.exit_code == 0, result.output
        return result.output

    return invoke


def write_labelled_curves():
    quoted = ['"' + label.replace('"', '""') + '"' for label in LABELS]
    rows = [f"{label},{x},{10.0 ** -(x + n)}" for n, label in enumerate(quoted) for x in (1, 2)]
    Path("labels.csv").write_text("\n".join(["label,Eb/N0 (dB),FER", *rows]), encoding="utf-8")


def test_labels_stay_text_in_figures_and_tex(cli):
    write_labelled_curves()
    cli("plot", "labels.csv", "old", *(f"--out=f.{kind}" for kind in ("png", "pdf", "svg", "tex")))
    assert Path("f.png").read_bytes().startswith(b"\x89PNG")
    assert Path("f.pdf").read_bytes().startswith(b"%PDF")
    assert set(LABELS) <= set(ElementTree.parse("f.svg").getroot().itertext())
    tex = Path("f.tex").read_text(encoding="utf-8")
    assert r"\addlegendentry{\$x\_1\$ \& 50\%}" in tex
    assert r"\addlegendentry{\_hidden \textbackslash{}alpha \{}" in tex


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs LaTeX with pgfplots")
def test_the_tex_compiles(cli):
    write_labelled_curves()
    Path("labels.csv").write_text(Path("labels.csv").read_text().replace("код", ""))
    cli("plot", "labels.csv", "old", "--out=f.tex", "--ml-lower-bound")
    document = (
        r"\documentclass{article}\usepackage{pgfplots}\begin{document}\input{f}\end{document}"
    )
    Path("paper.tex").write_text(document)
    done = subprocess.run(
        ["pdflatex", "-halt-on-error", "paper"], capture_output=True, text=True, errors="replace"
    )
    assert done.returncode == 0, done.stdout


@pytest.mark.parametrize(
    "text",
    [
        "ebn0_db,wer\n1.5,0.01\n",
        "\ufeffEb/N0;BLER\r\n1,5;1,0E-02\r\n\r\n",
        "# a comment\nebn0\tframes\tword_errors\n1.5\t10000\t100\n",
        "code,channel,parameter,wer\nx,awgn ebn0_db,1.5,1e-2\n",
    ],
)
def test_other_peoples_csv(tmp_path, text):
    (tmp_path / "c.csv").write_text(text, encoding="utf-8")
    (row,) = wersim.load(tmp_path / "c.csv").to_pylist()
    assert [row[key] for key in ("channel", "parameter_name", "parameter", "wer")] == [
        "awgn",
        "ebn0_db",
        1.5,
        0.01,
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("snr,wer\n1,0.1\n", "c.csv:1: what does the column 'snr' hold.* --x"),
        ("ebn0_db,wer\n1,5,0,1\n", "c.csv:2: 4 cells under 2"),
        ("ebn0_db,wer\n1,0.1\n2,12\n", "c.csv:3: a wer of 12"),
        ("p,wer\n0.1,0.1\n0.1,0.2\n", "c.csv:3: c has two rows at 0.1"),
        ("erasure,wer\n40,0.1\n", "40 is out of range"),
        ("1,0.1,0.2\n", "must name the columns"),
        ("p;frames;word_errors\n0,1;12.000;5\n", "ambiguous"),
    ],
)
def test_bad_csv(tmp_path, text, message):
    (tmp_path / "c.csv").write_text(text)
    with pytest.raises(wersim.InputError, match=message):
        wersim.load(tmp_path / "c.csv")


def test_an_aff3ct_table_holds_the_counts_and_reads_back(cli):
    cli("export", "old", "--format=aff3ct", "--out=tables")
    ours = [row for row in wersim.load("old").to_pylist() if row["frames"]]
    read = [row for path in Path("tables").iterdir() for row in wersim.load(path).to_pylist()]
    keys = (
        "curve",
        "channel",
        "parameter_name",
        "parameter",
        "frames",
        "word_errors",
        "bit_errors",
        "wer_high",
    )
    assert {tuple(map(row.get, keys)) for row in read} == {
        tuple(map(row.get, keys)) for row in ours
    }
    assert "[tables/" in cli("compare", "old", *Path("tables").iterdir(), "--wer=0.05")


def test_aff3ct_marks_rounded_counts_and_progress_lines(tmp_path):
    (tmp_path / "t.txt").write_text(
        "#  Es/N0 | Eb/N0 ||  FRA |  BE |  FE |  BER |  FER ||  SIM_THR | ET/RT\n"
        "   3.0 | 6.0 || 10 | 5 | 1 | 1e-2 | 1e-1 || 1.0 | 00h00'01 *\r"
        "   3.0 | 6.0 || 2.00e+08 | 900 | 50 | 1e-8 | 2.5e-07 || 1.0 | 00h09'03  x\n"
    )
    (row,) = wersim.load(tmp_path / "t.txt").to_pylist()
    assert (row["parameter"], row["frames"], row["wer"]) == (6, 2 * 10**8, 2.5e-7)


def sampled_curve(rng, shift):
    """WER = 10^(shift - x), each point stopped at 100 errors."""
    frames = [100 + int(rng.negative_binomial(100, 10.0 ** (shift - x))) for x in range(1, 6)]
    return [
        foreign_row("c", "awgn", "ebn0_db", x, {"frames": count, "word_errors": 100})
        for x, count in enumerate(frames, 1)
    ]


def test_crossings_and_gaps_cover_the_truth():
    rng, hits = np.random.default_rng(0), np.zeros(2)
    for _ in range(400):
        first, second = (crossing(sampled_curve(rng, shift), 10**-2.9, False) for shift in (0, 0.3))
        between = gap(second, first)
        hits += first.low <= 2.9 <= first.high, between.low <= 0.3 <= between.high
        assert first.high - first.low < 0.25
    assert min(hits) >= 0.95 * 400


def test_compare_never_extrapolates_silently(cli):
    Path("c.csv").write_text("curve,erasure,wer\na,0.4,1e-1\na,0.3,1e-3\nb,0.3,1e-1\nb,0.1,1e-5\n")
    assert "-0.100" in cli("compare", "c.csv", "--wer=1e-2", "--against=a")
    plain, asked = (
        cli("compare", "c.csv", "--wer=1e-4", *flag) for flag in ([], ["--extrapolate"])
    )
    assert "not reached" in plain
    assert "0.2500" not in plain
    assert any("0.2500" in line and "EXTRAPOLATED" in line for line in asked.splitlines())
    open_ended = crossing(sampled_curve(np.random.default_rng(0), 0), 1.15e-5, False)
    assert open_ended.high == math.inf
    assert gap(open_ended, Crossing(4.0)).high == math.inf


def test_replay_finds_exactly_the_failed_frames(cli):
    output = cli("replay", "old", "--curve=bch", "--at=2", "--out=f.npz")
    failed = [
        int(text) for text in output.splitlines()[0].removeprefix("Failed frames:").split(",")
    ]
    row = next(
        r for r in wersim.load("old").to_pylist() if "bch" in r["curve"] and r["parameter"] == 2
    )
    assert (len(failed), failed[-1] + 1) == (row["word_errors"], row["frames"])
    saved = np.load("f.npz")
    code = wersim.build_code({"family": "bch", "n": 31, "k": 16})
    assert np.array_equal(
        wersim.decode(code, saved["llr"], {"type": "osd", "order": 1}).codewords, saved["decoded"]
    )
    assert np.array_equal(code.encode(saved["sent"][code.information_positions]), saved["sent"])
    assert (saved["sent"] != saved["decoded"]).sum() >= code.distance
    good = min(set(range(row["frames"])) - set(failed))
    assert "decoded correctly" in cli("replay", "old", "--curve=bch", "--at=2", f"--frame={good}")


def test_an_exported_alist_is_the_same_code(cli):
    cli("export", "old", "--format=alist", "--curve=bch", "--out=code.alist")
    exported = wersim.build_code({"family": "matrix", "parity_check": "code.alist"})
    assert np.array_equal(
        exported.generator, wersim.build_code({"family": "bch", "n": 31, "k": 16}).generator
    )
