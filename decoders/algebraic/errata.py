"""From syndromes to errata (errors and erasures): Berlekamp-Massey, root search and Forney.

The syndromes of a word are S_j = sum of y_i w_i x_i^j. A locator of length L is the product of
1 - x_i z over the errata, constant first. Read highest power first, it is the product of x - x_i,
in which a point x_i = 0 is no special case.

The locator comes from Massey, "Shift-register synthesis and BCH decoding", started from the
erasures' locator as in Blahut, "Algebraic codes for data transmission". Its roots are found by
trying every point, as in Chien's search, and the values by Forney, "On decoding BCH codes".
"""

from typing import NamedTuple

import numpy as np

from ...codes.algebra.field import GaloisField, add, divide, multiply, negate, powers
from ...codes.algebra.field_vectors import LANES, combine, padded_rows
from ...codes.algebra.gf2 import ONE
from ...codes.kernels.arrays import Array
from ...codes.kernels.jit import routine, step
from ...codes.kernels.simd import load, mask_to_bits, trailing_zeros


class Points(NamedTuple):
    """Polynomials are taken LANES coefficients at a time, so the tables grow with n alone."""

    x: Array
    by_power: Array
    """Shape (LANES, n), from the power LANES - 1 down to 0."""
    by_point: Array
    """Shape (n, LANES): w_i x_i^j."""
    leap: Array
    """x_i^LANES."""


class Errata(NamedTuple):
    positions: Array
    values: Array
    """Each times its w_i."""
    locator: Array
    scratch: Array
    """Two rows."""


def allocate(field: GaloisField, x: Array, w: Array) -> tuple[Points, Errata]:
    n, table = len(x), powers(field, x[:, None], np.arange(LANES))
    by_power, by_point = padded_rows(LANES, n), padded_rows(n, LANES)
    by_power[:, :n] = table.T[::-1]
    by_point[:] = field.exp[field.log[table] + field.log[w][:, None]]
    leap, rows = powers(field, x, LANES), padded_rows(4, n + 2)
    points = Points(x=x.astype(np.uint16), by_power=by_power, by_point=by_point, leap=leap)
    positions = np.zeros(n + 1, np.int64)
    return points, Errata(positions=positions, values=rows[0], locator=rows[1], scratch=rows[2:])


@step
def find_syndromes(
    field: GaloisField, points: Points, word: Array, spare: Array, syndromes: Array, checks: int
) -> bool:
    """Fill the padded row `syndromes`, and tell whether any is nonzero."""
    weights = word
    for first in range(0, checks, LANES):
        if first:
            for position in range(len(word)):
                spare[position] = multiply(field, weights[position], points.leap[position])
            weights = spare[: len(word)]
        combine(field, weights, points.by_point, syndromes[first:], min(LANES, checks - first))
    found = 0
    for index in range(checks):
        found |= syndromes[index]
    return found != 0


@routine
def evaluate(
    field: GaloisField, points: Points, coefficients: Array, values: Array, spare: Array
) -> None:
    """At every point, with the highest power first. `values` and `spare` are padded rows."""
    n, head = len(points.x), (len(coefficients) - 1) % LANES + 1
    combine(field, coefficients[:head], points.by_power[LANES - head :], values, n)
    for first in range(head, len(coefficients), LANES):
        combine(field, coefficients[first : first + LANES], points.by_power, spare, n)
        for position in range(n):
            raised = multiply(field, values[position], points.leap[position])
            values[position] = add(field, raised, spare[position])


@step
def _locate_erasures(field: GaloisField, x: Array, erased: Array, locator: Array) -> None:
    locator[0] = 1
    for done in range(len(erased)):
        position: int = erased[done]
        root = negate(field, x[position])
        locator[done + 1] = 0
        for power in range(done + 1, 0, -1):
            locator[power] = add(field, locator[power], multiply(field, root, locator[power - 1]))


