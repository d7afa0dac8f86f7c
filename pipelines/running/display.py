"""What the user sees of a running sweep: a live table on a terminal, plain lines elsewhere."""

import math
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.live import Live
from rich.table import Table

from ...cluster.planner import Planner
from ...codes.kernels.jit import watching_compiler
from ..config.sweep import Sweep
from ..curves.rates import as_wer, stop_quantity
from ..results.table import Row, is_estimated
from ..tracking.links import link, ui_command
from ..tracking.progress import duration
from ..tracking.store import Store
from .meter import Meter

_TABLE_SECONDS = 0.5
_LINES_SECONDS = 30
_LINES_SHOWN = 10
_COMPILING = "Compiling kernels, which later runs load from the cache"
_HEADINGS = ("curve", "value", "errors", "frames", "WER", "frames/s/core", "time left")


def _plain_console(stderr: bool = False, quiet: bool = False) -> Console:
    """Users' text is printed as it is: no markup, emoji codes or highlighting."""
    return Console(
        stderr=stderr, quiet=quiet, force_jupyter=False, markup=False, emoji=False, highlight=False
    )


@contextmanager
def compiling_shown() -> Iterator[None]:
    """On a terminal, says so if this process compiles, as it may to build codes and decoders."""
    notices = [_COMPILING] if sys.stdout.isatty() else []
    with watching_compiler(lambda: notices and print(notices.pop())):
        yield


def _times_left(planner: Planner, workers: int) -> dict[int, float]:
    """Points share the workers evenly, so the short ones end first and free theirs."""
    ascending = sorted(planner.seconds_left().items(), key=lambda item: item[1])
    times, shorter = {}, 0.0
    for done, (point, seconds) in enumerate(ascending):
        times[point] = (shorter + seconds * (len(ascending) - done)) / max(1, workers)
        shorter += seconds
    return times


def point_name(row: Row) -> str:
    return f"{row['curve']} at {row['parameter_name']} {row['parameter']:g}"


def _estimate_in_words(row: Row) -> str:
    if row["wer"] is None:
        return "no estimate"
    wer = f"{row['wer']:.2e} [{row['wer_low']:.2e}, {row['wer_high']:.2e}]"
    wer = wer if row["wer"] else f"< {row['wer_high']:.2e}"
    return f"WER {wer}, estimated from {row['replicas']:,} replicas and {row['decodes']:,} decodes"


