"""Points whose rate is too low to count and is known by other means."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy.linalg import block_diag

from support.points import build, chain, generator_bits
from twins import rare_rates as exact
from wersim.codes.algebra.gf2 import pack
from wersim.codes.binary import BinaryCode
from wersim.decoders.received.bits import HardBits


class Case(NamedTuple):
    code: dict | Callable
    channel: dict
    decoder: dict
    truth: Callable[[], float]

    def chain(self, seed=1):
        code = self.code if isinstance(self.code, dict) else self.code()
        return chain(code, self.channel, self.decoder, seed)


def bch(n, k):
    return {"family": "bch", "n": n, "k": k}


def awgn(ebn0_db):
    return {"type": "awgn", "ebn0_db": ebn0_db}


def bec(erasure):
    return {"type": "bec", "erasure": erasure}


def bsc(p):
    return {"type": "bsc", "p": p}


@cache
def beside_repetition(n, k, length):
    """A BCH code, and one more bit that is repeated: a single light codeword."""
    rows = block_diag(generator_bits(build(bch(n, k))), np.ones((1, length), np.uint8))
    return BinaryCode(
        f"bch({n},{k}) beside repetition({length})", n + length, pack(rows)
    ).systematic()


def _peeling_rate(code, erasure, heaviest):
    edges = build(code).edges
    checks = np.zeros(edges.max(axis=0) + 1, np.uint8)
    checks[tuple(edges.T)] = 1
    return exact.by_light_patterns(
        code["n"], erasure, lambda erased: exact.stops_peeling(checks, erased), heaviest
    )


def _rate_by_trying(code, p, decoder, heaviest):
    """The decoder itself on every light pattern of flips, each with a random message."""
    link = chain(code, bsc(p), decoder)

    def fails(flips):
        sent, model = link.send(0, len(flips))
        decisions = link.decode(HardBits(model.n, sent ^ pack(flips), model.reliability))
        return link.compare(0, sent, decisions)[0] | decisions.gave_up

    return exact.by_light_patterns(code["n"], p, fails, heaviest)


ALGEBRAIC, ML, BP = {"type": "algebraic"}, {"type": "ml"}, {"type": "bp"}
GOLAY, GOLAY_SPECTRUM = {"family": "golay", "n": 24}, {8: 759, 12: 2576}
RS = {"family": "rs", "q": 16, "n": 15, "k": 9}
RM_3_7 = {"family": "rm", "r": 3, "m": 7}
LDPC_32, LDPC_96 = ({"family": "ldpc", "n": n, "dv": 3, "dc": 6} for n in (32, 96))
FEW_ITERATIONS = {"type": "bp", "iterations": 10}

SMALL = {
    "bch-bsc": Case(bch(63, 36), bsc(1e-3), ALGEBRAIC, lambda: exact.beyond_radius(63, 5, 1e-3)),
    "bch-awgn": Case(
        bch(31, 16), awgn(11), ALGEBRAIC,
        lambda: exact.beyond_radius(31, 3, exact.bit_error_rate(11, 16 / 31)),
    ),
    "rs-qsc": Case(
        RS, {"type": "qsc", "p": 1e-3, "erasure": 2e-3}, ALGEBRAIC,
        lambda: exact.beyond_errata(15, 7, 1e-3, 2e-3),
    ),
    "golay-bec": Case(GOLAY, bec(0.02), ML, lambda: exact.union_on_bec(GOLAY_SPECTRUM, 0.02)),
    "golay-osd": Case(
        GOLAY, awgn(9), {"type": "osd", "order": 2},
        lambda: exact.union_on_awgn(GOLAY_SPECTRUM, 9, 1 / 2),
    ),
    "rm-scl": Case(
        {"family": "rm", "r": 2, "m": 5}, awgn(9), {"type": "scl", "list_size": 8},
        lambda: exact.union_on_awgn({8: 620, 12: 13888}, 9, 1 / 2),
    ),
    "ldpc-bec": Case(LDPC_32, bec(2e-3), BP, lambda: _peeling_rate(LDPC_32, 2e-3, 5)),
    "ldpc-bsc": Case(
        LDPC_96, bsc(1e-5), FEW_ITERATIONS,
        lambda: _rate_by_trying(LDPC_96, 1e-5, FEW_ITERATIONS, 3),
    ),
    "hidden-bec": Case(
        lambda: beside_repetition(32, 16, 7), bec(1e-3), ML,
        lambda: exact.union_on_bec({7: 1, 8: 620}, 1e-3),
    ),
    "hidden-awgn": Case(
        lambda: beside_repetition(32, 16, 6), awgn(10), {"type": "osd", "order": 2},
        lambda: exact.union_on_awgn({6: 1, 8: 620, 12: 13888}, 10, 17 / 38),
    ),
}  # fmt: skip
"""A run takes a second or so."""

LARGE = {
    "bch255": Case(bch(255, 131), bsc(0.01), ALGEBRAIC, lambda: exact.beyond_radius(255, 18, 0.01)),
    "rm-bec": Case(RM_3_7, bec(0.1), ML, lambda: exact.union_on_bec({16: 94488}, 0.1)),
    "rm-awgn": Case(
        RM_3_7, awgn(7), {"type": "scl", "list_size": 8},
        lambda: exact.union_on_awgn({16: 94488, 24: 74078592}, 7, 1 / 2),
    ),
    "hidden": Case(
        lambda: beside_repetition(128, 64, 15), bec(0.1), ML,
        lambda: exact.union_on_bec({15: 1, 22: 243840, 24: 6855968}, 0.1),
    ),
}  # fmt: skip
