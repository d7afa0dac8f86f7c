"""Codes whose symbols are phases: c in GF(p) stands for the complex number exp(2 pi i c / p)."""

from dataclasses import dataclass

from .code import Alphabets, Result
from .cyclic import CyclicCode
from .inputs.spec import InputError


@dataclass(frozen=True, eq=False)
class PhaseCode(CyclicCode):
    def by_alphabet(self, cases: Alphabets[Result]) -> Result:
        return cases.for_phases(self)

    def require_distinct_lines(self) -> None:
        if self.k == self.n:
            raise InputError(
                f"words of {self.name} that differ by a phase span the same line; lower k"
                if self.n > 1
                else f"all words of {self.name} span the same line; raise q"
            )
