"""Years across the columns and forms with lines down read as the same table in rows would."""

import io
import shutil
from fractions import Fraction

import openpyxl
import pandas as pd
import pytest

import ratefiling
from ratefiling.bulk import opening
from ratefiling.findings import InputError
from sample_filings import codes, contents, errors, filing, refused, table
from support import ROOT, run

DATA = ROOT / "tests" / "data"
CALIFORNIA = {"coverage": "life", "prima_facie_rate": "0.61", "presumptive_loss_ratio": "54.47%"}

ROWS = """\
case,year,earned_premium,incurred_claims,proposed_rate
Ace,2024,100,60,0.5
Ace,2025,110,70,0.5
Bell,2024,200,90,0.7
Bell,2025,210,95,0.7
"""
FORM = """\
Case,Item,2024,2025
Ace,Earned premium,100,110
Ace,Losses incurred,60,70
Ace,Proposed rate,,0.5
Bell,Earned premium,200,210
Bell,Losses incurred,90,95
Bell,Proposed rate,,0.7
"""
SAME_TABLE = {
    "a column of items": FORM,
    "names on the first line only": FORM.replace("Ace,L", ",L").replace("Ace,P", ",P"),
    "a title and a note": f"Exhibit 1\n\n{FORM}\nSource: ledger\n",
    "a repeated header": FORM.replace("Bell,E", "Case,Item,2024,2025\nBell,E"),
    "a caption over the years": f",,Calendar year,\n{FORM}",
    "a name in two letter cases": FORM.replace("Ace,L", "ACE,L"),
    "a row of units": FORM.replace("2025\n", "2025\n,,$,$\n"),
    "semicolons": FORM.replace(",", ";").replace("0.", "0,"),
    "a column of totals": """\
Case,Item,CY2024,CY2025,Total
Ace,Earned premium,100,110,210
Ace,Losses incurred,60,70,130
Ace,Proposed rate,,,0.5
Bell,Earned premium,200,210,410
Bell,Losses incurred,90,95,185
Bell,Proposed rate,,,0.7
""",
    "cases as headings": """\
Item,2024,2025
Ace
Earned premium,100,110
Losses incurred,60,70
Proposed rate,0.5,
Bell
Earned premium,200,210
Losses incurred,90,95
Proposed rate,0.7,
""",
    "years in the headers": """\
case,EP 2024,EP 2025,2024 incurred claims,Incurred claims (2025),proposed_rate
Ace,100,110,60,70,0.5
Bell,200,210,90,95,0.7
Total,300,320,150,165,
""",
    "years under the figures": """\
Case,Earned premium,,,Incurred claims,,Proposed rate
,2024,2025,Total,2024,2025,
Ace,100,110,210,60,70,0.5
Bell,200,210,410,90,95,0.7
""",
    "years over the figures": """\
,,2024,,2025,
Case,Proposed rate,EP,Incurred claims,EP,Incurred claims
Ace,0.5,100,60,110,70
Bell,0.7,200,90,210,95
""",
    "cases over years": """\
,Ace,,Bell,
Item,2024,2025,2024,2025
Earned premium,100,110,200,210
Losses incurred,60,70,90,95
Proposed rate,0.5,,0.7,
""",
    "transposed": "\n".join(map(",".join, zip(*(row.split(",") for row in ROWS.split()), strict=True))),
    "years in the labels": """\
Line,Description,Ace,Bell
1,Earned premium 2024,100,200
2,Earned premium 2025,110,210
3,Losses incurred 2024,60,90
4,Losses incurred 2025,70,95
5,Proposed rate,0.5,0.7
""",
    "a column of years": """\
Year,Item,Ace,Bell
2024,Earned premium,100,200
,Losses incurred,60,90
2025,Earned premium,110,210
,Losses incurred,70,95
,Proposed rate,0.5,0.7
""",
    "one amount a row": "case,year,item,amount\n"
    + "".join(
        f"{case},{year},{item},{value}\n"
        for case, year, *values in (row.split(",") for row in ROWS.split()[1:])
        for item, value in zip(("EP", "Losses incurred", "Proposed rate"), values, strict=True)
    ),
}


