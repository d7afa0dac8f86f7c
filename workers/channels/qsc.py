"""The q-ary symmetric channel."""

from functools import partial
from typing import Annotated

import numpy as np
from pydantic import Field

from ...codes.binary import BinaryCode
from ...codes.inputs.spec import InputError, Real
from ...codes.kernels.arrays import Array
from ...codes.qary import QaryCode
from ...decoders.received.symbols import ErasedSymbols, Symbols
from ..stream.philox import Frames
from ..stream.symbol_noise import independent_errata
from .channel import Channel, Link, Transmit
from .values import Values

Probability = Annotated[Real, Field(ge=0, le=1)]


def unchanged_symbols(output: type[Symbols]) -> Transmit:
    def transmit(sent: Array, frames: Frames) -> Symbols:
        erased = np.zeros(sent.shape, np.bool_) if output is ErasedSymbols else None
        return output(sent.copy(), erased=erased)

    return transmit


class QarySymmetric(Channel):
    """Changes each symbol with probability `p`; a fixed `erasure` probability adds erasures."""

    p: Values
    """The chance that a symbol is changed. Swept: a value, a list, or {start, stop, step}."""
    erasure: Probability = 0
    """The chance that it is erased before that."""

    example = {"p": [0.15, 0.2, 0.25]}
    goes_with = {"code": "rs", "decoder": "algebraic"}
    title = "q-ary symmetric channel"
    axes = {"p": "Symbol error probability"}
    limits = (0, 1)

    def for_bits(self, code: BinaryCode) -> Link:
        raise InputError(f"qsc carries codes over GF(q); for {code.name} use bsc")

    def for_symbols(self, code: QaryCode) -> Link:
        output = ErasedSymbols if self.erasure else Symbols
        return Link(output, partial(self._prepare, code), lambda _: unchanged_symbols(output))

    def _prepare(self, code: QaryCode, value: float) -> Transmit:
        q = code.field.q
        ordered = value * q < q - 1

        def transmit(sent: Array, frames: Frames) -> Symbols:
            symbols, erased = independent_errata(sent, frames, q, value, self.erasure)
            if self.erasure:
                return ErasedSymbols(symbols, ordered, erased=erased, only_erasures=value == 0)
            return Symbols(symbols, ordered)

        return transmit
