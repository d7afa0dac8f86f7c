"""Rate matching, on mothers that are simple enough to work out by hand."""

import numpy as np
import pytest

from support.points import build, chain
from wersim.codes.algebra.gf2 import pack, unpack
from wersim.codes.inputs.spec import InputError
from wersim.codes.public import Code
from wersim.codes.rate_matching import rate_matched
from wersim.pipelines.api.codes import decode

POLAR = {"family": "rm", "r": 2, "m": 5}
GRAPH = {"family": "ldpc", "n": 48, "dv": 3, "dc": 6}


def scrambled(mother, unsent=()):
    """Every other position is sent twice, and all in a random order."""
    kept = np.setdiff1d(np.arange(mother.n), unsent)
    sent = np.random.default_rng(1).permutation(np.concatenate([kept, kept[::2]]))
    return rate_matched("scrambled", mother, sent), sent


def test_the_encoder_sends_the_mothers_bits_and_can_be_undone():
    mother = build(POLAR)
    code, sent = scrambled(mother, mother.information[:3])
    messages = np.random.default_rng(2).integers(0, 2, (70, code.k))
    words = Code(code).encode(messages)
    assert np.array_equal(words, Code(mother).encode(messages)[:, sent])
    assert np.array_equal(unpack(code.payloads_of(pack(words)), code.k), messages)
    assert np.array_equal(unpack(code.generator, code.n)[:, code.information], np.eye(code.k))
    assert not code.outsiders()(pack(words)).any()
    words[:, 5] ^= 1
    assert code.outsiders()(pack(words)).all()


@pytest.mark.parametrize(("family", "decoder"), [(POLAR, "sc"), (GRAPH, "bp")])
def test_the_llrs_of_a_repeated_bit_add_up(family, decoder):
    mother = build(family)
    code, sent = scrambled(mother, mother.information[:1])
    llr = np.random.default_rng(3).integers(-6, 12, (50, code.n)).astype(float)
    summed = llr @ (sent[:, None] == np.arange(mother.n))
    ours = decode(Code(code), llr, {"type": decoder})
    theirs = decode(Code(mother), summed, {"type": decoder})
    assert np.array_equal(ours.codewords, theirs.codewords[:, sent])
    assert np.array_equal(ours.messages, theirs.messages)


def test_a_repeated_bit_is_erased_only_if_every_copy_is():
    mother = build(GRAPH)
    code = rate_matched("twice", mother, np.tile(np.arange(mother.n), 2))
    message = np.arange(code.k) % 2
    llr = 1.0 - 2.0 * Code(code).encode(message)
    llr[20 : 20 + mother.n] = 0
    decoded = decode(Code(code), llr, {"type": "bp"}, erasures=True)
    assert not decoded.gave_up and np.array_equal(decoded.messages, message)


@pytest.mark.parametrize("decoder", ["sc", "ml"])
def test_bit_errors_are_those_of_the_payload_even_where_it_is_not_sent(decoder):
    mother = build(POLAR)
    code, sent = scrambled(mother, mother.information[:3])
    link = chain(code, {"type": "awgn", "ebn0_db": 1}, {"type": decoder})
    words, received = link.send(0, 200)
    messages = np.arange(1 << code.k)[:, None] >> np.arange(code.k) & 1
    book = pack(Code(mother).encode(messages)[:, sent]).ravel().tolist()
    number = {word: index for index, word in enumerate(book)}
    pairs = zip(words.ravel().tolist(), link.decode(received).words.ravel().tolist(), strict=True)
    expected = [(number[ours] ^ number[theirs]).bit_count() for ours, theirs in pairs]
    assert link.count(0, 200)["bit_errors"].tolist() == expected and sum(expected) > 0


def test_a_payload_that_the_sent_bits_do_not_settle_is_refused_by_ml():
    code = rate_matched("half", build(POLAR), np.tile(np.arange(16), 2))
    with pytest.raises(InputError, match="5 of the payload bits"):
        decode(Code(code), np.ones(32), {"type": "ml"})
