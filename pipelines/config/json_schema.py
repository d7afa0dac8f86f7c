"""The config's JSON Schema, from the tables and the fields of their specs.

`python -m wersim.pipelines.config.json_schema` rewrites the copy that wersim ships. It is draft 7,
which editors support best. Pydantic's own generator would describe the values after validation,
and cannot see through a `Table`.
"""

import json
from pathlib import Path
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic.fields import FieldInfo

from ...codes import FAMILIES
from ...codes.code import Family
from ...codes.inputs.meanings import key_meanings
from ...codes.inputs.spec import Spec, Table
from ...codes.puncturing import Positions, Span
from ...decoders import DECODERS
from ...decoders.decoder import Decoder
from ...workers.channels import CHANNELS, values
from ...workers.channels.channel import Channel
from ..bounds import BOUNDS
from ..bounds.bound import Bound
from . import json_forms as forms
from .json_forms import NULL, Schema, any_of, list_of
from .schema import Config, _one_or_more

SHIPPED = Path(__file__).with_name("config.schema.json")

_TABLES: dict[type, Table[Any]] = {
    Family: FAMILIES,
    Channel: CHANNELS,
    Decoder: DECODERS,
    Bound: BOUNDS,
}
_SCALARS = {
    int: forms.INTEGER,
    float: forms.REAL,
    bool: forms.FLAG,
    str: forms.TEXT,
    Path: forms.TEXT,
    NoneType: NULL,
}
_LIMITS = {
    "ge": "minimum",
    "gt": "exclusiveMinimum",
    "le": "maximum",
    "lt": "exclusiveMaximum",
    "min_length": "minLength",
    "max_length": "maxLength",
}
_POSITIONS = get_args(Positions)[-1]
_RANGES = [
    each
    for each in vars(values).values()
    if isinstance(each, type) and issubclass(each, Spec) and each is not Spec
]


def _about(spec: type[Spec]) -> Schema:
    return {"description": " ".join(spec.__doc__.split())} if spec.__doc__ else {}


def _limits(notes: list[Any]) -> Schema:
    return {
        word: getattr(note, name)
        for note in notes
        for name, word in _LIMITS.items()
        if getattr(note, name, None) is not None
    }


