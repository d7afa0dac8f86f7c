"""The text of `wersim check` and `wersim list`."""

import inspect
from collections.abc import Iterator

from ...codes import FAMILIES
from ...codes.code import mother_of
from ...decoders import DECODERS
from ...workers.channels import CHANNELS
from ...workers.channels.channel import Channel
from ...workers.channels.values import Find
from ...workers.counts import COUNT
from ..bounds import BOUNDS
from ..bundled import description, experiments
from ..config.as_read import doubts, size_of
from ..config.estimators import ESTIMATORS
from ..config.sweep import Sweep


def _facts(facts: dict[str, str]) -> Iterator[str]:
    return (f"  {name}: {value}" for name, value in facts.items())


def _span(channel: Channel) -> str:
    wanted, values = channel.open_range, channel.values
    if wanted is None:
        more = f" to {max(values):g}, {len(values)} points" * (len(values) > 1)
        return f"{min(values):g}{more}"
    if isinstance(wanted, Find):
        return f"that gives WER {wanted.target:g}, searched from {values[0]:g}"
    return f"from {values[0]:g} in steps of {abs(wanted.step):g} until WER {wanted.target:g}"


def describe_sweep(sweep: Sweep) -> Iterator[str]:
    for curve in sweep.curves:
        codes = [sweep.points[index].code for index in curve.indices]
        code = codes[0]
        low, high = min(c.distance for c in codes), max(c.distance for c in codes)
        relation = "=" if all(c.distance_is_exact for c in codes) else ">="
        yield curve.label
        yield (
            f"  {code.name}: n = {code.n}, k = {code.k}, distance {relation} {low}"
            + (f" to {high}" if high > low else "")
            + f", rate {code.k / code.n:.4g}"
            + (", built for each point" if curve.family.depends_on_channel else "")
        )
        yield from _facts(curve.family.reading(mother_of(code)))
        facts = curve.family.facts(mother_of(code))
        if facts and len({each.digest for each in codes}) > 1:
            first = sweep.points[curve.indices[0]]
            yield f"  the code at {curve.channel.swept} {first.value:g} has"
        yield from _facts(facts)
        yield f"  {curve.channel.type}: {curve.channel.swept} {_span(curve.channel)}"
        if curve.estimator != COUNT:
            limits = f"precision {curve.stop.precision:g} or {curve.stop.max_decodes:,} decodes"
            yield f"  estimator: {curve.estimator}, to {limits}"
    for bound in sweep.config.bounds:
        yield f"{bound.label or bound.name} (bound on {bound.channel.type})"
        yield from _facts(bound.facts())
    yield from (f"warning: {warning}" for warning in doubts(sweep))
    yield f"{sweep.config.name} is valid: {size_of(sweep)}"


def catalogue() -> Iterator[str]:
    tables = {
        "Code families": FAMILIES,
        "Channels": CHANNELS,
        "Decoders": DECODERS,
        "Bounds": BOUNDS,
    }
    for title, table in tables.items():
        yield title
        for name in table.entries:
            summary = (inspect.getdoc(table[name]) or "").partition("\n")[0].replace("`", "")
            keys = ", ".join(key for key in table[name].model_fields if key != table.key)
            yield f"  {name:21} {summary}" + (f"\n{'':24}keys: {keys}" if keys else "")
        yield ""
    yield "Estimators (the key estimator, of a sweep or an entry)"
    yield from (f"  {name:21} {summary}" for name, summary in ESTIMATORS.items())
    yield ""
    yield f"Experiments (wersim run NAME; their configs are in {experiments()['demo'].parent})"
    for name, path in experiments().items():
        yield f"  {name:21} {description(path)}"
