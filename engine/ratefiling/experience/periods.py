"""Months, quarters and years, and the experience years that they fall in. Time is counted in months."""

import math
import re
from collections.abc import Collection
from contextlib import suppress
from datetime import date, timedelta
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from ratefiling.findings import InputError, refusal
from ratefiling.phrases import quoted
from ratefiling.tables.dates import FIRST_YEAR, LAST_YEAR, read_date, read_year
from ratefiling.tables.grid import cell_fault
from ratefiling.tables.spelling import fold

if TYPE_CHECKING:
    from ratefiling.experience.ledger.amounts import Array

Months = TypeVar("Months", int, "Array")

_YEAR, _GAP, _Q = r"'?(?P<year>\d{4}|\d\d)", r"[-/ _,]*", r"(?:q|qtr\.?|quarter) ?"
_QUARTERS = [
    re.compile(form, re.ASCII)
    for form in (
        rf"{_YEAR}{_GAP}{_Q}(?P<part>[1-4])",
        rf"{_Q}(?P<part>[1-4]){_GAP}{_YEAR}",
        rf"(?P<part>[1-4])(?:st|nd|rd|th)? ?{_Q}{_GAP}{_YEAR}",
        rf"(?P<year>\d{{4}})[-/ ](?P<part>[1-4]){_Q}",
    )
]
_MONTHS = [
    re.compile(form, re.ASCII)
    for form in (
        r"(?P<year>\d{4})(?:[-/ _]|[- ]?m)(?P<part>\d\d?)",
        r"(?P<year>\d{4})(?P<part>\d\d)",
        r"(?P<part>\d\d?)[-/ ](?P<year>\d{4})",
        rf"(?P<part>[a-z]{{3,9}})\.?{_GAP}{_YEAR}",
        rf"(?P<year>\d{{4}}){_GAP}(?P<part>[a-z]{{3,9}})",
    )
]


class Period(NamedTuple):
    """The first and last month, each counted from January of the year 0."""

    first: int
    last: int

    @property
    def months(self) -> int:
        return self.last - self.first + 1

    @property
    def start(self) -> date:
        return date(self.first // 12, self.first % 12 + 1, 1)

    @property
    def end(self) -> date:
        return Period(self.last + 1, self.last + 1).start - timedelta(1)

    def __str__(self) -> str:
        start, end = self.start, self.end
        if self.months == 12 and start.month == 1:
            return str(start.year)
        if self.months == 3 and start.month % 3 == 1:
            return f"{start.year}Q{start.month // 3 + 1}"
        return f"{start:%Y-%m}" if self.months == 1 else f"{start:%Y-%m} to {end:%Y-%m}"


def month_of(day: date) -> int:
    return 12 * day.year + day.month - 1


def experience_year(month: Months, end_month: int) -> Months:
    """The year that a month falls in. A year ends with `end_month`, and is named for the one it ends in.

    >>> experience_year(month_of(date(2024, 7, 1)), end_month=6)
    2025
    """
    year: Months = (month + 12 - end_month) // 12
    return year


def year_period(year: int, end_month: int) -> Period:
    return Period(12 * year + end_month - 12, 12 * year + end_month - 1)


def read_period(text: str, end_month: int = 12) -> Period | date:
    """Read `2025`, `2025Q1`, `Q1 2025`, `Jan-25`, `202501` or a date. A quarter is a calendar quarter.

    >>> [str(read_period(text)) for text in ("Q1 2025", "Jan-25", "202501")]
    ['2025Q1', '2025-01', '2025-01']
    """
    written = fold(text[:100])
    for forms, months in ((_QUARTERS, 3), (_MONTHS, 1)):
        for parts in filter(None, (form.fullmatch(written) for form in forms)):
            part = parts["part"]
            month = f"{(int(part) - 1) * months + 1}/1/" if part.isdigit() else f"{part} 1 "
            with suppress(InputError):
                first = month_of(read_date(month + parts["year"]))
                return Period(first, first + months - 1)
    with suppress(InputError):
        return read_date(text)
    with suppress(InputError):
        return year_period(read_year(text), end_month)
    raise refusal(
        cell_fault(text)
        or f"{quoted(text)} is not a year, quarter, month or date from {FIRST_YEAR} to {LAST_YEAR}. "
        "Write it as 2025, 2025Q1, 2025-01 or 2025-01-31."
    )


def periods_of_dates(days: Collection[date], end_month: int = 12) -> dict[date, Period]:
    """The period that each date stands for.

    Dates that all end a month, or all begin one, end or begin periods as long as the step between them. Any
    other date stands for its month.

    >>> [str(each) for each in periods_of_dates([date(2025, 3, 31), date(2025, 6, 30)]).values()]
    ['2025Q1', '2025Q2']
    """
    months = {day: month_of(day) for day in days}
    are_ends = all((day + timedelta(1)).day == 1 for day in days)
    step = 1
    if days and (are_ends or all(day.day == 1 for day in days)):
        earliest = min(months.values())
        step = math.gcd(12, *(month - earliest for month in months.values()))
        if len(months) == 1 and (earliest + are_ends - end_month) % 12:
            step = 1
    return {
        day: Period(month - step + 1, month) if are_ends else Period(month, month + step - 1)
        for day, month in months.items()
    }
