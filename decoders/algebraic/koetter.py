"""Koetter's interpolation, after re-encoding has made the first k received values zero.

See Koetter, Ma and Vardy, "The re-encoding transformation in algebraic list-decoding of
Reed-Solomon codes". With G the product of x - x_i over those k points, Q(x, y) has its zeros there
exactly if it is a sum of b_j(x) P_j(x) y^j with P_j = G^max(s - j, 0). Only the b_j are stored, and
only the other n - k points are left to interpolate.

The iteration is Koetter's algorithm as McEliece gives it in "The Guruswami-Sudan decoding algorithm
for Reed-Solomon codes". Its polynomials g_j are the candidates, and its discrepancies their Hasse
derivatives, which are computed once for each point and then updated with the coefficients.

There is one candidate for each power of y up to L. Its row holds the Hasse derivatives at the
current point, that of order u in x and v in y at v s + u, and from `offset` on its coefficients in
the monomial order: the term with y^j and the weighted degree `lowest` + w is at w (L + 1) + j.
"""

from typing import NamedTuple

import numpy as np

from ...codes.algebra.field import GaloisField, add, divide, negate
from ...codes.algebra.field_vectors import (
    LANES,
    add_scaled,
    combine,
    from_roots,
    padded_rows,
    times_linear,
)
from ...codes.algebra.list_radius import Interpolation
from ...codes.kernels.arrays import Array, Int
from ...codes.kernels.jit import routine, step


class Candidates(NamedTuple):
    k: int
    s: int
    """The multiplicity of each zero."""
    offset: int
    """Where in a row the coefficients begin."""
    levels: int
    """The number of weighted degrees from `lowest` to the largest allowed."""
    start: Array
    """The w of P_j y^j."""
    factors: Array
    """The P_j, constant first."""
    rows: Array
    level: Array
    """The w of each candidate's leading term. At `levels` it is too large, and is dropped."""
    spare: Array
    series: Array
    """Shape (levels + 1, s): Taylor series at the current point."""
    partial: Array
    """Shape (L + 1, L + 1, s): that of b_j P_j, by candidate and j."""
    mixing: Array
    """Shape (s, L + 1): the coefficient of z^v in (z + y_i)^j."""


