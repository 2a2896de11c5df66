"""Causes of a wrong figure that lie in how it was typed or rounded, and not in how the rule was applied."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import chain, product

from ratefiling.formatting import Value, display_in_full, round_half_up
from ratefiling.phrases import listing
from ratefiling.remedies import Action, Remedy
from ratefiling.review.submission.alternatives import spelled, unsubmitted_above
from ratefiling.review.submission.rounding import RoundingTrace
from ratefiling.review.submission.tolerance import (
    FEWEST_DECIMALS,
    RATIOS_AND_RATES,
    ReportedFigure,
    rounded_to,
)
from ratefiling.rules.model import Line
from ratefiling.worksheet.evaluator import CaseEvaluator

_USUAL_DECIMALS = (4, 3, 2)
# A discrepancy of more than this share of the figure is not attributed to unsubmitted rounding.
_SMALL = Fraction(1, 20)


@dataclass(frozen=True, slots=True)
class EntryError:
    """`intended` is the value to carry forward, when the one typed cannot have been meant."""

    explanation: str
    sentence: str
    intended: Fraction | None = None
    remedy: Remedy | None = None


def evident_entry_error(trace: RoundingTrace, name: str) -> EntryError | None:
    """An entry error that the figure itself reveals, which is more likely than any alternative."""
    line, value, figure = trace.evaluator.rule.lines[name], trace.evaluator.line(name), trace.reported[name]
    if not isinstance(value, Fraction) or not isinstance(figure.value, Fraction):
        return None
    submitted = trace.evaluator.case.submitted[name]
    # Fixing the sign moves the decimal point, so the digits as typed set the margin.
    margin = max(figure.margin, Fraction(10) ** -max(submitted.decimals or 0, 0) / 2)
    if entry_error := _percent_sign(line, value, figure.value, margin, "%" in submitted.text):
        return entry_error
    if _rounded_by_the_rule(trace.evaluator, line):
        return None
    for decimals in range(FEWEST_DECIMALS if line.kind in RATIOS_AND_RATES else 0, figure.decimals):
        if round_half_up(value, decimals) == figure.value:
            words = f"the rule's figure rounded to {_places(line, decimals)}"
            return EntryError(
                words, f"It is {words}, but written with more, and the last digit sets the tolerance."
            )
    return None


def possible_entry_error(trace: RoundingTrace, name: str) -> EntryError | None:
    """Rounding that would give the figure, for when no alternative does."""
    line, value, figure = trace.evaluator.rule.lines[name], trace.evaluator.line(name), trace.reported[name]
    if not isinstance(value, Fraction) or not isinstance(figure.value, Fraction):
        return None
    if _rounded_by_the_rule(trace.evaluator, line):
        return None
    if abs(figure.value - value) <= _SMALL * abs(value) and (
        entry_error := _unsubmitted_rounding(trace, name)
    ):
        return entry_error
    scale = Fraction(10) ** figure.decimals
    if figure.value and math.trunc(value * scale) / scale == figure.value:
        words = "the rule's figure cut short, not rounded"
        return EntryError(words, f"It matches {words}.")
    return None


def _rounded_by_the_rule(evaluator: CaseEvaluator, line: Line) -> bool:
    """Such a ratio has so few digits that some other rounding would often fit by chance."""
    return line.kind in RATIOS_AND_RATES and rounded_to(line.formula.root, evaluator) > 0


def _percent_sign(
    line: Line, value: Fraction, typed: Fraction, margin: Fraction, signed: bool
) -> EntryError | None:
    if signed and typed and abs(typed * 100 - value) <= min(margin * 100, abs(value) * _SMALL):
        words = "typed with a percent sign that does not belong"
        return EntryError(words, f"It is the rule's figure {words}.", value)
    if signed or line.kind != "percent":
        return None
    words, read = "typed without its percent sign", display_in_full(typed, "percent", 0)
    if typed and abs(typed / 100 - value) <= margin / 100:
        return EntryError(words, f"It is the rule's figure {words}, and so reads as {read}.", value)
    if abs(typed) >= max(Fraction(2), 10 * abs(value)):
        intended = display_in_full(typed / 100, "percent", 0)
        sentence = f"It reads as {read}, and seems to be {intended} {words}. That would be wrong too."
        return EntryError(words, sentence, typed / 100)
    return None


def _places(line: Line, decimals: int) -> str:
    if line.kind == "percent":
        return f"the nearest {display_in_full(Fraction(1, 10**decimals), 'percent', 0)}"
    return f"{spelled(decimals)} decimal{'s' * (decimals > 1)}" if decimals else "a whole number"


class _RoundingEvaluator(CaseEvaluator):
    """Carries some lines forward rounded. `moved` are those whose value that changes."""

    def __init__(self, evaluator: CaseEvaluator, decimals: Mapping[str, int]) -> None:
        super().__init__(evaluator.rule, evaluator.case, evaluator.period, evaluator.assumptions)
        self.decimals = decimals
        self.moved: set[str] = set()

    def line(self, name: str) -> Value | None:
        value = super().line(name)
        if name not in self.decimals or not isinstance(value, Fraction):
            return value
        rounded = round_half_up(value, self.decimals[name])
        if rounded != value:
            self.moved.add(name)
        return rounded


def _conventions(ratios: list[Line]) -> Iterator[dict[str, int]]:
    """One line rounded, or every percentage to one precision and every other ratio to another."""
    for decimals in _USUAL_DECIMALS:
        yield from ({line.name: decimals} for line in ratios)
    for percents, others in product((*_USUAL_DECIMALS, 0), repeat=2):
        convention = {line.name: percents if line.kind == "percent" else others for line in ratios}
        yield {each: decimals for each, decimals in convention.items() if decimals}


def _unsubmitted_rounding(trace: RoundingTrace, name: str) -> EntryError | None:
    evaluator, above = trace.evaluator, unsubmitted_above(trace, name)
    ratios = [line for line in above if line.kind in RATIOS_AND_RATES]
    # The rounding must give the figure, and change no decision on the way.
    expected = {name: trace.reported[name]} | {
        line.name: ReportedFigure(value)
        for line in above
        if line.kind in ("choice", "boolean") and (value := evaluator.line(line.name)) is not None
    }
    # A short figure, such as one from a table, is often carried as it stands while the long ones are rounded.
    long = [line for line in ratios if _is_long(evaluator.line(line.name))]
    for convention in filter(None, chain(_conventions(long), _conventions(ratios) if long != ratios else ())):
        rounding = _RoundingEvaluator(evaluator, convention)
        if all(figure.is_given_by(rounding, each) for each, figure in expected.items()):
            labels = listing([f'"{line.label}"' for line in ratios if line.name in rounding.moved])
            return EntryError(
                "may come from rounding lines that were not submitted",
                f"A difference this small could come from rounding lines that were not submitted, such as "
                f"{labels}.",
                remedy=Remedy(Action.REQUEST, "the intermediate figures"),
            )
    return None


def _is_long(value: Value | None) -> bool:
    return isinstance(value, Fraction) and round_half_up(value, max(_USUAL_DECIMALS)) != value
