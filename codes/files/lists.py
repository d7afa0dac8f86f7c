"""Matrices that list their ones: each row's positions, (row, column) pairs, or addresses.

Little marks these forms. So without the key `format`, one fits only if it leaves no column empty.
"""

from itertools import chain, pairwise

import numpy as np

from ..algebra.sparse_matrix import MAX_SIDE, SparseMatrix, check_size, first_repeat
from ..inputs.number_lines import Line
from ..inputs.spec import InputError
from ..kernels.arrays import Array
from .dense import size_header
from .reading import Keys, MissingKey, Reading, without_prose

_GROUP = 360
"""The message bits that share a line of addresses in DVB-S2, T2 and C2 (ETSI EN 302 307)."""


def _integers(line: Line) -> list[int]:
    try:
        return line.integers()
    except InputError:
        if line.is_prose:
            raise line.error("text stands between the rows; keep one matrix in a file") from None
        raise


def _bare(lists: list[list[int]]) -> list[list[int]]:
    """Without the length that C tables put before each list, and without padding."""
    if len(lists) > 2 and all(each and each[0] == len(each) - 1 for each in lists):
        lists = [each[1:] for each in lists]
    if len(set(map(len, lists))) > 1:
        return lists
    for padding in -1, 0:
        cut = [each[: len(each) - each.count(padding)] for each in lists]
        if cut != lists and not any(padding in each for each in cut):
            # A single zero at the end may be position 0, unless the lists ascend.
            ascend = all(a < b for each in cut for a, b in pairwise(each))
            if padding or ascend or any(each.count(0) > 1 for each in lists):
                return cut
    return lists


def _entries(lines: list[Line], lists: list[list[int]]) -> Array:
    """Shape (count, 2): the index of a list, and a member of it."""
    for line, each in zip(lines, lists, strict=True):
        if each and not 0 <= min(each) <= max(each) <= MAX_SIDE:
            raise line.error(f"positions run from 0 to {MAX_SIDE:,}")
        if len(set(each)) < len(each):
            raise line.error("this line lists a position twice")
    owners = np.arange(len(lists)).repeat([len(each) for each in lists])
    if not len(owners):
        raise lines[0].error("no position is listed")
    return np.column_stack([owners, np.fromiter(chain.from_iterable(lists), np.int64)])


def _columns(line: Line, used: Array, keys: Keys, name: str) -> int:
    columns = int(used.max()) + 1
    if (empty := columns - len(np.unique(used))) and not keys.format:
        raise line.error(
            f"as {name}, {empty} of {columns} columns are empty; if that is so, add format: {name}"
        )
    return max(columns, keys.n or 0) if keys.format else columns


def _listed(lines: list[Line], keys: Keys, is_numbered: bool) -> Reading:
    body, name = without_prose(lines), "numbered_rows" if is_numbered else "rows"
    if is_explained := len(body) > 2 and body[1].is_prose:  # A legend follows the size.
        body = [body[0], *without_prose(body[1:])]
    sample = [set(line.cells) for line in body[:8]]
    if not keys.format and (len(body) < 2 or set().union(*sample) <= {"0", "1"}):
        raise body[0].error("these are not lists of positions")
    is_labelled = body[-1].cells[0].endswith(":")
    if is_labelled:
        body = [line._replace(cells=[line.cells[0].rstrip(":"), *line.cells[1:]]) for line in body]
    lists = [_integers(line) for line in body]
    largest = max((max(each) for each in lists[1:]), default=0)
    size = sorted((lists[0] if is_explained else size_header(body[0]))[:2])
    if size in (sorted([len(body) - 1, largest + each]) for each in (0, 1)) and len(body) > 3:
        body, lists = body[1:], lists[1:]
    elif is_explained:
        raise body[0].error("this is not the size of the lists, and text stands between them")
    if is_numbered:
        if [each[0] for each in lists] not in ([*range(s, s + len(lists))] for s in (0, 1)):
            raise body[0].error("the rows' numbers do not count up from 0 or 1")
        lists = [each[1:] for each in lists]
    elif is_labelled:
        raise body[0].error("the rows are numbered; use format: numbered_rows")
    ones = _entries(body, _bare(lists))
    ones[:, 1] -= (first := int(ones[:, 1].min() > 0))
    columns = _columns(body[0], ones[:, 1], keys, name)
    if not keys.format and len(ones) <= max(columns, 2 * len(body) * (len(body) >= columns)):
        raise body[0].error(f"these are too few positions; if that is so, add format: {name}")
    check_size(body[0].where, len(body), columns, len(ones))
    form = f"each {'numbered ' * is_numbered}row's positions, from {first}"
    return Reading(SparseMatrix(len(body), columns, ones), form)


