"""What every bound offers the rest of wersim."""

import builtins
from abc import abstractmethod
from typing import Annotated, ClassVar, Literal, NamedTuple, Self

from pydantic import SerializeAsAny, model_validator

from ...codes.inputs.spec import InputError, Spec
from ...workers.channels import CHANNELS
from ...workers.channels.channel import Channel

AnyChannel = Annotated[SerializeAsAny[Channel], CHANNELS.validator]


class Subject(NamedTuple):
    """What a bound is about, as the results table has it: one code, or all codes of a size."""

    code: str | None = None
    n: int | None = None
    k: int | None = None


class Bound(Spec):
    """An entry of the config's `bounds`. The first line of its docstring shows in `wersim list`."""

    type: str
    channel: AnyChannel
    """The channel and its values, as in a curve."""
    label: str | None = None
    """Its name in the legend and the tables."""

    quantity: ClassVar[Literal["wer", "mean_list_size"]] = "wer"
    channels: ClassVar[tuple[builtins.type[Channel], ...]]
    """Those it holds for."""
    holds_for_qpsk: ClassVar[bool] = False
    """Whether it takes QPSK as the BPSK channel with the same LLRs. No bound holds for more."""

    @model_validator(mode="after")
    def _check_channel(self) -> Self:
        if type(self.channel) not in self.channels:
            valid = [name for name in CHANNELS.entries if CHANNELS[name] in self.channels]
            raise InputError(
                f"{self.type} does not apply to {self.channel.type}; use {' or '.join(valid)}",
                "channel",
            )
        if self.channel.bits_per_symbol > 1 + self.holds_for_qpsk:
            raise InputError(
                f"{self.type} does not apply to {self.channel.modulation_name}; use bpsk"
                + " or qpsk" * self.holds_for_qpsk,
                "channel",
                "modulation",
            )
        return self

    @property
    @abstractmethod
    def name(self) -> str:
        """The default label, with the parameters that tell it from others of its type."""

    def subject(self) -> Subject:
        """A figure ties the bound to the curves that match it."""
        return Subject()

    def facts(self) -> dict[str, str]:
        """What `wersim check` prints about the bound."""
        return {}

    @abstractmethod
    def log_at(self, value: float) -> float:
        """The natural logarithm of the bound at a channel value; -inf for zero.

        An upper bound on a probability that exceeds 1 is returned as it is.
        """
