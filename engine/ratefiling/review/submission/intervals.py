"""The values that a line can take when the figures that it reads are known only within intervals."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from ratefiling.formatting import Value
from ratefiling.formula import tree
from ratefiling.formula.exact import Undefined
from ratefiling.rules.dependencies import lines_in
from ratefiling.rules.model import Rule
from ratefiling.worksheet.evaluator import CaseEvaluator

Figures = Mapping[str, Value | None]
# Everything that a line decides: branches, brackets, whether it applies, a choice, the case's outcome.
Decisions = tuple[object, ...]

_HALVINGS = 24


@dataclass(frozen=True, slots=True)
class Interval:
    """The numbers from `low` to `high`, or the one value that both hold."""

    low: Value | None
    high: Value | None

    def joined(self, other: "Interval") -> "Interval":
        ends = [end for end in (self.low, self.high, other.low, other.high) if type(end) is Fraction]
        return Interval(min(ends), max(ends)) if ends else self


@dataclass(frozen=True, slots=True)
class Sample:
    figures: Figures
    value: Value | None
    decisions: Decisions | None


@lru_cache(maxsize=4096)
def _outcome_tests(rule: Rule, name: str) -> tuple[tree.Formula | None, ...]:
    return tuple(each.when for each in rule.memorandum.outcomes if name in lines_in(rule, each.when))


class _DecisionRecorder(CaseEvaluator):
    """An evaluator with some lines replaced, which records each decision that it makes."""

    def __init__(self, evaluator: CaseEvaluator, figures: Figures) -> None:
        super().__init__(evaluator.rule, evaluator.case, evaluator.period, evaluator.assumptions)
        self.evaluator = evaluator
        self.figures = dict(figures)
        self.decisions: list[object] = []

    def line(self, name: str) -> Value | None:
        return self.figures[name] if name in self.figures else self.evaluator.line(name)

    def branch(self, node: tree.Conditional, year: int | None) -> tree.Expression:
        taken = super().branch(node, year)
        self.decisions.append(taken is node.then)
        return taken

    def use_row(self, node: tree.Scale | tree.Lookup, row: int) -> int:
        if isinstance(node, tree.Lookup) or node.function == "bracket":
            self.decisions.append(row)
        return super().use_row(node, row)


def sample(evaluator: CaseEvaluator, name: str, figures: Figures) -> Sample:
    """The line from these figures. Its decisions are None when it cannot be computed from them."""
    line, traced = evaluator.rule.lines[name], _DecisionRecorder(evaluator, figures)
    try:
        value = traced.value(line.formula.root) if traced.holds(line.when) else None
        traced.figures[name] = value
        outcomes = [traced.holds(test) for test in _outcome_tests(evaluator.rule, name)]
    except Undefined:
        return Sample(figures, None, None)
    choice = "a number" if isinstance(value, Fraction) else value
    return Sample(figures, value, (choice, *traced.decisions, *outcomes))


def value_ranges(
    evaluator: CaseEvaluator, name: str, intervals: Mapping[str, Interval]
) -> dict[Decisions, Interval]:
    """The values that the line can take, for each set of decisions, since it may jump between them."""
    lowest = sample(evaluator, name, {each: interval.low for each, interval in intervals.items()})
    reached: dict[Decisions, Interval] = {}
    for corner in [lowest, *_corners(evaluator, name, intervals, lowest)]:
        for each in [corner, *_bisect(evaluator, name, lowest, corner, _HALVINGS)]:
            if each.decisions is not None:
                point = Interval(each.value, each.value)
                reached[each.decisions] = (
                    reached[each.decisions].joined(point) if each.decisions in reached else point
                )
    return reached


def _corners(
    evaluator: CaseEvaluator, name: str, intervals: Mapping[str, Interval], lowest: Sample
) -> Iterator[Sample]:
    """Over intervals this narrow, a line is monotonic in each figure, so two corners bound it."""
    raising: dict[str, Value | None] = {}
    lowering: dict[str, Value | None] = {}
    for each, interval in intervals.items():
        if interval.low != interval.high:
            probe = sample(evaluator, name, {**lowest.figures, each: interval.high})
            yield probe
            before, after = lowest.value, probe.value
            falls = isinstance(before, Fraction) and isinstance(after, Fraction) and after < before
            (lowering if falls else raising)[each] = interval.high
    for moved in (raising, lowering):
        if len(moved) > 1:
            yield sample(evaluator, name, {**lowest.figures, **moved})


def _bisect(
    evaluator: CaseEvaluator, name: str, start: Sample, end: Sample, halvings: int
) -> Iterator[Sample]:
    """Bisect between two samples, toward each point where a decision changes."""
    if start.decisions == end.decisions or not halvings:
        return
    figures = dict(start.figures)
    for each, far in end.figures.items():
        near = figures[each]
        if isinstance(near, Fraction) and isinstance(far, Fraction):
            figures[each] = (near + far) / 2
    middle = sample(evaluator, name, figures)
    yield middle
    yield from _bisect(evaluator, name, start, middle, halvings - 1)
    yield from _bisect(evaluator, name, middle, end, halvings - 1)
