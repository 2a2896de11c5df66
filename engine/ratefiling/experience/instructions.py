"""A filing's `extract`, `assumptions`, `cases` and `adjustments`, read and checked."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import partial
from typing import ClassVar, NamedTuple

from ratefiling.experience.adjustments import read_adjustments
from ratefiling.experience.assumptions import Assumption, read_assumptions
from ratefiling.experience.formulas import Derived, names_in, parse_derived
from ratefiling.files.yaml_reader import Node
from ratefiling.filing.cases import Shared
from ratefiling.filing.columns import (
    ACCOUNT,
    CASE,
    RATE_CHARGED,
    ColumnMap,
    rule_columns,
    unknown_name,
    wanted_columns,
)
from ratefiling.filing.companions import Companions
from ratefiling.filing.inline import inline_table, record_from_node
from ratefiling.filing.model import Case
from ratefiling.filing.preparation import Adjustments
from ratefiling.filing.rows import Row, read_row
from ratefiling.filing.schema import ExtractSchema, FilingSchema
from ratefiling.findings import Finding, InputError, Location, invalid
from ratefiling.formula.parse import FormulaError
from ratefiling.phrases import quoted
from ratefiling.remedies import edit
from ratefiling.rules.experience import AMOUNTS
from ratefiling.rules.model import YEAR, RollUp, Rule
from ratefiling.tables.dates import read_year_end
from ratefiling.tables.filters import RowFilter, filters_from_mapping
from ratefiling.tables.headers import ColumnKind, Wanted, matcher_for
from ratefiling.tables.spelling import key, tidy
from ratefiling.tables.table import DataTable

PERIOD_PART = "period 2"
OTHERS = "others"

_ACCOUNTS = "accounts"
_PERIOD_HEADERS = ("period", "quarter", "month", "month end", "month ending", "quarter end", "quarter ending")


@dataclass(frozen=True, slots=True)
class Extract:
    """`sources` are the columns that the `derived` inputs read, other than the rule's own."""

    where: tuple[RowFilter, ...] = ()
    period: tuple[str, ...] = ()
    year_end: tuple[int, int] = (12, 31)
    derived: Mapping[str, Derived] = field(default_factory=dict)
    sources: Mapping[str, Wanted] = field(default_factory=dict)
    roll_up: Mapping[str, RollUp] = field(default_factory=dict)


class OwnCase(NamedTuple):
    """A case of the filer's own. Without a list of `accounts`, it takes all that no other lists."""

    name: str
    accounts: Mapping[str, Location] | None
    inputs: Row | None
    location: Location


@dataclass(frozen=True, slots=True)
class Instructions:
    """`parameters` are the filing's overrides, which bear on how accounts become cases."""

    extract: Extract | None = None
    assumptions: Sequence[Assumption] = ()
    cases: Sequence[OwnCase] = ()
    adjustments: Adjustments = field(default_factory=Adjustments)
    adjustments_at: Mapping[str, Location] = field(default_factory=dict)
    parameters: Mapping[str, Fraction] = field(default_factory=dict)

    @property
    def supplied(self) -> set[str]:
        """The inputs that need no column."""
        rows = [each.row for each in self.assumptions] + [each.inputs for each in self.cases if each.inputs]
        return {name for row in rows for name in row.values}.union(
            self.extract.derived if self.extract else ()
        )

    def wanted(self, columns: Sequence[Wanted]) -> list[Wanted]:
        """The rule's `columns` as the extract changes them."""
        if self.extract is None:
            return list(columns)
        extract = self.extract
        read = {name for each in extract.derived.values() for name in column_names(each)}
        wanted = []
        for column in columns:
            if column.name == YEAR:
                header = extract.period[0] if extract.period else column.header
                aliases = (*column.aliases, *_PERIOD_HEADERS)
                wanted.append(replace(column, kind="text", aliases=aliases, header=header))
            elif column.name not in extract.derived:
                wanted.append(
                    replace(column, required=True, settable=False) if column.name in read else column
                )
        wanted += [Wanted(PERIOD_PART, "text", header=header) for header in extract.period[1:]]
        return [*wanted, *extract.sources.values()]


