"""The bound in the proof of Theorem 2 of Holzbaur and Polyanskii, for the majority decoder.

One subspace votes for the right symbol with a probability that exceeds that of each wrong one by
gap = (1 - p q / (q - 1))^(Q^t - 1). By Hoeffding's inequality and a union over the k information
symbols, s subspaces fail with a probability of at most 2 k (q - 1) exp(-s gap^2 / 2).
"""

import math
from functools import cached_property
from typing import Annotated, Self

from pydantic import Field, model_validator

from ...codes.code import AnyFamily
from ...codes.families.lifted.family import Lifted, LiftedCode
from ...codes.inputs.spec import InputError, Integer
from ...decoders.algebraic.majority import count_lines
from ...workers.channels.qsc import QarySymmetric
from .bound import Bound, Subject


class MajorityBound(Bound):
    """Upper bound on the WER of a lifted code under the majority decoder, on the qsc."""

    code: AnyFamily
    """A lifted code, as in a curve."""
    lines: Annotated[Integer, Field(ge=1)] | None = None
    """How many lines through each symbol vote. The default is all."""

    example = {
        "code": {"family": "lifted", "base": {"family": "rs", "q": 8, "n": 8, "k": 4}, "m": 2},
        "channel": {"type": "qsc", "p": [0.05, 0.1]},
    }
    goes_with = {"decoder": "majority"}
    channels = (QarySymmetric,)

    @cached_property
    def _built(self) -> LiftedCode:
        if not isinstance(self.code, Lifted):
            raise InputError("the majority bound is for lifted codes; use family: lifted", "code")
        return self.code.build()

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.channel.fixed_settings:
            raise InputError("the majority bound needs the qsc, without erasures", "channel")
        count_lines(self._built, self.lines)
        return self

    @property
    def name(self) -> str:
        return f"Majority bound, {self._built.name}, {count_lines(self._built, self.lines)} lines"

    def subject(self) -> Subject:
        return Subject(self._built.name, self._built.n, self._built.k)

    def log_at(self, value: float) -> float:
        code, q = self._built, self._built.field.q
        gap = max(1 - value * q / (q - 1), 0) ** (code.base.n - 1)
        return math.log(2 * code.k * (q - 1)) - count_lines(code, self.lines) * gap**2 / 2
