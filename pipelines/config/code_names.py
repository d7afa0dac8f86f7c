"""Names that tell a sweep's codes apart, where one family's keys give several."""

from collections import defaultdict
from collections.abc import Iterable

from ...codes.code import Code
from ...workers.point import Point
from .sweep import Curve


def named_codes(points: Iterable[tuple[Point, Curve]], designed: str) -> list[tuple[str, Code]]:
    """Each code once. `designed` is the suffix of one that is built for a `swept` key's `value`.

    Codes of one name that differ with the modulation, as by an interleaver, say which is theirs.
    """
    found: dict[str, tuple[str, Code, dict[str, None]]] = {}
    for point, curve in points:
        suffix = designed.format(swept=point.channel.swept, value=point.value)
        name = point.code.name + suffix * curve.family.depends_on_channel
        _, _, modulations = found.setdefault(point.code.digest, (name, point.code, {}))
        modulations[point.channel.modulation_name or "bpsk"] = None
    uses = defaultdict(set)
    for name, _, modulations in found.values():
        uses[name].add(frozenset(modulations))
    return [
        (name + f" for {' and '.join(modulations)}" * (len(uses[name]) > 1), code)
        for name, code, modulations in found.values()
    ]
