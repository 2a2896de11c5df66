"""What every reader of cases shares: the values for every case, a table's groups, and its findings."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar, NamedTuple

from ratefiling.files.yaml_reader import Node
from ratefiling.filing.assembly import assemble
from ratefiling.filing.columns import (
    ACCOUNT,
    CASE,
    RATE_CHARGED,
    ColumnMap,
    has_rate_charged,
    stray_submitted,
    unclaimed_lines,
    wanted_columns,
)
from ratefiling.filing.grouping import ONLY_CASE, Group, group_rows
from ratefiling.filing.inline import Entry, Record, inline_table, record_from_node
from ratefiling.filing.ledgers import undeclared_ledger, unpooled
from ratefiling.filing.model import Case
from ratefiling.filing.rows import Row, entry_prompt, read_row
from ratefiling.findings import Finding, InputError, Location, Severity, invalid
from ratefiling.phrases import first_few, quoted
from ratefiling.progress import track
from ratefiling.remedies import Action, Remedy, edit
from ratefiling.rules.model import YEAR, Rule
from ratefiling.tables.grid import cell_fault
from ratefiling.tables.headers import Wanted
from ratefiling.tables.spelling import key, tidy
from ratefiling.tables.table import DataTable

if TYPE_CHECKING:
    from ratefiling.filing.preparation import Preparation

_MOST_LISTED = 12


class Reading(NamedTuple):
    """Cases, and the findings on the whole. An error among the latter means that the cases cannot be used."""

    cases: tuple[Case, ...] = ()
    findings: tuple[Finding, ...] = ()
    preparation: "Preparation | None" = None

    def after(self, findings: Iterable[Finding]) -> "Reading":
        """The same, with these findings first."""
        return self._replace(findings=tuple(dict.fromkeys((*findings, *self.findings))))


@dataclass(frozen=True, slots=True)
class Shared:
    """The values for every case: `--set` first, then the filing's `inputs`. `settings` names the former."""

    rows: tuple[Row, ...]
    findings: tuple[Finding, ...]
    settings: frozenset[str] = frozenset()
    # Whether a filing has instructions for preparing its table.
    is_instructed: ClassVar[bool] = False

    @property
    def adds_up(self) -> bool:
        """Whether the filing says that its table's rows are to be added up."""
        return False

    @property
    def names(self) -> set[str]:
        return {name for row in self.rows for name in row.filled}

    def wanted(self, rule: Rule, column_map: ColumnMap) -> list[Wanted]:
        return wanted_columns(rule, column_map, self.names)


def read_shared(
    rule: Rule, inputs: Node | None, settings: Mapping[str, str], origin: str = "--set"
) -> Shared:
    """`origin` is what messages call the place that `settings` came from."""
    findings: list[Finding] = []
    entries = [Entry(name, _stripped(text), Location(origin, column=name)) for name, text in settings.items()]
    records = [Record(entries, Location(origin))]
    if inputs is not None:
        records.append(record_from_node(inputs, findings))
    tables = [inline_table(rule, [record], record.location) for record in records if record.entries]
    findings += [finding for table in tables for finding in table.findings]
    rows = tuple(read_row(rule, table, 1, {}) for table in tables)
    return Shared(rows, tuple(findings), frozenset(rows[0].filled if entries else ()))


def read_groups(
    rule: Rule, table: DataTable, column_map: ColumnMap
) -> tuple[list[tuple[Group, list[Row]]], bool, list[Finding]]:
    """Each case with its rows, whether the rows have years, and the findings on how they form cases."""
    if ledger := undeclared_ledger(table, column_map):
        return [], True, [ledger]
    dated = any(table.cells(YEAR))
    groups, unnamed = group_rows(table, column_map, dated)
    read = [
        (each, [read_row(rule, table, row, column_map.translations) for row in each.rows])
        for each in track(groups, "Reading each case’s rows")
    ]
    return read, dated, [*unnamed, *table.differing_labels(group.rows for group in groups)]


