"""The pages to send a user to when no driver is at hand, for `wersim ui` and `wersim submit`."""

from itertools import islice
from typing import TYPE_CHECKING

from ..config.sweep import Sweep
from .links import link
from .search import (
    PARENT_TAG,
    SWEEP_TAG,
    all_experiments,
    experiment_id,
    matching_runs,
    sweep_key,
    tagged_runs,
)
from .store import Store
from .views import SHOWN_TAG, curves_route, overlay_route, run_route, save_views

if TYPE_CHECKING:
    from mlflow import MlflowClient
    from mlflow.entities import Run

_SWEEPS_READ = 100
_EXPERIMENTS_OVERLAID = 10


def _give_view(client: "MlflowClient", parent: "Run") -> None:
    """For a run that release 0.1.0 stored."""
    key, experiment = parent.data.tags[SWEEP_TAG], parent.info.experiment_id
    curves = list(tagged_runs(client, [experiment], PARENT_TAG, parent.info.run_id))
    axes = [axis for run in curves if (axis := run.data.params.get("channel.parameter"))]
    save_views(client, experiment, key, parent.info.run_name or "", axes or ["ebn0_db"])
    for run in (*curves, parent):
        client.set_tag(run.info.run_id, SHOWN_TAG, key)


def latest_routes(client: "MlflowClient") -> dict[str, str]:
    """By their titles: the pages of the latest sweep, and an overlay if there are more."""
    found = matching_runs(client, all_experiments(client), f"tags.`{SWEEP_TAG}` != ''")
    sweeps = sorted(islice(found, _SWEEPS_READ), key=lambda run: -run.info.start_time)
    if not sweeps:
        return {}
    latest, experiment = sweeps[0], sweeps[0].info.experiment_id
    if SHOWN_TAG not in latest.data.tags:
        _give_view(client, latest)
    routes = {
        "curves": curves_route(experiment, latest.data.tags[SWEEP_TAG]),
        "progress": run_route(experiment, latest.info.run_id),
    }
    shown = [latest, *(run for run in sweeps[1:] if SHOWN_TAG in run.data.tags)]
    if len(shown) > 1:
        experiments = list(dict.fromkeys(run.info.experiment_id for run in shown))
        routes["all sweeps"] = overlay_route(experiments[:_EXPERIMENTS_OVERLAID])
    return routes


def link_ahead(store: Store, sweep: Sweep, sweep_id: str) -> str | None:
    """To the curves of a sweep that has yet to start. They appear there as they come."""
    client, name, key = store.client(), sweep.config.name, sweep_key(sweep, sweep_id)
    experiment = experiment_id(client, store, name)
    save_views(client, experiment, key, name, (curve.channel.swept for curve in sweep.curves))
    return link(store, curves_route(experiment, key))
