"""A case's result applied to its rate schedule, and each proposed cell tested."""

from fractions import Fraction

import pytest

import ratefiling
from sample_memoranda import write_filing
from sample_schedules import CREDIT, MARYLAND, TEXAS, scheduled
from support import FILINGS, run

UNWEIGHTED = "age,current_rate,proposed_rate"


def only_case(*arguments, **keywords):
    (case,) = ratefiling.calculate(scheduled(*arguments, **keywords)).cases
    return case


def by_cell(case):
    return [[finding.code for finding in cell.findings] for cell in case.schedule.cells]


def errors(case):
    return [finding.code for finding in case.findings if finding.severity == "error"]


def test_each_cell_is_held_to_its_own_maximum_with_the_rules_rounding_to_the_cent(tmp_path):
    # The maximums are .881, .881, 1.762, and 2.2025 twice.
    lines = ["a,1.00,0.88,1", "b,1.00,0.89,1", "c,2.00,1.762,1", "d,2.50,2.20,1", "e,2.50,2.21,1"]
    case = only_case(tmp_path, CREDIT, *lines)
    assert by_cell(case) == [[], ["rate-above-maximum"], [], [], ["rate-above-maximum"]]
    first = next(each for each in case.findings if each.severity == "error")
    assert (first.location.row, first.location.column) == (3, "proposed_rate")
    assert all(part in first.message for part in ("Age b", "$0.89", "$0.881"))


def test_a_cell_rounded_up_to_the_cent_is_no_error_though_the_overall_change_is_above_the_cases(tmp_path):
    # .881 × .12 = .10572, which rounds to .11. As a change, that would put the case at .5592, above .54.
    case = only_case(tmp_path, CREDIT, "a,0.12,0.11,1")
    assert errors(case) == []


def test_a_maximum_is_rounded_down_and_can_be_proposed(tmp_path):
    # .881 × .7777 = .68515370
    case = only_case(tmp_path, CREDIT, "a,0.7777", header="term,current_rate")
    assert case.schedule.cells[0].calculated == Fraction("0.6851537")
    assert case.schedule.cells[0].requested == Fraction("0.6851")
    assert by_cell(only_case(tmp_path, CREDIT, "a,0.7777,0.6851,1")) == [[]]


def test_the_overall_change_is_that_of_total_premium(tmp_path):
    case = only_case(tmp_path, TEXAS, "65,100,105,30", "75,200,230,10")
    # 5,450 ÷ 5,000
    schedule = case.schedule
    changes = schedule.least_change, schedule.overall_change, schedule.greatest_change
    assert changes == (Fraction("0.05"), Fraction("0.09"), Fraction("0.15"))
    assert schedule.indicated_change == Fraction("0.2")
    assert case.values["proposed_change"] == Fraction("0.09")


@pytest.mark.parametrize(("weight", "expected"), [(10, []), (11, ["loss-ratio-below-minimum"])])
def test_texas_holds_the_weighted_change_to_the_minimum_and_each_cell_to_the_indication(
    tmp_path, weight, expected
):
    case = only_case(tmp_path, TEXAS, "65,100,110,10", f"75,100,130,{weight}")
    assert errors(case) == expected
    assert by_cell(case) == [[], ["rate-above-indication"]]


@pytest.mark.parametrize(("weight", "expected"), [(10, []), (11, ["rate-above-maximum"])])
def test_maryland_holds_the_weighted_change_to_the_claims_and_each_cell_to_the_cap(
    tmp_path, weight, expected
):
    case = only_case(tmp_path, MARYLAND, "55,100,115,10", f"65,100,125,{weight}")
    assert errors(case) == expected
    assert by_cell(case) == [[], ["increase-above-annual-cap"]]


def test_without_weights_the_greatest_change_is_tested_and_no_overall_change_is_claimed(tmp_path):
    case = only_case(tmp_path, TEXAS, "65,100,100", "75,100,121", header=UNWEIGHTED)
    assert errors(case) == ["loss-ratio-below-minimum"]
    assert case.schedule.overall_change is None
    assert "schedule-not-weighted" in {finding.code for finding in case.findings}


def test_an_increase_too_small_to_show_still_reaches_the_test(tmp_path):
    case = only_case(tmp_path, MARYLAND, "55,100,120,1000000000", "65,100,121,1")
    assert errors(case) == ["rate-above-maximum"]


def test_the_cases_own_proposal_is_applied_to_cells_that_have_none(tmp_path):
    case = only_case(tmp_path, TEXAS, "65,100.05", "75,200", header="age,current_rate", proposed_rate="110")
    assert [cell.requested for cell in case.schedule.cells] == [Fraction("110.06"), 220]
    assert case.proposed_rates_tested == 1


