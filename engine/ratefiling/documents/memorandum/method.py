"""The method: the rule's standard and curve, the interpretations applied, and the tables relied on."""

from collections.abc import Iterator

from ratefiling.documents.memorandum.charts import credibility_charts
from ratefiling.documents.memorandum.narrative import SOURCES, reserved_text
from ratefiling.documents.memorandum.quoting import narrative_blocks
from ratefiling.documents.memorandum.wording import Links, cited, overridden_labels
from ratefiling.filing.model import Case
from ratefiling.formatting import display_in_full
from ratefiling.formula import tree
from ratefiling.phrases import listing, uncapitalized
from ratefiling.render.blocks import (
    Block,
    Callout,
    Exhibit,
    Figure,
    Heading,
    ItemList,
    Paragraph,
    SideBySide,
    Slot,
    Text,
)
from ratefiling.render.tables import Column, Row, Table, aligned, halved, panels
from ratefiling.rules.model import CitedTable, Wording
from ratefiling.version import __version__
from ratefiling.worksheet.calculation import assumptions_of
from ratefiling.worksheet.evaluator import CaseEvaluator
from ratefiling.worksheet.figures import format_figure
from ratefiling.worksheet.labels import in_a_sentence, line_number, short_name
from ratefiling.worksheet.results import Result
from ratefiling.worksheet.sources import Cited
from ratefiling.worksheet.workings import as_words

# Tables stand side by side only when they are too short to need a second page.
_MOST_ROWS_BESIDE = 25
# The curve's width in points, and the percentage of the page that the standard takes beside it.
_CURVE_WIDTH, _STANDARD_SHARE = 215, 54
_HASH_DIGITS = 16


def method_section(result: Result, links: Links) -> Iterator[Block]:
    if description := result.rule.description:
        # A bundled rule's description names what it gives, and is not a sentence.
        yield Paragraph(
            f"This memorandum gives {uncapitalized(description)}" if result.rule.bundled else description
        )
    standard = Slot("standard", tuple(_standard(result, links)))
    charts = credibility_charts(result, _CURVE_WIDTH)
    if charts is None:
        yield standard
    else:
        images = tuple(curve.image for curve in charts.curves)
        chart = Slot("chart", (Figure(images, charts.title, charts.note),))
        yield from (standard, chart) if images[1:] else (SideBySide((standard,), (chart,), _STANDARD_SHARE),)
    # A parameter that the standard quotes is listed whether or not a case used it.
    quoted = {part.name for part in result.rule.memorandum.standard.parts if not isinstance(part, str)}
    if table := _parameters(
        result, quoted | {each.name for each in result.sources if each.origin == "parameter"}
    ):
        yield table
    yield Slot("limits", tuple(_as_applied(result)))


def _for_any_case(result: Result, wording: Wording) -> str:
    """A sentence that quotes only parameters, with any overriding values."""
    return CaseEvaluator(result.rule, Case(""), range(1), assumptions_of(result.filing)).say(wording)


def _standard(result: Result, links: Links) -> Iterator[Block]:
    declared = result.rule.memorandum
    derived = _for_any_case(result, result.rule.credibility.description) if result.rule.credibility else ""
    added = _for_any_case(result, declared.standard).removeprefix(derived).strip()
    if derived and added:
        yield Paragraph(derived)
    if text := added or derived:
        yield Paragraph(cited(text, declared.standard_citation))
    tables = (", and the tables relied on are in ", links["tables"]) if "tables" in links else ()
    yield Paragraph(("Each step and its source are in ", links["worksheet"], *tables, "."))
    if overridden := overridden_labels(result):
        text = (
            f"The figures here and throughout use the filing’s own value, not the rule’s, for: {overridden}."
        )
        yield Callout("warning", "Override", text, boxed=True)


