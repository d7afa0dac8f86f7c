"""What rows of an earlier format cannot say about themselves."""

import re
from collections.abc import Iterator

from ..results.table import Row, grouped

_LIFTED = re.compile(r"lifted\(.* (?:algebraic|majority)\b")


def stored_doubts(rows: list[Row]) -> Iterator[str]:
    """Only a pinned config can tell whether another base gives the same code, so all are named."""
    old = [row for row in rows if row.get("format_version") == 1 and row["frames"]]
    for (label,), (first, *_) in grouped(old, "curve").items():
        if _LIFTED.match(f"{first['code']} {first['decoder']}"):
            yield (
                f"note: {label} was stored in format 1, which could give a lifted code the counts "
                "of the same code from another base; `wersim rerun` checks them"
            )
