"""A polar code's order or set in each spelling, and the check against the partial order."""

import contextlib
from itertools import product
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.matrix_files import saved, table
from wersim.codes.files.partial_order import given_set_doubt, order_doubt, set_doubt
from wersim.codes.files.position_sets import read_set, set_of
from wersim.codes.files.reliability import read_order
from wersim.codes.inputs.spec import InputError

INPUTS = Path(__file__).parent / "inputs"
NATURAL = np.loadtxt(INPUTS / "07_natural.txt", int)[::-1].tolist()


def write(folder, content):
    (folder / "list").write_bytes(content.encode() if isinstance(content, str) else content)
    return folder / "list"


def designed(m, erasure):
    """The most reliable first, by Arikan's recursion on the erasure channel."""
    z = np.array([erasure])
    for _ in range(m):
        z = np.column_stack([2 * z - z * z, z * z]).ravel()
    return np.lexsort([-np.arange(len(z)), z])


def turned(positions, m):
    return [int(f"{position:0{m}b}"[::-1], 2) for position in positions]


def test_every_spelling_gives_the_same_code():
    for name in "11_order.npy", "11_rank_and_position.csv":
        assert read_order(INPUTS / name, 64, least_first=True) == NATURAL
    for name, frozen in ("11_frozen_mask.txt", True), ("11_info_set.txt", False):
        assert read_set(INPUTS / name, 64, frozen).information == sorted(NATURAL[:32])
        with pytest.raises(InputError, match="give it as information_set or frozen_set"):
            read_order(INPUTS / name, 64, least_first=True)


def test_a_bit_reversed_order_is_told_and_mended():
    path = INPUTS / "07_bit_reversed.txt"
    doubt = order_doubt(read_order(path, 64, least_first=True))
    assert "fits if its positions are in bit-reversed order (key)" in doubt.message(
        {"bit_reversed": "key"}
    )
    for n in 64, 32:
        assert read_order(path, n, True, bit_reversed=True) == [row for row in NATURAL if row < n]


@pytest.mark.parametrize(("m", "erasure"), list(product([5, 7, 10], [0.3, 0.5])))
def test_the_partial_order_tells_how_a_list_was_misread(m, erasure):
    order, n = designed(m, erasure), 1 << m
    assert order_doubt(order) is None
    assert order_doubt(turned(order, m)).mends == (("bit_reversed",),)
    assert ("backwards",) in order_doubt(order[::-1]).mends
    assert ("inverted",) in order_doubt(np.argsort(order)).mends
    assert ("bit_reversed", "backwards") in order_doubt(turned(order[::-1], m)).mends
    assert order_doubt(np.random.default_rng(m).permutation(n)).mends == ()
    k = n * 3 // 8
    assert set_doubt(order[:k], n, k) is None
    assert set_doubt(turned(order[:k], m), n, k).mends == (("bit_reversed",),)
    assert set_doubt(order[k:], n, k).mends == (("complemented",),)
    assert set_doubt(n - 1 - order[:k], n, k).mends == (("mirrored",),)


def test_the_sets_without_doubt_are_those_that_keep_the_whole_order():
    def is_no_worse(a, b):
        return all((a >> bit).bit_count() >= (b >> bit).bit_count() for bit in range(3))

    for mask in range(1, 256):
        members = [position for position in range(8) if mask >> position & 1]
        keeps = all(a in members for a in range(8) for b in members if is_no_worse(a, b))
        assert (set_doubt(members, 8) is None) == keeps


def spellings(values):
    return [
        table([values]),
        "Positions\n" + table(zip(values)),
        f"Q = {[int(value) for value in values]};",
        np.array2string(np.array(values), threshold=10**6),
        saved(np.save, values),
        saved(np.savetxt, values).decode().encode("utf-16"),
    ]


@pytest.mark.parametrize("seed", range(6))
def test_random_orders_and_sets_read_back(tmp_path, seed):
    rng, m = np.random.default_rng(seed), 4 + seed
    order, n = designed(m, rng.uniform(0.3, 0.7)), 1 << m
    k = int(rng.integers(3, n - 3))
    for first in 0, 1:
        ranked = np.column_stack([np.arange(n), order]) + first
        in_columns = np.hstack(np.split(ranked, 4))
        tables = [table(each, ";") for each in (ranked, ranked[:, ::-1], in_columns)]
        tables.append(table([[n], [0], [0], order]))
        for content in *spellings(order + first), *tables:
            path = write(tmp_path, content)
            assert read_order(path, n // 2, False) == order[order < n // 2].tolist()
        for frozen, members in (False, order[:k]), (True, order[k:]):
            mask = np.isin(np.arange(n), members)
            masks = [*spellings(mask.astype(int)), table([mask * 1], ""), saved(np.save, mask)]
            for content in *spellings(members + first), *masks:
                found = read_set(write(tmp_path, content), n, frozen)
                assert found.information == sorted(order[:k])
    assert set_of(turned(order[:k], m), n, False, bit_reversed=True)[0] == sorted(order[:k])


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ([0, 1, 1, 0], "the mask has 4 entries, and n = 8"),
        ([3, 9], "no position 9"),
        ([0, 8], "no position 8"),
        ([3, 5, 3], "3 is listed twice"),
        ([7, 6, 5, 3, 4, 2, 1, 0], "give an order as reliability"),
        ([0] * 8, "every position is frozen"),
    ],
)
def test_a_bad_set_is_refused(values, cause):
    with pytest.raises(InputError, match=cause):
        set_of(values, 8, frozen=False)