class Display:
    def __init__(self, sweep: Sweep, planner: Planner, meter: Meter, quiet: bool) -> None:
        self._meter = meter
        self._sweep = sweep
        self._planner = planner
        self._may_estimate = not sweep.config.only_counts
        self._console = _plain_console(quiet=quiet)
        self._errors = _plain_console(stderr=True)
        self._live: Live | None = None
        self._due = self._compiler_due = 0.0

    def say(self, text: str) -> None:
        self._console.print(text, soft_wrap=True)

    def warn(self, text: str) -> None:
        console = self._console if self._live else self._errors
        console.print(f"warning: {text}", style="yellow", soft_wrap=True)

    def links(self, store: Store, routes: dict[str, str]) -> None:
        """Only a terminal gets the UI's secret, since logs and notebooks are passed around."""
        if self._console.quiet:
            return
        links = {name: link(store, to, self._console.file.isatty()) for name, to in routes.items()}
        if lines := [f"  {name}: {each}" for name, each in links.items() if each]:
            where = "" if store.is_server else f", while `{ui_command(store)}` runs"
            self.say("\n".join([f"In a browser{where}:", *lines]))

    @contextmanager
    def running(self) -> Iterator[None]:
        console = self._console
        # Not `is_terminal`: a notebook asks for colour, but cannot redraw a table.
        if console.quiet or not console.file.isatty() or console.is_dumb_terminal:
            self._due = time.monotonic() + _LINES_SECONDS / 3
            yield
            return
        try:
            with Live(console=console, auto_refresh=False, transient=True) as self._live:
                yield
        finally:
            self._live = None

    def announce(self, row: Row) -> None:
        """A point has finished."""
        text = "skipped" if row["stop_reason"] == "min_wer" else "no frames"
        if is_estimated(row):
            text = _estimate_in_words(row)
        elif row["frames"]:
            quantity = stop_quantity(row)
            (row,) = as_wer([row], quantity)
            wer = f"{row['wer']:.2e}" if row["word_errors"] else f"< {row['wer_high']:.2e}"
            speed = row["frames"] / max(row["cpu_seconds"], 1e-6)
            text = (
                f"{quantity.upper()} {wer}, {row['word_errors']:,} errors in {row['frames']:,} "
                f"frames, {speed:,.0f} frames/s/core"
            )
        self.say(f"{point_name(row)}: {text} ({row['stop_reason']})")

    def _say_once_if_compiling(self) -> None:
        if time.monotonic() >= self._compiler_due:
            self._compiler_due = time.monotonic() + _TABLE_SECONDS
            if self._meter.is_compiling():
                self._compiler_due = math.inf
                self.say(_COMPILING)

    def refresh(self, workers: int) -> None:
        if not self._live:
            self._say_once_if_compiling()
        if time.monotonic() < self._due:
            return
        self._due = time.monotonic() + (_TABLE_SECONDS if self._live else _LINES_SECONDS)
        planner, times = self._planner, _times_left(self._planner, workers)
        waiting = (i for i in range(len(planner.ledgers)) if not planner.is_settled(i))
        room = max(3, self._console.height - 6) if self._live else _LINES_SHOWN
        shown = sorted(sorted(waiting, key=lambda i: not self._is_under_way(i, times))[:room])
        status = self._meter.read().figures()
        if self._live:
            table = Table(box=None, caption=status, caption_justify="left", pad_edge=False)
            table.add_column(
                _HEADINGS[0],
                overflow="ellipsis",
                no_wrap=True,
                max_width=max(10, self._console.width - 66 - 8 * self._may_estimate),
            )
            rates = {self._sweep.curve_of[index].quantity.upper() for index in shown} or {"WER"}
            for heading in _HEADINGS[1:]:
                heading = "/".join(sorted(rates)) if heading == "WER" else heading
                table.add_column(heading, justify="right", no_wrap=True)
            for index in shown:
                table.add_row(*self._cells(index, times))
            self._live.update(table, refresh=True)
            return
        self.say(status)
        for index in (each for each in shown if self._is_under_way(each, times)):
            curve, value, done, frames, wer, speed, left = self._cells(index, times)
            done += " after" if planner.ledgers[index].estimate else " errors in"
            rate = f"{self._sweep.curve_of[index].quantity.upper()} {wer}"
            self.say(
                f"  {curve} at {value}: {done} {frames} frames, {rate}, {speed} frames/s/core"
                + f", {left} left" * (index in times)
            )

    def _is_under_way(self, index: int, times: dict[int, float]) -> bool:
        """The time that an estimate takes is known only after its first replica."""
        ledger = self._planner.ledgers[index]
        return index in times or bool(ledger.may_estimate and ledger.speed and not ledger.reason)

    def _cells(self, index: int, times: dict[int, float]) -> tuple[str, ...]:
        ledger = self._planner.ledgers[index]
        frames, errors = ledger.prefix.counts.frames, ledger.prefix.counts.errors(ledger.rule.by)
        done = f"{errors}/{ledger.rule.errors}"
        if estimate := ledger.estimate:
            frames, replicas = ledger.frames_seen, estimate.replicas
            done = "pilot" if replicas is None else f"{replicas}/{ledger.replicas_wanted} replicas"
        unknown = "?" if self._is_under_way(index, times) else "waiting"
        return (
            self._sweep.curve_of[index].label,
            f"{self._sweep.points[index].value:g}",
            done,
            f"{frames:.3g}",
            f"{ledger.wer:.2e}" if ledger.wer else "-",
            f"{ledger.speed:,.0f}" if ledger.speed else "-",
            duration(times[index]) if index in times else unknown,
        )
