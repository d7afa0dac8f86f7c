"""Successive-cancellation list decoding.

Tal and Vardy, "List decoding of polar codes", with the min-sum path metric of Balatsoukas-Stimming,
Bastani Parizi and Burg, and the adaptive list of Li, Shen and Tse.
"""

from typing import Annotated

import numpy as np
from pydantic import Field

from ...codes.algebra.gf2 import words_for
from ...codes.binary import TREE_CODES, BinaryCode
from ...codes.inputs.spec import InputError, Integer
from ..decoder import Decisions, Decode, Decoder, Output
from ..received.bits import ErasedBits, Received
from .paths import allocate
from .precoder import precoder_of, with_columns
from .search import search
from .single import LANES, single_path
from .tree import KNOWN_BIT_WEIGHT, free_rows, llrs_of, tree_of

# The LLRs of all paths then take 512 MB, and twice that over the stages of an adaptive list.
MAX_PATH_POSITIONS = 1 << 26


class SuccessiveCancellationList(Decoder):
    """List decoding for the codes of `sc`; a CRC selects among the paths."""

    list_size: Annotated[Integer, Field(ge=1)] = 8
    """How many paths are kept."""
    adaptive: bool = False
    """With a CRC, try shorter lists first and stop once a path passes it."""

    example = {"list_size": 8}
    goes_with = {"code": "polar"}
    codes = TREE_CODES
    needs_generator = False
    known_bit_weight = KNOWN_BIT_WEIGHT

    @property
    def least_batch(self) -> int:  # pyright: ignore[reportIncompatibleVariableOverride]
        return LANES if self.adaptive else 1

    @property
    def work_unit(self) -> str:
        return "list size"

    @property
    def name(self) -> str:
        return f"{self.type}(list_size={self.list_size}{',adaptive' if self.adaptive else ''})"

    def _paths_for(self, code: BinaryCode) -> int:
        """No list holds more paths than the tree has."""
        return min(self.list_size, 1 << len(free_rows(code)))

    def check_settings(self, code: BinaryCode, output: Output) -> None:
        if self._paths_for(code) * code.n > MAX_PATH_POSITIONS:
            raise InputError(
                f"list_size = {self.list_size} takes too much memory at n = {code.n}; "
                f"use at most {MAX_PATH_POSITIONS // code.n}",
                "list_size",
            )
        if self.adaptive and not code.crc:
            raise InputError(
                f"an adaptive list grows until a path passes the CRC, and {code.name} has none; "
                "give the code one, such as crc: ccitt16, or remove adaptive",
                "adaptive",
            )

    def prepare(self, code: BinaryCode, output: Output) -> Decode:
        tree, erasures, largest = tree_of(code), output is ErasedBits, self._paths_for(code)
        precoder, sizes, first_try = precoder_of(code.precoding), [largest], None
        if self.adaptive:
            doublings = range(1, (largest - 1).bit_length() + 1)
            sizes = [min(1 << doubling, largest) for doubling in doublings]
            first_try = single_path(tree, precoder, erasures)
        stages = [allocate(code.n, size) for size in sizes]
        precoders = [with_columns(precoder, len(paths.metrics)) for paths in stages]

        def decode(received: Received) -> Decisions:
            llr = llrs_of(received)
            if first_try:
                codewords, pending = first_try(llr)
            else:
                codewords = np.empty((len(llr), words_for(code.n)), np.uint64)
                pending = np.ones(len(llr), np.bool_)
            last_size = np.ones(len(llr), np.int64)
            for paths, own_precoder in zip(stages, precoders, strict=True):
                last_size[pending] = paths.list_size
                search(llr, tree, own_precoder, erasures, paths, codewords, pending)
            return Decisions(codewords, pending, work=last_size)

        return decode
