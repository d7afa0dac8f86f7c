"""Other people's curves, in the forms that they come in."""

import contextlib
from pathlib import Path

import numpy as np
import pyarrow as pa
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.figure import Figure
from typer.testing import CliRunner

import wersim
from support.matrix_files import mistyped, table
from wersim.pipelines.cli import app
from wersim.pipelines.curves.compare import crossing
from wersim.pipelines.curves.csv_table import read_csv_curves
from wersim.pipelines.results.table import grouped

INPUTS = Path(__file__).parent / "inputs"
NEED_X = ["02_errors_column.csv", "12_digitizer.csv", "12_no_header.csv", "12_snr.csv"]
NAMED = [
    *("12_ebn0db.csv", "12_ebno.csv", "12_sionna_table.txt", "12_spaces.dat"),
    *("12_title_row.csv", "12_wide.csv", "13_label_space.csv"),
]


def read(text, x=None):
    return read_csv_curves(Path("c.csv"), text, x)


def points(rows, *columns):
    return [tuple(row[name] for name in columns or ("parameter", "wer")) for row in rows]


@pytest.mark.parametrize("name", NEED_X + NAMED)
def test_each_spelling_crosses_at_the_same_place(name):
    rows = wersim.load(INPUTS / name, x="ebn0_db" if name in NEED_X else None).to_pylist()
    curves = grouped(rows, "curve")
    assert set(points(rows, "channel", "parameter_name")) == {("awgn", "ebn0_db")}
    assert crossing(next(iter(curves.values())), 1e-2, False).value == pytest.approx(
        2.803, abs=5e-4
    )
    if name in ("12_digitizer.csv", "12_wide.csv"):
        assert list(curves) == [("SC",), ("SCL",)]
    else:
        assert len(curves) == 1
    assert (rows[0]["wer_high"] is not None) == (
        name in ("02_errors_column.csv", "12_sionna_table.txt")
    )


@pytest.mark.parametrize("name", [*NEED_X, "02_errors_column_equal.csv"])
def test_an_axis_without_a_name_is_asked_for(name):
    with pytest.raises(wersim.InputError, match=r"hold\? Add --x NAME .* ebn0_db, esn0_db"):
        wersim.load(INPUTS / name)
    assert wersim.load(INPUTS / name, x="Es/N0")["parameter_name"][0].as_py() == "esn0_db"


def test_percent_and_an_empty_cell():
    wide = "\N{FULLWIDTH LEFT PARENTHESIS}%\N{FULLWIDTH RIGHT PARENTHESIS}"
    for top in f"EbN0,BLER{wide}", "EbN0,BLER\ndB,%", "EbN0,bler_pct":
        assert points(read(f"{top}\n3,0.9")) == [(3, 0.009)]
    assert wersim.load(INPUTS / "13_percent.csv")["wer"].to_pylist() == [0.009, 0.0005, 0.00002]
    with pytest.raises(wersim.InputError, match=":3: the value of ebn0_db is empty"):
        wersim.load(INPUTS / "13_blank_x.csv")


def test_x_reaches_the_commands_and_the_api(tmp_path):
    source = str(INPUTS / "02_errors_column.csv")
    done = CliRunner().invoke(app, ["compare", source, "--wer=1e-2", "--x", "ebn0_db"])
    assert "2.803" in done.output
    done = CliRunner().invoke(app, ["plot", source, "--x=esn0_db", f"--out={tmp_path}/f.tex"])
    assert done.exit_code == 0 and "E_s" in (tmp_path / "f.tex").read_text()
    own = pa.table({"snr": [1.0, 2.0], "bler": [0.1, 0.01]})
    axes = wersim.plot(source, own, ax=Figure().subplots(), x="esn0_db")
    assert "E_s" in axes.get_xlabel() and len(axes.get_legend().get_texts()) == 2
    with pytest.raises(wersim.InputError, match="--x snr names no channel value"):
        wersim.load(source, x="snr")


