"""`wersim.decode` at LLRs far from those of any channel, under every decoder of bits."""

import numpy as np
import pytest

import wersim
from laws.variations import decoders

LDPC = {"family": "ldpc", "n": 96, "dv": 3, "dc": 6}
CODES = [
    {"family": "rm", "r": 2, "m": 5},
    {"family": "rm", "r": 3, "m": 6},
    {"family": "bch", "n": 31, "k": 11, "puncture": 1, "shorten": 2},
    LDPC,
]
HUGE = [100, 300, 1000, 1e5, 1e12, 1e29, 1e31, 1e38, 1e300]
TINY = [1e-3, 1e-12, 1e-30, 1e-42, 1e-300]


def pairs():
    """Each table entry with its defaults, and `bp` with each rule and schedule."""
    bp = [{"rule": "min-sum"}, {"schedule": "layered"}, {"rule": "min-sum", "offset": 0.5}]
    for decoder in [
        *(part.keys for part in decoders() if not part.origin),
        *({"type": "bp"} | keys for keys in bp),
    ]:
        for code in map(wersim.build_code, CODES):
            try:
                wersim.decode(code, np.ones(code.n), decoder)
            except wersim.InputError:
                continue
            yield code, decoder


def one_flip_each(code):
    sent = code.encode(np.random.default_rng(0).integers(0, 2, (code.n, code.k)))
    return sent, 1.0 - 2 * (sent ^ np.eye(code.n, dtype=np.uint8))


def test_one_flipped_bit_is_corrected_at_any_size():
    wrong, tried = [], set()
    for code, decoder in pairs():
        sent, signs = one_flip_each(code)
        # To sum-product and to an offset, a tiny LLR rightly says next to nothing.
        minds_scale = decoder["type"] == "bp" and decoder.keys() != {"type", "rule"}
        sizes = np.array([*HUGE, np.inf, *([] if minds_scale else TINY)])
        decoded = wersim.decode(code, sizes[:, None, None] * signs, decoder)
        failed = ((decoded.codewords != sent).any(axis=2) | decoded.gave_up).any(axis=1)
        wrong += [(code.name, decoder, size) for size in sizes[failed]]
        tried.add(decoder["type"])
    assert not wrong
    assert tried >= {"ml", "osd", "rpa", "bp", "algebraic", "exhaustive", "sc", "scl"}


def test_a_codeword_is_kept_at_any_size():
    for code, decoder in pairs():
        sent = one_flip_each(code)[0][:4]
        llr = np.array([*HUGE, np.inf, *TINY])[:, None, None] * (1.0 - 2 * sent)
        assert (wersim.decode(code, llr, decoder).codewords == sent).all(), (code, decoder)


@pytest.mark.parametrize("rule", ["sum-product", "min-sum"])
def test_bp_keeps_the_soft_information_of_huge_llrs(rule):
    code, decoder = wersim.build_code(LDPC), {"type": "bp", "rule": rule}
    llr = 2 * np.random.default_rng(0).normal(1, 0.7, (500, code.n)) / 0.7**2
    errors = [
        wersim.decode(code, scale * llr, decoder).codewords.any(axis=1).sum()
        for scale in (1, 100, 1e6, 1e35)
    ]
    hard = wersim.decode(code, 2.5 * np.sign(llr), decoder).codewords.any(axis=1).sum()
    assert max(errors) < 2 * errors[0] < hard / 2


def test_an_llr_too_small_for_float32_is_no_erasure():
    code = wersim.build_code({"family": "bch", "n": 7, "k": 4})
    decoded = wersim.decode(code, [-1.0] + [-1e-60] * 6, {"type": "ml"}, erasures=True)
    assert decoded.codewords.all() and not decoded.gave_up
