import numpy as np
import pytest

from support.points import build, generator_bits
from twins.linear import rank


def ldpc(**keys):
    code = build({"family": "ldpc", **keys})
    matrix = np.zeros((code.edges[:, 0].max() + 1, code.n), np.float32)
    np.add.at(matrix, tuple(code.edges.T), 1)
    return code, matrix


def overlaps(matrix):
    return (matrix @ matrix.T)[np.triu_indices(len(matrix), 1)]


@pytest.mark.parametrize(("n", "dv", "dc"), [(256, 3, 6), (64, 3, 6), (200, 4, 8), (1005, 3, 15)])
def test_is_regular_with_no_double_edge_or_4_cycle(n, dv, dc):
    code, matrix = ldpc(n=n, dv=dv, dc=dc)
    assert set(matrix.sum(axis=0)) == {dv}
    assert set(matrix.sum(axis=1)) == {dc}
    assert matrix.max() == overlaps(matrix).max() == 1
    assert code.k == n - rank(matrix.astype(np.uint8))
    assert not (matrix @ generator_bits(code).T % 2).any()


def test_a_graph_too_dense_to_avoid_4_cycles_still_has_no_double_edge():
    code, matrix = ldpc(n=24, dv=5, dc=12)
    assert matrix.max() == 1 < overlaps(matrix).max()
    assert code.distance == 2


@pytest.mark.parametrize("keys", [{"dv": 3}, {"dv": 4}, {"dv": 3, "crc": "ccitt16"}], ids=str)
def test_k_in_place_of_dc_is_met_exactly(keys):
    code, matrix = ldpc(n=256, k=128, **keys)
    assert code.k == 128
    assert np.ptp(matrix.sum(axis=1)) <= 1
    assert not (matrix @ generator_bits(code).T % 2).any()


def test_the_seed_picks_the_graph():
    digests = [ldpc(n=96, dc=6, seed=seed)[0].digest for seed in (1, 1, 2)]
    assert digests[0] == digests[1] != digests[2]
