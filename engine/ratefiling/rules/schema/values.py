"""The values that a rule file's keys take, and the keys that many entries share."""

import keyword
import re
from datetime import date
from fractions import Fraction
from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator, StringConstraints, WithJsonSchema

from ratefiling import limits
from ratefiling.files.validation import Schema
from ratefiling.formatting import NumberKind
from ratefiling.formula.parse import RESERVED
from ratefiling.phrases import quoted
from ratefiling.rules.model import Status

FORMAT = 1

_NUMBER = re.compile(r"-?(\d+(_\d+)*(\.\d+)?|\.\d+)%?", re.ASCII)


def plain_number(text: object) -> Fraction:
    """A rule's numbers are strict: a decimal, perhaps with a percent sign."""
    if not isinstance(text, str) or len(text) > limits.NUMBER_DIGITS or not _NUMBER.fullmatch(text):
        raise ValueError(f"{quoted(str(text))} is not a number. Write a plain one, such as 1082, 0.05 or 5%.")
    return Fraction(text.rstrip("%").replace("_", "")) / (100 if text.endswith("%") else 1)


def _name(text: str) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9_]*", text) or keyword.iskeyword(text) or text in RESERVED:
        raise ValueError(
            f"{quoted(text)} cannot be a name. Use lower-case letters, digits and underscores, "
            'and avoid words such as "class", "from" and "if".'
        )
    return text


def hyphenated(text: str) -> str:
    if not re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", text):
        raise ValueError(f"Write {quoted(text)} in lower-case letters and digits, joined by hyphens.")
    return text


def _format(number: int) -> int:
    if number != FORMAT:
        raise ValueError(
            f"This ratefiling reads rules of format {FORMAT}. Upgrade it to read format {number}."
        )
    return number


def iso_date(text: object) -> date:
    try:
        return date.fromisoformat(str(text))
    except ValueError:
        raise ValueError(f"{quoted(str(text))} is not a date. Write it as 2027-01-31.") from None


def _labeled(choices: object) -> object:
    if not isinstance(choices, list):
        return choices
    if not all(isinstance(choice, str) for choice in choices) or len(set(choices)) < len(choices):
        raise ValueError("List each choice once, as [one, other], or with labels, as {one: its label}.")
    return {choice: choice.replace("_", " ") for choice in choices}


_NUMBER_SCHEMA = {"type": ["number", "string"], "pattern": f"^{_NUMBER.pattern}$"}
_SCALAR = WithJsonSchema({"type": ["string", "number", "boolean"]})

Number = Annotated[Fraction, PlainValidator(plain_number), WithJsonSchema(_NUMBER_SCHEMA)]
Format = Annotated[int, AfterValidator(_format), WithJsonSchema({"enum": [FORMAT]})]
Date = Annotated[date, BeforeValidator(iso_date)]
Name = Annotated[str, AfterValidator(_name)]
Code = Annotated[str, AfterValidator(hyphenated)]
Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
Scalar = Annotated[str, _SCALAR]
Decimals = Annotated[int, Field(ge=0, le=12)]
Choices = Annotated[
    dict[str, Text], BeforeValidator(_labeled, json_schema_input_type=list[str] | dict[str, str])
]


def _known_kind(kind: object) -> object:
    if isinstance(kind, str) and kind.lower() in _OTHER_WORDS_:
        raise ValueError(f"{quoted(kind)} is not a kind of figure. Write {_OTHER_WORDS_[kind.lower()]}.")
    return kind


def _units(units: object) -> object:
    return [{"text": units}] if isinstance(units, str) else units


_OTHER_WORDS_ = {
    "ratio": "percent to show 0.65 as 65.00%, or factor to show it as 0.6500",
    "percentage": "percent",
    "dollars": "money",
    "currency": "money",
    "integer": "count",
    "decimal": "number",
}
ShownAs = Literal[NumberKind, "year"]
KIND = BeforeValidator(_known_kind)


class UnitEntry(Schema):
    text: Text
    """Follows the figure, as in "per $100 of initial debt per year". {name} gives a choice or a text."""
    when: Scalar | None = None
    """The first unit whose condition holds is used. The last has no condition."""


class Measured(Schema):
    unit: Annotated[
        tuple[UnitEntry, ...], BeforeValidator(_units, json_schema_input_type=str | list[UnitEntry])
    ] = ()
    """What a rate is charged on, or a list of such units, each with its condition."""
    unit_from: Name | None = None
    """In place of unit: an input, a parameter or a line that has the same one."""


class Cited(Schema):
    cite: Text
    """The paragraph of the regulation, or other authority."""
    source: Status
    """How well that is known."""
    note: Text = ""
    """What a reader should know about the source or our reading of it."""
    decisive_when: Scalar | None = None
    """For an unconfirmed source: when a result depends on it. Without this, whenever it is read."""
