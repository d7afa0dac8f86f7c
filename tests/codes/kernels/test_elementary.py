"""The elementary functions against NumPy's, which are taken in double precision."""

import numpy as np
import pytest

from wersim.codes.kernels import elementary
from wersim.codes.kernels.jit import kernel
from wersim.codes.kernels.simd import convert, load, store

LANES, SIZE = 16, 1 << 14
NAMES = (
    "log",
    "log_odds_against",
    "expm1_series",
    "logistic_tail",
    "sine",
    "cosine",
    "floor_log2",
    "rough_power_of_half",
    "rough_log2_of_sum",
)


@kernel
def _on_vectors(values, out):
    """Row i of `out` is function i of row i of `values`."""
    for at in range(0, SIZE, LANES):
        store(out[0], at, elementary.log(load(values[0], at, LANES)))
        store(out[1], at, elementary.log_odds_against(load(values[1], at, LANES)))
        store(out[2], at, elementary.expm1_series(load(values[2], at, LANES)))
        store(out[3], at, elementary.logistic_tail(load(values[3], at, LANES)))
        store(out[4], at, elementary.sine_and_cosine(load(values[4], at, LANES))[0])
        store(out[5], at, elementary.sine_and_cosine(load(values[5], at, LANES))[1])
        store(out[6], at, convert(elementary.floor_log2(load(values[6], at, LANES)), np.float32))
        store(out[7], at, elementary.rough_power_of_half(load(values[7], at, LANES)))
        store(out[8], at, elementary.rough_log2_of_sum(np.float32(3), load(values[8], at, LANES)))


def computed(name, x):
    values = np.ones((len(NAMES), SIZE), np.float32)
    values[NAMES.index(name)] = x
    out = np.empty_like(values)
    _on_vectors(values, out)
    return out[NAMES.index(name)]


def evenly(low, high):
    return np.linspace(low, high, SIZE, dtype=np.float32)


def by_ratio(low, high):
    return np.geomspace(low, high, SIZE).astype(np.float32)


CASES = [
    ("log", by_ratio(1e-37, 1e37), np.log, 5e-7, 0),
    ("log", evenly(0.5, 2), np.log, 5e-7, 0),
    ("log_odds_against", by_ratio(1e-35, 0.5), lambda p: np.log((1 - p) / p), 5e-7, 5e-7),
    ("expm1_series", evenly(-np.log(2) / 2, np.log(2) / 2), np.expm1, 1e-6, 0),
    ("logistic_tail", evenly(0, 80), lambda x: 1 / (1 + np.exp(x)), 1e-5, 0),
    ("sine", evenly(-np.pi / 4, np.pi / 4), np.sin, 3e-7, 0),
    ("cosine", evenly(-np.pi / 4, np.pi / 4), np.cos, 3e-7, 0),
    ("floor_log2", by_ratio(1e-37, 1e37), lambda x: np.floor(np.log2(x)), 0, 0),
    ("rough_power_of_half", evenly(0, 200), lambda x: 2 ** -np.minimum(x, 100), 2e-4, 0),
    ("rough_log2_of_sum", evenly(0, 40), lambda x: np.logaddexp2(-3, -x), 0, 3e-4),
]


@pytest.mark.parametrize(("name", "x", "exact", "rtol", "atol"), CASES, ids=[c[0] for c in CASES])
def test_vector_functions_match_numpy(name, x, exact, rtol, atol):
    np.testing.assert_allclose(computed(name, x), exact(x.astype(float)), rtol=rtol, atol=atol)


def test_an_llr_of_zero_is_even_odds_exactly():
    assert not computed("log_odds_against", 0.5).any()
    assert (computed("logistic_tail", 0) == 0.5).all()


@kernel
def _on_scalars(points):
    turns, logs = np.empty(len(points)), np.empty(len(points))
    for index, point in enumerate(points):
        turns[index] = elementary.angle_in_turns(point.real, point.imag)
        logs[index] = elementary.rough_log2(abs(point))
    return turns, logs


def test_angles_match_numpy_all_round_the_circle():
    points = np.geomspace(1e-9, 1e9, 4097) * np.exp(2j * np.pi * np.linspace(0, 1, 4097))
    points = np.append(points, [0, 1, 1j, -1, -1j])
    error = _on_scalars(points)[0] - np.angle(points) / (2 * np.pi)
    assert abs(error - error.round()).max() < 1e-13


def test_rough_log2_joins_the_powers_of_two_by_straight_lines():
    values, exponents = np.geomspace(1e-9, 1e9, 1000), np.arange(-31.0, 32)
    expected = np.interp(values, 2**exponents, exponents)
    np.testing.assert_allclose(_on_scalars(values + 0j)[1], expected, rtol=0, atol=1e-12)
