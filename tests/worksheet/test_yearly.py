"""Yearly lines, projected years, dates and units, in a user's own rule."""

import json
import re
import shutil
from fractions import Fraction
from pathlib import Path

import pandas as pd
import pytest
import yaml

import ratefiling
from large_tables import assert_paths_agree
from ratefiling.authoring.changes import changes
from ratefiling.authoring.description import description_text
from ratefiling.authoring.examples import run_rule_test
from ratefiling.documents.calculation import explanation_text
from ratefiling.documents.records import json_text, result_record, yearly_csv
from ratefiling.documents.yearly import yearly_tables
from ratefiling.findings import InputError
from ratefiling.formula.printing import Printer
from ratefiling.rules.compiler import load_rule
from ratefiling.worksheet.results import Result
from ratefiling.worksheet.workings import as_words, working
from ratefiling.worksheet.yearly import yearly_table
from support import CATALOG, FILINGS, work

DATA = Path(__file__).parents[1] / "data"
RULE = load_rule(DATA / "lifetime" / "rule.yaml")
PLANS = DATA / "lifetime" / "plans.csv"
INPUTS = {
    "claims": {"label": "Claims", "type": "money", "per_year": True, "default": 1},
    "t": {"label": "Annual trend", "type": "percent", "default": "21%"},
    "start": {"label": "Start", "type": "date", "optional": True},
    "effective_date": {"label": "Effective date", "type": "date", "optional": True},
}


@pytest.fixture(scope="module")
def result():
    return ratefiling.calculate(PLANS, rule=str(PLANS.parent))


def own_rule(folder, **lines):
    """A rule with no period and no credibility. A line is its formula, or its keys."""
    lines = {name: each if isinstance(each, dict) else {"formula": each} for name, each in lines.items()}
    rule = {"format": 1, "id": "own", "version": "1", "title": "T", "jurisdiction": "J", "cite": "C"}
    lines = {
        name: {"label": name.title(), "cite": "a", "source": "text", **each} for name, each in lines.items()
    }
    (folder / "rule.yaml").write_text(
        yaml.safe_dump(rule | {"inputs": INPUTS, "lines": lines}, sort_keys=False)
    )
    return load_rule(folder / "rule.yaml")


def years(*marks):
    row = {"earned_premium": 100, "incurred_claims": 60, "policies": 5, "interest_rate": "4%"}
    return [row | {"year": year, "projected": mark} for year, mark in enumerate(marks, 2023)]


def test_a_trend_runs_for_the_years_between_two_dates(tmp_path):
    rule = own_rule(tmp_path, trend="(1 + t) ^ years_between(start, effective_date)")
    filing = {"format": 1, "rule": "own", "effective_date": "2027-01-01", "inputs": {"start": "7/1/2025"}}
    (tmp_path / "filing.yaml").write_text(yaml.safe_dump(filing))
    (case,) = ratefiling.calculate(tmp_path / "filing.yaml", rules=[tmp_path]).cases
    assert case.values["trend"] == Fraction("1.331")
    assert (
        working(case.evaluator, "trend").numbers
        == "(1 + 21.00%)^(years from July 1, 2025 to January 1, 2027)"
    )
    trended = work(rule, [{"t": "6%", "start": "2025-07-01", "effective_date": "2027-04-16"}])
    assert float(trended.values["trend"]) == pytest.approx(1.06 ** (21.5 / 12), rel=1e-14)


def test_the_rules_examples_reach_every_yearly_branch():
    test = run_rule_test(RULE)
    assert test.passed and not test.untested


def test_projected_years_and_those_before_the_period_count_only_where_they_are_named(result):
    case = result.case("Plan B")
    assert (case.years, case.values["exposure"]) == ((2024, 2025), 380 + 350)
    assert case.values["loss_ratio"] == Fraction(520 + 510, 800 + 700)
    # The increase takes effect on April 16, 2026, with 8.5 months of that year to run.
    premium, claims = [900, 800, 700, 650 * (1 + 0.1 * 8.5 / 12), 660], [500, 520, 510, 500, 490]
    value = [sum(x * 1.03 ** (2.5 - n) for n, x in enumerate(each)) for each in (claims, premium)]
    assert float(case.values["lifetime_loss_ratio"]) == pytest.approx(value[0] / value[1], rel=1e-14)


