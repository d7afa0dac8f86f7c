"""Monomial codes and their derivatives.

See Ivanov and Urbanke, "Partially symmetric monomial codes", sections II and III. A monomial is a
mask of m bits, with x1 as the highest, and is the Kronecker row whose index is its complement.
Directions and positions are masks of the same bits.
"""

from collections import Counter
from collections.abc import Iterable

import numpy as np

from ... import public
from ...algebra.gf2 import ONE, add_bit, pack, row_reduce, unpack
from ...binary import BinaryCode
from ...inputs.spec import InputError
from ...kernels.arrays import Array, Packed
from ...kernels.jit import kernel, step
from ...kernels.simd import trailing_zeros
from .kronecker import exponent_of, kronecker_code

# Beyond this, ranking every direction would hold up `wersim check`.
_LONGEST_WITH_ALL_DIRECTIONS = 1024


def variable(m: int, index: int) -> int:
    """The mask of x_index, counting from 1."""
    return 1 << m - index


def monomial_text(m: int, monomial: int) -> str:
    return "".join(f"x{i}" for i in range(1, m + 1) if monomial & variable(m, i)) or "1"


def monomial_code(name: str, m: int, monomials: Iterable[int]) -> BinaryCode:
    return kronecker_code(name, m, [(1 << m) - 1 - monomial for monomial in monomials])


def _built(code: BinaryCode | public.Code) -> BinaryCode:
    """The manual offers the functions below to users, whose codes come from `build_code`."""
    return public.binary_code_of(code) if isinstance(code, public.Code) else code


def monomials_of(code: BinaryCode | public.Code) -> Array:
    """The ascending generating set of an RM, polar or other monomial code, before any CRC."""
    code = _built(code)
    if code.kronecker_rows is None:
        raise InputError(
            f"{code.name} is not a monomial code; "
            "use the family rm, polar, monomial or partially_symmetric"
        )
    return code.n - 1 - code.kronecker_rows[::-1]


def partial_dimensions(code: BinaryCode | public.Code) -> list[int]:
    """The dimension of the derivative by x1, ..., xm: each counts the monomials that it divides."""
    monomials, m = monomials_of(code), exponent_of(code.n)
    return [int(np.count_nonzero(monomials & variable(m, i))) for i in range(1, m + 1)]


def symmetry(code: BinaryCode | public.Code) -> int:
    """The t of Definition 1: how many partial derivatives share the least dimension."""
    dimensions = partial_dimensions(code)
    return dimensions.count(min(dimensions))


def derivative(code: BinaryCode | public.Code, direction: int) -> Packed:
    """A basis of the projected code, whose words are c[u] + c[u ^ direction], with any CRC.

    Of each pair of positions it keeps the lower, in ascending order.
    """
    code = _built(code)
    _check_directions(code, np.array([direction]))
    positions = np.arange(code.n)
    lower = positions[positions < positions ^ direction]
    bits = unpack(code.generator, code.n)
    return row_reduce(pack(bits[:, lower] ^ bits[:, lower ^ direction]), np.arange(len(lower)))[0]


def derivative_dimensions(code: BinaryCode | public.Code, directions: Iterable[int]) -> Array:
    """The dimension of the derivative in each direction, before any CRC."""
    code, chosen = _built(code), np.fromiter(directions, np.int64)
    _check_directions(code, chosen)
    return _dimensions(monomials_of(code), code.n, chosen)


def _check_directions(code: BinaryCode, directions: Array) -> None:
    exponent_of(code.n)
    for direction in directions[(directions < 1) | (directions >= code.n)]:
        raise InputError(f"{direction} is not a direction; use a mask from 1 to {code.n - 1}")


@step
def _differentiate(monomial: int, direction: int, polynomial: Packed) -> None:
    """(x + b)^v - x^v has a term for each way of dropping some of the variables that b moves.

    It repeats along b, so it loses nothing when one of those variables is set to zero.
    """
    moved = dropped = monomial & direction
    while dropped:
        if not (monomial ^ dropped) & direction & -direction:
            add_bit(polynomial, monomial ^ dropped, ONE)
        dropped = (dropped - 1) & moved


@step
def _extends(basis: Packed, taken: Array, polynomial: Packed) -> bool:
    """Reduce a polynomial to zero, or move it into the basis, filed under its lowest term."""
    for word in range(len(polynomial)):
        while polynomial[word]:
            term = 64 * word + trailing_zeros(polynomial[word])
            if not taken[term]:
                taken[term] = True
                for index in range(len(polynomial)):
                    basis[term, index], polynomial[index] = polynomial[index], 0
                return True
            for index in range(len(polynomial)):
                polynomial[index] ^= basis[term, index]
    return False


@kernel
def _dimensions(monomials: Array, n: int, directions: Array) -> Array:
    dimensions = np.zeros(len(directions), np.int64)
    polynomial = np.zeros((n + 63) // 64, np.uint64)
    basis = np.empty((n, len(polynomial)), np.uint64)
    for index, direction in enumerate(directions):
        taken = np.zeros(n, np.bool_)
        for monomial in monomials:
            _differentiate(monomial, direction, polynomial)
            dimensions[index] += _extends(basis, taken, polynomial)
    return dimensions


def monomial_facts(code: BinaryCode) -> dict[str, str]:
    """What `wersim check` prints of any monomial code."""
    facts = {
        "degree": str(np.bitwise_count(monomials_of(code)).max()),
        "symmetry t": str(symmetry(code)),
        "derivative dimensions by x1, x2, ...": ", ".join(map(str, partial_dimensions(code))),
    }
    if code.n <= _LONGEST_WITH_ALL_DIRECTIONS:
        counts = Counter(derivative_dimensions(code, range(1, code.n)).tolist())
        facts["derivative dimensions (directions)"] = ", ".join(
            f"{dimension} ({count})" for dimension, count in sorted(counts.items())
        )
    return facts
