"""The likely cause of a wrong figure, among other ways of applying the rule."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations

from ratefiling.formula.exact import Undefined
from ratefiling.review.submission.alternatives import Change, changed, changes, omitted_steps, with_lines
from ratefiling.review.submission.rounding import RoundingTrace
from ratefiling.review.submission.solving import solutions
from ratefiling.review.submission.tolerance import RATIOS_AND_RATES
from ratefiling.worksheet.evaluator import CaseEvaluator

_CONCLUSIVE_DIGITS = 3


@dataclass(frozen=True, slots=True)
class Alternative:
    """The rule applied with `changes`. `new` are those that no earlier discrepancy already needed."""

    changes: tuple[Change, ...]
    new: tuple[Change, ...]
    trace: RoundingTrace

    @property
    def is_solved(self) -> bool:
        """Whether a value was fitted to the figure, which is weaker evidence than a match."""
        return self.new[0].kind == "solved"

    def accounts_for(self, name: str, discrepant: Collection[str]) -> bool:
        """Whether the figure follows from this alternative, rounding and the discrepancies already known."""
        judgment = self.trace.judge(name)
        wrong = judgment.source.wrong if judgment.source else ()
        return judgment.status != "departs" and all(each in discrepant for each in wrong)


def diagnose(
    trace: RoundingTrace,
    name: str,
    earlier: Sequence[Change],
    discrepant: Collection[str],
    *,
    explained: bool = False,
) -> list[Alternative]:
    """The simplest alternatives that give the figure and fit the most other figures, the likeliest first.

    `earlier` are the changes that explain a discrepancy above, and `discrepant` the lines found wrong so far.
    A figure that is already `explained` by an entry error gets one only if it explains another figure too.
    """
    # A figure on a line that does not apply tells no more than a wrong choice does.
    is_number = isinstance(trace.evaluator.line(name), Fraction)

    def corroborated(alternative: Alternative) -> bool:
        return any(
            alternative.accounts_for(each, [*discrepant, name]) for each in _discrepant_below(trace, name)
        )

    def counts(alternative: Alternative) -> bool:
        # Almost any change can flip a choice, so a wrong choice is the simpler explanation.
        conclusive = not explained and (is_number or _lines_moved(trace, alternative, name) == [name])
        return alternative.accounts_for(name, discrepant) and (conclusive or corroborated(alternative))

    others = [each for each in changes(trace.evaluator, name) if each not in earlier]
    singles = [each for each in others if not any(map(each.clashes, earlier))]
    # The filer may or may not have applied the earlier changes to this line too.
    for kept, trials in [(tuple(earlier), singles), ((), others if earlier else [])]:
        alternatives = _alternatives(trace, name, kept, [(each,) for each in trials], discrepant)
        if found := list(filter(counts, alternatives)):
            return _best(trace, name, found)
    if not is_number:
        return []
    # So many steps and pairs could fit by chance that a short figure needs a second one to confirm it.
    enough = not explained and _has_conclusive_digits(trace, name)
    steps = [(each,) for each in omitted_steps(trace, name) if not any(map(each.clashes, earlier))]
    if found := [
        each
        for each in _alternatives(trace, name, tuple(earlier), steps, discrepant)
        if each.accounts_for(name, discrepant)
        and (enough or (each.new[0].name == name and not explained) or corroborated(each))
    ]:
        return _best(trace, name, found)
    if not (enough or any(_discrepant_below(trace, name))):
        return []
    pairs = [
        (first, second)
        for first, second in combinations(singles, 2)
        if first.kind in ("election", "period")
        and second.kind not in ("choice", "parameter")
        and not first.clashes(second)
    ]
    alternatives = _alternatives(trace, name, tuple(earlier), pairs, discrepant)
    return _best(
        trace, name, [r for r in alternatives if r.trace.agrees(name) and (enough or corroborated(r))]
    )


def solve(trace: RoundingTrace, name: str, filers: CaseEvaluator) -> list[Alternative]:
    """The last resort: one value fitted to the figure. `filers` has the discrepancies above carried in."""
    found = solutions(filers, trace.reported, name)
    return [Alternative((change,), (change,), RoundingTrace(case, trace.reported)) for change, case in found]


def _discrepant_below(trace: RoundingTrace, name: str) -> Iterator[str]:
    """The later figures that do not follow from this one as it was typed."""
    names = list(trace.reported)
    return (each for each in names[names.index(name) + 1 :] if trace.judge(each).status == "departs")


def _has_conclusive_digits(trace: RoundingTrace, name: str) -> bool:
    figure = trace.reported[name]
    if trace.evaluator.rule.lines[name].kind in RATIOS_AND_RATES and figure.decimals < _CONCLUSIVE_DIGITS:
        return False
    units = Fraction(figure.value) * Fraction(10) ** figure.decimals
    return len(str(round(abs(units)))) >= _CONCLUSIVE_DIGITS


def _alternatives(
    trace: RoundingTrace,
    name: str,
    kept: tuple[Change, ...],
    trials: Iterable[tuple[Change, ...]],
    discrepant: Collection[str],
) -> Iterator[Alternative]:
    """The trials that move the line at all."""
    before = _trace_with(trace, name, kept, discrepant) or trace
    for new in trials:
        after = _trace_with(trace, name, (*kept, *new), discrepant)
        if after and after.evaluator.line(name) not in (
            before.evaluator.line(name),
            trace.evaluator.line(name),
        ):
            yield Alternative((*kept, *new), new, after)


def _trace_with(
    trace: RoundingTrace, name: str, made: Sequence[Change], discrepant: Collection[str]
) -> RoundingTrace | None:
    """The trace under some changes, or None when the line then has no value.

    A change cannot act through an earlier line that the filer got right, so such a line keeps its value.
    """
    try:
        other = RoundingTrace(changed(trace.evaluator, made), trace.reported)
        for each in trace.reported:
            if each == name:
                break
            value = trace.evaluator.line(each)
            if each not in discrepant and value is not None and not other.agrees(each):
                other = RoundingTrace(with_lines(other.evaluator, {each: value}), trace.reported)
        other.evaluator.line(name)
    except Undefined:
        return None
    return other


def _lines_moved(trace: RoundingTrace, alternative: Alternative, last: str) -> list[str]:
    moved = []
    for name in trace.evaluator.rule.lines:
        with suppress(Undefined):
            if alternative.trace.evaluator.line(name) != trace.evaluator.line(name):
                moved.append(name)
        if name == last:
            break
    return moved


def _best(trace: RoundingTrace, name: str, alternatives: list[Alternative]) -> list[Alternative]:
    """Those that fit the most figures, with the one that changes the fewest lines first."""

    def fit(alternative: Alternative) -> int:
        held = alternative.trace.evaluator.assumptions.lines
        return sum(alternative.trace.agrees(each) for each in trace.reported if each not in held)

    def kind(alternative: Alternative) -> str:
        return alternative.new[0].kind

    def disturbance(alternative: Alternative) -> tuple[int, bool]:
        # An election that also shifts the period is two changes, where the period alone is one.
        shifted = (
            kind(alternative) != "period" and alternative.trace.evaluator.period != trace.evaluator.period
        )
        return len(_lines_moved(trace, alternative, name)), shifted

    def restates_an_election(alternative: Alternative) -> bool:
        moved = _lines_moved(trace, alternative, name)
        return kind(alternative) == "choice" and any(_lines_moved(trace, e, name) == moved for e in elections)

    if len(alternatives) < 2:
        return alternatives
    most = max(map(fit, alternatives))
    best = [each for each in alternatives if fit(each) == most]
    elections = [each for each in best if kind(each) == "election"]
    ranked = sorted((each for each in best if not restates_an_election(each)), key=disturbance)
    # Among themselves, elections keep the order in which the rule lists them: the likeliest first.
    in_order = iter(elections)
    return [next(in_order) if kind(each) == "election" else each for each in ranked]
