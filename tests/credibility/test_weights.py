"""Weights from variances, from a prior, and from repeated deviations."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from ratefiling import InputError
from ratefiling.credibility import beta_binomial, compare, empirical, least_squares


def z(**numbers):
    return least_squares(**numbers).estimates["credibility"]


def test_the_weight_of_two_estimates_minimizes_squared_error():
    fit = least_squares(observed_variance=2, complement_variance=6, observed=10, complement=20).estimates
    weights = np.linspace(0, 1, 1001)
    errors = weights**2 * 2 + (1 - weights) ** 2 * 6
    assert (fit["credibility"], fit["squared_error"]) == approx((weights[errors.argmin()], errors.min()))
    assert fit["estimate"] == 12.5


def test_each_of_venters_forms_reduces_to_the_one_before_it():
    assert z(weight=300, k=100, a=0.5, b=50) == approx(350 / 600)
    assert z(weight=300, k=100, a=0.5, b=0) == z(weight=300, k=100, a=0.5) == approx(300 / 550)
    assert z(weight=300, k=100, a=0) == z(weight=300, k=100) == approx(300 / 400)
    assert z(weight=300, k=100) == approx(z(observed_variance=400 / 300, complement_variance=4))


def test_the_constants_follow_from_the_four_variances():
    variances = {
        "within_variance": 400,
        "between_variance": 4,
        "shock_variance": 2,
        "small_risk_variance": 200,
    }
    by_errors = z(observed_variance=2 + 400 / 300, complement_variance=4 + 200 / 300)
    assert z(weight=300, **variances) == approx(by_errors)


def test_a_risk_with_no_weight_has_no_credibility():
    assert z(weight=0, k=0) == z(weight=0, k=100, b=50) == 0


@pytest.mark.parametrize(
    ("numbers", "message"),
    [
        ({}, "Give one of these"),
        ({"k": 1, "observed_variance": 1}, "Give one of these"),
        ({"k": 1}, '"weight" is missing'),
        ({"weight": 1, "a": 1}, 'no effect without "k"'),
        ({"weight": 1, "k": 1, "within_variance": 1, "between_variance": 1}, "cannot be given along"),
        ({"weight": 1, "within_variance": 1, "between_variance": 0}, "more than zero"),
        ({"observed_variance": 0, "complement_variance": 0}, "said to be exact"),
        ({"observed_variance": -1, "complement_variance": 2}, "zero or more"),
        ({"weight": 1, "k": 1, "observed": 2}, "needs both"),
    ],
)
def test_variances_that_give_no_weight_are_refused(numbers, message):
    with pytest.raises(InputError, match=message):
        least_squares(**numbers)


def test_the_posterior_interval_matches_its_closed_form():
    fit = beta_binomial(claims=0, exposure=90, prior_a=1, prior_b=10, confidence=0.9).estimates
    assert (fit["lower"], fit["upper"]) == approx((1 - 0.95 ** (1 / 100), 1 - 0.05 ** (1 / 100)))


def test_each_row_gets_its_own_posterior_and_no_exposure_leaves_the_prior():
    rows = beta_binomial({"claims": [8, 0], "exposure": [5000, 0]}, prior_mean=0.004, prior_size=4000).rows
    assert rows["estimate"].tolist() == approx([24 / 9000, 0.004])
    assert rows["observed"][1] is pd.NA


@pytest.mark.parametrize("method", [beta_binomial, compare])
@pytest.mark.parametrize(
    ("numbers", "message"),
    [
        ({}, "The prior is missing"),
        ({"prior_a": 1}, 'no effect without "prior_b"'),
        ({"prior_a": 0, "prior_b": 1}, "more than zero"),
        ({"prior_a": 1, "prior_b": 1, "prior_mean": 0.5, "prior_size": 2}, "cannot be given along"),
        ({"prior_a": 1, "prior_b": 1, "claims": 11}, "more than the exposure"),
    ],
)
def test_an_impossible_prior_or_count_is_refused(method, numbers, message):
    with pytest.raises(InputError, match=message):
        method(**{"claims": 1, "exposure": 10} | numbers)


def test_a_comparison_adds_up_its_tables_rows():
    fit = compare({"claims": [3, 5], "policies": [2000, 3000]}, prior_a=16, prior_b=3984)
    assert fit.estimates["bayes"] == approx(24 / 9000)


def test_k_by_size_band_is_reported_as_found_with_a_warning_outside_zero_to_one():
    risks = {
        "size": [10, 500, 499, 9000],
        "actual_a": [10, 10, -10, 0],
        "actual_b": [2, 15, -4, 7],
        "expected": 0,
    }
    fit = empirical(risks, bands=[500, 1000, 5000])
    assert fit.rows["band"].tolist() == ["under 500", "500 to under 1,000", "5,000 and over"]
    assert fit.rows["credibility"].tolist() == [0.3, 1.5, pd.NA]
    assert fit.estimates["credibility"] == 21 / 30
    assert [finding.code for finding in fit.findings] == ["credibility-out-of-range", "no-deviation"]


def test_k_recovers_the_true_credibility_of_simulated_risks():
    random = np.random.default_rng(8)
    truth = random.normal(0, 1, 50_000)
    first, second = (truth + random.normal(0, 2, len(truth)) for _ in range(2))
    fit = empirical({"actual_a": first, "actual_b": second + 3, "expected": 0, "expected_b": 3})
    assert fit.estimates["credibility"] == approx(1 / (1 + 4), abs=0.015)


def test_k_needs_one_row_for_each_risk():
    with pytest.raises(InputError, match="row 2, risk: This risk already has a row"):
        empirical({"risk": ["A", "A"], "actual_a": [5, 7], "actual_b": 6, "expected": 4})


def test_k_needs_a_deviation():
    with pytest.raises(InputError, match="nothing to repeat"):
        empirical({"actual_a": [5], "actual_b": [6], "expected": [5]})
