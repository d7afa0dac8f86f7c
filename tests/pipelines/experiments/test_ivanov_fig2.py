import csv
import math

import pytest

from wersim.pipelines.studies.ivanov_fig2 import projected_capacities, write


def test_the_reference_lines():
    def capacity(p):
        return 1 + p * math.log2(p) + (1 - p) * math.log2(1 - p)

    assert projected_capacities(capacity(0.1)) == pytest.approx(
        (capacity(0.1) ** 2, capacity(0.18))
    )
    assert projected_capacities(1) == (1, 1)


def test_writes_the_table_and_the_figure(tmp_path):
    write(tmp_path)
    with (tmp_path / "results.csv").open() as file:
        rates = {
            (int(row["t"]), int(row["k"])): row["projected_rate"] for row in csv.DictReader(file)
        }
    # RM(r, 10) projects to RM(r - 1, 9), and t = 1 keeps x1 out for as long as it can.
    assert [float(rates[10, k]) * 512 for k in (11, 56, 386)] == [1, 10, 130]
    assert [float(rates[1, k]) for k in (512, 768, 1024)] == [0, 0.5, 1]
    assert (10, 12) not in rates
    assert (tmp_path / "figure.png").read_bytes().startswith(b"\x89PNG")
