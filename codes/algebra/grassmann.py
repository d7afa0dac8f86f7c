"""Complex geometry for subspace codes: roots of unity, and distances between subspaces."""

import math
from decimal import Context, Decimal, localcontext

import numpy as np

from ..kernels.arrays import Array

_PI = Decimal("3.141592653589793238462643383279502884197")


def roots_of_unity(order: int) -> Array:
    """exp(2 pi i j / order), in decimal arithmetic, which is the same on every machine."""
    with localcontext(Context(prec=40)):
        terms = [(2 * _PI / order) ** power / math.factorial(power) for power in range(60)]
        cosine = sum(terms[0::4]) - sum(terms[2::4])
        sine = sum(terms[1::4]) - sum(terms[3::4])
        roots, real, imaginary = np.empty(order, np.complex128), Decimal(1), Decimal(0)
        for index in range(order):
            roots[index] = complex(real, imaginary)
            real, imaginary = real * cosine - imaginary * sine, real * sine + imaginary * cosine
    return roots


def subspace_distance(first: Array, second: Array) -> float:
    """Between the spans of two sets of independent rows: |P - P'|^2 for their projections.

    For equal dimensions it is twice the sum of the squared sines of the principal angles. Erasing
    or inserting a dimension moves a subspace by one.
    """
    u, v = (np.linalg.qr(np.atleast_2d(rows).T)[0] for rows in (first, second))
    overlap = float(np.sum(np.abs(u.conj().T @ v) ** 2))
    return max(u.shape[1] + v.shape[1] - 2 * overlap, 0.0)


def chordal_distance(first: Array, second: Array) -> float:
    return math.sqrt(subspace_distance(first, second) / 2)
