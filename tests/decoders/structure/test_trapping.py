"""The search for trapping sets, against brute force and published counts."""

import csv

import numpy as np
import pytest

from support.long_codes import random_regular
from support.reference import REFERENCE
from support.structured_codes import (
    accumulated,
    built,
    circulants,
    of_checks,
    sets_of,
    tanner_checks,
)
from twins import structure as twin
from wersim import InputError
from wersim.codes.rate_matching import rate_matched
from wersim.decoders.structure import trapping
from wersim.decoders.structure.finds import with_finds
from wersim.decoders.structure.symmetry import of_cycles
from wersim.decoders.structure.trapping import EXTRA_ODD, TrappingSearch, trapping_sets

TABLES = REFERENCE / "standards" / "tables"
needs_tables = pytest.mark.skipif(not TABLES.is_dir(), reason="no reference data")
GRAPHS = {
    "regular": (random_regular(20).toarray(), 1),
    "degree 4": (random_regular(20, 4, 5).toarray(), 1),
    "quasi-cyclic": (circulants([[0, 0, 0, 0], [0, 1, 2, -1], [0, 2, 4, 1]], 5), 5),
    "accumulator": (accumulated([[0, 4, 11], [1, 6, 8]], 4, 3), 4),
}
# As the tree search proves them at a higher effort.
TANNER = {(8, 2): 465, (10, 2): 1395, (8, 4): 5115, (9, 3): 1860, (7, 5): 16_275, (10, 4): 29_295}


def kept(truth):
    least = {a: min(max(b, 1) for size, b in truth if size == a) for a, _ in truth}
    doubled = 2 * min((a for a, b in truth if not b), default=99)
    return {
        (a, b): sets for (a, b), sets in truth.items()
        if b <= least[a] + EXTRA_ODD and (b or a < doubled)
    }  # fmt: skip


def by_one_method(code, method, is_done):
    search = TrappingSearch(code)
    state = search.start()
    while not is_done(state):
        work = 20_000 if method == "tree" else 10**7
        state = search.round_of(method, state, np.uint64(state.rounds), work)
    return search.findings(state)


@pytest.mark.parametrize("name", GRAPHS)
def test_the_tree_and_the_walks_each_find_what_brute_force_does(name):
    checks, order = GRAPHS[name]
    code, truth = of_checks(checks), kept(twin.trapping_sets(checks, range(20), 6))
    proven = by_one_method(code, "tree", lambda state: state.proven_to == 6)
    assert proven.symmetry.order == order
    assert sets_of(proven) == truth
    assert {each.status for each in proven.classes} == {"complete"}
    walked = sets_of(by_one_method(code, "walks", lambda state: state.rounds == 5))
    assert all(twin.trapping_class(checks, min(sets)) == name for name, sets in walked.items())
    small = {name: sets for name, sets in walked.items() if name[0] <= 6}
    assert all(sets <= truth[name] for name, sets in small.items())
    assert sum(map(len, small.values())) > 0.9 * sum(map(len, truth.values()))


def test_sets_lie_in_the_mother_and_avoid_shortened_bits():
    checks, _ = GRAPHS["quasi-cyclic"]
    mother = of_checks(checks)
    shortened = mother.information[-1:]
    free = np.setdiff1d(np.arange(20), shortened)
    code = rate_matched("matched", mother, free[:1:-1], shortened, mother.k - 1)
    found = by_one_method(code, "tree", lambda state: state.proven_to == 5)
    assert (found.n, found.sent.tolist()) == (20, free[:1:-1].tolist())
    assert sets_of(found) == kept(twin.trapping_sets(checks, free, 5))


def test_sets_share_a_key_only_within_an_orbit():
    cycles = np.arange(1, 13).reshape(6, 2).T
    sets = [np.flatnonzero(number >> np.arange(14) & 1) for number in range(1, 1 << 14, 3)]
    finds = np.concatenate([[0], *([len(each), 0, 0, *each[::-1]] for each in sets)])
    finds[0] = len(finds)
    tally = with_finds({}, finds.astype(np.int32), of_cycles(cycles, 14))
    ours = [
        (twin.orbit(members, cycles), size)
        for orbits in tally.values()
        for members, size in zip(orbits.representatives.tolist(), orbits.sizes, strict=True)
    ]
    theirs = {twin.orbit(each.tolist(), cycles) for each in sets}
    assert len(ours) == len(theirs)
    assert set(ours) == {(orbit, len(orbit)) for orbit in theirs}


