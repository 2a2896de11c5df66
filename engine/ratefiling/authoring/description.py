"""A rule laid out under headings for a reader. The terminal, Markdown and the web page share the layout."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ratefiling.documents.prompts import unit_in_words
from ratefiling.findings import Finding, InputError
from ratefiling.formatting import Value, display_in_full
from ratefiling.formula.tree import Formula
from ratefiling.phrases import capitalized, counted, listing, printable
from ratefiling.progress import track
from ratefiling.render import terminal
from ratefiling.rules.catalog import Catalog, in_force
from ratefiling.rules.model import (
    STATUS_MEANINGS,
    CitedTable,
    Input,
    Line,
    Memorandum,
    Parameter,
    Period,
    Requirement,
    Rule,
    Source,
    Wording,
)

_BOUNDS = {"minimum": "at least", "above": "above", "maximum": "at most", "below": "below"}
_TYPES = {"boolean": "yes or no", "count": "whole number"}
_INDENT = 6


@dataclass(frozen=True, slots=True)
class Grid:
    """A table of text. `right` holds the positions of the numeric columns."""

    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    right: tuple[int, ...] = ()


@dataclass(frozen=True, slots=True)
class Entry:
    """One item under a heading. Each of `formulas` is a keyword, such as `when`, and a formula."""

    name: str
    title: str
    formulas: tuple[tuple[str, Formula], ...] = ()
    notes: tuple[str, ...] = ()
    source: Source | None = None
    grid: Grid | None = None


def load_catalog(catalog: Catalog) -> tuple[list[Sequence[Rule]], list[Finding]]:
    """The versions of each rule that loads, oldest first, and the errors in those that do not."""
    rules: list[Sequence[Rule]] = []
    problems: list[Finding] = []
    for rule_id in track(catalog.ids(), "Rules read"):
        try:
            rules.append(catalog.versions(catalog.folder(rule_id), frozen=True))
        except InputError as error:
            problems += error.problems
    return rules, problems


def facts(rule: Rule, versions: Sequence[Rule]) -> dict[str, str]:
    """What identifies the rule, for the top of the page."""
    dated = {
        each.version: f"{each.version} ({'superseded' if each.superseded else in_force(each)})"
        for each in versions
    }
    result = rule.lines[rule.memorandum.result]
    found = {
        "Rule": rule.id,
        "Jurisdiction": rule.jurisdiction,
        "Citation": rule.citation,
        "Version": dated.pop(rule.version),
        "Other versions": ", ".join(dated.values()),
        "Result": f"{result.label} ({result.name})",
        "SHA-256": rule.sha256,
    }
    return {label: text for label, text in found.items() if text}


def outline(rule: Rule) -> dict[str, list[Entry]]:
    """The entries under each heading that has any."""
    memorandum = rule.memorandum
    parts = {
        "Credibility standard": list(_standard(rule)),
        "Inputs": [_with_unit(rule, _input(each)) for each in rule.inputs.values()],
        "Parameters": [
            _with_unit(rule, Entry(name, f"{each.label}: {shown(each, each.value)}", source=each.source))
            for name, each in rule.parameters.items()
        ],
        "Tables": [_table(each) for each in rule.tables.values()],
        "Experience period": [_period(rule.period)] * rule.period.stated,
        "Lines": [_with_unit(rule, _line(each)) for each in rule.all_lines.values()],
        "Checks on the inputs": [
            Entry(each.name, "", _formulas(must=each.must), (template_text(each.message),))
            for each in rule.checks
        ],
        "Requirements": [_requirement(each) for each in rule.requirements],
        "Screens": [_requirement(each) for each in rule.screens],
        "Narrative in the memorandum": list(_narrative(memorandum)),
        "Statements in the memorandum": [
            Entry(
                "", _cited(each.title, each.citation), _formulas(when=each.when), (template_text(each.text),)
            )
            for each in memorandum.statements
        ],
        "Certification": list(_certification(memorandum)),
        "Not covered": [Entry("", each) for each in memorandum.not_covered],
        "Source status": [Entry(status, meaning) for status, meaning in STATUS_MEANINGS.items()],
    }
    return {heading: entries for heading, entries in parts.items() if entries}


def shown(declared: Input | Parameter, value: Value) -> str:
    return display_in_full(value, declared.kind, declared.decimals)


def template_text(wording: Wording) -> str:
    """The sentence as the rule writes it, with its `{name}` placeholders."""
    return "".join(part if isinstance(part, str) else f"{{{part.name}}}" for part in wording.parts)


def bounds(declared: Input) -> dict[str, Value]:
    """The bounds that the input sets, by their keys in a rule file."""
    return {key: bound for key in _BOUNDS if (bound := getattr(declared.bounds, key)) is not None}


def table_grid(table: CitedTable) -> Grid:
    columns = [
        [display_in_full(value, column.kind, column.decimals) for value in table.table.columns[name]]
        for name, column in table.columns.items()
    ]
    right = (at for at, each in enumerate(table.columns.values()) if each.kind not in ("choice", "boolean"))
    return Grid(tuple(table.columns), tuple(zip(*columns, strict=True)), tuple(right))


def source_note(source: Source) -> str:
    decisive = (
        f"A result depends on it when {source.decisive_when.text.strip()}." if source.decisive_when else ""
    )
    return " ".join(f"Source: {source.citation} [{source.status}]. {source.note} {decisive}".split())


def _formulas(**formulas: Formula | None) -> tuple[tuple[str, Formula], ...]:
    return tuple((key.replace("_", " "), each) for key, each in formulas.items() if each)


def _cited(text: str, citation: str) -> str:
    return f"{text} ({citation})" if citation else text


def _standard(rule: Rule) -> Iterator[Entry]:
    standard = rule.credibility
    if standard is None:
        return
    description = "".join(
        part if isinstance(part, str) else shown(rule.parameters[part.name], rule.parameters[part.name].value)
        for part in standard.description.parts
    )
    notes = (
        description,
        *["The method is the actuary's choice; no law prescribes it."] * (not standard.prescribed),
    )
    yield Entry(standard.line, standard.phrase, notes=notes, source=standard.source)


def _input(declared: Input) -> Entry:
    if declared.default is not None:
        need = f"default {shown(declared, declared.default)}"
    elif declared.default_from:
        need = f"default from {declared.default_from}"
    else:
        need = "required" if declared.required else "required only where a formula uses it"
    terms = [
        listing(list(declared.choices), "or") or _TYPES.get(declared.kind, declared.kind),
        *(f"{_BOUNDS[key]} {shown(declared, bound)}" for key, bound in bounds(declared).items()),
        "per year" if declared.per_year else "per case",
        need,
        *["an election"] * declared.election,
    ]
    note = f"Enter {declared.help}."
    if declared.aliases:
        note += f" Also read from a column headed {listing(declared.aliases, 'or')}."
    return Entry(
        declared.name, f"{declared.label}: {'; '.join(terms)}", notes=(note,), source=declared.source
    )


def _table(table: CitedTable) -> Entry:
    notes = (f"Looked up by {listing(table.table.keys)}.",) if table.table.keys else ()
    return Entry(table.name, table.label, notes=notes, source=table.source, grid=table_grid(table))


def _period(period: Period) -> Entry:
    limit = (
        f"At most the latest {counted(period.latest, 'year')}." if period.latest else "No limit on the years."
    )
    limit += f" The filer may choose their number, as {period.chosen_by}." if period.chosen_by else ""
    return Entry(
        "", period.description, _formulas(shortest_where=period.shortest_where), (limit,), period.source
    )


def _line(line: Line) -> Entry:
    formulas = (*_formulas(when=line.when), ("=", line.formula))
    if not line.over:
        return Entry(line.name, f"Line {line.item}: {line.label}", formulas, source=line.source)
    note = f"A value for each year, over {line.over}{', with a total' * line.total}."
    return Entry(line.name, f"Column ({line.item}): {line.label}", formulas, (note,), line.source)


def _with_unit(rule: Rule, entry: Entry) -> Entry:
    unit = unit_in_words(rule, entry.name)
    return replace(entry, notes=(*entry.notes, f"Unit: {unit}.")) if unit else entry


def _requirement(each: Requirement) -> Entry:
    title = f"{each.severity}, when the cases differ in {each.uniform}" if each.uniform else each.severity
    if each.total:
        title += f", when the {each.total.of} of a class's cases adds up to more than {each.total.at_most}"
    return Entry(each.code, title, _formulas(when=each.when), (template_text(each.message),), each.source)


def _narrative(memorandum: Memorandum) -> Iterator[Entry]:
    for name, section in memorandum.sections.items():
        need = f"{section.missing} if omitted" if section.missing else "optional"
        title = f"{_cited(section.title, section.citation)}: {need}"
        yield Entry(name, title, _formulas(when=section.when), (capitalized(section.prompt),))
    if memorandum.disclosures:
        yield Entry(
            "", f"The professional disclosures of every memorandum: {listing([*memorandum.disclosures])}."
        )


def _certification(memorandum: Memorandum) -> Iterator[Entry]:
    yield from (Entry("", statement) for statement in memorandum.certification)
    if memorandum.signatory and memorandum.signatory.details:
        yield Entry("", f"The filing must give the actuary's {listing(memorandum.signatory.details)}.")


def list_text(rules: Sequence[Sequence[Rule]]) -> str:
    """A row for each rule, given its versions. Scripts read it, so a row is never wrapped."""
    rows = []
    for versions in rules:
        rule = versions[-1]
        title = rule.title if rule.bundled else f"{rule.title} (your own)"
        rows.append([rule.id, ", ".join(each.version for each in versions), title, standard_phrase(rule)])
    return terminal.table(["Rule", "Versions", "Title", "Credibility standard"], rows)


def standard_phrase(rule: Rule) -> str:
    return rule.credibility.phrase if rule.credibility else "none declared"


def description_text(rule: Rule, versions: Sequence[Rule]) -> str:
    head = "\n".join(printable(f"{label + ':':<16}{text}") for label, text in facts(rule, versions).items())
    blocks = [printable(rule.title), terminal.paragraph(rule.description), head]
    for heading, entries in outline(rule).items():
        lines = [line for entry in entries for line in _entry_text(entry)]
        blocks.append("\n".join([heading, "-" * len(heading), *lines]))
    return "\n\n".join(filter(None, blocks))


def hanging(text: str, first: str) -> str:
    """A paragraph with a hanging indent, which begins with `first`."""
    return first + terminal.paragraph(text, len(first))[len(first) :]


def _entry_text(entry: Entry) -> Iterator[str]:
    margin = " " * _INDENT
    if entry.name:
        yield "  " + terminal.paragraph(f"{entry.name} · {entry.title}".removesuffix(" · "), _INDENT).lstrip()
    else:
        yield hanging(entry.title, "  - ")
    for lead, formula in entry.formulas:
        for position, line in enumerate(formula.text.strip().split("\n")):
            yield f"{margin}{' ' * len(lead) if position else lead} {printable(line)}"
    yield from (terminal.paragraph(note, _INDENT) for note in entry.notes)
    if entry.source:
        yield terminal.paragraph(source_note(entry.source), _INDENT)
    if entry.grid:
        table = terminal.table(entry.grid.header, entry.grid.rows, entry.grid.right)
        yield from ("", *(margin + line for line in table.split("\n")), "")
