"""Makes a pinned config of an earlier format version mean what it meant when it was written."""

from collections.abc import Callable
from typing import Any

from ...codes.inputs.spec import InputError, parse_number

_NO_POSITIONS = (None, 0, "0", [])


def migrated(config: dict[str, Any]) -> dict[str, Any]:
    """Takes the config before validation, and leaves whatever is malformed for that to report."""
    if not _is_format_1(config.get("pinned")) or "curves" not in config:
        return config
    return config | {"curves": _each(config["curves"], _entry_of_format_1)}


def code_of_format_1(code: dict[str, Any]) -> dict[str, Any]:
    """In format 1, a punctured or shortened polar code has the rows of its mother."""
    is_cut = any(code.get(key) not in _NO_POSITIONS for key in ("puncture", "shorten"))
    if is_cut and code.get("family") == "polar":
        return code | {"design_for": code.get("design_for", "mother")}
    return code


def _entry_of_format_1(entry: dict[str, Any]) -> dict[str, Any]:
    return entry | {"code": _each(entry["code"], code_of_format_1)} if "code" in entry else entry


def _each(given: object, change: Callable[[dict[str, Any]], dict[str, Any]]) -> object:
    if isinstance(given, list):
        return [change(item) if isinstance(item, dict) else item for item in given]
    return change(given) if isinstance(given, dict) else given


def _is_format_1(pins: object) -> bool:
    try:
        return isinstance(pins, dict) and parse_number(pins.get("format_version")) == 1
    except InputError:
        return False
