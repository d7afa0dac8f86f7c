"""Binary codes held as their parity checks, which may be far too long for a dense generator."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from . import crc as crcs
from .algebra.gf2 import first_bits, row_reduce, unpack
from .algebra.sparse_matrix import MAX_ONES, SparseMatrix, of_nonempty_rows, packed_rows
from .algebra.triangular import Triangular, encode, triangulate
from .binary import MAX_LENGTH, BinaryCode
from .inputs.spec import InputError
from .kernels.arrays import Array, Packed


def _generator(code: "SparseCode") -> Packed:
    code.require_generator()
    diagonal = np.arange(code.k).repeat(2).reshape(-1, 2)
    return encode(code.form, packed_rows(SparseMatrix(code.k, code.k, diagonal)), code.n)


@dataclass(frozen=True, eq=False, kw_only=True)
class SparseCode(BinaryCode):
    """Always systematic. `generator` is worked out on each use, so it does not travel."""

    generator: Any = field(init=False, repr=False, default=property(_generator))
    checks: Array
    """Every (check, position) pair, the CRC's too. Positions from n on are punctured."""
    form: Triangular
    keyed_by_checks: bool = False
    """Whether the digest hashes `checks` at any length, which spares a dense generator."""

    @property
    def k(self) -> int:
        return len(self.form.information)

    def require_generator(self) -> None:
        if self.n > MAX_LENGTH:
            raise InputError(
                f"this decoder needs a dense generator matrix, for which the limit is "
                f"n = {MAX_LENGTH:,}; for {self.name} use {{type: bp}}"
            )

    def _definition(self) -> bytes:
        if self.n <= MAX_LENGTH and not self.keyed_by_checks:
            return super()._definition()
        return self.checks.astype("<i8").tobytes()

    def systematic(self) -> BinaryCode:
        return self

    def with_crc(self, polynomial: int, spare: int = 0) -> "SparseCode":
        """The last `spare` bits of a message follow the CRC, which does not cover them."""
        width, information = crcs.degree(polynomial), self.form.information
        parities = crcs.check_bits(polynomial, self.k - spare - width)
        row, column = np.nonzero(np.hstack([parities.T, np.eye(width, dtype="u1")]))
        first = self.checks[:, 0].max(initial=-1) + 1
        checks = np.vstack([self.checks, np.column_stack([first + row, information[column]])])
        code = _of_checks(self.name, self.n, self.n, checks, self.keyed_by_checks)
        return replace(code, distance=self.distance, edges=self.edges, crc=polynomial)

    def restricted(self, kept: Array, zero: Array) -> tuple[BinaryCode, int]:
        # Placed last, a dropped position carries payload only if the others leave it free.
        dropped = np.setdiff1d(np.arange(self.form.width), np.concatenate([kept, zero]))
        place = np.full(self.form.width, -1)
        place[np.concatenate([kept, dropped])] = np.arange(len(kept) + len(dropped))
        checks = np.column_stack([self.checks[:, 0], place[self.checks[:, 1]]])
        checks, width = checks[checks[:, 1] >= 0], len(kept) + len(dropped)
        code = _of_checks(self.name, len(kept), width, checks, self.keyed_by_checks)
        return code, int((code.form.information >= code.n).sum())

    def encoder(self) -> Callable[[Packed], Packed]:
        return lambda messages: encode(self.form, messages, self.n)

    def payloads_of(self, words: Packed) -> Packed:
        if self.k and self.form.information[-1] == self.k - 1:
            return first_bits(words, self.k)
        return super().payloads_of(words)

    def parity_checks(self) -> SparseMatrix:
        """The code's own checks, as far as puncturing leaves them."""
        ones = _without_punctured(self) if self.form.width > self.n else self.checks
        return of_nonempty_rows(ones, self.n)


def _without_punctured(code: SparseCode) -> Array:
    """Spend each punctured position's lightest check on removing it from the others."""
    checks: dict[int, set[int]] = {}
    for check, position in code.checks.tolist():
        checks.setdefault(check, set()).add(position)
    holders = {position: set[int]() for position in range(code.n, code.form.width)}
    for check, position in code.checks[code.checks[:, 1] >= code.n].tolist():
        holders[position].add(check)
    ones = len(code.checks)
    for position in sorted(holders, key=lambda position: len(holders[position])):
        lightest, *others = sorted(holders[position], key=lambda c: (len(checks[c]), c))
        spent = checks.pop(lightest)
        for check in others:
            ones += len(spent) - 2 * len(spent & checks[check])
            checks[check] ^= spent
        for touched in spent & holders.keys():
            holders[touched] ^= {lightest, *others}
        if ones > MAX_ONES:
            raise InputError(
                f"without its punctured columns, the H of {code.name} has over {MAX_ONES:,} ones; "
                "export the code without puncture"
            )
    pairs = [(check, position) for check, row in checks.items() for position in row]
    return np.array(pairs, np.int64).reshape(-1, 2)


def _of_checks(name: str, n: int, width: int, checks: Array, keyed_by_checks: bool) -> SparseCode:
    basis, rows = checks, int(checks[:, 0].max(initial=-1)) + 1
    if width < rows and width <= MAX_LENGTH:
        # The gap of a matrix with very many redundant rows could pass its limit.
        reduced, _ = row_reduce(
            packed_rows(SparseMatrix(rows, width, checks)), np.arange(width)[::-1]
        )
        basis = np.argwhere(unpack(reduced, width))
    form = triangulate(basis, width)
    return SparseCode(
        name,
        n,
        information=form.information,
        checks=checks,
        form=form,
        keyed_by_checks=keyed_by_checks,
    )


def sparse_code(
    name: str, n: int, edges: Array, distance: int, keyed_by_checks: bool = False
) -> SparseCode:
    """The null space of a matrix of any rank and shape, from its sorted (check, position) pairs."""
    return replace(_of_checks(name, n, n, edges, keyed_by_checks), distance=distance, edges=edges)


def stopping_set(edges: Array, n: int, known: Array) -> Array:
    """What stays unknown when each check with one unknown position gives it, again and again."""
    unknown = np.ones(n, np.bool_)
    unknown[known] = False
    while True:
        edges = edges[unknown[edges[:, 1]]]
        solved = edges[np.bincount(edges[:, 0])[edges[:, 0]] == 1, 1]
        if not len(solved):
            return np.flatnonzero(unknown)
        unknown[solved] = False
