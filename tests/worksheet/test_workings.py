import pytest

from ratefiling import calculate
from ratefiling.authoring.examples import run_examples
from ratefiling.worksheet.workings import period_reason, working
from support import CATALOG, FILINGS, RULE_IDS, work

CASE = {
    "coverage": "life",
    "presumptive_loss_ratio": "0.5447",
    "prima_facie_rate": "0.61",
    "earned_premium": 10**6,
}


def test_a_line_is_shown_with_its_numbers():
    case = work("ca-credit", **CASE, incurred_claims=380_000, life_years=12_000)
    step = working(case.evaluator, "adjusted_loss_ratio")
    assert step.formula == "credibility × loss ratio + (1 − credibility) × presumptive loss ratio"
    assert (step.numbers, step.result) == ("70% × 38.00% + (1 − 70%) × 54.47%", "42.94%")


def test_a_near_miss_is_shown_with_the_digits_that_decide_it():
    case = work("ca-credit", **CASE, incurred_claims="444700.01", life_years=5600)
    assert (
        "is 49.470001%, above presumptive loss ratio − corridor (54.47% − 5%)"
        in working(case.evaluator, "deviation").because[0]
    )


def test_the_period_is_explained_by_each_candidate():
    reason = period_reason(calculate(FILINGS / "ca-credit").case("Dealers").evaluator)
    assert reason.startswith("2025 is not enough: credibility is 85%, below 100%. 2024–2025 is enough")


def test_a_case_relies_only_on_the_tables_that_it_read():
    case = work("ca-credit", **CASE, incurred_claims=380_000, life_years=12_000)
    assert [item.name for item in case.sources if item.origin == "table"] == ["table_4"]


def test_every_input_that_a_case_turns_out_to_need_is_reported_at_once():
    case = work("ca-credit", coverage="life", earned_premium=100, incurred_claims=50)
    missing = {finding.location.column for finding in case.findings}
    assert missing == {"life_years", "presumptive_loss_ratio", "prima_facie_rate"}


@pytest.mark.parametrize("rule", RULE_IDS)
def test_every_branch_of_every_rule_can_be_explained(rule):
    cases = [case for run in run_examples(CATALOG.find(rule)) for case in run.result.cases if case.valid]
    assert cases
    for case in cases:
        assert period_reason(case.evaluator).endswith(".")
        assert {name: working(case.evaluator, name).value for name in case.values} == case.values
        assert "n/a" not in case.evaluator.say(case.outcome.sentence)


def test_a_bound_is_never_the_subject_of_a_reason():
    because = working(
        calculate(FILINGS / "nc-credit").case("Piedmont dealers").evaluator, "rate_factor"
    ).because
    assert because == (
        "multiple account is “no”",
        "indicated factor is 0.8144, below 1 − corridor (1 − 0.05)",
    )
