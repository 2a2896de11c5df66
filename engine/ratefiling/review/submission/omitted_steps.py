"""A rule with one step of one formula left out: a root, a cap, a corridor, a factor or a term."""

from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from functools import lru_cache
from typing import Any

from ratefiling.formula import tree
from ratefiling.phrases import listing
from ratefiling.rules.model import Line, Rule

_CALLS = {
    "sqrt": "the square root",
    "abs": "the absolute value",
    "round": "the rounding",
    "floor": "the rounding down",
    "ceiling": "the rounding up",
}
_LIMITS = {"min": "the upper limit", "max": "the lower limit"}


@dataclass(frozen=True, slots=True, eq=False)
class Step:
    """In the formula of `line`, `node` gives way to `rest`. `words` name what is then left out."""

    line: str
    node: tree.Expression
    rest: tree.Expression
    words: str


@lru_cache(maxsize=1024)
def steps_of(rule: Rule, name: str) -> tuple[Step, ...]:
    root = rule.lines[name].formula.root
    if root.type.base != "number":
        return ()
    found = ((node, *each) for node in _numbers_under(root) for each in _omissions(rule, node))
    # Without a yearly factor, what remains inside a sum must still be yearly.
    return tuple(Step(name, node, rest, words) for node, rest, words in found if rest.type == node.type)


def _numbers_under(node: tree.Expression) -> Iterator[tree.Expression]:
    """The node and its operands, but nothing inside a condition."""
    yield node
    for child in tree.children(node):
        if child.type.base == "number":
            yield from _numbers_under(child)


def _omissions(rule: Rule, node: tree.Expression) -> Iterator[tuple[tree.Expression, str]]:
    match node:
        case tree.Call(function=function) if function in _CALLS:
            yield node.arguments[0], _CALLS[function]
        case tree.Call(function=function, arguments=(first, second)) if function in _LIMITS:
            for kept, limit in ((first, second), (second, first)):
                if _varies(kept):
                    label = _label(rule, limit)
                    yield kept, f"the limit {label}" if label else _LIMITS[function]
        case tree.Conditional(condition=condition):
            thresholds = [
                _label(rule, each)
                for each in tree.walk(condition)
                if isinstance(each, tree.Reference) and each.origin == "parameter"
            ]
            for kept in filter(_varies, (node.then, node.otherwise)) if thresholds else ():
                yield kept, f"the test of {listing(list(dict.fromkeys(thresholds)))}"
        case tree.Arithmetic(operator=operator, left=left, right=right) if operator in ("+", "-", "*"):
            for kept, dropped in [(left, right), (right, left)][: 1 if operator == "-" else 2]:
                if _varies(kept) and _varies(dropped) and (label := _label(rule, dropped)):
                    yield kept, label


def _varies(node: tree.Expression) -> bool:
    """Whether this depends on the case."""
    return any(isinstance(each, tree.Reference) and each.origin != "parameter" for each in tree.walk(node))


def _label(rule: Rule, node: tree.Expression) -> str:
    if not isinstance(node, tree.Reference):
        return ""
    declared = rule.inputs.get(node.name) if node.origin == "input" else rule.figure(node.name)
    return f'"{declared.label}"' if declared else ""


@lru_cache(maxsize=1024)
def without(rule: Rule, step: Step) -> Rule:
    line: Line = rule.lines[step.line]
    formula = replace(line.formula, root=_substituted(line.formula.root, step))
    return replace(rule, lines={**rule.lines, step.line: replace(line, formula=formula)})


def _substituted(part: Any, step: Step) -> Any:
    """Only the nodes above the step are copied, so that another step can still find its own."""
    if part is step.node:
        return step.rest
    if isinstance(part, tuple):
        return tuple(_substituted(each, step) for each in part)
    if not isinstance(part, tree.Expression) or all(each is not step.node for each in tree.walk(part)):
        return part
    return replace(part, **{each.name: _substituted(getattr(part, each.name), step) for each in fields(part)})
