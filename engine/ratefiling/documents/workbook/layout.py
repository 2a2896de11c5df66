"""Which sheet, row and column holds each figure. A case has the same column on every sheet."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from ratefiling.documents.workbook.book import (
    BAND,
    FIGURE_HEAD,
    HEAD,
    NOTE,
    TEXT,
    Sheet,
    Style,
    address,
    number_format,
)
from ratefiling.formula import tree
from ratefiling.formula.printing import Printer
from ratefiling.rules.dependencies import relied_on
from ratefiling.rules.model import Input, Rule, Source
from ratefiling.worksheet.calculation import longest_period
from ratefiling.worksheet.evaluator import CaseEvaluator, all_rows
from ratefiling.worksheet.results import CaseResult, Result
from ratefiling.worksheet.workings import as_words

# One word each, so that no formula has to quote them.
SUMMARY = "Summary"
INPUTS = "Inputs"
EXPERIENCE = "Experience"
WORKSHEET = "Worksheet"
YEARS = "Years"
YEARLY = "Yearly"
SCHEDULE = "Schedule"
PERIOD = "Period"
CHECKS = "Checks"
PARAMETERS = "Parameters"
TABLES = "Tables"
FINDINGS = "Findings"
STEPS = "Steps"

HEAD_ROW = 3
FIRST_ROW = HEAD_ROW + 1
FIRST_CASE_COLUMN = 4
FIRST_YEARLY_COLUMN = 2
STATUS_ROW = FIRST_ROW

STATUS = "Input check"
OK = "OK"
LEFT_OUT = "–"


@dataclass(frozen=True, slots=True)
class CaseColumn:
    """A case, with its column on the sheets of cases and its rows on the sheets of years."""

    result: CaseResult
    column: int
    rows: range

    @property
    def evaluator(self) -> CaseEvaluator:
        return self.result.evaluator

    def is_projected(self, year: int | None) -> bool:
        return year in self.evaluator.span("projected_years")

    def cell(self, sheet_name: str, row: int, last_row: int | None = None) -> str:
        return address(sheet_name, row, self.column, last_row)


class Layout:
    def __init__(self, result: Result) -> None:
        self.result = result
        self.rule = rule = result.rule
        self.per_case = [each for each in rule.inputs.values() if not each.per_year]
        self.per_year = [each for each in rule.inputs.values() if each.per_year]
        self.dated = any(each.years for each in result.cases)
        starts = list(
            accumulate((len(all_rows(each.evaluator.case)) for each in result.cases), initial=FIRST_ROW)
        )
        self.cases = [
            CaseColumn(case, FIRST_CASE_COLUMN + index, range(starts[index], starts[index + 1]))
            for index, case in enumerate(result.cases)
        ]
        self.last_column = FIRST_CASE_COLUMN + len(self.cases) - 1
        self.last_year_row = starts[-1] - 1
        self.trial_lengths = range(1, max(map(self.trials, self.cases), default=0) + 1)

        self.entry_rows = {each.name: FIRST_ROW + index for index, each in enumerate(self.per_case)}
        self.yearly_columns = {each.name: FIRST_YEARLY_COLUMN + i for i, each in enumerate(self.per_year)}
        self.line_columns = {name: FIRST_YEARLY_COLUMN + i for i, name in enumerate(rule.yearly_lines)}
        # On the worksheet: the status, then the period, lines, maximums and inputs, each under a band.
        self.length_row = STATUS_ROW + 2
        self.span_row = self.length_row + 1
        first_line = self.span_row + 2 if self.dated else STATUS_ROW + 2
        self.shown_rows = {name: first_line + index for index, name in enumerate(rule.lines)}
        # Formulas read `line_rows`. A maximum is shown rounded down, so its exact value has a row of its own.
        self.maximums = [line for line in rule.lines.values() if line.ceiling]
        exact_rows = enumerate(self.maximums, first_line + len(rule.lines) + 1)
        self.line_rows = self.shown_rows | {line.name: row for row, line in exact_rows}
        first_input = max(self.line_rows.values()) + 2
        self.input_rows = {each.name: first_input + index for index, each in enumerate(self.per_case)}

    def trials(self, case: CaseColumn) -> int:
        """How many shorter periods the rule tries before it uses the case's longest."""
        return longest_period(self.rule, case.evaluator.case) - 1 if self.rule.period.shortest_where else 0

    @cached_property
    def trial_lines(self) -> list[str]:
        """The lines behind the test of a period, in the rule's order."""
        needed = relied_on(self.rule, self.rule.period.shortest_where)
        return [name for name in self.rule.lines if ("line", name) in needed]

    @cached_property
    def input_formats(self) -> dict[str, Style]:
        """For each input, the format that shows every digit that any case has."""
        places = [(case.evaluator, year) for case in self.cases for year in range(len(case.rows))]
        return {
            name: number_format(
                each.kind, each.decimals, (evaluator.input(name, year) for evaluator, year in places), True
            )
            for name, each in self.rule.inputs.items()
        }

    def trial_result_row(self, length: int) -> int:
        return FIRST_ROW + length

    def trial_rows(self, length: int) -> dict[str, int]:
        first = (
            self.trial_result_row(len(self.trial_lengths)) + 2 + (length - 1) * (len(self.trial_lines) + 1)
        )
        return {name: first + index for index, name in enumerate(self.trial_lines)}

    def entry(self, declared: Input, case: CaseColumn, year: int | None) -> str:
        """Where an input is typed."""
        if declared.per_year:
            return address(EXPERIENCE, case.rows[year or 0], self.yearly_columns[declared.name])
        return case.cell(INPUTS, self.entry_rows[declared.name])

    def used(self, declared: Input, case: CaseColumn, year: int | None) -> str:
        """Where an input is once it is checked and its default applies."""
        if declared.per_year:
            return address(YEARS, case.rows[year or 0], self.yearly_columns[declared.name])
        return case.cell(WORKSHEET, self.input_rows[declared.name])

    def across(self, sheet_name: str, row: int, last_row: int | None = None) -> str:
        """Every case's cells in these rows."""
        return address(sheet_name, row, FIRST_CASE_COLUMN, last_row, self.last_column)

    def write_case_header(self, sheet: Sheet, heads: Sequence[str], frozen_rows: int = 1) -> None:
        sheet.widths |= {0: 5, 1: 34, 2: 52, 3: 25} | {case.column: 14 for case in self.cases}
        sheet.across(HEAD_ROW, heads, HEAD)
        sheet.put(HEAD_ROW, 3, heads[3], {**HEAD, "indent": 1})
        for case in self.cases:
            sheet.put(HEAD_ROW, case.column, case.result.case, FIGURE_HEAD)
        sheet.freeze(HEAD_ROW, frozen_rows, 2)
        sheet.xlsx.ignore_errors({"number_stored_as_text": "A1:A1048576"})

    def band(self, sheet: Sheet, row: int, title: str) -> None:
        sheet.across(row, ["", title, *[""] * (self.last_column - 1)], BAND)

    def write_year_header(self, sheet: Sheet, inputs: bool = True) -> None:
        sheet.widths |= {0: 28, 1: 8}
        sheet.across(HEAD_ROW, ["Case", "Year"], HEAD)
        for case in self.cases:
            years: Sequence[int | str] = case.evaluator.case.years or ["all"]
            for row, year in zip(case.rows, years, strict=True):
                sheet.put(row, 0, case.result.case, TEXT)
                sheet.put(row, 1, year, TEXT)
        for declared in self.per_year if inputs else ():
            sheet.widths[self.yearly_columns[declared.name]] = 14
            sheet.put(HEAD_ROW, self.yearly_columns[declared.name], declared.label, FIGURE_HEAD)
        sheet.freeze(HEAD_ROW, 1, 2)


