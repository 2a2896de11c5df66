"""A formula written for people: with its names, or with a case's numbers filled in."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from typing import Protocol, TypeGuard

from ratefiling.formatting import Value, display_in_full, long_date
from ratefiling.formula import interest, tree
from ratefiling.formula.exact import Evaluator, Undefined
from ratefiling.formula.tree import Expression
from ratefiling.phrases import counted, listing

_SIGNS = {
    "+": "+",
    "-": "−",
    "*": "×",
    "/": "÷",
    "<": "<",
    "<=": "≤",
    ">": ">",
    ">=": "≥",
    "==": "=",
    "!=": "≠",
}
_OPPOSITES: dict[str, tree.ComparisonOperator] = {
    "<": ">=",
    "<=": ">",
    ">": "<=",
    ">=": "<",
    "==": "!=",
    "!=": "==",
}
_EXTREMES = {"min": ("lesser", "least"), "max": ("greater", "greatest")}
_ROUNDED = {"round": "rounded", "floor": "rounded down", "ceiling": "rounded up"}
_OVER_YEARS = {"sum": "total of", "average": "average of"}
_YEARS = {
    "first": "in the first {}year",
    "last": "in the latest {}year",
    "any": "in at least one {}year",
    "all": "in every {}year",
}
_YEAR_KINDS = {
    "actual_years": "actual ",
    "projected_years": "projected ",
    "all_years": "actual or projected ",
}
# How tightly each form binds, loosest first.
_CHOICE, _OR, _AND, _NOT, _COMPARISON, _SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(10)
_CALENDAR: dict[tree.CalendarFunction, tuple[str, int]] = {
    "date": ("date({}, {}, {})", _ATOM),
    "year_of": ("year of {}", _CHOICE),
    "start_of_year": ("start of {}", _SUM),
    "middle_of_year": ("middle of {}", _SUM),
    "months_between": ("months from {} to {}", _CHOICE),
    "years_between": ("years from {} to {}", _CHOICE),
}
_DATE_SIGNS = {"<": "is before", "<=": "is on or before", ">": "is after", ">=": "is on or after"}

_Piece = tuple[str, int]


class Figures(Protocol):
    """How a case's values are written."""

    def of_name(self, reference: tree.Reference, value: Value) -> str: ...

    def of_cell(self, table: tree.Table, column: str, row: int) -> str: ...

    def of_total(self, node: tree.Aggregate) -> str: ...


class _Year(tree.Constant):
    """A number that stands for a year, and so has no comma."""


def _as_year(node: Expression) -> Expression:
    return _Year(node.type, node.value) if isinstance(node, tree.Constant) else node


def _sets_against_year(node: Expression) -> TypeGuard[tree.Comparison | tree.Arithmetic]:
    is_binary = isinstance(node, tree.Comparison | tree.Arithmetic) and node.operator not in ("*", "/")
    return is_binary and any(map(tree.is_year, tree.children(node)))


