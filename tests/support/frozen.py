"""Prints each case's fingerprint. After adding a case, save that as stored/counts.json."""

import hashlib
import json
import sys
from pathlib import Path

import numpy as np

from support.cases import read_cases
from support.points import chain
from wersim.pipelines.config.migrations import code_of_format_1

FROZEN = Path(__file__).parents[1] / "stored" / "counts.json"
# A count that is added later stays out, so that the released lines stand.
COUNTED = (
    "word_errors", "bit_errors", "failures", "ml_errors", "ml_unknown",
    "listed", "list_entries", "list_misses",
)  # fmt: skip


def name_of(case):
    return " ".join(f"{key}={value}" for part in case.values() for key, value in part.items())


def fingerprint(case):
    """The point's identity, its totals, and a hash of every frame's channel output and decision.

    A case means what it did in format 1, unless it sets the keys that have come since.
    """
    link = chain(**case | {"code": code_of_format_1(case["code"])})
    _, received = link.send(2**40, 150)
    arrays = [value for value in vars(received).values() if isinstance(value, np.ndarray)]
    digest = hashlib.sha256(b"".join(a.tobytes() for a in [*arrays, link.decode(received).words]))
    counts = link.count(2**40, 150)
    totals = " ".join(str(int(counts[name].sum())) for name in COUNTED if name in counts)
    return f"{link.point.identity[:12]} {digest.hexdigest()[:12]} {totals}"


if __name__ == "__main__":
    print(
        json.dumps(
            {name_of(case): fingerprint(case) for case in read_cases(sys.argv[1:])}, indent=1
        )
    )
