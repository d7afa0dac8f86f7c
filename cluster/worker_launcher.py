"""The script that starts a worker of a private Ray. Its arguments are Ray's own script and flags.

It imports nothing of wersim: the worker learns only with its first task where the driver's is.
"""

import gc
import runpy
import sys
import time
from importlib.util import LazyLoader, find_spec, module_from_spec

_START_SECONDS = 3


def _freeze_survivors() -> None:
    """What the imports make lasts, so the collector need look at it only once."""
    end = time.monotonic() + _START_SECONDS

    def after_collection(phase: str, _: object) -> None:
        if time.monotonic() > end:
            gc.callbacks.remove(after_collection)
        elif phase == "stop":
            gc.freeze()

    gc.callbacks.append(after_collection)


def defer_numpy_tools() -> None:
    """SciPy copies all of NumPy's names, which loads these two. They can wait until they are used.

    The command line does this for the driver too.
    """
    import numpy

    for name in ("f2py", "testing"):
        spec = None if f"numpy.{name}" in sys.modules else find_spec(f"numpy.{name}")
        if spec and spec.loader:
            spec.loader = LazyLoader(spec.loader)
            sys.modules[spec.name] = module = module_from_spec(spec)
            spec.loader.exec_module(module)
            setattr(numpy, name, module)


def main() -> None:
    _freeze_survivors()
    from ray.util import serialization_addons

    # It loads Arrow, Starlette and pydantic 1 to send their objects, and a worker sends counts.
    assert callable(serialization_addons.apply)
    serialization_addons.apply = lambda serialization_context: None
    defer_numpy_tools()
    del sys.argv[0]
    runpy.run_path(sys.argv[0], run_name="__main__")


if __name__ == "__main__":
    main()
