"""The standards' rules, bit by bit, on the tables beside a checkout that has them."""

import csv

import numpy as np
import pytest

from support.reference import REFERENCE


def _shared(name):
    if not (path := REFERENCE / "standards" / name).is_file():
        pytest.skip("the standards' tables are not beside this checkout")
    return path.read_text()


def records(name):
    return list(csv.DictReader(_shared(name).splitlines()))


def matrices(name):
    """Each one's header and its rows of cells."""
    for text in _shared(f"tables/{name}").strip().split("\n\n"):
        header, *rows = text.splitlines()
        yield dict(each.split("=") for each in header.split()), [row.split() for row in rows]


def bits_of(digits, count):
    return np.unpackbits(np.frombuffer(bytes.fromhex(digits), np.uint8))[:count]


def ones_of(circulants, z):
    return sorted(
        [z * row + r, z * column + (r + shift) % z]
        for row, column, shift in circulants
        for r in range(z)
    )


def dvbs2_parity(rows, n, message):
    k = len(message)
    parity = [0] * (n - k)
    for m in np.flatnonzero(message).tolist():
        for address in rows[m // 360]:
            parity[(int(address) + m % 360 * (n - k) // 360) % (n - k)] ^= 1
    return np.cumsum(parity) % 2


def product(polynomials):
    result = 1
    for factor in polynomials:
        result, previous = 0, result
        for power in range(factor.bit_length()):
            result ^= previous << power if factor >> power & 1 else 0
    return result


def remainder(bits, polynomial):
    """The first bit is the highest power."""
    rest = 0
    for bit in bits.tolist():
        rest = rest << 1 | bit
        if rest.bit_length() == polynomial.bit_length():
            rest ^= polynomial
    return rest


def spread(llr, mother, weight):
    sums = np.zeros((len(llr), mother.code.n), np.float32)
    for place, position in enumerate(mother.sent):
        sums[:, position] += llr[:, place]
    peak = np.abs(sums).max(axis=1, keepdims=True)
    sums[:, mother.shortened] = weight * np.where(peak, peak, 1)
    return sums
