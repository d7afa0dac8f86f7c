"""Generalised Reed-Solomon codes: position i holds v_i f(x_i), where f has degree below k.

The first k positions carry the message. By default v_i = 1 and x_i = alpha^(n - 1 - i), with zero
last if n = q. At n = q - 1 that is the usual narrow-sense cyclic code, highest power first.
"""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from ..algebra.field import (
    MAX_ORDER,
    GaloisField,
    Order,
    add,
    describe,
    divide,
    galois_field,
    multiply,
    negate,
    powers,
    products,
)
from ..algebra.field_vectors import LANES, combine
from ..algebra.list_radius import radius_facts
from ..code import DesignChannel, Family
from ..inputs.spec import InputError, Integer, as_yaml
from ..kernels.arrays import Array
from ..kernels.jit import kernel
from ..qary import Encode, QaryCode


@dataclass(frozen=True, eq=False)
class ReedSolomonCode(QaryCode):
    points: Array
    multipliers: Array

    @cached_property
    def digest(self) -> str:  # pyright: ignore[reportIncompatibleMethodOverride]
        return self.digest_of("rs", self.points, self.multipliers)

    def _scales(self, count: int) -> Array:
        """v_i times the product of x_i - x_j over the first `count` points, but for j = i."""
        field, roots = self.field, self.points[:count]
        if 2 * count <= field.q:
            return products(field, self.multipliers, _differences(field, self.points, roots))
        # Over the whole field the product is -1, and the other elements are fewer.
        others = np.setdiff1d(np.arange(field.q, dtype=np.uint16), roots)
        inverses = powers(field, _differences(field, self.points, others), -1)
        return products(field, self.multipliers, products(field, inverses, field.p - 1))

    def check_multipliers(self) -> Array:
        """The w_i for which the sum of c_i w_i x_i^j is zero for each codeword and j < n - k."""
        return powers(self.field, self._scales(self.n), -1)

    def as_reed_solomon(self, with_constant: bool = False) -> Self:
        """Other codes that can be decoded as Reed-Solomon codes have this method too."""
        return self

    def message_encoder(self) -> Encode:
        scales = self._scales(self.k)
        return lambda messages: _encode(self.field, self.points, scales, messages)


def reed_solomon(
    name: str, field: GaloisField, k: int, points: Array, multipliers: Array
) -> ReedSolomonCode:
    n, arrays = len(points), (points.astype(np.uint16), multipliers.astype(np.uint16))
    return ReedSolomonCode(name, field, n, np.arange(k), n - k + 1, True, *arrays)


@kernel
def _differences(field: GaloisField, points: Array, roots: Array) -> Array:
    """For each point, the product of its nonzero differences from the roots."""
    product = np.empty(len(points), np.uint16)
    for index in range(len(points)):
        exponent = 0  # The logarithm of zero is a multiple of q - 1.
        for root in roots:
            exponent += field.log[add(field, points[index], negate(field, root))]
        product[index] = field.exp[exponent % (field.q - 1)]
    return product


@kernel
def _encode(field: GaloisField, points: Array, scales: Array, messages: Array) -> Array:
    """Lagrange interpolation. Its Cauchy matrix can take gigabytes, so it is made in strips."""
    (frames, k), n = messages.shape, len(points)
    words = np.empty((frames, n), np.uint16)
    strip, parity = np.zeros((k, LANES), np.uint16), np.empty(LANES, np.uint16)
    for frame in range(frames):
        for position in range(k):
            words[frame, position] = messages[frame, position]
    for first in range(k, n if frames else k, LANES):
        width = min(LANES, n - first)
        for row in range(k):
            for lane in range(width):
                gap = add(field, points[first + lane], negate(field, points[row]))
                below = multiply(field, scales[row], gap)
                strip[row, lane] = divide(field, scales[first + lane], below)
        for frame in range(frames):
            combine(field, messages[frame], strip, parity, width)
            for lane in range(width):
                words[frame, first + lane] = parity[lane]
    return words


class ReedSolomon(Family):
    """Reed-Solomon code over GF(q), n <= q; generalised by `points` and `multipliers`."""

    q: Order
    """The size of the field, a prime power."""
    n: Annotated[Integer, Field(ge=2)]
    """The length in symbols, at most q."""
    k: Annotated[Integer, Field(ge=1)]
    """The payload symbols."""
    points: tuple[Integer, ...] | None = None
    """The n distinct field elements at which polynomials are evaluated."""
    multipliers: tuple[Integer, ...] | None = None
    """A nonzero factor for each position."""

    example = {"q": 16, "n": 15, "k": 5}
    goes_with = {"channel": "qsc", "decoder": "algebraic"}

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.n > self.q:
            larger = {
                "family": self.family,
                "q": 1 << self.n.bit_length(),
                "n": self.n,
                "k": self.k,
            }
            remedy = f", as in {as_yaml(larger)}" * (self.k <= self.n < MAX_ORDER)
            raise InputError(f"n = {self.n} exceeds q = {self.q}; lower n or raise q{remedy}", "n")
        if self.k > self.n:
            raise InputError(f"k = {self.k} exceeds n = {self.n}; lower k or raise n", "k")
        for key, given, least in ("points", self.points, 0), ("multipliers", self.multipliers, 1):
            if given is not None and len(given) != self.n:
                raise InputError(f"{len(given)} {key} are listed; give n = {self.n}", key)
            for element in given or ():
                if not least <= element < self.q:
                    raise InputError(f"{element} is out of range; use {least} to {self.q - 1}", key)
        for point, times in Counter(self.points).most_common(1):
            if times > 1:
                raise InputError(f"{point} is listed {times} times; points must differ", "points")
        return self

    def build(self, channel: DesignChannel | None = None) -> ReedSolomonCode:
        field = galois_field(self.q)
        default = np.append(field.exp[: min(self.n, self.q - 1)][::-1], 0)[: self.n]
        points = np.array(self.points) if self.points else default
        kind = "grs" if self.points or self.multipliers else "rs"
        name = f"{kind}({self.n},{self.k},q={self.q})"
        return reed_solomon(name, field, self.k, points, np.array(self.multipliers or [1] * self.n))

    def facts(self, code: ReedSolomonCode) -> dict[str, str]:
        return {"field": describe(code.field), **radius_facts(self.n, self.k)}
