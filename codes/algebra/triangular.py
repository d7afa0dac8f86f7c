"""Encoding from any sparse parity-check matrix, without a dense generator.

After Richardson and Urbanke, "Efficient encoding of low-density parity-check codes". Positions are
declared known from the left, and a check with one unknown position left solves it. The checks that
never solve one (the gap) bind the last of the declared positions (the core) through a small dense
matrix. A solved or core position depends on earlier positions alone, so the payload lies on the
first independent positions, just as with a row-reduced generator.
"""

from typing import NamedTuple

import numpy as np

from ..inputs.spec import InputError
from ..kernels.arrays import Array, Packed
from ..kernels.jit import kernel, step
from ..kernels.simd import popcount
from .bit_slices import slice_rows, unslice_rows
from .gf2 import ONE, words_for
from .sparse_matrix import Lists, lists_of

MAX_GAP = 20_000
"""Elimination takes its cube."""
_MAX_GAP_BITS = 1 << 31


class Triangular(NamedTuple):
    width: int
    """The number of positions."""
    checks: Lists
    solving: Array
    """The checks that solve a position, in order."""
    solved: Array
    gap: Array
    core: Array
    inverse: Array
    """Bit b of byte [g, c]: whether core position c adds the parity of gap check 8g + b."""
    information: Array


