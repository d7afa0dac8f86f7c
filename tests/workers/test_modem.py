"""Modulation, fading and demapping, against the standards, brute force and closed forms."""

import csv
import math

import numpy as np
import pytest
from scipy import stats
from scipy.integrate import quad
from scipy.special import ndtr

from support.points import chain, simulate
from support.reference import REFERENCE, standard_errors_from
from twins import modem as twin
from wersim.codes.algebra.gf2 import pack, unpack
from wersim.decoders.received.bits import SoftBits
from wersim.workers.channels.constellation import BITS_PER_SYMBOL, points_of
from wersim.workers.stream.fading import rayleigh_gains
from wersim.workers.stream.philox import FADING, Frames, random_words

HARD = {"type": "algebraic"}
SHARED = ["8psk", "16qam", "64qam", "256qam"]
BOTH = ["awgn", "rayleigh"]


def uncoded(n, **channel):
    return chain({"family": "uncoded", "n": n}, channel, HARD)


def standards_rows(name):
    if not (path := REFERENCE / "standards" / name).is_file():
        pytest.skip("the reference data is not beside this checkout")
    with path.open() as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize(("modulation", "m"), BITS_PER_SYMBOL.items())
def test_points_follow_the_standards_formulas(modulation, m):
    points = points_of(modulation) @ [1, 1j]
    assert points == pytest.approx(twin.constellation(m), abs=1e-7)
    assert np.mean(np.abs(points) ** 2) == pytest.approx(1)


def test_labels_are_those_of_the_standards_tables():
    for row in standards_rows("tables/dvbs2_8psk_labels.csv"):
        angle = math.radians(int(row["angle_degrees"]))
        point = points_of("8psk")[int(row["bits"][::-1], 2)]
        assert point == pytest.approx([math.cos(angle), math.sin(angle)], abs=1e-7)
    for row in standards_rows("tables/nr_qam_labels.csv"):
        (modulation,) = [name for name, m in BITS_PER_SYMBOL.items() if m == int(row["Qm"])]
        bits = twin.label_bits(int(row["Qm"]))
        for axis in (0, 1):
            chosen = (bits[:, axis::2] == [int(bit) for bit in row["axis_bits"]]).all(axis=1)
            (level,) = set(points_of(modulation)[chosen, axis])
            assert level == pytest.approx(int(row["level"]) / math.sqrt(int(row["mean_energy"])))


@pytest.mark.parametrize("demapper", ["exact", "max-log"])
@pytest.mark.parametrize("kind", BOTH)
@pytest.mark.parametrize("modulation", SHARED)
def test_llrs_match_their_twin_at_every_snr(modulation, kind, demapper):
    for snr in (-100, -30, 0, 8, 15, 25, 40, 100):
        link = uncoded(131, type=kind, esn0_db=snr, modulation=modulation, demapper=demapper)
        _, received = link.send(5, 9)
        expected, sigma = twin.llrs(received.signal, demapper == "exact"), received.signal.sigma
        # A float32 metric is right to about 1e-7 of its size.
        rounding = 2e-6 * (1 + 1 / sigma) ** 2
        assert received.llr.dtype == np.float32
        np.testing.assert_allclose(received.llr, expected[:, :131], rtol=1e-5, atol=rounding)


@pytest.mark.parametrize("kind", BOTH)
@pytest.mark.parametrize("modulation", BITS_PER_SYMBOL)
def test_exact_llrs_are_the_true_odds(modulation, kind):
    """So a bit with the LLR x is a 1 with the chance 1 / (1 + e^x)."""
    sent, received = uncoded(601, type=kind, ebn0_db=2, modulation=modulation).send(0, 500)
    bits, chance = unpack(sent, 601), (1 - np.tanh(received.llr.astype(float) / 2)) / 2
    for weight in (np.sign(received.llr), np.clip(received.llr, -4, 4)):
        per_frame = (weight * (bits - chance)).sum(axis=1)
        assert abs(stats.ttest_1samp(per_frame, 0).statistic) < 4


@pytest.mark.parametrize("kind", BOTH)
@pytest.mark.parametrize("modulation", BITS_PER_SYMBOL)
def test_any_length_arrives_and_no_frame_depends_on_its_batch(modulation, kind):
    for n in (1, 5, 63, 64, 65, 127, 128, 515):
        link = uncoded(n, type=kind, esn0_db=100, modulation=modulation)
        sent, together = link.send(3, 6)
        assert np.array_equal(together.bits, sent)
        alone = [link.send(3 + row, 1)[1].llr[0] for row in range(6)]
        assert np.array_equal(together.llr, alone)


@pytest.mark.parametrize(("modulation", "n"), [("8psk", 64), ("64qam", 127), ("256qam", 9)])
def test_random_bits_fill_the_last_symbol(modulation, n):
    _, received = uncoded(n, type="awgn", esn0_db=60, modulation=modulation).send(0, 3000)
    labels = twin.metrics(received.signal)[:, -1].argmax(axis=1)
    counts = np.bincount(labels, minlength=1 << BITS_PER_SYMBOL[modulation])
    assert stats.chisquare(counts).pvalue > 1e-3


def test_hard_decisions_are_the_signs():
    for n in (1, 63, 64, 200):
        llr = np.random.default_rng(n).choice(np.float32([-1, -0.0, 0, 1]), (5, n))
        assert np.array_equal(SoftBits(llr).bits, pack(llr < 0))


