"""Errors, warnings and notes on an input or a result: what was found, where, and the remedy."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal

from ratefiling.codes import CODES, Category
from ratefiling.remedies import Reader, Remedy

Severity = Literal["error", "warning", "note"]
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "note")

INPUT_INVALID = "input-invalid"

Warn = Callable[[str], None]
"""Takes a sentence on what a document had to leave out."""


@dataclass(frozen=True, slots=True)
class Location:
    """A place in a user's file.

    `row` counts from 1, as a spreadsheet or an editor shows it. `column` is a table's header as
    typed, or a YAML key. `cell` is a workbook's address, such as `Sheet1!C7`.
    """

    file: str
    row: int | None = None
    column: str | None = None
    cell: str | None = None
    unit: Literal["row", "line"] = "row"

    def __str__(self) -> str:
        place = self.file
        if self.cell is not None:
            place += f" {self.cell}"
        elif self.row is not None:
            place += f" {self.unit} {self.row}"
        return f"{place}, {self.column}" if self.column else place


@dataclass(frozen=True, slots=True)
class Finding:
    """One error, warning or note. `line` names the worksheet line that it concerns.

    `message` ends with the `remedy` as a terminal words it. `worded` gives it for another reader.
    """

    code: str
    severity: Severity
    message: str
    location: Location | None = None
    line: str | None = None
    citation: str | None = None
    remedy: Remedy | None = None

    def __post_init__(self) -> None:
        if self.remedy is not None:
            object.__setattr__(self, "message", self.worded("terminal"))

    @property
    def category(self) -> Category:
        """A code that the engine does not register belongs to one of a rule's requirements."""
        return CODES[self.code].category if self.code in CODES else "requirement"

    @property
    def on_unused_column(self) -> bool:
        """Whether it says only that a column was not used."""
        return self.code in CODES and CODES[self.code].on_unused_column

    @property
    def statement(self) -> str:
        """What was found, without the remedy."""
        advice = self.remedy.worded("terminal") if self.remedy else ""
        return self.message.removesuffix(advice).rstrip()

    def worded(self, reader: Reader) -> str:
        """The statement, then the remedy in words that fit this reader."""
        return f"{self.statement} {self.remedy.worded(reader)}".strip() if self.remedy else self.message

    def __str__(self) -> str:
        return f"{self.location}: {self.message}" if self.location else self.message


class InputError(ValueError):
    """The input cannot be used. `problems` lists everything that is wrong with it."""

    def __init__(self, problems: Iterable[Finding]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def invalid(message: str, location: Location | None = None, remedy: Remedy | None = None) -> Finding:
    """A problem that keeps an input from being used."""
    return Finding(INPUT_INVALID, "error", message, location, remedy=remedy)


def refusal(message: str, location: Location | None = None, remedy: Remedy | None = None) -> InputError:
    """An `InputError` with a single problem."""
    return InputError([invalid(message, location, remedy)])
