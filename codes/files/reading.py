"""What a matrix file's reader is told, and what it answers."""

from itertools import dropwhile
from typing import Literal, NamedTuple

from ..algebra.sparse_matrix import SparseMatrix
from ..inputs.number_lines import Line
from ..inputs.spec import InputError

Format = Literal[
    "alist", "dense", "qc", "base", "blocks", "rows", "numbered_rows", "pairs", "addresses"
]
ShiftRule = Literal["modulo", "scaled"]


class Keys(NamedTuple):
    """What the config says of the file."""

    symbol: str = "H"
    """H or G: the matrix to take from a file of several."""
    format: Format | None = None
    lifting: int | None = None
    n: int | None = None
    shift_rule: ShiftRule | None = None
    stated_lifting: int | None = None
    """The Z that a title or comment of the file gives."""


class Reading(NamedTuple):
    matrix: SparseMatrix
    form: str
    """In words, for `wersim check`."""
    warnings: tuple[str, ...] = ()
    is_lifted: bool = False
    unsent: int = 0
    """How many of its first columns the standard that it seems to be from punctures."""


class MissingKey(InputError):
    """The form fits the whole file, but the config must say more."""

    def __init__(self, line: Line, form: str, remedy: str) -> None:
        super().__init__(f"{line.where}: this reads as {form}; {remedy}")
        self.form, self.remedy = form, remedy


def _is_name(line: Line) -> bool:
    """Such as `n = 7`, or a column's name like `Q` or `i,j`."""
    text = "".join(line.cells)
    return "=" in text or (text.isalpha() and not line.is_numeric and "nan" not in text.lower())


def without_prose(lines: list[Line]) -> list[Line]:
    """The lines between the titles and the notes. There is at least one."""
    body = list(dropwhile(lambda line: line.is_prose or _is_name(line), lines))
    while body and body[-1].is_prose:
        body.pop()
    if not body:
        raise InputError(f"{lines[0].path}: there is no line of numbers")
    return body
