import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.points import build
from wersim.codes.files.reliability import read_positions
from wersim.codes.inputs.spec import InputError

ORDER = "7 6 5 3 4 2 1 0"


def rows(folder, name, text, order=None, n=8):
    (folder / name).write_bytes(text.encode() if isinstance(text, str) else text)
    keys = {"reliability": folder / name, "reliability_order": order}
    return build({"family": "polar", "n": n, "k": n // 2, **keys}).kronecker_rows.tolist()


@pytest.mark.parametrize(
    ("name", "text", "order"),
    [
        ("a.pc", f"8\nawgn\n*\n{ORDER}\n", None),
        ("a.PC", f"My sequence\n\n8\r\nawgn\r\n0.5\r\n{ORDER} # done".encode("utf-16"), None),
        ("a.txt", ORDER, "most_first"),
        ("a.txt", ORDER[::-1].replace(" ", ".0;"), "least_first"),
        ("a.csv", "Q for N = 8\n" + ORDER.replace(" ", "\n"), "most_first"),
        ("a.txt", "8, 7, 6, 4, 5, 3, 2, 1", "most_first"),
    ],
)
def test_every_spelling_gives_the_same_rows(tmp_path, name, text, order):
    assert rows(tmp_path, name, text, order) == [3, 5, 6, 7]
    assert rows(tmp_path, name, text, order, n=4) == [2, 3]


@pytest.mark.parametrize(
    ("name", "text", "order", "cause"),
    [
        ("a.pc", f"8\nawgn\n*\n{ORDER[:-2]}", None, ":4: the file ends after 7 positions"),
        ("a.pc", ORDER.replace(" ", "\n"), None, ":1: a .pc file has N"),
        ("a.txt", ORDER[:-2], "most_first", ":1: position 7 is listed but 0 is missing"),
        ("a.txt", "7 6 5 3\n4 2 2 0", "most_first", ":2: position 2 is listed twice"),
        ("a.txt", "7 6 5 3\n4 2.5 1 0", "most_first", ":2: '2.5' is not a whole number"),
        ("a.txt", "3 2 1 0", "most_first", "4 positions are too few for n = 8"),
        ("a.txt", ORDER, "least_first", "backwards; .* reliability_order: most_first"),
        ("a.txt", ORDER, None, "add reliability_order"),
    ],
)
def test_a_bad_sequence_is_refused(tmp_path, name, text, order, cause):
    with pytest.raises(ValueError, match=cause):
        rows(tmp_path, name, text, order)


@settings(max_examples=300)
@given(
    st.sampled_from(["a.pc", "a.txt"]), st.integers(0, 24), st.text("0189-.,;e# \nx", max_size=5)
)
def test_a_damaged_sequence_is_a_permutation_or_an_input_error(tmp_path_factory, name, at, piece):
    text, path = "8\nawgn\n*\n" * (name == "a.pc") + ORDER, tmp_path_factory.getbasetemp() / name
    path.write_text(text[:at] + piece + text[at + 1 :])
    with contextlib.suppress(InputError):
        positions = read_positions(path)
        assert sorted(positions) == list(range(len(positions)))