def test_the_tanner_code_has_465_sets_of_8_bits_and_2_odd_checks():
    found = trapping_sets(of_checks(tanner_checks()), effort=0.15)
    assert [(c.size, c.odd_checks, c.found, c.status) for c in found.classes[:2]] == [
        (5, 3, 155, "complete"),
        (8, 2, 465, "complete"),
    ]


def test_a_class_that_overflows_is_not_called_complete(monkeypatch):
    monkeypatch.setattr(trapping, "MOST_ORBITS", 20)
    found = by_one_method(of_checks(tanner_checks()), "tree", lambda state: state.proven_to == 6)
    status = {(each.size, each.odd_checks): each.status for each in found.classes}
    assert (status[5, 3], status[6, 6]) == ("complete", "growing")


@pytest.mark.parametrize("seeds", [3, pytest.param(10, marks=pytest.mark.slow)])
def test_intervals_and_claims_are_rarely_wrong(seeds):
    code = of_checks(tanner_checks())
    holds, is_claimed, is_bounded = np.array(
        [
            (c.low <= count <= c.high, c.status == "probably complete", c.high < np.inf)
            for effort in (0.004, 0.02, 0.08)
            for seed in range(seeds)
            for c in trapping_sets(code, seed, effort).classes
            if c.status != "complete" and (count := TANNER.get((c.size, c.odd_checks)))
        ]
    ).T
    print(holds[is_bounded].mean(), is_bounded.sum(), holds[is_claimed].mean(), is_claimed.sum())
    assert holds[is_bounded].mean() >= 0.93
    assert holds[is_claimed].mean() >= 0.97
    assert is_bounded.mean() > 0.6


def test_a_code_without_a_graph_and_a_bad_effort_are_refused():
    with pytest.raises(InputError, match="no sparse parity-check matrix"):
        trapping_sets(built("bch", n=15, k=7))
    with pytest.raises(InputError, match="effort = nan"):
        trapping_sets(of_checks(tanner_checks()), effort=float("nan"))


@pytest.mark.slow
@needs_tables
def test_the_published_table_of_the_tanner_code():
    lines = (TABLES / "tanner_trapping_sets.csv").read_text().splitlines()
    rows = [
        (int(a), int(b), sorted(map(int, bits.split()))) for a, b, bits in csv.reader(lines[1:])
    ]
    checks = tanner_checks()
    sets = sets_of(trapping_sets(of_checks(checks)))
    # Not listed here: classes far from the best of their size, and sets that are not absorbing.
    listed = [
        (a, b, bits) for a, b, bits in rows if (a, b) in sets and twin.trapping_class(checks, bits)
    ]
    print(len(rows), len(listed))
    assert len(listed) > 0.95 * len(rows)
    assert all(tuple(bits) in sets[a, b] for a, b, bits in listed)


@pytest.mark.slow
@needs_tables
def test_the_dominant_sets_of_10_gigabit_ethernet():
    checks = np.zeros((384, 2048), int)
    for check, line in enumerate(
        (TABLES / "ieee8023an_2048_1723.txt").read_text().splitlines()[1:385]
    ):
        checks[check, list(map(int, line.split()))] = 1
    found = trapping_sets(of_checks(checks), effort=3)
    (dominant,) = [each for each in found.classes if (each.size, each.odd_checks) == (8, 8)]
    print(dominant.found, dominant[5:])
    assert {twin.trapping_class(checks, each) for each in dominant.supports(100)} == {(8, 8)}
    # The count usually quoted for this code; no exhaustive search of ours confirms it.
    assert dominant.low < 14_272 < dominant.high
    assert dominant.total == pytest.approx(14_272, rel=0.2)
