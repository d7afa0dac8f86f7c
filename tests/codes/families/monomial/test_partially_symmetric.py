from itertools import product
from math import comb, gcd

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydantic import ValidationError

from support.points import all_codewords, build, generator_bits, simulate
from support.reference import reference_rows, standard_errors_from
from twins.linear import rank, same_span
from wersim.codes.algebra.balanced_subsets import balanced_subsets
from wersim.codes.algebra.gf2 import null_space, unpack
from wersim.codes.families.monomial.derivatives import (
    derivative,
    monomial_text,
    monomials_of,
    partial_dimensions,
    symmetry,
)
from wersim.codes.families.monomial.partially_symmetric import (
    greatest_distance,
    is_reachable,
    least_projected_dimension,
)


def symmetric(m, t, k, r=None, **keys):
    return {"family": "partially_symmetric", "m": m, "t": t, "k": k, "r": r, **keys}


@st.composite
def shapes(draw, whole_layers=False, least_t=1):
    """A reachable (m, t, k, r); with `whole_layers`, one that needs no balanced last step."""
    m = draw(st.integers(2, 7))
    t, r = draw(st.integers(least_t, m)), draw(st.integers(1, m))
    layers = [(i, j) for i, j in product(range(t + 1), range(m - t + 1)) if i + j <= r]
    ends = np.cumsum([comb(t, i) * comb(m - t, j) for i, j in layers]).tolist()
    reachable = [k for k in range(1, ends[-1] + 1) if is_reachable(m, t, k, r)]
    return m, t, draw(st.sampled_from(ends if whole_layers else reachable)), r


def test_example_1():
    code = build(symmetric(4, 3, 8))
    listed = {"x1x4", "x2x4", "x3x4", "x1", "x2", "x3", "x4", "1"}
    assert {monomial_text(4, mask) for mask in monomials_of(code)} == listed
    assert (code.n, code.k, code.distance) == (16, 8, 4)
    assert all_codewords(code)[1:].sum(axis=1).min() == 4
    expected = build({"family": "monomial", "m": 3, "monomials": ["x3", 1]})
    for direction in 8, 4, 2:
        assert same_span(unpack(derivative(code, direction), 8), generator_bits(expected))


@pytest.mark.parametrize(
    ("t", "dimension"), [(1, 37), (2, 68), (4, 81), (5, 82), (6, 88), (7, 88), (8, 93), (9, 93)]
)
def test_the_codes_of_length_512(t, dimension):
    code = build(symmetric(9, t, 256, 5))
    assert [len(derivative(code, 256 >> i)) for i in range(t)] == [dimension] * t
    assert least_projected_dimension(9, t, 256, 5) == dimension
    assert (code.k, code.distance, symmetry(code)) == ((256, 16, t) if t < 8 else (256, 32, 9))
    assert (code.digest == build({"family": "rm", "r": 4, "m": 9}).digest) == (t >= 8)


@given(shapes())
def test_the_construction_meets_both_bounds(shape):
    m, t, k, r = shape
    code = build(symmetric(*shape))
    dimensions = partial_dimensions(code)
    assert rank(generator_bits(code)) == k
    assert dimensions[:t] == [min(dimensions)] * t == [least_projected_dimension(*shape)] * t
    assert code.distance == greatest_distance(*shape) >= 2 ** (m - r)


@pytest.mark.parametrize("m", [1, 2, 3, 4])
def test_no_code_beats_the_lower_bound_or_proposition_1(m):
    masks = np.arange(1 << m)
    codes = np.arange(1, 1 << len(masks))[:, None] >> masks & 1
    derivatives = codes @ (masks[:, None] >> np.arange(m) & 1)
    sizes, degrees = codes.sum(axis=1), (codes * np.bitwise_count(masks)).max(axis=1)
    # This admits every t-symmetric code, and those whose other derivatives are no greater.
    for t, r in product(range(1, m + 1), range(m + 1)):
        admitted = (derivatives[:, :t] == derivatives[:, :1]).all(axis=1) & (degrees <= r)
        for k in range(1, sum(comb(m, i) for i in range(r + 1)) + 1):
            bound, rivals = least_projected_dimension(m, t, k, r), admitted & (sizes == k)
            assert (t * derivatives[rivals, 0] >= int(t * bound)).all()
            best = rivals & (t * derivatives[:, 0] == int(t * bound))
            assert best.any() == is_reachable(m, t, k, r)
            if best.any():
                assert 2 ** (m - degrees[best].min()) == greatest_distance(m, t, k, r)


