"""Floats that stand for exact numbers, each with a bound on how far off it can be.

For every case, |float − exact| ≤ error × magnitude. The magnitude is what the same formula gives with
every term taken as positive, so it does not shrink when terms cancel. docs/large-tables.md has the
proof. It assumes no overflow or underflow, so the caller has NumPy raise on both.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from ratefiling.formula.vector.masks import (
    Mask,
    both,
    either,
    negate,
    pick,
    pick_codes,
    pick_floats,
    settled,
    unless,
)

Floats = Any
"""An array of float64 with an item for each case, or one float64 for them all."""

# Twice the error of one rounding. The spare half covers the roundings in calculating the bound itself.
ROUNDING = 2.0**-52
# A whole number or a decimal of up to 15 digits survives the trip through a float.
DIGITS_KEPT = 1e15
# A quantity that is known less well than this is too uncertain to divide by or to build on.
_USABLE = 2.0**-20
# Covers the products of two errors, each at most _USABLE of its value.
_SECOND_ORDER = 1 + 2.0**-10
_SMALLEST_CONSTANT = 1e-300
MOST_UNITS = 2**17

Copies = Sequence[tuple[Mask, "Estimate"]]


@dataclass(eq=False)
class Estimate:
    """A number for each case. What matters only near a threshold is calculated on demand.

    `ceiling` is at least every case's magnitude. Without `find_magnitude` nothing has cancelled, and
    the magnitude is the value's own size. A value is *faithful* when the exact number is the float's
    shortest decimal form, as a typed figure is: two faithful floats compare just as their numbers do.
    `find_copies` tells which cases took their value unchanged from another estimate.
    """

    values: Floats
    error: float
    ceiling: float
    signed: bool
    find_faithful: Callable[[], Mask] | bool
    find_magnitude: Callable[[], Floats] | None = None
    find_copies: Callable[[], Copies] = tuple

    def __post_init__(self) -> None:
        if math.isnan(self.ceiling):
            self.ceiling = math.inf

    @property
    def cancels(self) -> bool:
        return self.find_magnitude is not None

    @cached_property
    def size(self) -> Floats:
        return np.abs(self.values) if self.signed else self.values

    @cached_property
    def magnitude(self) -> Floats:
        return self.size if self.find_magnitude is None else self.find_magnitude()

    @cached_property
    def faithful(self) -> Mask:
        return settled(self.find_faithful()) if callable(self.find_faithful) else self.find_faithful

    @cached_property
    def whole(self) -> Mask:
        """Where the float is the exact number itself, and a whole one."""
        return self.faithful is not False and both(self.faithful, settled(_is_whole(self)))

    @cached_property
    def units(self) -> Any:
        """The floats' whole parts, up to MOST_UNITS, to index by."""
        return self.values.clip(0, MOST_UNITS).astype(np.intp)

    @cached_property
    def origins(self) -> dict["Estimate", Mask]:
        """Each estimate that this is, for some cases, a copy of."""
        found: dict[Estimate, Mask] = {}
        for taken, source in self.find_copies():
            for origin, mask in [(source, True), *source.origins.items()]:
                found[origin] = either(found.get(origin, False), both(taken, mask))
        return found

    def is_exactly(self, number: int) -> Mask:
        equal = settled(self.values == number)
        return equal is not False and both(equal, self.faithful)


class Listed(Estimate):
    """Numbers from a short list, such as a table's column. Selecting indexes is cheaper than floats."""

    def __init__(self, floats: Floats, places: Any, faithful: Callable[[], Mask] | bool) -> None:
        self.floats, self.places, self.find_faithful = floats, places, faithful
        self.error, self.ceiling, self.signed = ROUNDING, float(np.abs(floats).max()), bool(floats.min() < 0)
        self.find_copies = tuple

    @cached_property
    def values(self) -> Floats:
        return self.floats.take(self.places, mode="clip")


def is_faithful(number: Fraction) -> bool:
    return Fraction(repr(float(number))) == number


def nearest_float(number: Fraction) -> float:
    value = float(number)
    if number and abs(value) < _SMALLEST_CONSTANT:
        raise FloatingPointError("underflow in a constant")
    return value


@lru_cache(maxsize=1024)
def constant(number: Fraction) -> Estimate:
    return Listed(np.array([nearest_float(number)]), np.uint8(0), is_faithful(number))


