"""The commands that read results. Like the others, each imports what it needs."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from .options import AllowPlugins, TrackingUri

app = typer.Typer()

Sources = Annotated[
    list[str], typer.Argument(help="Result folders, MLflow run ids, CSV or other text tables.")
]
Source = Annotated[str, typer.Argument(help="A result folder, MLflow run id or config file.")]
Labels = Annotated[
    list[str] | None,
    typer.Option("--curve", help="Only curves with this text in their label. May be repeated."),
]
Axis = Annotated[
    str | None,
    typer.Option(
        "--x",
        metavar="NAME",
        help="The channel value to use, such as ebn0_db: in curves that hold several, and for a "
        "foreign file's first or snr column.",
    ),
]


@app.command()
def plot(
    sources: Sources,
    out: Annotated[
        list[Path] | None,
        typer.Option(help="A .png, .pdf, .svg or .tex file. May be repeated. [default: plot.png]"),
    ] = None,
    quantity: Literal["wer", "bler", "ber", "mean_list_size"] = "wer",
    curve: Labels = None,
    ml_lower_bound: Annotated[
        bool, typer.Option("--ml-lower-bound", help="Also draw ml_errors / frames.")
    ] = False,
    title: Annotated[str | None, typer.Option(help="[default: the channel's name]")] = None,
    wer: Annotated[
        float | None, typer.Option(help="With --versus, the target WER or BLER.")
    ] = None,
    versus: Annotated[
        Literal["n", "k", "rate"] | None,
        typer.Option(help="Draw the channel value that gives --wer against this."),
    ] = None,
    tracking_uri: TrackingUri = None,
    x: Axis = None,
) -> None:
    """Draw curves from any number of sources in one figure."""
    from ..tracking.store import Store
    from .reading_actions import figure_options, plot_curves, read_all

    options = figure_options(
        quantity=quantity, ml_lower_bound=ml_lower_bound, title=title, wer=wer, versus=versus
    )
    curves = read_all(sources, curve or [], Store(tracking_uri), x)
    print(*plot_curves(curves, out or [Path("plot.png")], options), sep="\n")


@app.command()
def compare(
    sources: Sources,
    wer: Annotated[float, typer.Option(help="The target error rate.")],
    quantity: Annotated[
        Literal["wer", "bler", "ber"], typer.Option(help="The rate that is to reach the target.")
    ] = "wer",
    against: Annotated[str | None, typer.Option(help="Give gaps to this curve or bound.")] = None,
    extrapolate: Annotated[
        bool, typer.Option("--extrapolate", help="Extend a curve that stops short, and mark it.")
    ] = False,
    curve: Labels = None,
    tracking_uri: TrackingUri = None,
    x: Axis = None,
) -> None:
    """Print the channel value that each curve needs for a target error rate."""
    from ..curves.compare import comparison
    from ..tracking.store import Store
    from .reading_actions import read_all

    labels = [*curve, against] if curve and against else curve or []
    curves = read_all(sources, labels, Store(tracking_uri), x)
    print("\n".join(comparison(curves, wer, against, extrapolate, quantity)), end="")


@app.command()
def replay(
    source: Source,
    curve: Annotated[str, typer.Option(help="Text from the curve's label.")] = "",
    at: Annotated[float | None, typer.Option(help="The point's channel value.")] = None,
    frame: Annotated[
        int | None, typer.Option(min=0, max=10**18, help="Its index. [default: the first to fail]")
    ] = None,
    out: Annotated[Path | None, typer.Option(help="[default: frame-INDEX.npz]")] = None,
    allow_plugins: AllowPlugins = False,
    tracking_uri: TrackingUri = None,
) -> None:
    """Regenerate a frame, and save what was sent, received and decoded."""
    from ..tracking.store import Store
    from .reading_actions import replay as replay_frame

    store = Store(tracking_uri)
    print(*replay_frame(source, curve, at, frame, out, store, allow_plugins), sep="\n")


@app.command()
def export(
    source: Source,
    kind: Annotated[Literal["alist", "aff3ct"], typer.Option("--format")],
    out: Annotated[Path, typer.Option(help="A folder, or one .alist or .txt file.")] = Path(),
    quantity: Annotated[
        Literal["wer", "bler"],
        typer.Option(help="What a table's FER is. AFF3CT's own is the BLER."),
    ] = "wer",
    curve: Labels = None,
    allow_plugins: AllowPlugins = False,
    tracking_uri: TrackingUri = None,
) -> None:
    """Write each code as an alist file, or each curve as an AFF3CT table."""
    from ..tracking.store import Store
    from .reading_actions import export_codes, export_tables

    store = Store(tracking_uri)
    if kind == "alist":
        print(*export_codes(source, curve or [], out, store, allow_plugins), sep="\n")
    else:
        print(*export_tables(source, curve or [], out, store, quantity), sep="\n")