@dataclass(frozen=True)
class Printer:
    """Writes a formula with its names. Given a `case`, it writes only the branches which that case takes.

    When `name` puts the rule's names into words, functions are written in words too.
    """

    name: Callable[[str], str] = str
    case: Evaluator | None = None

    @property
    def in_words(self) -> bool:
        return self.name is not str

    def write(self, node: Expression, year: int | None = None, at_least: int = _CHOICE) -> str:
        text, binding = self.piece(node, year)
        return text if binding >= at_least else f"({text})"

    def piece(self, node: Expression, year: int | None) -> _Piece:
        if _sets_against_year(node):
            node = replace(node, left=_as_year(node.left), right=_as_year(node.right))
        match node:
            case _Year():
                return display_in_full(node.value, "year"), _ATOM
            case tree.Constant(value=str(word)):
                return self.name(word), _ATOM
            case tree.Constant():
                return display_in_full(node.value, "number"), _ATOM
            case tree.Previous():
                return self.previous(node, year)
            case tree.Power():
                base, exponent = self.write(node.base, year, _ATOM), self.write(node.exponent, year, _ATOM)
                return f"{base}^{exponent}", _POWER
            case tree.Calendar():
                return self.calendar(node, year)
            case tree.Reference():
                return self.reference(node, year)
            case tree.Given():
                verb = "applies" if node.reference.origin == "line" else "is given"
                return f"{self.name(node.reference.name)} {verb}", _COMPARISON
            case tree.Not(operand=tree.Given() as given):
                verb = "does not apply" if given.reference.origin == "line" else "is not given"
                return f"{self.name(given.reference.name)} {verb}", _COMPARISON
            case tree.Not(operand=tree.Aggregate(function="any", operand=tree.Given() as given)) if (
                self.in_words
            ):
                return f"{self.name(given.reference.name)} is not given for any year", _COMPARISON
            case tree.Not(operand=tree.Aggregate(function="any" | "all", over=tree.PERIOD) as years) if (
                self.in_words
            ):
                extent = "no year" if years.function == "any" else "fewer than all years"
                return f"in {extent}, {self._each_year(years.operand)}", _CHOICE
            case tree.Not(operand=tree.Reference() as subject) if self.in_words:
                return f"{self.name(subject.name)} is “no”", _COMPARISON
            case tree.Not():
                return f"not {self.write(node.operand, year, _SUM)}", _NOT
            case tree.Negation():
                return f"−{self.write(node.operand, year, _ATOM)}", _SIGN
            case tree.Arithmetic():
                binding = _SUM if node.operator in "+-" else _PRODUCT
                left, right = self.write(node.left, year, binding), self.write(node.right, year, binding + 1)
                right = f"({right})" if right.startswith("−") else right
                return f"{left} {_SIGNS[node.operator]} {right}", binding
            case tree.Comparison():
                sign = _SIGNS[node.operator]
                if node.left.type.base != "number":
                    sign = _DATE_SIGNS.get(node.operator, "is" if node.operator == "==" else "is not")
                left, right = self.write(node.left, year, _SUM), self.write(node.right, year, _SUM)
                return f"{left} {sign} {right}", _COMPARISON
            case tree.Logic(
                operator="and", operands=(tree.Comparison() as low, tree.Comparison() as high)
            ) if (
                self.in_words
                and self.write(low.right, year) == self.write(high.left, year)
                and {low.operator, high.operator} <= {"<", "<="}
            ):
                upper = f"{_SIGNS[high.operator]} {self.write(high.right, year, _SUM)}"
                return f"{self.write(low, year)} {upper}", _COMPARISON
            case tree.Logic():
                operands = [self.write(operand, year, _NOT) for operand in node.operands]
                return f" {node.operator} ".join(operands), _AND if node.operator == "and" else _OR
            case tree.Conditional():
                return self.conditional(node, year)
            case tree.Call(function="sqrt"):
                return f"√({self.write(node.arguments[0], year)})", _ATOM
            case tree.Call() if self.in_words:
                return self._call_in_words(node, year)
            case tree.Call():
                return self.applied(node.function, [self.write(each, year) for each in node.arguments])
            case tree.Aggregate():
                return self.aggregate(node)
            case tree.YearCount():
                return self.year_count(node), _ATOM
            case tree.Scale():
                return self.scale(node, year)
            case tree.Lookup():
                keys = ", ".join(self.write(key, year) for key in node.keys)
                return f"{self.column(node.table, node.column)} for {keys}", _CHOICE

    def applied(self, function: str, arguments: list[str]) -> _Piece:
        return f"{function}({', '.join(arguments)})", _ATOM

    def column(self, table: tree.Table, column: str) -> str:
        return f"{self.name(column)} in {self.name(table.name)}"

    def reference(self, node: tree.Reference, year: int | None) -> _Piece:
        return self.name(node.name), _ATOM

    def conditional(self, node: tree.Conditional, year: int | None) -> _Piece:
        if self.case is not None and (year is not None or not node.condition.type.yearly):
            # Inside a branch that no year takes, the condition may have no value.
            with suppress(Undefined):
                return self.piece(self.case.branch(node, year), year)
        then, condition = self.write(node.then, year, _OR), self.write(node.condition, year, _OR)
        return f"{then} if {condition}; otherwise {self.write(node.otherwise, year)}", _CHOICE

    def aggregate(self, node: tree.Aggregate) -> _Piece:
        spans = [] if node.over == tree.PERIOD else [node.over]
        if not self.in_words:
            return self.applied(node.function, [self.write(node.operand), *spans])
        years = _YEARS.get(node.function, "").format(_YEAR_KINDS.get(node.over, ""))
        if node.type.base == "boolean":
            return f"{self._each_year(node.operand)} {years}", _COMPARISON
        operand = self.write(node.operand, None, _ATOM)
        if years and isinstance(node.operand, tree.Reference) and node.operand.name == tree.YEAR:
            return years.removeprefix("in "), _PRODUCT
        if years:
            return f"{operand} {years}", _PRODUCT
        over = [f"over {span.replace('_', ' ')}" for span in spans]
        return " ".join([_OVER_YEARS[node.function], operand, *over]), _SUM if over else _PRODUCT

    def _each_year(self, condition: Expression) -> str:
        return Printer(self.name).write(condition, None, _COMPARISON)

    def _call_in_words(self, node: tree.Call, year: int | None) -> _Piece:
        if year is None and (day := interest.shared_from(node)):
            return f"share of the year from {self.write(day, None, _SUM)}", _PRODUCT
        if node.function == "abs":
            return f"|{self.write(node.arguments[0], year)}|", _ATOM
        if node.function in _ROUNDED:
            decimals = tree.decimals_of(node)
            place = counted(decimals, "decimal") if decimals > 0 else f"a multiple of {10**-decimals:,}"
            operand = self.write(node.arguments[0], year, _ATOM)
            return f"{operand} {_ROUNDED[node.function]} to {place if decimals else 'a whole number'}", _OR
        arguments = [self.write(each, year, _SUM) for each in node.arguments]
        if node.function in _EXTREMES:
            return f"the {_EXTREMES[node.function][len(arguments) > 2]} of {listing(arguments)}", _OR
        return self.applied(node.function, arguments)

    def year_count(self, node: tree.YearCount) -> str:
        return f"number of {_YEAR_KINDS.get(node.over, '')}years"

    def previous(self, node: tree.Previous, year: int | None) -> _Piece:
        start = self.write(node.start, year)
        return f"prior year's {self.name(node.reference.name)} (at first, {start})", _ATOM

    def calendar(self, node: tree.Calendar, year: int | None) -> _Piece:
        numbers = [int(each.value) for each in node.arguments if isinstance(each, tree.Constant)]
        if len(numbers) == 3:
            with suppress(ValueError, OverflowError):
                return long_date(date(*numbers)), _ATOM
        form, binding = _CALENDAR[node.function]
        tightness = _SUM if node.type.base == "number" else _PRODUCT
        return form.format(*(self.write(_as_year(each), year, tightness) for each in node.arguments)), binding

    def scale(self, node: tree.Scale, year: int | None) -> _Piece:
        position = self.write(node.position, year, _SUM)
        how = "for" if node.function == "bracket" else "interpolated at"
        text = f"{self.column(node.table, node.column)} {how} {position}"
        is_plain = self.in_words and (len(node.table.columns) == 2 or position == self.name(node.axis))
        text += f" (column {self.name(node.axis)})" * (not is_plain)
        if node.below is not None and self.case is None:
            text += f", or {self.write(node.below, year)} under the first row"
        return text, _CHOICE


