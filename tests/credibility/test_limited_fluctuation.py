"""The limited fluctuation family: the standard, the blend, and its forms by amount and by segment."""

import math

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from ratefiling import InputError
from ratefiling.credibility import amount_weighted, full_standard, limited_fluctuation, normalized


@pytest.mark.parametrize(
    ("probability", "tolerance", "cv"), [(0.90, 0.05, 0), (0.95, 0.03, 0), (0.90, 0.05, 1.5)]
)
def test_the_full_standard_attains_its_probability(probability, tolerance, cv):
    random = np.random.default_rng(7)
    standard = full_standard(probability, tolerance, severity_cv=cv).estimates["claims"]
    counts = random.poisson(standard, 200_000)
    # A sum of gamma claims of mean 1 is itself gamma.
    totals = random.gamma(counts / cv**2, cv**2) if cv else counts
    assert np.mean(np.abs(totals / standard - 1) <= tolerance) == approx(probability, abs=0.004)


@pytest.mark.parametrize(
    ("options", "multiple"),
    [
        ({"variance_ratio": 0.8}, 0.8),
        ({"variance_ratio": 2, "severity_cv": 1.5}, 4.25),
        ({"severity_only": True, "severity_cv": 1.5}, 2.25),
        ({"variance_ratio": 0, "severity_cv": 1.5}, 2.25),
    ],
)
def test_the_standard_for_other_counts_and_for_severity_alone(options, multiple):
    claims = (1.6448536269514722 / 0.05) ** 2 * multiple
    estimates = full_standard(frequency=0.1, **options).estimates
    assert (estimates["claims"], estimates["exposure"]) == approx((claims, 10 * claims), rel=1e-12)


def test_the_standards_for_a_negative_binomial_count_and_for_severity_attain_their_probability():
    random = np.random.default_rng(7)
    standard = full_standard(variance_ratio=2).estimates["claims"]
    counts = random.negative_binomial(standard, 0.5, 200_000) / standard
    claims = full_standard(severity_only=True, severity_cv=2).estimates["claims"]
    sizes = random.gamma(claims / 4, 4, 200_000) / claims
    assert [np.mean(np.abs(each - 1) <= 0.05) for each in (counts, sizes)] == approx([0.9, 0.9], abs=0.004)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"severity_only": True}, "severity_cv: A standard for severity needs"),
        ({"severity_only": True, "severity_cv": 1, "variance_ratio": 2}, "cannot be given along"),
        ({"variance_ratio": 0}, "Neither the count nor the size"),
        ({"variance_ratio": -1}, "zero or more"),
    ],
)
def test_a_standard_with_nothing_to_measure_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        full_standard(**options)


def test_the_standard_in_exposure():
    assert full_standard(frequency=0.004).estimates["exposure"] == approx(1082.217 / 0.004, rel=1e-6)
    assert full_standard(exposure_cv=3).estimates["exposure"] == approx(1082.217 * 9, rel=1e-6)


@pytest.mark.parametrize("probability", [0, 1, 90, -0.1, math.nan, "high", True])
def test_a_probability_outside_zero_to_one_is_refused(probability):
    with pytest.raises(InputError, match=r"^probability: "):
        full_standard(probability)


@pytest.mark.parametrize(
    ("partial", "expected"),
    [("linear", [0, 0, 1 / 1500, 0.5, 1, 1]), ("square-root", [0, 0, (501 / 2000) ** 0.5, 0.625**0.5, 1, 1])],
)
def test_credibility_is_nil_up_to_the_minimum_and_full_from_the_standard(partial, expected):
    lives = {"lives": [0, 500, 501, 1250, 2000, 9000]}
    fit = limited_fluctuation(
        lives, observed=1, complement=0, volume="exposure", partial=partial, minimum=500, standard=2000
    )
    assert fit.rows["credibility"].tolist() == approx(expected)
    assert fit.rows["estimate"].tolist() == approx(expected)


def test_a_filled_cell_overrides_the_value_given_for_all_rows():
    fit = limited_fluctuation({"claims": [0, 0], "complement": [None, 0.7]}, observed=1, complement=0.5)
    assert fit.rows["estimate"].tolist() == [0.5, 0.7]


