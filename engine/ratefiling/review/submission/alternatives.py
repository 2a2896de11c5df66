"""Other ways that a filer might have applied the rule, derived from what the rule declares."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from itertools import groupby, pairwise
from typing import Literal

from ratefiling.formatting import Value, display_in_full, year_span
from ratefiling.formula import tree
from ratefiling.formula.exact import Undefined
from ratefiling.phrases import listing, uncapitalized
from ratefiling.review.submission.intervals import sample
from ratefiling.review.submission.omitted_steps import Step, steps_of, without
from ratefiling.review.submission.rounding import RoundingTrace
from ratefiling.rules.dependencies import lines_read
from ratefiling.rules.model import Input, Line, Rule
from ratefiling.worksheet.calculation import evaluator_for, latest_years
from ratefiling.worksheet.evaluator import CaseEvaluator, row_count
from ratefiling.worksheet.figures import format_figure

_NUMBERS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
# A loading or a margin can be forgotten. An amount, or a standard of so many claims, cannot.
_LARGEST_OMITTED = 10


@dataclass(frozen=True, slots=True)
class Change:
    """One thing done differently. `words` describe it, and `instead` says what is required."""

    kind: Literal["election", "period", "choice", "row", "parameter", "step", "solved"]
    name: str
    value: Value | int | Step
    words: str
    instead: str

    def clashes(self, other: "Change") -> bool:
        return (self.kind, self.name) == (other.kind, other.name)


def changes(evaluator: CaseEvaluator, line: str) -> list[Change]:
    """Every single change that might affect a line."""
    return [
        *_elections(evaluator),
        *_periods(evaluator),
        *_choices(evaluator, line),
        *_rows(evaluator, line),
        *_omissions(evaluator, line),
    ]


def unsubmitted_above(trace: RoundingTrace, name: str) -> list[Line]:
    """The lines that lead to this one without passing through a submitted figure."""
    rule, reached = trace.evaluator.rule, {name}
    for each in reversed(list(rule.lines)):
        if each in reached:
            reached.update(above for above in lines_read(rule)[each] if above not in trace.reported)
    return [line for each, line in rule.lines.items() if each in reached and each != name]


def omitted_steps(trace: RoundingTrace, name: str) -> list[Change]:
    """Each step left out of the line, or of an unsubmitted line that leads to it. The nearest come first."""
    rule = trace.evaluator.rule
    return [
        Change("step", line.name, step, f'"{line.label}" calculated without {step.words}', "")
        for line in (rule.lines[name], *reversed(unsubmitted_above(trace, name)))
        for step in steps_of(rule, line.name)
    ]


def changed(evaluator: CaseEvaluator, made: Sequence[Change]) -> CaseEvaluator:
    """The case with the changes made, over the period that then results. Raises `Undefined`."""

    def of_kind(kind: str) -> dict[str, Value]:
        return {c.name: c.value for c in made if c.kind == kind and isinstance(c.value, Value)}

    numbers = {(c.kind, c.name): c.value for c in made if type(c.value) is int}
    case = replace(evaluator.case, values={**evaluator.case.values, **of_kind("election")})
    left_out = {name: value for name, value in of_kind("parameter").items() if isinstance(value, Fraction)}
    assumptions = replace(
        evaluator.assumptions,
        parameters={**evaluator.assumptions.parameters, **left_out},
        lines=of_kind("choice"),
        period_length=numbers.get(("period", "")),
    )
    # A table is misread, or a step left out, only after the period has been chosen.
    period, rule = evaluator_for(evaluator.rule, case, assumptions).period, evaluator.rule
    for step in (c.value for c in made if isinstance(c.value, Step)):
        rule = without(rule, step)
    shifts = {name: shift for (kind, name), shift in numbers.items() if kind == "row"}
    return CaseEvaluator(rule, case, period, replace(assumptions, row_shifts=shifts))


def with_lines(evaluator: CaseEvaluator, lines: Mapping[str, Value]) -> CaseEvaluator:
    """The same case and period, with some lines given these values."""
    assumptions = replace(evaluator.assumptions, lines={**evaluator.assumptions.lines, **lines})
    return CaseEvaluator(evaluator.rule, evaluator.case, evaluator.period, assumptions)


def _other_values(declared: Input | Line, current: Value | None) -> list[Value]:
    values: list[Value] = [True, False] if declared.kind == "boolean" else list(declared.choices)
    if isinstance(declared, Input) and not values and declared.default is not None:
        values = [declared.default]
    return [value for value in values if value != current]


def _setting(declared: Input | Line, value: Value) -> str:
    return f'"{declared.label}: {format_figure(declared, value)}"'


def _elections(evaluator: CaseEvaluator) -> Iterator[Change]:
    for name, declared in evaluator.rule.inputs.items():
        if declared.election and not declared.per_year:
            current = evaluator.input(name)
            holder = "the rule's default is" if evaluator.supplied(name) is None else "the filing has"
            instead = (
                "the filing has none" if current is None else f'{holder} "{format_figure(declared, current)}"'
            )
            for value in _other_values(declared, current):
                yield Change("election", name, value, _setting(declared, value), instead)


def spelled(number: int) -> str:
    return _NUMBERS[number] if number < len(_NUMBERS) else str(number)


def _periods(evaluator: CaseEvaluator) -> Iterator[Change]:
    required = len(evaluator.period)
    for length in range(1, row_count(evaluator.case) + 1):
        if length != required:
            article = "an" if length in (8, 11, 18) else "a"
            years = year_span(latest_years(evaluator.rule, evaluator.case, length).years)
            instead = f"the rule requires {spelled(required)} ({year_span(evaluator.years)}, not {years})"
            yield Change("period", "", length, f"{article} {spelled(length)}-year period", instead)


def _choices(evaluator: CaseEvaluator, below: str) -> Iterator[Change]:
    """A different choice, on a line that was not submitted."""
    for name, line in evaluator.rule.lines.items():
        if name == below:
            return
        current = evaluator.line(name)
        others = _other_values(line, current)
        if others and name not in evaluator.case.submitted and current is not None:
            instead, distant = (
                f'the rule gives "{format_figure(line, current)}"',
                _distant_choices(evaluator, line),
            )
            for value in others:
                if value not in distant:
                    yield Change("choice", name, value, _setting(line, value), instead)


def _distant_choices(evaluator: CaseEvaluator, line: Line) -> set[Value | None]:
    """Where thresholds cut a figure's range into bands, the choices that lie beyond the next band."""
    distant: set[Value | None] = set()
    for subject, bounds in _thresholds(line.formula).items():
        try:
            ends = sorted({evaluator.number(bound) for bound in bounds})
        except Undefined:
            continue
        points = [ends[0] - 1, *((low + high) / 2 for low, high in pairwise(ends)), ends[-1] + 1]
        bands = [
            band for band, _ in groupby(sample(evaluator, line.name, {subject: p}).value for p in points)
        ]
        if bands.count(evaluator.line(line.name)) == 1:
            own = bands.index(evaluator.line(line.name))
            distant |= set(bands) - set(bands[max(own - 1, 0) : own + 2])
    return distant


