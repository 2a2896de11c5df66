"""Extracts reduced to cases. Expected values are from the examples' own answers, or from arithmetic here."""

import doctest
import importlib
import json
import pkgutil
import random
import shutil
from fractions import Fraction

import pandas as pd
import pytest

import ratefiling
from ratefiling import experience
from ratefiling.experience.periods import read_period
from support import FILINGS, PUBLIC_DATA, ROOT, run

DATA = ROOT / "tests" / "data"
FUND = PUBLIC_DATA / "wisconsin-property-fund.csv"
NC = "rule: nc-credit\ninputs: {current_rate: 0.50, expense_ratio: 40%}\n"
FL = "rule: fl-hmo\ninputs: {target_loss_ratio: 83%, medical_trend: 7.5%, current_rate: 560}\n"
TX = (
    "rule: tx-medicare-supplement\nextract:\n"
    "inputs: {market: individual, expected_loss_ratio: 74%%, current_rate: 130, in_force_basis: %s}\n"
)
DERIVED = """extract:
  where: {State: NC}
  period: Period
  derive:
    earned_premium: written - change(unearned)
    incurred_claims: column("Paid + fees") + change(reserve)
"""
LEDGER = "State,Account,Class,Period,Written,Unearned,Paid + fees,Reserve,Claim count,Rate charged"
ACCOUNTS = "account,year,earned_premium,incurred_claims,claim_count"
HEALTH = "case,period,subscribers,earned_premium,incurred_claims"
QUARTERS = [f"A,2025Q{quarter},{quarter}00,1000,800" for quarter in (1, 2, 3, 4)]


@pytest.fixture
def calculate(tmp_path):
    def calculated(keys, *lines):
        (tmp_path / "t.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")
        (tmp_path / "filing.yaml").write_text(f"experience: t.csv\n{keys}", encoding="utf-8")
        return ratefiling.calculate(tmp_path / "filing.yaml")

    return calculated


def raised(result):
    return {finding.code for finding in result.all_findings()}


@pytest.mark.parametrize(
    "module", [each.name for each in pkgutil.walk_packages(experience.__path__, f"{experience.__name__}.")]
)
def test_the_textbook_cases_in_the_docstrings_hold(module):
    assert not doctest.testmod(importlib.import_module(module)).failed


@pytest.mark.parametrize("example", ["nc-ledger", "fl-monthly"])
def test_an_example_agrees_with_its_expected_values(example):
    cases = run("calc", DATA / example, "--format", "json").json["cases"]
    for case, expected in zip(cases, json.loads((DATA / example / "expected.json").read_text()), strict=True):
        assert case.get("accounts") == expected.get("accounts")
        for name, value in expected["values"].items():
            assert case["values"][name] == pytest.approx(value, abs=1e-9)


def test_on_level_completion_and_trend_columns_are_used():
    inputs = {"target_loss_ratio": "83%", "medical_trend": "7.5%", "current_rate": 560}
    table = DATA / "factors-ignored" / "fl-ignored-factors.csv"
    (case,) = ratefiling.calculate(table, rule="fl-hmo", inputs=inputs).cases
    assert round(float(case.values["rate_change"]), 4) == 0.0820


@pytest.mark.skipif(not FUND.exists(), reason="The public data is not here.")
def test_the_wisconsin_fund_is_read_as_published(tmp_path):
    shutil.copy(FUND, tmp_path)
    filing = shutil.copy(FILINGS / "wisconsin-property-fund" / "schools.yaml", tmp_path)
    result = ratefiling.calculate(filing)
    assert (len(result.cases), result.filing.preparation.reconciliation.used.rows) == (9, 1597)
    lines = ("total_premium", "total_claim_count", "credibility", "adjusted_loss_ratio")
    for name, expected in {
        "500": (6_780_776, 410, 0.61557121, 0.56568327),
        "5000": (9_014_085, 188, 0.41683607, 1.43328895),
        "25000": (2_373_260, 1191, 1, 0.77875687),
    }.items():
        assert [float(result.case(name).values[line]) for line in lines] == pytest.approx(expected, abs=1e-8)
    ratefiling.memo(filing, tmp_path / "memorandum.html")
    assert "$6,780,776" in (tmp_path / "memorandum.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("written", "period"),
    {
        "2025Q1": "2025Q1",
        "Q1 2025": "2025Q1",
        "4Q25": "2025Q4",
        "Jan-25": "2025-01",
        "September 2025": "2025-09",
        "202512": "2025-12",
        "3/2025": "2025-03",
        "CY2025": "2025",
        "1/31/2025": "2025-01-31",
    }.items(),
)
def test_a_period_is_read_in_its_usual_forms(written, period):
    assert str(read_period(written)) == period


