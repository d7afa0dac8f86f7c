"""The search for light codewords, against brute force and published spectra."""

import csv
import pickle
from math import comb

import numpy as np
import pytest

from support.long_codes import random_regular
from support.reference import REFERENCE
from support.structured_codes import (
    accumulated,
    built,
    circulants,
    kronecker,
    of_checks,
    of_generator,
    pac,
    sets_of,
    side_by_side,
    tail_biting,
)  # fmt: skip
from twins import structure as twin
from wersim import InputError
from wersim.codes.algebra.gf2 import pack
from wersim.codes.binary import BinaryCode
from wersim.codes.rate_matching import rate_matched
from wersim.codes.sparse import sparse_code
from wersim.decoders.ml.tableau import systematic_form
from wersim.decoders.structure import codewords, stern
from wersim.decoders.structure.codewords import CodewordSearch, light_codewords
from wersim.decoders.structure.finds import no_finds, with_finds
from wersim.decoders.structure.spectra import CLASSES, mds_counts
from wersim.decoders.structure.symmetry import no_symmetry


def random_code(n, k, seed=0):
    return of_generator(np.random.default_rng(seed).integers(0, 2, (k, n)))


SMALL = {
    "cyclic, counted by its dual": lambda: built("bch", n=15, k=11),
    "extended cyclic": lambda: built("bch", n=32, k=11),
    "tail-biting": lambda: tail_biting(12),
    "with a CRC": lambda: built("rm", r=2, m=5, crc="nr6"),
    "punctured and shortened": lambda: built("bch", n=31, k=16, puncture=3, shorten=4),
    "reordered and repeated": lambda: rate_matched(
        "matched", built("golay", n=24), np.array([*range(23, 2, -1), 5, 5, 9]), k=10
    ),
    "no parity": lambda: of_generator(np.eye(9)),
    "one word": lambda: of_generator([[1] * 70 + [0]]),
    "low rate": lambda: random_code(200, 9),
    "quasi-cyclic graph": lambda: of_checks(circulants([[0, 1, 2, 3], [0, 2, -1, 1]], 5)),
    "accumulator": lambda: of_checks(accumulated([[0, 4, 11], [1, 6, 8]], 5, 3)),
    "punctured graph with a CRC": lambda: built("ldpc", n=32, dv=3, dc=6, crc="nr6", puncture=2),
}


@pytest.mark.parametrize("has_counts", [True, False])
@pytest.mark.parametrize("name", SMALL)
def test_small_codes_are_listed_in_full(name, has_counts, monkeypatch):
    if not has_counts:
        monkeypatch.setattr(codewords, "small_span", lambda *_: None)
    code = SMALL[name]()
    found, lightest = light_codewords(code), list(twin.codewords(code).items())[:CLASSES]
    assert list(sets_of(found).items()) == lightest
    assert {(c.status, c.total - c.found, c.high - c.low) for c in found.classes} == {
        ("complete", 0, 0)
    }


def test_shifts_are_found_and_not_imagined():
    names = (
        "cyclic, counted by its dual",
        "extended cyclic",
        "tail-biting",
        "accumulator",
        "low rate",
    )
    orders = [light_codewords(SMALL[name](), effort=1e-4).symmetry.order for name in names]
    assert orders == [15, 31, 12, 5, 1]


def test_no_proof_claims_too_much(monkeypatch):
    monkeypatch.setattr(codewords, "small_span", lambda *_: None)
    reached = set()
    for n, k in (26, 14), (28, 14), (40, 14), (70, 13):
        code = random_code(n, k, seed=n)
        search, truth = CodewordSearch(code), twin.codewords(code)
        state = search.start()
        while not search.is_done(state):
            # Without the random trials, which would cover for it.
            state = search.round_of("cover", state, np.uint64(0), 3000)
            found = search.findings(state)
            if (n, found.proven_to) not in reached:
                reached.add((n, found.proven_to))
                sets = sets_of(found)
                assert all(
                    sets[name] == truth[name] for name in truth if name[0] <= found.proven_to
                )
    assert len(reached) > 25


def test_trials_meet_a_word_as_often_as_the_formula_says():
    code = random_code(60, 16)
    truth, plan, finds = twin.codewords(code), stern.plan_for(60, 16), no_finds(10**8, 60)
    wanted = (np.arange(19) == 18) | (np.arange(19) == 16)
    trials, _ = stern.stern_trials(systematic_form(code), plan, wanted, np.uint64(1), 10**8, finds)
    tally = with_finds({}, finds, no_symmetry(60))
    assert set(tally) == {(16, 0), (18, 0)}
    for name, orbits in tally.items():
        assert set(map(tuple, orbits.representatives.tolist())) == truth[name]
        expected = trials * stern.chance(plan, 60, 16, name[0])
        assert orbits.sightings.mean() == pytest.approx(expected, rel=0.2)


def test_a_direct_sum_shows_its_light_word():
    code = side_by_side(built("bch", n=128, k=64), of_generator([[1] * 15]))
    light, heavy = light_codewords(code, effort=0.05).classes[:2]
    assert (light.supports().tolist(), light.status) == ([[*range(128, 143)]], "probably complete")
    assert (heavy.size, heavy.status) == (22, "growing")
    assert heavy.found < heavy.low < 243_840 < heavy.high


