"""One body of experience as a method sees it: validated columns, and findings located by row."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any, NoReturn

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ratefiling.credibility.declaration import Codes, Column, Floats, Mask, Method, Setting, typed
from ratefiling.credibility.source import Source
from ratefiling.findings import INPUT_INVALID, Finding, InputError, Location, Severity
from ratefiling.limits import STUDY_ROWS_LISTED
from ratefiling.phrases import counted, listing, quoted
from ratefiling.remedies import Remedy

Locate = Callable[[int | None, str | None], Location | None]


@dataclass(frozen=True, slots=True)
class Labels:
    """A column of names: `names[codes]` gives each row's. Names keep the order of first appearance."""

    codes: Codes
    names: NDArray[Any]

    @classmethod
    def of_all(cls, size: int, name: str = "All") -> "Labels":
        return cls(np.zeros(size, dtype=np.intp), np.array([name], dtype=object))

    def take(self, rows: Codes | Mask) -> "Labels":
        codes, kept = pd.factorize(self.codes[rows], sort=True)
        return Labels(codes, self.names[kept])

    def total(self, values: Floats | Mask) -> Floats:
        """The sum of `values` for each name."""
        return np.bincount(self.codes, weights=values, minlength=len(self.names)).astype(np.float64)

    def average(self, values: Floats, weight: Floats) -> Floats:
        """The weighted average of `values` for each name, or 0 where it has no weight."""
        return quotient(self.total(weight * values), self.total(weight), otherwise=0.0)

    @property
    def cells(self) -> NDArray[Any]:
        return self.names[self.codes]


@dataclass(frozen=True, slots=True)
class Experience:
    """Columns by their declared names, with NaN for a blank number.

    `positions` are the rows' places in the whole table. A method's findings go to `findings`,
    prefixed with the name of the `group`.
    """

    numbers: Mapping[str, Floats]
    labels: Mapping[str, Labels]
    positions: Codes
    locate: Locate
    group: str = ""
    findings: list[Finding] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.positions)

    def __contains__(self, name: str) -> bool:
        return name in self.numbers or name in self.labels

    def __getitem__(self, name: str) -> Floats:
        return self.numbers[name]

    def get(self, name: str, default: float) -> Floats:
        """A column, or `default` in every row when there is no such column."""
        return self.numbers[name] if name in self.numbers else np.full(len(self), default, dtype=np.float64)

    def segments(self) -> Labels:
        """The `segment` column, or one segment of all the rows."""
        return self.labels.get("segment") or Labels.of_all(len(self))

    def row_names(self) -> NDArray[Any]:
        """The name of each row, for a method that treats rows one by one: its segment or its number."""
        if "segment" in self.labels or len(self) == 1:
            return self.segments().cells
        return (self.positions + 1).astype(str).astype(object)

    def subset(self, rows: Codes, group: str) -> "Experience":
        numbers = {name: values[rows] for name, values in self.numbers.items()}
        labels = {name: column.take(rows) for name, column in self.labels.items()}
        positions = self.positions[rows]
        return replace(self, numbers=numbers, labels=labels, positions=positions, group=group, findings=[])

    def report(
        self,
        severity: Severity,
        code: str,
        message: str,
        location: Location | None = None,
        remedy: Remedy | None = None,
    ) -> None:
        prefix = f"{self.group}: " if self.group else ""
        self.findings.append(Finding(code, severity, prefix + message, location, remedy=remedy))

    def report_rows(
        self, severity: Severity, code: str, rows: Mask, column: str, message: str | Callable[[int], str]
    ) -> None:
        """Report each row where `rows` is true. After the first few, the rest are only counted."""
        found = np.flatnonzero(rows)
        for row in found[:STUDY_ROWS_LISTED]:
            text = message if isinstance(message, str) else message(int(row))
            self.report(severity, code, text, self.locate(int(self.positions[row]), column))
        if len(found) > STUDY_ROWS_LISTED:
            more = counted(len(found) - STUDY_ROWS_LISTED, "more row")
            self.report(severity, code, f"The same applies to {more}.", self.locate(None, column))

    def reject_rows(self, rows: Mask, column: str, message: str | Callable[[int], str]) -> None:
        """Record rows that cannot be used. `stop_if_invalid` raises them together."""
        self.report_rows("error", INPUT_INVALID, rows, column, message)

    def reject(self, message: str, column: str | None = None) -> None:
        self.report("error", INPUT_INVALID, message, self.locate(None, column))

    def refuse(self, message: str, column: str | None = None) -> NoReturn:
        self.reject(message, column)
        raise InputError(self._errors())

    def stop_if_invalid(self) -> None:
        if errors := self._errors():
            raise InputError(errors)

    def _errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == "error"]


