"""A case year by year: its yearly lines as a table that foots, and any other line for one year alone."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from ratefiling.formatting import Value
from ratefiling.formula import tree
from ratefiling.formula.exact import Undefined
from ratefiling.rules.model import PROJECTED, Line
from ratefiling.worksheet.evaluator import CaseEvaluator
from ratefiling.worksheet.figures import Figure, format_figure, shown_value


@dataclass(frozen=True, slots=True)
class YearlyRow:
    """`values` has an item for each column, None where it is empty."""

    label: str
    values: tuple[Value | None, ...]
    kind: Literal["actual", "projected", "subtotal", "rounding", "total"]


@dataclass(frozen=True, slots=True)
class YearlyTable:
    """The yearly inputs that the lines read and do not repeat, then the lines, each rounded as shown.

    A total is the exact sum, rounded. Where the rounded years add to something else, a row of rounding
    holds the difference.
    """

    columns: tuple[Figure, ...]
    rows: tuple[YearlyRow, ...]

    @property
    def headings(self) -> list[str]:
        return [
            f"({each.item}) {each.label}" if isinstance(each, Line) else each.label for each in self.columns
        ]

    def texts(self, row: YearlyRow) -> list[str]:
        pairs = zip(self.columns, row.values, strict=True)
        return ["" if value is None else format_figure(figure, value) for figure, value in pairs]


def yearly_table(evaluator: CaseEvaluator) -> YearlyTable | None:
    """The table of a valid case, or None when no yearly line applies to it."""
    rule, years = evaluator.rule, evaluator.case.years
    lines = [line for line in rule.yearly_lines.values() if evaluator.column(line.name)]
    if not lines:
        return None
    places = sorted({year for line in lines for year in evaluator.column(line.name)})
    read = {each.name for line in lines for each in tree.yearly_references(line.formula.root)}
    read -= {PROJECTED} if rule.projects else set()
    calculated = [(line, evaluator.column(line.name)) for line in lines]
    columns: list[tuple[Figure, Mapping[int, Value]]] = []
    for name, declared in rule.inputs.items():
        given = {year: value for year in places if (value := evaluator.input(name, year)) is not None}
        repeated = any((line.label, cells) == (declared.label, given) for line, cells in calculated)
        if name in read and declared.per_year and given and not repeated:
            columns.append((declared, given))
    columns += calculated

    def row(year: int) -> YearlyRow:
        values = tuple(_shown(figure, cells.get(year)) for figure, cells in columns)
        is_projected = year in evaluator.span("projected_years")
        return YearlyRow(
            str(years[year]) if years else "All", values, "projected" if is_projected else "actual"
        )

    totals = [
        _shown(figure, sum((Fraction(each) for each in cells.values()), Fraction()))
        if _is_added(figure)
        else None
        for figure, cells in columns
    ]
    return YearlyTable(tuple(figure for figure, _ in columns), tuple(_footed(list(map(row, places)), totals)))


def _is_added(figure: Figure) -> bool:
    return figure.total if isinstance(figure, Line) else figure.kind == "money"


def _shown(figure: Figure, value: Value | None) -> Value | None:
    return shown_value(figure, value) if isinstance(figure, Line) and isinstance(value, Fraction) else value


def _sums(rows: Sequence[YearlyRow], totals: Sequence[Value | None]) -> Iterator[Fraction | None]:
    for column, total in enumerate(totals):
        figures = [value for row in rows if isinstance(value := row.values[column], Fraction)]
        yield sum(figures, Fraction()) if total is not None and figures else None


def _footed(rows: Sequence[YearlyRow], totals: Sequence[Value | None]) -> Iterator[YearlyRow]:
    if len(rows) == 1 or all(total is None for total in totals):
        yield from rows
        return
    kinds = list(dict.fromkeys(row.kind for row in rows))
    for kind in kinds:
        part = [row for row in rows if row.kind == kind]
        yield from part
        if len(kinds) > 1:
            yield YearlyRow(f"{kind.capitalize()} years", tuple(_sums(part, totals)), "subtotal")
    rounding = tuple(
        None if total is None or added is None else Fraction(total) - added
        for total, added in zip(totals, _sums(rows, totals), strict=True)
    )
    if any(rounding):
        yield YearlyRow("Rounding", rounding, "rounding")
    yield YearlyRow("Total", tuple(totals), "total")


class _OneYear(CaseEvaluator):
    """Aggregates over one year, while each term is what it is in the whole period."""

    def __init__(self, whole: CaseEvaluator, year: int, name: str) -> None:
        # A year is shown on the basis that the whole period chose.
        words = {
            each: word
            for each in whole.rule.lines
            if each != name and isinstance(word := whole.line(each), str)
        }
        super().__init__(
            whole.rule, whole.case, range(year, year + 1), replace(whole.assumptions, lines=words)
        )
        self.whole = whole

    def value(self, node: tree.Expression, year: int | None = None) -> Value:
        return super().value(node) if year is None else self.whole.value(node, year)


def line_in_year(evaluator: CaseEvaluator, name: str, year: int) -> Value | None:
    """A line of a valid case for one year's experience. If the line is a sum, its years add up to it."""
    try:
        return _OneYear(evaluator, year, name).line(name)
    except Undefined:
        return None
