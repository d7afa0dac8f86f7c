import contextlib
import re
import struct
import zipfile
from pathlib import Path

import numpy as np
import pytest
import scipy.io
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse

from support.matrix_files import BINARIES, FILES, SHIFTS, TEXTS, H, alist, saved, table
from support.points import build, generator_bits, simulate
from support.reference import REFERENCE
from twins.linear import same_span
from wersim.codes.files.matrix import read_matrix
from wersim.codes.inputs.spec import InputError


@pytest.fixture(scope="module")
def save(tmp_path_factory):
    folder = tmp_path_factory.mktemp("matrices")

    def save(name, content):
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return folder / name

    return save


def dense(path, symbol="H"):
    matrix = read_matrix(path, symbol)
    bits = np.zeros((matrix.rows, matrix.columns), np.uint8)
    np.add.at(bits, tuple(matrix.ones.T), 1)
    return bits


def code_of(path, **keys):
    return build({"family": "matrix", "parity_check": path, **keys})


def test_every_format_gives_the_same_matrix_and_counts(save):
    counts = set()
    for name, data in FILES.items():
        assert np.array_equal(dense(save(name, data)), H), name
        code = code_of(save(name, data))
        counts.add(simulate(code, {"type": "bec", "erasure": 0.3}, {"type": "bp"}, 500))
    (only,) = counts
    assert 0 < only.word_errors < 500


def numbers_as(spelling):
    return lambda text: re.sub(r"(?<![\w.+-])-?\d{1,2}(?![\w.])", rf"\g<0>{spelling}", text)


def separated_by(separator):
    return lambda text: re.sub(r"(?<=\d)[ ,](?=[-\d])", separator, text)


HABITS = {
    "comments": lambda text: "# 1 0\n" + text.replace("\n", " % 1\n// 0\n"),
    "title": lambda text: "802.11n code, 30 by 15\n" + text,
    "blank lines": lambda text: "\n" + text.replace("\n", "\n \n"),
    "crlf": lambda text: text.replace("\n", "\r\n") + "\x1a",
    "cr": lambda text: text.replace("\n", "\r"),
    "no last newline": str.rstrip,
    "tabs": separated_by("\t"),
    "semicolons": separated_by("; "),
    "spreadsheet": lambda text: separated_by(";")(text).replace("\n", ";;\n"),
    "floats": numbers_as(".0"),
    "decimal commas": lambda text: numbers_as(",00")(separated_by(";")(text)),
    "code page": lambda text: ("# matrice de parité\n" + text).encode("cp1252"),
    **{
        encoding: lambda text, encoding=encoding: text.encode(encoding)
        for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")
    },
}


@pytest.mark.parametrize("habit", HABITS)
def test_files_as_people_save_them(save, habit):
    for name in ("h.alist", "bare.alist", "30.15.1", "h.qc", "h.txt", "h.csv", "r.txt", "h.mtx"):
        banner, text = TEXTS[name].split("\n", 1) if name == "h.mtx" else ("", TEXTS[name])
        changed = HABITS[habit](text)
        if banner:
            is_text = isinstance(changed, str)
            changed = f"{banner}\n{changed}" if is_text else HABITS[habit](TEXTS[name])
        assert np.array_equal(dense(save(name, changed)), H), name


def edited(name, line, text):
    lines = TEXTS[name].split("\n")
    lines[line - 1 : line] = [] if text is None else [text]
    return "\n".join(lines)


def head(name, lines):
    return "\n".join(TEXTS[name].split("\n")[:lines])


def npy_claiming(shape):
    header = {"descr": "<f8", "fortran_order": False, "shape": shape}
    return saved(np.lib.format.write_array_header_1_0, header)


def archive_of(file, **members):
    with zipfile.ZipFile(file, "w") as archive:
        for name, data in members.items():
            archive.writestr(f"{name}.npy", data)


