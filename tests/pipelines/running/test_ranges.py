"""Open ranges and repeated points, with real codes and decoders."""

import pytest
import yaml
from scipy.optimize import brentq
from scipy.special import bdtrc

from support.command import Workplace, kill_tree, wait_for
from support.manual import example_files
from support.searches import LocalRun
from support.slow_sweep import SlowSweep
from wersim.codes.inputs.spec import InputError
from wersim.pipelines.api.sweeps import bound
from wersim.pipelines.config.source import MappingSource
from wersim.pipelines.config.sweep import Sweep
from wersim.pipelines.curves.compare import comparison, crossing
from wersim.pipelines.curves.sources import Curves, read_curves
from wersim.pipelines.results.table import RESULT_COLUMNS, csv_bytes
from wersim.pipelines.running.found import found_values
from wersim.pipelines.running.replay import choose_point
from wersim.pipelines.running.rerun import differences
from wersim.pipelines.tracking.curve_run import steps_per_unit

BCH = {"family": "bch", "n": 63, "k": 45}
FIND = {"type": "bsc", "p": {"find_wer": 0.02}}
UNTIL = {"type": "awgn", "ebn0_db": {"start": 2, "step": 0.7, "until_wer": 0.01}}
WEIGHT = {"type": "weight", "errors": {"find_wer": 0.1}}


def entry(channel, **keys):
    return {"code": BCH, "channel": channel, "decoder": {"type": "algebraic"}} | keys


def sweep(*channels, **keys):
    return {"curves": [entry(channel) for channel in channels], **keys}


ALL = sweep(FIND, UNTIL, {"type": "bsc", "p": [0.02, 0.05]}, WEIGHT)


def test_the_interval_covers_a_closed_form_in_at_least_90_of_100_seeds(tmp_path):
    truth, covered = brentq(lambda p: bdtrc(3, 63, p) - 0.05, 1e-4, 0.5), 0
    channel = {"type": "bsc", "p": {"find_wer": 0.05, "within": 5e-4}}
    for seed in range(100):
        run = LocalRun(sweep(channel, seed=seed), tmp_path / str(seed))
        value, low, high, _ = crossing(run.rows, 0.05, False)
        assert max(value - low, high - value) <= 5e-4
        covered += low <= truth <= high
    print(f"covered in {covered} of 100 seeds")
    assert covered >= 90


def test_workers_interrupts_and_stored_work_change_no_row(tmp_path):
    alone = LocalRun(ALL, tmp_path / "alone")
    assert LocalRun(ALL, tmp_path / "many", workers=7).outcome == alone.outcome
    LocalRun(ALL | {"stop": {"errors": 300}}, tmp_path / "used")
    assert LocalRun(ALL, tmp_path / "used").outcome == alone.outcome
    cut = LocalRun(ALL, tmp_path / "cut", workers=3, shards=9)
    assert "has not been found yet" in next(found_values(cut.sweep, cut.rows))
    assert LocalRun(cut.pinned, tmp_path / "cut").outcome == alone.outcome
    again = LocalRun(ALL, tmp_path / "alone")
    assert (again.simulated, again.notice, again.outcome) == (0, None, alone.outcome)
    for curve in alone.sweep.curves:
        scale = steps_per_unit(curve.grid)
        steps = [alone.sweep.points[index].value * scale for index in curve.indices]
        assert steps == pytest.approx([round(step) for step in steps], abs=1e-3)


@pytest.mark.parametrize("shards", [9, 10**9])
def test_a_pinned_search_reruns_and_replays_even_if_it_was_interrupted(tmp_path, shards):
    first = LocalRun(ALL, tmp_path / "first", workers=3, shards=shards)
    second = LocalRun(first.pinned, tmp_path / "second", rerun=True)
    assert list(differences(second.sweep, second.pins, second.rows)) == []
    assert second.outcome == first.outcome or shards == 9
    assert "max_frames" not in second.warnings
    assert ("where the pinned run was interrupted" in second.warnings) == (shards == 9)
    assert list(found_values(second.sweep, second.rows)) == list(
        found_values(first.sweep, first.rows)
    )
    row = first.rows[1]
    stored = Sweep(MappingSource(first.pinned))
    assert choose_point(stored, row["curve"], row["parameter"]).value == row["parameter"]
    wrong = first.pinned
    wrong["pinned"]["points"][1]["bit_errors"] += 1
    third = LocalRun(wrong, tmp_path / "third", rerun=True)
    assert len(list(differences(third.sweep, third.pins, third.rows))) == 1


