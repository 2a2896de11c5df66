"""The sensitivity exhibit: each case's result against loss ratio and volume, and its nearest thresholds."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import cast

from ratefiling.documents.case_tables import formatted
from ratefiling.documents.memorandum.flags import DAGGER, errors_in_result
from ratefiling.documents.memorandum.wording import is_compact
from ratefiling.findings import Location, refusal
from ratefiling.formatting import NumberKind, display
from ratefiling.phrases import listing
from ratefiling.progress import track
from ratefiling.render.blocks import Block, Exhibit, Figure, Group, Heading, ItemList, Paragraph, SideBySide
from ratefiling.render.charts import MUTED, NAVY, TEAL, Image, Plot, Point, nice_axis
from ratefiling.render.tables import Column, Row, Table
from ratefiling.rules.model import Line
from ratefiling.worksheet.results import CaseResult, Result
from ratefiling.worksheet.sensitivity import margins, ratio_line, scaled

_AS_GIVEN = Fraction(1)
_CLAIMS = tuple(Fraction(percent, 100) for percent in (70, 80, 90, 100, 110, 120, 130))
_CURVE = tuple(Fraction(step, 200) for step in range(140, 261))
_VOLUMES = {
    Fraction(1, 2): ("Half the volume", MUTED),
    _AS_GIVEN: ("Volume as given", NAVY),
    Fraction(2): ("Twice the volume", TEAL),
}
_CHART_WIDTH = 235
_DOUBLE_DAGGER = "‡"
_ON_TABLES = (
    "Each case is recalculated with its claims and its volume multiplied in every year, and its premium as "
    "given. The rule chooses the period again each time, and a dash marks a case that it cannot calculate. "
)
_ON_MARGINS = (
    "The sentences give the least change in the latest year, all else equal, that moves a case into another "
    "bracket or over a threshold."
)


def sensitivity_exhibit(result: Result) -> Exhibit:
    """With many cases, only the distances are given. Raises `InputError` if there is nothing to vary."""
    memorandum = result.rule.memorandum
    if not memorandum.claims and not memorandum.volume:
        message = (
            "The rule names no inputs to vary. Add memorandum.sensitivity to it, or leave out --sensitivity."
        )
        raise refusal(message, Location(str(result.rule.file)))
    in_full = not is_compact(result)
    introduction = Paragraph(_ON_TABLES * in_full + _ON_MARGINS, keep_with="next")
    cases = (Group(tuple(_case(case, in_full))) for case in track(result.cases, "Cases varied"))
    return Exhibit("Sensitivity", (introduction, *cases), "sensitivity")


def _case(case: CaseResult, in_full: bool) -> Iterator[Block]:
    yield Heading(case.case) if in_full else Paragraph(case.case, "caption")
    if in_full and (ratio := ratio_line(case)):
        rule = case.evaluator.rule
        line = rule.lines[rule.memorandum.result]
        volumes = list(_VOLUMES) if rule.memorandum.volume else [_AS_GIVEN]
        chart = _chart(case, ratio, line, volumes)
        yield SideBySide((_table(case, ratio, line, volumes),), (Figure((chart,)),) if chart else ())
    sentences = tuple(margin.sentence() for margin in margins(case))
    yield ItemList(sentences or ("No bracket or threshold is near.",))


def _table(case: CaseResult, ratio: Line, line: Line, volumes: Sequence[Fraction]) -> Table:
    grid = {volume: [scaled(case, claims, volume) for claims in _CLAIMS] for volume in volumes}
    forced = {volume: _forced_outcome(case, column) for volume, column in grid.items()}
    cells = [
        [display(claims, "percent", 0) for claims in _CLAIMS],
        formatted(ratio, [each.values.get(ratio.name) for each in grid[_AS_GIVEN]]),
        *(_marked(line, column, forced[volume]) for volume, column in grid.items()),
    ]
    labels = ["Claims", ratio.label, *(_VOLUMES[volume][0] for volume in volumes)]
    rows = (
        Row(row, "strong" if claims == _AS_GIVEN else "")
        for claims, row in zip(_CLAIMS, zip(*cells, strict=True), strict=True)
    )
    notes = [_on_errors([each for column in grid.values() for each in column if _has_error(each)])]
    notes += [
        f"{_DOUBLE_DAGGER} At {_VOLUMES[volume][0].lower()}, the outcome is “{outcome}” throughout."
        for volume, outcome in forced.items()
        if outcome
    ]
    columns = tuple(Column(label, figures=True) for label in labels)
    return Table(columns, tuple(rows), line.label, " ".join(filter(None, notes)), "compact")


def _forced_outcome(case: CaseResult, column: Sequence[CaseResult]) -> str:
    """The outcome that a volume forces whatever the claims, such as having no credibility, if it is new."""
    labels = {each.outcome.label if each.valid and not _has_error(each) else "" for each in column}
    return labels.pop() if len(labels) == 1 and case.outcome.label not in labels else ""


def _has_error(case: CaseResult) -> bool:
    return case.valid and bool(errors_in_result(case))


def _marked(line: Line, cases: Sequence[CaseResult], forced: str) -> list[str]:
    texts = formatted(line, [each.values.get(line.name) for each in cases])
    marks = (_DOUBLE_DAGGER if forced else DAGGER * _has_error(each) for each in cases)
    return [text + mark for text, mark in zip(texts, marks, strict=True)]


def _on_errors(failing: Sequence[CaseResult]) -> str:
    if not failing:
        return ""
    outcomes = list(dict.fromkeys(f"“{each.outcome.label}”" for each in failing))
    return (
        f"{DAGGER} Not to be relied on, and not charted: the case would not meet the rule, "
        f"and the outcome would be {listing(outcomes, 'or')}."
    )


def _chart(case: CaseResult, ratio: Line, line: Line, volumes: Sequence[Fraction]) -> Image | None:
    def point(each: CaseResult) -> list[Point]:
        if _has_error(each):
            return []
        x, y = each.values.get(ratio.name), each.values.get(line.name)
        return [(float(x), float(y))] if isinstance(x, Fraction) and isinstance(y, Fraction) else []

    curves = {
        volume: [at for claims in _CURVE for at in point(scaled(case, claims, volume))] for volume in volumes
    }
    curves = {volume: curve for volume, curve in curves.items() if curve}
    if not curves:
        return None
    xs, ys = zip(*(at for curve in curves.values() for at in curve), strict=True)
    plot = Plot(
        nice_axis(min(xs), max(xs), ratio.label, "percent", 4),
        nice_axis(min(ys), max(ys), line.label, cast(NumberKind, line.kind), 4),
        _CHART_WIDTH,
        165,
        [(*_VOLUMES[volume], "line" if volume == _AS_GIVEN else "dashed") for volume in curves],
    )
    for volume, curve in curves.items():
        plot.line(curve, _VOLUMES[volume][1], 1.4 if volume == _AS_GIVEN else 0.9, dashed=volume != _AS_GIVEN)
    for at in point(case):
        plot.dot(*at)
    return plot.image(f"{line.label} against {ratio.label}")
