"""What the folder and the progress page show while a sweep with open ranges runs."""

import wersim
from wersim.pipelines.config.source import MappingSource
from wersim.pipelines.config.sweep import Sweep
from wersim.pipelines.results.folder import Folder
from wersim.pipelines.running.plan import plan, stop_rules
from wersim.pipelines.running.recorder import Recorder
from wersim.pipelines.running.status import status_lines
from wersim.workers import task

SHORT = {"start": 0.1, "step": 0.04, "until_wer": 1e-9}


def begun(path, *ranges):
    entry = {"code": {"family": "bch", "n": 63, "k": 45}, "decoder": {"type": "algebraic"}}
    curves = [entry | {"channel": {"type": "bsc", "p": each}} for each in ranges]
    sweep, folder = Sweep(MappingSource({"curves": curves})), Folder(path)
    checkpoint = folder.read_checkpoint()
    planner = plan(sweep, checkpoint, stop_rules(sweep))
    recorder = Recorder(sweep, planner, folder, checkpoint)
    recorder.begin()
    return sweep, planner, recorder


def shards(sweep, planner, recorder):
    while assignment := planner.next(0):
        point = sweep.points[assignment.point]
        limits = tuple(assignment.shard)
        planner.record(assignment, task.simulate(point.identity, lambda p=point: p, limits))
        recorder.collect()
        yield


def test_the_page_has_each_point_once_in_order_and_status_has_the_findings(tmp_path):
    *_, recorder = run = begun(tmp_path, {"find_wer": 0.02}, SHORT, [0.05, 0.03])
    for step, _ in enumerate(shards(*run)):
        if step % 5 == 0:
            recorder.save_tables()
        shown, rows = recorder.snapshot().latest, recorder.rows()
        for key in "curve", "parameter", "stop_reason":
            assert [row[key] for row in shown] == [row[key] for row in rows]
    recorder.save_tables()
    text = "\n".join(status_lines(str(tmp_path), None))
    assert "WER 0.02 at p 0.016" in text and "#2 fell short" in text


def test_an_edited_config_has_its_tables_before_any_work(tmp_path):
    *_, recorder = run = begun(tmp_path, [0.05])
    list(shards(*run))
    recorder.save_checkpoint("id")
    recorder.save_tables()
    *_, recorder = begun(tmp_path, [0.05, 0.04])
    assert wersim.load(tmp_path)["stop_reason"].to_pylist() == ["errors", "interrupted"]
    assert recorder.snapshot().files["results.csv"] == (tmp_path / "results.csv").read_bytes()
