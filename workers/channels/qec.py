"""The q-ary erasure channel."""

from ...codes.code import Code
from ...codes.inputs.spec import InputError
from ...codes.kernels.arrays import Array
from ...codes.qary import QaryCode
from ...decoders.decoder import Output
from ...decoders.received.symbols import ErasedSymbols
from ..stream.philox import Frames
from ..stream.symbol_noise import independent_errata
from .channel import Channel, Transmit
from .values import Values


class QaryErasure(Channel):
    """Erases each symbol with probability `erasure`."""

    erasure: Values

    title = "q-ary erasure channel"
    axes = {"erasure": "Symbol erasure probability"}
    limits = (0, 1)

    def output(self, code: Code) -> Output:
        if not isinstance(code, QaryCode):
            raise InputError(f"qec carries codes over GF(q); for {code.name} use bec")
        return ErasedSymbols

    def prepare(self, code: QaryCode, value: float) -> Transmit:
        def transmit(sent: Array, frames: Frames) -> ErasedSymbols:
            symbols, erased = independent_errata(sent, frames, code.field.q, 0, value)
            return ErasedSymbols(symbols, erased=erased, only_erasures=True)

        return transmit
