import numpy as np
import pytest
from scipy import stats

from wersim.pipelines.results.intervals import clopper_pearson


@pytest.mark.parametrize(("errors", "frames"), [(0, 50), (3, 50), (50, 50), (100, 10**6)])
def test_is_the_exact_binomial_interval(errors, frames):
    expected = stats.binomtest(errors, frames).proportion_ci()
    assert clopper_pearson(errors, frames) == pytest.approx(expected, rel=1e-6)


def test_stays_accurate_at_a_rate_of_1e_minus_13():
    poisson = stats.chi2.ppf([0.025, 0.975], [200, 202]) / 2
    assert np.multiply(clopper_pearson(100, 10**15), 1e15) == pytest.approx(poisson, rel=1e-4)


@pytest.mark.parametrize(("target", "limit"), [(1, 3000), (3, 40), (10, 500), (100, 4000)])
def test_covers_every_true_rate_under_our_stopping_rule(target, limit):
    """Summed exactly over every way that a point can end."""
    on_error, on_limit = np.arange(target, limit + 1), np.arange(target)
    ends = [(target, frames) for frames in on_error] + [(errors, limit) for errors in on_limit]
    low, high = np.array([clopper_pearson(*end) for end in ends]).T
    for wer in np.geomspace(1e-4, 0.999, 300):
        chances = np.r_[
            stats.nbinom.pmf(on_error - target, target, wer), stats.binom.pmf(on_limit, limit, wer)
        ]
        assert chances.sum() == pytest.approx(1)
        assert chances[(low <= wer) & (wer <= high)].sum() >= 0.95