def quotient(numerator: Floats, denominator: Floats, otherwise: float = np.nan) -> Floats:
    """Divide, with `otherwise` wherever the denominator is zero."""
    result = np.full(np.shape(denominator), otherwise, dtype=np.float64)
    return np.divide(numerator, denominator, out=result, where=denominator != 0)


def read_experience(
    method: Method,
    source: Source | None,
    settings: Mapping[str, Setting | None],
    option_places: Mapping[str, Location],
) -> Experience:
    """The declared columns, with every problem recorded in `findings`. With no source there is one row."""
    in_table = set() if source is None else {*source.numbers, *source.labels, *source.groups}

    def locate(row: int | None, name: str | None) -> Location | None:
        option = option_places.get(name or "")
        set_by_option = name not in in_table and (row is None or settings.get(name or "") is not None)
        return option if source is None or (option and set_by_option) else source.locate(row, name)

    numbers: dict[str, Floats] = {}
    labels: dict[str, Labels] = {}
    experience = Experience(numbers, labels, np.arange(1 if source is None else source.size), locate)
    for column in method.columns:
        name, value = column.name, settings[column.name] if column.settable else None
        if source is not None and name in source.labels:
            labels[name] = read_labels(experience, column, source.labels[name], value)
        elif source is not None and name in source.numbers:
            numbers[name] = _numbers(experience, column, source.numbers[name], source.unreadable[name], value)
        elif isinstance(value, str):
            labels[name] = Labels.of_all(len(experience), value)
        elif isinstance(value, float):
            numbers[name] = np.full(len(experience), value)
        elif column.required and column.settable:
            either = "" if source is None else ", here and in the table"
            experience.reject(f"This is missing{either}. {column.help}", name)
    for names in method.alternatives if source is not None else ():
        if len(found := [name for name in names if name in in_table]) > 1:
            experience.reject(_clash(found, locate))
    return experience


def _clash(names: Sequence[str], locate: Locate) -> str:
    headers = [place.column or name if (place := locate(None, name)) else name for name in names]
    both = listing([f"{quoted(header)} gives {name}" for header, name in zip(headers, names, strict=True)])
    return (
        f"{both}, and only one of them can be used. Remove the other, "
        "or name the right one's header with --column or columns."
    )


def read_labels(
    experience: Experience, column: Column, cells: "pd.Series[Any]", value: Setting | None = None
) -> Labels:
    codes, names = _factorize(cells)
    if codes.min(initial=0) < 0:
        codes, names = np.where(codes < 0, len(names), codes), np.append(names.astype(object), "")
    if names.dtype != object:
        return Labels(codes, names)
    blank = names == ""
    if value is not None:
        names[blank] = value
    elif blank.any() and not column.sparse:
        experience.reject_rows(blank[codes], column.name, f"This cell is blank. {column.help}")
    return Labels(codes, names)


def _factorize(cells: "pd.Series[Any]") -> tuple[Codes, NDArray[Any]]:
    """Each cell's code, −1 where it is missing, and the distinct values."""
    plain = isinstance(cells.dtype, np.dtype) and cells.dtype.kind in "biuf"
    values = np.asarray(cells.array if plain else cells.astype(object))
    # A risk's rows are usually adjacent, and comparing neighbors is much cheaper than hashing them.
    with suppress(TypeError):  # pd.NA will not be compared.
        starts = np.flatnonzero(np.append(True, values[1:] != values[:-1]))
        if 2 * len(starts) <= len(values):
            codes, names = pd.factorize(values[starts])
            return np.repeat(codes, np.diff(starts, append=len(values))), names
    # By default pandas sizes its hash table for all cells being distinct. Numbers are cheap to rehash.
    return pd.factorize(values, size_hint=1024 if plain else None)


def _numbers(
    experience: Experience,
    column: Column,
    values: Floats,
    unreadable: Mapping[int, str],
    value: Setting | None,
) -> Floats:
    unread = np.zeros(len(values), dtype=bool)
    unread[list(unreadable)] = True
    experience.reject_rows(unread, column.name, lambda row: f"{unreadable[row]} {column.help}")
    experience.reject_rows(
        column.bounds.excludes(values),
        column.name,
        lambda row: f"{typed(values[row])} is out of range. It must be {column.bounds.wording}.",
    )
    blank = np.isnan(values) & ~unread
    if isinstance(value, float):
        return np.where(blank, value, values)
    if not column.sparse:
        experience.reject_rows(blank, column.name, f"This cell is blank. {column.help}")
    return values
