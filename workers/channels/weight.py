"""The channel that makes a fixed number of errors in every frame."""

from functools import partial
from typing import Annotated

from pydantic import Field

from ...codes.binary import BinaryCode
from ...codes.code import Block
from ...codes.inputs.spec import InputError, Integer
from ...codes.kernels.arrays import Array, Packed
from ...codes.qary import QaryCode
from ...decoders.received.bits import HardBits
from ...decoders.received.symbols import ErasedSymbols, Symbols
from ..stream.noise import fixed_weight_words
from ..stream.philox import Frames
from ..stream.symbol_noise import counted_errata
from .bsc import flip_likelihoods, hard_bits, unflipped_bits
from .channel import Channel, Link, Transmit
from .qsc import unchanged_symbols
from .values import Values


class FixedWeight(Channel):
    """Changes exactly `errors` symbols, at random positions; over GF(q), erases `erasures`."""

    errors: Values
    """The symbols changed in each frame. Swept: a value, a list, or {start, stop, step}."""
    erasures: Annotated[Integer, Field(ge=0)] = 0
    """Over GF(q), how many more are erased."""

    example = {"errors": [6, 7, 8]}
    title = "Fixed-weight errors"
    axes = {"errors": "Symbol errors per frame"}
    limits = (0, 1 << 24)

    def check_value(self, value: float, key: str) -> None:
        super().check_value(value, key)
        if not float(value).is_integer():
            raise InputError(f"{value:g} is not a whole number of errors", key)

    def _check_fits(self, errors: float, n: int) -> None:
        if errors + self.erasures > n:
            both = f" and {self.erasures} erasures" if self.erasures else ""
            raise InputError(
                f"{errors:g} errors{both} do not fit in n = {n} symbols; use at most {n}"
            )

    def for_bits(self, code: BinaryCode) -> Link:
        if self.erasures:
            raise InputError(f"erasures is for codes over GF(q); for {code.name} use bec")
        self._check_fits(max(self.errors), code.n)
        return Link(
            HardBits,
            lambda value: self._prepare_bits(code.n, int(value)),
            partial(unflipped_bits, code.n),
        )

    def for_symbols(self, code: QaryCode) -> Link:
        self._check_fits(max(self.errors), code.n)
        output = ErasedSymbols if self.erasures else Symbols
        return Link(
            output,
            lambda value: self._prepare_symbols(code.q, int(value)),
            lambda _: unchanged_symbols(output),
        )

    def likelihoods(self, value: float, block: Block) -> Array:
        self.check_value(value, "design_at")
        self._check_fits(value, block.uses)
        return flip_likelihoods(value / block.uses)

    def _prepare_symbols(self, q: int, errors: int) -> Transmit:
        def transmit(sent: Array, frames: Frames) -> Symbols:
            symbols, erased = counted_errata(sent, frames, q, errors, self.erasures)
            if self.erasures:
                return ErasedSymbols(symbols, False, erased=erased, only_erasures=errors == 0)
            return Symbols(symbols, nearer_is_likelier=False)

        return transmit

    def _prepare_bits(self, n: int, errors: int) -> Transmit:
        def transmit(sent: Packed, frames: Frames) -> HardBits:
            bits = sent ^ fixed_weight_words(frames, n, errors)
            return hard_bits(n, bits, errors / n, memoryless=False)

        return transmit
