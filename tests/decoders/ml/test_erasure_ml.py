import numpy as np
import pytest

from support.points import chain, generator_bits, random_code
from twins.linear import rank
from wersim.codes.algebra.gf2 import unpack


@pytest.mark.parametrize(
    ("code", "erasure"),
    [
        ({"family": "bch", "n": 256, "k": 131}, 0.48),
        ({"family": "rm", "r": 3, "m": 7}, 0.46),
        ({"family": "polar", "n": 128, "k": 50, "crc": "ccitt16"}, 0.58),
        ({"family": "ldpc", "n": 102, "dv": 4, "dc": 6}, 0.62),
        (random_code(333, 129), 0.6),
        (random_code(130, 65), 0.48),
        (random_code(70, 3), 0.9),
        (random_code(7, 7), 0.1),
    ],
)
def test_gives_up_exactly_when_the_survivors_have_low_rank(code, erasure):
    link = chain(code, {"type": "bec", "erasure": erasure}, {"type": "ml"})
    code = link.point.code
    generator = generator_bits(code)
    sent, received = link.send(0, 60)
    decisions = link.decode(received)
    survivors = unpack(received.erased, code.n) == 0
    ambiguous = np.array([rank(generator[:, kept]) < code.k for kept in survivors])
    assert 0 < ambiguous.sum() < len(ambiguous)
    assert np.array_equal(decisions.gave_up, ambiguous)
    assert np.array_equal(decisions.words[~ambiguous], sent[~ambiguous])
    # Even a guess is a codeword that fits.
    assert np.array_equal(decisions.words & ~received.erased, received.bits)
    decoded = unpack(decisions.words, code.n)
    assert np.array_equal(decoded[:, code.information].astype(int) @ generator % 2, decoded)
