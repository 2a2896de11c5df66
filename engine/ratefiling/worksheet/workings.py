"""How each line was reached, and why those years were used, in words and numbers."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from ratefiling.formatting import WORD_KINDS, Value, display_in_full, year_span
from ratefiling.formula import tree
from ratefiling.formula.exact import Undefined
from ratefiling.formula.printing import FillingPrinter, Printer, deciding, is_numeric, reasons
from ratefiling.phrases import counted, listing
from ratefiling.rules.model import YEAR, Line
from ratefiling.worksheet.calculation import chosen_length, latest_years, longest_period, suffices
from ratefiling.worksheet.evaluator import CaseEvaluator, row_count
from ratefiling.worksheet.figures import format_figure, shown_value

_MOST_EXTRA_DECIMALS = 24
# Beyond this, further digits would only settle a last place that rounding leaves in doubt.
_MOST_EXTRA_FOR_A_NUMBER = 8
_MIRRORED: dict[str, tree.ComparisonOperator] = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
_RELATIONS = {"<": "below", "<=": "at most", ">": "above", ">=": "at least", "==": "equal to", "!=": "not"}


def as_words(name: str) -> str:
    return name.replace("_", " ")


@dataclass(frozen=True, slots=True)
class Working:
    """One line of one case.

    `formula` is the branch that the case took, and `numbers` the same with its figures filled in,
    each empty when it would only repeat the result. `because` gives the facts that chose the branch,
    or that keep the line from applying.
    """

    line: Line
    value: Value | None
    result: str
    formula: str
    numbers: str
    because: tuple[str, ...]


def _is_total(node: tree.Aggregate, evaluator: CaseEvaluator) -> bool:
    """Whether an aggregate is printed as one figure."""
    several = node.function not in ("first", "last") and len(evaluator.span(node.over)) != 1
    return several and tree.is_tabulated(node)


class _AsShown(CaseEvaluator):
    """A case as printed: each line is rounded to the decimals that a reader sees."""

    def __init__(self, evaluator: CaseEvaluator, extra: int) -> None:
        super().__init__(evaluator.rule, evaluator.case, evaluator.period, evaluator.assumptions)
        self.exact = evaluator
        self.extra = extra

    def line(self, name: str) -> Value | None:
        value = self.exact.line(name)
        return shown_value(self.rule.lines[name], value, self.extra) if isinstance(value, Fraction) else value

    def cell(self, name: str, year: int) -> Value:
        value = self.exact.cell(name, year)
        return (
            shown_value(self.rule.yearly_lines[name], value, self.extra)
            if isinstance(value, Fraction)
            else value
        )

    def value(self, node: tree.Expression, year: int | None = None) -> Value:
        if isinstance(node, tree.Aggregate) and _is_total(node, self):
            total = self.exact.value(node)
            return (
                shown_value(self._total_line(node), total, self.extra)
                if isinstance(total, Fraction)
                else total
            )
        return super().value(node, year)

    def _total_line(self, node: tree.Aggregate) -> Line:
        """A line that is written as the total is: as the money in it, or else as its first figure."""
        figures = [
            self.declaration(each) for each in tree.yearly_references(node.operand) if each.name != YEAR
        ]
        numbers = sorted(
            (each for each in figures if each.kind not in WORD_KINDS), key=lambda each: each.kind != "money"
        )
        divides = any(isinstance(each, tree.Arithmetic) and each.operator == "/" for each in tree.walk(node))
        kind, decimals = (
            (numbers[0].kind, numbers[0].decimals) if numbers and not divides else ("number", None)
        )
        return replace(next(iter(self.rule.lines.values())), kind=kind, decimals=decimals, ceiling=False)

    def of_total(self, node: tree.Aggregate) -> str:
        return format_figure(self._total_line(node), self.exact.value(node), self.extra)

    def of_name(self, reference: tree.Reference, value: Value) -> str:
        return (
            str(value)
            if reference.name == YEAR
            else format_figure(self.declaration(reference), value, self.extra)
        )

    def of_cell(self, table: tree.Table, column: str, row: int) -> str:
        declared = self.rule.tables[table.name].columns[column]
        return display_in_full(table.columns[column][row], declared.kind, declared.decimals)


def _decimals_needed(
    nodes: Sequence[tree.Expression],
    evaluator: CaseEvaluator,
    result: Callable[[Value], str] = str,
    year: int | None = None,
) -> int:
    """The further decimals with which a reader who redoes each node gets the same `result`."""

    def answer(node: tree.Expression, source: CaseEvaluator) -> object:
        try:
            if isinstance(node, tree.Comparison) and node.left.type.base == "number":
                # Two figures must not look equal unless they are.
                left, right = source.number(node.left, year), source.number(node.right, year)
                return left < right, left > right
            return result(source.value(node, year))
        except Undefined:
            return None

    wanted = [answer(node, evaluator) for node in nodes]
    numbers = all(node.type.base == "number" for node in nodes)
    shown = (
        _AsShown(evaluator, n) for n in range(_MOST_EXTRA_FOR_A_NUMBER if numbers else _MOST_EXTRA_DECIMALS)
    )
    return next((each.extra for each in shown if [answer(node, each) for node in nodes] == wanted), 2)


def _filler(evaluator: CaseEvaluator, name: Callable[[str], str], extra: int) -> Printer:
    return FillingPrinter(name, case=evaluator, figures=_AsShown(evaluator, extra))


def _facts(
    facts: Iterable[tree.Expression], evaluator: CaseEvaluator, name: Callable[[str], str]
) -> tuple[str, ...]:
    """The facts in words. A figure that appears in several has the same digits in each."""
    listed = list(facts)
    extra = _decimals_needed([fact for fact in listed if is_numeric(fact)], evaluator)
    bounds: dict[str, dict[str, None]] = {}
    for subject, bound in (_fact(fact, evaluator, name, extra) for fact in listed):
        bounds.setdefault(subject, {})[bound] = None
    return tuple(", ".join(filter(None, (subject, " and ".join(each)))) for subject, each in bounds.items())


def _fact(
    fact: tree.Expression, evaluator: CaseEvaluator, name: Callable[[str], str], extra: int
) -> tuple[str, str]:
    """`credibility is 85%`, and any bound that it is set against: `below 100%`."""
    words = Printer(name, evaluator).write
    if not is_numeric(fact):
        match fact:
            case tree.Comparison(operator="==", left=tree.Reference() as subject, right=tree.Constant()):
                choice = format_figure(evaluator.declaration(subject), evaluator.value(subject))
                return f"{words(subject)} is {choice}", ""
        return words(fact), ""
    numbers = _filler(evaluator, name, extra).write
    if not isinstance(fact, tree.Comparison) or fact.left.type.base == "date":
        return f"{words(fact)} ({numbers(fact)})", ""
    if _is_fixed(fact.left):
        fact = replace(
            fact, operator=_MIRRORED.get(fact.operator, fact.operator), left=fact.right, right=fact.left
        )
    bound = f"{words(fact.right)} ({numbers(fact.right)})"
    if words(fact.right) == numbers(fact.right):
        bound = words(fact.right)
        if tree.is_year(fact.left):
            bound = display_in_full(evaluator.value(fact.right), "year")
        elif isinstance(fact.left, tree.Reference) and fact.left.origin != "input":
            bound = display_in_full(evaluator.value(fact.right), evaluator.declaration(fact.left).kind, 0)
    return f"{words(fact.left)} is {numbers(fact.left)}", f"{_RELATIONS[fact.operator]} {bound}"


def _is_fixed(node: tree.Expression) -> bool:
    """Whether this is the same for every case, and so the bound in a comparison, not its subject."""
    return all(
        isinstance(each, tree.Reference) and each.origin == "parameter"
        for each in tree.walk(node)
        if isinstance(each, tree.Reference | tree.YearCount)
    )


def working(
    evaluator: CaseEvaluator, line_name: str, name: Callable[[str], str] = as_words, extra: int = 0
) -> Working:
    """The working of a line that can be calculated.

    `name` writes the names in its formula, and the result has up to `extra` more decimals than usual.
    """
    line, value = evaluator.rule.lines[line_name], evaluator.line(line_name)
    result, root = format_figure(line, value, extra), line.formula.root
    if value is None and line.when is not None:
        return Working(
            line, None, result, "", "", _facts(deciding(line.when.root, evaluator), evaluator, name)
        )
    needed = _decimals_needed([root], evaluator, lambda answer: format_figure(line, answer, extra))
    formula, numbers = Printer(name, evaluator).write(root), _filler(evaluator, name, needed).write(root)
    because = _facts(reasons(root, evaluator), evaluator, name)
    if formula == numbers:
        # The branch taken is a constant, which the result already says.
        formula = ""
    return Working(line, value, result, formula, numbers if formula and numbers != result else "", because)


def yearly_working(
    evaluator: CaseEvaluator, line_name: str, name: Callable[[str], str] = as_words, year: int | None = None
) -> Working:
    """A yearly line's formula, and the numbers of `year`, or the last."""
    line = evaluator.rule.yearly_lines[line_name]
    year = max(evaluator.column(line_name)) if year is None else year
    value, root = evaluator.cell(line_name, year), line.formula.root
    needed = _decimals_needed([root], evaluator, lambda answer: format_figure(line, answer), year)
    result, numbers = format_figure(line, value), _filler(evaluator, name, needed).write(root, year)
    because = _facts(reasons(root, evaluator), evaluator, name)
    formula = Printer(name, evaluator).write(root)
    return Working(line, value, result, formula, numbers if numbers != result else "", because)


