"""The result of a credibility method, and how it prints in a terminal or a notebook."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from statistics import median_low
from typing import Any, Literal

import pandas as pd

from ratefiling.credibility.charts import Chart
from ratefiling.credibility.declaration import Figure, FigureKind, Method, Option, Setting
from ratefiling.findings import Finding
from ratefiling.formatting import NOT_APPLICABLE, NumberKind, display, display_in_full
from ratefiling.phrases import counted, printable
from ratefiling.render import terminal

# How the user wrote the levels in their own data, so that the results read the same way.
Unit = Literal["number", "percent", "money"]
Pairs = tuple[tuple[str, str], ...]

_MOST_DECIMALS = 18


@dataclass(frozen=True, slots=True)
class PrintedTable:
    """`right` lists the columns that align right. `left_off` counts the rows beyond those in `cells`."""

    headers: tuple[str, ...]
    right: tuple[int, ...]
    cells: tuple[tuple[str, ...], ...]
    left_off: int


@dataclass(frozen=True, slots=True)
class Printed:
    """A study with every figure formatted."""

    title: str
    parameters: Pairs
    estimates: Pairs
    groups: PrintedTable | None
    rows: PrintedTable
    findings: tuple[Finding, ...]

    @property
    def tables(self) -> tuple[PrintedTable, ...]:
        return (self.rows,) if self.groups is None else (self.groups, self.rows)


def _parameters(options: Iterable[Option], values: Mapping[str, Setting], unit: Unit) -> Pairs:
    """Each option in force, with every digit that was given. A switch that is off goes without saying."""

    def write(option: Option, value: Setting) -> str:
        if isinstance(value, tuple):
            return "; ".join(write(option, item) for item in value)
        if isinstance(value, bool | str):
            return display(value, "choice")
        kind = _number_kind(option.kind, unit)
        return display_in_full(Fraction(repr(value)), kind, 0 if kind in ("percent", "factor") else None)

    in_force = (one for one in options if values.get(one.name, False) is not False)
    return tuple((one.label, write(one, values[one.name])) for one in in_force)


def _estimates(figures: Iterable[Figure], values: Mapping[str, Any], unit: Unit) -> Pairs:
    present = (figure for figure in figures if figure.name in values)
    return tuple((figure.label, _column([values[figure.name]], figure, unit)[0]) for figure in present)


def _table(frame: pd.DataFrame, figures: Iterable[Figure], unit: Unit, most_rows: int | None) -> PrintedTable:
    shown = frame.iloc[:most_rows]
    present = [figure for figure in figures if figure.name in frame]
    columns = [_column(_plain_values(shown[figure.name]), figure, unit) for figure in present]
    return PrintedTable(
        headers=tuple(figure.label for figure in present),
        right=tuple(index for index, figure in enumerate(present) if figure.kind != "text"),
        cells=tuple(zip(*columns, strict=True)),
        left_off=len(frame) - len(shown),
    )


def _plain_values(column: "pd.Series[Any]") -> list[Any]:
    """Python values, with None for a figure that does not exist."""
    return [None if missing else value for value, missing in zip(column.tolist(), column.isna(), strict=True)]


def _column(values: Sequence[Any], figure: Figure, unit: Unit) -> list[str]:
    """Values written with one number of decimals, so that their decimal points line up."""
    if figure.kind == "text":
        return [NOT_APPLICABLE if value is None else str(value) for value in values]
    if figure.kind == "boolean":
        return [display(value, "boolean") for value in values]
    kind, decimals = _number_kind(figure.kind, unit), figure.decimals
    sizes = [abs(value) for value in values if value]
    if figure.kind in ("level", "measure"):
        decimals = _decimals(median_low(sizes) if sizes else 1, kind)
    elif decimals is None and kind in ("count", "number"):
        whole = all(size == round(size) for size in sizes) or median_low(sizes) >= 100_000
        decimals = 0 if whole else 2
    # Fifteen digits drop floating-point noise, so that a half rounds up as it does in a workbook.
    return [display(None if v is None else Fraction(f"{v:.15g}"), kind, decimals) for v in values]


def _number_kind(kind: FigureKind, unit: Unit) -> NumberKind:
    if kind == "level":
        return unit
    if kind == "measure" or kind == "text" or kind == "boolean":
        return "number"
    return kind


def _decimals(typical: float, kind: NumberKind) -> int:
    """Enough decimals for five significant digits of a plain number, or three of money or a percentage."""
    magnitude = math.floor(math.log10(typical)) + (2 if kind == "percent" else 0)
    digits = 5 if kind == "number" else 3
    return min(max(digits - 1 - magnitude, 2 if magnitude < 5 else 0), _MOST_DECIMALS)


def as_text(printed: Printed, advice: str = "") -> str:
    """`advice` follows the count of any rows that are left off."""
    pairs = {"Parameter": printed.parameters, "Result": printed.estimates}
    blocks = [
        printable(printed.title),
        *(terminal.table([heading, "Value"], rows, right=[1]) for heading, rows in pairs.items() if rows),
        *(_text_table(part, advice) for part in printed.tables),
        "\n".join(map(terminal.finding, printed.findings)),
    ]
    return "\n\n".join(filter(None, blocks))


def _text_table(part: PrintedTable, advice: str) -> str:
    """The table, transposed when it is too wide and that makes it narrower."""

    def width(text: str) -> int:
        return max(map(len, text.split("\n")))

    text = terminal.table(part.headers, part.cells, part.right)
    if width(text) > terminal.width() and len(part.cells) < len(part.headers):
        header, *rows = zip(part.headers, *part.cells, strict=True)
        text = min(text, terminal.table(header, rows, right=range(1, len(header))), key=width)
    return f"{text}\n{_more_rows(part)} {advice}".rstrip() if part.left_off else text


def _more_rows(part: PrintedTable) -> str:
    return f"... and {counted(part.left_off, 'more row')}."


def _as_html(printed: Printed) -> str:
    pairs = (
        terminal.html_table([], each, right=[1]) for each in (printed.parameters, printed.estimates) if each
    )
    tables = (terminal.html_table(part.headers, part.cells, part.right) for part in printed.tables)
    notes = [_more_rows(part) for part in printed.tables if part.left_off]
    return terminal.html_result(
        printed.title, [*pairs, *tables], [*notes, *map(terminal.finding, printed.findings)]
    )


Estimate = float | bool | str

_ROWS_IN_REPR = 60


@dataclass(frozen=True, eq=False, repr=False)
class Study:
    """What a method found.

    Attributes
    ----------
    parameters
        The options in force, defaults included.
    estimates
        The named results. One that does not exist for this experience is left out. Empty when the
        study is run `by` group: `groups` then has a row of estimates for each.
    rows
        A row for each risk or segment, led by the `by` columns. A figure that does not exist is `pd.NA`.
    findings
        Warnings and notes. Read them before relying on the figures.
    """

    method: Method
    parameters: Mapping[str, Setting]
    estimates: Mapping[str, Estimate]
    rows: pd.DataFrame
    findings: tuple[Finding, ...]
    by: tuple[str, ...]
    groups: pd.DataFrame | None
    charts: tuple[tuple[str, Chart], ...]
    unit: Unit = "number"

    def printed(self, most_rows: int | None = None) -> Printed:
        """The study with every figure formatted, and at most `most_rows` in each table."""
        keys = [Figure(header, header, "text") for header in self.by]
        method, unit = self.method, self.unit
        groups = None
        if self.groups is not None:
            groups = _table(self.groups, [*keys, *method.estimates], unit, most_rows)
        return Printed(
            title=method.title,
            parameters=_parameters(method.settings, self.parameters, unit),
            estimates=_estimates(method.estimates, self.estimates, unit),
            groups=groups,
            rows=_table(self.rows, [*keys, *method.rows], unit, most_rows),
            findings=self.findings,
        )

    def __str__(self) -> str:
        return as_text(self.printed(_ROWS_IN_REPR))

    __repr__ = __str__

    def _repr_html_(self) -> str:
        return _as_html(self.printed(_ROWS_IN_REPR))


def records(frame: pd.DataFrame) -> list[dict[str, Any]]:
    """A study's rows or groups as plain values, with None for a figure that does not exist."""
    columns = [_plain_values(frame[name]) for name in frame]
    return [dict(zip(map(str, frame.columns), row, strict=True)) for row in zip(*columns, strict=True)]
