"""What a real store holds after runs from several folders. The work is put into their checkpoints
beforehand, so nothing is simulated and Ray never starts."""

import json
import os
import re
import shutil
import signal
import threading
import time
from pathlib import Path

import pytest

from support.command import free_port, run_id, wait_for
from wersim.cluster.errors import RunError
from wersim.cluster.stopping import Prefix
from wersim.pipelines.config.source import MappingSource
from wersim.pipelines.config.sweep import Sweep
from wersim.pipelines.curves.sources import read_curves
from wersim.pipelines.results.checkpoint import Checkpoint
from wersim.pipelines.results.folder import CHECKPOINT, Folder
from wersim.pipelines.running import run as running
from wersim.pipelines.running.options import RunOptions, folder_lasts, merge_stored_work
from wersim.pipelines.running.plan import stop_rules
from wersim.pipelines.running.recorder import Recorder
from wersim.pipelines.running.run import Run
from wersim.pipelines.running.status import status_lines
from wersim.pipelines.tracking import tracker
from wersim.pipelines.tracking.landing import latest_routes, link_ahead
from wersim.pipelines.tracking.progress import Progress
from wersim.pipelines.tracking.run_files import RunFiles
from wersim.pipelines.tracking.runs import SweepRuns
from wersim.pipelines.tracking.store import Store
from wersim.pipelines.tracking.writer import Snapshot, Writer
from wersim.workers.counts import Counts
from wersim.workers.point import Point

CHANNEL = {"type": "bec", "erasure": 0.001}
BOUND = {"type": "singleton", "n": 8, "k": 4, "channel": CHANNEL}


def sweep_of(frames, curves=1, **keys):
    entry = {"code": {"family": "rm", "r": 1, "m": 3}, "decoder": {"type": "ml"}}
    entries = [entry | {"channel": CHANNEL | {"erasure": 0.001 / (1 + i)}} for i in range(curves)]
    return Sweep(MappingSource({"stop": {"max_frames": frames}, "curves": entries} | keys))


def with_work(checkpoint, sweep):
    for point in sweep.points:
        checkpoint.record(point.identity, Prefix(Counts(sweep.config.stop.max_frames)), True)
    return checkpoint


class Site:
    def __init__(self, place, capsys):
        self.path, self.store, self._capsys = place.path, Store(place.uri), capsys
        self.client = self.store.client()

    def run(self, name, sweep, works=True, **options):
        """Returns the MLflow run's id."""
        folder = Folder(self.path / name)
        with folder.locked():
            if works:
                folder.write_checkpoint(with_work(folder.read_checkpoint(), sweep))
            options = RunOptions(**{"store": self.store} | options)
            try:
                Run(sweep, folder, options, stop_rules(sweep)).execute()
            finally:
                self.output = "".join(self._capsys.readouterr())
        return run_id(self.output)

    def files(self, run):
        return RunFiles(self.client, self.client.get_run(run))

    def checkpointed(self, run):
        """The frames of each whole copy."""
        return sorted(
            max(prefix.counts.frames for stored in copy.work.values() for prefix in stored)
            for copy in self.files(run).checkpoints().values()
        )

    def shown(self, run):
        """The frames in the table, which the curves must show too."""
        frames = sorted(row["frames"] for row in read_curves(run, self.store).rows)
        experiment = self.client.get_run(run).info.experiment_id
        curves = self.client.search_runs([experiment], f"tags.`mlflow.parentRunId` = '{run}'")
        assert sorted(curve.data.metrics["frames"] for curve in curves) == frames
        return frames


@pytest.fixture
def site(place, capsys, monkeypatch):
    monkeypatch.setattr(Recorder, "save_figure", lambda self: None)
    monkeypatch.setattr(running, "ray_session", lambda *_: pytest.fail("work was lost"))
    monkeypatch.setenv("WERSIM_HOME", str(place.path / "home"))
    monkeypatch.delenv("MLFLOW_EXPERIMENT_NAME", raising=False)
    return Site(place, capsys)


