"""The q-ary erasure channel."""

from functools import partial

from ...codes.binary import BinaryCode
from ...codes.inputs.spec import InputError
from ...codes.kernels.arrays import Array
from ...codes.qary import QaryCode
from ...decoders.received.symbols import ErasedSymbols
from ..stream.philox import Frames
from ..stream.symbol_noise import independent_errata
from .channel import Channel, Link, Transmit
from .values import Values


class QaryErasure(Channel):
    """Erases each symbol with probability `erasure`."""

    erasure: Values
    """The chance that a symbol is erased. Swept: a value, a list, or {start, stop, step}."""

    example = {"erasure": [0.4, 0.5, 0.6]}
    goes_with = {"code": "rs", "decoder": "algebraic"}
    title = "q-ary erasure channel"
    axes = {"erasure": "Symbol erasure probability"}
    limits = (0, 1)
    erases = True

    def for_bits(self, code: BinaryCode) -> Link:
        raise InputError(f"qec carries codes over GF(q); for {code.name} use bec")

    def for_symbols(self, code: QaryCode) -> Link:
        return Link(ErasedSymbols, partial(self._prepare, code), lambda _: self._prepare(code, 0.0))

    def _prepare(self, code: QaryCode, value: float) -> Transmit:
        def transmit(sent: Array, frames: Frames) -> ErasedSymbols:
            symbols, erased = independent_errata(sent, frames, code.field.q, 0, value)
            return ErasedSymbols(symbols, erased=erased, only_erasures=True)

        return transmit
