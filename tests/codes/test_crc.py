import binascii
import re

import numpy as np
import pytest

import wersim
from support.points import build, generator_bits
from twins.linear import same_span
from wersim.codes.crc import check_bits, doubts, parse_polynomial
from wersim.codes.inputs.spec import InputError


def test_ccitt16_is_the_standard_librarys():
    message = b"any message at all"
    bits = np.unpackbits(np.frombuffer(message, np.uint8)).astype(int)
    remainder = bits @ check_bits(parse_polynomial("ccitt16"), len(bits)) % 2
    assert int("".join(map(str, remainder)), 2) == binascii.crc_hqx(message, 0)


@pytest.mark.parametrize("text", ["CCITT16", "0x11021", "69665", "x^16 + x^12 + x^5 + 1"])
def test_spellings(text):
    assert parse_polynomial(text) == 0b1_0001_0000_0010_0001


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("0x1021", "leading term"),
        ("x^3+x", "constant"),
        ("ccit16", "'ccitt16'"),
        ("x+x+1", "repeats"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        parse_polynomial(text)


def test_the_code_is_the_product_of_the_two_generators():
    code = build({"family": "bch", "n": 256, "k": 115, "crc": "ccitt16"})
    inner = generator_bits(build({"family": "bch", "n": 256, "k": 131}))
    outer = np.hstack([np.eye(115, dtype=int), check_bits(0x11021, 115)])
    assert (code.n, code.k) == (256, 115)
    assert same_span(generator_bits(code), (outer @ inner % 2).astype(np.uint8))


@pytest.mark.parametrize(
    ("text", "degree", "spellings"),
    [
        ("11", 3, ["nr11"]),
        ("10011", 13, ["0b10011"]),
        ("0xD5", 7, ["0x1d5"]),
        (0xD5, 7, ["0x1d5"]),
        ("0x8f3", 11, ["0x18f3", "0x11e7"]),
        ("0x31", 5, ["0x131"]),
        ("0x05", 2, ["0x105"]),
    ],
)
def test_a_doubtful_spelling_keeps_its_meaning_and_gets_a_warning(text, degree, spellings):
    with pytest.warns(UserWarning, match=f"of degree {degree};") as caught:
        code = wersim.build_code({"family": "rm", "r": 3, "m": 7, "crc": text})
    assert code.k == 64 - degree
    assert re.findall(r"write crc: (\w+)", str(caught[0].message)) == spellings
    assert all(parse_polynomial(each) for each in spellings)


@pytest.mark.parametrize(
    "text", ["nr11", "0xE21", "0x1d5", "0xB", "0x89", "0b10011", "x^3+x+1", "0x11e7", "69665"]
)
def test_a_clear_spelling_gets_none(text):
    assert not doubts(text)


@pytest.mark.parametrize(
    ("text", "spelling"),
    [
        ("16", "ccitt16"),
        ("8", "ccitt8"),
        ("24", "nr24a"),
        ("32", "ieee32"),
        ("0xA6", "0x14d"),
        ("1100001100100110011111011", "0b1100001100100110011111011"),
    ],
)
def test_a_number_that_is_no_polynomial_gets_the_spelling_to_use(text, spelling):
    with pytest.raises(InputError, match=f"write crc: {spelling}$"):
        parse_polynomial(text)
