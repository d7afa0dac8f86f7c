"""Matrices as text. Every form is tried on the whole of it, and the only one that fits is taken."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path

from ..inputs.blocks import blocks_of, choose_block
from ..inputs.number_lines import Line, lines_of, past_titles
from ..inputs.spec import InputError
from .alist import read_alist
from .dense import read_dense, size_header
from .lists import read_addresses, read_numbered_rows, read_pairs, read_rows
from .market import read_market
from .reading import Format, Keys, MissingKey, Reading, without_prose
from .shifts import read_base_graph, read_blocks, read_quasi_cyclic

_BANNER = re.compile(r"^[ \t]*%+ ?MatrixMarket(.*)", re.IGNORECASE | re.MULTILINE)
_STATED_LIFTING = re.compile(r"\b[Zz]c? ?[=:] ?([1-9][0-9]{0,5})\b(?![.,/:]?[0-9])")


def _streamed_alist(path: Path, lines: Iterator[Line]) -> Reading:
    lines = past_titles(lines)
    if (header := next(lines, None)) is None:
        raise InputError(f"{path}: there is no line of numbers")
    return Reading(read_alist(header, lines), "alist")


def _read_alist(lines: list[Line], keys: Keys) -> Reading:
    return _streamed_alist(lines[0].path, iter(without_prose(lines)))


_FORMS: dict[Format, Callable[[list[Line], Keys], Reading]] = {
    "alist": _read_alist,
    "dense": read_dense,
    "qc": read_quasi_cyclic,
    "base": read_base_graph,
    "blocks": read_blocks,
    "rows": read_rows,
    "numbered_rows": read_numbered_rows,
    "pairs": read_pairs,
    "addresses": read_addresses,
}
_LIFTED: tuple[Format, ...] = ("qc", "base", "blocks")
_SELF_EVIDENT: tuple[Format, ...] = ("alist", "dense", "qc")
"""These check every number against a stated size or against 0 and 1, so no other fits by right."""


def _resembled(lines: list[Line], keys: Keys) -> Format:
    """The form whose complaint is most likely the true one, when none fits."""
    body = without_prose(lines)
    header, widths = size_header(body[0]), {len(line.cells) for line in body[1:]}
    cells = [cell for line in body[1:200] or body for cell in line.cells[:200]]
    is_bits = 10 * sum(not cell.strip("01., ") for cell in cells) >= 8 * len(cells)
    is_marked = any(cell.startswith("-") for cell in cells)
    if len(header) == 3 and (widths != {3} or header[0] == 3) and (is_marked or not is_bits):
        return "qc"
    if is_marked or keys.lifting:
        return "blocks" if len(body) > 24 and widths <= {3, 9, 10} and not is_marked else "base"
    if is_bits:
        return "dense"
    if len(body) > 4 and widths in ({2}, {3}) and set(cells[2::3] * (3 in widths)) <= {"1"}:
        return "pairs"
    return "alist" if len(header) == 2 and len(body[1 % len(body)].cells) == 2 else "rows"


def _first(fits: dict[Format, Reading]) -> Reading:
    """A header `n k q` above rows of bits is also that of a QC matrix, though of no useful one."""
    name, reading = next(iter(fits.items()))
    if name == "dense" and "qc" in fits:
        if min(reading.matrix.rows, reading.matrix.columns - 1) < 2:
            return fits["qc"]
        doubt = (
            f"the file also reads as {fits['qc'].form}; add format: qc for that, or format: dense"
        )
        return reading._replace(warnings=(*reading.warnings, doubt))
    return reading


def read_lines(lines: list[Line], keys: Keys) -> Reading:
    is_qc = lines[0].path.suffix.lower() == ".qc" or keys.format == "qc"
    names = _LIFTED if keys.lifting or keys.shift_rule or is_qc else tuple(_FORMS)
    if keys.format:
        names = _LIFTED[:2] if keys.format == "qc" else (keys.format,)
    fits: dict[Format, Reading] = {}
    errors: dict[Format, InputError] = {}
    for name in names:
        if fits and name not in _SELF_EVIDENT and next(iter(fits)) in _SELF_EVIDENT:
            return _first(fits)
        try:
            fits[name] = _FORMS[name](lines, keys)
        except InputError as error:
            errors[name] = error
    asking = {name: error for name, error in errors.items() if isinstance(error, MissingKey)}
    if len(fits) == 1:
        ((name, reading),) = fits.items()
        if name != "rows" or keys.n or "base" not in asking:
            return reading
        doubt = f"the file may also be {asking['base'].form}; add lifting for that, or format: rows"
        return reading._replace(warnings=(*reading.warnings, doubt))
    options = [
        f"format: {name} for {each.form} ({each.matrix.rows} x {each.matrix.columns})"
        for name, each in fits.items()
    ] or [f"format: {name} for {each.form} ({each.remedy})" for name, each in asking.items()]
    if len(options) > 1:
        raise InputError(f"{lines[0].path} fits several forms; write {', or '.join(options)}")
    if asking:
        raise next(iter(asking.values()))
    if is_qc and len(without_prose(lines)[0].cells) == 3 and "qc" in errors:
        raise errors["qc"]
    if keys.lifting and not keys.format:
        with suppress(InputError):  # The caller then says that lifting is out of place.
            return _read_alist(lines, keys)
    raise errors.get(_resembled(lines, keys)) or errors.get("base") or errors[names[0]]


def read_text_matrix(path: Path, text: str, keys: Keys) -> Reading:
    """Matrix Market and alist files that say what they are may be long, and are not held whole."""
    if banner := _BANNER.search(text):
        words = Line(path, text.count("\n", 0, banner.start()) + 1, banner[1].lower().split())
        return Reading(read_market(words, past_titles(lines_of(path, text))), "Matrix Market")
    if path.suffix.lower() == ".mtx" and not keys.format:
        raise InputError(
            f"{path}:1: a Matrix Market file starts with %%MatrixMarket; or add format: pairs"
        )
    if (keys.format or path.suffix.lower()[1:]) == "alist":
        return _streamed_alist(path, lines_of(path, text))
    name, lines = choose_block(path, blocks_of(path, text), keys.symbol)
    stated = set(_STATED_LIFTING.findall(text))
    lifting = int(stated.pop()) if len(stated) == 1 else None
    reading = read_lines(lines, keys._replace(stated_lifting=lifting))
    warnings = [
        f"line {line.number} was skipped as a title; the keys puncture and shorten take positions"
        for line in lines[:20]
        if re.match("punctur|shorten", line.cells[0], re.IGNORECASE) and line.cells[-1].isdigit()
    ]
    if name in ("H", "G") and name != keys.symbol:
        warnings.append(f"the file calls it {name}; give H as parity_check and G as generator")
    form = f"{name}, as {reading.form}" if name else reading.form
    return reading._replace(form=form, warnings=(*reading.warnings, *warnings))
