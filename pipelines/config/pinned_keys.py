"""The `pinned` section of a config: what a run produced, for `rerun` to compare with."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from ...codes.inputs.spec import InputError, Integer, Real, Spec, parse_number
from ...workers.stream.philox import STREAM_VERSION

FORMAT_VERSION = 2
"""Of the result folder as a whole: tables, checkpoint and pinned config."""

COMPARED = ("frames", "word_errors", "bit_errors", "failures", "ml_errors", "list_misses")
COMPARED_IF_PINNED = ("payload_errors", "work")
"""A run that went on from work stored without these has none to pin."""
ESTIMATED = ("replicas", "decodes", "wer", "wer_low", "wer_high")
"""What an estimated point has in place of the counts."""


class PinnedPoint(Spec):
    curve: str
    parameter: Real
    code_hash: str
    frames: Integer | None = None
    word_errors: Integer | None = None
    bit_errors: Integer | None = None
    failures: Integer | None = None
    ml_errors: Integer | None = None
    list_misses: Integer | None = None
    payload_errors: Integer | None = None
    work: Integer | None = None
    """Over all frames, in the decoder's unit."""
    stop_reason: str
    revision: Annotated[Integer, Field(ge=1)] = 1
    """Of the decoder: see `Point.revision`."""
    find_wer: Real | None = None
    """As in the results table."""
    splitting_version: Integer | None = None
    """Given for just the points that were estimated."""
    replicas: Integer | None = None
    decodes: Integer | None = None
    wer: Real | None = None
    wer_low: Real | None = None
    wer_high: Real | None = None

    @model_validator(mode="after")
    def _check_counts(self) -> Self:
        of_estimate = () if self.wer is None else ("decodes",)
        for key in of_estimate if self.splitting_version else COMPARED[:4]:
            if getattr(self, key) is None:
                raise InputError(f"add the key {key!r}")
        return self


class Pins(Spec):
    format_version: Integer
    stream_version: Integer
    versions: dict[str, str]
    points: list[PinnedPoint]
    shortfalls: dict[str, str] | None = None
    """By label, why an open range ended short of what it asks for."""

    @model_validator(mode="before")
    @classmethod
    def _check_versions(cls, given: object) -> object:
        for key, known in (("format_version", FORMAT_VERSION), ("stream_version", STREAM_VERSION)):
            if isinstance(given, dict) and not 1 <= parse_number(given.get(key, 1)) <= known:
                raise InputError(f"this wersim knows versions up to {known}; upgrade it", key)
        return given
