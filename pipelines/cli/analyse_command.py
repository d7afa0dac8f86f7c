"""The command that searches a config's codes. Like the others, it imports what it needs."""

import sys
from pathlib import Path
from typing import Annotated

import typer

app = typer.Typer()


@app.command()
def analyse(
    config: Annotated[str, typer.Argument(help="A config file, or a bundled experiment's name.")],
    effort: Annotated[
        float, typer.Option(help="Scales the work. At 1 each search takes a few seconds.")
    ] = 1.0,
    out: Annotated[
        Path | None, typer.Option(help="A folder for the table and the sets, as CSV.")
    ] = None,
    sets: Annotated[
        int, typer.Option(min=0, max=1_000_000, help="With --out, the most sets of each class.")
    ] = 10_000,
) -> None:
    """Print each code's lightest codewords and trapping sets, and how complete the counts are."""
    from ...codes.kernels.jit import watching_compiler
    from ..bundled import find_sweep
    from ..config.sweep import Sweep
    from ..config.yaml_file import YamlFile
    from .analyse import analyse_sweep

    notices = ["Compiling; this is needed once."] if sys.stdout.isatty() else []
    with watching_compiler(lambda: notices and print(notices.pop(), flush=True)):
        for line in analyse_sweep(Sweep(YamlFile(find_sweep(config))), effort, out, sets):
            print(line, flush=True)
