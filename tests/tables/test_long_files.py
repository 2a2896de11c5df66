"""A long file is read a column at a time, and must give what a short one gives."""

import math
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ratefiling.tables.formats import delimited
from ratefiling.tables.headers import Wanted
from ratefiling.tables.numbers import read_number, usual_figures
from ratefiling.tables.table import read_table

WANTED = [Wanted("account", "text"), Wanted("class", "text"), Wanted("premium", "money", additive=True)]
HEADER = "Account,Class,Premium"
ROWS = ['"Peña, Inc.",Dealers,"$1,050.25"', " Bank ,Banks , (7.50)", '"Bob ""B""\nFord",Dealers,-'] * 900
TOTAL = Fraction("1042.75") * 900


def read(*lines):
    return read_table("\r\n".join(lines).encode(), "t.csv", WANTED)


def codes(table):
    return [finding.code for finding in table.findings]


@pytest.mark.parametrize(
    "odd",
    ["", "Short,Banks", "Long,Banks,5,6", "Cut,190,000", "Note: unaudited", HEADER, 'Total,,"1,000"', ",,,"],
)
def test_a_file_held_by_column_reads_as_one_held_by_row(odd, monkeypatch):
    def reading():
        table = read("Experience by creditor", "", HEADER, *ROWS[:1500], odd, *ROWS[1500:])
        return type(table.grid), (list(table.grid.rows), list(table.rows), table.faults, table.findings)

    by_row = reading()
    monkeypatch.setattr(delimited, "LONG_LINES", 1)
    by_column = reading()
    assert by_column[0] is not by_row[0]
    assert by_column[1] == by_row[1]


@pytest.mark.parametrize(("off_by", "warned"), [("0", False), ("459", False), ("459.01", True)])
def test_a_total_may_differ_by_half_a_unit_of_each_term_and_of_itself(off_by, warned):
    # 1,800 figures in cents and 900 dashes allow 9 + 450, and the total itself half a cent.
    table = read(HEADER, *ROWS, f"Grand total,,{float(TOTAL + Fraction(off_by)):.2f}")
    assert len(table.rows) == len(ROWS)
    assert ("total-does-not-add-up" in codes(table)) == warned
    assert sum(table.numbers("premium")[0]) == TOTAL


def test_a_row_that_is_far_wider_than_the_rest_pads_none_of_them():
    grid = delimited.split(("," * 999 + "\n") * 200 + "a\n" * 50_000, "t.csv", ",")
    assert grid.rows[-1] == ["a"]
    assert isinstance(grid.rows, list)


@given(st.lists(st.text("0159,.$()-\n", max_size=9), max_size=6), st.booleans())
@settings(derandomize=True, max_examples=400)
def test_a_usual_figure_has_the_value_that_it_has_alone(cells, money):
    for cell, figure in zip(cells, usual_figures(cells, money), strict=True):
        assert math.isnan(figure) == (not cell)
        if math.isfinite(figure):
            assert Fraction(str(figure)) == read_number(cell, "money" if money else "number", "point").value
