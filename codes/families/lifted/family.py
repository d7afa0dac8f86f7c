"""Lifted codes: the functions on GF(Q)^m that are base codewords on every affine t-space.

See Guo, Kopparty and Sudan, "New affine-invariant codes from lifting", as used by Holzbaur and
Polyanskii, "Decoding of lifted affine-invariant codes". The point (x_0, x_1, ...) is at position
x_0 + x_1 Q + ..., so positions add as the elements of GF(Q^m) do. Taken as x_0 + x_1 gamma + ...
in that field, the points make the code an extended cyclic one.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, SerializeAsAny, model_validator

from ...algebra.field import MAX_ORDER, GaloisField, describe, galois_field
from ...code import DesignChannel, Family
from ...cyclic import CyclicCode, recurrence
from ...inputs.spec import InputError, Integer, Spec
from ...kernels.arrays import Array
from .base import BASES, Base, read_base
from .degrees import designed_distance, reed_muller_part
from .distance import lemma_one
from .geometry import cycle_of, partial_spread_of, spread_of


@dataclass(frozen=True, eq=False)
class LiftedCode(CyclicCode):
    base: Base
    space: GaloisField
    """GF(Q^m), for adding positions."""
    local: GaloisField
    """GF(Q^t), whose elements number the points of a subspace."""
    spread: Array
    """Shape (s, Q^t): the positions of linear subspaces that meet in zero alone."""
    other_bases: list[Base]
    """Some that give the same code, if any does."""

    @property
    def traits(self) -> dict[str, object]:
        return super().traits | _traits_of(self.base)

    def digest_settles(self, trait: str) -> bool:
        if self.base.degrees:
            return False
        own = _traits_of(self.base)
        return trait in own and all(_traits_of(b)[trait] == own[trait] for b in self.other_bases)


def _traits_of(base: Base) -> dict[str, object]:
    described = [base.order, base.distance, base.degree, *base.degrees]
    return {"base": described, "subspace_dimension": base.t}


def _other_bases(base: Base, m: int, degrees: Array) -> list[Base]:
    lifts = ((other, other.lifted_degree_set(m)) for other in base.neighbours(m))
    return [
        other
        for other, lift in lifts
        if np.array_equal(lift, degrees) or np.array_equal(reed_muller_part(lift, base.q), degrees)
    ]


def _span(low: int, high: int) -> str:
    return f"{low}" + f" to {high}" * (high > low)


class Lifted(Family):
    """The lift of an affine-invariant `base` code to m dimensions, or its rm `subcode`."""

    base: Annotated[SerializeAsAny[Spec], BASES.validator]
    """The code on each line or subspace: a mapping of the family rs, spc, bch, rm or affine."""
    m: Annotated[Integer, Field(ge=2, le=16)]
    """The dimension of the space that it is lifted to."""
    subcode: Literal["rm"] | None = None
    """Take only the Reed-Muller code within the lift."""

    example = {"base": {"family": "rs", "q": 8, "n": 8, "k": 4}, "m": 2}
    goes_with = {"channel": "qsc", "decoder": "majority"}

    @cached_property
    def _base(self) -> Base:
        try:
            return read_base(self.base)
        except InputError as error:
            raise InputError(str(error), "base") from None

    @model_validator(mode="after")
    def _check(self) -> Self:
        order, t = self._base.order, self._base.t
        if self.m < 2 * t:
            raise InputError(f"the base has t = {t} dimensions; use m = {2 * t} or more", "m")
        if order**self.m > MAX_ORDER:
            raise InputError(
                f"the length {order}^{self.m} is past the limit of {MAX_ORDER:,}; "
                "lower m or take a shorter base",
                "m",
            )
        return self

    def build(self, channel: DesignChannel | None = None) -> LiftedCode:
        base, n = self._base, self._base.order**self.m
        field, local, space = map(galois_field, (base.q, base.n, n))
        # The other bases are the same codes under every embedding, and their digests rest on one.
        fixed = field if base.degrees else galois_field(field.p)
        degrees, cycle = base.lifted_degree_set(self.m), cycle_of(fixed, base.order, space)
        if self.subcode:
            degrees = reed_muller_part(degrees, base.q)
        if self.m % base.t:
            spread = partial_spread_of(fixed, base.order, local, n)
        else:
            spread = spread_of(fixed, local, space, cycle)
        name = f"lifted({base.name},m={self.m})" + (" rm subcode" if self.subcode else "")
        return LiftedCode(
            name, field, n, cycle[: degrees.sum()], (base.distance - 1) * len(spread) + 1, False,
            cycle, recurrence(field, space, np.flatnonzero(degrees)), base, space, local, spread,
            [] if base.degrees else _other_bases(base, self.m, degrees),
        )  # fmt: skip

    def distance_range(self) -> tuple[int, int]:
        """By Lemma 1. That of the Reed-Muller subcode is known."""
        base = self._base
        if self.subcode:
            exact = designed_distance(reed_muller_part(base.lifted_degree_set(self.m), base.q))
            return exact, exact
        return lemma_one(base.distance_range(), base.n, base.order**self.m)

    def facts(self, code: LiftedCode) -> dict[str, str]:
        base = code.base
        kind = "partial spread" if self.m % base.t else "spread"
        low, high = base.distance_range()
        proven = f" is used; the true one is {_span(low, high)}" * (high > base.distance)
        return {
            "field": describe(code.field),
            "points": describe(code.space),
            kind: f"{len(code.spread)} subspaces of dimension {base.t}",
            "base distance": f"{base.distance}{proven}",
            "distance" + " by Lemma 1" * (not self.subcode): _span(*self.distance_range()),
            "errors always corrected (e_low)": str((code.distance - 1) // 2),
        }
