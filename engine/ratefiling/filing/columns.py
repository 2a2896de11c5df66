"""The columns that a rule's table can have, and the filer's map from them to the table's own headers."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import lru_cache

from ratefiling.filing.schema import ColumnSchema
from ratefiling.findings import Finding, InputError, Location, invalid, refusal
from ratefiling.formatting import Kind, Value
from ratefiling.formula.tree import PERIOD, Aggregate, Reference
from ratefiling.phrases import quoted, suggestion
from ratefiling.remedies import Action, Remedy, edit
from ratefiling.rules.model import PROJECTED, YEAR, Line, Rule
from ratefiling.tables.dates import FIRST_YEAR, LAST_YEAR, read_date, read_year
from ratefiling.tables.grid import cell_fault
from ratefiling.tables.headers import FormLine, Wanted, matcher_for
from ratefiling.tables.spelling import key, read_boolean, read_choice, tidy, words
from ratefiling.tables.table import DataTable

CASE = "case"
ACCOUNT = "account"
RATE_CHARGED = "rate_charged"
SUBMITTED = "submitted_"

_KINDS_OF_YEAR = ("calendar", "cal", "experience", "exp", "accident", "acc", "incurred", "policy")
YEAR_ALIASES = (
    *(f"{kind} {year}" for kind in _KINDS_OF_YEAR for year in ("year", "yr")),
    "year ending",
    "year ended",
    "year end",
    "CY",
    "yr",
)
_AMOUNTS = ("money", "count", "number")


@dataclass(frozen=True, slots=True)
class Translation:
    """What a column's values stand for. `values` is keyed by `spelling.key`."""

    values: Mapping[str, str]
    otherwise: str | None

    def apply(self, cell: str) -> str:
        return self.values.get(key(cell), cell if self.otherwise is None else self.otherwise)


@dataclass(frozen=True, slots=True)
class ColumnMap:
    """`headers` has one header for each name, or several for a case that is named from several.

    `years` has the year of each header that runs across the table and does not say it, such as `PY1`.
    """

    headers: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    translations: Mapping[str, Translation] = field(default_factory=dict)
    each_row: bool = False
    years: Mapping[str, int] = field(default_factory=dict)

    @property
    def case_parts(self) -> list[str]:
        """The wanted columns that name a case, in order."""
        return [CASE] + [f"{CASE} {part}" for part in range(2, len(self.headers.get(CASE, ())) + 1)]


def marks_projected(rule: Rule) -> bool:
    """Whether a column named `projected` marks projected years, and is not one of the rule's own figures."""
    return rule.projects or not (PROJECTED in rule.inputs or PROJECTED in rule.all_lines)


def _column_kind(kind: Kind) -> Kind:
    """The table's reader takes text and years for labels of rows. An input's are read as a choice is."""
    return "choice" if kind in ("text", "date", "year") else kind


@lru_cache(maxsize=64)
def rule_columns(rule: Rule) -> tuple[Wanted, ...]:
    """Every column that the rule can read, none of them required."""
    return (
        Wanted(CASE, "text", aliases=("case name", "case id")),
        Wanted(YEAR, "year", aliases=YEAR_ALIASES),
        *(
            Wanted(
                name,
                _column_kind(i.kind),
                i.label,
                i.aliases,
                additive=i.per_year and i.kind in _AMOUNTS,
                per_case=not i.per_year,
                exact_kind=True,
            )
            for name, i in rule.inputs.items()
        ),
        *(
            Wanted(
                SUBMITTED + name,
                "number" if line.kind == "year" else _column_kind(line.kind),
                f"Submitted {line.label}",
                per_case=name in rule.lines,
                line=FormLine(name, line.item, line.label, _restated_input(line)),
            )
            for name, line in rule.all_lines.items()
        ),
        *[Wanted(PROJECTED, "boolean")] * (marks_projected(rule) and not rule.projects),
        *[Wanted(ACCOUNT, "text")] * is_free(rule, ACCOUNT),
        *[Wanted(RATE_CHARGED, "rate")] * (is_free(rule, RATE_CHARGED) and bool(rule.experience.restate)),
    )