@pytest.mark.parametrize("has_writer_tag", [True, False])
def test_a_folder_that_was_left_behind_takes_nothing_from_mlflow(site, has_writer_tag):
    run = site.run("first", sweep_of(20), sweep_id="X")
    assert site.run("elsewhere", sweep_of(1200), sweep_id="X") == run
    if not has_writer_tag:
        site.client.delete_tag(run, "wersim.writer")
    before = site.checkpointed(run)
    own = site.run("first", sweep_of(20))
    assert "gets a run of its own" in site.output
    assert (site.shown(run), site.checkpointed(run), before[-1]) == ([1200], before, 1200)
    assert (site.shown(own), site.checkpointed(own)[-1]) == ([20], 1200)
    assert site.run("first", sweep_of(1200), works=False) == own != run


def test_a_folder_gains_the_work_done_elsewhere_and_stays_in_its_run(site):
    run = site.run("first", sweep_of(20))
    shutil.copytree(site.path / "first", site.path / "copy")
    assert site.run("copy", sweep_of(1200)) == run
    assert site.run("first", sweep_of(1200), works=False) == run
    assert "from 1,200 stored frames" in site.output
    assert "of its own" not in site.output
    assert site.shown(run) == [1200]


def test_an_edit_replaces_the_folders_own_tables_but_not_in_a_copy(site):
    run = site.run("first", sweep_of(20, curves=2))
    shutil.copytree(site.path / "first", site.path / "copy")
    assert site.shown(site.run("copy", sweep_of(50))) == [50]
    assert site.shown(run) == [20, 20]
    assert site.run("first", sweep_of(10, curves=2)) == run
    assert site.shown(run) == [10, 10]


def test_a_named_sweep_that_asks_for_less_keeps_the_tables_it_replaces(site):
    run = site.run("head-1", sweep_of(1200), sweep_id="X")
    table = site.files(run).read("results.csv")
    assert site.run("head-2", sweep_of(20), sweep_id="X") == run
    assert site.files(run).read("earlier-1/results.csv") == table
    assert (site.shown(run), site.checkpointed(run)[0]) == ([20], 1200)


def test_a_sweep_id_continues_under_another_name(site):
    site.run("head-1", sweep_of(20, name="old"), sweep_id="X")
    assert site.shown(site.run("head-2", sweep_of(20, name="new"), False, sweep_id="X")) == [20]


def test_a_database_is_said_to_keep_no_checkpoint_for_another_machine(site):
    site.run("head-1", sweep_of(20), sweep_id="X")
    assert site.output.count("stay on this machine's disk") == 1
    shutil.rmtree(site.path / "home/artifacts")
    site.run("head-2", sweep_of(20), sweep_id="X")
    assert "is done again" in site.output


@pytest.mark.parametrize("may_delete", [True, False])
def test_a_removed_bound_leaves_mlflow(site, monkeypatch, may_delete):
    run = site.run("out", sweep_of(20, bounds=[BOUND]))
    assert read_curves(run, site.store).bounds
    if not may_delete:
        repository = "mlflow.store.artifact.local_artifact_repo.LocalArtifactRepository"
        monkeypatch.setattr(f"{repository}.delete_artifacts", None)
    assert site.run("out", sweep_of(20)) == run
    assert not read_curves(run, site.store).bounds
    assert bool(list(site.path.glob("home/artifacts/*/artifacts/bounds.csv"))) != may_delete


def test_only_what_the_run_wrote_is_uploaded(site):
    (site.path / "out/inputs/0").mkdir(parents=True)
    (site.path / "out/inputs/0/private.txt").write_text("mine")
    assert "inputs" not in site.files(site.run("out", sweep_of(20))).names()


def snapshot_of(sweep):
    return Snapshot({CHECKPOINT: with_work(Checkpoint(), sweep).to_bytes()}, [], {})


def writer_for(site, sweep, name="out"):
    return Writer(site.store, sweep, site.path / name, {}, "X", is_named=True)


