"""A rule's outline for a reader who does not write rules: labels and values in place of its names."""

import re
from dataclasses import dataclass, replace

from ratefiling.authoring.description import Entry, Grid, outline, shown, template_text
from ratefiling.formula import tree
from ratefiling.formula.printing import Printer
from ratefiling.phrases import capitalized, listing, uncapitalized
from ratefiling.rules.model import CitedTable, Input, Line, Rule, Source
from ratefiling.worksheet.labels import in_a_sentence, namer, names_in
from ratefiling.worksheet.workings import as_words

_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_COMPOUND_NAME = re.compile(r"\b[a-z][a-z0-9]*(?:_[a-z0-9]+)+\b")


@dataclass(frozen=True, slots=True)
class PlainEntry:
    """An `Entry` in words. `decisive_when` is the condition on which a result depends on its source."""

    title: str
    formulas: tuple[tuple[str, str], ...]
    notes: tuple[str, ...]
    grid: Grid | None
    source: Source | None
    decisive_when: str


def standard_in_words(rule: Rule) -> str:
    """The standard as a memorandum states it, or nothing for a rule that has none."""
    stated = template_text(rule.memorandum.standard)
    return _prose(rule, stated or (template_text(rule.credibility.description) if rule.credibility else ""))


def plain_outline(rule: Rule) -> dict[str, list[PlainEntry]]:
    """The entries under each heading, less the key to the source statuses."""
    return {
        heading: [_entry(rule, heading, each) for each in entries]
        for heading, entries in outline(rule).items()
        if heading != "Source status"
    }


def _entry(rule: Rule, heading: str, entry: Entry) -> PlainEntry:
    title, source = entry.title, entry.source
    if heading == "Inputs" and (choices := rule.inputs[entry.name].choices):
        title = title.replace(listing(list(choices), "or"), listing(list(choices.values()), "or"))
        if (default := str(rule.inputs[entry.name].default)) in choices:
            title = title.replace(f"default {default}", f"default {choices[default]}")
    return PlainEntry(
        capitalized(_prose(rule, title)),
        tuple((lead, _formula(rule, formula)) for lead, formula in entry.formulas),
        tuple(_prose(rule, note) for note in entry.notes),
        entry.grid and _grid(rule, rule.tables[entry.name], entry.grid),
        source and replace(source, note=_prose(rule, source.note)),
        _formula(rule, source.decisive_when) if source and source.decisive_when else "",
    )


@dataclass(frozen=True, kw_only=True)
class _RulePrinter(Printer):
    """A choice may share its name with a table's column, which has another label."""

    rule: Rule

    def piece(self, node: tree.Expression, year: int | None) -> tuple[str, int]:
        text, binding = super().piece(node, year)
        if isinstance(node, tree.Constant) and isinstance(node.value, str):
            return _choice(self.rule, node.value), binding
        return text, binding


def _formula(rule: Rule, formula: tree.Formula) -> str:
    return _RulePrinter(namer(names_in(rule, [formula])), rule=rule).write(formula.root)


def _choice(rule: Rule, name: str) -> str:
    """Its label, unless the rule has more than one for it."""
    figures: list[Input | Line] = [*rule.inputs.values(), *rule.all_lines.values()]
    labels = {each.choices[name] for each in figures if name in each.choices}
    return labels.pop() if len(labels) == 1 else as_words(name)


def _label(rule: Rule, name: str) -> str:
    if name in rule.sections:
        return uncapitalized(rule.sections[name].title)
    figure = rule.all_lines.get(name) or rule.inputs.get(name) or rule.parameters.get(name)
    return in_a_sentence(figure.label, rule) if figure else _choice(rule, name)


def _prose(rule: Rule, text: str) -> str:
    """A parameter gives its value. A figure that only a case has is named, in brackets."""

    def filled(match: re.Match[str]) -> str:
        parameter = rule.parameters.get(match[1])
        return shown(parameter, parameter.value) if parameter else f"[{_label(rule, match[1])}]"

    return _COMPOUND_NAME.sub(lambda match: _label(rule, match[0]), _PLACEHOLDER.sub(filled, text))


def _grid(rule: Rule, table: CitedTable, grid: Grid) -> Grid:
    def cell(column: str, text: str) -> str:
        return _choice(rule, text) if table.columns[column].kind == "choice" else text

    rows = tuple(tuple(map(cell, grid.header, row)) for row in grid.rows)
    return Grid(tuple(each.label for each in table.columns.values()), rows, grid.right)
