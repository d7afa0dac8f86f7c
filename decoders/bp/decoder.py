"""Belief propagation on a code's Tanner graph."""

from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from ...codes.binary import GRAPH_CODES, BinaryCode
from ...codes.inputs.spec import InputError, Integer, Real
from ..decoder import Decisions, Decode, Decoder, Output
from ..received.bits import ErasedBits, HardBits, SoftBits
from .graph import graph_of
from .messages import Settings, allocate, propagate
from .outsized import shrink_outsized
from .peeling import peel
from .rules import LANES, MIN_SUM_LIMIT, SUM_PRODUCT_LIMIT

MAX_ITERATIONS = 1_000_000


class BeliefPropagation(Decoder):
    """Belief propagation for sparse-graph codes: sum-product or min-sum, flooding or layered."""

    rule: Literal["sum-product", "min-sum"] = "sum-product"
    """How a check combines its messages."""
    schedule: Literal["flooding", "layered"] = "flooding"
    """Whether checks are updated all at once or in turn."""
    iterations: Annotated[Integer, Field(ge=1, le=MAX_ITERATIONS)] = 50
    """The most iterations. It stops early at a codeword."""
    scale: Real = 1.0
    """For min-sum, the factor on a check's messages."""
    offset: Real = 0.0
    """For min-sum, what is taken off their magnitude."""

    example = {"iterations": 50}
    goes_with = {"code": "ldpc"}
    codes = GRAPH_CODES
    needs_generator = False
    least_batch = 2 * LANES

    @model_validator(mode="after")
    def _check(self) -> Self:
        if not 0 < self.scale <= 1:
            raise InputError(
                f"scale = {self.scale:g} multiplies each message; use a value in (0, 1], "
                "such as 0.75",
                "scale",
            )
        if not 0 <= self.offset <= 100:
            raise InputError(
                f"offset = {self.offset:g} is subtracted from each message's magnitude; "
                "use an LLR in [0, 100], such as 0.5",
                "offset",
            )
        if self.rule != "min-sum" and (self.scale != 1 or self.offset):
            key = "offset" if self.offset else "scale"
            raise InputError(f"{key} corrects min-sum; add rule: min-sum, or remove {key}", key)
        return self

    def prepare(self, code: BinaryCode, output: Output) -> Decode:
        assert code.edges is not None
        graph, layered = graph_of(code.edges), self.schedule == "layered"
        if output is ErasedBits:
            # Peeling fills no bit wrongly, so a finished word needs no CRC check.
            return lambda received: Decisions(
                *peel(received.bits, received.erased, graph, self.iterations, layered)
            )
        scale, offset = np.float32(self.scale), np.float32(self.offset)
        settings = Settings(self.rule == "min-sum", layered, self.iterations, scale, offset)
        state = allocate(graph, code.n, layered)
        limit = MIN_SUM_LIMIT if settings.min_sum else SUM_PRODUCT_LIMIT
        fails_crc = code.outsiders() if code.crc else None  # The graph does not hold the CRC.

        def decode(received: SoftBits | HardBits) -> Decisions:
            llr = received.llr
            words, gave_up = propagate(llr, graph, settings, state)
            frames, shrunk = shrink_outsized(llr, gave_up, limit)
            if len(frames):
                second, failed = propagate(shrunk, graph, settings, state)
                words[frames[~failed]], gave_up[frames] = second[~failed], failed
            return Decisions(words, gave_up | fails_crc(words) if fails_crc else gave_up)

        return decode
