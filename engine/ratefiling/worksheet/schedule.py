"""A case's result applied to each cell of its rate schedule, and each proposed cell tested.

A cell is treated as the case at another level of rates: every rate of the case is multiplied by the cell's
current rate over the case's. So the rule's own tests, with their own rounding, apply to it unchanged.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import lru_cache

from ratefiling.filing.model import CURRENT_RATE, PROPOSED_RATE, WEIGHT, RateCell, RateSchedule
from ratefiling.findings import Finding, invalid
from ratefiling.formatting import decimals_shown, display, round_down, round_half_up
from ratefiling.formula import tree
from ratefiling.formula.exact import Undefined
from ratefiling.phrases import counted
from ratefiling.progress import track
from ratefiling.remedies import edit
from ratefiling.rules.model import Input, Line, RateRequest, Requirement, Rule
from ratefiling.worksheet.evaluator import CaseEvaluator
from ratefiling.worksheet.requirements import raised

_CENTS = 2
_MOST_DECIMALS = 6
_MOST_CELLS_NAMED = 5


@dataclass(frozen=True, slots=True)
class CellResult:
    """`calculated` is the case's result for this cell, exactly. `failed` has each test's finding, by name.

    `requested` is the proposed rate or, without one, the current rate moved as the case's is, and rounded.
    """

    cell: RateCell
    calculated: Fraction
    requested: Fraction
    failed: Mapping[str, Finding] = field(default_factory=dict)

    @property
    def findings(self) -> tuple[Finding, ...]:
        return tuple(self.failed.values())

    @property
    def change(self) -> Fraction:
        return self.requested / self.cell.current - 1


@dataclass(frozen=True, slots=True)
class ScheduleResult:
    """One case's schedule. `line` is the result that was applied, and `decimals` those of a cell's rate."""

    schedule: RateSchedule
    line: Line
    decimals: int
    indicated_change: Fraction
    cells: tuple[CellResult, ...]

    @property
    def least_change(self) -> Fraction:
        return min(each.change for each in self.cells)

    @property
    def greatest_change(self) -> Fraction:
        return max(each.change for each in self.cells)

    @property
    def overall_change(self) -> Fraction | None:
        """None when the cells have no weights and change by different amounts."""
        return weighted_change(self.schedule.cells, [each.requested for each in self.cells])

    @property
    def calculated_label(self) -> str:
        return "Maximum rate" if self.line.ceiling else "Indicated rate"

    @property
    def calculated_name(self) -> str:
        return self.calculated_label.lower().replace(" ", "_")

    def figures(self, cell: CellResult) -> dict[str, Fraction | None]:
        """A cell's figures by name, for a program. A maximum is rounded down, and an indication is exact."""
        return {
            WEIGHT: cell.cell.weight,
            CURRENT_RATE: cell.cell.current,
            self.calculated_name: self.rounded(cell.calculated) if self.line.ceiling else cell.calculated,
            PROPOSED_RATE: cell.cell.proposed,
            "requested_rate": cell.requested,
            "change": cell.change,
        }

    def labels(self, cell: CellResult) -> dict[str, str]:
        return dict(zip(self.schedule.headers, cell.cell.labels, strict=True))

    def rounded(self, rate: Fraction) -> Fraction:
        """A maximum is rounded down, so that it can be proposed."""
        return (round_down if self.line.ceiling else round_half_up)(rate, self.decimals)

    def shown(self, rate: Fraction) -> str:
        return display(self.rounded(rate), "rate", self.decimals)


def weighted_change(cells: Sequence[RateCell], rates: Sequence[Fraction]) -> Fraction | None:
    """The change in total premium when `rates` replace the current ones."""
    pairs = list(zip(cells, rates, strict=True))
    before = sum((cell.weight or 0) * cell.current for cell in cells)
    if before:
        return sum(((cell.weight or 0) * rate for cell, rate in pairs), Fraction()) / before - 1
    changes = {rate / cell.current - 1 for cell, rate in pairs}
    return changes.pop() if len(changes) == 1 else None


def decimals_typed(rates: Sequence[Fraction]) -> int:
    """The decimals that these rates need, and at least those of a cent."""
    places = range(_CENTS, _MOST_DECIMALS)
    return next((n for n in places if all(10**n % each.denominator == 0 for each in rates)), _MOST_DECIMALS)


def number(evaluator: CaseEvaluator, name: str | None) -> Fraction | None:
    value = evaluator.figure(name) if name else None
    return value if isinstance(value, Fraction) else None


def replaced_figure(evaluator: CaseEvaluator, request: RateRequest) -> str | None:
    """The name of the rate that the request replaces in this case."""
    return next((each for each in request.current if number(evaluator, each) is not None), None)


def as_change(evaluator: CaseEvaluator, request: RateRequest, figure: Fraction) -> Fraction:
    """A request's result or proposal as a change in rate. The case must have a current rate."""
    if request.is_change:
        return figure
    current = number(evaluator, replaced_figure(evaluator, request))
    assert current
    return figure / current - 1


