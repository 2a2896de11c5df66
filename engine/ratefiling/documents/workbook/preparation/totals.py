"""Totals over the accounts: those of each class, and the reconciliation to the company's data."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction

from ratefiling.documents.preparation.ledger import Ledger, total_before_restating, total_used
from ratefiling.documents.workbook import book as styles
from ratefiling.documents.workbook import layout as at
from ratefiling.documents.workbook.book import Sheet, Style, address
from ratefiling.documents.workbook.cells import Build, CaseCells
from ratefiling.documents.workbook.layout import CaseColumn, in_words
from ratefiling.documents.workbook.preparation.accounts import (
    ACCOUNTS,
    CLASS_COLUMN,
    LABEL,
    PERIOD_COLUMN,
    TOTAL,
    YEAR_COLUMN,
    AccountsSheet,
)
from ratefiling.filing.preparation import ClassTotal, RowTotals
from ratefiling.formula import tree
from ratefiling.formula.excel import Cell
from ratefiling.phrases import uncapitalized

CLASSES = "Classes"
RECONCILIATION = "Reconciliation"

_FIRST_AMOUNT = 3

# A formula, or None for a figure from the company's data, and its value.
_Figure = tuple[str | None, Fraction]


class _NotOnSheet(Exception):
    """A class's formula totals something other than one of its columns."""


class _ClassCells(CaseCells):
    """A case's cells, with its class's years in place of its own."""

    def __init__(self, build: Build, case: CaseColumn, rows: range, columns: Mapping[str, int]) -> None:
        super().__init__(build, case, None)
        self._class_rows, self._class_columns = rows, columns

    def year_count(self, over: tree.Span = tree.PERIOD) -> str:
        return str(len(self._class_rows))

    def terms(self, node: tree.Aggregate) -> Cell:
        operand = node.operand
        if not isinstance(operand, tree.Reference) or operand.name not in self._class_columns:
            raise _NotOnSheet
        rows = {"first": self._class_rows[:1], "last": self._class_rows[-1:]}.get(
            node.function, self._class_rows
        )
        return Cell(address(CLASSES, rows[0], self._class_columns[operand.name], rows[-1]))


def write_classes(accounts: AccountsSheet) -> None:
    ledger, sheet = accounts.ledger, accounts.build.book.sheets[CLASSES]
    columns = {each.name: column for column, each in enumerate(ledger.amounts, _FIRST_AMOUNT)}
    explanation = (
        f"Each class's accounts added up from the {ACCOUNTS} sheet, and the inputs that its cases take."
    )
    sheet.heading("Class totals", explanation, max(columns.values()))
    sheet.widths |= {0: 7, 1: 44, 2: 7} | dict.fromkeys(columns.values(), 16)
    sheet.across(at.HEAD_ROW, ["Class no.", "Class", "Year"], styles.HEAD)
    sheet.across(at.HEAD_ROW, [each.label for each in ledger.amounts], styles.FIGURE_HEAD, _FIRST_AMOUNT)
    sheet.freeze(at.HEAD_ROW, 1, 0)
    row = at.FIRST_ROW
    for number, group in enumerate(ledger.classes, 1):
        rows = range(row, row + (len(group.years) or 1))
        _write_class_years(accounts, number, group, rows, columns)
        row = _write_class_inputs(accounts, group, rows, columns) + 1


def _write_class_years(
    accounts: AccountsSheet, number: int, group: ClassTotal, rows: range, columns: Mapping[str, int]
) -> None:
    ledger, sheet = accounts.ledger, accounts.build.book.sheets[CLASSES]
    for index, (row, year) in enumerate(zip(rows, group.years or (None,), strict=True)):
        for column, label in enumerate(
            (number, ledger.class_name(group.labels) or "All accounts", year or "all")
        ):
            sheet.put(row, column, label, LABEL)
        tests = (
            f"{accounts.column(CLASS_COLUMN)},{address(CLASSES, row, 0)},"
            f"{accounts.column(YEAR_COLUMN)},{address(CLASSES, row, 2)}"
        )
        for declared in ledger.amounts:
            total = group.yearly[declared.name][index] if declared.name in group.yearly else None
            if isinstance(total, Fraction):
                formula = f"SUMIFS({accounts.column(accounts.used[declared.name])},{tests})"
                sheet.formula(
                    row, columns[declared.name], formula, total, {**styles.FIGURE, **accounts.shown(declared)}
                )


