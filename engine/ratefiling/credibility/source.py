"""A file or a DataFrame bound to a method's columns, through the table reader that filings use."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from ratefiling.credibility.declaration import PROPORTION, Column, FigureKind, Floats, Method, name_key
from ratefiling.credibility.study import Unit
from ratefiling.filing.model import StudyRequest
from ratefiling.findings import Finding, InputError, Location, invalid, refusal
from ratefiling.limits import STUDY_ROWS_LISTED
from ratefiling.phrases import quoted
from ratefiling.progress import step
from ratefiling.remedies import edit
from ratefiling.tables.frames import frame_column, read_frame
from ratefiling.tables.grid import GENERAL, Stored, cell_fault
from ratefiling.tables.headers import ColumnKind, Wanted
from ratefiling.tables.numbers import Number
from ratefiling.tables.spelling import key, tidy
from ratefiling.tables.table import DataTable, open_table

Data = pd.DataFrame | Mapping[str, ArrayLike]

# A weight or a loss may be in dollars. A level or a measure may be a percentage.
_READ_AS: dict[FigureKind, ColumnKind] = {
    "text": "text",
    "count": "count",
    "money": "money",
    "number": "money",
}
_MISSING_IN_R = "NA"
_PLAIN = re.compile(r"[-+0-9.eE]*")
_DOLLARS = re.compile(r"(?i)\$|prem|(?<![a-z])ep(?![a-z])")
_PER = re.compile(r"(?i)(?:per|/)[ _]?(?:1,?000|100|thousand|mille|million)|‰")
# Beside figures with a % sign, a bare one above this is more likely in points than a ratio.
_LARGEST_RATIO = 2


@dataclass(frozen=True, slots=True)
class Source:
    """Columns by their declared names, not yet checked. Rows count from 0.

    A number is NaN where its cell is blank or `unreadable`, and a label is missing or empty. `groups`
    are the columns to group by, under their headers. `locate` takes a row and a declared name or a
    group's header. `findings` concern the table as a whole, and include any missing column that only
    a table can supply.
    """

    size: int
    numbers: Mapping[str, Floats]
    unreadable: Mapping[str, Mapping[int, str]]
    labels: Mapping[str, "pd.Series[Any]"]
    groups: Mapping[str, "pd.Series[Any]"]
    locate: Callable[[int | None, str | None], Location]
    findings: Sequence[Finding]


@dataclass(slots=True)
class Levels:
    """How the levels in a study's table and options were written, which sets how its results print."""

    percent: bool = False
    money: bool = False
    large_and_bare: Location | None = None

    def record_bare(self, size: float, location: Location) -> None:
        if size > _LARGEST_RATIO and self.large_and_bare is None:
            self.large_and_bare = location

    @property
    def unit(self) -> Unit:
        if self.percent == self.money:
            return "number"
        return "percent" if self.percent else "money"

    @property
    def findings(self) -> list[Finding]:
        if not self.percent or self.large_and_bare is None:
            return []
        message = "Other figures have a % sign and this has none, so a figure such as 85 was read as 8,500%."
        advice = edit("Add the sign if it is a percentage.")
        return [Finding("percent-unclear", "warning", message, self.large_and_bare, remedy=advice)]


@step("Reading the table")
def from_file(method: Method, request: StudyRequest, options: Mapping[str, object], levels: Levels) -> Source:
    assert request.table is not None
    wanted = _wanted(method, request, options)
    table = open_table(
        request.table,
        wanted,
        sheet=request.sheet,
        where=request.where,
        layout=request.layout,
        ignore_columns=request.ignore_columns,
    )
    return _bind(method, table, wanted, levels)


def from_frame(method: Method, request: StudyRequest, options: Mapping[str, object], data: Data) -> Source:
    """Messages call the frame `experience`, and count its rows from 1."""
    wanted = _wanted(method, request, options)
    table = read_frame(
        _as_frame(data),
        wanted,
        name="experience",
        where=request.where,
        layout=request.layout,
        ignore_columns=request.ignore_columns,
    )
    return _bind(method, table, wanted, Levels())


def _as_frame(data: Data) -> pd.DataFrame:
    if isinstance(data, Mapping):
        try:
            return pd.DataFrame(dict(data))
        except ValueError:
            raise refusal("Give each column as a list, all of one length.") from None
    if not isinstance(data, pd.DataFrame):
        raise refusal("Give the experience as a DataFrame or a mapping of columns, and numbers by name.")
    named_levels = [name for name in data.index.names if name is not None and name not in data.columns]
    return data.reset_index(named_levels) if named_levels else data


def _wanted(method: Method, request: StudyRequest, options: Mapping[str, object]) -> list[Wanted]:
    """The columns to look for. One that groups the rows is not also taken for a label or by an alias."""
    taken, headers = set(map(key, request.by)), {name_key(n): h for n, h in request.columns.items()}
    last_resorts = {
        name
        for column in method.columns
        if column.preferred_with
        for name in (
            method.alternatives_to(column.name) if options.get(column.preferred_with) else [column.name]
        )
    }
    columns = [
        Wanted(
            column.name,
            _READ_AS.get(column.kind, "percent"),
            aliases=tuple(each for each in (*column.aliases, *column.fallbacks) if key(each) not in taken),
            fallbacks=tuple(each for each in column.fallbacks if key(each) not in map(key, column.aliases)),
            last_resort=column.name in last_resorts,
            required=column.required and not column.settable,
            additive=column.kind in ("count", "number"),
            header=headers.get(column.name),
            help=column.help,
            excludes=(column.name, *method.alternatives_to(column.name)),
        )
        for column in method.columns
        if key(column.name) not in taken or column.required or column.kind != "text"
    ]
    return [
        *columns,
        *(Wanted(f"group {place}", "text", header=header) for place, header in enumerate(request.by, 1)),
    ]


