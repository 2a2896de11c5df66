import numpy as np
import pandas as pd
import pytest
from pytest import approx

from ratefiling import InputError
from ratefiling.credibility import regression

TWO_RISKS = pd.DataFrame(
    {"risk": list("AAABBB"), "period": [1, 2, 3] * 2, "ratio": [0, 2, 1, 3, 7, 8], "weight": 1}
)
# The lines are 1 + t / 2 and 6 + 5 t / 2 about period 2, with v = 1.5. The intercepts have a = 12 and
# Z = 24/25. The slopes have weights of 2, a = 1.25 and Z = 5/8.
ESTIMATES = [1.1 + 2 * 0.875, 5.9 + 2 * 2.125]


def codes(fit):
    return [finding.code for finding in fit.findings]


def test_intercepts_and_slopes_are_blended_apart():
    fit = regression(TWO_RISKS.sample(frac=1, random_state=0))
    rows = fit.rows.sort_values("risk")
    assert rows[["intercept", "slope"]].to_numpy() == approx(np.array([[1, 0.5], [6, 2.5]]))
    assert rows[["intercept_credibility", "slope_credibility"]].iloc[0].tolist() == approx([24 / 25, 5 / 8])
    assert rows["estimate"].tolist() == approx(ESTIMATES)
    assert (fit.estimates["barycenter"], fit.estimates["collective_estimate"]) == approx((2, 6.5))
    assert fit.findings == ()


@pytest.mark.parametrize(
    ("periods", "following"),
    [
        ([2023, 2024, 2025], "2026"),
        (["AY2023", "AY2024", "AY2025"], "2026"),
        (["Q3 2024", "Q4 2024", "Q1 2025"], "2025Q2"),
        ([202411, 202412, 202501], "2025-02"),
        (["9/30/2024", "12/31/2024", "3/31/2025"], "2025Q2"),
        (pd.period_range("2024Q3", periods=3, freq="Q").tolist(), "2025Q2"),
        (pd.date_range("2023-01-01", periods=3, freq="YS").tolist(), "2026"),
        (["Year 9", "Year 10", "Year 11"], "Year 12"),
        ([12, 24, 36], "48"),
        ([2024.5, 2024.75, 2025.0], "2025.25"),
    ],
)
def test_periods_are_placed_in_time_however_they_are_written(periods, following):
    fit = regression(TWO_RISKS.assign(period=periods * 2)[::-1])
    assert fit.rows["estimate"].tolist() == approx(ESTIMATES[::-1])
    assert (fit.estimates["next_period"], fit.findings) == (following, ())


def test_a_skipped_period_keeps_its_place_in_time():
    fit = regression(TWO_RISKS.assign(period=[2021, 2022, 2025] * 2, ratio=[1, 2, 5, 2, 4, 10]))
    assert (fit.rows["estimate"].tolist(), codes(fit)) == (approx([6, 12]), ["periods-uneven"])
    assert '"2022" and "2025" were taken as 3 periods apart' in fit.findings[0].message


def test_quarters_written_as_decimals_draw_the_warning():
    assert "periods-uneven" in codes(regression(TWO_RISKS.assign(period=[2024.3, 2024.4, 2025.1] * 2)))


def test_identical_ratios_have_no_variance_and_no_trend():
    fit = regression(TWO_RISKS.assign(ratio=0.1, weight=[3, 7, 11, 13, 17, 19]))
    assert (fit.rows["estimate"].tolist(), codes(fit)) == (approx([0.1, 0.1]), ["between-variance-zero"] * 2)


def test_a_risk_with_no_weight_gets_the_collective_line_and_an_empty_last_period_is_the_next():
    new = pd.DataFrame({"risk": ["C"], "period": 4, "weight": 0})
    fit = regression(pd.concat([TWO_RISKS, new]))
    assert fit.rows["estimate"].tolist() == approx([*ESTIMATES, 6.5])
    assert (fit.rows["slope"][2], fit.estimates["next_period"]) == (pd.NA, "4")


def test_a_line_that_falls_below_zero_is_reported_as_found_with_a_warning():
    fit = regression(TWO_RISKS.assign(ratio=[5, 3, 1, 9, 8, 7]))
    assert (fit.rows["estimate"].tolist(), codes(fit)) == (approx([-1, 6]), ["estimate-negative"])


@pytest.mark.parametrize(
    ("experience", "message"),
    [
        (TWO_RISKS.drop(columns="period"), "period is missing"),
        (TWO_RISKS[:3], "at least two risks"),
        (TWO_RISKS[TWO_RISKS["period"] < 3], "three or more periods"),
        (TWO_RISKS[TWO_RISKS["period"] == 1], "three or more periods"),
        (TWO_RISKS[:4], "two risks with two or more periods"),
        (TWO_RISKS.assign(period=["Spring", "Summer", "Fall"] * 2), '"Spring" is not a point in time'),
        (TWO_RISKS.assign(period=["2023", "2024", "2025Q1"] * 2), "not all of one kind"),
        (TWO_RISKS.assign(period=["2023", "2024", "CY2024"] * 2), '"2024" and "CY2024" are the same period'),
        (TWO_RISKS.assign(period=[1, 2, 2] * 2), "already has a row for this period"),
    ],
)
def test_degenerate_experience_is_refused_with_its_reason(experience, message):
    with pytest.raises(InputError, match=message):
        regression(experience)
