"""Codes from a user's own parity-check or generator matrix."""

from pathlib import Path
from typing import Self

import numpy as np
from pydantic import model_validator

from ..algebra.gf2 import row_reduce
from ..algebra.sparse_matrix import MAX_ONES, SparseMatrix, packed_rows
from ..binary import MAX_LENGTH, BinaryCode, BinaryFamily
from ..code import DesignChannel
from ..files.matrix import read_matrix
from ..inputs.spec import InputError, InputFile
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


class Matrix(BinaryFamily):
    """Your own `parity_check` or `generator` file: alist, QC, 0/1 text, npy, npz, mtx or mat."""

    parity_check: InputFile | None = None
    generator: InputFile | None = None
    transpose: bool = False

    @model_validator(mode="after")
    def _check(self) -> Self:
        if (self.parity_check is None) == (self.generator is None):
            raise InputError("give either parity_check or generator")
        return self

    def _load(self) -> tuple[BinaryCode, Array]:
        """The code, and the positions that its file punctures."""
        key = "parity_check" if self.parity_check else "generator"
        path: Path = getattr(self, key)
        try:
            matrix = read_matrix(path, "H" if self.parity_check else "G")
            if self.transpose:
                if matrix.punctured:
                    raise InputError(f"{path} has a puncturing row, so it cannot be transposed")
                matrix = SparseMatrix(matrix.columns, matrix.rows, matrix.ones[:, ::-1])
            if matrix.columns < 2:
                raise InputError(f"{path} has a single column; write each row on a line of its own")
            name = f"{path.name} ({matrix.columns},{{k}})"
            code = (code_of_checks if self.parity_check else code_of_generator)(name, matrix)
        except InputError as error:
            raise InputError(str(error), key) from None
        return code, np.array(matrix.punctured, np.int64)

    def build_inner(self, channel: DesignChannel | None) -> BinaryCode:
        return self._load()[0]

    def build(self, channel: DesignChannel | None = None) -> BinaryCode:
        return self.finish(*self._load())
