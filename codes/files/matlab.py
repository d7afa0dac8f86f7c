"""Numeric, logical and sparse matrices in MATLAB's level 5 files (`save -v6` and `-v7`).

SciPy's reader trusts the sizes and type codes in a file, and a damaged one can crash the process.
A file is a run of elements, each a type, a size and data. A variable is an element that holds
more: flags, shape, name and values, by column.
"""

import math
import struct
import zlib
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import numpy as np

from ..algebra.sparse_matrix import MAX_BYTES, SparseMatrix, check_size
from ..inputs.spec import InputError
from ..kernels.arrays import Array
from .arrays import blaming, choose_variable, of_entries

_HEADER = 128
_DTYPES = {
    1: "i1",
    2: "u1",
    3: "i2",
    4: "u2",
    5: "i4",
    6: "u4",
    7: "f4",
    9: "f8",
    12: "i8",
    13: "u8",
}
_COMPRESSED = 15
_SPARSE, _LAST_NUMERIC = 5, 15
_LOGICAL, _COMPLEX = 0x200, 0x800
_PREVIEW = 1024
"""Bytes of a variable that are enough for its flags, shape and name."""

Element = tuple[int, memoryview]


def _elements(data: memoryview, order: str, whole: bool = True) -> Iterator[Element]:
    while len(data):
        kind, size = struct.unpack_from(f"{order}II", data)
        if kind >> 16:  # Up to four bytes share their tag's eight.
            yield kind & 0xFFFF, data[4:8][: kind >> 16]
            size = 0
        elif whole and size > len(data) - 8:
            raise ValueError(f"{size:,} bytes are announced and {len(data) - 8:,} follow")
        else:
            yield kind, data[8 : 8 + size]
        data = data[8 + size + (0 if kind == _COMPRESSED else -size % 8) :]


def _parts(variable: Element, order: str, limit: int) -> Iterator[Element]:
    kind, data = variable
    if kind == _COMPRESSED:
        inflater = zlib.decompressobj()
        data = memoryview(inflater.decompress(data, limit))[8:]
        if limit > _PREVIEW and not inflater.eof:
            raise ValueError(f"a variable is cut off, or passes the limit of {limit >> 20} MB")
    return _elements(data, order, whole=limit > _PREVIEW)


def _numbers(element: Element, order: str) -> Array:
    return np.frombuffer(element[1], order + _DTYPES[element[0]])


def read_matlab(path: Path, data: bytes, symbol: str) -> SparseMatrix | Array:
    if data.startswith(b"MATLAB 7.3"):
        raise InputError(f"{path} is an HDF5 file; write it with save(file, '{symbol}', '-v7')")
    with blaming(path, "MATLAB"):
        order = {b"IM": "<", b"MI": ">"}[data[_HEADER - 2 : _HEADER]]
        variables, shapes = {}, {}
        for variable in _elements(memoryview(data)[_HEADER:], order):
            parts = _parts(variable, order, _PREVIEW)
            if _SPARSE <= _numbers(next(parts), order)[0] & 0xFF <= _LAST_NUMERIC:
                shape, name = _numbers(next(parts), order), bytes(next(parts)[1]).decode("latin-1")
                if name:  # MATLAB keeps its own records under no name.
                    variables[name], shapes[name] = variable, tuple(shape.tolist())
        name = choose_variable(path, shapes, symbol)
        where, shape = f"{path}: {name}", shapes[name]
        check_size(where, *shape)
        flags, _, _, *content = islice(_parts(variables[name], order, MAX_BYTES), 6)
        flags = int(_numbers(flags, order)[0])
        if flags & _COMPLEX:
            raise InputError(f"{where} is complex, not a matrix of zeros and ones")
        if flags & 0xFF != _SPARSE:
            values = _numbers(content[0], order)
            if len(values) != math.prod(shape):
                raise ValueError(f"{len(values):,} values for the shape {shape}")
            return values.reshape(shape, order="F")
        row, starts = _numbers(content[0], order), _numbers(content[1], order).astype(np.int64)
        if len(starts) != shape[1] + 1 or starts[0] or not 0 <= starts.max() <= len(row):
            raise ValueError("the columns' starts do not fit")
        count = int(starts[-1])
        # MATLAB may tag the bytes of a logical matrix as doubles.
        is_bytes = flags & _LOGICAL and len(content[2][1]) < 8 * count
        values = _numbers((2, content[2][1]) if is_bytes else content[2], order)
        if (np.diff(starts) < 0).any():
            raise ValueError("the columns' starts do not ascend")
        column = np.arange(shape[1]).repeat(np.diff(starts))
        return of_entries(where, shape, row[:count], column, values[:count])
