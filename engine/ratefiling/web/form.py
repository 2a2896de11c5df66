"""The fields and the grid's columns, made from what a rule declares."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ratefiling.api.page.side_tables import ASSUMPTIONS, RATE_HISTORY
from ratefiling.documents.memorandum.narrative import CERTIFICATION, SOURCES
from ratefiling.documents.prompts import prompt
from ratefiling.filing.columns import ACCOUNT, CASE, RATE_CHARGED, SUBMITTED, rule_columns
from ratefiling.filing.schema import ActuarySchema, CompanySchema
from ratefiling.formatting import WORD_KINDS, display_in_full
from ratefiling.formula.printing import Printer
from ratefiling.rules.model import PROJECTED, YEAR, Input, Line, Rule, Section
from ratefiling.worksheet.figures import format_figure
from ratefiling.worksheet.workings import as_words

_LABELS = {"naic": "NAIC code", "date": "Date of the memorandum"}
_ANSWERS = {"yes": "yes", "no": "no"}
# Every memorandum has a place for these, whatever its rule declares.
_REMARKS = {
    SOURCES: ("Note on the sources", "Say what you checked against the current regulation, and when."),
    CERTIFICATION: ("Your certification", "This is printed above the signature line."),
}


@dataclass(frozen=True, slots=True)
class FormField:
    """`path` leads to the value among the filing's keys. `placeholder` shows the default."""

    path: tuple[str, ...]
    label: str
    help: str = ""
    required: bool = False
    placeholder: str = ""
    choices: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class GridColumn:
    """A column that the grid can have. `initial` ones are shown at first, and `fixed` ones always.

    A `per_case` value may stand on any one of its case's rows.
    """

    name: str
    label: str
    help: str
    group: str
    numeric: bool = False
    initial: bool = False
    fixed: bool = False
    choices: Mapping[str, str] = field(default_factory=dict)
    per_case: bool = False


# A table can have these though its rule declares no such input.
_ROW_COLUMNS = {
    ACCOUNT: GridColumn(
        ACCOUNT,
        "Account",
        "Name the account. The rule forms accounts into cases.",
        "For each row",
        per_case=True,
    ),
    RATE_CHARGED: GridColumn(
        RATE_CHARGED, "Rate charged", "Enter the rate charged, to restate the premium.", "For each row", True
    ),
    PROJECTED: GridColumn(
        PROJECTED, "Projected", "Enter yes for a year that is projected.", "For each row", choices=_ANSWERS
    ),
}


@dataclass(frozen=True, slots=True)
class FormTable:
    """A list of rows among the filing's keys. Where it `takes_labels`, the user may name further columns."""

    path: tuple[str, ...]
    label: str
    columns: tuple[GridColumn, ...]
    takes_labels: bool = False


@dataclass(frozen=True, slots=True)
class Form:
    """`overrides` pairs each parameter's value with its reason."""

    columns: tuple[GridColumn, ...]
    inputs: tuple[FormField, ...]
    filing: tuple[FormField, ...]
    company: tuple[FormField, ...]
    actuary: tuple[FormField, ...]
    sections: tuple[FormField, ...]
    disclosures: tuple[FormField, ...]
    remarks: tuple[FormField, ...]
    overrides: tuple[tuple[FormField, FormField], ...]
    adjustments: tuple[FormField, ...]
    tables: tuple[FormTable, ...]

    def column_labels(self) -> dict[str, str]:
        return {column.name: column.label for column in self.columns}

    def labels(self) -> dict[str, str]:
        """The name of each field as a reader sees it, by its dotted path."""
        plain = (
            *self.inputs,
            *self.filing,
            *self.sections,
            *self.disclosures,
            *self.remarks,
            *self.adjustments,
            *sum(self.overrides, ()),
        )
        parties = (*self.company, *self.actuary)
        return {".".join(each.path): each.label for each in plain} | {
            ".".join(each.path): f"{each.path[0].capitalize()}: {each.label}" for each in parties
        }


_ADJUSTMENTS = {
    "on_level": (
        FormField(
            ("adjustments", "policy_term_months"),
            "Policy term in months",
            "Goes with the rate history. Enter 0 if every policy changes on the date.",
        ),
    ),
    "trend": (
        FormField(("adjustments", "trend", "annual"), "Annual trend in claims", "Such as 7.5%."),
        FormField(
            ("adjustments", "trend", "to"),
            "Trend to",
            "The midpoint of the rating period.",
            placeholder="YYYY-MM-DD",
        ),
    ),
}


