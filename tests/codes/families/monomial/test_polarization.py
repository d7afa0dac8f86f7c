"""Density evolution on AWGN so clean that some outputs have the probability -0.0."""

import numba
import numpy as np
import pytest

from support.points import build
from wersim.codes.families.monomial.polarization import _deposit


def test_an_output_without_a_bin_is_written_nowhere():
    """As an index, NaN is the first row on aarch64, and the row after the last on x86-64."""
    rows = np.zeros((258, 2))
    numba.njit(lambda bins: _deposit(bins, 1.0, -0.0))(rows[:-1])
    assert not rows.any()


@pytest.mark.parametrize("esn0_db", [23, 25, 28])
def test_rows_that_never_fail_are_ranked_by_weight(esn0_db):
    code = build({"family": "polar", "n": 1024, "k": 386}, {"type": "awgn", "esn0_db": esn0_db})
    reed_muller = build({"family": "rm", "r": 4, "m": 10})
    assert set(code.kronecker_rows) == set(reed_muller.kronecker_rows)
