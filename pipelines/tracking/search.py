"""Finds a sweep's experiment and runs in MLflow."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING, Any

from ...codes.inputs.hashing import hash_of
from ..config.sweep import Sweep
from .run_files import RunFiles
from .store import Store

if TYPE_CHECKING:
    from mlflow import MlflowClient
    from mlflow.entities import Run

SWEEP_TAG = "wersim.sweep"
PARENT_TAG = "mlflow.parentRunId"
_EXPERIMENTS_PER_SEARCH = 100


def key_of(meaning: object) -> str:
    """Only hashes go into MLflow's filter strings, never users' text."""
    return hash_of(meaning).hex()[:32]


def sweep_key(sweep: Sweep, sweep_id: str) -> str:
    return key_of([sweep_id, sweep.config.seed])


def _all_pages(search: Callable[..., Any]) -> Iterator[Any]:
    token = None
    while True:
        page = search(page_token=token)
        yield from page
        if not (token := page.token):
            return


def all_experiments(client: "MlflowClient") -> list[str]:
    return [each.experiment_id for each in _all_pages(client.search_experiments)]


def matching_runs(client: "MlflowClient", experiments: list[str], search: str) -> Iterator["Run"]:
    for start in range(0, len(experiments), _EXPERIMENTS_PER_SEARCH):
        some = experiments[start : start + _EXPERIMENTS_PER_SEARCH]
        yield from _all_pages(partial(client.search_runs, some, search))


def tagged_runs(
    client: "MlflowClient", experiments: list[str], tag: str, value: str
) -> Iterator["Run"]:
    return matching_runs(client, experiments, f"tags.`{tag}` = '{value}'")


def _active_experiment(client: "MlflowClient", name: str) -> tuple[str, str | None]:
    """Its name, and its id if it exists."""
    experiment = client.get_experiment_by_name(name)
    # A deleted experiment keeps its name, and the user does not want it back.
    while experiment and experiment.lifecycle_stage != "active":
        name += " (new)"
        experiment = client.get_experiment_by_name(name)
    return name, experiment.experiment_id if experiment else None


def experiment_id(client: "MlflowClient", store: Store, name: str) -> str:
    """The experiment is created if need be."""
    name, found = _active_experiment(client, name)
    # Without this tag the UI opens on its pages for language models.
    tags = {"mlflow.experimentKind": "custom_model_development"}
    try:
        return found or client.create_experiment(name, store.artifact_root(), tags)
    except Exception:
        # `submit` and its job, or two sweeps, may create it at the same moment.
        if found := _active_experiment(client, name)[1]:
            return found
        raise


def earlier_parents(store: Store, sweep: Sweep, sweep_id: str, everywhere: bool) -> list[RunFiles]:
    """The sweep's parent runs: in its experiment, or `everywhere`, since its name may change."""
    name = store.experiment_name(sweep.config.name)
    client = store.client()
    if everywhere:
        experiments = all_experiments(client)
    else:
        experiments = [found] if (found := _active_experiment(client, name)[1]) else []
    runs = tagged_runs(client, experiments, SWEEP_TAG, sweep_key(sweep, sweep_id))
    return [RunFiles(client, run) for run in runs]
