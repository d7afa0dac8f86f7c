"""`sc`, `scl` and the search of `ml` on codes with dynamic frozen bits."""

import numpy as np
import pytest

from support.points import all_codewords, build, chain
from twins import sc as twin
from wersim.codes.algebra.gf2 import pack, unpack
from wersim.codes.inputs.spec import InputError
from wersim.codes.precoded import precoded_code
from wersim.decoders import DECODERS
from wersim.decoders.ml.near.monomial_rivals import MonomialRivals
from wersim.decoders.ml.near.tree_search import search_tree
from wersim.decoders.received.bits import ErasedBits, SoftBits

SC = {"type": "sc"}


def scl(size, **keys):
    return {"type": "scl", "list_size": size, **keys}


def any_precoding(m, rng, most_rows=None):
    """Rows in any order, each added to some bits within a reach that may span several words."""
    n = 1 << m
    chances = rng.random(n) + rng.uniform(0, 2) * np.arange(n) / n
    rows = rng.permutation(np.argsort(-chances)[: rng.integers(1, most_rows or n)])
    gaps = np.arange(n) - rows[:, None]
    reached = (gaps > 0) & (gaps <= rng.choice([3, 40, n]))
    taps = (gaps == 0) | reached & (rng.random(gaps.shape) < rng.choice([0.02, 0.5]))
    crc = 0b1011 if len(rows) > 4 and rng.random() < 0.5 else None
    return precoded_code("precoded", rows, taps.astype(np.uint8), crc)


def decode(code, decoder, llr):
    decisions = DECODERS.parse(decoder).prepare(code, SoftBits)(SoftBits(llr.astype(np.float32)))
    return unpack(decisions.words, code.n), decisions.gave_up


@pytest.mark.parametrize("m", range(2, 8))
def test_any_precoding_and_many_ties_match_the_twins(m):
    rng = np.random.default_rng(m)
    for size in (1, 3, 8, 9, 40):
        code = any_precoding(m, rng)
        llr = rng.integers(-3, 6, (19, code.n)).astype(np.float32)
        assert all(map(np.array_equal, decode(code, SC, llr), twin.sc(code, llr)))
        expected = zip(*(twin.scl(code, frame, size) for frame in llr[:3]), strict=True)
        assert all(map(np.array_equal, decode(code, scl(size), llr[:3]), expected))


@pytest.mark.parametrize(
    "channel", [{"type": "awgn", "ebn0_db": 0}, {"type": "bec", "erasure": 0.7}]
)
def test_parity_check_bits_match_the_twins(channel):
    code = build({"family": "nr_polar", "n": 64, "k": 14}).mother.code
    link = chain(code, channel, scl(4, adaptive=True))
    _, received = link.send(0, 25)
    erasures, decisions = isinstance(received, ErasedBits), link.decode(received)
    expected = [twin.adaptive_scl(code, frame, 4, erasures) for frame in received.llr]
    found = unpack(decisions.words, code.n), decisions.gave_up, decisions.work
    assert all(map(np.array_equal, found, zip(*expected, strict=True)))
    assert set(decisions.work) == {1, 2, 4}


@pytest.mark.parametrize("m", range(3, 9))
def test_a_full_list_and_the_tree_search_are_maximum_likelihood(m):
    rng = np.random.default_rng(m)
    for _ in range(4):
        code = any_precoding(m, rng, min(1 << m, 11))
        llr, book = rng.normal(0, 2, (20, code.n)).astype(np.float32), all_codewords(code)
        best = book[(llr.astype(float) @ book.T).argmin(axis=1)]
        assert np.array_equal(decode(code, scl(10**9), llr)[0], best)
        words, walk = pack(book[rng.integers(len(book), size=20)]), MonomialRivals(code)._walk
        search_tree(llr, words, np.full(20, np.inf), 1 << 40, walk)
        assert np.array_equal(unpack(words, code.n), best)
        assert code.distance <= book[1:].sum(axis=1).min()


@pytest.mark.parametrize(
    "channel", [{"type": "awgn", "ebn0_db": 0}, {"type": "bec", "erasure": 0.45}]
)
def test_a_full_list_on_the_smallest_nr_code_is_maximum_likelihood(channel):
    code = {"family": "nr_polar", "n": 27, "k": 12}
    ours, exact = (chain(code, channel, each) for each in (scl(1 << 18), {"type": "exhaustive"}))
    errors = ours.count(0, 8)["word_errors"]
    assert np.array_equal(errors, exact.count(0, 8)["word_errors"]) and 0 < errors.sum() < 8


def test_a_word_that_fails_the_crc_still_shows_its_payload():
    rng = np.random.default_rng(0)
    rows = rng.permutation(64)[:30]
    gaps = np.arange(64) - rows[:, None]
    taps = np.isin(gaps, [0, 2, 3, 37]).astype(np.uint8)
    code, v = precoded_code("precoded", rows, taps, 0x61), rng.integers(0, 2, (9, 30), np.uint8)
    words = pack(twin.encode(v @ taps % 2))
    assert np.array_equal(unpack(code.payloads_of(words), code.k), v[:, :24])


@pytest.mark.parametrize("decoder", ["pa", "rpa", "bp", "algebraic"])
def test_decoders_that_know_no_dynamic_frozen_bits_refuse(decoder):
    with pytest.raises(InputError, match=f"{decoder} decodes .* is not built as one"):
        code = {"family": "nr_polar", "n": 32, "k": 12}
        chain(code, {"type": "bec", "erasure": 0.1}, {"type": decoder})