def _eight_psk_beyond(angle, sigma):
    """The chance that the phase turns past an angle, in one direction (Pawula, Rice, Roberts)."""
    depth = math.sin(angle) ** 2 / (2 * sigma**2)
    area = quad(lambda t: math.exp(-depth / math.sin(t) ** 2), 0, math.pi - angle)[0]
    return area / (2 * math.pi)


def steady_rates(m, sigma):
    """The bit and symbol error rates of a decision for the nearest point."""
    if m == 3:
        near, far = (_eight_psk_beyond(eighths * math.pi / 8, sigma) for eighths in (1, 3))
        return np.array([2 / 3 * (near + far), 2 * near])
    axes, size = (1, 2) if m == 1 else (2, 1 << m // 2)
    levels = (2 * np.arange(size) + 1 - size) / math.sqrt(axes * (size**2 - 1) / 3)
    edges = np.array([-np.inf, *(levels[1:] + levels[:-1]) / 2, np.inf])
    moves = np.diff(ndtr((edges - levels[:, None]) / sigma))
    gray = np.arange(size) ^ np.arange(size) >> 1
    flips = (moves * np.bitwise_count(gray ^ gray[:, None])).sum() / size
    return np.array([flips * axes / m, 1 - (np.trace(moves) / size) ** axes])


def over_fades(rates):
    """The mean of `rates(gain)`, by the trapezoid rule in the logarithm of the power."""
    powers = np.exp(np.arange(-22, 3.5, 0.25))
    return sum(0.25 * power * math.exp(-power) * rates(math.sqrt(power)) for power in powers)


@pytest.mark.parametrize("block", [None, 1, 4, 1000], ids=["awgn", "fast", "block", "frame"])
@pytest.mark.parametrize(("modulation", "m"), BITS_PER_SYMBOL.items())
def test_uncoded_rates_equal_their_closed_forms(modulation, m, block):
    symbols, frames, ebn0_db = 12, 100_000, 2 * m + (12 if block else 3)
    sigma, span = (2 * m * 10 ** (ebn0_db / 10)) ** -0.5, min(block or symbols, symbols)

    def of_a_block(gain):
        ber, ser = steady_rates(m, sigma / gain)
        return np.array([ber, 1 - (1 - ser) ** span])

    ber, spoilt = over_fades(of_a_block) if block else of_a_block(1)
    wer = 1 - (1 - spoilt) ** (symbols // span)
    keys = {"type": "rayleigh", "block": block} if block else {"type": "awgn"}
    link = uncoded(symbols * m, **keys, ebn0_db=ebn0_db, modulation=modulation, demapper="max-log")
    counts = link.count(0, frames)
    assert 0.01 < wer < 0.9
    assert abs(counts["word_errors"].mean() - wer) < 4 * math.sqrt(wer * (1 - wer) / frames)
    assert abs(stats.ttest_1samp(counts["bit_errors"] / (symbols * m), ber).statistic) < 4


def test_the_integral_over_fades_is_the_textbooks():
    found = over_fades(lambda gain: steady_rates(1, 0.1 / gain))[0]
    assert found == pytest.approx((1 - math.sqrt(50 / 51)) / 2, rel=1e-6)


def test_gains_match_their_twin_down_to_the_deepest_fades():
    frames = Frames(7, 0, 2000)
    halves = random_words(frames, FADING, 256).view(np.uint32).reshape(2000, -1, 2, 16)
    uniform = (halves[:, :, 0] + (halves[:, :, 1] + 0.5) / 2**32) / 2**32
    expected = np.sqrt(-np.log1p(-uniform)).reshape(2000, -1)
    assert expected.min() ** 2 < 1e-5
    np.testing.assert_allclose(rayleigh_gains(frames, 250), expected[:, :250], rtol=1e-6)


def test_a_block_shares_one_rayleigh_gain_that_is_independent_of_all_else():
    link = uncoded(42, type="rayleigh", sigma=1e5, modulation="16qam", block=4)
    signal = link.send(0, 20_000)[1].signal
    gains = signal.gains[:, ::4]
    assert np.array_equal(signal.gains, gains[:, [0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2]])
    assert stats.kstest(gains.ravel() ** 2, "expon").pvalue > 1e-3
    noise = np.abs(signal.real[:, 0] + 1j * signal.imaginary[:, 0])
    correlations = np.corrcoef([*gains.T, np.roll(gains[:, -1], 1), noise])
    assert np.abs(correlations - np.eye(5)).max() < 4 / math.sqrt(20_000)


@pytest.mark.parametrize("least_wer", [1e-2, pytest.param(0, marks=pytest.mark.slow)])
@pytest.mark.parametrize(
    ("curve", "kind", "modulation"),
    [("uncoded-8psk", "awgn", "8psk"), ("uncoded-16qam-rayleigh", "rayleigh", "16qam")],
)
def test_published_uncoded_curves(curve, kind, modulation, least_wer):
    rows = [row for row in standards_rows("curves.csv") if row["curve"] == curve]
    rows = [row for row in rows if float(row["wer"]) > least_wer]
    assert rows
    for row in rows:
        keys = {"ebn0_db": row["snr_db"], "modulation": modulation, "demapper": "max-log"}
        code, frames = {"family": "uncoded", "n": row["n"]}, int(200 / float(row["wer"]))
        counts = simulate(code, {"type": kind, **keys}, HARD, frames)
        assert abs(standard_errors_from(row, counts.word_errors, frames)) < 3.5