@pytest.mark.parametrize("name", SAME_TABLE)
def test_every_layout_gives_the_cases_of_the_table_in_rows(name):
    read = table(SAME_TABLE[name])
    assert contents(read) == contents(table(ROWS))
    assert "layout-detected" in codes(read)
    assert {finding.severity for finding in read.findings} == {"note"}


@pytest.mark.parametrize("name", ["across.csv", "merge.xlsx", "dyyyy.xlsx"])
def test_years_across_give_the_california_rate(name):
    (case,) = ratefiling.calculate(DATA / "years-across" / name, rule="ca-credit", inputs=CALIFORNIA).cases
    # 15,000 life years are 75% credible, and the loss ratio is 40%.
    expected = Fraction("0.61") * (1 - Fraction("0.75") * (Fraction("0.5447") - Fraction("0.4")))
    assert (case.years, case.values["new_rate"]) == ((2024, 2025), expected)


def test_a_state_form_has_the_findings_of_the_same_figures_in_rows():
    def found(file):
        (review,) = ratefiling.check(DATA / file, rule="nc-credit").filings
        listed = [finding for _, finding in review.all_findings() if finding.code != "layout-detected"]
        return review.figures_compared, [(finding.code, finding.message) for finding in listed]

    form, rows = found("state-form/company-worksheet.xlsx"), found("planted-causes/review-five.csv")
    assert form == rows
    assert form[0] == 60
    assert [code for code, _ in form[1]].count("value-departs") >= 5


def test_a_location_is_the_original_cell():
    assert 't.csv row 6, 2025: "x" is not a number' in errors(table(FORM.replace("90,95", "90,x")))
    printed = run("check", DATA / "state-form" / "company-worksheet.xlsx", "--rule", "nc-credit").out
    assert "'Exhibit 1'!B8, Ace Motors: Case credibility is submitted as 67.04%" in printed


@pytest.mark.parametrize("columns", [{"2025": "cy"}, {"2023": "py2", "2024": "py1", "2025": "CY"}])
def test_naming_the_years_of_relative_headers_gives_the_rebate(columns):
    file, inputs = DATA / "aca-lines-down" / "t.csv", {"market": "individual"}
    (case,) = ratefiling.calculate(file, rule="us-aca-mlr", inputs=inputs, columns=columns).cases
    # Five points short of 80%, on the last year's $1,000.
    assert (case.years, case.values["rebate"]) == ((2023, 2024, 2025), 50)


def test_a_filing_names_years_and_layout_and_then_nothing_is_detected():
    text = "rule: sample\nexperience: t.csv\nlayout: lines down\ncolumns: {2024: First, 2025: Second}\n"
    read = filing(text, FORM.replace("2024,2025", "First,Second"))
    assert (contents(read), codes(read)) == (contents(table(ROWS)), [])


@pytest.mark.parametrize(
    ("text", "options", "said"),
    [
        (FORM.replace("2024,2025", "PY1,CY"), {}, 'not known for "PY1" and "CY". Say which years they are'),
        (FORM.replace("2024,2025", "Direct,Net"), {}, 'not known for "Direct" and "Net"'),
        (FORM, {"columns": {"2023": "py2"}}, '"py2", which heads no column'),
        ("Item,2024 final,2025 draft\nEP,1,2\nLosses incurred,1,2\n", {}, "the year is not known"),
        ("case,2024,2025\nAce,100,110\nBell,200,210\n", {}, "no label that says what the figures are"),
        (
            FORM.replace("Losses incurred", "Outgo"),
            {},
            "lines down the side and years across, but no label for",
        ),
        (FORM.replace("Bell", "Ace"), {}, 'gives "Earned premium" twice for one case'),
        (FORM.replace("Bell,E", "Case,Item,2022,2023\nBell,E"), {}, "row 5: A second table begins here"),
        (FORM.replace("100,110", "100,000,110"), {}, "row 2: This row has 5 cells"),
        (f"In thousands\n{FORM}", {}, "says that figures are scaled"),
        (f",,($000),\n{FORM}", {}, "says that figures are scaled"),
        (ROWS, {"layout": "lines_down"}, "cannot be read as lines_down"),
    ],
)
def test_a_layout_that_cannot_be_read_gets_one_message(text, options, said):
    message = refused(table, text, **options)
    assert said in message
    assert "\n" not in message


