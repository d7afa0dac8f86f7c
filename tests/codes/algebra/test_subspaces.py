import numpy as np
import pytest

from support.points import build, generator_bits
from twins.rpa import all_subspaces, numbered_subspaces
from wersim.codes.algebra.subspaces import orbits, powers, recurrence, subspace_count


@pytest.mark.parametrize(("m", "dimension"), [(2, 1), (4, 2), (4, 3), (5, 2), (6, 2), (6, 3)])
def test_the_orbits_hold_each_subspace_once_with_linearly_numbered_cosets(m, dimension):
    tables = numbered_subspaces(m, dimension)
    assert len(tables) == subspace_count(m, dimension)
    found = sorted(np.sort(tables[:, :, 0]).tolist())
    assert found == np.sort(all_subspaces(m, dimension)[:, :, 0]).tolist()
    # Entry i of a linear map is the sum of the entries for the bits of i.
    flat, indices = tables.reshape(len(tables), -1), np.arange(1 << m)
    assert (np.sort(flat) == indices).all()
    for bit in 1 << np.arange(m):
        assert np.array_equal(flat[:, indices ^ bit], flat ^ flat[:, [bit]])


@pytest.mark.parametrize(
    ("m", "dimension", "count"), [(8, 2, 10795), (8, 4, 200787), (14, 1, 16383)]
)
def test_larger_counts(m, dimension, count):
    assert sum(size for _, size in orbits(m, dimension)) == subspace_count(m, dimension) == count


@pytest.mark.parametrize(("r", "m"), [(2, 3), (2, 7), (3, 8), (4, 7)])
def test_the_recurrence_defines_the_punctured_code(r, m):
    code, lags = build({"family": "rm", "r": r, "m": m}), recurrence(r, m)
    cyclic = generator_bits(code)[:, powers(m)[:-1]]
    assert not (sum(np.roll(cyclic, -lag, axis=1) for lag in lags) % 2).any()
    assert lags[-1] == code.k  # Its solutions have that dimension, so there are no others.
