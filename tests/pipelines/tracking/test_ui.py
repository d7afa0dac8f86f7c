import re
import signal
from concurrent.futures import ThreadPoolExecutor

import psutil
import requests

from support.command import free_port, wait_for
from wersim.pipelines.tracking.store import Store

API = "ajax-api/2.0/mlflow"


def test_the_ui_answers_only_its_link_and_is_quiet(place):
    client = Store(place.uri).client()
    run = client.create_run(client.create_experiment("mine", (place.path / "files").as_uri()))
    run = run.info.run_id
    client.log_text(run, "a table", "results.csv")
    port = free_port()
    server = place.start("ui", "--port", port)
    wait_for(lambda: "Ctrl-C" in server.output() or server.poll())
    link, root, secret = re.search(r"((http://\S+?/)(\w{32})/)", server.output()).group(0, 2, 3)
    greeting = server.output()

    for prefix in (root, f"{root}{'0' * 32}/", f"{root}{secret[:-1]}/", f"{root}{secret}0/"):
        assert requests.get(prefix).status_code == 403
        assert requests.get(f"{prefix}{API}/runs/get?run_id={run}").status_code == 403
        assert requests.post(f"{prefix}{API}/runs/delete", json={"run_id": run}).status_code == 403
    assert client.get_run(run).info.lifecycle_stage == "active"

    # A page load asks for these at once.
    def ask(number):
        if number % 2:
            return requests.get(f"{link}ajax-api/3.0/mlflow/assistant/config")
        return requests.post(f"{link}graphql", json={"query": "{ __typename }"})

    with ThreadPoolExecutor(6) as pool:
        assert all(answer.ok for answer in pool.map(ask, range(30)))
    assert "<html" in requests.get(link.rstrip("/")).text
    assert requests.get(f"{link}get-artifact?run_uuid={run}&path=results.csv").text == "a table"
    asked = {"run_id": run, "path": "results.csv"}
    assert (
        requests.post(f"{link}{API}/artifacts/presigned-download-url", json=asked).status_code
        == 501
    )
    # As a browser asks through `ssh -L` with another local port.
    tunnel = {"Host": "localhost:8123", "Origin": "http://localhost:8123"}
    assert requests.post(f"{link}{API}/runs/delete", json={"run_id": run}, headers=tunnel).ok
    assert client.get_run(run).info.lifecycle_stage == "deleted"

    process = psutil.Process(server.pid)
    for each in (process, *process.children(recursive=True)):
        assert secret not in " ".join(each.cmdline())
    server.send_signal(signal.SIGINT)
    assert place.finish(server) == greeting
