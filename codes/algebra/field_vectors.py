"""The operations on rows of field elements (uint16) that take most of a decoder's time.

Prime fields and GF(2^m) work on whole vectors, so every row must be padded to them, and what lies
between `width` and the end of its last vector is overwritten. Other fields work symbol by symbol.
"""

import numpy as np

from ..kernels.arrays import Array, Int, aligned_zeros
from ..kernels.jit import kernel, routine, step
from ..kernels.simd import Lanes, convert, load, reinterpret, select, splat, store
from .field import GaloisField, add, multiply, negate

LANES = 32
_WORDS = LANES // 4

_BIT_MASKS = (-(np.arange(16)[:, None] >> np.arange(4) & 1)).astype(np.uint64)


def padded_rows(*shape: int) -> Array:
    """Zero symbols, with the last axis rounded up to whole vectors."""
    return aligned_zeros((*shape[:-1], max(1, -(-shape[-1] // LANES)) * LANES), np.uint16)


@step
def _where_bit(symbols: Lanes, bit: int) -> Lanes:
    """All ones in the lanes that have the bit, else zero."""
    as_sign = reinterpret(symbols << (15 - bit), np.int16)
    return reinterpret(as_sign >> 15, np.uint16)


@step
def _combine_binary(field: GaloisField, weights: Array, rows: Array, column: int) -> Lanes:
    """Sum the rows that each bit of the weights selects, four bits a pass, then use Horner's rule.

    No product but by x is needed.
    """
    modulus = np.int64(field.exp[field.m]) | field.q
    total = splat(0, np.uint16, LANES)
    for low in range(field.m - 1 & ~3, -1, -4):
        a = b = c = d = splat(0, np.uint64, _WORDS)
        for row in range(len(weights)):
            symbols = reinterpret(load(rows, row * rows.shape[1] + column, LANES), np.uint64)
            masks = _BIT_MASKS[weights[row] >> low & 15]
            a, b = a ^ symbols & masks[3], b ^ symbols & masks[2]
            c, d = c ^ symbols & masks[1], d ^ symbols & masks[0]
        for plane in a, b, c, d:
            overflow = _where_bit(total, field.m - 1)
            times_x = (total << 1) ^ (overflow & modulus)
            total = times_x ^ reinterpret(plane, np.uint16)
    return total


@step
def _combine_prime(p: int, weights: Array, rows: Array, column: int) -> Lanes:
    """The sum stays far below 2^53, so doubles hold it exactly and one reduction is enough."""
    total = splat(0, np.float64, LANES)
    for row in range(len(weights)):
        symbols = convert(load(rows, row * rows.shape[1] + column, LANES), np.int32)
        total += convert(symbols, np.float64) * weights[row]
    quotient = convert(convert((total + 0.5) * (1 / p), np.int64), np.float64)
    return convert(convert(total - quotient * p, np.int32), np.uint16)


@routine
def combine(field: GaloisField, weights: Array, rows: Array, out: Array, width: int) -> None:
    """out[:width] = the sum of weights[i] rows[i, :width]."""
    if field.p == 2:
        for column in range(0, width, LANES):
            store(out, column, _combine_binary(field, weights, rows, column))
    elif field.m == 1:
        for column in range(0, width, LANES):
            store(out, column, _combine_prime(field.p, weights, rows, column))
    else:
        for column in range(width):
            total = 0
            for row in range(len(weights)):
                total = add(field, total, multiply(field, weights[row], rows[row, column]))
            out[column] = total


@routine
def add_scaled(field: GaloisField, target: Array, scale: Int, source: Array, width: Int) -> None:
    """target[:width] += scale source[:width]."""
    if field.p == 2:
        logarithm = np.int64(field.log[scale])
        for column in range(0, width, LANES):
            total, symbols = load(target, column, LANES), load(source, column, LANES)
            for bit in range(field.m):
                total ^= _where_bit(symbols, bit) & field.exp[np.uint32(logarithm + bit)]
            store(target, column, total)
    elif field.m == 1:
        p = field.p
        ratio = (scale << 16) // p  # Shoup's product: the quotient is right or one too small.
        for column in range(0, width, LANES):
            wide = convert(load(source, column, LANES), np.uint32)
            rest = wide * scale - (wide * ratio >> 16) * p
            rest += convert(load(target, column, LANES), np.uint32)
            rest = select(rest - p < rest, rest - p, rest)
            store(target, column, convert(select(rest - p < rest, rest - p, rest), np.uint16))
    else:
        for column in range(width):
            target[column] = add(field, target[column], multiply(field, scale, source[column]))


@routine
def times_linear(field: GaloisField, series: Array, constant: Int) -> None:
    """Multiply a power series, constant first and cut at its length, by x + `constant`."""
    for power in range(len(series) - 1, 0, -1):
        series[power] = add(field, multiply(field, series[power], constant), series[power - 1])
    series[0] = multiply(field, series[0], constant)


@kernel
def from_roots(field: GaloisField, roots: Array) -> Array:
    """The product of x - root, constant first."""
    polynomial = np.zeros(len(roots) + 1, np.uint16)
    polynomial[0] = 1
    for done in range(len(roots)):
        times_linear(field, polynomial[: done + 2], negate(field, roots[done]))
    return polynomial