@pytest.mark.parametrize(
    ("text", "x", "expected"),
    [
        ("sigma,ebn0_db,wer\n0.8,2,0.1", None, ("awgn", "ebn0_db", 2, None)),
        ("ebn0_db,wer\n2,0.1", "esn0_db", ("awgn", "ebn0_db", 2, None)),
        ("ebn0_db,esn0_db,wer\n2,-1,0.1", "esn0_db", ("awgn", "esn0_db", -1, None)),
        ("errors,frames,wer\n2,50,0.1", None, ("weight", "errors", 2, None)),
        ("noise,frames,errors,wer\n0.2,50,5,0.1", "qsc p", ("qsc", "p", 0.2, 5)),
        ("snr,blocks,errors,bler\n2,50,31,0.1", "ebn0_db", ("awgn", "ebn0_db", 2, None)),
        ("snr_type,snr,fer\nbit,2,0.1", "ebn0_db", ("awgn", "ebn0_db", 2, None)),
        ("EbNo,blocks,block errors\n2,50,5", None, ("awgn", "ebn0_db", 2, 5)),
        ("ebn0,ebno,fer,fer_low\n2,3,0.1,0.05", None, ("awgn", "ebn0_db", 2, None)),
    ],
)
def test_which_column_is_the_axis_and_which_the_count(text, x, expected):
    columns = "channel", "parameter_name", "parameter", "word_errors", "wer"
    assert points(read(text, x), *columns) == [(*expected, 0.1)]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("noise,frames,errors,wer\n0.2,50,5,0.1", "what does the column 'noise' hold"),
        ("EbN0,SC,SCL\n1,0.1,0.2", "FER SC and FER SCL"),
        ("EbN0 FER\n1 0.1\nEbN0 FER\n2 0.1", ":3: a second table"),
        ("EbN0,FER\n1,0.1\nwith a CRC\n2,0.1", ":3: 1 cells under 2"),
        ("EbN0,FER\n#DIV/0!,0.1\n2,0.1", ":2: '#DIV/0!' is not a number"),
        ("EbN0,FER\n", "has no rows"),
        ("EbN0,FER,BLER\n1,0.1,0.2", "two columns mean wer"),
        ("EbN0,FER\n1,O.1\n", ":2: 'O.1' is not a number"),
        ("EbN0,1,2,3\nFER,0.1,0.2\n", ":2: 2 values for 3 points"),
        ("curve,p,wer\nd\N{REPLACEMENT CHARACTER}j,0.1,0.1", "save the file as UTF-8"),
        ('curve,p,wer\n"a,0.1,0.1\nb,0.2,0.1', "check the quotes"),
        ("1 0.1\n" * 1_000_001, "the limit"),
    ],
    ids=lambda value: value[:24],
)
def test_a_bad_table_is_refused_with_its_cause(text, cause):
    with pytest.raises(wersim.InputError, match=cause):
        read(text)


def forms(xs, rates):
    rows = list(zip(xs, rates, strict=True))
    headed = [("Eb/N0 (dB)", "FER"), *rows]
    return [
        *(table(headed, separator) for separator in (",", ", ", ";", "\t", " ", "   ", " | ")),
        *(table(headed, separator).replace(".", ",") for separator in ";\t "),
        *(table(rows, separator) for separator in (",", "\t\t", " ")),
        table(rows, "; ").replace(".", ","),
        table([f'"{cell}"'.replace(".", ",") for cell in row] for row in headed).replace(
            '" "', '","'
        ),
        "BLER of my code, 2024\n\n" + table(headed, ",") + "\nSimulated in March\n",
        "# EbN0 BER BLER\n" + table((x, 0.001, rate) for x, rate in rows),
        "| EbNo | WER |\n|---|--:|\n" + "".join(f"| {x} | {rate} |\n" for x, rate in rows),
        table(
            [
                ("SNR", "frame error rate"),
                ("(dB)", "(%)"),
                *((x, f"{r * 100:.4g}") for x, r in rows),
            ],
            ";",
        ),
        table(
            [("", "label", "snr", "bler"), *((i, "#1, a", *row) for i, row in enumerate(rows))],
            "\t",
        ),
        table([("EbN0", *xs), ("FER", *rates)], ","),
        f"EbN0 = {list(xs)};\nFER = {list(rates)};\n",
        "".join(f"{row}\n" for row in rows),
        str(np.array(rows)),
        "sep=,\nMy results,\n" + table(rows, ","),
        table([("a", "", "b", ""), "XYXY", *((x, rate, "", "") for x, rate in rows)], ","),
        table([("EbN0", "BER SC", "FER SC"), *((x, 0.001, rate) for x, rate in rows)], "  "),
    ]


@pytest.mark.parametrize("seed", range(10))
def test_a_random_curve_reads_back_from_every_form(seed):
    rng = np.random.default_rng(seed)
    xs = (np.cumsum(rng.integers(1, 5, size=rng.integers(2, 9))) / 4 - 2).tolist()
    rates = [float(f"{rate:.2e}") for rate in 10 ** rng.uniform(-7, 0, len(xs))]
    for text in forms(xs, rates):
        assert points(read(text, "ebn0_db")) == list(zip(xs, rates, strict=True)), text


PIECES = [
    "",
    "-",
    "1e999",
    "9" * 30,
    "nan",
    " ",
    "\n",
    ",",
    ";",
    '"',
    "#",
    "%",
    "[",
    "x",
    "FER",
    "|",
]
TEXTS = [
    *forms([1.0, 2.5], [0.4, 0.01]),
    *(path.read_text() for path in sorted(INPUTS.iterdir())),
    "curve,channel,parameter_name,parameter,frames,wer,format_version\na,bsc,p,0.1,10,0.1,1\n",
]


@settings(max_examples=600)
@given(
    st.sampled_from(TEXTS),
    st.lists(st.tuples(st.integers(0, 700), st.sampled_from(PIECES)), max_size=3),
    st.none() | st.integers(0, 100),
)
def test_a_damaged_table_is_a_curve_or_an_input_error(text, edits, cut):
    with contextlib.suppress(wersim.InputError):
        for row in read(mistyped(text, edits)[:cut], "ebn0_db"):
            assert row["format_version"] or (
                np.isfinite(row["parameter"]) and 0 <= (row["wer"] or 0) <= 1
            )