def read_rows(lines: list[Line], keys: Keys) -> Reading:
    return _listed(lines, keys, is_numbered=False)


def read_numbered_rows(lines: list[Line], keys: Keys) -> Reading:
    return _listed(lines, keys, is_numbered=True)


def _is_size(first: list[int], entries: Array) -> bool:
    """Whether the first line is the size. As an entry, it would be the last of a sorted list."""
    size = entries[:, :2].max(axis=0) + (entries[:, :2].min() == 0)
    if len(first) == 3 and first[2] > 1:
        return first[2] == len(entries)
    is_sorted = (np.diff(entries[:, :2], axis=0) >= 0).all(axis=0).any()
    is_apart = is_sorted or len(first) != entries.shape[1] or entries[:, :2].min() == 0
    return bool(is_apart) and sorted(first[:2]) == sorted(size.tolist())


def read_pairs(lines: list[Line], keys: Keys) -> Reading:
    """`row column`, perhaps with the value, which as 0 may give the size as in MATLAB."""
    body = without_prose(lines)
    width = min(3, max(2, len(body[-1].cells)))
    meaning = "row, column" + ", value" * (width == 3)
    entries = np.array([line.header(meaning, width) for line in body[1:]], np.int64)
    if len(entries) > 2 and size_header(body[0]) and _is_size(body[0].integers(), entries):
        body = body[1:]
    else:
        entries = np.vstack([body[0].header(meaning, width), entries.reshape(-1, width)])
    places, values = entries[:, :2], entries[:, 2] if width == 3 else np.ones(len(entries), int)
    for index in np.flatnonzero(values >> 1 != 0)[:1]:
        raise body[index].error(f"the value {values[index]} is not 0 or 1")
    for index in np.flatnonzero(((places < 0) | (places > MAX_SIDE)).any(axis=1))[:1]:
        raise body[index].error(f"rows and columns run from 0 to {MAX_SIDE:,}")
    places = places - (first := int(places.min() > 0))
    listed = np.flatnonzero(values)
    if (again := first_repeat(places[listed] @ [2 * MAX_SIDE, 1])) is not None:
        raise body[listed[again]].error("this entry is listed twice")
    rows, columns = int(places[:, 0].max()) + 1, _columns(body[0], places[:, 1], keys, "pairs")
    if not keys.format and (
        len(np.unique(places[:, 0])) < rows or len(listed) <= max(rows, columns)
    ):
        raise body[0].error("as pairs, rows are empty or nearly; if that is so, add format: pairs")
    check_size(body[0].where, rows, columns, len(listed))
    return Reading(SparseMatrix(rows, columns, places[listed]), f"row-column pairs, from {first}")


def read_addresses(lines: list[Line], keys: Keys) -> Reading:
    """Bit j of a line's group is in the checks (x + j q) mod (n - k). An accumulator follows."""
    body, group = without_prose(lines), keys.lifting or _GROUP
    if not keys.format and len(body[0].cells) > 64:
        raise body[0].error("this line is too long for addresses")
    owners, addresses = _entries(body, _bare([_integers(line) for line in body])).T
    k, largest = group * len(body), int(addresses.max())
    form = f"a DVB-S2 address table for k = {k}"
    # A table has a few addresses for each q, of the 360 q that there are.
    if not keys.format and (largest < group or 2 * len(np.unique(addresses)) > largest):
        raise body[0].error("these numbers are too close together for addresses")
    least = k + (largest // group + 1) * group
    if not keys.n:
        raise MissingKey(body[0], form, f"add n, which is at least {least}")
    if keys.n < least or keys.n % group:
        raise MissingKey(
            body[0], form, f"n = {keys.n} must be a multiple of {group} from {least} up"
        )
    checks = keys.n - k
    check_size(body[0].where, checks, keys.n, group * len(owners) + 2 * checks - 1)
    bit, parity = np.arange(group), np.arange(checks)
    row = (addresses[:, None] + bit * (checks // group)) % checks
    rows = np.concatenate([row.ravel(), parity, parity[1:]])
    columns = np.concatenate([(group * owners[:, None] + bit).ravel(), k + parity, k + parity[:-1]])
    doubt = f"no address passes {largest}, of {checks} checks; is n = {least} meant?"
    matrix = SparseMatrix(checks, keys.n, np.column_stack([rows, columns]))
    return Reading(matrix, form, (doubt,) * (2 * largest < checks), is_lifted=True)
