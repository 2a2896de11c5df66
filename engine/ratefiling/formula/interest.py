"""The functions that stand for a longer formula over a year's dates. They export in full."""

from fractions import Fraction

from ratefiling.formula import tree
from ratefiling.formula.tree import Expression, Type

_NUMBER, _DATE = Type("number", yearly=True), Type("date", yearly=True)
_YEAR = tree.Reference(_NUMBER, "input", tree.YEAR)
_ZERO, _ONE = (tree.Constant(Type("number"), Fraction(number)) for number in (0, 1))


def interest_factor(rate: Expression, valuation_date: Expression) -> Expression:
    """What 1, paid in the middle of each year, is worth on the date: accumulated to it, or discounted."""
    middle = tree.Calendar(_DATE, "middle_of_year", (_YEAR,))
    time = tree.Calendar(_NUMBER, "years_between", (middle, valuation_date))
    return tree.Power(_NUMBER, tree.Arithmetic(rate.type, "+", _ONE, rate), time)


def share_of_year_from(day: Expression) -> Expression:
    """The part of each year that falls on or after the date."""
    end = tree.Calendar(_DATE, "start_of_year", (tree.Arithmetic(_NUMBER, "+", _YEAR, _ONE),))
    left = tree.Calendar(_NUMBER, "years_between", (day, end))
    return tree.Call(_NUMBER, "max", (_ZERO, tree.Call(_NUMBER, "min", (_ONE, left))))


def shared_from(node: Expression) -> Expression | None:
    """The date, if this is a `share_of_year_from`."""
    for each in tree.walk(node):
        if isinstance(each, tree.Calendar) and each.function == "years_between":
            day = each.arguments[0]
            return day if _shape(node) == _shape(share_of_year_from(day)) else None
    return None


def _shape(node: Expression) -> list[object]:
    keys = ("function", "operator", "value", "name")
    return [[getattr(each, key, None) for key in keys] for each in tree.walk(node)]
