"""Options that several commands share."""

from typing import Annotated

import typer

TrackingUri = Annotated[
    str | None,
    typer.Option(help="An MLflow store. [default: MLFLOW_TRACKING_URI, or one in WERSIM_HOME]"),
]
AllowPlugins = Annotated[
    bool, typer.Option("--allow-plugins", help="Run the plug-in code that an MLflow run holds.")
]
