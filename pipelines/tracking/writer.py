"""Writes a sweep's files to its MLflow run, which other folders and machines may write too.

A tag names the process that wrote last. Whoever finds another name there reads before it writes:
the checkpoint only grows, and tables that it would take something from are kept.
"""

import uuid
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from ...codes.inputs.hashing import hash_of
from ..config.sweep import Sweep
from ..results.checkpoint import Checkpoint
from ..results.folder import BOUNDS, CHECKPOINT
from ..results.table import Row, size_of_row
from .progress import Progress
from .run_files import CHECKPOINT_COPIES, RunFiles
from .runs import SweepRuns
from .search import earlier_parents
from .store import Store

_WRITER_TAG = "wersim.writer"
_POINT_COLUMNS = ("curve", "code", "decoder", "channel", "parameter_name", "parameter")


@dataclass(frozen=True)
class Snapshot:
    """A sweep at one moment."""

    files: dict[str, bytes]
    """What this process has written to the folder. The checkpoint is never behind the tables."""
    rows: list[Row]
    """Of every point, as of the latest tables."""
    finished: dict[int, Row]
    """The row of each point whose result is final."""
    progress: Progress | None = None
    latest: list[Row] = field(default_factory=list)
    """In the table's order: `rows`, with the points that have finished or been added since."""


def _covers(rows: list[Row], shown: list[Row]) -> bool:
    """Whether `rows` has every point of `shown`, with at least as much work."""
    sizes = {tuple(map(row.get, _POINT_COLUMNS)): size_of_row(row) for row in rows}
    return all(sizes.get(tuple(map(r.get, _POINT_COLUMNS)), 0) >= size_of_row(r) for r in shown)


class Writer:
    def __init__(
        self, store: Store, sweep: Sweep, folder: Path, tags: dict[str, str],
        sweep_id: str, is_named: bool,
    ) -> None:  # fmt: skip
        """A sweep that the user `is_named` by its id stays in that id's run, whatever it holds."""
        self.store = store
        self.sweep = sweep
        self.sweep_id = sweep_id
        self._is_named = is_named
        self._tags = tags
        self._place = hash_of(ascii(folder.resolve().as_posix())).hex()[:16]
        self._name = f"{self._place}-{uuid.uuid4().hex[:16]}"
        self._runs: SweepRuns | None = None
        self._sent: dict[str, bytes] = {}
        self._copies = list(CHECKPOINT_COPIES)
        """The one to overwrite comes first."""
        self._foreign = Checkpoint()
        """Work that MLflow holds and the folder may lack."""
        self._was_behind = self._has_kept_tables = False

    def merge_into(self, checkpoint: Checkpoint) -> list[str]:
        """Add what the sweep's runs hold, under any of its names. Returns warnings."""
        warnings = []
        for files in earlier_parents(self.store, self.sweep, self.sweep_id, self._is_named):
            copies = files.checkpoints()
            for stored in copies.values():
                self._was_behind |= checkpoint.merge(stored)
            if self._is_named and not copies and files.are_on_this_disk:
                warnings.append(
                    f"the checkpoint of MLflow run {files.run_id} is not at {files.uri} on this "
                    "machine, so work that was done on another is done again"
                )
        return warnings

    def disconnect(self) -> None:
        self._runs = None

    def claim(self, snapshot: Snapshot, warn: Callable[[str], None]) -> SweepRuns:
        """The runs to write to. Call it before each round of writing."""
        if self._runs and self._runs.tag(_WRITER_TAG) == self._name and self._runs.is_as_left:
            return self._runs
        runs = SweepRuns(self.store, self.sweep, self.sweep_id, self._tags)
        self._read_checkpoints(runs.files, snapshot)
        last = runs.tag(_WRITER_TAG)
        if last != self._name and not _covers(snapshot.rows, runs.files.rows()):
            # A run without the tag is known as the folder's own by holding no other work.
            is_own = (last or self._place).startswith(self._place) and not self._was_behind
            if not (is_own or self._is_named):
                warn(
                    f"MLflow run {runs.run_id} shows results from another folder that these "
                    "would replace; it is left as it is, and this folder gets a run of its own"
                )
                self.sweep_id = uuid.uuid4().hex
                return self.claim(snapshot, warn)
            if not self._has_kept_tables:
                runs.files.copy_outputs_aside()
                self._has_kept_tables = True
        if last != self._name and self.store.is_server and runs.files.are_on_this_disk:
            warn(
                f"{self.store} has the run's files and checkpoint kept at {runs.files.uri} on "
                "this machine; start it with --serve-artifacts to keep them itself"
            )
        runs.client.set_tag(runs.run_id, _WRITER_TAG, self._name)
        if BOUNDS not in snapshot.files and BOUNDS in runs.files.names():
            runs.files.remove(BOUNDS)
        self._runs, self._sent = runs, {}
        return runs

    def _read_checkpoints(self, files: RunFiles, snapshot: Snapshot) -> None:
        copies = files.checkpoints()
        ours = Checkpoint.from_bytes(snapshot.files[CHECKPOINT])
        for stored in copies.values():
            if stored.exceeds(ours):
                self._foreign.merge(stored)
                self._was_behind = True
        first, second = (copies.get(name) for name in CHECKPOINT_COPIES)
        is_first_better = first is not None and (second is None or first.exceeds(second))
        self._copies = list(CHECKPOINT_COPIES[:: -1 if is_first_better else 1])

    def send(self, runs: SweepRuns, name: str, data: bytes) -> None:
        """Upload a file of the folder, if it has changed."""
        if self._sent.get(name) == data:
            return
        if name == CHECKPOINT:
            runs.files.write(self._copies[0], self._with_foreign_work(data))
            self._copies.reverse()
        else:
            runs.files.write(name, data)
        self._sent[name] = data

    def _with_foreign_work(self, data: bytes) -> bytes:
        if self._foreign.is_empty:
            return data
        merged = Checkpoint.from_bytes(data)
        merged.merge(self._foreign)
        return merged.to_bytes()
