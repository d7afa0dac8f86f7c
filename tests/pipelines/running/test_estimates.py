"""Estimated points from the config to the stored files, with real jobs and without Ray."""

import pickle
import subprocess
import sys

import numpy as np
import pytest
import yaml
from scipy.stats import binom

from support.searches import LocalRun, as_a_worker
from wersim import InputError, load
from wersim.cluster.pace import Pace
from wersim.cluster.stopping import Estimate
from wersim.pipelines.cli.describe import describe_sweep
from wersim.pipelines.cli.describe_item import describe_item
from wersim.pipelines.cli.reading_actions import export_tables, plot_curves, read_all
from wersim.pipelines.config.figure import FigureOptions
from wersim.pipelines.config.source import MappingSource
from wersim.pipelines.config.sweep import Sweep
from wersim.pipelines.curves.compare import comparison
from wersim.pipelines.figures.contents import panels_of
from wersim.pipelines.figures.drawing import ESTIMATE_LABEL
from wersim.pipelines.results import stored_jobs
from wersim.pipelines.results.checkpoint import Checkpoint, DamagedCheckpointError
from wersim.pipelines.results.estimates import cross_checked, estimated_row
from wersim.pipelines.results.folder import Folder
from wersim.pipelines.results.table import RESULT_COLUMNS, csv_bytes
from wersim.pipelines.running.rerun import differences
from wersim.pipelines.tracking.progress import point_cells
from wersim.pipelines.tracking.store import Store
from wersim.workers.chain import Chain
from wersim.workers.counts import Job, Slice
from wersim.workers.estimation.alone import estimate

PAIR = {"code": {"family": "bch", "n": 31, "k": 21}, "decoder": {"type": "algebraic"}}
WEIGHT = {"type": "weight", "errors": [2, 3]}


def entry(p, **keys):
    return PAIR | {"channel": {"type": "bsc", "p": p}} | keys


def config(*curves, estimator="auto", **stop):
    return {"estimator": estimator, "stop": {"max_frames": 20_000} | stop, "curves": list(curves)}


def sweep_of(mapping):
    return Sweep(MappingSource(mapping))


def rerun(run, path):
    again = LocalRun(run.pinned, path, workers=3, rerun=True)
    return again, list(differences(again.sweep, again.pins, again.rows))


@pytest.fixture(scope="module")
def mixed(tmp_path_factory):
    """A curve from counts to estimates, and a longer count of its middle."""
    counted = entry([0.02, 0.004], estimator="count", stop={"max_frames": 10**6})
    mapping = config(entry([0.05, 0.02, 0.004, 1e-5]), counted)
    path = tmp_path_factory.mktemp("mixed")
    run = LocalRun(mapping, path / "out", workers=4)
    run.config, run.path = mapping, path / "out"
    Folder(run.path).write("results.csv", csv_bytes(run.rows, RESULT_COLUMNS))
    return run


def test_auto_counts_and_then_estimates_what_one_process_does_and_the_binomial_says(mixed):
    assert [row["estimator"] for row in mixed.rows] == ["count"] * 2 + ["splitting"] * 2 + [
        "count"
    ] * 2
    assert {row["curve"] for row in mixed.rows} == {
        "bch(31,21) algebraic (auto)",
        "bch(31,21) algebraic",
    }
    for row in mixed.rows:
        assert row["wer"] == pytest.approx(binom.sf(2, 31, row["parameter"]), rel=0.5)
    deep, alone = mixed.rows[3], estimate(Chain(mixed.sweep.points[3]))
    assert (deep["wer"], deep["wer_low"], deep["wer_high"]) == alone[:3]
    assert (deep["decodes"], deep["replicas"]) == (alone.decodes + 20_000, alone.replicas)
    assert deep["stop_reason"] == "precision"
    assert {deep[name] for name in ("frames", "word_errors", "ber", "bler", "failures")} == {None}
    assert mixed.rows[0]["decodes"] == mixed.rows[0]["frames"]


def test_a_finished_folder_needs_no_work_and_keeps_no_half_done_job(mixed):
    assert LocalRun(mixed.config, mixed.path, shards=0).rows == mixed.rows
    stored = Folder(mixed.path).read_checkpoint().estimates
    assert [all(job.done for job in jobs.values()) for jobs in stored.values()] == [True, True]


