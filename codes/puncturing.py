"""Puncturing leaves positions unsent. Shortening fixes them at zero and leaves them unsent too."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated, NamedTuple, Self

import numpy as np
from pydantic import BeforeValidator, Field, TypeAdapter, model_validator

from .algebra.sparse_matrix import MAX_SIDE, lists_of
from .inputs.spec import InputError, Integer, Spec
from .kernels.arrays import Array

if TYPE_CHECKING:
    from .binary import BinaryCode

NOWHERE = np.zeros(0, np.int64)

_Index = Annotated[Integer, Field(ge=0, le=MAX_SIDE)]
_INDEX = TypeAdapter(_Index)


class Span(Spec):
    """Positions from `start` to `stop`, inclusive."""

    start: _Index
    stop: _Index
    step: Annotated[Integer, Field(ge=1, le=MAX_SIDE)] = 1

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.stop < self.start:
            raise InputError(f"stop = {self.stop} is below start = {self.start}; swap them")
        return self


def _parse_item(given: object) -> int | Span:
    if isinstance(given, Mapping | Span):
        return Span.model_validate(given)
    try:
        return _INDEX.validate_python(given)
    except ValueError:
        raise InputError(
            f"{given!s:.40} is not a count or a position; write a count such as 8, positions "
            "such as [0, 5], or a range such as {start: 0, stop: 7}"
        ) from None


def _parse(given: object) -> int | tuple[int | Span, ...]:
    if isinstance(given, list | tuple):
        return tuple(_parse_item(each) for each in given)
    item = _parse_item(0 if given is None else given)
    return (item,) if isinstance(item, Span) else item


Positions = Annotated[int | tuple[int | Span, ...], BeforeValidator(_parse)]
"""A count, or the positions themselves, from 0."""


class Mother(NamedTuple):
    """A longer code, and what became of each of its positions."""

    code: "BinaryCode"
    sent: Array
    """In the order of sending. Only rate matching reorders or repeats them."""
    punctured: Array
    shortened: Array

    def copies(self) -> tuple[Array, Array]:
        """Where each position is first sent, or -1; and the places that send one again."""
        positions, firsts = np.unique(self.sent, return_index=True)
        source = np.full(self.code.n, -1)
        source[positions] = firsts
        return source, np.setdiff1d(np.arange(len(self.sent)), firsts)

    @property
    def digest(self) -> bytes:
        """Two mothers of one code are decoded differently, and must not share stored counts."""
        return f"{self.code.digest} {self.punctured.tolist()} {self.shortened.tolist()}".encode()


def _ranges(items: tuple[int | Span, ...]) -> list[range]:
    return [
        range(item, item + 1)
        if isinstance(item, int)
        else range(item.start, item.stop + 1, item.step)
        for item in items
    ]


def count_of(positions: Positions) -> int:
    return positions if isinstance(positions, int) else sum(map(len, _ranges(positions)))


def _listed(positions: Positions, n: int, key: str) -> Array:
    chosen = np.zeros(n, np.bool_)
    for each in [] if isinstance(positions, int) else _ranges(positions):
        if each[-1] >= n:
            raise InputError(f"there is no position {each[-1]}; they run from 0 to {n - 1}", key)
        if (again := chosen[each]).any():
            raise InputError(f"position {each[int(again.argmax())]} is listed twice", key)
        chosen[each] = True
    return np.flatnonzero(chosen)


def listed_positions(
    n: int, puncture: Positions, shorten: Positions, never_sent: Array = NOWHERE
) -> tuple[Array, Array]:
    """The punctured and the shortened positions that are not given by a count."""
    punctured = np.union1d(_listed(puncture, n, "puncture"), never_sent)
    shortened = _listed(shorten, n, "shorten")
    if len(both := np.intersect1d(punctured, shortened)):
        raise InputError(f"position {both[0]} is punctured too; keep one of the two", "shorten")
    return punctured, shortened


def _choose(
    code: "BinaryCode", puncture: Positions, shorten: Positions, never_sent: Array
) -> tuple[Array, Array]:
    """A count takes the last parity or the first payload positions; monomial codes mirror that."""
    punctured, shortened = listed_positions(code.n, puncture, shorten, never_sent)
    free = np.setdiff1d(np.arange(code.n), np.union1d(punctured, shortened))
    free = free[:: 1 if code.kronecker_rows is None else -1]
    is_payload = np.isin(free, np.asarray(code.information))

    def take(count: Positions, candidates: Array, kind: str, key: str) -> Array:
        if not isinstance(count, int):
            return NOWHERE
        if count > len(candidates):
            raise InputError(
                f"{code.name} has {len(candidates)} {kind} positions to {key}, not {count}", key
            )
        return candidates[:count]

    return (
        np.union1d(punctured, take(puncture, free[~is_payload][::-1], "parity", "puncture")),
        np.union1d(shortened, take(shorten, free[is_payload], "payload", "shorten")),
    )


def _idle(edges: Array, n: int, punctured: Array) -> tuple[list[int], list[int]]:
    """Checks that never tell anything, each with the punctured position that only it holds."""
    at = lists_of(edges[:, 1], edges[:, 0], n)
    checks_of = {p: set(at.members[at.starts[p] : at.starts[p + 1]].tolist()) for p in punctured}
    members: dict[int, list[int]] = {}
    for check, position in edges[np.isin(edges[:, 1], punctured)].tolist():
        members.setdefault(check, []).append(position)
    checks, positions, waiting = [], [], punctured.tolist()
    while waiting:
        if len(checks_of[position := waiting.pop()]) == 1:
            (check,) = checks_of[position]
            checks.append(check)
            positions.append(position)
            for other in members[check]:
                checks_of[other].remove(check)
                waiting.append(other)
    return checks, positions


def _cut(code: "BinaryCode", punctured: Array, shortened: Array) -> tuple["BinaryCode", Array]:
    kept = np.setdiff1d(np.arange(code.n), np.union1d(punctured, shortened))
    key = "shorten" if len(shortened) else "puncture"
    if len(kept) < 2:
        raise InputError(f"only {len(kept)} of {code.n} positions would be sent; keep more", key)
    cut, lost = code.restricted(kept, shortened)
    if lost:
        raise InputError(
            f"with these positions punctured, {lost} of the payload bits of {code.name} cannot be "
            "recovered even without noise; puncture fewer or others",
            "puncture",
        )
    if cut.k < 1:
        raise InputError(f"no payload bit of {code.name} is left; shorten fewer positions", key)
    return replace(cut, distance=max(1, code.distance - len(punctured))), kept


def _trim_graph(
    code: "BinaryCode", punctured: Array, shortened: Array
) -> tuple["BinaryCode", Array]:
    """Take out of a graph what changes no message, and renumber the punctured positions left.

    Kept, a punctured tail of parity bits would hold up the syndrome test for an iteration a bit.
    """
    assert code.edges is not None
    checks, positions = _idle(code.edges, code.n, punctured)
    if not positions and not len(shortened):
        return code, punctured
    cut, kept = _cut(code, np.array(positions, np.int64), shortened)
    edges = code.edges[np.isin(code.edges[:, 1], kept) & ~np.isin(code.edges[:, 0], checks)]
    edges = np.column_stack([edges[:, 0], np.searchsorted(kept, edges[:, 1])])
    left = np.searchsorted(kept, np.intersect1d(punctured, kept))
    return replace(cut, edges=edges, crc=code.crc), left


def derive(
    code: "BinaryCode", puncture: Positions, shorten: Positions, never_sent: Array
) -> "BinaryCode":
    """The code that is sent, from a systematic one. `never_sent` is punctured besides."""
    if not (puncture or shorten or len(never_sent)):
        return code
    punctured, shortened = _choose(code, puncture, shorten, never_sent)
    done = ["shortened"] * bool(len(shortened)) + ["punctured"] * bool(len(punctured))
    name = f"{code.name} {' and '.join(done)}"
    if code.edges is not None and code.is_only_a_graph:
        (code, punctured), shortened = _trim_graph(code, punctured, shortened), NOWHERE
    if len(punctured) or len(shortened):
        cut, sent = _cut(code, punctured, shortened)
        code = replace(cut, mother=Mother(code, sent, punctured, shortened))
    return replace(code, name=f"{name} to ({code.n},{code.k})")
