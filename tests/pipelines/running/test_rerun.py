"""The rules and the explanations of a rerun, without Ray."""

import pytest
import yaml

from wersim.cluster.stopping import Prefix
from wersim.decoders import DECODERS
from wersim.pipelines.config.source import MappingSource
from wersim.pipelines.config.sweep import Sweep
from wersim.pipelines.results.portable_config import PortableConfig
from wersim.pipelines.results.table import result_row
from wersim.pipelines.running.rerun import differences, pinned_points, pinned_rules
from wersim.workers.counts import Counts

CONFIG = {
    "stop": {"errors": 10, "max_frames": 10**12, "max_seconds": 5, "min_wer": 0.1},
    "curves": {
        "code": {"family": "rm", "r": 1, "m": 3},
        "channel": {"type": "bsc", "p": [0.2, 0.1]},
        "decoder": {"type": "sc"},
    },
}


def rows_of(sweep, ends):
    return [
        result_row("rm", point, Prefix(Counts(frames, errors)), reason)
        for point, (frames, errors, reason) in zip(sweep.points, ends, strict=True)
    ]


def pinned(ends):
    sweep = Sweep(MappingSource(CONFIG))
    return yaml.safe_load(PortableConfig(sweep).pinned_text(rows_of(sweep, ends)))


def opened(config):
    sweep = Sweep(MappingSource(config))
    return sweep, pinned_points(sweep, "")


@pytest.mark.parametrize(
    ("reason", "again"),
    [("max_seconds", "max_seconds")]
    + [(each, "max_frames") for each in ("interrupted", "failed", "max_frames")],
)
def test_a_point_that_was_cut_short_ends_on_its_frame_in_every_rerun(reason, again):
    for recorded in reason, again:
        first, second = pinned_rules(*opened(pinned([(500, 10, "errors"), (70, 1, recorded)])))
        # Its rate is under min_wer, and yet the next point has frames.
        assert first.min_wer is None
        ends = [second.reason(Prefix(Counts(frames, 1), cpu_seconds=99)) for frames in (69, 70)]
        assert ends == [None, again]


def test_a_point_that_skipped_the_next_does_so_again():
    first, _ = pinned_rules(*opened(pinned([(500, 1, "max_seconds"), (0, 0, "min_wer")])))
    assert first.min_wer == 0.1


def test_a_difference_is_explained_by_the_corrections_since_the_pin(monkeypatch):
    def report(config, corrections, errors=9):
        monkeypatch.setattr(DECODERS["sc"], "corrections", lambda *_: corrections)
        sweep, pins = opened(config)
        rows = rows_of(sweep, [(50, 10, "errors"), (90, errors, "errors")])
        return "".join(differences(sweep, pins, rows))

    monkeypatch.setattr(DECODERS["sc"], "corrections", lambda *_: ("ties are fair",))
    config = pinned([(50, 10, "errors"), (90, 10, "errors")])
    assert report(config, ("ties are fair",)) == "rm at p 0.1: word_errors was 10, is 9"
    both = "ties are fair", "sums do not overflow"
    assert report(config, both).splitlines()[1:] == [
        "  because sc has been corrected since this was pinned: sums do not overflow"
    ]
    assert report(config, both, errors=10) == ""
    assert report(config, ()).endswith("upgrade")
