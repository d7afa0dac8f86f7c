"""LLRs reach the mother's positions however the bits were reordered."""

import numpy as np
import pytest

from support.points import build
from twins.standard_ldpc import spread
from wersim.codes.rate_matching import rate_matched
from wersim.decoders.spreading import Spreader

ORDERS = {
    "straight": np.arange(5, 200),
    "gaps": np.r_[5:20, 21:37, 38:55, 100:200],
    "backwards": np.arange(5, 200)[::-1],
    "interleaved": np.arange(5, 197).reshape(4, -1).T.ravel(),
    "two strides": np.r_[5:50, np.arange(50, 200).reshape(3, -1).T.ravel()],
    "wrapped": np.resize(np.r_[120:200, 5:120], 500),
    "random": np.random.default_rng(1).integers(5, 200, 300),
    "single": np.array([7]),
}


@pytest.mark.parametrize("order", ORDERS)
def test_spreading_matches_its_twin(order):
    whole = build({"family": "uncoded", "n": 200})
    mother = rate_matched(order, whole, ORDERS[order], np.array([0, 3])).mother
    spreader, weight = Spreader(mother), np.float32(8)
    for frames in (3, 0, 5, 2):
        llr = np.random.default_rng(frames).normal(0, 9, (frames, len(mother.sent))).astype("f4")
        llr[1:2] = 0
        assert np.array_equal(spreader(llr, weight), spread(llr, mother, weight))
