"""The text of `wersim analyse`."""

from collections.abc import Iterator
from decimal import Decimal
from math import inf
from pathlib import Path

from ...codes.binary import BINARY
from ...codes.code import Code
from ...codes.inputs.spec import InputError
from ...decoders.structure.codewords import light_codewords
from ...decoders.structure.findings import Findings, SetClass
from ...decoders.structure.graph import has_graph
from ...decoders.structure.rounds import check_effort
from ...decoders.structure.spectra import mds_counts
from ...decoders.structure.trapping import trapping_sets
from ..config.as_read import doubts
from ..config.code_names import named_codes
from ..config.sweep import Sweep
from .analyse_files import Report

_SHOWN_CLASSES = 12


def _codes(sweep: Sweep) -> list[tuple[str, Code]]:
    """Each code once, under a name that no other has."""
    named: dict[str, Code] = {}
    points = zip(sweep.points, sweep.curve_of, strict=True)
    for name, code in named_codes(points, " designed at {swept} = {value:g}"):
        named[name + f" #{len(named) + 1}" * (name in named)] = code
    return list(named.items())


def _number(count: float, is_whole: bool = True) -> str:
    """An estimate gets three digits."""
    if count >= (10**15 if is_whole else 10**9):
        return f"{Decimal(count):.2e}"
    return f"{round(count if is_whole else float(f'{count:.3g}')):,}"


def _cells(each: SetClass) -> list[str]:
    is_exact = each.low == each.high
    # Rounded, a number close to that of the sets found could read as less.
    total, low, high = (
        _number(count, is_exact or count < 1.01 * each.found)
        for count in (each.total, each.low, each.high)
    )
    status = each.status
    if status == "growing":
        status = "counted exactly, not all found" if is_exact else "incomplete"
    interval = "" if is_exact else f"{low} or more" if each.high == inf else f"{low} to {high}"
    # With next to no recaptures, the estimate says more about the sample than about the code.
    return [_number(each.found), "?" if each.high == inf else total, interval, status]


def _table(heading: str, rows: list[list[str]]) -> Iterator[str]:
    rows = [[heading, "found", "in all", "interval", "status"], *rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for *cells, status in rows:
        yield "    " + "  ".join([*map(str.rjust, cells, widths), status])


def _distance(found: Findings) -> str:
    lightest = found.classes[0].size if found.classes else None
    if lightest is None:
        return f"no codeword was found; the minimum distance is at least {found.proven_to + 1}"
    if found.proven_to >= lightest - 1:
        return f"minimum distance {lightest}, proven"
    if found.likely_to >= lightest - 1:
        return f"minimum distance probably {lightest}, and at least {found.proven_to + 1}"
    return f"minimum distance {found.proven_to + 1} to {lightest}; lighter words may be missing"


def _shifts(found: Findings) -> Iterator[str]:
    if found.symmetry.order > 1:
        yield f"    each find is multiplied by shifts of order {found.symmetry.order}"


def _codewords(found: Findings) -> Iterator[str]:
    yield f"  {_distance(found)}"
    if found.classes:
        yield from _table("weight", [[str(each.size), *_cells(each)] for each in found.classes])
        yield from _shifts(found)
    yield from (f"    {note}" for note in found.notes)


def _trapping(found: Findings, code: Code) -> Iterator[str]:
    where = f" of the mother's graph of {found.n:,} bits" * bool(code.mother)
    proof = f"; no class is missing up to a = {found.proven_to}" * bool(found.proven_to)
    yield f"  {'' if found.classes else 'found no '}trapping sets{where}{proof}"
    if shown := found.classes[:_SHOWN_CLASSES]:
        rows = [[f"({each.size},{each.odd_checks})", *_cells(each)] for each in shown]
        yield from _table("(a,b)", rows)
        if others := len(found.classes) - len(shown):
            yield f"    and {others} more, which --out saves"
        yield from _shifts(found)


def _of_code(name: str, code: Code, seed: int, effort: float, report: Report) -> Iterator[str]:
    if not BINARY.includes(code):
        counts = mds_counts(code)
        report.add_counts(name, code, counts)
        yield f"  minimum distance {min(counts)} symbols, as the code is MDS"
        rows = [[str(w), "", _number(count), "", "closed form"] for w, count in counts.items()]
        yield from _table("weight", rows)
        return
    code = BINARY.require(code, "")
    try:
        words = light_codewords(code, seed, effort)
    except InputError as error:
        if not has_graph(code):
            raise
        yield f"  no search for codewords: {error}"
    else:
        report.add(name, code, "codeword", words)
        yield from _codewords(words)
    if has_graph(code):
        sets = trapping_sets(code, seed, effort)
        report.add(name, code, "trapping set", sets)
        yield from _trapping(sets, code)


def analyse_sweep(sweep: Sweep, effort: float, out: Path | None, most_sets: int) -> Iterator[str]:
    """A code that cannot be analysed does not hold up the others."""
    check_effort(effort)
    report, codes, refused = Report(out, most_sets), _codes(sweep), 0
    for name, code in codes:
        yield f"{name}: n = {code.n}, k = {code.k}"
        try:
            yield from _of_code(name, code, sweep.config.seed, effort, report)
        except InputError as error:
            if (refused := refused + 1) == len(codes):
                raise
            yield f"  not analysed: {error}"
        report.save()
    yield from (f"warning: {warning}" for warning in doubts(sweep))
    if out:
        yield f"Wrote {' and '.join(map(str, report.paths))}"
