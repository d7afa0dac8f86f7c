import math
from itertools import product

import numpy as np
import pytest
from scipy.stats import kstest

from support.points import all_codewords, build, chain, simulate
from twins.gf import galois_class, grs_codebook
from wersim.codes import FAMILIES
from wersim.codes.algebra.gf2 import unpack
from wersim.codes.algebra.grassmann import chordal_distance, subspace_distance
from wersim.decoders.algebraic.cp_phases import FRACTIONS

EXHAUSTIVE = {"type": "exhaustive"}


def cp(q, k):
    return {"family": "cp", "q": q, "k": k}


def vectors(words, p):
    return np.exp(2j * np.pi * words / p)


def rounded(samples, q, fraction=0.0):
    return np.floor(np.angle(samples) * q / (2 * np.pi) + 0.5 - fraction).astype(int) % q


@pytest.mark.parametrize(("q", "k"), [(7, 3), (5, 4), (8, 3), (9, 2), (9, 4), (16, 3), (4, 3)])
def test_the_codebook_and_its_distances_follow_the_definition(q, k):
    field, family = galois_class(q), FAMILIES.parse(cp(q, k))
    p, x = field.characteristic, field.primitive_element ** np.arange(q - 1)
    terms = [
        np.array((field.elements[:, None] * x**j).field_trace(), int)
        for j in range(1, k + 1)
        if j % p
    ]
    book = np.unique([sum(rows) % p for rows in product(*terms)], axis=0)
    code = family.build()
    assert np.array_equal(code.codebook(), book)
    facts, lines = family.facts(code), vectors(book, p)
    cosines = np.abs(np.triu(lines @ lines.conj().T, 1)) / code.n
    squared_sine = max(1 - cosines.max() ** 2, 0)
    assert float(facts["minimum chordal distance"]) == pytest.approx(squared_sine**0.5, abs=1e-4)
    assert float(facts["minimum subspace distance"]) == pytest.approx(2 * squared_sine, abs=1e-4)
    hamming = np.count_nonzero(book[1:], axis=1).min()
    assert int(facts["minimum Hamming distance"]) == hamming >= code.distance
    assert hamming == code.distance or not code.distance_is_exact


def test_subspace_distances_follow_the_principal_angles():
    tilted = np.array([[math.cos(0.3), 0, 1j * math.sin(0.3), 0], [0, math.cos(1), 0, math.sin(1)]])
    plane, sines = np.array([[2, 1, 0, 0], [1j, 5, 0, 0]]), math.sin(0.3) ** 2 + math.sin(1) ** 2
    assert chordal_distance(plane, tilted) == pytest.approx(math.sqrt(sines))
    assert subspace_distance(plane, tilted) == pytest.approx(2 * sines)
    assert subspace_distance(plane, plane[0]) == pytest.approx(1)


def test_complex_noise_has_the_stated_energy_and_the_rotation_is_uniform():
    link = chain(cp(13, 3), {"type": "awgn", "ebn0_db": 6}, {"type": "algebraic"})
    sent, received = link.send(0, 3000)
    sigma = math.sqrt(1 / (2 * 10**0.6 * 3 * math.log2(13) / 12))
    noise = (received.values - vectors(sent, 13)).view(float).ravel()
    assert kstest(noise / sigma, "norm").pvalue > 1e-3
    channel = {"type": "awgn", "ebn0_db": 100, "phase": "unknown"}
    sent, received = chain(cp(13, 3), channel, {"type": "algebraic"}).send(0, 3000)
    turns = received.values / vectors(sent, 13)
    assert np.allclose(turns, turns[:, :1] / np.abs(turns[:, :1]), atol=1e-3)
    assert kstest(np.angle(turns[:, 0]), "uniform", (-np.pi, 2 * np.pi)).pvalue > 1e-3


