"""Writes a sweep as a config that stands alone: every default filled in, input files beside it."""

import hashlib
import platform
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

import yaml

from ... import __version__
from ...workers.counts import COUNT, SPLITTING
from ...workers.stream.philox import STREAM_VERSION
from ..config.estimators import splitting_version
from ..config.pinned_keys import COMPARED, COMPARED_IF_PINNED, ESTIMATED, FORMAT_VERSION
from ..config.sweep import Sweep
from .table import Row, is_estimated, with_work

_PACKAGES = ("numpy", "numba", "scipy", "galois", "ray", "mlflow")


class PortableConfig:
    def __init__(self, sweep: Sweep) -> None:
        self._sweep = sweep
        self.inputs: dict[str, bytes] = {}
        """The input files, by their path relative to the config."""
        config = sweep.config
        mapping = config.model_dump(exclude={"pinned"})
        # What only counts is written without the estimators' keys, as a folder's hash rests on it.
        if config.estimator == COUNT:
            del mapping["estimator"]
        mapping["stop"] = config.stop.keys_for(COUNT if config.only_counts else SPLITTING)
        for entry, dumped in zip(config.curves, mapping["curves"], strict=True):
            stop = config.stop_for(entry)
            dumped["stop"] = stop.keys_for(config.estimator_for(entry))
            if stop.by != config.stop.by:
                dumped["stop"]["by"] = stop.by
            for key in ("code", "channel", "decoder"):
                dumped[key] = dumped[key][0] if len(dumped[key]) == 1 else dumped[key]
        self.mapping = self._plain(mapping)

    def _plain(self, value: Any, keep_nulls: bool = False) -> Any:
        if isinstance(value, dict):
            # A null matters where it overrides the sweep's stop rule or a plug-in's default.
            keep_nulls |= "sha256" in value
            return {
                key: self._plain(item, keep_nulls or key == "stop")
                for key, item in value.items()
                if item is not None or keep_nulls
            }
        if isinstance(value, list | tuple):
            return [self._plain(item, keep_nulls) for item in value]
        if isinstance(value, Path):
            data = value.read_bytes()
            name = f"inputs/{hashlib.sha256(data).hexdigest()[:12]}/{value.name}"
            self.inputs[name] = data
            return name
        return value

    def text(self) -> bytes:
        return _dump(self.mapping)

    def pinned_text(self, rows: list[Row]) -> bytes:
        """`rows` are in the table's order."""
        ordered = (self._sweep.points[index] for index in self._sweep.in_table_order())
        points = [
            {"curve": row["curve"], "parameter": row["parameter"], "code_hash": point.code.digest}
            | {
                key: row[key]
                for key in (*COMPARED, *COMPARED_IF_PINNED, "stop_reason", "find_wer")
                if row[key] is not None
            }
            | {"revision": point.revision}
            | pinned_estimate(row)
            for point, row in zip(ordered, map(with_work, rows), strict=True)
        ]
        pins = {
            "format_version": FORMAT_VERSION,
            "stream_version": STREAM_VERSION,
            "versions": _versions(),
            "points": points,
        }
        if self._sweep.shortfalls:
            pins["shortfalls"] = dict(sorted(self._sweep.shortfalls.items()))
        return _dump(self.mapping | {"pinned": pins})


def pinned_estimate(row: Row) -> Row:
    """Empty for a counted row. Rates are rounded, since a config keeps only 15 digits."""
    if not is_estimated(row):
        return {}
    given = {key: row[key] for key in ESTIMATED if row[key] is not None}
    if row["wer"] is None:
        given.pop("decodes", None)  # The clock decided how far the unfinished job got.
    rounded = {key: float(f"{v:.12g}") for key, v in given.items() if isinstance(v, float)}
    return {"splitting_version": splitting_version()} | given | rounded


@cache
def _versions() -> dict[str, str]:
    own = {"wersim": __version__, "python": platform.python_version()}
    return own | {package: version(package) for package in _PACKAGES}


def _dump(mapping: dict[str, Any]) -> bytes:
    dumper: Any = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    options: dict[str, Any] = {"sort_keys": False, "default_flow_style": None, "width": 400}
    return yaml.dump(mapping, Dumper=dumper, allow_unicode=True, **options).encode()
