"""Reads a matrix from a file of any format."""

from pathlib import Path

from ..algebra.sparse_matrix import MAX_BYTES, SparseMatrix
from ..inputs.number_lines import text_of_numbers
from ..inputs.spec import InputError
from ..inputs.text_files import read_bytes
from .arrays import read_npy, read_npz
from .matlab import read_matlab
from .text import read_text_matrix

_BY_FIRST_BYTES = {
    (b"\x93NUMPY",): read_npy,
    (b"PK\x03\x04",): read_npz,
    (b"MATLAB 5.0 MAT", b"MATLAB 7.3 MAT"): read_matlab,
}
_REMEDIES = {
    ".mat": "write it with save(file, '-v7')",
    ".npy": "write it with numpy.save",
    ".npz": "write it with scipy.sparse.save_npz",
    ".gz": "unpack it",
}


def read_matrix(path: Path, symbol: str = "H") -> SparseMatrix:
    """Any format. In a file of several matrices, `symbol` names the one to take."""
    data = read_bytes(path, MAX_BYTES)
    for marks, read in _BY_FIRST_BYTES.items():
        if data.startswith(marks):
            return read(path, data, symbol)
    try:
        text = text_of_numbers(path, data)
    except InputError:
        remedy = _REMEDIES.get(path.suffix.lower(), "save it as alist or CSV")
        raise InputError(f"{path} is neither text nor a format wersim knows; {remedy}") from None
    return read_text_matrix(path, text)
