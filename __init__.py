"""Word error rates of error-correcting codes by Monte Carlo.

The names in `__all__` are the Python API. Each is imported on first use, so importing wersim is
quick. Apart from the few modules that the manual names, the subpackages are internal and may
change in any release.
"""

import importlib
from typing import TYPE_CHECKING, Any

__version__ = "0.2.0"

if TYPE_CHECKING:
    from .cluster.errors import RunError
    from .codes.inputs.spec import InputError
    from .codes.public import Code
    from .decoders.decoder import Channel
    from .pipelines.api.codes import Decoded, build_code, decode
    from .pipelines.api.sweeps import bound, load, plot, run

__all__ = [
    "Channel",
    "Code",
    "Decoded",
    "InputError",
    "RunError",
    "bound",
    "build_code",
    "decode",
    "load",
    "plot",
    "run",
]

_MODULES = {
    "Channel": "decoders.decoder",
    "Code": "codes.public",
    "InputError": "codes.inputs.spec",
    "RunError": "cluster.errors",
    **dict.fromkeys(["Decoded", "build_code", "decode"], "pipelines.api.codes"),
    **dict.fromkeys(["bound", "load", "plot", "run"], "pipelines.api.sweeps"),
}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f".{_MODULES[name]}", __name__), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
