"""Codes spanned by rows of the m-th Kronecker power of [[1, 0], [1, 1]], in natural order.

Row i has a one in column j when the bits of j are a subset of the bits of i.
"""

from collections.abc import Iterable

import numpy as np

from ...algebra.gf2 import pack
from ...binary import BinaryCode
from ...inputs.spec import InputError


def exponent_of(n: int) -> int:
    """The m with n = 2^m."""
    m = n.bit_length() - 1
    if n != 1 << m:
        raise InputError(
            f"n = {n} is not a power of two; the nearest are {1 << m} and {2 << m}", "n"
        )
    return m


def heaviest_first(m: int) -> list[int]:
    """All rows by falling weight, and among equal weights by falling index."""
    return sorted(range(1 << m), key=lambda row: (row.bit_count(), row), reverse=True)


def kronecker_code(name: str, m: int, rows: Iterable[int]) -> BinaryCode:
    chosen = np.array(sorted(rows), np.int64)
    columns = np.arange(1 << m, dtype=np.uint16)
    generator = pack(columns & ~chosen.astype(np.uint16)[:, None] == 0)
    distance = 1 << int(np.bitwise_count(chosen).min())
    return BinaryCode(name, 1 << m, generator, distance, True, kronecker_rows=chosen)
