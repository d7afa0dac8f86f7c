"""Runs a sweep in a folder: continues its work, drives Ray, and saves as it goes."""

import signal
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field

from ...cluster.ledger import Ledger
from ...cluster.planner import Planner
from ...cluster.session import ray_session, require_cluster
from ...cluster.stopping import StopRule
from ..config.sweep import Sweep
from ..results.checkpoint import Checkpoint
from ..results.folder import Folder
from ..results.table import Row
from ..tracking.store import Store
from ..tracking.tracker import Tracker
from .cautions import cautions
from .display import Display
from .recorder import Periodic, Recorder

_CHECKPOINT_SECONDS = 2
_TABLE_SECONDS = 10
_FIGURE_SECONDS = 120


@dataclass(frozen=True)
class RunOptions:
    store: Store
    workers: int | None = None
    address: str | None = None
    sweep_id: str | None = None
    """If given, the sweep also continues from the checkpoint that MLflow keeps under it."""
    tags: dict[str, str] = field(default_factory=dict)
    quiet: bool = False


def stop_rules(sweep: Sweep) -> list[StopRule]:
    return [StopRule(**curve.stop.model_dump()) for curve in sweep.curve_of]


@contextmanager
def _interrupts() -> Iterator[threading.Event]:
    """The first Ctrl-C or SIGTERM asks for an orderly stop. A second Ctrl-C does not wait."""
    interrupted = threading.Event()

    def handle(number: int, frame: object) -> None:
        if interrupted.is_set() and number == signal.SIGINT:
            raise KeyboardInterrupt
        interrupted.set()

    is_main = threading.current_thread() is threading.main_thread()
    handled = (signal.SIGINT, signal.SIGTERM) if is_main else ()
    before = {each: signal.signal(each, handle) for each in handled}
    try:
        yield interrupted
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)


class Run:
    def __init__(
        self, sweep: Sweep, folder: Folder, options: RunOptions, rules: list[StopRule]
    ) -> None:
        """The caller holds the folder's lock."""
        self._sweep = sweep
        self._folder = folder
        self._options = options
        checkpoint = folder.read_checkpoint()
        checkpoint.sweep_id = options.sweep_id or checkpoint.sweep_id
        self._tracker = Tracker(
            options.store, sweep, checkpoint.sweep_id, folder.path, options.tags,
            warn=lambda text: self._display.warn(text),
        )  # fmt: skip
        if options.sweep_id:
            for stored in self._tracker.stored_checkpoints():
                checkpoint.merge(stored)
        self._planner = self._plan(checkpoint, rules)
        self._recorder = Recorder(sweep, self._planner, folder, checkpoint)
        self._display = Display(sweep, self._planner, options.quiet)

    def _plan(self, checkpoint: Checkpoint, rules: list[StopRule]) -> Planner:
        ledgers = [
            Ledger(rule, rule.longest_within(checkpoint.work.get(point.identity, ())))
            for point, rule in zip(self._sweep.points, rules, strict=True)
        ]
        return Planner(ledgers, [curve.noisiest_first() for curve in self._sweep.curves])

    def execute(self) -> list[Row]:
        if not self._planner.finished:
            require_cluster(self._options.address)
        with _interrupts() as interrupted:
            self._begin()
            try:
                if self._planner.finished:
                    self._save()
                else:
                    with ray_session(self._options.address, self._options.workers):
                        self._simulate(interrupted)
                self._recorder.save_figure()
            finally:
                self._tracker.update(self._recorder.finished)
                is_tracked = self._tracker.close()
        rows = self._recorder.rows()
        for caution in cautions(self._sweep, rows, self._recorder.bounds):
            self._display.warn(caution)
        self._display.say(f"Results are in {self._folder.path}")
        if is_tracked:
            self._display.say(f"MLflow run {self._tracker.run_id} at {self._options.store}")
        else:
            self._display.say("MLflow is not up to date; running the sweep again sends the rest")
        return rows

    def _begin(self) -> None:
        sweep, planner = self._sweep, self._planner
        if notice := self._recorder.begin():
            self._display.say(notice)
        stored = sum(ledger.prefix.counts.frames for ledger in planner.ledgers)
        self._display.say(
            f"{sweep.config.name}: {len(sweep.points)} points on {len(sweep.curves)} curves"
            + (f"; continuing from {stored:,} stored frames" if stored else "")
        )
        self._announce()
        self._tracker.start(self._recorder.finished)

    def _announce(self) -> None:
        for row in self._recorder.collect():
            self._display.announce(row)

    def _checkpoint(self) -> None:
        self._recorder.save_checkpoint()
        self._tracker.update(self._recorder.finished)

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
            Periodic(self._recorder.save_tables, _TABLE_SECONDS),
            Periodic(self._recorder.save_figure, _FIGURE_SECONDS),
        )
        with closing(driver), self._display.running():
            try:
                while not self._planner.finished and not interrupted.is_set():
                    driver.advance()
                    self._announce()
                    self._display.refresh(driver.workers)
                    for duty in duties:
                        duty()
            finally:
                # Before any more calls to Ray: it may be gone, and SIGKILL may follow SIGTERM.
                self._save()
