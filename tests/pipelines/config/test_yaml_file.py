import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wersim.codes.inputs.spec import InputError
from wersim.pipelines.config.schema import parse_config
from wersim.pipelines.config.yaml_file import YamlFile

CONFIG = """\
name: demo
stop: {errors: 100, max_frames: 1e6}
curves:
  - code: {family: bch, n: 31, k: 15, crc: nr6, puncture: [1,5], shorten: 2}
    channel: {type: awgn, ebn0_db: VALUES}
    decoder: &osd {type: osd, order: 2}
  - code: {family: matrix, parity_check: config.yaml}
    channel: {type: bsc, p: {start: 0.1, stop: 0.3, step: 0.1}}
    decoder: [{<<: *osd, order: 1}, {type: bp}]
"""


@pytest.fixture(scope="module")
def load(tmp_path_factory):
    path = tmp_path_factory.mktemp("yaml") / "config.yaml"

    def load(text, encoding="utf-8"):
        path.write_bytes(text.encode(encoding))
        return parse_config(YamlFile(path), allow_plugins=False)

    return load


def values(load, text):
    return load(CONFIG.replace("VALUES", text)).curves[0].channel[0].values


@pytest.mark.parametrize(
    "text", ["[1, 5]", "[1,2,3]", "[3,2,1]", "[0.5,1]", "[1.5,2, 2.5]", "[-1,0,1,2.5]", "[1,2.5]"]
)
def test_a_list_without_doubt_is_read(load, text):
    assert values(load, text) == tuple(map(float, text.strip("[]").split(",")))


@pytest.mark.parametrize(
    "text",
    [
        *["[1,5]", "[-1,5]", "[1,5e-1]", "[1, 1,5, 2]", "[1,5,2,0]", "[0,05,0,1]", "[1,25,2]"],
        *["[0, 1,2,5]", "[1,5 , 2]", "[1,5,]", "1,5", "1,5e-1", "{start: 0,5, stop: 1,5, step: 1}"],
    ],
)
def test_a_decimal_comma_is_refused_with_its_line(load, text):
    with pytest.raises(InputError, match=r"yaml:5: .*write a decimal point"):
        values(load, text)


@pytest.mark.parametrize(("old", "new"), [("1e6", "1,000,000"), ("[1,5]", "[1,024]")])
def test_a_thousands_separator_is_refused(load, old, new):
    with pytest.raises(InputError, match="comma"):
        load(CONFIG.replace("VALUES", "1").replace(old, new))


@given(st.lists(st.integers(-300, 900), min_size=1, max_size=5), st.sampled_from([", ", "; ", " "]))
def test_decimal_commas_never_give_other_points(load, hundredths, separator):
    meant = tuple(each / 100 for each in hundredths)
    text = separator.join(f"{each:g}".replace(".", ",") for each in meant)
    with contextlib.suppress(InputError):
        assert values(load, f"[{text}]") == meant


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-32"])
def test_any_unicode_encoding_and_line_end_gives_the_same_config(load, encoding):
    text = CONFIG.replace("VALUES", "1").replace("demo", "démo")
    assert load(text.replace("\n", "\r\n"), encoding) == load(text)


PIECES = [
    *"{}[],:-#&*!|>'\"\n\t ~?%0",
    "<<: ",
    "*osd",
    "1e999",
    "9" * 40,
    ".nan",
    "null",
    "\n---\n",
]


@settings(max_examples=600)
@given(
    st.lists(
        st.tuples(st.integers(0, 400), st.integers(0, 12), st.sampled_from(PIECES) | st.text()),
        min_size=1,
        max_size=3,
    )
)
def test_a_damaged_config_is_a_config_or_an_input_error_with_its_file(load, edits):
    text = CONFIG.replace("VALUES", "[1, 2]")
    for at, removed, piece in edits:
        text = text[:at] + piece + text[at + removed :]
    try:
        assert load(text).curves
    except InputError as error:
        assert "config.yaml" in str(error)
