"""A character-polynomial code without its character: a subcode of a Reed-Solomon code over GF(q).

This is the code C of Riasat and Mahdavifar, "Decoding analog subspace codes: algorithms for
character-polynomial codes", Section III. Position j holds f(alpha^j), for j < n = q - 1, where f
has degree at most k and no term whose exponent the characteristic p divides.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Annotated

import numpy as np
from pydantic import Field

from ..algebra.field import describe, galois_field, powers
from ..algebra.list_radius import radius_facts
from ..code import DesignChannel
from ..cyclic import CyclicCode, recurrence
from ..inputs.spec import Integer
from .character_polynomial import Polynomials
from .reed_solomon import ReedSolomonCode, reed_solomon


@dataclass(frozen=True, eq=False)
class CharacterSubcode(CyclicCode):
    @cached_property
    def digest(self) -> str:
        """Not that of `cp`, which for prime q has the same words and sends them as phases."""
        return self.digest_of("cp subcode", self.recurrence)

    def as_reed_solomon(self, with_constant: bool = False) -> ReedSolomonCode:
        """The generalised RS code around it, whose distance is the one that is proven.

        That is x g(x) for all g up to the degree. For p = 2 it is x g(x^2): the code itself.
        """
        x = self.field.exp[: self.n]
        points = powers(self.field, x, 2) if self.field.p == 2 else x
        return reed_solomon(self.name, self.field, self.n + 1 - self.distance, points, x)


class CharacterPolynomialSubcode(Polynomials):
    """The polynomials of a cp code as words over GF(q): a subcode of a Reed-Solomon code."""

    k: Annotated[Integer, Field(ge=1)]
    """The highest degree of the polynomials. The dimension is k - floor(k / p)."""

    example = {"q": 27, "k": 7}
    goes_with = {"channel": "qsc", "decoder": "algebraic"}

    @property
    def degrees(self) -> list[int]:
        p = galois_field(self.q).p
        return [degree for degree in range(1, self.k + 1) if degree % p]

    @property
    def dimension_around(self) -> int:
        """That of `CharacterSubcode.as_reed_solomon`."""
        return self.degrees[-1] if self.q % 2 else len(self.degrees)

    def build(self, channel: DesignChannel | None = None) -> CharacterSubcode:
        field, n, positions = galois_field(self.q), self.n, np.arange(self.n)
        degrees, around = np.array(self.degrees), self.dimension_around
        # Theorem 2: for the highest degree j, x^j - x has j - 1 nonzero roots if j - 1 divides n.
        is_exact = around == len(degrees) or n % (around - 1) == 0
        return CharacterSubcode(
            f"cp_subcode(q={self.q},k={self.k})", field, n, positions[: len(degrees)],
            n + 1 - around, is_exact, positions, recurrence(field, field, degrees),
        )  # fmt: skip

    def facts(self, code: CharacterSubcode) -> dict[str, str]:
        around = self.dimension_around
        return {
            "field": describe(code.field),
            "decoded as": f"a generalised RS code of dimension {around}",
            **radius_facts(code.n, around),
        }
