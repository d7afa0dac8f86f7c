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
from ..config.figure import FigureOptions, Quantity
from ..config.schema import AnyBound, validated
from ..config.source import MappingSource
from ..config.sweep import Sweep
from ..config.yaml_file import YamlFile
from ..curves.csv_table import curves_of_lines
from ..curves.rates import estimate_notes
from ..curves.sources import Curves, overlay, read_curves
from ..curves.stored_doubts import stored_doubts
from ..results.folder import default_folder
from ..results.table import BOUND_COLUMNS, RESULT_COLUMNS, as_table, bound_rows
from ..running.options import RunOptions
from ..running.plan import stop_rules
from ..running.run import Run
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

    A Ray session that is already started is used and left running. An interrupt is raised again
    once the work is saved. A point that fails raises nothing: its `stop_reason` is "failed".

    Args:
        config: A mapping with a config's keys, a config file or a bundled experiment's name.
        out: The result folder, by default results/NAME. Work that it holds is continued.
        workers: How many cores to use. By default, all.
        address: A Ray cluster's HOST:PORT. By default RAY_ADDRESS, or else a private local Ray.
        tracking_uri: The MLflow store. By default MLFLOW_TRACKING_URI, or else wersim's own.
        quiet: Print nothing but warnings.

    Returns:
        An Arrow table with a row for each point. `to_pandas` and `to_pylist` convert it.

    Example:
        >>> import wersim
        >>> curve = {
        ...     "code": {"family": "bch", "n": 31, "k": 26},
        ...     "channel": {"type": "bsc", "p": [0.02, 0.01]},
        ...     "decoder": {"type": "algebraic"},
        ... }
        >>> config = {"name": "hamming", "stop": {"errors": 100}, "curves": [curve]}
        >>> table = wersim.run(config, workers=1, quiet=True)
        >>> for row in table.to_pylist():
        ...     print(row["parameter"], row["word_errors"], row["frames"])
        0.02 100 840
        0.01 100 2904
        >>> wersim.load("results/hamming").equals(table)
        True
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
    """Read stored curves, yours or other people's, as a results table.

    Args:
        source: A result folder, MLflow run id, Parquet file, or text table such as a CSV file
            or AFF3CT's output.
        tracking_uri: The MLflow store that holds the run id, as for `run`.
        x: What a foreign file's first or `snr` column holds, such as "ebn0_db".

    Returns:
        A table like that of `run`, empty where the source does not tell. A source with nothing
        but bounds gives a table like that of `bound`.

    Example:
        >>> import wersim
        >>> with open("theirs.csv", "w") as file:
        ...     print("snr,fer", "1.0,0.2", "2.0,0.03", sep="\\n", file=file)
        >>> table = wersim.load("theirs.csv", x="ebn0_db")
        >>> table.select(["parameter", "wer"]).to_pydict()
        {'parameter': [1.0, 2.0], 'wer': [0.2, 0.03]}
    """
    with mlflow_settings_restored():
        curves = read_curves(os.fspath(source), Store(tracking_uri), x)
    return (
        as_table(curves.rows, RESULT_COLUMNS)
        if curves.rows
        else as_table(curves.bounds, BOUND_COLUMNS)
    )


def bound(bound: Mapping[str, Any]) -> pa.Table:
    """Compute a bound or an approximation. This needs no Ray.

    Args:
        bound: An entry of a config's `bounds`, with its `type`, its `channel` and its own keys.

    Returns:
        An Arrow table with the `value` and `log10_value` at each `parameter` of the channel.

    Example:
        Any code with 7 bits and 3 checks fails if more than 3 bits are erased.

        >>> import wersim
        >>> channel = {"type": "bec", "erasure": [0.1, 0.5]}
        >>> table = wersim.bound({"type": "singleton", "n": 7, "k": 4, "channel": channel})
        >>> [round(value, 6) for value in table["value"].to_pylist()]
        [0.002728, 0.5]
    """
    return as_table(bound_rows(validated(AnyBound, MappingSource(bound))), BOUND_COLUMNS)


def plot(
    *tables: pa.Table | Location,
    ax: "Axes | None" = None,
    quantity: Quantity = "wer",
    ml_lower_bound: bool = False,
    x: str | None = None,
    title: str | None = None,
    wer: float | None = None,
    versus: Literal["n", "k", "rate"] | None = None,
) -> "Axes":
    """Draw curves and bounds, all of one channel, with matplotlib.

    Args:
        tables: From `run`, `load` and `bound`, or with columns of your own. A path stands for
            its `load`.
        ax: The axes to draw on, by default pyplot's current ones. Limits that you set are kept.
        quantity: The column that is drawn against the channel value.
        ml_lower_bound: Also draw `ml_errors / frames`, a lower bound on the ML error rate.
        x: As for `load`. It also serves a table of your own columns.
        title: Replaces the channel's name above the axes. "" leaves it out.
        wer: With `versus`, draw the channel value that gives this WER, or BLER, instead. A curve
            that does not reach it gets a warning.
        versus: The size of the codes that this value is drawn against.

    Returns:
        The axes.

    Example:
        >>> import pyarrow as pa
        >>> import wersim
        >>> mine = pa.table({"ebn0_db": [2, 3, 4], "wer": [0.2, 0.06, 0.01]})
        >>> channel = {"type": "awgn", "ebn0_db": {"start": 2, "stop": 4, "step": 0.5}}
        >>> limit = wersim.bound({"type": "sphere_packing", "n": 31, "k": 26, "channel": channel})
        >>> axes = wersim.plot(mine, limit, title="Length 31")
        >>> axes.get_yscale()
        'log'
        >>> axes.figure.savefig("length-31.pdf")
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
    notes = found[0].notes if versus or quantity == "bler" else []
    notes = notes or list(estimate_notes(curves.rows, quantity))
    for note in (*notes, *stored_doubts(curves.rows)):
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
