import os
import shutil
import subprocess
import sys
import time
from dataclasses import replace

import pytest

from support.stored_runs import STORED, restore
from wersim.codes.inputs.spec import InputError
from wersim.pipelines.results.folder import Folder
from wersim.pipelines.running.status import status_lines
from wersim.pipelines.tracking.progress import PROGRESS_FILE, Progress, process_name

RELEASED = STORED / "format-1-plugin"


def status(source, uri=None):
    return "\n".join(status_lines(str(source), uri))


def test_a_driver_is_dead_once_its_process_is_gone_or_it_is_silent(tmp_path):
    def state(**changes):
        (tmp_path / PROGRESS_FILE).write_text(replace(progress, **changes).to_json())
        return status(tmp_path).partition(": 1 of 4 points done")[0]

    with subprocess.Popen(["cat"], stdin=subprocess.PIPE) as driver:
        progress = Progress("running", time.time(), 1, 4, 10, 1, driver=process_name(driver.pid))
        assert state() == "Running"
    assert state() == "Dead"
    assert state(driver="elsewhere-1-1") == "Running"
    assert state(driver="elsewhere-1-1", at=time.time() - 301) == "Dead"
    assert (state(state="stopped"), state(state="finished", at=0)) == ("Stopped", "Finished")


def test_a_released_folder_is_read_without_heavy_imports():
    command = [sys.executable, "-X", "importtime", "-m", "wersim", "status", RELEASED]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "Finished: 12 of 12 points done" in done.stdout
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert imported & {"typer", "mlflow", "ray", "numba", "numpy", "pyarrow"} == {"typer"}


def test_an_unfinished_released_folder_runs_while_it_is_locked(tmp_path):
    table = shutil.copytree(RELEASED, tmp_path / "out") / "results.csv"
    table.write_text(table.read_text().replace(",errors,", ",interrupted,", 1))
    with Folder(table.parent).locked():
        assert not os.access("/proc/locks", os.R_OK) or "Running: 11 of 12" in status(table.parent)
        assert not os.access("/proc/locks", os.R_OK) or " interrupted" not in status(table.parent)
    assert "Stopped: 11 of 12" in status(table.parent)
    assert " interrupted\n" in status(table.parent)


def test_a_released_run_shows_what_its_folder_does(place):
    shown = status_lines(restore("mlflow-1", place.uri), place.uri)
    assert shown[:-1] == status_lines(str(RELEASED), None)[:-1]
    with pytest.raises(InputError, match="there is no run"):
        status("0" * 32, place.uri)


def test_what_is_no_sweep_is_refused(tmp_path):
    with pytest.raises(InputError, match="is no result folder"):
        status(tmp_path / "missing")
    with pytest.raises(InputError, match="holds no sweep"):
        status(tmp_path)
    (tmp_path / "results.csv").write_text("snr,fer\n1,0.1\n")
    with pytest.raises(InputError, match="not as wersim wrote it"):
        status(tmp_path)
