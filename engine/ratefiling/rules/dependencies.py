"""What a rule's formulas read, directly or through its lines."""

from collections.abc import Iterator, Mapping
from functools import lru_cache

from ratefiling.formula import tree
from ratefiling.rules.model import Rule


def references(rule: Rule, *formulas: tree.Formula | None) -> Iterator[tree.Reference]:
    """The names that the formulas read. A yearly line stands for those that it reads in turn."""
    pending, seen = list(formulas), set()
    while pending:
        formula = pending.pop(0)
        for node in tree.walk(formula.root) if formula else ():
            if isinstance(node, tree.Reference) and not node.over:
                yield node
            elif isinstance(node, tree.Reference) and node.name not in seen:
                seen.add(node.name)
                pending += [rule.yearly_lines[node.name].when, rule.yearly_lines[node.name].formula]


def lines_in(rule: Rule, *formulas: tree.Formula | None) -> tuple[str, ...]:
    return tuple(dict.fromkeys(each.name for each in references(rule, *formulas) if each.origin == "line"))


@lru_cache(maxsize=1024)
def lines_read(rule: Rule) -> Mapping[str, tuple[str, ...]]:
    """For each line, the lines that it names."""
    return {name: lines_in(rule, line.when, line.formula) for name, line in rule.lines.items()}


@lru_cache(maxsize=1024)
def relied_on(rule: Rule, *formulas: tree.Formula | None) -> frozenset[tuple[str, str]]:
    """Every line, input, parameter and table that the formulas may read, as (origin, name)."""
    found: set[tuple[str, str]] = set()
    pending = list(formulas)
    while pending:
        formula = pending.pop()
        for node in tree.walk(formula.root) if formula else ():
            if isinstance(node, tree.Scale | tree.Lookup):
                found.add(("table", node.table.name))
            elif isinstance(node, tree.Reference) and (node.origin, node.name) not in found:
                found.add((node.origin, node.name))
                if node.origin == "line":
                    pending += [rule.all_lines[node.name].when, rule.all_lines[node.name].formula]
    return frozenset(found)
