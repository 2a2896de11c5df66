"""Arithmetic, comparisons and table lookups on many cases. What is the same for every case stays exact.

Each gives its value and its *doubt*: the cases for which that value is undefined or cannot be trusted.
"""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from ratefiling import limits
from ratefiling.formatting import Value, round_half_up
from ratefiling.formula import tree
from ratefiling.formula.exact import OPERATIONS
from ratefiling.formula.powers import square_root
from ratefiling.formula.vector import estimates
from ratefiling.formula.vector.estimates import DIGITS_KEPT, MOST_UNITS, Estimate
from ratefiling.formula.vector.masks import Mask, both, either, pick, pick_codes, settled

Number = Fraction | Estimate
Values = Any
"""A `Number`, a `Mask`, or the codes of words: an array of integers, or one NumPy integer."""
Doubted = tuple[Values, Mask]

_LARGEST = 2.0 ** (limits.RESULT_BITS - 2)
_MOST_DECIMALS = 15
_STAND_INS: dict[tree.Base, Values] = {"number": Fraction(1), "boolean": False, "text": np.int8(0)}


def undefined(base: tree.Base) -> Doubted:
    return _STAND_INS["text" if base == "date" else base], True


def estimate(number: Number) -> Estimate:
    return number if isinstance(number, Estimate) else estimates.constant(number)


def arithmetic(operator: str, left: Number, right: Number) -> Doubted:
    if operator == "/" and right == 0:
        return undefined("number")
    if not isinstance(left, Estimate) and not isinstance(right, Estimate):
        exact = OPERATIONS[operator](left, right)
        too_long = abs(exact) > _LARGEST or exact.denominator.bit_length() > limits.FRACTION_BITS
        return undefined("number") if too_long else (exact, False)
    neutral = 0 if operator in "+-" else 1
    if right == neutral:
        return left, False
    if left == neutral and operator in "+*":
        return right, False
    if operator == "*" and 0 in (left, right):
        return Fraction(0), False
    doubt: Mask = False
    if operator == "/":
        result, doubt = estimates.divide(estimate(left), estimate(right))
    elif operator == "*":
        result = estimates.multiply(estimate(left), estimate(right))
    else:
        result = estimates.add(estimate(left), estimate(right), subtract=operator == "-")
    if result.ceiling > _LARGEST:
        doubt = either(doubt, settled(result.size > _LARGEST))
    return result, doubt


def total(numbers: Sequence[Number]) -> Doubted:
    """Added in pairs, so that the error grows only with the logarithm of their count."""
    if len(numbers) == 1:
        return numbers[0], False
    half = len(numbers) // 2
    (left, left_doubt), (right, right_doubt) = total(numbers[:half]), total(numbers[half:])
    result, doubt = arithmetic("+", left, right)
    return result, either(doubt, either(left_doubt, right_doubt))


def compare(
    operator: str,
    left: Values,
    right: Values,
    too_close: Callable[[Estimate, Estimate], Mask] = estimates.too_close,
) -> Doubted:
    if not isinstance(left, Estimate) and not isinstance(right, Estimate):
        return settled(OPERATIONS[operator](left, right)), False
    left, right = estimate(left), estimate(right)
    return settled(OPERATIONS[operator](left.values, right.values)), too_close(left, right)


def select(base: tree.Base, condition: Mask, then: Values, otherwise: Values) -> Values:
    if not isinstance(condition, np.ndarray):
        return then if condition else otherwise
    if base == "number":
        return estimates.select(condition, estimate(then), estimate(otherwise))
    return pick(condition, then, otherwise) if base == "boolean" else pick_codes(condition, then, otherwise)


def negative(number: Number) -> Number:
    return estimates.negative(number) if isinstance(number, Estimate) else -number


def absolute(number: Number) -> Number:
    return estimates.absolute(number) if isinstance(number, Estimate) else abs(number)


def extreme(first: Number, second: Number, greatest: bool) -> Number:
    if isinstance(first, Estimate) or isinstance(second, Estimate):
        return estimates.extreme(estimate(first), estimate(second), greatest)
    return max(first, second) if greatest else min(first, second)


def root(number: Number) -> Doubted:
    if isinstance(number, Estimate):
        return estimates.root(number)
    return undefined("number") if number < 0 else (square_root(number), False)


def to_decimals(function: str, number: Number, decimals: int) -> Doubted:
    """`round`, `floor` or `ceiling`: a comparison with the nearest point at which the result steps."""
    if not isinstance(number, Estimate):
        if function == "round":
            return round_half_up(number, decimals), False
        step = Fraction(10) ** -decimals
        return (math.floor if function == "floor" else math.ceil)(number / step) * step, False
    if not 0 <= decimals <= _MOST_DECIMALS:
        return undefined("number")
    scale = float(10**decimals)
    ceiling = number.ceiling + 1 / scale
    if function == "round":
        position = estimates.absolute(number)
        units = np.floor(position.values * scale)
        edge = (units + 0.5) / scale
        units += position.values >= edge
        units = np.copysign(units, number.values) if number.signed else units
    else:
        position = number
        units = np.rint(position.values * scale)
        edge = units / scale
        units = units - (position.values < edge) if function == "floor" else units + (position.values > edge)
    doubt = estimates.too_close(position, estimates.typed(edge, ceiling, position.signed))
    # A half has one more digit than the units do.
    if ceiling * scale >= DIGITS_KEPT / 10:
        doubt = either(doubt, settled(np.abs(units) >= DIGITS_KEPT / 10))
    return estimates.typed(units / scale, ceiling, number.signed), doubt


