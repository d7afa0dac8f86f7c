"""Makes a sweep's MLflow runs show its finished points.

It starts from what the store holds, so after any failure a new `SweepRuns` logs just what is
missing, and nothing twice.
"""

import math
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from ... import __version__
from ...workers.counts import COUNT
from ...workers.stream.philox import STREAM_VERSION
from ..config.pinned_keys import FORMAT_VERSION
from ..config.sweep import Sweep
from ..results.table import Row, is_estimated, size_of_row
from .curve_run import CurveRun
from .description import NOTE_TAG, PREVIEW, described, preview_of
from .progress import PROGRESS_TAG, Progress
from .run_files import RunFiles
from .search import PARENT_TAG, SWEEP_TAG, experiment_id, sweep_key, tagged_runs
from .store import Store
from .views import SHOWN_TAG, colour_tag, save_views

_METRICS = (
    "wer", "wer_low", "wer_high", "ber", "frames", "word_errors", "bit_errors", "failures",
    "ml_errors", "cpu_seconds", "mean_list_size", "list_misses", "ebn0_db", "esn0_db", "sigma",
    "payload_errors", "bler", "bler_low", "bler_high", "mean_work",
)  # fmt: skip
_OF_ESTIMATES = ("decodes", "replicas")
"""An estimate logs these in place of the counts."""
# The UI draws a zero on a log axis as a cliff. The upper limit says what is known of such a point.
_RATES = ("wer", "wer_low", "bler", "bler_low", "ber")
# MLflow takes 1,000 metrics in a batch. A point also logs its swept key and `log10_wer`.
_POINTS_PER_BATCH = 1000 // (len(_METRICS) + 2)
_LONGEST_METRIC_GAP_SECONDS = 300


def _superseded(name: str) -> str:
    return f"(superseded) {name}"[:250]