@dataclass(frozen=True, kw_only=True)
class FillingPrinter(Printer):
    """Writes a formula with the case's numbers in place of its names."""

    case: Evaluator
    figures: Figures

    def reference(self, node: tree.Reference, year: int | None) -> _Piece:
        text = self.figures.of_name(node, self.case.read(node, year))
        return text, _SIGN if text.startswith("−") else _ATOM

    def piece(self, node: Expression, year: int | None) -> _Piece:
        if isinstance(node, tree.Logic):
            # What stands after the deciding operand was never read, and may have no value.
            return " and ".join(
                self.write(part, year, _NOT) for part in deciding(node, self.case, year)
            ), _AND
        if isinstance(node, tree.Arithmetic) and node.operator in "*/" and self._is_unused(node.right, year):
            return self.piece(node.left, year)
        return super().piece(node, year)

    def _is_unused(self, factor: Expression, year: int | None) -> bool:
        """Whether a factor is an input that was left to its default of 1."""
        if not isinstance(factor, tree.Reference) or factor.origin != "input":
            return False
        return not self.case.given(factor, year) and self.case.read(factor, year) == 1

    def aggregate(self, node: tree.Aggregate) -> _Piece:
        period = self.case.span(node.over)
        if node.function in ("first", "last") or len(period) == 1:
            return self.piece(node.operand, period[0 if node.function == "first" else -1])
        if tree.is_tabulated(node):
            text = self.figures.of_total(node)
            return text, _SIGN if text.startswith("−") else _ATOM
        if node.function in ("all", "any") and self.in_words:
            joint = " and " if node.function == "all" else " or "
            return joint.join(self.write(node.operand, year, _NOT) for year in period), _OR
        if node.function in ("all", "any"):
            return self.applied(node.function, [self.write(node.operand, year) for year in period])
        terms = [self.write(node.operand, year, _PRODUCT) for year in period]
        total = " + ".join(f"({term})" if term.startswith("−") else term for term in terms)
        return (total, _SUM) if node.function == "sum" else (f"({total}) ÷ {len(period)}", _PRODUCT)

    def year_count(self, node: tree.YearCount) -> str:
        return str(len(self.case.span(node.over)))

    def previous(self, node: tree.Previous, year: int | None) -> _Piece:
        assert year is not None
        first = self.case.is_first_year(node.reference, year)
        return self.piece(node.start, year) if first else self.piece(node.reference, year - 1)

    def calendar(self, node: tree.Calendar, year: int | None) -> _Piece:
        if node.type.base == "date":
            return display_in_full(self.case.value(node, year), "date"), _ATOM
        return super().calendar(node, year)

    def scale(self, node: tree.Scale, year: int | None) -> _Piece:
        row, position = self.case.matching_row(node, year), self.write(node.position, year, _SUM)
        axis = node.table.columns[node.axis]

        def cell(column: str, offset: int = 0) -> str:
            return self.figures.of_cell(node.table, column, row + offset)

        if row < 0:
            return f"{position} is under the first bracket, {cell(node.axis, 1)}", _CHOICE
        if node.function == "bracket":
            end = f"to under {cell(node.axis, 1)}" if row + 1 < len(axis) else "and over"
            return f"{cell(node.column)} for {position}, in the bracket {cell(node.axis)} {end}", _CHOICE
        if self.case.value(node.position, year) == axis[row]:
            return cell(node.column), _ATOM
        low, high, start, end = cell(node.column), cell(node.column, 1), cell(node.axis), cell(node.axis, 1)
        return f"{low} + ({high} − {low}) × ({position} − {start}) ÷ ({end} − {start})", _SUM


