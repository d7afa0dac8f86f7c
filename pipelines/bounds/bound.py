"""What every bound offers the rest of wersim."""

from abc import abstractmethod
from typing import Annotated, ClassVar, Literal

from pydantic import SerializeAsAny

from ...codes.inputs.spec import Spec
from ...workers.channels import CHANNELS
from ...workers.channels.channel import Channel

AnyChannel = Annotated[SerializeAsAny[Channel], CHANNELS.validator]


class Bound(Spec):
    """An entry of the config's `bounds`. The first line of its docstring shows in `wersim list`.

    A validator refuses a channel that the bound does not hold for.
    """

    type: str
    channel: AnyChannel
    label: str | None = None

    quantity: ClassVar[Literal["wer", "mean_list_size"]] = "wer"

    @property
    @abstractmethod
    def name(self) -> str:
        """The default label, with the parameters that tell it from others of its type."""

    def facts(self) -> dict[str, str]:
        """What `wersim check` prints about the bound."""
        return {}

    @abstractmethod
    def log_at(self, value: float) -> float:
        """The natural logarithm of the bound at a channel value; -inf for zero.

        An upper bound on a probability that exceeds 1 is returned as it is.
        """
