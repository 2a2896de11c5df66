"""The keys of a filing, format 1. Each docstring here is shown in an editor, through the JSON Schema."""

import datetime
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PlainValidator, WithJsonSchema, model_validator

from ratefiling.files.validation import Schema
from ratefiling.phrases import quoted
from ratefiling.tables.dates import read_date
from ratefiling.tables.layouts import Layout, read_layout

FORMAT = 1
# What a draft has in place of a header, a filter or a formula that could not be told from the extract.
UNKNOWN = "TODO"


def _format(value: object) -> int:
    text = str(value).removesuffix(".0")
    if text == str(FORMAT):
        return FORMAT
    if text.isascii() and text.isdigit() and text.strip("0"):
        raise ValueError(
            f"This filing is in format {text[:20]}, and this version of ratefiling reads format {FORMAT}. "
            "Upgrade ratefiling."
        )
    raise ValueError(f"{quoted(text)} is not a format. Write format: {FORMAT}.")


def _date(value: object) -> datetime.date:
    return read_date(str(value))


def _several(value: object) -> object:
    return [value] if isinstance(value, str) else value


def _joined(value: object) -> object:
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return ", ".join(value)
    return value


def _named(value: object) -> object:
    return {"name": value} if isinstance(value, str) else value


def _from_column(value: object) -> object:
    return {"column": value} if isinstance(value, str | list) else value


def _with_reason(value: object) -> object:
    if isinstance(value, str):
        raise ValueError("An override needs a reason. Write it as {value: ..., reason: ...}.")
    return value


def _experience(value: object) -> object:
    if isinstance(value, str | list):
        return value
    raise ValueError("Name a CSV file or a workbook here, or list the rows, each after a dash.")


# Every scalar is read as text, but an editor sees 0.85 as a number and yes as a boolean.
Scalar = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
Date = Annotated[datetime.date, BeforeValidator(_date), WithJsonSchema({"type": "string"})]
Several = Annotated[list[Scalar], BeforeValidator(_several, json_schema_input_type=Scalar | list[Scalar])]
Joined = Annotated[str, BeforeValidator(_joined, json_schema_input_type=str | list[str])]
NamedLayout = Annotated[Layout, BeforeValidator(lambda value: read_layout(str(value)))]
Values = dict[str, Scalar | None]
# Read from the document's own nodes, which know their lines.
Tables = Annotated[Any, WithJsonSchema({"type": ["string", "array", "object"]})]


class CompanySchema(Schema):
    """The insurer that files."""

    name: str = ""
    """The company's legal name."""
    naic: Scalar = ""
    """Its NAIC company code. Leading zeros are kept."""
    address: Joined = ""
    """Its mailing address."""


class ActuarySchema(Schema):
    """The actuary who is responsible for the memorandum, and will sign it."""

    name: str = ""
    """The actuary's name."""
    designations: Joined = ""
    """Professional designations, such as FSA, MAAA."""
    title: str = ""
    """The actuary's position."""
    employer: str = ""
    """The company or firm that employs the actuary."""
    address: Joined = ""
    """The employer's address."""
    phone: Scalar = ""
    """The actuary's telephone number."""
    email: str = ""
    """The actuary's email address."""


class ColumnSchema(Schema):
    """Where the table holds an input, and how its values are to be read."""

    column: Several = Field(default=[])
    """The header, as the table has it. A case may be named from a list of headers."""
    values: dict[str, Scalar] = Field(default={})
    """For a choice or a yes or no: what each value in the column stands for."""
    otherwise: Scalar | None = None
    """What every other value in the column stands for. A blank stays blank."""
    each_row: bool = False
    """For the case only: every row is a case of its own, and a repeated name gets its row's number."""


class ExtractSchema(Schema):
    """How the table's rows are to be added up."""

    where: dict[str, Annotated[Any, WithJsonSchema({"type": ["string", "number", "boolean", "array"]})]] = (
        Field(default={})
    )
    """Rows to keep, by header: a value, a list, or a comparison such as ">= 0"."""
    period: Several = Field(default=[])
    """The header that holds each row's year, quarter, month or date, or two headers such as [Year, Month]."""
    year_end: Scalar = "12-31"
    """The last day of an experience year, as 06-30. A year is named for the one in which it ends."""
    derive: dict[str, Scalar] = Field(default={})
    """An input's formula over the row's columns, such as paid_claims + change(claim_reserve)."""
    roll_up: dict[str, Literal["sum", "start", "end", "average"]] = Field(default={})
    """How an input adds up over a year, where the rule does not say."""


class TrendSchema(Schema):
    """The trend in claims, from the midpoint of each experience year."""

    annual: Scalar
    """The annual trend, such as 7.5%."""
    to: Date
    """The midpoint of the rating period."""


class AdjustmentsSchema(Schema):
    """What the on-level, completion and trend factors are derived from."""

    rate_history: Tables = None
    """A list or a table of date and change, with case where it differs by case."""
    policy_term_months: Scalar | None = None
    """For the parallelogram method, with policies written evenly. 0 when every policy changes on the date."""
    completion: dict[str, Scalar] = Field(default={})
    """By year, the share of claims that is known. Claims are divided by it."""
    trend: TrendSchema | None = None
    """The annual trend in claims, and the date that it runs to."""


class OverrideSchema(Schema):
    """A value used in place of one of the rule's parameters."""

    value: Scalar
    """The value to use."""
    reason: str
    """Why it may be used, such as the approval that allows it. The memorandum prints this."""

    @model_validator(mode="after")
    def _has_reason(self) -> "OverrideSchema":
        if not self.reason.strip():
            raise ValueError("An override needs a reason. Fill it in.")
        return self


