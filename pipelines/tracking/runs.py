"""Makes a sweep's MLflow runs show its finished points.

It starts from what the store holds, so after any failure a new `SweepRuns` logs just what is
missing, and nothing twice.
"""

import math
import time
from collections.abc import Iterator, Mapping
from decimal import Decimal

from ... import __version__
from ...workers.stream.philox import STREAM_VERSION
from ..config.pinned_keys import FORMAT_VERSION
from ..config.sweep import Curve, Sweep
from ..results.table import Row
from .run_files import RunFiles
from .search import SWEEP_TAG, experiment_id, key_of, sweep_key, tagged_runs
from .store import Store

PARENT_TAG = "mlflow.parentRunId"
_METRICS = (
    "wer", "wer_low", "wer_high", "ber", "frames", "word_errors", "bit_errors", "failures",
    "ml_errors", "cpu_seconds", "mean_list_size", "list_misses", "ebn0_db", "esn0_db", "sigma",
)  # fmt: skip
# MLflow takes 1,000 metrics in a batch.
_POINTS_PER_BATCH = 50


def steps_per_unit(values: tuple[float, ...]) -> int:
    """Steps are integers: the channel value times 1000, or a larger power of ten if need be."""
    decimals = max(-int(Decimal(f"{value:.12g}").as_tuple().exponent) for value in values)
    digits = max(Decimal(value).adjusted() + 1 for value in values)
    return 10 ** max(3, min(decimals, 15 - digits))


class _CurveRun:
    def __init__(self, sweep: Sweep, curve: Curve) -> None:
        point = sweep.points[curve.indices[0]]
        self.curve = curve
        self.scale = steps_per_unit(curve.grid)
        channel = {"type": curve.channel.type} | curve.channel.fixed_settings
        # A code built for each point is known by its keys; any other by its matrices.
        code = curve.family.settings() if curve.family.depends_on_channel else point.code.digest
        meaning = [curve.label, code, channel, curve.channel.swept, point.decoder.settings()]
        # What tells this curve from the one that format 1 stored under the same keys.
        is_redesigned = curve.family.depends_on_channel and point.code.mother
        if point.revision > 1 or point.distinctions or is_redesigned:
            meaning.append([point.revision, point.distinctions, point.code.digest])
        self.key = key_of(meaning)
        groups = {
            "code": curve.family.model_dump(),
            "channel": channel | {"parameter": curve.channel.swept},
            "decoder": point.decoder.model_dump(),
            "stop": curve.stop.model_dump(),
        }
        params = {"n": point.code.n, "k": point.code.k, "seed": point.seed} | {
            f"{group}.{key}": getattr(value, "name", value)  # A file's name, without its folder.
            for group, settings in groups.items()
            for key, value in settings.items()
            if value is not None
        }
        self.params = {key: str(v)[:6000] for key, v in params.items()}
        self.params["steps_per_unit"] = str(self.scale)
        self.run_id = ""
        self.logged: dict[int, float] = {}
        """The frame count at each step."""
        self.status = ""

    def step(self, row: Row) -> int:
        return round(row["parameter"] * self.scale)


class SweepRuns:
    def __init__(self, store: Store, sweep: Sweep, sweep_id: str, tags: dict[str, str]) -> None:
        config = sweep.config
        name = store.experiment_name(config.name)
        self.client = client = store.client()
        self.experiment = experiment_id(client, store, name)
        key = sweep_key(sweep, sweep_id)
        parent = next(tagged_runs(client, [self.experiment], SWEEP_TAG, key), None)
        if parent is None:
            tags = tags | {SWEEP_TAG: key, "wersim.format_version": str(FORMAT_VERSION)}
            parent = client.create_run(self.experiment, tags=tags, run_name=config.name)
        self.run_id: str = parent.info.run_id
        self.files = RunFiles(client, parent)
        self._log_params(self.run_id, {"seed": config.seed, "stream_version": STREAM_VERSION})
        client.set_tag(self.run_id, "wersim.version", __version__)
        self._status = parent.info.status
        self._curves = [_CurveRun(sweep, curve) for curve in sweep.curves]
        self._stored = {
            run.data.tags.get("wersim.curve"): run
            for run in tagged_runs(client, [self.experiment], PARENT_TAG, self.run_id)
        }

    def tag(self, name: str) -> str | None:
        """The parent run's, as the store has it at this moment."""
        return self.client.get_run(self.run_id).data.tags.get(name)

    def _log_params(self, run_id: str, params: Mapping[str, object]) -> None:
        from mlflow.entities import Param

        self.client.log_batch(run_id, params=[Param(key, str(v)) for key, v in params.items()])

    def _open(self, child: _CurveRun) -> None:
        if run := self._stored.pop(child.key, None):
            child.run_id, child.status = run.info.run_id, run.info.status
            if any(child.params.get(key) != value for key, value in run.data.params.items()):
                self._replace(child)
                return
            history = self.client.get_metric_history(child.run_id, "frames")
            child.logged = {metric.step: metric.value for metric in history}
        else:
            tags = {PARENT_TAG: self.run_id, "wersim.curve": child.key}
            run = self.client.create_run(
                self.experiment, tags=tags, run_name=child.curve.label[:250]
            )
            child.run_id, child.status, child.logged = run.info.run_id, "RUNNING", {}
        self._log_params(run.info.run_id, child.params)

    def _replace(self, child: _CurveRun) -> None:
        """MLflow can change neither a param nor a metric, and would chart old and new as one."""
        self.client.delete_run(child.run_id)
        self._open(child)

    def _log_points(self, child: _CurveRun, rows: list[Row]) -> None:
        from mlflow.entities import Metric

        now, metrics = int(time.time() * 1000), []
        for row in rows:
            values = {name: row[name] for name in _METRICS if row[name] is not None}
            values[row["parameter_name"]] = row["parameter"]
            if row["wer"]:
                values["log10_wer"] = math.log10(row["wer"])
            metrics += [Metric(key, float(v), now, child.step(row)) for key, v in values.items()]
        self.client.log_batch(child.run_id, metrics=metrics)
        child.logged |= {child.step(row): float(row["frames"]) for row in rows}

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
            measured = [row for row in rows if row["frames"] and row["stop_reason"] != "failed"]
            if not child.run_id:
                self._open(child)
            if any(
                child.logged.get(child.step(row)) not in (None, float(row["frames"]))
                for row in measured
            ):
                self._replace(child)
            new = [row for row in measured if child.step(row) not in child.logged]
            for start in range(0, len(new), _POINTS_PER_BATCH):
                self._log_points(child, new[start : start + _POINTS_PER_BATCH])
            status = status_of(rows, len(child.curve.indices), is_over)
            child.status = self._set_status(child.run_id, child.status, status)
            yield

    def set_status(self, status: str) -> None:
        self._status = self._set_status(self.run_id, self._status, status)


def status_of(finished: list[Row], points: int, is_over: bool) -> str:
    if len(finished) < points:
        return "KILLED" if is_over else "RUNNING"
    return "FAILED" if any(row["stop_reason"] == "failed" for row in finished) else "FINISHED"
