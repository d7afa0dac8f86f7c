"""What `wersim plot`, `replay` and `export` do. Each yields the lines to print."""

import shlex
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TypeVar

from ...codes.binary import BINARY
from ...codes.files.alist import alist_lines
from ...codes.inputs.spec import InputError
from ...workers.counts import COUNT
from ..bundled import find_sweep
from ..config.code_names import named_codes
from ..config.figure import FigureOptions
from ..config.schema import validated
from ..config.source import MappingSource
from ..curves.aff3ct_table import aff3ct_table
from ..curves.other_axes import split_channels
from ..curves.rates import as_wer, bler_notes, bounds_on, estimate_notes
from ..curves.sources import Curves, matching, overlay, read_curves
from ..curves.stored_doubts import stored_doubts
from ..results.folder import Folder, folder_name
from ..results.table import grouped, is_estimated
from ..running.replay import choose_point, npz_bytes, replay_frame, wrong_frames
from ..tracking.artifacts import is_run_id, stored_sweep
from ..tracking.store import Store

_IMAGE_KINDS = ("png", "pdf", "svg")
_TEX_KINDS = ("tex", "pgf", "tikz")
Item = TypeVar("Item")
Made = TypeVar("Made")


def _write(path: Path, data: bytes) -> str:
    Folder(path.parent).write(path.name, data)
    return f"Wrote {path}"


def read_all(sources: list[str], labels: list[str], store: Store, x: str | None = None) -> Curves:
    names = [source[:8] if is_run_id(source) else source for source in sources]
    return overlay(
        [(name, read_curves(s, store, x)) for name, s in zip(names, sources, strict=True)]
    ).only(labels)


def figure_options(**flags: object) -> FigureOptions:
    try:
        return validated(FigureOptions, MappingSource(flags))
    except InputError as error:
        raise InputError(f"--{error}") from None  # The message starts with the key.


def _require_quantity(curves: Curves, quantity: str) -> None:
    column = "wer" if quantity == "bler" else quantity
    if bounds_on(curves.bounds, quantity):
        return
    if all(row[column] is None for row in as_wer(curves.rows, quantity)):
        reasons = list(bler_notes(curves.rows))[:3] if quantity == "bler" else []
        reasons += list(estimate_notes(curves.rows, quantity))[:3]
        raise InputError("\n  ".join([f"none of these curves has a {quantity}", *reasons]))


def plot_curves(curves: Curves, outs: list[Path], options: FigureOptions) -> Iterator[str]:
    from ..figures.contents import panels_of, require_crossings
    from ..figures.panels import figure_files
    from ..figures.pgfplots import pgfplots_source

    kinds = [out.suffix[1:].lower() for out in outs]
    for out, kind in zip(outs, kinds, strict=True):
        if kind not in _IMAGE_KINDS + _TEX_KINDS:
            raise InputError(f"--out {out} must end in .png, .pdf, .svg or .tex")
    _require_quantity(curves, options.quantity)
    panels = panels_of(curves.rows, curves.bounds, options)
    require_crossings(panels, options)
    yield from dict.fromkeys(note for panel in panels for note in panel.notes)
    yield from split_channels(curves.rows + curves.bounds, "panels")
    yield from stored_doubts(curves.rows)
    wanted = [kind for kind in kinds if kind in _IMAGE_KINDS]
    images = figure_files(curves.rows, curves.bounds, options, wanted) if wanted else {}
    for out, kind in zip(outs, kinds, strict=True):
        data = images.get(kind) or pgfplots_source(curves.rows, curves.bounds, options).encode()
        yield _write(out, data)


