import csv
import re
import shutil
from dataclasses import replace

import pytest

import ratefiling
from ratefiling.documents.formats import render_document
from ratefiling.documents.memorandum.sensitivity import sensitivity_exhibit
from ratefiling.render.blocks import Exhibit, Paragraph
from ratefiling.worksheet.calculation import calculate_filing
from ratefiling.worksheet.figures import format_figure
from sample_memoranda import (
    CASE,
    checklist_text,
    first_page,
    many_cases,
    memorandum_page,
    page_text,
    section,
    text_of,
    worked,
)
from sample_rules import write_rule
from support import FILINGS, RULE_IDS

SUBJECTLESS_RULE = """\
format: 1
id: double
version: one
title: Doubling
jurisdiction: Nowhere
cite: Made-up Code
inputs:
  amount: {label: Amount, type: money}
period: {description: Every year is used., cite: § 1, source: text}
lines:
  twice: {label: Twice, formula: 2 * amount, show: money, cite: § 2, source: inferred, note: A guess.}
"""


def example(rule, **changes):
    return calculate_filing(replace(ratefiling.calculate(FILINGS / rule).filing, studies=(), **changes))


def words(text):
    return " ".join(text.split())


def numbers(text):
    """Each number, whatever zeros pad it."""
    found = re.findall(r"\d[\d,]*\.\d+|\d[\d,]*\d|\d", text)
    return {each.rstrip("0").rstrip(".") if "." in each else each for each in found}


@pytest.mark.parametrize("copies", [1, 7])
@pytest.mark.parametrize("rule", RULE_IDS)
def test_every_example_shows_all_its_inputs_lines_and_words_with_no_gap(rule, copies):
    cases = example(rule).filing.cases
    result = example(
        rule, cases=tuple(replace(c, name=c.name + "+" * n) for n in range(copies) for c in cases)
    )
    page = memorandum_page(result)
    text, declared = text_of(page), result.rule
    shown = numbers(text)
    for case in result.cases:
        assert case.case in text
        supplied = case.evaluator.case
        values = [(declared.inputs[name], value) for name, value in supplied.values.items()]
        values += [(declared.inputs[name], value) for name, each in supplied.yearly.items() for value in each]
        # A year's label says that it is projected.
        values = [(figure, value) for figure, value in values if figure.name != "projected"]
        assert text.count(" projected ") >= supplied.projected
        values += [(declared.lines[name], value) for name, value in case.values.items()]
        for figure, value in values:
            written = "" if value is None else format_figure(figure, value)
            assert written in text or (numbers(written) and numbers(written) <= shown), figure.label
    memorandum = declared.memorandum
    written = [
        each for each in result.filing.narrative.values() if not re.search(r"[{|*]|^- ", each, re.MULTILINE)
    ]
    for said in (*written, *memorandum.certification):
        assert words(said) in text
    applied = [line for name, line in declared.lines.items() if result.cases[0].values[name] is not None]
    assert all(line.source.citation in text for line in applied)
    assert text.count(f"{declared.id}, version {declared.version}, SHA-256 {declared.sha256[:16]}.") == 1
    assert 'class="gap"' not in page and "DRAFT" not in text and str(FILINGS) not in page


def test_the_programs_own_words_assume_no_subject(tmp_path):
    write_rule(tmp_path / "own", text=SUBJECTLESS_RULE)
    result = worked(tmp_path, [{"amount": 3}], rule="./own", inputs={})
    text = page_text(result)
    assert re.findall(r"(?i).{0,30}\b(?:rates?|states?|deviations?)\b", text) == []


def test_a_method_that_no_law_prescribes_is_said_to_be_the_actuarys_choice():
    chosen, prescribed = (page_text(example(rule)) for rule in ("limited-fluctuation", "nc-credit"))
    assert "is the actuary’s choice" in chosen and "is prescribed by" not in chosen
    assert "is prescribed by 11 NCAC 16" in prescribed and "actuary’s choice" not in prescribed


