"""The text of `wersim list NAME`: an item's keys, and a config to copy."""

import inspect
import textwrap
from collections.abc import Iterator
from typing import Any, Literal, get_args, get_origin

from ...codes import FAMILIES
from ...codes.binary import BinaryFamily
from ...codes.inputs.meanings import key_meanings
from ...codes.inputs.spec import InputError, Table, as_yaml, suggest
from ...decoders import DECODERS
from ...workers.channels import CHANNELS
from ..bounds import BOUNDS
from ..config.estimators import ESTIMATORS

TABLES: dict[str, Table[Any]] = {
    "code": FAMILIES,
    "channel": CHANNELS,
    "decoder": DECODERS,
    "bound": BOUNDS,
}
_USUAL = {"code": "bch", "channel": "awgn", "decoder": "ml"}
_ESTIMATOR_EXAMPLE = """\
curves:
  - code: {family: bch, n: 63, k: 36}
    channel: {type: bsc, p: [0.03, 0.01, 0.001]}
    decoder: {type: algebraic}"""
_WIDTH = 100
_OPEN_RANGES = (
    "  The swept key may also find its own range:",
    "    {start, step, until_wer}   goes on towards less noise until the WER is under until_wer",
    "    {find_wer, within, start}  finds the value that gives this WER; the last two are optional",
)


def _example(role: str, name: str) -> dict[str, Any]:
    return {TABLES[role].key: name} | TABLES[role][name].example


def example_config(role: str, name: str) -> str:
    own, names = _example(role, name), _USUAL | TABLES[role][name].goes_with
    # A bound is shown beside a curve on its own channel, and of its own code if it has one.
    parts = {each: own.get(each) or _example(each, names[each]) for each in _USUAL}
    lines = [f"{each}: {as_yaml(own if each == role else part)}" for each, part in parts.items()]
    bounds = "" if role in parts else f"\nbounds:\n  - {as_yaml(own)}"
    return "curves:\n  - " + "\n    ".join(lines) + bounds


def _choices(annotation: object) -> list[str]:
    if get_origin(annotation) is Literal:
        return list(get_args(annotation))
    parts = [each for each in get_args(annotation) if each is not type(None)]
    return _choices(parts[0]) if len(parts) == 1 else []


def _keys(table: Table[Any], name: str) -> Iterator[str]:
    spec = table[name]
    meanings = key_meanings(spec)
    keys = [key for key in spec.model_fields if key != table.key]
    for key in sorted(keys, key=lambda key: key in BinaryFamily.model_fields):
        field, text = spec.model_fields[key], meanings.get(key, "").replace("`", "")
        default = "optional" if field.default is None else as_yaml(field.default)
        if choices := _choices(field.annotation):
            text += f" One of: {', '.join(choices)}."
        start = f"  {key:18} {'required' if field.is_required() else default:12} "
        yield textwrap.fill(start + text, _WIDTH, subsequent_indent=" " * 34)


def describe_item(name: str) -> Iterator[str]:
    """Of each family, channel, decoder and bound of that name, or of an estimator."""
    if name in ESTIMATORS:
        yield from (f"{name} (estimator): {ESTIMATORS[name]}", "", f"estimator: {name}")
        yield _ESTIMATOR_EXAMPLE
        return
    if not (roles := [role for role, table in TABLES.items() if name in table.entries]):
        names = dict.fromkeys(each for table in TABLES.values() for each in table.entries)
        raise InputError(
            f"no family, channel, decoder or bound is {name!r}; {suggest(name, names)}"
        )
    for role in roles:
        if role != roles[0]:
            yield ""
        about = " ".join((inspect.getdoc(TABLES[role][name]) or "").replace("`", "").split())
        yield textwrap.fill(f"{name} ({role}): {about}", _WIDTH)
        yield ""
        keys = list(_keys(TABLES[role], name))
        yield from (
            [f"  {'key':18} {'default':12} meaning", *keys] if keys else ["  It has no keys."]
        )
        if TABLES[role] is CHANNELS:
            yield from ("", *_OPEN_RANGES)
        yield ""
        yield example_config(role, name)
