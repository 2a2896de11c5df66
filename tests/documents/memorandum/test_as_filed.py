"""What a regulator is shown, and what is kept for the filer's terminal."""

import io
import re
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest

import ratefiling
from ratefiling.codes import CODES
from ratefiling.documents.filed import filed_findings
from ratefiling.documents.memorandum.charts import credibility_charts
from ratefiling.documents.memorandum.document import compose
from ratefiling.documents.memorandum.sensitivity import sensitivity_exhibit
from ratefiling.documents.memorandum.worksheets import case_worksheet
from ratefiling.documents.workbook import exhibits_workbook
from ratefiling.findings import Finding, Location
from ratefiling.remedies import edit
from ratefiling.render.charts import nice_axis
from ratefiling.rules.catalog import Catalog
from ratefiling.worksheet.calculation import calculate_filing
from sample_memoranda import (
    CASE,
    first_page,
    memorandum_page,
    page_text,
    section,
    text_of,
    worked,
    write_filing,
)
from support import FILINGS, RULE_IDS, run

TABLE = """\
case,life_years,earned_premium,incurred_claims,Secret margin
Dealers,12000,500000,190000,1
Total,12000,500000,190000,1

Note: ask the controller
"""
STUDY = "risk,period,ratio,weight,Hidden motive\nA,1,0,1,x\nA,2,1,1,x\nB,1,2,1,x\nB,2,3,1,x\n"
PRIVATE = ("private", "Secret margin", "Hidden motive", "controller", "set-aside", "Under narrative")
PROGRAM = (
    r"[a-z]_[a-z]|\b(?:any|all|sum|min|max|abs|last|first|given|round|average|date)\(|(?<!\S)--[a-z]|"
    r"[=!<>]=|\.(?:csv|yaml|xlsx)\b"
)
PREPARER = (
    "not seen|was read|were read|unconfirmed|not confirmed|inferred|excerpt|confirm (?:it|with)|"
    "check (?:the|that|it)|must supply|the actuary must|support the difference|reduce it|not tested|"
    "does not cover|bundled|to be written|filer supplies|warning"
)
RELEASED = Path(__file__).parents[2] / "release/4d3c53a/filings"
NORTH = {"expense_ratio": "40%", "current_rate": "0.50", "class_loss_ratio": "60%", "class_claim_count": 2000}


def example(rule, **changes):
    return calculate_filing(replace(ratefiling.calculate(FILINGS / rule).filing, studies=(), **changes))


def by_claims(folder, *counts):
    """√(67 ÷ 1,082) is under the minimum of 25%, and √(68 ÷ 1,082) is not. A 60% loss ratio gives $0.50."""
    rows = [
        {"case": f"Case {n}", "claim_count": n, "earned_premium": 1000, "incurred_claims": 600}
        for n in counts
    ]
    return worked(folder, rows, rule="nc-credit", inputs=NORTH)


def sensitivity_text(result):
    return section(memorandum_page(result, [sensitivity_exhibit(result)]), "sensitivity")


@pytest.fixture
def untidy(tmp_path):
    (tmp_path / "private.csv").write_text(TABLE)
    (tmp_path / "private-study.csv").write_text(STUDY)
    studies = [{"method": "buhlmann-straub", "table": "private-study.csv"}]
    return write_filing(tmp_path, experience="private.csv", studies=studies)


def test_notes_on_reading_are_on_the_terminal_and_not_on_the_pages(untidy):
    target = untidy.with_name("out.html")
    done = run("memo", untidy, "-o", target)
    text = text_of(target.read_text("utf-8"))
    assert [each for each in PRIVATE if each not in done.out] == []
    assert [each for each in PRIVATE if each in text] == []


def test_the_workbook_has_no_notes_on_reading_and_says_that_it_leaves_out_studies(untidy):
    book = openpyxl.load_workbook(io.BytesIO(exhibits_workbook(ratefiling.calculate(untidy))))
    text = " ".join(str(value) for sheet in book for row in sheet.values for value in row if value)
    assert [each for each in PRIVATE if each in text] == []
    assert "Not in this workbook The filing's 1 study" in text