def test_what_is_missing_is_a_marked_gap_and_nothing_is_certified(tmp_path):
    page = memorandum_page(worked(tmp_path))
    gaps = set(re.findall(r'<span class="gap">\[(.*?)\]', page))
    assert {f"{each} not given" for each in ("company", "form", "actuary", "date", "effective date")} <= gaps
    # The nine disclosures, and the certification.
    assert sum(gap.endswith("to be supplied") for gap in gaps) == 10
    assert section(page, "certification").endswith(
        "Certification [certification to be supplied] Signature Date [actuary not given]"
    )


def test_a_certification_that_the_state_words_is_no_gap():
    assert "[" not in section(memorandum_page(example("nc-credit")), "certification")


def test_the_sections_are_in_order_and_the_exhibits_follow_the_signature(tmp_path):
    page = memorandum_page(worked(tmp_path), [Exhibit("A study", (Paragraph("Late"),))])
    assert [text_of(f"<main>{each}") for each in re.findall(r"<h2.*?</h2>", page)] == [
        "1 Scope and purpose",
        "2 Required information",
        "3 Data and experience period",
        "4 Method",
        "5 Results",
        "6 Reliance and disclosures",
        "7 Certification",
        "Exhibit 1 Experience and other data",
        "Exhibit 2 Worksheet",
        "Exhibit 3 Tables relied on",
        "Exhibit 4 A study",
    ]


def test_required_items_follow_the_rules_order(tmp_path):
    items = """
memorandum:
  order: [second, first]
  sections:
    last: {title: Gamma, prompt: write it., missing: note}
    first: {title: Alpha, prompt: write it., missing: note}
  statements:
    second: {title: Beta, text: Filed words.}
    due: {title: Due date, text: Send it by May., filed: false}
"""
    write_rule(tmp_path / "own", text=SUBJECTLESS_RULE + items)
    result = worked(tmp_path, [{"amount": 3}], rule="./own", inputs={})
    assert re.search("Beta Filed words. Alpha .* Gamma", section(memorandum_page(result), "required"))
    assert "Send it" not in page_text(result) and "Send it by May." in checklist_text(result)


def test_a_rule_with_no_period_or_standard_claims_neither(tmp_path):
    write_rule(tmp_path / "own", text=re.sub("period:.*\n", "", SUBJECTLESS_RULE))
    text = page_text(worked(tmp_path, [{"amount": 3}], rule="./own", inputs={}))
    assert "$6" in text and re.findall("(?i)period|credib|experience|No. 25", text) == []


def test_an_interpretation_is_stated_once_and_a_rule_without_one_gets_a_neutral_default(tmp_path):
    write_rule(tmp_path / "own", text=SUBJECTLESS_RULE)
    text = page_text(worked(tmp_path, [{"amount": 3}], rule="./own", inputs={}))
    assert "§ 2 is applied as this memorandum shows for the twice (line 1)." in text and "A guess" not in text
    own = "memorandum: {interpretations: [{of: [twice], text: Twice means two times.}]}"
    write_rule(tmp_path / "worded", text=SUBJECTLESS_RULE + own)
    text = page_text(worked(tmp_path, [{"amount": 3}], rule="./worded", inputs={}))
    assert text.count("Twice means two times. (§ 2)") == 1 and "is applied as" not in text


def test_the_period_is_given_in_dates(tmp_path):
    result = worked(tmp_path, [CASE | {"year": 2024}, CASE | {"year": 2025}])
    assert "is from January 1, 2024 through December 31, 2025." in page_text(result)
    fiscal = calculate_filing(replace(result.filing, year_end=(6, 30)))
    assert "is from July 1, 2023 through June 30, 2025." in page_text(fiscal)


