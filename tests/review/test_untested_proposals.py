"""A proposed rate that no test reads fails a strict check, wherever the filer put it."""

import openpyxl
import pytest

import ratefiling

# The maximum is .61 × (1 − .75 × (.5447 − .40)) = $0.5438, so 0.50 passes and 0.61 fails.
FILING = """rule: ca-credit
experience: %s
inputs:
  coverage: life
  prima_facie_rate: 0.61
  presumptive_loss_ratio: 54.47%%
"""
HEADER = ["case", "year", "earned_premium", "incurred_claims", "life_years"]
ROW = ["Dealers", 2025, 1_000_000, 400_000, 15_000]
BY_CASE = [["Case", "Proposed rate"], ["Dealers", 0.61]]


@pytest.fixture
def check(tmp_path):
    def checked(keys="", columns=None, below=(), sheet=None):
        """The codes of the errors and warnings. With another `sheet`, the table is in a workbook."""
        rows = [[*HEADER, *(columns or {})], [*ROW, *(columns or {}).values()], *below]
        name = "t.csv" if sheet is None else "t.xlsx"
        if sheet is None:
            (tmp_path / name).write_text("".join(",".join(map(str, row)) + "\n" for row in rows), "utf-8")
        else:
            book = openpyxl.Workbook()
            book.active.title = "Data"
            for target, lines in ((book.active, rows), (book.create_sheet("Rates"), sheet)):
                for line in lines:
                    target.append(line)
            book.save(tmp_path / name)
        (tmp_path / "filing.yaml").write_text(FILING % name + keys, "utf-8")
        review = ratefiling.check(tmp_path / "filing.yaml", strict=True)
        found = [each for _, each in review.filings[0].all_findings() if each.severity != "note"]
        assert review.passed == (not found)
        checked.said = "\n".join(map(str, found))
        return [each.code for each in found]

    return checked


@pytest.mark.parametrize("keys", ["", "sheet: Data\n"])
@pytest.mark.parametrize(
    "sheet", [BY_CASE, [["Summary"], ["Proposed rate", None, 0.61]], [["Proposed rate: $0.61"]]]
)
def test_a_proposed_rate_on_another_sheet_is_a_warning(check, keys, sheet):
    assert check(keys, sheet=sheet) == ["sheet-set-aside"]


def test_a_schedule_excuses_only_the_sheet_that_it_is_on(check):
    cells = [["Term", "Current rate", "Proposed rate"], [12, 0.61, 0.50]]
    assert check("rate_schedule: {table: t.xlsx, sheet: Rates}\n", sheet=cells) == []
    assert check("rate_schedule: [{term: 12, current_rate: 0.61}]\n", sheet=BY_CASE) == ["sheet-set-aside"]


def test_that_sheet_is_tested_once_it_is_named_under_assumptions(check):
    assert check("assumptions: {table: t.xlsx, sheet: Rates}\n", sheet=BY_CASE) == ["rate-above-maximum"]


@pytest.mark.parametrize(
    ("keys", "sheet"),
    [
        ("", []),
        ("", [["Prepared by finance"], ["Current rate", 0.61], ["Proposed rate", "to follow"]]),
        ("ignore_columns: [Proposed rate]\n", BY_CASE),
        ("  proposed_rate: 0.50\n", BY_CASE),
        ("sheet: Data\n", [[*HEADER, "proposed_rate"], [*ROW, 0.61]]),
    ],
)
def test_another_sheet_is_otherwise_no_alarm(check, keys, sheet):
    assert check(keys, sheet=sheet) == []


@pytest.mark.parametrize("rival", ["proposed_rate", "Proposed Rate Revised"])
def test_mapping_one_proposed_rate_does_not_excuse_another(check, rival):
    keys, columns = "columns: {proposed_rate: Final}\n", {rival: 0.61, "Final": 0.50}
    assert check(keys, columns) == ["column-set-aside"]
    assert check(f"{keys}ignore_columns: [{rival}]\n", columns) == []


@pytest.mark.parametrize("cell", ["$0.61 per $1000", "61¢", "61 cents", "0.61/month"])
def test_an_unused_column_of_figures_with_units_is_a_warning(check, cell):
    assert check(columns={"Asked": cell}) == ["column-set-aside"]


@pytest.mark.parametrize("cell", ["$500 deductible", "14-day retro", "80/20", "2 persons"])
def test_a_label_that_begins_with_a_number_is_not_a_figure(check, cell):
    assert check(columns={"Option": cell}) == []


@pytest.mark.parametrize(
    ("keys", "columns"),
    [
        ("  proposed_rate: 0.61\n", {"proposed_rate": 0.50}),
        ("assumptions: [{case: Dealers, proposed_rate: 0.61}]\n", {"proposed_rate": 0.50}),
        ("  proposed_rate: 0.61\nassumptions: [{case: Dealers, proposed_rate: 0.50}]\n", {}),
        ("cases: {All: {accounts: others, proposed_rate: 0.50}}\n", {"account": "A", "proposed_rate": 0.61}),
    ],
)
def test_a_proposed_rate_that_another_value_displaces_is_a_warning(check, keys, columns):
    assert check(keys, columns) == ["value-not-used"]


def test_the_same_rate_in_two_places_is_no_alarm(check):
    assert check("assumptions: [{case: Dealers, proposed_rate: 0.50}]\n", {"proposed_rate": 0.5}) == []


@pytest.mark.parametrize(
    ("below", "said"),
    [([["Proposed rate", 0.61]], "is given below the table"), (BY_CASE, "A second table begins here")],
)
def test_a_proposed_rate_below_the_table_gets_one_error(check, below, said):
    assert check(below=[[], *below]) == ["input-invalid"]
    assert said in check.said
