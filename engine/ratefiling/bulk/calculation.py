"""A rule applied to a large table, a chunk of cases at a time: `worksheet.calculation` for columns."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ratefiling.bulk.class_totals import class_inputs, class_sums
from ratefiling.bulk.columns import BLANK, Array, blanks
from ratefiling.bulk.experience import BLANK_TAKES_DEFAULT, Experience
from ratefiling.bulk.results import BulkResult
from ratefiling.filing.model import Filing
from ratefiling.findings import INPUT_INVALID, Finding
from ratefiling.formatting import WORD_KINDS
from ratefiling.formula import tree
from ratefiling.formula.vector import estimates, operations
from ratefiling.formula.vector.evaluator import VectorEvaluator, choose
from ratefiling.formula.vector.masks import Mask, both, either, negate, recode, settled, unless
from ratefiling.formula.vector.operations import Doubted, Values
from ratefiling.progress import track
from ratefiling.rules.model import YEAR, Line
from ratefiling.worksheet.calculation import YEARS_NOT_USED, assumptions_of, calculate_case
from ratefiling.worksheet.evaluator import Assumptions
from ratefiling.worksheet.filing_findings import cases_where, filing_findings
from ratefiling.worksheet.results import CaseResult
from ratefiling.worksheet.sources import UNCONFIRMED_SOURCE, Cited, cited

Selection = slice | Array
"""Some of the cases, in order."""


class LineValues(NamedTuple):
    values: Values
    applies: Mask
    doubt: Mask


class ChunkEvaluator(VectorEvaluator):
    """The latest `length` of the `count` years of each of the `cases`. Years count back from −1."""

    def __init__(
        self, experience: Experience, cases: Selection, length: int, count: int, assumptions: Assumptions
    ) -> None:
        super().__init__()
        self.experience = experience
        self.rule = experience.rule
        self.cases = cases
        self.period = range(-length, 0)
        self.actual_years = range(-count, 0)
        self.word_codes = experience.word_codes
        self.assumptions = assumptions
        self._lines: dict[str, LineValues] = {}
        self._supplied: dict[tuple[str, int | None], Doubted] = {}
        self._inputs: dict[tuple[str, int | None], Doubted] = {}

    def span(self, over: tree.Span) -> Sequence[int]:
        return self.actual_years if over == "actual_years" else super().span(over)

    def line(self, name: str) -> LineValues:
        if name not in self._lines:
            line = self.rule.lines[name]
            applies, unsure = self.holds(line.when)
            root = line.formula.root
            values, doubt = operations.undefined(root.type.base) if applies is False else self.value(root)
            self._lines[name] = LineValues(values, applies, settled(either(unsure, both(applies, doubt))))
        return self._lines[name]

    def holds(self, condition: tree.Formula | None) -> tuple[Mask, Mask]:
        """Where a condition is true, and where that is in doubt. An absent one always is."""
        if condition is None:
            return True, False
        holds, doubt = self.value(condition.root)
        return settled(holds), doubt

    def supplied(self, name: str, year: int | None) -> Doubted:
        """What the filer gave for an input, and the cases that give nothing."""
        key = name, year if name in self.experience.by_row else None
        if key not in self._supplied:
            values, blank = self._cells(*key)
            for_all = self.experience.for_all.get(name, self.assumptions.from_filing(self.rule, name))
            if for_all is not None:
                values, blank = (
                    operations.select(self._base(name), blank, self.encode(for_all), values),
                    False,
                )
            self._supplied[key] = values, blank
        return self._supplied[key]

    def input(self, name: str, year: int | None = None) -> Doubted:
        """An input's values once defaults apply, and the cases that have none."""
        if (name, year) not in self._inputs:
            values, blank = self.supplied(name, year)
            self._inputs[name, year] = choose(
                self._base(name), blank, lambda: self._default(name, year), lambda: (values, False)
            )
        return self._inputs[name, year]

    def read(self, reference: tree.Reference, year: int | None) -> Doubted:
        name = reference.name
        if reference.origin == "line":
            values, applies, doubt = self.line(name)
            return values, either(doubt, negate(applies))
        if reference.origin == "parameter":
            return self.assumptions.parameters.get(name, self.rule.parameters[name].value), False
        return self.input(name, year if reference.type.yearly else None)

    def given(self, reference: tree.Reference, year: int | None) -> Doubted:
        if reference.origin == "line":
            return self.line(reference.name)[1:]
        return negate(self.supplied(reference.name, year)[1]), False

    def _base(self, name: str) -> tree.Base:
        kind = "number" if name == YEAR else self.rule.inputs[name].kind
        return "boolean" if kind == "boolean" else "text" if kind in WORD_KINDS else "number"

    def _default(self, name: str, year: int | None) -> Doubted:
        declared = self.rule.inputs.get(name)
        if declared is not None and declared.default_from:
            return self.input(declared.default_from, year)
        if declared is None or declared.default is None:
            return operations.undefined(self._base(name))
        return self.encode(declared.default), False

    def _cells(self, name: str, year: int | None) -> Doubted:
        base, starts = self._base(name), self.experience.grouping.starts
        column = (self.experience.by_case if year is None else self.experience.by_row).get(name)
        if column is None:
            return operations.undefined(base)
        if column.constant is not None:
            return column.constant, False
        rows = self.cases if year is None or starts is None else starts[1:][self.cases] + year
        values = column.values[rows]
        blank = column.has_blanks and settled(blanks(values))
        if base == "number":
            return estimates.typed(
                values.astype(np.float64, copy=False), column.ceiling, column.signed
            ), blank
        return values == 1 if base == "boolean" else values, blank


