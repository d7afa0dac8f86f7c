"""A point: one code, channel, channel value and decoder, under one seed."""

from dataclasses import dataclass
from functools import cached_property

from ..codes.code import Code
from ..codes.inputs.hashing import hash_of
from ..decoders.decoder import Decoder
from .channels.channel import Channel
from .stream.philox import stream_key


@dataclass(frozen=True, eq=False)
class Point:
    seed: int
    code: Code
    channel: Channel
    """With a single value: see `Channel.at`."""
    decoder: Decoder

    @property
    def value(self) -> float:
        (value,) = self.channel.values
        return value

    @cached_property
    def key(self) -> int:
        """Names the point's frames. Decoders share them."""
        return stream_key(self.seed, self.code.digest, self.channel.settings())

    @cached_property
    def corrections(self) -> tuple[str, ...]:
        return self.decoder.corrections(self.code, self.channel.output(self.code))

    @property
    def revision(self) -> int:
        return 1 + len(self.corrections)

    @cached_property
    def identity(self) -> str:
        """A hash of all that decides the outcome of each frame. Stored work is filed under it."""
        return hash_of([self.key, self.decoder.settings(), self.revision]).hex()[:32]