def test_a_slip_in_the_first_line_of_a_set_is_no_title(tmp_path):
    with pytest.raises(InputError, match=":1: '1S' is not a whole number"):
        read_set(write(tmp_path, "1S\n14\n13\n"), 16, frozen=False)


def test_reliabilities_are_not_taken_for_positions(tmp_path):
    with pytest.raises(InputError, match="save their argsort"):
        read_order(write(tmp_path, saved(np.save, np.linspace(0.1, 0.9, 8))), 8, False)


@settings(max_examples=200)
@given(
    st.sampled_from(spellings([3, 5, 6, 7]) + spellings([1, 1, 1, 0, 1, 0, 0, 0])),
    st.integers(0, 200),
    st.sampled_from([b"", b"-1", b"9" * 15, b"\n", b";", b"[", b"]", b"x", b"\xff", b"0.5"]),
    st.booleans(),
)
def test_a_damaged_set_is_a_set_or_an_input_error(tmp_path_factory, content, at, piece, frozen):
    data = content.encode() if isinstance(content, str) else content
    at %= len(data)
    path = write(tmp_path_factory.getbasetemp(), data[:at] + piece + data[at + 1 :])
    with contextlib.suppress(InputError):
        assert set(read_set(path, 8, frozen).information) <= set(range(8))


@pytest.mark.parametrize("header", ["0", "64", "32", "64 32", "64\n32"])
@pytest.mark.parametrize("separator", " \n")
def test_a_header_is_no_member(tmp_path, header, separator):
    for frozen, members in (False, NATURAL[:32]), (True, NATURAL[32:]):
        for values in sorted(members), np.isin(range(64), members) * 1:
            path = write(tmp_path, f"{header}\n{table([values], separator)}")
            for size in None, 32:
                found = read_set(path, 64, frozen, size=size)
                assert found.information == sorted(NATURAL[:32])
                assert "under a header on line 1" in found.form


def test_the_index_of_pandas_is_no_member(tmp_path):
    path = write(tmp_path, table([("", 0), *enumerate(NATURAL[:32])], ","))
    assert read_set(path, 64, False).information == sorted(NATURAL[:32])


def test_a_first_member_is_no_header(tmp_path):
    for k, first in product(range(2, 62), (0, 1)):
        for frozen, members in (False, NATURAL[:k]), (True, NATURAL[k:]):
            for values in members, members[::-1]:
                path = write(tmp_path, table(zip(np.add(values, first))))
                assert read_set(path, 64, frozen).information == sorted(NATURAL[:k])


def test_k_settles_a_doubtful_first_line(tmp_path):
    path = write(tmp_path, "12\n15 14 13 11 10 9 7 6 5 3 8 4\n")
    with pytest.raises(InputError, match=":1: this may be a header or a position; add k"):
        read_set(path, 16, False)
    assert [12 in read_set(path, 16, False, size=k).information for k in (12, 13)] == [False, True]


def test_one_stray_position_is_doubted_and_a_near_tie_is_not():
    assert given_set_doubt([0, *NATURAL[:32]], 64).stray == 0
    assert given_set_doubt(NATURAL[1:32], 64).stray == 63
    order = designed(8, 0.5).tolist()
    for k in range(8, 248):
        assert given_set_doubt([*order[:k], order[k + 2]], 256) is None


def test_headings_tell_the_rank_from_the_position(tmp_path):
    pairs = list(enumerate(np.argsort(NATURAL)))
    for rows in [("position", "rank"), *pairs], [("Rank", "Q"), *(pair[::-1] for pair in pairs)]:
        assert read_order(write(tmp_path, table(rows, ",")), 64, False) == NATURAL


def test_an_offset_and_truth_values(tmp_path):
    assert read_order(write(tmp_path, f"Q={NATURAL}+1;"), 64, False) == NATURAL
    mask = [position in NATURAL[:32] for position in range(64)]
    for text in str(mask), table(zip(mask)):
        assert read_set(write(tmp_path, text), 64, False).information == sorted(NATURAL[:32])


def test_each_reading_has_a_remedy():
    assert "(save its argsort)" in order_doubt(np.argsort(NATURAL)).message({})
    assert "reverse a mask" in set_doubt(63 - np.array(NATURAL[:20]), 64, 20).message({})
