"""Where a submitted job logs, and that it does not end before its results are there."""

import re
import subprocess

import pytest
import yaml

from support.command import wait_for
from support.manual import ROOT
from support.services import BIN
from support.slow_sweep import SlowSweep
from wersim import load
from wersim.codes.inputs.spec import InputError
from wersim.pipelines.running.submit import job_store

REMOTE, NEAR = "http://head:8265", "http://127.0.0.1:8265"


@pytest.mark.parametrize(
    "uri",
    [
        *("http://127.0.0.1:5000", "http://me:a/b@LocalHost:5000", "http://[::1]:5000"),
        *("http://0.0.0.0:5000", "postgresql:///mlflow", "sqlite:////data/mlflow.db"),
    ],
)
def test_a_variable_that_names_this_machine_never_overrides_the_heads(monkeypatch, uri):
    monkeypatch.setenv("MLFLOW_TRACKING_URI", uri)
    remote, near = job_store(None, REMOTE), job_store(None, NEAR)
    assert (remote.uri, near.uri, near.is_fallback) == (None, uri, True)
    assert "on this machine" in remote.warning
    given = job_store(uri, REMOTE)
    assert (given.uri, given.is_fallback) == (uri, False)
    assert given.shown.endswith("on the head node")


@pytest.mark.parametrize("uri", ["http://mlflow:5000", "http://localhost:pw@mlflow", "databricks"])
def test_a_server_elsewhere_is_forwarded(monkeypatch, uri):
    monkeypatch.setenv("MLFLOW_TRACKING_URI", uri)
    store = job_store(None, REMOTE)
    assert (store.uri, store.is_fallback, store.warning) == (uri, False, None)


def test_a_database_draws_a_warning_and_one_in_the_jobs_folder_is_refused():
    for uri in ("postgresql://db/mlflow", "sqlite:////data/mlflow.db"):
        assert "a new head starts from zero" in job_store(uri, REMOTE).warning
    with pytest.raises(InputError, match="working folder, which Ray deletes"):
        job_store("sqlite:///mlflow.db", REMOTE)


def test_kuberay_checks_the_config_before_it_starts_a_worker():
    job = yaml.safe_load((ROOT / "infra/rayjob.yaml").read_text())["spec"]
    pod = job["rayClusterSpec"]["headGroupSpec"]["template"]["spec"]
    (check,), (head,) = pod["initContainers"], pod["containers"]
    assert job["entrypoint"].startswith(" ".join(check["command"]).replace("check", "run"))
    assert (check["image"], check["volumeMounts"]) == (head["image"], head["volumeMounts"])
    assert {group["replicas"] for group in job["rayClusterSpec"]["workerGroupSpecs"]} == {0}


@pytest.mark.slow
def test_a_job_outlasts_the_heads_own_mlflow_server(place, cluster, server):
    sweep = SlowSweep(place)
    server.start()
    cluster.start_head(cores=1, jobs=True, MLFLOW_TRACKING_URI=server.uri)
    place.environment["MLFLOW_TRACKING_URI"] = place.uri
    output = place.wersim("submit", sweep.file, "--address", cluster.jobs_address)
    wait_for(lambda: list(server.folder.rglob("checkpoint.json")))
    server.stop()
    sweep.release()
    follow = re.search(r"follow: +ray (.*)", output)[1].split()
    place.command = [BIN / "ray"]
    place.environment["PYTHONUNBUFFERED"] = "1"
    log = place.start(*follow)
    wait_for(lambda: "waiting for MLflow" in log.output() or log.poll() is not None)
    with pytest.raises(subprocess.TimeoutExpired):
        log.wait(15)
    server.start()
    output = place.finish(log)
    assert "succeeded" in output
    rows = load(re.search(r"MLflow run (\w+)", output)[1], tracking_uri=server.uri).to_pylist()
    assert [row["frames"] for row in rows] == [counts[0] for counts in sweep.counts]
