"""Projection-aggregation decoding of monomial codes on the BEC.

See Ivanov and Urbanke, "Partially symmetric monomial codes", section VI. The projection in
direction b holds the sums c[u] + c[u ^ b]. Each sum that its bitwise MAP decoder finds fills an
erasure whose partner is known. Nothing learnt is ever wrong, so the order of the projections does
not change where the process ends.
"""

from typing import Literal

from pydantic import TypeAdapter, field_validator

from ...codes.binary import MONOMIAL_CODES, BinaryCode
from ...codes.code import Code
from ...codes.families.monomial.derivatives import derivative_dimensions
from ...codes.inputs.spec import InputError, Integer
from ..decoder import Decode, Decoder, Output
from ..received.bits import ErasedBits
from .erasures import prepare_projections

MAX_LENGTH = 4096
"""Choosing projections takes the rank of every one."""
MAX_MATRIX_BITS = 1 << 31
"""The total size of the projections' generator matrices."""


def smallest_projections(code: BinaryCode, count: int) -> list[int]:
    """Directions by rising dimension; of equals, those with fewer ones and then the largest."""
    directions = range(1, code.n)
    dimension = [0, *derivative_dimensions(code, directions).tolist()]
    return sorted(directions, key=lambda b: (dimension[b], b.bit_count(), -b))[:count]


class ProjectionAggregation(Decoder):
    """Projection-aggregation for monomial codes on the BEC, over the smallest `projections`."""

    projections: int | Literal["all"] = "all"
    """How many projections to use, those of least dimension first, or all."""

    goes_with = {"code": "rm", "channel": "bec"}
    codes = MONOMIAL_CODES
    outputs = (ErasedBits,)
    output_remedy = "decodes erasures; on this channel use {type: rpa} or osd"

    @field_validator("projections", mode="before")
    @classmethod
    def _check_projections(cls, given: object) -> int | str:
        try:
            if given == "all":
                return "all"
            if (given := TypeAdapter(Integer).validate_python(given)) >= 1:
                return given
        except ValueError:
            pass
        raise InputError(f"{given!r} is not a number of projections; use 1 or more, or all")

    def _count(self, code: Code) -> int:
        return code.n - 1 if self.projections == "all" else self.projections

    def check_settings(self, code: BinaryCode, output: Output) -> None:
        if code.n > MAX_LENGTH:
            raise InputError(f"pa stops at n = {MAX_LENGTH}; for n = {code.n} use {{type: ml}}")
        count, most = self._count(code), MAX_MATRIX_BITS // (min(code.k, code.n // 2) * code.n // 2)
        if count >= code.n:
            raise InputError(
                f"{code.name} has {code.n - 1} projections, not {count}; use fewer, or all",
                "projections",
            )
        if count > most:
            raise InputError(
                f"{count:,} projections of {code.name} take too much memory; use at most {most}",
                "projections",
            )

    def prepare(self, code: BinaryCode, output: Output) -> Decode:
        return prepare_projections(code, smallest_projections(code, self._count(code)))
