"""Monomial codes from any generating set."""

import hashlib
import re
from typing import Annotated

from pydantic import Field, ValidationInfo, field_validator

from ...binary import MAX_M, BinaryCode, BinaryFamily
from ...code import DesignChannel
from ...inputs.spec import InputError, Integer
from .derivatives import monomial_code, monomial_facts, monomial_text, variable

_FORMS = "write a product such as x1x3, a list of variables such as [1, 3], or 1 for the constant"


def parse_monomial(m: int, given: object) -> int:
    """The mask of `x1x3`, `x1*x3`, `x_1 x_3` or `[1, 3]`; `1` and `[]` are the constant."""
    if isinstance(given, list | tuple) and all(re.fullmatch(r"\d{1,3}", str(x)) for x in given):
        indices = [int(each) for each in given]
    elif str(given) == "1":
        indices = []
    elif isinstance(given, str) and re.fullmatch(r"x_?\d{1,3}([ *]*x_?\d{1,3})*", given):
        indices = [int(digits) for digits in re.findall(r"\d+", given)]
    else:
        raise InputError(f"{given!r} is not a monomial; {_FORMS}")
    if not all(1 <= index <= m for index in indices):
        raise InputError(f"{given!r} does not fit m = {m}; the variables are x1 to x{m}")
    if len(set(indices)) < len(indices):
        raise InputError(f"{given!r} repeats a variable; name each once")
    return sum(variable(m, index) for index in indices)


class Monomial(BinaryFamily):
    """Span of the listed `monomials` in `m` variables, such as [1, x1, x2, x1x2]."""

    m: Annotated[Integer, Field(ge=1, le=MAX_M)]
    """The number of variables. The length is 2^m."""
    monomials: tuple[str, ...]
    """Each as a product such as x1x3, as a list such as [1, 3], or 1 for the constant."""

    example = {"m": 3, "monomials": ["1", "x1", "x2", "x3", "x1x3"]}

    @field_validator("monomials", mode="before")
    @classmethod
    def _spell_alike(cls, given: object, info: ValidationInfo) -> tuple[str, ...]:
        """One spelling and order, so that equal sets are equal settings."""
        if "m" not in info.data:
            return ()  # The error in m is reported.
        if not isinstance(given, list | tuple) or not given:
            raise InputError(f"expected a list such as [1, x1, x2, x1x2], not {given!r}")
        m, masks = info.data["m"], set[int]()
        for each in given:
            mask = parse_monomial(m, each)
            if mask in masks:
                raise InputError(f"{monomial_text(m, mask)} is listed twice; list it once")
            masks.add(mask)
        by_degree = sorted(masks, key=lambda mask: (mask.bit_count(), -mask))
        return tuple(monomial_text(m, mask) for mask in by_degree)

    def build_inner(self, channel: DesignChannel | None) -> BinaryCode:
        # Codes of one size are often compared, and need different names.
        tag = hashlib.sha256(" ".join(self.monomials).encode()).hexdigest()[:6]
        masks = [parse_monomial(self.m, text) for text in self.monomials]
        return monomial_code(f"monomial({1 << self.m},{{k}}) {tag}", self.m, masks)

    def facts(self, code: BinaryCode) -> dict[str, str]:
        return monomial_facts(code)
