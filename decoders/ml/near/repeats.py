"""A bit that is sent several times is searched as one, with the sum of its LLRs.

The likeliest word is the same, and the most reliable positions hold fewer errors.
"""

from collections.abc import Callable

import numpy as np

from ....codes.algebra.bit_slices import take_bits
from ....codes.binary import BinaryCode
from ....codes.rate_matching import rate_matched
from ...decoder import Decisions, Decode
from ...received.bits import HardBits, SoftBits
from .mother import View


def adding_repeats(code: BinaryCode, prepare: Callable[[BinaryCode], Decode]) -> Decode:
    """`prepare` is given the code with each position once."""
    if code.mother is None or not len(code.mother.copies()[1]):
        return prepare(code)
    mother, sent, _, shortened = code.mother
    view, (once, places) = View(code), np.unique(sent, return_inverse=True)
    decode_once = prepare(rate_matched(code.name, mother, once, shortened, code.k))

    def decode(received: HardBits | SoftBits) -> Decisions:
        llr = view.llrs(received.llr).take(once, axis=1)
        return Decisions(take_bits(decode_once(SoftBits(llr)).words, places))

    return decode
