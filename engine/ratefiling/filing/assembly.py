"""A case assembled from its rows and from the values that are given for every case."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from ratefiling.filing.columns import ACCOUNT, CASE, SUBMITTED, marks_projected, names_accounts
from ratefiling.filing.grouping import naming_remedy
from ratefiling.filing.model import Case, Submitted
from ratefiling.filing.rows import Row, entry_prompt
from ratefiling.findings import Finding, Location, invalid
from ratefiling.formatting import WORD_KINDS, Value, display_in_full, year_span
from ratefiling.formula import tree
from ratefiling.phrases import listing, quoted
from ratefiling.remedies import Action, Remedy, edit
from ratefiling.rules.model import PROJECTED, YEAR, Input, Rule
from ratefiling.tables.spelling import tidy

ACCOUNT_SEPARATOR = "; "


def assemble(
    rule: Rule,
    name: str,
    rows: Sequence[Row],
    shared: Sequence[Row],
    dated: bool,
    findings: Sequence[Finding],
    *,
    check_absent: bool = False,
    assumptions: Sequence[Row] = (),
) -> Case:
    """`shared` holds the values for every case, in order of precedence. A `dated` case has a row a year.

    A required input without a column is the reader's to report, unless `check_absent`. It is then
    reported in the first of the `assumptions` that leaves it blank.
    """
    found = [*findings, *(problem for row in rows for problem in row.problems)]
    found += _year_problems(name, rows) if dated else _repeats(name, rows)
    rows, projected, on_projection = split_projected(
        rule, name, sorted(rows, key=lambda row: row.year or 0), shared
    )
    found += on_projection
    actual = len(rows) - projected
    values: dict[str, Value] = {}
    locations: dict[str, Location] = {}
    yearly: dict[str, tuple[Value | None, ...]] = {}
    columns = set(rows[0].table.columns).union(*(row.filled for row in rows))
    for declared in rule.inputs.values():
        key = declared.name
        fallback = next((row for row in shared if key in row.filled), None)
        if fallback is None and key not in columns and not (check_absent and declared.required):
            continue
        if declared.per_year:
            sources = [row if key in row.filled else fallback for row in rows]
            cells = tuple(None if source is None else source.values.get(key) for source in sources)
            if any(cell is not None for cell in cells):
                yearly[key] = cells
            if fallback is not None and all(source is fallback for source in sources):
                locations[key] = fallback.table.locate(fallback.index, key)
            blank = [row for row, source in zip(rows, sources, strict=True) if source is None]
            # A projected year needs only what a formula reads in it, which the calculation asks for.
            count = len(rows) if key in projected_inputs(rule) and not declared.required else actual
            if key != PROJECTED or not rule.projects:
                found += _blank_years(
                    rule, declared, blank[: sum(each is None for each in sources[:count])], count
                )
            continue
        source = next((row for row in rows if key in row.filled), fallback)
        if source is None:
            if declared.required:
                places = (row for row in (rows[0], *assumptions) if key in row.table.columns)
                found.append(_blank(declared, next(places, rows[0])))
        elif key in source.values:
            values[key], locations[key] = source.values[key], source.table.locate(source.index, key)
            found += [
                _conflict(name, key, source, row)
                for row in rows
                if row is not source and row.values.get(key, values[key]) != values[key]
            ]
    return Case(
        name,
        tuple(row.year for row in rows if row.year is not None),
        values,
        yearly,
        _submitted(rule, name, rows, shared, found),
        tuple(row.table.locate(row.index) for row in rows),
        locations,
        tuple(found),
        accounts=_accounts(rule, rows),
        projected=projected,
        submitted_yearly=_submitted_yearly(rule, rows, shared),
    )


def _accounts(rule: Rule, rows: Sequence[Row]) -> tuple[str, ...]:
    if not names_accounts(rule, rows[0].table):
        return ()
    cells = (row.table.cell(row.index, ACCOUNT) for row in rows)
    return tuple(
        dict.fromkeys(tidy(name) for cell in cells if cell for name in cell.split(ACCOUNT_SEPARATOR))
    )


def _year_problems(name: str, rows: Sequence[Row]) -> list[Finding]:
    problems = []
    by_year: dict[int, Row] = {}
    repeated = False
    for row in rows:
        if YEAR not in row.filled:
            set_aside = "drop it" if row.table.grid.is_frame else "write Total here"
            message = f"The year is blank. Enter it, or if this is a row of totals, {set_aside}."
            problems.append(invalid(message, row.table.locate(row.index, YEAR)))
        elif row.year is not None and (first := by_year.setdefault(row.year, row)) is not row:
            # A case's rows repeat their years for one reason, which is said once.
            if not repeated:
                problems.append(_year_repeated(name, first, row))
            repeated = True
    if any(row.year is None for row in rows):
        return problems
    for before, after in pairwise(sorted(by_year)):
        if after > before + 1:
            gap = year_span(tuple(range(before + 1, after)))
            message = f"{quoted(name)} has no row for {gap}. Add it: a case's years must run without a gap."
            problems.append(invalid(message, by_year[after].table.locate(by_year[after].index, YEAR)))
    return problems


def _year_repeated(name: str, first: Row, row: Row) -> Finding:
    message = f"{quoted(name)} already has {row.year}, on {_place(first)}."
    place = row.table.locate(row.index, YEAR)
    if CASE not in row.table.columns:
        return invalid(
            f"{message} No column names the cases, and no extract key adds rows up.",
            place,
            naming_remedy(row.table),
        )
    return invalid(message, place, Remedy(Action.ADD_UP_ROWS))


def _repeats(name: str, rows: Sequence[Row]) -> list[Finding]:
    remedy = Remedy(Action.NAME_CASES_APART)
    if rows[0].table.grid.is_frame:
        remedy = edit(remedy.worded("page"))
    return [
        invalid(
            f"{quoted(name)} is already on {_place(rows[0])}. If these are its years, give each its year.",
            row.table.locate(row.index, CASE),
            remedy,
        )
        for row in rows[1:]
    ]


def _blank_years(rule: Rule, declared: Input, blank: Sequence[Row], count: int) -> list[Finding]:
    if declared.required:
        return [_blank(declared, row) for row in blank]
    if not 0 < len(blank) < count or (declared.default is None and declared.default_from is None):
        return []
    if declared.default_from is None:
        default = f"the default of {display_in_full(declared.default, declared.kind, 0)}"
    else:
        default = quoted(rule.inputs[declared.default_from].label)
    years = listing([str(row.year) for row in blank if row.year is not None]) or "some years"
    message = f"This is filled for other years but blank for {years}, where {default} was used."
    return [
        Finding(
            "blank-takes-default",
            "warning",
            message,
            blank[0].table.locate(blank[0].index, declared.name),
            remedy=edit("Fill it in."),
        )
    ]


def _blank(declared: Input, row: Row) -> Finding:
    if declared.name not in row.table.columns:
        message = f"No value of {declared.name} is given for this case. {entry_prompt(declared)}"
        return invalid(message, row.table.locate(row.index))
    zero = "" if declared.kind in WORD_KINDS else ", and a blank is never read as zero"
    message = f"This is blank{zero}. {entry_prompt(declared, row.year if declared.per_year else None)}"
    return invalid(message, row.table.locate(row.index, declared.name))


def _submitted_yearly(
    rule: Rule, rows: Sequence[Row], shared: Sequence[Row]
) -> dict[str, tuple[Submitted | None, ...]]:
    columns = {
        line: tuple(
            next((each.submitted[line] for each in (row, *shared) if line in each.submitted), None)
            for row in rows
        )
        for line in rule.yearly_lines
    }
    return {line: figures for line, figures in columns.items() if any(figures)}


def _submitted(
    rule: Rule, name: str, rows: Sequence[Row], shared: Sequence[Row], found: list[Finding]
) -> dict[str, Submitted]:
    sources: dict[str, Row] = {}
    for row in rows:
        for line, figure in row.submitted.items():
            first = sources.setdefault(line, row)
            if line in rule.lines and first.submitted[line].value != figure.value:
                found.append(_conflict(name, SUBMITTED + line, first, row))
    for row in shared:
        sources = dict.fromkeys(row.submitted, row) | sources
    return {line: row.submitted[line] for line, row in sources.items() if line in rule.lines}


def _conflict(name: str, column: str, first: Row, row: Row) -> Finding:
    here, there = (quoted(each.table.cell(each.index, column)) for each in (row, first))
    return invalid(
        f"{quoted(name)} has {here} here and {there} on {_place(first)}. A case has one value for this: "
        "give it on one row, or the same on each.",
        row.table.locate(row.index, column),
    )


def _place(row: Row) -> str:
    place = row.table.locate(row.index)
    return f"{place.unit} {place.row}"


@lru_cache(maxsize=64)
def projected_inputs(rule: Rule) -> frozenset[str]:
    """The yearly inputs that a line may read in a projected year."""
    spans = [(line.formula.root, line.over) for line in rule.yearly_lines.values()]
    for line in rule.all_lines.values():
        nodes = tree.walk(line.formula.root)
        spans += [(node.operand, node.over) for node in nodes if isinstance(node, tree.Aggregate)]
    reaching = (node for node, over in spans if over and tree.includes(over, "projected_years"))
    return frozenset(each.name for node in reaching for each in tree.yearly_references(node))


def split_projected(
    rule: Rule, name: str, rows: Sequence[Row], shared: Sequence[Row]
) -> tuple[Sequence[Row], int, list[Finding]]:
    """From rows in order of year: those to keep, how many of the last are projected, and the findings."""
    if not marks_projected(rule):
        return rows, 0, []
    fallback = next((row for row in shared if PROJECTED in row.filled), None)
    sources = [row if PROJECTED in row.filled or fallback is None else fallback for row in rows]
    marks = [source.values.get(PROJECTED) is True for source in sources]
    if not any(marks):
        return rows, 0, []
    first = marks.index(True)
    place = sources[first].table.locate(sources[first].index, PROJECTED)
    if all(marks):
        message = f"{quoted(name)} has no actual year. Give at least one before the projected years."
        return rows, 0, [invalid(message, place)]
    if not all(marks[first:]):
        late = rows[marks.index(False, first)]
        message = (
            f"{quoted(name)} has an actual year after a projected one. Projected years follow the actual "
            "years: write yes for each of them."
        )
        return rows, 0, [invalid(message, late.table.locate(late.index, PROJECTED))]
    if rule.projects:
        return rows, len(rows) - first, []
    years = tuple(row.year for row in rows[first:] if row.year is not None)
    message = (
        f"The rule has no use for projected years, so those of {name} are set aside: {year_span(years)}."
    )
    return rows[:first], 0, [Finding("projected-years-not-used", "warning", message, place)]
