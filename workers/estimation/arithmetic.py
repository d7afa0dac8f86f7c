"""Functions in double precision that give the same bits on every CPU, for numbers or arrays.

They use only operations that IEEE 754 rounds exactly, in a fixed order, which NumPy's own
logarithms, exponentials and sums do not promise.
"""

import math
from typing import Any

import numpy as np

from ...codes.kernels.arrays import Array

_LN_2 = 0.6931471805599453
_EXP_TERMS = [1 / math.factorial(power) for power in range(12, -1, -1)]
_ATANH_TERMS = [2 / odd for odd in range(19, 0, -2)]
_ROOT_OF_TWO_PI = 2.5066282746310002
NORMAL_QUANTILE = 1.959963984540054
"""Of 97.5%."""


def _polynomial(terms: list[float], x: Any) -> Any:
    value = terms[0]
    for term in terms[1:]:
        value = value * x + term
    return value


def exp(x: Any) -> Any:
    """To about 1e-13 of itself. An x beyond 700 either way counts as 700."""
    x = np.minimum(np.maximum(x, -700.0), 700.0)
    twos = np.rint(x / _LN_2)
    return np.ldexp(_polynomial(_EXP_TERMS, x - twos * _LN_2), twos.astype(np.int32))


def log(x: Any) -> Any:
    """For x > 0."""
    _, twos = np.frexp(np.multiply(x, math.sqrt(0.5)))
    near_one = np.ldexp(x, -twos)
    ratio = (near_one - 1) / (near_one + 1)
    return twos * _LN_2 + ratio * _polynomial(_ATANH_TERMS, ratio * ratio)


def total(values: Array) -> float:
    return math.fsum(values.tolist())


def mean(values: Array) -> float:
    return total(values) / len(values)


def variance(values: Array) -> float:
    """Of a sample of at least two."""
    return total(np.square(values - mean(values))) / (len(values) - 1)


def normal_tail(x: float) -> float:
    """A lower bound on Q(x) for x >= 0, after Boyd. It is never 2% too low."""
    density = float(exp(-x * x / 2)) / _ROOT_OF_TWO_PI
    return density * math.pi / ((math.pi - 1) * x + math.sqrt(x * x + 2 * math.pi))


def student_quantile(freedom: int) -> float:
    """Of 97.5%: from a table, and then by Abramowitz and Stegun's 26.7.5."""
    if freedom <= 3:
        return (12.7062, 4.3027, 3.1824)[freedom - 1]
    terms = [1.58953, 2.55585, 2.82250, 2.37227, NORMAL_QUANTILE]
    return _polynomial(terms, 1 / freedom)