def test_a_case_of_joint_lives_follows_the_joint_rate_and_one_of_both_is_refused(tmp_path):
    inputs = {"life_years": 50000, "earned_premium": 1000000, "incurred_claims": 300000}
    rates = [{"age": "all", "current_rate": "1", "proposed_rate": "1"}]

    def calculate(**more):
        keys = {"rule": "me-credit-life", "inputs": inputs | more, "rate_schedule": rates}
        return ratefiling.calculate(write_filing(tmp_path, [{"case": "A"}], **keys)).cases[0]

    for lives, line in (("single", "new_rate"), ("joint", "new_joint_rate")):
        case = calculate(lives=lives)
        assert (case.schedule.line.name, errors(case)) == (line, ["rate-above-maximum"])
    with pytest.raises(ratefiling.InputError, match="can follow only one"):
        calculate(joint_earned_premium=1000, joint_incurred_claims=500, joint_life_years=10)


def test_many_failing_cells_are_counted_and_each_keeps_its_finding(tmp_path):
    case = only_case(tmp_path, CREDIT, *(f"{age},1,1,1" for age in range(20)))
    assert by_cell(case) == [["rate-above-maximum"]] * 20
    assert len(errors(case)) == 5
    assert "15 later cells" in case.findings[-1].message


def test_check_counts_the_cells_and_fails_on_one(tmp_path):
    checked = run("check", scheduled(tmp_path, CREDIT, "a,1,0.5,9", "b,1,0.9,1"), "--format", "json")
    assert checked.status == 1
    assert checked.json["filings"][0]["checked"]["proposed_rates"] == 2
    assert (
        run("check", FILINGS / "tx-medicare-supplement", "--strict", "--require", "proposed_rate").status == 0
    )


def test_json_csv_text_and_the_frame_give_the_schedule_and_the_unit(tmp_path):
    path = scheduled(tmp_path, TEXAS, "=65,100,105,30", "75,200,230,10")
    (case,) = run("calc", path, "--format", "json").json["cases"]
    assert case["units"]["new_rate"] == "per policy"
    assert case["rate_schedule"]["overall_change"] == 0.09
    assert case["rate_schedule"]["cells"][1] == {
        "labels": {"age": "75"},
        "weight": 10,
        "current_rate": 200,
        "indicated_rate": 240,
        "proposed_rate": 230,
        "requested_rate": 230,
        "change": 0.15,
        "findings": [],
    }
    assert "G,'=65,30,100,120,105,105,0.05," in run("calc", path, "--schedule", "--format", "csv").out
    assert "75 10 $200.00 $240.00 $230.00 +15.00%" in " ".join(run("calc", path).out.split())
    assert ratefiling.calculate(path).to_frame(schedule=True)["indicated_rate"].tolist() == [120, 240]
    assert run("calc", FILINGS / "ca-credit", "--schedule").status == 2


def without_current_rate(*cases):
    inputs = {name: value for name, value in TEXAS["inputs"].items() if name != "current_rate"}
    return TEXAS | {"inputs": inputs, "rows": [TEXAS["rows"][0] | {"case": case} for case in cases]}


def test_a_case_without_a_current_rate_takes_the_weighted_average_of_its_cells(tmp_path):
    path = scheduled(tmp_path, without_current_rate("G"), "65,100,110,3", "70,200,220,1", "75,900,990,0")
    result = ratefiling.calculate(path)
    assert result.cases[0].values["new_rate"] == 125 * Fraction("1.2")
    assert result.cases[0].values["proposed_change"] == Fraction("0.1")
    assert [each.code for each in result.findings if "$125.00" in each.message] == ["current-rate-averaged"]
    assert run("memo", path, "-o", tmp_path / "memo.html").status == 0


def test_cells_without_weights_give_no_current_rate(tmp_path):
    path = scheduled(tmp_path, without_current_rate("G"), "65,100,110", "70,200,220", header=UNWEIGHTED)
    with pytest.raises(ratefiling.InputError, match="no weights to average"):
        ratefiling.calculate(path)


def test_a_label_that_holds_exactly_the_names_of_the_cases_assigns_the_cells(tmp_path):
    filing, header = without_current_rate("Plan G", "Plan N"), "Plan,Area,current_rate,proposed_rate"
    rows = ["Plan G,Area 1,100,110", "plan n,Area 1,50,70"]
    first, second = ratefiling.calculate(scheduled(tmp_path, filing, *rows, header=header)).cases
    assert (first.values["new_rate"], second.values["new_rate"]) == (120, 60)
    assert second.schedule.cells[0].findings[0].message.startswith("Area 1: ")
    with pytest.raises(ratefiling.InputError, match="names none"):
        ratefiling.calculate(scheduled(tmp_path, filing, *rows, "Plan F,Area 1,50,55", header=header))
