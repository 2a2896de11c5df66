"""The PDF, read back as a reviewer's program would read it."""

import os
import re
import subprocess
import sys
from functools import cache

import ratefiling
from ratefiling.review.verification.memorandum import review_memorandum
from sample_memoranda import CASE, many_cases, memorandum_html, memorandum_pdf, pdf_pages, read_pdf, worked
from support import CATALOG, FILINGS


@cache
def example():
    return memorandum_pdf(ratefiling.calculate(FILINGS / "nc-credit"))


def test_the_first_page_gives_the_company_the_rule_the_date_and_the_result():
    # Z = √(307 ÷ 1,082) = .53267, and the class gets .46733 × √(912 ÷ 1,082) = .42905.
    # .53267 × .85191 + .42905 × .574 + .03828 × .6 = .72303; ÷ .6 = 1.2050; × .50 = .6025.
    first = pdf_pages(example())[0]
    assert "Company Example Life Insurance Company (NAIC 00000)" in first
    assert "11 NCAC 16 .0401 to .0403" in first
    assert "Effective date July 1, 2026" in first
    assert "Coastal dealers $0.5000 $0.6025 $0.5900 +18.00%" in first


def test_the_experience_and_the_working_read_back_in_order():
    text = " ".join(pdf_pages(example()))
    assert "2023 $648,200 $541,900 83.60% 96 2024 $671,500 $577,300 85.97% 103" in text
    assert "2023–2025 $2,009,600 $1,712,000 85.19% 307" in text
    assert re.search(r"4 Case credibility the lesser of 1 and √\(307 ÷ 1,082\) 53\.27%", text)


def test_every_page_is_numbered_and_none_says_draft():
    pages = pdf_pages(example())
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page
        assert "Example Life Insurance Company" in page and "DRAFT" not in page


def test_the_contents_and_bookmarks_give_each_section_its_page():
    reader, pages = read_pdf(example()), pdf_pages(example())
    marks = [each for each in reader.outline if not isinstance(each, list)]
    assert [marks[0].title, marks[-1].title] == ["1 Scope and purpose", "Exhibit 2 Worksheet"]
    for mark in marks:
        page = reader.get_destination_page_number(mark)
        assert mark.title in pages[page]
        assert re.search(rf"{mark.title} {page + 1}(?!\d)", pages[0])


def test_another_process_in_another_place_writes_the_same_bytes(tmp_path):
    changed = {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo", "LC_ALL": "C"}
    command = [sys.executable, "-m", "ratefiling", "memo", ".", "-o", tmp_path / "again.pdf"]
    subprocess.run(
        command, cwd=FILINGS / "nc-credit", env=os.environ | changed, check=True, capture_output=True
    )
    assert (tmp_path / "again.pdf").read_bytes() == example()


def test_while_an_error_stands_every_page_says_draft(tmp_path):
    pages = pdf_pages(memorandum_pdf(worked(tmp_path, [CASE | {"proposed_rate": "0.61"}])))
    assert all("DRAFT" in page for page in pages)
    assert "1 error must be resolved" in pages[0]


def test_many_cases_get_a_row_each_under_heads_that_repeat(tmp_path):
    content = memorandum_pdf(worked(tmp_path, many_cases(70)))
    pages = pdf_pages(content)
    # Fully credible, so down at 50% and under (41 cases), and up at 60% and over (10).
    assert "10 increases, 41 decreases and 19 unchanged" in pages[0]
    # The last has a loss ratio of 64.5%: .61 × (1 + 1.2 × .095) = .67954.
    (last,) = [page for page in pages if "Group 069 upward deviation $0.6100 $0.6795" in page]
    assert last.startswith("Case Outcome") and "Request by case" not in last
    assert any(re.search(r"^Case .* Exhibit 3 · Page \d+ of", page) for page in pages)
    review = review_memorandum(content, "long.pdf", CATALOG)
    assert review.verdict == "pass" and "figures-not-placed" not in [each.code for each in review.findings]


def test_the_signature_shares_its_page_with_the_disclosures():
    (signed,) = [page for page in pdf_pages(example()) if "Signature Date" in page]
    assert "Reliance and disclosures" in signed


def test_the_html_carries_its_fonts_and_refers_to_nothing_outside(tmp_path):
    page = memorandum_html(worked(tmp_path))
    assert page.count("@font-face") == 4
    addresses = re.findall(r'(?:href=|src=|url\()"(.{1,5})', page)
    assert addresses and all(each.startswith(("#", "data:")) for each in addresses)
