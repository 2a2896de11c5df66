"""Whether a submitted figure follows from the filer's own rounding, or from an earlier wrong figure.

A filer may carry each line forward as typed or unrounded, and a wrong figure may stand for anything
that rounds to it. So each line has several possible values, found by interval arithmetic, and a
submitted figure is judged by which of them, if any, it matches.

Those values multiply from line to line. So a figure is first judged by a coarse trace, in which all
that differ only by rounding form one interval. Only a figure that rounding alone may explain needs each.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import product
from math import prod

from ratefiling.formatting import Value, round_half_up
from ratefiling.formula.exact import Undefined
from ratefiling.review.model import Status
from ratefiling.review.submission.intervals import Interval, sample, value_ranges
from ratefiling.review.submission.tolerance import ReportedFigure
from ratefiling.rules.dependencies import lines_read
from ratefiling.worksheet.evaluator import CaseEvaluator

# Beyond this many combinations for one line, nearby values are merged into one interval.
_MOST_COMBINATIONS = 400


@dataclass(frozen=True, slots=True)
class PossibleValue:
    """A value that the filer may have had for a line, and what makes it differ from the rule's.

    `rounded` and `wrong` name submitted lines. `flipped` is the line where rounding changed a decision.
    """

    interval: Interval
    rounded: frozenset[str] = frozenset()
    wrong: frozenset[str] = frozenset()
    flipped: str | None = None


@dataclass(frozen=True, slots=True)
class Judgment:
    """`source` is the value that the figure matches, when that is not the rule's."""

    status: Status
    source: PossibleValue | None = None


def _point(value: Value | None) -> Interval:
    return Interval(value, value)


class RoundingTrace:
    """Judges each figure of one case, given the figures submitted above it."""

    def __init__(self, evaluator: CaseEvaluator, reported: Mapping[str, ReportedFigure]) -> None:
        self.evaluator = evaluator
        self.reported = reported
        self._judgments: dict[str, Judgment] = {}
        self._coarse = _PossibleValues(self, _coarsened)
        self._fine = _PossibleValues(self, _by_rounding_alone)

    def agrees(self, name: str) -> bool:
        """Whether the figure matches the rule's."""
        try:
            value = self.evaluator.line(name)
        except Undefined:
            return False
        return self.is_blank(name) if value is None else self.reported[name].matches(value)

    def is_blank(self, name: str) -> bool:
        """Whether the figure is what a form has on a line that does not apply: zero, or a factor of 1."""
        value = self.reported[name].value
        blanks = (0, 1) if self.evaluator.rule.lines[name].kind == "factor" else (0,)
        return isinstance(value, Fraction) and value in blanks

    def judge(self, name: str) -> Judgment:
        if name not in self._judgments:
            self._judgments[name] = Judgment("agrees") if self.agrees(name) else self._differing(name)
        return self._judgments[name]

    def _differing(self, name: str) -> Judgment:
        coarse = self._coarse.matches(name)
        if following := [each for each in coarse if each.wrong and not each.flipped]:
            return Judgment("follows-departure", following[0])
        fine = self._fine.matches(name) if coarse else []
        if sound := [each for each in fine if not each.flipped]:
            return Judgment("follows-rounding", sound[0])
        return Judgment("departs", next(iter([*fine, *(each for each in coarse if each.wrong)]), None))


