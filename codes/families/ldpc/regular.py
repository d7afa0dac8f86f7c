"""Random regular LDPC codes."""

import random
from typing import Annotated, Self

from pydantic import Field, model_validator

from ...binary import BinaryCode, BinaryFamily
from ...code import DesignChannel
from ...inputs.spec import InputError, Integer
from ...sparse import sparse_code
from .tanner import random_graph

MAX_LENGTH = 1 << 17
_MAX_PAIRS = 1 << 24
"""Of n * dv^2: drawing a graph keeps count of the pairs of checks at each position."""
_ATTEMPTS = 20


class Ldpc(BinaryFamily):
    """Random regular LDPC code with degrees `dv` and `dc`, or `dv` and the dimension `k`.

    With `dc`, k = n - rank(H). With `k`, check degrees may differ by one.
    """

    n: Annotated[Integer, Field(ge=2, le=MAX_LENGTH)]
    """The length."""
    dv: Annotated[Integer, Field(ge=2, le=32)] = 3
    """The checks on each position."""
    dc: Annotated[Integer, Field(ge=3)] | None = None
    """The positions in each check. Give this or k."""
    k: Annotated[Integer, Field(ge=1)] | None = None
    """The payload bits."""
    seed: Annotated[Integer, Field(ge=0)] = 1
    """Chooses the random graph."""

    example = {"n": 96, "dv": 3, "dc": 6}
    goes_with = {"decoder": "bp"}

    def _checks(self) -> int:
        n, dv = self.n, self.dv
        match self.dc, self.k:
            case int(dc), None:
                if not dv < dc <= n:
                    raise InputError(f"dc = {dc} must be above dv = {dv} and at most n = {n}", "dc")
                if n * dv % dc:
                    fitting = next(size for size in range(n, n + dc) if size * dv % dc == 0)
                    raise InputError(
                        f"dc = {dc} does not divide n * dv = {n * dv}; use n = {fitting}, "
                        "or give k in place of dc",
                        "dc",
                    )
                return n * dv // dc
            case None, int(k):
                # With an even dv the checks sum to zero, so one of them is redundant.
                checks = n - self.inner_dimension(n, k) + (dv % 2 == 0)
                if checks <= dv:
                    raise InputError(f"k = {k} leaves too few checks for dv = {dv}; lower k", "k")
                return checks
        raise InputError("give either dc or k")

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.n * self.dv**2 > _MAX_PAIRS:
            raise InputError(
                f"with dv = {self.dv} the limit is n = {_MAX_PAIRS // self.dv**2:,}; lower n or dv",
                "n",
            )
        self._checks()
        return self

    def build_inner(self, channel: DesignChannel | None) -> BinaryCode:
        source, checks = random.Random(self.seed), self._checks()
        for _ in range(_ATTEMPTS):
            edges, four_cycles = random_graph(self.n, checks, self.dv, source)
            name = f"ldpc({self.n},{{k}},dv={self.dv},seed={self.seed})"
            # Without 4-cycles, each check of a nonzero position needs a partner of its own.
            code = sparse_code(name, self.n, edges, 2 if four_cycles else self.dv + 1)
            if self.k is None or code.k == self.k + self.crc_bits:
                return code
        raise InputError(f"no graph of rank n - k turned up for k = {self.k}; change k or dv", "k")
