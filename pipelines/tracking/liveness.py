"""Ends the runs of drivers that died. MLflow has no timeout, so whoever comes next does it."""

from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

from .description import NOTE_TAG, with_summary
from .progress import PROGRESS_TAG, Progress
from .search import PARENT_TAG, matching_runs, tagged_runs

if TYPE_CHECKING:
    from mlflow import MlflowClient
    from mlflow.entities import Run


def end_if_dead(client: "MlflowClient", run: "Run") -> None:
    """A driver that was only cut off sets its runs going again when it is back."""
    progress = Progress.from_json(run.data.tags.get(PROGRESS_TAG))
    if run.info.status != "RUNNING" or not progress or not progress.is_abandoned:
        return
    progress, run_id = replace(progress, state="dead", is_compiling=False), run.info.run_id
    with suppress(Exception):  # It may be someone else's, or the store read-only.
        for child in tagged_runs(client, [run.info.experiment_id], PARENT_TAG, run_id):
            if child.info.status == "RUNNING":
                client.set_terminated(child.info.run_id, "KILLED", int(progress.at * 1000))
        client.set_tag(run_id, NOTE_TAG, with_summary(run.data.tags.get(NOTE_TAG, ""), progress))
        client.set_terminated(run_id, "KILLED", int(progress.at * 1000))


def end_dead_runs(client: "MlflowClient", experiments: list[str], but: str = "") -> None:
    search = f"attributes.status = 'RUNNING' and tags.`{PROGRESS_TAG}` != ''"
    for run in list(matching_runs(client, experiments, search)):
        if run.info.run_id != but:
            end_if_dead(client, run)