@pytest.mark.parametrize("code", CODES)
def test_a_filed_finding_has_no_advice_and_only_an_error_is_filed_on_reading_or_a_gap(code):
    warning = Finding(code, "warning", "Found.", Location("private.csv"), remedy=edit("Do this."))
    is_for_preparer = CODES[code].category in ("reading", "gap")
    assert filed_findings([warning]) == (() if is_for_preparer else (Finding(code, "warning", "Found."),))
    assert filed_findings([replace(warning, severity="error")]) == (Finding(code, "error", "Found."),)


@pytest.mark.parametrize("rule", RULE_IDS)
def test_a_gap_that_is_an_error_keeps_the_draft_mark_without_advice_to_the_filer(rule):
    result = example(rule, narrative={}, actuary=replace(example(rule).filing.actuary, phone="", name=""))
    text = page_text(result)
    errors = sum(each.severity == "error" for each in result.all_findings())
    assert ("DRAFT" in text, section(memorandum_page(result), "results").count("Error ")) == (
        errors > 0,
        errors,
    )
    assert not re.search(r"Add narrative|Under (actuary|narrative)|Check it against|must be checked", text)


@pytest.mark.parametrize("version", [None, "2026-12"])
@pytest.mark.parametrize("rule", RULE_IDS)
def test_no_example_has_the_preparers_language_or_the_programs_on_its_filed_pages(rule, version):
    if version is None:
        result = ratefiling.calculate(FILINGS / rule)
    elif (released := RELEASED / rule).is_dir():
        filing = ratefiling.calculate(released).filing
        result = calculate_filing(replace(filing, rule=Catalog(()).find(rule, version=version)))
    else:
        return
    memorandum = compose(result)
    text = f"{text_of(memorandum.page)} {text_of(memorandum.cover_letter().page)}"
    codes = {*CODES, *(each.code for each in result.rule.requirements)}
    assert [code for code in codes if re.search(rf"(?<![\w-]){code}(?![\w-])", text)] == []
    assert re.findall(rf".{{0,40}}(?:{PROGRAM}).{{0,20}}", text) == []
    assert re.findall(rf"(?i).{{0,40}}\b(?:{PREPARER})\b.{{0,20}}", text) == []
    private = [each.source.note for each in result.sources if each.source.note]
    assert [
        each
        for each in (*private, *result.rule.memorandum.not_covered)
        if "not seen" in each and each in text
    ] == []


@pytest.mark.parametrize(
    "words",
    ["any(x is given)", "sum(premium)", "earned_premium", "add --checklist", "a == b", "experience.csv"],
)
def test_the_programs_language_is_recognized(words):
    assert re.search(PROGRAM, words)


def test_an_error_that_cases_share_is_stated_once_without_its_remedy_or_code(tmp_path):
    rows = [CASE | {"case": name, "proposed_rate": "0.61"} for name in ("East", "West")]
    page = memorandum_page(worked(tmp_path, rows))
    results = section(page, "results")
    assert results.count("is above the") == 1 and "East and West" in results
    assert "Reduce" not in results and "rate-above-maximum" not in page
    assert "1 error must be resolved first. See section" in first_page(page)


def test_the_actuarys_words_on_sources_are_with_the_method(tmp_path):
    page = memorandum_page(worked(tmp_path, narrative={"sources": "I checked these on March 2."}))
    assert "I checked these on March 2." in section(page, "method") and page.count("I checked these") == 1


def test_a_result_that_an_error_affects_has_a_dagger_and_is_not_the_example(tmp_path):
    inputs = {"coverage": "life", "presumptive_loss_ratio": "55%", "prima_facie_rate": "0.61"}
    rows = [CASE | {"case": "Failed", "proposed_rate": "0.60"}, CASE | {"case": "Sound"}]
    page = memorandum_page(worked(tmp_path, rows, inputs=inputs))
    assert re.search(r"Failed \$0.6100 \$0.5374 \$0.6000† .* † Affected by an error", first_page(page))
    assert page.count("Worked example: Sound") and "Worked example: Failed" not in page
    assert "Worked example" not in memorandum_page(worked(tmp_path, rows[:1]))


