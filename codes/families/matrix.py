"""Codes from a user's own parity-check or generator matrix."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, NamedTuple, Self
from weakref import WeakKeyDictionary

import numpy as np
from pydantic import Field, model_validator

from ..algebra.gf2 import row_reduce
from ..algebra.sparse_matrix import MAX_ONES, MAX_SIDE, SparseMatrix, packed_rows
from ..binary import MAX_LENGTH, BinaryCode, BinaryFamily
from ..code import Code, DesignChannel, mother_of
from ..files.matrix import reading_of
from ..files.reading import Format, Keys, Reading, ShiftRule
from ..inputs.spec import InputError, InputFile, Integer
from ..kernels.arrays import Array
from ..sparse import sparse_code

_TRANSPOSED = "if the file holds the transpose, add transpose: true"


def _distance(edges: Array, n: int) -> int:
    """Without 4-cycles, each check of a nonzero position needs a partner of its own."""
    weights = np.bincount(edges[:, 1], minlength=n)
    if not weights.all():
        return 1
    if (weights * (weights - 1) // 2).sum() > MAX_ONES:
        return 2
    check, position = edges[np.lexsort(edges.T)].T
    pairs = [np.zeros(0, np.int64)] + [
        (check[:-apart] << 32 | check[apart:])[position[:-apart] == position[apart:]]
        for apart in range(1, weights.max())
    ]
    pairs = np.sort(np.concatenate(pairs))
    return 2 if (pairs[1:] == pairs[:-1]).any() else int(weights.min()) + 1


def code_of_checks(name: str, matrix: SparseMatrix) -> BinaryCode:
    edges = matrix.ones[np.lexsort(matrix.ones.T[::-1])].astype(np.int64)
    # Some formats cannot tell of an empty row, so it must not change the digest.
    edges[:, 0] = np.unique(edges[:, 0], return_inverse=True)[1]
    code = sparse_code(name, matrix.columns, edges, _distance(edges, matrix.columns))
    if not code.k:
        raise InputError(
            f"H has {matrix.rows} rows and rank {matrix.columns}, as many as its columns, so the "
            f"only codeword is zero; {_TRANSPOSED}"
        )
    return code


def code_of_generator(name: str, matrix: SparseMatrix) -> BinaryCode:
    n = matrix.columns
    if n > MAX_LENGTH:
        raise InputError(f"G has {n:,} columns and the limit is {MAX_LENGTH:,}; give a sparse H")
    generator, _ = row_reduce(packed_rows(matrix), np.arange(n))
    if matrix.rows > len(generator) == n:
        raise InputError(f"the {matrix.rows} rows of G span every word of {n} bits; {_TRANSPOSED}")
    return BinaryCode(name, n, generator)


class _Read(NamedTuple):
    facts: dict[str, str]
    warnings: tuple[str, ...]


_READ: "WeakKeyDictionary[Code, _Read]" = WeakKeyDictionary()
"""How each built code's file was read. It is kept apart so that it does not travel to workers."""


