"""Screens across cases: the cases of a class cannot add up to more than the class."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from ratefiling.findings import Finding
from ratefiling.formatting import Value
from ratefiling.phrases import counted
from ratefiling.rules.model import Requirement, Rule
from ratefiling.worksheet.figures import format_figure
from ratefiling.worksheet.requirements import finding_of
from ratefiling.worksheet.results import CaseResult


class ClassSum(NamedTuple):
    """The `total` that a screen adds up over the `size` cases of one class, and the first of them."""

    screen: Requirement
    first: CaseResult
    size: int
    total: Fraction


def class_sums(rule: Rule, cases: Sequence[CaseResult]) -> Iterator[ClassSum]:
    for screen in rule.screens:
        if (declared := screen.total) is None:
            continue
        classes: dict[tuple[Value | None, ...], list[tuple[CaseResult, Fraction]]] = {}
        for case in cases:
            if isinstance(value := case.values.get(declared.of), Fraction):
                key = tuple(map(case.evaluator.input, (declared.at_most, *declared.by)))
                classes.setdefault(key, []).append((case, value))
        for members in classes.values():
            yield ClassSum(screen, members[0][0], len(members), sum((v for _, v in members), Fraction()))


def exceeded(each: ClassSum) -> Iterator[Finding]:
    """A case on its own is left to the rule's other tests."""
    screen, evaluator = each.screen, each.first.evaluator
    assert screen.total is not None
    limit = evaluator.input(screen.total.at_most)
    if each.size > 1 and isinstance(limit, Fraction) and each.total > limit:
        total = format_figure(evaluator.rule.lines[screen.total.of], each.total)
        message = (
            f"{evaluator.say(screen.message)} Here {each.first.case} and "
            f"{counted(each.size - 1, 'other case')} add up to {total}."
        )
        yield finding_of(screen, evaluator, message, evaluator.place(screen.input or screen.total.at_most))