def form_for(versions: Sequence[Rule]) -> Form:
    """One form serves every version of a rule, since the effective date that picks one is typed on it."""
    latest = versions[-1]
    inputs = {name: (each, rule) for rule in (latest, *versions) for name, each in rule.inputs.items()}
    lines = {name: line for rule in (latest, *versions) for name, line in rule.all_lines.items()}
    signatory = latest.memorandum.signatory.details if latest.memorandum.signatory else ()
    columns = (
        *_case_and_year(),
        *(_column(*each) for each in inputs.values()),
        *(
            _ROW_COLUMNS[each.name]
            for each in rule_columns(latest)
            if each.name in _ROW_COLUMNS.keys() - inputs
        ),
        *(_submitted(line, name not in latest.yearly_lines) for name, line in lines.items()),
    )
    return Form(
        columns=columns,
        adjustments=tuple(each for name in latest.experience.factors for each in _ADJUSTMENTS.get(name, ())),
        tables=tuple(_tables(latest, columns)),
        inputs=tuple(_input(each, rule) for each, rule in inputs.values() if not each.per_year),
        filing=tuple(_filing(versions)),
        company=tuple(FormField(("company", name), _label(name)) for name in CompanySchema.model_fields),
        actuary=tuple(
            FormField(("actuary", name), _label(name), required=name in signatory)
            for name in ActuarySchema.model_fields
        ),
        sections=tuple(map(_section, latest.memorandum.sections.values())),
        disclosures=tuple(
            _section(each)
            for name, each in latest.memorandum.disclosures.items()
            if name not in latest.memorandum.sections
        ),
        remarks=tuple(
            FormField(("narrative", name), *words)
            for name, words in _REMARKS.items()
            if name not in latest.sections
        ),
        overrides=tuple(
            (
                FormField(
                    ("overrides", name, "value"),
                    each.label,
                    each.source.citation,
                    placeholder=format_figure(each, each.value),
                ),
                FormField(("overrides", name, "reason"), f'Reason for overriding "{each.label}"'),
            )
            for name, each in latest.parameters.items()
        ),
    )


def _tables(rule: Rule, columns: Sequence[GridColumn]) -> Iterator[FormTable]:
    def column(name: str, label: str, numeric: bool = False, initial: bool = True) -> GridColumn:
        return GridColumn(name, label, "", "", numeric, initial)

    def is_usual(name: str) -> bool:
        declared = rule.inputs.get(name)
        totals = rule.experience.accounts.class_totals if rule.experience.accounts else ()
        return declared is not None and declared.required and not declared.per_year and name not in totals

    assumed = (replace(each, initial=is_usual(each.name)) for each in columns if each.name != RATE_CHARGED)
    yield FormTable((ASSUMPTIONS,), "Assumptions", tuple(assumed))
    case = column(CASE, "Case", initial=False)
    if "on_level" in rule.experience.factors:
        history = (column("date", "Date"), column("change", "Change", True), case)
        yield FormTable(("adjustments", RATE_HISTORY), "Rate history", history)
    if rule.rate_requests:
        rates = (column("current_rate", "Current rate", True), column("proposed_rate", "Proposed rate", True))
        yield FormTable(
            ("rate_schedule",), "Rate schedule", (case, *rates, column("weight", "Weight", True)), True
        )


def _label(name: str) -> str:
    return _LABELS.get(name) or as_words(name).capitalize()


def _case_and_year() -> tuple[GridColumn, GridColumn]:
    case = "Name the group or form that is rated. Give it a row for each year."
    year = "Enter the calendar year. Leave the column blank if each case has one row of totals."
    return (
        GridColumn(CASE, "Case", case, "", initial=True, fixed=True),
        GridColumn(YEAR, "Year", year, "", initial=True, fixed=True),
    )


def _choices(figure: Input | Line) -> Mapping[str, str]:
    return _ANSWERS if figure.kind == "boolean" else figure.choices


def _column(declared: Input, rule: Rule) -> GridColumn:
    choices, yearly = _choices(declared), declared.per_year
    return GridColumn(
        declared.name,
        declared.label,
        prompt(declared, rule),
        "For each year" if yearly else "For each case",
        numeric=declared.kind not in WORD_KINDS,
        initial=yearly,
        fixed=yearly and declared.required,
        choices=choices,
        per_case=not yearly,
    )


def _submitted(line: Line, per_case: bool) -> GridColumn:
    advice, choices = "Enter the figure from your own workbook, to have it checked.", _choices(line)
    label = f"Submitted: {line.label}"
    return GridColumn(
        SUBMITTED + line.name,
        label,
        advice,
        "Your own figure, to check",
        line.kind not in WORD_KINDS,
        choices=choices,
        per_case=per_case,
    )


def _input(declared: Input, rule: Rule) -> FormField:
    default, choices = declared.default, _choices(declared)
    placeholder = "" if default is None else display_in_full(default, declared.kind, declared.decimals)
    advice = f"Enter {declared.help.removesuffix('.')}." if declared.help else ""
    return FormField(
        ("inputs", declared.name),
        declared.label,
        as_words(prompt(declared, rule) if declared.default_from else advice),
        declared.required,
        choices.get(placeholder, placeholder),
        choices,
    )


def _filing(versions: Sequence[Rule]) -> Iterator[FormField]:
    yield FormField(("subject",), _label("subject"), "What is being filed: the form or plan.")
    yield FormField(("forms",), "Policy forms", "Their numbers, separated by commas.")
    yield FormField(("tracking_number",), "Tracking number", "The filing’s number in SERFF, or your own.")
    yield from (
        FormField((name,), _label(name), placeholder="YYYY-MM-DD") for name in ("effective_date", "date")
    )
    if len(versions) > 1:
        choices = {rule.version: rule.version for rule in versions}
        yield FormField(
            ("rule_version",), "Version of the rule", placeholder="by the effective date", choices=choices
        )


def _section(section: Section) -> FormField:
    need = f"Needed when {Printer(as_words).write(section.when.root)}." if section.when else ""
    citation = f"({section.citation})" if section.citation else ""
    advice = " ".join(filter(None, (section.prompt[:1].upper() + section.prompt[1:], need, citation)))
    required = section.missing is not None and section.when is None
    return FormField(("narrative", section.name), section.title, advice, required)