def test_a_rerun_is_identical_and_a_changed_estimate_is_reported(mixed, tmp_path):
    again, found = rerun(mixed, tmp_path)
    assert (again.outcome, again.pinned, found) == (mixed.outcome, mixed.pinned, [])
    again.pins[3] = again.pins[3].model_copy(update={"wer": 1e-9, "splitting_version": 99})
    (line,) = differences(again.sweep, again.pins, again.rows)
    assert "wer was 1e-09" in line and "version 99 of splitting" in line


def test_interrupted_anywhere_it_reruns_as_pinned_and_goes_on_to_the_same_end(
    mixed, tmp_path, monkeypatch
):
    mapping, stages = config(entry(1e-5)), set()
    for turn in range(10_000):
        with monkeypatch.context() as patch:
            patch.setattr(Pace, "longest", 0.0 if turn % 2 == 0 else 2.5)
            run = LocalRun(mapping, tmp_path / "out", shards=1 + turn // 2)
        (row,) = run.rows
        if row["stop_reason"] != "interrupted":
            break
        if (stage := (row["estimator"], row["replicas"] is None, row["wer"] is None)) not in stages:
            stages.add(stage)
            again, found = rerun(run, tmp_path / f"again-{turn}")
            assert not found and "where the pinned run was interrupted" in again.warnings
            assert not rerun(again, tmp_path / f"third-{turn}")[1]
            assert row["frames"] or row["wer"] is None or "short of the precision" in row["caution"]
    assert stages >= {("splitting", True, True), ("splitting", False, False)}
    assert run.outcome == [mixed.outcome[3] | {"curve": row["curve"]}]


def test_the_limit_of_work_is_a_caution_with_its_remedy(tmp_path):
    run = LocalRun(config(entry(1e-5), estimator="splitting", max_decodes=1), tmp_path / "out")
    assert run.rows[0]["stop_reason"] == "max_decodes"
    assert "stop.max_decodes" in run.rows[0]["caution"]
    assert "reached stop.max_decodes" in run.warnings
    assert not rerun(run, tmp_path / "again")[1]


def test_max_seconds_in_the_pilot_is_a_caution_and_the_row_has_the_work(tmp_path, monkeypatch):
    monkeypatch.setattr(Pace, "longest", 0.0)
    run = LocalRun(config(entry(1e-5), estimator="splitting", max_seconds=1e-9), tmp_path / "out")
    (row,) = run.rows
    assert (row["wer"], row["replicas"], row["stop_reason"]) == (None, None, "max_seconds")
    assert row["decodes"] > 0 and row["cpu_seconds"] > 0
    assert "stop.max_seconds during its pilot" in row["caution"] and row["caution"] in run.warnings
    assert "no estimate" in point_cells(row)
    assert not panels_of([row, row | {"wer": 0.1, "caution": None}], [], FigureOptions())[
        0
    ].cautioned
    again, found = rerun(run, tmp_path / "again")
    assert (again.pinned, found) == (run.pinned, [])


def test_until_wer_and_min_wer_go_by_the_estimates(tmp_path):
    ranged = entry({"start": 9e-4, "step": 4e-4, "until_wer": 1e-6}, label="open")
    listed = entry([9e-4, 5e-4, 1e-4], stop={"min_wer": 1e-6})
    run = LocalRun(config(ranged, listed), tmp_path / "out", workers=5)
    assert [(row["parameter"], row["stop_reason"]) for row in run.rows] == [
        *[(9e-4, "precision"), (5e-4, "precision")] * 2,
        (1e-4, "min_wer"),
    ]
    assert "fell short" not in run.warnings
    assert (run.rows[4]["estimator"], run.rows[4]["wer"]) == (None, None)
    again, found = rerun(run, tmp_path / "again")
    assert (again.outcome, found) == (run.outcome, [])


def test_until_wer_says_when_a_limit_left_it_no_estimate(tmp_path):
    ranged = entry({"start": 9e-4, "step": 4e-4, "until_wer": 1e-6})
    run = LocalRun(config(ranged, estimator="splitting", max_seconds=1e-9), tmp_path)
    assert "stop.max_seconds ended the point before it had an estimate" in run.warnings


@pytest.mark.parametrize(
    ("curve", "reason"),
    [(entry(0, channel=WEIGHT), "cannot vary the noise"), (entry({"find_wer": 0.1}), "find_wer")],
)
def test_what_splitting_cannot_do_is_refused_and_auto_counts_it_and_says_so(curve, reason):
    with pytest.raises(InputError, match=rf"curves\[0\].channel.*{reason}"):
        sweep_of(config(curve, estimator="splitting"))
    sweep = sweep_of(config(curve))
    assert sweep.curves[0].estimator == "count"
    (warning,) = [line for line in describe_sweep(sweep) if line.startswith("warning")]
    assert "auto counts every point" in warning and reason in warning


def test_a_point_without_noise_has_an_upper_limit_and_a_caution(tmp_path):
    (row,) = LocalRun(config(entry(0), estimator="splitting"), tmp_path).rows
    assert (row["wer"], row["stop_reason"]) == (0, "out_of_reach") and row["caution"]
    (panel,) = panels_of([row], [], FigureOptions())
    assert panel.cautioned == [(0, row["wer_high"])]
    assert [label for _, label in panel.keys] == [ESTIMATE_LABEL, "no errors: upper limit"]


def test_a_slice_carries_the_warning_about_errors_without_noise():
    stuck = {"family": "ldpc", "n": 96, "dv": 3, "dc": 6, "puncture": 46}
    curve = entry(1e-3, code=stuck, decoder={"type": "bp"})
    (point,) = sweep_of(config(curve, estimator="splitting")).points
    result = as_a_worker(point, Slice(0, None, None, 0))
    assert result.job and "even without noise" in result.warning


def test_a_precision_that_nothing_uses_is_pointed_out():
    def told(estimator):
        mapping = config(entry(0.1), estimator=estimator, precision=0.1)
        return "\n".join(describe_sweep(sweep_of(mapping)))

    assert "stop.precision has no effect" in told("count")
    assert "warning" not in told("auto") and "estimator: auto, to precision 0.1" in told("auto")


def test_a_figure_that_estimates_cannot_be_in_is_pointed_out():
    mapping = config(entry(0.1), estimator="splitting") | {"figure": {"quantity": "ber"}}
    assert "a wer and no ber" in "\n".join(describe_sweep(sweep_of(mapping)))


def test_list_gives_a_config_for_each_estimator():
    for name in ("count", "splitting", "auto"):
        example = yaml.safe_load("\n".join(list(describe_item(name))[1:]))
        assert sweep_of(example).curves[0].estimator == name


def test_an_estimate_that_counting_contradicts_has_a_caution(mixed):
    points, rows = mixed.sweep.points, dict(enumerate(mixed.rows))
    assert "disagrees" not in mixed.warnings
    low = {name: rows[2][name] / 3 for name in ("wer", "wer_low", "wer_high")}
    checked = cross_checked(rows | {2: rows[2] | low}, points)
    assert [i for i in rows if "disagrees with counting" in (checked[i]["caution"] or "")] == [2]
    against_trial = Estimate(1, 1.0, 20_000, 2, 12, 1e-9, 8e-10, 1.2e-9)
    assert "2 errors in 20,000" in estimated_row("", points[3], against_trial, "")["caution"]


def test_the_csv_reads_back_and_compare_sets_estimates_against_counts(mixed):
    assert load(mixed.path / "results.csv").to_pylist() == mixed.rows
    curves = read_all([str(mixed.path)], [], Store(None))
    lines = list(comparison(curves, 1e-3, "bch(31,21) algebraic", False))
    assert ["estimated" in line for line in lines[2:4]] == [True, False]
    assert "2 of its 4 points are estimated" in "".join(
        comparison(curves, 1e-3, None, False, "ber")
    )


def test_figures_mark_estimates_and_leave_them_out_of_other_quantities(mixed, tmp_path):
    rows = [*mixed.rows[:3], mixed.rows[3] | {"caution": "doubt"}]
    estimated = [(row["parameter"], row["wer"]) for row in rows[:1:-1]]
    (panel,) = panels_of(rows, [], FigureOptions())
    assert [trace.points for trace in panel.traces if trace.style.opacity < 1] == [estimated]
    assert ([label for _, label in panel.keys], panel.cautioned) == (
        [ESTIMATE_LABEL],
        estimated[:1],
    )
    (panel,) = panels_of(rows, [], FigureOptions(wer=1e-6, versus="n"))
    assert [label for _, label in panel.keys] == [ESTIMATE_LABEL]
    for quantity in ("ber", "bler"):
        (panel,) = panels_of(rows, [], FigureOptions(quantity=quantity))
        assert not panel.keys and sum(np.isfinite(y) for _, y in panel.traces[0].points) == 2
        assert [f"no {quantity}" in note for note in panel.notes] == [True]
    curves = read_all([str(mixed.path)], [], Store(None))
    list(plot_curves(curves, [tmp_path / "figure.tex"], FigureOptions()))
    assert (tmp_path / "figure.tex").read_text().count(ESTIMATE_LABEL) == 1


def test_export_says_what_it_leaves_out(mixed, tmp_path):
    assert "lacks 2 estimated" in "".join(export_tables(str(mixed.path), [], tmp_path, Store(None)))
    (tmp_path / "deep.csv").write_bytes(csv_bytes(mixed.rows[2:4], RESULT_COLUMNS))
    with pytest.raises(InputError, match="has only estimates"):
        list(export_tables(str(tmp_path / "deep.csv"), [], tmp_path, Store(None)))


def job(done, decodes, size=1):
    return Job({"noise": np.arange(size, dtype=np.float32)}, done, decodes, float(decodes))


def test_merging_keeps_the_further_of_each_job():
    ours = Checkpoint(estimates={"a": {0: job(True, 9), 1: job(False, 5), 2: job(False, 5)}})
    half = Checkpoint(estimates={"a": {0: job(False, 8), 1: job(False, 4), 2: job(False, 6)}})
    assert not ours.merge(half)
    assert [each.decodes for each in ours.estimates["a"].values()] == [9, 5, 6]
    assert ours.merge(Checkpoint(estimates={"a": {1: job(True, 7)}, "b": {0: job(True, 1)}}))
    assert ours.estimates["a"][1].done and ours.exceeds(half) and not half.exceeds(ours)


def test_a_checkpoint_keeps_the_half_done_jobs_that_are_worth_their_room(monkeypatch):
    monkeypatch.setattr(stored_jobs, "_HALF_DONE_BYTES", 600)
    jobs = {number: job(number == 1, number, size=100) for number in range(1, 6)}
    stored = Checkpoint.from_bytes(Checkpoint(estimates={"a": jobs}).to_bytes()).estimates["a"]
    assert list(stored) == [1, 4, 5]
    assert stored[4].record["noise"].dtype == np.float32
    assert np.array_equal(stored[4].record["noise"], np.arange(100))


def test_a_checkpoint_holds_numbers_and_no_objects():
    objects = Job({"noise": np.array([None])}, True, 1, 1.0)
    with pytest.raises(DamagedCheckpointError):
        Checkpoint.from_bytes(Checkpoint(estimates={"a": {0: objects}}).to_bytes())


COUNTING = """
import pickle, sys
from pathlib import Path
import wersim.pipelines.running.run
from support.searches import LocalRun
run = LocalRun(pickle.load(sys.stdin.buffer), Path("out"))
print(run.pinned, Path("out/checkpoint.json").read_text(), *sys.modules)
"""


def test_a_sweep_that_only_counts_loads_and_stores_nothing_of_the_estimator(tmp_path):
    program = f"import sys; sys.path[:] = {sys.path!r}{COUNTING}"
    given = pickle.dumps(config(entry(0.05), estimator="count"))
    done = subprocess.run(
        [sys.executable, "-c", program], input=given, capture_output=True, cwd=tmp_path
    )
    assert done.returncode == 0, done.stderr.decode()
    assert "wersim.cluster.planner" in (text := done.stdout.decode())
    for word in ("workers.estimation", "'estimator'", "'precision'", '"estimates"'):
        assert word not in text
