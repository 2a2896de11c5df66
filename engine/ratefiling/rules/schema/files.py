"""A rule file as a whole, and the two other kinds of file that are kept with the rules."""

from pydantic import Field

from ratefiling.files.validation import Schema
from ratefiling.rules.schema.calculation import (
    CheckEntry,
    CredibilityEntry,
    ExperienceEntry,
    InputEntry,
    LineEntry,
    ParameterEntry,
    PeriodEntry,
    RequirementEntry,
    ScreenEntry,
    TableEntry,
)
from ratefiling.rules.schema.memorandum import MemorandumEntry, SectionEntry
from ratefiling.rules.schema.values import Code, Date, Format, Name, Scalar, Text

FORMULA_KEYS = (
    "made_when",
    "formula",
    "when",
    "must",
    "shortest_where",
    "decisive_when",
    "until",
    "zero_unless",
    "single_when",
    "premium",
)


class ExampleEntry(Schema):
    inputs: dict[str, Scalar] = Field(default={})
    """Values for every row; without rows, the whole case."""
    rows: tuple[dict[str, Scalar | None], ...] = ()
    """The rows of experience, as a filing's table would have them."""
    expect: dict[str, Scalar | dict[str, Scalar]] = Field(default={})
    """Lines, each compared to as many decimals as are written, or n/a. A yearly line is given by year."""
    years: tuple[int, ...] | None = None
    """The experience period."""
    findings: tuple[str, ...] = ()
    """The code of every finding that is raised."""


class InForceEntry(Schema):
    start: Date | None = Field(None, alias="from")
    """The first day."""
    until: Date | None = None
    """The last day."""


class DisclosuresFile(Schema):
    sections: dict[Name, SectionEntry]


class LockFile(Schema):
    format: Format
    rules: dict[Code, dict[str, tuple[str, ...]]]
    """By id and version, every hash that the version has had."""


# An empty entry is made with model_construct, which spares building a second validator for its class.
class RuleFile(Schema):
    format: Format
    """The version of this file's format."""
    id: Code
    """The name by which a filing asks for the rule."""
    version: Text
    """The name of this version, by which a filing can pin it."""
    in_force: InForceEntry = Field(default_factory=InForceEntry.model_construct)
    """Give only the dates that are known."""
    superseded: bool = False
    """A corrected version replaces this one, which is kept for filings and memoranda that name it."""
    title: Text
    """What the rule is for, in a line."""
    jurisdiction: Text
    """Where it applies."""
    cite: Text
    """The regulation as a whole."""
    description: Text = ""
    """What it gives, in a sentence or two."""
    credibility: CredibilityEntry | None = None
    """The credibility standard. Its line, its chart and its description follow from it."""
    inputs: dict[Name, InputEntry] = Field(min_length=1)
    """What the filer supplies."""
    parameters: dict[Name, ParameterEntry] = Field(default={})
    """The figures that the regulation fixes."""
    tables: dict[Name, TableEntry] = Field(default={})
    """The tables that the regulation prints."""
    period: PeriodEntry | None = None
    """Which of a case's years count. Without it, the rule has no experience period."""
    lines: dict[Name, LineEntry] = Field(min_length=1)
    """The worksheet, in order."""
    experience: ExperienceEntry = Field(default_factory=ExperienceEntry.model_construct)
    """How an extract's rows become cases."""
    checks: dict[Code, CheckEntry] = Field(default={})
    """Conditions across inputs. A case that fails one is invalid."""
    requirements: dict[Code, RequirementEntry] = Field(default={})
    """Conditions that raise a finding."""
    screens: dict[Code, ScreenEntry] = Field(default={})
    """Tests that the figures are plausible. Their findings say that they are not the regulation's."""
    memorandum: MemorandumEntry = Field(default_factory=MemorandumEntry.model_construct)
    """What the jurisdiction requires in the memorandum."""
    examples: dict[str, ExampleEntry] = Field(default={})
    """The rule's tests, each named by a sentence."""
