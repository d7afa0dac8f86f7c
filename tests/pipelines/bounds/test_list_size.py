import math
from collections import Counter
from itertools import product

import numpy as np
import pytest

from support.points import chain
from twins.gf import grs_codebook
from wersim.codes.algebra.list_radius import limit_radius
from wersim.pipelines.bounds import BOUNDS
from wersim.pipelines.bounds.list_size import mds_weights

# For each q: the radius, and the exact mean list sizes of RS[q - 1, (q + 1) / 2] and the CP code.
TABLE = {
    7: (1, 1, 1), 11: (2, 1, 1), 13: (3, 1.583, 1), 17: (4, 1.121, 1), 19: (5, 1.708, 1.012),
    23: (6, 1.126, 1.002), 29: (8, 1.084, 1.001), 31: (8, 1.002, 1), 37: (10, 1.001, 1),
    41: (11, 1, 1), 43: (12, 1, 1), 47: (13, 1, 1),
}  # fmt: skip


def codes(q):
    rs = {"family": "rs", "q": q, "n": q - 1, "k": (q + 1) // 2}
    return rs, {"family": "cp", "q": q, "k": (q - 1) // 2}


def mean_size(code, errors, radius, form="exact"):
    channel = {"type": "weight", "errors": errors}
    keys = {"type": "list_size", "code": code, "channel": channel, "radius": radius, "form": form}
    return math.exp(BOUNDS.parse(keys).log_at(errors))


@pytest.mark.parametrize(("q", "n", "k"), [(5, 5, 2), (4, 4, 3), (3, 3, 3), (2, 2, 1), (5, 4, 1)])
def test_the_exact_form_is_the_average_over_all_error_patterns(q, n, k):
    book = grs_codebook(q, k, np.arange(n), np.ones(n, int))
    counted = Counter(np.count_nonzero(book[1:], axis=1))
    assert Counter(mds_weights(q, n, k)) == counted
    errors = np.array(list(product(range(q), repeat=n)))
    distances = (errors[:, None] != book).sum(axis=2)
    code = {"family": "rs", "q": q, "n": n, "k": k}
    for w, t in product(range(n + 1), repeat=2):
        expected = (distances[distances[:, 0] == w] <= t).sum(axis=1).mean()
        assert mean_size(code, w, t) == pytest.approx(expected)


@pytest.mark.parametrize("q", TABLE)
def test_table_one_has_its_exact_values_and_the_bounds_lie_above_in_order(q):
    radius, *exact = TABLE[q]
    assert radius == limit_radius(q - 1, (q + 1) // 2)
    for code, expected in zip(codes(q), exact, strict=True):
        assert mean_size(code, radius, radius) == pytest.approx(expected, abs=5e-4)
        for errors in radius, radius + 2:
            forms = ("exact", "mceliece-swanson", "binomial", "chernoff", "jensen")
            sizes = [mean_size(code, errors, radius, form) for form in forms]
            assert (np.diff(sizes) >= -1e-12).all()


@pytest.mark.parametrize(
    "q", [q if q < 29 else pytest.param(q, marks=pytest.mark.slow) for q in TABLE]
)
def test_simulated_lists_have_the_exact_mean_size(q):
    radius = TABLE[q][0]
    for code in codes(q):
        link = chain(code, {"type": "weight", "errors": radius}, {"type": "list", "radius": radius})
        counts, exact = link.count(0, 1000), mean_size(code, radius, radius)
        assert not counts["list_misses"].any()
        assert abs(counts["list_entries"].mean() - exact) <= 4 * math.sqrt((exact - 1) / 1000)
