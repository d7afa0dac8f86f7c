"""Lets a module be imported under a second name, without a file of that name."""

import importlib
import sys
from collections.abc import Callable, Sequence
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType


class _Aliases(MetaPathFinder, Loader):
    def __init__(self, targets: dict[str, str]) -> None:
        self._targets = targets

    def find_spec(
        self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        return ModuleSpec(fullname, self) if fullname in self._targets else None

    def exec_module(self, module: ModuleType) -> None:
        # An import returns whatever `sys.modules` holds once this has run.
        sys.modules[module.__name__] = importlib.import_module(self._targets[module.__name__])


def keep_importable(package: str, targets: dict[str, str]) -> Callable[[str], ModuleType]:
    """Both the aliases and their targets are relative to `package`. Nothing is imported yet.

    Returns a `__getattr__` for the package, which makes the aliases its attributes too.
    """
    full = {f"{package}.{alias}": f"{package}.{target}" for alias, target in targets.items()}
    sys.meta_path.append(_Aliases(full))

    def attribute(name: str) -> ModuleType:
        if name not in targets:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return importlib.import_module(f"{package}.{name}")

    return attribute
