"""The wheel, installed away from the checkout."""

import json
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from support.command import Workplace
from support.manual import ROOT

FOLDERS = ("codes", "decoders", "workers", "cluster", "pipelines")


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")

    def ignored(parent, names):
        at_root = ("build", "results") if Path(parent) == ROOT else ()
        return shutil.ignore_patterns(".*", "*.egg-info", *at_root)(parent, names)

    source = shutil.copytree(ROOT, folder / "source", ignore=ignored)
    command = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", folder, source]
    subprocess.run(command, check=True, capture_output=True)
    return next(folder.glob("*.whl"))


def test_the_wheel_holds_every_source_file_and_experiment_and_nothing_else(wheel):
    files = [path for name in FOLDERS for path in (ROOT / name).rglob("*") if path.is_file()]
    expected = {path.relative_to(ROOT).as_posix() for path in files if path.suffix != ".pyc"}
    held = {name for name in zipfile.ZipFile(wheel).namelist() if ".dist-info/" not in name}
    assert held == {
        f"wersim/{name}" for name in expected | {"__init__.py", "__main__.py", "py.typed"}
    }


def test_it_runs_beside_the_users_own_codes_py_in_an_awkward_folder(wheel, tmp_path):
    site, folder = tmp_path / "site", tmp_path / "mes résultats 100% ?"
    zipfile.ZipFile(wheel).extractall(site)
    folder.mkdir()
    (folder / "codes.py").write_text("def mine(): return {'generator': [[1, 1, 1]]}")
    (folder / "decoders.py").write_text("def mine(code, channel): return lambda llr: llr < 0")
    place = Workplace(folder, PYTHONPATH=site, PYTHONDONTWRITEBYTECODE=1)
    installed = set(site.rglob("*"))
    assert str(site) in place.wersim("list")
    assert "curves" in json.loads(place.wersim("schema"))["properties"]
    entry = {"code": {"family": "codes:mine"}, "decoder": {"type": "decoders:mine"}}
    file = place.write({"curves": [entry | {"channel": {"type": "bsc", "p": 0.1}}]})
    assert "MLflow run" in place.wersim("run", file, "--out", "out", "--workers", 1)
    (row,) = place.rows()
    assert row["wer_low"] < 1 - 0.9**3 < row["wer_high"]
    assert set(site.rglob("*")) == installed
    assert list((folder / "home/artifacts").rglob("figure.png"))