@lru_cache(maxsize=64)
def lines_reading(rule: Rule, proposal: str) -> frozenset[str]:
    """The lines that depend on an input, directly or through other lines."""
    found: set[str] = set()
    while more := {
        name
        for name, line in rule.all_lines.items()
        if name not in found
        and any(reads_proposal(each.root, proposal, found) for each in (line.formula, line.when) if each)
    }:
        found |= more
    return frozenset(found)


def reads_proposal(root: tree.Expression, proposal: str, lines: Collection[str]) -> bool:
    """Whether a formula reads the input `proposal`, or one of the `lines` that depend on it."""
    return any(
        node.name in lines if node.origin == "line" else node.name == proposal
        for node in tree.walk(root)
        if isinstance(node, tree.Reference)
    )


def cell_tests(rule: Rule, schedule: RateSchedule | None) -> tuple[Requirement, ...]:
    """The requirements that are applied to each proposed cell, in place of the case."""
    return _tests_reading(rule, schedule.proposal) if schedule and schedule.proposal else ()


@lru_cache(maxsize=64)
def _tests_reading(rule: Rule, proposal: str) -> tuple[Requirement, ...]:
    lines = lines_reading(rule, proposal)
    tests = (each for each in rule.requirements if not each.overall)
    return tuple(each for each in tests if each.when and reads_proposal(each.when.root, proposal, lines))


@lru_cache(maxsize=64)
def scaled_figures(rule: Rule, request: RateRequest) -> frozenset[str]:
    """The figures that differ from cell to cell, in proportion to the current rate."""
    figures: tuple[Line | Input, ...] = (
        *rule.lines.values(),
        *(each for each in rule.inputs.values() if not each.per_year),
    )
    rates = (each.name for each in figures if each.kind == "rate")
    return frozenset(() if request.is_change else (*rates, request.result, *request.current))


def cell_evaluator(case: CaseEvaluator, schedule: RateSchedule, cell: RateCell) -> CaseEvaluator:
    """The case at a proposed cell's rates. Only the lines that read the proposal are calculated again."""
    rule, request = case.rule, schedule.request
    assert schedule.proposal
    assert cell.proposed is not None
    scale = cell.current / (number(case, replaced_figure(case, request)) or 1)
    scaled, again = scaled_figures(rule, request), lines_reading(rule, schedule.proposal) - {request.result}
    lines = {
        name: value * scale if name in scaled and isinstance(value, Fraction) else value
        for name in rule.lines
        if name not in again and (value := case.line(name)) is not None
    }
    values = {
        name: value * scale if name in scaled and isinstance(value, Fraction) else value
        for name, value in case.case.values.items()
    }
    values[schedule.proposal] = cell.proposed / cell.current - 1 if request.is_change else cell.proposed
    parameters = {name: case.parameter(name) * scale for name in request.current if name in rule.parameters}
    assumptions = replace(
        case.assumptions, lines=lines, parameters={**case.assumptions.parameters, **parameters}
    )
    return CaseEvaluator(rule, replace(case.case, values=values), case.period, assumptions)


def apply_schedule(case: CaseEvaluator, schedule: RateSchedule) -> ScheduleResult:
    """For a valid case, whose schedule was checked when it was read."""
    request, tests = schedule.request, cell_tests(case.rule, schedule)
    line = case.rule.lines[request.result]
    calculated, proposed = number(case, line.name), number(case, request.proposed)
    assert calculated is not None
    indicated = as_change(case, request, calculated)
    asked = indicated if proposed is None else as_change(case, request, proposed)
    decimals = decimals_typed([cell.current for cell in schedule.cells])
    decimals = max(decimals, 0 if request.is_change else decimals_shown(line.kind, line.decimals))
    result = ScheduleResult(schedule, line, decimals, indicated, ())
    cells = tuple(
        CellResult(
            cell,
            cell.current * (1 + indicated),
            result.rounded(cell.current * (1 + asked)) if cell.proposed is None else cell.proposed,
            dict(_tested(cell_evaluator(case, schedule, cell), tests, schedule, cell)) if tests else {},
        )
        for cell in track(schedule.cells, "Rates tested")
    )
    return replace(result, cells=cells)


def _tested(
    evaluator: CaseEvaluator, tests: Sequence[Requirement], schedule: RateSchedule, cell: RateCell
) -> Iterator[tuple[str, Finding]]:
    for test in tests:
        failures: list[Undefined] = []
        for finding in raised(evaluator, [test], failures):
            message = f"{schedule.describe(cell)}: {finding.statement}"
            yield test.name, replace(finding, message=message, location=cell.location)
        for error in failures:
            message = f"This rate cannot be tested, because {error.reason}."
            yield test.name, invalid(message, cell.location, edit("Check the cell and its case's inputs."))


def cell_findings(result: ScheduleResult) -> Iterator[Finding]:
    """The first few cells for each test. The last of those counts the rest."""
    by_test: dict[str, list[Finding]] = {}
    for name, finding in (failure for each in result.cells for failure in each.failed.items()):
        by_test.setdefault(name, []).append(finding)
    for findings in by_test.values():
        *first, last = findings[:_MOST_CELLS_NAMED]
        if rest := len(findings[_MOST_CELLS_NAMED:]):
            last = replace(
                last, message=f"{last.statement} This is also true of {counted(rest, 'later cell')}."
            )
        yield from (*first, last)
