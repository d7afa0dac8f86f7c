import html
import re

import pytest

from support.browser import CHROMIUM, page_at
from support.command import free_port, kill_tree, wait_for
from support.slow_sweep import SlowSweep
from wersim.pipelines.tracking.store import Store

LABEL = "![x](y) <b>| *a* _b_ :smile: @you `c`"
MOST_LINES_OF_A_NUMBER = """Math.max(0, ...[...document.querySelectorAll("td")]
    .filter(cell => /\\de-/.test(cell.textContent))
    .map(cell => {
        const range = document.createRange();
        range.selectNodeContents(cell);
        const line = Math.max(...[...range.getClientRects()].map(box => box.height));
        return Math.round(range.getBoundingClientRect().height / line);
    }))"""


@pytest.mark.slow
@pytest.mark.skipif(not CHROMIUM, reason="needs chromium")
@pytest.mark.parametrize("is_served", [False, True])
def test_the_printed_links_show_curves_and_progress_during_a_run(place, server, is_served):
    sweep, uri = SlowSweep(place), server.uri if is_served else place.uri
    sweep.config["curves"][0]["label"] = LABEL
    if is_served:
        server.start()
    arguments = "--out", "out", "--workers", 1, "--tracking-uri", uri
    driver = place.start("run", place.write(sweep.config), *arguments)
    progress = wait_for(lambda: re.search(r"progress: (\S+/(\w{32})\S+)\n", driver.output()))
    curves = re.search(r"curves: (\S+)", driver.output())[1]
    if not is_served:
        ui = place.start("ui", "--port", free_port())
        wait_for(lambda: "Ctrl-C" in ui.output())
        greeting = ui.output()
        assert curves.partition("#")[2] in greeting
    client = Store(uri).client()

    def note():
        return client.get_run(progress[2]).data.tags.get("mlflow.note.content", "")

    wait_for(lambda: "preview.png" in note() and "1 of 4" in note())
    with page_at(progress[1]) as page:
        assert page.value('document.querySelector("img[src^=get-artifact]")?.naturalWidth') > 300
        text = page.value("document.body.innerText")
        assert re.search(r"Running: 1 of 4 points done, 1 worker, [\d,]+ frames/s", text)
        assert f"<td>{html.escape(LABEL)}</td>" in page.value("document.body.innerHTML")
        assert page.value(MOST_LINES_OF_A_NUMBER) == 1
    with page_at(curves) as page:
        chart = 'document.querySelector(".js-plotly-plot")'
        line = page.value(f"{chart}?.data.map(it => [it.x, it.y]).find(it => it[0].length)")
        assert line == [[0.01], [place.rows()[0]["wer"]]]
        assert page.value(f"{chart}.layout.yaxis.type") == "log"

    kill_tree(driver)
    assert "Dead: 1 of 4" in place.wersim("status", progress[2], "--tracking-uri", uri)
    assert client.get_run(progress[2]).info.status == "KILLED"
    assert is_served or ui.output() == greeting
