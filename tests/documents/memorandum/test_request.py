"""The first page's request and overall impact."""

import re

from sample_memoranda import CASE, checklist_text, first_page, many_cases, memorandum_page, page_text, worked

FILER = {
    "company": "Acme",
    "effective_date": "2027-01-01",
    "forms": ["A-1", "A-2"],
    "tracking_number": "ACME-1",
}
# Fully credible, so the rate is .61 × (1 − (.55 − .40)) = .5185.
LARGE = CASE | {"life_years": 40000, "incurred_claims": 200000}


def page_one(*arguments, **keys):
    return first_page(memorandum_page(worked(*arguments, **keys)))


def test_one_case_gives_the_company_form_date_request_result_and_impact(tmp_path):
    text = page_one(tmp_path, [LARGE | {"proposed_rate": "0.50"}], **FILER)
    assert "To California Department of Insurance Company Acme Forms A-1, A-2 Tracking number ACME-1" in text
    assert re.search(r"Acme requests a rate of \$0.50[^.]*, effective January 1, 2027.", text)
    # .50 ÷ .61 − 1 = −18.03%, of 500,000.
    assert "is $0.5185. The overall change is −18.03%, or $90,164 less on annual premium of $500,000." in text


def test_the_rate_has_its_unit(tmp_path):
    row = {"claim_count": 2000, "earned_premium": 1000, "incurred_claims": 600, "current_rate": "0.5"}
    keys = {"rule": "nc-credit-unemployment", "inputs": {"rate_unit": "per $100 per year"}}
    assert "requests a rate of $0.50 per $100 per year." in page_one(tmp_path, [row], **keys)
    two = [row | {"case": "A"}, row | {"case": "B"}]
    assert "Rates are per $100 per year." in page_one(tmp_path, two, **keys)


def test_with_no_proposal_the_result_is_requested_and_the_checklist_says_so(tmp_path):
    result = worked(tmp_path, [LARGE])
    assert "requests a rate of $0.5185" in first_page(memorandum_page(result))
    assert "Nothing is proposed, so the memorandum requests the maximum rate." in checklist_text(result)


def test_the_overall_change_is_weighted_by_the_latest_years_premium(tmp_path):
    small = LARGE | {"case": "Small", "year": 2025, "earned_premium": 100000, "incurred_claims": 55000}
    rows = [LARGE | {"year": 2024, "earned_premium": 7}, LARGE | {"year": 2025}, small]
    # −15% of 500,000, on 600,000.
    assert "The overall change is −12.50%, or $75,000 less on annual premium of $600,000." in page_one(
        tmp_path, rows
    )


def test_many_cases_never_get_one_range_across_unlike_plans(tmp_path):
    life = many_cases(7)
    disability = [
        row | {"case": f"D{n}", "coverage": "disability_14_day", "prima_facie_rate": "2"}
        for n, row in enumerate(life)
    ]
    text = page_one(tmp_path, [*life, *disability])
    # Loss ratios run from 30% to 33%, so the rates are from .75 to .78 of the prima facie rate.
    assert re.findall(r"\$[\d.]+ to \$[\d.]+", text) == ["$0.4575 to $0.4758", "$1.50 to $1.56"]
    # −23.5% is −$1,645,000. Three rates lose $0.00005 by rounding down: 3 × .00005 ÷ .61 × 500,000 = 123.
    assert "All plans 14 – $7,000,000 −23.50% −$1,645,123" in text


def test_cases_with_too_many_current_rates_get_no_range(tmp_path):
    text = page_one(
        tmp_path, [row | {"prima_facie_rate": f"0.{50 + n}"} for n, row in enumerate(many_cases(13))]
    )
    assert " to $" not in text and "−22.00%" in text


def test_a_released_version_gets_its_request_from_the_usual_names(tmp_path):
    text = page_one(tmp_path, [LARGE | {"proposed_rate": "0.50"}], rule_version="2026-12")
    assert "The overall change is −18.03%" in text


def test_amounts_that_are_owed_are_reported_and_totaled(tmp_path):
    rows = [
        {"case": name, "member_months": 500000, "numerator": n, "denominator": 1000}
        for name, n in (("A", 800), ("B", 830))
    ]
    text = page_one(tmp_path, rows, rule="us-part-d-mlr", inputs={})
    assert "The remittance totals $70.00." in text and "requests" not in text and "Effective date" not in text


def test_a_rate_has_the_same_decimals_in_a_sentence_as_in_a_table(tmp_path):
    # Fully credible at 45%, so the rate is .61 × (1 − (.55 − .45)) = .549. And .50 ÷ .61 − 1 = −18.03%.
    rows = [LARGE | {"incurred_claims": 225000, "proposed_rate": "0.50"}, LARGE | {"case": "Banks"}]
    text = page_text(worked(tmp_path, rows))
    assert "no more than $0.5490," in text and not re.search(r"\$0\.549\b", text)
    assert text.count("The request is") == 1 and "The request is $0.50, a change of −18.03%." in text