Rows = Any
"""A row of the table for each case, or one for them all. Rows count from 1, and 0 is none."""
Encode = Callable[[Value], Values]
"""Gives a constant in the form that the operations take."""

# Up to this many edges, testing each is faster than a binary search, whose branches cannot be predicted.
_MOST_SCANNED = 64


@dataclass(frozen=True, slots=True)
class _Figures:
    """A column of numbers with its first and last repeated, for the cases that fall off either end."""

    exact: tuple[Fraction, ...]
    floats: NDArray[np.float64]
    faithful: NDArray[np.bool_] | None

    def at(self, rows: Rows) -> Number:
        if not isinstance(rows, np.ndarray):
            return self.exact[int(rows)]
        faithful = self.faithful
        return estimates.Listed(self.floats, rows, faithful is None or (lambda: faithful.take(rows)))


def _figures(numbers: Sequence[Fraction]) -> _Figures:
    exact = (numbers[0], *numbers, numbers[-1])
    floats = np.array([estimates.nearest_float(number) for number in exact])
    faithful = np.array([estimates.is_faithful(number) for number in exact])
    return _Figures(exact, floats, None if faithful.all() else faithful)


def _numbers(table: tree.Table, name: str) -> tuple[Fraction, ...]:
    return cast("tuple[Fraction, ...]", table.columns[name])


@lru_cache(maxsize=256)
def _column(table: tree.Table, name: str) -> _Figures:
    return _figures(_numbers(table, name))


@lru_cache(maxsize=256)
def _slopes(table: tree.Table, axis: str, name: str) -> _Figures:
    points = pairwise(zip(_numbers(table, axis), _numbers(table, name), strict=True))
    return _figures([*((y1 - y0) / (x1 - x0) for (x0, y0), (x1, y1) in points), Fraction(0)])


@lru_cache(maxsize=256)
def _rows_by_unit(table: tree.Table, axis: str) -> Rows | None:
    """The row for each whole number, where the edges are all small and whole, as counts of claims are."""
    edges = _numbers(table, axis)
    if len(edges) >= 2**8 - 1 or any(edge.denominator != 1 or not 0 < edge <= MOST_UNITS for edge in edges):
        return None
    return np.searchsorted(list(map(int, edges)), np.arange(MOST_UNITS + 1), side="right").astype(np.uint8)


def cells(node: tree.Scale | tree.Lookup, rows: Rows, encode: Encode) -> Values:
    if node.type.base == "number":
        return _column(node.table, node.column).at(rows)
    column = node.table.columns[node.column]
    return np.array([encode(cell) for cell in (column[0], *column)])[rows]


def matching_rows(node: tree.Scale, position: Number) -> tuple[Rows, Mask]:
    """The last row whose axis is not above the position."""
    if not isinstance(position, Estimate):
        return bisect_right(_numbers(node.table, node.axis), position), False
    axis = _column(node.table, node.axis)
    edges = axis.floats[1:-1]
    by_unit = _rows_by_unit(node.table, node.axis)
    if by_unit is not None:
        rows = by_unit.take(position.units, mode="clip")
    elif len(edges) > _MOST_SCANNED:
        rows = np.searchsorted(edges, position.values, side="right")
    else:
        rows = np.zeros(len(position.values), np.uint8)
        for edge in edges:
            rows += position.values >= edge
    if position.find_faithful is True and axis.faithful is None:
        return rows, False
    below, above = (estimate(axis.at(each)) for each in (rows, rows + 1))
    return rows, either(estimates.too_close(position, below), estimates.too_close(position, above))


def interpolate(node: tree.Scale, position: Number) -> Doubted:
    rows, doubt = matching_rows(node, position)
    axis = _column(node.table, node.axis)
    beyond, _ = compare(">", position, axis.exact[-1])
    run, _ = arithmetic("-", position, axis.at(rows))
    rise, _ = arithmetic("*", run, _slopes(node.table, node.axis, node.column).at(rows))
    value, _ = arithmetic("+", _column(node.table, node.column).at(rows), rise)
    return value, either(doubt, either(beyond, settled(rows == 0)))


def keyed_rows(table: tree.Table, keys: Sequence[Values], encode: Encode) -> tuple[Rows, Mask]:
    """The row whose key columns equal `keys`. A case that has none is in doubt."""
    doubt: Mask = False
    matches: dict[tuple[str, Value], Mask] = {}
    for name, key in zip(table.keys, keys, strict=True):
        for cell in set(table.columns[name]):
            matches[name, cell], close = compare("==", key, encode(cell))
            doubt = either(doubt, close)
    count = len(table.columns[table.keys[0]])
    number = np.uint8 if count < 2**8 else np.int32
    rows: Rows = number(0)
    for row in reversed(range(count)):
        found: Mask = True
        for name in table.keys:
            found = both(found, matches[name, table.columns[name][row]])
        if found is not False:
            rows = pick_codes(found, number(row + 1), rows)
    return rows, either(doubt, settled(rows == 0))