def _write_class_inputs(
    accounts: AccountsSheet, group: ClassTotal, rows: range, columns: Mapping[str, int]
) -> int:
    """Returns the row after the last."""
    build, rule, row = accounts.build, accounts.ledger.rule, rows.stop
    sheet = build.book.sheets[CLASSES]
    for name, taken_by in group.taken_by.items():
        names = set(taken_by)
        if not (cases := [case for case in build.layout.cases if case.result.case in names]):
            continue
        declared, formula, value = (
            rule.inputs[name],
            rule.experience.class_totals[name],
            group.values[name],
        )
        shown = styles.number_format(declared.kind, declared.decimals, [value])
        sheet.paragraph(
            row, 1, 2, f"{declared.label}: {in_words(formula.root, rule)}", {**styles.TEXT, "bold": True}
        )
        try:
            sheet.formula(
                row,
                _FIRST_AMOUNT,
                _ClassCells(build, cases[0], rows, columns).formula(formula),
                value,
                {**TOTAL, **shown},
            )
        except _NotOnSheet:
            sheet.put(row, _FIRST_AMOUNT, value, {**styles.ENTRY, **shown})
            sheet.put(
                row, _FIRST_AMOUNT + 1, "As first written: this does not follow the accounts.", styles.FADED
            )
        for case in cases:
            build.prepare(case, name, None, styles.anchored(address(CLASSES, row, _FIRST_AMOUNT)), value)
        row += 1
    return row


class _Statement:
    """Rows of figures under one header, and totals of the rows so far."""

    def __init__(
        self, sheet: Sheet, row: int, title: str, heads: Sequence[str], formats: Sequence[Style]
    ) -> None:
        self.sheet, self.formats, self.row, self._first = sheet, formats, row + 1, row + 1
        self.sums = [Fraction()] * len(heads)
        sheet.put(row, 0, title, styles.HEAD)
        sheet.across(row, heads, styles.FIGURE_HEAD, 1)
        sheet.widths |= dict.fromkeys(range(1, len(heads) + 1), 16)

    def add(self, label: str, figures: Iterable[_Figure | None], style: Style = styles.FIGURE) -> None:
        self.sheet.put(self.row, 0, label, {**styles.TEXT, "bold": style is TOTAL})
        for index, figure in enumerate(figures):
            formula, value = figure or (None, None)
            if formula is None or value is None:
                self.sheet.put(self.row, index + 1, value, {**style, **self.formats[index]})
            else:
                self.sheet.formula(self.row, index + 1, formula, value, {**style, **self.formats[index]})
            self.sums[index] += value if value is not None and style is not TOTAL else 0
        self.row += 1

    def total(self, label: str) -> None:
        areas = [
            address(RECONCILIATION, self._first, index + 1, self.row - 1) for index in range(len(self.sums))
        ]
        self.add(
            label, [(f"SUM({area})", value) for area, value in zip(areas, self.sums, strict=True)], TOTAL
        )


def write_reconciliation(build: Build, ledger: Ledger, accounts: AccountsSheet | None) -> None:
    sheet, totals = build.book.sheets[RECONCILIATION], ledger.preparation.reconciliation
    flows = [index for index, column in enumerate(totals.columns) if not column.balance]
    explanation = "From the company's data, as it was read, to the figures that the worksheet uses."
    sheet.heading("Reconciliation", explanation, max(len(flows), 3))
    sheet.widths[0] = 56
    heads = ["Rows", *(totals.columns[index].header for index in flows)]
    formats = [styles.number_format("count", 0, ())]
    formats += [
        styles.number_format(totals.columns[i].kind, None, [totals.extract.amounts[i]]) for i in flows
    ]

    def figures(part: RowTotals, sign: int) -> list[_Figure]:
        return [
            (None, sign * value) for value in (Fraction(part.rows), *(part.amounts[index] for index in flows))
        ]

    rows = _Statement(sheet, at.HEAD_ROW, "Rows used", heads, formats)
    rows.add("Total in the company's data", figures(totals.extract, 1))
    for each in totals.left_out:
        rows.add(f"Less {uncapitalized(each.description)}", figures(each.totals, -1))
    rows.total("Rows used")
    if accounts and ledger.flows:
        _write_inputs(sheet, rows.row + 1, accounts)


def _write_inputs(sheet: Sheet, row: int, accounts: AccountsSheet) -> None:
    ledger = accounts.ledger
    flows, entries = ledger.flows, accounts.entries

    def total(column: int) -> str:
        return address(ACCOUNTS, accounts.total_row, column)

    inputs = _Statement(
        sheet, row, "Experience used", [each.label for each in flows], [*map(accounts.shown, flows)]
    )
    before = [total_before_restating(entries, each) for each in flows]
    inputs.add("From the rows used", [(None, value) for value in before])
    inputs.add(
        "Changes made in this workbook",
        [
            (
                f"{total(accounts.figures[each.name])}-{address(RECONCILIATION, inputs.row - 1, column)}",
                Fraction(),
            )
            for column, each in enumerate(flows, 1)
        ],
    )
    if ledger.restated:
        changes = [
            (
                f"{total(accounts.used[each.name])}-{total(accounts.figures[each.name])}",
                total_used(entries, each) - value,
            )
            if each in ledger.restated
            else None
            for each, value in zip(flows, before, strict=True)
        ]
        inputs.add("Restatement of premium from the rates charged", changes)
    if outside := [entry for entry in entries if not ledger.in_period(entry.account.case, entry.year.year)]:
        test = f'{accounts.column(PERIOD_COLUMN)},"no"'
        inputs.add(
            "Less years outside each case's period, as first written",
            [
                (f"-SUMIFS({accounts.column(accounts.used[each.name])},{test})", -total_used(outside, each))
                for each in flows
            ],
        )
    inputs.total("Experience used, all cases")
