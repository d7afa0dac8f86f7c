"""The experiments that ship with wersim: sweeps as configs, and studies that simulate nothing."""

import ast
import importlib
from collections.abc import Callable
from pathlib import Path

from ..codes.inputs.spec import InputError, suggest

_HERE = Path(__file__).parent


def experiments() -> dict[str, Path]:
    sweeps = {path.stem: path for path in (_HERE / "experiments").glob("*.yaml")}
    studies = {path.stem.replace("_", "-"): path for path in (_HERE / "studies").glob("[!_]*.py")}
    return dict(sorted((sweeps | studies).items()))


def is_study(path: Path) -> bool:
    return path.parent == _HERE / "studies"


def writer(path: Path) -> Callable[[Path], None] | None:
    """What fills a study's folder, or adds to a bundled sweep's once it has finished."""
    module = path.stem if is_study(path) else f"_{path.stem.replace('-', '_')}"
    if path.parent.parent == _HERE and (_HERE / "studies" / f"{module}.py").exists():
        return importlib.import_module(f".studies.{module}", __package__).write
    return None


def description(path: Path) -> str:
    text = path.read_text(encoding="utf-8")
    if is_study(path):
        text = ast.get_docstring(ast.parse(text)) or ""
    return text.partition("\n")[0].lstrip("# ")


def find_config(name: str) -> Path:
    """A file, or else the bundled experiment of that name."""
    path = Path(name)
    if path.is_file():
        return path
    if name in experiments():
        return experiments()[name]
    if path.is_dir() or path.suffix or len(path.parts) > 1:
        raise InputError(f"there is no config file {name}")
    raise InputError(
        f"{name!r} is no file and no bundled experiment; {suggest(name, experiments())}"
    )


def find_sweep(name: str) -> Path:
    if is_study(path := find_config(name)):
        raise InputError(f"{name} simulates nothing and has no config; use `wersim run {name}`")
    return path
