"""What every code and every code family offers the rest of wersim."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Generic, NamedTuple, Protocol, TypeVar

from pydantic import SerializeAsAny

from . import FAMILIES
from .inputs.spec import InputError, Spec
from .kernels.arrays import Array, Packed

if TYPE_CHECKING:
    from .binary import BinaryCode
    from .phases import PhaseCode
    from .puncturing import Mother
    from .qary import QaryCode

Result = TypeVar("Result", covariant=True)
SomeCode = TypeVar("SomeCode", bound="Code", covariant=True)


class Block(NamedTuple):
    """What one frame carries, and in how many uses of the channel."""

    uses: int
    payload_bits: float

    @property
    def rate(self) -> float:
        """Payload bits per use. Every conversion between Eb/N0 and Es/N0 takes it from here."""
        return self.payload_bits / self.uses


class Alphabets(Protocol[Result]):
    """What a channel or a decoder does for each kind of word. See `Code.by_alphabet`."""

    def for_bits(self, code: "BinaryCode") -> Result: ...
    def for_symbols(self, code: "QaryCode") -> Result: ...
    def for_phases(self, code: "PhaseCode") -> Result: ...


class Code(ABC):
    """A built code: plain arrays that travel to the workers. It holds no compiled state."""

    name: str
    n: int
    k: int
    """Payload symbols, without any CRC."""
    distance: int
    """A proven lower bound on the minimum distance. Decoders rely on it."""
    distance_is_exact: bool
    information: Array | None
    """The positions that carry the message. Every finished code has them."""
    mother: "Mother | None" = None
    """For a punctured, shortened or rate-matched code: the one that has the structure."""

    @property
    @abstractmethod
    def q(self) -> int:
        """The size of the alphabet."""

    @property
    @abstractmethod
    def block(self) -> Block: ...

    @abstractmethod
    def by_alphabet(self, cases: Alphabets[Result]) -> Result:
        """Call the one of `cases` that handles this code's words."""

    @property
    @abstractmethod
    def digest(self) -> str:
        """A hash of the code's matrices. It keys the random stream, so it may never change."""

    @property
    def traits(self) -> dict[str, object]:
        """As plain values, all that a decoder may read and `digest` does not hold.

        They are part of a point's identity, so one added later is left out where it is unset.
        """
        assert self.information is not None
        mother = {"mother": self.mother.code.traits} if self.mother else {}
        return {"distance": self.distance, "information": self.information.tolist(), **mother}

    def digest_settles(self, trait: str) -> bool:
        """Whether the codes of format 1 that have this digest and this trait agree on it."""
        return False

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
    def message_encoder(self) -> Callable[[Array], Array]:
        """A function from symbols, shape (frames, k), to symbols, shape (frames, n)."""

    @abstractmethod
    def compare(self, sent: Array, decoded: Array) -> tuple[Array, Array]:
        """Per frame: whether the words differ, and in how many payload bits."""

    def require_generator(self) -> None:  # noqa: B027
        """Raise `InputError` if the code is too long for a dense generator matrix."""


@dataclass(frozen=True)
class Kind(Generic[SomeCode]):
    """A set of codes, such as those that a decoder accepts."""

    description: str
    classes: tuple[type[SomeCode], ...]
    condition: Callable[[Any], bool] = lambda code: True
    remedy: str = ""
    """For a code of another kind."""

    def includes(self, code: Code) -> bool:
        return isinstance(code, self.classes) and self.condition(code)

    def require(self, code: Code, subject: str, remedy: str = "") -> SomeCode:
        """`subject` starts the error's sentence, as "bp decodes" does. `remedy` is a fallback."""
        if isinstance(code, self.classes) and self.condition(code):
            return code
        problem = f"{subject} {self.description}, and {code.name} is not built as one"
        raise InputError("; ".join(filter(None, (problem, self.remedy or remedy))))


ANY_CODE = Kind("codes", (Code,))


def mother_of(code: Code) -> Code:
    """The code that has the family's structure: for most codes, the code itself."""
    return code.mother.code if code.mother else code


@dataclass(frozen=True)
class DesignChannel:
    """The point's channel, for a family whose construction depends on it."""

    value: float
    likelihoods: Callable[[float, Block], Array]
    """Maps a channel value and a block to the channel as rows (P(y | 0), P(y | 1)), one for each
    output y with P(y | 0) >= P(y | 1); the mirrored outputs are implied: all entries sum to 1.
    With a third axis in front, it holds a channel for each bit of a symbol."""
    bits_per_symbol: int = 1
    has_memory: bool = False
    """Whether symbols fare alike, which `likelihoods` does not show."""


class Family(Spec):
    """A family's keys in the config. The first line of its docstring shows in `wersim list`."""

    family: str

    follows_modulation: ClassVar[bool] = False
    """Whether `build` reads the channel's bits per symbol, and nothing else of it."""

    @classmethod
    def remedy_for(cls, key: object) -> str:
        if str(key).lower() not in ("rate", "code_rate", "coderate"):
            return super().remedy_for(key)
        if {"n", "k"} <= cls.model_fields.keys():
            return "give k and n, whose ratio is the rate"
        return f"the rate follows from the other keys; choose from {', '.join(cls.model_fields)}"

    @property
    def depends_on_channel(self) -> bool:
        """Whether each point gets a code of its own."""
        return False

    def reading(self, code: Any) -> dict[str, str]:
        """How its keys and files were understood. `check` and `run` print this."""
        return {}

    def facts(self, code: Any) -> dict[str, str]:
        """What `wersim check` prints of a built code, or of its mother, besides its size."""
        return {}

    def warnings(self, code: Any) -> tuple[str, ...]:
        """Reasons to doubt that a built code, or its mother, is the one that was meant."""
        return ()

    @abstractmethod
    def build(self, channel: DesignChannel | None = None) -> Code:
        """Construct the code, or raise `InputError`."""


AnyFamily = Annotated[SerializeAsAny[Family], FAMILIES.validator]