@pytest.mark.parametrize(
    "text",
    [
        "Item,Unit,2024,2025\nEP,$000,1,2\nLosses incurred,$,60,70\n",
        "Item,2024,2025\nEP ($000),1,2\nLosses incurred,60,70\n",
        "EP 2024,EP 2025,Losses incurred 2024,Losses incurred 2025\n$000,$000,$,$\n1,2,60,70\n",
    ],
)
def test_a_scale_applies_in_any_layout(text):
    assert dict(table(text).cases[0].yearly) == {"earned_premium": (1000, 2000), "incurred_claims": (60, 70)}


def test_an_unknown_layout_lists_the_choices():
    with pytest.raises(InputError, match="rows, years_across or lines_down"):
        ratefiling.calculate(DATA / "years-across" / "across.csv", rule="ca-credit", layout="wide")


def test_lines_match_by_item_number_only_where_the_form_agrees_with_the_rule():
    form = "Item,Ace\n(1) Premium,100\nLosses incurred,60\n(2) Loss ratio,60%\n(3) = 1 x 1000,1.0\n"
    (case,) = table(form).cases
    assert case.yearly["earned_premium"] == (100,)
    assert {line: each.value for line, each in case.submitted.items()} == {
        "loss_ratio": Fraction("0.6"),
        "credibility": 1,
    }
    renumbered = table(form.replace("(2)", "(4)"))
    assert list(renumbered.cases[0].submitted) == ["loss_ratio"]
    assert "column-set-aside" in codes(renumbered)


@pytest.mark.parametrize(
    "label", ["(2) x (3)", "(2)/(1)", "(2) - (1)", "2 - line 1", "Line 2 + line 3", "2 × 3", "(2) x Weight"]
)
def test_a_formula_with_no_item_number_is_not_taken_for_its_first_operand(label):
    read = table(f"Item,Ace\nEP,100\nLosses incurred,60\n{label},0.3\n")
    assert (read.cases[0].submitted, "column-set-aside" in codes(read)) == ({}, True)


@pytest.mark.parametrize(
    ("label", "line"),
    [
        ("Loss ratio (LR)", "loss_ratio"),
        ("Incurred loss ratio", "loss_ratio"),
        ("Credibility factor (Z)", "credibility"),
        ("2 - Loss ratio", "loss_ratio"),
        ("(2) (1) x (9)", "loss_ratio"),
        ("Loss ratio (YTD)", None),
        ("Loss ratio (NC)", None),
    ],
)
def test_a_label_may_define_its_symbol_but_not_qualify_its_figure(label, line):
    (case,) = table(f"Item,Ace\nEarned premium (EP),100\nLosses incurred,60\n{label},0.3\n").cases
    assert (case.yearly["earned_premium"], list(case.submitted)) == ((100,), [line] * bool(line))


def test_a_line_left_blank_is_no_note():
    form = "Line,Description,Ace\n1,EP,100\n,Losses incurred,60\n2,Loss ratio,\n3,Weight given,\n"
    assert codes(table(form)) == ["layout-detected"]


@pytest.mark.parametrize(
    "header",
    [
        ",Actual,Actual,Projected,Projected\nItem,2024,2025,2026,2027",
        ",Historical,,Forecast,\nItem,2024,2025,2026,2027",
        "Item,2024,2025,2026,2027\n,Actual,Actual,Projected,Projected",
        "Item,2024,2025,2026 (projected),Projected 2027",
        "Item,2024A,2025A,2026E,2027P",
    ],
)
def test_a_header_may_say_which_years_are_projected(header, tmp_path):
    lines = {"earned_premium": "100,110,120,130", "incurred_claims": "50,60,90,120", "policies": "9,9,9,9"}
    (tmp_path / "form.csv").write_text("\n".join([header, *map(",".join, lines.items())]))
    rows = zip(
        range(2024, 2028),
        ("no", "no", "yes", "yes"),
        *(each.split(",") for each in lines.values()),
        strict=True,
    )
    text = "\n".join(",".join(map(str, row)) for row in [("year", "projected", *lines), *rows])
    (tmp_path / "rows.csv").write_text(text)
    (form,), (expected,) = (
        ratefiling.calculate(tmp_path / name, rule=DATA / "lifetime", inputs={"interest_rate": "4%"}).cases
        for name in ("form.csv", "rows.csv")
    )
    assert form.valid and (form.years, form.values) == (expected.years, expected.values)


