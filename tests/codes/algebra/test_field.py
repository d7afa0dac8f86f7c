import numba
import numpy as np
import pytest

from twins.gf import galois_class
from wersim.codes.algebra.field import describe, embedding, galois_field, products, sums
from wersim.codes.algebra.field_vectors import add_scaled, combine, padded_rows

ORDERS = [2, 3, 4, 9, 64, 125, 256, 257, 65521, 65536]


@numba.njit
def _both(field, weights, rows, out, width):
    combine(field, weights, rows, out[0], width)
    for row in range(len(weights)):
        add_scaled(field, out[1], np.int64(weights[row]), rows[row], width)


@pytest.mark.parametrize("q", ORDERS)
def test_arithmetic_agrees_with_galois(q):
    field, theirs, rng = galois_field(q), galois_class(q), np.random.default_rng(q)
    assert field.exp[1] == int(theirs.primitive_element)
    assert sorted(field.exp[: q - 1]) == list(range(1, q))
    weights, rows = rng.integers(0, q, 9).astype(np.uint16), padded_rows(9, 37)
    rows[:, :37] = rng.integers(0, q, (9, 37))
    weights[:2], rows[:, 0], rows[:, 1] = (0, q - 1), 0, q - 1
    terms = theirs(weights.astype(int))[:, None] * theirs(rows[:, :37].astype(int))
    assert np.array_equal(products(field, weights[:, None], rows[:, :37]), terms)
    assert np.array_equal(sums(field, *np.array(terms[2:4], int)), terms[2] + terms[3])
    out = padded_rows(2, 37)
    _both(field, weights, rows, out, 37)
    assert (out[:, :37] == np.array(terms.sum(axis=0), int)).all()


def test_polynomials_are_pinned():
    assert [describe(galois_field(q)) for q in (47, 9, 64, 256, 65536)] == [
        "GF(47), primitive element 5",
        "GF(9) modulo x^2 + 2x + 2",
        "GF(64) modulo x^6 + x + 1",
        "GF(256) modulo x^8 + x^4 + x^3 + x^2 + 1",
        "GF(65536) modulo x^16 + x^12 + x^3 + x + 1",
    ]


@pytest.mark.parametrize(("q", "larger"), [(2, 16), (8, 64), (64, 4096), (9, 81), (16, 16)])
def test_an_embedding_keeps_sums_and_products(q, larger):
    small, large = galois_field(q), galois_field(larger)
    image, a, b = embedding(small, large), np.arange(q)[:, None], np.arange(q)
    assert len(set(image)) == q
    for operation in (sums, products):
        assert np.array_equal(image[operation(small, a, b)], operation(large, image[a], image[b]))
