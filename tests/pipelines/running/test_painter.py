"""The figure is the same wherever it is drawn, and its process never outlasts the driver."""

import os
import subprocess
import sys

import psutil
import pytest

from support.command import wait_for
from support.figure_rows import curve
from wersim.pipelines.config.figure import FigureOptions
from wersim.pipelines.running import painter

REQUEST = curve("rm(1,3)", "ml", {1.0: 0.1, 2.0: 0.01}), [], FigureOptions(title="代码 $x$")

pytestmark = pytest.mark.skipif(
    len(getattr(os, "sched_getaffinity", lambda _: [0, 1])(0)) == 1, reason="needs two cores"
)


def painters(parent=None):
    children = psutil.Process(parent).children()
    return [child for child in children if painter._PROGRAM in child.cmdline()]


def test_the_process_draws_what_the_driver_would_and_the_driver_takes_over(monkeypatch):
    expected = painter.draw(*REQUEST)["png"]
    with painter.painter_process() as second:
        (process,) = painters()
        with monkeypatch.context() as patched:
            patched.setattr(painter, "draw", lambda *request: pytest.fail("drawn in the driver"))
            for _ in range(2):
                files = second.draw(*REQUEST)
                assert files["png"] == expected
                assert files["pdf"].startswith(b"%PDF")
        process.kill()
        assert second.draw(*REQUEST)["png"] == expected


def test_the_process_ends_with_its_block():
    with pytest.raises(KeyboardInterrupt), painter.painter_process():
        (process,) = painters()
        raise KeyboardInterrupt
    assert not process.is_running()


def test_the_process_ends_when_the_driver_is_killed():
    program = (
        f"from {painter.__name__} import *\nwith painter_process(): print(flush=True); input()"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", program], **pipes) as driver:
        driver.stdout.readline()
        (process,) = painters(driver.pid)
        driver.kill()

    def has_ended():
        try:
            return process.status() == psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return True

    wait_for(has_ended, 60)
