"""Finite fields of up to 2^16 elements, as tables that kernels work from.

An element is the integer whose base-p digits are its coefficients, as in galois. The primitive
element is a root of the field's polynomial: Matlab's default for GF(2^m), else Conway's.
"""

from functools import cache
from math import isqrt
from typing import Annotated, NamedTuple

import numpy as np
from pydantic import AfterValidator

from ..inputs.spec import InputError, Integer
from ..kernels.arrays import Array, Int
from ..kernels.jit import step

MAX_ORDER = 1 << 16

# Matlab's default primitive polynomial for each m, which galois.BCH and galois.ReedSolomon use.
BINARY_POLYNOMIALS = {
    1: 0x3, 2: 0x7, 3: 0xB, 4: 0x13, 5: 0x25, 6: 0x43, 7: 0x89, 8: 0x11D, 9: 0x211, 10: 0x409,
    11: 0x805, 12: 0x1053, 13: 0x201B, 14: 0x4443, 15: 0x8003, 16: 0x1100B,
}  # fmt: skip


class GaloisField(NamedTuple):
    q: int
    p: int
    m: int
    log: Array
    """Zero has the logarithm 2 (q - 1), and from there on `exp` is zero: products need no test."""
    exp: Array
    zech: Array
    """The logarithm of 1 + alpha^i, over two periods."""


def prime_power(q: int) -> tuple[int, int] | None:
    """p and m, if q = p^m."""
    p = next((factor for factor in range(2, isqrt(q) + 1) if q % factor == 0), q)
    return next(((p, m) for m in range(1, q.bit_length()) if p**m == q), None)


def _check_order(q: int) -> int:
    if not 2 <= q <= MAX_ORDER:
        raise InputError(f"{q} is out of range; use a prime power from 2 to {MAX_ORDER:,}")
    if not prime_power(q):
        below = next(filter(prime_power, range(q, 1, -1)))
        above = next(filter(prime_power, range(q, MAX_ORDER + 1)))
        raise InputError(f"no field has {q} elements; use a prime power, as {below} or {above}")
    return q


Order = Annotated[Integer, AfterValidator(_check_order)]


def _polynomial(p: int, m: int) -> list[int]:
    """The coefficients below the leading one, constant first."""
    if p == 2:
        return [BINARY_POLYNOMIALS[m] >> power & 1 for power in range(m)]
    if m == 1:
        orders = [(p - 1) // factor for factor in range(2, p) if (p - 1) % factor == 0]
        return [p - next(g for g in range(2, p) if all(pow(g, each, p) != 1 for each in orders))]
    import galois  # Slow to import, and workers must not.

    galois.GF(p, compile="python-calculate")  # Or it would compile kernels for one look-up.
    return [int(each) for each in galois.conway_poly(p, m).coeffs[:0:-1]]


def _powers(p: int, m: int) -> Array:
    """Of the primitive element. Squaring its companion matrix doubles the list at each step."""
    leap = np.eye(m, k=1, dtype=np.int64)
    leap[-1] = [-each % p for each in _polynomial(p, m)]
    digits = np.eye(1, m, dtype=np.int64)
    while len(digits) < p**m - 1:
        digits, leap = np.vstack([digits, digits @ leap % p]), leap @ leap % p
    return digits[: p**m - 1] @ p ** np.arange(m)


@cache
def galois_field(q: int) -> GaloisField:
    """Workers may call this for q = 2^m and primes alone: other fields need galois."""
    p, m = prime_power(q) or (0, 0)
    powers = _powers(p, m)
    log = np.full(q, 2 * (q - 1), np.uint32)
    log[powers] = np.arange(q - 1)
    exp = np.zeros(4 * q, np.uint16)
    exp[: 2 * (q - 1)] = np.tile(powers, 2)
    plus_one = powers - powers % p + (powers + 1) % p
    return GaloisField(q, p, m, log, exp, np.tile(log[plus_one], 2))


def describe(field: GaloisField) -> str:
    """The field with its polynomial, or with its primitive element if it is prime."""
    q, p, m = field[:3]
    if m == 1:
        return f"GF({q}), primitive element {field.exp[1]}"
    terms = [f"x^{m}"]
    for power in reversed(range(m)):
        if coefficient := -(int(field.exp[m]) // p**power) % p:
            variable = {0: "", 1: "x"}.get(power, f"x^{power}")
            terms.append(f"{coefficient if coefficient > 1 or not power else ''}{variable}")
    return f"GF({q}) modulo {' + '.join(terms)}"


def products(field: GaloisField, a: Array | Int, b: Array | Int) -> Array:
    """`multiply` on arrays, outside kernels."""
    return field.exp[field.log[a] + field.log[b]]


def powers(field: GaloisField, a: Array | Int, exponents: Array | Int) -> Array:
    """On arrays, outside kernels. Zero to the power zero is one."""
    nonzero = field.exp[field.log[a].astype(np.int64) * exponents % (field.q - 1)]
    return np.where(a == 0, exponents == 0, nonzero).astype(np.uint16)


def sums(field: GaloisField, a: Array | Int, b: Array | Int) -> Array:
    """`add` on arrays, outside kernels."""
    a, b = np.asarray(a, np.int64), np.asarray(b, np.int64)
    places = [field.p**digit for digit in range(field.m)]
    return np.asarray(sum((a // at + b // at) % field.p * at for at in places), np.uint16)


def embedding(small: GaloisField, large: GaloisField) -> Array:
    """The image of each element of a subfield, whose polynomial need not suit the large one's."""
    period = small.q - 1
    for root in large.exp[: large.q - 1 : (large.q - 1) // period][np.arange(1, small.q) % period]:
        image = np.zeros(small.q, np.uint16)
        image[small.exp[:period]] = powers(large, root, np.arange(period))
        # A map that keeps products, and sums with one, keeps all sums.
        if np.array_equal(image[sums(small, np.arange(small.q), 1)], sums(large, image, 1)):
            return image
    raise ValueError(f"GF({small.q}) is no subfield of GF({large.q})")


@step
def multiply(field: GaloisField, a: Int, b: Int) -> np.int64:
    return np.int64(field.exp[field.log[np.uint16(a)] + field.log[np.uint16(b)]])


@step
def divide(field: GaloisField, a: Int, b: Int) -> np.int64:
    """`b` must not be zero."""
    exponent = np.int64(field.log[np.uint16(a)]) + field.q - 1 - field.log[np.uint16(b)]
    return np.int64(field.exp[np.uint32(exponent)])


@step
def add(field: GaloisField, a: Int, b: Int) -> np.int64:
    first, second = np.int64(a), np.int64(b)
    if field.p == 2:
        return first ^ second
    if field.m == 1:
        return first + second - (field.p if first + second >= field.p else 0)
    if first == 0 or second == 0:
        return first + second
    ratio = np.int64(field.log[np.uint16(b)]) + field.q - 1 - field.log[np.uint16(a)]
    return np.int64(field.exp[field.log[np.uint16(a)] + field.zech[np.uint32(ratio)]])


@step
def negate(field: GaloisField, a: Int) -> np.int64:
    return np.int64(a) if field.p == 2 else multiply(field, a, field.p - 1)