def triangulate(edges: Array, width: int) -> Triangular:
    """From (check, position) pairs."""
    checks = lists_of(edges[:, 0], edges[:, 1], int(edges[:, 0].max(initial=-1)) + 1)
    solving, solved = _sweep(checks, lists_of(edges[:, 1], edges[:, 0], width))
    # A check that random words all satisfy, or break just as another does, adds nothing. With 64
    # words the chance of dropping one that does is below 1e-10.
    trial = np.random.default_rng(0).integers(0, 1 << 64, width, np.uint64)
    broken, gap = np.unique(_parities(checks, solving, solved, trial), return_index=True)
    gap = np.sort(gap[broken != 0])
    most = min(MAX_GAP, _MAX_GAP_BITS // width)
    if len(gap) > most:
        raise InputError(
            f"encoding needs a dense system of {len(gap):,} checks, and at this length the limit "
            f"is {most:,}; use a shorter or sparser code, or put its triangular columns last"
        )
    declared = np.setdiff1d(np.arange(width), solved)
    influence = np.zeros((width, words_for(len(gap))), np.uint64)
    _trace(checks, solving, solved, gap, influence)
    core, inverse = _invert(influence, declared, len(gap))
    by_octet = inverse.view(np.uint8).T.copy()
    return Triangular(
        width, checks, solving, solved, gap, core, by_octet, np.setdiff1d(declared, core)
    )


@kernel
def _sweep(checks: Lists, checks_at: Lists) -> tuple[Array, Array]:
    count, width = len(checks.starts) - 1, len(checks_at.starts) - 1
    unknowns, ready = np.empty(count, np.int64), np.empty(count, np.int64)
    solving, solved = np.empty(count, np.int64), np.empty(count, np.int64)
    known = np.zeros(width, np.bool_)
    waiting = done = next_declared = 0
    for check in range(count):
        unknowns[check] = checks.starts[check + 1] - checks.starts[check]
        if unknowns[check] == 1:
            ready[waiting], waiting = check, waiting + 1
    for _ in range(width):
        while waiting and unknowns[ready[waiting - 1]] == 0:
            waiting -= 1
        if waiting:
            edge = checks.starts[ready[waiting - 1]]
            while known[checks.members[edge]]:
                edge += 1
            position = checks.members[edge]
            solving[done], solved[done], done = ready[waiting - 1], position, done + 1
        else:
            while known[next_declared]:
                next_declared += 1
            position = next_declared
        known[position] = True
        for edge in range(checks_at.starts[position], checks_at.starts[position + 1]):
            check = checks_at.members[edge]
            unknowns[check] -= 1
            if unknowns[check] == 1:
                ready[waiting], waiting = check, waiting + 1
    return solving[:done], solved[:done]


@step
def _parity(checks: Lists, check: int, values: Packed) -> np.uint64:
    parity = np.uint64(0)
    for edge in range(checks.starts[check], checks.starts[check + 1]):
        parity ^= values[np.uint64(checks.members[np.uint64(edge)])]
    return parity


@step
def _solve(checks: Lists, solving: Array, solved: Array, values: Packed) -> None:
    for index in range(len(solving)):
        values[solved[index]] ^= _parity(checks, solving[index], values)


@kernel
def _parities(checks: Lists, solving: Array, solved: Array, values: Packed) -> Packed:
    _solve(checks, solving, solved, values)
    parities = np.empty(len(checks.starts) - 1, np.uint64)
    for check in range(len(parities)):
        parities[check] = _parity(checks, check, values)
    return parities


@step
def _add(target: Packed, row: Packed) -> None:
    for word in range(len(target)):
        target[word] ^= row[word]


@kernel
def _trace(checks: Lists, solving: Array, solved: Array, gap: Array, rows: Packed) -> None:
    """Give each declared position the gap checks that flip with it once all else is solved."""
    for index in range(len(gap)):
        for edge in range(checks.starts[gap[index]], checks.starts[gap[index] + 1]):
            rows[checks.members[edge], index >> 6] ^= ONE << np.uint64(index & 63)
    for index in range(len(solving) - 1, -1, -1):
        for edge in range(checks.starts[solving[index]], checks.starts[solving[index] + 1]):
            if checks.members[edge] != solved[index]:
                _add(rows[checks.members[edge]], rows[solved[index]])


@step
def _dot(first: Packed, second: Packed) -> int:
    both = np.uint64(0)
    for word in range(len(first)):
        both ^= first[word] & second[word]
    return popcount(both) & 1


@kernel
def _invert(influence: Packed, declared: Array, gap: int) -> tuple[Array, Packed]:
    """The core, taken from the right, and for each the sum of gap checks that it alone flips."""
    sums, core = np.zeros((gap, influence.shape[1]), np.uint64), np.empty(gap, np.int64)
    for row in range(gap):
        sums[row, row >> 6] = ONE << np.uint64(row & 63)
    rank = 0
    for index in range(len(declared) - 1, -1, -1):
        column, found = influence[declared[index]], rank
        while found < gap and not _dot(sums[found], column):
            found += 1
        if found < gap:
            if found != rank:
                _add(sums[rank], sums[found])
            for row in range(gap):
                if row != rank and _dot(sums[row], column):
                    _add(sums[row], sums[rank])
            core[rank], rank = declared[index], rank + 1
    return core[:rank], sums[:rank]


@step
def _fill_core(form: Triangular, values: Packed, table: Packed, core: Packed) -> None:
    """Multiply the gap's parities by the inverse, eight to a look-up in `table`."""
    for index in range(len(core)):
        core[index] = 0
    for group in range((len(form.gap) + 7) // 8):
        for bit in range(min(8, len(form.gap) - 8 * group)):
            parity = _parity(form.checks, form.gap[8 * group + bit], values)
            for lower in range(1 << bit):
                table[(1 << bit) + lower] = table[lower] ^ parity
        for index in range(len(core)):
            core[index] ^= table[form.inverse[group, index]]
    for index in range(len(core)):
        values[form.core[index]] = core[index]


@kernel
def encode(form: Triangular, messages: Packed, n: int) -> Packed:
    """The first n positions of each codeword. Bits of `messages` past the payload are ignored."""
    words = np.empty((len(messages), (n + 63) // 64), np.uint64)
    payload = np.empty(64 * messages.shape[1], np.uint64)
    values = np.empty(form.width + 64, np.uint64)
    table, core = np.zeros(256, np.uint64), np.empty(len(form.core), np.uint64)
    for first in range(0, len(messages), 64):
        slice_rows(messages[first : first + 64], payload)
        for position in range(len(values)):
            values[position] = 0
        for index in range(len(form.information)):
            values[form.information[index]] = payload[index]
        _solve(form.checks, form.solving, form.solved, values)
        if len(form.core):
            _fill_core(form, values, table, core)
            _solve(form.checks, form.solving, form.solved, values)
        for position in range(n, n + 64):
            values[position] = 0
        unslice_rows(values, words[first : first + 64])
    return words
