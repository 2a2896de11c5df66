"""The exact value of a formula, in fractions. Every other reader of the tree is tested against this one."""

import math
import operator
from abc import ABC, abstractmethod
from bisect import bisect_right
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import date
from fractions import Fraction
from functools import lru_cache
from typing import Any, cast

from ratefiling import limits, months
from ratefiling.formatting import Value, decimal_text, round_half_up
from ratefiling.formula import tree
from ratefiling.formula.powers import TOO_LARGE, power, square_root
from ratefiling.formula.powers import Undefined as Undefined
from ratefiling.formula.tree import Expression

# Excel counts a February 29, 1900, and has no earlier year.
_YEARS = range(1902, 9999)

OPERATIONS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


class Evaluator(ABC):
    """Evaluates formulas for one case. A subclass says what the names stand for.

    `period` holds the positions of the years that count, oldest first. `year` is one of them while
    inside an aggregate or a yearly line, and None outside.
    """

    period: Sequence[int]
    year_end: months.YearEnd = months.CALENDAR_YEAR

    @abstractmethod
    def read(self, reference: tree.Reference, year: int | None) -> Value: ...

    @abstractmethod
    def given(self, reference: tree.Reference, year: int | None) -> bool: ...

    def span(self, over: tree.Span) -> Sequence[int]:
        """The positions of a span's years, oldest first."""
        return () if over == "projected_years" else self.period

    def is_first_year(self, reference: tree.Reference, year: int) -> bool:
        return year == self.span(reference.over or "all_years")[0]

    def use_row(self, node: tree.Scale | tree.Lookup, row: int) -> int:
        """The row to read, given the one that matches: -1 under a bracket's first."""
        return row

    def branch(self, node: tree.Conditional, year: int | None) -> Expression:
        return node.then if self.value(node.condition, year) else node.otherwise

    def value(self, node: Expression, year: int | None = None) -> Value:
        if type(node) is tree.Reference:
            return self.read(node, year)
        return _READERS[type(node)](self, node, year)

    def number(self, node: Expression, year: int | None = None) -> Fraction:
        return cast(Fraction, self.value(node, year))

    def matching_row(self, node: tree.Scale, year: int | None) -> int:
        """The last row whose axis is not above the position, or -1."""
        return bisect_right(_numbers(node.table, node.axis), self.number(node.position, year)) - 1


def _numbers(table: tree.Table, column: str) -> tuple[Fraction, ...]:
    return cast("tuple[Fraction, ...]", table.columns[column])


def _arithmetic(case: Evaluator, node: tree.Arithmetic, year: int | None) -> Value:
    left, right = case.value(node.left, year), case.value(node.right, year)
    if node.operator == "/" and not right:
        raise Undefined("it divides by zero")
    result: Fraction = OPERATIONS[node.operator](left, right)
    numerator, denominator = result.as_integer_ratio()
    bits = denominator.bit_length()
    if numerator.bit_length() - bits > limits.RESULT_BITS or bits > limits.FRACTION_BITS:
        raise Undefined(TOO_LARGE)
    return result


def _power(case: Evaluator, node: tree.Power, year: int | None) -> Value:
    return power(case.number(node.base, year), case.number(node.exponent, year))


def _previous(case: Evaluator, node: tree.Previous, year: int) -> Value:
    if case.is_first_year(node.reference, year):
        return case.value(node.start, year)
    return case.value(node.reference, year - 1)


def _calendar(case: Evaluator, node: tree.Calendar, year: int | None) -> Value:
    values = [case.value(argument, year) for argument in node.arguments]
    if node.type.base == "date":
        return _date(node.function, case.year_end, *values)
    return _from_dates(node.function, *values)


# Every case of a filing asks about the same few dates.
@lru_cache(maxsize=4096)
def _from_dates(function: tree.CalendarFunction, *dates: str) -> Fraction:
    days = list(map(date.fromisoformat, dates))
    if function == "year_of":
        return Fraction(days[0].year)
    return months.months_between(*days) / (12 if function == "years_between" else 1)


@lru_cache(maxsize=4096)
def _date(function: tree.CalendarFunction, year_end: months.YearEnd, *numbers: Fraction) -> str:
    year, *rest = map(int, numbers)
    if year in _YEARS and all(number.denominator == 1 for number in numbers):
        if function != "date":
            day_in = months.start_of_year if function == "start_of_year" else months.middle_of_year
            return day_in(year, year_end).isoformat()
        with suppress(ValueError, OverflowError):
            return date(year, *rest).isoformat()
    raise Undefined(f"{function}({', '.join(decimal_text(number, 12) for number in numbers)}) is not a date")


