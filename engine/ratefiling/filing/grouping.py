"""Which rows of a table belong to which case, and what each case is called."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ratefiling.filing.columns import CASE, ColumnMap
from ratefiling.findings import Finding, invalid
from ratefiling.phrases import quoted
from ratefiling.remedies import Action, Remedy, edit
from ratefiling.rules.model import YEAR
from ratefiling.tables.grid import cell_fault
from ratefiling.tables.header_advice import SAMPLED_ROWS, header_remedy, holds_numbers
from ratefiling.tables.numbers import is_numeral
from ratefiling.tables.similar_names import alike_names
from ratefiling.tables.spelling import fold, is_ditto, tidy
from ratefiling.tables.table import DataTable

ONLY_CASE = "Case 1"

_PART_SEPARATOR = " / "


@dataclass(slots=True)
class Group:
    """A case's rows, as indexes into the grid."""

    name: str
    rows: list[int] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)


def group_rows(table: DataTable, column_map: ColumnMap, dated: bool) -> tuple[list[Group], list[Finding]]:
    """The cases in order of first appearance. Without names or years, a DataFrame's rows stand alone."""
    # A name carries down from a row that a filter left out, as it does from any other.
    whole = replace(table, rows=sorted([*table.rows, *table.left_out])) if table.left_out else table
    parts = [part for part in column_map.case_parts if any(whole.cells(part))]
    if column_map.each_row:
        return _each_row(table, parts), []
    if parts:
        groups = _by_name(whole, parts, dated)
        if dated:
            groups = _join_alike(table, groups)
            _warn_of_alike(table, groups)
        return groups, []
    if not dated and table.grid.is_frame:
        return [Group(table.grid.row_name(row), [row]) for row in table.rows], []
    if not dated and len(table.rows) > 1:
        message = "The table has several rows and no names for its cases."
        unnamed = invalid(message, table.locate(table.header.row), naming_remedy(table))
        reported_missing = CASE in column_map.headers and CASE not in table.columns
        return _each_row(table, []), [] if reported_missing else [unnamed]
    return [Group(ONLY_CASE, list(table.rows))] * bool(table.rows), _unread_names(table)


def naming_remedy(table: DataTable) -> Remedy:
    """How to name the cases, offering the first unused column that could."""
    for index, text in table.header.unused.items():
        cells = list(filter(None, table.grid.column(index, table.rows[:SAMPLED_ROWS])))
        if len(set(cells)) > 1 and not holds_numbers(cells):
            if table.grid.is_frame:
                return edit(f'If {quoted(tidy(text))} names them, rename it "case".')
            return header_remedy(Action.NAME_CASES_FROM, CASE, tidy(text))
    if table.grid.is_frame:
        return edit('Add a "case" column, or rename the one that you have "case".')
    return Remedy(Action.NAME_CASES)


def _name(cells: Sequence[str]) -> str:
    return _PART_SEPARATOR.join(filter(None, map(tidy, cells)))


def _numbered(table: DataTable, row: int) -> str:
    return f"Row {table.grid.row_number(row)}"


def _each_row(table: DataTable, parts: Sequence[str]) -> list[Group]:
    names = [_name([table.cell(row, part) for part in parts]) for row in table.rows]
    counts = Counter(names)
    groups = []
    for row, name in zip(table.rows, names, strict=True):
        if name and counts[name] > 1:
            while (name := f"{name} (row {table.grid.row_number(row)})") in counts:
                pass
        groups.append(Group(name or _numbered(table, row), [row]))
    return groups