class StudySchema(Schema):
    """A credibility study to attach to the memorandum."""

    method: str
    """The method, as the study command names it."""
    title: str = ""
    """The exhibit's title."""
    table: str | None = None
    """The study's data: a CSV file or a workbook, relative to this file."""
    sheet: Scalar | None = None
    """The sheet of that workbook."""
    layout: NamedLayout | None = None
    """How the table is laid out: rows, years_across or lines_down."""
    ignore_columns: Several = Field(default=[])
    """Headers that are known not to matter, or others."""
    where: dict[str, Several] = Field(default={})
    """The rows to keep, by header: a value, a list of values, or a comparison such as ">= 0"."""
    by: Several = Field(default=[])
    """The columns to group by."""
    columns: dict[str, Scalar] = Field(default={})
    """The table's header for each column that the method reads."""
    options: dict[str, Scalar] = Field(default={})
    """The method's options."""


class ExhibitSchema(Schema):
    """One of the actuary's own exhibits."""

    title: Scalar
    """The exhibit's title."""
    text: str = ""
    """Narrative that comes first, in Markdown."""
    file: str | None = None
    """A table to set (CSV or a workbook), or a PDF to append. The path is relative to this file."""
    sheet: Scalar | None = None
    """The sheet of that workbook."""


class LetterheadSchema(Schema):
    """A firm's own look for the memorandum. Paths are relative to this file."""

    logo: str | None = None
    """An image for the first page."""
    stylesheet: str | None = None
    """CSS that is applied after the memorandum's own."""
    template: str | None = None
    """A Jinja2 template that replaces blocks of the memorandum's own."""


class FilingSchema(Schema):
    """A filing: a rule, the experience to apply it to, and what the filer says about them."""

    format: Annotated[int, PlainValidator(_format), WithJsonSchema({"enum": [FORMAT]})] = FORMAT
    """The version of this file's format."""
    extends: str | None = None
    """Another YAML file, relative to this one, whose keys this filing takes unless it gives its own."""
    rule: str
    """A rule's id, or the path of a rule's folder relative to this file."""
    rule_version: Scalar | None = None
    """The version of the rule to use, in place of the one in force on the effective date."""
    company: (
        Annotated[CompanySchema, BeforeValidator(_named, json_schema_input_type=str | CompanySchema)] | None
    ) = None
    """The insurer that files."""
    actuary: (
        Annotated[ActuarySchema, BeforeValidator(_named, json_schema_input_type=str | ActuarySchema)] | None
    ) = None
    """The actuary who is responsible for the memorandum."""
    subject: Scalar = ""
    """What is being filed: the form or plan."""
    forms: Annotated[Scalar, BeforeValidator(_joined, json_schema_input_type=Scalar | list[Scalar])] = ""
    """The numbers of the policy forms."""
    tracking_number: Scalar = ""
    """The filing's number in SERFF, or the company's own."""
    addressee: str = ""
    """To whom the filing goes, a line for each part of the address. Without it, the rule's department."""
    effective_date: Date | None = None
    """When the rates take effect. It picks the version of the rule."""
    date: Date | None = None
    """The date of the memorandum."""
    experience: Annotated[Any, PlainValidator(_experience, json_schema_input_type=str | list[Values])] = None
    """A CSV file or workbook, relative to this file, or a list of rows. Without it, inputs is one case."""
    sheet: Scalar | None = None
    """The sheet of the workbook that holds the experience."""
    layout: NamedLayout | None = None
    """How the table is laid out: rows, years_across or lines_down. It is detected when it is plain."""
    ignore_columns: Several = Field(default=[])
    """Headers that are known not to matter, or others for every column that is not used."""
    columns: dict[
        str,
        Annotated[ColumnSchema, BeforeValidator(_from_column, json_schema_input_type=Several | ColumnSchema)],
    ] = Field(default={})
    """The table's header for case, year, an input or a submitted figure, where it is not that name."""
    inputs: Values = Field(default={})
    """Values for every case. A filled cell in the table overrides them."""
    year_end: Scalar | None = None
    """The last day of each year, as 06-30, for a table that has a row for each case and year already."""
    extract: ExtractSchema | None = None
    """Says that the table's rows are to be added up, by account and year."""
    assumptions: Tables = None
    """A table, several, or rows. Each row gives inputs to the cases of its case, account, class or plan."""
    cases: dict[str, dict[str, Any]] = Field(default={})
    """The filer's own grouping: each case's accounts, with any inputs for that case."""
    adjustments: AdjustmentsSchema | None = None
    """The rate history, completion and trend."""
    rate_schedule: Tables = None
    """A table, several, or rows: any labels, current_rate, and optionally case, proposed_rate and weight."""
    narrative: dict[str, str | None] = Field(default={})
    """The actuary's own words, by section."""
    overrides: dict[str, Annotated[OverrideSchema, BeforeValidator(_with_reason)]] = Field(default={})
    """Parameters of the rule that the filing replaces, each with its reason."""
    studies: list[StudySchema] = Field(default=[])
    """Credibility studies to attach to the memorandum."""
    prior: str | None = None
    """The previous filing or its memorandum PDF, relative to this file, for the comparison exhibit."""
    exhibits: list[ExhibitSchema] = Field(default=[])
    """The actuary's own tables and PDFs, which follow the memorandum's exhibits."""
    letterhead: LetterheadSchema | None = None
    """A firm's own logo, stylesheet or template."""