@lru_cache(maxsize=256)
def _thresholds(formula: tree.Formula) -> Mapping[str, Sequence[tree.Expression]]:
    """For each line that a formula compares with more than one number, those numbers."""
    found: dict[str, list[tree.Expression]] = {}
    for node in tree.walk(formula.root):
        if isinstance(node, tree.Comparison) and node.left.type.base == "number" and not node.type.yearly:
            for subject, bound in ((node.left, node.right), (node.right, node.left)):
                if isinstance(subject, tree.Reference) and subject.origin == "line":
                    found.setdefault(subject.name, []).append(bound)
    return {subject: bounds for subject, bounds in found.items() if len(bounds) > 1}


def _omissions(evaluator: CaseEvaluator, last: str) -> Iterator[Change]:
    for name, neutral in _omissible(evaluator.rule, last):
        declared, value = evaluator.rule.parameters[name], evaluator.parameter(name)
        if value != neutral and declared.kind not in ("money", "rate") and abs(value) < _LARGEST_OMITTED:
            words = f'a formula that leaves out "{declared.label}"'
            yield Change("parameter", name, neutral, words, f"the rule has {format_figure(declared, value)}")


@lru_cache(maxsize=1024)
def _omissible(rule: Rule, last: str) -> tuple[tuple[str, Fraction], ...]:
    """Each parameter that is a factor or a term of a number, with the value that takes it out."""
    found: dict[tuple[str, Fraction], None] = {}
    for line in _down_to(rule, last):
        pending = [line.formula.root]
        while pending:
            node = pending.pop()
            pending += [each for each in tree.children(node) if each.type.base == "number"]
            if isinstance(node, tree.Arithmetic) and line.formula.root.type.base == "number":
                for operand in (node.left, node.right) if node.operator in "+*" else (node.right,):
                    if isinstance(operand, tree.Reference) and operand.origin == "parameter":
                        found[operand.name, Fraction(node.operator in "*/")] = None
    return tuple(found)


