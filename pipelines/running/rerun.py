"""Runs a pinned config afresh, and compares the counts."""

from collections.abc import Iterator
from dataclasses import replace

from ...cluster.stopping import StopRule
from ...codes.inputs.spec import InputError
from ..config.pinned_keys import COMPARED, PinnedPoint
from ..config.sweep import Sweep
from ..results.folder import PINNED
from ..results.table import Row
from .display import point_name
from .run import stop_rules


def pinned_points(sweep: Sweep, source: str) -> list[PinnedPoint]:
    if sweep.config.pinned is None:
        raise InputError(f"{source} is not pinned; give the {PINNED} of a run, or use `wersim run`")
    pins = sweep.config.pinned.points
    if [pin.parameter for pin in pins] != [point.value for point in sweep.points]:
        raise InputError(f"the points of {source} are not the pinned ones; use `wersim run`")
    return pins


def pinned_rules(sweep: Sweep, pins: list[PinnedPoint]) -> list[StopRule]:
    """The config's rules, except that whatever the clock decided now ends on the pinned frame."""
    rules = []
    for rule, pin in zip(stop_rules(sweep), pins, strict=True):
        if pin.stop_reason in ("max_seconds", "interrupted", "failed"):
            rule = replace(rule, max_frames=pin.frames)
        if pin.stop_reason in ("interrupted", "failed"):
            rule = replace(rule, min_wer=None)
        rules.append(replace(rule, max_seconds=None))
    return rules


def differences(sweep: Sweep, pins: list[PinnedPoint], rows: list[Row]) -> Iterator[str]:
    for point, pin, row in zip(sweep.points, pins, rows, strict=True):
        found = row | {"code_hash": point.code.digest}
        changes = [
            f"{key} was {getattr(pin, key)}, is {found[key]}"
            for key in ("code_hash", *COMPARED)
            if found[key] != getattr(pin, key)
        ]
        if changes:
            yield f"{point_name(row)}: {'; '.join(changes)}"
