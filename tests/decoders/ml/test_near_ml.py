import math

import numpy as np
import pytest
from pydantic import ValidationError
from scipy.stats import hypergeom

from support.points import all_codewords, chain, generator_bits, random_code, simulate
from support.reference import reference_rows, standard_errors_from
from twins import near_ml as twin
from twins.near_ml import costs
from wersim.codes.algebra.gf2 import unpack
from wersim.codes.inputs.spec import InputError
from wersim.decoders.ml.near import hard_decisions, risk
from wersim.decoders.ml.near.round import MAX_CONTROL, Outcome
from wersim.decoders.ml.near.search import NearMl
from wersim.decoders.received.bits import SoftBits

ML = {"type": "ml"}
BCH_128 = {"family": "bch", "n": 128, "k": 64}
BCH_256 = {"family": "bch", "n": 256, "k": 131}
LIGHT = [
    {"family": "rm", "n": 256, "k": 128},
    {"family": "polar", "n": 256, "k": 128},
    {"family": "ldpc", "n": 256, "dv": 3, "dc": 6},
]


def awgn(ebn0_db):
    return {"type": "awgn", "ebn0_db": ebn0_db}


def bsc(p):
    return {"type": "bsc", "p": p}


def least_costs_by_trellis(code, llr):
    """Wolf's trellis, with a state for each partial syndrome."""
    parity = np.setdiff1d(np.arange(code.n), code.information)
    checks, values = np.zeros(code.n, int), 1 << np.arange(len(parity))
    checks[code.information], checks[parity] = generator_bits(code)[:, parity] @ values, values
    states = np.arange(1 << len(parity))
    least = np.tile(np.where(states, np.inf, 0), (len(llr), 1))
    for position, check in enumerate(checks):
        least = np.minimum(least, least[:, states ^ check] + llr[:, position, None])
    return least[:, 0] - np.minimum(llr, 0).astype(float).sum(axis=1)


@pytest.mark.parametrize("channel", [awgn(-5), awgn(2), bsc(0.15)], ids=str)
@pytest.mark.parametrize(
    "code",
    [
        {"family": "bch", "n": 32, "k": 11},
        {"family": "rm", "r": 1, "m": 7},
        random_code(23, 12),
        random_code(300, 1),
    ],
)
def test_small_codes_equal_brute_force(code, channel):
    link = chain(code, channel, {"type": "ml", "effort": 1})
    code, (_, received) = link.point.code, link.send(0, 500)
    llr = received.llr.astype(float)
    least = (llr @ all_codewords(code).T).min(axis=1) - np.minimum(llr, 0).sum(axis=1)
    found = costs(code, received, link.decode(received).words)
    np.testing.assert_allclose(found, least, atol=1e-4)


@pytest.mark.parametrize(
    ("code", "channel"),
    [
        (random_code(70, 70), awgn(3)),
        (random_code(70, 69), awgn(3)),
        (random_code(65, 63), bsc(0.02)),
        (random_code(130, 125), awgn(4)),
        (random_code(100, 89), awgn(3)),
        (random_code(100, 89), bsc(0.02)),
        (random_code(2100, 2094), awgn(7)),
        ({"family": "bch", "n": 63, "k": 51}, awgn(2)),
        ({"family": "bch", "n": 63, "k": 51}, bsc(0.04)),
    ],
)
def test_codes_with_few_checks_equal_the_trellis(code, channel):
    link = chain(code, channel, ML)
    code, (_, received) = link.point.code, link.send(0, 40 if link.point.code.n > 1000 else 100)
    found = costs(code, received, link.decode(received).words)
    np.testing.assert_allclose(found, least_costs_by_trellis(code, received.llr), atol=1e-3)


@pytest.mark.parametrize("channel", [awgn(1), bsc(0.1)], ids=str)
@pytest.mark.parametrize(
    "code",
    [
        {"family": "bch", "n": 64, "k": 24},
        {"family": "rm", "r": 2, "m": 6},
        {"family": "polar", "n": 64, "k": 24},
        {"family": "ldpc", "n": 54, "dv": 3, "k": 18},
        {"family": "rm", "n": 64, "k": 22, "crc": "nr6", "shorten": 3, "puncture": 4},
        {"family": "ldpc", "n": 60, "dv": 3, "k": 24, "crc": "x^3+x+1", "puncture": 4},
    ],
    ids=lambda code: code["family"],
)
def test_the_search_finds_what_exhaustive_osd_finds(code, channel):
    link, exact = chain(code, channel, ML), chain(code, channel, {"type": "osd", "order": 99})
    code, (_, received) = link.point.code, link.send(0, 200)
    least, first, found = (
        costs(code, received, decode(received).words)
        for decode in (exact.decode, link.decode.first_guess, link.decode)
    )
    assert (first > least + 1e-3).any()
    np.testing.assert_allclose(found, least, atol=1e-3)


