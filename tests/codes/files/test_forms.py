"""Matrices in the forms that people have them in."""

import contextlib
import re
from pathlib import Path
from typing import get_args

import numpy as np
import pytest
import scipy.io
from hypothesis import given, settings
from hypothesis import strategies as st

from support.matrix_files import SHIFTS, H, alist, lift, mistyped, saved, table, texts_of
from support.points import generator_bits
from support.reference import REFERENCE
from wersim.codes import FAMILIES
from wersim.codes.families import matrix as family_module
from wersim.codes.files.matrix import reading_of
from wersim.codes.files.reading import Format, Keys
from wersim.codes.inputs.spec import InputError
from wersim.pipelines.cli.describe import describe_sweep
from wersim.pipelines.config.source import MappingSource
from wersim.pipelines.config.sweep import Sweep

INPUTS = Path(__file__).parent / "inputs"
HAMMING = np.array([[1, 0, 1, 1, 1, 0, 0], [1, 1, 1, 0, 0, 1, 0], [0, 1, 1, 1, 0, 0, 1]])


@pytest.fixture(scope="module")
def save(tmp_path_factory):
    folder = tmp_path_factory.mktemp("forms")

    def save(content, name="h.txt"):
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return folder / name

    return save


def dense(path, **keys):
    matrix = reading_of(path, Keys(**keys)).matrix
    bits = np.zeros((matrix.rows, matrix.columns), np.uint8)
    np.add.at(bits, tuple(matrix.ones.T), 1)
    return bits


def built(path, key="parity_check", **keys):
    family = FAMILIES.parse({"family": "matrix", key: path, **keys})
    code = family.build()
    return code, " ".join(family.warnings(code))


@pytest.mark.parametrize(
    ("name", "key"),
    [
        ("05_octave_G_and_H.mat", "parity_check"),
        ("05_octave_G_and_H.mat", "generator"),
        ("06_m_n_header.txt", "parity_check"),
        ("06_n_k_q_header.txt", "generator"),
        ("09_triplets.txt", "parity_check"),
        ("10_matlab_literal.txt", "parity_check"),
        ("10_numpy_print.txt", "parity_check"),
    ],
)
def test_spellings_of_the_hamming_code(name, key):
    code, _ = built(INPUTS / name, key)
    assert (code.n, code.k) == (7, 4)
    assert not (generator_bits(code) @ HAMMING.T % 2).any()


@pytest.mark.parametrize(
    ("name", "keys"),
    [
        ("08_base_dashes.qc", {}),
        ("08_base_shift_mod_z.qc", {}),
        ("08_base_no_header.txt", {"lifting": 7}),
        ("08_base_no_header.txt", {"n": 42}),
    ],
)
def test_spellings_of_a_base_graph(name, keys):
    shifts = np.loadtxt(INPUTS / "08_base_no_header.txt", int)
    if "mod_z" in name:
        shifts = np.loadtxt(INPUTS / name, int, skiprows=1)
    code, warnings = built(INPUTS / name, **keys)
    assert (code.n, code.k) == (42, 21)
    assert np.array_equal(dense(INPUTS / name, **keys), lift(shifts, 7))
    assert ("modulo Z = 7" in warnings) == ("mod_z" in name)


def test_an_alist_with_its_rows_first_gets_the_hint_to_transpose():
    path = INPUTS / "04_rows_first.alist"
    assert "a (24,14) code; add transpose: true" in built(path)[1]
    code, warnings = built(path, transpose=True)
    assert (code.n, code.k, warnings) == (24, 14, "")
    assert code.digest == built(INPUTS / "09_row_index_lists.txt")[0].digest
    assert not built(path, n=12)[1]
    with pytest.raises(InputError, match=r"12 columns and not n = 24; .* transpose: true"):
        built(path, n=24)


