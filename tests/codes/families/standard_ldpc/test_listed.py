"""The LDPC codes of Wi-Fi, WiMAX and CCSDS, and what all listed families share."""

from fractions import Fraction

import numpy as np
import pytest

import wersim
from support.standard_codes import built, decodes_without_noise, fingerprint, messages, syndromes
from twins.standard_ldpc import bits_of, matrices, ones_of, records
from wersim.codes import FAMILIES
from wersim.codes.public import Code

CODES = [
    {"family": family, "n": n, "k": k} | ({"variant": variant} if variant else {})
    for family in ("wifi", "ccsds", "wimax", "dvbs2")
    for n, k in FAMILIES[family].sizes
    for variant in ("AB" if family == "wimax" and 24 * k // n in (16, 18) else [None])
]


def test_no_code_is_missing():
    assert len(CODES) == 12 + 3 + 114 + 21


@pytest.mark.parametrize(
    "keys",
    [
        keys if index % 13 == 0 else pytest.param(keys, marks=pytest.mark.slow)
        for index, keys in enumerate(CODES)
    ],
    ids=lambda keys: "-".join(map(str, keys.values())),
)
def test_each_code_has_zero_syndromes_and_decodes_without_noise(keys):
    code, message = built(**keys), messages(keys["k"])
    words = Code(code).encode(message)
    assert (code.n, code.k) == (keys["n"], keys["k"])
    assert np.array_equal(words[:, : code.k], message) and not syndromes(code.edges, words).any()
    assert decodes_without_noise(code)


def test_words_and_digests_stay_as_they_were_when_the_tables_were_met():
    chosen = [keys for keys in CODES if keys["family"] != "wimax" or keys["n"] in (672, 2304)]
    assert fingerprint(built(**keys) for keys in chosen) == ("bee0afec5d7c", "aad689150424")


def circulants(rows):
    return [
        (row, column, int(shift))
        for row, cells in enumerate(rows)
        for column, cell in enumerate(cells)
        for shift in cell.split("+")
        if shift != "-1"
    ]


@pytest.mark.parametrize(("family", "file"), [("wifi", "wifi_80211n"), ("ccsds", "ccsds_tc")])
def test_the_matrices_are_those_of_the_tables(family, file):
    for header, rows in matrices(f"{file}.txt"):
        n, z = int(header["n"]), int(header["Z"])
        code = built(family, n=n, k=n - z * len(rows))
        assert code.edges.tolist() == ones_of(circulants(rows), z)


def test_the_wimax_matrices_are_the_tables_scaled():
    for header, rows in matrices("wimax_80216e.txt"):
        rate, variant = Fraction(header["rate"][:3]), header["rate"][3:] or None
        for z in (24, 28, 52, 96):
            scaled = [
                (row, column, shift % z if header["scaling"] == "mod" else shift * z // 96)
                for row, column, shift in circulants(rows)
            ]
            code = built("wimax", n=24 * z, k=int(24 * z * rate), variant=variant)
            assert code.edges.tolist() == ones_of(scaled, z)


def test_ccsds_has_the_standards_generator():
    for row in records("tables/ccsds_tc_generator.csv"):
        n, k, first = int(row["n"]), int(row["k"]), int(row["message_bit"])
        groups = bits_of(row["parity_hex"], k).reshape(4, -1)
        expected = [np.roll(groups, shift, axis=1).ravel() for shift in range(k // 4)]
        generator = Code(built("ccsds", n=n, k=k)).generator
        assert np.array_equal(generator[first : first + k // 4, k:], expected)


def test_a_crc_shortening_and_puncturing_cut_the_standards_word():
    code = built("wifi", n=648, k=308, crc="ccitt16", shorten=100, puncture=20)
    assert (code.n, code.k) == (528, 208) and decodes_without_noise(code)
    words = np.pad(Code(code).encode(messages(208)), [(0, 0), (100, 0)])
    assert np.array_equal(Code(built("wifi", n=648, k=324)).encode(words[:, :324])[:, :628], words)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"family": "wifi", "n": 650, "k": 324}, "choose from 648, 1296, 1944"),
        ({"family": "wifi", "n": 648, "k": 300}, "324, 432, 486, 540.*k: 324, shorten: 24"),
        ({"family": "ccsds", "n": 128, "k": 64, "crc": "nr6"}, "plus 6 CRC bits; choose k from 58"),
        ({"family": "wimax", "n": 576, "k": 384}, "add variant: A or variant: B"),
        ({"family": "wimax", "n": 576, "k": 288, "variant": "a"}, "remove variant"),
        ({"family": "wimax", "n": 576, "k": 100, "variant": "A"}, "choose k from"),
        ({"family": "dvbs2", "n": 16200, "k": 14232, "bch": True}, "k: 14400, bch: true"),
        ({"family": "dvbs2", "n": 16200, "k": 7200, "bch": True, "shorten": 8}, "remove shorten"),
        ({"family": "dvbs2", "n": 16200, "k": 7194, "bch": True, "crc": "nr6"}, "remove crc"),
    ],
)
def test_refusals(keys, message):
    with pytest.raises(wersim.InputError, match=message):
        wersim.build_code(keys)
