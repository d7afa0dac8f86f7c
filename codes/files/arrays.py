"""Matrices saved by NumPy and SciPy, and what all binary formats share. Nothing is unpickled."""

import io
import math
import warnings
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

import numpy as np
from numpy.lib import format as npy

from ..algebra.sparse_matrix import MAX_BYTES, MAX_SIDE, SparseMatrix, check_size, first_repeat
from ..inputs.number_lines import Line
from ..inputs.spec import InputError
from ..kernels.arrays import Array

NPY_MARK = b"\x93NUMPY"
_MAX_LISTED = 1 << 22


@contextmanager
def blaming(path: Path, kind: str) -> Iterator[None]:
    """Libraries answer a damaged file with errors and warnings of many types."""
    try:
        with warnings.catch_warnings(action="error"):
            yield
    except InputError:
        raise
    except Exception as error:
        raise InputError(f"{path}: a truncated or damaged {kind} file ({error!s:.80})") from None


def of_entries(where: object, shape: Any, row: Array, column: Array, values: Array) -> SparseMatrix:
    rows, columns = map(int, shape)
    check_size(where, rows, columns, int(np.count_nonzero(values)))
    ones = np.column_stack([row, column]).astype(np.int64)
    if len(ones) != len(values) or ((ones < 0) | (ones >= (rows, columns))).any():
        raise InputError(f"{where}: the indices do not fit the matrix; the file is damaged")
    for index in np.flatnonzero((values != 0) & (values != 1))[:1]:
        raise InputError(
            f"{where}: row {row[index]}, column {column[index]} (from 0) holds {values[index]}, "
            "not 0 or 1; for a binary code, reduce the matrix modulo 2"
        )
    ones = ones[values != 0]
    if (again := first_repeat(ones[:, 0] * MAX_SIDE + ones[:, 1])) is not None:
        raise InputError(f"{where}: the entry {ones[again].tolist()} (from 0) is stored twice")
    return SparseMatrix(rows, columns, ones)


def of_array(where: object, array: Array) -> SparseMatrix:
    if array.ndim != 2 or array.dtype.kind not in "biuf":
        raise InputError(
            f"{where}: holds {array.dtype} of shape {array.shape}, not a matrix of zeros and ones"
        )
    check_size(where, array.shape[0], array.shape[1], int(np.count_nonzero(array)))
    row, column = np.nonzero(array)
    return of_entries(where, array.shape, row, column, array[row, column])


def lines_of_array(path: Path, array: Array) -> list[Line]:
    """For an array of shifts or positions, which the readers of text make sense of."""
    if array.ndim not in (1, 2) or array.dtype.kind not in "biuf" or not array.size:
        raise InputError(f"{path}: holds {array.dtype} of shape {array.shape}, not rows of numbers")
    if array.size > _MAX_LISTED:
        raise InputError(f"{path}: holds {array.size:,} numbers; the limit is {_MAX_LISTED:,}")
    rows = np.atleast_2d(array).tolist()
    return [Line(path, number, list(map(str, row))) for number, row in enumerate(rows, 1)]


def choose_variable(path: Path, shapes: Mapping[str, tuple[int, ...]], symbol: str) -> str:
    """The array named `symbol` (H or G), or else the only matrix."""
    matrices = [
        name for name, shape in shapes.items() if len(shape) == 2 and shape[0] * shape[1] > 1
    ]
    named = [symbol] if symbol in matrices else [m for m in matrices if m.upper() == symbol]
    if len(found := named or matrices) != 1:
        holds = f"the matrices {', '.join(found):.200}" if found else "no numeric matrix"
        raise InputError(f"{path} holds {holds}; save one alone, or under the name {symbol}")
    if not named and found[0] in ("H", "G"):
        raise InputError(
            f"{path} holds {found[0]} but no {symbol}; give H as parity_check and G as generator"
        )
    return found[0]


def _read_header(path: Path, file: IO[bytes]) -> tuple[tuple[int, ...], bool, np.dtype]:
    first_version = npy.read_magic(file) == (1, 0)
    with warnings.catch_warnings(action="ignore"):  # NumPy remarks on files from Python 2.
        header = (
            npy.read_array_header_1_0(file) if first_version else npy.read_array_header_2_0(file)
        )
    if min(header[0], default=0) < 0:
        raise InputError(f"{path}: no array has the shape {header[0]}")
    return header


def _read_array(path: Path, file: IO[bytes]) -> Array:
    shape, by_column, dtype = _read_header(path, file)
    if dtype.hasobject:
        raise InputError(
            f"{path} holds Python objects, which wersim does not unpickle; save a numeric array, "
            "or a sparse one with scipy.sparse.save_npz"
        )
    if (size := math.prod(shape) * dtype.itemsize) > MAX_BYTES:
        raise InputError(
            f"{path}: an array of shape {shape} passes the limit of {MAX_BYTES >> 20} MB; "
            "save it with scipy.sparse.save_npz"
        )
    if len(data := file.read(size)) < size:
        raise InputError(f"{path}: truncated after {len(data):,} of the array's {size:,} bytes")
    return np.frombuffer(data, dtype).reshape(shape, order="F" if by_column else "C")


def read_npy(path: Path, data: bytes, symbol: str) -> Array:
    with blaming(path, ".npy"):
        return _read_array(path, io.BytesIO(data))


def read_npz(path: Path, data: bytes, symbol: str) -> SparseMatrix | Array:
    """From `scipy.sparse.save_npz`, or `numpy.savez` with dense arrays."""
    with blaming(path, ".npz"), zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = [name.removesuffix(".npy") for name in archive.namelist() if name.endswith(".npy")]
        if not names:
            raise InputError(f"{path} is an archive without arrays; unpack it, or save it as CSV")
        if not {"format", "shape", "data"} <= set(names):
            shapes = {name: _read_header(path, archive.open(f"{name}.npy"))[0] for name in names}
            name = choose_variable(path, shapes, symbol)
            return _read_array(path, archive.open(f"{name}.npy"))
        if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
            raise InputError(f"{path} unpacks to more than the limit of {MAX_BYTES >> 20} MB")
        arrays = {name: _read_array(path, archive.open(f"{name}.npy")) for name in names}
        check_size(path, *arrays["shape"].tolist())
        return _read_scipy(path, data)


def _read_scipy(path: Path, data: bytes) -> SparseMatrix:
    from scipy import sparse  # Slow to import.

    matrix: Any = sparse.load_npz(io.BytesIO(data))
    if hasattr(matrix, "check_format"):
        # The conversion is compiled code that trusts its indices.
        matrix.check_format(full_check=True)
        if (np.diff(matrix.indptr) < 0).any():
            raise ValueError("its index pointers do not ascend")
    entries = matrix.tocoo()
    return of_entries(path, entries.shape, entries.row, entries.col, entries.data)
