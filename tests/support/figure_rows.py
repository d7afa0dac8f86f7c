"""Made-up rows for the tests of figures."""

from matplotlib.figure import Figure

import wersim
from wersim.pipelines.results.table import BOUND_COLUMNS, RESULT_COLUMNS, as_table, foreign_row

FRAMES = 10**7


def curve(code, decoder, rates, n=128, k=64, label=None, channel="awgn ebn0_db", **columns):
    """`rates` maps channel values to WERs. A further column is a value, or a list of them."""
    return [
        foreign_row(
            label or f"{code} {decoder}",
            *channel.split(),
            value,
            {"code": code, "decoder": decoder, "n": n, "k": k, "frames": FRAMES}
            | {"word_errors": rate * FRAMES}
            | {key: cell[at] if isinstance(cell, list) else cell for key, cell in columns.items()},
        )
        for at, (value, rate) in enumerate(rates.items())
    ]


def bound(kind, values, channel="awgn ebn0_db", **keys):
    name, swept = channel.split()
    return wersim.bound(
        {"type": kind, "channel": {"type": name, swept: values}, **keys}
    ).to_pylist()


def plotted(rows, bounds=(), ax=None, **options):
    tables = as_table(rows, RESULT_COLUMNS), as_table(list(bounds), BOUND_COLUMNS)
    return wersim.plot(*tables, ax=ax or Figure().subplots(), **options)


def labels(axes):
    return [text.get_text() for text in axes.get_legend().get_texts()]
