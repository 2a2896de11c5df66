"""A rule once it has been loaded and checked: frozen, with every formula parsed and typed."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from pathlib import Path
from typing import Literal

from ratefiling.files.yaml_reader import Node
from ratefiling.findings import Location, Severity
from ratefiling.formatting import Kind, NumberKind, Value
from ratefiling.formula.tree import YEAR as YEAR
from ratefiling.formula.tree import Formula, Reference, Span, Table
from ratefiling.frozen import ReadOnlyMappings

Status = Literal["text", "excerpt", "inferred", "unconfirmed"]

Method = Literal["linear", "square_root", "table", "formula"]
Gives = Literal["weight", "adjustment"]
RollUp = Literal["sum", "start", "end", "average", "same"]
Adjustment = Literal["on_level", "completion", "trend"]

STATUS_MEANINGS: dict[Status, str] = {
    "text": "read in the regulation",
    "excerpt": "read in the regulation as quoted elsewhere; the current text was not seen",
    "inferred": "our reading, where the text is silent or ambiguous",
    "unconfirmed": "believed, but not read in any source",
}

PROJECTED = "projected"
# A date input of this name takes the filing's effective date.
EFFECTIVE_DATE = "effective_date"


@dataclass(frozen=True, slots=True)
class Source:
    """Where a parameter, table or step comes from, and how well that is known.

    A result depends on an unconfirmed source when `decisive_when` holds or, without that, whenever a
    line reads it.
    """

    citation: str
    status: Status
    note: str = ""
    decisive_when: Formula | None = None


@dataclass(frozen=True, slots=True)
class Bounds:
    minimum: Fraction | None = None
    maximum: Fraction | None = None
    above: Fraction | None = None
    below: Fraction | None = None

    def hold(self, value: Fraction) -> bool:
        return (
            (self.minimum is None or value >= self.minimum)
            and (self.maximum is None or value <= self.maximum)
            and (self.above is None or value > self.above)
            and (self.below is None or value < self.below)
        )


@dataclass(frozen=True, slots=True)
class Input(ReadOnlyMappings):
    """Something that the filer supplies.

    A `required` input must be there for every case and year. Any other falls back to `default`, or
    on the input named by `default_from`; with neither, it is asked for only when a formula reads it.
    A `count` is a whole number. `choices` maps each choice's name to its label, and `help` is a
    phrase that can follow "Enter": "the premium earned in the year, in dollars". An `election` is
    the filer's to make, so a review tries its other values.
    """

    name: str
    label: str
    kind: Kind
    per_year: bool
    required: bool
    default: Value | None
    default_from: str | None
    bounds: Bounds
    choices: Mapping[str, str]
    aliases: tuple[str, ...]
    election: bool
    help: str
    decimals: int | None
    source: Source | None
    proposed: bool = False


@dataclass(frozen=True, slots=True)
class Parameter:
    name: str
    label: str
    value: Fraction
    kind: NumberKind
    decimals: int | None
    source: Source


@dataclass(frozen=True, slots=True)
class TableColumn:
    label: str
    kind: Kind
    decimals: int | None


@dataclass(frozen=True, slots=True)
class CitedTable(ReadOnlyMappings):
    name: str
    label: str
    table: Table
    columns: Mapping[str, TableColumn]
    source: Source


@dataclass(frozen=True, slots=True)
class Period:
    """Which of a case's years count: the fewest recent ones where `shortest_where` holds, else `latest`.

    The input `chosen_by`, when it is given, sets their number. A period that is not `stated` belongs to a
    rule that has none: every actual year is read, and no document speaks of an experience period.
    """

    latest: int | None
    shortest_where: Formula | None
    description: str
    source: Source
    calendar_years: bool = False
    chosen_by: str | None = None
    stated: bool = True


@dataclass(frozen=True, slots=True)
class Line(ReadOnlyMappings):
    """A line of the worksheet. It has no value for a case where `when` is false.

    `item` is its number on the page. `choices` maps each word that it can give to a label. A `ceiling`
    is a maximum. A yearly line has a value for each year `over` a span, and may have a `total`.
    """

    name: str
    item: str
    label: str
    formula: Formula
    when: Formula | None
    kind: Kind
    decimals: int | None
    ceiling: bool
    choices: Mapping[str, str]
    source: Source
    location: Location
    over: Span | None = None
    total: bool = False


@dataclass(frozen=True, slots=True)
class Wording:
    """A sentence with `{name}` placeholders, as text and references in order."""

    parts: tuple[str | Reference, ...]


@dataclass(frozen=True, slots=True)
class Unit:
    """What a rate is charged on. Among several, the first whose `when` holds applies."""

    text: Wording
    when: Formula | None


@dataclass(frozen=True, slots=True)
class InputCheck:
    """A condition across inputs. A case for which `must` is false is invalid."""

    name: str
    must: Formula
    message: Wording
    input: str | None
    location: Location


@dataclass(frozen=True, slots=True)
class ClassTotal:
    """Over cases alike in the inputs `at_most` and `by`, the line `of` adds up to no more than `at_most`."""

    of: str
    at_most: str
    by: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Requirement:
    """Raises a finding on each case where `when` holds, or on a filing whose cases differ in `uniform`.

    One of a rule's `screens` tests that the data is plausible, and may test a `total` across cases.
    `made_when` and `needs` replace what is derived about a test that could not be made. An `overall`
    test takes a rate schedule's overall change, and not each cell.
    """

    name: str
    code: str
    severity: Severity
    when: Formula | None
    uniform: str | None
    message: Wording
    line: str | None
    input: str | None
    source: Source
    location: Location
    remedy: Wording | None = None
    title: str = ""
    made_when: Formula | None = None
    needs: str = ""
    total: ClassTotal | None = None
    overall: bool = False


@dataclass(frozen=True, slots=True)
class Section:
    """A part of the memorandum that the actuary writes, under `narrative.<name>` in the filing.

    It is required when `when` holds for any case, or always without one. Left out, it then raises
    a finding of severity `missing`; None means that it is optional.
    """

    name: str
    title: str
    prompt: str
    missing: Severity | None
    when: Formula | None
    citation: str


@dataclass(frozen=True, slots=True)
class Statement:
    """Text that the rule puts in the memorandum when `when` holds for any case, or else in the checklist."""

    name: str
    title: str
    text: Wording
    when: Formula | None
    citation: str
    filed: bool
    first_page: bool


@dataclass(frozen=True, slots=True)
class RateRequest:
    """What a filing asks for: the figure `proposed`, or else the line `result`, in place of `current`.

    The first of `current` that has a value applies. `premium` is a year's premium at that rate. When
    `is_change`, the figures are changes in rate, so there is no `current`.
    """

    result: str
    proposed: str | None = None
    current: tuple[str, ...] = ()
    is_change: bool = False
    premium: Formula | None = None


@dataclass(frozen=True, slots=True)
class Interpretation:
    """How the sources of the entries named in `of` are read, in words for the department."""

    of: tuple[str, ...]
    text: Wording


@dataclass(frozen=True, slots=True)
class Outcome:
    """One possible outcome of a case. The first whose `when` holds applies.

    `label` is a few words for a table. `sentence` follows the case's name: "must reduce its rate to ...".
    """

    label: str
    when: Formula | None
    sentence: Wording


@dataclass(frozen=True, slots=True)
class Chart:
    """The credibility curve: line `y` as line `x` runs from zero to at least `until`."""

    title: str
    x: str
    y: str
    until: Formula
    by: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Scale:
    """One way that a standard measures experience: a column of its table, or one of several measures.

    `formula` gives the standard's result from the line `measure`, as if this scale alone governed.
    `label` names the business that it applies to. Among a table's columns, the first whose `when`
    holds is used. Experience is partially credible from `none_below` to `full_at`; either is None where
    the rule has no such figure, or the filing supplies it.
    """

    measure: str
    unit: str
    label: str
    none_below: Fraction | None
    full_at: Fraction | None
    formula: Formula
    when: Formula | None = None


@dataclass(frozen=True, slots=True)
class Standard:
    """A rule's credibility standard: how the line `line` follows from the volume in the line `measure`.

    It `gives` a weight (the factor Z), or an adjustment that is added to the loss ratio. `phrase`
    is for a list of rules: "linear, 500 to 2,000 subscribers". `description` is for a memorandum.
    """

    method: Method
    gives: Gives
    line: str
    measure: str
    scales: tuple[Scale, ...]
    complement: str
    prescribed: bool
    source: Source
    phrase: str
    description: Wording
    chart: Chart | None


@dataclass(frozen=True, slots=True)
class Signatory:
    """The details of the actuary that the jurisdiction asks for."""

    details: tuple[str, ...]
    missing: Severity
    citation: str


@dataclass(frozen=True, slots=True)
class Memorandum(ReadOnlyMappings):
    """What the jurisdiction requires in the memorandum.

    `result` names the rule's main result. `summary` names the lines and per-case
    inputs in the table of cases, and `yearly` the lines shown for each year of experience alone.
    `earned_premium` names a yearly line that replaces that input in the yearly loss ratios.
    `volume` and `claims` name the inputs that a sensitivity exhibit varies; each may list
    several, of which a case uses some. `disclosures` are the sections that the Actuarial Standards
    of Practice ask of every memorandum.
    """

    title: str
    addressee: str
    requests: tuple[RateRequest, ...]
    plan: tuple[str, ...]
    order: tuple[str, ...]
    interpretations: tuple[Interpretation, ...]
    result: str
    summary: tuple[str, ...]
    yearly: tuple[str, ...]
    earned_premium: str | None
    outcomes: tuple[Outcome, ...]
    standard: Wording
    standard_citation: str
    prescribed: bool
    chart: Chart | None
    volume: tuple[str, ...]
    claims: tuple[str, ...]
    statements: tuple[Statement, ...]
    sections: Mapping[str, Section]
    disclosures: Mapping[str, Section]
    signatory: Signatory | None
    certification: tuple[str, ...]
    certification_citation: str
    not_covered: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Accounts(ReadOnlyMappings):
    """How accounts become cases. Those that agree in the inputs `by` are a class.

    An account is a case of its own where `single_when` holds, and the rest of its class are pooled.
    `class_totals` are formulas over the sum of a class's accounts, for inputs that are not given.
    """

    by: tuple[str, ...]
    single_when: Formula | None
    pooled_name: str
    pooled_input: str | None
    without_terminated: bool
    class_totals: Mapping[str, Formula]
    description: str
    source: Source


@dataclass(frozen=True, slots=True)
class Experience(ReadOnlyMappings):
    """How an extract's rows become cases.

    `roll_up` lacks an input that could be either a flow or a count in force. `restate` has each premium's
    reference rate. `factors` names the input that takes each adjustment. `projection` is a factor for
    both: where it takes completion, it is divided by the share known. `routes` has, by yearly input and
    choice, the input to which each of a row's amounts goes.
    """

    roll_up: Mapping[str, RollUp | Formula]
    restate: Mapping[str, Formula]
    routes: Mapping[str, Mapping[str, Mapping[str, str]]]
    factors: Mapping[Adjustment, str]
    projection: str | None

    @property
    def class_inputs(self) -> tuple[str, ...]:
        """The inputs that define a class of accounts."""
        return tuple(self.accounts.by) if self.accounts else ()

    @property
    def class_totals(self) -> Mapping[str, Formula]:
        """The inputs that a case may take from its class, with their formulas."""
        return self.accounts.class_totals if self.accounts else {}

    accounts: Accounts | None


@dataclass(frozen=True, slots=True, eq=False)
class Rule(ReadOnlyMappings):
    """One version of one rule. `sha256` covers what can change a result, a finding or the legal wording.

    `declared` is the rule's YAML, with its files joined and borrowed entries filled in. `lines` have one
    value for a case, and `yearly_lines` one for each year; `all_lines` has both, in the order written. A
    rule that `projects` takes projected years.
    """

    id: str
    version: str
    title: str
    jurisdiction: str
    citation: str
    description: str
    in_force_from: date | None
    in_force_until: date | None
    superseded: bool
    credibility: Standard | None
    inputs: Mapping[str, Input]
    parameters: Mapping[str, Parameter]
    tables: Mapping[str, CitedTable]
    period: Period
    lines: Mapping[str, Line]
    experience: Experience
    yearly_lines: Mapping[str, Line]
    units: Mapping[str, tuple[Unit, ...]]
    all_lines: Mapping[str, Line]
    projects: bool
    checks: tuple[InputCheck, ...]
    requirements: tuple[Requirement, ...]
    screens: tuple[Requirement, ...]
    memorandum: Memorandum
    sha256: str
    earlier_hashes: frozenset[str]
    file: Path
    bundled: bool
    declared: Node

    @property
    def sections(self) -> Mapping[str, Section]:
        """Every section of narrative that the memorandum has a place for."""
        return {**self.memorandum.disclosures, **self.memorandum.sections}

    @property
    def rate_requests(self) -> list[RateRequest]:
        """Those for a rate or a change in rate. Any other result is reported, and not requested."""
        return [
            each
            for each in self.memorandum.requests
            if each.is_change or each.proposed or each.current or self.lines[each.result].kind == "rate"
        ]

    def matches(self, sha256: str) -> bool:
        """Whether a stored hash names this version, as this release or an earlier one calculated it."""
        return sha256 == self.sha256 or sha256 in self.earlier_hashes

    def covers(self, day: date) -> bool:
        """Whether this version may be in force on `day`. An end that is not known excludes nothing."""
        return (self.in_force_from or date.min) <= day <= (self.in_force_until or date.max)

    def figure(self, name: str) -> Line | Input | Parameter:
        """The line, input or parameter of this name. A line takes precedence."""
        return self.all_lines.get(name) or self.inputs.get(name) or self.parameters[name]
