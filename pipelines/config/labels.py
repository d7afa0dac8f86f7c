"""The labels of a sweep's curves, which are unique."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from ...workers.counts import COUNT
from ...workers.point import Point
from .schema import Entry


def _plain_label(entry: Entry, point: Point) -> str:
    parts = [entry.label] if entry.label else []
    if len(entry.code) > 1 or not entry.label:
        parts.append(point.code.name)
    if len(entry.decoder) > 1 or not entry.label:
        parts.append(point.decoder.name)
    if len(entry.channel) > 1 or not entry.label:
        parts += (f"{key}={value}" for key, value in point.channel.fixed_settings.items())
    return " ".join(parts)


def labels_of(curves: Sequence[tuple[Entry, Point, str]]) -> list[str]:
    """From each curve's entry, first point and estimator."""
    channels: dict[str, str] = {}
    estimators: dict[str, set[str]] = defaultdict(set)
    plain = []
    for entry, point, estimator in curves:
        label = _plain_label(entry, point)
        if channels.setdefault(label, point.channel.type) != point.channel.type:
            label += f" on {point.channel.type}"
        estimators[label].add(estimator)
        plain.append((label, estimator))
    uses: Counter[str] = Counter()
    labels = []
    for label, estimator in plain:
        if estimator != COUNT and len(estimators[label]) > 1:
            label += f" ({estimator})"
        uses[label] += 1
        while (repeats := uses[label]) > 1:
            label += f" #{repeats}"
            uses[label] += 1
        labels.append(label)
    return labels
