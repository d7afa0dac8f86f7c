import galois
import numpy as np
import pytest

from support.points import all_codewords, build, generator_bits
from twins.linear import rank, same_span
from wersim.codes.algebra.field import BINARY_POLYNOMIALS
from wersim.codes.families.bch import designed_distances, generator_polynomial


def bch(n, k, **keys):
    return build({"family": "bch", "n": n, "k": k, **keys})


def test_the_pinned_polynomials_are_matlabs():
    for m, polynomial in BINARY_POLYNOMIALS.items():
        assert polynomial == int(galois.matlab_primitive_poly(2, m))


@pytest.mark.parametrize(("m", "k"), [(4, 7), (6, 45), (6, 7), (7, 64)])
def test_is_the_code_that_galois_builds(m, k):
    field = galois.GF(2**m, irreducible_poly=BINARY_POLYNOMIALS[m], compile="python-calculate")
    theirs = galois.BCH(2**m - 1, k, extension_field=field)
    ours = bch(2**m - 1, k)
    assert generator_polynomial(m, k) == int(theirs.generator_poly)
    assert np.array_equal(generator_bits(ours), np.array(theirs.G))
    assert ours.distance == theirs.d


def test_every_dimension_at_length_32_reaches_its_distance():
    assert list(designed_distances(5)) == [31, 26, 21, 16, 11, 6, 1]
    for k, distance in [(16, 8), (11, 12), (6, 16), (1, 32)]:
        code = bch(32, k)
        assert code.distance == distance == all_codewords(code)[1:].sum(axis=1).min()


@pytest.mark.parametrize("k", [130, 128, 124])
def test_a_subcode_lies_in_the_next_code_and_wastes_no_position(k):
    subcode, parent = generator_bits(bch(256, k, subcode=True)), generator_bits(bch(256, 131))
    assert rank(subcode) == k
    assert same_span(parent, np.vstack([parent, subcode]))
    assert subcode.any(axis=0).all()


def test_length_4096_is_an_extended_cyclic_code():
    code = bch(4096, 3975)
    generator = generator_bits(code)
    shifted = np.roll(generator[:20, :-1], 1, axis=1)
    again = shifted[:, code.information].astype(np.float32) @ generator.astype(np.float32) % 2
    assert code.distance == 22
    assert np.array_equal(again[:, :-1], shifted)
    assert not (generator.sum(axis=1) % 2).any()
