"""Whatever is put into the grid must mean there what the command line takes it to mean."""

import io

import openpyxl
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from ratefiling.authoring.new_filing import blank_files
from ratefiling.loading.load import load_uploaded
from support import CATALOG, FILINGS, RULE_IDS, run

RULE = "ca-credit"
GRID = ["case", "year", "earned_premium", "incurred_claims", "life_years", "claim_count"]
INPUTS = {"inputs": {"coverage": "life", "business_class": "A", "plan": "closed_end", "lives": "single"}}


def column(answer, name):
    return [row[name] for row in answer["rows"]]


def dropped(client, table, **options):
    return client.open(RULE, files={"t.csv": table}, **options)


def pasted(client, text, at="case", grid=GRID):
    return client.open(RULE, text=text, onto=grid[grid.index(at) :])


def errors(client, answer):
    draft = {"rule": RULE, "keys": INPUTS, "columns": answer["columns"], "rows": answer["rows"]}
    return {(mark["row"], mark["column"]) for mark in client.work(draft)["marks"] if mark["tone"] == "error"}


@pytest.mark.parametrize("rule", RULE_IDS)
def test_an_example_downloads_as_a_filing_with_the_same_results_and_opens_unchanged(client, rule, tmp_path):
    draft = client.open(rule, example=True)["draft"]
    filing = client.download(draft, "yaml").data
    (tmp_path / "filing.yaml").write_bytes(filing)
    ours, theirs = (run("calc", folder, "--format", "json").json for folder in (tmp_path, FILINGS / rule))
    assert [case["values"] for case in ours["cases"]] == [case["values"] for case in theirs["cases"]]
    assert client.download(client.open(files={"filing.yaml": filing})["draft"], "yaml").data == filing


def test_decimal_commas_are_carried_as_their_values(client):
    answer = dropped(client, "case;earned_premium;proposed_rate\nA;702.400;0,55\nB;1.234,50;0,6\n")
    assert column(answer, "earned_premium") == ["702400", "1234.50"]
    assert column(answer, "proposed_rate") == ["0.55", "0.6"]
    assert "decimals with a comma" in answer["notes"][0]


def test_a_header_in_thousands_or_percent_is_carried_as_its_values(client):
    answer = dropped(client, "case,Earned premium ($000),Minimum credibility (%)\nA,702.4,85\nB,12,90\n")
    assert column(answer, "earned_premium") == ["702400", "12000"]
    assert column(answer, "minimum_credibility") == ["85%", "90%"]
    assert "multiplied by 1,000" in " ".join(answer["notes"])


def test_a_submitted_figure_keeps_its_precision(client):
    answer = dropped(client, "case,submitted_total_premium ($000),submitted_loss_ratio\nA,702,52.0%\n")
    assert answer["rows"] == [
        {"case": "A", "submitted_total_premium": "702E+3", "submitted_loss_ratio": "52.0%"}
    ]


def test_totals_and_unused_columns_are_left_out_with_a_note(client):
    answer = dropped(client, "case,earned_premium,Agent\nA,100,x\nB,250,y\nTotal,350,\n")
    assert column(answer, "case") == ["A", "B"]
    assert answer["unused"] == ["Agent"]
    assert ["row of totals" in answer["notes"][0], '"Agent"' in answer["notes"][1]] == [True, True]


def test_an_unused_column_can_be_named(client):
    answer = dropped(client, "case,EP ($000)\nA,5\n", headers={"earned_premium": "EP ($000)"})
    assert answer["rows"] == [{"case": "A", "earned_premium": "5000"}]


def test_a_table_that_does_not_say_what_is_scaled_is_refused(client):
    answer = dropped(client, "Amounts in thousands\ncase,earned_premium\nA,702\n")
    assert "says that figures are scaled" in answer["problems"][0]
    assert "rows" not in answer


def test_a_file_with_bad_cells_opens_with_errors_at_them(client):
    answer = dropped(client, "case,earned_premium,incurred_claims,life_years\nA,n/a,5,9\nB,10,#REF!,9\n")
    assert errors(client, answer) == {(1, "earned_premium"), (2, "incurred_claims")}


