"""Whether the experience makes sense at the filing's own dates. Nothing reads the clock."""

from collections.abc import Iterator, Sequence
from datetime import date

from ratefiling.filing.model import Filing
from ratefiling.findings import Finding, Location, Severity
from ratefiling.months import CALENDAR_YEAR
from ratefiling.remedies import Action, Remedy, edit
from ratefiling.rules.model import YEAR
from ratefiling.worksheet.results import CaseResult

_MOST_YEARS_OLD = 2


def timing_findings(filing: Filing, cases: Sequence[CaseResult]) -> Iterator[Finding]:
    """One finding for each year in which the experience of some case ends, at the first such case."""
    ends: dict[int, CaseResult] = {}
    for case in cases:
        if years := case.evaluator.case.actual_years:
            ends.setdefault(years[-1], case)
    period = filing.rule.period
    if ends and period.calendar_years and filing.year_end != CALENDAR_YEAR:
        month, day = filing.year_end
        message = f"The rule needs whole calendar years, but the experience years end on {month:02}-{day:02}."
        place, remedy = Location(filing.source, column="extract.year_end"), Remedy(Action.USE_CALENDAR_YEARS)
        yield Finding("years-not-calendar", "error", message, place, None, period.source.citation, remedy)
    for year, case in sorted(ends.items()):
        yield from _too_recent(filing, case, year)
        yield from _too_old(filing, case, year)
    yield from _trended_too_little(filing)


def _trended_too_little(filing: Filing) -> Iterator[Finding]:
    """The midpoint of a rating period comes after the effective date, and after the experience."""
    record = filing.preparation
    if record is None or (to := record.adjustments.trend_to) is None:
        return
    bounds = {"the effective date": filing.effective_date}
    bounds["the end of the experience"] = max(
        (year.end for years in record.factors.values() for year in years), default=None
    )
    for what, day in bounds.items():
        if day is not None and to < day:
            message = f"Claims are trended to {to}, which is before {what}, {day}."
            place = Location(filing.source, column="adjustments.trend.to")
            advice = edit("Trend them to the midpoint of the period in which the new rates will apply.")
            yield Finding("trend-date-early", "warning", message, place, remedy=advice)
            return


def _place(case: CaseResult) -> Location | None:
    return case.evaluator.place(YEAR, len(case.evaluator.case.actual_years) - 1)


def _too_recent(filing: Filing, case: CaseResult, year: int) -> Iterator[Finding]:
    """A filing with no date of its own is held to its effective date."""
    period, dated = filing.rule.period, filing.memorandum_date is not None
    day = filing.memorandum_date or filing.effective_date
    first, last = filing.period_dates([year])
    if day is None or last <= day:
        return
    # A report on a year, such as a loss ratio report, takes effect on the first day of that year.
    if not dated and day == first and not period.calendar_years:
        return
    begun = first <= day
    is_error = period.calendar_years or (dated and not begun)
    severity: Severity = "error" if is_error else "warning"
    message = (
        f"{case.case} has experience for {year}, which had not {'ended' if begun else 'begun'} on "
        f"{day}, the filing's {'date' if dated else 'effective date'}."
    )
    if period.calendar_years:
        message += " The rule needs whole calendar years."
    code = "year-not-ended" if begun else "year-not-begun"
    citation = period.source.citation if period.calendar_years else None
    yield Finding(code, severity, message, _place(case), None, citation, Remedy(Action.MARK_PROJECTED))


def _too_old(filing: Filing, case: CaseResult, year: int) -> Iterator[Finding]:
    effective, last = filing.effective_date, filing.period_dates([year])[1]
    if effective is not None and _years_before(effective, _MOST_YEARS_OLD) > (
        last.year,
        last.month,
        last.day,
    ):
        message = (
            f"The experience of {case.case} ends on {last}, more than {_MOST_YEARS_OLD} years before the "
            f"effective date, {effective}."
        )
        yield Finding(
            "experience-old", "warning", message, _place(case), remedy=Remedy(Action.ADD_RECENT_YEARS)
        )


def _years_before(day: date, years: int) -> tuple[int, int, int]:
    """Not a date, since February 29 may have no counterpart. A year that ends the day before is as good."""
    eve = date.fromordinal(max(day.toordinal() - 1, 1))
    return eve.year - years, eve.month, eve.day
