"""The rate schedule and the yearly lines in a memorandum, and their verification."""

import pytest

import ratefiling
from ratefiling.documents.memorandum import attachments, document
from ratefiling.documents.memorandum.attachments import attachments_of
from ratefiling.review.verification.memorandum import review_memorandum
from sample_memoranda import first_page, memorandum_page, memorandum_pdf, page_text
from sample_schedules import CREDIT, HEADER, MARYLAND, TEXAS, scheduled
from support import CATALOG, FILINGS

LINES = "65,100,105,30", "75,200,230,10"


def test_page_one_gives_the_requested_change_beside_the_indicated_one(tmp_path):
    result = ratefiling.calculate(scheduled(tmp_path, TEXAS, *LINES))
    text = first_page(memorandum_page(result))
    assert "The requested change is +9.00% overall. The indicated change is +20.00%." in text
    assert "+5.00% to +15.00%" in text
    assert "$90,000 more" in text
    assert "The request is a change of +9.00%." in page_text(result)
    assert "75 10 $200.00 $240.00 $230.00 +15.00%" in page_text(result)


def test_without_weights_page_one_claims_no_overall_change_and_no_impact(tmp_path):
    result = ratefiling.calculate(scheduled(tmp_path, TEXAS, "65,100,105,", "75,200,230,"))
    text = first_page(memorandum_page(result))
    assert "+5.00% to +15.00%" in text
    assert "overall" not in text
    assert "annual premium" not in text.lower()


def test_the_rate_that_a_schedule_comes_to_is_called_an_average_and_has_its_decimals(tmp_path):
    # (105 + 231) ÷ (100 + 201) × 100 = 111.6279.
    rows = [TEXAS["rows"][0] | {"case": name} for name in "GN"]
    lines = [f"{name},{cell}" for name in "GN" for cell in ("65,100,105,1", "75,201,231,1")]
    filing = scheduled(tmp_path, TEXAS | {"rows": rows}, *lines, header=f"case,{HEADER}")
    text = first_page(memorandum_page(ratefiling.calculate(filing)))
    assert "Requested rate, on average" in text and "G $100.00 $120.00 $111.63 +20.00% +11.63%" in text


def test_a_cell_above_its_maximum_is_marked_in_a_draft(tmp_path):
    text = page_text(ratefiling.calculate(scheduled(tmp_path, CREDIT, "a,1,0.5,1", "b,1,0.9,1")))
    assert "DRAFT" in text
    assert "−50.00% b" in text
    assert "−10.00%†" in text


def test_marylands_memorandum_shows_each_year_and_claims_no_period():
    text = page_text(ratefiling.calculate(FILINGS / "md-long-term-care"))
    assert "each of the five years before the valuation date" in text
    assert all(f" {year} " in text for year in range(2021, 2029))
    assert "experience period" not in text.lower()
    assert "2008–2025" not in text


@pytest.mark.parametrize(
    ("filing", "written", "forged"),
    [
        (TEXAS, ">$230.00<", ">$210.00<"),
        (TEXAS, ">75<", ">85<"),
        (TEXAS, ">+9.00%<", ">+6.00%<"),
        # 2018's premium with the increase of 9%, a yearly line
        (MARYLAND, ">$1,090<", ">$1,000<"),
    ],
)
def test_pages_that_agree_with_their_own_record_but_not_with_the_inputs_fail(
    tmp_path, monkeypatch, filing, written, forged
):
    result = ratefiling.calculate(scheduled(tmp_path, filing, *LINES))
    page, warnings = memorandum_page(result), []
    assert written in page
    assert attachments_of(result, page, warnings.append)
    assert not attachments_of(result, page.replace(written, forged), warnings.append)

    monkeypatch.setattr(attachments, "schedule_differences", lambda *_: ())
    monkeypatch.setattr(attachments, "stated", lambda *_: ())
    monkeypatch.setattr(document.Composed, "page", page.replace(written, forged))
    review = review_memorandum(memorandum_pdf(result), "forged.pdf", CATALOG)
    assert [each.code for each in review.findings if each.severity == "error"] == ["printed-figure-differs"]


def test_a_memorandum_with_many_labels_and_unrounded_figures_verifies(tmp_path):
    header = "table,area,sex,tobacco,current_rate,proposed_rate,weight"
    lines = "A,1,F,no,100.10,105.33,30.5", "A,,M,yes,201.37,230,7"
    pdf = memorandum_pdf(ratefiling.calculate(scheduled(tmp_path, TEXAS, *lines, header=header)))
    review = review_memorandum(pdf, "memorandum.pdf", CATALOG)
    assert [each for each in review.findings if each.category == "verification"] == []
    assert review.checked.proposed_rates == 2


def test_a_premium_that_is_a_yearly_line_gives_each_year_its_loss_ratio(tmp_path):
    # Claims of 330 and 1,000, on 1,000 of initial premium and 250 from increases.
    path = scheduled(tmp_path, MARYLAND, "65,100,101,1", increase_premium=250)
    ratefiling.memo(path, tmp_path / "memo.html")
    page = (tmp_path / "memo.html").read_text("utf-8")
    assert ">26.40%<" in page and ">80.00%<" in page