def test_an_address_table_encodes_as_the_standard_says():
    path = INPUTS / "09_address_table.csv"
    with pytest.raises(InputError, match=r"format: base .* format: addresses .* at least 1440"):
        built(path)
    message, parity = np.random.default_rng(0).integers(2, size=720), np.zeros(720, int)
    for bit in np.flatnonzero(message):
        for address in [[0, 211, 508], [1, 97, 640]][bit // 360]:
            parity[(address + bit % 360 * 2) % 720] ^= 1
    checks = dense(path, n=1440)
    assert checks.shape == (720, 1440)
    assert not (checks @ np.concatenate([message, np.cumsum(parity) % 2]) % 2).any()
    assert "is n = 1440 meant" in reading_of(path, Keys(n=16200)).warnings[0]


WIMAX_LIKE = table([[94, -1, 7] * 8, [-1, 48, 0] * 8])


@pytest.mark.parametrize(
    ("text", "keys", "shifts"),
    [
        (WIMAX_LIKE, {"lifting": 24, "shift_rule": "scaled"}, [[23, -1, 1] * 8, [-1, 12, 0] * 8]),
        (WIMAX_LIKE, {"lifting": 24, "shift_rule": "modulo"}, [[22, -1, 7] * 8, [-1, 0, 0] * 8]),
        ("0 1 1\n1 0 0\n", {"lifting": 24, "format": "base"}, [[0, 1, 1], [1, 0, 0]]),
        ("0 0 0 0\n0 1 2 3\n", {"lifting": 24}, [[0, 0, 0, 0], [0, 1, 2, 3]]),
        ("0 1 2 3\n0 2 4 6\n", {"lifting": 24}, [[0, 1, 2, 3], [0, 2, 4, 6]]),
        ("0,1,2\n5,-1,3\n", {"lifting": 24}, [[5, -1, 3]]),
        ("3,,4,\n,5,6,7\n", {"lifting": 24}, [[3, -1, 4, -1], [-1, 5, 6, 7]]),
        ("2 3 24\n1 -1 2\n3 4 5\nend of file", {}, [[1, -1, 2], [3, 4, 5]]),
    ],
)
def test_shifts(save, text, keys, shifts):
    assert np.array_equal(dense(save(text), **keys), lift(shifts, 24))


def test_a_lifting_other_than_the_titles_is_doubted(save):
    path = save("Z = 5\n" + table(SHIFTS))
    assert "speaks of Z = 5" in reading_of(path, Keys(lifting=9)).warnings[0]
    assert not reading_of(path, Keys(lifting=5)).warnings


def test_a_sum_of_circulants_and_a_base_graph_in_a_binary_file(save):
    expected = lift([[0, 2, -1]], 9) ^ lift([[7, -1, -1]], 9)
    assert np.array_equal(dense(save("0+7 2 3+12\n"), lifting=9), expected)
    for data in saved(np.save, SHIFTS), saved(scipy.io.savemat, {"B": np.array(SHIFTS, float)}):
        assert np.array_equal(dense(save(data), lifting=5), H)
        with pytest.raises(InputError, match="needs the key lifting"):
            dense(save(data))


@pytest.mark.parametrize(("lifting", "column"), [(4, 0), (6, 1), (7, 3), (30, 7)])
def test_the_table_of_5g_has_a_column_for_each_set_of_z(save, lifting, column):
    sets = np.random.default_rng(1).integers(384, size=(3, 6, 8))
    lines = [[row if at == 0 else "", at, *sets[row, at]] for row in range(3) for at in range(6)]
    path = save(table([["Row", "Column", "Set"], ["", "", *range(8)], *lines], ";"))
    assert np.array_equal(dense(path, lifting=lifting), lift(sets[:, :, column], lifting))
    with pytest.raises(InputError, match="Z = 17 is not 2, 3, 5"):
        dense(path, lifting=17)


def test_a_base_graph_of_5g_is_told_of_its_unsent_columns():
    path = REFERENCE / "standards/tables/nr_ldpc_bg2.csv"
    if not path.is_file():
        pytest.skip("the reference data is not beside this checkout")
    assert "puncture: {start: 0, stop: 13}" in built(path, lifting=7)[1]
    code, warnings = built(path, lifting=7, puncture={"start": 0, "stop": 13})
    assert (code.n, code.k, warnings) == (350, 70, "")


CIRCULANT = table([[row, *((row + step) % 7 for step in (1, 2, 4))] for row in range(7)])
ABBREVIATED = np.array2string(H, threshold=5)


@pytest.mark.parametrize(
    ("text", "keys", "cause"),
    [
        (table(SHIFTS), {}, "3 x 6 blocks .* add lifting"),
        (WIMAX_LIKE, {"lifting": 24}, "add shift_rule: scaled for 802.16e"),
        ("6 3 5\n" + table(SHIFTS), {"lifting": 7}, "with Z = 5; remove lifting"),
        (table(H), {"lifting": 7}, "only zeros and ones"),
        (alist(H), {"lifting": 7}, "read as alist, not as a base graph"),
        (saved(scipy.io.mmwrite, H), {"lifting": 7}, "not as a base graph"),
        (table([*SHIFTS, ["Rate 2/3"], *SHIFTS]), {"lifting": 5}, ":4: text stands between"),
        (table(SHIFTS)[:-4], {"lifting": 5}, ":3: expected 6 numbers"),
        ("3 7\n" + table(HAMMING[:2]), {}, ":1: this size does not fit the 2 rows"),
        (CIRCULANT, {}, "format: rows for .* or format: numbered_rows"),
        ("0 1 9\n2 3 9\n0 3\n", {}, "5 of 10 columns are empty; .* format: rows"),
        ("A = [1 0 1; 0 1 1]\nB = [1 1 0; 0 1 1]", {}, "A on line 1, B on line 2"),
        ("H = [1 0 1; 0 1 1]';", {}, "add transpose: true"),
        ("H = [1 0 1;\n0 1 1", {}, "not closed"),
        ("H = [1 0 1;\n0 x 1]", {}, ":2: 'x' is not a number"),
        ("about " + table(SHIFTS, ","), {"lifting": 5}, ":1: 'about 0' is not a shift"),
        (",211,508\n1,97,640\n", {"n": 1440}, "add lifting|is empty"),
        (ABBREVIATED, {}, "NumPy left entries out"),
        ("1\n" * (1 << 22) + "1\n", {}, "the limit for this kind of file"),
        (table(SHIFTS), {"lifting": 10**6}, "each must be from 1"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_what_cannot_be_told_is_asked(save, text, keys, cause):
    with pytest.raises(InputError, match=cause):
        dense(save(text), **keys)


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        ("7 4 2\n" + table(np.eye(4, 7, dtype=int)), "give the file as generator .* format: qc"),
        ("G = [1 0 1; 0 1 1]", "calls it G"),
        (table(np.eye(4, 7, dtype=int)) + "\n" + table(HAMMING), "both G and H"),
        ("0 1 2 3\n0 2 4 1\n", "may also be a base graph"),
        ("puncture [2]: 0 1\n" + table(np.argwhere(H)), "line 1 was skipped"),
    ],
)
def test_a_doubtful_reading_comes_with_a_warning(save, text, doubt):
    assert re.search(doubt, " ".join(reading_of(save(text), Keys()).warnings))


@pytest.mark.parametrize(
    "title", ["[30, 15]", "[30,15,4] code", "size = [15 30]", "[1] MacKay", "H = ["]
)
def test_brackets_in_a_title_hold_no_matrix(save, title):
    assert np.array_equal(dense(save(f"{title}\n{table(H)}")), H)


def test_check_says_what_was_read_and_reads_once(monkeypatch):
    paths = []
    monkeypatch.setattr(
        family_module, "reading_of", lambda path, keys: paths.append(path) or reading_of(path, keys)
    )
    code = {"family": "matrix", "parity_check": INPUTS / "08_base_shift_mod_z.qc", "puncture": [0]}
    curves = [
        {"code": code, "channel": {"type": "bsc", "p": 0.1}, "decoder": {"type": "bp", **keys}}
        for keys in ({}, {"iterations": 3})
    ]
    text = "\n".join(describe_sweep(Sweep(MappingSource({"curves": curves}))))
    assert text.count("read: a base graph of 3 x 6 blocks lifted by Z = 7") == 2
    assert "21 rows, 42 columns, 91 ones, rank 21, rate 0.5" in text
    assert text.count("\nwarning: 08_base_shift_mod_z.qc: shifts up to 20") == 1
    assert len(paths) == 1


def random_shifts(rng):
    """Every block row and column is in use, with two blocks or more in each row."""
    rows, size = int(rng.integers(2, 5)), int(rng.integers(3, 9))
    shifts = rng.integers(-1, size, size=(rows, rows + int(rng.integers(9, 12))))
    shifts[0], shifts[1:, :3], shifts[-1, -1] = abs(shifts[0]), 2, -1
    return shifts, size


@pytest.mark.parametrize("seed", range(6))
def test_a_random_matrix_reads_back_from_every_form(save, seed):
    shifts, size = random_shifts(np.random.default_rng(seed))
    for name, (text, keys) in texts_of(shifts, size).items():
        for habit in text, "My code, rate 1/2\n\n" + text.replace("\n", " \r\n"):
            data = habit.encode("utf-16" if seed % 2 else "utf-8")
            assert np.array_equal(dense(save(data), **keys), lift(shifts, size)), name


FORMS = list(texts_of(np.array(SHIFTS), 5).values())
PIECES = [
    "",
    "0",
    "7",
    "-",
    "9" * 12,
    "nan",
    " ",
    "\n",
    ",",
    ";",
    ":",
    "[",
    "]",
    "=",
    "x",
    "...",
    "#",
]


@settings(max_examples=600)
@given(
    st.sampled_from(FORMS),
    st.lists(st.tuples(st.integers(0, 999), st.sampled_from(PIECES)), max_size=3),
    st.none() | st.integers(0, 400),
    st.sampled_from([None, *get_args(Format)]),
)
def test_a_damaged_file_is_a_matrix_or_an_input_error(save, form, edits, cut, forced):
    text, keys = form
    with contextlib.suppress(InputError):
        matrix = reading_of(
            save(mistyped(text, edits)[:cut]), Keys(**{"format": forced} | keys)
        ).matrix
        assert len(np.unique(matrix.ones, axis=0)) == len(matrix.ones)
        assert ((matrix.ones >= 0) & (matrix.ones < (matrix.rows, matrix.columns))).all()
