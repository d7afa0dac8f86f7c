"""`sigma` as the swept key of awgn."""

import math

import pytest

import wersim
from support.points import build
from wersim.pipelines.curves.aff3ct_table import aff3ct_table, read_aff3ct_table
from wersim.workers.channels import CHANNELS

SIGMA, SAME = {"type": "awgn", "sigma": 0.5}, {"type": "awgn", "esn0_db": 10 * math.log10(2)}


def test_the_columns_hold_both_ratios():
    found = CHANNELS.parse(SIGMA).columns(build({"family": "bch", "n": 8, "k": 4}), 0.5)
    assert found == pytest.approx({"sigma": 0.5, "esn0_db": 3.0103, "ebn0_db": 6.0206}, abs=1e-4)


def test_noise_grows_with_it_alone():
    awgn = CHANNELS["awgn"]
    assert [key for key in awgn.axes if awgn.noise_grows_with(key)] == ["sigma"]


@pytest.mark.parametrize("sigma", [0, -1, 1e6])
def test_its_range(sigma):
    with pytest.raises(ValueError, match="out of range"):
        CHANNELS.parse(SIGMA | {"sigma": sigma})
    with pytest.raises(ValueError, match="out of range"):
        build({"family": "polar", "n": 8, "k": 4, "design_at": sigma}, SIGMA)


def test_a_polar_code_is_that_of_the_same_noise():
    polar = {"family": "polar", "n": 256, "k": 100}
    assert build(polar, SIGMA).digest == build(polar, SAME).digest
    assert (
        build(polar | {"design_at": 0.5}, SIGMA | {"sigma": 2}).digest == build(polar, SAME).digest
    )


@pytest.mark.parametrize("name", ["rcu", "sphere_packing", "normal_approximation"])
def test_a_bound_is_that_of_the_same_noise(name):
    ours, theirs = (
        wersim.bound({"type": name, "n": 32, "k": 24, "channel": each})["value"][0].as_py()
        for each in (SIGMA, SAME)
    )
    assert ours == pytest.approx(theirs, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "x", "expected"),
    [
        ("sigma,wer\n0.5,0.1", None, ("sigma", 0.5)),
        ("x,wer\n0.5,0.1", "sigma", ("sigma", 0.5)),
        ("sigma,ebn0_db,wer\n0.5,6,0.1", None, ("ebn0_db", 6)),
        ("snr,sigma,wer\n6,0.5,0.1", "ebn0_db", ("ebn0_db", 6)),
        ("snr,sigma,wer\n6,0.5,0.1", "sigma", ("sigma", 0.5)),
    ],
)
def test_a_table_with_a_sigma_column(text, x, expected, tmp_path):
    (tmp_path / "t.csv").write_text(text)
    (row,) = wersim.load(tmp_path / "t.csv", x=x).to_pylist()
    assert (row["channel"], row["parameter_name"], row["parameter"]) == ("awgn", *expected)


def test_aff3ct_gets_the_ratios_in_rising_order(tmp_path):
    code = build({"family": "bch", "n": 8, "k": 4})
    shared = {"curve": "c", "code": "c", "decoder": "ml", "n": 8, "k": 4, "channel": "awgn"}
    shared |= dict.fromkeys(["frames", "bit_errors", "word_errors", "ber", "wer", "cpu_seconds"], 1)
    rows = [
        shared
        | {"parameter_name": "sigma", "parameter": x}
        | CHANNELS.parse(SIGMA).columns(code, x)
        for x in (0.5, 1)
    ]
    back = read_aff3ct_table(tmp_path / "t.txt", aff3ct_table(rows))
    assert [row["parameter"] for row in back] == pytest.approx([-3.0103, 3.0103], abs=1e-4)
    assert back[0]["parameter_name"] == "esn0_db"
