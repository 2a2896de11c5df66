"""Dates and years, in US and ISO forms."""

import calendar
import re
from datetime import date

from ratefiling.findings import InputError, refusal
from ratefiling.phrases import quoted
from ratefiling.tables.grid import cell_fault
from ratefiling.tables.spelling import fold

FIRST_YEAR, LAST_YEAR = 1900, 2200

# Spelled out because the standard library's month names follow the machine's locale.
_MONTHS = "january february march april may june july august september october november december"
MONTH_NUMBERS = {
    name[:length]: number for number, name in enumerate(_MONTHS.split(), 1) for length in (3, 4, None)
}
_TIME = re.compile(r"[ t]\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]m|z|[-+]\d\d:?\d\d)?$")
_DAY, _YEAR = r"(?P<day>\d\d?)(?:st|nd|rd|th)?", r"(?P<year>\d{4}|\d\d)"
_FORMS = [
    re.compile(form, re.ASCII)
    for form in (
        r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
        r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)",
        rf"(?P<month>\d\d?)[-/]{_DAY}[-/]{_YEAR}",
        rf"(?P<month>[a-z]+)\.?[- ]{_DAY},?[- ]{_YEAR}",
        rf"{_DAY}[- ](?P<month>[a-z]+)\.?,?[- ]{_YEAR}",
    )
]
_YEAR_END = re.compile(r"(\d\d?)[-/](\d\d?)", re.ASCII)
_DOTTED = re.compile(r"(\d\d?)\.(\d\d?)\.(\d{4})", re.ASCII)
_YEAR_ALONE = re.compile(r"'?(?:(?:cy|ay|py|fy|year)[-_ ]?)?(\d),?(\d{3})(?:[.,]0+)?", re.ASCII)


def read_date(text: str) -> date:
    """Read `2027-01-31`, `1/31/2027` or `January 31, 2027`. With slashes, the month comes first."""
    written = _TIME.sub("", fold(text[:100]))
    if dotted := _DOTTED.fullmatch(written):
        month, day = sorted(map(int, dotted.group(1, 2)))
        if month != day <= 12:
            raise refusal(f"{quoted(text)} could have its day or its month first. Write it as YYYY-MM-DD.")
        written = f"{dotted[3]}-{month}-{day}"
    for form in _FORMS:
        if parts := form.fullmatch(written):
            year = int(parts["year"])
            if len(parts["year"]) == 2:
                year += 2000 if year < 70 else 1900
            month = int(parts["month"]) if parts["month"].isdigit() else MONTH_NUMBERS.get(parts["month"], 0)
            try:
                if FIRST_YEAR <= year <= LAST_YEAR:
                    return date(year, month, int(parts["day"]))
            except ValueError:
                break
    raise refusal(f"{quoted(text)} is not a date. Write it as YYYY-MM-DD, or as month/day/year.")


def read_year(text: str) -> int:
    """Read `2024`, `2024.0`, `CY2024` or the date on which the year ends."""
    alone = _YEAR_ALONE.fullmatch(text) or _YEAR_ALONE.fullmatch(fold(text[:100]))
    if alone and FIRST_YEAR <= (year := int(alone[1] + alone[2])) <= LAST_YEAR:
        return year
    try:
        day = read_date(text)
    except InputError:
        message = f"{quoted(text)} is not a year. Write one year in four digits, such as 2024."
        raise refusal(cell_fault(text) or message) from None
    if (day.month, day.day) != (12, 31):
        raise refusal(f"{quoted(text)} is not the end of a calendar year. Write the year that it stands for.")
    return day.year


def read_year_end(text: str) -> tuple[int, int]:
    """The month and day of `06-30`."""
    if (parts := _YEAR_END.fullmatch(text.strip())) and 1 <= (month := int(parts[1])) <= 12:
        days = calendar.monthrange(2001, month)[1]
        if int(parts[2]) in (days, calendar.monthrange(2000, month)[1]):
            return month, days
    raise refusal(f"{quoted(text)} is not the last day of a month. Write the month and day, such as 06-30.")
