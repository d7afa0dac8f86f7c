"""What every channel offers the rest of wersim."""

from abc import abstractmethod
from collections.abc import Callable
from typing import Any, ClassVar, NamedTuple, Self

from pydantic import model_validator

from ...codes.binary import BinaryCode
from ...codes.code import Block, Code
from ...codes.inputs.spec import InputError, Spec
from ...codes.kernels.arrays import Array
from ...codes.phases import PhaseCode
from ...codes.qary import QaryCode
from ...decoders.decoder import Output
from ...decoders.received.bits import Received
from ..stream.philox import Frames

Transmit = Callable[[Array, Frames], Received]
"""Takes a batch of codewords, possibly none, and the frames they belong to."""


class Link(NamedTuple):
    """How a channel carries one code."""

    output: Output
    prepare: Callable[[float], Transmit]
    """Takes the channel value."""
    prepare_noiseless: Callable[[float], Transmit]
    """The same kind of output, with nothing changed, erased or inserted, whatever the channel's
    keys say. Takes the magnitude of the LLRs, for an output that has a choice of them."""


class Channel(Spec):
    """A channel's keys in the config. The first line of its docstring shows in `wersim list`."""

    type: str

    title: ClassVar[str]
    axes: ClassVar[dict[str, str]]
    """The keys that can be swept, each with its axis label in matplotlib's notation."""
    limits: ClassVar[tuple[float, float]]
    noise_grows: ClassVar[bool] = True
    """Whether a larger value is a worse channel."""
    aff3ct_name: ClassVar[str | None] = None
    """What AFF3CT's tables call it, if AFF3CT has it."""

    @property
    def swept(self) -> str:
        return next(key for key in self.axes if getattr(self, key) is not None)

    @property
    def values(self) -> tuple[float, ...]:
        return getattr(self, self.swept)

    @property
    def fixed_settings(self) -> dict[str, Any]:
        """The keys that were set, other than the type and the swept one."""
        return {k: v for k, v in self.settings().items() if k != "type" and k not in self.axes}

    @model_validator(mode="after")
    def _check_values(self) -> Self:
        if sum(getattr(self, key) is not None for key in self.axes) != 1:
            raise InputError(f"give either {' or '.join(self.axes)}")
        for value in self.values:
            self.check_value(value, self.swept)
        return self

    def check_value(self, value: float, key: str) -> None:
        low, high = self.limits
        if not low <= value <= high:
            raise InputError(f"{value:g} is out of range; use a value in [{low:g}, {high:g}]", key)

    def at(self, value: float) -> Self:
        """The channel of one point."""
        return self.model_copy(update={self.swept: (value,)})

    def output(self, code: Code) -> Output:
        """What a decoder receives. Raises `InputError` if the channel cannot carry the code."""
        return code.by_alphabet(self).output

    def prepare(self, code: Code, value: float) -> Transmit:
        return code.by_alphabet(self).prepare(value)

    def prepare_noiseless(self, code: Code, reliability: float) -> Transmit:
        return code.by_alphabet(self).prepare_noiseless(reliability)

    @abstractmethod
    def for_bits(self, code: BinaryCode) -> Link: ...

    @abstractmethod
    def for_symbols(self, code: QaryCode) -> Link: ...

    def for_phases(self, code: PhaseCode) -> Link:
        """A channel that is not analog carries phases as symbols."""
        return self.for_symbols(code)

    def likelihoods(self, value: float, block: Block) -> Array:
        """See `DesignChannel.likelihoods`."""
        raise InputError(f"a code cannot be designed for the {self.type} channel")

    def columns(self, code: Code, value: float) -> dict[str, float]:
        """The channel's own result columns."""
        return {}
