"""A folder and an MLflow run that release 0.1.0 made of `stored/format-1-plugin/features.yaml`."""

import json
import shutil

import pytest
import yaml

from support.command import run_id
from support.stored_runs import STORED, restore
from wersim import load
from wersim.pipelines.config.sweep import Sweep
from wersim.pipelines.config.yaml_file import YamlFile
from wersim.pipelines.results.folder import Folder
from wersim.pipelines.running.display import point_name

FOLDER = STORED / "format-1-plugin"
POLAR, LIFTED_PAIR = range(4), (4, 5)


@pytest.fixture
def released(place):
    """The user's files and the store, as the release left them."""
    shutil.copy(FOLDER / "features.yaml", place.path)
    shutil.copy(next(FOLDER.glob("inputs/*/lab.py")), place.path)
    place.parent, place.stored = restore("mlflow-1", place.uri), load(FOLDER).to_pylist()
    place.points = Sweep(YamlFile(FOLDER / "pinned.yaml")).points
    return place


def measured(row):
    """With `cpu_seconds`, which tells that the point was not simulated again."""
    return {key: row[key] for key in row if key not in ("format_version", "caution")}


def test_the_run_loads_and_reruns_and_what_differs_is_explained(released):
    assert load(released.parent, tracking_uri=released.uri).to_pylist() == released.stored
    arguments = "--allow-plugins", "--out", "again", "--workers", 1
    output = released.wersim("rerun", released.parent, *arguments, status=1)
    rows, differ = released.rows("again"), []
    for index, (point, old, new) in enumerate(
        zip(released.points, released.stored, rows, strict=True)
    ):
        if any(old[key] != new[key] for key in ("frames", "bit_errors", "ml_errors")):
            differ.append(index)
            cause = output.rpartition(f"{point_name(old)}: ")[2].splitlines()[1]
            assert ("another code's" if index in LIFTED_PAIR else point.corrections[0]) in cause
        else:
            assert new["stop_reason"] == old["stop_reason"]
    # The release gave the second lifted code the errors of the first.
    assert [index for index in differ if not released.points[index].corrections] == [5]
    assert (released.stored[5]["word_errors"], rows[5]["word_errors"]) == (20, 0)
    assert f"{len(differ)} of 12 points differ" in output

    assert "identical" in released.wersim("rerun", "again", "--out", "third", "--workers", 1)
    second, third = (released.path / out / "pinned.yaml" for out in ("again", "third"))
    assert third.read_text() == second.read_text()


def test_the_folder_continues_where_its_work_was_sound_and_loses_nothing(released):
    shutil.copytree(FOLDER, released.path / "out")
    output = released.wersim("run", "features.yaml", "--out", "out", "--workers", 1)
    rows, afresh = released.rows(), [*POLAR, *LIFTED_PAIR]
    sound = [i for i, p in enumerate(released.points) if i not in afresh and not p.corrections]
    assert {6, 9, 10, 11} <= set(sound)
    assert [measured(rows[i]) for i in sound] == [measured(released.stored[i]) for i in sound]
    assert all(rows[i]["cpu_seconds"] != released.stored[i]["cpu_seconds"] for i in (0, 1, 4, 5))
    assert rows[1]["wer"] < 0.1 < released.stored[1]["wer"]
    assert [rows[i]["word_errors"] for i in LIFTED_PAIR] == [20, 0]
    assert load(released.path / "out/earlier-1").to_pylist() == released.stored
    before, after = (Folder(at).read_checkpoint().work for at in (FOLDER, released.path / "out"))
    assert before.items() <= after.items()
    assert run_id(output) == released.parent


def test_the_run_continues_from_mlflow_alone(released):
    config = yaml.safe_load((released.path / "features.yaml").read_text())
    polar, _, lifted, _, timed, plugin = config["curves"]
    polar["code"] = [code | {"design_for": "mother"} for code in polar["code"]]
    name = released.write(config | {"curves": [polar, lifted, timed, plugin]})
    sweep_id = json.loads((FOLDER / "checkpoint.json").read_text())["body"]["sweep_id"]
    output = released.wersim("run", name, "--out", "out", "--sweep-id", sweep_id, "--workers", 1)
    expected = [released.stored[index] for index in (*POLAR, 6, 9, 10, 11)]
    assert list(map(measured, released.rows())) == list(map(measured, expected))
    assert run_id(output) == released.parent