def test_an_ambiguous_figure_does_not_become_readable_in_the_grid(client):
    answer = dropped(client, "case;earned_premium;incurred_claims;life_years\nA;1,234;5;9\n")
    assert errors(client, answer) == {(1, "earned_premium")}
    assert "could be 1234 or 1.234" in answer["notes"][0]


def test_a_row_shifted_by_a_stray_comma_is_not_taken_at_its_word(client):
    answer = dropped(client, "case,earned_premium,incurred_claims,life_years\nA,702,400,5,9\nB,10,5,9\n")
    assert errors(client, answer) == {(1, "earned_premium"), (1, "incurred_claims"), (1, "life_years")}


def test_a_workbook_gives_its_stored_values_from_the_sheet_that_is_chosen(client):
    book = openpyxl.Workbook()
    for name, premium in (("North", 1234.567), ("South", 20)):
        sheet = book.create_sheet(name)
        sheet.append(["case", "earned_premium", "minimum_credibility"])
        sheet.append(["A", premium, 0.85])
        sheet["B2"].number_format, sheet["C2"].number_format = "#,##0", "0%"
    book.save(content := io.BytesIO())
    files = {"book.xlsx": content.getvalue()}
    undecided = client.open(RULE, files=files)
    assert undecided["sheets"] == ["Sheet", "North", "South"]
    assert "--sheet" not in undecided["problems"][0]
    rows = client.open(RULE, files=files, sheet="North")["rows"]
    assert rows == [{"case": "A", "earned_premium": "1234.567", "minimum_credibility": "85%"}]


@given(
    amounts=st.lists(st.decimals(0, 10**7, places=2), min_size=1, max_size=4),
    european=st.booleans(),
    unit=st.sampled_from(["", " ($000)", " (millions)"]),
)
def test_the_grid_reads_a_dropped_table_as_the_command_line_does(client, amounts, european, unit):
    texts = [f"{each:,}".translate(str.maketrans(",.", ".,") if european else {}) for each in amounts]
    rows = [f"Group {at};{text};7" for at, text in enumerate(texts)]
    table = "\n".join([f"case;earned_premium{unit};incurred_claims", *rows])
    draft = dropped(client, table) | {"rule": RULE, "keys": INPUTS}
    filing = load_uploaded("f.yaml", {"f.yaml": client.download(draft, "yaml").data}, CATALOG)
    scale = {"": 1, " ($000)": 1000, " (millions)": 10**6}[unit]
    assert [case.yearly["earned_premium"] for case in filing.cases] == [(each * scale,) for each in amounts]


def test_cells_without_a_header_fill_the_columns_from_the_cell_on(client):
    answer = pasted(client, "$702,400\t(5)\t\r\n\t\t\r\n100\t6\t\r\n", at="earned_premium")
    assert answer["columns"] == ["earned_premium", "incurred_claims", "life_years"]
    assert column(answer, "earned_premium") == ["$702,400", "", "100"]


def test_a_figure_that_happens_to_be_a_sum_keeps_its_place(client):
    assert column(pasted(client, "100\n100\n200\n", at="life_years"), "life_years") == ["100", "100", "200"]


def test_cells_with_a_header_go_to_the_columns_that_it_names(client):
    answer = pasted(client, "Incurred claims\tCase\r\n5\tA\r\n", at="life_years")
    assert answer["rows"] == [{"incurred_claims": "5", "case": "A"}]


def test_a_lone_column_keeps_its_commas_and_its_blanks(client):
    answer = pasted(client, "Earned premium\r\n\r\n1,702,400\r\n\r\n9,000\r\n")
    assert column(answer, "earned_premium") == ["", "1,702,400", "", "9,000"]


def test_a_choice_that_is_spelled_like_a_column_is_no_header(client):
    answer = pasted(client, "life_years\nclaim_count\n", at="measure", grid=["measure"])
    assert column(answer, "measure") == ["life_years", "claim_count"]


def test_the_text_of_a_csv_file_can_be_pasted(client):
    assert pasted(client, "case,year\nA,2024\n")["rows"] == [{"case": "A", "year": "2024"}]


