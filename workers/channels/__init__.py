"""One file per channel."""

from typing import TYPE_CHECKING

from ...codes.inputs.spec import Table

if TYPE_CHECKING:
    from .channel import Channel

CHANNELS: "Table[Channel]" = Table(
    __name__,
    "type",
    {
        "bec": "bec:BinaryErasure",
        "bsc": "bsc:BinarySymmetric",
        "awgn": "awgn:Gaussian",
        "rayleigh": "rayleigh:Rayleigh",
        "weight": "weight:FixedWeight",
        "qsc": "qsc:QarySymmetric",
        "qec": "qec:QaryErasure",
        "operator": "operator:Operator",
    },
)
