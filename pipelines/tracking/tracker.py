"""Keeps MLflow up to date from a thread, so that a slow or absent store never holds up a sweep."""

import math
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from ..results.folder import CHECKPOINT, FINDINGS
from .description import FIGURE
from .liveness import end_dead_runs
from .runs import SweepRuns, status_of
from .views import curves_route, run_route
from .writer import Snapshot, Writer

_INTERVAL_SECONDS = 5
# How long `close` waits for a store that does nothing. A new database takes many seconds.
_PATIENCE_SECONDS = 90
_PATIENCE_WHEN_DOWN_SECONDS = 10
_REMINDER_SECONDS = 300


class Tracker:
    def __init__(
        self, writer: Writer, warn: Callable[[str], None],
        on_open: Callable[[], object] = lambda: None,
    ) -> None:  # fmt: skip
        """`on_open` is called once the run of a sweep that is still going has its `routes`."""
        self.routes: dict[str, str] = {}
        self._on_open = on_open
        self._describe_from = time.monotonic() + _INTERVAL_SECONDS
        self.run_id: str | None = None
        self.problem: str | None = None
        """Why the latest attempt failed, if it did."""
        self._writer = writer
        self._warn = warn
        self._snapshot = Snapshot({}, [], {})
        self._is_current = self._has_warned = False
        self._insist_until: threading.Event | None = None
        self._last_sign_of_life = time.monotonic()
        self._checkpoint_due = 0.0
        self._closing = threading.Event()
        self._thread = threading.Thread(target=self._loop, name="mlflow", daemon=True)

    def start(self, snapshot: Snapshot) -> None:
        self.update(snapshot)
        if self._thread.ident is None:
            self._thread.start()

    def update(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot

    def finish(self, snapshot: Snapshot, insist_until: threading.Event | None = None) -> None:
        """Begin to send the last snapshot, for which `close` then waits."""
        self.update(snapshot)
        self._insist_until = insist_until
        self._closing.set()
        self.start(snapshot)

    def close(self, insist_until: threading.Event | None = None) -> bool:
        """Send what is left. Returns whether MLflow has everything.

        With `insist_until`, no failure ends the attempts before that event is set.
        """
        self._insist_until = insist_until
        self._closing.set()
        self._last_sign_of_life, reminded = time.monotonic(), -math.inf
        while self._thread.is_alive():
            now = time.monotonic()
            patience = _PATIENCE_WHEN_DOWN_SECONDS if self.problem else _PATIENCE_SECONDS
            if self._insists:
                self._last_sign_of_life = now
                if self.problem and now > reminded + _REMINDER_SECONDS:
                    reminded = now
                    self._warn(
                        f"waiting for MLflow at {self._writer.store} ({self.problem}), "
                        "since the results have no other lasting home"
                    )
            elif now > self._last_sign_of_life + patience:
                break
            self._thread.join(0.2)
        return self._is_current

    @property
    def _insists(self) -> bool:
        return self._insist_until is not None and not self._insist_until.is_set()

    def _loop(self) -> None:
        while True:
            is_over = self._closing.is_set()
            try:
                self._send(is_over)
                self._is_current, self.problem = is_over, None
            except Exception as error:
                self._fail(error)
            if not is_over:
                self._closing.wait(_INTERVAL_SECONDS)
            elif self._is_current or not self._insists:
                return
            else:
                time.sleep(_INTERVAL_SECONDS)

    def _fail(self, error: Exception) -> None:
        self._writer.disconnect()
        self.problem = self._writer.store.explain(error)
        if not self._has_warned:
            self._has_warned = True
            self._warn(
                f"cannot log to MLflow at {self._writer.store} ({self.problem}); "
                "the sweep goes on, and what is missed is sent when it is back"
            )

    def _send(self, is_over: bool) -> None:
        snapshot = self._snapshot
        runs = self._writer.claim(snapshot, self._warn)
        if self.run_id != runs.run_id:
            self._open(runs)
        self._send_checkpoint(runs)
        for name, data in snapshot.files.items():
            if name != CHECKPOINT:
                self._writer.send(runs, name, data)
                self._between_steps(runs)
        if not is_over:
            # A short sweep is described only once, at its end.
            self._show(runs, snapshot, is_described=time.monotonic() >= self._describe_from)
        for _ in runs.update_curves(snapshot.finished, is_over):
            self._between_steps(runs)
        if is_over:
            self._show(runs, snapshot, is_described=True)
        # The run ends only once all else is up.
        ended = status_of(list(snapshot.finished.values()), len(snapshot.rows), is_over)
        runs.set_status(ended if is_over else "RUNNING")

    def _open(self, runs: SweepRuns) -> None:
        self.run_id = runs.run_id
        self.routes = {
            "curves": curves_route(runs.experiment, runs.key),
            "progress": run_route(runs.experiment, runs.run_id),
        }
        if not self._closing.is_set():
            self._on_open()
        with suppress(Exception):  # Other sweeps' runs are no reason to fail this one's.
            end_dead_runs(runs.client, [runs.experiment], but=runs.run_id)

    def _show(self, runs: SweepRuns, snapshot: Snapshot, is_described: bool) -> None:
        if progress := snapshot.progress:
            if progress.state == "running":
                progress = replace(progress, at=time.time())
            rows = snapshot.latest if is_described else None
            findings = snapshot.files.get(FINDINGS, b"").decode().splitlines()
            runs.show(progress, rows, snapshot.files.get(FIGURE), findings)

    def _between_steps(self, runs: SweepRuns) -> None:
        """Hundreds of curves take many seconds to log, and the checkpoint must not wait."""
        self._last_sign_of_life = time.monotonic()
        if time.monotonic() >= self._checkpoint_due:
            self._send_checkpoint(runs)

    def _send_checkpoint(self, runs: SweepRuns) -> None:
        self._writer.send(runs, CHECKPOINT, self._snapshot.files[CHECKPOINT])
        self._checkpoint_due = time.monotonic() + _INTERVAL_SECONDS