class _Writer:
    def __init__(self) -> None:
        self.definitions: Schema = {}
        self._references: dict[type[Spec], Schema] = {}

    def _define(self, name: str, schema: Schema) -> Schema:
        if self.definitions.setdefault(name, schema) != schema:
            raise TypeError(f"two parts of the config are called {name}; rename a class")
        return {"$ref": f"#/definitions/{name}"}

    def _of_type(self, kind: Any, notes: list[Any]) -> Schema:
        """`notes` are the validators and limits that `Annotated` gave it."""
        origin, parts = get_origin(kind), get_args(kind)
        if origin is Annotated:
            own = [getattr(each, "metadata", [each]) for each in parts[1:]]
            return self._of_type(parts[0], [note for group in own for note in group] + notes)
        if _POSITIONS in notes:
            item = any_of(forms.INTEGER | {"minimum": 0}, self._of_type(Span, []))
            return self._define("Positions", any_of(item, list_of(item), NULL))
        if origin in (Union, UnionType):
            return any_of(*(self._of_type(part, notes) for part in parts))
        if origin is Literal:
            return {"enum": list(parts)}
        if origin is list or (origin is tuple and parts[1:] == (...,)):
            item = self._of_type(parts[0], [])
            listed = list_of(item, _limits(notes).get("minLength", 0))
            return any_of(listed, item) if _one_or_more in notes else listed
        if origin is dict:
            return {"type": "object", "additionalProperties": self._of_type(parts[1], [])}
        if kind in _SCALARS:
            return _SCALARS[kind] | (_limits(notes) if kind is not NoneType else {})
        if kind in _TABLES:
            return self._define(kind.__name__, self._of_table(_TABLES[kind]))
        for note in notes:  # A table of its own, as in `BASES.validator`.
            if isinstance(table := getattr(getattr(note, "func", None), "__self__", None), Table):
                return self._of_table(table)
        if isinstance(kind, type) and issubclass(kind, Spec):
            return self._reference(kind)
        raise TypeError(f"the JSON Schema has no form for {kind}; add one to {__name__}")

    def _reference(self, spec: type[Spec], name_key: str = "") -> Schema:
        if spec not in self._references:
            layer = spec.__module__.removeprefix("wersim.").partition(".")[0]
            name = f"{layer}.{spec.__name__.lstrip('_')}"
            self._references[spec] = self._define(name, self.of_spec(spec, name_key))
        return self._references[spec]

    def _of_table(self, table: Table[Any]) -> Schema:
        """With `if`, unlike `oneOf`, a mistake is reported against the spec that was named."""
        names = [({"const": name}, table[name]) for name in table.entries]
        choices = [name | _about(spec) for name, spec in names]
        if table.plugin:
            names.append(({"type": "string", "pattern": ":"}, table["module:factory"]))
            choices.append(names[-1][0] | {"description": "Your own, as module:factory."})
        return {
            "type": "object",
            "required": [table.key],
            "properties": {table.key: {"anyOf": choices}},
            "allOf": [
                {
                    "if": {"required": [table.key], "properties": {table.key: name}},
                    "then": self._reference(spec, table.key),
                }
                for name, spec in names
            ],
        }

    def _of_swept(self, channel: type[Channel], key: str) -> Schema:
        low, high = channel.limits_of(key)
        value = forms.REAL | {"minimum": low, "maximum": high}
        return any_of(value, list_of(value, least=1), *map(self._reference, _RANGES))

    def _of_bounds_channel(self, bound: type[Bound]) -> Schema:
        """Only the channels that it holds for, and no range that a simulation would have to end."""
        names = [name for name in CHANNELS.entries if CHANNELS[name] in bound.channels]
        closed = {"propertyNames": {"enum": list(values._Range.model_fields)}}
        swept = {key: closed for channel in bound.channels for key in channel.axes}
        return {
            "allOf": [self._of_type(Channel, [])],
            "properties": {CHANNELS.key: {"enum": names}} | swept,
        }

    def _of_field(self, spec: type[Spec], key: str, field: FieldInfo) -> Schema:
        if issubclass(spec, Channel) and key in spec.axes:
            swept = self._of_swept(spec, key)
            return swept if field.is_required() else any_of(swept, NULL)
        if issubclass(spec, Bound) and field.annotation is Channel:
            return self._of_bounds_channel(spec)
        schema = forms.OWN_READERS.get(key) or self._of_type(field.annotation, field.metadata)
        # Draft 7 ignores whatever stands beside a reference.
        schema = {"allOf": [schema]} if "$ref" in schema else schema
        has_default = isinstance(field.default, int | float | str)
        return schema | ({"default": field.default} if has_default else {})

    def of_spec(self, spec: type[Spec], name_key: str = "") -> Schema:
        """`name_key` is the key that its table has already checked."""
        meanings = {}
        for base in reversed(spec.__mro__):
            meanings |= forms.MEANINGS.get(base.__name__, {})
        meanings |= key_meanings(spec)
        keys = {
            key: ({"description": meanings[key]} if key in meanings else {})
            | self._of_field(spec, key, field)
            for key, field in spec.model_fields.items()
            if key != name_key
        }
        schema = _about(spec) | {
            "type": "object",
            "required": [key for key in keys if spec.model_fields[key].is_required()],
            "additionalProperties": spec.takes_any_key,
            "properties": ({name_key: {}} if name_key else {}) | keys,
        }
        if issubclass(spec, Channel) and len(spec.axes) > 1:
            given = [{"required": [key], "properties": {key: {"not": NULL}}} for key in spec.axes]
            schema["oneOf"] = given
        return schema


def config_schema() -> Schema:
    writer = _Writer()
    config = writer.of_spec(Config)
    config["required"].remove("name")  # The file's name serves.
    heading = {"$schema": "http://json-schema.org/draft-07/schema#", "title": "wersim config"}
    return heading | config | {"definitions": dict(sorted(writer.definitions.items()))}


def schema_text() -> str:
    return json.dumps(config_schema(), indent=1) + "\n"


if __name__ == "__main__":
    SHIPPED.write_text(schema_text(), encoding="utf-8")