def _by_name(table: DataTable, parts: Sequence[str], dated: bool) -> list[Group]:
    """With years, a row that leaves the name blank continues the case above it."""
    groups: dict[str | int, Group] = {}
    above: list[str] = []
    name, repeats = "", False
    left_out = set(table.left_out)
    columns = zip(table.rows, table.cells(YEAR), *map(table.cells, parts), strict=True)
    for position, (row, year, *typed) in enumerate(columns):
        # Most rows are another year of the name above, which has been examined already.
        if year and typed == above and all(typed) and row not in left_out:
            groups[name].rows.append(row)
            repeats = True
            continue
        if dated and above:
            typed = [last if is_ditto(cell) else cell for cell, last in zip(typed, above, strict=True)]
        typed = ["" if is_ditto(cell) else cell for cell in typed]
        blanks = next((count for count, cell in enumerate(typed) if cell), len(typed))
        cells = above[:blanks] + typed[blanks:] if dated else typed
        fault = next(filter(None, map(cell_fault, typed)), None)
        name = _name(cells)
        if fault or not name:
            problem = invalid(fault or "This row names no case. Enter its name.", table.locate(row, parts[0]))
            groups[row] = Group(_numbered(table, row), [] if row in left_out else [row], [problem])
            above = []
            continue
        group = groups.get(name) or groups.setdefault(name, Group(name))
        if not any(typed) and repeats and row not in left_out:
            message = f"This row names no case, so it was counted with {quoted(name)} above it."
            group.findings.append(
                Finding(
                    "case-assumed",
                    "warning",
                    message,
                    table.locate(row, parts[0]),
                    remedy=edit("Enter its name."),
                )
            )
        if any(typed):
            repeats = not blanks and cells == above
        above = cells
        if row not in left_out and not (dated and _is_heading(table, position, parts)):
            group.rows.append(row)
    return [group for group in groups.values() if group.rows]


def _is_heading(table: DataTable, position: int, parts: Sequence[str]) -> bool:
    """Whether a row holds only a name, for the years that follow it."""
    row = table.rows[position]
    if table.cell(row, YEAR) or position + 1 == len(table.rows):
        return False
    if any(table.cell(row, name) for name in table.columns if name not in parts):
        return False
    return not table.cell(table.rows[position + 1], parts[0])


def _join_alike(table: DataTable, groups: list[Group]) -> list[Group]:
    """Join "Dealers" and "dealers." when their years differ: apart, each has part of the experience."""
    first: dict[str, Group] = {}
    kept = []
    for group in groups:
        alike = first.setdefault(fold(group.name).rstrip("."), group)
        if alike is group or _years(table, alike) & _years(table, group):
            kept.append(group)
            continue
        message = f"{quoted(group.name)} and {quoted(alike.name)} were read as one case."
        advice = edit("Spell them alike, or if they are two cases, give them different names.")
        alike.findings += group.findings
        alike.findings.append(
            Finding("case-assumed", "warning", message, table.locate(group.rows[0], CASE), remedy=advice)
        )
        if len(group.rows) > len(alike.rows):
            alike.name = group.name
        alike.rows += group.rows
    return kept


def name_warning(table: DataTable, name: str, other: str, row: int) -> Finding:
    """The warning that a mistyped name, first seen on `row`, may have split a case in two."""
    message = f"{quoted(name)} and {quoted(other)} share no year and were read as two cases."
    advice = edit("If they are one, spell them alike.")
    return Finding("case-names-alike", "warning", message, table.locate(row, CASE), remedy=advice)


def _warn_of_alike(table: DataTable, groups: Sequence[Group]) -> None:
    bits: dict[str, int] = {}
    periods = [sum(bits.setdefault(year, 1 << len(bits)) for year in _years(table, each)) for each in groups]
    for later, earlier in alike_names([group.name for group in groups], periods).items():
        group = groups[later]
        group.findings.append(name_warning(table, group.name, groups[earlier].name, group.rows[0]))


def _years(table: DataTable, group: Group) -> set[str]:
    return {table.cell(row, YEAR) for row in group.rows}


def _unread_names(table: DataTable) -> list[Finding]:
    """A warning when the first column, which was not used, looks as if it names several cases."""
    cells = (
        set(table.grid.column(0, table.rows)) - {""}
        if 0 in table.header.unused and not table.header.excuses(0)
        else set()
    )
    if len(cells) < 2 or any(map(is_numeral, cells)):
        return []
    message = "This column was not used, so all rows were read as one case."
    place = table.grid.locate(table.header.row, 0, tidy(table.header.unused[0]))
    return [Finding("case-assumed", "warning", message, place, remedy=naming_remedy(table))]