def test_until_wer_gives_the_rows_of_a_list_that_ends_under_it(tmp_path):
    run = LocalRun(sweep(UNTIL), tmp_path / "open")
    listed = {"type": "awgn", "ebn0_db": [2, 2.7, 3.4, 4.1, 4.8, 5.5]}
    assert run.outcome == LocalRun(sweep(listed), tmp_path / "listed").outcome
    assert [row["wer"] < 0.01 for row in run.rows] == [False] * 5 + [True]


def test_whole_numbers_find_the_decoding_radius_and_end_at_the_length(tmp_path):
    assert crossing(LocalRun(sweep(WEIGHT), tmp_path / "a").rows, 0.1, False)[1:3] == (3, 4)
    run = LocalRun(sweep(WEIGHT), tmp_path / "a")
    assert run.sweep.axis(run.sweep.curves[0]).high == 63


def test_compare_gives_the_closing_line_from_a_csv_and_names_cautions(tmp_path):
    run = LocalRun(sweep(FIND), tmp_path)
    (line,) = found_values(run.sweep, run.rows)
    rows = [row | {"caution": "doubtful"} for row in run.rows]
    assert next(found_values(run.sweep, rows)).endswith("rests on, doubtful")
    (tmp_path / "results.csv").write_bytes(csv_bytes(rows, RESULT_COLUMNS))
    text = "\n".join(comparison(read_curves(str(tmp_path), None), 0.02, None, False))
    value, interval = line.split(" at p ")[1].split(", 95% interval ")
    assert f"{value}  {interval}" in text
    assert text.count("doubtful") == sum(row["find_wer"] == 0.02 for row in rows) < len(rows)
    rows = [row | {"caution": "doubtful"} for row in LocalRun(sweep(UNTIL), tmp_path).rows]
    assert "\n".join(comparison(Curves(rows), 0.03, None, False)).count("doubtful") in (2, 3)


@pytest.mark.parametrize("channel", [FIND, UNTIL])
@pytest.mark.parametrize("stop", [{"max_frames": 20}, {"max_seconds": 1e-9}])
def test_a_limit_that_is_too_low_is_named(tmp_path, channel, stop):
    run = LocalRun(sweep(channel, stop=stop), tmp_path / "first")
    assert "fell short" in run.warnings
    assert f"stop.{next(iter(stop))} ended" in run.warnings
    again = LocalRun(run.pinned, tmp_path / "second", rerun=True)
    assert (again.outcome, again.warnings) == (run.outcome, run.warnings)


@pytest.mark.slow
def test_a_code_is_designed_for_each_point_that_is_found(tmp_path):
    polar = {"code": {"family": "polar", "n": 256, "k": 128}, "decoder": {"type": "sc"}}
    found = entry({"type": "awgn", "ebn0_db": {"find_wer": 0.01}}, **polar)
    run = LocalRun({"curves": found}, tmp_path / "found")
    values = [row["parameter"] for row in run.rows]
    listed = Sweep(MappingSource({"curves": entry({"type": "awgn", "ebn0_db": values}, **polar)}))
    for points in (run.sweep.points, Sweep(MappingSource(run.pinned)).points):
        assert {each.identity for each in points} == {each.identity for each in listed.points}
    assert len({point.code.digest for point in listed.points}) > 1


@pytest.mark.parametrize("channel", [FIND, {"type": "awgn", "ebn0_db": [3, 4]}])
def test_the_same_curve_twice_is_simulated_once(tmp_path, channel):
    once = LocalRun(sweep(channel), tmp_path / "once")
    twice = LocalRun(sweep(channel, channel), tmp_path / "twice")
    assert twice.simulated < 1.2 * once.simulated  # Batches overrun by what the clock allows.
    assert [row["frames"] for row in twice.rows] == 2 * [row["frames"] for row in once.rows]
    assert LocalRun(twice.pinned, tmp_path / "again", rerun=True).outcome == twice.outcome