def _bind(method: Method, table: DataTable, wanted: Sequence[Wanted], levels: Levels) -> Source:
    findings = [*table.findings, *list(table.faults.values())[:STUDY_ROWS_LISTED]]
    declared = {column.name: column for column in method.columns if column.name in table.columns}
    groups = (each.name for each in wanted if each.name in table.columns and each.name not in declared)
    group_names = {table.columns[name].header: name for name in groups}

    def locate(row: int | None, name: str | None) -> Location:
        if row is None and name is None:
            return Location(table.grid.file, cell=table.grid.sheet)
        place = table.header.row if row is None else table.rows[row]
        found = table.locate(place, name if name in table.columns else group_names.get(name or "", name))
        # A mapping of columns has no index to name, so a frame's rows go by their number alone.
        return replace(found, cell=None) if table.grid.is_frame else found

    numbers, unreadable, labels = {}, {}, {}
    for column in declared.values():
        if column.kind == "text":
            labels[column.name] = _labels(table, column.name, findings)
        else:
            seen = levels if column.kind == "level" else Levels()
            numbers[column.name], unreadable[column.name] = _numbers(table, column, seen)
            levels.percent |= _is_premium(table, column.per)
        if column.bounds == PROPORTION and _PER.search(table.columns[column.name].header):
            findings.append(
                invalid("Give these as rates for one life, from 0 to 1.", locate(None, column.name))
            )
    cells = {header: _labels(table, name, findings) for header, name in group_names.items()}
    return Source(len(table.rows), numbers, unreadable, labels, cells, locate, findings)


def _is_premium(table: DataTable, name: str | None) -> bool:
    """Whether a column is in dollars, so that a loss divided by it is a loss ratio."""
    if name is None or name not in table.columns or not table.rows:
        return False
    return bool(_DOLLARS.search(table.columns[name].header)) or "$" in table.cell(table.rows[0], name)


def _labels(table: DataTable, name: str, findings: list[Finding]) -> "pd.Series[Any]":
    if table.grid.is_frame:
        # A frame's labels keep their type, so that the results can be joined back to it.
        return frame_column(table, name)
    codes, distinct = pd.factorize(np.array(table.cells(name), dtype=object))
    names = [tidy(text) for text in distinct]
    first_spelling: dict[str, str] = {}
    reported = 0
    for code, (cell, text) in enumerate(zip(distinct, names, strict=True)):
        fault, other = cell_fault(cell), first_spelling.setdefault(key(text) or text, text)
        if (fault or other != text) and (reported := reported + 1) <= STUDY_ROWS_LISTED:
            place = table.locate(table.rows[int(np.argmax(codes == code))], name)
            message = f"{quoted(text)} and {quoted(other)} were treated as different names."
            advice = edit("If they are the same, spell them the same way.")
            findings.append(
                invalid(fault, place)
                if fault
                else Finding("names-alike", "warning", message, place, remedy=advice)
            )
    return pd.Series(np.array(names, dtype=object)[codes], dtype=object)


def _numbers(table: DataTable, column: Column, levels: Levels) -> tuple[Floats, dict[int, str]]:
    """A column as floats, and what is wrong with each row that cannot be read."""
    notation, found = table.notations[column.name], table.columns[column.name]
    if table.grid.is_frame and not (notation.power or notation.points):
        series = frame_column(table, column.name)
        if series.dtype.kind in "biuf":
            return series.to_numpy(dtype=np.float64, na_value=np.nan), {}
    cells = table.cells(column.name)
    if column.sparse and _MISSING_IN_R in cells:
        cells = ["" if cell == _MISSING_IN_R else cell for cell in cells]
    text = "".join(cells)
    shown_as_percent = table.grid.sheet is not None and any(
        isinstance(cell, Stored) and cell.shown.percent for cell in cells
    )
    percent = found.unit.percent or shown_as_percent or "%" in text
    levels.percent |= percent
    levels.money |= "$" in text or "$" in found.header
    if column.kind in ("level", "measure") and not percent:
        notation = replace(notation, kind="rate")

    # Most columns are plain decimals, which NumPy reads many times faster than exact fractions are made.
    if notation.mark == "point" and not (notation.power or percent) and _PLAIN.fullmatch(text):
        with suppress(ValueError):
            values = np.array([cell or "nan" for cell in cells], dtype=np.float64)
            _record_largest(table, column, np.nan_to_num(np.abs(values)), levels)
            return values, {}

    values, bare, unreadable = np.full(len(cells), np.nan), np.zeros(len(cells)), {}
    readings: dict[object, tuple[float, bool] | str] = {}
    for row, cell in enumerate(cells):
        if not cell:
            continue
        form = (cell, getattr(cell, "shown", GENERAL), type(cell))
        if (reading := readings.get(form)) is None:
            try:
                number: Number = notation.read(cell)
                reading = float(number.value), number.percent
            except InputError as error:
                reading = str(error)
            readings[form] = reading
        if isinstance(reading, str):
            unreadable[row] = reading
        else:
            values[row], bare[row] = reading[0], 0 if reading[1] else abs(reading[0])
    _record_largest(table, column, bare, levels)
    return values, unreadable


def _record_largest(table: DataTable, column: Column, bare: Floats, levels: Levels) -> None:
    if len(bare):
        row = int(bare.argmax())
        levels.record_bare(bare[row], table.locate(table.rows[row], column.name))
