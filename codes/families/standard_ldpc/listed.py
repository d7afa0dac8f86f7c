"""The standards that list a few quasi-cyclic codes: Wi-Fi, WiMAX and CCSDS telecommand."""

from collections.abc import Collection
from typing import Annotated, ClassVar, Literal, Self

from pydantic import BeforeValidator, model_validator

from ...binary import BinaryCode, BinaryFamily
from ...code import DesignChannel
from ...inputs.spec import InputError, Integer
from .circulants import circulants_of, lifted_code
from .tables import ccsds, wifi, wimax


class ListedFamily(BinaryFamily):
    n: Integer
    """The length, one of the standard's."""
    k: Integer
    """The payload bits. With any CRC they make one of the standard's dimensions."""

    goes_with = {"decoder": "bp"}
    sizes: ClassVar[Collection[tuple[int, int]]]
    """Each code's length and dimension, ascending."""

    @property
    def size(self) -> tuple[int, int]:
        return self.n, self.k + self.crc_bits

    def _nearest(self, dimensions: list[int]) -> str:
        """The remedy for a k that is not listed."""
        if not 0 < self.k < max(dimensions):
            return ""
        above = min(k for k in dimensions if k > self.k)
        return f", or shorten one, as in {self.written(n=self.n, k=above, shorten=above - self.k)}"

    @model_validator(mode="after")
    def _check_size(self) -> Self:
        if not (dimensions := [k - self.crc_bits for n, k in self.sizes if n == self.n]):
            lengths = ", ".join(map(str, dict.fromkeys(n for n, _ in self.sizes)))
            raise InputError(f"no {self.family} code has n = {self.n}; choose from {lengths}", "n")
        if self.k not in dimensions:
            extra = f" plus {self.crc_bits} CRC bits" * bool(self.crc)
            raise InputError(
                f"no {self.family} code has n = {self.n} and k = {self.k}{extra}; choose k from "
                f"{', '.join(map(str, dimensions))}{self._nearest(dimensions)}",
                "k",
            )
        if self.k < 1:
            raise InputError("the CRC leaves no bit for a payload; use a shorter one", "crc")
        return self


class Wifi(ListedFamily):
    """Wi-Fi LDPC code (IEEE 802.11n): `n` of 648, 1296 or 1944, at rate 1/2, 2/3, 3/4 or 5/6."""

    example = {"n": 648, "k": 324}
    sizes = wifi.MATRICES.keys()

    def build_inner(self, channel: DesignChannel | None) -> BinaryCode:
        rows, columns, shifts = circulants_of(wifi.MATRICES[self.size]).T
        return lifted_code(f"wifi({self.n},{{k}})", rows, columns, shifts, self.n // 24)


class Ccsds(ListedFamily):
    """CCSDS telecommand LDPC code: (128,64), (256,128) or (512,256)."""

    example = {"n": 128, "k": 64}
    sizes = ccsds.MATRICES.keys()

    def build_inner(self, channel: DesignChannel | None) -> BinaryCode:
        rows, columns, shifts = circulants_of(ccsds.MATRICES[self.size]).T
        return lifted_code(f"ccsds({self.n},{{k}})", rows, columns, shifts, self.n // 8)


_WIMAX_RATES = {12: "1/2", 16: "2/3", 18: "3/4", 20: "5/6"}
"""By the message's share of the 24 block columns."""
_WIMAX_LIFTING = 96


def _upper(given: object) -> object:
    return given.upper() if isinstance(given, str) else given


class Wimax(ListedFamily):
    """WiMAX LDPC code (IEEE 802.16e): `n` of 576, 672, ..., 2304, at rate 1/2, 2/3, 3/4 or 5/6."""

    variant: Annotated[Literal["A", "B"] | None, BeforeValidator(_upper)] = None
    """Which of the two matrices, at the rates 2/3 and 3/4."""

    example = {"n": 576, "k": 288}
    sizes = [(24 * z, share * z) for z in range(24, 97, 4) for share in _WIMAX_RATES]

    @property
    def _rate(self) -> str:
        return _WIMAX_RATES[24 * self.size[1] // self.n]

    @model_validator(mode="after")
    def _check_variant(self) -> Self:
        if self._rate + (self.variant or "") in wimax.MATRICES:
            return self
        if self.variant:
            raise InputError(f"rate {self._rate} has one matrix; remove variant", "variant")
        raise InputError(f"rate {self._rate} has two matrices; add variant: A or variant: B")

    def build_inner(self, channel: DesignChannel | None) -> BinaryCode:
        table, lifting = self._rate + (self.variant or ""), self.n // 24
        rows, columns, shifts = circulants_of(wimax.MATRICES[table]).T
        shifts = shifts % lifting if table == "2/3A" else shifts * lifting // _WIMAX_LIFTING
        name = f"wimax({self.n},{{k}}{f',{self.variant}' if self.variant else ''})"
        return lifted_code(name, rows, columns, shifts, lifting)