CSR = {"format": "csr", "shape": (2, 3), "data": [1, 1], "indptr": [0, 1, 2]}
MARKET = "%%MatrixMarket matrix coordinate integer general\n"
BAD = [
    ("a.alist", head("h.alist", 3), ":3: the file ends before the weights"),
    ("a.alist", head("h.alist", 34), ":34: the file ends before row 1 is listed"),
    ("a.alist", edited("h.alist", 5, "1 9 14"), ":5: column 1 lists row 14, which does not"),
    ("a.alist", edited("h.alist", 5, "1 9 0"), ":5: column 1 lists 2 entries for its weight 3"),
    ("a.alist", edited("h.alist", 5, "1 9 9"), ":5: column 1 lists row 9 twice"),
    ("a.alist", edited("h.alist", 5, "1 9 16"), ":5: column 1 lists row 16, outside"),
    ("a.alist", edited("h.alist", 6, "2 1O 11"), ":6: '1O' is not a whole number"),
    ("a.alist", edited("h.alist", 1, "15 30"), ":3: the weights of 15 columns add up"),
    ("a.alist", edited("h.alist", 1, "30 15 64"), ":1: expected 2 numbers"),
    ("a.alist", TEXTS["h.alist"] + "7\n", ":50: there are numbers after"),
    ("a.alist", "4000000000 2000000000\n3 6\n", ":1: a matrix of 2,000,000,000 rows"),
    ("a.qc", "6 3 1000000000\n", ":1: a matrix of 3,000,000,000 rows"),
    ("a.qc", "9 9 116000\n" + table([[0] * 9] * 9) + "1", ":11: expected 9 numbers"),
    ("a.qc", "20 20 50000\n" + table([[0] * 20] * 20), ":2: a matrix with 20,000,000 ones"),
    ("a.qc", head("h.qc", 4), ":4: the file ends after 2 of its 3 rows"),
    ("a.qc", head("h.qc", 4) + "\n\n1 1 1 1 0 0", ":6: the file ends after 2 of its 3 rows"),
    ("a.qc", edited("h.qc", 4, "2 -1 S 0 0 0"), ":4: 'S' is not a shift"),
    ("a.qc", edited("h.qc", 1, "6 2 5"), ":5: after 2 rows of shifts, a puncturing row"),
    ("a.txt", table(SHIFTS), ":1: this reads as a base graph of 3 x 6 blocks .* add lifting"),
    ("a.txt", TEXTS["h.txt"][:-9], ":15: this row has 26 values"),
    ("a.txt", "l 0 1 1\n0 1 1 0\n", ":1: 'l' is not a whole number"),
    ("a.txt", "1O110\n01101\n", ":1: '1O110' is not a whole number"),
    ("a.txt", "1 0 1; 0 1 1\n", ":1: '1 0 1' is not a whole number; use one kind"),
    ("a.txt", "1,0 0,0 1,0\n", ":1: '0 0' is not a whole number; use one kind"),
    ("a.csv", "1,0,1,1\n1,,0,1\n", ":2: value 2 is empty"),
    ("a.csv", "1,0,1\n1,0.5,1\n", ":2: '0.5' is not a whole number"),
    ("a.csv", "0.5,0.5,1\n1,0,1\n", ":1: '0.5' is not a whole number"),
    ("a.csv", "#N/A,0,1,1\n1,0,1,1\n", ":1: '#N/A' is not a whole number"),
    ("a.csv", "c1,c2,c3,c4\n1,0,1,\n", ":2: this row has 3 values under 4 column names"),
    ("a.csv", ",0,1,2\n0,1,0,1\n1\n", ":3: this row has 0 values"),
    ("a.csv", "# nothing\n", "there is no line of numbers"),
    ("a.mtx", head("h.mtx", 20), ":20: the file ends after 17 of its 70 entries"),
    ("a.mtx", MARKET + "2 2 99999999999\n", ":2: a matrix with 99,999,999,999 ones"),
    ("a.mtx", MARKET + "2 2 1\n0 1 1\n", r":3: \(0, 1\) is outside"),
    ("a.mtx", MARKET + "2 2 1\n1 1 2\n", ":3: 2 is not 0 or 1"),
    ("a.mtx", MARKET + "2 2 2\n1 1 1\n1 1 1\n", ":4: this entry is listed twice"),
    ("a.npy", BINARIES["h.npy"][:-1], "truncated after 449 of"),
    ("a.npy", npy_claiming((10**6, 10**6)), "passes the limit of 256 MB"),
    ("a.npy", saved(np.save, np.array([[None]])), "does not unpickle"),
    ("a.npy", saved(np.save, 2 * H), "row 0, column 0 .* holds 2"),
    ("a.npy", saved(np.save, H[0]), r"shape \(30,\), not a matrix"),
    ("a.npz", saved(archive_of, H=npy_claiming((10**6, 10**6))), "passes the limit"),
    ("a.npz", saved(np.savez, A=H, B=H), "holds the matrices A, B"),
    ("a.npz", saved(np.savez, G=H), "holds G but no H"),
    ("a.npz", saved(np.savez, **CSR, indices=[0, 10**9]), "damaged"),
    ("a.npz", saved(np.savez, **CSR | {"shape": (2, 10**12)}, indices=[0, 1]), "must be from 1"),
    ("a.mat", BINARIES["v7.mat"][:-9], "truncated or damaged"),
    ("a.mat", BINARIES["h.mat"].replace(struct.pack("<2i", 15, 30), b"\0\0\0\x7f" * 2), "from 1"),
    ("a.mat", b"MATLAB 7.3 MAT-file" + bytes(200), "'-v7'"),
    ("a.mat", saved(scipy.io.savemat, {"H": H}, format="4"), "'-v7'"),
]


@pytest.mark.parametrize(("name", "content", "cause"), BAD, ids=[case[2] for case in BAD])
def test_a_bad_file_is_refused_with_its_line_and_cause(save, name, content, cause):
    with pytest.raises(InputError, match=cause):
        read_matrix(save(name, content))


