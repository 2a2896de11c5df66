"""A line's formula as it bears on the cases of one filing, in the words of the rule's labels."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, fields, replace
from typing import Any

from ratefiling.formula import tree
from ratefiling.formula.exact import Undefined
from ratefiling.formula.printing import Printer, is_numeric
from ratefiling.formula.tree import Expression
from ratefiling.rules.model import Line
from ratefiling.worksheet.evaluator import CaseEvaluator
from ratefiling.worksheet.labels import namer, names_in


def written(formula: tree.Formula, line: Line, cases: Sequence[CaseEvaluator]) -> str:
    """`formula` is the line's own, or its condition.

    A choice that the data settle alike for every case, such as the coverage or whether an input is given,
    is made. A test of a figure is always printed, since a reviewer must see that it was applied.
    """
    root = _Narrowing(cases).narrowed(formula.root, line.choices)
    return Printer(namer(names_in(cases[0].rule, [replace(formula, root=root)], numbered=True))).write(root)


def _reads_figures(condition: Expression) -> bool:
    """Whether it tests a number or a line's value, and not only what kind of data a case has."""
    nodes = list(tree.walk(condition))
    lines = sum(isinstance(each, tree.Reference) and each.origin == "line" for each in nodes)
    asked = sum(isinstance(each, tree.Given) and each.reference.origin == "line" for each in nodes)
    return is_numeric(condition) or lines > asked


@dataclass(frozen=True, slots=True)
class _Narrowing:
    cases: Sequence[CaseEvaluator]

    def narrowed(self, node: Expression, labels: Mapping[str, str]) -> Expression:
        """`labels` are those of the choices that the node may give."""
        match node:
            case tree.Constant(value=str(word)):
                return replace(node, value=f"“{labels.get(word, word)}”")
            case tree.Conditional() if (holds := self._settled(node.condition)) is not None:
                return self.narrowed(node.then if holds else node.otherwise, labels)
            case tree.Conditional() if not node.condition.type.yearly:
                # Each branch is narrowed for the cases that the data do not send the other way.
                then, otherwise = (self._without(node.condition, holds) for holds in (False, True))
                return replace(
                    node,
                    condition=self.narrowed(node.condition, labels),
                    then=then.narrowed(node.then, labels),
                    otherwise=otherwise.narrowed(node.otherwise, labels),
                )
            case tree.Logic() if kept := [each for each in node.operands if self._counts(each, node)]:
                operands = tuple(self.narrowed(each, labels) for each in kept)
                return replace(node, operands=operands) if operands[1:] else operands[0]
            case tree.Comparison(left=tree.Reference(type=tree.Type(choices=choices)) as subject) if choices:
                labels = getattr(self.cases[0].declaration(subject), "choices", {})
            case tree.Scale() if node.below and not self._falls_below(node):
                node = replace(node, below=None)
        children = tree.children(node)

        def part(value: Any) -> Any:
            if isinstance(value, tuple):
                return tuple(map(part, value))
            return self.narrowed(value, labels) if any(value is each for each in children) else value

        return replace(node, **{each.name: part(getattr(node, each.name)) for each in fields(node)})

    def _without(self, condition: Expression, holds: bool) -> "_Narrowing":
        if _reads_figures(condition) and not isinstance(condition, tree.Logic):
            return self
        kept = [case for case in self.cases if _Narrowing([case])._settled(condition) is not holds]
        return _Narrowing(kept or self.cases)

    def _counts(self, operand: Expression, logic: tree.Logic) -> bool:
        return self._settled(operand) is not (logic.operator == "and")

    def _settled(self, condition: Expression) -> bool | None:
        """The condition's value, if the data alone give it and it is the same throughout."""
        if isinstance(condition, tree.Logic):
            values, decisive = set(map(self._settled, condition.operands)), condition.operator == "or"
            return decisive if decisive in values else None if None in values else not decisive
        if _reads_figures(condition):
            return None
        found = self._throughout(condition, lambda case, year: bool(case.value(condition, year)))
        return found.pop() if len(found) == 1 else None

    def _falls_below(self, node: tree.Scale) -> bool:
        return True in self._throughout(node, lambda case, year: case.matching_row(node, year) < 0)

    def _throughout(self, node: Expression, test: Callable[[CaseEvaluator, int | None], bool]) -> set[bool]:
        found = set()
        for case in self.cases:
            for year in case.span("all_years") if node.type.yearly else (None,):
                # Where the node has no value, the case did not reach it.
                with suppress(Undefined):
                    found.add(test(case, year))
        return found
