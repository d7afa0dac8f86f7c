"""Runs a sweep in a folder: continues its work, drives Ray, and saves as it goes."""

import shlex
import threading
from contextlib import ExitStack, closing, suppress
from dataclasses import replace

from ...cluster.errors import RunError
from ...cluster.session import ray_session, require_cluster
from ...cluster.stopping import StopRule
from ..config.as_read import as_read, doubts, size_of
from ..config.sweep import Sweep
from ..results.folder import Folder
from ..results.table import Row
from ..tracking.description import FIGURE
from ..tracking.progress import PROGRESS_FILE
from ..tracking.tracker import Tracker
from ..tracking.writer import Snapshot, Writer
from .cautions import cautions
from .display import Display
from .found import found_values
from .interrupts import interrupts
from .meter import Meter
from .options import RunOptions, merge_stored_work
from .painter import Painter
from .plan import plan
from .recorder import Periodic, Recorder

_CHECKPOINT_SECONDS = 2
_TABLE_SECONDS = 10
_FIRST_FIGURE_SECONDS = 10
_FIGURE_SECONDS = 120


class Run:
    def __init__(
        self, sweep: Sweep, folder: Folder, options: RunOptions, rules: list[StopRule],
        painter: Painter | None = None,
    ) -> None:  # fmt: skip
        """The caller holds the folder's lock."""
        self._sweep = sweep
        self._folder = folder
        self._options = options
        checkpoint = folder.read_checkpoint()
        checkpoint.sweep_id = options.sweep_id or checkpoint.sweep_id
        self._writer = Writer(
            options.store, sweep, folder.path, options.tags, checkpoint.sweep_id,
            is_named=bool(options.sweep_id),
        )  # fmt: skip
        self._warnings = merge_stored_work(checkpoint, self._writer, folder, options)
        self._planner = plan(sweep, checkpoint, rules)
        self._recorder = Recorder(sweep, self._planner, folder, checkpoint, painter)
        self._meter = Meter(sweep, self._planner)
        self._display = Display(sweep, self._planner, self._meter, options.quiet)
        self._tracker = Tracker(self._writer, self._display.warn, self._say_links)

    def execute(self) -> list[Row]:
        if not self._planner.finished:
            require_cluster(self._options.address)
        with interrupts() as interrupted:
            self._begin()
            insist_until = interrupted if self._options.needs_store else None
            try:
                with ExitStack() as session:
                    try:
                        self._work(session, interrupted)
                    finally:
                        # MLflow gets the rest while Ray shuts down.
                        self._tracker.finish(self._report(is_over=True), insist_until)
            finally:
                is_tracked = self._tracker.close(insist_until)
            self._recorder.save_checkpoint(self._writer.sweep_id)
        rows = self._recorder.rows()
        for line in found_values(self._sweep, rows):
            self._display.say(line)
        for caution in cautions(self._sweep, rows, self._recorder.bounds):
            self._display.warn(caution)
        if self._options.needs_store and not is_tracked:
            raise RunError(
                f"MLflow at {self._options.store} does not have the results "
                f"({self._tracker.problem or 'it does not answer'}). They are only in "
                f"{self._folder.path} on this machine; run the sweep again once MLflow is back"
            )
        self._display.say(f"Results are in {self._folder.path}")
        if is_tracked:
            self._display.say(f"MLflow run {self._tracker.run_id} at {self._options.store}")
            sweep_id = shlex.quote(self._writer.sweep_id)
            self._display.say(f"To continue it from another folder: --sweep-id {sweep_id}")
            self._say_links()
        else:
            self._display.say("MLflow is not up to date; running the sweep again sends the rest")
        return rows

    def _begin(self) -> None:
        sweep, planner = self._sweep, self._planner
        if notice := self._recorder.begin():
            self._display.say(notice)
        stored = sum(ledger.frames_seen for ledger in planner.ledgers)
        self._display.say(
            f"{sweep.config.name}: {size_of(sweep)}"
            + (f"; continuing from {stored:,} stored frames" if stored else "")
        )
        for line in as_read(sweep):
            self._display.say(line)
        for warning in (*doubts(sweep), *self._warnings):
            self._display.warn(warning)
        self._announce()
        self._tracker.update(self._report())

    def _work(self, session: ExitStack, interrupted: threading.Event) -> None:
        if self._planner.finished:
            self._save()
        else:
            # Loading MLflow any earlier would hold up Ray, and so the workers' own start.
            session.enter_context(ray_session(self._options.address, self._options.workers))
            self._tracker.start(self._report())
            self._simulate(interrupted)
        self._recorder.save_figure()

    def _say_links(self) -> None:
        self._display.links(self._options.store, self._tracker.routes)

    def _report(self, is_over: bool = False) -> Snapshot:
        """Leaves the progress in the folder, and returns what MLflow is to show."""
        progress = self._meter.read(is_over)
        with suppress(RunError):  # The checkpoint reports a full disk.
            self._folder.write(PROGRESS_FILE, progress.to_json().encode())
        return replace(self._recorder.snapshot(), progress=progress)

    def _draw_first_figure(self) -> None:
        snapshot = self._recorder.snapshot()
        if FIGURE not in snapshot.files and any(row["wer"] for row in snapshot.rows):
            self._recorder.save_figure()

    def _announce(self) -> None:
        for row in self._recorder.collect():
            self._display.announce(row)

    def _checkpoint(self) -> None:
        self._recorder.save_checkpoint(self._writer.sweep_id)
        self._tracker.update(self._report())

    def _save(self) -> None:
        self._checkpoint()
        self._recorder.save_tables()

    def _simulate(self, interrupted: threading.Event) -> None:
        from ...cluster.driver import Driver

        driver = Driver(
            self._sweep.points, self._planner, self._options.workers, self._display.warn
        )
        duties = (
            Periodic(self._checkpoint, _CHECKPOINT_SECONDS),
            Periodic(self._save, _TABLE_SECONDS),
            Periodic(self._draw_first_figure, _FIRST_FIGURE_SECONDS),
            Periodic(self._recorder.save_figure, _FIGURE_SECONDS),
        )
        with closing(driver), self._display.running():
            try:
                while not self._planner.finished and not interrupted.is_set():
                    driver.advance()
                    self._announce()
                    self._meter.workers = driver.workers
                    self._display.refresh(driver.workers)
                    for duty in duties:
                        duty()
            finally:
                # Before any more calls to Ray: it may be gone, and SIGKILL may follow SIGTERM.
                self._save()
