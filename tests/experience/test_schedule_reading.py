"""A rate schedule is read as other tables are, and nothing in it is guessed."""

import io

import openpyxl
import pytest

import ratefiling
from ratefiling import limits
from ratefiling.loading.load import load_uploaded
from sample_memoranda import CASE, write_filing
from sample_schedules import CREDIT, HEADER, MARYLAND, TEXAS, scheduled
from support import CATALOG, FILINGS, run

TWO_CASES = CREDIT | {"rows": [CASE, CASE | {"case": "Banks"}]}
BY_CASE = "case,age,current_rate"


@pytest.mark.parametrize(
    ("filing", "header", "lines", "words", "row", "column"),
    [
        (TWO_CASES, "age,current_rate", ["65,1"], "has 2 cases", 2, "case"),
        (TWO_CASES, BY_CASE, ["Dealers,65,1", "Bank,65,1"], 'no case "Bank"', 3, "case"),
        (TWO_CASES, BY_CASE, ["Dealers,65,1"], 'no cells for "Banks"', 1, "rate_schedule"),
        (CREDIT, HEADER, ["a,1,0.5,1", "A,2,1,1"], "already has this cell", 3, None),
        (CREDIT, HEADER, ["a,1,0.5,1", "b,2,1,"], "blank for 1 of the 2", 3, "weight"),
        (CREDIT, HEADER, ["a,1,,1", "b,2,1,1"], "blank for 1 of the 2", 2, "proposed_rate"),
        (CREDIT, HEADER, ["a,1,0.5,0"], "Every weight", 2, "weight"),
        (CREDIT, HEADER, ["a,0,0.5,1"], "out of bounds", 2, "current_rate"),
        (CREDIT, HEADER, ["a,1,0.5,-1"], "out of bounds", 2, "weight"),
        (CREDIT, HEADER, ["a,1,tbd,1"], "not a number", 2, "proposed_rate"),
        (CREDIT, "age,current_rate,propsed_rate", ["a,1,9"], "meant for proposed_rate", 1, "propsed_rate"),
        (CREDIT, "age,current_rate,Proposed 2027", ["a,1,9"], "meant for proposed_rate", 1, "Proposed 2027"),
        (MARYLAND, HEADER, ["a,100,90,1"], "does not accept", 2, "proposed_rate"),
    ],
)
def test_what_is_unclear_is_refused_at_its_place(tmp_path, filing, header, lines, words, row, column):
    with pytest.raises(ratefiling.InputError) as refused:
        ratefiling.calculate(scheduled(tmp_path, filing, *lines, header=header))
    (problem,) = refused.value.problems
    assert words in problem.message
    assert (problem.location.row, problem.location.column) == (row, column)


def test_the_cases_own_proposal_must_agree_with_the_schedule_up_to_rounding(tmp_path):
    lines = "65,100,105,30", "75,200,230.01,10"
    (case,) = ratefiling.calculate(scheduled(tmp_path, TEXAS, *lines, proposed_rate="109")).cases
    assert case.shown("proposed_rate") == "$109.0020"
    with pytest.raises(ratefiling.InputError, match=r"8\.95%, but its schedule changes rates by 9\.00%"):
        ratefiling.calculate(scheduled(tmp_path, TEXAS, *lines, proposed_rate="108.95"))


def test_a_rule_that_gives_no_rate_refuses_a_schedule(tmp_path):
    (tmp_path / "filing.yaml").write_text(
        f"extends: {FILINGS / 'us-aca-mlr' / 'filing.yaml'}\nrate_schedule: [{{current_rate: 1}}]\n"
    )
    with pytest.raises(ratefiling.InputError, match="gives no rate"):
        ratefiling.calculate(tmp_path)


def test_a_row_of_totals_is_no_cell_and_a_label_of_figures_is_questioned(tmp_path):
    lines = "65,1.1,1,0.5,3", "75,1.2,2,1,1", "Total,,1.25,0.625,4"
    result = ratefiling.calculate(scheduled(tmp_path, CREDIT, *lines, header=f"age,factor,{HEADER[4:]}"))
    assert len(result.cases[0].schedule.cells) == 2
    assert {"total-set-aside", "column-set-aside"} <= {finding.code for finding in result.findings}


def test_a_schedule_has_a_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "SCHEDULE_CELLS", 1)
    with pytest.raises(ratefiling.InputError, match="may have 1 cell"):
        ratefiling.calculate(scheduled(tmp_path, CREDIT, "a,1,0.5,1", "b,1,0.5,1"))


def test_an_upload_reads_a_workbook_sent_with_it_and_no_path(tmp_path):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in (["Rates by age"], [], ["Age", "Current Rate", "Proposed Rate"], [65, 1, 0.88]):
        book.active.append(row)
    book.save(content)
    (tmp_path / "rates.xlsx").write_bytes(content.getvalue())
    files = {"f.yaml": write_filing(tmp_path, rate_schedule=str(tmp_path / "rates.xlsx")).read_bytes()}
    (case,) = load_uploaded("f.yaml", files | {"rates.xlsx": content.getvalue()}, CATALOG).cases
    assert (case.schedule.headers, case.schedule.cells[0].labels) == (("Age",), ("65",))
    with pytest.raises(ratefiling.InputError, match="No file was sent"):
        load_uploaded("f.yaml", files, CATALOG)


def test_a_schedule_is_inherited_from_beside_the_file_that_names_it(tmp_path):
    scheduled(tmp_path / "base", CREDIT, "a,1,0.5,1")
    (tmp_path / "filing.yaml").write_text("extends: base/filing.yaml\n")
    assert ratefiling.calculate(tmp_path / "filing.yaml").cases[0].schedule.overall_change == -0.5


@pytest.mark.parametrize("kind", ["table", "rows", "memorandum"])
def test_next_years_filing_keeps_the_cells_and_clears_the_proposed_rates(tmp_path, kind):
    source = scheduled(tmp_path / "old", CREDIT, "65,1,0.5,3", "75,2,1.5,1")
    if kind == "rows":
        rates = [
            {"age": n, "current_rate": rate, "New rate": 0.5, "weight": 1} for n, rate in ((65, 1), (75, 2))
        ]
        write_filing(tmp_path / "old", rate_schedule=rates)
    if kind == "memorandum":
        ratefiling.memo(source, source := tmp_path / "old.pdf")
    assert run("init", tmp_path / "new", "--from", source).status == 0
    (case,) = ratefiling.calculate(tmp_path / "new").cases
    cells = [(each.cell.labels, each.cell.current, each.cell.proposed) for each in case.schedule.cells]
    assert cells == [(("65",), 1, None), (("75",), 2, None)]
    assert case.proposed_rates_tested == 0