def is_free(rule: Rule, name: str) -> bool:
    """Whether the rule has no meaning of its own for this header."""
    return all(key(name) not in map(key, (i.name, i.label, *i.aliases)) for i in rule.inputs.values())


def names_accounts(rule: Rule, table: DataTable) -> bool:
    """Whether the table has an `account` column, other than one that names its cases."""
    if ACCOUNT not in table.columns or ACCOUNT in rule.inputs:
        return False
    return CASE not in table.columns or table.columns[CASE].index != table.columns[ACCOUNT].index


def has_accounts(rule: Rule, table: DataTable) -> bool:
    return names_accounts(rule, table) and any(table.cell(row, ACCOUNT) for row in table.rows)


def has_rate_charged(rule: Rule, table: DataTable) -> bool:
    return RATE_CHARGED in table.columns and RATE_CHARGED not in rule.inputs


def _restated_input(line: Line) -> str | None:
    """The input that a line only repeats, or adds up over the experience period."""
    node = line.formula.root
    if isinstance(node, Aggregate) and node.function == "sum" and node.over == PERIOD:
        node = node.operand
    return node.name if isinstance(node, Reference) and node.origin == "input" else None


def wanted_columns(rule: Rule, column_map: ColumnMap, supplied: Collection[str]) -> list[Wanted]:
    """The rule's columns under the filer's map. An input that is `supplied` elsewhere needs none."""
    wanted = []
    for column in rule_columns(rule):
        headers = column_map.headers.get(column.name, ())
        declared = rule.inputs.get(column.name)
        if declared and declared.proposed and (headers or column.name not in supplied):
            column = replace(column, proposed=True)
        if column.name == CASE and headers:
            parts = zip(column_map.case_parts, headers, strict=True)
            wanted += [Wanted(part, "text", header=header) for part, header in parts]
        elif column.name == YEAR and column_map.years:
            wanted.append(replace(column, years=tuple(column_map.years.items())))
        elif headers:
            wanted.append(replace(column, header=headers[0]))
        elif declared and declared.required and column.name not in supplied:
            wanted.append(_required(column))
        else:
            wanted.append(column)
    return wanted


@lru_cache(maxsize=1024)
def _required(column: Wanted) -> Wanted:
    return replace(column, required=True, settable=True)


def read_column_map(
    rule: Rule, entries: list[tuple[str, ColumnSchema, Location]]
) -> tuple[ColumnMap, list[Finding]]:
    """Check the entries of `columns:` and `--column`. A later entry's header replaces an earlier one's."""
    matcher = matcher_for(rule_columns(rule))
    headers: dict[str, tuple[str, ...]] = {}
    translations: dict[str, Translation] = {}
    each_row = False
    years: dict[str, int] = {}
    problems = []
    for typed, entry, place in entries:
        names = matcher.named(typed)
        if not names and typed.isdecimal() and len(typed) == 4 and FIRST_YEAR <= int(typed) <= LAST_YEAR:
            if len(entry.column) != 1 or years.setdefault(entry.column[0].strip(), int(typed)) != int(typed):
                problems.append(invalid(f"Give {typed} one header, which no other year has.", place))
            continue
        if len(names) != 1:
            problems.append(unknown_name(typed, rule, place))
            continue
        name = names[0]
        messages = _misuses(name, matcher.wanted[name], entry)
        if not messages and (entry.values or entry.otherwise is not None):
            translations[name], messages = _translation(rule, name, entry)
        problems += [invalid(message, place) for message in messages]
        if entry.column and not messages:
            headers[name] = tuple(header.strip() for header in entry.column)
        each_row |= entry.each_row
    return ColumnMap(headers, translations, each_row, years), problems


