"""Tables that hold several curves, or a scaled rate, and curves on different axes."""

from pathlib import Path

import pytest

import wersim
from support.matrix_files import table
from wersim.pipelines.curves.compare import comparison
from wersim.pipelines.curves.csv_table import read_csv_curves
from wersim.pipelines.curves.other_axes import on_axis
from wersim.pipelines.curves.sources import Curves
from wersim.pipelines.results.table import grouped

SC, SCL = [(1, 0.4), (2, 0.08), (3, 0.006)], [(1.5, 0.04), (2.5, 0.008), (3.5, 0.0006)]
NEAR = [(1.5, 0.1), (2.5, 0.01)]


def curves(text):
    by_label = grouped(read_csv_curves(Path("c.csv"), text), "curve")
    return {
        label: [(r["parameter"], r["wer"]) for r in rows] for (label,), rows in by_label.items()
    }


def long(heading, first, second):
    rows = [*((1, *row) for row in first), *((8, *row) for row in second)]
    return table([(heading, "EbN0", "FER"), *sorted(rows, key=lambda row: row[1])], ",")


def test_blocks_are_curves():
    for other in SCL, NEAR, SC:
        text = f"# SC\nEbN0 FER\n{table(SC)}\n# SCL\n{table(other)}"
        assert curves(text) == {"c SC": SC, "c SCL": other}
    assert curves(f"EbN0 FER\n{table(SC)}\n{table(SCL)}") == {"c 1": SC, "c 2": SCL}
    assert curves(f"EbN0 FER\n{table(SC)}\n\n{table(NEAR)}") == {"c 1": SC, "c 2": NEAR}


def test_a_further_column_tells_curves_apart():
    assert curves(long("L", SC, NEAR)) == {"c L=1": SC, "c L=8": NEAR}
    assert curves(long("width", SC, SCL)) == {"c width=1": SC, "c width=8": SCL}


def test_points_that_were_added_later_stay_in_their_curve():
    assert curves(long("run", SC, NEAR)) == {"c": sorted(SC + NEAR)}
    assert curves(f"EbN0 FER\n{table(SC)}\n{table(NEAR)}") == {"c": SC + NEAR}


@pytest.mark.parametrize(
    "factor", ["(x1e-3)", "[\N{MULTIPLICATION SIGN}10^-3]", "(10\u207b\u00b3)", "x 10^{-3}", "*1E3"]
)
def test_a_factor_scales_the_rate(factor):
    assert curves(f"EbN0,FER {factor}\n3,0.9\n4,0.005") == {"c": [(3, 9e-4), (4, 5e-6)]}


def test_a_factor_that_may_be_a_label_is_refused():
    with pytest.raises(wersim.InputError, match="is 1e-3 a factor or a label"):
        curves("EbN0,FER (1e-3)\n3,0.9")


def compared(rows):
    return "\n".join(comparison(Curves(rows), 1e-2, None, False))


def test_a_ber_alone_is_named_as_the_cause():
    assert "a BER and no WER" in compared(read_csv_curves(Path("c"), "EbN0,BER\n1,0.1\n2,0.001"))


def test_x_brings_curves_onto_one_axis():
    rows = read_csv_curves(Path("a"), "EbN0,FER\n1,0.1\n3,0.001")
    rows += [row | {"curve": "b", "parameter_name": "sigma", "parameter": 0.5} for row in rows]
    assert "separate tables, by ebn0_db and sigma; add --x ebn0_db" in compared(rows)
    together = compared(on_axis(rows, "ebn0_db"))
    assert together.count("2.000") == 2 and "sigma" not in together
    assert on_axis(rows, "esn0_db") == rows
