"""The tolerance of a submitted figure, and the decimals that show a reader whether it was met."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

from ratefiling.filing.model import Submitted
from ratefiling.formatting import Value, decimals_shown, display
from ratefiling.formula import tree
from ratefiling.formula.exact import Undefined
from ratefiling.rules.model import Line
from ratefiling.worksheet.evaluator import CaseEvaluator
from ratefiling.worksheet.figures import format_figure, shown_value

RATIOS_AND_RATES = ("percent", "factor", "rate")
FEWEST_DECIMALS = 2
# A spreadsheet writes 15 digits, of which floating point makes the last few unreliable.
_MOST_DIGITS = 12
# With more decimals than this beyond those of its line, a figure is a spreadsheet's and was not typed.
_MOST_EXTRA_TYPED = 3
CENTS = 2
MOST_EXTRA_DECIMALS = 12


@dataclass(frozen=True, slots=True)
class ReportedFigure:
    """A submitted `value` with its tolerance. A number has `decimals` places, and `margin` either way.

    A maximum is printed rounded down, so its exact value may also be up to `rounded_down_by` higher.
    """

    value: Value
    decimals: int = 0
    margin: Fraction = Fraction(0)
    rounded_down_by: Fraction = Fraction(0)

    def matches(self, value: Value | None) -> bool:
        if isinstance(self.value, Fraction) and isinstance(value, Fraction):
            return abs(value - self.value) <= self.margin or 0 < value - self.value < self.rounded_down_by
        return value == self.value

    def is_given_by(self, evaluator: CaseEvaluator, line: str) -> bool:
        try:
            return self.matches(evaluator.line(line))
        except Undefined:
            return False


def reported_figures(evaluator: CaseEvaluator) -> dict[str, ReportedFigure]:
    """Each submitted figure of a valid case with its tolerance, in the order of the lines."""
    submitted = evaluator.case.submitted
    return {
        name: reported_figure(evaluator, line, submitted[name])
        for name, line in evaluator.rule.lines.items()
        if name in submitted
    }


def reported_figure(evaluator: CaseEvaluator, line: Line, submitted: Submitted) -> ReportedFigure:
    value, decimals = submitted.value, submitted.decimals
    if not isinstance(value, Fraction) or decimals is None:
        return ReportedFigure(value)
    shown = decimals_shown(line.kind, line.decimals)
    in_cents = line.kind == "rate" and (value * 10**CENTS).denominator == 1
    if line.kind == "money":
        decimals = min(decimals, max(shown, CENTS))
    elif in_cents:
        # The zeros are a cell's format. The proposed rate is tested separately, against the exact value.
        decimals = min(decimals, CENTS)
    if line.kind in RATIOS_AND_RATES:
        decimals = max(decimals, FEWEST_DECIMALS, rounded_to(line.formula.root, evaluator))
    # Only a figure written with an exponent, such as 1E+6, is coarser than a unit. Zero never is.
    decimals = decimals if value else max(decimals, 0)
    decimals = min(decimals, _MOST_DIGITS - len(str(int(abs(value))).lstrip("0")))
    printed_unit = Fraction(10) ** -shown
    as_printed = line.ceiling and value % printed_unit == 0
    rounded_down_by = printed_unit if as_printed else Fraction(0)
    return ReportedFigure(value, decimals, Fraction(10) ** -decimals / 2, rounded_down_by)


def rounded_to(node: tree.Expression, evaluator: CaseEvaluator) -> int:
    """The decimals to which the rule itself rounds a formula's result, or 0 when it does not."""
    match node:
        case tree.Call(function="round" | "floor" | "ceiling"):
            return tree.decimals_of(node)
        case tree.Call(function="min" | "max" | "abs"):
            return max(rounded_to(argument, evaluator) for argument in node.arguments)
        case tree.Arithmetic(operator="+" | "-"):
            return min(rounded_to(node.left, evaluator), rounded_to(node.right, evaluator))
        case tree.Reference(origin="line"):
            return rounded_to(evaluator.rule.all_lines[node.name].formula.root, evaluator)
        case tree.Conditional() if node.condition.type.yearly:
            return max(rounded_to(each, evaluator) for each in (node.then, node.otherwise))
        case tree.Conditional():
            try:
                return rounded_to(evaluator.branch(node, None), evaluator)
            except Undefined:
                return 0
    return 0


def fewest_extra(enough: Callable[[int], bool], fewest: int = 0) -> int:
    return next((extra for extra in range(fewest, MOST_EXTRA_DECIMALS) if enough(extra)), fewest)


def extra_decimals(line: Line, value: Value | None, figure: ReportedFigure | None) -> int:
    """The extra decimals that show clearly whether a value is within a submitted figure's tolerance."""
    if figure is None or not isinstance(value, Fraction) or not isinstance(figure.value, Fraction):
        return 0
    typed, margin = figure.value, figure.margin
    if _is_long(line, figure):
        agrees = figure.matches(value)
        return fewest_extra(lambda n: agrees == (shown_value(line, value, n) == shown_value(line, typed, n)))

    def clear(extra: int) -> bool:
        shown = shown_value(line, value, extra)
        on_the_edge = abs(shown - typed) == margin
        return shown == value or (not on_the_edge and figure.matches(shown) == figure.matches(value))

    return fewest_extra(clear, max(figure.decimals - decimals_shown(line.kind, line.decimals), 0))


def _is_long(line: Line, figure: ReportedFigure) -> bool:
    return figure.decimals > decimals_shown(line.kind, line.decimals) + _MOST_EXTRA_TYPED


def format_submitted(line: Line, value: Value | None, figure: ReportedFigure) -> str:
    """The submitted figure in its line's format. A spreadsheet's goes only as far as `format_beside`."""
    if not isinstance(figure.value, Fraction) or _is_long(line, figure):
        return format_figure(line, figure.value, extra_decimals(line, value, figure))
    return display(figure.value, line.kind, max(figure.decimals - 2 * (line.kind == "percent"), 0))


def format_beside(line: Line, value: Value | None, figure: ReportedFigure | None) -> str:
    """A value, with the digits needed to compare it with the submitted figure."""
    return format_figure(line, value, extra_decimals(line, value, figure))


def format_change(line: Line, was: Value | None, becomes: Value | None, fewest: int = 0) -> str:
    """`$0.61 instead of $0.5532, $0.0568 higher`, where the difference is that of the figures as written."""
    if not isinstance(was, Fraction) or not isinstance(becomes, Fraction):
        return f"{format_figure(line, becomes)} instead of {format_figure(line, was)}"
    extra = fewest_extra(
        lambda each: shown_value(line, was, each) != shown_value(line, becomes, each), fewest
    )
    size = format_figure(line, abs(shown_value(line, becomes, extra) - shown_value(line, was, extra)), extra)
    return (
        f"{format_figure(line, becomes, extra)} instead of {format_figure(line, was, extra)}, "
        f"{size.replace('%', ' points')} {'higher' if becomes > was else 'lower'}"
    )