def test_each_premium_has_its_yearly_loss_ratio_and_a_factor_gets_no_total(tmp_path):
    state = {"policies_in_force": 900, "earned_premium": 1000, "premium_factor": "1.1"}
    nation = {"nationwide_policies_in_force": 3000, "nationwide_earned_premium": 4000}
    rows = [
        state | nation | {"year": year, "incurred_claims": claims, "nationwide_incurred_claims": 3000}
        for year, claims in ((2024, 700), (2025, 810))
    ]
    inputs = {
        "market": "individual",
        "in_force_basis": "average",
        "expected_loss_ratio": "70%",
        "current_rate": 100,
    }
    text = section(
        memorandum_page(worked(tmp_path, rows, rule="tx-medicare-supplement", inputs=inputs)), "data"
    )
    assert all(each in text for each in ("$700 70.00%", "$810 81.00%", "$1,510 75.50%", "$6,000 75.00%"))
    assert "2.2000" not in text and "Nationwide premium factor same as premium factor†" in text


def test_premium_whose_claims_are_not_given_has_no_loss_ratio(tmp_path):
    yearly = "{type: money, label: Amount, per_year: true, optional: true}"
    inputs = f"inputs:\n  earned_premium: {yearly}\n  incurred_claims: {yearly}\n"
    write_rule(tmp_path / "own", text=SUBJECTLESS_RULE.replace("inputs:\n", inputs, 1))
    row = {"amount": 3, "earned_premium": 4000}
    rows = [row | {"case": "A", "incurred_claims": 3000}, row | {"case": "B"}]
    text = section(memorandum_page(worked(tmp_path, rows, rule="./own", inputs={})), "data")
    assert "A $4,000 $3,000 75.00%" in text and "B $4,000 – –" in text


def test_only_the_tables_that_were_relied_on_are_printed(tmp_path):
    tables = section(memorandum_page(worked(tmp_path)), "tables")
    assert "11,600 906 1,349 58 70%" in tables and "Presumptive loss ratios" not in tables


@pytest.mark.parametrize("count", [2, 12, 13])
def test_the_worksheet_has_items_down_cases_across_each_formula_once_and_one_example(tmp_path, count):
    text = section(memorandum_page(worked(tmp_path, many_cases(count))), "worksheet")
    assert "Group 000 Group 001" in text and " 30.00% 30.50%" in text
    assert text.count("line 2 ÷ line 1") == text.count("Worked example") == 1


def test_a_rebate_needs_no_effective_date():
    assert "Effective date" not in page_text(example("us-aca-mlr", effective_date=None))


def test_narrative_keeps_its_paragraphs_and_further_keys_become_sections(tmp_path):
    narrative = {"purpose": "One.\n\nTwo.", "reinsurance_program": "None.", "certification": "I so certify."}
    page = memorandum_page(worked(tmp_path, narrative=narrative))
    assert '<p class="prose">One.</p>\n<p class="prose">Two.</p>' in page
    assert section(page, "discussion").endswith("Reinsurance program None.")
    assert "Certification I so certify. Signature" in section(page, "certification")


def test_a_section_that_no_case_requires_is_not_a_gap():
    cases = example("co-health").filing.cases
    fully_credible, all_cases = (
        example("co-health", cases=each, narrative={}) for each in (cases[:1], cases)
    )
    assert "Collateral data" not in section(memorandum_page(fully_credible), "required")
    assert "Collateral data" in section(memorandum_page(all_cases), "required")


def test_an_override_comes_before_the_summary_and_replaces_the_rules_value(tmp_path):
    page = memorandum_page(worked(tmp_path, overrides={"corridor": {"value": "7%", "reason": "By letter."}}))
    above = first_page(page).partition("requests")[0]
    assert "uses 7% where the rule has 5%" in above and "By letter." in above
    assert "by at least 7% of premium" in section(page, "method")
    assert "7% Overridden. 10 CCR § 2248.39 has 5%." in section(page, "method")


def test_a_filings_own_rule_is_flagged_before_the_summary(tmp_path):
    write_rule(tmp_path / "own")
    page = memorandum_page(worked(tmp_path, [{"premium": 100, "claims": 90}], rule="./own", inputs={}))
    assert "is the filer’s own, and not a published one" in first_page(page)
    assert "$12.50" in first_page(page) and str(tmp_path) not in page


