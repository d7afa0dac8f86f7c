"""Brings curves of one channel onto one axis, where their rows hold its value too."""

import math
from collections.abc import Iterator

from ...workers.channels import CHANNELS
from ..results.table import Row, grouped
from .headings import axis_of

_CURVE = ("curve", "channel", "parameter_name")


def _holds(curve: list[Row], axis: str) -> bool:
    return curve[0]["parameter_name"] == axis or all(
        row.get(axis) is not None and math.isfinite(row[axis]) for row in curve
    )


def on_axis(rows: list[Row], x: str) -> list[Row]:
    """A curve that lacks the column stays as it is."""
    channel, axis = axis_of(x)
    movable = {
        key
        for key, curve in grouped(rows, *_CURVE).items()
        if key[1] == channel and key[2] != axis and _holds(curve, axis)
    }
    return [
        row | {"parameter_name": axis, "parameter": row[axis]}
        if tuple(row[name] for name in _CURVE) in movable
        else row
        for row in rows
    ]


def split_channels(rows: list[Row], parts: str) -> Iterator[str]:
    """A note for each channel whose curves end up in several `parts`, such as tables."""
    for (channel,), own in grouped(rows, "channel").items():
        if len(axes := dict.fromkeys(row["parameter_name"] for row in own)) < 2:
            continue
        curves = grouped(own, *_CURVE).values()
        known = dict.fromkeys([*axes, *CHANNELS[channel].axes])
        shared = [axis for axis in known if all(_holds(curve, axis) for curve in curves)]
        remedy = "not all of them hold the same column"
        if shared:
            remedy = f"add --x {shared[0]} to bring them together"
        by = " and ".join(axes)
        yield f"note: the curves on {channel} are in separate {parts}, by {by}; {remedy}"
