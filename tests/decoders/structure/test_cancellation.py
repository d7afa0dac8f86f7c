"""The sets on which `sc` fails, against the decoder itself on every light pattern of erasures."""

import numpy as np
import pytest

from support.points import build, chain
from twins.rare_rates import erased_rows, patterns_of_weight
from wersim.codes.algebra.gf2 import pack
from wersim.codes.rate_matching import rate_matched
from wersim.decoders.received.bits import ErasedBits
from wersim.decoders.structure import cancellation
from wersim.decoders.structure.cancellation import cancellation_sets

RM = {"family": "rm", "r": 2, "m": 4}
CODES = {
    "plain": lambda: build(RM),
    "crc": lambda: build(RM | {"crc": "0xb"}),
    "precoded": lambda: build({"family": "pac", "n": 16, "k": 11}),
    "cut": lambda: build(RM | {"puncture": [0], "shorten": [15]}),
    "repeated": lambda: rate_matched("repeated", build(RM), np.array([*range(15, 0, -1), 3, 3, 8])),
}


@pytest.mark.parametrize("name", CODES)
def test_the_sets_are_the_least_that_sc_fails_on(name):
    link = chain(CODES[name](), {"type": "bec", "erasure": 0.1}, {"type": "sc"})
    code, least = link.point.code, []
    for size in range(1, 6):
        patterns = patterns_of_weight(code.n, size)
        erased = pack(patterns)
        failing = patterns[link.decode(ErasedBits(code.n, np.zeros_like(erased), erased)).gave_up]
        sets = [frozenset(np.flatnonzero(each).tolist()) for each in failing]
        least += [each for each in sets if not any(known < each for known in least)]
    light = [each for each in cancellation_sets(code).classes if each.size < 6]
    listed = {frozenset(row) for each in light for row in each.supports().tolist()}
    assert least and listed >= set(least)
    # Puncturing can put one row's set inside another's.
    assert all(any(known <= each for known in least) for each in listed)


def test_a_large_class_is_counted_exactly_and_sampled(monkeypatch):
    monkeypatch.setattr(cancellation, "_MOST_POSITIONS", 800)
    code = build({"family": "rm", "r": 2, "m": 5})
    lightest = cancellation_sets(code).classes[0]
    first_order = erased_rows(np.full(32, 1e-9))[code.kronecker_rows].sum() / 1e-9**8
    assert (lightest.size, lightest.found, lightest.status) == (8, 100, "growing")
    assert lightest.total == pytest.approx(first_order, rel=1e-6)
    assert len(np.unique(lightest.supports(), axis=0)) == 100
    for members in lightest.supports():
        assert erased_rows(np.isin(np.arange(32), members) * 1.0)[code.kronecker_rows].any()
