"""The value of a formula for many cases at once. It follows `exact.Evaluator`, node for node.

It need not cover the whole language: a case that reaches a node not known here is left in doubt, for the
exact evaluator. No case here has projected years.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from functools import cache, lru_cache, reduce
from typing import Any

import numpy as np

from ratefiling.formatting import Value
from ratefiling.formula import tree
from ratefiling.formula.tree import Expression
from ratefiling.formula.vector import estimates, operations
from ratefiling.formula.vector.masks import Mask, both, either, negate, pick, settled, unless
from ratefiling.formula.vector.operations import Doubted, Values

# Listed here and not taken from the tree's types, so that an addition to the language is declined.
_FUNCTIONS = {
    *("min", "max", "abs", "sqrt", "round", "floor", "ceiling"),
    *("sum", "average", "first", "last", "all", "any"),
    *("bracket", "interpolate"),
}
_OPERATORS = {"+", "-", "*", "/", "<", "<=", ">", ">=", "==", "!=", "and", "or"}
_BASES = {"number", "boolean", "text"}


@lru_cache(maxsize=4096)
def _is_known(node: Expression) -> bool:
    if type(node) not in _READERS or node.type.base not in _BASES:
        return False
    match node:
        case tree.Aggregate() if node.over not in (tree.PERIOD, "actual_years"):
            return False
        case tree.YearCount():
            return node.over in (tree.PERIOD, "actual_years", "projected_years")
        case tree.Call() | tree.Aggregate() | tree.Scale():
            return node.function in _FUNCTIONS
        case tree.Arithmetic() | tree.Logic():
            return node.operator in _OPERATORS
        case tree.Comparison():
            return node.operator in _OPERATORS and node.left.type.base in _BASES
        case tree.Given():
            return node.reference.over is None
    return not isinstance(node, tree.Reference) or node.over is None


class WordCodes(dict[str, np.int8 | np.int32]):
    """A code for each word, assigned on first use."""

    def __missing__(self, word: str) -> np.int8 | np.int32:
        return self.setdefault(word, np.int8(len(self)) if len(self) < 2**7 else np.int32(len(self)))


class VectorEvaluator(ABC):
    """Evaluates formulas for cases whose periods are equally long. A subclass says what names stand for.

    Where the exact evaluator would raise, or might decide otherwise, a case is in doubt and its value
    means nothing. Doubt in a branch counts only for the cases that take it.
    """

    period: Sequence[int]
    word_codes: WordCodes

    def __init__(self) -> None:
        # A rule often repeats an expression or a comparison, as when a note tests a line's threshold.
        self.arithmetic = cache(operations.arithmetic)
        self.too_close = cache(estimates.too_close)

    @abstractmethod
    def read(self, reference: tree.Reference, year: int | None) -> Doubted: ...

    @abstractmethod
    def given(self, reference: tree.Reference, year: int | None) -> Doubted: ...

    def value(self, node: Expression, year: int | None = None) -> Doubted:
        return (
            _READERS[type(node)](self, node, year)
            if _is_known(node)
            else operations.undefined(node.type.base)
        )

    def span(self, over: tree.Span) -> Sequence[int]:
        return () if over == "projected_years" else self.period

    def encode(self, constant: Value) -> Values:
        return self.word_codes[constant] if isinstance(constant, str) else constant

    def reads(self, node: Expression, source: tuple[str, str], year: int | None = None) -> Mask:
        """The cases for which the formula itself reads an input, a parameter or a table: (origin, name)."""
        if not any(_source(each) == source for each in tree.walk(node)) or isinstance(node, tree.Given):
            return False
        if _source(node) == source:
            return True
        found: Mask = False
        for reached, child, child_year in self._reached(node, year):
            if reached is not False:
                found = either(found, both(reached, self.reads(child, source, child_year)))
        return found

    def _reached(self, node: Expression, year: int | None) -> Iterable[tuple[Mask, Expression, int | None]]:
        """Each operand, with the cases that read it and the year that they read it for."""
        if isinstance(node, tree.Conditional):
            taken = self.value(node.condition, year)[0]
            yield from ((True, node.condition, year), (taken, node.then, year))
            yield negate(taken), node.otherwise, year
        elif isinstance(node, tree.Logic):
            reached: Mask = True
            for operand in node.operands:
                yield reached, operand, year
                holds = self.value(operand, year)[0]
                reached = both(reached, holds) if node.operator == "and" else unless(reached, holds)
        elif isinstance(node, tree.Aggregate):
            yield from ((True, node.operand, each) for each in _years_read(self, node))
        elif isinstance(node, tree.Scale) and node.below is not None:
            yield True, node.position, year
            yield operations.matching_rows(node, self.value(node.position, year)[0])[0] == 0, node.below, year
        else:
            yield from ((True, child, year) for child in tree.children(node))


def _source(node: Expression) -> tuple[str, str] | None:
    if isinstance(node, tree.Reference):
        return node.origin, node.name
    return ("table", node.table.name) if isinstance(node, tree.Scale | tree.Lookup) else None


def _apply(operation: Callable[..., Doubted], operands: Iterable[Doubted]) -> Doubted:
    values, doubts = zip(*operands, strict=True)
    result, doubt = operation(*values)
    return result, reduce(either, doubts, doubt)


def _binary(cases: VectorEvaluator, node: tree.Arithmetic | tree.Comparison, year: int | None) -> Doubted:
    (left, left_doubt), (right, right_doubt) = cases.value(node.left, year), cases.value(node.right, year)
    if isinstance(node, tree.Arithmetic):
        result, doubt = cases.arithmetic(node.operator, left, right)
    else:
        result, doubt = operations.compare(node.operator, left, right, cases.too_close)
    return result, either(doubt, either(left_doubt, right_doubt))


def _unary(cases: VectorEvaluator, node: tree.Negation | tree.Not, year: int | None) -> Doubted:
    operand, doubt = cases.value(node.operand, year)
    return negate(operand) if isinstance(node, tree.Not) else operations.negative(operand), doubt


def _logic(cases: VectorEvaluator, node: tree.Logic, year: int | None) -> Doubted:
    undecided: Mask = True
    doubt: Mask = False
    for operand in node.operands:
        holds, unsure = cases.value(operand, year)
        doubt = either(doubt, both(undecided, unsure))
        undecided = settled(both(undecided, holds) if node.operator == "and" else unless(undecided, holds))
        if undecided is False:
            break
    return undecided if node.operator == "and" else negate(undecided), doubt


def choose(
    base: tree.Base, condition: Mask, then: Callable[[], Doubted], otherwise: Callable[[], Doubted]
) -> Doubted:
    """Each case's branch. One that no case takes is not read."""
    condition = settled(condition)
    if not isinstance(condition, np.ndarray):
        return then() if condition else otherwise()
    (first, first_doubt), (second, second_doubt) = then(), otherwise()
    doubt = settled(pick(condition, first_doubt, second_doubt))
    if first_doubt is True or second_doubt is True:
        return second if first_doubt is True else first, doubt
    return operations.select(base, condition, first, second), doubt


