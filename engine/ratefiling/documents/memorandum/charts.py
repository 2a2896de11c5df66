"""The credibility curve with the cases marked on it: one chart for each curve that the cases lie on."""

import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import chain
from typing import cast

from ratefiling.documents.memorandum.wording import MOST_SHOWN_IN_FULL, some_cases
from ratefiling.formatting import NumberKind
from ratefiling.formula import tree
from ratefiling.formula.exact import Undefined
from ratefiling.phrases import counted, listing
from ratefiling.render.charts import FULL_WIDTH, Image, Plot, nice_axis, shortened
from ratefiling.rules.model import YEAR, Chart, Line
from ratefiling.worksheet.curves import height_of, trace
from ratefiling.worksheet.figures import format_figure
from ratefiling.worksheet.labels import in_a_sentence
from ratefiling.worksheet.results import CaseResult, Result

_MOST_CHARTS = 6
_MOST_NAMED_WHEN_SMALL = 5
_GUTTER = 12
# A case beyond this many times the curve's extent is marked at the edge, or it would squeeze the curve.
_FARTHEST = 3
# Cases are on one curve when it has the same height at these shares of its extent.
_PROBES = (Fraction(1, 19), Fraction(2, 7), Fraction(7, 11))


@dataclass(frozen=True, slots=True)
class _Mark:
    case: CaseResult
    x: Fraction
    y: Fraction
    until: Fraction


@dataclass(frozen=True, slots=True)
class Curve:
    """One chart, and the names of the cases marked on it."""

    image: Image
    cases: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Charts:
    title: str
    curves: tuple[Curve, ...]
    note: str


def credibility_charts(result: Result, single_width: int = FULL_WIDTH) -> Charts | None:
    """None when the rule has no chart, or no valid case has a place on it. Several curves share the page."""
    chart = result.rule.memorandum.chart
    if chart is None:
        return None
    marks = [mark for case in result.cases if (mark := _mark(case, chart))]
    groups: dict[tuple[object, ...], list[_Mark]] = {}
    for mark in marks:
        height = height_of(mark.case.evaluator, chart)
        shape = (height(mark.until * share) for share in _PROBES)
        groups.setdefault((_subject(mark.case, chart), mark.until, *shape), []).append(mark)
    if not groups:
        return None
    drawn = sorted(groups.values(), key=len, reverse=True)[:_MOST_CHARTS]
    across = {1: 1, 2: 2, 4: 2}.get(len(drawn), 3)
    width = (FULL_WIDTH - _GUTTER * (across - 1)) // across if drawn[1:] else single_width
    notes = []
    if any(mark.x > mark.until * _FARTHEST for group in drawn for mark in group):
        notes.append("A hollow mark is a case that lies beyond the right edge.")
    placed, shown = ({mark.case.case for mark in each} for each in (marks, chain(*drawn)))
    if unplaced := [case.case for case in result.cases if case.case not in placed]:
        notes.append(f"The curve does not apply to {some_cases(unplaced, len(result.cases))}.")
    if others := [mark.case.case for mark in marks if mark.case.case not in shown]:
        notes.append(f"Further curves, for {some_cases(others, len(result.cases))}, are not drawn.")
    return Charts(chart.title, tuple(_curve(group, chart, width) for group in drawn), " ".join(notes))


def _mark(case: CaseResult, chart: Chart) -> _Mark | None:
    x, y = case.values.get(chart.x), case.values.get(chart.y)
    if not isinstance(x, Fraction) or not isinstance(y, Fraction):
        return None
    try:
        until = case.evaluator.number(chart.until.root)
    except Undefined:
        until = x
    return _Mark(case, x, y, until if until > 0 else max(x, Fraction(1)))


def _subject(case: CaseResult, chart: Chart) -> str:
    figures = [case.evaluator.rule.figure(name) for name in chart.by]
    return "\n".join(
        f"{each.label}: {format_figure(each, case.evaluator.figure(each.name))}" for each in figures
    )


def _measure(marks: list[_Mark], line: Line) -> str:
    """The line's label or, where it chooses among inputs and these cases all chose alike, theirs."""
    chosen = set()
    for mark in marks:
        node, evaluator = line.formula.root, mark.case.evaluator
        while isinstance(node, tree.Conditional):
            node = evaluator.branch(node, None)
        chosen.add(node)
    node, *others = chosen
    names = _inputs_added(node)
    if others or node is line.formula.root or not names:
        return line.label
    rule = marks[0].case.evaluator.rule
    first, *rest = (rule.inputs[name].label for name in names)
    return listing([first, *(in_a_sentence(label, rule) for label in rest)])


def _inputs_added(node: tree.Expression) -> list[str]:
    """Nothing, unless the formula is a plain total of inputs."""
    match node:
        case tree.Aggregate(function="sum", operand=tree.Reference(origin="input") as reference):
            return [reference.name] if reference.name != YEAR else []
        case tree.Arithmetic(operator="+"):
            left, right = _inputs_added(node.left), _inputs_added(node.right)
            return left + right if left and right else []
    return []


def _labels(name: str, value: str) -> Iterator[str]:
    """The fullest first. A name is cut only when it fits nowhere, even on several lines."""
    name = " ".join(name.split())
    yield f"{name}, {value}"
    for letters in (40, 24, 14):
        yield textwrap.fill(f"{name}, {value}", letters, max_lines=4, placeholder="…")
    yield from (name, shortened(name, 26), shortened(name, 12))


def _curve(marks: list[_Mark], chart: Chart, width: int) -> Curve:
    first = marks[0]
    across, up = (first.case.evaluator.rule.lines[name] for name in (chart.x, chart.y))
    near = [mark.x for mark in marks if mark.x <= first.until * _FARTHEST]
    low, high = min([Fraction(0), *near]), max([first.until * Fraction(21, 20), *near])
    steps = 8 if width == FULL_WIDTH else 4 if width > FULL_WIDTH / 3 else 3
    x = nice_axis(float(low), float(high), _measure(marks, across), cast(NumberKind, across.kind), steps)
    runs = trace(height_of(first.case.evaluator, chart), Fraction(x.low), Fraction(x.high))
    heights = [0.0, *(y for run in runs for _, y in run), *(float(mark.y) for mark in marks)]
    y = nice_axis(min(heights), max(heights), up.label, cast(NumberKind, up.kind))
    plot = Plot(x, y, width, 185 if width == FULL_WIDTH else 145)
    for run in runs:
        plot.line(run)

    few = len(marks) <= MOST_SHOWN_IN_FULL
    named = few if width == FULL_WIDTH else len(marks) <= _MOST_NAMED_WHEN_SMALL
    places = [(min(float(mark.x), x.high), float(mark.y), mark.x > x.high) for mark in marks]
    # In a crowd, a dot that another would hide is left out.
    distinct = {each if few else (*map(round, plot.at(*each[:2])), each[2]): each for each in places}
    for left, height, beyond in distinct.values():
        plot.dot(left, height, radius=2.8 if few else 1.7, hollow=beyond)
    # From the right, so that each leader drops clear of the labels already placed.
    labeled = sorted(zip(places, marks if named else (), strict=False), key=lambda pair: -pair[0][0])
    for (left, height, _), mark in labeled:
        for text in _labels(mark.case.case, format_figure(up, mark.y)):
            if plot.label(left, height, text):
                break
    subject, names = _subject(first.case, chart), tuple(mark.case.case for mark in marks)
    description = (
        f"{chart.title}, with {counted(len(marks), 'case')} marked. {' '.join(subject.splitlines())}"
    )
    return Curve(plot.image(description.strip(), subject), names)
