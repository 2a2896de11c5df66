"""Figures submitted for yearly lines, and the lines that the filer calculated from them.

Each figure is a comparison of its own, named as `claims_value[2027]`.
"""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import combinations, groupby

from ratefiling.filing.model import Submitted
from ratefiling.findings import Finding, Severity
from ratefiling.formatting import Value
from ratefiling.phrases import first_few, listing
from ratefiling.review.model import (
    DOES_NOT_APPLY,
    LINE_NOT_APPLICABLE,
    UNEXPLAINED,
    VALUE_DEPARTS,
    VALUE_FOLLOWS_ROUNDING,
    CaseReview,
    Comparison,
    Discrepancy,
)
from ratefiling.review.submission.tolerance import (
    format_beside,
    format_change,
    format_submitted,
    reported_figure,
)
from ratefiling.review.submission.yearly_causes import Cause, likely_cause, recalculated
from ratefiling.rules.dependencies import relied_on
from ratefiling.rules.model import Line
from ratefiling.worksheet.evaluator import CaseEvaluator
from ratefiling.worksheet.figures import format_figure
from ratefiling.worksheet.labels import namer, names_in
from ratefiling.worksheet.workings import yearly_working

# The filer may carry each line as typed or unrounded. Mixtures are tried among at most this many lines.
_MOST_MIXED = 3
_MOST_YEARS_NAMED = 8


def with_yearly_figures(review: CaseReview) -> CaseReview:
    """The review of a case's other lines, with its yearly figures added and taken into account."""
    comparer = _YearlyComparer(review)
    lines = review.result.evaluator.rule.all_lines.values()
    for is_yearly, run in groupby(lines, key=lambda line: bool(line.over)):
        if is_yearly:
            comparer.compare_years(list(run))
        else:
            for line in run:
                comparer.reconsider(line)
    return comparer.review()


