"""Which code a decoder is given: the one that was sent, or its mother.

A punctured, shortened or rate-matched code has lost the structure that some decoders rest on. They
are given the mother code: nothing is known of punctured bits, shortened bits are known to be 0, and
the LLRs of a repeated bit add up. If the mother has an outer code, that is decoded next.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..codes.algebra.bit_slices import take_bits
from ..codes.algebra.gf2 import pack
from ..codes.binary import BINARY, BinaryCode
from ..codes.code import Code
from ..codes.concatenated import CONCATENATED
from ..codes.inputs.spec import InputError
from ..codes.kernels.arrays import Packed
from ..codes.puncturing import Mother
from .decoder import Decisions, Decode, Decoder, Output
from .outer import with_outer_code
from .received.bits import ErasedBits, HardBits, SoftBits
from .spreading import Spreader


def _mother_needed(decoder: Decoder, code: Code) -> Mother | None:
    return None if decoder.codes.includes(code) else code.mother


def code_given_to(decoder: Decoder, code: Code) -> Code:
    mother = _mother_needed(decoder, code)
    return mother.code if mother else code


def _mother_output(decoder: Decoder, output: Output) -> Output:
    """Hard decisions cannot mark a bit as unknown or as certain, so they become LLRs."""
    if output is ErasedBits:
        return output
    return HardBits if decoder.bounded_distance else SoftBits


def check_pairing(decoder: Decoder, code: Code, output: Output) -> None:
    """Raise `InputError`, with the remedy, unless the decoder can decode the code or its mother."""
    if mother := _mother_needed(decoder, code):
        code = mother.code
        decoder.check(code, output)
        output = _mother_output(decoder, output)
        if decoder.bounded_distance and len(mother.punctured) >= code.distance:
            raise InputError(
                f"{decoder.type} fills at most {code.distance - 1} punctured bits of {code.name}, "
                f"not {len(mother.punctured)}; puncture fewer, or use osd"
            )
    decoder.check(code, output)


def prepare_pairing(decoder: Decoder, code: Code, output: Output) -> Decode:
    """Like `decoder.prepare`. It takes and returns frames of the code that was sent."""
    mother = _mother_needed(decoder, code)
    if mother is None:
        return decoder.prepare(code, output)
    decode = decoder.prepare(mother.code, _mother_output(decoder, output))
    if CONCATENATED.includes(mother.code):
        decode = with_outer_code(decode, CONCATENATED.require(mother.code, "this is for"))
    layout = _Layout(BINARY.require(code, "a mother belongs to"), mother)
    if output is ErasedBits:
        return lambda received: layout.restrict(decode(layout.erasures(received)))
    if decoder.bounded_distance:
        return _with_both_fillings(decode, layout)
    weight = np.float32(decoder.known_bit_weight)
    return lambda received: layout.restrict(decode(layout.llrs(received, weight)))


class _Layout:
    """Moves frames between the positions that were sent and those of the mother."""

    def __init__(self, code: BinaryCode, mother: Mother) -> None:
        self._code, self.mother, self.n = code, mother, mother.code.n
        self._source, self._repeats = mother.copies()
        self._spread_llrs = Spreader(mother)
        self.punctured, self._shortened = (
            pack(np.isin(np.arange(self.n), each)) for each in (mother.punctured, mother.shortened)
        )

    def spread(self, bits: Packed) -> Packed:
        return take_bits(bits, self._source)

    def erasures(self, received: ErasedBits) -> ErasedBits:
        if len(self._repeats):
            llr = self.llrs(received, np.float32(1)).llr
            return ErasedBits(self.n, pack(llr < 0), pack(llr == 0), seeds=received.seeds)
        erased = self.spread(received.erased) | self.punctured
        return ErasedBits(self.n, self.spread(received.bits), erased, seeds=received.seeds)

    def llrs(self, received: ErasedBits | HardBits | SoftBits, weight: np.float32) -> SoftBits:
        return SoftBits(self._spread_llrs(received.llr, weight), seeds=received.seeds)

    def restrict(self, decisions: Decisions) -> Decisions:
        """A word with a shortened bit set is no codeword, and must not pass for an ML error."""
        gave_up = np.asarray((decisions.words & self._shortened).any(axis=1))
        if decisions.gave_up is not None:
            gave_up |= decisions.gave_up
        payloads = decisions.payloads
        return replace(
            decisions,
            words=take_bits(decisions.words, self.mother.sent),
            gave_up=gave_up,
            lists=None,
            list_sizes=None,
            payloads=self._code.payloads_in_mother(decisions.words)
            if payloads is None
            else payloads,
        )


def _with_both_fillings(
    decode: Decode, layout: _Layout
) -> Callable[[HardBits | SoftBits], Decisions]:
    """Corrects e errors beside p punctured bits if 2e + p < d, and gives up otherwise.

    Of all zeros and all ones in the punctured positions, one has at most p / 2 bits wrong.
    """
    punctured = len(layout.mother.punctured)
    radius = (layout.mother.code.distance - 1 - punctured) // 2
    fillings = [np.uint64(0), layout.punctured] if punctured else [np.uint64(0)]

    def decode_both(received: HardBits | SoftBits) -> Decisions:
        bits = received.bits
        words, gave_up, spread = bits.copy(), np.ones(len(bits), np.bool_), layout.spread(bits)
        for filling in fillings:
            left = np.flatnonzero(gave_up)
            trial = layout.restrict(decode(HardBits(layout.n, spread[left] | filling, 1.0)))
            near = np.bitwise_count(trial.words ^ bits[left]).sum(axis=1) <= radius
            found = near & ~np.asarray(trial.gave_up)
            words[left[found]], gave_up[left[found]] = trial.words[found], False
        return Decisions(words, gave_up)

    return decode_both
