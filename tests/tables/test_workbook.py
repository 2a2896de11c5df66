import io
import re
import subprocess
import zipfile
from datetime import date
from fractions import Fraction

import openpyxl
import pytest
import xlsxwriter

from ratefiling import limits
from sample_filings import codes, contents, errors, refused, table
from tools import require_tool

HEADER = ["Case", "Year", "Earned premium", "Incurred claims"]
ROWS = [HEADER, ["A", 2023, 1200.1, 600], ["A", 2024, 1300, 700]]
YEARLY = {"earned_premium": (Fraction("1200.1"), 1300), "incurred_claims": (600, 700)}
EXPECTED = [("A", True, (2023, 2024), {}, YEARLY, {})]


def workbook(change=lambda sheet: None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in (sheets or {"Sheet1": ROWS}).items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    change(sheet)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def read(data, **options):
    return table(data, "t.xlsx", **options)


def put(address, value, code="General"):
    def change(sheet):
        sheet[address] = value
        sheet[address].number_format = code

    return change


SAVED = {
    "clean": lambda: workbook(),
    "away from the corner": lambda: workbook(
        S=[["Title"], [], *([None, *row] for row in ROWS), [], ["Notes"]]
    ),
    "after a sheet of notes": lambda: workbook(Notes=[["Year", "of the study"]], Data=ROWS),
    "numbers as text": lambda: workbook(S=[[str(cell) for cell in row] for row in ROWS]),
    "merged names": lambda: workbook(lambda sheet: sheet.merge_cells("A2:A3")),
    "a year-end date": lambda: workbook(put("B2", date(2023, 12, 31), "m/d/yyyy")),
    "shown rounded": lambda: workbook(put("C2", 1200.1, "$#,##0")),
    "a float's error": lambda: workbook(put("C2", 1200.1000000000001)),
    "an uncalculated total": lambda: workbook(S=[*ROWS, ["Total", None, "=SUM(C2:C3)", "=SUM(D2:D3)"]]),
    "a hidden copy": lambda: workbook(lambda sheet: setattr(sheet, "sheet_state", "hidden"), A=ROWS, B=ROWS),
    "formatting far below": lambda: workbook(put("XFD1048576", None, "0.00")),
}


@pytest.mark.parametrize("way", SAVED)
def test_a_workbook_saved_another_way_gives_the_same_cases(way):
    assert contents(read(SAVED[way]())) == EXPECTED


def test_a_file_is_known_by_its_content_and_not_its_name():
    assert contents(table(workbook(), "t.csv")) == EXPECTED
    assert contents(table("\n".join("\t".join(map(str, row)) for row in ROWS), "t.xls")) == EXPECTED


@pytest.mark.parametrize(("cell", "cause"), [("#DIV/0!", "the error #DIV/0!"), ("=1+1", "no saved value")])
def test_a_fault_in_an_optional_column_is_an_error_at_its_cell_and_not_a_blank(cell, cause):
    message = errors(read(workbook(Sheet1=[[*HEADER, "Trend"], [*ROWS[1], cell]])))
    assert message.startswith("t.xlsx Sheet1!E2, Trend: ")
    assert cause in message


def test_a_spill_error_is_reported_at_its_cell():
    source, out = zipfile.ZipFile(io.BytesIO(with_formula("#DIV/0!"))), io.BytesIO()
    with zipfile.ZipFile(out, "w") as book:
        for name in source.namelist():
            book.writestr(name, source.read(name).replace(b"#DIV/0!", b"#SPILL!"))
    assert re.match(r"t\.xlsx Sheet1![A-Z]\d, .*the error #SPILL!", errors(read(out.getvalue())))


def with_formula(saved):
    out = io.BytesIO()
    with xlsxwriter.Workbook(out) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(ROWS):
            sheet.write_row(number, 0, row)
        sheet.write_formula("C3", "=1000+300", None, saved)
    return out.getvalue()


def test_a_formula_gives_its_saved_value():
    assert contents(read(with_formula(1300))) == EXPECTED


def test_the_zero_that_a_program_writes_for_an_uncalculated_formula_is_no_value():
    assert "Sheet1!C3, Earned premium: This formula has no saved value" in errors(read(with_formula(0)))


def test_several_tables_need_a_choice_of_sheet():
    data = workbook(**{"Old data": [HEADER, ["B", 2020, 1, "x"]], "New": ROWS})
    assert '"Old data" and "New" each hold a table' in refused(read, data)
    assert contents(read(data, sheet="new")) == EXPECTED
    assert "'Old data'!D2" in errors(read(data, sheet="Old data"))
    assert 'Did you mean "New"?' in refused(read, data, sheet="News")


def test_a_second_table_beside_the_usual_sheet_is_a_warning_until_one_is_chosen():
    data = workbook(Experience=ROWS, Other=ROWS)
    assert [(each.code, each.severity) for each in read(data).findings] == [("sheet-chosen", "warning")]
    assert not read(data, sheet="Experience").findings


def test_a_merged_choice_covers_its_cases_but_a_merged_amount_is_not_repeated():
    rows = [["Case", "EP", "Incurred claims", "Measure"], ["A", 5, 1, "claim count"], ["B", 6, 2, None]]
    choice = read(workbook(lambda sheet: sheet.merge_cells("D2:D3"), S=rows))
    amount = read(workbook(lambda sheet: sheet.merge_cells("B2:B3"), S=rows))
    assert [case.values["measure"] for case in choice.cases] == ["claim_count"] * 2
    assert [case.valid for case in amount.cases] == [True, False]


def test_hidden_rows_are_read_with_a_warning():
    found = read(workbook(lambda sheet: setattr(sheet.row_dimensions[2], "hidden", True)))
    assert (contents(found), codes(found)) == (EXPECTED, ["rows-hidden"])


def test_a_number_only_shown_in_thousands_is_not_scaled_again():
    found = read(workbook(put("A2", 1_500_000, "#,##0,"), S=[["EP ($000)", "Incurred claims"], [0, 7]]))
    assert found.cases[0].yearly["earned_premium"] == (1_500_000,)


@pytest.mark.parametrize(
    ("value", "code", "text", "decimals"),
    [
        (0.6, "General", "0.6", 1),
        (0.6, "0.000", "0.600", 3),
        (0.838, "0.00%", "83.8%", 3),
        (0.84, "0.0%", "84.0%", 3),
        (0.83787, "0.0%", "83.787%", 5),
    ],
)
def test_a_submitted_figure_keeps_the_zeros_that_its_format_shows(value, code, text, decimals):
    data = workbook(put("E2", value, code), S=[[*HEADER, "submitted_loss_ratio"], ROWS[1]])
    figure = read(data).cases[0].submitted["loss_ratio"]
    assert (figure.value, figure.text, figure.decimals) == (Fraction(str(value)), text, decimals)


def test_a_damaged_or_locked_workbook_is_refused():
    assert "damaged" in refused(read, workbook()[:-200])
    assert "damaged" in refused(read, b"\xd0\xcf\x11\xe0" + bytes(600))
    assert "password" in refused(read, b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"))


def test_workbooks_past_the_limits_are_refused(monkeypatch):
    assert "row 1,048,576 and column 16,384" in refused(read, workbook(put("XFD1048576", 1)))
    assert "limit of 3,000,000 cells" in refused(read, workbook(put("J1000000", 1)))
    monkeypatch.setattr(limits, "WORKBOOK_UNPACKED_BYTES", 1000)
    assert "Unpacked" in refused(read, workbook())


def test_an_ods_that_repeats_a_cell_past_the_limit_is_refused():
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        archive.writestr(
            "content.xml",
            '<table:table table:name="S"><table:table-row table:number-rows-repeated="999999999">'
            '<table:table-cell table:number-columns-repeated="9999"><text:p>x</text:p></table:table-cell>'
            "</table:table-row></table:table>",
        )
    assert "past the limit" in refused(read, out.getvalue())


@pytest.mark.parametrize("suffix", ["xls", "ods", "xlsm"])
def test_a_workbook_saved_by_libreoffice_keeps_its_values_formats_and_errors(suffix, tmp_path):
    require_tool("soffice")

    def change(sheet):
        sheet.merge_cells("A2:A3")
        put("B2", date(2023, 12, 31), "m/d/yyyy")(sheet)
        put("G2", 0.6, "0.000")(sheet)
        put("H2", 1_500_000, "#,##0,")(sheet)
        sheet["C2"].comment = openpyxl.comments.Comment("Restated", "Sample Actuary")

    rows = [
        [*HEADER, "Trend", "Retroactive", "submitted_credibility", "submitted_premium ($000)"],
        ["A", None, 1200.1, 600, '=""', True],
        [None, 2024, "=1000+300", 700],
        ["B", 2024, 5, 5, "=1/0"],
    ]
    (tmp_path / "source.xlsx").write_bytes(workbook(change, Notes=[["Read me"]], Data=rows))
    profile = f"-env:UserInstallation={(tmp_path.parent / 'office').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", suffix, "source.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=300)
    found = table((tmp_path / f"source.{suffix}").read_bytes(), f"t.{suffix}")
    submitted = {"credibility": (Fraction(3, 5), 3), "premium": (1_500_000, 0)}
    assert contents(found)[0] == ("A", True, (2023, 2024), {"retroactive": True}, YEARLY, submitted)
    assert "Data!E4, Trend: This cell holds the error #DIV/0!" in errors(found)