@pytest.mark.parametrize("phase", ["known", "unknown"])
@pytest.mark.parametrize("radius", [None, 6])
def test_decoders_return_the_nearest_codeword_near_the_rounded_phases(phase, radius):
    q, k = 13, 2
    decoder = {"type": "list", "radius": radius} if radius else {"type": "algebraic"}
    link = chain(cp(q, k), {"type": "awgn", "esn0_db": 7, "phase": phase}, decoder)
    _, received = link.send(0, 80)
    decisions, book = link.decode(received), link.point.code.codebook().astype(int)
    known = phase == "known"
    reach = radius or (q - 1 - k - (not known)) // 2
    turned = np.stack([(book + constant) % q for constant in range(1 if known else q)])
    assert not decisions.gave_up.all()
    assert decisions.gave_up.any() or decisions.list_sizes.max() > 1
    for frame, samples in enumerate(received.values):
        words = [rounded(samples, q, i / FRACTIONS) for i in range(1 if known else FRACTIONS)]
        near = book[np.any([(turned != word).sum(axis=2) <= reach for word in words], (0, 1))]
        assert decisions.gave_up[frame] == (len(near) == 0)
        if radius:
            listed = decisions.lists[frame, : decisions.list_sizes[frame]]
            assert sorted(map(tuple, listed)) == sorted(map(tuple, near))
        if len(near):
            inner = vectors(-near, q) @ samples
            best = near[np.argmax(inner.real if known else np.abs(inner))]
            assert np.array_equal(decisions.words[frame], best)


def test_the_list_is_that_of_the_larger_rs_code_filtered_to_no_constant_term():
    link = chain(cp(7, 2), {"type": "weight", "errors": 3}, {"type": "list", "radius": 3})
    _, received = link.send(0, 50)
    decisions = link.decode(received)
    larger = grs_codebook(7, 3, 3 ** np.arange(6) % 7, np.ones(6, int))
    has_constant = np.arange(len(larger)) >= 49
    assert decisions.list_sizes.max() > 1
    for word, listed, size in zip(
        received.symbols, decisions.lists, decisions.list_sizes, strict=True
    ):
        kept = larger[((larger != word).sum(axis=1) <= 3) & ~has_constant]
        assert sorted(map(tuple, kept)) == sorted(map(tuple, listed[:size]))


def test_the_operator_channel_moves_a_line_by_its_errors_and_erasures():
    for errors, erasures in (0, 0), (3, 0), (0, 1), (7, 0):
        channel = {"type": "operator", "errors": errors, "erasures": erasures}
        sent, received = chain(cp(9, 2), channel, EXHAUSTIVE).send(0, 20)
        for line, basis in zip(vectors(sent, 3), received.bases, strict=True):
            assert np.allclose(basis @ basis.conj().T, np.eye(errors + 1 - erasures))
            assert subspace_distance(line, basis) == pytest.approx(errors + erasures, abs=1e-9)
    assert simulate(cp(9, 2), {"type": "operator", "errors": 6}, EXHAUSTIVE, 200).word_errors == 0
    erased = {"type": "operator", "errors": 2, "erasures": 1}
    assert simulate(cp(9, 2), erased, EXHAUSTIVE, 200).word_errors > 190


def test_exhaustive_finds_the_nearest_subspace():
    link = chain(cp(7, 2), {"type": "operator", "errors": 2, "esn0_db": 3}, EXHAUSTIVE)
    sent, received = link.send(0, 25)
    book = link.point.code.codebook()
    distances = [[subspace_distance(line, v) for line in vectors(book, 7)] for v in received.bases]
    words = link.decode(received).words
    assert np.array_equal(words, book[np.argmin(distances, axis=1)])
    assert 0 < (words != sent).any(axis=1).sum() < 25


@pytest.mark.parametrize(
    ("code", "channel"),
    [
        (cp(9, 2), {"type": "awgn", "ebn0_db": 1}),
        (cp(7, 2), {"type": "awgn", "ebn0_db": 1, "phase": "unknown"}),
        ({"family": "rs", "q": 8, "n": 7, "k": 3}, {"type": "awgn", "ebn0_db": 1}),
    ],
)
def test_every_error_of_exhaustive_decoding_is_an_ml_error(code, channel):
    counts = simulate(code, channel, EXHAUSTIVE, 500)
    assert 10 < counts.word_errors == counts.ml_errors < 400


def test_exhaustive_agrees_with_other_decoders():
    rs = {"family": "rs", "q": 7, "n": 7, "k": 3}
    erasures = {"type": "qec", "erasure": 0.5}
    ours, theirs = (simulate(rs, erasures, d, 300) for d in (EXHAUSTIVE, {"type": "algebraic"}))
    assert ours.word_errors == ours.ml_errors == theirs.word_errors > 0
    code = build({"family": "bch", "n": 15, "k": 7})
    link = chain(code, {"type": "awgn", "ebn0_db": 0}, EXHAUSTIVE)
    _, received = link.send(0, 100)
    best = all_codewords(code)[(received.llr @ all_codewords(code).T).argmin(axis=1)]
    assert np.array_equal(unpack(link.decode(received).words, 15), best)
