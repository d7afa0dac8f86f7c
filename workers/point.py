"""A point: one code, channel, channel value and decoder, under one seed."""

from dataclasses import dataclass
from functools import cached_property

from ..codes.code import Code
from ..codes.inputs.hashing import hash_of
from ..decoders.decoder import Decoder
from .channels.channel import Channel
from .distinctions import distinctions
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
    def distinctions(self) -> dict[str, object]:
        """What the identity holds of the code besides its digest."""
        return distinctions(self.code, self.decoder, self.revision)

    @property
    def was_shared_in_format_1(self) -> bool:
        """Whether the work that format 1 stored for it can be that of another code."""
        return bool(distinctions(self.code, self.decoder, revision=1))

    @cached_property
    def identity(self) -> str:
        """A hash of all that decides the outcome of each frame. Stored work is filed under it."""
        meaning = [self.key, self.decoder.settings(), self.revision]
        return hash_of([*meaning, self.distinctions] if self.distinctions else meaning).hex()[:32]
