"""Errors of typing and rounding. The case's figures are calculated beside `CUT`."""

import pytest

from reviewing import CUT, message, raised, reviewed


def test_a_missing_percent_sign_is_an_error_with_no_effect():
    case = reviewed(loss_ratio="38.0", credibility="70", new_rate="0.5398")
    assert (raised(case), case.explanation) == (
        ["loss_ratio", "credibility"],
        "typed without its percent sign",
    )
    assert "reads as 7,000%" in message(case, "credibility")
    assert all("stays $0.5397" in message(case, line) for line in raised(case))


def test_a_wrong_figure_without_its_percent_sign_has_the_effect_of_the_percentage():
    # .75 × .380246 + .25 × .5447 = .4213595, and .61 × .8766595 = .5347623
    text = message(reviewed(credibility="75"), "credibility")
    assert "seems to be 75%" in text and "becomes $0.5347" in text


def test_a_percent_sign_too_many_is_named():
    assert "does not belong" in reviewed(rate_factor="0.8849%").explanation


@pytest.mark.parametrize(
    ("line", "typed", "explanation"),
    [
        ("rate_factor", "0.8800", "the rule's figure rounded to two decimals"),
        ("adjusted_loss_ratio", "43.00%", "the rule's figure rounded to the nearest 1%"),
        ("loss_ratio", "38.024%", "the rule's figure cut short, not rounded"),
    ],
)
def test_the_rules_figure_padded_or_cut_short_is_an_error_that_says_so(line, typed, explanation):
    case = reviewed(**{line: typed})
    assert (raised(case), case.explanation) == ([line], explanation)


def test_a_discrepancy_that_unsubmitted_rounding_would_give_asks_for_the_lines_above():
    # A blend of 43.0% gives .61 × .8853 = .540033.
    text = message(reviewed(new_rate="0.54003"), "new_rate")
    assert 'such as "Credibility-adjusted loss ratio".' in text
    assert text.endswith("Ask the filer for the intermediate figures.")
    assert "intermediate" not in message(reviewed(rate_factor="0.8848822", new_rate="0.54003"), "new_rate")


def test_unsubmitted_rounding_may_spare_a_figure_from_a_table():
    # .379746 is 38.0%, so the blend is .42941 or 42.9%, the factor .8843 or .884, and the rate .53924.
    case = reviewed(inputs=CUT | {"incurred_claims": 189873}, new_rate="0.53924")
    assert "Ask the filer for the intermediate figures" in message(case, "new_rate")
    assert "Presumptive" not in message(case, "new_rate")


def test_rounding_that_would_change_a_decision_is_not_offered_as_small():
    # The blend, .49472, needs no cut. At 49.47% the factor would be .95.
    inputs = CUT | {"life_years": 5600, "earned_premium": 1000000, "incurred_claims": 444740}
    assert "intermediate" not in message(reviewed(inputs=inputs, rate_factor="0.95"), "rate_factor")
