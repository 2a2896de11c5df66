"""Columns of exact numbers, held as whole units over one scale, and columns of repeated labels."""

import itertools
import math
from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Self, TypeVar

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Item = TypeVar("Item", bound=Hashable)

_ROOM = 2**62
# Beyond this, a common denominator costs more than a fraction in each row.
_SCALE_BITS = 256


def coded(items: Sequence[Item]) -> tuple[Array, list[Item]]:
    """Each item's place among the distinct items, and those in order of first appearance."""
    places: defaultdict[Item, int] = defaultdict(itertools.count().__next__)
    return np.fromiter(map(places.__getitem__, items), np.int64, len(items)), list(places)


def combined(*columns: Array) -> tuple[Array, Array]:
    """A code for each distinct row of these codes, in order of first appearance, and each one's first row."""
    keys = np.zeros(len(columns[0]), np.int64)
    for column in columns:
        size = int(column.max()) + 2
        if int(keys.max()) * size >= _ROOM:
            keys = np.unique(keys, return_inverse=True)[1]
        keys = keys * size + column + 1
    _, firsts, codes = np.unique(keys, return_index=True, return_inverse=True)
    order = np.argsort(firsts)
    return np.argsort(order)[codes], firsts[order]


def _largest(units: Array) -> int:
    return int(np.abs(units).max(initial=0))


def _product(left: Array, right: Array | int) -> Any:
    """Machine integers while any sum of the products fits in one, and Python's own beyond that."""
    if left.dtype != object and (isinstance(right, int) or right.dtype != object):
        most = abs(right) if isinstance(right, int) else _largest(right)
        if (_largest(left) + 1) * (most + 1) * (len(left) + 1) < _ROOM:
            return left * right
    return left.astype(object) * (right if isinstance(right, int) else right.astype(object))


@dataclass(frozen=True, slots=True, eq=False)
class Amounts:
    """Each number is its `units` over `scale`. Nothing is rounded, and nothing overflows.

    >>> cents = Amounts.of([Fraction("0.10"), Fraction("0.20"), Fraction(5)])
    >>> cents.totals(np.array([0, 0, 1]), 2).values()
    [Fraction(3, 10), Fraction(5, 1)]
    """

    units: Array
    scale: int = 1

    @classmethod
    def of(cls, values: Sequence[Fraction]) -> Self:
        scale = 1
        for denominator in {value.denominator for value in values}:
            if (scale := math.lcm(scale, denominator)).bit_length() > _SCALE_BITS:
                return cls(np.array(values, object))
        units = [value.numerator * (scale // value.denominator) for value in values]
        fits = max(map(abs, units), default=0) < _ROOM
        return cls(np.array(units, np.int64 if fits else object), scale)

    def __getitem__(self, rows: Array) -> "Amounts":
        return Amounts(self.units[rows], self.scale)

    def __add__(self, other: "Amounts") -> "Amounts":
        scale = math.lcm(self.scale, other.scale)
        left, right = (_product(each.units, scale // each.scale) for each in (self, other))
        return Amounts(left + right, scale)

    def __mul__(self, other: "Amounts | Fraction | int") -> "Amounts":
        if isinstance(other, Amounts):
            return Amounts(_product(self.units, other.units), self.scale * other.scale)
        return Amounts(_product(self.units, other.numerator), self.scale * other.denominator)

    def __sub__(self, other: "Amounts") -> "Amounts":
        return self + other * -1

    def where(self, rows: Array) -> "Amounts":
        """The same, with zero outside these rows."""
        return Amounts(np.where(rows, self.units, 0), self.scale)

    def totals(self, groups: Array, count: int) -> "Amounts":
        """The sum for each of `count` groups. A row in group -1 is in none."""
        units = _product(self.units, 1)
        sums = np.zeros(count + 1, units.dtype)
        np.add.at(sums, groups, units)
        return Amounts(sums[:count], self.scale)

    def total(self) -> Fraction:
        return self.totals(np.zeros(len(self.units), np.int64), 1).value(0)

    def value(self, row: int) -> Fraction:
        return Fraction(self.units.item(row), self.scale)

    def values(self) -> list[Fraction]:
        return [Fraction(units, self.scale) for units in self.units.tolist()]
