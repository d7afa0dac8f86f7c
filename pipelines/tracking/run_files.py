"""The artifacts of a sweep's MLflow run."""

import itertools
import tempfile
from pathlib import Path, PurePosixPath
from typing import TYPE_CHECKING

import pyarrow as pa
import pyarrow.parquet as pq

from ..results.checkpoint import Checkpoint, DamagedCheckpointError
from ..results.folder import CHECKPOINT, OUTPUTS, RESULTS
from ..results.table import Row

if TYPE_CHECKING:
    from mlflow import MlflowClient
    from mlflow.entities import Run

# Uploads are not atomic, so they alternate: one copy is always whole.
CHECKPOINT_COPIES = (f"checkpoints/a/{CHECKPOINT}", f"checkpoints/b/{CHECKPOINT}")


class RunFiles:
    def __init__(self, client: "MlflowClient", run: "Run") -> None:
        self._client = client
        self.run_id: str = run.info.run_id
        self.uri: str = run.info.artifact_uri or ""

    @property
    def are_on_this_disk(self) -> bool:
        return self.uri.startswith(("file:", "/"))

    def names(self, folder: str | None = None) -> set[str]:
        """An empty file stands for one that was removed."""
        listed = self._client.list_artifacts(self.run_id, folder)
        return {entry.path for entry in listed if entry.is_dir or entry.file_size != 0}

    def read(self, name: str) -> bytes:
        with tempfile.TemporaryDirectory() as folder:
            return Path(self._client.download_artifacts(self.run_id, name, folder)).read_bytes()

    def write(self, name: str, data: bytes) -> None:
        with tempfile.TemporaryDirectory() as folder:
            parent, _, last = name.rpartition("/")
            (copy := Path(folder) / last).write_bytes(data)
            self._client.log_artifact(self.run_id, str(copy), parent or None)

    def remove(self, name: str) -> None:
        from mlflow.store.artifact.artifact_repository_registry import get_artifact_repository

        try:
            get_artifact_repository(self.uri, self._client.tracking_uri).delete_artifacts(name)
        except Exception:
            # Many servers let their users write files but not delete them.
            self.write(name, b"")

    def checkpoints(self) -> dict[str, Checkpoint]:
        """The copies that are whole."""
        found = {}
        for name in CHECKPOINT_COPIES:
            if name in self.names(str(PurePosixPath(name).parent)):
                try:
                    found[name] = Checkpoint.from_bytes(self.read(name))
                except DamagedCheckpointError:
                    continue
        return found

    def rows(self) -> list[Row]:
        if RESULTS not in self.names():
            return []
        data = self.read(RESULTS)
        try:
            return pq.ParquetFile(pa.BufferReader(data)).read().to_pylist()
        except (OSError, pa.ArrowException):
            return []  # Its upload was cut short.

    def copy_outputs_aside(self) -> None:
        names = self.names()
        earlier = next(each for n in itertools.count(1) if (each := f"earlier-{n}") not in names)
        for name in names.intersection(OUTPUTS):
            self.write(f"{earlier}/{name}", self.read(name))