def typed(values: Floats, ceiling: float, signed: bool) -> Estimate:
    """Floats that are all faithful, as typed figures are."""
    return Estimate(values, ROUNDING, ceiling, signed, True)


def negative(number: Estimate) -> Estimate:
    return _resigned(number, -number.values, signed=True)


def absolute(number: Estimate) -> Estimate:
    return _resigned(number, number.size, signed=False) if number.signed else number


def add(left: Estimate, right: Estimate, subtract: bool = False) -> Estimate:
    def faithful() -> Mask:
        unchanged = either(both(left.is_exactly(0), right.faithful), both(right.is_exactly(0), left.faithful))
        cancelled = both(both(left.faithful, right.faithful), values == 0)
        return either(either(unchanged, cancelled), _stays_whole(values, left, right))

    values = left.values - right.values if subtract else left.values + right.values
    signed = subtract or left.signed or right.signed
    return Estimate(
        values,
        _rounded(max(left.error, right.error)),
        left.ceiling + right.ceiling,
        signed,
        faithful,
        (lambda: left.magnitude + right.magnitude) if signed or left.cancels or right.cancels else None,
    )


def multiply(left: Estimate, right: Estimate) -> Estimate:
    def faithful() -> Mask:
        zero = either(left.is_exactly(0), right.is_exactly(0))
        unchanged = either(both(left.is_exactly(1), right.faithful), both(right.is_exactly(1), left.faithful))
        return either(either(zero, unchanged), _stays_whole(values, left, right))

    values = left.values * right.values
    return Estimate(
        values,
        _rounded(left.error + right.error),
        left.ceiling * right.ceiling,
        left.signed or right.signed,
        faithful,
        (lambda: left.magnitude * right.magnitude) if left.cancels or right.cancels else None,
    )


def divide(left: Estimate, right: Estimate) -> tuple[Estimate, Mask]:
    """The quotient, and the cases whose divisor may be zero."""

    def faithful() -> Mask:
        by_itself = both(both(left.faithful, right.faithful), left.values == right.values)
        unchanged = either(left.is_exactly(0), both(right.is_exactly(1), left.faithful))
        return either(either(by_itself, unchanged), _stays_whole(values, left, right))

    values = left.values / right.values
    error, signed = _rounded(left.error + right.error), left.signed or right.signed
    if not (left.cancels or right.cancels):
        quotient = Estimate(values, error, largest(values, signed), signed, faithful)
        return quotient, settled(right.values == 0)
    magnitude = left.magnitude / right.size
    if right.cancels:
        magnitude = magnitude * (right.magnitude / right.size)
    quotient = Estimate(values, error, largest(magnitude), signed, faithful, lambda: magnitude)
    return quotient, settled(right.error * right.magnitude >= _USABLE * right.size)


def root(number: Estimate) -> tuple[Estimate, Mask]:
    """The square root, and the cases whose number may be negative."""

    def faithful() -> Mask:
        return _stays_whole(values, number, number)

    values, error = np.sqrt(number.values), _rounded(number.error)
    if not number.cancels:
        doubt = number.signed and settled(number.values < 0)
        return Estimate(values, error, math.sqrt(number.ceiling), False, faithful), doubt
    magnitude = np.where(values > 0, number.magnitude / values, 0.0)
    unsure = settled(number.values <= number.error * number.magnitude)
    estimate = Estimate(values, error, largest(magnitude), False, faithful, lambda: magnitude)
    return estimate, unless(unsure, number.is_exactly(0))


def extreme(first: Estimate, second: Estimate, greatest: bool) -> Estimate:
    """The greater or the lesser. Picking the wrong one of two near each other stays within the bound."""

    def copies() -> Copies:
        clear, took_first = negate(too_close(first, second)), values == first.values
        return [(both(clear, took_first), first), (unless(clear, took_first), second)]

    def faithful() -> Mask:
        (took_first, _), (took_second, _) = copies()
        return either(both(took_first, first.faithful), both(took_second, second.faithful))

    values = (np.maximum if greatest else np.minimum)(first.values, second.values)
    return Estimate(
        values,
        max(first.error, second.error),
        max(first.ceiling, second.ceiling),
        first.signed or second.signed,
        _all_faithful(first, second) or faithful,
        (lambda: np.maximum(first.magnitude, second.magnitude)) if first.cancels or second.cancels else None,
        copies,
    )


