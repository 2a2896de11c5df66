"""The entries of a rule's calculation: its inputs, law and tests, and how an extract becomes cases."""

from typing import Annotated, Literal

from pydantic import Field

from ratefiling.files.validation import Schema
from ratefiling.findings import Severity
from ratefiling.formatting import Kind, NumberKind
from ratefiling.formula.tree import Span
from ratefiling.rules.model import Gives, Method, Status
from ratefiling.rules.schema.values import (
    KIND,
    Choices,
    Cited,
    Code,
    Decimals,
    Measured,
    Name,
    Number,
    Scalar,
    ShownAs,
    Text,
)


class InputEntry(Measured):
    label: Text
    """Its name for a reader."""
    type: Annotated[Kind, KIND]
    """A count is a whole number; a percent is held as a fraction of one; text is free."""
    per_year: bool = False
    """It has a value for each year, and not one for the case."""
    optional: bool = False
    """Ask for it only when a formula reads it."""
    default: Scalar | None = None
    """Its value when the filer gives none."""
    default_from: Name | None = None
    """An input above this one, whose value is used when this one is not given."""
    minimum: Number | None = None
    """The lowest value allowed."""
    maximum: Number | None = None
    """The highest value allowed."""
    above: Number | None = None
    """It must be greater than this."""
    below: Number | None = None
    """It must be less than this."""
    choices: Choices = Field(default={})
    """For a choice: its names, or each name with a label."""
    election: bool = False
    """The filer elects it, so a review tries the other values when a figure differs."""
    proposed: bool | None = None
    """It is a rate that the filer proposes. Without this, so is any whose name begins with proposed."""
    aliases: tuple[Text, ...] = ()
    """Other headers that mean this input."""
    help: Text = ""
    """A phrase that can follow "Enter"."""
    decimals: Decimals | None = None
    """The decimals to show."""
    cite: Text | None = None
    """Where its default or bounds come from."""
    source: Status | None = None
    """How well that is known."""
    note: Text = ""
    """What a reader should know about that source."""


class ParameterEntry(Measured, Cited):
    label: Text = ""
    """Its name for a reader."""
    value: Number
    """A plain number, such as 1082, 0.05 or 5%."""
    show: Annotated[NumberKind, KIND] = "number"
    """How it is written."""
    decimals: Decimals | None = None
    """The decimals to show."""


class TableColumnEntry(Schema):
    label: Text = ""
    """Its heading for a reader."""
    show: Annotated[Literal[ShownAs, "choice", "boolean"], KIND] = "number"
    """What it holds, and how that is written. A column of words is a choice."""
    decimals: Decimals | None = None
    """The decimals to show."""


class TableEntry(Cited):
    label: Text
    """Its title."""
    file: Text
    """A CSV file in the rule's folder, or under _parts/."""
    keys: tuple[Name, ...] = ()
    """The columns that lookup() matches, in order."""
    columns: dict[Name, TableColumnEntry | None] = Field(min_length=1)
    """The columns to take from the file."""
    without: dict[Name, Scalar] = Field(default={})
    """Leave out the row of a shared file that has these values."""


class PeriodEntry(Cited):
    description: Text
    """The period in a sentence, for the memorandum."""
    latest: Annotated[int, Field(ge=1, le=100)] | None = None
    """The most years that count. Without it, all that are given."""
    shortest_where: Scalar | None = None
    """Take the fewest most recent years for which this holds."""
    calendar_years: bool = False
    """The rule needs whole calendar years, so one that is unfinished at the filing's date is an error."""
    chosen_by: Name | None = None
    """An input of type count. When it is given, the period is that many of the latest years."""


class MeasureEntry(Schema):
    measure: Name
    """The line that holds the volume."""
    unit: Text = ""
    """What it counts, in the plural. Without it, the line's label."""
    full_at: Scalar
    """The parameter that holds the volume for full credibility."""


class ScaleEntry(Schema):
    column: Name
    """The table's column of volumes."""
    table: Name | None = None
    """Its table, when that is not the standard's."""
    when: Scalar | None = None
    """The first column whose condition holds is used. The last has no condition."""
    unit: Text = ""
    """What it counts, when that is not the standard's unit."""
    label: Text = ""
    """The business that it applies to, such as 14-day disability."""


class CredibilityEntry(Cited):
    method: Method
    """How credibility follows from the measure."""
    measure: Name
    """The line that holds the volume of experience."""
    unit: Text = ""
    """What the measure counts, in the plural. Without it, the line's label."""
    line: Name = "credibility"
    """The line that the standard calculates."""
    gives: Gives = "weight"
    """A weight is the factor Z. An adjustment is added to the loss ratio."""
    complement: Text = ""
    """What takes the remaining weight, in words."""
    prescribed: bool = True
    """False when the method is the actuary's choice and not the law's."""
    none_below: Scalar | None = None
    """For linear: the parameter that holds the volume below which there is no credibility."""
    full_at: Scalar | None = None
    """The parameter, input or line that holds the volume for full credibility."""
    lesser_of: tuple[MeasureEntry, ...] = ()
    """For square_root, in place of full_at: standards that must all be met. The least share governs."""
    table: Name | None = None
    """For table: the table."""
    value: Name | None = None
    """For table: the column that holds the result."""
    by: tuple[ScaleEntry, ...] = ()
    """For table: the columns of volumes, and when each is used."""
    interpolate: bool = False
    """For table: interpolate linearly between rows, in place of reading brackets."""
    zero_unless: Scalar | None = None
    """For table: a condition. Where it is false, the result is zero."""
    formula: Scalar | None = None
    """For formula: the line's formula."""


