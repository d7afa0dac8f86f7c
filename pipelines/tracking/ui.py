"""Serves the MLflow UI for a store, on loopback and to its owner alone.

Every path starts with a secret. A cookie would not do: browsers send it to every port of a host,
and so to other users' servers.
"""

import importlib
import logging
import os
import secrets
import socket
import sys
import threading
import time
import warnings
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from ...cluster.errors import RunError
from .landing import latest_routes
from .links import UiAddress, link
from .liveness import end_dead_runs
from .search import all_experiments
from .store import Store

if TYPE_CHECKING:
    from starlette.types import ASGIApp, Receive, Scope, Send

_LOGINS = "mlflow.server.auth"
_REFUSAL = "This MLflow UI is private. Open the link that `wersim ui` printed when it started.\n"
_PATROL_SECONDS = 30
_NO_ASSISTANT = (
    '<script>localStorage["mlflow.assistant.fab.autoOpenedOnFirstLoad_v1"] = true</script>'
)


def _with_assistant_closed(app: "ASGIApp") -> "ASGIApp":
    """On a first visit MLflow would open a chat panel, in the room that the curves need."""
    from mlflow import server
    from starlette.responses import HTMLResponse

    index = Path(server.app.static_folder or "", "index.html")
    if not index.is_file():
        return app
    page = index.read_text(encoding="utf-8").replace("</head>", f"{_NO_ASSISTANT}</head>", 1)

    async def serve(scope: "Scope", receive: "Receive", send: "Send") -> None:
        await (HTMLResponse(page) if scope["path"] == "/" else app)(scope, receive, send)

    return serve


def _behind(secret: str, app: "ASGIApp") -> "ASGIApp":
    """The UI asks for everything by relative paths, so it works under any prefix and port."""
    from starlette.responses import PlainTextResponse, RedirectResponse

    async def guarded(scope: "Scope", receive: "Receive", send: "Send") -> None:
        given, slash, _ = scope["raw_path"][1:].partition(b"/")
        if not secrets.compare_digest(given, secret.encode()):
            await PlainTextResponse(_REFUSAL, 403)(scope, receive, send)
        elif not slash:
            await RedirectResponse(f"/{secret}/")(scope, receive, send)
        else:
            rest = {key: scope[key][1 + len(secret) :] for key in ("path", "raw_path")}
            await app({**scope, **rest}, receive, send)

    return guarded


class _OneLine(logging.Formatter):
    def __init__(self, store: Store) -> None:
        super().__init__()
        self._store = store

    def format(self, record: logging.LogRecord) -> str:
        error = record.exc_info and record.exc_info[1]
        return f"warning: {self._store.explain(error or RuntimeError(record.getMessage()))}"


def _mlflow_app(store: Store) -> "ASGIApp":
    """As `mlflow server` sets it up, but in this process, so that no argument holds a secret."""
    os.environ["MLFLOW_SERVER_ENABLE_JOB_EXECUTION"] = "false"
    store.client()
    from mlflow.server import constants, handlers

    os.environ[constants.BACKEND_STORE_URI_ENV_VAR] = store.uri
    os.environ[constants.REGISTRY_STORE_URI_ENV_VAR] = store.uri
    os.environ[constants.ARTIFACT_ROOT_ENV_VAR] = store.artifact_root() or ""
    handlers.initialize_backend_stores(store.uri, store.uri, store.artifact_root())
    from mlflow.server.fastapi_app import app

    # Requests would import this optional part from several threads, and trip over half of it.
    try:
        importlib.import_module(_LOGINS)
    except ImportError:
        sys.modules[_LOGINS] = None  # pyright: ignore[reportArgumentType]
    return app


def _report_errors_in_a_line(store: Store) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_OneLine(store))
    # The UI asks for a cloud link to every file that it shows, and does well without.
    handler.addFilter(lambda record: "Presigned download" not in record.getMessage())
    for name in ("mlflow", "mlflow.server", "uvicorn"):
        logger = logging.getLogger(name)
        logger.handlers, logger.propagate = [handler], False
        logger.setLevel(logging.ERROR)


def _end_dead_runs(store: Store) -> None:
    from mlflow import MlflowClient

    with suppress(Exception):  # The UI itself shows when the store is away.
        client = MlflowClient(store.uri)
        end_dead_runs(client, all_experiments(client))


def _patrol(store: Store) -> None:
    while True:
        time.sleep(_PATROL_SECONDS)
        _end_dead_runs(store)


def _routes(store: Store) -> dict[str, str]:
    try:
        routes = latest_routes(store.client())
    except Exception as error:
        print(f"warning: cannot find the latest sweep: {store.explain(error)}", file=sys.stderr)
        return {}
    _end_dead_runs(store)
    return routes


def _print_links(links: dict[str, str | None]) -> None:
    for title, each in links.items():
        if each:
            print(f"  {title}: {each}")


def serve_ui(store: Store, port: int | None = None, new_secret: bool = False) -> None:
    if store.is_server:
        print(f"The tracking server has its own UI at {store}", flush=True)
        _print_links({title: link(store, route) for title, route in _routes(store).items()})
        return
    address = UiAddress.of(store, port, new_secret)
    port = address.port
    try:
        listener = socket.create_server(("127.0.0.1", port))
    except OSError as error:
        raise RunError(
            f"cannot use port {port} ({os.strerror(error.errno or 0)}); choose another --port"
        ) from None
    with listener, suppress(KeyboardInterrupt), warnings.catch_warnings(action="ignore"):
        try:
            app = _with_assistant_closed(_mlflow_app(store))
        except Exception as error:
            raise RunError(f"cannot open {store}: {store.explain(error)}") from None
        import uvicorn

        try:
            address.keep()
        except OSError as error:
            problem = f"cannot write {address.page} ({error.strerror})"
            print(f"warning: {problem}, so only the links below work", file=sys.stderr)
        routes, secret = _routes(store), address.secret
        _report_errors_in_a_line(store)
        threading.Thread(target=_patrol, args=[store], daemon=True).start()
        config = uvicorn.Config(
            _behind(secret, app), lifespan="off", ws="none", log_config=None, access_log=False,
            headers=[("Referrer-Policy", "same-origin")], timeout_graceful_shutdown=2,
        )  # fmt: skip
        print(f"The MLflow UI for {store} is at {address.link(routes.pop('curves', ''))}")
        _print_links({title: address.link(route) for title, route in routes.items()})
        print("A link is its key, so keep it to yourself. Ctrl-C stops the server.", flush=True)
        uvicorn.Server(config).run([listener])