def ledger_rows(chance):
    """Six accounts by quarter. Each row is a list, with amounts in cents."""
    quarters = ["2021Q4", *(f"{year}Q{quarter}" for year in range(2022, 2026) for quarter in (1, 2, 3, 4))]
    return [
        [
            "SC" if number == 5 else "NC",
            f"Account {number}",
            "Dealers" if number % 2 else "Banks",
            quarter,
            *(chance.randrange(low, 2 * low) for low in (9_000_000, 300_000, 4_000_000, 200_000)),
            chance.randrange(3 + 6 * (number < 2), 6 + 6 * (number < 2)),
            chance.choice(["0.45", "0.50", "0.57"]),
        ]
        for number in range(6)
        for quarter in quarters[chance.choice([0, 0, 7]) if number else 0 :]
    ]


def as_lines(rows):
    dollars = ([*row[:4], *(f"{cents / 100:.2f}" for cents in row[4:8]), *row[8:]] for row in rows)
    return [LEDGER, *(",".join(map(str, row)) for row in dollars)]


def by_month(row):
    """A quarter as three months, whose flows add up to it and whose last has its balances."""
    year, quarter = map(int, row[3].split("Q"))
    for month in range(3):
        written, paid, claims = (flow // 3 + flow % 3 * (month == 0) for flow in (row[4], row[6], row[8]))
        unearned, reserve = (balance + 1234 * (2 - month) for balance in (row[5], row[7]))
        period = f"{year}-{3 * quarter - 2 + month:02}"
        yield [*row[:3], period, written, unearned, paid, reserve, claims, row[9]]


def in_parts(row, suffixes):
    part = [amount // 3 for amount in row[4:9]]
    rest = [amount - each for amount, each in zip(row[4:9], part, strict=True)]
    return [
        [row[0], row[1] + end, *row[2:4], *cut, row[9]]
        for end, cut in zip(suffixes, (part, rest), strict=True)
    ]


def figures(result):
    return {case.case: (case.accounts, case.values) for case in result.cases}


@pytest.mark.parametrize("seed", range(4))
def test_neither_the_order_of_rows_nor_splitting_them_changes_a_result(calculate, seed):
    chance = random.Random(seed)
    rows = ledger_rows(chance)
    whole = calculate(NC + DERIVED, *as_lines(rows))
    months = [
        each
        for row in rows
        for each in (by_month(row) if row[3] > "2022" and chance.random() < 0.5 else [row])
    ]
    for variant in (rows, months, [each for row in rows for each in in_parts(row, ("", ""))]):
        assert figures(calculate(NC + DERIVED, *as_lines(chance.sample(variant, len(variant))))) == figures(
            whole
        )
    apart = calculate(NC + DERIVED, *as_lines(each for row in rows for each in in_parts(row, (" a", " b"))))
    assert [each.yearly for each in apart.filing.preparation.classes] == [
        each.yearly for each in whole.filing.preparation.classes
    ]


@pytest.mark.parametrize("seed", range(4))
def test_the_record_foots_from_the_extract_to_the_cases(calculate, seed):
    rows = ledger_rows(random.Random(seed))
    filing = calculate(NC + DERIVED, *as_lines(rows)).filing
    record = filing.preparation.reconciliation

    def totals(some):
        sums = [Fraction(sum(row[index] for row in some), 100 if index < 8 else 1) for index in range(4, 9)]
        return [len(some), *sums]

    stated = [
        [each.rows, *each.amounts] for each in (*(step.totals for step in record.left_out), record.used)
    ]
    assert [step.cause for step in record.left_out] == ["filter", "opening", "period"]
    assert (
        [record.extract.rows, *record.extract.amounts]
        == totals(rows)
        == list(map(sum, zip(*stated, strict=True)))
    )
    assert stated[-1] == totals([row for row in rows if row[0] == "NC" and row[3] > "2023"])
    for case in filing.cases:
        years = [
            year for each in filing.preparation.accounts if each.case == case.name for year in each.years
        ]
        for name, values in case.yearly.items():
            assert sum(year.used[name] for year in years) == sum(values)
        for year in years:
            paid, reserve = year.terms["incurred_claims"]
            assert reserve.closing == Fraction(rows[max(year.rows) - 2][7], 100)
            assert paid.amount + reserve.closing - reserve.opening == year.figures["incurred_claims"]


def test_sums_beyond_a_machine_integer_stay_exact(calculate):
    rows = [f'A,2025Q{quarter},900,"$9,000,000,000,000,000,000.01",(0.10)' for quarter in (1, 2, 3, 4)]
    (case,) = calculate(FL + "extract:", HEALTH, *rows).cases
    assert case.values["total_premium"] == Fraction("36000000000000000000.04")
    assert case.values["total_claims"] == Fraction("-0.40")


def test_a_formula_may_choose_and_divide(calculate):
    keys = (
        FL
        + "extract:\n  derive:\n    incurred_claims: max(paid, 0) / share if kind == 'open' else paid / 2\n"
    )
    header = "year,subscribers,earned_premium,Paid,Share,Kind"
    (case,) = calculate(keys, header, "2025,1,500,90,90%,Open", "2025,1,500,30,0,closed").cases
    assert case.values["total_claims"] == 100 + 15


@pytest.mark.parametrize(("basis", "in_force"), [("average", 250 + 25), ("period_end", 400 + 40)])
def test_counts_in_force_are_summed_over_accounts_and_then_taken_as_elected(calculate, basis, in_force):
    rows = [
        f"F,{name},2025Q{q},{q * size},1000,800"
        for name, size in (("A", 100), ("B", 10))
        for q in (1, 2, 3, 4)
    ]
    result = calculate(
        TX % basis, "case,account,quarter,policies_in_force,earned_premium,incurred_claims", *rows
    )
    assert result.filing.cases[0].yearly["policies_in_force"] == (in_force,)
    assert result.cases[0].accounts == ("A", "B")


def test_a_rule_without_separate_factors_takes_them_in_its_claim_factor(calculate):
    keys = (
        FL
        + "rule_version: 2026-12\nadjustments: {completion: {2025: 80%},"
        + " trend: {annual: 10%, to: 2027-07-01}}"
    )
    (case,) = calculate(keys, "year,subscribers,earned_premium,incurred_claims", "2025,1,1000,800").cases
    assert case.values["total_claims"] == 1210


def test_a_rate_history_may_differ_by_case(calculate):
    history = "[{date: 2025-07-01, change: 10%, case: A}, {date: 2026-01-01, change: 5%}]"
    keys = FL + f"adjustments: {{policy_term_months: 0, rate_history: {history}}}"
    result = calculate(keys, HEALTH.replace("period", "year"), "A,2025,1,1050,800", "B,2025,1,1000,800")
    assert [case.values["total_premium"] for case in result.cases] == [1155, 1050]


def test_the_filer_can_replace_the_grouping_and_give_that_case_its_inputs(calculate):
    keys = NC + "cases: {Coast: {accounts: [a, C], expense_ratio: 30%}}\n"
    keys += "assumptions: [{account: B, current_rate: 0.60}]"
    result = calculate(keys, ACCOUNTS, "A,2025,900,500,100", "B,2025,900,500,100", "C,2025,200,100,5")
    assert {case.case: case.accounts for case in result.cases} == {"Coast": ("A", "C"), "B": ("B",)}
    assert result.case("Coast").values["expense_ratio"] == Fraction("0.3")
    assert result.case("B").shown("current_rate") == "$0.60"
    assert result.case("B").values["class_loss_ratio"] == Fraction(1100, 2000)


def test_maine_pools_small_accounts_without_the_terminated_and_routes_joint_rows(calculate):
    header = "account,year,lives,earned_premium,incurred_claims,life_years,rate_charged"
    rows = ["Big,2025,single,500,300,90000,0.50", "Big,2025,joint,700,500,100,0.70"]
    rows += [
        "Small,2024,single,40,30,10,0.40",
        "Small,2025,single,50,30,10,0.50",
        "Gone,2024,single,5,3,1,0.50",
    ]
    result = calculate("rule: me-credit-life\nextract:", header, *rows)
    assert [case.accounts for case in result.cases] == [("Big",), ("Small",)]
    assert result.filing.cases[0].yearly["joint_earned_premium"] == (840,)
    assert result.cases[1].values["total_premium"] == 100
    assert "accounts-terminated" in raised(result)
    whole = calculate("rule: me-credit-life\nextract:", header, *rows[2:])
    assert [case.accounts for case in whole.cases] == [("Gone", "Small")]


def test_california_groups_accounts_by_class_and_restates_to_its_table(calculate):
    keys = "rule: ca-credit\ninputs: {coverage: life, plan: closed_end, lives: single}"
    rows = ["X,A,2025,500,200,900,0.50", "Y,A,2025,610,200,900,0.61", "Z,B,2025,500,200,900,0.50"]
    result = calculate(
        keys, "account,class,year,earned_premium,incurred_claims,life_years,rate_charged", *rows
    )
    assert [(c.accounts, c.values["total_premium"]) for c in result.cases] == [
        (("X", "Y"), 1220),
        (("Z",), 510),
    ]


@pytest.mark.parametrize("count", [2, 150])
def test_evaluate_restates_and_pools_at_any_size(count):
    frame = pd.DataFrame({"account": [f"A{n}" for n in range(count)], "year": 2025, "rate_charged": 0.4})
    frame = frame.assign(earned_premium=400, incurred_claims=300, claim_count=1)
    results = ratefiling.evaluate("nc-credit", frame, current_rate=0.5, expense_ratio=0.4)
    assert results["total_premium"].tolist() == [500 * count]


def test_a_filter_alone_is_recorded(tmp_path):
    (tmp_path / "t.csv").write_text(
        "State,year,earned_premium,incurred_claims,claim_count\nNC,2025,9,5,1\nSC,2025,7,3,2\n"
    )
    inputs = {"full_standard": 1082, "complement_loss_ratio": 0.7}
    result = ratefiling.calculate(
        tmp_path / "t.csv", rule="limited-fluctuation", inputs=inputs, where={"State": "NC"}
    )
    (step,) = result.filing.preparation.reconciliation.left_out
    assert (step.cause, step.totals.amounts) == ("filter", (7, 3, 2))


@pytest.mark.parametrize(
    ("code", "rows"),
    [
        ("rows-duplicated", [*QUARTERS, QUARTERS[1]]),
        ("periods-missing", [QUARTERS[0], *QUARTERS[2:]]),
        ("periods-missing", [*QUARTERS, *(row.replace("A", "B") for row in QUARTERS[1:])]),
        ("year-partial", QUARTERS[:3]),
        ("balance-outstanding", [*QUARTERS, "B,2025Q1,5,10,8"]),
        ("year-without-business", ["A,2023,1,10,8", "A,2025,1,10,8"]),
        ("case-assumed", [*QUARTERS[:3], QUARTERS[3].lower()]),
    ],
)
def test_a_doubt_about_an_extract_is_reported(calculate, code, rows):
    assert code in raised(calculate(FL + "extract:", HEALTH, *rows))
    assert code not in raised(calculate(FL + "extract:", HEALTH, *QUARTERS))


YEARS = ["year,subscribers,earned_premium,incurred_claims,trend_factor", "2025,1,10,8,1.1"]
CHANGE = FL.replace("%", "%%") + "extract: {derive: {incurred_claims: %s}}"
PAID = ["period,subscribers,earned_premium,paid", "2024,1,10,0", "2025,1,10,0", "2025,1,10,8"]


@pytest.mark.parametrize(
    ("keys", "lines", "row", "named"),
    [
        (FL, [HEALTH.replace("period", "year"), *QUARTERS * 3], 1, "extract"),
        (FL, [HEALTH.replace("period", "year"), *["A,2025,1,10,8"] * 3], 3, "extract"),
        (NC, [ACCOUNTS, *["A,2025,10,8,1"] * 40], 3, "extract"),
        (FL + "extract:", [HEALTH, *QUARTERS, "A,2025Q5,1,1,1", "A,soon,1,1,1"], 6, "2025Q5"),
        (FL + "extract:", [HEALTH, *(row.replace("800", "") for row in QUARTERS)], 2, "4 rows"),
        (FL + "extract:", [HEALTH, *QUARTERS, "A,2025,1,4000,3200"], 6, "2025"),
        (FL + "extract:", [*YEARS, "2025,1,10,8,1.2"], 3, "1.2"),
        (FL + "extract: {year_end: 05-31}", [HEALTH, *QUARTERS], 3, "2025Q2"),
        (FL + "extract: {year_end: 06-15}", [HEALTH, *QUARTERS], 4, "06-15"),
        (FL + "adjustments: {trend: {annual: 5%, to: 2027-01-01}}", YEARS, 4, "trend_factor"),
        (FL + "adjustments: {completion: {2025: 93}}", YEARS, 4, "93"),
        (
            FL + "adjustments: {rate_history: [{date: 2025-01-01, change: 5%}]}",
            YEARS,
            4,
            "policy_term_months",
        ),
        (NC + "adjustments: {completion: {2025: 93%}}", [ACCOUNTS, "A,2025,10,8,1"], 4, "nc-credit"),
        (CHANGE % "1 / paid", PAID, 2, "zero"),
        (CHANGE % "abs(change(paid))", PAID, 4, "change()"),
        (CHANGE % "paid +", PAID, 4, "formula"),
        (CHANGE % "paid + ibnr", PAID, 1, "ibnr"),
        (NC, [f"{ACCOUNTS},expense_ratio", "A,2025,10,8,1,40%", "B,2025,10,8,1,35%"], 3, '"35%" for "B"'),
        (NC + "cases: {X: {accounts: [Q]}}", [ACCOUNTS, "A,2025,10,8,1"], 4, '"Q"'),
        (NC + "extract:", [ACCOUNTS, "A,2024,-10,8,1", "A,2025,90,8,1"], 2, "earned_premium"),
        (NC + "extract:", [f"{ACCOUNTS},rate_charged", "A,2025,10,8,1,0"], 2, "above zero"),
        (
            NC + "assumptions: [{expense_ratio: 1%}, {expense_ratio: 2%}]",
            [ACCOUNTS, "A,2025,10,8,1"],
            4,
            "1%",
        ),
    ],
)
def test_bad_input_gets_one_located_error(calculate, keys, lines, row, named):
    with pytest.raises(ratefiling.InputError) as refusal:
        calculate(keys, *lines)
    (problem,) = refusal.value.problems
    assert problem.location.row == row
    assert named in problem.message


def test_a_count_that_a_rule_does_not_explain_must_be_declared(calculate):
    keys = FL + "rule_version: 2026-12\nextract:"
    with pytest.raises(ratefiling.InputError, match="roll_up"):
        calculate(keys, HEALTH, *QUARTERS)
    assert (
        calculate(keys + " {roll_up: {subscribers: end}}", HEALTH, *QUARTERS).cases[0].values["in_force"]
        == 400
    )


@pytest.mark.parametrize(
    ("plans", "alike"),
    [
        (("Level life", "Level lfie"), True),
        (("Level life", "Level-life"), True),
        (("Level life", "LEVEL LIFE"), False),
        (("Level life", "Joint level life"), False),
        (("14-day retro", "30-day retro"), False),
        (("Plan A", "Plan B"), False),
    ],
)
def test_a_plan_that_is_spelled_two_ways_is_a_warning(calculate, plans, alike):
    rows = [f"{name},2025,1000,500,100,{plan}" for name, plan in zip(("North", "East"), plans, strict=True)]
    assert ("case-names-alike" in raised(calculate(NC, f"{ACCOUNTS},plan", *rows))) == alike


@pytest.mark.parametrize(
    ("effective", "to", "early"),
    [("", "2017-07-01", True), ("2027-01-01", "2026-07-01", True), ("2027-01-01", "2027-07-01", False)],
)
def test_a_trend_that_stops_before_the_rates_apply_is_a_warning(calculate, effective, to, early):
    keys = f"{FL}effective_date: {effective}\nextract:\nadjustments: {{trend: {{annual: 7%, to: {to}}}}}\n"
    assert ("trend-date-early" in raised(calculate(keys, HEALTH, *QUARTERS))) == early


def opened_under(calculate, spelling):
    rows = [f"NC,A,{spelling},2024,0,400,0,100,0,0.50", "NC,A,Banks,2025,1000,500,300,160,90,0.50"]
    return calculate(NC + DERIVED, LEDGER, *rows)


@pytest.mark.parametrize("spelling", ["BANKS", "Ｂａｎｋｓ"])
def test_letter_case_in_a_class_does_not_lose_the_opening_balance(calculate, spelling):
    result = opened_under(calculate, spelling)
    assert result.cases[0].values["loss_ratio"] == Fraction(300 + 160 - 100, 1000 - (500 - 400))
    assert "balance-outstanding" not in raised(result)


def test_a_misspelled_class_on_the_opening_row_is_named(calculate):
    said = {finding.code: finding.message for finding in opened_under(calculate, "Banks.").all_findings()}
    assert '"Banks."' in said["case-names-alike"]
    assert '"A" in "Banks." after 2024' in said["balance-outstanding"]


def test_a_side_table_s_header_must_be_renamed_since_no_option_maps_it(calculate, tmp_path):
    keys = FL + "extract:\nadjustments: {rate_history: history.csv, policy_term_months: 0}"
    (tmp_path / "history.csv").write_text("Effective Date,Approved\n2026-01-01,10%\n")
    with pytest.raises(ratefiling.InputError, match='the header "change"') as refused:
        calculate(keys, HEALTH, *QUARTERS)
    assert "--column" not in str(refused.value)
    (tmp_path / "history.csv").write_text("Effective Date,Rate Increase\n2026-01-01,10%\n")
    assert calculate(keys, HEALTH, *QUARTERS).cases[0].values["total_premium"] == 4400


def test_a_key_that_is_not_indented_is_told_where_it_belongs(calculate):
    with pytest.raises(ratefiling.InputError, match="Indent it under adjustments"):
        calculate(FL + "rate_history: history.csv", HEALTH, *QUARTERS)


def test_a_year_may_be_marked_actual_or_forecast(calculate):
    header = "year,projected,subscribers,earned_premium,incurred_claims"
    result = calculate(FL, header, "2025,Actual,900,1000,800", "2026,Forecast,900,5000,800")
    assert result.cases[0].values["total_premium"] == 1000


@pytest.mark.parametrize(("state", "warned"), [("N.C.", True), ("SC", False)])
def test_a_row_that_the_filter_misses_by_its_punctuation_is_a_warning(calculate, state, warned):
    rows = [f"NC,{QUARTERS[0]}", f"{state},B,2025Q1,100,1000,800"]
    result = calculate(FL + "extract: {where: {State: NC}}", f"State,{HEALTH}", *rows)
    assert ("case-names-alike" in raised(result)) == warned
