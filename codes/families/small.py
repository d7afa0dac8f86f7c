"""The small codes that everyone knows: Hamming, Golay, repetition, and no code at all."""

from abc import abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, NamedTuple, Self

import numpy as np
from pydantic import Field, model_validator

from ..algebra.field import BINARY_POLYNOMIALS
from ..algebra.gf2 import first_bits, null_space, pack
from ..binary import MAX_LENGTH, BinaryCode, BinaryFamily, Dimension
from ..code import DesignChannel
from ..inputs.spec import InputError, Integer
from ..kernels.arrays import Array, Packed

_GOLAY_POLYNOMIAL = 0xC75


@dataclass(frozen=True, eq=False, kw_only=True)
class SyndromeCode(BinaryCode):
    """Has so few checks, a CRC aside, that a table can list the error of each syndrome."""

    syndromes: Array
    """Of an error in each position, as integers."""

    is_only_a_graph = False

    @property
    def traits(self) -> dict[str, object]:
        return super().traits | {"syndromes": self.syndromes.tolist()}


@dataclass(frozen=True, eq=False, kw_only=True)
class RepetitionCode(BinaryCode):
    """Sends a block, with any CRC, `distance` times in a row."""

    is_only_a_graph = False

    def encoder(self) -> Callable[[Packed], Packed]:
        if self.k < self.n:
            return super().encoder()
        return lambda messages: first_bits(messages, self.n)


class _Form(NamedTuple):
    """A cyclic code, shortened as needed. Position i holds the i-th highest power of x."""

    polynomial: int
    period: int
    distance: int
    extended: bool
    """By a parity bit, which comes last."""

    @property
    def checks(self) -> int:
        return self.polynomial.bit_length() - 1 + self.extended

    def syndromes(self, n: int) -> Array:
        remainders = [1]
        while len(remainders) < n - self.extended:
            remainders.append(min(twice := 2 * remainders[-1], twice ^ self.polynomial))
        columns = np.array(remainders[::-1], np.int64)
        if not self.extended:
            return columns
        # The sum of all checks and the overall parity, so that each check has a bit of its own.
        columns = np.append(columns, 0)
        return columns | (1 - np.bitwise_count(columns).astype(np.int64) % 2) << self.checks - 1


class _FewChecks(BinaryFamily):
    n: int
    k: int | None = None

    @abstractmethod
    def _forms(self) -> list[_Form]:
        """Those of length n, the default first."""

    def _config(self, form: _Form) -> str:
        return self.written(n=self.n, k=self.n - form.checks - self.crc_bits)

    def _fitting(self) -> list[_Form]:
        return [form for form in self._forms() if self.n - form.checks > self.crc_bits]

    def _form(self) -> _Form:
        for form in (forms := self._fitting()):
            if self.k in (None, self.n - form.checks - self.crc_bits):
                return form
        if not forms:
            raise InputError(f"n = {self.n} leaves no bit for a payload; raise n", "n")
        raise InputError(
            f"no {self.family} code has n = {self.n} and k = {self.k}"
            + f" plus {self.crc_bits} CRC bits" * bool(self.crc)
            + f"; write {' or '.join(map(self._config, forms))}, or try the family bch",
            "k",
        )

    @model_validator(mode="after")
    def _check(self) -> Self:
        self._form()
        return self

    def _is_shortened(self, form: _Form) -> bool:
        return self.n < form.period + form.extended

    def build_inner(self, channel: DesignChannel | None) -> BinaryCode:
        form = self._form()
        syndromes = form.syndromes(self.n)
        checks = (syndromes >> np.arange(form.checks)[:, None] & 1).astype(np.uint8)
        return SyndromeCode(
            f"{self.family}({self.n},{{k}})", self.n, null_space(pack(checks), self.n),
            form.distance + form.extended, not self._is_shortened(form),
            edges=np.argwhere(checks), syndromes=syndromes,
        )  # fmt: skip

    def reading(self, code: BinaryCode) -> dict[str, str]:
        if not self._is_shortened(form := self._form()):
            return super().reading(code)
        n = form.period + form.extended
        longer = f"the {'extended ' * form.extended}({n},{n - form.checks}) code"
        return {"length": f"{longer}, shortened by {n - self.n}"} | super().reading(code)

    def warnings(self, code: BinaryCode) -> tuple[str, ...]:
        forms = self._fitting()
        if self.k or len(forms) < 2 or not self._is_shortened(forms[0]):
            return super().warnings(code)
        first, other = (f"{self._config(f)} of distance {f.distance + f.extended}" for f in forms)
        return *super().warnings(code), f"without k this is {first}, and not {other}; add k"


