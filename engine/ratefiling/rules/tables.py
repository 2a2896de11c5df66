"""A rule's tables, read strictly from CSV."""

import csv
import io
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from ratefiling.files.text import read_text
from ratefiling.findings import Finding, InputError, Location, invalid, refusal
from ratefiling.formatting import WORD_KINDS, Kind, Value
from ratefiling.formula.tree import Table
from ratefiling.phrases import quoted, suggestion
from ratefiling.rules.model import TableColumn
from ratefiling.rules.schema.calculation import TableColumnEntry, TableEntry
from ratefiling.rules.schema.values import iso_date, plain_number

_ANSWERS = {"true": True, "false": False, "yes": True, "no": False}


@dataclass(frozen=True)
class LoadedTable:
    table: Table
    columns: dict[str, TableColumn]
    file: str
    rows: tuple[int, ...]

    def out_of_order(self, axis: str) -> list[Finding]:
        """The rows at which a column that is searched fails to rise."""
        values = [Fraction(value) for value in self.table.columns[axis]]
        return [
            invalid(
                f"{axis} must rise from row to row, but this is not above the row before. Sort the rows.",
                Location(self.file, row, axis),
            )
            for row, before, value in zip(self.rows[1:], values, values[1:], strict=False)
            if value <= before
        ]


def plain_value(text: str, kind: Kind) -> Value:
    """A value as a rule writes it. Raises ValueError."""
    if not text:
        raise ValueError("This is blank. Fill it in.")
    if kind == "boolean":
        if text.lower() not in _ANSWERS:
            raise ValueError(f"{quoted(text)} is neither true nor false. Write true, false, yes or no.")
        return _ANSWERS[text.lower()]
    if kind == "date":
        return iso_date(text).isoformat()
    return text if kind in WORD_KINDS else plain_number(text)


def load_table(name: str, entry: TableEntry, path: Path, location: Location) -> LoadedTable:
    file = str(path)
    columns = {key: _column(key, declared or TableColumnEntry()) for key, declared in entry.columns.items()}
    header, records = _records(path)
    problems = [
        invalid(f"{path.name} has no column {quoted(key)}. {suggestion(key, header)}", location)
        for key in columns
        if key not in header
    ]
    problems += [
        invalid(f"{quoted(key)} is not among the table's columns. {suggestion(key, columns)}", location)
        for key in (*entry.keys, *entry.without)
        if key not in columns
    ]
    if problems:
        raise InputError(problems)

    rows: dict[int, dict[str, Value]] = {row: {} for row in records}
    for row, record in records.items():
        for key, column in columns.items():
            try:
                rows[row][key] = plain_value(record[header.index(key)], column.kind)
            except ValueError as error:
                problems.append(invalid(str(error), Location(file, row, key)))
    if problems:
        raise InputError(problems)

    rows = _without(rows, entry, columns, location)
    if not rows:
        raise refusal("The table has no rows. Add them under its header.", Location(file))
    _refuse_repeated_keys(rows, entry.keys, file)
    values = {key: tuple(row[key] for row in rows.values()) for key in columns}
    return LoadedTable(Table(name, values, entry.keys), columns, file, tuple(rows))


def _column(name: str, entry: TableColumnEntry) -> TableColumn:
    return TableColumn(entry.label or name.replace("_", " ").capitalize(), entry.show, entry.decimals)


def _records(path: Path) -> tuple[list[str], dict[int, list[str]]]:
    try:
        lines = list(csv.reader(io.StringIO(read_text(path), newline="")))
    except csv.Error as error:
        raise refusal(f"This is not a CSV file: {error}. Save it as one.", Location(str(path))) from None
    records = {row: [cell.strip() for cell in line] for row, line in enumerate(lines, 1) if any(line)}
    header = records.pop(min(records, default=0), [])
    problems = [
        invalid(
            f"This row has {len(record)} cells, and the header {len(header)}. Write numbers without commas.",
            Location(str(path), row),
        )
        for row, record in records.items()
        if len(record) != len(header)
    ]
    if len(set(header)) < len(header):
        problems.append(invalid("Two columns have the same name. Rename one.", Location(str(path), 1)))
    if problems:
        raise InputError(problems)
    return header, records


def _without(
    rows: dict[int, dict[str, Value]], entry: TableEntry, columns: dict[str, TableColumn], location: Location
) -> dict[int, dict[str, Value]]:
    if not entry.without:
        return rows
    try:
        unwanted = {key: plain_value(text, columns[key].kind) for key, text in entry.without.items()}
    except ValueError as error:
        raise refusal(f"without: {error}", location) from None
    kept = {row: values for row, values in rows.items() if not unwanted.items() <= values.items()}
    if len(kept) == len(rows):
        raise refusal("No row has the values under without. Correct them, or remove the key.", location)
    return kept


def _refuse_repeated_keys(rows: dict[int, dict[str, Value]], keys: tuple[str, ...], file: str) -> None:
    first_rows: dict[tuple[Value, ...], int] = {}
    problems = []
    for row, values in rows.items():
        first = first_rows.setdefault(tuple(values[key] for key in keys), row)
        if keys and first != row:
            problems.append(invalid(f"This has the same keys as row {first}. Keep one.", Location(file, row)))
    if problems:
        raise InputError(problems)
