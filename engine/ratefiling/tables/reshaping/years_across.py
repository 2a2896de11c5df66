"""Headers that hold periods: `2024`, `Earned premium 2024`, or years above or below merged labels."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from ratefiling import limits
from ratefiling.findings import InputError, Location, refusal
from ratefiling.phrases import first_few, quoted
from ratefiling.remedies import Action, Remedy
from ratefiling.tables.dates import MONTH_NUMBERS, read_date, read_year
from ratefiling.tables.grid import Grid
from ratefiling.tables.headers import Matcher
from ratefiling.tables.numbers import is_numeral
from ratefiling.tables.spelling import fold, key, tidy, words
from ratefiling.tables.totals import mentions_total

TOTAL = "Total"
# Ends a period that its header calls projected.
PROJECTED = " (projected)"

_YEAR = r"(?:19|20|21)\d\d"
_PART = f"(?:q[1-4]|[1-4]q|{'|'.join(MONTH_NUMBERS)})"
_MONTH_OR_QUARTER = re.compile(
    rf"{_YEAR}[-/ ]?(?:{_PART}|0[1-9]|1[0-2])|{_PART}[-/ .']*(?:{_YEAR}|\d\d)|\d\d?[-/]{_YEAR}"
)
_SPAN = re.compile(rf"{_YEAR} ?(?:[-–—]|to|through) ?(?:{_YEAR}|2\d|[3-9]\d)(?![-\d])", re.IGNORECASE)
_RELATIVE = re.compile(r"(cy|currentyear)(\d?)|(?:py|prioryear|previousyear)(\d?)|(year\d\d?)")
_WITHIN = re.compile(
    rf"[(\[]?(?<![a-z0-9$])((?:[acfp]y ?)?{_YEAR}|cy|py ?\d?)(?![a-z0-9])[)\]]?", re.IGNORECASE
)
_BEFORE_PERIOD = re.compile(r"(?<=[a-z)])[-._ ]+|(?<=[a-z]{3})(?=\d)", re.IGNORECASE)
_NUMBERED = re.compile(r"q?\d{1,3}", re.IGNORECASE)
# 2025A is actual. E, F and P are estimated, forecast and projected.
_LETTERED = re.compile(rf"({_YEAR}) ?(?:([AEFP])|\(([AEFP])\))")
_PROJECTIONS = frozenset(("projected", "projection", "proj", "forecast", "future"))
_CAPTION = _PROJECTIONS.union(
    ("calendar", "accident", "policy", "experience", "year", "years", "ended", "ending", "period"),
    ("actual", "historical", "past", "values", "amounts"),
)
_MOST_LISTED = 6


class Heading(NamedTuple):
    """A column's header: its `label` apart from its `period`, either of which may be empty."""

    label: str
    period: str
    typed: str

    def naming_a_figure(self) -> "Heading":
        """Where a label is needed, `Projected 2026` can only be that year's yes or no."""
        if self.label or not self.period.endswith(PROJECTED):
            return self
        return Heading("Projected", self.period.removesuffix(PROJECTED), self.typed)


class Band(NamedTuple):
    """The rows of a header, both ends included, and each column's heading."""

    top: int
    bottom: int
    headings: Sequence[Heading]


