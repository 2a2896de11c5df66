"""One case's lines over one period, each calculated when it is first asked for."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction

from ratefiling.filing.model import Case
from ratefiling.findings import Location
from ratefiling.formatting import NOT_APPLICABLE, Value
from ratefiling.formula import tree
from ratefiling.formula.exact import Evaluator, Undefined
from ratefiling.months import CALENDAR_YEAR, YearEnd
from ratefiling.rules.model import EFFECTIVE_DATE, YEAR, Line, Rule, Wording
from ratefiling.worksheet.figures import Figure, format_figure, is_maximum


@dataclass(frozen=True, slots=True)
class Assumptions:
    """Departures from the rule as it stands, for approved alternatives, diagnosis and what-ifs.

    `parameters` and `lines` replace values by name. `period_length` fixes the number of latest years.
    `row_shifts` moves every lookup in a table by that many rows. `effective_date` and `year_end` are
    the filing's. `cells` replaces yearly lines' values, by name and position among the case's years.
    """

    parameters: Mapping[str, Fraction] = field(default_factory=dict)
    lines: Mapping[str, Value] = field(default_factory=dict)
    period_length: int | None = None
    row_shifts: Mapping[str, int] = field(default_factory=dict)
    cells: Mapping[tuple[str, int], Value] = field(default_factory=dict)
    effective_date: date | None = None
    year_end: YearEnd = CALENDAR_YEAR

    def from_filing(self, rule: Rule, name: str) -> str | None:
        """The value that the filing itself gives an input: its effective date."""
        takes_it = name == EFFECTIVE_DATE and rule.inputs[name].kind == "date"
        return self.effective_date.isoformat() if takes_it and self.effective_date else None


AS_DECLARED = Assumptions()


class MissingInput(Undefined):
    """A formula read an input that the filer left out."""

    def __init__(self, name: str, year: int | None) -> None:
        super().__init__(f"{name} is not given")
        self.name = name
        self.year = year


class UndefinedLine(Undefined):
    """A line whose own arithmetic has no value."""

    def __init__(self, line: Line, reason: str) -> None:
        super().__init__(reason)
        self.line = line


def row_count(case: Case) -> int:
    """The rows of experience: the actual years, or the one row of totals."""
    return len(case.years) - case.projected or 1


def all_rows(case: Case) -> range:
    """The positions of the actual and the projected years."""
    return range(len(case.years) or 1)


class CaseEvaluator(Evaluator):
    """`period` holds positions among the case's years. Reading a figure never changes another."""

    def __init__(self, rule: Rule, case: Case, period: range, assumptions: Assumptions = AS_DECLARED) -> None:
        self.rule = rule
        self.case = case
        self.period: range = period
        self.assumptions = assumptions
        self._lines: dict[str, Value | None] = dict(assumptions.lines)
        self._columns: dict[str, list[Value]] = {}
        self.year_end = assumptions.year_end

    @property
    def years(self) -> tuple[int, ...]:
        return self.case.years[self.period.start : self.period.stop]

    def span(self, over: tree.Span) -> range:
        if over == tree.PERIOD:
            return self.period
        if over == "actual_years":
            return range(row_count(self.case))
        return range(row_count(self.case) if over == "projected_years" else 0, len(self.case.years) or 1)

    def column(self, name: str) -> dict[int, Value]:
        """A yearly line's values by position, or none when it does not apply. Raises `Undefined`."""
        line = self.rule.yearly_lines[name]
        years = self.span(line.over or tree.PERIOD) if self.holds(line.when) else ()
        return {year: self.cell(name, year) for year in years}

    def total(self, name: str) -> Fraction:
        """The sum of a yearly line's column."""
        return sum((Fraction(value) for value in self.column(name).values()), Fraction())

    def cell(self, name: str, year: int) -> Value:
        """A yearly line in one year. The years are calculated in order, since each may use the one before."""
        line, values = self.rule.yearly_lines[name], self._columns.setdefault(name, [])
        years = self.span(line.over or tree.PERIOD)
        if year not in years or not (values or self.holds(line.when)):
            raise Undefined(f"it uses {name}, which does not apply to this case")
        while (each := years.start + len(values)) <= year:
            try:
                fixed = self.assumptions.cells.get((name, each))
                values.append(self.value(line.formula.root, each) if fixed is None else fixed)
            except (MissingInput, UndefinedLine):
                raise
            except Undefined as error:
                when = f" in {self.case.years[each]}" if self.case.years else ""
                raise UndefinedLine(line, error.reason + when) from None
        return values[year - years.start]

    def line(self, name: str) -> Value | None:
        """The line's value, or None when it does not apply. Raises `Undefined`."""
        if name not in self._lines:
            line = self.rule.lines[name]
            try:
                self._lines[name] = self.value(line.formula.root) if self.holds(line.when) else None
            except (MissingInput, UndefinedLine):
                raise
            except Undefined as error:
                raise UndefinedLine(line, error.reason) from None
        return self._lines[name]

    def holds(self, condition: tree.Formula | None) -> bool:
        """Whether a condition is true. An absent one always is."""
        return condition is None or bool(self.value(condition.root))

    def may_hold(self, condition: tree.Formula | None) -> bool:
        """As `holds`, for a disclosure: a condition that cannot be determined counts as true."""
        try:
            return self.holds(condition)
        except Undefined:
            return True

    def supplied(self, name: str, year: int | None = None) -> Value | None:
        """What the filer gave for an input, if anything."""
        if name == YEAR:
            return Fraction(self.case.years[year]) if self.case.years and year is not None else None
        if year is not None and name in self.case.yearly:
            return self.case.yearly[name][year]
        value = self.case.values.get(name)
        return self.assumptions.from_filing(self.rule, name) if value is None else value

    def input(self, name: str, year: int | None = None) -> Value | None:
        """An input's value once defaults apply, or None."""
        value = self.supplied(name, year)
        if value is not None or name == YEAR:
            return value
        declared = self.rule.inputs[name]
        return self.input(declared.default_from, year) if declared.default_from else declared.default

    def parameter(self, name: str) -> Fraction:
        return self.assumptions.parameters.get(name, self.rule.parameters[name].value)

    def figure(self, name: str) -> Value | None:
        """The value of a line, a per-case input or a parameter, as `Rule.figure` finds it."""
        if name in self.rule.lines:
            return self.line(name)
        return self.input(name) if name in self.rule.inputs else self.parameter(name)

    def read(self, reference: tree.Reference, year: int | None) -> Value:
        name = reference.name
        if reference.over and year is not None:
            return self.cell(name, year)
        if reference.origin == "line":
            value = self.line(name)
            if value is None:
                raise Undefined(f"it uses {name}, which does not apply to this case")
            return value
        self.on_read(reference.origin, name)
        if reference.origin == "parameter":
            return self.parameter(name)
        value = self.input(name, year)
        if value is None:
            raise MissingInput(name, year if reference.type.yearly else None)
        return value

    def on_read(self, origin: str, name: str) -> None:
        """Called for each input, parameter or table read. Overriding `read` would deepen the recursion."""

    def given(self, reference: tree.Reference, year: int | None) -> bool:
        if reference.over:
            return self.holds(self.rule.yearly_lines[reference.name].when)
        if reference.origin == "line":
            return self.line(reference.name) is not None
        return self.supplied(reference.name, year) is not None

    def use_row(self, node: tree.Scale | tree.Lookup, row: int) -> int:
        self.on_read("table", node.table.name)
        shift = self.assumptions.row_shifts.get(node.table.name, 0)
        return max(-1, min(row + shift, len(node.table.columns[node.column]) - 1))

    def declaration(self, reference: tree.Reference) -> Figure:
        if reference.origin == "input":
            return self.rule.inputs[reference.name]
        return self.rule.figure(reference.name)

    def unit(self, name: str) -> str:
        """What a figure is charged on in this case, such as "per $100 per year", or nothing."""
        with suppress(Undefined):
            for unit in self.rule.units.get(name, ()):
                if self.holds(unit.when):
                    # A unit that names an input which is not given is not known.
                    for part in unit.text.parts:
                        if not isinstance(part, str):
                            self.value(part)
                    return self.say(unit.text)
        return ""

    def say(self, wording: Wording, extra: int = 0, year: int | None = None) -> str:
        """The sentence with this case's figures, showing up to `extra` more decimals of a ratio or rate."""
        return "".join(
            part if isinstance(part, str) else self._written(part, extra, year) for part in wording.parts
        )

    def _written(self, reference: tree.Reference, extra: int, year: int | None) -> str:
        if reference.name == YEAR:
            return "the period" if year is None or not self.case.years else str(self.case.years[year])
        try:
            value = self.read(reference, year if reference.type.yearly else None)
        except Undefined:
            return NOT_APPLICABLE
        figure = self.declaration(reference)
        # Money stays in cents, and a maximum is the same figure wherever it is stated.
        return format_figure(figure, value, 0 if figure.kind == "money" or is_maximum(figure) else extra)

    def place(self, name: str | None, year: int | None = None) -> Location | None:
        """Where an input is, or would be, in the filer's table. Without a name, the period's last row."""
        if name is not None and name in self.case.locations and (year is None or name in self.case.values):
            return self.case.locations[name]
        if not self.case.rows:
            return None
        row = self.case.rows[min(self.period[-1] if year is None else year, len(self.case.rows) - 1)]
        return Location(row.file, row.row, name, unit=row.unit)


class RecordingEvaluator(CaseEvaluator):
    """Gathers in `reads` the inputs, parameters and tables that its formulas read, as (origin, name)."""

    def __init__(self, rule: Rule, case: Case, period: range, assumptions: Assumptions = AS_DECLARED) -> None:
        super().__init__(rule, case, period, assumptions)
        self.reads: set[tuple[str, str]] = set()

    def on_read(self, origin: str, name: str) -> None:
        self.reads.add((origin, name))

    def finished(self) -> CaseEvaluator:
        """An evaluator for a result to keep: it has the lines already calculated, and records nothing."""
        evaluator = CaseEvaluator(self.rule, self.case, self.period, self.assumptions)
        evaluator._lines = dict(self._lines)
        evaluator._columns = {name: list(values) for name, values in self._columns.items()}
        return evaluator
