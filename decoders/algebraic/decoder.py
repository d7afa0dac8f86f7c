"""Algebraic decoding: each class of code has a decoder of its own."""

from collections.abc import Callable
from typing import Any, NamedTuple

from ...codes.code import Code
from ...codes.families.bch import BchCode
from ...codes.families.character_polynomial import CharacterCode
from ...codes.families.lifted.family import LiftedCode
from ...codes.families.reed_solomon import ReedSolomonCode
from ...codes.inputs.spec import InputError
from ..decoder import Decode, Decoder, Output
from ..received.bits import HardBits, SoftBits
from ..received.samples import RotatedSamples, Samples
from ..received.symbols import ErasedSymbols, Symbols
from .bch import prepare_bch
from .cp_phases import prepare_character
from .lifted import prepare_lifted
from .reed_solomon import prepare_reed_solomon


class _Method(NamedTuple):
    prepare: Callable[[Any, Output], Decode]
    outputs: tuple[Output, ...]
    remedy: str
    """For any other output."""
    check: Callable[[Any], None] = lambda code: None


_METHODS: dict[type[Code], _Method] = {
    BchCode: _Method(prepare_bch, (HardBits, SoftBits), "for erasures use {type: ml}"),
    ReedSolomonCode: _Method(prepare_reed_solomon, (Symbols, ErasedSymbols), "use qsc"),
    CharacterCode: _Method(
        prepare_character,
        (Symbols, ErasedSymbols, Samples, RotatedSamples),
        "use {type: exhaustive}",
        lambda code: code.require_prime("algebraic"),
    ),
    LiftedCode: _Method(prepare_lifted, (Symbols,), "use a channel without erasures"),
}


class Algebraic(Decoder):
    """Decoding to half the distance, for bch, rs, cp and lifted codes."""

    bounded_distance = True

    def check(self, code: Code, output: Output) -> None:
        method = _METHODS.get(type(code))
        if method is None:
            raise InputError(
                f"algebraic decodes bch, rs, cp and lifted codes; for {code.name} use ml or osd"
            )
        method.check(code)
        if output not in method.outputs:
            raise InputError(
                f"algebraic cannot decode {code.name} on this channel; {method.remedy}"
            )

    def prepare(self, code: Code, output: Output) -> Decode:
        return _METHODS[type(code)].prepare(code, output)
