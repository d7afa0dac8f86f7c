"""The two CSV files of `wersim analyse --out`."""

from decimal import Decimal
from math import inf
from pathlib import Path

import pyarrow as pa

from ...codes.code import Code
from ...codes.inputs.spec import InputError
from ...decoders.structure.findings import Findings
from ..results.table import Row, csv_bytes

# Counts outgrow any fixed width, so every column is written as it is.
_CLASS_COLUMNS: dict[str, pa.DataType] = dict.fromkeys(
    ("code", "n", "k", "kind", "size", "odd_checks", "found", "total", "low", "high", "status"),
    pa.string(),
)
_SET_COLUMNS: dict[str, pa.DataType] = dict.fromkeys(
    ("code", "kind", "size", "odd_checks", "positions"), pa.string()
)


class Report:
    """Saved after each code, so that an interrupt keeps those that are done."""

    def __init__(self, folder: Path | None, most_sets: int) -> None:
        self.paths = [folder / "classes.csv", folder / "sets.csv"] if folder else []
        self._most_sets = most_sets if folder else 0
        self._classes: list[Row] = []
        self._sets: list[Row] = []
        self._is_begun = False
        if folder:
            try:
                folder.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise _cannot_write(folder, error) from None

    def add(self, name: str, code: Code, kind: str, findings: Findings) -> None:
        for each in findings.classes:
            row = {"code": name, "kind": kind, "size": each.size, "odd_checks": each.odd_checks}
            self._classes.append(
                row
                | {"n": code.n, "k": code.k, "found": each.found, "status": each.status}
                | {"total": round(each.total), "low": round(each.low)}
                | {"high": None if each.high == inf else round(each.high)}
            )
            supports = each.supports(self._most_sets).tolist()
            self._sets += [row | {"positions": " ".join(map(str, one))} for one in supports]

    def add_counts(self, name: str, code: Code, counts: dict[int, int]) -> None:
        row = {"code": name, "n": code.n, "k": code.k, "kind": "codeword", "odd_checks": 0}
        for weight, count in counts.items():
            # Python refuses to print an int of thousands of digits, but not a Decimal.
            totals = dict.fromkeys(("total", "low", "high"), Decimal(count))
            self._classes.append(
                row | totals | {"size": weight, "found": 0, "status": "closed form"}
            )

    def save(self) -> None:
        """Append what was added since the last call."""
        parts = (self._classes, _CLASS_COLUMNS), (self._sets, _SET_COLUMNS)
        for path, (rows, columns) in zip(self.paths, parts, strict=False):
            data = csv_bytes(rows, columns)
            try:
                with path.open("ab" if self._is_begun else "wb") as file:
                    file.write(data.partition(b"\n")[2] if self._is_begun else data)
            except OSError as error:
                raise _cannot_write(path, error) from None
        self._classes, self._sets, self._is_begun = [], [], True


def _cannot_write(path: Path, error: OSError) -> InputError:
    return InputError(f"cannot write {path}: {error.strerror}; give --out another folder")