class Hamming(_FewChecks):
    """Hamming code of length 2^m - 1, extended to 2^m, or either one shortened."""

    n: Annotated[Integer, Field(ge=3, le=MAX_LENGTH)]
    """The length, such as 7, 8 or 72."""
    k: Dimension | None = None
    """The payload bits. One fewer than the most gives distance 4, as in (72,64)."""

    example = {"n": 7, "k": 4}

    def _forms(self) -> list[_Form]:
        m = (self.n - 1).bit_length()
        extensions = (False, True) if self.n < 1 << m else (True,)
        return [_Form(BINARY_POLYNOMIALS[m], (1 << m) - 1, 3, each) for each in extensions]


class Golay(_FewChecks):
    """Binary Golay code (23,12), extended to (24,12), or either one shortened."""

    n: Annotated[Integer, Field(ge=2)]
    """The length: 23, 24, or from 12 up for a shortened code."""
    k: Dimension | None = None
    """The payload bits: n - 12 for distance 8, or n - 11 for distance 7."""

    example = {"n": 24, "k": 12}

    def _forms(self) -> list[_Form]:
        if not 12 <= self.n <= 24:
            raise InputError(
                f"no binary Golay code has n = {self.n}; write {self.written(n=23)} or "
                f"{self.written(n=24)}",
                "n",
            )
        extensions = {23: (False, True), 24: (True,)}.get(self.n, (True, False))
        return [_Form(_GOLAY_POLYNOMIAL, 23, 7, each) for each in extensions]


def _repeated(name: str, block: int, copies: int) -> BinaryCode:
    generator = pack(np.tile(np.eye(block, dtype=np.uint8), copies))
    # Each later copy of a bit is checked against the first.
    checks = np.arange(block * (copies - 1))
    edges = np.column_stack([checks, checks % block, checks, checks + block]).reshape(-1, 2)
    graph = edges if copies > 1 else None
    return RepetitionCode(name, block * copies, generator, copies, True, edges=graph)


class Repetition(BinaryFamily):
    """Sends one bit `n` times, or a block of `k` bits n / k times."""

    n: Annotated[Integer, Field(ge=1, le=MAX_LENGTH)]
    """The length."""
    k: Dimension = 1
    """The payload bits. With any CRC, they must divide n."""

    example = {"n": 5}

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.n % (block := self.inner_dimension(self.n, self.k)):
            whole = self.written(n=self.n - self.n % block, k=self.k)
            raise InputError(f"n = {self.n} is no multiple of {block} bits; write {whole}", "n")
        return self

    def build_inner(self, channel: DesignChannel | None) -> BinaryCode:
        block = self.k + self.crc_bits
        return _repeated(f"repetition({self.n},{self.k})", block, self.n // block)


class Uncoded(BinaryFamily):
    """Sends `n` bits as they are."""

    n: Annotated[Integer, Field(ge=1, le=MAX_LENGTH)]
    """The bits in a frame."""
    k: Dimension | None = None
    """The payload bits: n, less any CRC."""

    example = {"n": 64}
    goes_with = {"decoder": "algebraic"}

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.k is not None and self.k + self.crc_bits != self.n:
            whole = self.written(n=self.k + self.crc_bits, k=self.k)
            raise InputError(f"an uncoded frame is its payload and any CRC; write {whole}", "k")
        return self

    def build_inner(self, channel: DesignChannel | None) -> BinaryCode:
        return _repeated(f"uncoded({self.n},{{k}})", self.n, 1)
