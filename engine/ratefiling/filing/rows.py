"""Cells validated against a rule's own declarations."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache, partial
from typing import Annotated, Any

from pydantic import PlainValidator, TypeAdapter, ValidationError, ValidationInfo

from ratefiling.filing.columns import SUBMITTED, Translation, read_word
from ratefiling.filing.model import Submitted
from ratefiling.findings import Finding, InputError, Location, invalid, refusal
from ratefiling.formatting import NOT_APPLICABLE, Kind, Value, display_in_full
from ratefiling.phrases import nearest, quoted
from ratefiling.remedies import edit
from ratefiling.rules.model import PROJECTED, YEAR, Bounds, Input, Line, Parameter, Rule
from ratefiling.tables.dates import read_year
from ratefiling.tables.grid import Stored, cell_fault
from ratefiling.tables.notation import Notation
from ratefiling.tables.numbers import Number, is_numeral
from ratefiling.tables.spelling import fold
from ratefiling.tables.table import DataTable

# Where nothing bounds a ratio, a bare figure above this is taken for a percentage without its sign.
LARGEST_BARE_RATIO = 5

_WORD = re.compile(r"[^\W\d]{2}")
_YEAR_KINDS = dict.fromkeys(("actual", "historical", "past"), False) | dict.fromkeys(
    ("projected", "projection", "forecast", "future"), True
)

Validator = Callable[[str, Notation | None], Value]


@lru_cache(maxsize=64)
def validators(rule: Rule) -> Mapping[str, Validator]:
    """For each input, a function from a cell and its column's notation to a value. It raises InputError."""
    return {name: _validator(declared) for name, declared in rule.inputs.items()}


def read_submitted(line: Line, cell: str, notation: Notation | None, location: Location) -> Submitted:
    if notation is None:
        return Submitted(read_word(cell, line.kind, line.choices), str(cell), None, location)
    number = notation.read(cell)
    as_typed = not (isinstance(cell, Stored) or notation.power or notation.points)
    return Submitted(number.value, str(cell) if as_typed else written(number), number.decimals, location)


def read_override(parameter: Parameter, text: str) -> Fraction:
    number = Notation(parameter.kind).read(text)
    if (
        parameter.kind == "percent"
        and not number.percent
        and abs(number.value) > max(Fraction(1), 10 * parameter.value)
    ):
        raise _percent_hint(text, number.value)
    _check_whole(text, parameter.kind, number.value)
    return number.value


def written(number: Number) -> str:
    """The plainest text that reads back as this number, down to the place of its last digit."""
    decimals = number.decimals - 2 * number.percent
    digits = str(round(abs(number.value) * Fraction(10) ** number.decimals))
    if decimals > 0:
        digits = digits.rjust(decimals + 1, "0")
        digits = f"{digits[:-decimals]}.{digits[-decimals:]}"
    exponent = f"E+{-decimals}" if decimals < 0 else ""
    return f"{'-' * (number.value < 0)}{digits}{exponent}{'%' * number.percent}"


def entry_prompt(declared: Input, year: int | None = None) -> str:
    """`Enter the premium earned in 2024, in dollars.`"""
    what = declared.help.removesuffix(".") or f"a value for {quoted(declared.label)}"
    return f"Enter {what.replace('in the year', f'in {year}') if year else what}."


def _validator(declared: Input) -> Validator:
    adapter: TypeAdapter[Value] = TypeAdapter(Annotated[Any, PlainValidator(partial(_value, declared))])

    def validate(cell: str, notation: Notation | None) -> Value:
        try:
            return adapter.validate_python(cell, context=notation)
        except ValidationError as error:
            raise refusal(str(error.errors()[0]["ctx"]["error"])) from None

    return validate


def _value(declared: Input, cell: str, info: ValidationInfo) -> Value:
    if not isinstance(info.context, Notation):
        if declared.name == PROJECTED and declared.kind == "boolean":
            return _is_projected(cell)
        word = read_word(cell, declared.kind, declared.choices)
        if isinstance(word, Fraction) and not declared.bounds.hold(word):
            raise _out_of_bounds(cell, declared)
        return word
    number = info.context.read(cell)
    value, bounds = number.value, declared.bounds
    _check_whole(cell, declared.kind, value)
    holds = bounds.hold(value)
    if declared.kind == "percent" and not number.percent and abs(value) > 1:
        unbounded = bounds.maximum is None and bounds.below is None
        if (not holds and bounds.hold(value / 100)) or (
            holds and unbounded and abs(value) > LARGEST_BARE_RATIO
        ):
            raise _percent_hint(cell, value)
    if not holds:
        raise _out_of_bounds(cell, declared)
    return value


