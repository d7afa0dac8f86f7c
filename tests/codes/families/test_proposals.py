"""Where a family cannot build what was asked, its message has a config that can."""

import re

import pytest
import yaml

import wersim

# What is asked, and the sizes of the proposed codes.
CASES = [
    ("{family: bch, n: 200, k: 168}", [(200, 168)]),
    ("{family: bch, n: 72, k: 64}", [(72, 64)]),
    ("{family: bch, n: 100, k: 50}", [(100, 50)]),
    ("{family: bch, n: 200, k: 152, crc: ccitt16}", [(200, 152)]),
    ("{family: bch, n: 63, k: 32}", [(63, 32)]),
    ("{family: bch, n: 23, k: 12}", [(23, 12)]),
    ("{family: bch, n: 2, k: 1}", [(2, 1)]),
    ("{family: rm, n: 100, k: 40, crc: nr6}", [(100, 40)]),
    ("{family: rs, q: 16, n: 20, k: 10}", [(20, 10)]),
    ("{family: hamming, n: 12, k: 9}", [(12, 8), (12, 7)]),
    ("{family: hamming, n: 32, k: 26, crc: nr6}", [(32, 20)]),
    ("{family: golay, n: 24, k: 13}", [(24, 12)]),
    ("{family: golay, n: 11, k: 6}", [(23, 12), (24, 12)]),
    ("{family: repetition, n: 10, k: 3}", [(9, 3)]),
    ("{family: uncoded, n: 10, k: 8}", [(8, 8)]),
]


def proposals(text):
    with pytest.raises(wersim.InputError) as caught:
        wersim.build_code(yaml.safe_load(text))
    return re.findall(r"\{family: [^}]*\}", str(caught.value))


@pytest.mark.parametrize(("asked", "sizes"), CASES)
def test_the_proposed_configs_build(asked, sizes):
    built = [wersim.build_code(yaml.safe_load(each)) for each in proposals(asked)]
    assert [(code.n, code.k) for code in built] == sizes


def test_a_true_bch_code_is_preferred_to_a_subcode():
    assert proposals(CASES[0][0]) == ["{family: bch, n: 255, k: 223, shorten: 55}"]
    assert proposals(CASES[1][0]) == ["{family: bch, n: 128, k: 120, shorten: 56}"]
