"""Each finding on a draft, tied to the cell or the field that it concerns."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from ratefiling.api.page.drafts import EXPERIENCE, Draft, filled
from ratefiling.findings import Finding, Severity
from ratefiling.remedies import Action
from ratefiling.web.form import Form, FormTable


@dataclass(frozen=True, slots=True)
class FieldError:
    """`row` counts from 1, and has a `column` unless the whole row is meant. `field` is a dotted path.

    A value that is only not typed yet has the tone `needed`, which the page shows more quietly.
    """

    tone: Severity | Literal["needed"]
    message: str
    label: str = ""
    row: int | None = None
    column: str | None = None
    field: str | None = None

    @property
    def place(self) -> str:
        return ", ".join(filter(None, (f"Row {self.row}" if self.row else "", self.label)))

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message


class FieldLocator:
    """Finds the control on the form for a finding's location."""

    def __init__(self, draft: Draft, form: Form) -> None:
        self.draft = draft
        self.fields = form.labels()
        self.columns = form.column_labels()
        self.tables = {each.path[0]: each for each in form.tables}

    def locate(self, finding: Finding) -> FieldError:
        error, place = FieldError(finding.severity, finding.worded("page")), finding.location
        if place is None:
            return error
        name = place.column
        if place.file in self.draft.files:
            error = self._in_file(error, finding)
        elif place.file == EXPERIENCE:
            if name and name not in self.draft.columns and f"inputs.{name}" in self.fields:
                error = self.at_field(error, f"inputs.{name}")
            elif place.row:
                label = self.columns.get(name or "", name or "")
                error = replace(error, label=label, row=place.row, column=name)
        elif place.file in self.tables and place.row:
            error = self._in_table(error, self.tables[place.file], place.row, name or "")
        elif name:
            error = self.at_field(error, self._path(place.file, name))
        if finding.category == "invalid" and self._is_blank(error):
            return replace(error, tone="needed")
        return error

    def at_field(self, error: FieldError, path: str) -> FieldError:
        return replace(error, label=self.fields.get(path, path), field=path)

    def _in_file(self, error: FieldError, finding: Finding) -> FieldError:
        """A value that an extract has no column for is one that the form asks for."""
        remedy = finding.remedy
        if remedy and remedy.action is Action.SUPPLY_INPUT and f"inputs.{remedy.subject}" in self.fields:
            return self.at_field(error, f"inputs.{remedy.subject}")
        return replace(error, label=str(finding.location))

    def _in_table(self, error: FieldError, table: FormTable, row: int, name: str) -> FieldError:
        """`row` counts those that are not blank, which are all that the filing has."""
        items = self._typed(table.path)
        places = [at for at, item in enumerate(items) if filled(item)] if isinstance(items, list) else []
        if row > len(places):
            return replace(error, label=table.label, field=".".join(table.path))
        column = next((each.label for each in table.columns if each.name == name), name)
        label = f"{table.label}, row {places[row - 1] + 1}" + f", {column}" * (name not in ("", *table.path))
        return replace(error, label=label, field=".".join((*table.path, str(places[row - 1]), name)))

    def _path(self, key: str, name: str) -> str:
        if key == "inputs" and name != key:
            return f"inputs.{name}"
        return f"{name}.value" if f"{name}.value" in self.fields else name

    def _typed(self, path: Sequence[str]) -> object:
        value: object = self.draft.keys
        for step in path:
            value = value.get(step) if isinstance(value, dict) else None
        return value

    def _is_blank(self, error: FieldError) -> bool:
        if error.row and error.column:
            return not self.draft.rows[error.row - 1].get(error.column, "").strip()
        return error.field in self.fields and not filled(self._typed(error.field.split(".")))
