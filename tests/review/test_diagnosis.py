import pytest

import ratefiling
from reviewing import CUT, message, raised, reviewed
from support import ROOT

TERMS = {name: CUT[name] for name in ("coverage", "presumptive_loss_ratio", "prima_facie_rate")}
# The blend is .49235, and would be .497585, with no cut, at the previous row of credibility.
NEAR_CUT = CUT | {"life_years": 5600, "incurred_claims": 220000}
# Two years are fully credible, with a loss ratio of .40. Three have .45.
YEARS = [
    {"year": 2023, "life_years": 21000, "earned_premium": 1000000, "incurred_claims": 550000},
    {"year": 2024, "life_years": 21000, "earned_premium": 1000000, "incurred_claims": 380000},
    {"year": 2025, "life_years": 21000, "earned_premium": 1000000, "incurred_claims": 420000},
]


def test_a_wrong_period_is_named_once_for_all_the_lines_that_it_moves():
    case = reviewed(
        inputs=TERMS,
        rows=YEARS,
        total_premium="3,000,000",
        total_claims="1,350,000",
        volume="63,000",
        new_rate="0.552233",
    )
    assert raised(case) == ["total_premium"]
    assert "matches a three-year period; the rule requires two" in message(case, "total_premium")
    assert "$0.552233 instead of $0.521733" in message(case, "total_premium")
    assert case.comparisons["volume"].follows == ("total_premium",)


def test_a_mistake_on_top_of_a_wrong_period_is_another_error_with_its_own_cause():
    # One year has 21,000 life years, which are 85% credible. The row after that has 90%.
    case = reviewed(inputs=TERMS, rows=YEARS, total_premium="1,000,000", credibility="90%")
    assert raised(case) == ["total_premium", "credibility"]
    assert 'matches the next row of "Table 4' in message(case, "credibility")


def test_a_wrong_period_on_one_line_alone_is_found():
    case = reviewed(inputs=TERMS, rows=YEARS, total_premium="2,000,000", volume="63,000")
    assert (raised(case), case.explanation) == (["volume"], "matches a three-year period")


@pytest.mark.parametrize(("typed", "row"), [("75%", "next"), ("65%", "previous")])
def test_a_neighboring_row_is_named(typed, row):
    assert reviewed(credibility=typed).explanation.startswith(f'matches the {row} row of "Table 4')


def test_a_neighboring_row_is_found_from_the_result_alone():
    # .75 × .380246 + .25 × .5447 = .4213595, and .61 × .8766595 = .5347623
    assert "next row" in reviewed(new_rate="0.53476").explanation


def test_another_election_is_worded_from_the_rules_labels():
    case = reviewed(inputs=CUT | {"incurred_claims": 300000, "claim_count": 30}, credibility="50%")
    words = 'matches "Measure of credibility: claim count"; the rule\'s default is "life years"'
    assert words in message(case, "credibility")


def test_an_elected_measure_that_the_rule_bars_is_found():
    case = reviewed(inputs=CUT | {"measure": "claim_count", "claim_count": 30}, credibility="50%")
    assert case.explanation == 'matches "Measure used: claim count"'


def test_an_ignored_cut_is_named():
    assert reviewed(new_rate="0.61").explanation == 'matches "Deviation: none"'


def test_two_changes_are_tried_when_no_one_fits():
    # With 18,000 member months the other table adds 1.6375 points: .80045 + .016375 rounds to .817,
    # and .800 + .016 is .816.
    plan = {"numerator": 80045, "denominator": 100000, "member_months": 18000}
    one, two = (reviewed("us-medicaid-mlr", plan, adjusted_mlr=typed) for typed in ("81.7%", "81.6%"))
    assert one.explanation == 'matches "Plan type: LTSS only"'
    assert "rounded before adding" in two.explanation and "LTSS only" in two.explanation


def test_no_cause_is_claimed_through_a_line_that_the_filer_got_right():
    assert "previous row" in message(reviewed(inputs=NEAR_CUT, new_rate="0.61"), "new_rate")
    assert "previous row" not in message(
        reviewed(inputs=NEAR_CUT, credibility="50%", new_rate="0.61"), "new_rate"
    )


def test_a_wrong_verdict_is_not_attributed_to_whatever_would_change_it():
    case = reviewed(inputs=NEAR_CUT, deviation="none", new_rate="0.61")
    assert case.explanation == 'Deviation submitted as "none"; the rule gives "downward"'


