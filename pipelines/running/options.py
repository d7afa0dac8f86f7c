"""Where a sweep runs and is kept, and the work that MLflow already holds for it."""

from dataclasses import dataclass, field
from pathlib import Path

from ...cluster.errors import RunError
from ...cluster.jobs import is_ray_job
from ..results.checkpoint import Checkpoint
from ..results.folder import Folder
from ..tracking.store import Store
from ..tracking.writer import Writer


@dataclass(frozen=True)
class RunOptions:
    store: Store
    workers: int | None = None
    address: str | None = None
    sweep_id: str | None = None
    """If given, the sweep also continues from the checkpoint that MLflow keeps under it."""
    tags: dict[str, str] = field(default_factory=dict)
    quiet: bool = False
    needs_store: bool = False
    """Whether MLflow is the results' only lasting home, so that the run waits for it."""


def folder_lasts(out: Path | None, sweep_id: str | None) -> bool:
    """Ray deletes a job's working folder, and a sweep id alone names no folder."""
    if is_ray_job():
        return out is not None and out.is_absolute()
    return out is not None or not sweep_id


def merge_stored_work(
    checkpoint: Checkpoint, writer: Writer, folder: Folder, options: RunOptions
) -> list[str]:
    """Returns warnings. A new folder with no sweep id does not wait for MLflow."""
    store, warnings = options.store, []
    is_required = bool(options.sweep_id) or options.needs_store
    if not store.is_server and (is_required or not store.database):
        warnings.append(
            f"{store} is a database, so the run's files and checkpoint stay on this machine's "
            "disk, where no other machine finds them; an MLflow server would keep them"
        )
    try:
        if is_required or folder.holds_work:
            warnings += writer.merge_into(checkpoint)
    except Exception as error:
        # Otherwise the tracker reports it, and merges once MLflow is back.
        if is_required:
            raise RunError(
                f"cannot read the sweep's checkpoint from MLflow at {store} "
                f"({store.explain(error)}); run again once that is mended"
            ) from None
    if options.sweep_id and checkpoint.is_empty:
        warnings.append(
            f"{store} holds no work under the sweep id {options.sweep_id} with this seed, so the "
            "sweep starts from zero. To continue another, give the sweep id that it printed, "
            "which is not its MLflow run's id"
        )
    return warnings