def replay(
    source: str, label: str, value: float | None, frame: int | None, out: Path | None,
    store: Store, allow_plugins: bool,
) -> Iterator[str]:  # fmt: skip
    with stored_sweep(source, store, allow_plugins) as (sweep, folder):
        point = choose_point(sweep, label, value)
        wrong = wrong_frames(point, folder)
        estimator = sweep.curve_of[sweep.points.index(point)].estimator
    if frame is None:
        if not wrong:
            why = "" if estimator == COUNT else ", as an estimate keeps none"
            raise InputError(f"no failed frame is stored for this point{why}; give --frame")
        yield f"Failed frames: {', '.join(map(str, wrong))}"
        frame = wrong[0]
    arrays = replay_frame(point, frame)
    outcome = "is a word error" if arrays["word_error"] else "is decoded correctly"
    reason = "; the decoder gave up" if arrays["gave_up"] else ""
    yield f"Frame {frame} {outcome}, with {arrays['bit_errors']} payload bits wrong{reason}"
    yield f"{_write(out or Path(f'frame-{frame}.npz'), npz_bytes(arrays))}: {', '.join(arrays)}"


def _write_each(files: list[tuple[str, str]], suffix: str, out: Path) -> Iterator[str]:
    """`out` is the file itself if it has the suffix, and else a folder."""
    if out.suffix == suffix:
        if len(files) > 1:
            raise InputError(
                f"there are {len(files)} files to write; give a folder, or one --curve"
            )
        yield _write(out, files[0][1].encode())
        return
    stems = [folder_name(label) for label, _ in files]
    for number, (stem, (_, text)) in enumerate(zip(stems, files, strict=True), 1):
        unique = f"{stem}-{number}" if stems.count(stem) > 1 else stem
        yield _write(out / f"{unique}{suffix}", text.encode())


def _each_curve(items: list[tuple[str, Item]], make: Callable[[Item], Made]) -> list[Made]:
    """Refuses all if the format cannot hold one, and says how to export the others."""
    made: list[Made] = []
    refused: dict[str, InputError] = {}
    for label, item in items:
        try:
            made.append(make(item))
        except InputError as error:
            refused.setdefault(label, error)
    for error in refused.values():
        others = list(dict.fromkeys(label for label, _ in items if label not in refused))
        flags = " ".join(f"--curve {shlex.quote(label)}" for label in others[:3])
        remedy = f"; choose the other curves with {flags}{' ...' * (len(others) > 3)}"
        raise InputError(f"{error}{remedy * bool(others)}")
    return made


def export_tables(
    source: str, labels: list[str], out: Path, store: Store, quantity: str = "wer"
) -> Iterator[str]:
    curves = grouped(read_all([source], labels, store).rows, "curve")
    if not curves or not all(rows[0]["format_version"] for rows in curves.values()):
        raise InputError(f"{source} holds no curve that wersim simulated")
    items = [(label, rows) for (label,), rows in curves.items()]
    files = _each_curve(items, lambda rows: (rows[0]["curve"], aff3ct_table(rows, quantity)))
    yield from _write_each(files, ".txt", out)
    for label, rows in items:
        if estimated := sum(map(is_estimated, rows)):
            yield f"{label}: the table holds counts, so it lacks {estimated} estimated points"
        differ = any(row.get("payload_errors") not in (None, row["word_errors"]) for row in rows)
        if differ and quantity == "wer":
            yield (
                f"{label}: FE holds word errors, and some have the right payload; add --quantity "
                "bler to count as AFF3CT does"
            )


def export_codes(
    source: str, labels: list[str], out: Path, store: Store, allow_plugins: bool
) -> Iterator[str]:
    if not is_run_id(source) and not Path(source).exists():
        source = str(find_sweep(source))
    with stored_sweep(source, store, allow_plugins) as (sweep, _):
        all_labels = [curve.label for curve in sweep.curves]
        wanted = {label for text in labels or [""] for label in matching(text, all_labels)}
        pairs = zip(sweep.points, sweep.curve_of, strict=True)
        chosen = [(point, curve) for point, curve in pairs if curve.label in wanted]
        items = [(curve.label, point.code) for point, curve in chosen]
        codes = _each_curve(items, lambda code: BINARY.require(code, "alist holds"))
        by_digest = {code.digest: code for code in codes}
        files = [
            (name, "".join(alist_lines(by_digest[code.digest].parity_checks())))
            for name, code in named_codes(chosen, " at {value:g}")
        ]
    yield from _write_each(files, ".alist", out)
