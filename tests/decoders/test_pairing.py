"""Punctured and shortened codes under each kind of decoder."""

import numpy as np
import pytest
from scipy import sparse

from support import long_codes
from support.points import all_codewords, build, chain, simulate
from twins import bp as twin
from wersim.codes.algebra.gf2 import unpack

AWGN = {"type": "awgn", "ebn0_db": 1}
BSC = {"type": "bsc", "p": 0.1}
BEC = {"type": "bec", "erasure": 0.4}
PATTERN = {"puncture": [0, 9], "shorten": [5, 22, 23]}
LDPC = {"family": "ldpc", "n": 24, "dv": 3, "dc": 6}
BCH = {"family": "bch", "n": 32, "k": 11}
RM = {"family": "rm", "r": 2, "m": 5}
POLAR = {"family": "polar", "n": 32, "k": 10, "crc": "x^3+x+1"}


def correlations(link, received):
    words = all_codewords(link.point.code)
    return words, received.llr.astype(float) @ (1.0 - 2 * words.T)


PAIRS = [
    (LDPC, AWGN, {"type": "bp"}),
    (LDPC | {"crc": "x^3+x+1"}, BSC, {"type": "bp", "rule": "min-sum"}),
    (LDPC, BEC, {"type": "bp"}),
    (LDPC, AWGN, {"type": "osd", "order": 1}),
    (BCH, BEC, {"type": "ml"}),
    pytest.param(BCH, AWGN, {"type": "ml"}, marks=pytest.mark.slow),
    (BCH, BSC | {"p": 0.2}, {"type": "algebraic"}),
    (BCH, AWGN | {"ebn0_db": 3}, {"type": "algebraic"}),
    (RM, AWGN, {"type": "rpa"}),
    (RM, BSC, {"type": "rpa"}),
    (RM, BEC, {"type": "pa"}),
    (RM, AWGN, {"type": "sc"}),
    (RM, BEC, {"type": "sc"}),
    (POLAR, BSC, {"type": "scl", "list_size": 4}),
    (POLAR, BEC, {"type": "scl", "list_size": 4}),
    (POLAR, AWGN, {"type": "scl", "list_size": 8, "adaptive": True}),
]


@pytest.mark.parametrize(("mother", "channel", "decoder"), PAIRS, ids=str)
def test_answers_are_codewords_and_ml_errors_are_errors_of_brute_force(mother, channel, decoder):
    link = chain(mother | PATTERN, channel, decoder)
    sent, received = link.send(0, 600)
    counts, decided = link.count(0, 600), link.decode(received).words
    words, scores = correlations(link, received)
    index = {word.tobytes(): number for number, word in enumerate(words)}
    ours = [index.get(word.tobytes(), -1) for word in unpack(decided, link.point.code.n)]
    assert counts["failures"][np.array(ours) < 0].all()
    truth = scores[np.arange(600), [index[w.tobytes()] for w in unpack(sent, link.point.code.n)]]
    rivals = (scores >= truth[:, None] - 1e-9).sum(axis=1) > 1
    if channel is BEC:
        # Nothing is filled wrongly, and no frame is decoded that two codewords fit.
        assert np.array_equal(counts["word_errors"], counts["failures"])
        assert rivals.any() and counts["word_errors"][rivals].all()
        if decoder["type"] == "ml":
            assert np.array_equal(counts["ml_errors"], rivals)
        else:
            assert counts["ml_unknown"].all() and "ml_errors" not in counts
    else:
        is_better = scores[np.arange(600), ours] > truth + 1e-9
        assert np.array_equal(counts["ml_errors"], is_better & ~counts["failures"])
    assert 0 < counts["word_errors"].sum() < 540


def test_a_universal_decoder_is_ml_on_the_code_that_is_sent():
    link = chain(BCH | PATTERN, AWGN, {"type": "osd", "order": 8})
    _, received = link.send(0, 300)
    words, scores = correlations(link, received)
    assert np.array_equal(unpack(link.decode(received).words, 27), words[scores.argmax(axis=1)])


@pytest.mark.parametrize("channel", [AWGN, {"type": "bsc", "p": 0.06}], ids=str)
def test_bp_matches_the_twin_on_the_whole_graph(channel):
    mother, keys = (
        LDPC | {"n": 48},
        {"rule": "sum-product", "schedule": "flooding", "iterations": 6},
    )
    link = chain(mother | PATTERN, channel, {"type": "bp", **keys})
    _, received = link.send(0, 40)
    sent = np.delete(np.arange(48), PATTERN["puncture"] + PATTERN["shorten"])
    llr = np.zeros((40, 48), np.float32)
    llr[:, sent], llr[:, PATTERN["shorten"]] = received.llr, 1e6
    checks = twin.checks_of(build(mother).edges)
    words, gave_up, _ = zip(*(twin.decode(checks, row, **keys) for row in llr), strict=True)
    decisions = link.decode(received)
    assert 0 < sum(gave_up) < 40 and np.array_equal(decisions.gave_up, gave_up)
    assert np.array_equal(unpack(decisions.words, 43), np.array(words)[:, sent])


@pytest.mark.parametrize(
    "channel", [{"type": "bec", "erasure": 0}, AWGN | {"ebn0_db": 15}], ids=str
)
def test_a_punctured_tail_of_an_accumulator_does_not_hold_up_bp(tmp_path, channel):
    sparse.save_npz(tmp_path / "h.npz", long_codes.staircase(600))
    code = {"family": "matrix", "parity_check": tmp_path / "h.npz", "puncture": 100}
    assert simulate(code, channel, {"type": "bp", "iterations": 5}, 100).word_errors == 0


def test_a_refusal_speaks_of_the_mother_code():
    with pytest.raises(ValueError, match=r"rm\(r=2,m=5\) is not built as one"):
        chain(RM | PATTERN, AWGN, {"type": "bp"})


@pytest.mark.parametrize(("n", "puncture"), [(31, 0), (31, 3), (32, 1), (32, 4)])
def test_berlekamp_massey_corrects_up_to_half_the_distance_that_is_left(n, puncture):
    code = BCH | {"n": n, "puncture": puncture, "shorten": 4}
    radius = (11 + (n == 32) - 1 - puncture) // 2
    for errors in radius, radius + 1:
        counts = simulate(code, {"type": "weight", "errors": errors}, {"type": "algebraic"}, 2000)
        assert counts.word_errors == (0 if errors == radius else 2000)


def test_berlekamp_massey_refuses_more_punctured_bits_than_it_can_fill():
    with pytest.raises(ValueError, match="fills at most 11 punctured bits"):
        chain(BCH | {"puncture": 12}, BSC, {"type": "algebraic"})


def test_known_bits_do_not_outvote_the_others_in_rpa():
    code = {"family": "rm", "r": 2, "m": 6, "shorten": 2, "puncture": 1}
    rpa = simulate(code, AWGN, {"type": "rpa"}, 2000).word_errors
    assert 100 < rpa < 1.3 * simulate(code, AWGN, {"type": "osd", "order": 3}, 2000).word_errors


@pytest.mark.parametrize("channel", [AWGN, BSC], ids=str)
def test_a_full_list_on_the_mother_is_ml_on_the_code_that_is_sent(channel):
    link = chain(POLAR | PATTERN | {"k": 5}, channel, {"type": "scl", "list_size": 256})
    _, received = link.send(0, 300)
    decided = unpack(link.decode(received).words, 27)
    best = correlations(link, received)[1].max(axis=1)
    np.testing.assert_allclose((received.llr * (1.0 - 2 * decided)).sum(axis=1), best, atol=1e-4)
