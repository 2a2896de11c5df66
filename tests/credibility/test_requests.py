from dataclasses import replace

import openpyxl
import pytest
from pytest import approx

from ratefiling import InputError, Location
from ratefiling.credibility.requests import run_requests, run_study
from ratefiling.filing.model import StudyRequest

PLACE = Location("filing.yaml", 12, "studies", unit="line")
TWO_RISKS = "risk,period,ratio,weight\nA,1,0,1\nA,2,1,1\nA,3,0,1\nB,1,2,1\nB,2,1,1\nB,3,2,1\n"


@pytest.fixture
def request_for(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def make(method, text=None, **fields):
        table = tmp_path.joinpath("table.csv").relative_to(tmp_path)
        table.write_text(text or "", encoding="utf-8")
        return StudyRequest(method, PLACE, table=table if text else None, **fields)

    return make


def problems(*requests):
    with pytest.raises(InputError) as caught:
        run_requests(requests)
    return [str(problem) for problem in caught.value.problems]


def test_a_plain_table_has_no_findings(request_for):
    study = run_study(request_for("buhlmann-straub", TWO_RISKS)).study
    assert study.rows["credibility"].tolist() == approx([7 / 8, 7 / 8])
    assert study.findings == ()


def test_a_table_is_read_as_people_write_it(request_for):
    rows = [
        f'{risk},{year},"$1,000",{ratio}%'
        for risk, year, ratio in zip("AAABBB", [1, 2, 3] * 2, [0, 10, 0, 20, 10, 20], strict=True)
    ]
    text = "\n".join(
        ["Loss ratios by class", "", "Class,Year,Earned Premium,Loss Ratio", *rows, 'Total,,"$6,000",10%']
    )
    study = run_study(request_for("buhlmann-straub", text, columns={"risk": "Class"})).study
    assert study.rows["estimate"].tolist() == approx([0.5 / 12, 1.9 / 12])
    assert dict(study.printed().estimates)["Collective mean"] == "10.00%"


def test_a_decimal_comma_is_not_taken_for_thousands(request_for):
    study = run_study(
        request_for("limited-fluctuation", "claims;observed;complement\n1.082;0,5;0,75\n")
    ).study
    assert study.rows[["volume", "observed"]].to_numpy().tolist() == [[1082, 0.5]]


def test_a_workbooks_sheet_and_percent_format_are_honored(request_for, tmp_path):
    book = openpyxl.Workbook()
    sheet = book.create_sheet("Cells")
    sheet.append(["claims", "observed", "complement"])
    sheet.append([25, 0.8, 0.6])
    sheet["B2"].number_format = "0.0%"
    book.save(tmp_path / "cells.xlsx")
    request = request_for("limited-fluctuation", sheet="Cells", options={"standard": "100"})
    study = run_study(replace(request, table=tmp_path / "cells.xlsx")).study
    assert dict(study.printed().estimates)["Estimate"] == "70.00%"


def test_each_bad_cell_is_placed_by_file_row_and_column(request_for):
    text = "Experience\n" + TWO_RISKS.replace("A,2,1,1", "A,2,n/a,1").replace("B,1,2,1", "B,1,2,-5").replace(
        "weight", "Weight"
    )
    found = problems(request_for("buhlmann-straub", text))
    assert found[0].startswith("table.csv row 6, Weight: -5 is out of range")
    assert found[1].startswith('table.csv row 4, ratio: "n/a" is not a number')
    assert len(found) == 2


@pytest.mark.parametrize("cell", ["nan", "inf", "1_0", "1e999", "#DIV/0!", "1-2"])
def test_what_only_a_program_would_call_a_number_is_refused(request_for, cell):
    (problem,) = problems(request_for("buhlmann-straub", TWO_RISKS.replace("A,2,1,", f"A,2,{cell},")))
    assert problem.startswith("table.csv row 3, ratio: ")


def test_a_missing_column_is_reported_once(request_for):
    (problem,) = problems(request_for("amount-weighted", "amount,policies\n1000,5\n"))
    assert "deaths is missing" in problem


def test_a_fault_within_a_group_keeps_its_row_in_the_file(request_for):
    text = "Region,amount,deaths\nEast,1000,0\nWest,1000,1\nEast,1000,1\nWest,1000,2\n"
    (problem,) = problems(request_for("amount-weighted", text, by=("region",)))
    assert problem.startswith("table.csv row 5, deaths: Region West: 2 deaths")


def test_a_column_that_groups_the_rows_is_not_also_their_period(request_for):
    study = run_study(
        request_for("hypothesis-test", "year,actual,expected\n2024,9,9\n2025,15,9\n", by=("year",))
    ).study
    assert study.groups[["year", "deviations"]].to_numpy().tolist() == [["2024", 0], ["2025", 2]]


def test_rates_per_thousand_are_refused(request_for):
    (problem,) = problems(request_for("mortality-ratio", "deaths,exposure,q per 1000\n3,4000,0.8\n"))
    assert "from 0 to 1" in problem


def test_points_beside_percentages_draw_a_warning(request_for):
    options = {"claims": "700", "observed": "82.3%", "complement": "89.9"}
    (finding,) = run_study(request_for("limited-fluctuation", options=options)).study.findings
    assert (finding.code, finding.location.column) == ("percent-unclear", "complement")


@pytest.mark.parametrize("name", ["b", "B.", "\uff22"])
def test_names_that_differ_only_in_case_punctuation_or_width_draw_a_warning(request_for, name):
    (finding,) = run_study(
        request_for("buhlmann-straub", TWO_RISKS.replace("B,3", f"{name},3"))
    ).study.findings
    assert (finding.code, finding.location.row) == ("names-alike", 7)


@pytest.mark.parametrize("bands", ["500 1000", "500,1000", "1000, 500", "500; 1000"])
def test_a_list_may_be_separated_in_any_usual_way(request_for, bands):
    request = request_for("empirical", "size,actual_a,actual_b,expected\n9,4,3,2\n", options={"bands": bands})
    assert run_study(request).study.parameters["bands"] == (500, 1000)


def test_a_comma_that_could_mark_thousands_is_refused_in_a_list(request_for):
    request = request_for(
        "empirical", "size,actual_a,actual_b,expected\n9,4,3,2\n", options={"bands": "1,000"}
    )
    assert "thousands" in problems(request)[0]


def test_the_problems_of_all_a_filings_studies_are_listed_at_their_places(request_for):
    found = problems(
        request_for("buhlman-straub"),
        request_for("full-standard", options={"probability": "90", "tolerence": "5%", "frequency": "often"}),
        request_for("empirical"),
        request_for("full-standard", "a,b\n1,2\n", by=("a",)),
        request_for("compare", sheet="Data"),
    )
    places = [problem.partition(":")[0].removeprefix("filing.yaml line 12, ") for problem in found]
    assert places == ["method", "tolerence", "probability", "frequency", "table", "table", "by", "sheet"]
    assert 'Did you mean "buhlmann-straub"?' in found[0]


def rivals(ratio, loss):
    """Risk A's mean is 50% by the ratio, and 20% by the loss."""
    return f"risk,year,Premium,{ratio},{loss}\nA,1,10,40%,1\nA,2,10,60%,3\nB,1,10,80%,7\nB,2,10,90%,9\n"


@pytest.mark.parametrize(
    ("headers", "columns", "mean", "warning"),
    [
        (("Loss Ratio", "Incurred Claims"), {"ratio": "Loss Ratio"}, "50.00%", "column-set-aside"),
        (("Loss Ratio", "Incurred Claims"), {"loss": "Incurred Claims"}, "20.00%", "column-set-aside"),
        (("ratio", "Paid"), {"loss": "Paid"}, "20.00%", "column-set-aside"),
        (("Ratio", "Incurred Claims"), {}, "50.00%", "column-ambiguous"),
        (("Loss Ratio", "Loss ($)"), {}, "20.00%", "column-ambiguous"),
    ],
)
def test_a_mapping_and_then_a_name_wins_among_alternatives(request_for, headers, columns, mean, warning):
    study = run_study(request_for("buhlmann-straub", rivals(*headers), columns=columns)).study
    assert study.printed().rows.cells[0][2] == mean
    assert [one.code for one in study.findings if one.severity == "warning"] == [warning]


def test_a_clash_of_alternatives_names_both_headers(request_for):
    [problem] = problems(request_for("buhlmann-straub", rivals("Loss Ratio", "Incurred Claims")))
    assert '"Loss Ratio" gives ratio and "Incurred Claims" gives loss' in problem


@pytest.mark.parametrize("method", ["mortality-ratio", "hypothesis-test"])
def test_a_mapped_expectation_wins_over_a_rate(request_for, method):
    text = "actual,exposure,qx,Tabular\n30,1000,0.01,20\n"
    rows = run_study(request_for(method, text, columns={"expected": "Tabular"})).study.rows
    assert rows["expected"].tolist() == approx([20])


def test_a_loss_for_each_exposure_is_no_percentage(request_for):
    text = "risk,exposure,loss\nA,10,1\nA,10,3\nB,10,7\n"
    assert run_study(request_for("buhlmann-straub", text)).study.unit == "number"
