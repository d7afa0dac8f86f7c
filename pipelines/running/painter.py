"""Draws a sweep's figure in a second process, which loads matplotlib while the driver starts."""

import atexit
import gc
import os
import pickle
import signal
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING

from ...cluster.worker_launcher import defer_numpy_tools

if TYPE_CHECKING:
    from ..config.figure import FigureOptions
    from ..results.table import Row

# It takes the driver's search path, so that both run the same wersim.
_PROGRAM = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"
_STOP_SECONDS = 1


def draw(rows: "list[Row]", bounds: "list[Row]", options: "FigureOptions") -> dict[str, bytes]:
    """The figure's files by their suffix, drawn in this process."""
    from ..figures.panels import figure_files

    return figure_files(rows, bounds, options, ["png", "pdf"])


class Painter:
    def __init__(self, process: "subprocess.Popen[bytes] | None" = None) -> None:
        self._process = process

    def draw(
        self, rows: "list[Row]", bounds: "list[Row]", options: "FigureOptions"
    ) -> dict[str, bytes]:
        """Whatever keeps the process from answering, the figure is drawn here, errors and all."""
        if (process := self._process) and process.stdin and process.stdout:
            try:
                pickle.dump((rows, bounds, options), process.stdin)
                process.stdin.flush()
                return pickle.load(process.stdout)
            except Exception:
                self.close()
        return draw(rows, bounds, options)

    def close(self) -> None:
        process, self._process = self._process, None
        if process:
            process.terminate()
            with suppress(subprocess.TimeoutExpired):
                process.wait(_STOP_SECONDS)
            process.kill()
            with suppress(OSError), process:  # Closes the pipes, and waits.
                pass


@contextmanager
def painter_process() -> Iterator[Painter]:
    """The process ends with the block, or when its input closes because the driver was killed."""
    process = None
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    if cores != 1:
        with suppress(OSError):
            process = subprocess.Popen(
                [sys.executable, "-P", "-c", _PROGRAM, *sys.path],
                stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                start_new_session=True,  # Ctrl-C is for the driver, which then wants a figure.
            )  # fmt: skip
    painter = Painter(process)
    try:
        yield painter
    finally:
        painter.close()


def serve() -> None:
    """Answer the driver's requests until it has gone."""
    # An abrupt end could leave matplotlib's font cache locked. Freeing the modules can be skipped.
    signal.signal(signal.SIGTERM, lambda number, frame: sys.exit())
    atexit.register(os._exit, 0)
    gc.disable()
    answers, sys.stdout = sys.stdout.buffer, sys.stderr
    defer_numpy_tools()
    import matplotlib.backends.backend_pdf  # noqa: F401

    from ..figures import panels  # noqa: F401

    gc.freeze()
    gc.enable()
    with suppress(EOFError):
        while True:
            pickle.dump(draw(*pickle.load(sys.stdin.buffer)), answers)
            answers.flush()
