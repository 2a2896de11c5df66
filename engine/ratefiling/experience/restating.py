"""Premium restated from the rate that was charged to the rule's reference rate."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import reduce
from operator import add
from typing import cast

from ratefiling.filing.columns import RATE_CHARGED
from ratefiling.filing.model import Case
from ratefiling.filing.preparation import AccountYear, Charged
from ratefiling.filing.rows import Row
from ratefiling.findings import Finding, InputError, Location, invalid, refusal
from ratefiling.formatting import Value
from ratefiling.formula.exact import Undefined
from ratefiling.phrases import listing, quoted
from ratefiling.remedies import edit
from ratefiling.rules.experience import AMOUNTS
from ratefiling.rules.model import Rule
from ratefiling.worksheet.evaluator import Assumptions, CaseEvaluator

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


def restate_case(
    rule: Rule, case: Case, rows: Sequence[Row], for_all: Fraction | None, parameters: Mapping[str, Fraction]
) -> tuple[Case, tuple[AccountYear, ...], dict[str, Fraction]]:
    """A case with a row a year, restated, the record of its years, and the rates."""
    yearly = {name: list(values) for name, values in case.yearly.items()}
    problems: list[Finding] = []
    years, references, blank = [], {}, []
    rows = sorted(rows, key=lambda row: row.year or 0)[: len(case.years) or 1] if case.valid else []
    for position, row in enumerate(rows):
        values = {name: cell for name, cells in case.yearly.items() if (cell := cells[position]) is not None}
        figures = {n: cast(Fraction, v) for n, v in values.items() if rule.inputs[n].kind in AMOUNTS}
        premiums = [name for name in rule.experience.restate if figures.get(name)]
        rate = (
            (rate_charged([row], problems) or for_all)
            if premiums and RATE_CHARGED not in rule.inputs
            else None
        )
        blank += [row] if premiums and rate is None else []
        charged, used = {}, dict(figures)
        for name in premiums if rate else ():
            try:
                if len(premiums) > 1:
                    raise InputError([invalid(TWO_PREMIUMS)])
                references[name] = reference_rate(rule, name, {**case.values, **values}, parameters)
            except InputError as error:
                problems.append(invalid(str(error), row.table.locate(row.index, RATE_CHARGED)))
                break
            charged[name] = (Charged(rate, figures[name]),)
            yearly[name][position] = used[name] = restate(charged[name], references[name])
        years.append(
            AccountYear(row.year, (row.table.grid.row_number(row.index),), figures, used, {}, charged)
        )
    if blank and references and not problems:
        place = blank[0].table.locate(blank[0].index, RATE_CHARGED)
        problems.append(not_restated(listing([str(row.year) for row in blank]), place))
    restated = {name: tuple(values) for name, values in yearly.items()}
    return replace(case, yearly=restated, findings=(*case.findings, *problems)), tuple(years), references
