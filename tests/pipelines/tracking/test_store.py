import shutil
import stat
from urllib.parse import unquote, urlsplit

import pytest
import requests
from sqlalchemy import make_url

from support.command import free_port
from wersim.codes.inputs.spec import InputError
from wersim.pipelines.tracking.store import Store

PASSWORDS = [
    *(
        f"Alpha{mark}Omega"
        for mark in ("/", "#", "?", "@", ":", "%40", "/?#@", "@x/", "?key=", "]")
    ),
    "98765/Omega",
    "/AlphaOmega",
]


def assert_no_trace(text):
    assert not [piece for piece in ("alpha", "omega", "98765") if piece in text.lower()], text


@pytest.mark.parametrize(
    "uri",
    [
        "https://me:s3cr%40t@host/path",
        "https://s3cr%40t@host/path",
        "postgresql://me:s3cr@t/x@host/db",
        "postgresql://host/db?user=me&password=s3cr%40t",
    ],
)
def test_credentials_leave_no_trace(uri):
    store = Store(uri)
    text = f"{store} {store.explain(OSError(f'cannot open {uri}'))}"
    assert "s3cr" not in text
    assert text.count("host") == 2


@pytest.mark.parametrize("password", PASSWORDS)
@pytest.mark.parametrize(
    "form", ["http://me:{}@host:5000", "postgresql://me:{}@host/db", "mysql://host/db?password={}"]
)
def test_no_piece_of_a_password_is_printed_however_a_parser_cuts_it(form, password):
    uri = form.format(password)
    store = Store(uri)
    assert_no_trace(str(store))
    parsers = (
        lambda text: (urlsplit(text).port, urlsplit(text).hostname, urlsplit(text)),
        lambda text: requests.Request("GET", text).prepare().url,
        lambda text: make_url(text).translate_connect_args(),
    )
    for parse in parsers:
        for text in (uri, store.uri):
            with pytest.raises(Exception) as raised:
                raise OSError(f"cannot reach {parse(text)}")
            assert_no_trace(store.explain(raised.value))


def test_a_uri_without_a_scheme_is_refused_without_its_password():
    with pytest.raises(InputError, match="host:5000 names no server") as refusal:
        Store("me:Alpha/Omega@host:5000")
    assert_no_trace(str(refusal.value))


def test_delimiters_in_a_password_do_not_change_the_host():
    store = Store(f"http://me:Alpha/#?Omega@127.0.0.1:{free_port()}")
    parts = urlsplit(store.uri)
    assert (parts.hostname, unquote(parts.password)) == ("127.0.0.1", "Alpha/#?Omega")
    with pytest.raises(Exception) as raised:
        store.client().search_experiments()
    assert "refused" in store.explain(raised.value)
    proxied = "https://hub:8000/user/me@example.org/proxy/5000"
    assert Store(proxied).uri == proxied


def test_databricks_needs_a_path_as_the_experiments_name(monkeypatch):
    monkeypatch.delenv("MLFLOW_EXPERIMENT_NAME", raising=False)
    with pytest.raises(InputError, match="MLFLOW_EXPERIMENT_NAME=/Users/"):
        Store("databricks://profile").experiment_name("sweep")
    monkeypatch.setenv("MLFLOW_EXPERIMENT_NAME", "/Users/me/codes")
    assert Store("databricks").experiment_name("sweep") == "/Users/me/codes"


def modes(folder):
    return [stat.S_IMODE((folder / name).stat().st_mode) for name in ("mlflow.db", "artifacts")]


def test_a_new_store_is_private(empty_store):
    assert modes(empty_store) == [0o600, 0o700]


@pytest.mark.parametrize(("mode", "expected"), [(0o644, [0o600, 0o700]), (0o664, [0o664, 0o755])])
def test_the_default_store_is_made_private_unless_it_was_shared(
    empty_store, tmp_path, monkeypatch, mode, expected
):
    home = shutil.copytree(empty_store, tmp_path / "home")
    (home / "mlflow.db").chmod(mode)
    (home / "artifacts").chmod(0o755)
    monkeypatch.setenv("WERSIM_HOME", str(home))
    monkeypatch.delenv("MLFLOW_TRACKING_URI", raising=False)
    Store(None).client()
    assert modes(home) == expected
