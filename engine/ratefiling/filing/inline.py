"""Rows and values written in YAML or on the command line, laid out as a table so that one reader serves."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import NamedTuple

from ratefiling import limits
from ratefiling.files.yaml_reader import Node
from ratefiling.filing.columns import rule_columns, unknown_name
from ratefiling.findings import Finding, Location, invalid
from ratefiling.phrases import quoted
from ratefiling.rules.model import Rule
from ratefiling.tables.filters import RowFilter
from ratefiling.tables.grid import Grid, Stored, check_extent
from ratefiling.tables.headers import Wanted
from ratefiling.tables.spelling import key
from ratefiling.tables.table import DataTable, plain_table

_MORE_DIGITS = limits.RATIO_DIGITS - 1
EXACT_RATIO = re.compile(rf"(-?[0-9]{{1,{limits.RATIO_DIGITS}}})/([1-9][0-9]{{0,{_MORE_DIGITS}}}) exactly")


class Entry(NamedTuple):
    name: str
    text: str
    location: Location


class Record(NamedTuple):
    entries: Sequence[Entry]
    location: Location


@dataclass
class _RecordGrid(Grid):
    places: dict[tuple[int, int | None], Location] = field(default_factory=dict)

    def locate(self, row: int, column: int | None = None, header: str | None = None) -> Location:
        if column is not None and (row, column) in self.places:
            return self.places[row, column]
        place = self.places[row, None]
        return place if header is None else replace(place, column=header)

    def row_number(self, row: int) -> int:
        return row


def record_from_node(node: Node, problems: list[Finding]) -> Record:
    """The keys and values of a YAML mapping, with a problem for whatever is of another shape."""
    place = node.locate()
    if not isinstance(node.value, dict):
        if node.value is not None:
            problems.append(invalid("Write keys and values here, each as name: value.", place))
        return Record((), place)
    entries = []
    for name, item in node.value.items():
        location = replace(item.locate(), column=name)
        if isinstance(item.value, list | dict):
            message = (
                "Write one value here. For a value that changes by year, give each year a row of experience."
            )
            problems.append(invalid(message, location))
        else:
            entries.append(Entry(name, as_cell((item.value or "").strip()), location))
    return Record(entries, place)


def as_cell(text: str) -> str:
    """`1000/3 exactly` is a figure that no decimal equals, such as a premium that was restated."""
    ratio = EXACT_RATIO.fullmatch(text)
    return Stored.from_fraction(Fraction(int(ratio[1]), int(ratio[2]))) if ratio else text


def records_from_node(node: Node, problems: list[Finding]) -> list[Record]:
    if not isinstance(node.value, list):
        problems.append(invalid("List the rows here, each after a dash.", node.locate()))
        return []
    return [record_from_node(item, problems) for item in node.value if item.value is not None]


def inline_table(
    rule: Rule,
    records: Sequence[Record],
    place: Location,
    wanted: Sequence[Wanted] | None = None,
    where: Sequence[RowFilter] = (),
    ignore_columns: Sequence[str] = (),
) -> DataTable:
    """The records as a table. A name was typed on purpose, so one that is not known is an error."""
    headers: list[str] = []
    grid = _RecordGrid(place.file, [headers], places={(0, None): place})
    indexes: dict[str, int] = {}
    entries = sum(len(record.entries) for record in records)
    problems = []
    for row, record in enumerate(records, 1):
        cells: dict[int, str] = {}
        grid.places[row, None] = record.location
        for name, text, location in record.entries:
            index = indexes.setdefault(key(name), len(headers))
            if index == len(headers):
                headers.append(name)
                grid.places[0, index] = location
            if index in cells:
                problems.append(
                    invalid(f"{quoted(name)} repeats {quoted(headers[index])}. Keep one.", location)
                )
            cells[index], grid.places[row, index] = text, location
        check_extent(len(records), len(headers), entries, place.file, None)
        grid.rows.append([cells.get(index, "") for index in range(len(headers))])
    table = plain_table(
        grid,
        wanted or rule_columns(rule),
        totals=wanted is not None,
        where=where,
        ignore_columns=ignore_columns,
    )
    problems += [
        unknown_name(name, rule, grid.locate(0, i))
        for i, name in table.header.unused.items()
        if not table.header.excuses(i)
    ]
    kept = [finding for finding in table.findings if not finding.on_unused_column]
    return replace(table, findings=(*problems, *kept))