class Matrix(BinaryFamily):
    """Your own `parity_check` or `generator` file: alist, base graph, text, npy, mtx or mat."""

    parity_check: InputFile | None = None
    """The file of H, relative to the config. Give this or generator."""
    generator: InputFile | None = None
    """The file of G."""
    transpose: bool = False
    """Whether the file has a row for each position of the code."""
    format: Format | None = None
    """The file's form, where it cannot be told."""
    lifting: Annotated[Integer, Field(ge=1, le=MAX_SIDE)] | None = None
    """Z, the size of a base graph's blocks."""
    shift_rule: ShiftRule | None = None
    """How a base graph's shifts are brought below Z."""
    n: Annotated[Integer, Field(ge=2, le=MAX_SIDE)] | None = None
    """The number of columns, where the file does not tell it."""

    example = {"parity_check": "H.alist"}
    goes_with = {"decoder": "bp"}

    @model_validator(mode="after")
    def _check(self) -> Self:
        if (self.parity_check is None) == (self.generator is None):
            raise InputError("give either parity_check or generator")
        return self

    def _read(self, path: Path) -> Reading:
        """With a column for each position of the code."""
        symbol, n = "H" if self.parity_check else "G", None if self.transpose else self.n
        reading = reading_of(path, Keys(symbol, self.format, self.lifting, n, self.shift_rule))
        matrix = reading.matrix
        if self.transpose:
            if matrix.punctured:
                raise InputError(f"{path} has a puncturing row, so it cannot be transposed")
            matrix = SparseMatrix(matrix.columns, matrix.rows, matrix.ones[:, ::-1])
            reading = Reading(matrix, f"{reading.form}, transposed", reading.warnings)
        if matrix.columns < 2 and not reading.form.startswith("alist"):
            raise InputError(f"{path} has a single column; write each row on a line of its own")
        if self.n not in (None, matrix.columns):
            remedy = _TRANSPOSED if self.n == matrix.rows else "n counts punctured columns too"
            raise InputError(
                f"{path}, read as {reading.form}, has {matrix.columns} columns and not "
                f"n = {self.n}; {remedy}"
            )
        return reading

    def _doubts(self, reading: Reading, rank: int) -> Iterator[str]:
        yield from reading.warnings
        rows, columns = reading.matrix.rows, reading.matrix.columns
        # Redundant rows are common, but then the rank is far from the number of columns.
        is_said = self.n or "transpose" in self.model_fields_set
        if rows > columns and 3 * rank > 2 * columns and not is_said:
            k, other = (columns - rank, rows - rank) if self.parity_check else (rank, rank)
            yield (
                f"{rows} rows on {columns} columns give a ({columns},{k}) code, and the transpose "
                f"a ({rows},{other}) code; add transpose: true for that, or n: {columns} for this"
            )
        if reading.unsent and not (self.puncture or reading.matrix.punctured):
            yield (
                "5G NR does not send the first two block columns of this base graph; for that, "
                f"add puncture: {{start: 0, stop: {reading.unsent - 1}}}"
            )

    def _load(self) -> tuple[BinaryCode, Array, _Read]:
        """The code, the positions that its file punctures, and how it was read."""
        key = "parity_check" if self.parity_check else "generator"
        path: Path = getattr(self, key)
        try:
            reading = self._read(path)
            matrix = reading.matrix
            name = f"{path.name} ({matrix.columns},{{k}})"
            code = (code_of_checks if self.parity_check else code_of_generator)(name, matrix)
        except InputError as error:
            raise InputError(str(error), key) from None
        rank = code.n - code.k if self.parity_check else code.k
        facts = {
            "read": reading.form,
            "matrix": f"{matrix.rows} rows, {matrix.columns} columns, {len(matrix.ones)} ones, "
            f"rank {rank}, rate {code.k / code.n:.4g}"
            + f", {len(matrix.punctured)} columns punctured by the file"
            * bool(matrix.punctured),
        }
        doubts = tuple(f"{path.name}: {doubt}" for doubt in self._doubts(reading, rank))
        return code, np.array(matrix.punctured, np.int64), _Read(facts, doubts)

    def build_inner(self, channel: DesignChannel | None) -> BinaryCode:
        return self._load()[0]

    def build(self, channel: DesignChannel | None = None) -> BinaryCode:
        inner, punctured, read = self._load()
        code = self.finish(inner, punctured)
        _READ[mother_of(code)] = read
        return code

    def _read_of(self, code: Code) -> _Read:
        return _READ.get(mother_of(code)) or self._load()[2]

    def warnings(self, code: Code) -> tuple[str, ...]:
        """Why the built code may not be the one that was meant, each with the key to add."""
        return *self._read_of(code).warnings, *super().warnings(code)

    def reading(self, code: Code) -> dict[str, str]:
        return self._read_of(code).facts | super().reading(code)
