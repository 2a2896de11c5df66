"""A study's periods as points in time, for a trend."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np

from ratefiling.credibility.declaration import Floats
from ratefiling.credibility.experience import Experience
from ratefiling.experience.periods import Period, periods_of_dates, read_period
from ratefiling.findings import InputError
from ratefiling.phrases import quoted
from ratefiling.remedies import edit

_NUMBERED = re.compile(r"([^\W\d]+[ .]?|)(-?\d{1,12}(?:\.\d+)?)")

# Each period's place on a scale, and the name of any place on it.
_Scale = tuple[list[float], Callable[[float], str]]


@dataclass(frozen=True, slots=True)
class Timeline:
    """`times` has each period's time, in steps of one period, with the first at 1."""

    times: Floats
    name_of: Callable[[float], str]


def read_timeline(experience: Experience) -> Timeline:
    """A period that the table skips keeps its place in time."""
    names = [str(name) for name in experience.labels["period"].names]
    scale = _calendar(names) or _numbered(names)
    if scale is None:
        odd = next((name for name in names if not (_calendar([name]) or _numbered([name]))), None)
        problem = f"{quoted(odd)} is not a point in time" if odd else "The periods are not all of one kind"
        advice = "Give them all as numbers, as years, as quarters (2025Q1), as months (2025-01) or as dates."
        experience.refuse(f"{problem}, so no trend can be fitted. {advice}", "period")
    places, name_of = np.array(scale[0], dtype=np.float64), scale[1]
    order = np.argsort(places, kind="stable")
    gaps = np.diff(places[order])

    def pair(gap: np.intp) -> str:
        return f"{quoted(names[order[gap]])} and {quoted(names[order[gap + 1]])}"

    if not gaps.all():
        experience.refuse(f"{pair(gaps.argmin())} are the same period. Write it one way.", "period")
    step = math.gcd(*map(int, gaps)) or 1 if (gaps == gaps.round()).all() else gaps.min()
    # Months that are written as fractions of a year are rounded, so their gaps differ a little.
    if (gaps > 1.5 * step).any():
        experience.report(
            "warning",
            "periods-uneven",
            f"The periods are not evenly spaced: {pair(gaps.argmax())} were taken as "
            f"{gaps.max() / step:,.4g} periods apart.",
            experience.locate(None, "period"),
            edit("If they are consecutive, number them so, or write them as 2025Q1 or 2025-01."),
        )
    first = places.min()
    return Timeline(1 + (places - first) / step, lambda time: name_of(first + (time - 1) * step))


def _calendar(names: Sequence[str]) -> _Scale | None:
    """Years, quarters, months or dates, all of one length, in months."""
    try:
        read = [read_period(name) for name in names]
    except InputError:
        return None
    dated = periods_of_dates({each for each in read if isinstance(each, date)})
    periods = [dated[each] if isinstance(each, date) else each for each in read]
    if len({each.months for each in periods}) > 1:
        return None
    length = periods[0].months
    return [each.first for each in periods], lambda month: str(
        Period(round(month), round(month) + length - 1)
    )


def _numbered(names: Sequence[str]) -> _Scale | None:
    """Numbers, alone or after one word, as in `Q7` or `Year 3`."""
    parts = [found for name in names if (found := _NUMBERED.fullmatch(name))]
    if len(parts) < len(names) or len({each[1].casefold().strip() for each in parts}) > 1:
        return None
    return [float(each[2]) for each in parts], lambda number: f"{parts[0][1]}{number:.12g}"