class SweepRuns:
    def __init__(self, store: Store, sweep: Sweep, sweep_id: str, tags: dict[str, str]) -> None:
        config = sweep.config
        name = store.experiment_name(config.name)
        self.client = client = store.client()
        self.experiment = experiment_id(client, store, name)
        self.key = key = sweep_key(sweep, sweep_id)
        parent = next(tagged_runs(client, [self.experiment], SWEEP_TAG, key), None)
        if parent is None:
            tags = tags | {SWEEP_TAG: key, "wersim.format_version": str(FORMAT_VERSION)}
            parent = client.create_run(self.experiment, tags=tags, run_name=config.name)
        self.run_id: str = parent.info.run_id
        self.files = RunFiles(client, parent)
        params = {"seed": config.seed, "stream_version": STREAM_VERSION}
        self._log_params(self.run_id, params, {"wersim.version": __version__})
        with suppress(Exception):  # Results matter more, and a server may keep users from this.
            axes = (curve.channel.swept for curve in sweep.curves)
            save_views(client, self.experiment, key, config.name, axes)
        self._status = parent.info.status
        self._note = parent.data.tags.get(NOTE_TAG, "")
        self._start, self._opened = parent.info.start_time / 1000, time.time()
        self._metrics_due, self._figure = 0.0, b""
        self.is_as_left = True
        """False once someone else has set the run's status, taking its driver for dead."""
        self._curves = [CurveRun(sweep, curve) for curve in sweep.curves]
        self._stored = {
            run.data.tags.get("wersim.curve"): run
            for run in tagged_runs(client, [self.experiment], PARENT_TAG, self.run_id)
        }

    def tag(self, name: str) -> str | None:
        """The parent run's, as the store has it at this moment."""
        run = self.client.get_run(self.run_id)
        self._note = run.data.tags.get(NOTE_TAG, "")
        self.is_as_left = run.info.status == self._status
        return run.data.tags.get(name)

    def _log_params(self, run_id: str, params: Mapping[str, object], tags: dict[str, str]) -> None:
        from mlflow.entities import Param, RunTag

        self.client.log_batch(
            run_id,
            params=[Param(key, str(v)) for key, v in params.items()],
            tags=[RunTag(*tag) for tag in (tags | {SHOWN_TAG: self.key}).items()],
        )

    def show(
        self,
        progress: Progress,
        rows: list[Row] | None,
        figure: bytes | None,
        findings: Sequence[str] = (),
    ) -> None:
        """In one call: a sign of life, and with `rows` the description and metrics too."""
        from mlflow.entities import Metric, RunTag

        tags, metrics, now = {PROGRESS_TAG: progress.to_json()}, [], time.time()
        if rows is not None and figure and figure != self._figure:
            self.files.write(PREVIEW, preview_of(figure))
            self._figure = figure
        if rows is not None:
            tags[NOTE_TAG] = described(self._note, progress, rows, self.run_id, figure, findings)
        if rows is not None and (now >= self._metrics_due or progress.state != "running"):
            # They thin out, so that a run of weeks stays small.
            self._metrics_due = now + min((now - self._opened) / 20, _LONGEST_METRIC_GAP_SECONDS)
            metrics = [
                Metric(name, value, int(now * 1000), max(0, int(now - self._start)))
                for name, value in progress.metrics().items()
            ]
        self.client.log_batch(self.run_id, metrics, tags=[RunTag(*tag) for tag in tags.items()])

    def _open(self, child: CurveRun) -> None:
        if run := self._stored.pop(child.key, None):
            child.run_id, child.status = run.info.run_id, run.info.status
            if any(child.params.get(key) != value for key, value in run.data.params.items()):
                self._replace(child)
                return
            if run.info.run_name == _superseded(child.name):
                self.client.update_run(child.run_id, name=child.name)
            history = self.client.get_metric_history(child.run_id, "frames")
            if child.curve.estimator != COUNT:
                history = [*history, *self.client.get_metric_history(child.run_id, "decodes")]
            child.logged = {metric.step: metric.value for metric in history}
        else:
            tags = {PARENT_TAG: self.run_id, "wersim.curve": child.key}
            tags |= colour_tag(self.key, self._curves.index(child))
            run = self.client.create_run(self.experiment, tags=tags, run_name=child.name)
            child.run_id, child.status, child.logged = run.info.run_id, "RUNNING", {}
        self._log_params(run.info.run_id, child.params, {})

    def _replace(self, child: CurveRun) -> None:
        """MLflow can change neither a param nor a metric, and would chart old and new as one."""
        self.client.delete_run(child.run_id)
        self._open(child)

    def _log_points(self, child: CurveRun, rows: list[Row]) -> None:
        from mlflow.entities import Metric

        now, metrics = int(time.time() * 1000), []
        for row in rows:
            names = _METRICS + _OF_ESTIMATES * is_estimated(row)
            values = {name: row[name] for name in names if row[name] is not None}
            values = {name: v for name, v in values.items() if v or name not in _RATES}
            values[row["parameter_name"]] = row["parameter"]
            if row["wer"]:
                values["log10_wer"] = math.log10(row["wer"])
            metrics += [Metric(key, float(v), now, child.step(row)) for key, v in values.items()]
        self.client.log_batch(child.run_id, metrics=metrics)
        child.logged |= {child.step(row): float(size_of_row(row)) for row in rows}

    def _set_status(self, run_id: str, old: str, new: str) -> str:
        if new != old and new == "RUNNING":
            self.client.update_run(run_id, status=new)
        elif new != old:
            self.client.set_terminated(run_id, new)
        return new

    def update_curves(self, finished: dict[int, Row], is_over: bool) -> Iterator[None]:
        """`finished` has the row of each point whose result is final. Yields after each curve."""
        for child in self._curves:
            rows = [finished[index] for index in child.curve.indices if index in finished]
            measured = [r for r in rows if r["wer"] is not None and r["stop_reason"] != "failed"]
            if not child.run_id:
                self._open(child)
            if any(
                child.logged.get(child.step(row)) not in (None, float(size_of_row(row)))
                for row in measured
            ):
                self._replace(child)
            new = [row for row in measured if child.step(row) not in child.logged]
            for start in range(0, len(new), _POINTS_PER_BATCH):
                self._log_points(child, new[start : start + _POINTS_PER_BATCH])
            status = status_of(rows, len(child.curve.indices), is_over)
            child.status = self._set_status(child.run_id, child.status, status)
            yield
        while self._stored:  # Curves that the config has lost, or that wersim has corrected.
            _, run = self._stored.popitem()
            if SHOWN_TAG in run.data.tags:
                self.client.delete_tag(run.info.run_id, SHOWN_TAG)
            if run.info.status == "RUNNING":
                self.client.set_terminated(run.info.run_id, "KILLED")
            # Its counts may be wrong, and must not pass for those of the curve with its name.
            if any(run.info.run_name == child.name for child in self._curves):
                self.client.update_run(run.info.run_id, name=_superseded(run.info.run_name or ""))
            yield

    def set_status(self, status: str) -> None:
        self._status = self._set_status(self.run_id, self._status, status)


def status_of(finished: list[Row], points: int, is_over: bool) -> str:
    if len(finished) < points:
        return "KILLED" if is_over else "RUNNING"
    return "FAILED" if any(row["stop_reason"] == "failed" for row in finished) else "FINISHED"
