"""The subspaces of GF(2)^m, in orbits under multiplication in the field GF(2^m).

A vector is a mask of m bits, and also the field element with those coefficients of 1, a, a^2, ...
The primitive element a is a root of the smallest primitive polynomial.
"""

from collections.abc import Iterator
from functools import cache
from itertools import combinations, count, product
from math import prod

import numpy as np

from ..kernels.arrays import Array


def subspace_count(m: int, dimension: int) -> int:
    """The Gaussian binomial coefficient."""
    ordered_bases = [
        prod((1 << bits) - (1 << i) for i in range(dimension)) for bits in (m, dimension)
    ]
    return ordered_bases[0] // ordered_bases[1]


@cache
def powers(m: int) -> Array:
    """a^0, a^1, ..., a^(2^m - 2), and last of all 0."""
    for polynomial in count((1 << m) + 1, 2):
        elements = [1]
        while (following := min(2 * elements[-1], 2 * elements[-1] ^ polynomial)) != 1:
            elements.append(following)
        if len(elements) == (1 << m) - 1:
            return np.array([*elements, 0])
    raise AssertionError("every degree has a primitive polynomial")


def span(basis: list[int]) -> list[int]:
    """Entry i is the sum of the basis vectors that the bits of i select."""
    vectors = [0]
    for added in basis:
        vectors += [vector ^ added for vector in vectors]
    return vectors


def _bases_with_one(m: int, dimension: int) -> Iterator[list[int]]:
    """The reduced echelon basis of each subspace that holds the element 1."""
    for leads in combinations(range(1, m), dimension - 1):
        free = [[1 << bit for bit in range(1, lead) if bit not in leads] for lead in leads]
        for tails in product(*map(span, free)):
            yield [1, *(1 << lead | tail for lead, tail in zip(leads, tails, strict=True))]


def orbits(m: int, dimension: int) -> Iterator[tuple[list[int], int]]:
    """For each orbit, the basis of a subspace B and the number of different subspaces a^i B.

    B is the member whose sorted logarithms come first in lexicographic order.
    """
    period, logarithm = (1 << m) - 1, np.argsort(powers(m)).tolist()
    for basis in _bases_with_one(m, dimension):
        logs = sorted(logarithm[vector] for vector in span(basis)[1:])
        for shift in [*logs[1:], period]:
            turned = sorted((log - shift) % period for log in logs)
            if turned == logs:
                yield basis, shift
            if turned <= logs:
                break


def cosets(m: int, basis: list[int]) -> Array:
    """Shape (members, cosets), for an echelon basis. Column 0 is the subspace.

    The bits where no basis vector leads number the cosets. That is a linear map of the quotient,
    so a Reed-Muller codeword sums over them to a Reed-Muller codeword.
    """
    leads = {vector.bit_length() - 1 for vector in basis}
    others = [1 << bit for bit in range(m) if bit not in leads]
    return np.bitwise_xor.outer(span(basis), span(others))


def recurrence(r: int, m: int) -> Array:
    """Lags j such that f(a^(i + j)) sums to zero over them for all i, when f is in RM(r, m).

    As a polynomial over the field, f has only exponents with at most r ones. The lags are the
    terms of the product of x - a^e over those exponents e.
    """
    period, power = (1 << m) - 1, powers(m)
    logarithm, polynomial = np.argsort(power), np.ones(1, np.int64)
    for exponent in range(period):
        if exponent.bit_count() <= r:
            scaled = np.where(polynomial, power[(logarithm[polynomial] + exponent) % period], 0)
            polynomial = np.append(0, polynomial) ^ np.append(scaled, 0)
    return np.flatnonzero(polynomial)
