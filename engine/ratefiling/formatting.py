"""Exact values, their kinds, and how each kind is written."""

import math
from datetime import date
from decimal import ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal
from fractions import Fraction
from typing import Literal

Value = Fraction | bool | str
"""A date is held as its ISO text, which sorts in order of time."""

NumberKind = Literal["money", "rate", "percent", "factor", "count", "number"]
Kind = Literal[
    "money", "rate", "percent", "factor", "count", "number", "year", "choice", "boolean", "text", "date"
]

WORD_KINDS: tuple[Kind, ...] = ("choice", "boolean", "text", "date")
"""The kinds whose values are not numbers."""

NOT_APPLICABLE = "n/a"

# The fewest and the most decimals shown. Zeros between the two are dropped, but a rate that is not in
# whole cents keeps them, so that a sentence and a column both have $2.1170.
_DECIMALS: dict[Kind, tuple[int, int]] = {
    "money": (0, 2),
    "rate": (2, 4),
    "percent": (2, 2),
    "factor": (4, 4),
    "count": (0, 2),
    "number": (0, 2),
    "year": (0, 2),
}
_MOST_EXACT_DECIMALS = 12
_MOST_TYPED_DECIMALS = 24
_DERIVED_FACTOR_DECIMALS = 6
# Spelled out because the standard library's month names follow the machine's locale.
MONTH_NAMES = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)


def round_half_up(value: Fraction, decimals: int) -> Fraction:
    """Round as regulations and Excel do: a half goes away from zero."""
    if decimals < 0:
        return Fraction(round_half_up(value / 10**-decimals, 0) * 10**-decimals)
    return Fraction(_units(value, decimals), 10**decimals)


def _units(value: Fraction, decimals: int) -> int:
    """The value in units of its last decimal, rounded half up. Integers are much faster than fractions."""
    numerator, denominator = value.as_integer_ratio()
    units: int = (2 * abs(numerator) * 10**decimals + denominator) // (2 * denominator)
    return -units if numerator < 0 else units


def round_down(value: Fraction, decimals: int) -> Fraction:
    """The greatest number with that many decimals that is not above `value`."""
    scale = Fraction(10) ** decimals
    return math.floor(value * scale) / scale


def decimals_shown(kind: Kind, decimals: int | None = None) -> int:
    """The most decimals of the value itself that `display` writes: 4 for `83.79%`."""
    most = _DECIMALS[kind][1] if decimals is None else decimals
    return most + 2 if kind == "percent" else most


def display(value: Value | None, kind: Kind, decimals: int | None = None, extra: int = 0) -> str:
    """Write a value for a reader: `$1,200`, `83.79%`, `1.0500`.

    `decimals` replaces the kind's usual number. Up to `extra` more are shown where they are not zeros.
    """
    if value is None:
        return NOT_APPLICABLE
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return long_date(date.fromisoformat(value)) if kind == "date" else value
    fewest, most = _DECIMALS[kind] if decimals is None else (decimals, decimals)
    most += extra
    units = _units(value, most + 2 if kind == "percent" else most)
    whole, part = divmod(abs(units), 10**most)
    digits = f"{part:0{most}d}".rstrip("0").ljust(fewest, "0")
    if kind == "money" and digits and decimals is None:
        digits = digits.ljust(2, "0")
    elif kind == "rate" and len(digits) > fewest:
        digits = digits.ljust(most - extra, "0")
    number = f"{whole:,}.{digits}" if digits else f"{whole:,}"
    if kind == "year":
        number = number.replace(",", "")
    sign = "−" if units < 0 else ""
    if kind == "percent":
        return f"{sign}{number}%"
    return f"{sign}${number}" if kind in ("money", "rate") else sign + number


def is_derived(value: Value | None) -> bool:
    """Whether a number has more decimals than anyone types, as a quotient or a power does."""
    return isinstance(value, Fraction) and 10**_MOST_TYPED_DECIMALS % value.denominator != 0


def display_in_full(value: Value | None, kind: Kind, decimals: int | None = None, extra: int = 0) -> str:
    """Write an input or a parameter with every digit that was typed.

    One that was derived, such as a restated premium, is rounded, with up to `extra` more decimals.
    """
    if is_derived(value):
        usual = _DERIVED_FACTOR_DECIMALS if kind == "factor" else _DECIMALS[kind][1]
        return display(value, kind, max(usual, decimals or 0), extra)
    return display(value, kind, decimals, extra=_MOST_EXACT_DECIMALS)


def signed(value: Fraction, kind: NumberKind) -> str:
    """A change, as a percentage or in whole dollars."""
    decimals = 2 if kind == "percent" else 0
    is_up = round_half_up(value * (100 if kind == "percent" else 1), decimals) > 0
    return "+" * is_up + display(value, kind, decimals)


def decimal_text(value: Fraction, significant: int = 17, down: bool = False) -> str:
    """A plain decimal for programs: exact if it fits in `significant` digits, else rounded (or `down`)."""
    context = Context(prec=significant, rounding=ROUND_FLOOR if down else ROUND_HALF_EVEN)
    quotient = context.divide(Decimal(value.numerator), Decimal(value.denominator))
    return f"{quotient.normalize(context):f}"


def long_date(day: date) -> str:
    """`January 1, 2027`."""
    return f"{MONTH_NAMES[day.month - 1]} {day.day}, {day.year}"


def year_span(years: tuple[int, ...]) -> str:
    """`2025`, `2023–2025`, or nothing for a case given as totals."""
    if len(years) < 2:
        return "".join(map(str, years))
    return f"{years[0]}–{years[-1]}"
