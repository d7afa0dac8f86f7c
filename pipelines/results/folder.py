"""A result folder: one driver at a time, and files that are replaced whole or not at all."""

import itertools
import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from ...cluster.errors import RunError
from ...codes.inputs.spec import InputError
from .checkpoint import Checkpoint, DamagedCheckpointError

CHECKPOINT = "checkpoint.json"
PREVIOUS_CHECKPOINT = "checkpoint.previous.json"
PINNED = "pinned.yaml"
OUTPUTS = ("results.parquet", "results.csv", "bounds.csv", PINNED, "figure.png", "figure.pdf")


def folder_name(text: str) -> str:
    """A user's text as one harmless path component."""
    return re.sub(r"[^\w.+-]+", "-", text).strip(".-")[:60] or "sweep"


def unused_path(stem: Path) -> Path:
    paths = (stem.with_name(f"{stem.name}-{number}") for number in itertools.count(1))
    return next(path for path in paths if not path.exists())


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path

    @property
    def holds_work(self) -> bool:
        return any((self.path / name).exists() for name in (CHECKPOINT, PREVIOUS_CHECKPOINT))

    @contextmanager
    def locked(self) -> Iterator[None]:
        """The system frees the lock when its process dies, so it is never stale."""
        lock = FileLock(self.path / ".lock")
        try:
            self.path.mkdir(parents=True, exist_ok=True)
            lock.acquire(timeout=0)
        except Timeout:
            raise InputError(
                f"another wersim is running in {self.path}; wait for it, or choose another --out"
            ) from None
        except OSError as error:
            raise InputError(f"cannot use {self.path} for results: {error.strerror}") from None
        try:
            yield
        finally:
            lock.release()

    def read_checkpoint(self) -> Checkpoint:
        current, previous = self.path / CHECKPOINT, self.path / PREVIOUS_CHECKPOINT
        for path in (current, previous):
            try:
                return Checkpoint.from_bytes(path.read_bytes())
            except FileNotFoundError:
                continue
            except (DamagedCheckpointError, OSError) as problem:
                has_backup = path == current and previous.exists()
                then = f"go on from {previous.name}" if has_backup else "start afresh"
                raise RunError(
                    f"cannot read {path}: {problem}. Nothing was changed; delete it to {then}"
                ) from None
        return Checkpoint()

    def write_checkpoint(self, checkpoint: Checkpoint) -> None:
        self.write(CHECKPOINT, checkpoint.to_bytes(), keep_old_as=PREVIOUS_CHECKPOINT)

    def write(self, name: str, data: bytes, keep_old_as: str | None = None) -> None:
        target, partial = self.path / name, self.path / f".{Path(name).name[:200]}.partial"
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            with partial.open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            if keep_old_as and target.exists():
                target.replace(self.path / keep_old_as)
            partial.replace(target)
        except OSError as error:
            with suppress(OSError):
                partial.unlink()
            raise self._write_error(target, error) from None

    def set_outputs_aside(self) -> Path | None:
        """Move the tables, pinned config and figures to a new subfolder, if there are any."""
        present = [name for name in OUTPUTS if (self.path / name).exists()]
        if not present:
            return None
        earlier = unused_path(self.path / "earlier")
        try:
            earlier.mkdir()
            if (self.path / "inputs").is_dir():
                shutil.copytree(self.path / "inputs", earlier / "inputs")
            for name in present:
                (self.path / name).rename(earlier / name)
        except OSError as error:
            raise self._write_error(earlier, error) from None
        return earlier

    def _write_error(self, target: Path, error: OSError) -> RunError:
        return RunError(
            f"cannot write {target}: {error.strerror or error}. The work saved before is intact; "
            "once that is mended, the same command continues"
        )


def default_folder(name: str, out: Path | None) -> Folder:
    return Folder(out or Path("results") / folder_name(name))