def unknown_name(typed: str, rule: Rule, place: Location) -> Finding:
    """The error for a name that is none of the rule's columns."""
    name = quoted(typed)
    if _says_submitted(typed):
        lines = [SUBMITTED + line for line in rule.all_lines]
        return invalid(f"{name} names no line of {rule.id}. {suggestion(typed, lines)}", place)
    if typed in rule.parameters:
        return invalid(f"{name} is a parameter of {rule.id}.", place, Remedy(Action.OVERRIDE_PARAMETER))
    if typed in rule.all_lines:
        message = f'{name} is calculated. To have your figure checked, name it "{SUBMITTED}{typed}".'
    elif typed[:3].isdigit():
        message = f"{name} was cut from the number before it by a comma. Put that number in quotes."
    else:
        message = f"{name} is not an input of {rule.id}. {suggestion(typed, [CASE, YEAR, *rule.inputs])}"
    return invalid(message, place)


def stray_submitted(table: DataTable, rule: Rule) -> list[Finding]:
    """An error for each `submitted_` column that names no line, since its figures would go unchecked."""
    return [
        unknown_name(text, rule, table.grid.locate(table.header.row, index, tidy(text)))
        for index, text in table.header.unexplained.items()
        if _says_submitted(text)
    ]


def unclaimed_lines(table: DataTable, rule: Rule) -> list[Finding]:
    """A warning for each unused column named as a line is, since its figures look checked and are not."""
    lines = {key(text): name for name, line in rule.all_lines.items() for text in (line.label, name)}
    return [
        Finding(
            "column-nearly-matches",
            "warning",
            "This column is not used.",
            table.grid.locate(table.header.row, index, tidy(text)),
            remedy=edit(f'To have its figures checked, rename it "{SUBMITTED}{name}".'),
        )
        for index, text in table.header.unexplained.items()
        if (name := lines.get(key(text))) and SUBMITTED + name not in table.columns
    ]


def _says_submitted(header: str) -> bool:
    return key(header).startswith("submitted") and words(header)[1:] not in (["by"], ["on"], ["date"])


def _misuses(name: str, column: Wanted, entry: ColumnSchema) -> list[str]:
    translates = bool(entry.values) or entry.otherwise is not None
    faults = {
        "Only case can be named from several columns. Give one header.": name != CASE
        and len(entry.column) > 1,
        "each_row belongs under case. Move it there.": name != CASE and entry.each_row,
        "Only a choice or a yes or no can have its values mapped. Remove values and otherwise.": (
            translates and column.kind not in ("choice", "boolean")
        ),
        "This names no header. Give the table's header for it.": (
            not all(map(key, entry.column)) or not (entry.column or translates or entry.each_row)
        ),
    }
    return [message for message, found in faults.items() if found]


def read_word(cell: str, kind: Kind, choices: Mapping[str, str]) -> Value:
    """A cell that has no notation of numbers: a choice, a yes or no, free text, a date or a year."""
    if fault := cell_fault(cell):
        raise refusal(fault)
    if kind == "text":
        return tidy(cell)
    if kind == "date":
        return read_date(cell).isoformat()
    if kind == "year":
        return Fraction(read_year(cell))
    return read_boolean(cell) if kind == "boolean" else read_choice(cell, choices)


def _translation(rule: Rule, name: str, entry: ColumnSchema) -> tuple[Translation, list[str]]:
    declared = rule.inputs.get(name) or rule.all_lines.get(name.removeprefix(SUBMITTED))
    kind, choices = (declared.kind, declared.choices) if declared else ("boolean", {})
    messages = []
    for target in [*entry.values.values(), *([] if entry.otherwise is None else [entry.otherwise])]:
        try:
            read_word(target, kind, choices)
        except InputError as error:
            messages.append(str(error))
    values: dict[str, str] = {}
    for cell, target in entry.values.items():
        if values.setdefault(key(cell), target) != target:
            messages.append(f"{quoted(cell)} is mapped twice, letter case and spacing aside. Keep one.")
    return Translation(values, entry.otherwise), messages
