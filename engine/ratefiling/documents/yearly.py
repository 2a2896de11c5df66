"""A case's yearly lines, for a document and for a terminal."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from ratefiling.documents.case_tables import is_number
from ratefiling.render import terminal
from ratefiling.render.tables import BLANK, Cell, Column, Row, Table, aligned, panels
from ratefiling.rules.model import Line
from ratefiling.worksheet.results import CaseResult
from ratefiling.worksheet.workings import Working, as_words, yearly_working
from ratefiling.worksheet.yearly import YearlyTable, yearly_table

_ROUNDING = (
    "A total is calculated before rounding. The Rounding row is its difference from the rounded years."
)


def _cells(table: YearlyTable) -> list[tuple[str, ...]]:
    """Each row's label and figures. Where there are no subtotals to say so, a projected year is marked."""
    marks = not any(row.kind == "subtotal" for row in table.rows)
    labels = [row.label + " (projected)" * (marks and row.kind == "projected") for row in table.rows]
    columns = []
    for figure, texts in zip(table.columns, zip(*map(table.texts, table.rows), strict=True), strict=True):
        filled = [text or BLANK for text in texts]
        pairs = zip(aligned(filled) if is_number(figure) else filled, table.rows, strict=True)
        columns.append(
            ["" if text == BLANK and row.kind not in ("actual", "projected") else text for text, row in pairs]
        )
    return list(zip(labels, *columns, strict=True))


def yearly_workings(case: CaseResult, name: Callable[[str], str] = as_words) -> Iterator[tuple[str, Working]]:
    """The working of each yearly line that applies, with the year whose numbers it shows."""
    for line, values in case.yearly.items():
        if values:
            yield str(list(values)[-1] or "all years"), yearly_working(case.evaluator, line, name)


def yearly_tables(case: CaseResult, with_inputs: bool = True) -> tuple[Table, ...]:
    """The table, in as many parts as the page needs. A case without yearly lines has none."""
    table = yearly_table(case.evaluator) if case.valid else None
    if table is None:
        return ()
    if not with_inputs:
        first = sum(not isinstance(each, Line) for each in table.columns)
        table = YearlyTable(
            table.columns[first:], tuple(replace(row, values=row.values[first:]) for row in table.rows)
        )
    pairs = zip(table.headings, table.columns, strict=True)
    columns = (Column("Year"), *(Column(heading, is_number(figure)) for heading, figure in pairs))
    rows = tuple(
        Row(cells, "total" if row.kind == "total" else "strong" if row.kind == "subtotal" else "")
        for row, cells in zip(table.rows, _cells(table), strict=True)
    )
    note = _ROUNDING * any(row.kind == "rounding" for row in table.rows)
    return panels(Table(columns, rows, f"{case.case}: the yearly calculation", note, "compact"))


def yearly_key(case: CaseResult) -> tuple[Table, ...]:
    """How each column is calculated, if the case has any."""
    columns = (Column("Column"), Column("Description"), Column("Calculation"))
    rows = tuple(_key_row(year, working) for year, working in yearly_workings(case))
    caption = f"{case.case}: the columns of the yearly calculation"
    return (Table(columns, rows, caption, density="compact"),) if rows else ()


def _key_row(year: str, working: Working) -> Row:
    line = working.line
    example = [f"In {year}: {working.numbers} = {working.result}"] if working.numbers else []
    because = f"Because {'; '.join(working.because)}." if working.because else ""
    return Row(
        (
            f"({line.item})",
            Cell((line.label,), line.source.citation),
            Cell((working.formula, *example), because),
        )
    )


def yearly_text(case: CaseResult) -> str:
    table = yearly_table(case.evaluator) if case.valid else None
    if table is None:
        return ""
    right = [place for place, figure in enumerate(table.columns, 1) if is_number(figure)]
    return terminal.split_table(["Year", *table.headings], _cells(table), right=right)