def _is_projected(cell: str) -> Value:
    return _YEAR_KINDS[fold(cell)] if fold(cell) in _YEAR_KINDS else read_word(cell, "boolean", {})


def _out_of_bounds(cell: str, declared: Input) -> InputError:
    return refusal(f"{quoted(cell)} is out of bounds: it must be {_allowed(declared.bounds, declared.kind)}.")


def _check_whole(text: str, kind: Kind, value: Fraction) -> None:
    if kind == "count" and value.denominator != 1:
        raise refusal(f"{quoted(text)} is not a whole number.")


def _percent_hint(text: str, value: Fraction) -> InputError:
    figure = display_in_full(value, "number")
    return refusal(
        f"{quoted(text)} would be {display_in_full(value, 'percent', 0)}. "
        f"If you mean {figure}%, write {figure}% or {display_in_full(value / 100, 'number')}."
    )


def _allowed(bounds: Bounds, kind: Kind) -> str:
    ends = {
        "at least": bounds.minimum,
        "above": bounds.above,
        "at most": bounds.maximum,
        "below": bounds.below,
    }
    return " and ".join(
        f"{word} {display_in_full(end, kind, 0)}" for word, end in ends.items() if end is not None
    )


@dataclass(slots=True)
class Row:
    """`index` is the row's place in its table's grid. `filled` names its cells that are not blank."""

    table: DataTable
    index: int
    year: int | None = None
    values: dict[str, Value] = field(default_factory=dict)
    submitted: dict[str, Submitted] = field(default_factory=dict)
    filled: set[str] = field(default_factory=set)
    problems: list[Finding] = field(default_factory=list)


def _is_remark(rule: Rule, name: str, cell: str) -> bool:
    """Whether a submitted cell that cannot be read holds words, and not a mistyped figure or choice."""
    if cell_fault(cell) or is_numeral(cell):
        return False
    if nearest(cell, rule.all_lines[name.removeprefix(SUBMITTED)].choices, cutoff=0.8):
        return False
    return not any(map(str.isdigit, cell)) or _WORD.search(cell) is not None


def read_row(rule: Rule, table: DataTable, index: int, translations: Mapping[str, Translation]) -> Row:
    row = Row(table, index)
    if index in table.faults:
        row.filled.update(table.columns)
        row.problems.append(table.faults[index])
        return row
    if cell := table.cell(index, YEAR):
        row.filled.add(YEAR)
        try:
            row.year = read_year(cell)
        except InputError as error:
            row.problems.append(invalid(str(error), table.locate(index, YEAR)))
    validate = validators(rule)
    for name, column in table.columns.items():
        cell = table.grid.cell(index, column.index)
        if not cell or name == YEAR:
            continue
        row.filled.add(name)
        if name in translations and not cell_fault(cell):
            cell = translations[name].apply(cell)
        notation = table.notations.get(name)
        try:
            if name in validate:
                row.values[name] = validate[name](cell, notation)
            elif name == PROJECTED and not any(map(str.isdigit, cell.removeprefix("1"))):
                # The rule has no use for this column, so one that holds figures is not a mark.
                row.values[name] = _is_projected(cell)
            elif name.startswith(SUBMITTED) and cell.lower() != NOT_APPLICABLE:
                line = rule.all_lines[name.removeprefix(SUBMITTED)]
                row.submitted[line.name] = read_submitted(line, cell, notation, table.locate(index, name))
        except InputError as error:
            if name not in validate and name.startswith(SUBMITTED) and _is_remark(rule, name, cell):
                message = f"{quoted(cell)} is not a figure, so nothing was compared with this line."
                place, advice = table.locate(index, name), edit("Enter the figure that was reported.")
                row.problems.append(
                    Finding("submitted-not-compared", "warning", message, place, remedy=advice)
                )
                continue
            message = str(error)
            # A message of one sentence says what is wrong, but not how to fix it.
            if notation is not None and ". " not in message.rpartition('"')[2]:
                blank = "Enter the figure that was reported, or leave it blank."
                message += " " + (entry_prompt(rule.inputs[name], row.year) if name in validate else blank)
            row.problems.append(invalid(message, table.locate(index, name)))
    return row
