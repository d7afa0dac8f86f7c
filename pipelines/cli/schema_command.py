"""The command that prints the config's JSON Schema."""

from importlib.resources import files

import typer

from .. import config

app = typer.Typer()


@app.command()
def schema() -> None:
    """Print the config's JSON Schema, with which editors complete and check keys."""
    print(files(config).joinpath("config.schema.json").read_text(encoding="utf-8"), end="")