def allocate_candidates(field: GaloisField, x: Array, plan: Interpolation) -> Candidates:
    k, s, count = plan.k, plan.multiplicity, plan.y_degree + 1
    exponents = np.maximum(s - np.arange(count), 0)
    weights = k * exponents + (k - 1) * np.arange(count)
    lowest = int(weights.min())
    factors = padded_rows(count, k * s + 1)
    for j, exponent in enumerate(exponents):
        factors[j, : k * exponent + 1] = from_roots(field, np.tile(x[:k], exponent))
    offset, levels = (s * s // LANES + 2) * LANES, plan.degree - lowest + 1
    rows = padded_rows(count + 1, offset + levels * count + LANES)
    return Candidates(
        k=k,
        s=s,
        offset=offset,
        levels=levels,
        start=weights - lowest,
        factors=factors,
        rows=rows[:count],
        level=np.zeros(count, np.int64),
        spare=rows[count],
        series=padded_rows(levels + 1, s),
        partial=padded_rows(count, count, s),
        mixing=np.zeros((s, count), np.uint16),
    )


@step
def _expand_in_x(field: GaloisField, x: Array, at: int, state: Candidates) -> None:
    """Fill `partial`. The last row of `series` holds P_j, which gains a factor G as j falls."""
    s, count, series, weights = state.s, len(state.rows), state.series, state.spare
    factor, highest = series[-1, :s], 0
    for level in state.level:
        highest = max(highest, level if level < state.levels else 0)
    for u in range(s):
        factor[u] = u == 0
    for j in range(max(count, s) - 1, -1, -1):
        for root in x[: state.k if j < s else 0]:
            times_linear(field, factor, add(field, x[at], negate(field, root)))
        if j >= count:
            continue
        for power in range(highest + 1 - state.start[j]):
            for u in range(s):
                series[power, u] = series[power - 1, u]
            if power:
                times_linear(field, series[power, :s], np.int64(x[at]))
        for each in range(count):
            if state.level[each] < state.levels:
                terms = max(state.level[each] + 1 - state.start[j], 0)
                first = state.offset + state.start[j] * count + j
                for power in range(terms):
                    weights[power] = state.rows[each, first + power * count]
                combine(field, weights[:terms], series, state.partial[each, j], s)


@step
def _expand_in_y(field: GaloisField, y: Int, state: Candidates) -> None:
    """From `partial`, fill in each candidate's Hasse derivatives at the current point."""
    s, mixing, binomial = state.s, state.mixing, state.spare[: state.s]
    for v in range(s):
        binomial[v] = v == 0
    for j in range(len(state.rows)):
        for v in range(s):
            mixing[v, j] = binomial[v]
        times_linear(field, binomial, y)
    for each in range(len(state.rows)):
        for v in range(s if state.level[each] < state.levels else 0):
            combine(field, mixing[v], state.partial[each], state.rows[each, v * s :], s)


@step
def _least(state: Candidates, derivative: int) -> int:
    """The least candidate not dropped; of those with that derivative nonzero, unless it is -1."""
    least, level = -1, state.levels
    for each in range(len(state.rows)):
        if state.level[each] < level and (derivative < 0 or state.rows[each, derivative]):
            least, level = each, state.level[each]
    return least


@step
def _times_x_minus(field: GaloisField, x: Int, pivot: int, state: Candidates) -> None:
    """Multiply a candidate by (X - x), which moves each derivative up one order in X."""
    s, count, row, old = state.s, len(state.rows), state.rows[pivot], state.spare
    for v in range(s):
        for u in range(s - v - 1, -1, -1):
            row[v * s + u] = row[v * s + u - 1] if u else 0
    terms, width = row[state.offset :], state.level[pivot] * count
    shifted = terms[count:]
    for index in range(width + LANES):
        old[index] = terms[index]
    for index in range(count):
        terms[index] = 0
    for index in range(width):
        shifted[index] = old[index]
    add_scaled(field, terms, negate(field, x), old, width)


@step
def _meet_constraint(field: GaloisField, x: Int, derivative: int, state: Candidates) -> None:
    """One step of Koetter's algorithm: make this derivative zero in every candidate.

    The pivot is the least candidate with a discrepancy. Its multiples cancel the discrepancies of
    the others, whose leading terms stay, and it is then multiplied by X - x to cancel its own.
    """
    pivot, rows = _least(state, derivative), state.rows
    if pivot < 0:
        return
    width = state.offset + (state.level[pivot] + 1) * len(rows)
    for each in range(len(rows)):
        if each != pivot and state.level[each] < state.levels and rows[each, derivative]:
            scale = negate(field, divide(field, rows[each, derivative], rows[pivot, derivative]))
            add_scaled(field, rows[each], scale, rows[pivot], width)
    state.level[pivot] += 1
    if state.level[pivot] < state.levels:
        _times_x_minus(field, x, pivot, state)


@routine
def interpolate(field: GaloisField, x: Array, y: Array, state: Candidates, result: Array) -> None:
    """`result[j]` becomes the polynomial in x beside y^j in the least Q through all (x_i, y_i)."""
    s, count = state.s, len(state.rows)
    for j in range(count):
        for index in range(state.rows.shape[1]):
            state.rows[j, index] = index == state.offset + state.start[j] * count + j
        state.level[j] = state.start[j]
    for at in range(state.k, len(x)):
        _expand_in_x(field, x, at, state)
        _expand_in_y(field, np.int64(y[at]), state)
        for v in range(s):
            for u in range(s - v):
                _meet_constraint(field, np.int64(x[at]), v * s + u, state)
    terms = state.rows[_least(state, -1), state.offset :]
    for j in range(count):
        for power in range(result.shape[1]):
            result[j, power] = 0
        width = state.k * max(s - j, 0) + 1
        for power in range(state.levels - state.start[j]):
            scale = np.int64(terms[(state.start[j] + power) * count + j])
            add_scaled(field, result[j, power:], scale, state.factors[j], width)
