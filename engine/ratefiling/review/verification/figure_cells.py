"""Each attached figure compared with its own place: the cell under its case's name, its label and its year.

A place is found by the heads that a reader sees, so no exhibit needs code of its own here, and an
attachment cannot point a figure at another case's cell.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from ratefiling.filing.model import Filing
from ratefiling.formatting import Value
from ratefiling.phrases import counted, quoted
from ratefiling.review.verification.attachments import AttachedCase, PrintedTable
from ratefiling.review.verification.page_text import FIGURE, compared, number, printed_forms
from ratefiling.rules.model import Line
from ratefiling.worksheet.figures import Figure, format_figure
from ratefiling.worksheet.results import CaseResult
from ratefiling.worksheet.schedule_table import changes, schedule_caption, schedule_fields

# The heads that format 2 gives a meaning.
_CASE, _YEAR, _OUTCOME = "Case", "Year", "Outcome"
_ITEM_NUMBER = re.compile(r"^\(\w{1,6}\) ")
_REMARK = re.compile(r" \([^()]*\)$")
_ONE_YEAR = re.compile(r"\d{4}(?![\d–])")
# A row's label is its first cell with a word, which an item number such as 15a is not.
_WORD = re.compile(r"[^\W\d]{2}")
_MARKS = "*†‡ "


@dataclass(frozen=True, slots=True)
class Stated:
    """One figure of a case, or of the filing when `case` is None. An outcome is not `declared`."""

    case: str | None
    label: str
    declared: Figure | None
    value: Value
    year: int | None = None

    @property
    def text(self) -> str:
        return format_figure(self.declared, self.value) if self.declared else str(self.value)

    def is_in(self, cell: str) -> bool:
        if self.declared is None or not isinstance(self.value, Fraction):
            return compared(cell) == compared(self.text)
        return FIGURE.fullmatch(cell) is not None and number(cell) in printed_forms(self.declared, self.value)

    def __str__(self) -> str:
        year = f" in {self.year}" if self.year else ""
        return f'{self.text} for "{self.label}" of {self.case or "the filing"}{year}'


def stated(
    filing: Filing, cases: Sequence[AttachedCase], calculated: Sequence[CaseResult]
) -> Iterator[Stated]:
    """Every override, input and attached result, and the yearly lines and outcomes of the `calculated`."""
    rule = filing.rule
    for name, override in filing.overrides.items():
        yield Stated(None, rule.parameters[name].label, rule.parameters[name], override.value)
    for case in filing.cases:
        for name, declared in rule.inputs.items():
            values = case.yearly.get(name, (case.values.get(name),))
            years = case.years if name in case.yearly and case.years else (None,)
            for year, value in zip(years, values, strict=True):
                if value is not None:
                    yield Stated(case.name, declared.label, declared, value, year)
    for attached in cases:
        for name, result in attached.values.items():
            if result is not None and name in rule.lines:
                exact = Fraction(repr(result)) if isinstance(result, float) else result
                yield Stated(attached.case, rule.lines[name].label, rule.lines[name], exact)
    for each in calculated:
        for name, by_year in each.yearly.items():
            line = rule.yearly_lines[name]
            yield from (Stated(each.case, line.label, line, value, year) for year, value in by_year.items())
        yield Stated(each.case, _OUTCOME, None, each.outcome.label)


def not_printed(statements: Iterable[Stated], figures: Iterable[str]) -> list[Stated]:
    """The numbers that are nowhere among `figures`."""
    shown = set(map(number, set(figures)))
    return [
        each
        for each in statements
        if each.declared
        and isinstance(each.value, Fraction)
        and shown.isdisjoint(printed_forms(each.declared, each.value))
    ]


@dataclass(frozen=True, slots=True)
class Placement:
    """`misplaced` pairs a statement with what its place shows instead. `unplaced` numbers have no place."""

    misplaced: list[tuple[Stated, str]]
    unplaced: list[Stated]


def placement(statements: Sequence[Stated], tables: Iterable[PrintedTable]) -> Placement:
    names = {_spaced(each.case) for each in statements if each.case}
    cells: dict[tuple[str | None, str, int | None], list[str]] = defaultdict(list)
    # A schedule's rates are its cells', and not its case's.
    schedules = {_spaced(schedule_caption(name)) for name in names}
    for table in (each for each in tables if each.caption not in schedules):
        for case, label, year, text in _cells(table, names):
            cells[case, label, year].append(text)
    values: dict[tuple[str, bool, int | None], set[Value]] = {}
    for each in statements:
        values.setdefault(_subject(each), set()).add(each.value)

    found = Placement([], [])
    for each in statements:
        is_number = isinstance(each.value, Fraction)
        own, shared = (_shown(cells, case, each) for case in (each.case and _spaced(each.case), None))
        # A table that names no case can speak for this one only if it has no place, or all cases agree.
        shown = own + shared if len(values[_subject(each)]) == 1 else own or shared
        if is_number and not shown and each.case:
            found.unplaced.append(each)
        elif shown and (is_number or own) and not any(map(each.is_in, shown)):
            found.misplaced.append((each, shown[0]))
    return found


def _subject(statement: Stated) -> tuple[str, bool, int | None]:
    return statement.label, isinstance(statement.declared, Line), statement.year


def _shown(
    cells: Mapping[tuple[str | None, str, int | None], list[str]], case: str | None, statement: Stated
) -> list[str]:
    """An input that is the same in every year may be printed once, without a year."""
    label = _label(statement.label)
    texts = cells.get((case, label, statement.year)) or cells.get((case, label, None), [])
    is_number = isinstance(statement.value, Fraction)
    return [each for each in texts if FIGURE.fullmatch(each) or not is_number]


def _spaced(text: str) -> str:
    return " ".join(text.split())


@lru_cache(maxsize=4096)
def _label(text: str) -> str:
    return _REMARK.sub("", _ITEM_NUMBER.sub("", _spaced(text))).casefold()


def _year(text: str) -> int | None:
    return int(match[0]) if (match := _ONE_YEAR.match(text)) else None


def _cells(table: PrintedTable, names: Collection[str]) -> Iterator[tuple[str | None, str, int | None, str]]:
    """Each cell's case, label, year and first line, once for its column's label and once for its row's."""
    caption = table.caption.partition(": ")
    case = next((each for each in (table.caption, caption[0], caption[2]) if each in names), None)
    for row in table.rows:
        texts = [each.partition("\n")[0] for each in row]
        keys = dict(zip(table.columns, texts, strict=False))
        if len(texts) < len(table.columns):
            case = texts[0] if texts and texts[0] in names else case
            continue
        if keys.get(_CASE):
            # A row of totals is no case's, and does not speak for all of them either.
            case = keys[_CASE]
        row_label = next((_label(each) for each in texts if _WORD.search(each)), "")
        for head, text in zip(table.columns, texts, strict=False):
            named = head in names and head not in (_CASE, _YEAR)
            year = _year(keys.get(_YEAR, "")) or (None if named else _year(head))
            for label in {_label(head), row_label} - {_label(text)}:
                yield head if named else case, label, year, text.rstrip(_MARKS)


