import pickle

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse

from support import long_codes
from support.points import build, chain, generator_bits, simulate
from twins.linear import rank, reduce, same_span
from wersim.codes.algebra import triangular
from wersim.codes.algebra.gf2 import null_space, pack, unpack
from wersim.codes.binary import BinaryCode
from wersim.codes.files.alist import alist_lines
from wersim.codes.files.matrix import read_matrix
from wersim.codes.inputs.spec import InputError
from wersim.codes.sparse import sparse_code

N = 64800
BEC = {"type": "bec", "erasure": 0.35}


@settings(max_examples=150)
@given(st.integers(1, 150), st.integers(2, 140), st.sampled_from([0.02, 0.05, 0.5]), st.integers(0))
def test_any_matrix_encodes_on_its_first_independent_positions(rows, n, density, seed):
    matrix = (np.random.default_rng(seed).random((rows, n)) < density).astype(np.uint8)
    matrix[-1] = matrix[0] ^ matrix[rows // 2]
    code = sparse_code("any", n, np.argwhere(matrix), 1)
    assert code.k == n - rank(matrix)
    if code.k:
        bits = generator_bits(code)
        assert not (bits.astype(int) @ matrix.T % 2).any()
        reduced, pivots = reduce(bits, range(n))
        assert np.array_equal(reduced, bits) and code.information.tolist() == pivots


def test_a_crc_on_the_checks_equals_one_on_the_generator():
    inner = build({"family": "ldpc", "n": 120, "dv": 4, "dc": 8})
    matrix = sparse.coo_array((np.ones(480, np.uint8), inner.edges.T)).toarray()
    dense = BinaryCode("dense", 120, null_space(pack(matrix), 120), edges=inner.edges)
    assert inner.with_crc(0x107).digest == dense.with_crc(0x107).systematic().digest


def write_alist(code, path):
    path.write_text("".join(alist_lines(code.parity_checks())))


def long_code(folder, matrix, **keys):
    sparse.save_npz(folder / "h.npz", matrix, compressed=False)
    return build({"family": "matrix", "parity_check": folder / "h.npz", **keys})


def assert_sends_random_codewords(code, matrix):
    link = chain(pickle.loads(pickle.dumps(code)), BEC, {"type": "bp", "iterations": 200})
    words = unpack(link.send(0, 70)[0], code.n)
    assert not (matrix @ words.T.astype(int) % 2).any()
    assert rank(words[:, :200]) == 70 and abs(words.mean() - 0.5) < 0.002
    assert not link.count(0, 8)["word_errors"].any()


@pytest.mark.parametrize(
    ("make", "k"),
    [
        (long_codes.staircase, N // 2),
        (long_codes.redundant, N // 2),
        (lambda n: long_codes.random_regular(n, 4, 8), N // 2 + 1),
    ],
)
def test_length_64800_runs_with_random_messages(tmp_path, make, k):
    matrix = make(N)
    code = long_code(tmp_path, matrix)
    assert (code.n, code.k) == (N, k)
    assert_sends_random_codewords(code, matrix)


def test_a_long_quasi_cyclic_code_decodes_above_its_threshold_alone(tmp_path):
    (path := tmp_path / "h.qc").write_text(long_codes.dual_diagonal_text(N))
    code, ones = build({"family": "matrix", "parity_check": path}), read_matrix(path).ones
    assert np.array_equal(code.information, np.arange(N // 2))
    assert_sends_random_codewords(code, sparse.coo_array((np.ones(len(ones)), ones.T)))
    decoder = {"type": "bp", "schedule": "layered", "iterations": 30}
    counts = [simulate(code, {"type": "awgn", "ebn0_db": each}, decoder, 1) for each in (0.2, 2)]
    assert [each.word_errors for each in counts] == [1, 0]


def test_a_long_code_takes_a_crc_puncturing_and_shortening_and_is_exported(tmp_path):
    keys = {"crc": "nr6", "shorten": 900, "puncture": [5000, {"start": N - 999, "stop": N - 1}]}
    code = long_code(tmp_path, long_codes.staircase(N), **keys)
    assert (code.n, code.k) == (N - 1900, N // 2 - 906)
    write_alist(code, tmp_path / "out.alist")
    ones = read_matrix(tmp_path / "out.alist").ones
    assert ones[:, 0].max() + 1 == code.n - code.k
    assert_sends_random_codewords(code, sparse.coo_array((np.ones(len(ones)), ones.T)))
    with pytest.raises(InputError, match=r"dense generator .* use \{type: bp\}"):
        chain(code, BEC, {"type": "ml"})


def test_too_large_a_dense_system_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(triangular, "MAX_GAP", 20)
    with pytest.raises(InputError, match="the limit is 20"):
        long_code(tmp_path, long_codes.random_regular(1200))


LDPC = {"family": "ldpc", "n": 96, "dv": 4, "dc": 8}


@pytest.mark.parametrize(
    "keys",
    [
        {"family": "bch", "n": 64, "k": 33, "crc": "nr6", "shorten": 3},
        {"family": "rm", "r": 2, "m": 5, "puncture": 2},
        {"family": "rm", "r": 3, "m": 3},
        LDPC | {"crc": "nr6"},
        LDPC | {"shorten": 5, "puncture": {"start": 10, "stop": 90, "step": 4}},
    ],
    ids=str,
)
def test_an_exported_code_has_the_same_codewords(tmp_path, keys):
    write_alist(code := build(keys), tmp_path / "h.alist")
    again = build({"family": "matrix", "parity_check": tmp_path / "h.alist"})
    assert same_span(generator_bits(code), generator_bits(again))


def test_an_exported_graph_has_the_same_frames_and_distance(tmp_path):
    for keys, distance in [({"n": 300, "dc": 6}, 4), ({"n": 24, "dv": 5, "dc": 12}, 2)]:
        write_alist(code := build({"family": "ldpc", **keys}), tmp_path / "h.alist")
        again = build({"family": "matrix", "parity_check": tmp_path / "h.alist"})
        assert (again.digest, again.distance) == (code.digest, distance)
