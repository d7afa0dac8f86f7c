"""Curves that are computed rather than simulated: one file per bound."""

from typing import TYPE_CHECKING

from ...codes.inputs.spec import Table

if TYPE_CHECKING:
    from .bound import Bound

BOUNDS: "Table[Bound]" = Table(
    __name__,
    "type",
    {
        "rpa": "rpa:RpaBound",
        "normal_approximation": "normal_approximation:NormalApproximation",
        "sphere_packing": "sphere_packing:SpherePacking",
        "rcu": "rcu:RandomCodingUnion",
        "singleton": "singleton:Singleton",
        "berlekamp": "berlekamp:Berlekamp",
        "list_size": "list_size:ExpectedListSize",
        "majority": "majority:MajorityBound",
        "union": "union:UnionBound",
    },
)