class Periods:
    """Tells periods from other text. `years` gives the year that the user named for a header.

    Where periods need not be years, `any_period` lets a header end in any: `ratio.1`, `Ratio 2024Q1`.
    """

    def __init__(self, years: Iterable[tuple[str, int]] = (), any_period: bool = False) -> None:
        self.years, self._any_period = dict(years), any_period
        self._named = {key(header): year for header, year in self.years.items()}

    def holds(self, text: str) -> bool:
        """Whether the text is a year, quarter, month or date, or stands for a year as `PY1` does."""
        if not text or len(text) > 100:
            return False
        if key(text) in self._named or _RELATIVE.fullmatch(key(text)):
            return True
        if not any(map(str.isdigit, text)):
            return False
        for read in (read_year, read_date):
            with suppress(InputError):
                return bool(read(text))
        return _MONTH_OR_QUARTER.fullmatch(fold(text)) is not None

    def fill(self, cells: Sequence[str], fewest: int = 2) -> bool:
        """Whether a row has periods, and no other figure."""
        if any(is_numeral(cell) and not self.holds(cell) for cell in cells):
            return False
        return sum(bool(self.heading(cell)[1] and not self.heading(cell)[0]) for cell in cells) >= fewest

    def heading(self, text: str) -> Heading:
        """`Earned premium` and `2024` for `Earned premium (2024)`. A span of years is their total."""
        typed = tidy(text)
        if self.holds(typed):
            return Heading("", typed, typed)
        if lettered := _LETTERED.fullmatch(typed):
            return Heading("", lettered[1] + PROJECTED * ("A" not in typed), typed)
        span, years = _SPAN.search(typed[:300]), list(_WITHIN.finditer(typed[:300]))
        for cut in _BEFORE_PERIOD.finditer(typed[:300]) if self._any_period and not span else ():
            label, period = typed[: cut.start()], typed[cut.end() :]
            if (_NUMBERED.fullmatch(period) or self.holds(period)) and not is_caption(label):
                return Heading(label, period, typed)
        found = span or (years[0] if len(years) == 1 else None)
        if found is None:
            return Heading(typed, "", typed)
        label = tidy(f"{typed[: found.start()]} {typed[found.end() :]}".replace("( )", "")).strip("_-–,: ")
        return _dated(label, TOTAL if span else found[1], typed)

    def band(self, grid: Grid, top: int, bottom: int) -> Band:
        """A header of one row or two. An upper cell covers the blanks to its right, merged or not."""
        if top == bottom:
            return Band(top, top, [self.heading(cell) for cell in grid.rows[top]])
        headings, cover = [], ""
        years_below = self.fill(grid.rows[bottom], 1)
        for index in range(max(len(grid.rows[top]), len(grid.rows[bottom]))):
            upper, lower = tidy(grid.cell(top, index)), tidy(grid.cell(bottom, index))
            covered = _as_period(self.heading(lower)) if years_below else lower
            cover = upper or (cover if covered else "")
            label, period = (cover, lower) if years_below else (lower, cover)
            typed = f"{cover} {lower}".strip()
            if stated := _as_period(self.heading(period)):
                headings.append(_dated(label, stated, typed))
            else:
                headings.append(Heading(label if is_caption(period) else typed, "", typed))
        return Band(top, bottom, headings)

    def name(self, periods: Iterable[str], place: Location) -> Mapping[str, str]:
        """Each period as it is to be read. Naming the year of one of `PY2`, `PY1` and `CY` names them all."""
        bare = {text: text.removesuffix(PROJECTED) for text in periods}
        distinct = list(dict.fromkeys(bare.values()))
        if absent := [quoted(text) for text in self.years if key(text) not in set(map(key, distinct))]:
            message = f"A year was named for {first_few(absent, _MOST_LISTED)}, which heads no column."
            raise refusal(f"{message} Give the header as the table has it.", place)
        current = {year + back for text, year in self._named.items() if (back := _years_back(text)) >= 0}
        named, unnamed = {}, []
        for text in distinct:
            if key(text) in self._named:
                named[text] = str(self._named[key(text)])
            elif len(current) == 1 and (back := _years_back(key(text))) >= 0:
                named[text] = str(min(current) - back)
            elif _RELATIVE.fullmatch(key(text)):
                unnamed.append(text)
            else:
                named[text] = text
        if unnamed:
            raise unnamed_years(unnamed, place)
        return {text: named[period] for text, period in bare.items()}


def unnamed_years(headers: Sequence[str], place: Location) -> InputError:
    listed = first_few([quoted(header) for header in headers], _MOST_LISTED)
    message = f"This table seems to have years across its columns, but the year is not known for {listed}."
    return refusal(message, place, Remedy(Action.NAME_YEARS, f'2025: "{headers[-1]}"', f"2025={headers[-1]}"))


def is_caption(text: str) -> bool:
    """Whether the text says only that these are years, as `Calendar year` does."""
    return _CAPTION.issuperset(words(text))


def _dated(label: str, period: str, typed: str) -> Heading:
    """A caption is no label, but it may say that the period is projected."""
    if not is_caption(label):
        return Heading(label, period, typed)
    if period != TOTAL and _PROJECTIONS.intersection(words(label)):
        period = period.removesuffix(PROJECTED) + PROJECTED
    return Heading("", period, typed)


def find_band(grid: Grid, matcher: Matcher, periods: Periods) -> tuple[Band, set[str]] | None:
    """The header that gives wanted figures period by period, and those figures' names."""
    for row, cells in enumerate(grid.rows[: limits.HEADER_SEARCH_ROWS]):
        tops = (row - 1, row) if periods.fill(cells) else ()
        spans = [(top, top + 1) for top in tops if 0 <= top < len(grid.rows) - 1]
        if not any(map(is_numeral, cells)):
            spans.append((row, row))
        for band in (periods.band(grid, *span) for span in spans):
            dated = {
                (name, heading.period)
                for heading in band.headings
                if heading.period
                for name in matcher.meant(heading.label)
                if matcher.wanted[name].number_kind
            }
            names = {name for name, _ in dated}
            if len(dated) > (1 if band.top == band.bottom else len(names)):
                return band, names
    return None


def _as_period(heading: Heading) -> str:
    if mentions_total(heading.typed):
        return TOTAL
    return "" if heading.label else heading.period


def _years_back(text: str) -> int:
    """1 for `py1`, and -1 where the text does not count back from the current year."""
    match = _RELATIVE.fullmatch(text)
    if match is None or match[4]:
        return -1
    return int(match[2] or 0) if match[1] else int(match[3] or 1)
