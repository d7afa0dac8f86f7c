"""Saved views, which make MLflow's UI open on WER curves, and the routes to its pages.

A view is an experiment's tag in the UI's own format, which no API describes. The browser test in
`tests/pipelines/tracking` tells whether a release of MLflow still reads it.
"""

import json
import time
from collections.abc import Iterable
from typing import TYPE_CHECKING
from urllib.parse import quote

if TYPE_CHECKING:
    from mlflow import MlflowClient

SHOWN_TAG = "wersim.shown"
"""The sweep's key, on its parent run and on the curves that its config has at present."""
_ALL = "wersim-all"
# Without the first the UI opens on its pages for language models.
_MODE = "workflowType=machine_learning"
_CHARTS = f"{_MODE}&compareRunsMode=CHART&viewStateShareKey="
_COLOURS = (
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7f3c8d", "#8c564b",
    "#808000", "#555555",
)  # fmt: skip


def colour_tag(key: str, curve: int) -> dict[str, str]:
    """The UI's own colours come from run ids and often agree. Each sweep starts at another."""
    return {"mlflow.runColor": _COLOURS[(int(key, 16) + curve) % len(_COLOURS)]}


def curves_route(experiment: str, key: str) -> str:
    return f"/experiments/{experiment}/runs?{_CHARTS}{key}"


def run_route(experiment: str, run_id: str) -> str:
    return f"/experiments/{experiment}/runs/{run_id}?{_MODE}"


def overlay_route(experiments: list[str]) -> str:
    if len(experiments) == 1:
        return curves_route(experiments[0], _ALL)
    listed = quote(json.dumps(experiments, separators=(",", ":")))
    return f"/compare-experiments/s?experiments={listed}&{_CHARTS}{_ALL}"


def _chart(axis: str) -> dict[str, object]:
    """The x-axis is the channel value's metric, as steps have a different scale in each curve."""
    return {
        "uuid": f"wer-{axis}", "type": "LINE", "metricSectionId": "wer", "metricKey": "wer",
        "deleted": False, "isGenerated": False, "lineSmoothness": 0, "displayPoints": True,
        "useGlobalXaxisKey": False, "xAxisKey": "metric", "selectedXAxisMetricKey": axis,
        "xAxisScaleType": "linear", "scaleType": "log", "range": {}, "yAxisKey": "metric",
        "yAxisExpressions": [],
    }  # fmt: skip


def _state(search: str, axes: list[str]) -> dict[str, object]:
    section = {"display": True, "isReordered": True, "deleted": False, "isGenerated": False}
    return {
        "searchFilter": f"{search} and tags.`wersim.curve` != ''",
        # In any order but by date, curves are not folded under their parent, where no chart shows.
        "orderByKey": "tags.`mlflow.runName`",
        "orderByAsc": True,
        "runsHiddenMode": "SHOW_ALL",
        "compareRunCharts": [_chart(axis) for axis in axes],
        "compareRunSections": [
            section | {"uuid": "wer", "name": "Word error rate", "columns": 1, "cardHeight": 500},
        ],
        "isAccordionReordered": True,
        "globalLineChartConfig": {
            "xAxisKey": "metric", "selectedXAxisMetricKey": axes[0], "lineSmoothness": 0,
        },
    }  # fmt: skip


def save_views(
    client: "MlflowClient", experiment: str, key: str, name: str, axes: Iterable[str]
) -> None:
    """One view of the sweep with this key, and one of all sweeps. `axes` are its swept keys."""
    axes, now = list(dict.fromkeys(axes)), int(time.time() * 1000)
    for view, title, search in (
        (key, f"{name[:100]} ({key[:6]})", f"tags.`{SHOWN_TAG}` = '{key}'"),
        (_ALL, "All sweeps", f"tags.`{SHOWN_TAG}` != ''"),
    ):
        saved = {"name": title, "createdAt": now, "state": json.dumps(_state(search, axes))}
        client.set_experiment_tag(experiment, f"mlflow.sharedViewState.{view}", json.dumps(saved))
