"""The config keys of a plug-in: its name, its file and hash, and the factory's own arguments."""

import inspect
import math
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, ClassVar, Self

from pydantic import ConfigDict, PrivateAttr, ValidationInfo, model_validator

from .plugin_module import PluginModule, blame_plugin, file_beside
from .spec import InputError, InputFile, Spec, suggest

_WORDS = {"true": True, "false": False}


def _typed(value: object) -> object:
    """YAML scalars arrive as text. What reads as a number or a truth value becomes one."""
    if isinstance(value, list):
        return [_typed(item) for item in value]
    if isinstance(value, dict):
        return {key: _typed(item) for key, item in value.items()}
    if not isinstance(value, str | int | float | None):
        raise InputError(f"a plug-in takes numbers, text, lists and mappings, not {value!r:.40}")
    for number in (int, float) if isinstance(value, str) else ():
        with suppress(ValueError):
            if math.isfinite(parsed := number(str(value))):
                return parsed
    return _WORDS.get(value.lower(), value) if isinstance(value, str) else value


class PluginSpec(Spec):
    model_config = ConfigDict(extra="allow")

    file: InputFile | None = None
    sha256: str | None = None

    takes_any_key = True
    name_key: ClassVar[str]
    positional: ClassVar[tuple[str, ...]] = ()
    """What wersim passes to the factory before the config's arguments."""
    _module: PluginModule = PrivateAttr()

    @property
    def arguments(self) -> dict[str, Any]:
        return self.model_extra or {}

    def settings(self) -> dict[str, Any]:
        return {key: value for key, value in super().settings().items() if key != "file"}

    @model_validator(mode="wrap")
    @classmethod
    def _load(cls, given: Any, validate: Callable[[Any], Self], info: ValidationInfo) -> Self:
        if isinstance(given, cls):
            return given
        name, context = given[cls.name_key], info.context or {}
        if not context.get("allow_plugins", True):
            raise InputError(
                f"this downloaded config would run the code {name}; read it among the run's "
                "artifacts, and pass --allow-plugins if you trust it"
            )
        beside = file_beside(name, context.get("folder", Path()))
        spec = validate({"file": beside} | given)
        module = PluginModule.find(name, spec.file)
        if spec.sha256 not in (None, module.sha256):
            raise InputError(f"{name} has changed since it was pinned; remove this key", "sha256")
        with blame_plugin(name):
            arguments = _bind(name, module.factory(), cls.positional, spec.arguments)
        spec = spec.model_copy(update=arguments | {"sha256": module.sha256})
        spec._module = module
        return spec


def _bind(
    name: str, factory: Callable[..., object], positional: tuple[str, ...], given: dict
) -> dict[str, Any]:
    signature = inspect.signature(factory)
    own = dict(list(signature.parameters.items())[len(positional) :])
    takes_any = any(each.kind is each.VAR_KEYWORD for each in signature.parameters.values())
    for key in given:
        if key not in own and not takes_any:
            remedy = suggest(key, own) if own else "it has none"
            raise InputError(f"{name} has no argument {key!r}; {remedy}", key)
    try:
        signature.bind(*positional, **given)
    except TypeError as error:
        call = ", ".join([*positional, *(f"{key}=..." for key in given)])
        raise InputError(f"cannot call {name}({call}): {error}") from None
    texts = {
        key
        for key, each in own.items()
        if each.annotation in (str, "str") or type(each.default) is str
    }
    return {key: value if key in texts else _typed(value) for key, value in given.items()}
