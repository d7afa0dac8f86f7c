import numpy as np
import pytest
from pydantic import ValidationError

from support.points import build, chain, generator_bits, simulate
from twins.linear import rank
from twins.pa import known_in_the_end
from wersim.codes.algebra.gf2 import unpack
from wersim.codes.inputs.spec import InputError
from wersim.decoders.pa.decoder import smallest_projections


def bec(erasure):
    return {"type": "bec", "erasure": erasure}


def symmetric(t):
    return {"family": "partially_symmetric", "m": 9, "t": t, "k": 256, "r": 5}


@pytest.mark.parametrize(
    ("code", "erasure", "projections", "frames"),
    [
        ({"family": "rm", "r": 0, "m": 1}, 0.6, 1, 20),
        ({"family": "monomial", "m": 4, "monomials": ["x1x2", "x2x3x4", "x4"]}, 0.6, 15, 60),
        ({"family": "rm", "r": 2, "m": 5}, 0.42, 31, 40),
        ({"family": "rm", "r": 3, "m": 6}, 0.26, 5, 40),
        ({"family": "polar", "n": 128, "k": 56, "crc": "ccitt8"}, 0.42, 9, 25),
        ({"family": "rm", "r": 3, "m": 8}, 0.57, 12, 8),
        (symmetric(4), 0.46, 16, 5),
    ],
)
def test_matches_its_twin(code, erasure, projections, frames):
    link = chain(code, bec(erasure), {"type": "pa", "projections": projections})
    code, (sent, received) = link.point.code, link.send(0, frames)
    decisions, directions = link.decode(received), smallest_projections(code, projections)
    generator, survivors = generator_bits(code), unpack(received.erased, code.n) == 0
    known = np.array([known_in_the_end(generator, each, directions) for each in survivors])
    assert 0 < decisions.gave_up.sum() < frames
    assert np.array_equal(decisions.gave_up, ~known.all(axis=1))
    assert np.array_equal(unpack(decisions.words, code.n), unpack(sent, code.n) & known)


@pytest.mark.parametrize(
    ("code", "erasure", "projections"),
    [
        (symmetric(2), 0.42, 16),
        (symmetric(7), 0.44, 16),
        ({"family": "rm", "r": 3, "m": 7}, 0.45, "all"),
        ({"family": "polar", "n": 1024, "k": 500, "crc": "nr6"}, 0.47, 30),
    ],
)
def test_never_fills_a_bit_wrongly_nor_succeeds_where_ml_fails(code, erasure, projections):
    link = chain(code, bec(erasure), {"type": "pa", "projections": projections})
    sent, received = link.send(0, 2000)
    ours, ml = link.decode(received), chain(code, bec(erasure), {"type": "ml"}).decode(received)
    assert ml.gave_up.any()
    assert not ours.gave_up.all()
    assert ours.gave_up[ml.gave_up].all()
    assert np.array_equal(ours.words[~ours.gave_up], sent[~ours.gave_up])
    # Bits left open read 0. The complement is a codeword too, and shows the wrongly filled zeros.
    assert not (ours.words & ~sent).any()
    if "crc" not in code:
        received.bits = ~sent & ~received.erased
        assert not (link.decode(received).words & sent).any()


def test_takes_the_projections_of_smallest_dimension():
    code = build({"family": "polar", "n": 64, "k": 32}, bec(0.4))
    generator, chosen = generator_bits(code), smallest_projections(code, 10)
    ranks = {b: rank(generator ^ generator[:, np.arange(64) ^ b]) for b in range(1, 64)}
    assert len(set(chosen)) == 10
    assert [ranks[b] for b in chosen] == sorted(ranks.values())[:10]


def test_uses_all_projections_by_default():
    code = {"family": "rm", "r": 2, "m": 6}
    few, every, default = (
        simulate(code, bec(0.55), {"type": "pa", **keys}, 500)
        for keys in ({"projections": 2}, {"projections": 63}, {})
    )
    assert default == every
    assert every.word_errors < few.word_errors


@pytest.mark.parametrize(
    ("code", "channel", "projections", "message"),
    [
        (
            {"family": "ldpc", "n": 96, "dv": 3, "dc": 6},
            bec(0.3),
            4,
            "monomial codes, and ldpc.* is not built as one",
        ),
        ({"family": "rm", "r": 2, "m": 5}, {"type": "bsc", "p": 0.1}, 4, "decodes erasures"),
        ({"family": "rm", "r": 2, "m": 5}, bec(0.3), 32, "has 31 projections"),
        ({"family": "rm", "r": 2, "m": 5}, bec(0.3), 0, "1 or more, or all"),
        ({"family": "rm", "r": 2, "m": 5}, bec(0.3), True, "1 or more, or all"),
        ({"family": "rm", "r": 2, "m": 5}, bec(0.3), "every", "1 or more, or all"),
        ({"family": "rm", "r": 4, "m": 12}, bec(0.3), "all", "at most 1320"),
        ({"family": "rm", "r": 1, "m": 13}, bec(0.3), 4, "stops at n = 4096"),
    ],
)
def test_refusals(code, channel, projections, message):
    with pytest.raises((InputError, ValidationError), match=message):
        chain(code, channel, {"type": "pa", "projections": projections})
