"""Narrative: Markdown where it is meant, plain text where it is not, and figures quoted by name."""

import pytest

from ratefiling.documents.memorandum.markdown import markdown_blocks
from ratefiling.documents.memorandum.quoting import narrative_blocks
from ratefiling.render.blocks import Heading, ItemList, ListItem, Paragraph, Span, plain, walk
from ratefiling.render.tables import Table
from sample_memoranda import CASE, checklist_text, memorandum_page, worked


def blocks(text):
    return markdown_blocks(text, lambda name: None)


@pytest.fixture(scope="module")
def two_cases(tmp_path_factory):
    # The second is 70% credible at 55%, and stays at $0.61.
    rows = [CASE | {"year": 2025}, CASE | {"year": 2025, "case": "Banks", "incurred_claims": 275000}]
    return worked(tmp_path_factory.mktemp("filing"), rows)


@pytest.mark.parametrize(
    "text",
    [
        "One line.\nAnother line.",
        "$5*2 and 3*4, (a)*(b) and (c)*(d), 2 * 3 * 4, 1.05**2 and 1.1**3",
        "Rates* and costs* are estimates.",
        "a_b_c, _x_, __init__ and Signed ______",
        "{a, b} and {{ 7 * 7 }} and {x} and {",
        '<b>bold</b> <script>x</script> <img src="http://example.com/a.png"> &amp; &#65;',
        r"C:\filings\_2025\a.csv and \\server\share",
        "`quoted` and ```fenced```",
        "premium\n+ fees\n- taxes",
        "Total\n-----\n100\n=====",
        "> 500 lives are credible",
        "# of claims: 12",
        "1. First\n3. Third",
        "[d](3) and [1]: note",
        "a | b\n--|--\n1 | 2 | 3",
        "-",
    ],
)
def test_plain_text_reads_as_it_was_typed(text):
    (only,) = blocks(text)
    assert only == Paragraph((text,), "prose")


def test_an_indented_line_is_a_paragraph_and_not_code():
    assert [plain(each.text) for each in blocks("First:\n\n    x = 2 * y\n    z = 3")] == [
        "First:",
        "x = 2 * y\nz = 3",
    ]


def test_nothing_is_lost_however_deeply_it_is_nested():
    (only,) = blocks("- " * 40 + "deep")
    assert plain(only.text).endswith("- deep")


def test_emphasis_headings_and_quotations():
    heading, text, quotation = blocks("## Trend\n\n**A**, *b* (***c***) \\*d\\*\n\n> The rule says so.")
    assert heading == Heading("Trend", 2) and quotation.style == "quote"
    assert text.text == (
        Span("A", "strong"),
        ", ",
        Span("b", "emphasis"),
        " (",
        Span("c", "strong-emphasis"),
        ") *d*",
    )


def test_lists_nest_and_keep_their_first_number():
    inner = ItemList((("b",),))
    assert blocks("3. a\n   - b\n4. c") == (ItemList((ListItem(("a",), (inner,)), ("c",)), "numbers", 3),)


def test_a_table_aligns_its_figures_and_a_bold_row_is_a_total():
    (table,) = blocks("| Item | Amount |\n|---|---|\n| Claims | $1,200 |\n| **Total** | **$1,200** |")
    assert isinstance(table, Table) and [each.figures for each in table.columns] == [False, True]
    assert [(row.cells, row.style) for row in table.rows] == [
        (("Claims", "$1,200"), ""),
        (("Total", "$1,200"), "total"),
    ]


def test_a_link_or_an_image_is_printed_as_its_address(tmp_path):
    text = "[The rule](https://example.com/r) ![A chart](https://example.com/c.png)"
    page = memorandum_page(worked(tmp_path, narrative={"purpose": text}))
    assert "The rule (https://example.com/r) A chart (https://example.com/c.png)" in page
    assert '="http' not in page.replace('xmlns="http', "")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{new_rate: Dealers} and {loss_ratio:Banks}", "$0.5374 and 55.00%"),
        ("{credibility}, {corridor}, {prima_facie_rate}", "70%, 5%, $0.61"),
        # (.5374 ÷ .61 − 1) × 500,000 = −59,508, on 1,000,000.
        ("{overall_change}, {overall_impact} of {annual_premium}", "−5.95%, −$59,508 of $1,000,000"),
        ("{increase_or_decrease}; {increase_or_decrease: Banks}", "a decrease of 5.95%; no change"),
        ("{case_count} cases, {experience_period}", "2 cases, January 1, 2025 through December 31, 2025"),
        (r"\{new_rate} and {{new_rate}}", "{new_rate} and {{new_rate}}"),
    ],
)
def test_a_figure_is_quoted_by_name(two_cases, text, expected):
    assert plain(narrative_blocks(two_cases, text)[0].text) == expected


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("{new_rate}", "The cases differ"),
        ("{new_rat}", 'Did you mean "new_rate"'),
        ("{new_rate: Dealer}", 'Did you mean "Dealers"'),
        ("{earned_premium}", "a value for each year"),
        ("{proposed_rate}", "does not apply"),
        ("{effective_date}", "no single value"),
        ("| a |\n|---|\n| {new_rate} |", "The cases differ"),
    ],
)
def test_a_figure_that_cannot_be_quoted_is_a_gap_with_advice(two_cases, text, advice):
    (gap,) = [each for each in walk(narrative_blocks(two_cases, text)) if isinstance(each, Span)]
    assert gap.style == "gap" and advice in gap.advice


def test_the_advice_is_in_the_checklist_and_not_on_the_page(tmp_path):
    result = worked(tmp_path, narrative={"purpose": "We ask for {new_rat}."})
    assert "Did you mean" in checklist_text(result) and "Did you mean" not in memorandum_page(result)
