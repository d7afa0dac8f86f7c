"""The text of `wersim check` and `wersim list`."""

import inspect
from collections.abc import Iterator

from ...codes import FAMILIES
from ...codes.code import mother_of
from ...decoders import DECODERS
from ...workers.channels import CHANNELS
from ..bounds import BOUNDS
from ..bundled import description, experiments
from ..config.as_read import doubts
from ..config.sweep import Sweep


def _facts(facts: dict[str, str]) -> Iterator[str]:
    return (f"  {name}: {value}" for name, value in facts.items())


def describe_sweep(sweep: Sweep) -> Iterator[str]:
    for curve in sweep.curves:
        codes = [sweep.points[index].code for index in curve.indices]
        code, values = codes[0], curve.channel.values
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
        yield from _facts(curve.family.facts(mother_of(code)))
        span = f"{min(values):g}" + (
            f" to {max(values):g}, {len(values)} points" * (len(values) > 1)
        )
        yield f"  {curve.channel.type}: {curve.channel.swept} {span}"
    for bound in sweep.config.bounds:
        yield f"{bound.label or bound.name} (bound on {bound.channel.type})"
        yield from _facts(bound.facts())
    yield from (f"warning: {warning}" for warning in doubts(sweep))
    yield f"{sweep.config.name} is valid: {len(sweep.points)} points on {len(sweep.curves)} curves"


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
    yield f"Experiments (wersim run NAME; their configs are in {experiments()['demo'].parent})"
    for name, path in experiments().items():
        yield f"  {name:21} {description(path)}"