@step
def _convolve(
    field: GaloisField, locator: Array, length: int, syndromes: Array, at: int
) -> np.int64:
    """The coefficient of z^at in the product of the locator and the syndromes' polynomial."""
    total = np.int64(0)
    for power in range(length + 1):
        term = multiply(field, locator[power], syndromes[np.uint32(at - power)])
        total = add(field, total, term)
    return total


@step
def berlekamp_massey(
    field: GaloisField, syndromes: Array, erasures: int, stride: int, errata: Errata
) -> int:
    """Extend the erasures' locator to the shortest that generates the syndromes.

    Returns its length, or -1 past the radius. For a binary word every second discrepancy is zero,
    and the stride may be 2.

    In Massey's notation `locator` is C(D), `previous` B(D), `saved` T(D), `length` L, `index` N,
    `discrepancy` d, `previous_discrepancy` b and `shift` x.
    """
    locator, previous, saved = errata.locator, errata.scratch[0], errata.scratch[1]
    for power in range(erasures + 1):
        previous[power] = locator[power]
    length, previous_length, previous_discrepancy, shift = erasures, erasures, np.int64(1), 1
    for index in range(erasures, len(syndromes), stride):
        discrepancy = _convolve(field, locator, length, syndromes, index)
        if discrepancy:
            # Massey's Theorem 2, with the erasures counted in: the length that the register needs.
            grown = max(length, index + 1 + erasures - length)
            if 2 * grown - erasures > len(syndromes):
                return -1
            for power in range(grown + 1 if grown > length else 0):
                saved[power] = locator[power] = locator[power] if power <= length else 0
            # C(D) becomes C(D) - (d / b) D^x B(D).
            scale = negate(field, divide(field, discrepancy, previous_discrepancy))
            for power in range(previous_length + 1):
                at = np.uint32(power + shift)
                locator[at] = add(field, locator[at], multiply(field, scale, previous[power]))
            if grown > length:  # B(D) becomes T(D), the locator before this change of length.
                previous, saved, previous_discrepancy = saved, previous, discrepancy
                length, previous_length, shift = grown, length, 0
        shift += stride
    return length


@step
def find_roots(field: GaloisField, points: Points, length: int, errata: Errata) -> bool:
    """Fill `positions`, and tell whether the locator has as many roots as its length."""
    n, values, found = len(points.x), errata.scratch[0], 0
    evaluate(field, points, errata.locator[: length + 1], values, errata.scratch[1])
    for first in range(0, n, LANES):
        zeros = mask_to_bits(load(values, first, LANES) == 0)
        zeros &= (ONE << np.uint64(min(LANES, n - first))) - ONE
        while zeros:
            errata.positions[found] = first + trailing_zeros(zeros)
            zeros &= zeros - ONE
            found += 1
    return found == length


@step
def _forney(field: GaloisField, x: Array, syndromes: Array, length: int, errata: Errata) -> None:
    """The evaluator over the locator's derivative, by Horner's rule at all roots side by side."""
    values, roots, slopes = errata.values, errata.scratch[0], errata.scratch[1]
    for index in range(length):
        values[index], roots[index], slopes[index] = 0, x[errata.positions[index]], 0
    for power in range(length):
        evaluator = _convolve(field, errata.locator, power, syndromes, power)
        derivative = multiply(field, errata.locator[power], (length - power) % field.p)
        for index in range(length):
            values[index] = add(field, multiply(field, values[index], roots[index]), evaluator)
            slopes[index] = add(field, multiply(field, slopes[index], roots[index]), derivative)
    for index in range(length):
        values[index] = divide(field, values[index], slopes[index])


@routine
def find_errata(
    field: GaloisField, points: Points, syndromes: Array, erased: Array, errata: Errata
) -> int:
    """Their number, or -1 if no codeword has 2 errors + erasures <= len(syndromes)."""
    if len(erased) > len(syndromes):
        return -1
    _locate_erasures(field, points.x, erased, errata.locator)
    length = berlekamp_massey(field, syndromes, len(erased), 1, errata)
    if length < 0 or not find_roots(field, points, length, errata):
        return -1
    _forney(field, points.x, syndromes, length, errata)
    return length
