"""What an objection says must be visibly true of the figures that it prints."""

import pytest

import ratefiling
from reviewing import CUT, message, raised, reviewed
from support import ROOT

FULLY_CREDIBLE = CUT | {"life_years": 45000, "earned_premium": 1000000}


@pytest.mark.parametrize(
    ("claims", "typed", "shown"), [(594680, "upward", "59.468%"), (494680, "none", "49.468%")]
)
def test_a_figure_near_a_threshold_is_given_with_the_deciding_digits_each_time(claims, typed, shown):
    text = message(
        reviewed(inputs=FULLY_CREDIBLE | {"incurred_claims": claims}, deviation=typed), "deviation"
    )
    assert f"is {shown}" in text and "9.47%," not in text


def test_a_figure_just_outside_the_tolerance_is_not_printed_on_its_edge():
    # .61 × (1 + 1.2 × (.61983 − .5447)) = .66499516
    text = message(reviewed(inputs=FULLY_CREDIBLE | {"incurred_claims": 619830}, new_rate="0.67"), "new_rate")
    assert "the rule gives $0.6649." in text and "= $0.6649" in text and "$0.665" not in text


def test_a_figure_just_inside_the_tolerance_is_not_printed_on_its_edge():
    case = reviewed(inputs=FULLY_CREDIBLE | {"incurred_claims": 745460}, loss_ratio="74.5%")
    assert (raised(case), case.comparisons["loss_ratio"].shown) == ([], "74.546%")


@pytest.mark.parametrize(
    ("life_years", "says"),
    [
        (12225, '12,225 falls in the bracket 11,600 to under 14,600 of "Table 4'),
        ("14599.999", "14,599.999 falls in the bracket 11,600 to under 14,600"),
        (45000, "45,000 falls in the bracket 40,000 and over"),
        ("0.5", '0.5 is under 1, where "Table 4'),
    ],
)
def test_a_lookup_says_which_bracket_the_case_is_in(life_years, says):
    assert says in message(
        reviewed(inputs=CUT | {"life_years": life_years}, credibility="12%"), "credibility"
    )


@pytest.mark.parametrize(
    ("submitted", "within"),
    [
        ({"new_rate": "0.50"}, True),
        ({"new_rate": "0.58"}, False),
        ({"loss_ratio": "30%"}, True),
        ({"loss_ratio": "30%", "new_rate": "0.58"}, False),
    ],
)
def test_a_discrepancy_that_stays_under_a_maximum_says_so(submitted, within):
    case = reviewed(**submitted)
    assert ("within the maximum" in message(case, raised(case)[0])) == within


def test_a_result_that_is_no_maximum_is_never_said_to_be_within_one():
    plan = {"numerator": 80, "denominator": 100, "member_months": 900000}
    assert "maximum" not in message(reviewed("us-medicaid-mlr", plan, adjusted_mlr="70.0%"), "adjusted_mlr")


def test_a_note_says_when_rounding_lifts_a_maximum_by_a_cent():
    # .61 × (1 − (.5447 − .4851)) = .573644, but from 49% it is .576633.
    case = reviewed(inputs=FULLY_CREDIBLE | {"incurred_claims": 485100}, loss_ratio="49%", new_rate="0.58")
    assert raised(case) == [] and "even to the cent: $0.58 against $0.57" in message(case, "new_rate")
    assert "maximum" not in message(reviewed(adjusted_loss_ratio="43%", new_rate="0.54003"), "new_rate")


@pytest.mark.parametrize(
    ("line", "typed", "says"),
    [
        ("loss_ratio", "0.412345678901234", "as 41.23%, but the rule gives 38.02%."),
        ("loss_ratio", "0.380246912345678", "as 38.0247%, but the rule gives 38.0246%."),
        ("loss_ratio", "0.412", "as 41.2%, but the rule gives 38.02%."),
        ("total_claims", "191123.456789012", "as $191,123.46, but the rule gives $190,123."),
        ("new_rate", "0.612345678901234", "as $0.6123, but the rule gives $0.5397."),
    ],
)
def test_both_figures_have_one_format_and_the_digits_that_show_the_difference(line, typed, says):
    assert says in message(reviewed(**{line: typed}), line)


@pytest.mark.parametrize("folder", ["aca-padded-cents", "aca-factor-of-one"])
def test_padded_cents_and_an_unused_factor_of_one_pass(folder):
    assert ratefiling.check(ROOT / "tests" / "data" / folder / "t.csv", rule="us-aca-mlr").passed


@pytest.mark.parametrize(
    ("line", "typed", "agrees"),
    [
        ("total_claims", "190123.460000000", True),
        ("total_claims", "190123.470000000", False),
        ("new_rate", "0.540000000000000", True),
        ("new_rate", "0.550000000000000", False),
    ],
)
def test_money_must_be_right_to_the_cent_however_many_zeros_follow(line, typed, agrees):
    case = reviewed(inputs=CUT | {"incurred_claims": "190123.457"}, **{line: typed})
    assert (case.outcome == "agrees") == agrees


@pytest.mark.parametrize("zeros", ["", "0", "00", "0000"])
@pytest.mark.parametrize(("maximum", "codes"), [("0.5438", []), ("0.5398", ["rate-rounded-up"])])
def test_zeros_after_a_rates_cents_change_nothing_and_never_excuse_a_proposed_rate(maximum, codes, zeros):
    # The factor is .60 ÷ .60, so the maximum is the current rate.
    inputs = {"earned_premium": 100, "incurred_claims": 60, "claim_count": 2000, "class_loss_ratio": "0.5"}
    inputs |= {"class_claim_count": 9000, "expense_ratio": "0.4", "current_rate": maximum}
    assert reviewed("nc-credit", inputs, new_rate=f"0.53{zeros}").outcome == "departs"
    case = reviewed("nc-credit", inputs | {"proposed_rate": f"0.54{zeros}"}, new_rate=f"0.54{zeros}")
    assert case.outcome == "agrees"
    assert [each.code for each in case.findings if each.severity != "note"] == codes


@pytest.mark.parametrize(("typed", "agrees"), [("550.0000", True), ("549.9900", False)])
def test_an_indicated_rate_that_is_right_to_the_cent_agrees(typed, agrees):
    # 500 × .912995 ÷ .83 = 549.997.
    inputs = {"target_loss_ratio": "83%", "medical_trend": "7%", "current_rate": 500, "subscribers": 2500}
    inputs |= {"earned_premium": 1_000_000, "incurred_claims": 912_995}
    assert (reviewed("fl-hmo", inputs, new_rate=typed).outcome == "agrees") == agrees
