import galois
import numpy as np
import pytest
from scipy.stats import binom

from support.points import all_codewords, build, chain, simulate
from twins.gf import galois_class, grs_codebook
from wersim.codes.algebra.gf2 import unpack

ALGEBRAIC = {"type": "algebraic"}


def rs(q, n, k, **keys):
    return {"family": "rs", "q": q, "n": n, "k": k, **keys}


@pytest.mark.parametrize(("q", "k"), [(16, 7), (13, 5), (27, 20)])
def test_rs_agrees_with_galois_on_errors_and_erasures(q, k):
    theirs = galois.ReedSolomon(q - 1, k, field=galois_class(q))
    link = chain(rs(q, q - 1, k), {"type": "qsc", "p": 3 / q, "erasure": 2 / q}, ALGEBRAIC)
    sent, received = link.send(0, 60)
    assert np.array_equal(sent, theirs.encode(sent[:, :k].astype(int)))
    decisions = link.decode(received)
    words, errors = theirs.decode(
        received.symbols.astype(int), erasures=received.erased, output="codeword", errors=True
    )
    assert 0 < decisions.gave_up.sum() < 60
    assert np.array_equal(decisions.gave_up, errors < 0)
    assert np.array_equal(decisions.words[errors >= 0], words[errors >= 0])


@pytest.mark.parametrize(
    "code",
    [
        rs(8, 8, 3),
        rs(9, 9, 2),
        rs(7, 7, 1),
        rs(11, 4, 2),
        rs(3, 3, 3),
        rs(2, 2, 1),
        rs(13, 8, 3, points=[5, 0, 1, 12, 7, 3, 2, 9], multipliers=[3, 7, 1, 12, 5, 5, 2, 9]),
    ],
)
def test_rs_returns_the_codeword_within_the_radius_if_there_is_one(code):
    link = chain(code, {"type": "qsc", "p": 0.3, "erasure": 0.2}, ALGEBRAIC)
    built = link.point.code
    book = grs_codebook(code["q"], code["k"], built.points, built.multipliers)
    assert {*map(tuple, book)} == {*map(tuple, built.codebook())}
    _, received = link.send(0, 400)
    decisions = link.decode(received)
    errors = ((book != received.symbols[:, None]) & ~received.erased[:, None]).sum(axis=2)
    within = 2 * errors.min(axis=1) + received.erased.sum(axis=1) <= built.n - built.k
    assert 0 < within.sum() < 400
    assert np.array_equal(decisions.gave_up, ~within)
    assert np.array_equal(decisions.words[within], book[errors.argmin(axis=1)][within])


@pytest.mark.parametrize(
    ("q", "n", "k"),
    [(65536, 65536, 65436), (65521, 900, 700), (1024, 544, 514), (243, 243, 100), (256, 256, 2)],
)
def test_long_rs_codes_correct_up_to_the_distance_and_no_further(q, n, k):
    for erasures in (0, (n - k) // 2):
        errors = (n - k - erasures) // 2
        for extra in (0, 1):
            channel = {"type": "weight", "errors": errors + extra, "erasures": erasures}
            assert simulate(rs(q, n, k), channel, ALGEBRAIC, 2).word_errors == 2 * extra


@pytest.mark.parametrize(
    ("channel", "symbol_loss", "radius"),
    [
        ({"type": "qsc", "p": 0.12}, 0.12, 5),
        ({"type": "qec", "erasure": 0.3}, 0.3, 10),
        ({"type": "bsc", "p": 0.025}, 1 - 0.975**5, 5),
        ({"type": "bec", "erasure": 0.06}, 1 - 0.94**5, 10),
        ({"type": "awgn", "esn0_db": 3}, 1 - (1 - 0.0228784) ** 5, 5),
    ],
)
def test_rs_error_rates_are_binomial_tails(channel, symbol_loss, radius):
    counts = simulate(rs(32, 31, 21), channel, ALGEBRAIC, 20000)
    low, high = binom.interval(0.9999, 20000, binom.sf(radius, 31, symbol_loss))
    assert low <= counts.word_errors <= high
    if channel["type"] == "qec":
        assert counts.ml_errors == counts.failures == counts.word_errors


@pytest.mark.parametrize(
    ("keys", "t"),
    [
        ({"n": 15, "k": 7}, 2),
        ({"n": 16, "k": 5}, 3),
        ({"n": 32, "k": 9, "subcode": True}, 5),
        ({"n": 31, "k": 10, "crc": "nr6"}, 3),
        ({"n": 7, "k": 1}, 3),
        ({"n": 8, "k": 4}, 1),
    ],
)
def test_bch_returns_the_codeword_within_t_if_there_is_one(keys, t):
    link = chain({"family": "bch", **keys}, {"type": "bsc", "p": t / keys["n"]}, ALGEBRAIC)
    _, received = link.send(0, 500)
    decisions, book = link.decode(received), all_codewords(link.point.code)
    errors = (book != unpack(received.bits, keys["n"])[:, None]).sum(axis=2)
    within = errors.min(axis=1) <= t
    assert np.array_equal(decisions.gave_up, ~within)
    nearest = book[errors.argmin(axis=1)]
    assert np.array_equal(unpack(decisions.words, keys["n"])[within], nearest[within])


@pytest.mark.parametrize(
    ("keys", "n"), [({"n": 63}, 63), ({"n": 64}, 64), ({"n": 63, "shorten": 13}, 50)]
)
def test_bch_error_rates_are_binomial_tails(keys, n):
    counts = simulate(
        {"family": "bch", "k": 36, **keys}, {"type": "bsc", "p": 0.06}, ALGEBRAIC, 50000
    )
    low, high = binom.interval(0.9999, 50000, binom.sf(5, n, 0.06))
    assert low <= counts.word_errors <= high


def test_a_long_bch_code_corrects_t_errors_and_no_more():
    code = build({"family": "bch", "n": 512, "k": 130})
    for errors, wrong in (55, 0), (56, 20):
        channel = {"type": "weight", "errors": errors}
        assert simulate(code, channel, ALGEBRAIC, 20).word_errors == wrong