@dataclass(frozen=True, slots=True)
class Instructed(Shared):
    """The values for every case, with a filing's instructions for preparing its table."""

    instructions: Instructions = field(default_factory=Instructions)
    is_instructed: ClassVar[bool] = True

    @property
    def adds_up(self) -> bool:
        return bool(self.instructions.extract or self.instructions.cases)

    @property
    def names(self) -> set[str]:
        return self.instructions.supplied.union(*(row.filled for row in self.rows))

    def wanted(self, rule: Rule, column_map: ColumnMap) -> list[Wanted]:
        # A blank among the assumptions is reported there, and not as a column that the experience lacks.
        assumed = {name for each in self.instructions.assumptions for name in each.row.table.columns}
        blank = {name for name, each in rule.inputs.items() if each.required and not each.per_year} & assumed
        totaled = rule.experience.class_totals if self.adds_up else ()
        return self.instructions.wanted(wanted_columns(rule, column_map, self.names.union(blank, totaled)))


def instructions_of(shared: Shared) -> Instructions:
    return shared.instructions if isinstance(shared, Instructed) else Instructions()


def column_names(derived: Derived) -> list[str]:
    """The columns that a formula reads."""
    parts = [*derived.summands, *derived.balances.values()]
    return [name for part in parts for name in sorted(names_in(part.expression) - derived.balances.keys())]


def read_instructions(
    rule: Rule,
    schema: FilingSchema,
    document: Node,
    companions: Companions,
    column_map: ColumnMap,
    findings: list[Finding],
) -> Instructions:
    """Adds any problems to `findings`."""
    extract = None
    # "extract:" with nothing under it still says that rows are to be added up.
    if isinstance(document.value, dict) and "extract" in document.value:
        extract = _extract(rule, schema.extract or ExtractSchema(), document, column_map, findings)
    adjustments, places = read_adjustments(rule, schema.adjustments, document, companions, findings)
    assumptions = []
    if schema.assumptions is not None:
        assumptions = read_assumptions(rule, document.find(["assumptions"]), companions, findings)
    cases = [*_own_cases(rule, document, findings)] if schema.cases else []
    return Instructions(extract, assumptions, cases, adjustments, places)


def _extract(
    rule: Rule, schema: ExtractSchema, document: Node, column_map: ColumnMap, findings: list[Finding]
) -> Extract:
    def report(message: str, *path: str) -> None:
        findings.append(invalid(message, document.locate("extract", *path)))

    where: tuple[RowFilter, ...] = ()
    year_end = (12, 31)
    for header, given in schema.where.items():
        if isinstance(given, dict):
            report('Write a value, a list of values, or a comparison such as ">= 0".', "where", header)
            continue
        try:
            where += filters_from_mapping({header: given}, document.locate("extract", "where", header))
        except InputError as error:
            findings += error.problems
    try:
        year_end = read_year_end(schema.year_end)
    except InputError as error:
        report(str(error), "year_end")
    if len(schema.period) > 2 or not all(map(key, schema.period)):
        report("Give one header, or two such as [Year, Quarter].", "period")
    matcher = matcher_for(rule_columns(rule))

    def amount(typed: str, section: str) -> str | None:
        names = matcher.named(typed)
        if len(names) != 1:
            findings.append(unknown_name(typed, rule, document.locate("extract", section, typed)))
        elif (each := rule.inputs.get(names[0])) is None or not each.per_year or each.kind not in AMOUNTS:
            report(f"{quoted(typed)} is not a yearly amount or count. Remove it here.", section, typed)
        else:
            return names[0]
        return None

    formulas = {name: typed for typed in schema.derive if (name := amount(typed, "derive"))}
    sources: dict[str, Wanted] = {}

    def column_for(header: str, is_text: bool, target: str) -> str:
        named = matcher.named(header)
        own = rule.inputs.get(named[0]) if len(named) == 1 and named[0] not in formulas else None
        # A factor that a formula applies must not be applied again by the rule.
        shared = own is not None and (own.kind in AMOUNTS) != is_text and own.kind != "factor"
        if own is not None and shared and (own.name not in column_map.headers or header == own.name):
            return own.name
        is_money = rule.inputs[target].kind == "money"
        name = f"{'text' if is_text else 'column'} {key(header)}"
        kind: ColumnKind = "text" if is_text else "money" if is_money else "number"
        sources.setdefault(name, Wanted(name, kind, header=header, additive=not is_text))
        return name

    derived = {}
    for name, typed in formulas.items():
        if name in column_map.headers:
            report(f"{name} is also given a column under columns. Keep one.", "derive", typed)
        try:
            derived[name] = parse_derived(schema.derive[typed], partial(column_for, target=name))
        except FormulaError as error:
            for _, message in error.mistakes:
                report(message, "derive", typed)
    added = {part.name for each in derived.values() for part in (*each.summands, *each.balances.values())}
    # A column that is not simply added may be a share or a price, whatever the input is.
    sources |= {
        name: replace(each, kind="number", additive=False)
        for name, each in sources.items()
        if each.additive and name not in added
    }
    roll_up: dict[str, RollUp] = {}
    for typed, how in schema.roll_up.items():
        if (target := amount(typed, "roll_up")) is None:
            continue
        if rule.experience.roll_up.get(target, how) != how:
            report(f"The rule already says how {target} adds up. Remove this.", "roll_up", typed)
        roll_up[target] = how
    return Extract(where, tuple(map(tidy, schema.period[:2])), year_end, derived, sources, roll_up)


