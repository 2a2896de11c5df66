"""A filing drafted from an extract. What could not be told from it is marked TODO."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ratefiling.authoring.extract_columns import Choice, ExtractColumns, read_columns
from ratefiling.authoring.new_filing import (
    FILING,
    Draft,
    comment,
    csv_bytes,
    filing_text,
    input_lines,
    instructions,
    is_pinned,
    relative_path,
    rule_reference,
    scalar,
)
from ratefiling.documents.records import as_text_cell
from ratefiling.files.text import read_bytes
from ratefiling.filing.columns import ACCOUNT, CASE, RATE_CHARGED, rule_columns
from ratefiling.findings import InputError, Location, refusal
from ratefiling.phrases import counted, listing, quoted
from ratefiling.rules.catalog import Catalog
from ratefiling.rules.model import Input, Rule
from ratefiling.tables.headers import Wanted
from ratefiling.tables.table import DataTable, read_table

ASSUMPTIONS = "assumptions.csv"

# These help to find the header of a ledger that has none of the rule's own names.
_USUAL_HEADERS = ("Quarter", "Month", "Period", "Date", "Written Premium", "Paid Claims", "Paid Losses")


@dataclass(slots=True)
class _Writer:
    """Lines of YAML, and a list of the TODOs among them."""

    to_do: list[str] = field(default_factory=list)

    def mark(self, key: str, task: str, indent: int = 0) -> str:
        self.to_do.append(f"{key}: {task}")
        return comment(f"TODO: {task}", indent)

    def keys(self, path: str, choices: Mapping[str, Choice | None], indent: int) -> Iterator[str]:
        for name, choice in choices.items():
            if choice is None:
                continue
            if choice.doubt:
                yield self.mark(f"{path}.{name}", choice.doubt, indent)
            value = choice.value
            text = scalar(value) if isinstance(value, str) else f"[{', '.join(map(scalar, value))}]"
            yield f"{' ' * indent}{scalar(name)}: {text}"


def extract_filing(catalog: Catalog, name: str, extract: Path, folder: Path, sheet: str | None) -> Draft:
    """The files for `folder`. The extract stays where it is, so that other filings can read it too."""
    rule = catalog.named(name)
    table = _read(rule, extract, sheet)
    found, writer = read_columns(rule, table), _Writer()
    accounts = rule.experience.accounts
    totals = [*accounts.class_totals, accounts.pooled_input] if accounts else []
    wanted = [
        each
        for name, each in rule.inputs.items()
        if not each.per_year and name not in (*found.named, *totals)
    ]
    keys, groups = _groups(found)
    assumed = []
    if len(groups) > 1:
        # Rates that differ by class or plan may differ in their units too.
        units = {getattr(p, "name", p) for each in rule.units.values() for u in each for p in u.text.parts}
        assumed = [each for each in wanted if each.required or each.proposed or each.name in units]
    blank = [ACCOUNT] * (ACCOUNT in found.columns.keys() | found.named.keys()) + [a.name for a in assumed]
    parts = [
        [*_experience(found, writer, relative_path(extract, folder), table.grid.sheet)],
        [*_assumptions(rule, assumed, len(groups), ACCOUNT in blank, writer)],
        [*_inputs(rule, [each for each in wanted if each not in assumed], writer)],
    ]
    files = {
        FILING: filing_text(
            rule, rule_reference(rule, catalog, folder), is_pinned(rule, name), parts
        ).encode()
    }
    if assumed:
        rows = ([*map(as_text_cell, group), *[""] * len(blank)] for group in groups)
        files[ASSUMPTIONS] = csv_bytes([[*keys, *blank], *rows])
    return Draft(files, tuple(writer.to_do))


def _read(rule: Rule, extract: Path, sheet: str | None) -> DataTable:
    data, file, known = read_bytes(extract), str(extract), rule_columns(rule)
    try:
        table = read_table(data, file, known, sheet=sheet)
    except InputError:
        usual = [Wanted(header, "text") for header in _USUAL_HEADERS]
        table = read_table(data, file, [*known, *usual], sheet=sheet)
        for column in [table.header.columns.pop(each) for each in _USUAL_HEADERS if each in table.columns]:
            table.header.unused[column.index] = column.header
    if not table.rows:
        raise refusal(
            "The table has no rows under its header. Export it again, with its rows.", Location(file)
        )
    return table


def _experience(found: ExtractColumns, writer: _Writer, path: str, sheet: str | None) -> Iterator[str]:
    yield f"experience: {scalar(path)}"
    if sheet is not None:
        yield f"sheet: {scalar(sheet)}"
    yield "extract:"
    if found.where:
        yield from ("  where:", *writer.keys("extract.where", found.where, 4))
    yield from writer.keys("extract", {"period": found.period, "year_end": found.year_end}, 2)
    if found.derive:
        yield from ("  derive:", *writer.keys("extract.derive", found.derive, 4))
    if found.columns:
        yield from ("columns:", *writer.keys("columns", found.columns, 2))
    if found.rule.experience.restate and RATE_CHARGED not in (*found.named, *found.columns):
        yield comment(
            "Premium is taken to be at the rate that the rule requires. If any was charged at another, add a "
            f"{RATE_CHARGED} column to the extract, and it will be restated."
        )
    if found.spare:
        headers = [each.header for each in found.spare]
        yield writer.mark(
            "ignore_columns",
            f"Nothing uses {listing([*map(quoted, headers)])}. Filter by a column under extract.where, "
            "name it under columns, or list it here if it does not matter.",
        )
        yield f"# ignore_columns: [{', '.join(map(scalar, headers))}]"


def _groups(found: ExtractColumns) -> tuple[list[str], list[tuple[str, ...]]]:
    """The columns that assumptions are likely to differ by, and their values in the rows that are kept."""
    keys = [name for name in found.rule.experience.class_inputs if name in found.named]
    keys = keys or [CASE] * (CASE in found.named)
    return keys, list(
        dict.fromkeys(tuple(found.named[name].cells[row] for name in keys) for row in found.rows)
    )


def _assumptions(
    rule: Rule, assumed: Sequence[Input], rows: int, by_account: bool, writer: _Writer
) -> Iterator[str]:
    if assumed:
        yield writer.mark("assumptions", f"Fill in the {counted(rows, 'row')} of {ASSUMPTIONS}.")
        yield from (comment(f"{each.name}: {instructions(each, rule)}", bullet="- ") for each in assumed)
        if by_account:
            yield comment(
                "A row with no account serves its whole class. Once calc has formed the cases, add a row "
                "that names the account for each one that has its own proposed rate."
            )
        yield f"assumptions: {ASSUMPTIONS}"


def _inputs(rule: Rule, inputs: Sequence[Input], writer: _Writer) -> Iterator[str]:
    if required := [each.name for each in inputs if each.required]:
        yield writer.mark("inputs", f"Enter {listing(required)}.")
    yield from input_lines(rule, inputs)