def _down_to(rule: Rule, last: str) -> list[Line]:
    return list(rule.lines.values())[: list(rule.lines).index(last) + 1]


@lru_cache(maxsize=1024)
def _lookups(rule: Rule, last: str) -> tuple[tuple[str, tree.Scale | tree.Lookup], ...]:
    nodes = ((line.name, node) for line in _down_to(rule, last) for node in tree.walk(line.formula.root))
    return tuple((name, node) for name, node in nodes if isinstance(node, tree.Scale | tree.Lookup))


def _rows(evaluator: CaseEvaluator, last: str) -> Iterator[Change]:
    tables: dict[str, list[Change]] = {}
    for name, node in _lookups(evaluator.rule, last):
        if not tables.get(node.table.name):
            tables[node.table.name] = list(_adjacent_rows(evaluator, node, name == last))
    return (change for each in tables.values() for change in each)


def _adjacent_rows(evaluator: CaseEvaluator, node: tree.Scale | tree.Lookup, shown: bool) -> Iterator[Change]:
    name, label = node.table.name, evaluator.rule.tables[node.table.name].label
    if isinstance(node, tree.Scale) or node.type.yearly:
        for shift in _shifts(evaluator, node, shown):
            yield Change(
                "row", name, shift, f'the {"next" if shift > 0 else "previous"} row of "{label}"', ""
            )
        return
    try:
        row = keyed_row(evaluator, node)
    except Undefined:
        return
    for shift in (1, -1):
        if row >= 0 and 0 <= row + shift < len(node.table.columns[node.column]):
            words = f'the row of "{label}" for {row_keys(evaluator, node, row + shift)}'
            yield Change("row", name, shift, words, f"the case has {row_keys(evaluator, node, row)}")


def _shifts(evaluator: CaseEvaluator, node: tree.Scale | tree.Lookup, shown: bool) -> tuple[int, ...]:
    """Between two rows of an interpolated table, a match counts only on the line that reads the table.

    Further down, one of so many near values would often fit by chance.
    """
    if isinstance(node, tree.Lookup) or node.function == "bracket":
        return (1, -1)
    try:
        if node.position.type.yearly or evaluator.value(node.position) in node.table.columns[node.axis]:
            return (1, -1)
    except Undefined:
        return ()
    return (1,) if shown else ()


def keyed_row(evaluator: CaseEvaluator, node: tree.Lookup) -> int:
    """The row that the case's keys find, or -1. Raises `Undefined`."""
    rows = list(zip(*(node.table.columns[key] for key in node.table.keys), strict=True))
    wanted = tuple(evaluator.value(key) for key in node.keys)
    return rows.index(wanted) if wanted in rows else -1


def row_keys(evaluator: CaseEvaluator, node: tree.Lookup, row: int) -> str:
    """`plan "closed end" and lives "joint"`."""
    keys = []
    for name, key in zip(node.table.keys, node.keys, strict=True):
        column, value = evaluator.rule.tables[node.table.name].columns[name], node.table.columns[name][row]
        if isinstance(key, tree.Reference) and isinstance(value, str):
            text = format_figure(evaluator.declaration(key), value)
        else:
            text = display_in_full(value, column.kind, column.decimals)
        keys.append(f'{uncapitalized(column.label)} "{text}"')
    return listing(keys)
