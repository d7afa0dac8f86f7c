from math import isqrt

import numpy as np
import pytest

from support.points import chain, simulate
from twins import guruswami_sudan as twin
from twins.gf import grs_codebook
from wersim.codes.algebra.list_radius import cheapest_interpolation, limit_radius, radius_of
from wersim.codes.inputs.spec import InputError
from wersim.decoders.algebraic.guruswami_sudan import interpolating_lister


def rs(q, n, k, **keys):
    return {"family": "rs", "q": q, "n": n, "k": k, **keys}


def as_sets(lists, sizes):
    sets = [{*map(tuple, words[:size])} for words, size in zip(lists, sizes, strict=True)]
    assert list(map(len, sets)) == list(sizes)
    return sets


@pytest.mark.parametrize(
    "code",
    [
        rs(16, 16, 2),
        rs(16, 15, 3),
        rs(8, 8, 4),
        rs(9, 9, 3),
        rs(27, 20, 2),
        rs(13, 12, 4),
        rs(7, 7, 1),
        rs(5, 4, 4),
        rs(11, 9, 3, points=[5, 0, 1, 10, 7, 3, 2, 9, 4], multipliers=[3, 7, 1, 10, 5, 5, 2, 9, 6]),
    ],
)
def test_the_list_is_the_brute_force_list_at_every_radius(code):
    for radius in range(limit_radius(code["n"], code["k"]) + 1):
        channel = {"type": "qsc", "p": (radius + 0.5) / code["n"]}
        link = chain(code, channel, {"type": "list", "radius": radius})
        built, (_, received) = link.point.code, link.send(0, 40)
        book = grs_codebook(code["q"], code["k"], built.points, built.multipliers)
        errors = (book != received.symbols[:, None]).sum(axis=2)
        expected = [{*map(tuple, book[row <= radius])} for row in errors]
        decisions = link.decode(received)
        assert as_sets(decisions.lists, decisions.list_sizes) == expected
        assert as_sets(*interpolating_lister(built, radius)(received.symbols)) == expected
        found = errors.min(axis=1) <= radius
        assert np.array_equal(decisions.gave_up, ~found)
        chosen = (decisions.words != received.symbols).sum(axis=1)
        assert np.array_equal(chosen[found], errors.min(axis=1)[found])


@pytest.mark.parametrize(("q", "n", "k", "s"), [(16, 15, 7, 4), (13, 12, 7, 3), (25, 24, 7, 2)])
def test_matches_its_twin(q, n, k, s):
    radius = radius_of(n, k, s)
    assert radius > (n - k) // 2
    link = chain(
        rs(q, n, k), {"type": "weight", "errors": radius}, {"type": "list", "multiplicity": s}
    )
    _, received = link.send(0, 6)
    decisions = link.decode(received)
    expected = [twin.decode(link.point.code, word, radius, s) for word in received.symbols]
    assert as_sets(decisions.lists, decisions.list_sizes) == expected


@pytest.mark.parametrize(
    ("code", "radius"),
    [(rs(256, 255, 63), 120), (rs(65536, 100, 20), 53), (rs(23, 22, 17), 3), (rs(29, 27, 16), 6)],
)
def test_large_fields_and_multiplicities_list_the_sent_word(code, radius):
    counts = simulate(
        code, {"type": "weight", "errors": radius}, {"type": "list", "radius": radius}, 3
    )
    assert (counts.listed, counts.list_misses) == (3, 0)


def test_a_multiplicity_in_the_tens_lists_the_sent_word():
    assert cheapest_interpolation(31, 15, 10).multiplicity == 21
    counts = simulate(rs(32, 31, 15), {"type": "weight", "errors": 10}, {"type": "list"}, 2)
    assert counts.list_misses == 0


def test_a_multiplicity_reaches_at_least_the_radius_of_riasat_and_mahdavifar():
    for n, k, s in np.ndindex(30, 30, 8):
        if 1 <= k <= n and s:
            theirs = n - 1 - isqrt((k - 1) * n * s * (s + 1)) // s
            assert max(theirs, (n - k) // 2) <= radius_of(n, k, s) <= limit_radius(n, k)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"radius": 17}, r"multiplicity 112, about 2\.5e\+12 field products.*radius: 16"),
        ({"radius": 18}, "past t_inf = 17"),
    ],
)
def test_refuses_a_hopeless_radius(keys, message):
    with pytest.raises(InputError, match=message):
        chain(rs(256, 255, 223), {"type": "qsc", "p": 0.05}, {"type": "list", **keys})
