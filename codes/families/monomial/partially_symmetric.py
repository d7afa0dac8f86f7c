"""Partially symmetric monomial codes, and the bounds that they meet.

See Ivanov and Urbanke, "Partially symmetric monomial codes", section IV. The target variables are
x1 .. xt. Monomials leave RM(r, m) in falling order of how many of those they hold, then of degree.
"""

from collections.abc import Iterator
from fractions import Fraction
from itertools import product
from math import comb
from typing import Annotated, NamedTuple, Self

from pydantic import Field, model_validator

from ...algebra.balanced_subsets import balanced_subsets
from ...binary import MAX_M, BinaryCode, BinaryFamily, Dimension
from ...code import DesignChannel
from ...inputs.spec import InputError, Integer
from .derivatives import monomial_code, monomial_facts


class Layer(NamedTuple):
    """The monomials of one degree that hold the same number of target variables."""

    targets: int
    degree: int
    size: int
    kept: int


def _layers(m: int, t: int, k: int, r: int) -> Iterator[Layer]:
    """The layers that keep some of the k monomials. The removal stops within the last."""
    for targets, others in product(range(t + 1), range(m - t + 1)):
        if targets + others <= r and k > 0:
            size = comb(t, targets) * comb(m - t, others)
            yield Layer(targets, targets + others, size, min(k, size))
            k -= size


def least_projected_dimension(m: int, t: int, k: int, r: int) -> Fraction:
    """No k monomials of RM(r, m) have t derivatives of one dimension that is smaller than this.

    The construction meets the bound if it is a whole number, and otherwise cannot reach k.
    """
    return Fraction(sum(layer.targets * layer.kept for layer in _layers(m, t, k, r)), t)


def greatest_distance(m: int, t: int, k: int, r: int) -> int:
    """Proposition 1: no code that meets `least_projected_dimension` has a greater distance."""
    *_, last = _layers(m, t, k, r)
    # Every monomial with fewer target variables stays. The paper assumes that there are some.
    degree_of_earlier = min(r, last.targets - 1 + m - t) if last.targets else 0
    return 1 << m - max(last.degree, degree_of_earlier)


def is_reachable(m: int, t: int, k: int, r: int) -> bool:
    return least_projected_dimension(m, t, k, r).denominator == 1


def _masks(bits: int, weight: int) -> list[int]:
    return [mask for mask in range(1 << bits) if mask.bit_count() == weight]


def generating_set(m: int, t: int, k: int, r: int) -> list[int]:
    """The monomials, as in `derivatives`, for a reachable k.

    A layer is a block of all the products of target variables for each product of the others. The
    last layer keeps whole blocks while it can, and then a balanced part of one more.
    """
    monomials = []
    for layer in _layers(m, t, k, r):
        heads, tails = _masks(t, layer.targets), _masks(m - t, layer.degree - layer.targets)
        blocks, rest = divmod(layer.kept, len(heads))
        monomials += [head << m - t | tail for head in heads for tail in tails[:blocks]]
        if rest:
            part = balanced_subsets(t, layer.targets, rest)
            monomials += [head << m - t | tails[blocks] for head in part]
    return monomials


class PartiallySymmetric(BinaryFamily):
    """Code of dimension `k` in RM(`r`, `m`) whose first `t` derivatives are equal and least."""

    m: Annotated[Integer, Field(ge=1, le=MAX_M)]
    """The number of variables. The length is 2^m."""
    t: Annotated[Integer, Field(ge=1)]
    """How many of the partial derivatives are equal."""
    k: Dimension
    """The payload bits."""
    r: Annotated[Integer, Field(ge=0)] | None = None
    """The highest degree. The default is m."""

    example = {"m": 5, "t": 3, "k": 7}
    goes_with = {"decoder": "scl"}

    @property
    def _shape(self) -> tuple[int, int, int, int]:
        """m, t, the number of monomials, and r."""
        return self.m, self.t, self.k + self.crc_bits, self.m if self.r is None else self.r

    @model_validator(mode="after")
    def _check(self) -> Self:
        m, t, inner, r = self._shape
        for key, value in ("t", t), ("r", r):
            if value > m:
                raise InputError(f"{key} = {value} exceeds m = {m}; use at most {m}", key)
        self.inner_dimension(1 << m, self.k)
        asked = f"k = {self.k}" + (f" plus {self.crc_bits} CRC bits" if self.crc else "")
        room = sum(comb(m, degree) for degree in range(r + 1))
        if inner > room:
            raise InputError(
                f"{asked} does not fit in RM({r},{m}), of dimension {room}; lower k or raise r", "k"
            )
        if not is_reachable(m, t, inner, r):
            sides = range(inner, self.crc_bits, -1), range(inner, room + 1)
            found = [next((k for k in side if is_reachable(m, t, k, r)), 0) for side in sides]
            nearest = " or ".join(f"k = {k - self.crc_bits}" for k in found if k)
            raise InputError(
                f"{asked} cannot be reached with t = {t} equal derivatives; use {nearest}", "k"
            )
        return self

    def build_inner(self, channel: DesignChannel | None) -> BinaryCode:
        order = "" if self.r is None else f",r={self.r}"
        name = f"partially_symmetric(m={self.m},t={self.t},k={self.k}{order})"
        return monomial_code(name, self.m, generating_set(*self._shape))

    def facts(self, code: BinaryCode) -> dict[str, str]:
        return monomial_facts(code) | {
            "lower bound on the projected dimension": str(least_projected_dimension(*self._shape)),
            "upper bound on the distance (Proposition 1)": str(greatest_distance(*self._shape)),
        }