def select(condition: Mask, then: Estimate, otherwise: Estimate) -> Estimate:
    """`condition` is an array."""
    faithful = _all_faithful(then, otherwise) or (lambda: pick(condition, then.faithful, otherwise.faithful))
    chosen: Estimate
    if isinstance(then, Listed) and isinstance(otherwise, Listed) and _fit_a_byte(then, otherwise):
        moved = np.add(then.places, np.uint8(len(otherwise.floats)), dtype=np.uint8, casting="unsafe")
        floats = np.concatenate([otherwise.floats, then.floats])
        chosen = Listed(floats, pick_codes(condition, moved, otherwise.places), faithful)
    else:
        cancels = then.cancels or otherwise.cancels
        chosen = Estimate(
            pick_floats(condition, then.values, otherwise.values),
            max(then.error, otherwise.error),
            max(then.ceiling, otherwise.ceiling),
            then.signed or otherwise.signed,
            faithful,
            (lambda: pick_floats(condition, then.magnitude, otherwise.magnitude)) if cancels else None,
        )
    chosen.find_copies = lambda: [(condition, then), (negate(condition), otherwise)]
    return chosen


def too_close(left: Estimate, right: Estimate) -> Mask:
    """The cases in which comparing the floats may not give what comparing the exact numbers does."""
    if left is right or _all_faithful(left, right):
        return False
    widest = 2 * (left.error * left.ceiling + right.error * right.ceiling)
    if np.ndim(right.values) == 0:
        # Doubled, to cover the rounding of the two ends.
        near = settled((left.values > right.values - 2 * widest) & (left.values < right.values + 2 * widest))
    else:
        gap = left.values - right.values
        near = settled(np.abs(gap, out=gap) < widest)
    if near is not False:
        near = settled(unless(near, _same(left, right)))
    if near is not False:
        near = settled(unless(near, both(left.faithful, right.faithful)))
    if near is not False:
        bound = 2 * (left.error * left.magnitude + right.error * right.magnitude)
        near = settled(both(near, np.abs(left.values - right.values) < bound))
    return near


def off_by_more(number: Estimate, tolerance: float) -> Mask:
    """The cases whose value may be off by more than `tolerance` times the larger of itself and 1."""
    if number.error * (number.ceiling if number.cancels else 1) <= tolerance:
        return False
    loose = settled(number.error * number.magnitude > tolerance * np.maximum(number.size, 1))
    return loose is not False and settled(unless(loose, number.faithful))


def largest(values: Floats, signed: bool = False) -> float:
    """The largest size among the values, ignoring blanks."""
    top = float(np.fmax.reduce(values, axis=None))
    return max(top, -float(np.fmin.reduce(values, axis=None))) if signed else top


def _rounded(error: float) -> float:
    if error > _USABLE:
        raise FloatingPointError("too many roundings")
    return error * _SECOND_ORDER + ROUNDING


def _resigned(number: Estimate, values: Floats, signed: bool) -> Estimate:
    faithful = number.find_faithful is True or (lambda: number.faithful)
    magnitude = (lambda: number.magnitude) if number.cancels else None
    return Estimate(values, number.error, number.ceiling, signed, faithful, magnitude)


def _fit_a_byte(first: Listed, second: Listed) -> bool:
    return len(first.floats) + len(second.floats) < 2**8


def _all_faithful(first: Estimate, second: Estimate) -> bool:
    return first.find_faithful is True and second.find_faithful is True


def _is_whole(number: Estimate) -> Mask:
    whole: Mask = np.rint(number.values) == number.values
    return whole if number.ceiling < DIGITS_KEPT else both(whole, number.size < DIGITS_KEPT)


def _stays_whole(values: Floats, left: Estimate, right: Estimate) -> Mask:
    """Among whole numbers of 15 digits, a result that is not whole is too far from one to round to it."""
    whole = left.whole is not False and both(left.whole, right.whole)
    return whole is not False and both(whole, (np.rint(values) == values) & (np.abs(values) < DIGITS_KEPT))


def _same(left: Estimate, right: Estimate) -> Mask:
    lefts, rights = ({**each.origins, each: True} for each in (left, right))
    same: Mask = False
    for origin in lefts.keys() & rights.keys():
        same = either(same, both(lefts[origin], rights[origin]))
    return same
