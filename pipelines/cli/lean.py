"""Savings for a process that is wersim's own. The Python API leaves its user's process alone."""

import atexit
import gc
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.machinery import ModuleSpec, PathFinder
from typing import Any

_START_SECONDS = 10


def spare_the_collector() -> None:
    """Imports make a million objects and no garbage, and the end of a process frees everything."""
    gc.disable()
    timer = threading.Timer(_START_SECONDS, gc.enable)
    timer.daemon = True
    timer.start()
    atexit.register(gc.freeze)


class _BlindToPandas(PathFinder):
    @classmethod
    def find_spec(cls, fullname: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        return None if fullname == "pandas" else super().find_spec(fullname, path, target)


def _replace_finder(old: Any, new: Any) -> None:
    sys.meta_path[:] = [new if finder is old else finder for finder in sys.meta_path]


@contextmanager
def without_pandas() -> Iterator[None]:
    """MLflow and pyarrow load pandas if it is installed, and a sweep uses it through neither.

    Enter it once the plug-ins are loaded. If one has imported pandas, nothing changes.
    """
    _replace_finder(PathFinder, _BlindToPandas)
    try:
        yield
    finally:
        _replace_finder(_BlindToPandas, PathFinder)
