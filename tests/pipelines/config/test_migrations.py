import pytest

from wersim.pipelines.config.schema import parse_config
from wersim.pipelines.config.source import MappingSource

POLAR = {"family": "polar", "n": 32, "k": 12}
REST = {"channel": {"type": "bsc", "p": 0.1}, "decoder": {"type": "sc"}}


def parse(curves, version):
    pins = {"format_version": version, "stream_version": 1, "versions": {}, "points": []}
    return parse_config(MappingSource({"curves": curves, "pinned": version and pins}), False)


@pytest.mark.parametrize(
    ("keys", "version", "design"),
    [
        ({"puncture": "4"}, "1", "mother"),
        ({"shorten": [3]}, 1, "mother"),
        ({"puncture": 4, "design_for": "pattern"}, 1, "pattern"),
        ({"puncture": "0", "shorten": []}, 1, None),
        ({"puncture": 4}, 2, None),
        ({"puncture": 4}, None, None),
    ],
)
def test_only_a_cut_polar_code_of_format_1_keeps_its_mothers_design(keys, version, design):
    other = {"family": "rm", "r": 2, "m": 5, "puncture": 2}
    for curves in [REST | {"code": [POLAR | keys, other]}], REST | {"code": POLAR | keys}:
        assert parse(curves, version).curves[0].code[0].design_for == design


@pytest.mark.parametrize("curves", [None, 3, [3], [REST], [REST | {"code": "polar"}]], ids=str)
def test_a_malformed_config_of_format_1_is_reported_as_any_other(curves):
    with pytest.raises(ValueError, match="curves"):
        parse(curves, 1)
