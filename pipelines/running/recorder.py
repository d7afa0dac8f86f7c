"""Turns the planner's state into rows, and keeps the result folder up to date."""

import time
from collections.abc import Callable

from ...cluster.planner import Planner
from ...cluster.stopping import Prefix
from ...codes.inputs.hashing import hash_of
from ...workers.counts import PAYLOAD
from ..config.estimators import jobs_identity
from ..config.sweep import Sweep
from ..results.checkpoint import Checkpoint
from ..results.estimates import cross_checked, estimated_row
from ..results.folder import BOUNDS, CHECKPOINT, FINDINGS, PINNED, RESULTS, Folder
from ..results.portable_config import PortableConfig
from ..results.table import (
    BOUND_COLUMNS,
    RESULT_COLUMNS,
    Row,
    bound_rows,
    csv_bytes,
    parquet_bytes,
    result_row,
)
from ..tracking.writer import Snapshot
from .cautions import cautions
from .found import found_values
from .painter import Painter


class Periodic:
    """Does a job every so often, but for no more than a fiftieth of the driver's time."""

    def __init__(self, job: Callable[[], object], seconds: float) -> None:
        self._job = job
        self._seconds = seconds
        self._due = time.monotonic() + seconds

    def __call__(self) -> None:
        if time.monotonic() >= self._due:
            began = time.thread_time()
            self._job()
            self._due = time.monotonic() + max(self._seconds, 50 * (time.thread_time() - began))


class Recorder:
    def __init__(
        self, sweep: Sweep, planner: Planner, folder: Folder, checkpoint: Checkpoint,
        painter: Painter | None = None,
    ) -> None:  # fmt: skip
        self.finished: dict[int, Row] = {}
        """The row of each point whose result is final."""
        self.bounds = [row for bound in sweep.config.bounds for row in bound_rows(bound)]
        self._sweep = sweep
        self._planner = planner
        self._folder = folder
        self._checkpoint = checkpoint
        self._painter = painter or Painter()
        self._portable = PortableConfig(sweep)
        self._saved = {index: ledger.prefix for index, ledger in enumerate(planner.ledgers)}
        self._saved_estimates: set[int] = set()
        self._files: dict[str, bytes] = {}
        self._table: dict[int, Row] = {}
        """By point, the rows of the latest tables."""

    def snapshot(self) -> Snapshot:
        self._table = table = self._table or self._rows_by_point()
        known = table | self.finished
        latest = [known.get(index) or self._row(index) for index in self._sweep.in_table_order()]
        return Snapshot(dict(self._files), list(table.values()), dict(self.finished), latest=latest)

    def _write(self, name: str, data: bytes) -> None:
        self._files[name] = data
        self._folder.write(name, data)

    def _write_checkpoint(self) -> None:
        self._files[CHECKPOINT] = self._folder.write_checkpoint(self._checkpoint)

    def begin(self) -> str | None:
        """Claim the folder for this config. Returns a notice if other results had to make way."""
        identities = [point.identity for point in self._sweep.points[: self._sweep.listed]]
        config_hash = hash_of([self._portable.mapping, identities]).hex()
        is_other = self._checkpoint.config_hash != config_hash
        earlier = self._folder.set_outputs_aside() if is_other else None
        self._checkpoint.config_hash = config_hash
        self._write_checkpoint()
        for name, data in self._portable.inputs.items():
            self._write(name, data)
        if self.bounds:
            self._write(BOUNDS, csv_bytes(self.bounds, BOUND_COLUMNS))
        if is_other and (earlier or not self._checkpoint.is_empty):
            # A kill must not leave the folder without tables, nor MLflow with another config's.
            self.save_tables()
        return earlier and (
            "The config has changed, or wersim has corrected how some of its points are simulated; "
            f"the earlier results are now in {earlier}"
        )

    def _row(self, index: int) -> Row:
        ledger = self._planner.ledgers[index]
        reason = (self._planner.is_settled(index) and ledger.reason) or "interrupted"
        prefix, traceback = ledger.prefix, ledger.traceback if reason == "failed" else None
        if reason == "min_wer":
            prefix = Prefix()  # Whatever was done ahead of the decision depends on timing.
        curve, point = self._sweep.curve_of[index], self._sweep.points[index]
        if reason != "min_wer" and (estimate := ledger.estimate):
            return estimated_row(curve.label, point, estimate, reason, traceback)
        row = result_row(curve.label, point, prefix, reason, traceback)
        row["stop_by"] = PAYLOAD if curve.stop.by == PAYLOAD else None
        if index in self._sweep.basis and curve.channel.open_range and reason != "interrupted":
            row["find_wer"] = curve.channel.open_range.target
        return row

    def collect(self) -> list[Row]:
        """The rows of the points that have finished since the last call."""
        new = {index: self._row(index) for index in self._planner.settled[len(self.finished) :]}
        self.finished |= new
        return list(new.values())

    def _rows_by_point(self) -> dict[int, Row]:
        rows = {i: self.finished.get(i) or self._row(i) for i in self._sweep.in_table_order()}
        return cross_checked(rows, self._sweep.points)

    def rows(self) -> list[Row]:
        """In the order of `Sweep.in_table_order`."""
        return list(self._rows_by_point().values())

    def save_checkpoint(self, sweep_id: str) -> None:
        changed = sweep_id != self._checkpoint.sweep_id
        self._checkpoint.sweep_id = sweep_id
        for index, ledger in enumerate(self._planner.ledgers):
            if ledger.prefix is not self._saved.get(index):
                is_result = ledger.rule.reason(ledger.prefix) is not None
                self._checkpoint.record(
                    self._sweep.points[index].identity, ledger.prefix, is_result
                )
                self._saved[index], changed = ledger.prefix, True
            if ledger.jobs and index not in self._saved_estimates:
                identity = jobs_identity(self._sweep.points[index])
                is_result = ledger.reason in ("precision", "out_of_reach")
                changed |= self._checkpoint.record_jobs(identity, ledger.jobs, is_result)
                if self._planner.is_settled(index):
                    self._saved_estimates.add(index)
        if changed:
            self._write_checkpoint()

    def save_tables(self) -> None:
        self._table = self._rows_by_point()
        rows = list(self._table.values())
        self._write(RESULTS, parquet_bytes(rows))
        self._write("results.csv", csv_bytes(rows, RESULT_COLUMNS))
        self._write(PINNED, self._portable.pinned_text(rows))
        warnings = cautions(self._sweep, rows, self.bounds, is_brief=True)
        lines = [*found_values(self._sweep, rows), *(f"warning: {each}" for each in warnings)]
        self._write(FINDINGS, "".join(" ".join(line.split()) + "\n" for line in lines).encode())

    def save_figure(self) -> None:
        options = self._sweep.config.figure
        for kind, data in self._painter.draw(self.rows(), self.bounds, options).items():
            self._write(f"figure.{kind}", data)
