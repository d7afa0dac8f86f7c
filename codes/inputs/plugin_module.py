"""A user's `module:factory`: finding it, hashing it, and loading it on any machine.

A file beside the config travels as its text, and is imported under a name made from its hash, so
it can be called anything. An installed package must be installed, unchanged, on every node.
"""

import ast
import hashlib
import importlib
import importlib.util
import inspect
import os
import re
import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType
from typing import Any

from .spec import InputError, suggest
from .text_files import read_text

_NAME = re.compile(r"(\w+(?:\.\w+)*):(\w+)")
_MAX_BYTES = 16 << 20


@contextmanager
def blame_plugin(name: str) -> Iterator[None]:
    """Report what a user's code raises as bad input, with the line that raised it."""
    try:
        yield
    except InputError:
        raise
    except (Exception, SystemExit) as error:
        frames = traceback.extract_tb(error.__traceback__)
        module = f"{name.partition(':')[0].rpartition('.')[2]}.py"
        lines = [frame.lineno for frame in frames if Path(frame.filename).name == module]
        where = f" at {module}:{lines[-1]}" if lines else ""
        raise InputError(f"{name} raised {type(error).__name__}{where}: {error}") from error


@dataclass(frozen=True)
class PluginModule:
    name: str
    """As in the config: `module:factory`."""
    sha256: str
    source: str | None
    """None for an installed package."""

    @classmethod
    def find(cls, name: str, file: Path | None) -> "PluginModule":
        if file is None:
            return cls(name, _package_hash(name), None)
        source = read_text(file, _MAX_BYTES)
        _refuse_sibling_imports(source, file)
        return cls(name, hashlib.sha256(source.encode()).hexdigest(), source)

    def factory(self) -> Callable[..., Any]:
        module_name, _, attribute = self.name.partition(":")
        if self.source is not None:
            module = self._import_source(self.source, module_name)
        elif _package_hash(self.name) == self.sha256:
            module = importlib.import_module(module_name)
        else:
            raise InputError(f"the installed {module_name} is not the one the sweep started with")
        if not callable(factory := getattr(module, attribute, None)):
            functions = [n for n, value in vars(module).items() if inspect.isfunction(value)]
            raise InputError(f"{module_name} has no {attribute!r}; {suggest(attribute, functions)}")
        return factory

    def _import_source(self, source: str, module_name: str) -> ModuleType:
        unique = f"wersim_plugin_{self.sha256[:24]}"
        if unique in sys.modules:
            return sys.modules[unique]
        from ..kernels.jit import cache_folder

        # A real file gives tracebacks their lines, and lets Numba cache the user's kernels.
        path = cache_folder() / unique / f"{module_name.rpartition('.')[2]}.py"
        if not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            draft = path.with_suffix(f".{os.getpid()}")
            draft.write_text(source, encoding="utf-8")
            draft.replace(path)
        spec: Any = importlib.util.spec_from_file_location(unique, path)
        module = sys.modules[unique] = importlib.util.module_from_spec(spec)
        try:
            spec.loader.exec_module(module)
        except BaseException:
            del sys.modules[unique]
            raise
        return module


def file_beside(name: str, folder: Path) -> Path | None:
    if not (parts := _NAME.fullmatch(name)):
        raise InputError(f"{name!r} is not module:factory; for my_file.py write my_file:make")
    path = folder / f"{parts[1].replace('.', '/')}.py"
    return path.resolve() if path.is_file() else None


def _package_hash(name: str) -> str:
    """Of every module in the top-level package, since the factory may call any of them."""
    package = re.split("[.:]", name)[0]
    spec = importlib.util.find_spec(package)
    if spec is None or not (spec.submodule_search_locations or spec.has_location):
        hint = "; leave out the .py" if ".py:" in name else ""
        raise InputError(f"there is no {package}.py beside the config, and no such package{hint}")
    files = {
        path.relative_to(root).as_posix(): path
        for root in spec.submodule_search_locations or ()
        for path in Path(root).rglob("*")
        if path.suffix in (".py", ".so", ".pyd")
    } or {package: Path(spec.origin or "")}
    digest = hashlib.sha256()
    for relative, path in sorted(files.items()):
        digest.update(relative.encode() + b"\0" + path.read_bytes())
    return digest.hexdigest()


def _refuse_sibling_imports(source: str, file: Path) -> None:
    """A second file would neither travel nor be hashed, so an edit to it could mix counts."""
    try:
        nodes = list(ast.walk(ast.parse(source)))
    except SyntaxError as error:
        raise InputError(f"{file}:{error.lineno}: {error.msg}") from None
    names = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
    names += [node.module or "" for node in nodes if isinstance(node, ast.ImportFrom)]
    for name in {name.partition(".")[0] for name in names} - {"wersim"}:
        if any((file.parent / each).is_file() for each in (f"{name}.py", f"{name}/__init__.py")):
            raise InputError(
                f"{file.name} imports {name} from beside it, but only one file travels to the "
                "workers; merge the two, or install them as a package"
            )