def period_reason(evaluator: CaseEvaluator) -> str:
    """Why this case's period is what it is, in a sentence or two."""
    rule, case, used = evaluator.rule, evaluator.case, len(evaluator.period)
    if not case.years:
        return "The experience is given as totals for the whole period."
    if chosen_length(rule, case) and used < row_count(case):
        return f"{year_span(evaluator.years)}: the latest {counted(used, 'year')}, as the filer chose."
    if rule.period.shortest_where is None or chosen_length(rule, case):
        if used == row_count(case):
            years = "actual years" if case.projected else "years given"
            return f"{year_span(evaluator.years)}: all the {years} are used."
        latest = f"the latest {counted(used, 'year')} of the {row_count(case)} given"
        return f"{year_span(evaluator.years)}: {latest}."
    test = rule.period.shortest_where.root
    trials = []
    for length in range(1, used + 1):
        candidate = latest_years(rule, case, length, evaluator.assumptions)
        try:
            facts = listing(_facts(deciding(test, candidate), candidate, as_words))
        except Undefined:
            facts = "cannot be calculated"
        verdict = "is enough" if suffices(candidate) else "is not enough"
        trials.append(f"{year_span(candidate.years)} {verdict}: {facts}.")
    if not suffices(evaluator):
        limit = "the rule allows" if longest_period(rule, case) == rule.period.latest else "were given"
        trials.append(f"The period is {year_span(evaluator.years)}, as many years as {limit}.")
    return " ".join(trials)
