"""Reads a matrix from a file of any format."""

from pathlib import Path

from ..algebra.sparse_matrix import MAX_BYTES, SparseMatrix
from ..inputs.number_lines import text_of_numbers
from ..inputs.spec import InputError
from ..inputs.text_files import read_bytes
from ..kernels.arrays import Array
from .arrays import NPY_MARK, lines_of_array, of_array, read_npy, read_npz
from .matlab import read_matlab
from .reading import Keys, Reading
from .text import read_lines, read_text_matrix

_BY_FIRST_BYTES = {
    (NPY_MARK,): (read_npy, "a NumPy array"),
    (b"PK\x03\x04",): (read_npz, "a NumPy archive"),
    (b"MATLAB 5.0 MAT", b"MATLAB 7.3 MAT"): (read_matlab, "a MATLAB file"),
}
_REMEDIES = {
    ".mat": "write it with save(file, '-v7')",
    ".npy": "write it with numpy.save",
    ".npz": "write it with scipy.sparse.save_npz",
    ".gz": "unpack it",
}


def _of_stored(path: Path, stored: SparseMatrix | Array, kind: str, keys: Keys) -> Reading:
    if isinstance(stored, SparseMatrix):
        return Reading(stored, f"a sparse matrix in {kind}")
    if keys.lifting or keys.format not in (None, "dense"):
        reading = read_lines(lines_of_array(path, stored), keys)
        return reading._replace(form=f"{reading.form}, in {kind}")
    try:
        return Reading(of_array(path, stored), kind)
    except InputError as error:
        hint = "; a base graph needs the key lifting" * ("modulo 2" in str(error))
        raise InputError(f"{error}{hint}") from None


def _read(path: Path, keys: Keys) -> Reading:
    data = read_bytes(path, MAX_BYTES)
    for marks, (read, kind) in _BY_FIRST_BYTES.items():
        if data.startswith(marks):
            return _of_stored(path, read(path, data, keys.symbol), kind, keys)
    try:
        text = text_of_numbers(path, data)
    except InputError:
        remedy = _REMEDIES.get(path.suffix.lower(), "save it as alist or CSV")
        raise InputError(f"{path} is neither text nor a format wersim knows; {remedy}") from None
    return read_text_matrix(path, text, keys)


def reading_of(path: Path, keys: Keys) -> Reading:
    """The matrix, with the form that it was read in and any doubts about that."""
    reading = _read(path, keys)
    if (keys.lifting or keys.shift_rule) and not reading.is_lifted:
        raise InputError(
            f"{path} is read as {reading.form}, not as a base graph; remove lifting and shift_rule"
        )
    return reading


def read_matrix(path: Path, symbol: str = "H") -> SparseMatrix:
    """Any format that needs no key. In a file of several matrices, `symbol` names the one."""
    return reading_of(path, Keys(symbol)).matrix
