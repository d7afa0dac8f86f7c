"""Maximum-likelihood decoding of any binary linear code."""

from typing import Annotated

from pydantic import Field

from ...codes.binary import BinaryCode
from ...codes.code import Code
from ...codes.inputs.spec import InputError, Integer
from ..decoder import Decode, Decoder, Output
from ..received.bits import ErasedBits
from .erasures import prepare_erasure_ml
from .near.repeats import adding_repeats
from .near.search import NearMl, is_exact

DEFAULT_EFFORT = 5


class MaximumLikelihood(Decoder):
    """Maximum likelihood: exact on the BEC, and near it by `effort` on AWGN, BSC and weight."""

    # Without a default here, a pinned config for the BEC does not gain the key.
    effort: Annotated[Integer, Field(ge=1, le=10)] | None = None
    """From 1 to 10: how far the search goes, on all channels but the BEC. The default is 5."""

    aims_at_ml = True

    def check_settings(self, code: BinaryCode, output: Output) -> None:
        if output is ErasedBits and self.effort is not None:
            raise InputError(
                f"effort = {self.effort} has no effect on the BEC, where ml is exact; remove it",
                "effort",
            )

    def corrections(self, code: Code, output: Output) -> tuple[str, ...]:
        if output is ErasedBits or is_exact(code):
            return ()
        return (
            "ml ended its search too early on long low-rate codes and at low error rates, "
            "which overstated their error rates",
        )

    def prepare(self, code: BinaryCode, output: Output) -> Decode:
        if output is ErasedBits:
            return prepare_erasure_ml(code)
        return adding_repeats(code, lambda once: NearMl(once, self.effort or DEFAULT_EFFORT))
