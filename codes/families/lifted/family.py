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
from pydantic import BeforeValidator, Field, SerializeAsAny, model_validator

from ...algebra.field import (
    MAX_ORDER,
    GaloisField,
    describe,
    embedding,
    galois_field,
    products,
    sums,
)
from ...code import DesignChannel, Family
from ...cyclic import CyclicCode, recurrence
from ...inputs.spec import InputError, Integer, Spec
from ...kernels.arrays import Array
from .base import BASES, Base, read_base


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
        own = _traits_of(self.base)
        return trait in own and all(_traits_of(b)[trait] == own[trait] for b in self.other_bases)


def _traits_of(base: Base) -> dict[str, object]:
    return {"base": [base.order, base.distance, base.degree], "subspace_dimension": base.t}


def degree_set(base: Base, p: int, n: int) -> Array:
    """Which x^d may occur. Restricting gives each x^e whose digits are at most d's (Lucas)."""
    admitted, place = base.admits(np.arange(n)), 1
    while place < n:
        admitted = np.logical_and.accumulate(admitted.reshape(-1, p, place), axis=1).ravel()
        place *= p
    return admitted


def _reed_muller_part(degrees: Array, q: int) -> Array:
    """The degree set of the largest q-ary Reed-Muller code inside."""
    rest, total = np.arange(len(degrees)), np.zeros(len(degrees), np.int64)
    while rest.any():
        rest, total = rest // q, total + rest % q
    return total < total[~degrees].min()


def _other_bases(base: Base, m: int, p: int, degrees: Array) -> list[Base]:
    lifts = ((other, degree_set(other, p, len(degrees))) for other in base.neighbours(m))
    return [
        other
        for other, lift in lifts
        if np.array_equal(lift, degrees) or np.array_equal(_reed_muller_part(lift, base.q), degrees)
    ]


def _cycle(order: int, space: GaloisField) -> Array:
    """The position of each power of gamma."""
    scalars, elements = embedding(galois_field(order), space), np.zeros(1, np.uint16)
    for power in space.exp[: space.m // galois_field(order).m]:
        elements = sums(space, products(space, scalars, power)[:, None], elements).ravel()
    return np.argsort(elements)[space.exp[: space.q - 1]]


def _spread(local: GaloisField, space: GaloisField, cycle: Array) -> Array:
    """The multiples of the subfield GF(Q^t)."""
    directions = space.exp[: (space.q - 1) // (local.q - 1), None]
    elements = products(space, directions, embedding(local, space))
    return np.where(elements, cycle[space.log[elements] % (space.q - 1)], 0)


def _partial_spread(t: int, m: int) -> Array:
    """In GF(2)^m: the graphs of y -> b y on t dimensions of GF(2^(m - t)), for every b."""
    field, y = galois_field(1 << m - t), np.arange(1 << t)
    return y | products(field, np.arange(field.q)[:, None], y).astype(np.int64) << t


class Lifted(Family):
    """The lift of an rs, spc, extended bch or rm `base` to m dimensions, or its rm `subcode`."""

    base: Annotated[SerializeAsAny[Spec], BeforeValidator(BASES.parse)]
    """The code on each line: a mapping of the family rs, spc, bch or rm."""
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
        degrees, cycle = degree_set(base, field.p, n), _cycle(base.order, space)
        if self.subcode:
            degrees = _reed_muller_part(degrees, base.q)
        if self.m % base.t:
            spread = _partial_spread(base.t, self.m)
        else:
            spread = _spread(local, space, cycle)
        name = f"lifted({base.name},m={self.m})" + (" rm subcode" if self.subcode else "")
        return LiftedCode(
            name, field, n, cycle[: degrees.sum()], (base.distance - 1) * len(spread) + 1, False,
            cycle, recurrence(field, space, np.flatnonzero(degrees)), base, space, local, spread,
            _other_bases(base, self.m, field.p, degrees),
        )  # fmt: skip

    def facts(self, code: LiftedCode) -> dict[str, str]:
        base = code.base
        kind = "partial spread" if self.m % base.t else "spread"
        return {
            "field": describe(code.field),
            "points": describe(code.space),
            kind: f"{len(code.spread)} subspaces of dimension {base.t}",
            "base distance": str(base.distance),
            "errors always corrected (e_low)": str((code.distance - 1) // 2),
        }