def _as_applied(result: Result) -> Iterator[Block]:
    rule = result.rule
    statements = tuple(interpretations(result))
    note = narrative_blocks(result, reserved_text(result, SOURCES))
    if statements or note:
        yield Heading("Interpretations applied" if statements else "Sources")
    if statements:
        yield ItemList(statements) if statements[1:] else Paragraph(statements[0])
    yield from note
    identity = f"{rule.id}, version {rule.version}, SHA-256 {rule.sha256[:_HASH_DIGITS]}"
    origin = "rule" if rule.bundled else "the filer’s rule"
    yield Paragraph(f"Calculated with ratefiling {__version__} under {origin} {identity}.", "footnote")


def decisive_sources(result: Result) -> list[Cited]:
    """The inferred and unconfirmed sources that a result turns on. One that only a test reads is not."""
    formulas = (each for line in result.rule.all_lines.values() for each in (line.formula, line.when) if each)
    nodes = [node for formula in formulas for node in tree.walk(formula.root)]
    read = {node.name for node in nodes if isinstance(node, tree.Reference)}
    read |= {node.table.name for node in nodes if isinstance(node, tree.Scale | tree.Lookup)}
    return [
        each
        for each in result.sources
        if each.source.status in ("inferred", "unconfirmed")
        and (each.origin in ("line", "period") or (each.origin != "requirement" and each.name in read))
        and any(case.evaluator.may_hold(each.source.decisive_when) for case in result.cases)
    ]


def interpretations(result: Result) -> Iterator[Text]:
    """The rule's own statements, then one for each citation that those leave out."""
    decisive, declared = decisive_sources(result), result.rule.memorandum.interpretations
    for interpretation in declared:
        if citations := [each.source.citation for each in decisive if each.name in interpretation.of]:
            yield cited(_for_any_case(result, interpretation.text), citations[0])
    stated = {name for each in declared for name in each.of}
    others: dict[str, list[str]] = {}
    for each in decisive:
        if each.name not in stated:
            others.setdefault(each.source.citation, []).append(_where_applied(result, each))
    for citation, places in others.items():
        yield f"{citation} is applied as this memorandum shows for {listing(places)}."


def _where_applied(result: Result, source: Cited) -> str:
    rule = result.rule
    words = f"“{source.label}”" if source.origin == "table" else f"the {in_a_sentence(source.label, rule)}"
    if source.origin == "parameter":
        return f"{words} ({format_figure(rule.parameters[source.name], rule.parameters[source.name].value)})"
    return f"{words} ({line_number(rule.all_lines[source.name])})" if source.origin == "line" else words


def table_exhibits(result: Result) -> Iterator[Exhibit]:
    declared = (result.rule.tables[each.name] for each in result.sources if each.origin == "table")
    if tables := tuple(part for each in declared for part in _table(each)):
        yield Exhibit("Tables relied on", tables, "tables")


def _parameters(result: Result, used: set[str]) -> Table | None:
    overrides = result.filing.overrides
    rows = []
    for name, parameter in result.rule.parameters.items():
        declared, citation = format_figure(parameter, parameter.value), parameter.source.citation
        label = (
            f"{parameter.label} (“{short}” in formulas)"
            if (short := short_name(parameter))
            else parameter.label
        )
        if name in overrides:
            source = f"Overridden. {citation} has {declared}."
            rows.append(Row((label, format_figure(parameter, overrides[name].value), source), "marked"))
        elif name in used:
            rows.append(Row((label, declared, citation)))
    columns = (Column("Parameter"), Column("Value", figures=True), Column("Source"))
    return Table(columns, tuple(rows), "Parameters") if rows else None


def _table(declaration: CitedTable) -> tuple[Table, ...]:
    columns, cells = [], []
    for name, declared in declaration.columns.items():
        figures = declared.kind not in ("choice", "boolean")
        texts = [
            display_in_full(value, declared.kind, declared.decimals)
            for value in declaration.table.columns[name]
        ]
        columns.append(Column(declared.label, figures))
        cells.append(aligned(texts) if figures else tuple(map(as_words, texts)))
    table = Table(
        tuple(columns),
        tuple(map(Row, zip(*cells, strict=True))),
        declaration.label,
        declaration.source.citation,
        "compact",
    )
    half = halved(table) if len(table.rows) <= _MOST_ROWS_BESIDE else None
    return (half,) if half else panels(table)
