import csv
import io
import re

import pytest

from sample_schedules import MARYLAND, TEXAS, scheduled
from support import FILINGS, run

FILING = """
rule: ca-credit
inputs: {coverage: life, presumptive_loss_ratio: 54.47%, prima_facie_rate: 0.61, earned_premium: 1000000,
         incurred_claims: 400000, life_years: 5600}
"""


@pytest.fixture
def filing(tmp_path):
    (tmp_path / "filing.yaml").write_text(FILING)
    return tmp_path / "filing.yaml"


def test_steps_are_exact_and_include_both_ends(filing):
    done = run("calc", filing, "--vary", "incurred_claims=444699.99:444700.01:0.01", "--format", "json")
    assert [
        (case["varied"]["incurred_claims"], case["values"]["deviation"]) for case in done.json["cases"]
    ] == [
        (444699.99, "downward"),
        (444700, "downward"),
        (444700.01, "none"),
    ]


def test_two_ranges_give_every_combination(filing):
    ranges = ["--vary", "life_years=5600:4600:-1000", "--vary", "incurred_claims*=1:1.5:0.5"]
    rows = csv.DictReader(io.StringIO(run("calc", filing, *ranges, "--format", "csv").out))
    assert [(row["credibility"], row["loss_ratio"], row["varied_life_years"]) for row in rows] == [
        ("0.5", "0.4", "5600"),
        ("0.5", "0.6", "5600"),
        ("0.45", "0.4", "4600"),
        ("0.45", "0.6", "4600"),
    ]


def test_a_per_year_input_takes_the_value_in_each_year_and_says_so():
    arguments = ["calc", FILINGS / "nc-credit", "--vary", "claim_count=100:100:1"]
    assert "in each year" in run(*arguments).out
    assert {
        case["values"]["total_claim_count"] for case in run(*arguments, "--format", "json").json["cases"]
    } == {300}


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("life_year=1:2:1", 'Did you mean "life_years"?'),
        ("coverage=1:2:1", "numeric inputs"),
        ("life_years=1:2", "from:to:step"),
        ("life_years=1:2:0", "Change the step"),
        ("life_years=2:1:1", "Change the step"),
        ("life_years=-1:2:1", "out of bounds"),
        ("presumptive_loss_ratio=50:60:5", "write 50%"),
        ("presumptive_loss_ratio=50%:60%:5", "Change the step"),
        ("presumptive_loss_ratio*=1:2:1", "out of bounds"),
        ("claim_count*=1:2:1", "No case gives"),
        ("claim_count=1:2:0.5", "whole number"),
        ("life_years=0:1000000000:1", "limit"),
    ],
)
def test_a_wrong_range_is_refused(filing, text, says):
    done = run("calc", filing, "--vary", text)
    assert done.status == 2 and says in done.err


def test_the_sensitivity_exhibit_gives_the_grid_and_the_nearest_edges(filing, tmp_path):
    assert run("memo", filing, "-o", tmp_path / "memo.html", "--sensitivity").status == 0
    text = re.sub("<[^>]+>", "", (tmp_path / "memo.html").read_text("utf-8"))
    assert "Life years 1,000 higher would take the credibility from 50% to 55%" in text
    # Claims at 70% and twice the volume: .61 × (1 − .65 × (.5447 − .28)).
    assert "$0.5050" in text


def test_each_proposed_cell_is_tested_at_each_step(tmp_path):
    # The overall change is +1.5%, and the second cell's +15%. The indications are +8% and +20%.
    path = scheduled(tmp_path, TEXAS, "65,100,100,9", "70,100,115,1")
    cases = run("calc", path, "--vary", "incurred_claims*=0.9:1:0.1", "--format", "json").json["cases"]
    codes = [[each["code"] for each in case["findings"]] for case in cases]
    assert codes == [["rate-above-indication"], []]


@pytest.mark.parametrize("name", ["proposed_rate", "current_rate"])
def test_varying_the_cases_own_rate_says_that_the_cells_were_not_tested(tmp_path, name):
    arguments = ["calc", scheduled(tmp_path, TEXAS, "65,100,110,1"), "--vary", f"{name}=105:105:1"]
    assert f"were not tested, because {name} is varied" in run(*arguments).out
    (case,) = run(*arguments, "--format", "json").json["cases"]
    assert "rate_schedule" not in case
    assert [each["code"] for each in case["findings"]] == ["schedule-not-tested"]


def test_multiplying_reaches_the_projected_years(tmp_path):
    path = scheduled(tmp_path, MARYLAND, "65,100,110,1")
    (case,) = run("calc", path, "--vary", "incurred_claims*=2:2:1", "--format", "json").json["cases"]
    assert case["values"]["claims_value"] == 2 * (330 + 1000)
