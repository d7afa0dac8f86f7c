"""`ml` at the default effort against exact ML, and where errors are rare."""

import csv

import numpy as np
import pytest

from support.points import chain, simulate
from support.reference import REFERENCE, standard_errors_from
from wersim.codes.algebra.gf2 import pack
from wersim.codes.binary import BinaryCode
from wersim.workers.counts import Counts, Shard
from wersim.workers.shard import run_shard

pytestmark = pytest.mark.slow

ML = {"type": "ml"}


def matrix(name):
    return {"family": "matrix", "parity_check": str(REFERENCE / "matrices" / f"{name}.alist")}


def golay():
    """The shifts of the generator polynomial, with a parity bit."""
    rows = np.array([(0xC75 << shift) | 1 << 23 for shift in range(12)])
    return BinaryCode("golay", 24, pack(rows[:, None] >> np.arange(24) & 1)).systematic()


# The curves of the University of Kaiserslautern's database of channel codes.
CURVES = {
    "BCH_N63_K30_ML": {"family": "bch", "n": 63, "k": 30},
    "BCH_N255_K223_ML": {"family": "bch", "n": 255, "k": 223},
    "BCH_N511_K484_ML": {"family": "bch", "n": 511, "k": 484},
    "Golay_N24_K12_ML": golay(),
    "RM_3_7__ML": {"family": "rm", "r": 3, "m": 7},
    "RM_4_8__ML": {"family": "rm", "r": 4, "m": 8},
    "RM_5_8__ML": {"family": "rm", "r": 5, "m": 8},
    "RM_6_9__ML": {"family": "rm", "r": 6, "m": 9},
    "ccsds_N128_K64_ML": matrix("CCSDS_64_128"),
    "WRAN_N480_K360_P20_R075_ML": matrix("WRAN_360_480"),
    "WiFi_N648_K540_ML": matrix("WIFI_540_648"),
}
needs_reference = pytest.mark.skipif(
    not REFERENCE.is_dir(), reason="the reference data is not beside this checkout"
)


def until(errors, code, ebn0_db):
    link = chain(code, {"type": "awgn", "ebn0_db": ebn0_db}, ML)
    result = run_shard(link, Shard(0, 10_000_000, errors, np.inf))
    assert result.traceback is None, result.traceback
    return Counts(*result.at_errors[errors - 1].tolist())


@needs_reference
@pytest.mark.parametrize("curve", CURVES)
def test_published_ml_rates_are_met(curve):
    with (REFERENCE / "ml_curves.csv").open() as file:
        rows = [r for r in csv.DictReader(file) if r["curve"] == curve and float(r["wer"]) > 1e-4]
    assert rows
    for row in rows:
        counts = until(20 if float(row["wer"]) < 3e-4 else 50, CURVES[curve], float(row["ebn0_db"]))
        gap = standard_errors_from(row, counts.word_errors, counts.frames)
        assert abs(gap) < 3, row
        assert counts.ml_errors >= 0.85 * counts.word_errors, row


def test_a_long_low_rate_code_meets_its_union_bound():
    code, channel = {"family": "rm", "r": 2, "m": 9}, {"type": "awgn", "ebn0_db": 3}
    assert simulate(code, channel, ML, 200_000).word_errors <= 2


def test_rare_errors_are_certified():
    counts = until(40, {"family": "rm", "n": 256, "k": 128}, 4)
    assert counts.ml_errors >= 0.85 * counts.word_errors