def table_findings(
    rule: Rule,
    table: DataTable,
    shared: Shared,
    column_map: ColumnMap,
    on_names: Sequence[Finding] = (),
    cases: Callable[[], Iterable[Iterable[int]]] = tuple,
) -> tuple[Finding, ...]:
    """Every finding on a table as a whole, whatever its size. A new check of that kind belongs here.

    `on_names` are those on how rows form cases. `cases` gives each case's rows, or enough to show
    which of the `shared` values are taken.
    """
    strays = [*stray_submitted(table, rule), *unclaimed_lines(table, rule)]
    refused = {stray.location for stray in strays}
    return (
        *shared_problems(shared),
        *strays,
        *(finding for finding in table.findings if finding.location not in refused),
        *on_names,
        *unpooled(rule, table),
        *_fallbacks(table, column_map),
        *_overridden(rule, table, shared, cases),
    )


def _overridden(
    rule: Rule, table: DataTable, shared: Shared, cases: Callable[[], Iterable[Iterable[int]]]
) -> list[Finding]:
    """A finding for each value for every case that no case took. `cases` gives each one's rows."""
    findings = []
    for name, declared in rule.inputs.items():
        source = next((row for row in shared.rows if name in row.values), None)
        if source is None or name not in table.columns or not table.rows:
            continue
        enough = all if declared.per_year else any
        if all(enough(table.cell(row, name) for row in rows) for rows in cases()):
            message = (
                f"No case uses this value: each has its own under {quoted(table.columns[name].header)}, "
                "and a filled cell comes first."
            )
            severity: Severity = "warning" if name in shared.settings or declared.proposed else "note"
            place, advice = source.table.locate(1, name), edit("Change or clear those cells, or remove this.")
            findings.append(Finding("value-not-used", severity, message, place, remedy=advice))
    return findings


def single_case(rule: Rule, shared: Shared, place: Location) -> Reading:
    """The values for every case, taken as the whole of one."""
    if not shared.rows:
        empty = invalid("There is nothing to calculate.", place, Remedy(Action.ADD_EXPERIENCE))
        return Reading((), (*shared.findings, empty))
    name = next((row.table.cell(row.index, CASE) for row in shared.rows if CASE in row.filled), ONLY_CASE)
    year = next((row.year for row in shared.rows if row.year is not None), None)
    last = shared.rows[-1]
    # An empty row, so that every value comes from the first source that gives it.
    row = Row(last.table, last.index, year, filled={YEAR} if year else set())
    problems = [problem for each in shared.rows for problem in each.problems]
    case = assemble(rule, tidy(name), [row], shared.rows, year is not None, problems)
    named = shared.names.union(last.table.columns)
    missing = [
        invalid(
            f"{quoted(each.label)} is missing.",
            place,
            Remedy(Action.ADD_INPUT, each.name, entry_prompt(each)),
        )
        for each in rule.inputs.values()
        if each.required and each.name not in named
    ]
    missing += [
        invalid(
            "This restates rows of experience. List the row under experience.",
            each.table.locate(1, RATE_CHARGED),
        )
        for each in shared.rows
        if has_rate_charged(rule, each.table)
    ]
    return Reading((case,), (*shared.findings, *missing))


def shared_problems(shared: Shared) -> list[Finding]:
    """The findings on the values that are given for every case of a table."""
    return [
        *shared.findings,
        *(problem for row in shared.rows for problem in row.problems),
        *(
            invalid(
                f"The {name} cannot be the same for every row. Give it in the table.",
                row.table.locate(1, name),
            )
            for row in shared.rows
            for name in (CASE, YEAR, ACCOUNT)
            if name in row.filled and name not in row.values
        ),
    ]


def refuse_errors(findings: Sequence[Finding], cases: Iterable[Case] = ()) -> None:
    """If the whole cannot be used, raise every error: those on the whole, then those in its cases."""
    errors = [finding for finding in findings if finding.severity == "error"]
    if errors:
        raise InputError(errors + [f for case in cases for f in case.findings if f.severity == "error"])


def _stripped(text: str) -> str:
    # A stored number has no spaces, and stripping it would make it plain text.
    return text.strip() if text != text.strip() else text


def _fallbacks(table: DataTable, column_map: ColumnMap) -> list[Finding]:
    """A note of the values that `otherwise` caught, where a misspelling would hide."""
    notes = []
    for name, translation in column_map.translations.items():
        others = {
            key(cell): quoted(cell)
            for cell in table.cells(name)
            if cell and key(cell) not in translation.values and not cell_fault(cell)
        }
        if others and translation.otherwise is not None:
            listed = first_few(list(others.values()), _MOST_LISTED)
            message = f"These values were read as {quoted(translation.otherwise)}: {listed}."
            notes.append(Finding("values-mapped", "note", message, table.locate(table.header.row, name)))
    return notes
