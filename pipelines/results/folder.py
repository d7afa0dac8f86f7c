"""A result folder: one driver at a time, and files that are replaced whole or not at all."""

import errno
import itertools
import os
import re
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, SoftFileLock, Timeout

from ...cluster.errors import RunError
from ...codes.inputs.spec import InputError
from .checkpoint import Checkpoint, DamagedCheckpointError

CHECKPOINT = "checkpoint.json"
PREVIOUS_CHECKPOINT = "checkpoint.previous.json"
PINNED = "pinned.yaml"
RESULTS = "results.parquet"
BOUNDS = "bounds.csv"
FINDINGS = "findings.txt"
OUTPUTS = (RESULTS, "results.csv", BOUNDS, PINNED, FINDINGS, "figure.png", "figure.pdf")


def folder_name(text: str) -> str:
    """A user's text as one harmless path component."""
    return re.sub(r"[^\w.+-]+", "-", text).strip(".-")[:60] or "sweep"


def unused_path(stem: Path) -> Path:
    paths = (stem.with_name(f"{stem.name}-{number}") for number in itertools.count(1))
    return next(path for path in paths if not path.exists())


def _has_system_locks(folder: Path) -> bool:
    """Lustre and NFS are often mounted without `flock`."""
    if sys.platform == "win32":
        return True
    import fcntl

    with tempfile.TemporaryFile(dir=folder) as probe:
        try:
            fcntl.flock(probe, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as error:
            return error.errno not in (errno.ENOSYS, errno.ENOLCK, errno.EOPNOTSUPP)
    return True


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path

    @property
    def holds_work(self) -> bool:
        return any((self.path / name).exists() for name in (CHECKPOINT, PREVIOUS_CHECKPOINT))

    @contextmanager
    def locked(self) -> Iterator[None]:
        """The system frees its own locks when a process dies. Without them the file is the lock."""
        path, is_system_lock = self.path / ".lock", True
        try:
            self.path.mkdir(parents=True, exist_ok=True)
            is_system_lock = _has_system_locks(self.path)
            lock = (FileLock if is_system_lock else SoftFileLock)(path)
            lock.acquire(timeout=0)
        except Timeout:
            problem = f"another wersim is running in {self.path}"
            remedy = "wait for it, or choose another --out"
            if not is_system_lock:
                # A driver on another host that is merely suspended looks like a dead one.
                problem += ", or was killed there, which a file system without flock cannot tell"
                remedy = f"if it is gone, delete {path} and run again; or else {remedy}"
            raise InputError(f"{problem}; {remedy}") from None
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

    def write_checkpoint(self, checkpoint: Checkpoint) -> bytes:
        data = checkpoint.to_bytes()
        self.write(CHECKPOINT, data, keep_old_as=PREVIOUS_CHECKPOINT)
        return data

    def write(self, name: str, data: bytes, keep_old_as: str | None = None) -> None:
        target, partial = self.path / name, self.path / f".{Path(name).name[:200]}.partial"
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            partial.unlink(missing_ok=True)
            with partial.open("xb") as file:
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
                shutil.copytree(self.path / "inputs", earlier / "inputs", symlinks=True)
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
