"""How kernels are compiled and cached.

There is no `fastmath`: with strict IEEE arithmetic every CPU computes the same counts.
"""

import atexit
import os
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

import numba
from numba.core import event

from .cache import KernelCache
from .sources import source_digest

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


@cache
def cache_folder() -> Path:
    """A private folder on node-local disk, named after all kernel sources.

    Numba notices an edit only in a kernel's own file, and would serve stale machine code after a
    change to a step in another.
    """
    user = os.getuid() if hasattr(os, "getuid") else 0
    base = Path(os.environ.get("NUMBA_CACHE_DIR") or tempfile.gettempdir())
    root = base / f"wersim-kernels-{user}"
    try:
        root.mkdir(mode=0o700, parents=True, exist_ok=True)
        # The cache holds code that we run, so one that another user planted will not do.
        if root.lstat().st_uid == user and os.access(root, os.W_OK):
            return root / source_digest()
    except OSError:
        pass
    root = Path(tempfile.mkdtemp(prefix="wersim-kernels-"))
    atexit.register(shutil.rmtree, root, ignore_errors=True)
    return root


class _Compilations(event.Listener):
    """Numba sends this event only once its cache has missed."""

    def __init__(self, notify: Callable[[], object]) -> None:
        self._notify = notify

    def on_start(self, event: Any) -> None:
        # Libraries such as galois compile small functions of their own in every process.
        if isinstance(getattr(event.data["dispatcher"], "_cache", None), KernelCache):
            self._notify()

    def on_end(self, event: Any) -> None:
        pass


@contextmanager
def watching_compiler(notify: Callable[[], object]) -> Iterator[None]:
    """Calls `notify` whenever this process starts to compile a kernel."""
    with event.install_listener("numba:compile", _Compilations(notify)):
        yield


@contextmanager
def compiling_for(name: str) -> Iterator[None]:
    """From the first compilation within, `being_compiled` has `name` in any process here."""
    marks: list[Path] = []

    def mark() -> None:
        if not marks:
            marks.append(cache_folder() / "compiling" / f"{name}.{os.getpid()}")
            with suppress(OSError):
                marks[0].parent.mkdir(parents=True, exist_ok=True)
                marks[0].touch()

    try:
        with watching_compiler(mark):
            yield
    finally:
        for path in marks:
            with suppress(OSError):
                path.unlink()


def being_compiled(since: float) -> set[str]:
    """A mark from before `since` may be that of a process that was killed."""
    names = set()
    for path in (cache_folder() / "compiling").glob("*"):
        with suppress(OSError):
            if path.stat().st_mtime >= since:
                names.add(path.stem)
    return names


def kernel(function: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    """Compile a function that Python calls, and keep its machine code on disk."""
    compiled: Any = numba.njit(error_model="numpy", nogil=True)(function)
    compiled._cache = KernelCache(function, cache_folder())
    return compiled


def _inner(function: Callable[..., Any], inline: bool) -> Any:
    options: dict[str, Any] = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True, "_nrt": False}
    return numba.njit(error_model="numpy", forceinline=inline, **options)(function)


def step(function: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    """Compile a function that only kernels call. It is inlined and cannot allocate arrays."""
    return _inner(function, inline=True)


def routine(function: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    """A `step` too long to inline at every call: that would multiply the time to compile."""
    return _inner(function, inline=False)
