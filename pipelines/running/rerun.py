"""Runs a pinned config afresh, and compares the counts."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from ...cluster.stopping import StopRule
from ...codes.inputs.spec import InputError
from ...workers.counts import PAYLOAD
from ...workers.point import Point
from ..config.estimators import splitting_version
from ..config.pinned_keys import COMPARED, COMPARED_IF_PINNED, ESTIMATED, PinnedPoint
from ..config.sweep import Sweep
from ..results.folder import PINNED
from ..results.portable_config import pinned_estimate
from ..results.table import Row, with_work
from .display import point_name
from .plan import PinnedRules, stop_rules


def pinned_points(sweep: Sweep, source: str) -> list[PinnedPoint]:
    """In the order of `sweep.points`."""
    if sweep.config.pinned is None:
        raise InputError(f"{source} is not pinned; give the {PINNED} of a run, or use `wersim run`")
    pins, order = sweep.config.pinned.points, sweep.in_table_order()
    if [pin.parameter for pin in pins] != [sweep.points[index].value for index in order]:
        raise InputError(f"the points of {source} are not the pinned ones; use `wersim run`")
    by_index = dict(zip(order, pins, strict=True))
    return [by_index[index] for index in range(len(pins))]


def pinned_rules(sweep: Sweep, pins: list[PinnedPoint]) -> list[StopRule]:
    """The config's rules, except that whatever the clock decided now ends on the pinned frame."""
    # An interrupted run may have gone past a point that would have ended its curve.
    ends_a_curve = {
        noisier
        for curve in sweep.curves
        for noisier, cleaner in pairwise(curve.noisiest_first())
        if pins[cleaner].stop_reason == "min_wer"
    }
    rules = PinnedRules()
    for index, (rule, pin) in enumerate(zip(stop_rules(sweep), pins, strict=True)):
        errors = pin.payload_errors if rule.by == PAYLOAD else pin.word_errors
        if sweep.curve_of[index].channel.open_range and errors is not None:
            # The search chose the error target, which the point either met or stayed under.
            rule = replace(rule, errors=max(1, errors + (pin.stop_reason != "errors")))
        rules.append(
            _pinned_rule(rule if index in ends_a_curve else replace(rule, min_wer=None), pin)
        )
    return rules


def _pinned_rule(rule: StopRule, pin: PinnedPoint) -> StopRule:
    if pin.frames is None:
        return _pinned_estimate(rule, pin)
    rule = replace(rule, estimate=None)
    # With `max_seconds` taken away, a point whose counts have changed might never end.
    if pin.stop_reason not in ("errors", "min_wer") or rule.max_seconds is not None:
        rule = replace(rule, max_frames=min(rule.max_frames, pin.frames), max_seconds=None)
    # `max_frames` stands for these limits, so that the rerun is pinned as the first run was.
    if pin.stop_reason in ("max_seconds", "under_target"):
        return replace(rule, frames_reason=pin.stop_reason)
    return rule


def _pinned_estimate(rule: StopRule, pin: PinnedPoint) -> StopRule:
    estimate = rule.estimate
    if estimate and pin.stop_reason not in ("precision", "out_of_reach"):
        reason = "max_seconds" if pin.stop_reason == "max_seconds" else estimate.jobs_reason
        jobs = 0 if pin.replicas is None else 1 + pin.replicas
        estimate = replace(estimate, max_jobs=jobs, jobs_reason=reason)
    return replace(rule, max_seconds=None, estimate=estimate)


def differences(sweep: Sweep, pins: list[PinnedPoint], rows: list[Row]) -> Iterator[str]:
    assert sweep.config.pinned is not None
    for index, row in zip(sweep.in_table_order(), rows, strict=True):
        point, pin = sweep.points[index], pins[index]
        found = with_work(row) | pinned_estimate(row) | {"code_hash": point.code.digest}
        further = [key for key in COMPARED_IF_PINNED if getattr(pin, key) is not None]
        if pin.splitting_version:
            further += [key for key in ESTIMATED if key != "decodes" or pin.wer is not None]
        changes = [
            f"{key} was {getattr(pin, key)}, is {found[key]}"
            for key in ("code_hash", *COMPARED, *further)
            if found[key] != getattr(pin, key)
        ]
        if changes:
            causes = _causes(point, pin, sweep.config.pinned.format_version)
            yield "\n  ".join([f"{point_name(row)}: {'; '.join(changes)}", *causes])


def _causes(point: Point, pin: PinnedPoint, format_version: int) -> Iterator[str]:
    """The known reasons why this point's counts are not the pinned ones."""
    code = point.code
    if code.digest != pin.code_hash:
        if format_version == 1 and code.mother:
            yield "if a plug-in builds this code as a polar one, it needs design_for: mother"
        return
    for correction in point.corrections[pin.revision - 1 :]:
        yield f"because {point.decoder.type} has been corrected since this was pinned: {correction}"
    if pin.splitting_version and pin.splitting_version != (ours := splitting_version()):
        yield f"because this was pinned by version {pin.splitting_version} of splitting, not {ours}"
    if pin.revision > point.revision:
        yield f"because the wersim that pinned this has corrected {point.decoder.type}; upgrade"
    if format_version == 1 and point.was_shared_in_format_1:
        yield (
            f"the pinned counts can be another code's: format 1 did not tell {code.name} from "
            "codes with the same matrices that are decoded differently, in one sweep or one folder"
        )
