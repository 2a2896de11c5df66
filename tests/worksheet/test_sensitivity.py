from fractions import Fraction as F

import pytest

from ratefiling import calculate
from ratefiling.worksheet.sensitivity import margins, ratio_line, scaled
from support import CATALOG, FILINGS, RULE_IDS, work

CASE = {
    "coverage": "life",
    "presumptive_loss_ratio": "0.5447",
    "prima_facie_rate": "0.61",
    "earned_premium": 10**6,
}


def changes(case, name):
    return [margin.change for margin in margins(case) if margin.input.name == name]


def test_the_distance_to_each_neighboring_bracket():
    case = work(
        "ca-credit", **CASE, incurred_claims=550_000, measure="claim_count", claim_count=60, life_years=1
    )
    # The 70% bracket runs from 58 claims to 72.
    assert changes(case, "claim_count") == [13, -3]
    assert (
        next(margins(case)).sentence() == "Claim count 13 higher would take the credibility from 70% to 75%."
    )


def test_the_distance_to_a_threshold_is_found_to_the_cent():
    case = work("ca-credit", **CASE, incurred_claims="500000.25", life_years=5600)
    # At Z = .5 the corridor is ten points of loss ratio either side of 54.47%.
    assert changes(case, "incurred_claims") == [F("144699.75"), F("-55300.25")]


def test_a_smooth_curve_has_its_edge_at_full_credibility():
    assert changes(calculate(FILINGS / "nc-credit").case("Coastal dealers"), "claim_count") == [1082 - 307]


def test_scaling_claims_moves_the_loss_ratio_and_scaling_volume_moves_credibility():
    case = work("ca-credit", **CASE, incurred_claims=500_000, life_years=5600)
    values = scaled(case, F("1.2"), F(2)).values
    assert (values[ratio_line(case).name], values["credibility"]) == (F("0.6"), F("0.65"))


@pytest.mark.parametrize("rule", [rule for rule in RULE_IDS if CATALOG.find(rule).credibility])
def test_every_rule_with_a_standard_has_a_loss_ratio_to_vary_and_an_edge_to_report(rule):
    cases = calculate(FILINGS / rule).cases
    assert any(ratio_line(case) for case in cases)
    assert any(" would take " in margin.sentence() for case in cases for margin in margins(case))
