"""The Python API for curves: running a sweep, loading results, bounds and plots."""

import os
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

import pyarrow as pa

from ...cluster.session import cluster_address
from ...codes.inputs.number_lines import Line
from ...codes.inputs.spec import InputError
from ..bundled import find_sweep
from ..config.figure import FigureOptions
from ..config.schema import AnyBound, validated
from ..config.source import MappingSource
from ..config.sweep import Sweep
from ..config.yaml_file import YamlFile
from ..curves.csv_table import curves_of_lines
from ..curves.sources import Curves, overlay, read_curves
from ..results.folder import default_folder
from ..results.table import BOUND_COLUMNS, RESULT_COLUMNS, as_table, bound_rows
from ..running.plan import stop_rules
from ..running.run import Run, RunOptions
from ..tracking.store import Store, mlflow_settings_restored

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Location = str | os.PathLike[str]


def run(
    config: Mapping[str, Any] | Location,
    *,
    out: Location | None = None,
    workers: int | None = None,
    address: str | None = None,
    tracking_uri: str | None = None,
    quiet: bool = False,
) -> pa.Table:
    """Run or continue a sweep, as `wersim run` does, and return the results table.

    `config` is a mapping, a file or a bundled experiment's name. A Ray session that is already
    started is used and left running. An interrupt is raised again once the work is saved.
    """
    if workers is not None and not (isinstance(workers, int) and workers >= 1):
        raise InputError(f"workers must be a whole number from 1 up, not {workers!r}")
    is_mapping = isinstance(config, Mapping)
    sweep = Sweep(MappingSource(config) if is_mapping else YamlFile(find_sweep(os.fspath(config))))
    options = RunOptions(
        Store(tracking_uri), workers, cluster_address(address, workers), quiet=quiet
    )
    folder = default_folder(sweep.config.name, None if out is None else Path(out))
    with folder.locked(), mlflow_settings_restored():
        rows = Run(sweep, folder, options, stop_rules(sweep)).execute()
    if any(row["stop_reason"] == "interrupted" for row in rows):
        raise KeyboardInterrupt(f"the partial results are in {folder.path}; run again to continue")
    return as_table(rows, RESULT_COLUMNS)


def load(source: Location, *, tracking_uri: str | None = None, x: str | None = None) -> pa.Table:
    """The results table of a result folder, MLflow run id, Parquet file or text table.

    `x` says what a foreign file's first or `snr` column holds, such as "ebn0_db".
    """
    with mlflow_settings_restored():
        curves = read_curves(os.fspath(source), Store(tracking_uri), x)
    return (
        as_table(curves.rows, RESULT_COLUMNS)
        if curves.rows
        else as_table(curves.bounds, BOUND_COLUMNS)
    )


def bound(bound: Mapping[str, Any]) -> pa.Table:
    """Evaluate an entry of a config's `bounds`: a row for each channel value, with its `value`."""
    return as_table(bound_rows(validated(AnyBound, MappingSource(bound))), BOUND_COLUMNS)


def plot(
    *tables: pa.Table | Location,
    ax: "Axes | None" = None,
    quantity: Literal["wer", "ber", "mean_list_size"] = "wer",
    ml_lower_bound: bool = False,
    x: str | None = None,
    title: str | None = None,
    wer: float | None = None,
    versus: Literal["n", "k", "rate"] | None = None,
) -> "Axes":
    """Draw tables from `run`, `load` and `bound`, all on one channel, on `ax` or pyplot's axes.

    A path stands for its `load`. `x` is as there, and also serves a table of your own columns.
    With `wer` and `versus`, it draws the channel value that gives this WER against n, k or the
    rate, and warns of each curve that has none.
    """
    from ..figures.contents import panels_of, require_crossings
    from ..figures.on_axes import draw_among_others

    keys = {"quantity": quantity, "ml_lower_bound": ml_lower_bound, "title": title}
    options = validated(FigureOptions, MappingSource(keys | {"wer": wer, "versus": versus}))
    curves = overlay([(str(number), _curves(table, x)) for number, table in enumerate(tables, 1)])
    found = panels_of(curves.rows, curves.bounds, options)
    if len(found) != 1:
        raise InputError(
            f"the tables hold {len(found)} channels and axes show one; "
            "filter them by the columns channel and parameter_name"
        )
    require_crossings(found, options)
    for note in found[0].notes if versus else ():
        warnings.warn(note, stacklevel=2)
    if ax is None:
        from matplotlib import pyplot

        ax = pyplot.gca()
    draw_among_others(ax, found[0])
    return ax


def _curves(table: pa.Table | Location, x: str | None) -> Curves:
    if isinstance(table, str | os.PathLike):
        with mlflow_settings_restored():
            return read_curves(os.fspath(table), Store(None), x)
    if not isinstance(table, pa.Table):
        raise InputError("plot takes the tables that wersim.run, load and bound return, or paths")
    names = set(table.column_names)
    if "bound" in names:
        return Curves(bounds=table.to_pylist())
    if not {"curve", "channel", "parameter", "parameter_name"} <= names:
        rows = [table.column_names, *(row.values() for row in table.to_pylist())]
        lines = [
            Line(Path("table"), number, ["" if cell is None else str(cell) for cell in row])
            for number, row in enumerate(rows)
            if any(cell not in (None, "") for cell in row)
        ]
        return Curves(curves_of_lines(Path("table"), lines, x))
    return Curves([dict.fromkeys(RESULT_COLUMNS) | row for row in table.to_pylist()])