def schedule_differences(cases: Sequence[CaseResult], tables: Sequence[PrintedTable]) -> Iterator[str]:
    """Each difference as what the attachments give, followed by what the page has."""
    by_caption = {table.caption: table for table in tables}
    by_case = [
        dict(zip(table.columns, row, strict=False))
        for table in tables
        if {"Case", "Least change"} <= {*table.columns}
        for row in table.rows
    ]
    summaries = {row.get("Case"): row for row in by_case}
    for case in cases:
        if case.schedule is None:
            continue
        cells, fields = case.schedule.schedule.cells, schedule_fields(case.schedule)
        table = by_caption.get(" ".join(schedule_caption(case.case).split()))
        if table is None or len(table.rows) != len(cells) or len(table.columns) != len(fields):
            yield f"a schedule of {counted(len(cells), 'rate')} for {case.case}, which the pages do not have"
            continue
        for position, (cell, row) in enumerate(zip(cells, table.rows, strict=True)):
            for field, shown in zip(fields, [*row, *[""] * len(fields)], strict=False):
                if not _same(text := field.cells[position], shown):
                    what = f'"{field.column.label}" of {case.case} ({case.schedule.schedule.describe(cell)})'
                    yield f"{text} for {what}, where the page has {quoted(shown)}"
        summary = summaries.get(" ".join(case.case.split()), {})
        for label, text in changes(case.schedule).items():
            if not _same(text, shown := summary.get(label, text)):
                yield f'{text} for "{label}" of {case.case}, where the page has {quoted(shown)}'


def _same(text: str, shown: str) -> bool:
    """Figures are compared by value, so that padding makes no difference."""
    first, second = (each.lstrip("+").rstrip(_MARKS) for each in (text, shown))
    if FIGURE.fullmatch(first) and FIGURE.fullmatch(second):
        return number(first) == number(second)
    return compared(first) == compared(second)