def _own_cases(rule: Rule, document: Node, findings: list[Finding]) -> Iterator[OwnCase]:
    entries = document.find(["cases"]).value
    assert isinstance(entries, dict)
    takes_others = False
    for name, node in entries.items():
        assert isinstance(node.value, dict)
        place, keys = document.locate("cases", name), dict(node.value)
        listed = keys.pop(_ACCOUNTS, None)
        items = [] if listed is None else listed.value if isinstance(listed.value, list) else [listed]
        if not items or not tidy(name) or not all(isinstance(item.value, str) for item in items):
            message = (
                f"Give the case a name and its accounts, as accounts: [first, second] or accounts: {OTHERS}. "
                "To give inputs to a case that is already formed, list them under assumptions."
            )
            findings.append(invalid(message, place))
            continue
        accounts = {str(item.value): replace(place, row=item.line) for item in items}
        is_others = listed is not None and listed.value == OTHERS
        if is_others and takes_others:
            findings.append(invalid("Another case already takes the other accounts. List this one's.", place))
        takes_others |= is_others
        record = record_from_node(replace(node, value=keys), findings)
        inputs = None
        if record.entries:
            table = inline_table(rule, [record], place)
            inputs = read_row(rule, table, 1, {})
            findings += [*table.findings, *inputs.problems]
            findings += [
                invalid(f"A case here takes only inputs. Give {other} in the table.", table.locate(1, other))
                for other in (CASE, YEAR, ACCOUNT, RATE_CHARGED)
                if other in inputs.filled and other not in rule.inputs
            ]
        yield OwnCase(tidy(name), None if is_others else accounts, inputs, place)


def values_not_used(rule: Rule, shared: Shared, table: DataTable, cases: Sequence[Case]) -> Iterator[Finding]:
    instructions = instructions_of(shared)
    yield from _settings_not_used(shared, table, instructions, cases)
    if cases and all(case.valid for case in cases):
        for name, declared in rule.inputs.items():
            if declared.proposed and not declared.per_year:
                yield from _proposal_not_used(name, shared, table, instructions, cases)


def _proposal_not_used(
    name: str, shared: Shared, table: DataTable, instructions: Instructions, cases: Sequence[Case]
) -> Iterator[Finding]:
    """A warning if the filing states a proposed rate that is no case's, since no test then reads it."""
    rows = [each.row for each in instructions.assumptions]
    if name not in table.columns and name not in shared.settings:
        rows += shared.rows
    stated = [(row.values.get(name), row.table, row.index) for row in rows]
    if name in table.columns and any(own.inputs and name in own.inputs.values for own in instructions.cases):
        cells = zip(table.numbers(name)[0], table.rows, strict=True)
        stated += [(value, table, index) for value, index in cells]
    taken = {None, *(case.values.get(name) for case in cases)}
    for value, source, index in stated:
        if value not in taken:
            message = f"No case uses {quoted(source.cell(index, name))}, so it was not tested."
            advice = edit("Give each case its proposed rate in one place.")
            yield Finding("value-not-used", "warning", message, source.locate(index, name), remedy=advice)
            return


def _settings_not_used(
    shared: Shared, table: DataTable, instructions: Instructions, cases: Sequence[Case]
) -> Iterator[Finding]:
    """A warning for each value that was set for every case, where the filing gives every case its own."""
    for name in sorted(shared.settings & instructions.supplied - table.columns.keys()) if cases else ():
        place = shared.rows[0].table.locate(1, name)
        taken = (case.locations.get(name) == place for case in cases)
        if name in (instructions.extract.derived if instructions.extract else ()) or (
            any(name in case.values for case in cases) and not any(taken)
        ):
            message = "No case uses this value: the filing gives each its own."
            yield Finding("value-not-used", "warning", message, place, remedy=edit("Change it there."))