def members_of(origin, index):
    if index == 0:
        return frozenset()
    return members_of(origin, origin[index] >> 16) | {origin[index] & 0xFFFF}


def named_pairs(tags, target, names, boxes):
    return [
        [
            names[0][boxes.group_index[0, tag >> 12, tag >> 6 & 63]]
            | names[1][boxes.group_index[1, tag >> 12 ^ target, tag & 63]]
            for tag in bucket
        ]
        for bucket in tags
    ]


@pytest.mark.parametrize("code", [BCH_256, LIGHT[0]], ids=["bch", "rm"])
def test_a_round_lists_and_boxes_what_its_twin_does(code):
    link = chain(code, awgn(0), {"type": "ml", "effort": 1})
    code, decoder = link.point.code, NearMl(link.point.code, 1)
    # Enough for one round, whose workings then stay in `search`.
    decoder.rule, decoder.supplier = decoder.rule._replace(budget=9 * code.n), None
    members, patterns, boxes = decoder.search.members, decoder.search.patterns, decoder.search.boxes
    for frame in range(5):
        tracks = decoder.searched(link.send(frame, 1)[1].llr).tracks
        assert tracks.control.tolist() == [[9, 0]]
        count, halves, names = code.k + tracks.control_rows[0, 0], [], []
        for half, start in enumerate(patterns.start):
            names.append([members_of(patterns.origin[half], i) for i in range(start[-1])])
            levels = np.searchsorted(start, np.arange(start[-1]), side="right") - 1
            halves.append(dict(zip(names[half], levels, strict=True)))
            everything = twin.patterns(range(half, count, 2), members.level, levels[-1])
            lower = {item for item in everything.items() if item[1] < levels[-1]}
            assert lower < halves[half].items() <= everything.items()
            assert len(halves[half]) == 24 * 2**4
        filter_bits = (int(members.signature[:count].max()) >> 9).bit_length()
        tags = [(boxes.buckets[b, : boxes.fill[b]] >> filter_bits).tolist() for b in range(2**5)]
        # The last pass's target is the only one under which its tags name the right pairs.
        passes = {target: named_pairs(tags, target, names, boxes) for target in range(2**4)}
        ((target, found),) = [
            (target, found)
            for target, found in passes.items()
            if all(
                twin.signature(pair, members.signature) % 2**5 == bucket
                for bucket, pairs in enumerate(found)
                for pair in pairs
            )
        ]
        top = max(members.level[list(pair)].sum() for pairs in found for pair in pairs)
        expected = twin.boxed(halves, members.signature, top, 5, 4, target)
        for pairs, wanted in zip(found, expected, strict=True):
            assert set(pairs) <= wanted
            assert len(set(pairs)) == len(pairs)
        # Only a full group or bucket drops any.
        assert sum(map(len, found)) > 0.9 * sum(min(len(wanted), 32) for wanted in expected) > 100


def test_the_sums_behind_the_risk_match_their_twin():
    link = chain(LIGHT[1], awgn(2), ML)
    decoder, (_, received) = link.decode, link.send(0, 1)
    # No round, so the sums stay those of the first guess.
    decoder.rule = decoder.rule._replace(budget=1)
    errors = unpack(decoder(received).words, 256)[0] ^ (received.llr[0] < 0)
    assert len(decoder.risk.sums) == len(risk._SHRINKS)
    for sums, shrink in zip(decoder.risk.sums, risk._SHRINKS, strict=True):
        bits = np.abs(received.llr[0]) / math.log(2)
        expected = twin.log_products(bits, errors, risk._TILTS, shrink)
        np.testing.assert_allclose(sums, expected[[*range(127, 192), 255]], atol=0.1)


@pytest.mark.parametrize("errors", [5, 12, 18])
def test_the_chance_that_a_round_misses_on_hard_decisions(errors, monkeypatch):
    def certain_up_to_six(weight, members, outcome):
        return 1e9 * (weight == 6)

    monkeypatch.setattr(hard_decisions, "_expected_meetings", certain_up_to_six)
    outcome = Outcome(15, 0.0, 0, 0.0, 0.0)
    missed = hard_decisions.chance_to_miss.py_func(errors, 256, 131, outcome)
    assert 1 - missed == pytest.approx(0.4 * hypergeom.cdf(6, 256, 146, errors))


