import numpy as np
import pytest

from support.points import all_codewords, build, chain, generator_bits
from wersim.codes import FAMILIES
from wersim.codes.algebra.gf2 import unpack

AWGN = {"type": "awgn", "ebn0_db": 2}
BCH = {"family": "bch", "n": 31, "k": 11}
RM = {"family": "rm", "r": 2, "m": 4}
LDPC = {"family": "ldpc", "n": 24, "dv": 3, "dc": 6}
MOTHERS = [
    BCH,
    RM,
    LDPC,
    LDPC | {"crc": "x^3+x+1"},
    {"family": "polar", "n": 32, "k": 9, "crc": "x^3+x+1", "design_at": 2, "design_for": "mother"},
]


def as_set(words):
    return {word.tobytes() for word in words}


@pytest.mark.parametrize("mother", MOTHERS, ids=str)
@pytest.mark.parametrize(
    ("puncture", "shorten"), [([3], []), ([], [0, 15]), ([1, 14], [2, 7, 9, 15])], ids=str
)
def test_the_codewords_are_those_of_the_definition(mother, puncture, shorten):
    words = all_codewords(build(mother, AWGN))
    expected = np.delete(words[~words[:, shorten].any(axis=1)], puncture + shorten, axis=1)
    code = build(mother | {"puncture": puncture, "shorten": shorten}, AWGN)
    assert len(expected) == 1 << code.k and as_set(all_codewords(code)) == as_set(expected)
    assert np.array_equal(generator_bits(code)[:, code.information], np.eye(code.k))
    assert code.distance <= np.sort(expected.sum(axis=1))[1]
    sent = chain(code, {"type": "bec", "erasure": 0}, {"type": "ml"}).send(0, 70)[0]
    # Bits past n would count as differences between words.
    assert not unpack(sent, 64)[:, code.n :].any()
    assert as_set(unpack(sent, code.n)) <= as_set(expected)


@pytest.mark.parametrize(
    ("mother", "puncture", "shorten"),
    [(BCH, [29, 30], [0, 1, 2]), (RM, [0, 1], [13, 14, 15]), (LDPC, [22, 23], [0, 1, 2])],
)
def test_a_count_takes_parity_or_payload_positions_from_the_ends(mother, puncture, shorten):
    whole, code = build(mother), build(mother | {"puncture": 2, "shorten": "3"})
    assert code.digest == build(mother | {"puncture": puncture, "shorten": shorten}).digest
    assert code.name == f"{whole.name} shortened and punctured to ({whole.n - 5},{whole.k - 3})"


def test_the_noise_follows_the_rate_that_is_sent():
    link = chain(BCH | {"puncture": 4, "shorten": 6}, AWGN, {"type": "osd", "order": 0})
    sent, received = link.send(0, 20_000)
    # An LLR's mean is 4 Es/N0.
    mean = (received.llr * (1.0 - 2 * unpack(sent, 21))).mean()
    assert mean == pytest.approx(4 * 5 / 21 * 10**0.2, rel=0.01)


def test_a_polar_code_is_designed_for_the_noise_of_the_rate_that_is_sent():
    polar = {"family": "polar", "n": 256, "k": 128, "design_for": "mother"}
    esn0 = 2 + 10 * np.log10(28 / 156)
    rows = build(polar | {"shorten": 100}, AWGN).mother.code.kronecker_rows
    assert np.array_equal(rows, build(polar, {"type": "awgn", "esn0_db": esn0}).kronecker_rows)
    assert not np.array_equal(rows, build(polar, AWGN).kronecker_rows)


def test_the_keys_survive_pinning_and_leave_other_codes_alone():
    family = FAMILIES.parse(BCH | {"puncture": ["30", {"start": 20, "stop": 24, "step": 2}]})
    assert family.build().mother.punctured.tolist() == [20, 22, 24, 30]
    assert FAMILIES.parse(family.model_dump(mode="json")) == family
    assert FAMILIES.parse(BCH | {"puncture": 0}).settings() == BCH
    assert build(BCH | {"shorten": []}).digest == build(BCH).digest


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        (BCH | {"puncture": [31]}, "no position 31; they run from 0 to 30"),
        (BCH | {"puncture": [4, {"start": 2, "stop": 5}]}, "position 4 is listed twice"),
        (BCH | {"puncture": [4], "shorten": [4]}, "position 4 is punctured too"),
        (BCH | {"puncture": 21}, "has 20 parity positions"),
        (BCH | {"shorten": 11}, "no payload bit"),
        (BCH | {"shorten": -1}, "not a count or a position"),
        (BCH | {"shorten": "0-5"}, "a range such as"),
        (BCH | {"shorten": {"start": 5, "stop": 2}}, "swap them"),
        (RM | {"puncture": [0, 1, 2, 3]}, "1 of the payload bits .* even without noise"),
        (LDPC | {"puncture": {"start": 0, "stop": 14}}, "even without noise"),
    ],
)
def test_bad_patterns_are_refused(keys, cause):
    with pytest.raises(ValueError, match=cause):
        build(keys)
