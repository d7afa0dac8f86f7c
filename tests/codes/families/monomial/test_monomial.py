import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydantic import ValidationError

from support.points import all_codewords, build, generator_bits
from twins.linear import rank, same_span
from wersim.codes import FAMILIES
from wersim.codes.algebra.gf2 import unpack
from wersim.codes.families.monomial.derivatives import (
    derivative,
    derivative_dimensions,
    monomial_text,
    monomials_of,
    partial_dimensions,
    symmetry,
)
from wersim.codes.inputs.spec import InputError


def monomial(m, monomials):
    return {"family": "monomial", "m": m, "monomials": monomials}


def generating_sets(m, most):
    variables = st.frozensets(st.integers(1, m))
    sets = st.lists(variables, min_size=1, max_size=most, unique=True)
    return sets.map(lambda chosen: [sorted(each) for each in chosen])


@given(generating_sets(5, 10))
def test_spans_the_evaluations_and_knows_its_distance(monomials):
    code = build(monomial(5, monomials))
    points = 1 - np.indices((2,) * 5, np.uint8).reshape(5, 32)
    evaluations = np.array([points[[i - 1 for i in each]].prod(axis=0) for each in monomials])
    assert same_span(generator_bits(code), evaluations)
    assert code.distance == all_codewords(code)[1:].sum(axis=1).min()


@given(generating_sets(7, 40), st.integers(1, 127))
def test_a_derivative_in_any_direction(monomials, b):
    code = build(monomial(7, monomials))
    generator, positions = generator_bits(code), np.arange(128)
    sums = (generator ^ generator[:, positions ^ b])[:, positions < positions ^ b]
    basis = unpack(derivative(code, b), 64)
    assert same_span(basis, sums)
    assert derivative_dimensions(code, [b]) == len(basis) == rank(sums)
    units = [64 >> i for i in range(7)]
    assert partial_dimensions(code) == derivative_dimensions(code, units).tolist()


def test_reed_muller_codes_are_fully_symmetric_and_polar_codes_are_not():
    rm = build({"family": "rm", "r": 3, "m": 7})
    polar = build({"family": "polar", "n": 256, "k": 128}, {"type": "bec", "erasure": 0.5})
    assert (symmetry(rm), symmetry(polar)) == (7, 1)
    assert set(derivative_dimensions(rm, range(1, 128))) == {22}
    for code, m in (rm, 7), (polar, 8):
        listed = monomial(m, [monomial_text(m, mask) for mask in monomials_of(code)])
        assert build(listed).digest == code.digest


def test_spellings_of_one_set_are_one_setting():
    first = FAMILIES.parse(monomial(12, [1, "x12", "x3 * x1", "x_2x_10"]))
    second = FAMILIES.parse(monomial(12, [[10, 2], [1, 3], [], [12]]))
    assert first == second == FAMILIES.parse(first.settings())
    assert first.monomials == ("1", "x12", "x1x3", "x2x10")


def test_facts():
    family = FAMILIES.parse(monomial(3, [1, "x1", "x2", "x3", "x2x3"]))
    assert list(family.facts(family.build()).values()) == ["2", "1", "1, 2, 2", "1 (1), 2 (6)"]


@pytest.mark.parametrize(
    ("monomials", "message"),
    [
        ([], "expected a list"),
        ("x1", "expected a list"),
        ([3], "not a monomial"),
        ([True], "not a monomial"),
        (["x1+x2"], "not a monomial"),
        (["x0"], "x1 to x4"),
        ([[5]], "x1 to x4"),
        (["x1x1"], "repeats a variable"),
        (["x1x2", [2, 1]], "x1x2 is listed twice"),
    ],
)
def test_refusals(monomials, message):
    with pytest.raises(ValidationError, match=message):
        build(monomial(4, monomials))


@pytest.mark.parametrize("direction", [0, 8])
def test_refuses_what_is_no_direction(direction):
    with pytest.raises(InputError, match="from 1 to 7"):
        derivative(build(monomial(3, [1])), direction)
