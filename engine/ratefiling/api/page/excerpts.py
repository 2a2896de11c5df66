"""The cases on a few rows of the grid, calculated ahead of the others.

Once a filing is read, each case is calculated alone. Reading is what ties them together: the decimal mark,
rows of totals, names and accounts. So the whole grid is surveyed, which is quick, and the other cases' rows
are left out only where that is seen to change nothing.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

from ratefiling.api.page.drafts import EXPERIENCE, EXTRACT, Draft, load_draft, version_for
from ratefiling.api.page.grid import Row
from ratefiling.filing.columns import ColumnMap, rule_columns
from ratefiling.filing.grouping import group_rows
from ratefiling.filing.inline import as_cell
from ratefiling.filing.ledgers import pools_accounts, undeclared_ledger
from ratefiling.filing.model import Filing
from ratefiling.findings import InputError
from ratefiling.rules.catalog import Catalog
from ratefiling.rules.model import YEAR, Rule
from ratefiling.tables.grid import Grid
from ratefiling.tables.notation import Notation
from ratefiling.tables.table import plain_table
from ratefiling.worksheet.calculation import calculate_filing
from ratefiling.worksheet.results import Result

# With one of these keys, a row may be read in another way than the survey reads it.
_REREADING_KEYS = {EXTRACT, "cases", "columns", "ignore_columns"}


@dataclass(frozen=True, slots=True)
class _Survey:
    """How a grid is read. `cases` has each one's cells, by its name and then by their row's number."""

    notations: Mapping[str, Notation]
    dated: bool
    cases: dict[str, dict[int, list[str]]]


def calculate_rows(draft: Draft, catalog: Catalog, numbers: Collection[int]) -> Result:
    """The cases that have one of these rows, as the whole draft would calculate them.

    The findings on the filing are not the whole draft's, which a fault in another case may yet refuse.
    """
    wanted = set(numbers)
    filing = _read_alone(draft, catalog, wanted) or load_draft(draft, catalog)
    cases = tuple(case for case in filing.cases if any(place.row in wanted for place in case.rows))
    return calculate_filing(replace(filing, cases=cases))


def _read_alone(draft: Draft, catalog: Catalog, wanted: set[int]) -> Filing | None:
    """The filing with only the cases that have a wanted row, or None if they may depend on other rows."""
    rule, rows = version_for(draft.rule, draft.keys, catalog), draft.numbered_rows()
    columns = list(dict.fromkeys(name for row in rows.values() for name in row))
    if draft.document(()).keys() & _REREADING_KEYS or (whole := _survey(rule, columns, rows)) is None:
        return None
    cases = {name: cells for name, cells in whole.cases.items() if not wanted.isdisjoint(cells)}
    # A column may matter even to a case that leaves it blank.
    blanks = dict.fromkeys(columns, "")
    kept = {number: blanks | rows[number] for number in sorted(set().union(*cases.values()))}
    if _survey(rule, columns, kept) != replace(whole, cases=cases):
        return None
    try:
        return load_draft(draft, catalog, kept)
    except InputError:
        # A rate history or a schedule may name one of the other cases.
        return None


def _survey(rule: Rule, columns: list[str], rows: Mapping[int, Row]) -> _Survey | None:
    """None unless each row is plainly one case's, and nothing is wrong with the table as a whole."""
    cells = ([as_cell(row.get(name, "").strip()) for name in columns] for row in rows.values())
    table = plain_table(Grid(EXPERIENCE, [list(columns), *cells]), rule_columns(rule), totals=True)
    if table.header.unused or any(each.severity == "error" for each in table.findings):
        return None
    if pools_accounts(rule, table, ColumnMap()) or undeclared_ledger(table, ColumnMap()):
        return None
    dated, numbers = any(table.cells(YEAR)), [0, *rows]
    groups, unnamed = group_rows(table, ColumnMap(), dated)
    cases = {each.name: {numbers[row]: table.grid.rows[row] for row in each.rows} for each in groups}
    return None if unnamed or len(cases) < len(groups) else _Survey(table.notations, dated, cases)
