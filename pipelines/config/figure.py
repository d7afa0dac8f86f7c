"""The config's `figure` keys, which are also the options of `plot`."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from ...codes.inputs.spec import InputError, Real, Spec

Quantity = Literal["wer", "bler", "ber", "mean_list_size"]


class FigureOptions(Spec):
    quantity: Quantity = "wer"
    ml_lower_bound: bool = False
    # A pinned config leaves out keys that are None, so these defaults change no folder's hash.
    title: Annotated[str, Field(max_length=200, coerce_numbers_to_str=True)] | None = None
    wer: Annotated[Real, Field(gt=0, lt=1)] | None = None
    versus: Literal["n", "k", "rate"] | None = None

    @model_validator(mode="after")
    def _check_versus(self) -> Self:
        if self.versus is None:
            if self.wer is not None:
                raise InputError("needs a size; add versus, one of n, k and rate", "wer")
        elif self.wer is None:
            raise InputError("needs a target; add wer, such as 1e-3", "versus")
        elif self.quantity not in ("wer", "bler") or self.ml_lower_bound:
            raise InputError(
                "draws the channel value for a wer or bler; leave out quantity and ml_lower_bound",
                "versus",
            )
        return self
