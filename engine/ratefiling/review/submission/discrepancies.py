"""Each submitted figure compared with its line, so that every mistake is reported once."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from ratefiling.findings import Finding, Severity
from ratefiling.formatting import Value
from ratefiling.remedies import Remedy
from ratefiling.review.model import (
    LINE_NOT_APPLICABLE,
    VALUE_DEPARTS,
    VALUE_FOLLOWS_ROUNDING,
    CaseReview,
    Comparison,
)
from ratefiling.review.submission.alternatives import Change, with_lines
from ratefiling.review.submission.diagnosis import Alternative, diagnose, solve
from ratefiling.review.submission.entry_errors import EntryError, evident_entry_error, possible_entry_error
from ratefiling.review.submission.explanations import describe, not_applicable_note, rounding_note
from ratefiling.review.submission.rounding import PossibleValue, RoundingTrace
from ratefiling.review.submission.tolerance import format_beside, format_submitted, reported_figures
from ratefiling.worksheet.results import CaseResult


def compare_submitted(case: CaseResult) -> CaseReview:
    """For a valid case that submits at least one figure."""
    comparer = _LineComparer(RoundingTrace(case.evaluator, reported_figures(case.evaluator)))
    comparisons = {each.line.name: each for each in comparer.comparisons()}
    return CaseReview(replace(case, findings=(*comparer.findings, *case.findings)), comparisons)


class _LineComparer:
    """Compares the lines in order, keeping track of the discrepancies found so far."""

    def __init__(self, trace: RoundingTrace) -> None:
        self.trace = trace
        self.findings: list[Finding] = []
        # For each line that is wrong, the reported discrepancies that make it so.
        self.causes: dict[str, frozenset[str]] = {}
        self.alternatives: dict[str, Alternative] = {}
        self.flipped: dict[str | None, str] = {}
        # The filer's calculation: the rule with the diagnosed changes, and each other wrong figure as typed.
        self.changes: tuple[Change, ...] = ()
        self.as_entered: dict[str, Value] = {}
        self.as_interpreted = self.filers_evaluator = trace.evaluator

    def comparisons(self) -> Iterator[Comparison]:
        evaluator = self.trace.evaluator
        for name, line in evaluator.rule.lines.items():
            value, figure = evaluator.line(name), self.trace.reported.get(name)
            shown = format_beside(line, value, figure)
            comparison = Comparison(line, value, shown, evaluator.case.submitted.get(name))
            if figure is not None:
                comparison = self._judged(replace(comparison, entered=format_submitted(line, value, figure)))
            yield comparison

    def _judged(self, comparison: Comparison) -> Comparison:
        name = comparison.line.name
        judgment = self.trace.judge(name)
        source = judgment.source
        if judgment.status == "agrees":
            if comparison.value is None:
                note = not_applicable_note(self.trace.evaluator, name)
                self._report(LINE_NOT_APPLICABLE, "note", note, name)
            return replace(comparison, status="agrees")
        if causes := self._known_causes(name, source):
            self.causes[name] = causes
            return replace(comparison, status="follows-departure", follows=self._in_order(causes))
        if judgment.status == "follows-rounding" and source:
            self._report(VALUE_FOLLOWS_ROUNDING, "note", rounding_note(self.trace, name, source), name)
            return replace(comparison, status="follows-rounding", follows=self._in_order(source.rounded))
        return self._discrepant(comparison, source)

    def _known_causes(self, name: str, source: PossibleValue | None) -> frozenset[str]:
        """The discrepancies above that account for the figure, if any do."""
        if source and source.flipped in self.flipped:
            return frozenset([self.flipped[source.flipped]])
        if source and not source.flipped:
            return frozenset().union(*(self.causes.get(each, [each]) for each in source.wrong))
        for cause, alternative in self.alternatives.items():
            if alternative.accounts_for(name, self.causes):
                return frozenset([cause])
        return frozenset()

    def _discrepant(self, comparison: Comparison, source: PossibleValue | None) -> Comparison:
        name, before = comparison.line.name, self.filers_evaluator
        cause = source or self._cause(name)
        self.causes[name] = frozenset([name])
        self._carry_forward(name, cause)
        discrepancy = describe(self.trace, name, cause, before, self.filers_evaluator)
        self._report(VALUE_DEPARTS, "error", " ".join(discrepancy.sentences()), name, discrepancy.remedy)
        return replace(comparison, status="departs", discrepancy=discrepancy)

    def _cause(self, name: str) -> EntryError | list[Alternative]:
        """The strongest evidence first."""
        evident = evident_entry_error(self.trace, name)
        return (
            diagnose(self.trace, name, self.changes, self.causes, explained=bool(evident))
            or evident
            or possible_entry_error(self.trace, name)
            or solve(self.trace, name, self.filers_evaluator)
        )

    def _carry_forward(self, name: str, cause: PossibleValue | EntryError | list[Alternative]) -> None:
        """Add the mistake to the filer's calculation."""
        best = cause[0] if isinstance(cause, list) and cause else None
        if isinstance(cause, PossibleValue):
            self.flipped[cause.flipped] = name
        if best:
            self.alternatives[name] = best
        if best and not best.is_solved and set(self.changes) <= set(best.changes):
            self.changes, self.as_interpreted = best.changes, best.trace.evaluator
        elif isinstance(cause, EntryError) and cause.intended is not None:
            self.as_entered[name] = cause.intended
        else:
            self.as_entered[name] = self.trace.reported[name].value
        self.filers_evaluator = with_lines(self.as_interpreted, self.as_entered)

    def _in_order(self, names: Collection[str]) -> tuple[str, ...]:
        return tuple(name for name in self.trace.reported if name in names)

    def _report(
        self, code: str, severity: Severity, message: str, name: str, remedy: Remedy | None = None
    ) -> None:
        evaluator = self.trace.evaluator
        place, citation = evaluator.case.submitted[name].location, evaluator.rule.lines[name].source.citation
        self.findings.append(Finding(code, severity, message, place, name, citation, remedy))