@given(shapes(), st.integers(0, 127))
def test_proposition_2_translations_preserve_the_code_and_its_monomial_dual(shape, b):
    code = build(symmetric(*shape))
    generator, positions = generator_bits(code), np.arange(code.n)
    assert same_span(generator, generator[:, positions ^ b % code.n])
    absent = np.setdiff1d(positions, monomials_of(code))
    dual = (positions & ~absent[:, None] == 0).astype(np.uint8)
    assert same_span(dual, unpack(null_space(code.generator, code.n), code.n))


@given(shapes(whole_layers=True), st.data())
def test_proposition_3_target_variables_and_the_others_can_each_be_permuted(shape, data):
    m, t, k, _ = shape
    generator = generator_bits(build(symmetric(*shape)))
    order = data.draw(st.permutations(range(t))) + data.draw(st.permutations(range(t, m)))
    positions = np.arange(1 << m).reshape((2,) * m).transpose(order).ravel()
    assert same_span(generator, generator[:, positions])
    assert len(generator) == k


@given(shapes(whole_layers=True, least_t=2), st.data())
def test_proposition_4_a_target_derivative_is_the_best_code_of_one_variable_less(shape, data):
    m, t, _, r = shape
    basis = derivative(build(symmetric(*shape)), 1 << m - data.draw(st.integers(1, t)))
    if len(basis):
        smaller = m - 1, t - 1, len(basis), r - 1
        code = build(symmetric(*smaller))
        assert same_span(unpack(basis, code.n), generator_bits(code))
        assert min(partial_dimensions(code)) == least_projected_dimension(*smaller)


@given(st.integers(1, 14), st.data())
def test_the_flow_finds_different_subsets_that_cover_evenly(elements, data):
    size = data.draw(st.integers(1, elements))
    stride = elements // gcd(elements, size)
    count = stride * data.draw(st.integers(0, comb(elements, size) // stride))
    masks = np.array(balanced_subsets(elements, size, count), int)
    assert len(set(masks)) == len(masks) == count
    assert (np.bitwise_count(masks) == size).all()
    assert (
        (masks[:, None] >> np.arange(elements) & 1).sum(axis=0) == count * size / elements
    ).all()


def test_the_flow_gives_the_same_codes_in_every_release_of_scipy():
    """A maximum flow is not unique, and stored results depend on the choice."""
    assert balanced_subsets(6, 3, 8) == [22, 25, 26, 28, 35, 37, 38, 41]
    assert build(symmetric(10, 10, 281)).digest == "f068a032746d2bed735567d399c0a860"


@pytest.mark.parametrize(
    ("code", "message"),
    [
        (symmetric(9, 3, 256, 5), "use k = 255 or k = 258"),
        (symmetric(9, 3, 240, 5, crc="ccitt16"), "plus 16 CRC bits .* k = 239 or k = 242"),
        (symmetric(9, 9, 1, crc="x+1"), "use k = 9 "),
        (symmetric(9, 4, 256, 3), "RM.3,9., of dimension 130"),
        (symmetric(4, 5, 8), "t = 5 exceeds m = 4"),
        (symmetric(4, 2, 8, 5), "r = 5 exceeds m = 4"),
        (symmetric(4, 2, 17), "exceeds n = 16"),
    ],
)
def test_refusals(code, message):
    with pytest.raises(ValidationError, match=message):
        build(code)


def test_meets_the_reference_error_rate():
    (row,) = reference_rows(lambda row: row["code"].startswith("partially_symmetric"))
    channel = {"type": "bec", "erasure": float(row["parameter"])}
    counts = simulate(symmetric(9, 5, 256, 5), channel, {"type": "ml"}, 100_000)
    assert abs(standard_errors_from(row, counts.word_errors, counts.frames)) < 3
