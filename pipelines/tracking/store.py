"""Which MLflow store to use, and a client for it that stays quiet and fails fast."""

import ipaddress
import logging
import os
import re
import stat
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import urlsplit

from platformdirs import user_data_path

from ...cluster.environment import environment
from ...codes.inputs.spec import InputError
from .credentials import escaped, redacted, without_credentials

if TYPE_CHECKING:
    from mlflow import MlflowClient

MLFLOW_DEFAULTS = {
    # With MLflow's own settings one call to a server that is down blocks for four minutes.
    "MLFLOW_HTTP_REQUEST_MAX_RETRIES": "1",
    "MLFLOW_HTTP_REQUEST_BACKOFF_FACTOR": "1",
    "MLFLOW_HTTP_REQUEST_TIMEOUT": "20",
    "MLFLOW_ENABLE_ARTIFACTS_PROGRESS_BAR": "false",
    "MLFLOW_SUPPRESS_PRINTING_URL_TO_STDOUT": "true",
    # These two call outside addresses.
    "MLFLOW_DISABLE_TELEMETRY": "true",
    "MLFLOW_MODEL_CATALOG_URI": "",
}

_LOGGERS = ("mlflow", "alembic", "urllib3")
SQLITE = "sqlite:///"


def home() -> Path:
    return Path(os.environ.get("WERSIM_HOME") or user_data_path("wersim")).expanduser().resolve()


def chosen_uri(given: str | None) -> str | None:
    return given or os.environ.get("MLFLOW_TRACKING_URI") or None


@contextmanager
def mlflow_settings_restored() -> Iterator[None]:
    """For a program that goes on to use MLflow itself. Telemetry stays off."""
    levels = {name: logging.getLogger(name).level for name in _LOGGERS}
    names = [name for name in MLFLOW_DEFAULTS if name != "MLFLOW_DISABLE_TELEMETRY"]
    try:
        with environment({name: os.environ.get(name) for name in names}):
            yield
    finally:
        for name, level in levels.items():
            logging.getLogger(name).setLevel(level)


def is_loopback(uri: str) -> bool:
    """Whether the URI names the machine that it is used on. A database's may have no host."""
    try:
        host = urlsplit(without_credentials(uri)).hostname or ""
        if not host or host.rstrip(".").rpartition(".")[2] == "localhost":
            return not uri.startswith("databricks")
        address = ipaddress.ip_address(host)
    except ValueError:
        return False
    return address.is_loopback or address.is_unspecified


class Store:
    def __init__(self, uri: str | None) -> None:
        self.is_given = bool(uri)
        self._as_written = chosen_uri(uri) or f"{SQLITE}{home() / 'mlflow.db'}"
        self.uri = escaped(self._as_written)
        self.database: Path | None = None
        if self._as_written.startswith(SQLITE):
            self.database = Path(self._as_written.removeprefix(SQLITE)).expanduser().resolve()
            self.uri = _sqlite_uri(self.database)
        elif self.uri != "databricks" and not re.match(r"(?!file:|sqlite:)[\w+-]+://", self.uri):
            raise InputError(
                f"the tracking URI {self} names no server or database; "
                "write http://HOST:PORT or sqlite:///FILE"
            )

    @property
    def is_server(self) -> bool:
        return self.uri.startswith(("http://", "https://", "databricks"))

    def __str__(self) -> str:
        if self.database:
            return f"{SQLITE}{self.database}"
        return without_credentials(self._as_written)

    def explain(self, error: BaseException) -> str:
        """The first cause of an error, in a line."""
        seen = {id(error)}
        while (cause := _cause_of(error)) and id(cause) not in seen:
            error = cause
            seen.add(id(cause))
        text = redacted(str(error), "" if self.database else self._as_written)
        if text is None:
            return f"{type(error).__name__}; in a password write / # ? @ as %2F %23 %3F %40"
        return text.strip().partition("\n")[0][:200] or type(error).__name__

    def experiment_name(self, sweep_name: str) -> str:
        name = os.environ.get("MLFLOW_EXPERIMENT_NAME") or sweep_name
        if self.uri.startswith("databricks") and not name.startswith("/"):
            # Any folder that we could choose, such as /Shared, is open to the whole workspace.
            raise InputError(
                "Databricks names an experiment by its path; "
                "set MLFLOW_EXPERIMENT_NAME=/Users/YOUR_EMAIL/NAME"
            )
        return name

    def artifact_root(self) -> str | None:
        """Without a server to choose, MLflow would use the current folder."""
        return None if self.is_server else self._artifacts.as_uri()

    @property
    def _artifacts(self) -> Path:
        return (self.database.parent if self.database else home()) / "artifacts"

    def _keep_private(self) -> None:
        """New files are their owner's alone. So is the default store, unless it was shared."""
        self._artifacts.mkdir(0o700, parents=True, exist_ok=True)
        if (default := home() / "mlflow.db") != self.database:
            return
        if not default.stat().st_mode & stat.S_IWGRP:
            for path in filter(Path.exists, (default, self._artifacts, home() / "sweeps")):
                path.chmod(path.stat().st_mode & 0o700)

    def client(self) -> "MlflowClient":
        for name, value in MLFLOW_DEFAULTS.items():
            os.environ.setdefault(name, value)
        from mlflow import MlflowClient

        # Their messages can hold the URI, and we report failures ourselves.
        for name in _LOGGERS:
            logging.getLogger(name).setLevel(logging.CRITICAL)
        if self.database and not self.database.exists():
            _create_database(self.database, MlflowClient)
        if not self.is_server:
            with suppress(OSError):  # It may be someone else's, or read-only.
                self._keep_private()
        return MlflowClient(self.uri)


def _cause_of(error: BaseException) -> BaseException | None:
    if isinstance(error, BaseExceptionGroup):
        return error.exceptions[0]
    cause = error.__cause__ or error.__context__
    # An error that is raised again out of its group names that group as its cause.
    return None if isinstance(cause, BaseExceptionGroup) else cause


def _sqlite_uri(path: Path) -> str:
    return SQLITE + path.as_posix().replace("%", "%25").replace("?", "%3F")


def _create_database(path: Path, client: "type[MlflowClient]") -> None:
    """Build it aside: a database whose creation was cut short would never open again."""
    from filelock import FileLock

    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".new-", dir=path.parent) as folder:
        draft = Path(folder) / path.name
        client(_sqlite_uri(draft)).search_experiments(max_results=1)
        draft.chmod(0o600)
        with FileLock(path.with_name(f".{path.name}.lock")):
            if not path.exists():
                draft.rename(path)
