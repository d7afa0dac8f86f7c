import stat

import pytest

from wersim.pipelines.tracking.links import UiAddress, link
from wersim.pipelines.tracking.store import Store


@pytest.fixture
def store(tmp_path, monkeypatch):
    monkeypatch.setenv("WERSIM_HOME", str(tmp_path))
    monkeypatch.delenv("MLFLOW_TRACKING_URI", raising=False)
    return Store(None)


def test_a_link_for_a_log_leads_through_a_private_page_and_holds_no_secret(store):
    logged, shown = link(store, "/a"), link(store, "/a", may_hold_secret=True)
    address = UiAddress.of(store)
    assert shown == f"http://127.0.0.1:5000/{address.secret}/#/a"
    assert logged == f"{address.page.as_uri()}#/a"
    assert address.secret not in logged
    assert address.link() in address.page.read_text()
    assert stat.S_IMODE(address.page.stat().st_mode) == 0o600


def test_the_port_and_secret_last_until_renewed_or_exposed(store):
    (first := UiAddress.of(store, 8123)).keep()
    assert UiAddress.of(store) == first
    (second := UiAddress.of(store, is_renewed=True)).keep()
    assert UiAddress.of(store) == second != first
    second.page.chmod(0o644)
    second.page.parent.chmod(0o755)
    assert UiAddress.of(store).secret != second.secret


def test_a_servers_link_has_no_credentials():
    assert link(Store("http://me:pw@127.0.0.1:1/mlflow/"), "/a") == "http://127.0.0.1:1/mlflow/#/a"
