"""What every code and every code family offers the rest of wersim."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from .inputs.spec import Spec
from .kernels.arrays import Array, Packed


class Code(ABC):
    """A built code: plain arrays that travel to the workers. It holds no compiled state."""

    name: str
    n: int
    k: int
    """Payload symbols, without any CRC."""
    distance: int
    """A proven lower bound on the minimum distance. Decoders rely on it."""
    distance_is_exact: bool

    @property
    @abstractmethod
    def digest(self) -> str:
        """A hash of the code's matrices. It keys the random stream, so it may never change."""

    @property
    @abstractmethod
    def payload_bits(self) -> float:
        """Bits per frame, for Eb/N0 and the bit error rate."""

    @property
    @abstractmethod
    def message_words(self) -> int:
        """How many random 64-bit words make one message."""

    @abstractmethod
    def encoder(self) -> Callable[[Packed], Array]:
        """A function from random words, shape (frames, message_words), to codewords."""

    @abstractmethod
    def compare(self, sent: Array, decoded: Array) -> tuple[Array, Array]:
        """Per frame: whether the words differ, and in how many payload bits."""


@dataclass(frozen=True)
class DesignChannel:
    """The point's channel, for a family whose construction depends on it."""

    value: float
    likelihoods: Callable[[float, int, int], Array]
    """Maps a channel value, n and k to the channel as rows (P(y | 0), P(y | 1)), one for each
    output y with P(y | 0) >= P(y | 1); the mirrored outputs are implied: all entries sum to 1."""


class Family(Spec):
    """A family's keys in the config. The first line of its docstring shows in `wersim list`."""

    family: str

    @property
    def depends_on_channel(self) -> bool:
        """Whether each point gets a code of its own."""
        return False

    def facts(self, code: Any) -> dict[str, str]:
        """What `wersim check` prints about a built code besides its n, k and distance."""
        return {}

    @abstractmethod
    def build(self, channel: DesignChannel | None = None) -> Code:
        """Construct the code, or raise `InputError`."""
