"""Long shortened BCH codes over a standard's own field, encoded by division.

Position i holds the coefficient of x^(n - 1 - i), and the payload comes first.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ... import crc as crcs
from ...algebra.field import GaloisField, galois_field, powers, products
from ...algebra.gf2 import first_bits, pack, unpack
from ...algebra.sparse_matrix import SparseMatrix, packed_rows
from ...kernels.arrays import Array, Packed
from ...kernels.jit import kernel
from ..bch import BchCode

_REGISTER_BITS = 192


def _generator(code: "OuterBch") -> Packed:
    diagonal = np.arange(code.k).repeat(2).reshape(-1, 2)
    return code.encoder()(packed_rows(SparseMatrix(code.k, code.k, diagonal)))


@dataclass(frozen=True, eq=False, kw_only=True)
class OuterBch(BchCode):
    """The payload and the check bits are whole bytes, and the latter at most 24."""

    generator: Any = field(init=False, repr=False, default=property(_generator))
    polynomial: int
    """The generator. Bit i belongs to x^i."""
    alpha: int
    """Codewords are zero at its first 2t powers."""

    @property
    def k(self) -> int:
        return self.n - crcs.degree(self.polynomial)

    @property
    def points(self) -> Array:
        return powers(galois_field(1 << self.m), self.alpha, np.arange(self.n)[::-1])

    def _definition(self) -> bytes:
        return f"divisible by {self.polynomial:#x}".encode()

    def encoder(self) -> Callable[[Packed], Packed]:
        every_byte = unpack(np.arange(256, dtype=np.uint64)[:, None], 8)
        remainders = pack(every_byte @ crcs.check_bits(self.polynomial, 8) % 2)
        table = first_bits(remainders, self.n - self.k, _REGISTER_BITS)
        payload, length = self.k // 8, self.n // 8

        def encode(messages: Packed) -> Packed:
            words = first_bits(messages, self.k, self.n)
            octets = words.view(np.uint8)
            checks = _remainders(table, octets, payload).view(np.uint8)
            octets[:, payload:length] = checks[:, : length - payload]
            return words

        return encode


@kernel
def _remainders(table: Packed, octets: Array, count: int) -> Packed:
    """Long division a byte at a time. The highest power is the register's lowest bit."""
    remainders = np.empty((len(octets), 3), np.uint64)
    byte, rest = np.uint64(8), np.uint64(56)
    for frame in range(len(octets)):
        low = middle = high = np.uint64(0)
        for index in range(count):
            leaving = np.uint8(low ^ octets[frame, index])
            low = (low >> byte | middle << rest) ^ table[leaving, 0]
            middle = (middle >> byte | high << rest) ^ table[leaving, 1]
            high = high >> byte ^ table[leaving, 2]
        remainders[frame, 0], remainders[frame, 1], remainders[frame, 2] = low, middle, high
    return remainders


def _root_of(primitive: int, gf: GaloisField) -> int:
    """Our field has another polynomial than the standard's. Any root gives the same code."""
    elements, values = np.arange(gf.q), np.zeros(gf.q, np.uint16)
    for coefficient in f"{primitive:b}":
        values = products(gf, values, elements) ^ int(coefficient)
    return int(values.argmin())


def outer_bch(n: int, t: int, primitive: int) -> OuterBch:
    """`primitive` is the minimal polynomial of alpha, and so the generator's first factor."""
    gf, coefficients = galois_field(1 << crcs.degree(primitive)), np.ones(1, np.uint16)
    alpha = _root_of(primitive, gf)
    for exponent in {(odd << i) % (gf.q - 1) for odd in range(1, 2 * t, 2) for i in range(gf.m)}:
        scaled = products(gf, coefficients, powers(gf, alpha, exponent))
        coefficients = np.append(0, coefficients) ^ np.append(scaled, 0)
    polynomial = sum(int(bit) << power for power, bit in enumerate(coefficients))
    k = n - crcs.degree(polynomial)
    return OuterBch(
        f"bch({n},{k})",
        n,
        distance=2 * t + 1,
        information=np.arange(k),
        m=gf.m,
        t=t,
        polynomial=polynomial,
        alpha=alpha,
    )
