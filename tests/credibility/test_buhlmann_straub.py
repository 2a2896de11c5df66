import numpy as np
import pandas as pd
import pytest
from pytest import approx

from ratefiling import InputError
from ratefiling.credibility import buhlmann_straub

TWO_RISKS = pd.DataFrame(
    {"risk": list("AAABBB"), "period": [1, 2, 3] * 2, "ratio": [0, 1, 0, 2, 1, 2], "weight": 1}
)


def simulated(risks, periods, seed):
    """Risks with a collective mean of 100, a between variance of 225 and a within variance of 40,000."""
    random = np.random.default_rng(seed)
    truth = random.normal(100, 15, risks)
    weight = np.repeat(random.lognormal(3, 0.8, risks), periods) * random.uniform(0.5, 1.5, risks * periods)
    risk, period = np.repeat(np.arange(risks), periods), np.tile(np.arange(periods), risks)
    ratio = random.normal(truth[risk], 200 / np.sqrt(weight))
    return pd.DataFrame({"risk": risk, "period": period, "ratio": ratio, "weight": weight}), truth


def codes(fit):
    return [(finding.severity, finding.code) for finding in fit.findings]


def test_equal_weights_are_buhlmanns_case():
    fit = buhlmann_straub(TWO_RISKS.drop(columns="weight"))
    assert fit.rows["credibility"].tolist() == approx([7 / 8, 7 / 8])
    assert fit.rows["estimate"].tolist() == approx([5 / 12, 19 / 12])
    assert codes(fit) == [("note", "equal-weights")]


def test_known_variances_are_recovered():
    estimates = buhlmann_straub(simulated(20_000, 6, seed=1)[0]).estimates
    assert estimates["collective_mean"] == approx(100, rel=0.005)
    assert estimates["within_variance"] == approx(40_000, rel=0.015)
    assert estimates["between_variance"] == approx(225, rel=0.06)


def test_the_estimates_beat_both_the_raw_means_and_the_grand_mean():
    experience, truth = simulated(2_000, 6, seed=2)
    rows = buhlmann_straub(experience).rows
    grand = np.average(experience["ratio"], weights=experience["weight"])
    blended, raw, flat = (np.mean((guess - truth) ** 2) for guess in (rows["estimate"], rows["mean"], grand))
    assert blended < 0.75 * min(raw, flat)


@pytest.mark.parametrize("logs", [False, True])
def test_the_estimates_balance_to_the_overall_mean(logs):
    experience = simulated(50, 4, seed=3)[0]
    experience["ratio"] = np.exp(experience["ratio"] / 30)
    rows = buhlmann_straub(experience, logs=logs).rows
    assert (rows["weight"] * rows["estimate"]).sum() == approx(
        (experience["weight"] * experience["ratio"]).sum()
    )


def test_the_log_form_blends_the_logarithms():
    fit = buhlmann_straub(TWO_RISKS.assign(ratio=np.exp(TWO_RISKS["ratio"])), logs=True)
    assert fit.rows["credibility"].tolist() == approx([7 / 8, 7 / 8])
    assert fit.rows["estimate"][1] / fit.rows["estimate"][0] == approx(np.exp(19 / 12 - 5 / 12))
    assert fit.rows["mean"][0] == approx((2 + np.e) / 3)


def test_losses_give_the_same_fit_as_their_ratios():
    experience = simulated(8, 4, seed=5)[0]
    losses = experience.assign(loss=experience["ratio"] * experience["weight"]).drop(columns="ratio")
    assert buhlmann_straub(losses).estimates == approx(buhlmann_straub(experience).estimates)


def test_counts_of_deaths_give_the_same_fit_as_a_row_for_each_life():
    counts = {"risk": list("AAB"), "period": [1, 2, 1], "lives": [60, 40, 200], "deaths": [1, 3, 40]}
    lives = {"risk": ["A"] * 100 + ["B"] * 200, "ratio": [1] * 4 + [0] * 96 + [1] * 40 + [0] * 160}
    assert buhlmann_straub(counts).estimates == approx(buhlmann_straub(lives).estimates)


def test_a_negative_between_variance_gives_no_credibility_and_shows_the_estimate():
    # Means 2 and 3, v = (8 + 24) / 2 = 16, a = (1.5 - 16) / (8 - 40 / 8).
    periods = {"risk": list("AABB"), "period": [1, 2, 1, 2]}
    fit = buhlmann_straub(periods | {"ratio": [0, 4, 1, 5], "weight": [1, 1, 3, 3]})
    assert fit.rows["credibility"].tolist() == [0, 0]
    assert fit.rows["estimate"].tolist() == [2.75, 2.75]
    assert codes(fit) == [("warning", "between-variance-negative")]
    assert "-4.83333" in fit.findings[0].message


@pytest.mark.parametrize("level", [0, 0.1])
def test_identical_ratios_have_no_variance(level):
    fit = buhlmann_straub(TWO_RISKS.assign(ratio=level, weight=[3, 7, 11, 13, 17, 19]))
    assert fit.estimates == approx(
        {"collective_mean": level, "between_variance": 0, "within_variance": 0}, abs=0, rel=1e-15
    )
    assert codes(fit) == [("warning", "between-variance-zero")]


def test_risks_that_never_vary_are_fully_credible():
    assert buhlmann_straub(TWO_RISKS.assign(ratio=[1, 1, 1, 2, 2, 2])).rows["credibility"].tolist() == [1, 1]


@pytest.mark.parametrize(
    ("ratio", "weight", "severity"),
    [(99, 0, "note"), (None, 0, "note"), (None, None, "note"), (99, None, "warning")],
)
def test_a_period_with_no_weight_is_no_observation(ratio, weight, severity):
    extra = {"risk": "A", "period": 4, "ratio": ratio, "weight": weight}
    fit = buhlmann_straub(pd.DataFrame([*TWO_RISKS.to_dict("records"), extra]))
    assert fit.rows["credibility"].tolist() == approx([7 / 8, 7 / 8])
    assert codes(fit) == [(severity, "no-weight")]


