"""A filing once it has been read and checked: frozen values, each with its location."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING

from ratefiling.findings import Finding, Location
from ratefiling.formatting import Value
from ratefiling.phrases import capitalized
from ratefiling.rules.model import RateRequest, Rule
from ratefiling.tables.filters import RowFilter
from ratefiling.tables.layouts import Layout

if TYPE_CHECKING:
    from ratefiling.filing.preparation import Preparation

RATE_SCHEDULE, CURRENT_RATE, PROPOSED_RATE, WEIGHT = (
    "rate_schedule",
    "current_rate",
    "proposed_rate",
    "weight",
)
# The decimals of the proposal that a schedule comes to, by whether it is a change rather than a rate.
PROPOSAL_DECIMALS = {False: 4, True: 6}


@dataclass(frozen=True, slots=True)
class Submitted:
    """The figure that a filer reported for a line.

    `decimals` is the place of the last digit typed, in the value's own terms: 3 for `83.8%`. It is
    None for a choice or a yes or no.
    """

    value: Value
    text: str
    decimals: int | None
    location: Location


@dataclass(frozen=True, slots=True)
class RateCell:
    """One rate of a schedule. `weight` counts the policies, or other units, that pay it."""

    labels: tuple[str, ...]
    current: Fraction
    proposed: Fraction | None
    weight: Fraction | None
    location: Location


@dataclass(frozen=True, slots=True)
class RateSchedule:
    """One case's rates, which follow the rule's `request`. `headers` name the cells' labels.

    All cells have a proposed rate or none does, and likewise a weight. `proposal` names the input of the
    case that holds what the proposed rates come to.
    """

    headers: tuple[str, ...]
    cells: tuple[RateCell, ...]
    request: RateRequest
    proposal: str | None = None

    def describe(self, cell: RateCell) -> str:
        """`Age 65, area 2`."""
        labels = (
            text if text.lower().startswith(f"{header.lower()} ") else f"{header} {text}"
            for header, text in zip(self.headers, cell.labels, strict=True)
            if text
        )
        return capitalized(", ".join(labels)) or "The rate schedule"


@dataclass(frozen=True, slots=True)
class Case:
    """One case's experience, holding only what the filer supplied: the rule's defaults apply later.

    `years` ascend without a gap, and are empty when one row holds the totals. Each tuple in `yearly`
    has an item for each year (or one for the totals), None where the cell is blank. `rows` gives
    each of those rows' places, and `locations` the place of each value in `values`. A case with an
    error among its `findings` is invalid, and its values may be incomplete. `accounts` names those
    that form the case, if it was formed from any. The last `projected` of its years are not experience.
    `submitted_yearly` holds the figures reported for yearly lines, as `yearly` holds inputs.
    """

    name: str
    years: tuple[int, ...] = ()
    values: Mapping[str, Value] = field(default_factory=dict)
    yearly: Mapping[str, tuple[Value | None, ...]] = field(default_factory=dict)
    submitted: Mapping[str, Submitted] = field(default_factory=dict)
    rows: tuple[Location, ...] = ()
    locations: Mapping[str, Location] = field(default_factory=dict)
    findings: tuple[Finding, ...] = ()
    accounts: tuple[str, ...] = ()
    projected: int = 0
    submitted_yearly: Mapping[str, tuple[Submitted | None, ...]] = field(default_factory=dict)
    schedule: RateSchedule | None = None

    @property
    def actual_years(self) -> tuple[int, ...]:
        return self.years[: len(self.years) - self.projected]

    @property
    def valid(self) -> bool:
        return all(finding.severity != "error" for finding in self.findings)


@dataclass(frozen=True, slots=True)
class Company:
    name: str = ""
    naic: str = ""
    address: str = ""


@dataclass(frozen=True, slots=True)
class Actuary:
    name: str = ""
    designations: str = ""
    title: str = ""
    employer: str = ""
    address: str = ""
    phone: str = ""
    email: str = ""


@dataclass(frozen=True, slots=True)
class Override:
    """A parameter's value that the filer uses in place of the rule's, and why."""

    value: Fraction
    reason: str
    location: Location


@dataclass(frozen=True, slots=True)
class StudyRequest:
    """A credibility study to attach to the memorandum. `options` are as typed; the method reads them."""

    method: str
    location: Location
    title: str = ""
    table: Path | None = None
    sheet: str | None = None
    by: tuple[str, ...] = ()
    columns: Mapping[str, str] = field(default_factory=dict)
    options: Mapping[str, str] = field(default_factory=dict)
    layout: Layout | None = None
    ignore_columns: tuple[str, ...] = ()
    where: tuple[RowFilter, ...] = ()


@dataclass(frozen=True, slots=True)
class OwnExhibit:
    """One of the actuary's own exhibits. `file` is a table or a PDF, and is read only for a memorandum."""

    title: str
    text: str
    file: Path | None
    sheet: str | None
    location: Location


@dataclass(frozen=True, slots=True)
class Letterhead:
    """A firm's own look for the memorandum."""

    logo: Path | None = None
    stylesheet: Path | None = None
    template: Path | None = None


@dataclass(frozen=True, slots=True)
class PriorRequest:
    """The previous filing or memorandum, which is read only when a comparison is written.

    `file` is a path, or with `uploads` the name of one. `rules` are the folders of the user's own rules.
    """

    file: str
    location: Location
    rules: tuple[Path, ...] = ()
    uploads: Mapping[str, bytes] | None = None


@dataclass(frozen=True, slots=True)
class Filing:
    """A rule, the cases to apply it to, and what the filer says about them.

    `source` is the file as the user named it. A `bare` filing is a table alone, which is not held
    to narrative or signatory requirements. `own_rule` is set when the filing names a rule folder
    rather than an id. `findings` are the reader's warnings and notes on the filing as a whole, and
    errors for rows that belong to no case. `files` are all that were read, so that no output
    replaces one. `year_end` is the month and day on which an experience year ends. `preparation` is None
    when the table's rows were the cases' years as they stood.
    """

    rule: Rule
    cases: tuple[Case, ...]
    source: str
    bare: bool = False
    own_rule: bool = False
    company: Company = Company()
    actuary: Actuary = Actuary()
    subject: str = ""
    effective_date: date | None = None
    memorandum_date: date | None = None
    narrative: Mapping[str, str] = field(default_factory=dict)
    overrides: Mapping[str, Override] = field(default_factory=dict)
    studies: tuple[StudyRequest, ...] = ()
    letterhead: Letterhead = Letterhead()
    findings: tuple[Finding, ...] = ()
    files: tuple[Path, ...] = ()
    year_end: tuple[int, int] = (12, 31)
    preparation: "Preparation | None" = field(default=None, compare=False)
    prior: PriorRequest | None = None
    # Sections that are still marked for review. Their text is not in `narrative`, so it cannot be filed.
    unreviewed: tuple[str, ...] = ()
    forms: str = ""
    tracking_number: str = ""
    addressee: str = ""
    exhibits: tuple[OwnExhibit, ...] = ()

    def period_dates(self, years: Sequence[int]) -> tuple[date, date]:
        """The first and last day of a run of years. A year is named for the one in which it ends."""
        month, day = self.year_end

        def end(year: int) -> date:
            # The end of February is its last day, in a leap year too.
            return date(year, 3, 1) - timedelta(1) if month == 2 and day >= 28 else date(year, month, day)

        return end(years[0] - 1) + timedelta(1), end(years[-1])
