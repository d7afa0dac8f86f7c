"""Finds a sweep's files, in a result folder or among an MLflow run's artifacts."""

import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from ...cluster.errors import RunError
from ...codes.inputs.spec import InputError
from ..config.sweep import Sweep
from ..config.yaml_file import YamlFile
from ..results.folder import PINNED
from .run_files import RunFiles
from .search import PARENT_TAG
from .store import Store

if TYPE_CHECKING:
    from mlflow import MlflowClient
    from mlflow.entities import Run


def is_run_id(source: str) -> bool:
    return bool(re.fullmatch(r"[0-9a-f]{32}", source)) and not Path(source).exists()


@contextmanager
def parent_run(run_id: str, store: Store) -> Iterator[tuple["MlflowClient", "Run"]]:
    """A curve's run stands for its sweep. Any error within is reported as the store's."""
    try:
        client = store.client()
        run = client.get_run(run_id)
        parent = run.data.tags.get(PARENT_TAG)
        yield client, client.get_run(parent) if parent else run
    except Exception as error:
        if getattr(error, "error_code", None) == "RESOURCE_DOES_NOT_EXIST":
            raise InputError(f"there is no run {run_id} in {store}; check --tracking-uri") from None
        raise RunError(f"cannot read run {run_id} from {store}: {store.explain(error)}") from None


@contextmanager
def downloaded(run_id: str, store: Store, needed: str, *optional: str) -> Iterator[Path]:
    """A temporary folder with the named artifacts of the run's sweep."""
    with tempfile.TemporaryDirectory() as folder:
        with parent_run(run_id, store) as (client, run):
            names = RunFiles(client, run).names() & {needed, *optional}
            for name in names:
                client.download_artifacts(run.info.run_id, name, folder)
        if needed not in names:
            raise InputError(f"run {run_id} has no {needed}; give the id of a wersim sweep")
        yield Path(folder)


@contextmanager
def stored_sweep(source: str, store: Store, allow_plugins: bool) -> Iterator[tuple[Sweep, Path]]:
    """The sweep of a config file, result folder or run id, and the folder that holds its files.

    Building a sweep runs its plug-ins, which for a downloaded one must be allowed.
    """
    if is_run_id(source):
        with downloaded(source, store, PINNED, "inputs", "checkpoints") as folder:
            yield Sweep(YamlFile(folder / PINNED, is_downloaded=True), allow_plugins), folder
        return
    path = next((each for each in (Path(source), Path(source) / PINNED) if each.is_file()), None)
    if path is None:
        raise InputError(f"{source!r} is no pinned file, result folder or MLflow run id")
    yield Sweep(YamlFile(path)), path.parent
