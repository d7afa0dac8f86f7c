"""Simulated rates against the published ones in `published.yaml`, which every clone has."""

import math
from pathlib import Path

import pytest
import yaml

from support.command import in_one_process
from support.reference import standard_errors_from

CURVES = yaml.safe_load(Path(__file__).with_name("published.yaml").read_text())


def gap(curve, value, wer, word_errors, our_errors):
    kind, key = curve["channel"]
    entry = {"code": curve["code"], "channel": {"type": kind, key: value}}
    stop = {"errors": our_errors, "max_frames": round(2 * our_errors / wer)}
    ((frames, errors, *_),) = in_one_process(
        {"stop": stop, "curves": [entry | {"decoder": curve["decoder"]}]}
    )
    return standard_errors_from({"wer": wer, "word_errors": word_errors}, errors, frames)


def cases():
    for curve in CURVES:
        name = " ".join(map(str, [*curve["code"].values(), *curve["decoder"].values()]))
        if not curve.get("slow"):
            yield pytest.param(curve, 4e-3, id=name)
        yield pytest.param(curve, 0, id=f"{name}, every point", marks=pytest.mark.slow)


@pytest.mark.parametrize(("curve", "least_wer"), list(cases()))
def test_meets_the_published_curve(curve, least_wer):
    points = [point for point in curve["points"] if point[1] >= least_wer]
    gaps = [gap(curve, *point, curve.get("our_errors", min(point[2], 400))) for point in points]
    print(*(f"{each:+.1f}" for each in gaps))
    assert max(map(abs, gaps)) < 3.3, f"against {curve['source']}"
    assert abs(sum(gaps)) / math.sqrt(len(gaps)) < 3.3, f"against {curve['source']}"