def describe(
    sheet: Sheet, row: int, item: str, label: str, detail: str, source: str, style: Style = TEXT
) -> None:
    """Fill the columns to the left of the cases."""
    sheet.across(row, [item, label], style)
    sheet.put(row, 2, detail, NOTE)
    sheet.put(row, 3, source, {**NOTE, "indent": 1})


def cite(source: Source | None) -> str:
    return f"{source.citation} [{source.status}]" if source else ""


def may_be_blank(declared: Input, rule: Rule, projected: bool = False) -> bool:
    """Whether the input can have no value, even once defaults apply. A projected year requires none."""
    if declared.default_from:
        return may_be_blank(rule.inputs[declared.default_from], rule, projected)
    return (not declared.required or (projected and declared.per_year)) and declared.default is None


@dataclass(frozen=True, kw_only=True)
class _FormPrinter(Printer):
    rule: Rule

    def reference(self, node: tree.Reference, year: int | None) -> tuple[str, int]:
        text, binding = super().reference(node, year)
        if node.over:
            return f"column ({self.rule.yearly_lines[node.name].item})", binding
        return f"line {self.rule.lines[node.name].item}" if node.origin == "line" else text, binding


def in_words(node: tree.Expression, rule: Rule) -> str:
    text = _FormPrinter(as_words, rule=rule).write(node)
    return text.replace("; otherwise ", ";\notherwise ") if isinstance(node, tree.Conditional) else text