@pytest.mark.parametrize("marks", [("yes", "yes"), ("no", "yes", "no"), ("no", "yes", "")])
def test_projected_years_must_follow_an_actual_one(marks):
    case = work(RULE, years(*marks))
    assert not case.valid and case.findings[0].location.column == "projected"


def test_a_projected_year_needs_what_a_formula_reads_in_it():
    rows = years("no", "yes")
    assert work(RULE, [rows[0], rows[1] | {"policies": ""}]).valid
    assert (
        "incurred_claims for 2024"
        in work(RULE, [rows[0], rows[1] | {"incurred_claims": ""}]).findings[0].message
    )


@pytest.mark.parametrize("length", [0, 3])
def test_a_period_cannot_be_chosen_beyond_the_actual_years(length):
    assert not work(RULE, [row | {"experience_years": length} for row in years("no", "no", "yes")]).valid


def test_a_rule_that_does_not_project_sets_those_years_aside_in_any_size_of_table():
    rule = CATALOG.find("nc-credit-unemployment")
    frame = pd.DataFrame(
        {
            "case": list("AAABB"),
            "year": [2024, 2025, 2026, 2024, 2025],
            "projected": ["no", "", "yes", "no", "no"],
        }
    ).assign(earned_premium=1000, incurred_claims=[500, 700, 9000, 500, 700], claim_count=600)
    bulk = assert_paths_agree(rule, frame, current_rate=1)
    assert bulk.lines["loss_ratio"].tolist() == [0.6, 0.6]
    assert bulk.raised["projected-years-not-used"].tolist() == [True, False]
    assert bulk.periods()[1] == [(2024, 2025)]


def test_a_large_table_gives_dates_and_yearly_lines_exactly():
    assert assert_paths_agree(RULE, pd.read_csv(PLANS, dtype=str)).words["valuation_date"] == ["2026-01-01"]


def test_every_total_is_the_sum_of_the_figures_printed_above_it(result):
    def number(text):
        return Fraction(re.sub("[$,–]", "", text).replace("−", "-") or 0)

    tables = [table for case in result.cases for table in yearly_tables(case)]
    checked = 0
    for *rows, total in (table.rows for table in tables):
        for column in (n for n, text in enumerate(total.cells) if n and text):
            added = sum(number(row.cells[column]) for row in rows if row.style != "strong")
            assert added == number(total.cells[column])
            checked += 1
    assert checked == 3 * 4
    assert any(row.cells[0] == "Rounding" for table in tables for row in table.rows)


def test_a_sum_shown_for_each_year_adds_up_though_its_terms_read_the_whole_period(tmp_path):
    folder = DATA / "yearly-exhibit"
    ratefiling.memo(folder / "yearly.csv", tmp_path / "memo.html", rule=str(folder))
    text = " ".join(re.sub("<[^>]+>", " ", (tmp_path / "memo.html").read_text("utf-8")).split())
    # $100,000 at the table's factors for policy years 3, 2 and 1: 4.175, 4.175 and 2.770.
    rows = re.findall(r"(2022–2024|202\d \$100,000) \$([\d,]+)", text)
    assert [amount for _, amount in rows] == ["417,500", "417,500", "277,000", "1,112,000"]


def test_a_sum_of_yearly_lines_prints_as_one_figure_and_a_year_has_no_comma(result):
    case = result.case("Plan B")
    assert re.fullmatch(r"\$[\d,.]+ ÷ \$[\d,.]+", working(case.evaluator, "lifetime_loss_ratio").numbers)
    text = explanation_text(Result((case,), (), result.filing))
    assert "2015 ≤ 2020" in text and not re.search(r"\b2,0\d\d\b", text)


def test_json_csv_and_frames_have_a_row_for_each_year(result):
    record = json.loads(json_text(result_record(result)))["cases"][1]
    assert [(row["year"], row["projected"]) for row in record["yearly"]][2:4] == [(2025, False), (2026, True)]
    assert record["yearly"][3]["closing_fund"] == 870_000 * 1.03 + 150_000
    frame = result.to_frame(yearly=True)
    assert list(frame.columns) == yearly_csv(result).split("\n")[0].split(",")
    assert frame.groupby("case")["claims_value"].sum()["Plan B"] == pytest.approx(
        record["yearly_totals"]["claims_value"]
    )
    assert result.to_frame()["valuation_date"][0] == pd.Timestamp(2026, 1, 1)


