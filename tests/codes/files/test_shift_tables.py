"""Base graphs whose cells, or whose meaning, only the whole table tells."""

import numpy as np
import pytest

from support.matrix_files import SHIFTS, lift, table
from wersim.codes.files.matrix import reading_of
from wersim.codes.files.reading import Keys
from wersim.codes.inputs.spec import InputError

REGULAR = [[0, -1, 1, 2, -1, 3], [4, 1, -1, -1, 2, 0], [1, -1, 5, -1, 3, 6]]
RAGGED = [[-1, 3, -1, 1, 0, -1], [2, -1, 4, 0, 0, 0], [1, 1, 3, 1, -1, -1]]
FULL = [[0, 0, 0, 0], [0, 1, 2, 3], [0, 2, 4, 6]]
PADDED = [["0000", 0, 0, 0], [0, 1, "0002", 3], [0, 2, 4, 6]]


def read(folder, text, **keys):
    (folder / "b").write_bytes(text.encode("cp1252"))
    matrix = reading_of(folder / "b", Keys(lifting=7, **keys)).matrix
    bits = np.zeros((matrix.rows, matrix.columns), np.uint8)
    bits[tuple(matrix.ones.T)] = 1
    return bits


@pytest.mark.parametrize("shifts", [REGULAR, RAGGED])
def test_spreadsheets_and_documents(tmp_path, shifts):
    pasted = table(shifts, "\t").replace("-1", "")
    latex = table(shifts, " & ").replace("-1", "$-$").replace("\n", " \\\\ \\hline\n")
    markdown = [[f"c{at}" for at in range(6)], [":--"] * 6, *shifts]
    for text in (
        *(top + pasted for top in ("", "Rate 1/2\t\t\n", "3 6\n", "6 3 7\n")),
        "".join(f"\t{line}\t\r\n" for line in pasted.splitlines()),
        table([["", *range(6)], *([at, *row] for at, row in enumerate(shifts))], "\t").replace(
            "-1", ""
        ),
        table(shifts, "\t\t"),
        table(shifts).replace("-1", "\N{EN DASH}"),
        f"\\begin{{tabular}}{{|c|c|c|c|c|c|}}\n{latex}\\end{{tabular}}\n",
        table((["", *row, ""] for row in markdown), "|"),
        f"B = [{table(np.add(shifts, 1))}] - 1;",
        table(shifts).replace("\n", "\n\n"),
    ):
        assert np.array_equal(read(tmp_path, text), lift(shifts, 7)), text


def test_tabs_that_align(tmp_path):
    by_width = "".join(
        "".join(f"{cell}\t" + "\t" * (cell in range(7)) for cell in row) + "\n" for row in PADDED
    )
    sloppy = table(FULL, "\t").replace("1\t", "1\t\t")
    for text in table(FULL, "\t\t"), by_width, "4 3 7\n" + sloppy:
        assert np.array_equal(read(tmp_path, text), lift(FULL, 7)), text
    with pytest.raises(InputError, match=":2: these tabs may align the columns or enclose"):
        read(tmp_path, sloppy)


@pytest.mark.parametrize(
    ("shifts", "gap", "cause"),
    [
        (SHIFTS + REGULAR, "\n", ":5: a second table"),
        (SHIFTS + REGULAR[::2], "# Rate 2/3\n", ":5: a second table"),
        ([[at, *row] for at, row in enumerate(SHIFTS)], "", "number the rows"),
        (np.maximum(SHIFTS, 0).tolist(), "", "none marks a zero block"),
        (np.add([*RAGGED[::2], [3, -1, -1, -1, -1, 0]], 1).tolist(), "", "none marks a zero"),
    ],
)
def test_an_implausible_table_needs_its_format(tmp_path, shifts, gap, cause):
    text = table(shifts[:3]) + gap + table(shifts[3:])
    with pytest.raises(InputError, match=f"{cause}.*add format: base"):
        read(tmp_path, text)
    assert np.array_equal(read(tmp_path, text, format="base"), lift(shifts, 7))