def test_many_cases_keep_their_daggers(tmp_path):
    page = memorandum_page(by_claims(tmp_path, *range(67, 80)))
    assert "$0.50†" in first_page(page)
    assert re.search(r"Case 67 below minimum credibility \$0.50 \$0.50† ", section(page, "cases"))


def test_a_proposal_that_is_too_high_does_not_mark_the_sensitivity_grid(tmp_path):
    assert "†" not in sensitivity_text(worked(tmp_path, [CASE | {"proposed_rate": "0.60"}]))


def test_the_sensitivity_grid_marks_volumes_under_the_minimum(tmp_path):
    text = sensitivity_text(by_claims(tmp_path, 100))
    assert "100% 60.00% $0.5000† $0.5000 $0.5000 " in text
    assert "would not meet the rule, and the outcome would be “below minimum credibility”" in text


def test_the_sensitivity_grid_marks_a_volume_that_settles_the_outcome(tmp_path):
    inputs = {
        "coverage": "life",
        "expected_loss_ratio": "55%",
        "presumptive_rate": "0.6",
        "current_rate": "0.6",
    }
    result = worked(tmp_path, [CASE | {"life_years": 2000}], rule="nm-credit", inputs=inputs)
    assert "‡ At half the volume, the outcome is “not of credible size”" in sensitivity_text(result)


@pytest.mark.parametrize(("rule", "said"), [("nc-credit", True), ("us-aca-mlr", False)])
def test_a_worksheet_with_a_maximum_says_that_it_is_rounded_down(rule, said):
    assert ("rounded down" in section(memorandum_page(example(rule)), "worksheet")) == said


def test_formulas_call_lines_by_number_and_the_rest_by_label():
    steps = {step.item: step for step in case_worksheet(example("nc-credit").cases[0]).steps}
    assert steps["12"].formula == "line 5 + line 9 + line 11"
    assert steps["4"].formula == "the lesser of 1 and √(line 4a ÷ claims for full credibility)"
    assert steps["6"].formula == "class loss ratio, from the data"


@pytest.mark.parametrize("rule", RULE_IDS)
def test_no_formula_or_reason_uses_a_name_that_is_printed_nowhere_else(rule):
    result = example(rule)
    declared = result.rule
    figures = [*declared.lines.values(), *declared.inputs.values(), *declared.parameters.values()]
    labels = [each.label for each in (*figures, *declared.tables.values())]
    labels += [column.label for table in declared.tables.values() for column in table.columns.values()]
    printed = " ".join(labels).lower().replace(",", "")
    page = memorandum_page(result)
    steps = [step for case in result.cases for step in case_worksheet(case).steps]
    text = " ".join([section(page, "experience"), *(f"{step.formula} {step.reason}" for step in steps)])
    hidden = {each.name.replace("_", " ") for each in figures if "_" in each.name}
    hidden = {name for name in hidden if name not in printed and f"“{name}” in formulas" not in page}
    assert [
        name for name in hidden if re.search(rf"\b{name}\b", text.replace(declared.period.description, ""))
    ] == []


def test_a_label_that_begins_with_the_jurisdiction_keeps_its_capital():
    text = section(memorandum_page(example("tx-medicare-supplement")), "worksheet")
    assert "Texas policies in force" in text and "texas" not in text


def test_a_parameter_that_the_standard_quotes_is_listed_though_no_case_uses_it():
    text = section(memorandum_page(example("nm-credit")), "method")
    assert all(f"Multiplier of an upward deviation, {each}" in text for each in ("life", "disability"))


def test_a_chart_names_its_measure_and_gives_crowded_cases_their_whole_names(tmp_path):
    names = [
        f"{place} Community Federal Credit Union of the Valley"
        for place in ("North", "South", "East", "West")
    ]
    rows = [CASE | {"case": name, "life_years": 12000 + 300 * n} for n, name in enumerate(names)]
    (curve,) = credibility_charts(worked(tmp_path, rows)).curves
    assert ">Life years<" in curve.image.svg and all(f">{name}, 70%<" in curve.image.svg for name in names)


def test_ticks_in_dollars_show_whole_cents():
    assert [text for _, text in nice_axis(0.5, 0.7, kind="rate", steps=2).ticks] == [
        "$0.50",
        "$0.60",
        "$0.70",
    ]
