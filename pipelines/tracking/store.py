"""Which MLflow store to use, and a client for it that stays quiet and fails fast."""

import logging
import os
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import quote, unquote

from platformdirs import user_data_path

from ...cluster.environment import environment
from ...codes.inputs.spec import InputError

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
_SQLITE = "sqlite:///"
_USER_INFO = re.compile(r"(?<=://)(.*)@")
_SECRET_OPTION = re.compile(r"(?i)(?:password|passwd|pwd|token|secret|key)=([^&;]+)")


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


class Store:
    def __init__(self, uri: str | None) -> None:
        self.is_given = bool(uri)
        self.uri = chosen_uri(uri) or f"{_SQLITE}{home() / 'mlflow.db'}"
        self.database: Path | None = None
        if self.uri.startswith(_SQLITE):
            self.database = Path(self.uri.removeprefix(_SQLITE)).expanduser().resolve()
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
        return f"{_SQLITE}{self.database}" if self.database else self.redact(self.uri)

    def redact(self, text: str) -> str:
        """`text` without the credentials in the URI."""
        secrets = _SECRET_OPTION.findall(self.uri)
        if not self.database and (user_info := _USER_INFO.search(self.uri)):
            text = text.replace(user_info[0], "")
            secrets.append(user_info[1].split(":", 1)[-1])
        for secret in filter(None, secrets):
            for form in (secret, unquote(secret), quote(secret)):
                text = text.replace(form, "***")
        return text

    def explain(self, error: BaseException) -> str:
        """The first cause of an error, in a line."""
        seen = {id(error)}
        while (cause := error.__cause__ or error.__context__) and id(cause) not in seen:
            error = cause
            seen.add(id(cause))
        return self.redact(str(error) or type(error).__name__).strip().partition("\n")[0][:200]

    def artifact_root(self) -> str | None:
        """Without a server to choose, MLflow would use the current folder."""
        if self.is_server:
            return None
        return ((self.database.parent if self.database else home()) / "artifacts").as_uri()

    def client(self) -> "MlflowClient":
        for name, value in MLFLOW_DEFAULTS.items():
            os.environ.setdefault(name, value)
        from mlflow import MlflowClient

        # Their messages can hold the URI, and we report failures ourselves.
        for name in _LOGGERS:
            logging.getLogger(name).setLevel(logging.CRITICAL)
        if self.database and not self.database.exists():
            _create_database(self.database, MlflowClient)
        return MlflowClient(self.uri)


def _sqlite_uri(path: Path) -> str:
    return _SQLITE + path.as_posix().replace("%", "%25").replace("?", "%3F")


def _create_database(path: Path, client: "type[MlflowClient]") -> None:
    """Build it aside: a database whose creation was cut short would never open again."""
    from filelock import FileLock

    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".new-", dir=path.parent) as folder:
        draft = Path(folder) / path.name
        client(_sqlite_uri(draft)).search_experiments(max_results=1)
        with FileLock(path.with_name(f".{path.name}.lock")):
            if not path.exists():
                draft.rename(path)
