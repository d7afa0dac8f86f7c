"""What every channel offers the rest of wersim."""

from abc import abstractmethod
from collections.abc import Callable
from typing import Any, ClassVar, NamedTuple, Self

from pydantic import model_validator

from ...codes.binary import BinaryCode
from ...codes.code import Block, Code, DesignChannel
from ...codes.inputs.spec import InputError, Spec
from ...codes.kernels.arrays import Array
from ...codes.phases import PhaseCode
from ...codes.qary import QaryCode
from ...decoders.decoder import Output
from ...decoders.received.bits import Received
from ..stream.philox import Frames
from .axis import FINEST, SMALLEST_RATIO, Axis
from .values import Find, Until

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
    whole_axes: ClassVar[tuple[str, ...]] = ("errors",)
    """The swept keys that count something."""
    erases: ClassVar[bool] = False
    """Whether it only erases. A frame that has to be guessed is then always a word error."""
    aff3ct_name: ClassVar[str | None] = None
    """What AFF3CT's tables call it, if AFF3CT has it."""

    @classmethod
    def noise_grows_with(cls, key: str) -> bool:
        """Whether a larger value of this swept key is a worse channel."""
        return cls.noise_grows

    @classmethod
    def limits_of(cls, key: str) -> tuple[float, float]:
        return cls.limits

    @classmethod
    def axis_of(cls, key: str) -> Axis:
        low, high = cls.limits_of(key)
        scale = "whole" if key in cls.whole_axes else "decibels" if low < 0 else "ratio"
        return Axis(scale, low, high, cls.noise_grows_with(key))

    @property
    def axis(self) -> Axis:
        return self.axis_of(self.swept)

    @property
    def swept(self) -> str:
        return next(key for key in self.axes if getattr(self, key) is not None)

    @property
    def open_range(self) -> Until | Find | None:
        given = getattr(self, self.swept)
        return given if isinstance(given, Until | Find) else None

    @property
    def values(self) -> tuple[float, ...]:
        """Of an open range, only the first."""
        if wanted := self.open_range:
            return (self.axis.default_start if wanted.start is None else wanted.start + 0.0,)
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
        if self.open_range and (problem := self._open_range_problem(self.open_range)):
            raise InputError(problem, self.swept)
        return self

    def _open_range_problem(self, wanted: Until | Find) -> str | None:
        axis, (start,) = self.axis, self.values
        if axis.scale == "ratio" and start < SMALLEST_RATIO:
            return f"start {start:g} has next to no noise; use at least {SMALLEST_RATIO:g}"
        if isinstance(wanted, Find):
            least = {"whole": 1, "decibels": 1e-6, "ratio": 100 * FINEST}[axis.scale]
            if wanted.within and wanted.within < least:
                return f"within {wanted.within:g} is finer than this axis; use at least {least:g}"
        elif abs(wanted.step) < 100 * FINEST or (wanted.step < 0 and not axis.noise_grows):
            return f"step {wanted.step:g} does not lead to less noise; use a larger one"
        elif axis.scale == "whole" and not wanted.step.is_integer():
            return f"step {wanted.step:g} is not a whole number"
        return None

    def check_value(self, value: float, key: str) -> None:
        low, high = self.limits_of(key if key in self.axes else self.swept)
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

    @property
    def bits_per_symbol(self) -> int:
        """How many bits of a binary code share one use of the channel."""
        return 1

    @property
    def modulation_name(self) -> str | None:
        """As in a config, where several bits share a symbol."""
        return None

    @property
    def llrs_are_independent(self) -> bool:
        """Whether no two bits share a noise sample, so that LLRs add up to a word's likelihood."""
        return True

    @property
    def is_plain_bpsk(self) -> bool:
        """Whether each bit is sent as +1 or -1, and meets Gaussian noise and nothing else."""
        return False

    def llr_sigma(self, code: Code, value: float) -> float | None:
        """The sigma for which each LLR is 2 (+-1 + noise of that deviation) / sigma^2, if any."""
        return None

    def for_design(self, value: float) -> DesignChannel:
        return DesignChannel(value, self.likelihoods, self.bits_per_symbol)

    def likelihoods(self, value: float, block: Block) -> Array:
        """See `DesignChannel.likelihoods`."""
        raise InputError(f"a code cannot be designed for the {self.type} channel")

    def columns(self, code: Code, value: float) -> dict[str, float]:
        """The channel's own result columns."""
        return {}
