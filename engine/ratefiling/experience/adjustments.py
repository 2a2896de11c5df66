"""Premium restated from the rate charged, and the on-level, completion and trend factors."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from fractions import Fraction
from functools import cache, reduce
from itertools import accumulate, pairwise
from operator import add

from ratefiling import limits
from ratefiling.experience.assumptions import side_tables
from ratefiling.experience.periods import Period
from ratefiling.files.yaml_reader import Node
from ratefiling.filing.cases import Shared
from ratefiling.filing.columns import CASE, RATE_CHARGED
from ratefiling.filing.companions import Companions
from ratefiling.filing.inline import inline_table
from ratefiling.filing.model import Case
from ratefiling.filing.preparation import Adjustments, Charged, OnLevel, RateChange, Trend, YearFactors
from ratefiling.filing.rows import Row
from ratefiling.filing.schema import AdjustmentsSchema
from ratefiling.findings import Finding, InputError, Location, invalid, refusal
from ratefiling.formatting import Value, display
from ratefiling.formula.exact import Undefined
from ratefiling.formula.powers import power
from ratefiling.months import month_number
from ratefiling.phrases import first_few, quoted, suggestion
from ratefiling.remedies import edit
from ratefiling.rules.model import Adjustment, Rule
from ratefiling.tables.dates import read_date, read_year
from ratefiling.tables.headers import Wanted
from ratefiling.tables.notation import Notation
from ratefiling.tables.spelling import fold, tidy
from ratefiling.tables.table import DataTable
from ratefiling.worksheet.evaluator import Assumptions, CaseEvaluator

_KEYS: dict[Adjustment, str] = {"on_level": "rate_history", "completion": "completion", "trend": "trend"}
_TERM = "policy_term_months"
HISTORY_COLUMNS = (
    Wanted("date", "text", aliases=("effective date", "effective"), required=True),
    Wanted("change", "percent", aliases=("rate change", "rate increase", "increase"), required=True),
    Wanted(CASE, "text"),
)
_PERCENT = Notation("percent")


def share_earned_since(change: Fraction, period: Period, term: Fraction) -> Fraction:
    """The share of a period's earned premium that comes from policies written on or after a change.

    `change` and `term` are in months, and policies are written evenly. With annual policies, a change on
    July 1 reaches an eighth of that year's premium:

    >>> share_earned_since(Fraction(6), Period(0, 11), Fraction(12))
    Fraction(1, 8)
    """

    def earned_by(month: int) -> Fraction:
        elapsed = max(month - change, Fraction())
        return elapsed**2 / (2 * term) if elapsed < term else elapsed - term / 2

    return (earned_by(period.last + 1) - earned_by(period.first)) / period.months


def on_level(history: Sequence[RateChange], period: Period, term: Fraction) -> OnLevel:
    """The current rate level over the average level at which the period's premium was earned.

    >>> from datetime import date
    >>> changes = {date(2010, 7, 1): "0.05", date(2011, 1, 1): "0.10", date(2012, 4, 1): "-0.01"}
    >>> history = [RateChange(day, Fraction(change)) for day, change in changes.items()]
    >>> round(float(on_level(history, Period(12 * 2011, 12 * 2011 + 11), Fraction(12)).factor), 8)
    1.04305587
    """
    changes = tuple(sorted(history, key=lambda each: each.date))
    levels = tuple(accumulate((1 + each.change for each in changes), Fraction.__mul__, initial=Fraction(1)))
    since = [share_earned_since(month_number(each.date), period, term) for each in changes]
    shares = tuple(before - after for before, after in pairwise([Fraction(1), *since, Fraction()]))
    average = sum(share * level for share, level in zip(shares, levels, strict=True))
    return OnLevel(changes, levels, shares, levels[-1] / average)


def trend(annual: Fraction, period: Period, to: date) -> Trend:
    """The factor from the midpoint of a period to a date.

    At 10% a year, from the middle of 2025 to July 1, 2027:

    >>> trend(Fraction("0.10"), Period(12 * 2025, 12 * 2025 + 11), date(2027, 7, 1))
    Trend(months=Fraction(24, 1), factor=Fraction(121, 100))
    """
    months = month_number(to) - period.first - Fraction(period.months, 2)
    return Trend(months, power(1 + annual, months / 12))


def _ratio(text: str, above: Fraction, most: Fraction, notation: Notation = _PERCENT) -> Fraction:
    number = notation.read(text)
    if not number.percent and abs(number.value) > 1 and (abs(number.value) > 2 or above < 0):
        raise refusal(
            f"{quoted(text)} would be {display(number.value, 'percent', 0)}. Write it with a % sign."
        )
    if not above < number.value <= most:
        low, high = display(above, "percent", 0), display(most, "percent", 0)
        raise refusal(f"{quoted(text)} is out of bounds: it must be above {low} and at most {high}.")
    return number.value


def read_adjustments(
    rule: Rule,
    schema: AdjustmentsSchema | None,
    document: Node,
    companions: Companions,
    findings: list[Finding],
) -> tuple[Adjustments, dict[str, Location]]:
    """The adjustments, and the place of each of their keys. Adds any problems to `findings`."""
    if schema is None:
        return Adjustments(), {}
    places = {name: document.locate("adjustments", name) for name in (*_KEYS.values(), _TERM)}
    for adjustment, name in _KEYS.items():
        if getattr(schema, name) and adjustment not in rule.experience.factors:
            advice = "Remove this, or adjust the figures under extract.derive."
            if adjustment == "on_level" and rule.experience.restate:
                advice = "It restates premium from a rate_charged column: add one, and remove this."
            message = f"{rule.id} has no input that takes the {adjustment.replace('_', '-')} factor. {advice}"
            findings.append(invalid(message, places[name]))
    history: list[RateChange] = []
    if schema.rate_history is not None:
        place = places["rate_history"]
        for table in side_tables(
            document.find(["adjustments", "rate_history"]),
            place,
            HISTORY_COLUMNS,
            lambda rows: inline_table(rule, rows, place, HISTORY_COLUMNS),
            companions,
            findings,
        ):
            _add_changes(table, history, findings)
    if (schema.rate_history is None) != (schema.policy_term_months is None):
        message = (
            f"Give rate_history and {_TERM} together. The term is 12 for annual policies, or 0 when every "
            "policy changes on the date."
        )
        findings.append(invalid(message, places[_TERM if schema.rate_history is None else "rate_history"]))
    term = annual = None
    completion: dict[int, Fraction] = {}
    try:
        if schema.policy_term_months is not None:
            term = Notation("number").read(schema.policy_term_months).value
            if not 0 <= term <= limits.POLICY_TERM_MONTHS:
                raise refusal(f"The term must be from 0 to {limits.POLICY_TERM_MONTHS} months. Correct it.")
    except InputError as error:
        findings.append(invalid(str(error), places[_TERM]))
    for year, share in schema.completion.items():
        try:
            if read_year(year) in completion:
                raise refusal("This year is given twice. Keep one.")
            completion[read_year(year)] = _ratio(share, Fraction(), Fraction(2))
        except InputError as error:
            findings.append(invalid(str(error), document.locate("adjustments", "completion", year)))
    try:
        annual = _ratio(schema.trend.annual, Fraction(-1, 2), Fraction(1)) if schema.trend else None
    except InputError as error:
        findings.append(invalid(str(error), document.locate("adjustments", "trend", "annual")))
    to = schema.trend.to if schema.trend else None
    return Adjustments(tuple(history), term, completion, annual, to), places


def _add_changes(table: DataTable, history: list[RateChange], findings: list[Finding]) -> None:
    if len(history) + len(table.rows) > limits.RATE_CHANGES:
        message = (
            f"A rate history may have {limits.RATE_CHANGES:,} changes. Keep those that bear on the period."
        )
        findings.append(invalid(message, table.locate(table.header.row)))
        return
    for row in table.rows if {"date", "change"} <= table.columns.keys() else ():
        column, case = "date", tidy(table.cell(row, CASE)) or None
        try:
            if row in table.faults:
                findings.append(table.faults[row])
                continue
            day = read_date(table.cell(row, column))
            for other in history:
                if other.date == day and (not case or not other.case or fold(case) == fold(other.case)):
                    raise refusal("There is already a change on this date. Combine them into one.")
            column = "change"
            change = _ratio(table.cell(row, column), Fraction(-1), Fraction(10), table.notations[column])
        except InputError as error:
            findings.append(invalid(str(error), table.locate(row, column)))
        else:
            history.append(RateChange(day, change, case))


def adjust(
    rule: Rule,
    cases: Sequence[Case],
    adjustments: Adjustments,
    places: Mapping[str, Location],
    covered: Callable[[int], Period],
) -> tuple[list[Case], dict[str, tuple[YearFactors, ...]], list[Finding]]:
    """The cases with their factors, each one's derivations, and findings. `covered` gives a year's months."""
    asked: dict[Adjustment, object] = {
        "on_level": adjustments.rate_history,
        "completion": adjustments.completion,
        "trend": adjustments.trend_to,
    }
    targets = {each: rule.experience.factors[each] for each, given in asked.items() if given}
    if not targets:
        return list(cases), {}, []
    findings = _conflicts(rule, cases, adjustments, places, targets)

    @cache
    def factors_for(history: tuple[RateChange, ...], year: int) -> YearFactors:
        period, term, annual = covered(year), adjustments.policy_term_months, adjustments.annual_trend
        return YearFactors(
            year,
            period.start,
            period.end,
            None if term is None else on_level(history, period, term),
            adjustments.completion.get(year, Fraction(1)) if adjustments.completion else None,
            None
            if annual is None or not adjustments.trend_to
            else trend(annual, period, adjustments.trend_to),
        )

    adjusted, derivations = [], {}
    for case in cases:
        history = tuple(c for c in adjustments.rate_history if not c.case or fold(c.case) == fold(case.name))
        derivations[case.name] = years = tuple(factors_for(history, year) for year in case.actual_years)
        yearly: dict[str, tuple[Value | None, ...]] = dict(case.yearly)
        for name in set(targets.values()) if years else ():
            values = [_factor(rule, name, each) for each in years]
            yearly[name] = (*values, *[Fraction(1)] * case.projected)
            if outside := [value for value in values if not rule.inputs[name].bounds.hold(value)]:
                message = (
                    f"This gives {name} of {display(outside[0], 'factor')}, which the rule does not allow."
                )
                place = places[next(_KEYS[each] for each, target in targets.items() if target == name)]
                findings.append(invalid(message, place, edit("Check the figures and dates.")))
        adjusted.append(replace(case, yearly=yearly))
    return adjusted, derivations, list(dict.fromkeys(findings))


def _factor(rule: Rule, name: str, year: YearFactors) -> Fraction:
    takes = {each for each, target in rule.experience.factors.items() if target == name}
    factor = year.on_level.factor if year.on_level and "on_level" in takes else Fraction(1)
    factor *= year.trend.factor if year.trend and "trend" in takes else 1
    if year.completion and "completion" in takes:
        return factor / year.completion if name == rule.experience.projection else year.completion
    return factor


def _conflicts(
    rule: Rule,
    cases: Sequence[Case],
    adjustments: Adjustments,
    places: Mapping[str, Location],
    targets: Mapping[Adjustment, str],
) -> list[Finding]:
    findings = []
    for adjustment, name in targets.items():
        place = places[_KEYS[adjustment]]
        if any(case.valid and not case.years for case in cases):
            findings.append(invalid("This needs the experience by year. Give each row its year.", place))
        if any(name in case.yearly for case in cases):
            message = f"{name} is both given and derived from this, so it would apply twice. Keep one."
            findings.append(invalid(message, place))
        elif adjustment != "on_level" and any(
            set(c.yearly.get(rule.experience.projection or "", ())) - {1, None} for c in cases
        ):
            message = (
                f"The claims are adjusted for {adjustment}, and also by a claim factor, which may include it."
            )
            advice = edit("Check that it is not counted twice.")
            findings.append(Finding("factors-overlap", "warning", message, place, remedy=advice))
    names = {fold(case.name): case.name for case in cases}
    for name in dict.fromkeys(each.case for each in adjustments.rate_history if each.case):
        if fold(name) not in names:
            message = f"There is no case {quoted(name)}. {suggestion(name, list(names.values())[:50])}"
            findings.append(invalid(message, places["rate_history"]))
    years = {year for case in cases for year in case.actual_years}
    if years and (strays := [str(year) for year in adjustments.completion if year not in years]):
        message = f"No case has experience for {first_few(strays, 5)}, so that completion was not used."
        advice = edit("Check the year: it is named for the one in which it ends.")
        findings.append(
            Finding("assumption-not-used", "warning", message, places["completion"], remedy=advice)
        )
    return findings


NOT_A_RATE = "A rate charged must be above zero. Correct it, or leave it blank if the row is not restated."
TWO_PREMIUMS = (
    "This row has premium at two reference rates, and one rate charged. Give each premium a row of its own."
)


def restate(charged: Iterable[Charged], reference: Fraction) -> Fraction:
    return reduce(add, (each.restated(reference) for each in charged))


def reference_rate(
    rule: Rule, name: str, values: Mapping[str, Value], parameters: Mapping[str, Fraction]
) -> Fraction:
    """The rate to which a premium is restated, for a case with these inputs. Raises InputError."""
    for choice, routes in rule.experience.routes.items():
        name = routes.get(str(values.get(choice)), {}).get(name, name)
    case = CaseEvaluator(rule, Case("", values=values), range(1), Assumptions(parameters))
    try:
        rate = case.number(rule.experience.restate[name].root)
    except Undefined as error:
        raise refusal(f"Premium cannot be restated from the rate charged, because {error.reason}.") from None
    if rate <= 0:
        raise refusal("Premium cannot be restated from the rate charged, because the reference rate is zero.")
    return rate


def rate_charged(rows: Iterable[Row], problems: list[Finding]) -> Fraction | None:
    """The rate in the first of these rows that gives one."""
    for row in rows:
        if cell := row.table.cell(row.index, RATE_CHARGED):
            try:
                if (rate := row.table.notations[RATE_CHARGED].read(cell).value) <= 0:
                    raise refusal(f"{quoted(cell)} is out of bounds. {NOT_A_RATE}")
            except InputError as error:
                problems.append(invalid(str(error), row.table.locate(row.index, RATE_CHARGED)))
                return None
            return rate
    return None


def not_restated(rows: str, place: Location) -> Finding:
    message = (
        f"The rate charged is filled in for some rows, but blank for {rows}, whose premium was not restated."
    )
    return Finding("blank-takes-default", "warning", message, place, remedy=edit("Fill it in."))


def shared_rate(rule: Rule, shared: Shared, findings: list[Finding]) -> Fraction | None:
    return None if RATE_CHARGED in rule.inputs else rate_charged(shared.rows, findings)


def restated_twice(places: Mapping[str, Location]) -> Finding:
    message = "Premium is restated from the rate charged, so on-leveling it would adjust it twice. Keep one."
    return invalid(message, places["rate_history"])