def test_an_alist_may_wrap_its_lines_and_have_empty_lists(save):
    matrix = H.copy()
    matrix[3], matrix[:, 7] = 0, 0
    for padded in True, False:
        header, rest = alist(matrix, padded).split("\n", 1)
        for text in rest, rest.replace(" ", "\n"), " ".join(rest.split()):
            assert np.array_equal(dense(save("a.alist", f"{header}\n{text}")), matrix)


@pytest.mark.parametrize("form", [np.array, sparse.coo_array])
def test_a_symmetric_market_file_stores_one_triangle(save, form):
    matrix = H[:, :15] | H[:, :15].T
    data = saved(scipy.io.mmwrite, form(matrix.astype(int)), symmetry="symmetric")
    assert np.array_equal(dense(save("a.mtx", data)), matrix)


def test_reads_a_file_that_matlab_itself_wrote():
    path = Path(scipy.io.__file__).parent / "matlab/tests/data/logical_sparse.mat"
    if not path.is_file():
        pytest.skip("this SciPy ships without its test data")
    assert np.array_equal(dense(path), scipy.io.loadmat(path)["sp_log_5_4"].toarray())


def test_a_generator_may_have_dependent_rows_and_a_file_may_be_transposed(save):
    code = code_of(save("h.txt", table(H)))
    rows = generator_bits(code)
    mixed = np.vstack([rows[0] ^ rows[1], np.cumsum(rows, axis=0) % 2]).astype(np.uint8)
    again = build({"family": "matrix", "generator": save("g.txt", table(mixed))})
    assert again.k == code.k and same_span(generator_bits(again), rows)
    assert code_of(save("t.txt", table(H.T)), transpose=True).digest == code.digest
    for key in "parity_check", "generator":
        with pytest.raises(InputError, match="add transpose: true"):
            build({"family": "matrix", key: save("t.txt", table(rows.T))})


def test_the_puncturing_row_of_a_qc_file_acts_like_the_key(save):
    code = code_of(save("a.qc", TEXTS["h.qc"] + "\n0 1 1 1 1 1\n"), puncture=[29])
    assert code.n == 24
    assert code.digest == code_of(save("h.txt", table(H)), puncture=[0, 1, 2, 3, 4, 29]).digest


def test_the_reference_files_have_the_size_in_their_name():
    paths = [*REFERENCE.glob("matrices/*.alist"), *REFERENCE.glob("matrices/*.qc")]
    if not paths:
        pytest.skip("the reference data is not beside this checkout")
    for path in paths:
        code = code_of(path)
        assert [code.k, code.n] == sorted(map(int, re.findall(r"\d+", path.name)[-2:]))


PIECES = [b"0", b"1", b"-1", b"9" * 12, b"1e99", b"nan", b" ", b"\n", b",", b";", b"#", b"\xff\x7f"]
edits = st.lists(
    st.tuples(
        st.integers(0, 4000), st.integers(0, 4), st.sampled_from(PIECES) | st.binary(max_size=4)
    ),
    min_size=1,
    max_size=3,
)


def damaged(data, edits):
    for at, removed, piece in edits:
        at %= len(data)
        data = data[:at] + piece + data[at + (removed if removed < 3 else len(piece)) :]
    return data


@settings(max_examples=600)
@given(st.sampled_from(list(FILES)), edits, st.none() | st.integers(0, 4000))
def test_a_damaged_file_is_a_matrix_or_an_input_error(save, name, edits, cut):
    with contextlib.suppress(InputError):
        matrix = read_matrix(save(name, damaged(FILES[name], edits)[:cut]))
        assert len(np.unique(matrix.ones, axis=0)) == len(matrix.ones)
        assert ((matrix.ones >= 0) & (matrix.ones < (matrix.rows, matrix.columns))).all()


@settings(max_examples=300)
@given(st.sampled_from(["h.alist", "bare.alist"]), edits)
def test_a_damaged_alist_never_gives_another_matrix(save, name, edits):
    with contextlib.suppress(InputError):
        assert np.array_equal(dense(save(name, damaged(FILES[name], edits[:1]))), H)


@settings(max_examples=200)
@given(st.sampled_from(["csr", "csc", "coo", "bsr", "dia"]), st.data())
def test_a_sparse_archive_with_wrong_indices_is_a_matrix_or_an_input_error(save, kind, data):
    """A zip file's checksums stop damaged bytes before they reach SciPy's compiled code."""
    arrays = dict(np.load(save("a.npz", BINARIES[f"{kind}.npz"])))
    indices = arrays[data.draw(st.sampled_from([n for n in arrays if arrays[n].dtype.kind == "i"]))]
    indices.flat[data.draw(st.integers(0, indices.size - 1))] = data.draw(
        st.integers(-2, 80) | st.sampled_from([-(2**31), 2**31 - 1])
    )
    with contextlib.suppress(InputError):
        assert dense(save("a.npz", saved(np.savez, **arrays))).max() <= 1
