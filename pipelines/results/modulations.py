"""What a figure or a comparison must say when curves of one channel differ in their modulation."""

import re

from ...workers.channels.constellation import printed
from .table import Row


def modulation_of(row: Row) -> str:
    """As in a config, also where another program has written `16-QAM`."""
    return re.sub(r"[-_ ]", "", (row.get("modulation") or "bpsk").lower())


def share_a_modem(first: Row, second: Row) -> bool:
    """On an axis of Eb/N0, QPSK counts as BPSK."""
    both = {modulation_of(first), modulation_of(second)}
    return len(both) == 1 or (both == {"bpsk", "qpsk"} and first["parameter_name"] == "ebn0_db")


def titled(title: str, rows: list[Row]) -> str:
    """With the modulations of the rows, unless all are of BPSK."""
    names = list(dict.fromkeys(map(modulation_of, rows)))
    return title if names == ["bpsk"] else f"{title}, {', '.join(map(printed, names))}"


def bound_notes(rows: list[Row]) -> list[str]:
    """A sentence for each bound among the rows that does not hold for all their curves."""
    curves = {modulation_of(row): row for row in rows if "bound" not in row}
    bounds = {(row["curve"], modulation_of(row)): row for row in rows if "bound" in row}
    return [
        f"{label} is for {printed(own)}, and does not hold for {' or '.join(others)}"
        for (label, own), bound in bounds.items()
        if (others := [printed(name) for name, c in curves.items() if not share_a_modem(bound, c)])
    ]
