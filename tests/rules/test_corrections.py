"""Tables that a rule's first version refused or got wrong, run as a user would."""

from pathlib import Path

import pytest

from sample_memoranda import write_filing
from sample_schedules import TEXAS
from support import run, work

DATA = Path(__file__).parents[1] / "data"
ACA = ("--rule", "us-aca-mlr")


def calculated(table, line, *options):
    done = run("calc", DATA / table, *options, "--format", "json")
    return [case["values"][line] for case in done.json["cases"]]


def test_a_fully_credible_issuer_may_report_a_deductible_factor_of_one():
    assert run("check", DATA / "aca-factor-of-one/t.csv", *ACA, "--strict").status == 0


def test_a_blank_deductible_gives_a_factor_of_one():
    assert calculated("aca-blank-deductible/t.csv", "rebate", *ACA) == [48, 27]


def test_a_negative_year_counts_in_the_ratio_but_earns_no_rebate():
    options = ("--set", "deductible_option=one")
    assert calculated("aca-negative-premium/t.csv", "rebate", *ACA, *options) == [0, 620_000]


def test_a_year_that_met_its_own_standard_keeps_the_adjustment():
    assert calculated("aca-standard-by-year/t.csv", "adjusted_mlr", *ACA) == [0.757]


@pytest.mark.parametrize("blank", range(3))
def test_a_standard_that_differs_by_year_must_be_given_for_every_year(blank):
    rows = [{"year": 2022 + index, "minimum_mlr": f"8{index}%"} for index in range(3)]
    del rows[blank]["minimum_mlr"]
    inputs = {"market": "individual", "numerator": 700, "denominator": 1000, "life_years": 2000}
    assert not work("us-aca-mlr", rows, **inputs).valid


def test_merged_markets_share_a_ratio_and_each_has_its_own_rebate_base(tmp_path):
    header, *rows = (DATA / "aca-merged-markets/t.csv").read_text().splitlines()
    bases = [f"{row},{400_000 if 'individual' in row else 600_000}" for row in rows]
    (tmp_path / "t.csv").write_text("\n".join([f"{header},rebate_base", *bases]))
    assert run("check", tmp_path / "t.csv", *ACA, "--strict").status == 0


def test_a_joint_row_is_compared_with_the_joint_claim_cost():
    assert calculated("joint-row/me-joint-row.csv", "new_joint_rate", "--rule", "me-credit-life") == [0.84]


def test_a_texas_increase_on_a_credible_50_percent_loss_ratio_fails_the_minimum():
    inputs = ["market=individual", "in_force_basis=average", "expected_loss_ratio=74%", "current_rate=130"]
    options = ["--rule", "tx-medicare-supplement", *(f"--set={each}" for each in inputs)]
    done = run("check", DATA / "texas-increase/tx-credible-50.csv", *options, "--format", "json")
    (case,) = done.json["filings"][0]["cases"]
    errors = [finding["code"] for finding in case["findings"] if finding["severity"] == "error"]
    assert (done.status, errors) == (1, ["loss-ratio-below-minimum"])
    assert case["values"]["adjusted_loss_ratio_proposed"] == pytest.approx(0.5 * 130 / 150)


@pytest.mark.parametrize(("policies", "reminded"), [(1999, True), (2000, False)])
def test_texas_asks_for_nationwide_experience_below_full_credibility(tmp_path, policies, reminded):
    rows = [TEXAS["rows"][0] | {"policies_in_force": policies}]
    path = write_filing(tmp_path, **TEXAS | {"rows": rows})
    run("memo", path, "-o", tmp_path / "memo.html", "--checklist", tmp_path / "list.txt")
    assert ("Nationwide experience" in (tmp_path / "list.txt").read_text("utf-8")) == reminded