def test_a_line_shown_year_by_year_is_compared_only_by_its_total():
    form = "Item,2024,2025,Total\nEP,100,100,200\nLosses incurred,50,70,120\nLoss ratio,50%,70%,{}\n"
    assert table(form.format("60%")).cases[0].submitted["loss_ratio"].value == Fraction("0.6")
    read = table(form.format(""))
    assert (read.cases[0].submitted, "submitted-not-compared" in codes(read)) == ({}, True)


def test_a_label_that_tells_repeated_lines_apart_can_be_filtered():
    lines = FORM.splitlines()
    text = "\n".join(
        [f"State,{lines[0]}", *(f"{state},{line}" for state in ("NC", "SC") for line in lines[1:])]
    )
    where = ratefiling.tables.filters.filters_from_options(["State=NC"])
    assert contents(table(text, where=where)) == contents(table(ROWS))
    assert "repeat the case and year" in refused(table, text)


def test_the_sheet_with_the_form_is_found():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Case", "See the next sheet"])
    sheet = book.create_sheet("Form")
    for line in FORM.splitlines():
        sheet.append(line.split(","))
    book.save(saved)
    assert contents(table(saved.getvalue(), "t.xlsx")) == contents(table(ROWS))


@pytest.mark.parametrize("count", [2, 120])
def test_a_frame_and_a_large_file_may_have_years_across(count, tmp_path, monkeypatch):
    items = {
        "Earned premium": (400000, 600000),
        "Incurred claims": (160000, 240000),
        "Life years": (6000, 9000),
    }
    rows = [(f"Dealer {n}", item, *years) for n in range(count) for item, years in items.items()]
    frame = pd.DataFrame(rows, columns=["case", "item", 2024, 2025])
    with pytest.warns(UserWarning, match="layout-detected"):
        rates = ratefiling.evaluate("ca-credit", frame.set_index(["case", "item"]), **CALIFORNIA)["new_rate"]
    assert rates.tolist() == pytest.approx([0.54379975] * count)
    monkeypatch.setattr(opening, "LARGE_BYTES", 0)
    frame.to_csv(tmp_path / "t.csv", index=False)
    settings = [f"--set={name}={value}" for name, value in CALIFORNIA.items()]
    printed = run("calc", tmp_path / "t.csv", "--rule", "ca-credit", *settings, "--format", "csv").out
    assert pd.read_csv(io.StringIO(printed))["new_rate"].tolist() == pytest.approx([0.54379975] * count)


def test_an_extract_may_have_its_months_across(tmp_path):
    folder = shutil.copytree(DATA / "fl-monthly", tmp_path / "filing")
    expected = [dict(case.values) for case in ratefiling.calculate(folder).cases]
    rows = pd.read_csv(folder / "monthly.csv").melt(["Form", "Month"], var_name="Item")
    rows.pivot(index=["Form", "Item"], columns="Month", values="value").to_csv(folder / "monthly.csv")
    assert [dict(case.values) for case in ratefiling.calculate(folder).cases] == expected


def test_a_study_reads_years_across(tmp_path):
    ratios = {"A": (0.5, 0.6, 0.7), "B": (0.9, 0.8, 1.0)}
    long = [f"{risk},{2023 + at},{ratio}" for risk, each in ratios.items() for at, ratio in enumerate(each)]
    (tmp_path / "rows.csv").write_text("\n".join(["risk,period,ratio", *long]))
    wide = [",".join(map(str, (risk, *each))) for risk, each in ratios.items()]
    (tmp_path / "wide.csv").write_text("\n".join(["Loss ratio,2023,2024,2025", *wide]))
    study = ("study", "buhlmann-straub", "--format", "csv")
    across = run(*study, tmp_path / "wide.csv")
    assert (across.status, across.out) == (0, run(*study, tmp_path / "rows.csv").out)
