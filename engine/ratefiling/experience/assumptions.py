"""The small tables beside the experience, and assumptions matched to cases by name, class or plan."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ratefiling import limits
from ratefiling.files.yaml_reader import Node
from ratefiling.filing.assembly import assemble
from ratefiling.filing.columns import ACCOUNT, CASE, RATE_CHARGED, SUBMITTED, rule_columns
from ratefiling.filing.companions import Companions
from ratefiling.filing.inline import Record, inline_table, record_from_node
from ratefiling.filing.model import Case
from ratefiling.filing.rows import Row, read_row
from ratefiling.findings import Finding, InputError, Location, invalid
from ratefiling.formatting import Value
from ratefiling.phrases import counted, quoted
from ratefiling.remedies import Action, Remedy, edit
from ratefiling.rules.model import Rule
from ratefiling.tables.headers import Wanted
from ratefiling.tables.spelling import fold
from ratefiling.tables.table import DataTable, read_table

_CLASS_KEYS = ("business_class", "plan")

Given = dict[tuple[str, int | None], Row]
"""The row that gives each input or submitted figure, by its column's name and the year it is for, if one."""

_FILE_KEYS = {"table", "sheet"}


def side_tables(
    node: Node,
    place: Location,
    wanted: Sequence[Wanted],
    inline: Callable[[Sequence[Record]], DataTable],
    companions: Companions,
    findings: list[Finding],
) -> Iterator[DataTable]:
    """Each item is a file, a `table` with its `sheet`, or a row. The rows together are one table."""
    records = []
    items = node.value if isinstance(node.value, list) else [node]
    files = 0
    for item in items:
        keys = item.value if isinstance(item.value, dict) else {}
        if not isinstance(item.value, str) and "table" not in keys:
            records.append(record_from_node(item, findings))
            continue
        name, sheet = (keys[each].value if each in keys else None for each in ("table", "sheet"))
        name = name if keys else item.value
        here = Location(item.file, item.line, place.column, unit="line")
        if not isinstance(name, str) or not isinstance(sheet, str | None) or keys.keys() - _FILE_KEYS:
            findings.append(invalid("Name a table as {table: FILE, sheet: NAME}.", here))
        elif (files := files + 1) > limits.SIDE_TABLES:
            findings.append(invalid(f"At most {limits.SIDE_TABLES} tables may be named. Combine some.", here))
            return
        else:
            try:
                table = read_table(*companions.content(name, here), wanted, sheet=sheet)
            except InputError as error:
                findings += error.problems
            else:
                findings += map(_without_options, table.findings)
                yield table
    if records := [record for record in records if record.entries]:
        table = inline(records)
        findings += table.findings
        yield table
    elif not files:
        findings.append(invalid("There are no rows here. Name a table, or list the rows.", place))


def _without_options(finding: Finding) -> Finding:
    """`columns` and `ignore_columns` apply to the experience alone, so a header here must be renamed."""
    match finding.remedy:
        case Remedy(Action.ADD_COLUMN | Action.MAP_HEADER | Action.CHOOSE_HEADER, name):
            advice = f"Give the column that holds it the header {quoted(name)}."
        case Remedy(Action.USE_OR_IGNORE):
            advice = "If it holds an input, give it that name. Otherwise remove it."
        case _:
            return finding
    return replace(finding, message=finding.statement, remedy=edit(advice))


@dataclass(frozen=True, slots=True, eq=False)
class Assumption:
    """A row of assumptions. `case` and `account` are folded, and empty where any will do."""

    row: Row
    case: str
    account: str


def read_assumptions(
    rule: Rule, node: Node, companions: Companions, findings: list[Finding]
) -> list[Assumption]:
    place = replace(node.locate(), column="assumptions")
    assumptions = []
    for table in side_tables(
        node, place, rule_columns(rule), lambda rows: inline_table(rule, rows, place), companions, findings
    ):
        if RATE_CHARGED in table.columns and RATE_CHARGED not in rule.inputs:
            message = "The rate charged belongs to each row of experience. Move it to that table."
            findings.append(invalid(message, table.locate(table.header.row, RATE_CHARGED)))
        for index in table.rows:
            row = read_row(rule, table, index, {})
            findings += row.problems
            account = "" if ACCOUNT in rule.inputs else fold(table.cell(index, ACCOUNT))
            assumptions.append(Assumption(row, fold(table.cell(index, CASE)), account))
    return assumptions


def comparable(value: Value | None) -> Value | None:
    """Letter case and spacing do not tell two labels apart."""
    return fold(value) if isinstance(value, str) else value


def class_labels(rule: Rule, values: Mapping[str, Value]) -> dict[str, Value]:
    """Those of the inputs that define a class."""
    return {name: values[name] for name in rule.experience.class_inputs if name in values}


def value_in(row: Row, name: str) -> Value | None:
    figure = row.submitted.get(name.removeprefix(SUBMITTED)) if name.startswith(SUBMITTED) else None
    return figure.value if figure else row.values.get(name)


