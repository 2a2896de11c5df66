"""Rows that are drawn directly, held against the same rows as WeasyPrint lays them out."""

import logging

import pytest

from ratefiling import progress
from ratefiling.render.blocks import Document, Section
from ratefiling.render.html import document_page
from ratefiling.render.pdf import pdf_bytes
from ratefiling.render.pdf_rows import with_placeholders
from ratefiling.render.tables import Column, Row, Table, panels
from sample_memoranda import pdf_pages, read_pdf

COLUMNS = (Column("Case"), Column("Premium", True), Column("Outcome"), Column("Rate", True, strong=True))
UNUSUAL = (
    Row(("Auto dealers",), "heading"),
    Row(("<b>Smith</b> & Søn  Ω", "−$1,200", "", "5.00%†")),
    Row(("Earlier", "$7", "none", "–"), "muted"),
    Row(("A name that is far too long for its column " * 3, "$1", "none", "1%")),
    Row(("Cafe\u0301", "$2", "none", "2%")),
    Row(("Total", "$3", "", "3%"), "total"),
)


def page_of(rows, density="dense"):
    tables = panels(Table(COLUMNS, tuple(rows), density=density))
    return document_page(Document("Rates", sections=(Section("a", "", "Rates", tables),)))


def numbered(count):
    return [Row((f"Case {n}", f"${n * 997:,}", "upward", f"{n}.25%")) for n in range(count)]


def marks(content):
    """Where each piece of text starts, with its font, size and color, and the height of each row's rule."""
    (page,), texts, rules, colors = read_pdf(content).pages, [], set(), [None]
    fonts, state = page["/Resources"]["/Font"], {}

    def visit(operator, operands, matrix, text_matrix):
        if operator == b"q":
            colors.append(colors[-1])
        elif operator == b"Q":
            colors.pop()
        elif operator == b"rg":
            colors[-1] = [round(each * 255) for each in operands]
        elif operator == b"Tf":
            state.update(font=fonts[operands[0]]["/BaseFont"][8:], size=operands[1] * matrix[0])
        elif operator in (b"Tj", b"TJ"):
            x, y = (text_matrix[4 + n] * matrix[3 * n] + matrix[4 + n] for n in (0, 1))
            texts.append((state["font"], colors[-1], pytest.approx((x, y, state["size"]), abs=0.1)))
        elif operator == b"re" and colors[-1] == [0xE1, 0xE5, 0xEA]:
            rules.add(round((operands[1] + operands[3]) * matrix[3] + matrix[5], 1))

    page.extract_text(visitor_operand_before=visit)
    return texts, rules


@pytest.mark.parametrize("density", ["dense", "compact"])
def test_drawn_rows_look_and_read_as_weasyprints_own(density):
    page = page_of([*numbered(9), *UNUSUAL, *numbered(2)], density)
    assert sum(len(band.rows) for band in with_placeholders(page)[1]) == 13
    drawn, laid_out = pdf_bytes(page, house_styles=True), pdf_bytes(page)
    assert pdf_pages(drawn) == pdf_pages(laid_out)
    (texts, rules), (expected, expected_rules) = marks(drawn), marks(laid_out)
    assert [(font, color, place.expected) for font, color, place in texts] == expected
    assert len(rules) > 13 and all(any(abs(each - y) < 0.15 for y in expected_rules) for each in rules)


def test_every_drawn_cell_is_tagged_in_its_row_on_its_page():
    reader = read_pdf(pdf_bytes(page_of(numbered(70)), house_styles=True))
    owners = reader.root_object["/StructTreeRoot"]["/ParentTree"]["/Nums"][1::2]
    rows = 0
    for page, runs in zip(reader.pages, owners, strict=True):
        operations = page.get_contents().operations
        numbers = [
            each[1]["/MCID"] for each, operator in operations if (operator, each[:1]) == (b"BDC", ["/TD"])
        ]
        cells = [runs[number].get_object() for number in numbers]
        assert [(each["/S"], each["/K"]) for each in cells] == [("/TD", [number]) for number in numbers]
        assert all(each.raw_get("/Pg") == page.indirect_reference for each in cells)
        body = cells[0]["/P"]["/P"]
        assert [cell.get_object() for row in body["/K"] for cell in row.get_object()["/K"]] == cells
        rows += len(body["/K"])
    assert (len(reader.pages), rows) == (2, 70)


def test_progress_counts_the_pages_and_adds_nothing_to_a_programs_log(monkeypatch, caplog):
    steps, new_step = [], progress.Step
    monkeypatch.setattr(progress, "Step", lambda *given: steps.append(new_step(*given)) or steps[-1])
    caplog.handler.setLevel(logging.DEBUG)
    pdf_bytes(page_of(numbered(70)), house_styles=True)
    assert "Laying out pages: 2" in map(str, steps)
    assert not [each for each in caplog.records if each.name == "weasyprint.progress"]
