import numpy as np
import pytest

from wersim.codes.kernels import integers
from wersim.codes.kernels.jit import kernel
from wersim.codes.kernels.simd import store


@kernel
def apply_each(a, b, numerator, signed, unsigned):
    for at in range(0, len(a), integers.line_lanes(a)):
        first, second = integers.load_line(a, at), integers.load_line(b, at)
        even, odd = integers.unzip(first, second)
        size = integers.absolute(first)
        store(signed[0], at, integers.saturating_add(first, second))
        store(signed[1], at, integers.saturating_subtract(first, second))
        store(signed[2], at, even)
        store(signed[3], at, odd)
        store(unsigned[0], at, size)
        store(unsigned[1], at, integers.saturating_subtract(size, 5))
        store(unsigned[2], at, integers.times_256ths(~size, numerator))


@pytest.mark.parametrize("bits", [8, 16])
@pytest.mark.parametrize("numerator", [1, 128, 205, 256])
def test_integer_primitives_match_unbounded_arithmetic(bits, numerator):
    half, lanes = 2 ** (bits - 1), 512 // bits
    a = np.arange(1 << 16) % (2 * half) - half
    b = np.random.default_rng(0).integers(-half, half, len(a))
    signed, unsigned = np.zeros((4, len(a)), f"int{bits}"), np.zeros((3, len(a)), f"uint{bits}")
    apply_each(a.astype(signed.dtype), b.astype(signed.dtype), numerator, signed, unsigned)
    joined = np.hstack([a.reshape(-1, lanes), b.reshape(-1, lanes)])
    assert np.array_equal(signed[:2], np.clip([a + b, a - b], -half, half - 1))
    assert np.array_equal(signed[2:], [joined[:, ::2].ravel(), joined[:, 1::2].ravel()])
    scaled = ((2 * half - 1 - abs(a)) * numerator + 127) // 256
    assert np.array_equal(unsigned, [abs(a), np.maximum(abs(a) - 5, 0), scaled])