def test_a_block_wider_than_the_grid_is_refused(client):
    assert "has 3 columns, and the grid has 2" in pasted(client, "1\t2\t3\n", at="life_years")["problems"][0]


def test_a_filings_map_of_columns_is_applied(client):
    filing = """
rule: ca-credit
experience: data/t.csv
columns:
  case: {column: [State, Group], each_row: true}
  earned_premium: EP
  coverage: {column: Kind, values: {L: life}, otherwise: disability_14_day}
"""
    answer = client.open(files={"f.yaml": filing, "t.csv": "State,Group,EP,Kind\nX,A,1,L\nX,B,2,D\n"})
    assert answer["draft"]["rows"] == [
        {"case": "X / A", "earned_premium": "1", "coverage": "life"},
        {"case": "X / B", "earned_premium": "2", "coverage": "disability_14_day"},
    ]
    assert 'read as "disability_14_day"' in answer["notes"][0]


def test_an_incomplete_filing_downloads_and_opens_with_nothing_lost(client):
    keys = {
        "company": {"name": "Smith, Jones #2: née Ltd", "naic": "00123"},
        "effective_date": "next year",
        "inputs": {"coverage": "lyfe", "life_years": "null"},
        "narrative": {"purpose": "One.\n\n\xa0 Two.\u2028Three\x85", "Our own section": "no"},
        "overrides": {"corridor": {"value": "4%"}},
        "studies": [{"method": "buhlmann-straub", "table": "groups.csv", "by": ["a", "b"]}],
        "letterhead": {"logo": "logo.png"},
        "unheard_of": {"of": "this"},
    }
    rows = [{"case": "A", "earned_premium": "1,23"}, {"case": "Total", "year": "20"}]
    filing = client.download({"rule": RULE, "keys": keys, "rows": rows}, "yaml").data
    draft = client.open(files={"filing.yaml": filing})["draft"]
    assert draft["rows"] == rows
    assert {name: value for name, value in draft["keys"].items() if value} == keys


def test_the_other_ways_to_write_a_filing_reach_the_same_fields(client):
    filing = """
rule: ca-credit
company: Example Life
actuary: {designations: [FSA, MAAA]}
inputs: {Coverage: life, Earned premium: 100, case: Banks}
narrative: {Scope and purpose: Why.}
"""
    draft = client.open(files={"f.yaml": filing})["draft"]
    assert draft["rows"] == [{"case": "Banks", "earned_premium": "100"}]
    assert (
        yaml.safe_load(client.download(draft, "yaml").data).items()
        >= {
            "company": {"name": "Example Life"},
            "actuary": {"designations": "FSA, MAAA"},
            "inputs": {"coverage": "life"},
            "narrative": {"purpose": "Why."},
        }.items()
    )


def test_a_number_cut_at_its_comma_stays_an_error(client):
    filing = "rule: ca-credit\ninputs: {coverage: life, incurred_claims: 5, earned_premium: 1,200}\n"
    results = client.work(client.open(files={"f.yaml": filing})["draft"])
    assert "cut from the number before it" in results["html"]
    assert not results["figures"]


@pytest.mark.parametrize("rule", RULE_IDS)
def test_a_new_blank_filing_opens(client, rule):
    draft = client.open(files=blank_files(CATALOG.find(rule), rule))["draft"]
    assert yaml.safe_load(client.download(draft, "yaml").data) == {"format": 1, "rule": rule}


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("notes.yaml", "shopping: [milk]", "not a filing"),
        ("f.yaml", "format: 2\nrule: ca-credit", "Upgrade"),
        ("f.yaml", "rule: ./mine", "serve --rules"),
        ("f.yaml", "rule: ca-credit\ninputs: [a]", "keys and values"),
        ("letter.pdf", "%PDF-1.7", "letter.pdf"),
        ("photo.png", b"\x89PNG\r\n\x1a\n\0\0", "photo.png"),
        ("empty.csv", "case,earned_premium\n", "no rows"),
    ],
)
def test_the_wrong_file_gets_a_message(client, name, content, said):
    assert said in client.open(RULE, files={name: content})["problems"][0]