def deciding(condition: Expression, case: Evaluator, year: int | None = None) -> Iterator[Expression]:
    """The plain facts, each true of the case, that settle a condition one way or the other."""
    holds = case.value(condition, year)
    match condition:
        case tree.Not():
            yield from deciding(condition.operand, case, year)
        case tree.Logic() if holds == (condition.operator == "and"):
            for operand in condition.operands:
                yield from deciding(operand, case, year)
        case tree.Logic():
            decisive = next(each for each in condition.operands if case.value(each, year) == holds)
            yield from deciding(decisive, case, year)
        case tree.Comparison(right=tree.Constant(value=str())) if condition.left.type.choices:
            word = tree.Constant(condition.right.type, case.value(condition.left, year))
            yield replace(condition, operator="==", right=word)
        case tree.Comparison() if not holds:
            yield replace(condition, operator=_OPPOSITES[condition.operator])
        case _:
            yield condition if holds else tree.Not(condition.type, condition)


def reasons(node: Expression, case: Evaluator) -> Iterator[Expression]:
    """The facts that chose the branches which the case takes through a formula."""
    if isinstance(node, tree.Previous) or (isinstance(node, tree.Aggregate) and not case.span(node.over)):
        return
    if isinstance(node, tree.Conditional) and not node.condition.type.yearly:
        yield from deciding(node.condition, case)
        yield from reasons(case.branch(node, None), case)
    elif not isinstance(node, tree.Conditional | tree.Logic | tree.Scale):
        for child in tree.children(node):
            yield from reasons(child, case)
    elif isinstance(node, tree.Scale):
        yield from reasons(node.position, case)


def is_numeric(fact: Expression) -> bool:
    """Whether filling in the numbers says more about a fact than its names do."""
    return any(
        isinstance(n, tree.Comparison) and n.left.type.base in ("number", "date") for n in tree.walk(fact)
    )
