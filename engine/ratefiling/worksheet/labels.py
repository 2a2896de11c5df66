"""The names in a formula as a document writes them: by label, or by line number."""

import re
from collections.abc import Callable, Iterable

from ratefiling.formula import tree
from ratefiling.phrases import uncapitalized
from ratefiling.rules.model import YEAR, CitedTable, Line, Parameter, Rule
from ratefiling.worksheet.workings import as_words

_LONGEST_LABEL = 64
# A longer label is a phrase, and needs quotation marks to show where it ends.
_LONGEST_UNQUOTED = 34
_NUMBERED_TABLE = re.compile(r"Table \w+")


def in_a_sentence(label: str, rule: Rule) -> str:
    """`prima facie rate (joint)` for "Prima facie rate, joint", since commas separate arguments."""
    head, _, tail = label.partition(", ")
    if not head.startswith(f"{rule.jurisdiction} "):
        head = uncapitalized(head)
    return f"{head} ({tail})" if tail else head


def short_name(parameter: Parameter) -> str:
    """Empty when formulas use the label. One that is long, or has a figure in it, would be misread there."""
    label = parameter.label
    return as_words(parameter.name) if len(label) > _LONGEST_LABEL or re.search(r"\d", label) else ""


def names_in(rule: Rule, formulas: Iterable[tree.Formula | None], numbered: bool = False) -> dict[str, str]:
    """The words for each name in `formulas`: its label or, for a line when `numbered`, its number."""
    nodes = [node for formula in formulas if formula for node in tree.walk(formula.root)]
    names: dict[str, str] = {}
    for node in nodes:
        if isinstance(node, tree.Constant) and isinstance(node.value, str):
            names.setdefault(node.value, as_words(node.value))
        elif isinstance(node, tree.Scale | tree.Lookup):
            cited = rule.tables[node.table.name]
            names[cited.name] = _title(cited, rule)
            for column in (node.column, *([node.axis] if isinstance(node, tree.Scale) else [])):
                names[column] = in_a_sentence(cited.columns[column].label, rule)
    # A name that is also a column's or a choice's must read well as either, which a number does not.
    shared = set(names)
    for node in nodes:
        if isinstance(node, tree.Reference) and node.name != YEAR:
            names[node.name] = _reference_name(rule, node, numbered and node.name not in shared)
    return names


def _title(cited: CitedTable, rule: Rule) -> str:
    """The caption up to its first comma, where that tells the table from the others."""
    heads = [each.label.partition(", ")[0] for each in rule.tables.values()]
    head = cited.label.partition(", ")[0]
    title = head if heads.count(head) == 1 else cited.label
    return title if _NUMBERED_TABLE.fullmatch(title) else f"“{title}”"


def _reference_name(rule: Rule, reference: tree.Reference, numbered: bool) -> str:
    if reference.origin == "input":
        return in_a_sentence(rule.inputs[reference.name].label, rule)
    if reference.origin == "parameter":
        parameter = rule.parameters[reference.name]
        words = in_a_sentence(parameter.label, rule)
        return short_name(parameter) or (f"“{words}”" if len(words) > _LONGEST_UNQUOTED else words)
    line = rule.all_lines[reference.name]
    return line_number(line) if numbered else in_a_sentence(line.label, rule)


def line_number(line: Line) -> str:
    return f"column ({line.item})" if line.over else f"line {line.item}"


def namer(names: dict[str, str]) -> Callable[[str], str]:
    return lambda name: names.get(name) or as_words(name)
