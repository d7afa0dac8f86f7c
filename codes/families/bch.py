"""Narrow-sense primitive BCH codes, their extensions and subcodes.

Position i holds the coefficient of x^(2^m - 2 - i); an extended code adds the parity bit last.
"""

import hashlib
from dataclasses import dataclass
from functools import cache
from typing import Self

import numpy as np
from pydantic import model_validator

from ..algebra.field import galois_field, products
from ..algebra.gf2 import append_parities, pack, row_reduce
from ..binary import MAX_M, BinaryCode, BinaryFamily, Dimension, Length
from ..code import DesignChannel
from ..inputs.spec import InputError
from ..kernels.arrays import Array

_FEW_BITS = 3


@dataclass(frozen=True, eq=False, kw_only=True)
class BchCode(BinaryCode):
    """Lies within the BCH code over GF(2^m) that is designed to correct t errors."""

    m: int
    t: int

    @property
    def traits(self) -> dict[str, object]:
        return super().traits | {"t": self.t}

    def digest_settles(self, trait: str) -> bool:
        if trait != "t":
            return super().digest_settles(trait)
        # A larger BCH code with a CRC can have the same few words, as bch(7,4) has bch(7,1)'s.
        # At t = 0 the CRC alone is the code, and its polynomial may be a BCH code's.
        return self.k > _FEW_BITS and not (self.t == 0 and self.crc)


@cache
def designed_distances(m: int) -> dict[int, int]:
    """Each BCH dimension at length 2^m - 1, descending, with its largest designed distance."""
    length = (1 << m) - 1
    roots: set[int] = set()
    distances = {}
    for power in range(1, length + 1):
        if power not in roots:
            distances[length - len(roots)] = power
            roots.update((power << shift) % length for shift in range(m))
    return distances


@cache
def _minimal_polynomial(m: int, power: int) -> int:
    """The product of x + b over the conjugates b of alpha^power. Bit i belongs to x^i."""
    field, coefficients = galois_field(1 << m), np.ones(1, np.uint16)
    for exponent in {(power << shift) % (field.q - 1) for shift in range(m)}:
        scaled = products(field, coefficients, field.exp[exponent])
        coefficients = np.append(0, coefficients) ^ np.append(scaled, 0)
    return sum(int(bit) << at for at, bit in enumerate(coefficients))


def generator_polynomial(m: int, dimension: int) -> int:
    """Bit i is the coefficient of x^i."""
    product = 1
    # Each larger code's designed distance is the next power that is not yet a root.
    for larger, power in designed_distances(m).items():
        if larger > dimension:
            factor, previous, product = _minimal_polynomial(m, power), product, 0
            for shift in range(m + 1):
                product ^= (previous << shift) * (factor >> shift & 1)
    return product


def _fixed_random_bits(rows: int, columns: int) -> Array:
    octets = hashlib.shake_128(b"wersim bch subcode").digest(rows * columns)
    return (np.frombuffer(octets, np.uint8) & 1).reshape(rows, columns)


class Bch(BinaryFamily):
    """BCH code of length 2^m - 1, or extended to 2^m; `subcode` allows any k."""

    n: Length
    """The length: 2^m - 1, or 2^m for the extended code."""
    k: Dimension
    """The payload bits."""
    subcode: bool = False
    """Allow a k between two BCH dimensions, as a subcode of the larger."""

    example = {"n": 63, "k": 36}

    @property
    def m(self) -> int:
        return (self.n - 1).bit_length()

    def _by_shortening(self) -> str:
        """The config of a longer code, shortened to n and k. A subcode is the last resort."""
        if (self.n, self.k, self.crc) == (23, 12, None):
            return "{family: golay, n: 23}"
        checks = self.n - self.inner_dimension(self.n, self.k)
        for m in range(max(2, self.m), MAX_M + 1):
            for n in (1 << m) - 1, 1 << m:
                if n - checks in designed_distances(m):
                    return self.written(n=n, k=self.k + n - self.n, shorten=n - self.n)
        n = (1 << self.m) - 1
        return self.written(n=n, k=self.k + n - self.n, subcode=True, shorten=n - self.n)

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.n < 3 or self.n < (1 << self.m) - 1:
            lengths = [2**m - cut for m in (self.m - 1, self.m, 2) for cut in (1, 0) if m > 1]
            nearest = ", ".join(map(str, list(dict.fromkeys(lengths))[:4]))
            raise InputError(
                f"no BCH code has n = {self.n}; the nearest are {nearest}. For a "
                f"({self.n},{self.k}) code write {self._by_shortening()}",
                "n",
            )
        self.inner_dimension(self.n, self.k)
        valid = [k - self.crc_bits for k in designed_distances(self.m) if k > self.crc_bits]
        above = [k for k in valid if k > self.k][-1:]
        if self.k not in valid and not (self.subcode and above):
            nearest = [k for k in valid if k < self.k][:1] + above
            subcode = self.written(n=self.n, k=self.k, subcode=True)
            raise InputError(
                f"no BCH code has n = {self.n} and k = {self.k}"
                + (f" plus {self.crc_bits} CRC bits" if self.crc else "")
                + f"; the nearest valid k: {' or '.join(map(str, nearest)) or 'none'}"
                + (f", or set subcode: true, as in {subcode}" if above else ""),
                "k",
            )
        return self

    def build_inner(self, channel: DesignChannel | None) -> BinaryCode:
        wanted = self.inner_dimension(self.n, self.k)
        distances = designed_distances(self.m)
        dimension = min(k for k in distances if k >= wanted)
        taps = [int(bit) for bit in f"{generator_polynomial(self.m, dimension):b}"]
        bits = np.zeros((dimension, self.n), np.uint8)
        for row in range(dimension):
            bits[row, row : row + len(taps)] = taps
        extended = self.n == 1 << self.m
        if extended:
            bits[:, -1] = sum(taps) & 1
        generator, _ = row_reduce(pack(bits), np.arange(self.n))
        # Setting the spare message bits to zero would waste their positions.
        generator = append_parities(generator, _fixed_random_bits(wanted, dimension - wanted))
        name = f"bch({self.n},{{k}})" + (" subcode" if dimension > wanted else "")
        designed = distances[dimension]
        return BchCode(name, self.n, generator, designed + extended, m=self.m, t=designed // 2)
