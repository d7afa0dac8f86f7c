"""Polar codes."""

from typing import Literal, Self

import numpy as np
from pydantic import model_validator

from ...binary import BinaryCode, BinaryFamily, Dimension, Length
from ...code import Block, DesignChannel
from ...files.reliability import is_pc, read_order
from ...inputs.spec import InputError, InputFile, Real
from ...puncturing import count_of
from .derivatives import monomial_facts
from .kronecker import exponent_of, heaviest_first, kronecker_code
from .pattern import Pattern
from .polarization import unreliability, unreliability_under


class Polar(BinaryFamily):
    """Polar code built for each point's channel, once at `design_at`, or from `reliability`."""

    n: Length
    k: Dimension
    design_at: Real | None = None
    reliability: InputFile | None = None
    reliability_order: Literal["most_first", "least_first"] | None = None
    # Without a default here, the pinned config of a whole code does not gain the key.
    design_for: Literal["pattern", "mother"] | None = None

    @model_validator(mode="after")
    def _check(self) -> Self:
        exponent_of(self.n)
        self.inner_dimension(self.n, self.k)
        if self.reliability and self.design_at is not None:
            raise InputError("give design_at or reliability, not both")
        is_plain_list = self.reliability is not None and not is_pc(self.reliability)
        if is_plain_list and not self.reliability_order:
            raise InputError("add reliability_order: most_first or least_first", "reliability")
        if self.reliability_order and not is_plain_list:
            raise InputError(
                "this key needs a reliability file that is not .pc", "reliability_order"
            )
        return self

    @property
    def depends_on_channel(self) -> bool:
        return self.design_at is None and self.reliability is None

    def _block(self) -> Block:
        """What sets the noise to design for, if each shortened bit costs one of k."""
        shortened = count_of(self.shorten)
        sent = self.n - shortened - count_of(self.puncture)
        return Block(max(1, sent), max(1, self.k - shortened))

    def _pattern(self) -> Pattern | None:
        """The positions that are not sent, if the design is to know of them."""
        if self.design_for == "mother" or not (self.puncture or self.shorten):
            return None
        pattern = Pattern.of(self.n, self.puncture, self.shorten)
        if (shortened := count_of(self.shorten)) >= self.k:
            raise InputError(
                f"each of {shortened} shortened positions takes one of k = {self.k} payload bits, "
                "so no payload bit is left; raise k by their number, or add design_for: mother",
                "shorten",
            )
        if (punctured := count_of(self.puncture)) > (most := self.n - self.k - self.crc_bits):
            raise InputError(
                f"polar({self.n},{self.k}) has {most} parity positions to puncture, "
                f"not {punctured}",
                "puncture",
            )
        return pattern

    def build(self, channel: DesignChannel | None = None) -> BinaryCode:
        code, pattern = self.build_inner(channel), self._pattern()
        if pattern is None:
            return self.finish(code)
        puncture, shorten = (tuple(np.flatnonzero(mask).tolist()) for mask in pattern)
        return self.model_copy(update={"puncture": puncture, "shorten": shorten}).finish(code)

    def build_inner(self, channel: DesignChannel | None) -> BinaryCode:
        m, pattern = exponent_of(self.n), self._pattern()
        name = f"polar({self.n},{self.k})"
        if self.reliability:
            name += f" {self.reliability.name}"
            try:
                order = read_order(
                    self.reliability, self.n, self.reliability_order == "least_first"
                )
            except InputError as error:
                raise InputError(str(error), "reliability") from None
        elif channel is None:
            raise InputError("a polar code needs a channel or a reliability file")
        else:
            if self.design_at is not None:
                name += f" at {self.design_at:g}"
            value = channel.value if self.design_at is None else self.design_at
            sent = channel.likelihoods(value, self._block())
            scores = unreliability_under(pattern, sent) if pattern else unreliability(sent, m)
            order = sorted(heaviest_first(m), key=lambda row: scores[row])
        dimension = self.inner_dimension(self.n, self.k)
        rows = pattern.rows(list(order), dimension) if pattern else order[:dimension]
        return kronecker_code(name, m, rows)

    def facts(self, code: BinaryCode) -> dict[str, str]:
        return monomial_facts(code)