@pytest.mark.parametrize(
    ("code", "errors"),
    [
        (BCH_128, 10),
        (BCH_256, 14),
        ({"family": "bch", "n": 1023, "k": 993}, 3),
        ({"family": "bch", "n": 511, "k": 475, "shorten": [1, 2, 3], "puncture": [9]}, 3),
    ],
)
def test_errors_within_half_the_distance_are_corrected(code, errors):
    channel = {"type": "weight", "errors": errors}
    assert simulate(code, channel, {"type": "osd", "order": 1}, 40).word_errors > 20
    assert simulate(code, channel, ML, 40).word_errors == 0


def test_at_half_the_bits_flipped_it_still_decodes_to_minimum_distance():
    link = chain({"family": "bch", "n": 32, "k": 6}, {"type": "weight", "errors": 16}, ML)
    _, received = link.send(0, 50)
    bits = unpack(received.bits, 32)
    least = (bits[:, None] ^ all_codewords(link.point.code)).sum(axis=2).min(axis=1)
    assert np.array_equal((bits ^ unpack(link.decode(received).words, 32)).sum(axis=1), least)


@pytest.mark.parametrize("code", [BCH_128, *LIGHT], ids=lambda code: code["family"])
@pytest.mark.parametrize("scale", [0, 1e-30, 1e-4, 1e4, 1e30])
def test_any_scale_of_llrs_gives_codewords_no_worse_than_the_first_guess(scale, code):
    link = chain(code, awgn(1), {"type": "ml", "effort": 1})
    llr = link.send(0, 20)[1].llr * np.float32(scale)
    llr[::2, :90] = 0
    received, code = SoftBits(llr), link.point.code
    first, found = (
        costs(code, received, decode(received).words)
        for decode in (link.decode.first_guess, link.decode)
    )
    assert (found <= first * (1 + 1e-5)).all()


def test_bch_128_matches_the_reference_with_nearly_all_errors_certified():
    counts = simulate(BCH_128, awgn(2), ML, 15_000)
    assert counts.ml_errors >= 0.97 * counts.word_errors > 50
    (row,) = reference_rows(lambda row: row["decoder"].startswith("ml (every"))
    assert abs(standard_errors_from(row, counts.word_errors, counts.frames)) < 3


def test_more_effort_leaves_fewer_errors_uncertified():
    runs = [simulate(BCH_256, awgn(1.5), {"type": "ml", "effort": e}, 800) for e in (1, 2, 4)]
    low, middle, high = (counts.word_errors - counts.ml_errors for counts in runs)
    assert low > middle > 3 * high


@pytest.mark.slow
@pytest.mark.parametrize(
    ("code", "ebn0_db", "frames"),
    [(BCH_256, 1.5, 10_000), (LIGHT[0], 2, 3000), (LIGHT[1], 2, 3000), (LIGHT[2], 2, 20_000)],
)
def test_the_default_effort_certifies_nine_errors_in_ten(code, ebn0_db, frames):
    counts = simulate(code, awgn(ebn0_db), ML, frames)
    assert counts.ml_errors >= 0.9 * counts.word_errors > 40


@pytest.mark.slow
def test_the_largest_round_stays_within_the_stated_memory_and_gives_a_codeword():
    link = chain({"family": "bch", "n": 512, "k": 259}, awgn(0), {"type": "ml", "effort": 7})
    decoder, (_, received) = link.decode, link.send(0, 1)
    first, batch = decoder.first_guess(received), decoder.searched(received.llr)
    code = link.point.code
    assert costs(code, received, batch.words) < costs(code, received, first.words)
    assert batch.tracks.control[0, 0] == MAX_CONTROL
    assert sum(array.nbytes for array in (*decoder.search.boxes, *decoder.search.patterns)) < 25e6


def test_effort_is_refused_on_the_bec_and_out_of_range():
    with pytest.raises(InputError, match="effort = 5 has no effect on the BEC"):
        chain(BCH_128, {"type": "bec", "erasure": 0.4}, {"type": "ml", "effort": 5})
    for effort in (0, 11, 2.5, "high"):
        with pytest.raises(ValidationError, match="effort"):
            chain(BCH_128, awgn(2), {"type": "ml", "effort": effort})


def test_only_the_search_declares_a_correction():
    assert len(chain(BCH_128, awgn(2), ML).point.corrections) == 1
    assert len(chain(BCH_128, bsc(0.05), ML).point.corrections) == 1
    assert not chain(BCH_128, {"type": "bec", "erasure": 0.4}, ML).point.corrections
    assert not chain({"family": "bch", "n": 32, "k": 21}, awgn(2), ML).point.corrections