def test_a_small_dual_counts_words_that_were_not_found():
    lightest = light_codewords(built("bch", n=1023, k=1013), effort=0.001).classes[0]
    assert (lightest.size, lightest.low, lightest.high) == (3, *[comb(1023, 2) // 3] * 2)
    assert (
        light_codewords(built("bch", n=1023, k=1013), effort=0.001).classes[-1].status == "growing"
    )


def test_rounds_go_on_from_a_stored_state():
    code = of_checks(random_regular(96).toarray())
    state = CodewordSearch(code, 5, 0.003).start()
    while not (search := CodewordSearch(code, 5, 0.003)).is_done(state):
        stored = pickle.dumps(state)
        search.advance(state)
        assert pickle.dumps(state) == stored
        state = search.advance(pickle.loads(stored))
    assert set(state.work) == {"stern", "cover", "walks", "tree"}
    sets = sets_of(search.findings(state))
    assert (
        sets == sets_of(light_codewords(code, 5, 0.003)) != sets_of(light_codewords(code, 6, 0.003))
    )


@pytest.mark.parametrize("outer", [False, True])
def test_a_long_code_gets_what_its_graph_shows(outer):
    """Two of its columns are repeated, and a CRC forbids the words that this makes."""
    checks, n = random_regular(17_000).tocsc(), 17_002
    edges = np.argwhere(checks[:, [*range(17_000), 7, 9000]])
    code = sparse_code("long", n, edges[np.lexsort(edges.T[::-1])], 1)
    code = code.with_crc(0x11021) if outer else code
    found = light_codewords(code, effort=0.08)
    assert "only its graph" in found.notes[0]
    assert sets_of(found) == ({} if outer else {(2, 0): {(7, 17_000), (9000, 17_001)}})
    assert found.proven_to == (0 if outer else 3)


def test_mds_codes_have_a_closed_form_and_others_are_refused():
    code = built("rs", q=8, n=7, k=3)
    weights, counts = np.unique(np.count_nonzero(code.codebook()[1:], axis=1), return_counts=True)
    assert mds_counts(code) == dict(zip(weights, counts, strict=True))
    with pytest.raises(InputError, match="takes binary codes"):
        light_codewords(code)
    with pytest.raises(InputError, match="not known to be either"):
        mds_counts(built("lifted", base={"family": "rs", "q": 8, "n": 8, "k": 4}, m=2))


def verdicts(code, truth, efforts, seeds):
    """For each count in each run: whether its interval holds, and whether it is called complete."""
    return np.array(
        [
            (
                each.low <= truth[each.size] <= each.high,
                each.status != "growing",
                each.high < np.inf,
            )
            for effort in efforts
            for seed in range(seeds)
            for each in light_codewords(code, seed, effort).classes
            if each.size in truth
        ]
    ).T


@pytest.mark.parametrize("seeds", [4, pytest.param(12, marks=pytest.mark.slow)])
@pytest.mark.parametrize(
    ("make", "truth"), [(pac, {16: 3120, 18: 2696}), (tail_biting, {10: 704, 12: 2432, 14: 12352})]
)
def test_intervals_and_claims_are_rarely_wrong(make, truth, seeds):
    holds, is_claimed, is_bounded = verdicts(make(), truth, (0.002, 0.01, 0.04), seeds)
    assert holds[is_bounded].mean() >= 0.95
    assert holds[is_claimed].all()
    assert is_bounded.mean() > 0.6


def nr_polar(crc):
    with (REFERENCE / "standards" / "tables" / "nr_polar_reliability.csv").open() as file:
        order = [index for row in csv.DictReader(file) if (index := int(row["bit_index"])) < 128]
    code = BinaryCode(
        "nr", 128, pack(kronecker(7)[sorted(order[-64 - 11 * crc :])].astype(np.uint8))
    )
    return (code.with_crc(0xE21) if crc else code).systematic()


def ccsds():
    text = (REFERENCE / "standards" / "tables" / "ccsds_tc.txt").read_text()
    cells = [[cell.split("+") for cell in line.split()] for line in text.splitlines()[1:5]]
    first, second = ([[int([*cell, -1][i]) for cell in row] for row in cells] for i in (0, 1))
    return of_checks(circulants(first, 16) + circulants(second, 16))


PUBLISHED = {
    "extended BCH": lambda: built("bch", n=128, k=64),
    "RM(3,7)": lambda: built("rm", r=3, m=7),
    "RM(2,7)": lambda: built("rm", r=2, m=7),
    "RM(4,7)": lambda: built("rm", r=4, m=7),
    "PAC": pac,
    "CCSDS telecommand LDPC": ccsds,
    "NR polar, no CRC": lambda: nr_polar(False),
    "NR polar uplink": lambda: nr_polar(True),
    "tail-biting convolutional": tail_biting,
}


@pytest.mark.slow
@pytest.mark.parametrize("name", PUBLISHED)
def test_the_spectra_of_length_128(name):
    if not REFERENCE.is_dir():
        pytest.skip("the reference data is not beside this checkout")
    with (REFERENCE / "standards" / "spectra.csv").open() as file:
        (row,) = [row for row in csv.DictReader(file) if row["code"] == name]
    terms = f"{row['d_min']}:{row['A_dmin']} {row['next_terms']}".split()
    truth = dict(map(int, term.split(":")) for term in terms)
    code = PUBLISHED[name]()
    found = light_codewords(code)
    print(
        name, found.proven_to, [(c.size, c.found, round(c.total), c.status) for c in found.classes]
    )
    assert found.classes[0].size == min(truth) <= found.likely_to + 1
    assert found.classes[0].total == pytest.approx(truth[min(truth)], rel=0.01)
    for each in (each for each in found.classes if each.size <= max(truth)):
        assert each.low <= truth[each.size] <= each.high
        assert each.status == "growing" or each.found == truth[each.size]
        words = np.zeros((min(500, each.found), code.n), np.uint8)
        np.put_along_axis(words, each.supports(500), 1, axis=1)
        assert not code.outsiders()(pack(words)).any()