class LineEntry(Measured):
    """The standard supplies the label, formula, cite and source of its lines. Other lines need all four."""

    label: Text = ""
    """Its name for a reader."""
    item: Scalar | None = None
    """The regulation's own number for the line. Without it, lines are numbered in order."""
    formula: Scalar | None = None
    """Its value, from the inputs, the parameters and the lines above."""
    credibility_of: Name | None = None
    """In place of a formula: the rule's credibility standard, applied to this other volume."""
    when: Scalar | None = None
    """The line has a value only when this holds."""
    per_year: bool = False
    """It has a value for each year, and is a column of the yearly table."""
    over: Span | None = None
    """For a yearly line: its years. Without it, the experience period."""
    total: bool | None = None
    """For a yearly line: whether its column is added up. Without it, money and counts are."""
    show: Annotated[ShownAs | None, KIND] = None
    """How a number is written. Without it, as a number, or as a percent for credibility."""
    decimals: Decimals | None = None
    """The decimals to show. This does not round the value."""
    ceiling: bool = False
    """The line is a maximum, so it is shown rounded down."""
    choices: Choices = Field(default={})
    """Labels for the words that the formula can give."""
    cite: Text | None = None
    """The paragraph of the regulation, or other authority."""
    source: Status | None = None
    """How well that is known."""
    note: Text = ""
    """What a reader should know about the source or our reading of it."""
    decisive_when: Scalar | None = None
    """For an unconfirmed source: when a result depends on it. Without this, whenever it is read."""


class CheckEntry(Schema):
    must: Scalar
    """A case for which this is false is invalid."""
    message: Text
    """What is wrong and how to fix it. {name} gives a figure."""
    input: Name | None = None
    """The input whose cell the error points to."""


class TotalEntry(Schema):
    of: Name
    """The line that is added up over the cases of a class."""
    at_most: Name
    """The input that holds the class's own figure. Cases that differ in it are of different classes."""
    by: tuple[Name, ...] = ()
    """Other inputs that tell one class from another."""


class ScreenEntry(Schema):
    title: Text = ""
    """What is tested, in a few words."""
    severity: Literal["warning", "note"] = "warning"
    """A screen is not law, so it is never an error."""
    when: Scalar | None = None
    """The finding is raised on each case for which this holds. With any(), it points to that year's row."""
    total: TotalEntry | None = None
    """Instead of when: raised where two or more cases add up to more than their class."""
    message: Text
    """{name} gives a figure. With any(), {year} and the yearly inputs give that year's."""
    remedy: Text = ""
    """What the preparer should check. It follows the message, and is never filed."""
    line: Name | None = None
    """The line that the finding concerns."""
    input: Name | None = None
    """The input whose cell the finding points to."""


class RequirementEntry(Cited):
    title: Text = ""
    """The test in a few words, for the list of tests not made. Without it, from the input and the line."""
    made_when: Scalar | None = None
    """Where this is false, the test is listed as not made. Without it, that follows from given() in when."""
    needs: Text = ""
    """What the test lacks when it is not made, in words. Without it, the labels of the absent inputs."""
    code: Code | None = None
    """The finding's code, when it is not the entry's name."""
    severity: Severity
    """An error fails the check, and marks the memorandum as a draft."""
    when: Scalar | None = None
    """The finding is raised on each case for which this holds."""
    uniform: Name | None = None
    """Instead of when: an input that must be the same for all of a filing's cases."""
    message: Text
    """What was found. {name} gives a figure."""
    remedy: Text = ""
    """What the preparer should do about it. No filed document or letter prints this."""
    line: Name | None = None
    """The line that the finding concerns."""
    input: Name | None = None
    """The input whose cell the finding points to."""
    overall: bool = False
    """With a rate schedule, test the overall change in place of each proposed cell."""


class AccountsEntry(Cited):
    description: Text
    """How accounts become cases, in a sentence or two, for the memorandum."""
    by: tuple[Name, ...] = ()
    """The per-case inputs that define a class. Accounts of different classes are never pooled."""
    single_when: Scalar | None = None
    """An account for which this holds is a case of its own. The rest of its class are pooled."""
    pooled_name: Text = "Pooled accounts"
    """What the pooled case is called. Its class follows."""
    pooled_input: Name | None = None
    """A boolean input that is set for a pooled case, and for any other with several accounts."""
    without_terminated: bool = False
    """Where a class is split into several cases, its pooled case leaves out terminated accounts."""
    class_totals: dict[Name, Scalar] = Field(default={})
    """Inputs that, when not given, are a formula over all the accounts of the class."""


class ExperienceEntry(Schema):
    roll_up: dict[Name, Scalar] = Field(default={})
    """How an amount adds up: sum, start, end, average, same, or a formula for "end" or "average"."""
    restate: dict[Name, Scalar] = Field(default={})
    """Each premium that a rate_charged column restates, with a formula for the rate to restate it to."""
    routes: dict[Name, dict[str, dict[Name, Name]]] = Field(default={})
    """By a yearly choice and its value: the inputs that take such a row's amounts in place of their own."""
    on_level: Name | None = None
    """The input that takes the on-level factor. Without this, premium_factor."""
    completion: Name | None = None
    """The input that takes the share of claims known. Without this, completion_factor or else projection."""
    trend: Name | None = None
    """The input that takes the trend factor. Without this, trend_factor or else projection."""
    projection: Name | None = None
    """The input that completes and trends claims in one factor. Without this, claim_factor."""
    accounts: AccountsEntry | None = None
    """How accounts become cases."""
