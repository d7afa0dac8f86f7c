"""The mean list size of a linear code at a fixed error weight: Theorem 5 of Riasat and Mahdavifar.

The list holds the sent word if w <= t, and on average L(w, t) others. L(w, t) also bounds the
probability that there is any other. The upper bounds are those of the paper's Section IV, for the
dimension of the RS code that is decoded.
"""

import math
from functools import cached_property
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import Field, model_validator
from scipy.special import xlogy

from ...codes.algebra.field import prime_power
from ...codes.algebra.list_radius import limit_radius
from ...codes.code import AnyFamily
from ...codes.families.character_polynomial import CharacterPolynomial
from ...codes.families.character_subcode import CharacterPolynomialSubcode
from ...codes.families.reed_solomon import ReedSolomon
from ...codes.inputs.spec import InputError, Integer
from ...codes.kernels.arrays import Array
from ...codes.qary import MAX_CODEBOOK, QaryCode
from ...workers.channels.weight import FixedWeight
from .bound import Bound, Subject
from .log_domain import log_choices, log_sum

MAX_EXACT_LENGTH = 4096


def mds_weights(q: int, n: int, k: int) -> dict[int, int]:
    """The number of codewords of each nonzero weight."""
    d, weights, full = n - k + 1, {}, q - 1
    for weight in range(d, n + 1):
        # `full` counts the words with a given support; this follows from inclusion and exclusion.
        weights[weight] = math.comb(n, weight) * full
        sign = (-1) ** (weight + 1 - d)
        full = (q - 1) * (full + sign * math.comb(weight - 1, d - 2) if d > 1 else full)
    return weights


def counted_weights(code: QaryCode) -> dict[int, int]:
    """The same for any code that is small enough to list."""
    counts = np.bincount(np.count_nonzero(code.codebook()[1:], axis=1))
    return {weight: count for weight, count in enumerate(counts.tolist()) if count}


def _log_at_least(q: int, most: int) -> Array:
    """Entry [o, a]: that two words of o nonzero symbols, one random, agree in at least a."""
    masses = np.full((most + 1, most + 2), -np.inf)
    for overlap in range(most + 1):
        misses = np.arange(overlap, -1, -1)
        terms = log_choices(overlap) + xlogy(misses, q - 2) - overlap * math.log(q - 1)
        masses[overlap, : overlap + 1] = terms
    return np.logaddexp.accumulate(masses[:, ::-1], axis=1)[:, ::-1]


def log_others(q: int, n: int, k: int, w: int, t: int) -> float:
    return log_others_among(mds_weights(q, n, k), q, n, w, t)


def log_others_among(weights: dict[int, int], q: int, n: int, w: int, t: int) -> float:
    """ln L(w, t): over the codewords, the probability that an error lands within t of it."""
    at_least, terms = _log_at_least(q, w), [-math.inf]
    for weight, count in weights.items():
        if count and weight <= w + t:
            overlap = np.arange(max(0, weight + w - n), min(weight, w) + 1)
            ways = log_choices(weight)[overlap] + log_choices(n - weight)[w - overlap]
            needed = np.clip(weight + w - overlap - t, 0, w + 1)
            terms += list(math.log(count) + ways + at_least[overlap, needed])
    return log_sum(np.array(terms)) - float(log_choices(n)[w])


class ExpectedListSize(Bound):
    """Mean list size of an rs or cp code on the weight channel: exact, or an upper bound."""

    code: AnyFamily
    """An rs, cp or cp_subcode code, as in a curve."""
    radius: Annotated[Integer, Field(ge=0)] | None = None
    """The number of symbol errors that the list reaches to."""
    form: Literal["exact", "mceliece-swanson", "binomial", "chernoff", "jensen"] = "exact"
    """The exact mean, or which upper bound on it."""

    example = {
        "code": {"family": "rs", "q": 16, "n": 15, "k": 5},
        "channel": {"type": "weight", "errors": [5, 6, 7]},
    }
    goes_with = {"decoder": "list"}
    quantity = "mean_list_size"
    channels = (FixedWeight,)

    @property
    def _subcode(self) -> CharacterPolynomialSubcode | None:
        return self.code if isinstance(self.code, CharacterPolynomialSubcode) else None

    @cached_property
    def _shape(self) -> tuple[int, int, int, int]:
        """q, n, the k of the RS code that is decoded, and the radius."""
        code: Any = self.code
        k = self._subcode.dimension_around if self._subcode else code.k
        return code.q, code.n, k, limit_radius(code.n, k) if self.radius is None else self.radius

    @cached_property
    def _dimension(self) -> int:
        return len(self._subcode.degrees) if self._subcode else self._shape[2]

    @cached_property
    def _weights(self) -> dict[int, int]:
        q, n, k, _ = self._shape
        if self._subcode and self._dimension < k:
            return counted_weights(self._subcode.build())
        return mds_weights(q, n, k)

    @model_validator(mode="after")
    def _check(self) -> Self:
        code, channel = self.code, self.channel
        is_prime_cp = isinstance(code, CharacterPolynomial) and prime_power(code.q) == (code.q, 1)
        if not (is_prime_cp or self._subcode or isinstance(code, ReedSolomon)):
            raise InputError(
                "list_size is for list decoding; use rs, cp_subcode, or cp with a prime q", "code"
            )
        if channel.fixed_settings:
            raise InputError("list_size needs the weight channel, without erasures", "channel")
        q, n, k, t = self._shape
        if (most := max(t, *channel.values)) > n:
            raise InputError(f"{most:g} exceeds n = {n}; lower the radius or the errors")
        if self.form == "exact" and n > MAX_EXACT_LENGTH:
            raise InputError(
                f"the exact form takes n up to {MAX_EXACT_LENGTH}; use form: mceliece-swanson"
            )
        if self.form == "exact" and self._dimension < k and q**self._dimension * n > MAX_CODEBOOK:
            raise InputError(
                f"the exact form lists this subcode's words, and {q}^{self._dimension} are too "
                "many; lower k or use form: mceliece-swanson"
            )
        return self

    @property
    def name(self) -> str:
        q, n, _, t = self._shape
        kind = "subcode" * bool(self._subcode)
        return f"List size, {self.form} {kind}({n},{self._dimension},q={q}) radius {t}"

    def subject(self) -> Subject:
        return Subject(n=self._shape[1], k=self._dimension)

    def _log_others(self, w: int) -> float:
        q, n, k, t = self._shape
        if self.form == "exact":
            return log_others_among(self._weights, q, n, w, t)
        log_units = math.log(q - 1)
        shells = log_choices(n) + (np.arange(n + 1) + k - n) * log_units
        if self.form in ("mceliece-swanson", "binomial"):
            first = 0 if self.form == "binomial" else max(n - k + 1 - w, 0)
            return log_sum(shells[first : t + 1]) if first <= t else -math.inf
        if self.form == "jensen":
            return n * math.log(2) + (k + t - n) * log_units
        t = min(t, n * (1 - 1 / q))  # Past the mean, Chernoff's bound is the whole space.
        return float((k + t - n) * log_units - xlogy(t, t / n) - xlogy(n - t, 1 - t / n))

    def log_at(self, value: float) -> float:
        sent = 0.0 if value <= self._shape[3] else -math.inf
        return float(np.logaddexp(sent, self._log_others(int(value))))