def _comparison(case: Evaluator, node: tree.Comparison, year: int | None) -> Value:
    left, right = case.value(node.left, year), case.value(node.right, year)
    if type(left) is Fraction and type(right) is Fraction:
        # Whole numbers compare several times as fast as fractions.
        (a, b), (c, d) = left.as_integer_ratio(), right.as_integer_ratio()
        return bool(OPERATIONS[node.operator](a * d, c * b))
    return bool(OPERATIONS[node.operator](left, right))


def _logic(case: Evaluator, node: tree.Logic, year: int | None) -> Value:
    decisive = node.operator == "or"
    for operand in node.operands:
        if bool(case.value(operand, year)) is decisive:
            return decisive
    return not decisive


def _call(case: Evaluator, node: tree.Call, year: int | None) -> Value:
    first, *rest = [case.number(argument, year) for argument in node.arguments]
    match node.function:
        case "min":
            return min(first, *rest)
        case "max":
            return max(first, *rest)
        case "abs":
            return abs(first)
        case "sqrt":
            return square_root(first)
        case "round":
            return round_half_up(first, tree.decimals_of(node))
        case "floor" | "ceiling":
            scale = 10 ** tree.decimals_of(node)
            return Fraction((math.floor if node.function == "floor" else math.ceil)(first * scale), scale)


def _aggregate(case: Evaluator, node: tree.Aggregate, _: int | None) -> Value:
    years = case.span(node.over)
    if not years and node.function in ("first", "last", "average"):
        raise Undefined("the case has no projected years")
    if node.function in ("first", "last"):
        return case.value(node.operand, years[0 if node.function == "first" else -1])
    values: list[Any] = [case.value(node.operand, year) for year in years]
    if node.function in ("all", "any"):
        return all(values) if node.function == "all" else any(values)
    total = _sum(values)
    return total if node.function == "sum" else total / len(values)


def _sum(values: Sequence[Fraction]) -> Fraction:
    """Over a common denominator, so that only the total is reduced."""
    ratios = [value.as_integer_ratio() for value in values]
    common = math.lcm(*[denominator for _, denominator in ratios])
    return Fraction(sum([numerator * (common // denominator) for numerator, denominator in ratios]), common)


def _scale(case: Evaluator, node: tree.Scale, year: int | None) -> Value:
    axis, row = _numbers(node.table, node.axis), case.matching_row(node, year)
    if node.function == "bracket":
        row = case.use_row(node, row)
        if row >= 0:
            return node.table.columns[node.column][row]
        if node.below is not None:
            return case.value(node.below, year)
    position = case.number(node.position, year)
    if row < 0 or position > axis[-1]:
        ends = f"{decimal_text(axis[0])} to {decimal_text(axis[-1])}"
        raise Undefined(
            f"{decimal_text(position, 12)} lies outside {node.table.name}, which runs from {ends}"
        )
    results = _numbers(node.table, node.column)
    used = case.use_row(node, row)
    if used != row or position == axis[row]:
        return results[max(used, 0)]
    share = (position - axis[row]) / (axis[row + 1] - axis[row])
    return results[row] + share * (results[row + 1] - results[row])


def _lookup(case: Evaluator, node: tree.Lookup, year: int | None) -> Value:
    wanted = tuple(case.value(key, year) for key in node.keys)
    for row, keys in enumerate(zip(*(node.table.columns[key] for key in node.table.keys), strict=True)):
        if keys == wanted:
            return node.table.columns[node.column][max(case.use_row(node, row), 0)]
    written = [decimal_text(key) if isinstance(key, Fraction) else str(key) for key in wanted]
    pairs = ", ".join(f"{name} {key}" for name, key in zip(node.table.keys, written, strict=True))
    raise Undefined(f"{node.table.name} has no row for {pairs}")


_READERS: dict[type, Callable[[Evaluator, Any, Any], Value]] = {
    tree.Constant: lambda case, node, year: node.value,
    tree.Given: lambda case, node, year: case.given(node.reference, year),
    tree.Negation: lambda case, node, year: -case.number(node.operand, year),
    tree.Arithmetic: _arithmetic,
    tree.Power: _power,
    tree.Previous: _previous,
    tree.Calendar: _calendar,
    tree.Comparison: _comparison,
    tree.Not: lambda case, node, year: not case.value(node.operand, year),
    tree.Logic: _logic,
    tree.Conditional: lambda case, node, year: case.value(case.branch(node, year), year),
    tree.Call: _call,
    tree.Aggregate: _aggregate,
    tree.YearCount: lambda case, node, year: Fraction(len(case.span(node.over))),
    tree.Scale: _scale,
    tree.Lookup: _lookup,
}
