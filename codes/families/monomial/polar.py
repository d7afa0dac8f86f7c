"""Polar codes."""

from contextlib import suppress
from dataclasses import replace
from typing import Self

import numpy as np
from pydantic import model_validator

from ...binary import BinaryCode
from ...code import Block, DesignChannel
from ...files.partial_order import bit_reversed
from ...inputs.spec import InputError
from ...kernels.arrays import Array
from ...puncturing import count_of
from .derivatives import monomial_facts
from .kronecker import heaviest_first, kronecker_code
from .pattern import Pattern
from .polar_keys import PolarKeys
from .polarization import unreliability, unreliability_in_turn, unreliability_under


class Polar(PolarKeys):
    """Polar code of any length, built for the channel or from a `reliability` order or a set."""

    example = {"n": 256, "k": 128, "crc": "nr11"}
    goes_with = {"decoder": "scl"}

    @model_validator(mode="after")
    def _check_design(self) -> Self:
        if self.design_for == "mother" and self.n < self.mother_length:
            raise InputError(
                f"n = {self.n} is no power of two, so the design must know the pattern; remove "
                f"this key, or give n: {self.mother_length} with puncture or shorten",
                "design_for",
            )
        return self

    def build(self, channel: DesignChannel | None = None) -> BinaryCode:
        if self.n < self.mother_length:
            return self._of_any_length(channel)
        if not (self.puncture or self.shorten) or self.design_for == "mother":
            return super().build(channel)
        if self.set_key:
            return self._cut(self.build_inner(channel), self._own_pattern())
        if self.design_for == "pattern":
            return self._for_pattern(channel, self._own_pattern(), self._payload_left())
        if not self.puncture:
            return super().build(channel)
        try:
            payload = self._payload_by_rank(channel)
            code = self._for_pattern(channel, self._own_pattern(), payload)
            # On very few free rows a CRC's checks can be dependent, which would change k.
            return code if code.k == payload else super().build(channel)
        except InputError:
            # The mother's rows can do where the CRC has to stand in for punctured positions.
            with suppress(InputError):
                return super().build(channel)
            raise

    def build_inner(self, channel: DesignChannel | None) -> BinaryCode:
        """With its rows ranked as if every position were sent."""
        if self.set_key:
            return self._code_of(self.given_set().information)
        shortened = count_of(self.shorten)
        sent = self.n - shortened - count_of(self.puncture)
        order = self._order(channel, Block(max(1, sent), max(1, self.payload - shortened)))
        return self._code_of(order[: self.payload + self.crc_bits])

    def _own_pattern(self) -> Pattern:
        return Pattern.of(self.n, self.puncture, self.shorten)

    def _payload_left(self) -> int:
        if (shortened := count_of(self.shorten)) >= self.payload:
            raise InputError(
                f"each of {shortened} shortened positions takes one of k = {self.payload} payload "
                "bits, so no payload bit is left; raise k by their number",
                "shorten",
            )
        return self.payload - shortened

    def _payload_by_rank(self, channel: DesignChannel | None) -> int:
        """Listed positions lower k by their rank in the mother, whichever rows are then taken."""
        if isinstance(self.shorten, int) or not self.shorten:
            return self._payload_left()
        return self.model_copy(update={"puncture": 0}).finish(self.build_inner(channel)).k

    @property
    def _shortens(self) -> bool:
        """To reach its length. The threshold is that of 3GPP TS 38.212, section 5.4.1.1."""
        return bool(self.reliability) or 16 * (self.payload + self.crc_bits) > 7 * self.n

    def _left_out(self) -> Array:
        """The positions of the mother that a code of length n lacks.

        An order from a file cannot follow a pattern, and suffers least from bit-reversed shortening
        (Bioglio, Gabry and Land, "Low-complexity puncturing and shortening of polar codes").
        """
        length = self.mother_length
        ends = np.arange(self.n, length) if self._shortens else np.arange(length - self.n)
        return np.isin(np.arange(length), bit_reversed(ends, length) if self.reliability else ends)

    def _of_any_length(self, channel: DesignChannel | None) -> BinaryCode:
        left_out, own = self._left_out(), self._own_pattern()
        fixed = left_out & self._shortens
        pattern = Pattern(left_out & ~fixed, fixed.copy())
        pattern.punctured[~left_out], pattern.shortened[~left_out] = own
        code = self._for_pattern(channel, pattern, self._payload_left(), fixed)
        assert code.mother
        how = "shortened" if self._shortens else "punctured"
        name = f"{code.mother.code.name} {how} from {self.mother_length}"
        return replace(code, name=name + f" and cut to ({code.n},{code.k})" * (code.n < self.n))

    def _for_pattern(
        self,
        channel: DesignChannel | None,
        pattern: Pattern,
        payload: int,
        frozen: Array | None = None,
    ) -> BinaryCode:
        """`frozen` marks shortened positions that are zero once the rows of their index are."""
        sent = int((~pattern.punctured & ~pattern.shortened).sum())
        if (excess := payload + self.crc_bits - sent) > 0:
            punctured = count_of(self.puncture)
            crc = f" with {self.crc_bits} CRC bits" * bool(self.crc)
            raise InputError(
                f"polar({self.n},{self.payload}){crc} has {punctured - excess} parity positions "
                f"to puncture, not {punctured}",
                "puncture",
            )
        order = self._order(channel, Block(sent, payload), pattern)
        rows = pattern.rows(order, payload + self.crc_bits + int(pattern.shortened.sum()))
        rows = [row for row in rows if frozen is None or not frozen[row]]
        return self._cut(self._code_of(rows), pattern)

    def _cut(self, code: BinaryCode, pattern: Pattern) -> BinaryCode:
        puncture, shorten = (tuple(np.flatnonzero(mask).tolist()) for mask in pattern)
        return self.model_copy(update={"puncture": puncture, "shorten": shorten}).finish(code)

    def _order(
        self, channel: DesignChannel | None, block: Block, pattern: Pattern | None = None
    ) -> list[int]:
        """The mother's rows, the most reliable first. `block` sets the noise to design for."""
        if self.reliability:
            return self.given_order()
        if channel is None:
            raise InputError(
                "a polar code needs a channel, a reliability file, or its information_set"
            )
        m = self.mother_length.bit_length() - 1
        value = channel.value if self.design_at is None else self.design_at
        if channel.has_memory and self.design_at is None:
            raise InputError(
                "a polar code cannot be designed for gains that several symbols share; add "
                "design_at to design it for a gain on each symbol, or give a reliability file"
            )
        sent = channel.likelihoods(value, block)
        if sent.ndim == 3:
            scores = unreliability_in_turn(sent, self._turns(pattern), pattern)
        else:
            scores = unreliability_under(pattern, sent) if pattern else unreliability(sent, m)
        return sorted(heaviest_first(m), key=lambda row: scores[row])

    def _turns(self, pattern: Pattern | None) -> Array:
        """For each position of the mother, how many are sent before it."""
        punctured, shortened = pattern or self._own_pattern()
        sent = ~punctured & ~shortened
        return np.cumsum(sent) - sent

    def _code_of(self, rows: list[int]) -> BinaryCode:
        return kronecker_code(self.name, self.mother_length.bit_length() - 1, rows)

    def reading(self, code: BinaryCode) -> dict[str, str]:
        if not (count := self.mother_length - self.n):
            return super().reading(code)
        end, how = ("last", "shortened") if self._shortens else ("first", "punctured")
        order = " in bit-reversed order" * bool(self.reliability)
        text = f"the {end} {count} of {self.mother_length} positions{order} are {how}"
        return super().reading(code) | {"length": text}

    def warnings(self, code: BinaryCode) -> tuple[str, ...]:
        doubt = (
            f"{code.name} with design_for: mother ignores its punctured positions, and can fail "
            "even without noise; remove the key to design it for them"
        )
        is_blind = self.design_for == "mother" and self.puncture and not self.set_key
        return (*super().warnings(code), *[doubt] * bool(is_blind))

    def facts(self, code: BinaryCode) -> dict[str, str]:
        return monomial_facts(code)
