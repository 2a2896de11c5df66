"""Each account's figures for each year, derived and restated by formulas, and added up into its case."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction

from ratefiling.documents.preparation.ledger import (
    Entry,
    Ledger,
    balance_headings,
    exact_sum,
    term_heading,
    total_used,
)
from ratefiling.documents.preparation.tracing import row_ranges
from ratefiling.documents.workbook import book as styles
from ratefiling.documents.workbook import layout as at
from ratefiling.documents.workbook.book import LongColumn, Style, address
from ratefiling.documents.workbook.cells import Build, cached_value
from ratefiling.documents.workbook.layout import CaseColumn
from ratefiling.filing.preparation import Account
from ratefiling.formula.excel import MISSING, literal
from ratefiling.phrases import capitalized
from ratefiling.progress import track
from ratefiling.rules.model import Input

ACCOUNTS = "Accounts"
RESTATED = "Restated"

CASE_COLUMN, YEAR_COLUMN, CLASS_COLUMN, PERIOD_COLUMN = 0, 1, 4, 5
LABEL: Style = {**styles.TEXT, "text_wrap": False}
TOTAL: Style = {**styles.FIGURE, "bold": True, "top": 1}

_LABELS = {
    "Case": 30,
    "Year": 7,
    "Account": 24,
    "Class": 30,
    "Class no.": 7,
    "In the period": 8,
    "Source rows": 18,
}
_WIDEST_NAME = 50
_RATE: Style = {"num_format": '"$"#,##0.00####'}


def if_numbers(cells: Sequence[str], formula: str) -> str:
    """A blank or text is an error, where a spreadsheet would take it for zero."""
    return f"IF(COUNT({','.join(cells)})={len(cells)},{formula},{MISSING})"


class AccountsSheet:
    """A row for each account and year, by case and then year, so that a case's year is one range.

    `figures` has the column of each input, and `used` the same once it is restated.
    """

    def __init__(self, build: Build, ledger: Ledger) -> None:
        self.build, self.ledger = build, ledger
        self.sheet = build.book.sheets[ACCOUNTS]
        self.entries = ledger.all_entries()
        self.total_row = at.FIRST_ROW + len(self.entries)
        # The column of each term, and what goes before it in the input's formula.
        self._terms: dict[str, list[tuple[int, str]]] = {}
        self.figures: dict[str, int] = {}
        self.used: dict[str, int] = {}
        self._added: dict[int, list[Fraction]] = {}
        self._heads = list(_LABELS)
        self._formats: dict[int, Style] = {}
        self.cases = {case.result.case: case for case in build.layout.cases}
        self._entered: dict[int, LongColumn] = {}
        self._calculated: dict[int, LongColumn] = {}
        self._rows = {(id(each.account), each.year.year): row for row, each in enumerate(self.entries)}
        self.case_width = min(max(12, *map(len, self.cases)), _WIDEST_NAME)

    def column(self, index: int) -> str:
        return styles.anchored(address(ACCOUNTS, at.FIRST_ROW, index, self.total_row - 1))

    def shown(self, declared: Input) -> Style:
        return self._formats[self.figures[declared.name]]

    def write(self) -> None:
        sheet = self.sheet
        for declared in self.ledger.amounts:
            self._place(declared)
        explanation = (
            "Change any shaded cell, and the workbook follows. Keep the rows in their order. Each account "
            "stays in its case: to form the cases again, change the filing."
        )
        sheet.heading("Experience of each account", explanation, len(_LABELS) - 1)
        sheet.widths |= dict.fromkeys(range(len(self._heads)), 14) | dict(enumerate(_LABELS.values()))
        sheet.widths[CASE_COLUMN] = self.case_width
        sheet.across(at.HEAD_ROW, self._heads[: len(_LABELS)], styles.HEAD)
        sheet.across(at.HEAD_ROW, self._heads[len(_LABELS) :], styles.FIGURE_HEAD, len(_LABELS))
        sheet.freeze(at.HEAD_ROW, 1, 3)
        restated = _RestatedSheet(self) if self.ledger.restated else None
        labels = self._label_writer()
        for row, entry in enumerate(track(self.entries, "Writing the accounts’ years"), at.FIRST_ROW):
            labels(row, entry)
            for name, column in self.figures.items():
                if name in entry.year.used:
                    self._write_input(row, entry, name, restated if self.used[name] != column else None)
        sheet.put(self.total_row, 0, "Total", {**TOTAL, "align": "left"})
        for index, figures in self._added.items():
            style = {**TOTAL, **self._formats[index]}
            sheet.formula(self.total_row, index, f"SUM({self.column(index)})", exact_sum(figures), style)
        self._link_cases()

    def _place(self, declared: Input) -> None:
        name = declared.name
        whole = all(entry.year.figures.get(name, 0).denominator == 1 for entry in self.entries)
        shown = styles.number_format(declared.kind, 0 if whole else 2, ())

        def add(head: str, adds: bool = declared in self.ledger.flows) -> int:
            index = len(self._heads)
            self._heads.append(head)
            self._formats[index] = shown
            self._entered[index] = LongColumn(self.sheet, index, {**styles.ENTRY, **shown})
            self._calculated[index] = LongColumn(self.sheet, index, {**styles.FIGURE, **shown})
            self._added |= {index: []} if adds else {}
            return index

        derivation = self.ledger.preparation.derivations.get(name)
        for term in derivation.terms if derivation else ():
            for heading in balance_headings(term):
                add(heading, adds=False)
            heading = capitalized(term_heading(replace(term, coefficient=Fraction(1))))
            size = abs(term.coefficient)
            sign = f"{'-' if term.coefficient < 0 else '+'}{f'{literal(size)}*' * (size != 1)}"
            self._terms.setdefault(name, []).append((add(heading), sign))
        self.figures[name] = self.used[name] = add(declared.label)
        if declared in self.ledger.restated:
            self.used[name] = add(f"{declared.label}, restated")

    def _label_writer(self) -> Callable[[int, Entry], None]:
        ledger = self.ledger
        self.sheet.xlsx.ignore_errors({"number_stored_as_text": "A1:G1048576"})
        columns = [LongColumn(self.sheet, index, LABEL) for index in range(len(_LABELS))]
        # A case's accounts have one class.
        classes = {each.case: each.labels for each in ledger.accounts}
        names = {case: ledger.class_name(labels) for case, labels in classes.items()}
        numbers = {
            (case, year): number
            for number, group in enumerate(ledger.classes, 1)
            for case in group.cases
            for year in group.years or (None,)
        }

        def write(row: int, entry: Entry) -> None:
            account, year = entry
            labels = (
                account.case,
                year.year or "all",
                account.name * ledger.has_accounts,
                names[account.case],
                numbers.get((account.case, year.year)),
                "yes" if ledger.in_period(account.case, year.year) else "no",
                row_ranges(year.rows).partition(" ")[2] if year.rows else "",
            )
            for column, label in zip(columns, labels, strict=True):
                column.label(row, label)

        return write

    def _write(self, row: int, column: int, value: Fraction, formula: str | None = None) -> str:
        if column in self._added:
            self._added[column].append(value)
        return (self._entered if formula is None else self._calculated)[column].figure(row, value, formula)

    def _write_input(self, row: int, entry: Entry, name: str, restated: "_RestatedSheet | None") -> None:
        year = entry.year
        formula = self._write_terms(row, entry, name) if name in year.terms else None
        figure = self._write(row, self.figures[name], year.figures.get(name, year.used[name]), formula)
        if restated:
            formula = restated.write(entry, name, figure) if year.charged.get(name) else figure
            self._write(row, self.used[name], year.used[name], formula)

    def _write_terms(self, row: int, entry: Entry, name: str) -> str:
        account, year = entry
        before = self._rows.get((id(account), (year.year or 0) - 1))
        earlier = None if before is None else self.entries[before].year.terms.get(name)
        cells, formula = [], ""
        for index, (part, (column, sign)) in enumerate(zip(year.terms[name], self._terms[name], strict=True)):
            change = link = None
            if part.opening is not None and part.closing is not None:
                # A year opens with the balance that closed the one before, so that is entered once.
                if before is not None and earlier and earlier[index].closing == part.opening:
                    link = self._entered[column - 1].cell(at.FIRST_ROW + before)
                opening = self._write(row, column - 2, part.opening, link)
                closing = self._write(row, column - 1, part.closing)
                change = if_numbers([opening, closing], f"{closing}-{opening}")
            cells.append(self._write(row, column, part.amount, change))
            formula += sign + cells[-1]
        return if_numbers(cells, formula.removeprefix("+"))

    def _link_cases(self) -> None:
        first = at.FIRST_ROW
        for name, years in self.ledger.entries.items():
            case = self.cases[name]
            positions = {year: index for index, year in enumerate(case.evaluator.case.years or (None,))}
            for year, entries in years.items():
                if entries and year in positions:
                    self._link_year(case, positions[year], entries, first)
                first += len(entries)

    def _link_year(self, case: CaseColumn, position: int, entries: Sequence[Entry], first: int) -> None:
        def cells(column: int) -> str:
            return address(ACCOUNTS, first, column, first + len(entries) - 1)

        # Sorting the accounts would give one case another's figures.
        labels = (
            f"({cells(each)}={address(at.EXPERIENCE, case.rows[position], each)})"
            for each in (CASE_COLUMN, YEAR_COLUMN)
        )
        in_place = f"SUMPRODUCT({'*'.join(labels)})={len(entries)}"
        for declared in self.ledger.amounts:
            area, count = (
                cells(self.used[declared.name]),
                sum(declared.name in each.year.used for each in entries),
            )
            if count:
                formula = f"IF(AND(COUNT({area})={count},{in_place}),SUM({area}),{MISSING})"
                self.build.prepare(case, declared.name, position, formula, total_used(entries, declared))


class _RestatedSheet:
    """A row for each account, year and rate charged."""

    def __init__(self, accounts: AccountsSheet) -> None:
        self.accounts, self.row = accounts, at.FIRST_ROW
        sheet = accounts.build.book.sheets[RESTATED]
        explanation = (
            "Premium is multiplied by the rate to which it is restated, and divided by the rate charged. The "
            f"premium at a year's last rate is what remains of that year's on the {ACCOUNTS} sheet."
        )
        sheet.heading("Premium restated", explanation, 7)
        sheet.widths |= {0: accounts.case_width, 1: 7, 2: 24, 3: 24} | dict.fromkeys(range(4, 8), 14)
        sheet.across(at.HEAD_ROW, ["Case", "Year", "Account", "Input"], styles.HEAD)
        heads = ["Premium as earned", "Rate charged", "Restated to", "Restated premium"]
        sheet.across(at.HEAD_ROW, heads, styles.FIGURE_HEAD, 4)
        sheet.freeze(at.HEAD_ROW, 1, 3)
        self._labels = [LongColumn(sheet, index, LABEL) for index in range(4)]
        self._links: dict[tuple[str, str], str | None] = {}
        self._figures = {
            (each.name, index, is_entered): LongColumn(sheet, index, {**style, **shown})
            for each in accounts.ledger.restated
            for index, shown in enumerate([accounts.shown(each), _RATE, _RATE, accounts.shown(each)], 4)
            for is_entered, style in ((True, styles.ENTRY), (False, styles.FIGURE))
        }

    def write(self, entry: Entry, name: str, figure: str) -> str:
        """`figure` is the premium's cell among the accounts. Returns the formula for its restatement."""
        (account, year), ledger = entry, self.accounts.ledger
        first, parts, reference = self.row, year.charged[name], account.reference_rates.get(name)
        labels = (account.case, year.year or "all", account.name * ledger.has_accounts)

        def write(index: int, value: Fraction, formula: str | None = None) -> str:
            return self._figures[name, index, formula is None].figure(self.row, value, formula)

        for count, charged in enumerate(parts, 1):
            for column, label in zip(self._labels, (*labels, ledger.rule.inputs[name].label), strict=True):
                column.label(self.row, label)
            others = f"-SUM(E{first + 1}{f':E{self.row}' * (count > 2)})" * (count > 1)
            formula = write(
                4, charged.premium, f"{ACCOUNTS}!{figure}{others}" if count == len(parts) else None
            )
            if charged.rate is not None and reference is not None:
                rate, target = write(5, charged.rate), write(6, reference, self._link(account, name))
                formula = if_numbers([formula, rate, target], f"{formula}*{target}/{rate}")
            write(7, year.used[name] if len(parts) == 1 else charged.restated(reference), formula)
            self.row += 1
        return f"SUM({address(RESTATED, first, 7, self.row - 1)})"

    def _link(self, account: Account, name: str) -> str | None:
        """The rule's formula for the reference rate, where the case's own inputs give it."""
        if (key := (account.case, name)) not in self._links:
            case, formula = (
                self.accounts.cases[account.case],
                self.accounts.ledger.rule.experience.restate[name],
            )
            agrees = (
                cached_value(lambda: case.evaluator.value(formula.root, None))
                == account.reference_rates[name]
            )
            self._links[key] = self.accounts.build.cells(case).formula(formula) if agrees else None
        return self._links[key]
