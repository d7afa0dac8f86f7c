"""What the bounds on all binary codes of one length and dimension share."""

import math
from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from ...codes.inputs.spec import InputError, Integer
from ...workers.channels import CHANNELS
from ...workers.channels.channel import Channel
from .bound import Bound

MAX_LENGTH = 1_000_000


class BlockBound(Bound):
    """For 2^k codewords of n bits. Eb/N0 refers to the rate k / n."""

    n: Annotated[Integer, Field(ge=2, le=MAX_LENGTH)]
    k: Annotated[Integer, Field(ge=1)]

    title: ClassVar[str]
    channels: ClassVar[tuple[type[Channel], ...]]

    @model_validator(mode="after")
    def _check_block(self) -> Self:
        if self.k > self.n:
            raise InputError(f"k = {self.k} exceeds n = {self.n}; lower k or raise n", "k")
        if not isinstance(self.channel, self.channels):
            valid = [name for name in CHANNELS.entries if CHANNELS[name] in self.channels]
            raise InputError(
                f"{self.type} does not apply to {self.channel.type}; use {' or '.join(valid)}",
                "channel",
            )
        return self

    @property
    def name(self) -> str:
        return f"{self.title} ({self.n},{self.k})"

    @property
    def rate(self) -> float:
        return self.k / self.n

    @property
    def log_rivals(self) -> float:
        """ln(2^k - 1), for the codewords that were not sent."""
        return self.k * math.log(2) + math.log1p(-(2.0**-self.k))
