"""A rule's lines, compiled in order: each may use what is above it."""

from itertools import takewhile
from string import ascii_lowercase

from ratefiling.formatting import Kind
from ratefiling.formula import tree
from ratefiling.phrases import quoted
from ratefiling.rules import credibility, model
from ratefiling.rules.schema.calculation import LineEntry
from ratefiling.rules.schema.files import RuleFile
from ratefiling.rules.scope import PLACEHOLDER, STANDARD, Scope

_ADDED_UP: tuple[Kind, ...] = ("money", "count")


def build_lines(scope: Scope, rule: RuleFile) -> dict[str, model.Line]:
    """Lines are numbered in order, and yearly lines are lettered, as the columns of a table are."""
    if not credibility.per_case_lines(rule.lines):
        scope.report("Every line is yearly. Add one for the case's result, such as a sum.", "lines")
    formulas = {name: _formulas(scope, name, rule) for name in rule.lines}
    # A line's source may depend on any line, so it is compiled after all are declared.
    lines: dict[str, model.Line] = {}
    for name, entry in rule.lines.items():
        before = sum(bool(each.over) == entry.per_year for each in lines.values())
        item = ascii_lowercase[before % 26] * (before // 26 + 1) if entry.per_year else str(before + 1)
        lines[name] = _line(scope, name, entry.item or item, entry, *formulas[name])
    _check_carried(scope, lines)
    return lines


def _span(entry: LineEntry) -> tree.Span | None:
    return (entry.over or tree.PERIOD) if entry.per_year else None


def _ahead(rule: RuleFile, name: str) -> dict[str, tree.Reference]:
    """This yearly line and those directly below it."""
    names = list(rule.lines)
    run = takewhile(lambda each: rule.lines[each].per_year, names[names.index(name) :])
    number = tree.Type("number", yearly=True)
    return {each: tree.Reference(number, "line", each, _span(rule.lines[each])) for each in run}


def _formulas(scope: Scope, name: str, rule: RuleFile) -> tuple[tree.Formula, tree.Formula | None]:
    entry, over = rule.lines[name], _span(rule.lines[name])
    when = scope.condition(entry.when, "lines", name, "when")
    scope.ahead = _ahead(rule, name)
    if credibility.calculates(rule, name):
        formula = credibility.line_formula(scope, rule, name)
    elif entry.formula is None and STANDARD in scope.invalid:
        formula = PLACEHOLDER
    else:
        formula = _written_formula(scope, name, entry)
    scope.ahead = {}
    scope.below.discard(name)
    scope.projects |= tree.includes(over or tree.PERIOD, "projected_years")
    if formula is PLACEHOLDER:
        scope.invalid.add(name)
    else:
        result = tree.Type(formula.root.type.base, entry.per_year, formula.root.type.choices)
        scope.declare("line", name, result, over, _kind(entry, formula) == "year")
        steps = max(scope.depth(each.root) for each in (formula, when) if each)
        scope.set_depth("line", name, steps, "lines", name)
    return formula, when


def _check_carried(scope: Scope, lines: dict[str, model.Line]) -> None:
    """A line that is read before it is declared must be a number, and must not wait on its own total."""

    def read_by(*nodes: tree.Expression) -> set[str]:
        found = (each for node in nodes for each in tree.walk(node))
        return {each.name for each in found if isinstance(each, tree.Reference) and each.origin == "line"}

    yearly = {name: line for name, line in lines.items() if line.over and name not in scope.invalid}
    nodes = {
        name: [node for each in (line.formula, line.when) if each for node in tree.walk(each.root)]
        for name, line in yearly.items()
    }
    reads = {name: read_by(*(each for each in nodes[name] if not tree.children(each))) for name in yearly}
    for name in yearly:
        needed = read_by(*(each for each in nodes[name] if isinstance(each, tree.Aggregate | tree.Given)))
        while further := {each for line in needed for each in reads.get(line, ())} - needed:
            needed |= further
        if name in needed:
            message = "This needs every year of a line that in turn needs this one. Use previous() alone."
            scope.report(message, "lines", name, "formula")
        for node in nodes[name]:
            carried = yearly.get(node.reference.name) if isinstance(node, tree.Previous) else None
            if carried and carried.formula.root.type.base != node.type.base:
                message = (
                    f"{carried.name} is not a number, so previous() can read it only from a line below it."
                )
                scope.report(message, "lines", name, "formula")


def _written_formula(scope: Scope, name: str, entry: LineEntry) -> tree.Formula:
    if entry.credibility_of is not None:
        scope.report(
            "This needs a credibility standard. Add one, or write a formula.", "lines", name, "credibility_of"
        )
        return PLACEHOLDER
    for key in ("label", "formula", "cite", "source"):
        if getattr(entry, key) in (None, ""):
            scope.report(f"{quoted(key)} is missing. Add it.", "lines", name, key)
    for key in () if entry.per_year else ("over", "total"):
        if getattr(entry, key) is not None:
            scope.report("Only a yearly line has this. Add per_year: true, or remove it.", "lines", name, key)
    if entry.formula is None:
        return PLACEHOLDER
    return scope.formula(entry.formula, None, "lines", name, "formula", over=_span(entry))


def _kind(entry: LineEntry, formula: tree.Formula) -> Kind:
    result = formula.root.type
    if result.base == "number":
        is_year = entry.show in (None, "number", "count") and tree.is_year(formula.root)
        return "year" if is_year else entry.show or "number"
    return "choice" if result.choices else result.base


def _line(
    scope: Scope,
    name: str,
    item: str,
    entry: LineEntry,
    formula: tree.Formula,
    when: tree.Formula | None,
) -> model.Line:
    result, kind = formula.root.type, _kind(entry, formula)
    if name not in scope.invalid:
        for word in entry.choices:
            scope.check_name(word, result.choices, "a word that the formula gives", "lines", name, "choices")
        if entry.total and result.base != "number":
            scope.report("Only numbers are added up. Remove this.", "lines", name, "total")
    return model.Line(
        name=name,
        item=item,
        label=entry.label,
        formula=formula,
        when=when,
        kind=kind,
        decimals=entry.decimals,
        ceiling=entry.ceiling,
        choices={word: entry.choices.get(word, word.replace("_", " ")) for word in result.choices},
        source=scope.source(entry, "lines", name),
        location=scope.document.locate("lines", name),
        over=_span(entry),
        total=entry.per_year and (kind in _ADDED_UP if entry.total is None else entry.total),
    )