def test_judgment_applies_only_to_its_own_rows_and_is_on_the_record():
    table = {"claims": [25, 25], "judgment": [None, 0.2], "reason": [None, "New underwriting"]}
    fit = limited_fluctuation(table, observed=1, complement=0, standard=100)
    assert fit.rows["credibility"].tolist() == [0.5, 0.2]
    assert fit.rows["reason"].tolist() == ["", "New underwriting"]
    assert [str(one) for one in fit.findings] == [
        "experience row 2, judgment: Credibility is 20.00% by judgment, in place of 50.00%."
    ]


def test_a_cell_with_no_exposure_takes_its_complement():
    fit = limited_fluctuation(claims=0, exposure=0, complement=0.03)
    assert (fit.estimates["credibility"], fit.estimates["estimate"]) == (0, 0.03)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"judgment": 0.6}, "needs its reason"),
        ({"judgment": 0.6, "reason": " "}, "needs its reason"),
        ({"reason": "Why"}, 'no "judgment"'),
        ({"judgment": 1.2, "reason": "Why"}, "from 0 to 1"),
        ({"claims": -1}, "zero or more"),
        ({"complement": None}, "complement: This is missing"),
        ({"observed": None}, 'Give the "observed"'),
        ({"observed": None, "exposure": 0}, "no observed value"),
        ({"minimum": 2000}, "less than the standard"),
        ({"standard": 500, "tolerance": 0.03}, "cannot be given along with"),
        ({"volume": "exposure", "exposure": 10}, "standard in claims"),
        ({"volume": "expected", "exposure": 10, "complement": 8}, "rate from 0 to 1"),
        ({"loss_ratio": 0.5}, 'no effect without "benefit"'),
    ],
)
def test_a_blend_that_makes_no_sense_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        limited_fluctuation(**{"claims": 700, "observed": 0.8, "complement": 0.9} | options)


def test_policies_one_by_one_give_the_same_as_their_groups():
    groups = {"amount": [10_000, 50_000], "policies": [200, 100], "deaths": [6, 2]}
    policies = {"amount": [10_000] * 200 + [50_000] * 100, "deaths": [1] * 6 + [0] * 292 + [1] * 2}
    assert amount_weighted(policies).estimates == approx(amount_weighted(groups).estimates)


def test_a_million_policies_come_back_in_bands_of_amount():
    random = np.random.default_rng(3)
    amount, died = random.integers(10, 1000, 1_000_000) * 1000.0, random.random(1_000_000) < 0.001
    fit = amount_weighted(pd.DataFrame({"amount": amount, "deaths": died}), complement=0.002)
    q = amount[died].sum() / amount.sum()
    z = 0.05 * q / (np.linalg.norm(amount) * math.sqrt(q * (1 - q)) / amount.sum()) / 1.6448536
    assert fit.estimates["estimate"] == approx(z * q + (1 - z) * 0.002)
    assert fit.rows["band"].tolist()[::5] == ["$10,000 to under $25,000", "$500,000 to under $1,000,000"]
    assert fit.rows["policies"][0] == (amount < 25_000).sum()


@pytest.mark.parametrize("deaths", [0, 10])
def test_a_rate_of_nothing_or_everything_has_no_credibility(deaths):
    fit = amount_weighted({"amount": [1000], "policies": [10], "deaths": [deaths]}, complement=0.01)
    assert (fit.estimates["credibility"], fit.estimates["estimate"]) == (0, 0.01)
    assert fit.findings[0].code == "no-variance"


def test_grouped_deaths_without_their_policies_are_refused():
    with pytest.raises(InputError, match='add the column "policies"'):
        amount_weighted({"amount": [1000], "deaths": [3]})


def test_normalized_segments_add_up_to_the_blended_total():
    segments = {"segment": list("ABAC"), "claims": [10, 16, 26, 0], "expected": [20, 40, 20, 10]}
    fit = normalized(segments, complement=1, standard=100)
    z = math.sqrt(0.52)
    assert fit.rows["blended"].tolist() == approx([0.6 * 0.9 + 0.4, 0.4 * 0.4 + 0.6, 1])
    assert (fit.rows["estimate"] * [40, 40, 10]).sum() == approx(z * 52 + (1 - z) * 90)
    assert fit.rows["upper"][2] is pd.NA
    assert fit.findings[0].code == "no-claims"


def test_a_segment_with_nothing_expected_is_refused():
    with pytest.raises(InputError, match="row 2, expected: Nothing is expected"):
        normalized({"segment": ["A", "B"], "claims": [1, 1], "expected": [2, 0]}, complement=1)