def test_a_risk_with_no_weight_has_no_mean_and_gets_the_collective_one():
    new = pd.DataFrame([{"risk": "C", "period": 1, "ratio": 5, "weight": 0}])
    row = buhlmann_straub(pd.concat([TWO_RISKS, new])).rows.iloc[2]
    assert row["mean"] is pd.NA
    assert (row["credibility"], row["estimate"]) == approx((0, 1))


@pytest.mark.parametrize(
    ("counts", "severities"),
    [
        ({"claims": [30, 10]}, []),
        ({"NumberOfClaims": [30, 10]}, []),
        ({"loss": [30, 10]}, ["note"]),
        ({"ratio": [0.3, 0.1]}, ["note"]),
        ({"Incurred claims": [30, 10]}, ["warning"]),
    ],
)
def test_the_poisson_form_needs_one_period_and_doubts_what_may_be_dollars(counts, severities):
    # v = 0.2, a = (2 - 0.2) / (200 - 100), K = 100 / 9.
    fit = buhlmann_straub({"risk": ["A", "B"], "weight": 100, **counts}, poisson=True)
    assert (fit.estimates["within_variance"], fit.estimates["between_variance"]) == approx(
        (0.2, 0.018), 1e-12
    )
    assert fit.rows["credibility"].tolist() == approx([0.9, 0.9], 1e-12)
    assert fit.rows["estimate"].tolist() == approx([0.29, 0.11], 1e-12)
    assert codes(fit) == [(severity, "poisson-variance") for severity in severities]


@pytest.mark.parametrize(("poisson", "mean"), [(True, 0.3), (False, 50)])
def test_the_count_is_read_in_the_poisson_form_and_the_loss_otherwise(poisson, mean):
    periods = {"risk": list("AABB"), "period": [1, 2, 1, 2], "weight": 100}
    table = periods | {"Incurred losses": [4000, 6000, 900, 1100], "claims": [28, 32, 9, 11]}
    assert buhlmann_straub(table, poisson=poisson).rows["mean"][0] == approx(mean)


def test_the_poisson_form_recovers_a_gamma_mixture_and_warns_of_other_counts():
    random = np.random.default_rng(9)
    risk, weight = np.repeat(np.arange(20_000), 3), random.uniform(5, 50, 60_000)
    table = {"risk": risk, "period": np.tile([1, 2, 3], 20_000), "weight": weight}
    claims = random.poisson(weight * random.gamma(4, 0.05, 20_000)[risk])
    fit = buhlmann_straub(table | {"claims": claims}, poisson=True)
    assert (fit.estimates["between_variance"], fit.findings) == (approx(4 * 0.05**2, rel=0.05), ())
    (finding,) = buhlmann_straub(table | {"claims": 3 * claims}, poisson=True).findings
    assert (finding.code, "3.0 times" in finding.message) == ("overdispersion", True)


def test_no_claims_at_all_give_no_credibility():
    fit = buhlmann_straub({"risk": ["A", "B"], "weight": 100, "claims": 0}, poisson=True)
    assert (fit.rows["estimate"].tolist(), codes(fit)) == ([0, 0], [("warning", "between-variance-zero")])


@pytest.mark.parametrize(
    ("experience", "options", "message"),
    [
        (TWO_RISKS[:3], {}, "at least two risks"),
        (TWO_RISKS[::3], {}, "two or more periods"),
        (TWO_RISKS.assign(weight=0), {}, "at least two risks"),
        (TWO_RISKS[:0], {}, "no rows"),
        (TWO_RISKS.assign(weight=[1, 1, -2, 1, 1, 1]), {}, "row 3, weight: -2 is out of range"),
        (TWO_RISKS.assign(ratio=[0, None, 0, 2, 1, 2]), {}, "row 2, ratio: This cell is blank"),
        (TWO_RISKS.assign(ratio=[0, np.inf, 0, 2, 1, 2]), {}, "row 2, ratio: inf is out of range"),
        (TWO_RISKS.assign(ratio=[0, 1e200, 0, 2, 1, 2]), {}, "too large"),
        (TWO_RISKS.assign(risk=["A", None, "A", "B", "B", "B"]), {}, "row 2, risk: This cell is blank"),
        (
            TWO_RISKS.assign(period=[1, 1, 3] * 2),
            {},
            "row 2, period: This risk already has .* row 1.* 1 more row",
        ),
        (TWO_RISKS.assign(loss=1), {}, "only one of them"),
        (TWO_RISKS, {"logs": True}, "row 1, ratio: 0 has no logarithm"),
        (TWO_RISKS, {"collective": "exposur"}, 'Did you mean "exposure"'),
        ({"risk": [1, 2], "lives": [5, 5], "deaths": [1, 6]}, {}, "more deaths than lives"),
        ({"risk": [1, 2], "deaths": [1, 6]}, {}, "go together"),
        ({"risk": [1, 2], "lives": [1, 1], "deaths": [1, 0]}, {}, "more lives than risks"),
        (TWO_RISKS.drop(columns="ratio"), {}, "no experience to weigh"),
        (TWO_RISKS.assign(ratio=-1), {"poisson": True}, "row 1, ratio: A count of claims cannot be negative"),
        (TWO_RISKS, {"poisson": True, "logs": True}, "cannot be given along with"),
    ],
)
def test_degenerate_experience_is_refused_with_its_reason(experience, options, message):
    with pytest.raises(InputError, match=message):
        buhlmann_straub(experience, **options)
