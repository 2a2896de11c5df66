"""The findings that a rule's requirements and screens raise on one case."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from ratefiling.findings import Finding, Location
from ratefiling.formula import tree
from ratefiling.formula.exact import Undefined
from ratefiling.remedies import edit
from ratefiling.rules.model import Requirement
from ratefiling.worksheet.evaluator import CaseEvaluator

# A finding often turns on a small difference, which the usual decimals would hide.
FINDING_DECIMALS = 2


def finding_of(test: Requirement, evaluator: CaseEvaluator, message: str, place: Location | None) -> Finding:
    remedy = edit(evaluator.say(test.remedy)) if test.remedy else None
    return Finding(test.code, test.severity, message, place, test.line, test.source.citation, remedy)


def raised(
    evaluator: CaseEvaluator, tests: Iterable[Requirement], failures: list[Undefined]
) -> Iterator[Finding]:
    """A test that cannot be determined adds to `failures`."""
    for requirement in tests:
        try:
            if requirement.when is not None and evaluator.holds(requirement.when):
                year = _year_concerned(evaluator, requirement.when)
                message = evaluator.say(requirement.message, FINDING_DECIMALS, year)
                place = evaluator.place(requirement.input, year if requirement.input else None)
                yield finding_of(requirement, evaluator, message, place)
        except Undefined as error:
            # A screen that cannot be applied says nothing against the case.
            if requirement not in evaluator.rule.screens:
                failures.append(error)


def _year_concerned(evaluator: CaseEvaluator, condition: tree.Formula) -> int | None:
    """The first year for which the condition's `any()` holds."""
    test = tree.year_test(condition)
    for year in evaluator.span(test.over) if test else ():
        with suppress(Undefined):
            if test and evaluator.value(test.operand, year):
                return year
    return None