def test_two_writers_at_once_lose_none_of_each_others_work(site):
    sweeps = sweep_of(20), sweep_of(1200), sweep_of(30), sweep_of(40)
    slow, fast = writer_for(site, sweeps[0]), writer_for(site, sweeps[1], "copy")
    for writer, sweep in zip((slow, fast, slow, slow), sweeps, strict=True):
        runs = writer.claim(snapshot := snapshot_of(sweep), pytest.fail)
        writer.send(runs, CHECKPOINT, snapshot.files[CHECKPOINT])
    assert site.checkpointed(runs.run_id) == [1200, 1200]


def test_the_checkpoint_goes_up_between_curves(site, monkeypatch):
    monkeypatch.setattr(tracker, "_INTERVAL_SECONDS", 0)
    sweep, seen, update_curves = sweep_of(10, curves=3), [], SweepRuns.update_curves
    follower = tracker.Tracker(writer_for(site, sweep), pytest.fail)

    def while_the_sweep_goes_on(runs, *arguments):
        for _ in update_curves(runs, *arguments):
            if len(seen) < 3:
                seen.append(site.checkpointed(runs.run_id)[-1])
                follower.update(snapshot_of(sweep_of(seen[-1] + 10)))
            yield

    monkeypatch.setattr(SweepRuns, "update_curves", while_the_sweep_goes_on)
    follower.start(snapshot_of(sweep))
    assert follower.close()
    assert seen == [10, 20, 30]


@pytest.fixture
def blocked(site, monkeypatch):
    """A file where the store's artifacts belong, and a list of the attempts that failed on it."""
    monkeypatch.setattr(tracker, "_INTERVAL_SECONDS", 0.1)
    monkeypatch.setattr(tracker, "_PATIENCE_WHEN_DOWN_SECONDS", 0)
    failures, fail = [], tracker.Tracker._fail
    monkeypatch.setattr(tracker.Tracker, "_fail", lambda *a: (fail(*a), failures.append(a)))
    (site.path / "home/artifacts").rmdir()
    (site.path / "home/artifacts").touch()
    return failures


def after(failures, action):
    thread = threading.Thread(target=lambda: (wait_for(lambda: len(failures) > 5), action()))
    thread.start()
    return thread


def test_a_job_waits_until_mlflow_has_its_results(site, blocked):
    after(blocked, (site.path / "home/artifacts").unlink)
    run = site.run("out", sweep_of(20), sweep_id="X", needs_store=True)
    assert "waiting for MLflow" in site.output
    assert (site.shown(run), site.client.get_run(run).info.status) == ([20], "FINISHED")


def test_a_job_that_is_stopped_while_it_waits_fails(site, blocked):
    after(blocked, lambda: os.kill(os.getpid(), signal.SIGTERM))
    with pytest.raises(RunError, match="does not have the results"):
        site.run("out", sweep_of(20), sweep_id="X", needs_store=True)


def test_a_named_sweep_does_not_start_without_mlflow(site):
    with pytest.raises(RunError, match="cannot read the sweep's checkpoint"):
        site.run("out", sweep_of(20), sweep_id="X", store=Store(f"http://127.0.0.1:{free_port()}"))


def test_which_folders_outlast_their_run(monkeypatch):
    from ray._private.runtime_env.constants import RAY_JOB_CONFIG_JSON_ENV_VAR

    cases = [(None, None), (None, "X"), (Path("out"), "X"), (Path("/shared/out"), "X")]
    assert [folder_lasts(*case) for case in cases] == [True, False, True, True]
    monkeypatch.setenv(RAY_JOB_CONFIG_JSON_ENV_VAR, "{}")
    assert [folder_lasts(*case) for case in cases] == [False, False, False, True]


def curves_in_view(site, run):
    """By the search of the saved view that the printed link names."""
    experiment = site.client.get_experiment(site.client.get_run(run).info.experiment_id)
    key = re.search(r"viewStateShareKey=(\w+)", site.output)[1]
    view = json.loads(json.loads(experiment.tags[f"mlflow.sharedViewState.{key}"])["state"])
    found = site.client.search_runs([experiment.experiment_id], view["searchFilter"])
    return {each.info.run_id for each in found} - {run}


