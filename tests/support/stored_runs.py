"""Puts a stored MLflow run into a store. Its JSON holds what the release logged, less any path."""

import json
from pathlib import Path

from wersim.pipelines.tracking.runs import PARENT_TAG
from wersim.pipelines.tracking.store import Store

STORED = Path(__file__).parents[1] / "stored"


def restore(name, uri):
    """Returns the new id of the sweep's run."""
    store, stored = Store(uri), json.loads((STORED / name / "runs.json").read_text())
    client = store.client()
    from mlflow.entities import Metric, Param

    experiment, ids = client.create_experiment(stored["experiment"], store.artifact_root()), {}
    for run in stored["runs"]:
        tags = {key: ids[v] if key == PARENT_TAG else v for key, v in run["tags"].items()}
        new = ids[run["id"]] = client.create_run(experiment, tags=tags).info.run_id
        metrics = [Metric(key, value, 0, step) for key, value, step in run["metrics"]]
        client.log_batch(new, metrics, [Param(*each) for each in run["params"].items()])
        client.set_terminated(new, run["status"])
    parent = ids[stored["runs"][0]["id"]]
    client.log_artifacts(parent, str(STORED / name / "artifacts"))
    return parent