def test_years_not_used_are_marked_and_left_out_of_the_total(tmp_path):
    rows = [CASE | {"year": year, "life_years": 20000} for year in (2023, 2024, 2025)]
    rows[0]["earned_premium"] = "123456.789"
    text = section(memorandum_page(worked(tmp_path, rows)), "data")
    assert "2023* $123,456.789 $190,000 153.90% 20,000" in text
    assert "2024–2025 $1,000,000.000 $380,000 38.00% 40,000" in text
    assert "* Outside the experience period" in text


def test_users_text_stays_text(tmp_path):
    name = '<script>"x"</script> {{ 7 * 7 }} &amp;'
    keys = {"company": {"name": name}, "subject": name, "narrative": {"purpose": name, name: "a\u202eb"}}
    page = memorandum_page(worked(tmp_path, [CASE | {"case": name}], **keys))
    assert "<script" not in page and '"x"' not in page and "\u202e" not in page
    assert f"{name} must charge no more than $0.5374" in text_of(page)


def test_a_filings_studies_are_appended_once(tmp_path):
    study = {
        "method": "full-standard",
        "title": "Support",
        "options": {"probability": "90%", "tolerance": "5%"},
    }
    # (1.645 ÷ .05)² = 1,082.
    page = memorandum_page(worked(tmp_path, studies=[study]))
    assert "1,082" in section(page, "exhibit-4") and 'id="exhibit-5"' not in page


@pytest.mark.parametrize("rule", RULE_IDS)
def test_writing_other_documents_first_changes_nothing_in_the_memorandum(rule):
    result = example(rule)
    sources = result.sources
    render_document(result, "xlsx")
    assert memorandum_page(result) == memorandum_page(result) == memorandum_page(example(rule))
    assert result.sources == sources


def test_a_maximum_is_one_figure_rounded_down_in_every_place(tmp_path):
    # .7 × .38 + .3 × .55 = .431, and .67 × (1 − (.55 − .431)) = .59027, which would round to .5903.
    result = worked(tmp_path, [CASE | {"prima_facie_rate": "0.67"}])
    page = memorandum_page(result, [sensitivity_exhibit(result)])
    counts = [section(page, each).count("$0.5902") for each in ("results", "worksheet", "sensitivity")]
    assert all(counts) and "$0.5902" in first_page(page) and "$0.5903" not in page


def test_an_invalid_case_has_no_memorandum():
    result = example("ca-credit")
    broken = replace(result.filing.cases[0], yearly={})
    with pytest.raises(ratefiling.InputError, match="earned_premium"):
        memorandum_page(calculate_filing(replace(result.filing, cases=(broken,))))


def test_a_formula_names_choices_by_label_and_keeps_every_test_of_a_figure(tmp_path):
    rows = [CASE, CASE | {"case": "Banks", "coverage": "disability_14_day"}]
    text = section(memorandum_page(worked(tmp_path, rows)), "worksheet")
    assert "if coverage is “life”; otherwise" in text and "30-day" not in text
    # No case deviates upward.
    assert "“upward” if line 9 ≥ line 8 +" in text


@pytest.mark.parametrize(("third_year", "is_met"), [("65%", True), ("64%", False)])
def test_the_first_page_says_that_the_tests_are_met_only_when_they_are(tmp_path, third_year, is_met):
    folder = shutil.copytree(FILINGS / "tx-medicare-supplement", tmp_path / "filing")
    with (folder / "experience.csv").open(newline="", encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    with (folder / "experience.csv").open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(row | {"third_year_loss_ratio": third_year} for row in rows)
    text = first_page(memorandum_page(ratefiling.calculate(folder / "filing.yaml")))
    assert ("minimum loss ratio of 65.00% is met in all three tests" in text) == is_met
