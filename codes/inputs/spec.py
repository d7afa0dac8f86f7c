"""Validated parameters: the base of every family, channel, decoder and bound, and their tables."""

import difflib
import importlib
import math
import os
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Annotated, Any, ClassVar, Generic, TypeVar, cast

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    ValidationInfo,
    model_validator,
)


class InputError(ValueError):
    """Bad input. The message names the value and the remedy.

    Args:
        message: What is wrong, and how to mend it.
        keys: Lead to the value in the config, so that the error can say where it stands.

    Example:
        >>> import wersim
        >>> try:
        ...     wersim.build_code({"family": "bhc", "n": 7, "k": 4})
        ... except wersim.InputError as error:
        ...     print(error)
        family: unknown family 'bhc'; did you mean 'bch'? ...
    """

    def __init__(self, message: str, *keys: str | int) -> None:
        super().__init__(message)
        self.keys = keys


def suggest(word: object, valid: Iterable[str]) -> str:
    """The remedy for a word that is not among the valid ones."""
    valid = list(valid)
    # The names here have nr for 5G.
    parts = set(re.findall(r"[a-z0-9]+", str(word).lower().replace("5g", " nr ")))
    close = [name for name in valid if set(name.split("_")) == parts]
    close = close or difflib.get_close_matches(str(word).lower(), valid, n=1, cutoff=0.5)
    choices = f"choose from {', '.join(valid)}"
    return f"did you mean {close[0]!r}? ({choices})" if close else choices


def as_yaml(value: object) -> str:
    """On one line, as a config has it. For numbers, flags and plain words."""
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{key}: {as_yaml(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(as_yaml, value))}]"
    return str(value).lower() if isinstance(value, bool) else str(value)


def parse_number(value: object) -> Decimal:
    """Read a number, or text such as `1e-6` or `1_000`, without rounding."""
    text = str(value)
    try:
        number = Decimal(text)
    except InvalidOperation:
        hint = "; write a decimal point, and [a, b] for a list" if "," in text else ""
        raise InputError(f"{value!r} is not a number{hint}") from None
    if not number.is_finite() or not math.isfinite(number) or abs(number.adjusted()) > 300:
        raise InputError(f"{text} is not a finite number in the range of a float")
    return number


def parse_integer(value: object) -> int:
    number = parse_number(value)
    if number != number.to_integral_value():
        raise InputError(f"{value} is not a whole number")
    return int(number)


class PinnedPath(type(Path())):
    """The path of a pinned config, or its folder. Someone else may have written such a config, and
    a run uploads the files that it names, so it reads none but those in its own `inputs`."""


def _require_own_input(path: Path, folder: Path) -> None:
    inputs = Path(os.path.realpath(folder), "inputs")
    is_odd = str(path).startswith("~") or "\0" in str(path)
    if is_odd or not Path(os.path.realpath(folder / path)).is_relative_to(inputs):
        raise InputError(
            "a pinned config reads only the files in the folder inputs beside it, and "
            f"{path!s:.300} leads elsewhere; copy it into inputs/, or, if the config is "
            "yours, remove its `pinned` section"
        )


def find_file(path: Path, info: ValidationInfo) -> Path:
    folder = (info.context or {}).get("folder", Path())
    if isinstance(folder, PinnedPath):
        _require_own_input(path, folder)
    found = Path(folder, path)
    with suppress(OSError, RuntimeError):
        found = (path.expanduser() if str(path).startswith("~") else found).absolute()
        if found.is_file():
            return found
    raise InputError(f"there is no file {found!s:.300}; paths are relative to the config file")


Integer = Annotated[int, BeforeValidator(parse_integer)]
Real = Annotated[float, BeforeValidator(lambda value: float(parse_number(value)))]
InputFile = Annotated[Path, AfterValidator(find_file)]


class Spec(BaseModel):
    """One mapping of the config. Validators raise `InputError`.

    A field's docstring is what `wersim list NAME` says of that key: see `meanings.py`.
    """

    model_config = ConfigDict(extra="forbid", frozen=True)
    takes_any_key: ClassVar[bool] = False
    example: ClassVar[dict[str, Any]] = {}
    """Keys to start from, besides its name."""
    goes_with: ClassVar[dict[str, str]] = {}
    """The code, channel and decoder whose examples fit it, where bch, awgn and ml do not."""

    @model_validator(mode="before")
    @classmethod
    def _refuse_unknown_keys(cls, given: object) -> object:
        if cls.takes_any_key or not isinstance(given, Mapping):
            return given
        for key in given:
            if key not in cls.model_fields:
                if str(key).isdigit() and given[key] is None:
                    raise InputError(f"stray {key} after a comma; write a decimal point")
                raise InputError(f"unknown key {key!r}; {cls.remedy_for(key)}", key)
        return given

    @classmethod
    def remedy_for(cls, key: object) -> str:
        """For a key that it does not have."""
        return suggest(key, cls.model_fields)

    def settings(self) -> dict[str, Any]:
        """The keys that differ from their defaults, so a key added later changes no identity."""
        return self.model_dump(mode="json", exclude_defaults=True)


_Spec = TypeVar("_Spec", bound=Spec)


class Table(Generic[_Spec]):
    """The specs of one kind by their name in the config, each imported when first asked for."""

    def __init__(
        self,
        package: str,
        key: str,
        entries: dict[str, str],
        plugin: str = "",
        remedies: dict[str, str] | None = None,
    ) -> None:
        """`plugin` is the spec that stands for a name of the form `module:factory`.

        `remedies` are for names from the literature, for which the nearest entry would mislead.
        """
        self._remedies = remedies or {}
        self.plugin = plugin
        self.package = package
        self.key = key
        self.entries = entries

    def __getitem__(self, name: str) -> type[_Spec]:
        module, attribute = self.entries.get(name, self.plugin).split(":")
        return getattr(importlib.import_module(f".{module}", self.package), attribute)

    def specs(self) -> list[type[_Spec]]:
        return [self[name] for name in self.entries]

    @property
    def validator(self) -> BeforeValidator:
        return BeforeValidator(self._parse_in_context)

    def _parse_in_context(self, given: object, info: ValidationInfo) -> _Spec:
        """Pydantic passes the context only to a function that requires it."""
        return self.parse(given, info)

    def parse(self, given: object, info: ValidationInfo | None = None) -> _Spec:
        """Validate a mapping as the spec that its `family` or `type` names."""
        if isinstance(given, Spec):
            return cast(_Spec, given)
        if not isinstance(given, Mapping):
            example = given if isinstance(given, str) else next(iter(self.entries))
            raise InputError(f"expected a mapping such as {{{self.key}: {example}, ...}}")
        if self.key not in given:
            close = difflib.get_close_matches(self.key, [str(key) for key in given], n=1)
            problem = f"unknown key {close[0]!r}; did you mean" if close else "add the key"
            raise InputError(f"{problem} {self.key!r} (one of {', '.join(self.entries)})")
        name = given[self.key]
        if not isinstance(name, str) or not (name in self.entries or (self.plugin and ":" in name)):
            remedy = self._remedies.get(str(name).lower()) or suggest(name, self.entries)
            raise InputError(f"unknown {self.key} {name!r}; {remedy}", self.key)
        return self[name].model_validate(given, context=info.context if info else None)
