"""Clusters of several nodes from `ray start`, and the Jobs API."""

import re
import shutil
import subprocess
from pathlib import Path

import pyarrow.parquet as pq
import pytest

import wersim
from support.command import COUNTS, busy_worker, in_one_process, kill_tree, wait_for
from support.manual import example_files
from support.services import BIN, RayCluster
from support.slow_sweep import SlowSweep
from wersim.pipelines.results.checkpoint import Checkpoint
from wersim.pipelines.tracking.store import Store


def other_wersim(folder):
    """A copy whose OSD returns zeros."""
    package = Path(wersim.__file__).parent
    for name in ("codes", "decoders", "workers"):
        shutil.copytree(package / name, folder / "wersim" / name)
    shutil.copy(package / "__init__.py", folder / "wersim")
    with (folder / "wersim/decoders/ml/osd.py").open("a") as file:
        file.write("\n_decode = lambda llr, *_: np.zeros((len(llr), 1), np.uint64)\n")
    return folder


@pytest.mark.slow
def test_nodes_join_die_lack_memory_and_run_other_code(place, cluster):
    sweep = SlowSweep(place)
    cluster.start_head(cores=0)
    driver = place.start("run", sweep.file, "--out", "out", "--address", cluster.address)
    wait_for(lambda: "waiting for a node" in driver.output())
    # The demand that an autoscaler acts on.
    status = [BIN / "ray", "status", "--address", cluster.address]
    wait_for(
        lambda: (
            b"pending tasks"
            in subprocess.run(status, env=place.environment, capture_output=True).stdout
        )
    )
    # From here on no process can read the decoder's file.
    (place.path / "braked.py").unlink()

    doomed = cluster.add_node(NUMBA_CACHE_DIR=place.path / "elsewhere")
    wait_for(lambda: place.stored_frames() > 20_000)
    cluster.add_node(PYTHONPATH=other_wersim(place.path / "other"))
    wait_for(lambda: "runs other wersim code than the driver" in driver.output())
    cluster.add_node(RAY_memory_usage_threshold=0.001)
    wait_for(lambda: "is short of memory" in driver.output())
    survivor = cluster.add_node()
    wait_for(lambda: busy_worker(survivor))
    wait_for(lambda: busy_worker(doomed))
    kill_tree(doomed)
    sweep.release()
    place.finish(driver)
    assert place.counts() == sweep.counts


@pytest.mark.slow
def test_the_manuals_decoder_runs_on_two_nodes_and_reruns(place, cluster):
    files = example_files("extending.md")
    for name, text in files.items():
        (place.path / name).write_text(text)
    cluster.start_head(cores=1)
    cluster.add_node()
    output = place.wersim("run", "chase.yaml", "--out", "out", "--address", cluster.address)
    run = re.search(r"MLflow run (\w+)", output)[1]
    for name in files:
        (place.path / name).unlink()
    assert "--allow-plugins" in place.wersim("rerun", run, status=2)
    assert "identical" in place.wersim(
        "rerun", run, "--allow-plugins", "--address", cluster.address
    )


def submit(place, cluster, file, uri):
    output = place.wersim("submit", file, "--address", cluster.jobs_address, "--tracking-uri", uri)
    return re.search(r"follow: +(.*)", output)[1].split()


def stored_frames(server):
    found = [0]
    for path in (server.folder / "artifacts").rglob("checkpoint.json"):
        try:
            work = Checkpoint.from_bytes(path.read_bytes()).work
        except ValueError:
            continue
        found.append(sum(max(prefix.counts.frames for prefix in each) for each in work.values()))
    return max(found)


@pytest.mark.slow
def test_a_submitted_job_continues_on_a_new_head_from_mlflow(place, cluster, server):
    sweep, uri = SlowSweep(place), server.uri.replace("//", "//someone:hunter2@")
    (place.path / "order.txt").write_text("7 6 5 3 4 2 1 0")
    code = {"family": "polar", "n": 8, "k": 4, "reliability": str(place.path / "order.txt")}
    entry = {
        "code": code | {"reliability_order": "most_first"},
        "decoder": {"type": "osd", "order": 1},
    }
    sweep.config["curves"].append(entry | {"channel": {"type": "bsc", "p": 0.1}})
    expected = sweep.counts + in_one_process(
        {"stop": sweep.config["stop"], "curves": sweep.config["curves"][1:]}
    )
    file = place.write(sweep.config)
    server.start()
    cluster.start_head(cores=1, jobs=True)

    token, place.environment["RAY_AUTH_TOKEN"] = place.environment["RAY_AUTH_TOKEN"], "0" * 64
    assert (
        "token" in place.wersim("submit", file, "--address", cluster.jobs_address, status=1).lower()
    )
    place.environment["RAY_AUTH_TOKEN"] = token
    submit(place, cluster, file, uri)
    wait_for(lambda: stored_frames(server) > 50_000)
    assert "hunter2" not in cluster.logs()
    cluster.close()

    successor = RayCluster()
    try:
        place.environment |= {name: str(value) for name, value in successor.settings.items()}
        successor.start_head(cores=1, jobs=True)
        sweep.release()
        follow = submit(place, successor, file, uri)
        shutil.rmtree(place.path / "home")
        (place.path / "order.txt").unlink()
        place.command = [BIN / follow[0]]
        log = place.wersim(*follow[1:])
    finally:
        successor.close()
    assert int(re.search(r"from ([\d,]+) stored frames", log)[1].replace(",", "")) > 50_000
    client = Store(server.uri).client()
    runs = client.search_runs([client.get_experiment_by_name("slow").experiment_id])
    assert [run.info.status for run in runs] == ["FINISHED"] * 3
    table = pq.read_table(
        client.download_artifacts(runs[-1].info.run_id, "results.parquet", str(place.path))
    )
    assert [tuple(row[name] for name in COUNTS) for row in table.to_pylist()] == expected
