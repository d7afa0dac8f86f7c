"""Keeps MLflow up to date from a thread, so that a slow or absent store never holds up a sweep."""

import tempfile
import threading
import time
from collections.abc import Callable
from pathlib import Path

from ...cluster.errors import RunError
from ..config.sweep import Sweep
from ..results.checkpoint import Checkpoint, DamagedCheckpointError
from ..results.folder import CHECKPOINT, OUTPUTS
from ..results.table import Row
from .runs import SweepRuns, status_of
from .store import Store

_INTERVAL_SECONDS = 5
# How long `close` waits for a store that does nothing. A new database takes many seconds.
_PATIENCE_SECONDS = 90
_PATIENCE_WHEN_DOWN_SECONDS = 10
# Uploads are not atomic, so they alternate: one copy is always whole.
_CHECKPOINT_FOLDERS = ("checkpoints/a", "checkpoints/b")


class Tracker:
    def __init__(
        self,
        store: Store,
        sweep: Sweep,
        sweep_id: str,
        folder: Path,
        tags: dict[str, str],
        warn: Callable[[str], None],
    ) -> None:
        self.run_id: str | None = None
        self._connect = lambda: SweepRuns(store, sweep, sweep_id, tags)
        self._store = store
        self._points = len(sweep.points)
        self._folder = folder
        self._warn = warn
        self._runs: SweepRuns | None = None
        self._finished: dict[int, Row] = {}
        self._uploaded: dict[Path, tuple[int, int]] = {}
        self._checkpoints_sent = 0
        self._is_current = self._is_down = self._has_warned = False
        self._last_sign_of_life = time.monotonic()
        self._closing = threading.Event()
        self._thread = threading.Thread(target=self._loop, name="mlflow", daemon=True)

    def stored_checkpoints(self) -> list[Checkpoint]:
        """What earlier runs of this sweep left in MLflow. Call it before `start`."""
        found = []
        try:
            self._runs = runs = self._connect()
            listed = runs.client.list_artifacts(runs.run_id, "checkpoints")
            for turn, name in enumerate(_CHECKPOINT_FOLDERS):
                if name in [entry.path for entry in listed]:
                    with tempfile.TemporaryDirectory() as folder:
                        copy = Path(runs.client.download_artifacts(runs.run_id, name, folder))
                        try:
                            found.append(Checkpoint.from_bytes((copy / CHECKPOINT).read_bytes()))
                        except (DamagedCheckpointError, FileNotFoundError):
                            self._checkpoints_sent = turn  # Overwrite the torn copy first.
        except Exception as error:
            raise RunError(
                f"cannot read the sweep's checkpoint from MLflow at {self._store} "
                f"({self._store.explain(error)}); run again once it is back"
            ) from None
        return found

    def start(self, finished: dict[int, Row]) -> None:
        self.update(finished)
        self._thread.start()

    def update(self, finished: dict[int, Row]) -> None:
        self._finished = dict(finished)

    def close(self) -> bool:
        """Send what is left. Returns whether MLflow has everything."""
        self._closing.set()
        self._last_sign_of_life = time.monotonic()
        while self._thread.is_alive():
            patience = _PATIENCE_WHEN_DOWN_SECONDS if self._is_down else _PATIENCE_SECONDS
            if time.monotonic() > self._last_sign_of_life + patience:
                break
            self._thread.join(0.2)
        return self._is_current

    def _loop(self) -> None:
        while True:
            is_over = self._closing.is_set()
            try:
                self._send(is_over)
                self._is_current = is_over
            except Exception as error:
                self._runs, self._is_down = None, True
                if not self._has_warned:
                    self._has_warned = True
                    self._warn(
                        f"cannot log to MLflow at {self._store} ({self._store.explain(error)}); "
                        "the sweep goes on, and what is missed is sent when it is back"
                    )
            if is_over:
                return
            self._closing.wait(_INTERVAL_SECONDS)

    def _send(self, is_over: bool) -> None:
        finished = self._finished
        if self._runs is None:
            self._runs, self._uploaded = self._connect(), {}
        runs, self.run_id, self._is_down = self._runs, self._runs.run_id, False
        if self._upload(
            runs, self._folder / CHECKPOINT, _CHECKPOINT_FOLDERS[self._checkpoints_sent % 2]
        ):
            self._checkpoints_sent += 1
        for _ in runs.update_curves(finished, is_over):
            self._last_sign_of_life = time.monotonic()
        for path in (self._folder / "inputs").glob("*/*"):
            self._upload(runs, path, path.parent.relative_to(self._folder).as_posix())
        for name in OUTPUTS:
            self._upload(runs, self._folder / name, None)
        # The run ends only once its last files are up.
        ended = status_of(list(finished.values()), self._points, is_over)
        runs.set_status(ended if is_over else "RUNNING")

    def _upload(self, runs: SweepRuns, path: Path, destination: str | None) -> bool:
        """Send the file if it is there and has changed."""
        try:
            status = path.stat()
            if self._uploaded.get(path) == (version := (status.st_mtime_ns, status.st_size)):
                return False
            data = path.read_bytes()
        except FileNotFoundError:
            return False
        # The driver may replace the file at any moment.
        with tempfile.TemporaryDirectory() as folder:
            copy = Path(folder) / path.name
            copy.write_bytes(data)
            runs.client.log_artifact(runs.run_id, str(copy), destination)
        self._uploaded[path], self._last_sign_of_life = version, time.monotonic()
        return True