def test_a_unit_follows_the_cases_choice(result):
    assert [case.unit("new_rate") for case in result.cases[:2]] == [
        "per $100 per year",
        "per $100 of monthly benefit",
    ]


def test_show_and_diff_cover_yearly_lines_and_units(tmp_path):
    assert "Column (d): Value of claims" in description_text(RULE, [RULE])
    file = Path(shutil.copy(RULE.file, tmp_path))
    file.write_text(
        file.read_text().replace("incurred_claims * factor", "incurred_claims").replace("$100 per", "$1 per")
    )
    assert {each.name for each in changes(RULE, load_rule(file))} == {"claims_value", "current_rate"}


def test_a_rule_with_no_period_claims_none_and_words_a_yes_or_no(tmp_path):
    rule = own_rule(tmp_path, complies="MIN(sum(claims), 3) > SQRT(4)")
    case = work(rule, [{"year": 2024}, {"year": 2025}])
    assert case.evaluator.say(case.outcome.sentence) == 'has the result "no" for the test "Complies"'
    assert "period" not in description_text(rule, [rule]) and all(
        each.origin != "period" for each in case.sources
    )


def test_a_line_may_use_itself_for_three_centuries(tmp_path):
    rule = own_rule(tmp_path, n={"per_year": True, "formula": "previous(n, 0) + claims"}, end="last(n)")
    assert work(rule, [{"year": year} for year in range(1900, 2200)]).values["end"] == 300


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("t x 2", "Write * for times"),
        ("2x3", "Write * for times"),
        ("2(1 + t)", "Write * for times"),
        ("t(1 + t)", "For times, write *"),
        ("-t ^ 2", "-(x ^ y) or (-x) ^ y"),
        ("t ^ 2 ^ 3", "(x ^ y) ^ z"),
        ("t > 0 AND t < 1", "in lower case"),
        ("AND(t > 0, t < 1)", "a and b"),
        ("yes if t > 0 else false", "Write true"),
        ("start > 2025-01-31", "date(2027, 1, 31)"),
        ("effective_date - start", "years_between()"),
        ("sum(claims, everything)", "all_years"),
        ("sum(value)", "sum(x, projected_years)"),
        ("sum(value, all_years)", "only over projected_years"),
        ("value", "per_year: true"),
        ({"formula": "t", "show": "ratio"}, "Write percent"),
        ({"formula": "t", "over": "all_years"}, "Add per_year: true"),
        ({"formula": "t", "unit_from": "claims"}, "a figure that has a unit"),
        (
            {"formula": "sum(previous(last, 0), experience_period)", "per_year": True},
            "in turn needs this one",
        ),
    ],
)
def test_a_habit_or_a_mistake_is_told_what_to_write(tmp_path, line, advice):
    with pytest.raises(InputError) as error:
        own_rule(
            tmp_path,
            first="1",
            value={"per_year": True, "over": "projected_years", "formula": "claims"},
            last=line,
        )
    assert advice in str(error.value)


def test_an_error_after_a_power_points_to_its_own_place(tmp_path):
    with pytest.raises(InputError) as error:
        own_rule(tmp_path, line="t^2 + t^3 + oops")
    assert error.value.problems[0].message.endswith("\n    t^2 + t^3 + oops\n    " + " " * 12 + "^")


def test_a_released_rule_keeps_its_own_meaning_for_the_languages_new_names():
    rule = load_rule(DATA / "own-names" / "rule.yaml")
    # The hash that the first release gives this file.
    assert rule.matches("2d68eac20bf2833dbdc53a868ad3df9cdb1e11abe01a298a782a585d33ca0709")
    case = work(rule, [{"year": 2024, "projected": 1, "date": 5}, {"year": 2025, "projected": 10}])
    assert (case.years, case.values["interest_factor"], case.shown("years_between")) == (
        (2024, 2025),
        71,
        "2025",
    )


def test_an_input_that_a_yearly_line_only_repeats_is_printed_once():
    case = ratefiling.calculate(FILINGS / "tx-medicare-supplement").cases[0]
    headings = yearly_table(case.evaluator).headings
    assert "(a) Earned premium" in headings and "Earned premium" not in headings


def test_the_share_of_a_year_is_named_in_words_and_written_out_with_symbols():
    root = CATALOG.find("tx-medicare-supplement").lines["affected_premium_value"].formula.root
    assert "share of the year from effective date" in Printer(as_words).write(root)
    assert "max(0, min(1, " in Printer().write(root)
