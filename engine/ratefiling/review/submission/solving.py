"""The one parameter, input or earlier line whose value would give a wrong figure.

Some value gives almost any figure. So one is offered only when it is round or known, and when so
notable a value would seldom fit by chance.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from statistics import NormalDist

from ratefiling.formatting import Value, decimal_text, display_in_full
from ratefiling.formula import tree
from ratefiling.formula.exact import Undefined
from ratefiling.review.submission.alternatives import Change, unsubmitted_above, with_lines
from ratefiling.review.submission.rounding import RoundingTrace
from ratefiling.review.submission.tolerance import RATIOS_AND_RATES, ReportedFigure
from ratefiling.rules.dependencies import lines_read, references
from ratefiling.rules.model import YEAR, Input, Rule
from ratefiling.worksheet.evaluator import CaseEvaluator
from ratefiling.worksheet.figures import Figure, format_figure

# The chance of a coincidence that is accepted, shared among the unknowns of each origin. A wrong
# parameter is the most common mistake of the three.
_ACCEPTED_CHANCE: dict[tree.Origin, float] = {"parameter": 0.15, "input": 0.06, "line": 0.02}
# How far from its true value an unknown is sought, as factors.
_SEARCH = (1.3, 2.5, 12.0)
_MOST_ITERATIONS = 12
# The limited-fluctuation standards in claims, (z ÷ k)², for the usual probabilities and tolerances.
_CLASSICAL_STANDARDS = frozenset(
    Fraction(round((NormalDist().inv_cdf((1 + probability) / 2) / tolerance) ** 2))
    for probability in (0.9, 0.95, 0.99)
    for tolerance in (0.025, 0.03, 0.05, 0.075, 0.1)
)


@dataclass(frozen=True, slots=True)
class _Unknown:
    """`case` holds every line that the unknown cannot move."""

    origin: tree.Origin
    declared: Figure
    actual: Fraction
    case: CaseEvaluator

    def at(self, value: Fraction) -> CaseEvaluator:
        evaluator, name = self.case, self.declared.name
        case, assumptions = evaluator.case, evaluator.assumptions
        if self.origin == "line":
            return with_lines(evaluator, {name: value})
        if self.origin == "parameter":
            assumptions = replace(assumptions, parameters={**assumptions.parameters, name: value})
        elif name in case.yearly:
            years = list(case.yearly[name])
            years[evaluator.period[-1]] = value
            case = replace(case, yearly={**case.yearly, name: tuple(years)})
        else:
            case = replace(case, values={**case.values, name: value})
        return CaseEvaluator(evaluator.rule, case, evaluator.period, assumptions)


def solutions(
    evaluator: CaseEvaluator, reported: Mapping[str, ReportedFigure], name: str
) -> list[tuple[Change, CaseEvaluator]]:
    """Each notable value that gives the figure, with the case under it, the least likely coincidence first.

    `evaluator` calculates the case as the filer did down to this line.
    """
    figure = reported[name]
    if not isinstance(figure.value, Fraction):
        return []
    roots = [
        (unknown, root)
        for unknown in _unknowns(RoundingTrace(evaluator, reported), name)
        if (root := _root(_miss(unknown, name, figure.value), float(unknown.actual), float(figure.margin)))
    ]
    rivals = Counter(unknown.origin for unknown, _ in roots)
    scored = [
        (chance * rivals[unknown.origin] / _ACCEPTED_CHANCE[unknown.origin], unknown, value)
        for unknown, root in roots
        for chance, value in _notable(unknown, *root)
    ]
    found: dict[tuple[Fraction, Fraction], tuple[Change, CaseEvaluator]] = {}
    for score, unknown, value in sorted(scored, key=lambda each: each[0]):
        # That a figure is what it is explains nothing.
        if score <= 1 and not figure.matches(value) and figure.is_given_by(unknown.at(value), name):
            change = _change(unknown, value, unknown.declared.name in reported)
            found.setdefault((unknown.actual, value), (change, unknown.at(value)))
    return list(found.values())


def _change(unknown: _Unknown, value: Fraction, submitted: bool) -> Change:
    declared = unknown.declared
    words = f'{display_in_full(value, declared.kind, _decimals(declared))} for "{declared.label}"'
    actual = format_figure(declared, unknown.actual)
    if unknown.origin == "line" and submitted:
        return Change("solved", declared.name, value, f"{words} at this step", f"that line is {actual}")
    holder = {"parameter": "the rule has", "input": "the filing has", "line": "the rule gives"}
    if unknown.origin == "parameter" and declared.name in unknown.case.assumptions.parameters:
        holder["parameter"] = holder["input"]
    return Change("solved", declared.name, value, words, f"{holder[unknown.origin]} {actual}")


def _decimals(declared: Figure) -> int | None:
    """A round value is written without padding, but dollars keep their cents."""
    return None if declared.kind in ("money", "rate") else 0


def _unknowns(trace: RoundingTrace, name: str) -> Iterator[_Unknown]:
    """What reaches the line without passing through a submitted figure, and those figures themselves."""
    evaluator, rule = trace.evaluator, trace.evaluator.rule
    names = [*(line.name for line in unsubmitted_above(trace, name)), name]
    reads = {each: _references(rule, each) for each in names}
    values = {each: _value(evaluator, ("line", each)) for line in names for each in lines_read(rule)[line]}
    for origin, subject in dict.fromkeys(read for each in names for read in reads[each]):
        actual = _value(evaluator, (origin, subject))
        if not isinstance(actual, Fraction) or not actual:
            continue
        moved = {(origin, subject)}
        for each in names:
            if not moved.isdisjoint(reads[each]):
                moved.add(("line", each))
        held = {each: value for each, value in values.items() if value is not None}
        case = with_lines(evaluator, {each: held[each] for each in held if ("line", each) not in moved})
        if origin == "input":
            yield _Unknown(origin, rule.inputs[subject], actual, case)
        elif origin == "parameter" or not isinstance(rule.lines[subject].formula.root, tree.Reference):
            yield _Unknown(origin, rule.figure(subject), actual, case)
        elif subject in trace.reported:
            yield _Unknown(origin, rule.lines[subject], actual, case)


@lru_cache(maxsize=1024)
def _references(rule: Rule, name: str) -> list[tuple[tree.Origin, str]]:
    return [(each.origin, each.name) for each in references(rule, rule.lines[name].formula)]


def _value(evaluator: CaseEvaluator, reference: tuple[tree.Origin, str]) -> Value | None:
    """Over several years, one figure cannot tell which year's input is wrong, so their total stands in."""
    origin, name = reference
    if origin != "input":
        try:
            return evaluator.figure(name) if origin == "line" else evaluator.parameter(name)
        except Undefined:
            return None
    if name == YEAR or name not in evaluator.rule.inputs:
        return None
    if not evaluator.rule.inputs[name].per_year:
        return evaluator.input(name)
    return evaluator.supplied(name, evaluator.period[-1]) if len(evaluator.period) == 1 else None