def _conditional(cases: VectorEvaluator, node: tree.Conditional, year: int | None) -> Doubted:
    condition, unsure = cases.value(node.condition, year)
    value, doubt = choose(
        node.type.base,
        condition,
        lambda: cases.value(node.then, year),
        lambda: cases.value(node.otherwise, year),
    )
    return value, either(doubt, unsure)


def _call(cases: VectorEvaluator, node: tree.Call, year: int | None) -> Doubted:
    def call(first: Values, *rest: Values) -> Doubted:
        match node.function:
            case "min" | "max":
                greatest = node.function == "max"
                return reduce(lambda a, b: operations.extreme(a, b, greatest), rest, first), False
            case "abs":
                return operations.absolute(first), False
            case "sqrt":
                return operations.root(first)
            case "round" | "floor" | "ceiling":
                return operations.to_decimals(node.function, first, tree.decimals_of(node))

    return _apply(call, (cases.value(argument, year) for argument in node.arguments))


def _years_read(cases: VectorEvaluator, node: tree.Aggregate) -> Sequence[int]:
    years = cases.span(node.over)
    return [years[0 if node.function == "first" else -1]] if node.function in ("first", "last") else years


def _aggregate(cases: VectorEvaluator, node: tree.Aggregate, _: int | None) -> Doubted:
    def combine(*values: Values) -> Doubted:
        if len(values) == 1:
            return values[0], False
        if node.function in ("all", "any"):
            return settled(reduce(both if node.function == "all" else either, values)), False
        total, doubt = operations.total(values)
        if node.function == "average":
            total = operations.arithmetic("/", total, Fraction(len(values)))[0]
        return total, doubt

    return _apply(combine, (cases.value(node.operand, year) for year in _years_read(cases, node)))


def _scale(cases: VectorEvaluator, node: tree.Scale, year: int | None) -> Doubted:
    def bracket(position: Values) -> Doubted:
        rows, close = operations.matching_rows(node, position)
        value, doubt = choose(
            node.type.base,
            rows > 0,
            lambda: (operations.cells(node, rows, cases.encode), False),
            lambda: cases.value(node.below, year) if node.below else operations.undefined(node.type.base),
        )
        return value, either(doubt, close)

    operation = (
        bracket if node.function == "bracket" else lambda position: operations.interpolate(node, position)
    )
    return _apply(operation, [cases.value(node.position, year)])


def _lookup(cases: VectorEvaluator, node: tree.Lookup, year: int | None) -> Doubted:
    def look_up(*keys: Values) -> Doubted:
        rows, doubt = operations.keyed_rows(node.table, keys, cases.encode)
        return operations.cells(node, rows, cases.encode), doubt

    return _apply(look_up, (cases.value(key, year) for key in node.keys))


_READERS: dict[type, Callable[[VectorEvaluator, Any, int | None], Doubted]] = {
    tree.Constant: lambda cases, node, year: (cases.encode(node.value), False),
    tree.Reference: lambda cases, node, year: cases.read(node, year),
    tree.Given: lambda cases, node, year: cases.given(node.reference, year),
    tree.Negation: _unary,
    tree.Arithmetic: _binary,
    tree.Comparison: _binary,
    tree.Not: _unary,
    tree.Logic: _logic,
    tree.Conditional: _conditional,
    tree.Call: _call,
    tree.Aggregate: _aggregate,
    tree.YearCount: lambda cases, node, year: (Fraction(len(cases.span(node.over))), False),
    tree.Scale: _scale,
    tree.Lookup: _lookup,
}
