"""The usual mistakes in a yearly line, each tried as another way to calculate the whole column."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial

from ratefiling.formatting import Value, round_half_up
from ratefiling.formula import tree
from ratefiling.formula.exact import Undefined
from ratefiling.phrases import uncapitalized
from ratefiling.review.submission.tolerance import ReportedFigure
from ratefiling.rules.model import Input, Line
from ratefiling.worksheet.evaluator import CaseEvaluator
from ratefiling.worksheet.figures import format_figure, shown_value

_HALVINGS = 30
_PERCENT_DECIMALS = (2, 3, 4)


@dataclass(frozen=True, slots=True)
class Cause:
    """`words` follow "The figures match". `evaluator` calculates the case that way."""

    words: str
    evaluator: CaseEvaluator


def recalculated(evaluator: CaseEvaluator, line: Line, year: int | None) -> Value | None:
    """The line's own formula, whatever value is pinned for it. None where it has no value."""
    try:
        return evaluator.value(line.formula.root, year) if evaluator.holds(line.when) else None
    except Undefined:
        return None


class _Retimed(CaseEvaluator):
    """Takes each year's amounts as paid some `months` after mid-year."""

    def __init__(self, evaluator: CaseEvaluator, months: int) -> None:
        super().__init__(evaluator.rule, evaluator.case, evaluator.period, evaluator.assumptions)
        self.months = months

    def value(self, node: tree.Expression, year: int | None = None) -> Value:
        value = super().value(node, year)
        if not isinstance(node, tree.Calendar) or not node.function.endswith("_between"):
            return value
        start, end = (
            isinstance(each, tree.Calendar) and each.function == "middle_of_year" for each in node.arguments
        )
        return Fraction(value) + Fraction(
            self.months * (end - start), 12 if node.function == "years_between" else 1
        )


class _AsPrinted(CaseEvaluator):
    """Carries each yearly line forward as it is shown."""

    def cell(self, name: str, year: int) -> Value:
        value = super().cell(name, year)
        return shown_value(self.rule.yearly_lines[name], value) if isinstance(value, Fraction) else value


class _Shifted(CaseEvaluator):
    """Gives one line the value of another year."""

    def __init__(self, evaluator: CaseEvaluator, line: Line, years: int) -> None:
        super().__init__(evaluator.rule, evaluator.case, evaluator.period, evaluator.assumptions)
        self.root, self.years_later, self.column_of = line.formula.root, years, evaluator.column(line.name)

    def value(self, node: tree.Expression, year: int | None = None) -> Value:
        if node is self.root and year is not None and year + self.years_later in self.column_of:
            return self.column_of[year + self.years_later]
        return super().value(node, year)


def likely_cause(evaluator: CaseEvaluator, line: Line, figures: Mapping[int, ReportedFigure]) -> Cause | None:
    """The first cause that gives every figure submitted for the line."""
    for cause in _causes(evaluator, line, figures):
        # A column that is out by a year has one figure, at its end, that the rule does not give.
        shift = cause.evaluator.years_later if isinstance(cause.evaluator, _Shifted) else 0
        years = [year for year in figures if year + shift in evaluator.column(line.name)]
        if len(years) > abs(shift) and all(
            figures[year].matches(recalculated(cause.evaluator, line, year)) for year in years
        ):
            return cause
    return None


def _causes(evaluator: CaseEvaluator, line: Line, figures: Mapping[int, ReportedFigure]) -> Iterator[Cause]:
    rule, case, period = evaluator.rule, evaluator.case, evaluator.period
    printed = _AsPrinted(rule, case, period, evaluator.assumptions)
    yield Cause("a calculation from rounded yearly figures that were not submitted", printed)
    yield Cause("amounts paid at the start of each year, not in its middle", _Retimed(evaluator, -6))
    yield Cause("amounts paid at the end of each year, not in its middle", _Retimed(evaluator, 6))
    yield Cause("those of the year before", _Shifted(evaluator, line, -1))
    yield Cause("those of the year after", _Shifted(evaluator, line, 1))
    wrong = [year for year, figure in figures.items() if not figure.matches(evaluator.cell(line.name, year))]
    # A value can be fitted to any one figure, so it takes a second to confirm it.
    if len(wrong) < 2 or not isinstance(figures[wrong[0]].value, Fraction):
        return
    year = max(
        wrong, key=lambda each: abs(Fraction(figures[each].value) - Fraction(evaluator.cell(line.name, each)))
    )
    for declared in rule.inputs.values():
        if (
            declared.kind == "percent"
            and not declared.per_year
            and (given := evaluator.input(declared.name)) is not None
        ):
            at = partial(_with_input, evaluator, declared)
            for value in _fitted(at, line, year, Fraction(figures[year].value)):
                words = f"{format_figure(declared, value)} as the {uncapitalized(declared.label)}"
                yield Cause(f"{words}, where the filing has {format_figure(declared, given)}", at(value))


def _with_input(evaluator: CaseEvaluator, declared: Input, value: Fraction) -> CaseEvaluator:
    case = replace(evaluator.case, values={**evaluator.case.values, declared.name: value})
    return CaseEvaluator(evaluator.rule, case, evaluator.period, evaluator.assumptions)


def _fitted(
    at: Callable[[Fraction], CaseEvaluator], line: Line, year: int, figure: Fraction
) -> list[Fraction]:
    """Round percentages, from −50% to 100%, near the one at which the line gives the figure."""

    def is_above(value: Fraction) -> bool:
        result = recalculated(at(value), line, year)
        return isinstance(result, Fraction) and result > figure

    low, high = Fraction(-1, 2), Fraction(1)
    at_low = is_above(low)
    if at_low == is_above(high):
        return []
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if is_above(middle) == at_low else (low, middle)
    return list(dict.fromkeys(round_half_up(low, decimals) for decimals in _PERCENT_DECIMALS))
