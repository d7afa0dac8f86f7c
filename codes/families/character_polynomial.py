"""Character-polynomial codes: lines in C^n spanned by (chi(f(alpha^j))), for j < n = q - 1.

See Riasat and Mahdavifar, "Decoding analog subspace codes: algorithms for character-polynomial
codes". f has degree at most k and no term whose exponent the characteristic p divides, and
chi(x) = exp(2 pi i Tr(x) / p). A word is held as its phases Tr(f(alpha^j)), which form a cyclic
code over GF(p). Its dimension counts distinct words, also where two polynomials give the same one.
"""

import math
from dataclasses import dataclass
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from ..algebra.field import Order, describe, galois_field
from ..algebra.grassmann import chordal_distance, roots_of_unity, subspace_distance
from ..algebra.list_radius import radius_facts
from ..code import DesignChannel, Family
from ..cyclic import conjugates, recurrence
from ..inputs.spec import InputError, Integer
from ..phases import PhaseCode
from ..qary import MAX_CODEBOOK
from .reed_solomon import ReedSolomonCode, reed_solomon


@dataclass(frozen=True, eq=False)
class CharacterCode(PhaseCode):
    """`field` is GF(p), and `k` the number of free phases."""

    def as_reed_solomon(self, with_constant: bool = False) -> ReedSolomonCode:
        """For prime q, the same code as multiples of x, or all polynomials up to its degree."""
        if self.field.q != self.n + 1:
            raise InputError(
                f"Reed-Solomon decoding needs a prime q; for {self.name} use exhaustive"
            )
        x = self.field.exp[: self.n]
        if with_constant:
            return reed_solomon(self.name, self.field, self.k + 1, x, np.ones_like(x))
        return reed_solomon(self.name, self.field, self.k, x, x)


class Polynomials(Family):
    """A family of the polynomials up to a degree, evaluated at the nonzero elements."""

    q: Order
    """The size of the field, a prime power."""
    k: Annotated[Integer, Field(ge=1)]
    """The highest degree of the polynomials."""

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.k >= self.q:
            raise InputError(f"k = {self.k} exceeds n = q - 1 = {self.q - 1}; lower k", "k")
        return self

    @property
    def n(self) -> int:
        return self.q - 1


class CharacterPolynomial(Polynomials):
    """Character-polynomial subspace code of length q - 1, from polynomials of degree up to `k`."""

    example = {"q": 17, "k": 3}
    goes_with = {"decoder": "algebraic"}

    @property
    def _weil_bound(self) -> float:
        """On the sum of chi(f(x)) over the whole field, for any f but zero."""
        return (self.k - 1) * math.sqrt(self.q)

    def build(self, channel: DesignChannel | None = None) -> CharacterCode:
        extension, n = galois_field(self.q), self.q - 1
        field, name = galois_field(extension.p), f"cp(q={self.q},k={self.k})"
        degrees = np.unique(conjugates(np.arange(1, self.k + 1), field.q, self.q))
        by_degree = n + 1 - int(degrees[-1])
        by_weil = math.ceil((self.q - self._weil_bound) * (1 - 1 / field.q) - 1e-6)
        distance, positions = max(by_degree, by_weil), np.arange(n)
        return CharacterCode(
            name, field, n, positions[: len(degrees)], distance, extension.m == 1,
            positions, recurrence(field, extension, degrees),
        )  # fmt: skip

    def facts(self, code: CharacterCode) -> dict[str, str]:
        p = code.field.q
        facts = {"field": describe(galois_field(self.q)), "codewords": f"{p}^{code.k}"}
        if p == self.q:
            facts |= radius_facts(code.n, code.k)
        if code.codebook_size > MAX_CODEBOOK:
            squared = max(1 - ((self._weil_bound + 1) / code.n) ** 2, 0)
            return facts | {
                "minimum chordal distance": f">= {math.sqrt(squared):.4f} (Weil bound)",
                "minimum subspace distance": f">= {2 * squared:.4f} (Weil bound)",
            }
        # Phases add, so every codeword has the same neighbours as the zero word.
        roots, others = roots_of_unity(p), code.codebook()[1:]
        closest = others[np.abs(sum(roots[phases] for phases in others.T)).argmax()]
        lines = np.ones(code.n), roots[closest]
        return facts | {
            "minimum Hamming distance": str(np.count_nonzero(others, axis=1).min()),
            "minimum chordal distance": f"{chordal_distance(*lines):.4f}",
            "minimum subspace distance": f"{subspace_distance(*lines):.4f}",
        }
