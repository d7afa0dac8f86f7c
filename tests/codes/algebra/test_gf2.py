import numpy as np
import pytest

from wersim.codes.algebra import gf2


@pytest.mark.parametrize(("rows", "length"), [(0, 5), (1, 1), (9, 5), (40, 64), (70, 200)])
def test_small_matrices_are_reduced_as_the_kernel_does(rows, length, monkeypatch):
    rng = np.random.default_rng(rows)
    matrix = gf2.pack((rng.random((rows, length)) < 0.1).astype(np.uint8))
    columns = rng.permutation(length)[: length - length // 4]
    small = gf2.row_reduce(matrix, columns)
    monkeypatch.setattr(gf2, "SMALL", -1)
    for ours, theirs in zip(small, gf2.row_reduce(matrix, columns), strict=True):
        assert np.array_equal(ours, theirs)