# Large enough to hide Python's cost for each chunk. A larger one takes more memory for little gain.
CHUNK = 131_072
# Half of the 1e-9 that is promised, which leaves room for printing to 15 digits.
TOLERANCE = 5e-10
# Beyond any figure that a column holds, so that a multiple of it can stand for one that no float does.
_UNFAITHFUL = 1e200


def calculate_in_bulk(filing: Filing, experience: Experience) -> BulkResult:
    """Invalid cases keep their place; this never raises."""
    calculation = _Calculation(filing, experience)
    with np.errstate(over="raise", under="raise", divide="ignore", invalid="ignore"):
        for cases, count in _chunks(experience):
            try:
                calculation.estimate(cases, count)
            except (FloatingPointError, RecursionError):
                calculation.doubtful[cases] = True
    recomputed = np.flatnonzero(calculation.doubtful)
    problems: list[Finding] = []
    for index in track(recomputed.tolist(), "Cases calculated exactly"):
        problems += calculation.recompute(index)
    exactly = calculation.exactly
    sums = class_sums(filing.rule, calculation.lines, calculation.keys, calculation.lengths > 0, exactly)
    findings = filing_findings(filing, [exactly(index) for index in calculation.representatives()], sums)
    raised = {code: mask for code, mask in calculation.raised.items() if mask.any()}
    return BulkResult(
        filing,
        experience,
        calculation.lines,
        calculation.lengths,
        raised,
        recomputed,
        findings,
        tuple(problems),
        calculation.last_years,
        {name: list(words) for name, words in calculation.words.items()},
    )


def _chunks(experience: Experience) -> Iterator[tuple[Selection, int]]:
    """Cases that have the same number of years, and that number."""
    starts = experience.grouping.starts
    counts = np.ones(1, int) if starts is None else np.diff(starts)
    if experience.irregular is False and counts.min() == counts.max():
        for start in range(0, len(experience), CHUNK):
            yield slice(start, min(start + CHUNK, len(experience))), int(counts[0])
        return
    counts = np.broadcast_to(np.where(experience.irregular, 0, counts), len(experience))
    for count in np.flatnonzero(np.bincount(counts)[1:]) + 1:
        cases = np.flatnonzero(counts == count)
        for start in range(0, len(cases), CHUNK):
            chunk = cases[start : start + CHUNK]
            in_a_run = chunk[-1] - chunk[0] < len(chunk)
            yield slice(chunk[0], chunk[-1] + 1) if in_a_run else chunk, int(count)


def _among(cases: Selection, mask: Mask) -> Selection:
    if not isinstance(mask, np.ndarray):
        return cases if mask else np.empty(0, int)
    places = np.flatnonzero(mask)
    return places + cases.start if isinstance(cases, slice) else cases[places]