class _PossibleValues:
    """The possible values of each line. `kept` reduces those that are carried into the lines below."""

    def __init__(
        self, trace: RoundingTrace, kept: Callable[[list[PossibleValue]], list[PossibleValue]]
    ) -> None:
        self.trace, self.evaluator, self.reported = trace, trace.evaluator, trace.reported
        self.kept = kept
        self._computed: dict[str, list[PossibleValue]] = {}
        self._carried: dict[str, list[PossibleValue]] = {}

    def _exact(self, name: str) -> list[PossibleValue]:
        try:
            return [PossibleValue(_point(self.evaluator.line(name)))]
        except Undefined:
            return []

    def matches(self, name: str) -> list[PossibleValue]:
        """The computed values that round to the figure, each narrowed to the part that does."""
        figure, matches = self.reported[name], []
        for each in self.computed(name):
            low, high = each.interval.low, each.interval.high
            if (
                isinstance(low, Fraction)
                and isinstance(high, Fraction)
                and isinstance(figure.value, Fraction)
            ):
                low, high = max(low, figure.value - figure.margin), min(high, figure.value + figure.margin)
                if low <= high:
                    matches.append(replace(each, interval=Interval(low, high)))
            elif figure.matches(low) or (low is None and self.trace.is_blank(name)):
                matches.append(each)
        return matches

    def computed(self, name: str) -> list[PossibleValue]:
        """What the line's formula gives, from all that the filer may have carried into it."""
        if name not in self._computed:
            fixed = name in self.evaluator.assumptions.lines
            self._computed[name] = _distinct([*self._exact(name), *(() if fixed else self._calculated(name))])
        return self._computed[name]

    def _calculated(self, name: str) -> Iterator[PossibleValue]:
        names = lines_read(self.evaluator.rule)[name]
        choices = _limited([self.carried(each) or [PossibleValue(_point(None))] for each in names])
        if all(len(each) == 1 and not each[0].rounded and not each[0].wrong for each in choices):
            # Nothing but the rule's own values reaches the line.
            return
        by_the_rule = sample(self.evaluator, name, {}).decisions
        for parts in product(*choices):
            tags = _combined(parts, _point(None))
            intervals = {each: part.interval for each, part in zip(names, parts, strict=True)}
            for decisions, interval in value_ranges(self.evaluator, name, intervals).items():
                flipped = name if decisions != by_the_rule and not tags.wrong else None
                yield PossibleValue(interval, tags.rounded, tags.wrong, tags.flipped or flipped)

    def carried(self, name: str) -> list[PossibleValue]:
        """What the filer may have taken from the line into those below."""
        if name not in self._carried:
            if name in self.reported:
                values = _distinct([*self._exact(name), *self._as_submitted(name)])
            else:
                values = self.computed(name)
            self._carried[name] = self.kept(values)
        return self._carried[name]

    def _as_submitted(self, name: str) -> Iterator[PossibleValue]:
        figure, judgment, own = self.reported[name], self.trace.judge(name), frozenset([name])
        if judgment.status != "departs":
            wrong = judgment.source.wrong if judgment.source else frozenset()
            yield PossibleValue(_point(figure.value), own, wrong)
            yield from (each for each in self.matches(name) if not each.flipped)
            return
        yield PossibleValue(_point(figure.value), wrong=own)
        # The figure may only have been mistyped, with the right value carried forward.
        sound = [each for each in self.computed(name) if not each.flipped]
        yield from sound
        if isinstance(figure.value, Fraction):
            yield PossibleValue(
                Interval(figure.value - figure.margin, figure.value + figure.margin), wrong=own
            )
            for each in sound:
                for end in (each.interval.low, each.interval.high):
                    if isinstance(end, Fraction):
                        yield PossibleValue(
                            _point(round_half_up(end, figure.decimals)), own, each.wrong or own
                        )


def _distinct(values: Iterable[PossibleValue]) -> list[PossibleValue]:
    """Each value once, with the simplest cause, and the simplest first."""
    found: dict[Interval, PossibleValue] = {}
    for each in sorted(values, key=lambda c: (bool(c.flipped), len(c.wrong), len(c.rounded))):
        found.setdefault(each.interval, each)
    return list(found.values())


def _by_rounding_alone(values: list[PossibleValue]) -> list[PossibleValue]:
    return [each for each in values if not each.wrong]


def _coarsened(values: list[PossibleValue]) -> list[PossibleValue]:
    """One interval for all that differ only by rounding. Wrong values of one cause join if they overlap."""
    groups: dict[tuple[frozenset[str], str | None], list[tuple[Fraction, Fraction, PossibleValue]]] = {}
    kept = []
    for each in values:
        low, high = each.interval.low, each.interval.high
        if type(low) is Fraction and type(high) is Fraction:
            groups.setdefault((each.wrong, each.flipped), []).append((low, high, each))
        else:
            kept.append(each)
    for (wrong, _), group in groups.items():
        (start, end, joined), *others = sorted(group, key=lambda each: each[0])
        for low, high, each in others:
            if wrong and low > end:
                kept.append(joined)
                start, end, joined = low, high, each
            else:
                end = max(end, high)
                joined = _combined((joined, each), Interval(start, end))
        kept.append(joined)
    return kept


def _combined(parts: Iterable[PossibleValue], interval: Interval) -> PossibleValue:
    together = PossibleValue(interval)
    for part in parts:
        rounded, wrong = together.rounded | part.rounded, together.wrong | part.wrong
        together = PossibleValue(interval, rounded, wrong, together.flipped or part.flipped)
    return together


def _merged(values: list[PossibleValue], keep_causes_apart: bool) -> list[PossibleValue]:
    groups: dict[object, list[PossibleValue]] = {}
    for each in values:
        if not isinstance(each.interval.low, Fraction):
            groups[each.interval] = [each]
        elif keep_causes_apart:
            groups.setdefault((bool(each.wrong), each.flipped), []).append(each)
        elif not each.flipped:
            groups.setdefault(None, []).append(each)
    merged = []
    for group in groups.values():
        interval = group[0].interval
        for each in group:
            interval = interval.joined(each.interval)
        merged.append(_combined(group, interval))
    return merged


def _limited(choices: list[list[PossibleValue]]) -> list[list[PossibleValue]]:
    """Merge the longest lists, and no more of them than it takes, until their combinations are few."""
    for keep_causes_apart in (True, False):
        for index in sorted(range(len(choices)), key=lambda each: -len(choices[each])):
            if prod(map(len, choices)) <= _MOST_COMBINATIONS:
                return choices
            choices[index] = _merged(choices[index], keep_causes_apart)
    return choices
