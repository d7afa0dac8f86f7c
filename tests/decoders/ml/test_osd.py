import numpy as np
import pytest

from support.points import all_codewords, chain, generator_bits, random_code, simulate
from twins import osd as twin
from wersim.codes.algebra.gf2 import unpack

AWGN = {"type": "awgn", "ebn0_db": 1.5}
BSC = {"type": "bsc", "p": 0.08}


@pytest.mark.parametrize("channel", [AWGN, BSC, {"type": "awgn", "ebn0_db": 4}], ids=str)
@pytest.mark.parametrize(
    ("code", "order"),
    [
        ({"family": "bch", "n": 127, "k": 64}, 0),
        ({"family": "bch", "n": 128, "k": 64}, 2),
        ({"family": "bch", "n": 63, "k": 18}, 4),
        ({"family": "bch", "n": 32, "k": 26}, 3),
        ({"family": "rm", "r": 2, "m": 6}, 3),
        ({"family": "polar", "n": 64, "k": 24, "crc": "nr6"}, 3),
        ({"family": "ldpc", "n": 70, "dv": 3, "dc": 6}, 2),
        (random_code(201, 67), 1),
        (random_code(150, 11), 4),
        (random_code(300, 190), 1),
        (random_code(9, 9), 2),
        (random_code(5, 1), 1),
    ],
)
def test_matches_the_unpruned_twin_frame_by_frame(code, order, channel):
    link = chain(code, channel, {"type": "osd", "order": order})
    code = link.point.code
    _, received = link.send(0, 25)
    decoded = unpack(link.decode(received).words, code.n)
    for llr, word in zip(received.llr, decoded, strict=True):
        assert np.array_equal(word, twin.decode(generator_bits(code), llr, order))


@pytest.mark.parametrize("channel", [AWGN, BSC], ids=str)
@pytest.mark.parametrize(
    "code",
    [{"family": "bch", "n": 32, "k": 11}, {"family": "rm", "r": 1, "m": 7}, random_code(23, 12)],
)
def test_order_k_is_brute_force_ml(code, channel):
    link = chain(code, channel, {"type": "osd", "order": 1000})
    code = link.point.code
    _, received = link.send(0, 1000)
    llr = received.llr.astype(float)
    best = (llr @ (1.0 - 2 * all_codewords(code)).T).max(axis=1)
    ours = (llr * (1.0 - 2 * unpack(link.decode(received).words, code.n))).sum(axis=1)
    np.testing.assert_allclose(ours, best, rtol=1e-6)


def test_every_error_of_an_ml_decoder_is_certified_and_few_of_a_weak_one():
    code = {"family": "bch", "n": 64, "k": 30}
    full = simulate(code, AWGN, {"type": "osd", "order": 30}, 3000)
    weak = simulate(code, AWGN, {"type": "osd", "order": 0}, 3000)
    assert full.ml_errors == full.word_errors > 100
    assert 0 < weak.ml_errors < full.ml_errors < weak.word_errors / 2


def test_a_tie_on_the_bsc_is_an_error_but_not_a_certified_one():
    # Two flips leave a word of the (8,4) code as close to three others.
    p, frames = 0.1, 100_000
    counts = simulate(
        {"family": "rm", "r": 1, "m": 3},
        {"type": "bsc", "p": p},
        {"type": "osd", "order": 4},
        frames,
    )
    up_to_one, two = (1 - p) ** 8 + 8 * p * (1 - p) ** 7, 28 * p**2 * (1 - p) ** 6
    assert counts.word_errors / frames == pytest.approx(1 - up_to_one - two / 4, abs=0.004)
    assert counts.ml_errors / frames == pytest.approx(1 - up_to_one - two, abs=0.002)