def given_by(rule: Rule, rows: Iterable[Row]) -> Given:
    """What these rows give. The first row that gives an input is the one that counts."""
    given: Given = {}
    for row in rows:
        for name in row.values:
            given.setdefault(
                (name, row.year if name not in rule.inputs or rule.inputs[name].per_year else None), row
            )
        for line in row.submitted:
            given.setdefault((SUBMITTED + line, None), row)
    return given


def values_of(given: Given) -> dict[str, Value]:
    """The inputs that are the same for every year."""
    return {name: row.values[name] for (name, year), row in given.items() if not year and name in row.values}


class AssumptionIndex:
    """Finds the assumptions for an account or a case, and remembers which were found."""

    def __init__(self, rule: Rule, assumptions: Sequence[Assumption]) -> None:
        self.rule, self.assumptions = rule, assumptions
        by = rule.experience.class_inputs
        self.keys = [name for name in dict.fromkeys((*_CLASS_KEYS, *by)) if name in rule.inputs]
        self.named: defaultdict[tuple[str, str], list[Assumption]] = defaultdict(list)
        for each in assumptions:
            self.named[each.account, each.case].append(each)
        self.has_names = any(map(any, self.named))
        self.matched: set[Assumption] = set()
        self.problems: list[Finding] = []

    def names(self, account: str, case: str) -> tuple[tuple[str, str], ...]:
        """The names under which rows stand for this account and case, the most specific first."""
        if not self.has_names:
            return ()
        account, case = fold(account), fold(case)
        candidates = dict.fromkeys(((account, case), (account, ""), ("", case)))
        return tuple(each for each in candidates if any(each) and each in self.named)

    def find(self, names: Sequence[tuple[str, str]], known: Mapping[str, Value]) -> Given:
        """A row that names the account comes first, then the case, then the one with most of the class.

        A row that names either may also say which class it is in.
        """
        found: Given = {}
        for name in (*names, ("", "")):
            labels = {**known, **values_of(found)} if found else known
            ranks: defaultdict[int, Given] = defaultdict(dict)
            for each in self.named.get(name, ()):
                if (rank := self._rank(each, labels)) is not None:
                    self.matched.add(each)
                    for key, row in given_by(self.rule, [each.row]).items():
                        if key[0] not in self.keys or key[0] not in labels:
                            self._agree(ranks[rank].setdefault(key, row), row, key[0])
            for rank in sorted(ranks, reverse=True):
                found = ranks[rank] | found
        return found

    def for_class(self, labels: Mapping[str, Value]) -> list[Row]:
        """The rows that serve a whole class with these labels."""
        return [each.row for each in self.named.get(("", ""), ()) if self._rank(each, labels) is not None]

    def _rank(self, assumption: Assumption, labels: Mapping[str, Value]) -> int | None:
        stated = [name for name in self.keys if name in assumption.row.values]
        is_named = assumption.account or assumption.case
        keys = [name for name in stated if name in labels or (name in _CLASS_KEYS and not is_named)]
        agrees = all(comparable(labels.get(name)) == comparable(assumption.row.values[name]) for name in keys)
        return len(keys) if agrees else None

    def _agree(self, first: Row, row: Row, name: str) -> None:
        if comparable(value_in(first, name)) != comparable(value_in(row, name)):
            message = (
                f"This applies to the same case as {first.table.locate(first.index)}, which gives "
                f"{quoted(first.table.cell(first.index, name))}. Keep one, or say which cases each is for."
            )
            self.problems.append(invalid(message, row.table.locate(row.index, name)))

    def findings(self) -> list[Finding]:
        findings = list(dict.fromkeys(self.problems))
        if unused := [each.row for each in self.assumptions if each not in self.matched]:
            message = (
                f"{counted(len(unused), 'row')} of assumptions matched no case, beginning with this one."
            )
            advice = edit(
                "Check the case, account, class and plan against the experience, or remove the row."
            )
            place = unused[0].table.locate(unused[0].index)
            findings.append(Finding("assumption-not-used", "warning", message, place, remedy=advice))
        return findings


def assemble_with(
    assumptions: AssumptionIndex,
    name: str,
    rows: Sequence[Row],
    given: Given,
    shared: Sequence[Row],
    dated: bool,
    findings: Sequence[Finding],
) -> Case:
    """As `assemble`, with `given` ahead of the values for every case. It fills the blanks of a year's row."""
    rule = assumptions.rule
    # Where the reader found a column missing, it has said so once for every case.
    ahead, complete = [], all(each.severity != "error" for each in rows[0].table.findings)
    for (column, year), source in given.items():
        if year is None:
            values = {column: source.values[column]} if column in source.values else {}
            submitted = {line: each for line, each in source.submitted.items() if SUBMITTED + line == column}
            ahead.append(Row(source.table, source.index, None, values, submitted, {column}))
        for row in rows:
            if year is not None and row.year == year and column not in row.filled:
                row.values[column] = source.values[column]
                row.filled.add(column)
    labels = values_of(given_by(rule, shared) | given | given_by(rule, rows))
    return assemble(
        rule,
        name,
        rows,
        [*ahead, *shared],
        dated,
        findings,
        check_absent=complete,
        assumptions=assumptions.for_class(labels),
    )