def test_the_cause_that_disturbs_the_fewest_lines_comes_first():
    # The latest year alone has 1,900 life years and a blend of .25 × .44 + .75 × .5447, with no cut.
    year = {"life_years": 1900, "earned_premium": 100000, "incurred_claims": 44000}
    case = reviewed(inputs=TERMS, rows=[year | {"year": n} for n in (2023, 2024, 2025)], new_rate="0.61")
    assert case.explanation == 'matches "Deviation: none"'
    assert "It would also match" in message(case, "new_rate")


def test_a_period_comes_before_an_election_that_only_leads_to_it():
    # By claim count no period is fully credible, so all three years would be used.
    case = reviewed(inputs=TERMS, rows=[row | {"claim_count": 20} for row in YEARS], loss_ratio="45.0%")
    assert case.explanation == "matches a three-year period"


def test_an_omitted_multiplier_is_named_and_the_opposite_verdict_is_not():
    # The blend is .7 × .70 + .3 × .5447 = .65341, and .61 × (1 + .10871) = .6763131
    case = reviewed(inputs=CUT | {"incurred_claims": 350000}, new_rate="0.6763")
    assert case.explanation == 'matches a formula that leaves out "Multiplier of an upward deviation"'
    assert "downward" not in message(case, "new_rate")


def test_the_row_of_a_keyed_table_is_named_by_its_keys():
    keyed = {name: value for name, value in CUT.items() if name not in TERMS}
    keyed |= {"coverage": "life", "plan": "closed_end", "lives": "single", "business_class": "A"}
    text = message(reviewed(inputs=keyed, table_loss_ratio="54.24%"), "table_loss_ratio")
    assert 'gives 54.47% for plan "closed end" and lives "single"' in text
    assert 'the row of "Presumptive loss ratios for life" for plan "closed end" and lives "joint"' in text


def test_two_changes_are_not_offered_for_a_figure_of_two_digits():
    # Three years at the previous row: .95 × .45 + .05 × .5447 = .454735, and .61 × .910035 = .55512135.
    assert (
        "period with the previous row" in reviewed(inputs=TERMS, rows=YEARS, new_rate="0.55512").explanation
    )
    assert reviewed(inputs=TERMS, rows=YEARS, new_rate="0.56").explanation == "no explanation found"


def test_a_figure_that_nothing_gives_is_not_explained():
    case = reviewed(inputs=TERMS, rows=YEARS, new_rate="0.7777")
    assert case.explanation == "no explanation found" and "matches" not in message(case, "new_rate")


def test_each_of_five_planted_mistakes_is_explained():
    review = ratefiling.check(ROOT / "tests/data/planted-causes/review-five.csv", rule="nc-credit")
    assert [case.explanation for case in review.filings[0].cases] == [
        'consistent with 683 for "Claims for full credibility"',
        'consistent with 65% for "Loss ratio for the remaining weight"',
        'consistent with "Rate adjustment factor" calculated without the test of '
        '"Corridor around a factor of 1"',
        'consistent with "Case credibility" calculated without the square root',
        'consistent with 55% for "Benchmark loss ratio" at this step',
    ]
    assert [len(raised(case)) for case in review.filings[0].cases] == [1] * 5


# √(2,000 ÷ 1,082) = 1.3596, and the loss ratio of 80% gives a factor of .8 ÷ .6.
LARGE = {"earned_premium": 1000000, "incurred_claims": 800000, "claim_count": 2000, "current_rate": "0.50"}
LARGE |= {"class_loss_ratio": "57%", "class_claim_count": 5000, "expense_ratio": "40%"}


def test_a_cap_that_was_left_out_is_named():
    assert reviewed("nc-credit", LARGE, credibility="1.3596").explanation.endswith("without the upper limit")


def test_an_input_is_solved_for_from_the_result_alone():
    # .50 × .8 ÷ .65 = .61538
    text = message(reviewed("nc-credit", LARGE, new_rate="0.61538"), "new_rate")
    assert 'consistent with 35% for "Expense ratio"; the filing has 40.00%' in text


def test_transposed_digits_in_an_amount_are_found():
    # 109,123 ÷ 500,000
    assert reviewed(loss_ratio="21.825%").explanation == 'consistent with $109,123 for "Incurred claims"'


def test_a_value_that_is_neither_round_nor_known_is_not_offered():
    # It would take an expense ratio of 36.27%.
    assert reviewed("nc-credit", LARGE, new_rate="0.62765").explanation == "no explanation found"
