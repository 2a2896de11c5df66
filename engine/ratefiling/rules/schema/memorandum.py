"""The entries of a rule's `memorandum`."""

from typing import Annotated

from pydantic import BeforeValidator, Field

from ratefiling.files.validation import Schema
from ratefiling.findings import Severity
from ratefiling.rules.schema.values import Name, Scalar, Text


def _listed(names: object) -> object:
    return [names] if isinstance(names, str) else names


class SectionEntry(Schema):
    title: Text
    """Its heading."""
    prompt: Text
    """What the actuary should write."""
    missing: Severity | None = None
    """The finding when it is left out. Without this, the section is optional."""
    when: Scalar | None = None
    """It is required only when this holds for some case."""
    cite: Text = ""
    """The paragraph that asks for it."""


class StatementEntry(Schema):
    title: Text
    """Its heading."""
    text: Text
    """The text. {name} gives a figure."""
    when: Scalar | None = None
    """It is printed only when this holds for some case."""
    cite: Text = ""
    """The paragraph that it comes from."""
    filed: bool = True
    """False for a reminder to the preparer, which goes in the checklist."""
    first_page: bool = False
    """True for a conclusion, such as that the tests are met, which is printed with the request."""


class RequestEntry(Schema):
    result: Name
    """The line that the rule allows, indicates or finds to be owed."""
    proposed: Name | None = None
    """The input or line that holds what the filer asks for. Without a value, the result is asked for."""
    current: tuple[Name, ...] = ()
    """The inputs, parameters or lines that may hold the rate to be replaced. The first with a value does."""
    is_change: bool = False
    """The result and the proposal are themselves changes in rate, and not rates."""
    premium: Scalar | None = None
    """A formula for a year's premium at the rate to be replaced, which weights the overall impact."""


class InterpretationEntry(Schema):
    of: tuple[Name, ...] = Field(min_length=1)
    """The lines, parameters, tables or inputs whose sources it interprets, or period."""
    text: Text
    """The interpretation applied, in neutral words for the department. {name} gives a parameter."""


class OutcomeEntry(Schema):
    label: Text
    """A few words, for a table."""
    when: Scalar | None = None
    """The first outcome that holds applies. The last has no condition."""
    sentence: Text
    """Follows the case's name. {name} gives a figure."""


class StandardEntry(Schema):
    text: Text
    """Follows the description of the rule's credibility standard. {name} gives a parameter."""
    cite: Text
    """The paragraph that sets it."""
    prescribed: bool = True
    """False when the method is the actuary's choice and not the law's."""


class ChartEntry(Schema):
    title: Text
    """Its heading."""
    x: Name
    """The line along the bottom."""
    y: Name
    """The line that is drawn."""
    until: Scalar
    """How far the curve runs, at least."""
    by: tuple[Name, ...] = ()
    """Inputs or lines that change the curve: each combination gets its own chart."""


class SensitivityEntry(Schema):
    volume: tuple[Name, ...] = ()
    """The inputs that measure how much experience there is."""
    claims: Annotated[tuple[Name, ...], BeforeValidator(_listed, json_schema_input_type=str | list[str])] = ()
    """The input, or inputs, to which the loss ratio is proportional."""


class SignatoryEntry(Schema):
    details: tuple[Name, ...] = Field(min_length=1)
    """Of name, designations, title, employer, address, phone and email."""
    missing: Severity = "error"
    """The finding when one is left out."""
    cite: Text
    """The paragraph that asks for them."""


class CertificationEntry(Schema):
    statements: tuple[Text, ...] = ()
    """What the regulation requires the actuary to certify, each in the first person."""
    cite: Text = ""
    """The paragraph that asks for them."""


class MemorandumEntry(Schema):
    title: Text = "Actuarial memorandum"
    """The title on the first page."""
    addressee: Text = ""
    """The department that receives the filing."""
    requests: tuple[RequestEntry, ...] = ()
    """What the first page asks for. Without it, this is inferred from the summary."""
    plan: tuple[Name, ...] = ()
    """The inputs or lines that tell plans apart. Unlike plans are never summarized together."""
    result: Name | None = None
    """The line that is the rule's main result. Without it, the last."""
    summary: tuple[Name, ...] = ()
    """The lines and inputs in the table of cases."""
    yearly: tuple[Name, ...] = ()
    """Lines to show for each year of experience alone."""
    earned_premium: Name | None = None
    """The yearly line that is the premium in each year's loss ratio, if no input is named earned_premium."""
    outcomes: tuple[OutcomeEntry, ...] = ()
    """The possible outcomes of a case."""
    standard: StandardEntry | None = None
    """More about the credibility standard than its declaration says."""
    chart: ChartEntry | None = None
    """The credibility curve, in place of the one that follows from the standard."""
    sensitivity: SensitivityEntry = Field(default_factory=SensitivityEntry.model_construct)
    """The inputs that a what-if exhibit varies."""
    statements: dict[Name, StatementEntry] = Field(default={})
    """Text that the rule itself puts in the memorandum."""
    sections: dict[Name, SectionEntry] = Field(default={})
    """Narrative that the jurisdiction asks of the actuary."""
    order: tuple[Name, ...] = ()
    """Sections and statements in the jurisdiction's order. Any others follow, sections first."""
    interpretations: tuple[InterpretationEntry, ...] = ()
    """How unclear or unconfirmed sources are read. Each is printed when a result turns on it."""
    signatory: SignatoryEntry | None = None
    """The details of the actuary that the jurisdiction asks for."""
    certification: CertificationEntry = Field(default_factory=CertificationEntry.model_construct)
    """What the actuary signs."""
    not_covered: tuple[Text, ...] = ()
    """What the regulation asks that this rule leaves to the actuary."""