@pytest.mark.parametrize("change", [{"revision": 99}, {"distinctions": ["other"]}])
def test_a_corrected_curve_gets_a_new_run_and_the_old_one_leaves_the_view(
    site, monkeypatch, change
):
    run = site.run("out", sweep_of(20))
    (old,) = curves_in_view(site, run)
    site.run("out", sweep_of(20))
    assert curves_in_view(site, run) == {old}
    with monkeypatch.context() as corrected:
        for name, value in change.items():
            corrected.setattr(Point, name, property(lambda _, value=value: value))
        assert site.run("out", sweep_of(20)) == run
    (new,) = curves_in_view(site, run)
    assert new != old
    old_info, name = site.client.get_run(old).info, site.client.get_run(new).info.run_name
    assert (old_info.lifecycle_stage, old_info.run_name) == ("active", f"(superseded) {name}")
    site.run("out", sweep_of(20))
    assert curves_in_view(site, run) == {old}
    assert site.client.get_run(old).info.run_name == name


def test_a_finished_sweep_shows_its_progress_everywhere(site):
    run = site.run("out", sweep_of(20, curves=2))
    data = site.client.get_run(run).data
    assert "**Finished:** 2 of 2 points done, 40 frames" in data.tags["mlflow.note.content"]
    assert (data.metrics["progress/points_done"], data.metrics["progress/seconds_left"]) == (2, 0)
    lines = status_lines(run, site.store.uri)
    assert lines == status_lines(str(site.path / "out"), None)
    assert lines[-2].startswith("Finished: 2 of 2 points done, 40 frames")
    assert latest_routes(site.client)["curves"] in site.output


def test_a_link_made_ahead_of_a_job_is_the_one_that_it_prints(site):
    ahead = link_ahead(site.store, sweep_of(20), "X")
    site.run("out", sweep_of(20), sweep_id="X")
    assert f"curves: {ahead}\n" in site.output


def test_the_next_sweep_ends_a_silent_drivers_runs_and_that_driver_can_come_back(site):
    sweep = sweep_of(20)
    writer, snapshot = writer_for(site, sweep), snapshot_of(sweep)

    def report(at):
        runs = writer.claim(snapshot, pytest.fail)
        runs.show(Progress("running", at, 0, 1, 0, 0), [], None)
        list(runs.update_curves({}, is_over=False))
        runs.set_status("RUNNING")
        return runs

    def statuses():
        found = site.client.search_runs([runs.experiment], f"tags.`wersim.shown` = '{runs.key}'")
        return [each.info.status for each in found]

    runs = report(time.time())
    site.run("other", sweep)
    assert statuses() == ["RUNNING"] * 2
    report(time.time() - 301)
    site.run("other", sweep)
    assert statuses() == ["KILLED"] * 2
    assert "**Dead:**" in site.client.get_run(runs.run_id).data.tags["mlflow.note.content"]
    report(time.time())
    assert statuses() == ["RUNNING"] * 2


def test_a_run_prints_its_sweep_id_and_an_unknown_one_draws_a_warning(site):
    run = site.run("out", sweep_of(20))
    sweep_id = re.search(r"--sweep-id (\w+)", site.output)[1]
    assert site.run("elsewhere", sweep_of(20), works=False, sweep_id=sweep_id) == run
    assert "starts from zero" not in site.output
    options, checkpoint = RunOptions(site.store, sweep_id=run), Checkpoint()
    writer = Writer(site.store, sweep_of(20), site.path / "new", {}, run, is_named=True)
    warnings = merge_stored_work(checkpoint, writer, Folder(site.path / "new"), options)
    assert "starts from zero" in warnings[-1]


def test_a_point_without_errors_logs_its_limit_and_no_rate_and_its_warning_shows(site):
    run = site.run("out", sweep_of(20))
    (child,) = curves_in_view(site, run)
    metrics = site.client.get_run(child).data.metrics
    assert metrics["word_errors"] == metrics["payload_errors"] == 0 < metrics["bler_high"]
    assert not {"wer", "bler", "ber"} & set(metrics)
    note = site.client.get_run(run).data.tags["mlflow.note.content"]
    for text in note, "".join(status_lines(run, site.store.uri)):
        assert "1 of 1 points reached stop" in text
