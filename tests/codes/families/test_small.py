"""Hamming, Golay, repetition and uncoded, against known spectra and closed forms."""

import math
from collections import Counter

import numpy as np
import pytest
from scipy import stats

from support.points import all_codewords, build, generator_bits, simulate
from twins.linear import same_span
from wersim.codes import FAMILIES

ALGEBRAIC = {"type": "algebraic"}
FRAMES = 4000


def code(family, n, **keys):
    return {"family": family, "n": n, **keys}


def assert_rate(errors, wer):
    assert stats.binomtest(errors, FRAMES, wer).pvalue > 1e-4


# From MacWilliams and Sloane, "The theory of error-correcting codes".
@pytest.mark.parametrize(
    ("keys", "spectrum"),
    [
        (code("hamming", 7, k=4), {3: 7, 4: 7, 7: 1}),
        (code("hamming", 8), {4: 14, 8: 1}),
        (code("hamming", 16), {4: 140, 6: 448, 8: 870, 10: 448, 12: 140, 16: 1}),
        (code("golay", 23), {7: 253, 8: 506, 11: 1288, 12: 1288, 15: 506, 16: 253, 23: 1}),
        (code("golay", 24, k=12), {8: 759, 12: 2576, 16: 759, 24: 1}),
        (code("golay", 23, k=11), {8: 506, 12: 1288, 16: 253}),
        (code("golay", 20, k=8), {8: 130, 12: 120, 16: 5}),
        (code("repetition", 5), {5: 1}),
        (code("repetition", 6, k=2), {3: 2, 6: 1}),
        (code("uncoded", 3), {1: 3, 2: 3, 3: 1}),
    ],
    ids=str,
)
def test_weight_spectra(keys, spectrum):
    built = build(keys)
    assert Counter(all_codewords(built)[1:].sum(axis=1).tolist()) == spectrum
    assert built.distance == min(spectrum)


@pytest.mark.parametrize(("n", "k", "longer"), [(12, 8, 15), (72, 64, 128), (71, 64, 127)])
def test_a_hamming_code_is_the_shortened_bch_code(n, k, longer):
    bch = build(code("bch", longer, k=k + longer - n, shorten=longer - n))
    assert same_span(generator_bits(build(code("hamming", n, k=k))), generator_bits(bch))


@pytest.mark.parametrize(
    ("keys", "t"),
    [
        (code("hamming", 7), 1),
        (code("hamming", 72, k=64), 1),
        (code("hamming", 31, crc="nr6"), 1),
        (code("hamming", 15, shorten=3), 1),
        (code("golay", 23), 3),
        (code("golay", 24), 3),
        (code("golay", 18, k=6), 3),
        (code("golay", 24, puncture=1), 3),
        (code("repetition", 4), 1),
        (code("uncoded", 70), 0),
        (code("uncoded", 20, crc="nr6"), 0),
    ],
    ids=str,
)
def test_algebraic_corrects_t_errors_and_no_more(keys, t):
    found = [
        simulate(keys, {"type": "weight", "errors": errors}, ALGEBRAIC, 300).word_errors
        for errors in range(t + 2)
    ]
    assert found == [0] * (t + 1) + [300]


def test_each_repeated_bit_goes_by_its_majority():
    counts = simulate(code("repetition", 15, k=3), {"type": "bsc", "p": 0.2}, ALGEBRAIC, FRAMES)
    assert_rate(counts.word_errors, 1 - stats.binom.cdf(2, 5, 0.2) ** 3)


def test_an_extended_code_detects_one_error_more():
    for keys, errors in (code("golay", 24), 4), (code("hamming", 72, k=64), 2):
        assert simulate(keys, {"type": "weight", "errors": errors}, ALGEBRAIC, 200).failures == 200


@pytest.mark.parametrize("decoder", ["ml", "exhaustive", "algebraic"])
@pytest.mark.parametrize(("keys", "t"), [(code("hamming", 15), 1), (code("golay", 23), 3)], ids=str)
def test_a_perfect_code_on_the_bsc(keys, t, decoder):
    counts = simulate(keys, {"type": "bsc", "p": 0.1}, {"type": decoder}, FRAMES)
    assert_rate(counts.word_errors, stats.binom.sf(t, keys["n"], 0.1))


SOFT = [{"type": "ml"}, {"type": "osd", "order": 2}, {"type": "exhaustive"}]


@pytest.mark.parametrize("decoder", [*SOFT, {"type": "bp"}], ids=str)
def test_repetition_gains_nothing_on_awgn(decoder):
    counts = simulate(code("repetition", 5), {"type": "awgn", "ebn0_db": 0}, decoder, FRAMES)
    assert_rate(counts.word_errors, stats.norm.sf(math.sqrt(2)))


@pytest.mark.parametrize("n", [1, 6, 70])
@pytest.mark.parametrize("decoder", [*SOFT, ALGEBRAIC], ids=str)
def test_uncoded_frames_fail_with_any_bit(n, decoder):
    n, p = min(n, 8) if decoder["type"] == "exhaustive" else n, 0.3 / n
    channels = [{"type": "bsc", "p": p}, {"type": "awgn", "sigma": 1 / stats.norm.isf(p)}]
    for channel in channels + [{"type": "bec", "erasure": p}] * (decoder["type"] == "ml"):
        counts = simulate(code("uncoded", n), channel, decoder, FRAMES)
        assert_rate(counts.word_errors, 1 - (1 - p) ** n)


@pytest.mark.parametrize("keys", [code("hamming", 13, k=8), code("golay", 24)], ids=str)
def test_the_graph_is_a_parity_check_matrix(keys):
    built = build(keys)
    checks = np.zeros((built.n - built.k, built.n), int)
    checks[tuple(built.edges.T)] = 1
    assert not (checks @ generator_bits(built).T % 2).any()
    assert same_span(checks[:, built.k :].astype(np.uint8), np.eye(len(checks), dtype=np.uint8))


def test_a_shortened_length_without_k_names_both_codes():
    def warnings(keys):
        return FAMILIES.parse(keys).warnings(build(keys))

    (warning,) = warnings(code("hamming", 72))
    assert "k: 65} of distance 3, and not {family: hamming, n: 72, k: 64} of distance 4" in warning
    assert not warnings(code("hamming", 72, k=65)) + warnings(code("hamming", 7))
