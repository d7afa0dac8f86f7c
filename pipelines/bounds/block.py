"""What the bounds on all binary codes of one length and dimension share."""

from collections.abc import Callable
from typing import Annotated, Any, ClassVar, Self

from pydantic import Field, model_validator

from ...codes.code import Block, Result
from ...codes.inputs.spec import InputError, Integer
from ...workers.channels.channel import Channel
from .bound import Bound, Subject

MAX_LENGTH = 1_000_000

ByChannel = dict[type[Channel], Callable[[Any, float, Block], Result]]
"""A formula for each channel, from the channel, its value and the block."""


class BlockBound(Bound):
    """For 2^k codewords of n bits. Eb/N0 refers to the rate k / n."""

    n: Annotated[Integer, Field(ge=2, le=MAX_LENGTH)]
    """The length in bits."""
    k: Annotated[Integer, Field(ge=1)]
    """The payload bits."""

    title: ClassVar[str]

    @model_validator(mode="after")
    def _check_block(self) -> Self:
        if self.k > self.n:
            raise InputError(f"k = {self.k} exceeds n = {self.n}; lower k or raise n", "k")
        return self

    @property
    def name(self) -> str:
        # On an axis of Es/N0 or sigma, it is another curve than that of BPSK.
        qpsk = " for QPSK" * (self.channel.bits_per_symbol == 2)
        return f"{self.title}{qpsk} ({self.n},{self.k})"

    @property
    def block(self) -> Block:
        return Block(self.n, self.k)

    def subject(self) -> Subject:
        return Subject(n=self.n, k=self.k)

    def evaluate(self, formulas: ByChannel[Result], value: float) -> Result:
        return formulas[type(self.channel)](self.channel, value, self.block)