def _miss(unknown: _Unknown, name: str, target: Fraction) -> Callable[[float], float]:
    """How far the line is from the figure, for a value of the unknown. NaN where it has no value."""

    def miss(value: float) -> float:
        try:
            result = unknown.at(Fraction(value)).line(name)
        except Undefined:
            return math.nan
        return float(result - target) if isinstance(result, Fraction) else math.nan

    return miss


def _root(miss: Callable[[float], float], start: float, margin: float) -> tuple[float, float] | None:
    """A value that gives the figure, and the width of the range of those that do.

    Floats only find it. A value is offered after it is confirmed exactly.
    """
    bracket = _bracket(miss, start)
    if bracket is None:
        return None
    (low, at_low), (high, at_high) = bracket
    for _ in range(_MOST_ITERATIONS):
        # Regula falsi, with the Illinois halving of an end that stays.
        point = (low * at_high - high * at_low) / (at_high - at_low)
        at_point = miss(point)
        if abs(at_point) <= margin / 4:
            nudge = abs(point) * 1e-6
            slope = abs(miss(point + nudge) - at_point) / nudge if nudge else 0
            # Where the line moves in steps, as through a table, a whole range of values fits alike.
            return (point, 2 * margin / slope) if slope > 0 else None
        if math.isnan(at_point):
            return None
        low, at_low = (high, at_high) if at_point * at_high < 0 else (low, at_low / 2)
        high, at_high = point, at_point
    return None


def _bracket(
    miss: Callable[[float], float], start: float
) -> tuple[tuple[float, float], tuple[float, float]] | None:
    """The nearest two points, each with its miss, between which the line crosses the figure."""
    origin = (start, miss(start))
    nearer = {1: origin, -1: origin}
    for factor in _SEARCH:
        for direction in (1, -1):
            point = start * factor**direction
            farther = (point, miss(point))
            if nearer[direction][1] * farther[1] < 0:
                return nearer[direction], farther
            nearer[direction] = farther
    return None


def _notable(unknown: _Unknown, center: float, width: float) -> Iterator[tuple[float, Fraction]]:
    """The known or round values in the range, each with the chance that one as notable would fall there."""
    declared, actual, known = unknown.declared, float(unknown.actual), _known(unknown)

    def fits(value: Fraction) -> bool:
        allowed = not isinstance(declared, Input) or declared.bounds.hold(value)
        return allowed and value not in (0, unknown.actual) and abs(float(value) - center) <= width

    for value in sorted(filter(fits, known)):
        distance = abs(float(value) - actual)
        as_near = sum(abs(float(each) - actual) <= 2 * distance for each in known)
        yield as_near * width / (2 * distance), value
    # An amount of experience has no reason to be round.
    if unknown.origin != "parameter" and declared.kind not in RATIOS_AND_RATES:
        return
    step, divisors = Fraction(10) ** math.floor(math.log10(abs(center))), (2, 5)
    while step > width:
        if fits(value := round(Fraction(center) / step) * step):
            yield width / min(float(step), 2 * abs(float(value) - actual)), value
            return
        step, divisors = step / divisors[0], divisors[::-1]


def _known(unknown: _Unknown) -> set[Fraction]:
    """The true value mistyped, the rule's and the case's other values of its kind, and usual standards."""
    evaluator, rule, declared = unknown.case, unknown.case.rule, unknown.declared
    known = {unknown.actual * 10, unknown.actual / 10, *_transposed(unknown.actual)}
    known.update(each.value for each in rule.parameters.values() if each.kind == declared.kind)
    for name, each in rule.inputs.items():
        if each.kind == declared.kind and isinstance(value := _value(evaluator, ("input", name)), Fraction):
            known.add(value)
    if unknown.origin == "parameter" and declared.kind == "count" and rule.credibility is not None:
        known.update(_CLASSICAL_STANDARDS)
    return known - {unknown.actual}


def _transposed(value: Fraction) -> Iterator[Fraction]:
    """A typed number with two neighboring digits exchanged."""
    text = decimal_text(value)
    for index in range(len(text) - 1) if Fraction(text) == value else ():
        if (pair := text[index : index + 2]).isdigit():
            yield Fraction(text[:index] + pair[::-1] + text[index + 2 :])
