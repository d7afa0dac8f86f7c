"""One file per channel."""

from ...codes.inputs.spec import Table

CHANNELS = Table(
    __name__,
    "type",
    {
        "bec": "bec:BinaryErasure",
        "bsc": "bsc:BinarySymmetric",
        "awgn": "awgn:Gaussian",
        "weight": "weight:FixedWeight",
        "qsc": "qsc:QarySymmetric",
        "qec": "qec:QaryErasure",
        "operator": "operator:Operator",
    },
)
