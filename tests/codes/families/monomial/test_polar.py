"""Polar codes, and the Reed-Muller codes that share their rows."""

from fractions import Fraction
from functools import reduce
from itertools import combinations

import numpy as np
import pytest

from support.points import all_codewords, build, generator_bits
from twins.linear import same_span
from wersim.codes.code import Block
from wersim.codes.families.monomial.polarization import erasure_odds, error_probabilities
from wersim.workers.channels import CHANNELS


def kronecker_power(m):
    return reduce(np.kron, [np.array([[1, 0], [1, 1]], np.uint8)] * m)


def test_reed_muller_is_the_polynomials_of_low_degree():
    variables = np.arange(64)[None] >> np.arange(6)[:, None] & 1
    sets = [chosen for degree in range(3) for chosen in combinations(range(6), degree)]
    evaluations = np.array([variables[list(each)].prod(axis=0) for each in sets], np.uint8)
    code = build({"family": "rm", "r": 2, "m": 6})
    assert same_span(generator_bits(code), evaluations)
    assert code.digest == build({"family": "rm", "n": 64, "k": 22}).digest


def test_among_rows_of_equal_weight_the_higher_index_comes_first():
    code = build({"family": "rm", "n": 16, "k": 7})
    assert list(code.kronecker_rows) == [7, 10, 11, 12, 13, 14, 15]
    assert same_span(generator_bits(code), kronecker_power(4)[code.kronecker_rows])
    assert code.distance == all_codewords(code)[1:].sum(axis=1).min() == 4


def test_splitting_on_the_bec_is_exact():
    z = [Fraction(0.4)]
    for _ in range(8):
        z = [each for x in z for each in (2 * x - x * x, x * x)]
    for odds, exact in zip(erasure_odds(0.4, 8), z, strict=True):
        assert abs(Fraction(odds) * (1 - exact) / exact - 1) < 1e-40
    code = build({"family": "polar", "n": 256, "k": 100}, {"type": "bec", "erasure": 0.4})
    assert set(code.kronecker_rows) == set(sorted(range(256), key=z.__getitem__)[:100])


def test_density_evolution_on_the_bsc_matches_brute_force():
    p, words = 0.11, np.arange(256)[:, None] >> np.arange(8)[::-1] & 1
    flips = (words @ kronecker_power(3) % 2)[:, None] != words[None]
    joint = np.where(flips, p, 1 - p).prod(axis=2) / 256  # By input word and output word.
    exact = [joint.reshape(2**i, 2, -1, 256).sum(axis=2).min(axis=1).sum() for i in range(8)]
    assert error_probabilities(np.array([[1 - p, p]]), 3) == pytest.approx(exact, rel=1e-9)


def test_density_evolution_on_awgn_matches_genie_aided_decoding():
    channel = CHANNELS.parse({"type": "awgn", "ebn0_db": 1})
    sigma, frames = channel.deviation(1, Block(32, 16)), 100_000
    llr = np.random.default_rng(0).normal(1, sigma, (frames, 1, 32)) * 2 / sigma**2
    while llr.shape[2] > 1:
        a, b = np.split(llr, 2, axis=2)
        check = np.logaddexp(0, a + b) - np.logaddexp(a, b)
        llr = np.stack([check, a + b], axis=2).reshape(frames, -1, a.shape[2])
    evolved = np.array(error_probabilities(channel.likelihoods(1, Block(32, 16)), 5))
    assert np.all(
        np.abs((llr[..., 0] < 0).mean(axis=0) - evolved) < 4 * np.sqrt(evolved / frames) + 1e-5
    )


def test_design_at_fixes_the_code_for_every_point():
    def digest(erasure, **keys):
        code = {"family": "polar", "n": 256, "k": 128, **keys}
        return build(code, {"type": "bec", "erasure": erasure}).digest

    assert digest(0.2) == digest(0.45, design_at=0.2) != digest(0.45)


@pytest.mark.parametrize(
    "channel",
    [
        *({"type": "awgn", "ebn0_db": value} for value in (-100, 2, 100)),
        *({"type": "bsc", "p": value} for value in (0, 0.5, 1)),
        *({"type": "bec", "erasure": value} for value in (0, 1)),
    ],
    ids=str,
)
def test_extreme_channels_still_give_a_sensible_code(channel):
    code = build({"family": "polar", "n": 256, "k": 128}, channel)
    assert code.k == 128
    assert code.distance >= 4
