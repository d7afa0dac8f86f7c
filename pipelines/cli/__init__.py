"""The command line. Each command imports what it needs, so that `--help` answers at once."""

import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ... import __version__
from . import analyse_command, reading_commands, schema_command
from .lean import spare_the_collector
from .options import AllowPlugins, TrackingUri

if TYPE_CHECKING:
    from ..config.sweep import Sweep
    from ..running.run import RunOptions

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)

Config = Annotated[str, typer.Argument(help="A config file, or a bundled experiment's name.")]
Out = Annotated[Path | None, typer.Option(help="The result folder. [default: under results/]")]
Workers = Annotated[
    int | None, typer.Option(min=1, max=100_000, help="Use this many cores. [default: all]")
]
Address = Annotated[
    str | None,
    typer.Option(help="A Ray cluster's HOST:PORT. [default: RAY_ADDRESS, or a private local Ray]"),
]
SweepId = Annotated[
    str | None,
    typer.Option(help="Continue the sweep of this name from the checkpoint that MLflow keeps."),
]
# How `submit` hands a tracking URI to its job.
UriFile = Annotated[typer.FileText | None, typer.Option(hidden=True)]


def _print_version(asked: bool) -> None:
    if asked:
        print(f"wersim {__version__}")
        raise typer.Exit


@app.callback()
def _wersim(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """Word error rates of error-correcting codes by Monte Carlo, the same on any cluster."""


def _options(
    out: Path | None, workers: int | None, address: str | None, tracking_uri: str | None,
    sweep_id: str | None = None,
) -> "RunOptions":  # fmt: skip
    from ...cluster.session import cluster_address
    from ..running.run import RunOptions, folder_lasts
    from ..tracking.store import Store

    return RunOptions(
        Store(tracking_uri), workers, cluster_address(address, workers), sweep_id,
        needs_store=not folder_lasts(out, sweep_id),
    )  # fmt: skip


def _sweep(config: str) -> "Sweep":
    from ..bundled import find_sweep
    from ..config.sweep import Sweep
    from ..config.yaml_file import YamlFile

    return Sweep(YamlFile(find_sweep(config)))


@app.command()
def run(
    config: Config,
    out: Out = None,
    workers: Workers = None,
    address: Address = None,
    tracking_uri: TrackingUri = None,
    sweep_id: SweepId = None,
    tracking_uri_file: UriFile = None,
    fallback_uri_file: UriFile = None,
) -> None:
    """Run a sweep, or continue the one in the result folder."""
    from ...cluster.worker_launcher import defer_numpy_tools
    from ..running.painter import painter_process

    # First of all, as the imports below leave every other core idle.
    with painter_process() as painter:
        defer_numpy_tools()
        from ..running.display import compiling_shown
        from ..tracking.store import chosen_uri
        from .run_actions import run_config

        uri = tracking_uri_file.read().strip() if tracking_uri_file else tracking_uri
        if fallback_uri_file and not chosen_uri(uri):
            uri = fallback_uri_file.read().strip()
        options = _options(out, workers, address, uri, sweep_id)
        with compiling_shown():
            raise typer.Exit(run_config(config, out, options, painter))


@app.command()
def rerun(
    source: Annotated[str, typer.Argument(help="An MLflow run id, pinned file or result folder.")],
    out: Out = None,
    workers: Workers = None,
    address: Address = None,
    tracking_uri: TrackingUri = None,
    allow_plugins: AllowPlugins = False,
) -> None:
    """Run a pinned config afresh and compare the counts."""
    from .run_actions import rerun_pinned

    options = _options(out, workers, address, tracking_uri)
    raise typer.Exit(rerun_pinned(source, out, options, allow_plugins))


@app.command()
def submit(
    config: Config,
    address: Annotated[
        str, typer.Option(envvar="RAY_ADDRESS", help="The Jobs API, such as http://HOST:8265.")
    ],
    workers: Workers = None,
    tracking_uri: TrackingUri = None,
    sweep_id: SweepId = None,
) -> None:
    """Hand a sweep to a Ray cluster as a job, and return."""
    from ..running.submit import job_sweep_id, submit_sweep
    from .job_link import job_link

    sweep = _sweep(config)
    sweep_id = job_sweep_id(sweep, sweep_id)
    print(submit_sweep(sweep, address, tracking_uri, sweep_id, workers), flush=True)
    print(f"  curves:   {job_link(sweep, address, tracking_uri, sweep_id)}")


@app.command()
def status(
    source: Annotated[str, typer.Argument(help="A result folder or an MLflow run id.")],
    tracking_uri: TrackingUri = None,
) -> None:
    """Print the points, progress and time left of a running or stopped sweep."""
    from ..running.status import status_lines

    print(*status_lines(source, tracking_uri), sep="\n")


@app.command()
def check(config: Config) -> None:
    """Validate a config and print each code's n, k and distance."""
    from .describe import describe_sweep

    print(*describe_sweep(_sweep(config)), sep="\n")


@app.command("list")
def list_everything(
    name: Annotated[
        str | None, typer.Argument(help="Print this one's keys and a config to copy.")
    ] = None,
) -> None:
    """List the code families, channels, decoders, bounds and experiments."""
    from .describe import catalogue
    from .describe_item import describe_item

    print(*(describe_item(name) if name else catalogue()), sep="\n")


@app.command()
def ui(
    port: Annotated[
        int | None,
        typer.Option(min=1, max=65535, help="On 127.0.0.1. [default: the last one, or 5000]"),
    ] = None,
    tracking_uri: TrackingUri = None,
    new_secret: Annotated[
        bool, typer.Option("--new-secret", help="Replace the secret that the links hold.")
    ] = False,
) -> None:
    """Serve the MLflow UI, at a link that only you are shown."""
    from ..tracking.store import Store
    from ..tracking.ui import serve_ui

    serve_ui(Store(tracking_uri), port, new_secret)


app.add_typer(analyse_command.app)
app.add_typer(reading_commands.app)
app.add_typer(schema_command.app)


def main() -> None:
    spare_the_collector()
    # Nothing here gains from BLAS threads, and idle ones spin on the workers' cores.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        getattr(stream, "reconfigure", dict)(errors="backslashreplace")
    try:
        app(prog_name="wersim")
    except Exception as error:
        from ...cluster.errors import RunError
        from ...codes.inputs.spec import InputError

        if not isinstance(error, InputError | RunError):
            raise
        print(f"error: {error}", file=sys.stderr)
        sys.exit(2 if isinstance(error, InputError) else 1)
