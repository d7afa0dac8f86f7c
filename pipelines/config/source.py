"""Where a config comes from: a YAML file, or a mapping that a Python program built."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Protocol

import numpy as np

from ...codes.inputs.spec import InputError


class ConfigSource(Protocol):
    path: Path
    """Names the sweep by default. Paths in the config are relative to its folder.

    A `PinnedPath` confines them to the config's own inputs.
    """
    data: Any

    def error(self, keys: Sequence[str | int], message: str) -> InputError: ...


def _plain(value: object) -> object:
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, np.ndarray | np.generic):
        return _plain(value.tolist())
    if isinstance(value, list | tuple | range):
        return [_plain(item) for item in value]
    if isinstance(value, float):
        # 0.1 + 0.2 from np.arange is the same point as 0.3 in a file.
        return float(f"{value:.15g}")
    return os.fspath(value) if isinstance(value, os.PathLike) else value


class MappingSource:
    def __init__(self, mapping: object) -> None:
        self.path = Path.cwd() / "sweep"
        self.data = _plain(mapping)

    def error(self, keys: Sequence[str | int], message: str) -> InputError:
        where = "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in keys)
        return InputError(f"{where.lstrip('.')}: {message}" if where else message)
