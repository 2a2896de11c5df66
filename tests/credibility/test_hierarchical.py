import numpy as np
import pandas as pd
import pytest
from pytest import approx

from ratefiling import InputError
from ratefiling.credibility import buhlmann_straub, hierarchical

FOUR_RISKS = pd.DataFrame(
    {
        "group": list("XXXXYYYY"),
        "risk": list("AABBCCDD"),
        "period": [1, 2] * 4,
        "ratio": [0, 2, 4, 6, 8, 10, 12, 14],
        "weight": 1,
    }
)


def test_each_risk_is_blended_with_its_group_and_each_group_with_the_collective():
    # v = 2, a = 8 - 2 / 2 = 7, Z = 7/8. The groups' means are 3 and 11, so b = 32 - 7 / 1.75 = 28, Z = 7/8.
    fit = hierarchical(FOUR_RISKS.sample(frac=1, random_state=0))
    assert fit.estimates == approx(
        {"collective_mean": 7, "between_group_variance": 28, "between_variance": 7, "within_variance": 2}
    )
    rows = fit.rows.sort_values("risk")
    assert rows["group"].tolist() == list("XXYY")
    assert rows["group_estimate"].tolist() == approx([3.5, 3.5, 10.5, 10.5])
    assert rows["estimate"].tolist() == approx([21 / 16, 77 / 16, 147 / 16, 203 / 16])
    assert fit.findings == ()


def test_known_variances_are_recovered_and_the_groups_improve_the_estimates():
    random = np.random.default_rng(1)
    risk, group = np.repeat(np.arange(20_000), 3), np.arange(20_000) // 20
    truth = random.normal(random.normal(100, 20, 1_000)[group], 10)
    weight = random.uniform(5, 50, 60_000)
    table = {"risk": risk, "period": np.tile([1, 2, 3], 20_000), "weight": weight}
    table["ratio"] = random.normal(truth[risk], 80 / np.sqrt(weight))
    fit = hierarchical(table | {"group": group[risk]})
    assert list(fit.estimates.values()) == approx([100, 400, 100, 6400], rel=0.1)
    errors = [np.mean((each.rows["estimate"] - truth) ** 2) for each in (fit, buhlmann_straub(table))]
    assert errors[0] < 0.75 * errors[1]
    assert fit.rows["weight"] @ fit.rows["estimate"] == approx(weight @ table["ratio"])


@pytest.mark.parametrize(
    ("ratio", "estimates", "warnings"),
    [
        ([0.1] * 8, [0.1] * 4, 2),
        ([0.1] * 4 + [0.3] * 4, [0.1, 0.1, 0.3, 0.3], 1),
        ([0.1, 0.1, 0.2, 0.2, 0.7, 0.7, 0.9, 0.9], [0.1, 0.2, 0.7, 0.9], 0),
    ],
)
def test_ratios_that_never_vary_are_kept(ratio, estimates, warnings):
    fit = hierarchical(FOUR_RISKS.assign(ratio=ratio, weight=[3, 7, 11, 13, 17, 19, 23, 29]))
    assert (fit.rows["estimate"].tolist(), fit.estimates["within_variance"]) == (approx(estimates), 0)
    assert [finding.code for finding in fit.findings] == ["between-variance-zero"] * warnings


def test_a_risk_with_no_weight_gets_its_groups_estimate_and_a_new_group_the_collective_mean():
    new = pd.DataFrame({"group": ["X", "Z"], "risk": ["E", "F"], "period": 1, "weight": 0})
    rows = hierarchical(pd.concat([FOUR_RISKS, new])).rows
    assert rows["estimate"].tolist()[4:] == approx([3.5, 7])
    assert (rows["mean"][4], rows["group_mean"][5]) == (pd.NA, pd.NA)


def test_a_group_whose_estimate_is_negative_counts_as_zero_and_is_named():
    fit = hierarchical(FOUR_RISKS.assign(ratio=[0, 2, 4, 6, 8, 10, 8, 10]))
    assert fit.estimates["between_variance"] == approx((7 + 0) / 2)
    ((severity, message),) = [(finding.severity, finding.message) for finding in fit.findings]
    assert (severity, '"Y"' in message) == ("note", True)


@pytest.mark.parametrize(
    ("experience", "message"),
    [
        (FOUR_RISKS.drop(columns="group"), "group is missing"),
        (FOUR_RISKS.assign(group="X"), "at least two groups"),
        (FOUR_RISKS.assign(weight=[1] * 4 + [0] * 4), "at least two groups"),
        (FOUR_RISKS.assign(group=FOUR_RISKS["risk"]), "a group with two or more"),
        (FOUR_RISKS.assign(group=list("XXXYYYYY")), 'row 4, group: "B" is already in the group "X"'),
        (FOUR_RISKS.assign(group=["X"] * 4 + [None] * 4), "row 5, group: This cell is blank"),
        (FOUR_RISKS[::2], "two or more periods"),
        (FOUR_RISKS.assign(weight=0), "at least two risks"),
    ],
)
def test_degenerate_experience_is_refused_with_its_reason(experience, message):
    with pytest.raises(InputError, match=message):
        hierarchical(experience)
