"""Polar codes that are designed for their puncturing and shortening."""

import itertools

import numpy as np
import pytest
from scipy import stats

from support.points import build, simulate
from wersim.codes.families.monomial.pattern import Pattern
from wersim.codes.families.monomial.polarization import unreliability_under

SC = {"type": "sc"}
AWGN = {"type": "awgn", "ebn0_db": 2}
POLAR = {"family": "polar", "n": 64, "k": 24, "design_for": "pattern"}
PATTERNS = [
    {"puncture": 30},
    {"shorten": 20},
    {"puncture": {"start": 40, "stop": 63}},
    {"shorten": {"start": 0, "stop": 14}},
    {"puncture": [{"start": 1, "stop": 63, "step": 3}, 62], "shorten": 5},
    {"puncture": 9, "shorten": [0, 7, 21, 22, 40, 58]},
]


@pytest.mark.parametrize("pattern", PATTERNS, ids=str)
@pytest.mark.parametrize("crc", [None, "nr6"])
@pytest.mark.parametrize("design", ["awgn", "bec", "noiseless", "design_at", "file"])
def test_no_errors_without_noise(pattern, crc, design, tmp_path):
    keys, channel = POLAR | pattern | {"crc": crc}, {"type": "bsc", "p": 0}
    if design == "file":
        order = sorted(range(64), key=lambda row: (row.bit_count(), row))
        (tmp_path / "order.txt").write_text(" ".join(map(str, order)))
        keys |= {"reliability": tmp_path / "order.txt", "reliability_order": "least_first"}
    elif design == "design_at":
        keys |= {"design_at": 0.05}
    elif design != "noiseless":
        channel = AWGN if design == "awgn" else {"type": "bec", "erasure": 0.3}
    code = build(keys, channel)
    assert code.k == 24 - len(code.mother.shortened)
    for clean in {"type": "bsc", "p": 0}, {"type": "bec", "erasure": 0}:
        assert simulate(code, clean, SC, 50).word_errors == 0


@pytest.mark.parametrize(("ebn0_db", "wer"), [(3, 0.10), (4, 1.1e-2), (5, 1.0e-3)])
def test_the_rates_are_those_of_an_order_fitted_by_bhattacharyya_bounds(ebn0_db, wer):
    code = {"family": "polar", "n": 256, "k": 100, "crc": "nr11", "puncture": 56}
    counts = simulate(code, {"type": "awgn", "ebn0_db": ebn0_db}, SC, round(150 / wer))
    assert counts.word_errors == pytest.approx(150, rel=0.35)


def test_a_count_a_range_and_a_list_are_one_pattern():
    spellings = [
        {"puncture": 10, "shorten": 6},
        {"puncture": {"start": 0, "stop": 9}, "shorten": {"start": 58, "stop": 63}},
        {"puncture": list(range(10)), "shorten": 6, "design_for": None},
    ]
    assert len({build(POLAR | each, AWGN).digest for each in spellings}) == 1


@pytest.mark.parametrize("erases", [False, True], ids=["bsc", "bec"])
def test_each_rows_reliability_is_that_of_brute_force(erases):
    pattern, p = Pattern.of(8, (1, 4), (6,)), 0.2
    rows = (np.arange(8) & ~np.arange(8)[:, None] == 0).astype(int)
    words = np.array(list(itertools.product((0, 1), repeat=8))) @ rows % 2
    sent = np.array([[1 - p, 0, p], [0, 1 - p, p]] if erases else [[1 - p, p], [p, 1 - p]])
    joint = np.full((256, 1), 1 / 256)
    for bits, punctured, shortened in zip(words.T, *pattern, strict=True):
        channel = np.ones((2, 1)) if punctured else np.eye(2) if shortened else sent
        joint = (joint[:, :, None] * channel[bits][:, None]).reshape(256, -1)
    expected = [
        joint.reshape(1 << row, 2, 128 >> row, -1).sum(axis=2).min(axis=1).sum() for row in range(8)
    ]
    channel = np.array([[1 - p, 0], [p / 2, p / 2]] if erases else [[1 - p, p]])
    found = unreliability_under(pattern, channel)
    if erases:
        found = [(1 - 1 / (1 + float(odds))) / 2 for odds in found]
    assert found == pytest.approx(expected, abs=1e-12)


def test_a_shortened_code_beats_the_one_cut_from_its_mother():
    bit_reversed = [int(f"{position:08b}"[::-1], 2) for position in range(200, 256)]
    code = {"family": "polar", "n": 256, "k": 156, "shorten": bit_reversed}
    ours, mothers = (
        simulate(code | {"design_for": design}, AWGN | {"ebn0_db": 3}, SC, 5000).word_errors
        for design in ("pattern", "mother")
    )
    assert stats.binomtest(ours, ours + mothers, alternative="less").pvalue < 1e-3


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"puncture": 41}, "has 40 parity positions"),
        ({"puncture": 35, "crc": "nr6"}, "has 34 parity positions"),
        ({"shorten": 24}, "no payload bit is left; raise k"),
        ({"puncture": 60, "shorten": 9}, "69 positions are removed"),
        ({"puncture": [64]}, "no position 64"),
        ({"puncture": [4], "shorten": [4]}, "position 4 is punctured too"),
    ],
)
def test_bad_patterns_are_refused(keys, cause):
    with pytest.raises(ValueError, match=cause):
        build(POLAR | keys, AWGN)
