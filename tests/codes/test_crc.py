import binascii

import numpy as np
import pytest

from support.points import build, generator_bits
from twins.linear import same_span
from wersim.codes.crc import check_bits, parse_polynomial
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