class _YearlyComparer:
    def __init__(self, review: CaseReview) -> None:
        self.before = review
        self.evaluator = evaluator = review.result.evaluator
        self.lines, case = evaluator.rule.all_lines, evaluator.case
        self.submitted: dict[tuple[str, int | None], Submitted] = {
            (name, None): figure for name, figure in case.submitted.items()
        }
        self.submitted |= {
            (name, year): figure
            for name, figures in case.submitted_yearly.items()
            for year, figure in enumerate(figures)
            if figure
        }
        self.figures = {
            (name, year): reported_figure(evaluator, self.lines[name], figure)
            for (name, year), figure in self.submitted.items()
        }
        self.values: dict[tuple[str, int | None], Value | None] = {
            **{(name, None): value for name, value in review.result.values.items()},
            **{
                (name, year): value
                for name in case.submitted_yearly
                for year, value in evaluator.column(name).items()
            },
        }
        self.comparisons: dict[str, Comparison] = {}
        self.findings: dict[tuple[str, str], Finding] = {}
        # For each line that is wrong, the reported figures that make it so.
        self.wrong: dict[str, tuple[str, ...]] = {}
        self.causes: dict[str, Cause] = {}
        self.reconsidered: set[str] = set()
        self.carrying = cache(self._carrying)

    def review(self) -> CaseReview:
        kept = [
            each
            for each in self.before.findings
            if each.line not in self.reconsidered or each.code not in (VALUE_DEPARTS, VALUE_FOLLOWS_ROUNDING)
        ]
        return CaseReview(
            replace(self.before.result, findings=(*self.findings.values(), *kept)), self.comparisons
        )

    def compare_years(self, lines: list[Line]) -> None:
        """Year by year, since a line may use the year before of one below it."""
        places = [
            (line, year)
            for line in lines
            for name, year in self.figures
            if name == line.name and year is not None
        ]
        found = {
            (line.name, year): self._compared(line, year)
            for line, year in sorted(places, key=lambda place: place[1])
        }
        self.comparisons |= {self._key(line, year): found[line.name, year] for line, year in places}

    def reconsider(self, line: Line) -> None:
        """A figure for the case that is not the rule's may follow from the yearly figures above it."""
        comparison = self.before.comparisons[line.name]
        reads_years = any(self.lines[name].over for name in self._above(line))
        if comparison.status in ("departs", "follows-departure") and reads_years:
            # Its own value may be right, given a figure above that proved to be only rounded.
            cleared = comparison.status == "follows-departure" and not any(
                each in self.wrong for each in comparison.follows
            )
            judged = self._following(comparison, line, None)
            if judged or cleared:
                self.reconsidered.add(line.name)
                comparison = judged or self._rounded(comparison, line, None, comparison.follows)
        if comparison.status in ("departs", "follows-departure"):
            self.wrong[line.name] = comparison.follows or (line.name,)
        self.comparisons[line.name] = comparison

    def _year(self, year: int) -> str:
        return str(self.evaluator.case.years[year]) if self.evaluator.case.years else "total"

    def _key(self, line: Line, year: int | None) -> str:
        return line.name if year is None else f"{line.name}[{self._year(year)}]"

    def _compared(self, line: Line, year: int) -> Comparison:
        value, figure = self.values.get((line.name, year)), self.figures[line.name, year]
        cell = replace(
            line, name=self._key(line, year), item=f"({line.item})", label=f"{line.label}, {self._year(year)}"
        )
        comparison = Comparison(
            cell,
            value,
            format_beside(line, value, figure),
            self.submitted[line.name, year],
            "agrees",
            entered=format_submitted(line, value, figure),
        )
        if value is None and figure.matches(Fraction()) and figure.value is not False:
            message = f"{line.label} is submitted as zero in a year to which the line does not apply."
            self._report(LINE_NOT_APPLICABLE, "note", message, line, year)
            return comparison
        if figure.matches(value):
            return comparison
        return (value is not None and self._following(comparison, line, year)) or self._departing(
            comparison, line, year
        )

    def _above(self, line: Line) -> list[str]:
        """The submitted lines that a line reads, directly or not, in the rule's order."""
        read, submitted = relied_on(self.evaluator.rule, line.formula), {name for name, _ in self.figures}
        return [name for name in self.lines if name in submitted and ("line", name) in read]

    def _carrying(self, names: tuple[str, ...], raised: str | None = None) -> CaseEvaluator:
        """The case with these lines as they were typed, and one of them `raised` by its tolerance."""
        typed = {
            (name, year): figure.value + figure.margin
            if name == raised and isinstance(figure.value, Fraction)
            else figure.value
            for (name, year), figure in self.figures.items()
            if name in names and self.values.get((name, year)) is not None
        }
        exact = self.evaluator
        assumptions = replace(
            exact.assumptions,
            lines={name: value for (name, year), value in typed.items() if year is None},
            cells={(name, year): value for (name, year), value in typed.items() if year is not None},
        )
        return CaseEvaluator(exact.rule, exact.case, exact.period, assumptions)

    def _following(self, comparison: Comparison, line: Line, year: int | None) -> Comparison | None:
        """The comparison with its cause, if the figures above account for this one."""
        figure, above = self.figures[line.name, year], tuple(self._above(line))
        follows = [
            key
            for key, cause in self.causes.items()
            if figure.matches(recalculated(cause.evaluator, line, year))
        ][:1]
        for names in () if follows else _mixtures(above):
            if figure.matches(recalculated(self.carrying(names), line, year)):
                follows = [key for name in names for key in self.wrong.get(name, ())]
                if not follows:
                    return self._rounded(comparison, line, year, names)
                break
        if (
            not follows
            and any(name in self.wrong for name in above)
            and self._follows_unrounded(line, year, above)
        ):
            follows = [key for name in above for key in self.wrong.get(name, ())]
        if not follows:
            return None
        self.wrong.setdefault(line.name, tuple(dict.fromkeys(follows)))
        return replace(
            comparison, status="follows-departure", follows=tuple(dict.fromkeys(follows)), discrepancy=None
        )

    def _follows_unrounded(self, line: Line, year: int | None, above: tuple[str, ...]) -> bool:
        """A wrong figure stands for anything that rounds to it, since more digits may have been carried."""
        figure, typed = self.figures[line.name, year], recalculated(self.carrying(above), line, year)
        if not isinstance(typed, Fraction) or not isinstance(figure.value, Fraction):
            return False
        moved = (recalculated(self.carrying(above, name), line, year) for name in above)
        reach = sum(abs(each - typed) for each in moved if isinstance(each, Fraction))
        return abs(figure.value - typed) <= figure.margin + reach

    def _rounded(
        self, comparison: Comparison, line: Line, year: int | None, names: tuple[str, ...]
    ) -> Comparison:
        labels = listing([f'"{self.lines[name].label}"' for name in names])
        message = (
            f"{comparison.line.label} is submitted as {comparison.entered}, but the rule gives "
            f"{comparison.shown}. The figure follows from the filer's own rounding of {labels}."
        )
        self._report(VALUE_FOLLOWS_ROUNDING, "note", message, line, year)
        keys = (
            next(self._key(self.lines[name], at) for each, at in self.figures if each == name)
            for name in names
        )
        return replace(comparison, status="follows-rounding", follows=tuple(keys), discrepancy=None)

    def _departing(self, comparison: Comparison, line: Line, year: int) -> Comparison:
        key = comparison.line.name
        opening = f"{line.label} for {self._year(year)} is submitted as {comparison.entered}"
        self.wrong.setdefault(line.name, (key,))
        if comparison.value is None:
            statement = f"{opening}, but the line does not apply in that year."
            discrepancy = Discrepancy(statement, "", "", "", DOES_NOT_APPLY)
        else:
            figures = {
                at: figure
                for (name, at), figure in self.figures.items()
                if name == line.name and at is not None and self.values.get((name, at)) is not None
            }
            cause = likely_cause(self.evaluator, line, figures)
            names = namer(names_in(self.evaluator.rule, [line.formula]))
            working = yearly_working(self.evaluator, line.name, names, year)
            self.causes |= {key: cause} if cause else {}
            years = [
                self._year(at)
                for at, figure in figures.items()
                if not figure.matches(self.values[line.name, at])
            ]
            discrepancy = Discrepancy(
                f"{opening}, but the rule gives {comparison.shown}.",
                f"By the rule: {' = '.join(filter(None, [working.formula, working.numbers]))}.",
                f"The figures for {first_few(years, _MOST_YEARS_NAMED)} match {cause.words}."
                if cause
                else "",
                self._effect(line),
                f"matches {cause.words}" if cause else UNEXPLAINED,
            )
        self._report(VALUE_DEPARTS, "error", " ".join(discrepancy.sentences()), line, year)
        return replace(comparison, status="departs", discrepancy=discrepancy)

    def _effect(self, line: Line) -> str:
        result = self.lines[self.evaluator.rule.memorandum.result]
        was, becomes = self.values[result.name, None], recalculated(self.carrying((line.name,)), result, None)
        if was == becomes:
            return f"none. {result.label} stays {format_figure(result, was)}."
        return f"{result.label} becomes {format_change(result, was, becomes)}, with every year of this line."

    def _report(self, code: str, severity: Severity, message: str, line: Line, year: int | None) -> None:
        """Every error is reported. A note is made once for a line."""
        key, place = self._key(line, year), self.submitted[line.name, year].location
        finding = Finding(code, severity, message, place, key, line.source.citation)
        self.findings.setdefault((code, key if severity == "error" else line.name), finding)


def _mixtures(names: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
    """The lines that may have been carried as typed, the fewest first."""
    for size in range(1, min(len(names), _MOST_MIXED + 1)):
        yield from combinations(names, size)
    if names:
        yield names