class _Calculation:
    """The arrays of the result, as they are filled in."""

    def __init__(self, filing: Filing, experience: Experience) -> None:
        self.experience, self.rule, self.assumptions = experience, filing.rule, assumptions_of(filing)
        count = len(experience)
        self.lines: dict[str, Array] = {
            name: np.empty(count, _dtype(line)) for name, line in self.rule.lines.items()
        }
        self.words = {
            name: {word: place for place, word in enumerate(line.choices)}
            for name, line in self.rule.lines.items()
            if line.kind in ("choice", "text", "date")
        }
        years = experience.last_years()
        self.last_years = None if years is None else years.copy()
        self.lengths = np.zeros(count, np.int16)
        self.doubtful = np.broadcast_to(experience.irregular, count).copy()
        self.raised: defaultdict[str, Array] = defaultdict(lambda: np.zeros(count, bool))
        if experience.defaulted is not False:
            self.raised[BLANK_TAKES_DEFAULT][:] = experience.defaulted
        self.unconfirmed = [item for item in cited(self.rule) if item.source.status == "unconfirmed"]
        # What the findings on the filing as a whole turn on.
        self.uniform = [each.uniform for each in self.rule.requirements if each.uniform]
        self.keys = {name: np.zeros(count) for name in (*self.uniform, *class_inputs(self.rule))}
        sections = () if filing.bare else self.rule.sections.values()
        self.required = {each.when: np.zeros(count, bool) for each in sections if each.when}

    def estimate(self, cases: Selection, count: int) -> None:
        """Estimate cases that have `count` years each, over the period that the rule chooses for them."""
        period = self.rule.period
        longest = min(count, period.latest or count)
        for length in range(1, longest) if period.shortest_where else ():
            suffices, doubt = self._chunk(cases, length, count).holds(period.shortest_where)
            self._mark(self.doubtful, cases, doubt)
            if suffices is not False:
                self._record(self._chunk(_among(cases, suffices), length, count), count, tested=True)
            if suffices is True:
                return
            cases = _among(cases, negate(suffices))
        self._record(self._chunk(cases, longest, count), count, tested=False)

    def exactly(self, index: int) -> CaseResult:
        return calculate_case(self.rule, self.experience.case(index), self.assumptions)

    def recompute(self, index: int) -> list[Finding]:
        """Replace a case's estimates with its exact results, and give its problems."""
        case = self.exactly(index)
        if self.last_years is not None and case.years:
            self.last_years[index] = case.years[-1]
        for name, column in self.lines.items():
            value = case.values.get(name)
            if value is None:
                column[index] = np.nan if column.dtype.kind == "f" else BLANK
            elif isinstance(value, str):
                column[index] = self.words[name].setdefault(value, len(self.words[name]))
            else:
                column[index] = float(value)
        self.lengths[index] = len(case.evaluator.period) if case.valid else 0
        for mask in self.raised.values():
            mask[index] = False
        for finding in case.findings:
            self.raised[finding.code][index] = True
        if case.valid:
            for name, keys in self.keys.items():
                keys[index] = self._key(case.evaluator.input(name))
            for condition, holds in self.required.items():
                holds[index] = any(cases_where(condition, [case]))
        return [finding for finding in case.findings if finding.code == INPUT_INVALID]

    def representatives(self) -> list[int]:
        """The few cases from which `filing_findings` finds all that it would from every case."""
        ends = self.last_years
        if not self.uniform and not self.required and ends is None:
            return []
        valid = self.lengths > 0
        first = int(valid.argmax())
        differing = (self.keys[name] != self.keys[name][first] for name in self.uniform)
        distinct = [valid, *differing, *self.required.values()]
        if ends is not None and valid.any():
            distinct += [ends == year for year in np.flatnonzero(np.bincount(ends[valid]))]
        return sorted({int((mask & valid).argmax()) for mask in distinct})

    def _key(self, value: Fraction | bool | str | None) -> float:
        """A float that differs between cases where an input does."""
        if isinstance(value, str):
            return float(self.experience.word_codes[value])
        if isinstance(value, Fraction) and not estimates.is_faithful(value):
            return _UNFAITHFUL * (1 + int(self.experience.word_codes[str(value)]))
        return np.inf if value is None else float(value)

    def _chunk(self, cases: Selection, length: int, count: int) -> ChunkEvaluator:
        return ChunkEvaluator(self.experience, cases, length, count, self.assumptions)

    def _mark(self, marks: Array, cases: Selection, mask: Mask) -> None:
        if mask is not False:
            marks[cases] |= mask

    def _flag(self, code: str, cases: Selection, mask: Mask) -> None:
        if mask is not False:
            self._mark(self.raised[code], cases, mask)

    def _record(self, chunk: ChunkEvaluator, count: int, tested: bool) -> None:
        cases, doubt = chunk.cases, self._record_lines(chunk)
        self.lengths[cases] = len(chunk.period)
        self._flag(YEARS_NOT_USED, cases, len(chunk.period) < count)
        # Yearly lines, and a period of the filer's choice, are left to the exact path.
        for line in self.rule.yearly_lines.values():
            doubt = either(doubt, either(*chunk.holds(line.when)))
        if self.rule.period.chosen_by:
            doubt = either(doubt, negate(chunk.input(self.rule.period.chosen_by)[1]))
        for check in self.rule.checks:
            holds, unsure = chunk.holds(check.must)
            doubt = either(doubt, either(negate(holds), unsure))
        for requirement in (*self.rule.requirements, *self.rule.screens):
            if requirement.when is not None:
                holds, unsure = chunk.holds(requirement.when)
                self._flag(requirement.code, cases, holds)
                doubt = either(doubt, unsure)
        for item in self.unconfirmed:
            if (used := settled(_relies_on(chunk, item, tested))) is not False:
                decisive, unsure = chunk.holds(item.source.decisive_when)
                self._flag(UNCONFIRMED_SOURCE, cases, both(used, decisive))
                doubt = either(doubt, both(used, unsure))
        for condition, required in self.required.items():
            required[cases], unsure = chunk.holds(condition)
            doubt = either(doubt, unsure)
        for name, keys in self.keys.items():
            values, missing = chunk.input(name)
            if isinstance(values, estimates.Estimate):
                values, doubt = values.values, either(doubt, unless(negate(values.faithful), missing))
            keys[cases] = np.where(
                missing, np.inf, self._key(values) if isinstance(values, Fraction) else values
            )
        self._mark(self.doubtful, cases, doubt)

    def _record_lines(self, chunk: ChunkEvaluator) -> Mask:
        doubt: Mask = False
        for name, line in self.rule.lines.items():
            (values, applies, unsure), column = chunk.line(name), self.lines[name]
            doubt = either(doubt, unsure)
            if column.dtype.kind == "f":
                number = operations.estimate(values)
                doubt = either(doubt, both(applies, estimates.off_by_more(number, TOLERANCE)))
                values = number.values
            elif line.kind == "choice":
                values = recode(values, self._places(line))
            elif line.kind != "boolean":
                doubt, values = either(doubt, applies), np.int8(BLANK)
            if applies is not True:
                values = np.where(applies, values, np.nan if column.dtype.kind == "f" else np.int8(BLANK))
            # Adding zero turns −0 into 0.
            if isinstance(chunk.cases, slice) and isinstance(values, np.ndarray) and values.ndim:
                np.add(values, 0, out=column[chunk.cases])
            else:
                column[chunk.cases] = values + 0
        return doubt

    def _places(self, line: Line) -> Array:
        """For each word's code, its place among the line's choices."""
        word_codes = self.experience.word_codes
        codes = [word_codes[choice] for choice in line.choices]
        places: Array = np.zeros(len(word_codes), _dtype(line))
        places[codes] = range(len(codes))
        return places


def _dtype(line: Line) -> type:
    if line.kind not in WORD_KINDS:
        return np.float64
    return np.int8 if line.kind in ("choice", "boolean") and len(line.choices) < 2**7 - 1 else np.int32


def _relies_on(chunk: ChunkEvaluator, item: Cited, tested: bool) -> Mask:
    """`tested` says whether the rule's test for a period was applied to this one."""
    if item.origin == "line":
        return item.name in chunk.rule.lines and chunk.line(item.name).applies
    if item.origin == "period":
        return True
    if item.origin == "parameter" and item.name in chunk.assumptions.parameters:
        return False
    source, test = (item.origin, item.name), chunk.rule.period.shortest_where
    used = tested and test is not None and chunk.reads(test.root, source)
    for name, line in chunk.rule.lines.items():
        used = either(used, line.when is not None and chunk.reads(line.when.root, source))
        if (applies := chunk.line(name).applies) is not False:
            used = either(used, both(applies, chunk.reads(line.formula.root, source)))
    return used