def test_points_with_one_identity_share_work_under_different_rules(tmp_path):
    channel = {"type": "awgn", "ebn0_db": [3, 4, 5]}
    stops = [{"errors": 3000}, {"errors": 500, "min_wer": 0.2}, {"errors": 1000}]
    entries = [entry(channel, stop=stop, label=str(stop)) for stop in stops]
    apart = [LocalRun({"curves": each}, tmp_path / str(i)) for i, each in enumerate(entries)]
    for workers in (1, 5):
        together = LocalRun({"curves": entries}, tmp_path / f"with{workers}", workers)
        assert together.outcome == [row for run in apart for row in run.outcome]
        assert together.simulated < 1.1 * apart[0].simulated or workers > 1


@pytest.mark.parametrize(
    ("config", "words"),
    [
        (sweep({"type": "bsc", "p": {"find_wer": 1}}), "p.find_wer: must be less than 1"),
        (sweep({"type": "bsc", "p": {"find_wer": 0.1, "stop": 1}}), "either stop or find_wer"),
        (sweep({"type": "bsc", "p": {"find_wer": 0.1, "start": 2}}), "out of range"),
        (sweep({"type": "bsc", "p": {"find_wer": 0.1, "start": 0}}), "next to no noise"),
        (sweep({"type": "bsc", "p": {"find_fer": 0.1}}), "did you mean 'find_wer'"),
        (sweep({"type": "bsc", "p": {"until_wer": 0.1, "step": 0.1}}), "add the key 'start'"),
        (sweep({"type": "weight", "errors": {"find_wer": 0.1, "within": 0.5}}), "at least 1"),
        (sweep(UNTIL | {"ebn0_db": UNTIL["ebn0_db"] | {"step": -1}}), "not lead to less noise"),
        (sweep(FIND, stop={"min_wer": 0.1}), "would end the curve"),
        (sweep(FIND, bounds={"type": "rcu", "n": 63, "k": 45, "channel": FIND}), "simulated curve"),
    ],
)
def test_refusals(config, words):
    with pytest.raises(InputError, match=words):
        Sweep(MappingSource(config))


def test_a_bound_by_itself_has_no_open_range():
    with pytest.raises(InputError, match="simulated curve"):
        bound({"type": "rcu", "n": 63, "k": 45, "channel": FIND})


def test_the_guides_example_is_valid():
    (text,) = example_files("ranges.md").values()
    assert all(c.channel.open_range for c in Sweep(MappingSource(yaml.safe_load(text))).curves)


@pytest.mark.slow
def test_counts_are_equal_for_one_and_two_workers_and_after_a_kill(tmp_path):
    place = Workplace(tmp_path)
    try:
        slow = SlowSweep(place)
        curve = slow.config["curves"][0]
        until = {"start": 0.01, "step": 0.003, "until_wer": 0.02}
        curve["channel"] = [{"type": "bsc", "p": p} for p in ({"find_wer": 0.02}, until)]
        place.write(slow.config)
        driver = place.start("run", slow.file, "--out", "killed", "--workers", 2)
        wait_for(lambda: place.stored_frames("killed") > 50_000)
        kill_tree(driver)
        before = place.stored_frames("killed")
        slow.release()
        for out, workers in (("killed", 2), ("one", 1), ("two", 2)):
            place.wersim("run", slow.file, "--out", out, "--workers", workers)
        assert place.counts("one") == place.counts("two") == place.counts("killed")
        assert before < place.stored_frames("one") / 2
        assert "are identical" in place.wersim("rerun", "killed", "--allow-plugins")
        rows = [row for row in place.rows("one") if not row["curve"].endswith("#2")]
        # The decoder corrects nothing, so a frame of 8 bits is wrong if any of them is.
        assert crossing(rows, 0.02, False).value == pytest.approx(1 - 0.98 ** (1 / 8), rel=0.02)
    finally:
        place.close()
