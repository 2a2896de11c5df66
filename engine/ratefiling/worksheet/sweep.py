"""What if an input were different: each case recalculated over a range of values."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import product
from typing import cast, get_args

from ratefiling import limits
from ratefiling.filing.model import Case, Filing
from ratefiling.filing.rows import validators
from ratefiling.findings import Finding, InputError, Location, invalid, refusal
from ratefiling.formatting import NumberKind, Value, round_half_up
from ratefiling.phrases import quoted, suggestion
from ratefiling.rules.model import Input, Rule
from ratefiling.tables.notation import Notation
from ratefiling.tables.numbers import read_number
from ratefiling.worksheet.calculation import assumptions_of, calculate_case, with_cells_tested
from ratefiling.worksheet.evaluator import CaseEvaluator, row_count
from ratefiling.worksheet.figures import format_figure
from ratefiling.worksheet.results import CaseResult

SCHEDULE_NOT_TESTED = "schedule-not-tested"

_OPTION = "--vary"
_FORM = "Write input=from:to:step, or input*=from:to:step to multiply what is given."


@dataclass(frozen=True, slots=True)
class Range:
    """The values that an input takes in turn or, when `multiplies`, the factors applied to it."""

    input: Input
    steps: tuple[Fraction, ...]
    multiplies: bool

    @property
    def name(self) -> str:
        return self.input.name + "*" * self.multiplies


@dataclass(frozen=True, slots=True)
class Point:
    """A case at one step of each range."""

    steps: tuple[Fraction, ...]
    result: CaseResult


def read_ranges(filing: Filing, texts: Mapping[str, str]) -> list[Range]:
    """Ranges from `input: from:to:step`. A name that ends in `*` multiplies."""
    ranges: list[Range] = []
    problems: list[Finding] = []
    for name, text in texts.items():
        try:
            ranges.append(_range(filing.rule, name.rstrip("* "), text, name.endswith("*")))
            if ranges[-1].multiplies:
                _refuse_nothing_to_multiply(filing, ranges[-1].input)
        except InputError as error:
            problems += [replace(each, location=Location(_OPTION, column=name)) for each in error.problems]
    if len({each.input.name for each in ranges}) < len(ranges):
        problems.append(invalid("An input is varied twice. Keep one range for it.", Location(_OPTION)))
    if problems:
        raise InputError(problems)
    return ranges


def _range(rule: Rule, name: str, text: str, multiplies: bool) -> Range:
    numbers = {key: each for key, each in rule.inputs.items() if each.kind in get_args(NumberKind)}
    declared = numbers.get(name)
    if declared is None:
        raise refusal(f"{quoted(name)} is not one of the rule's numeric inputs. {suggestion(name, numbers)}")
    kind = cast(NumberKind, declared.kind)
    parts = [part.strip() for part in text.split(":")]
    if len(parts) != 3 or not all(parts):
        raise refusal(f"{quoted(text)} is not a range. {_FORM}")
    if multiplies:
        start, end, step = (read_number(part, "percent").value for part in parts)
    else:
        start, end = (Fraction(validators(rule)[name](part, Notation(kind))) for part in parts[:2])
        step = read_number(parts[2], kind).value
    if step == 0 or (end - start) / step < 0 or abs(step) > abs(end - start) > 0:
        raise refusal(f"A step of {parts[2]} does not lead from {parts[0]} to {parts[1]}. Change the step.")
    if declared.kind == "count" and not multiplies and step.denominator != 1:
        raise refusal(f"{name} is a count. Use a whole number for the step.")
    count = math.floor((end - start) / step) + 1
    _refuse_too_many(count)
    return Range(declared, tuple(start + step * index for index in range(count)), multiplies)


def _refuse_nothing_to_multiply(filing: Filing, declared: Input) -> None:
    if all(value is None for case in filing.cases for value in values_of(filing.rule, case, declared)):
        raise refusal(f"No case gives {declared.name}. Give it, or vary it without the *.")


def _refuse_too_many(count: int) -> None:
    if count > limits.SWEEP_POINTS:
        message = (
            f"That makes {count:,} worksheets, and the limit is {limits.SWEEP_POINTS:,}. Take larger steps."
        )
        raise refusal(message, Location(_OPTION))


def with_values(case: Case, declared: Input, values: Sequence[Value | None]) -> Case:
    """The case with an input replaced: `values` has an item for each actual year, or one for the case.

    Projected years keep their values, unless it has items for them too.
    """
    if declared.per_year:
        projected = case.yearly.get(declared.name, (None,) * len(case.years))[len(values) :]
        return replace(case, yearly={**case.yearly, declared.name: (*values, *projected)})
    return case if values[0] is None else replace(case, values={**case.values, declared.name: values[0]})


def values_of(rule: Rule, case: Case, declared: Input) -> list[Fraction | None]:
    """A numeric input as `with_values` takes it, once defaults apply."""
    evaluator = CaseEvaluator(rule, case, range(row_count(case)))
    values = [
        evaluator.input(declared.name, year) for year in (evaluator.period if declared.per_year else [None])
    ]
    return [value if isinstance(value, Fraction) else None for value in values]


def multiplied(rule: Rule, case: Case, declared: Input, factor: Fraction) -> Case:
    """The case with an input multiplied in every year, actual or projected. A count stays whole."""
    given = (*values_of(rule, case, declared), *case.yearly.get(declared.name, ())[row_count(case) :])
    values = [value * factor if isinstance(value, Fraction) else None for value in given]
    if all(value is None for value in values):
        return case
    if declared.kind == "count":
        values = [None if value is None else round_half_up(value, 0) for value in values]
    return with_values(case, declared, values)


def _within_bounds(rule: Rule, case: Case, declared: Input) -> Case:
    """The case, made invalid if a changed input has left its bounds."""
    for value in values_of(rule, case, declared):
        if value is not None and not declared.bounds.hold(value):
            message = f"{format_figure(declared, value)} is out of bounds. Narrow the range."
            return replace(
                case, findings=(*case.findings, invalid(message, Location(_OPTION, column=declared.name)))
            )
    return case


def point_count(filing: Filing, ranges: Sequence[Range]) -> int:
    """Each proposed cell is a worksheet at each step, and counts toward the limit."""
    steps = math.prod(len(each.steps) for each in ranges)
    schedules = (_for_ranges(case, ranges).schedule for case in filing.cases)
    _refuse_too_many(steps * sum(len(each.cells) if each else 1 for each in schedules))
    return len(filing.cases) * steps


def _for_ranges(case: Case, ranges: Sequence[Range]) -> Case:
    """Proposed cells go with the case's own rates, and so say nothing of any other."""
    schedule = case.schedule
    if schedule is None or schedule.proposal is None:
        return case
    for each in ranges:
        if each.input.name in (schedule.proposal, *schedule.request.current):
            message = f"The cells of the rate schedule were not tested, because {each.input.name} is varied."
            note = Finding(SCHEDULE_NOT_TESTED, "note", message, Location(_OPTION, column=each.name))
            return replace(case, schedule=None, findings=(*case.findings, note))
    return case


def sweep(filing: Filing, ranges: Sequence[Range]) -> Iterator[Point]:
    """Every case at every combination of steps. A per-year input takes the value in each actual year."""
    rule, assumptions = filing.rule, assumptions_of(filing)
    for original in (_for_ranges(case, ranges) for case in filing.cases):
        for steps in product(*(each.steps for each in ranges)):
            case = original
            for each, step in zip(ranges, steps, strict=True):
                if each.multiplies:
                    case = _within_bounds(rule, multiplied(rule, case, each.input, step), each.input)
                else:
                    case = with_values(case, each.input, [step] * row_count(case))
            yield Point(steps, with_cells_tested(calculate_case(rule, case, assumptions)))
