"""From a rule file to a checked `Rule`, reporting every error with its file and line."""

from dataclasses import replace
from fractions import Fraction
from pathlib import Path

from ratefiling import bundled
from ratefiling.findings import Finding, InputError, Location
from ratefiling.formatting import Kind, Value
from ratefiling.formula import tree
from ratefiling.phrases import quoted, suggestion, uncapitalized
from ratefiling.rules import credibility, identity, model, parts
from ratefiling.rules.experience import build_experience
from ratefiling.rules.lines import build_lines
from ratefiling.rules.memorandum import build_memorandum
from ratefiling.rules.requirements import build_check, build_requirement, build_screen
from ratefiling.rules.schema.calculation import InputEntry, ParameterEntry, TableEntry
from ratefiling.rules.schema.files import RuleFile
from ratefiling.rules.schema.values import Measured
from ratefiling.rules.scope import NAMING_SECTIONS, Scope, valid_entries
from ratefiling.rules.tables import load_table, plain_value
from ratefiling.tables import spelling

# Names that the table of experience and the results use for their own columns.
_RESERVED_NAMES = ("case", model.YEAR, "years", "findings")
_SUBMITTED_PREFIX = "submitted_"
_PROJECTED = InputEntry(
    label="Projected", type="boolean", per_year=True, default="no", help="yes for a projected year, or no"
)


def load_rule(path: Path) -> model.Rule:
    problems: list[Finding] = []
    try:
        return _build(path, problems)
    except InputError as error:
        raise InputError(sorted([*problems, *error.problems], key=_reading_order)) from None


def _reading_order(problem: Finding) -> tuple[bool, bool, str, int]:
    """The law from the top, then the memorandum and the examples, then the rows of the tables."""
    place = problem.location or Location("")
    return place.unit == "row", Path(place.file).name in parts.SPLIT_FILES, place.file, place.row or 0


def _build(path: Path, problems: list[Finding]) -> model.Rule:
    document = parts.resolved(path, problems)
    written, invalid = valid_entries(document, problems)
    scope = Scope(document, problems, invalid=invalid)
    entry = written.model_copy(update={"lines": credibility.with_standard_lines(scope, written)})
    scope.below.update(entry.lines)
    _check_names(scope, entry)
    scope.declare("input", model.YEAR, tree.Type("number", yearly=True))
    scope.declare("input", model.PROJECTED, tree.Type("boolean", yearly=True))
    inputs = _inputs(scope, entry)
    for name in entry.parameters:
        scope.declare("parameter", name, tree.Type("number"))
    _load_tables(scope, entry, path.parent)
    lines = build_lines(scope, entry)

    # Everything from here on may use any line.
    parameters = {name: _parameter(scope, name, each) for name, each in entry.parameters.items()}
    standard = credibility.build_standard(scope, entry, parameters, lines)
    start, until = entry.in_force.start, entry.in_force.until
    if start and until and until < start:
        scope.report("This is before the date under from. Correct one of them.", "in_force", "until")
    rule = model.Rule(
        id=entry.id,
        version=entry.version,
        title=entry.title,
        jurisdiction=entry.jurisdiction,
        citation=entry.cite,
        description=entry.description,
        in_force_from=start,
        in_force_until=until,
        superseded=entry.superseded,
        credibility=standard,
        inputs=inputs,
        parameters=parameters,
        tables={name: _table(scope, name, entry.tables[name]) for name in scope.tables},
        period=_period(scope, entry),
        lines={name: line for name, line in lines.items() if not line.over},
        yearly_lines={name: line for name, line in lines.items() if line.over},
        all_lines=lines,
        units=_units(scope, entry),
        projects=False,
        experience=build_experience(scope, entry.experience, inputs),
        checks=tuple(build_check(scope, name, each, inputs) for name, each in entry.checks.items()),
        requirements=tuple(build_requirement(scope, name, entry) for name in entry.requirements),
        screens=tuple(build_screen(scope, name, entry) for name in entry.screens),
        memorandum=build_memorandum(scope, entry, standard),
        sha256="",
        earlier_hashes=frozenset(),
        file=path,
        bundled=path.resolve().is_relative_to(bundled.RULES),
        declared=document,
    )
    rule = _with_projection(scope, rule)
    if scope.problems:
        raise InputError(scope.problems)
    tables = {name: each.table for name, each in rule.tables.items()}
    sha256 = identity.rule_hash(written, inputs, tables)
    return replace(rule, sha256=sha256, earlier_hashes=identity.earlier_hashes(path, written, sha256, tables))


def _with_projection(scope: Scope, rule: model.Rule) -> model.Rule:
    """A rule that reads projected years has the input that marks them, whether or not it declares it."""
    name = model.PROJECTED
    if not scope.projects:
        return rule
    own = scope.names.get(name)
    if name in rule.tables or own is None or (own.origin, own.type) != ("input", tree.Type("boolean", True)):
        scope.report(f"{name} marks the projected years. Give the entry of that name another.", "id")
    marker = rule.inputs.get(name) or _input(scope, name, _PROJECTED, {})
    return replace(rule, projects=True, inputs={name: marker, **rule.inputs})


def _check_names(scope: Scope, entry: RuleFile) -> None:
    taken: dict[str, str] = {}
    for section in NAMING_SECTIONS:
        for name in getattr(entry, section):
            # A line may restate a per-case input under the input's own name.
            restates = section == "lines" and taken.get(name) == "inputs" and not entry.lines[name].per_year
            if name in _RESERVED_NAMES or name.startswith(_SUBMITTED_PREFIX):
                scope.report(
                    f"{quoted(name)} is reserved for a column of the table. Rename it.", section, name
                )
            elif name in taken and not restates:
                scope.report(
                    f"{quoted(name)} is already one of the {taken[name]}. Rename one.", section, name
                )
            taken[name] = section


def _parameter(scope: Scope, name: str, entry: ParameterEntry) -> model.Parameter:
    label = entry.label or name.replace("_", " ").capitalize()
    source = scope.source(entry, "parameters", name)
    return model.Parameter(name, label, entry.value, entry.show, entry.decimals, source)


def _load_tables(scope: Scope, entry: RuleFile, folder: Path) -> None:
    for name, declared in entry.tables.items():
        try:
            file = parts.companion(folder, declared.file, scope.document.locate("tables", name, "file"))
            scope.tables[name] = load_table(name, declared, file, scope.document.locate("tables", name))
        except InputError as error:
            scope.problems += error.problems
            scope.invalid.add(name)


def _table(scope: Scope, name: str, entry: TableEntry) -> model.CitedTable:
    loaded = scope.tables[name]
    return model.CitedTable(
        name, entry.label, loaded.table, loaded.columns, scope.source(entry, "tables", name)
    )


def _period(scope: Scope, rule: RuleFile) -> model.Period:
    entry = rule.period
    if entry is None:
        return model.Period(None, None, "", model.Source(rule.cite, "inferred"), stated=False)
    counts = [name for name, each in rule.inputs.items() if each.type == "count" and not each.per_year]
    scope.check_name(entry.chosen_by, counts, "a per-case input of type count", "period", "chosen_by")
    shortest_where = scope.condition(entry.shortest_where, "period", "shortest_where")
    return model.Period(
        entry.latest,
        shortest_where,
        entry.description,
        scope.source(entry, "period"),
        entry.calendar_years,
        entry.chosen_by,
    )


def _inputs(scope: Scope, rule: RuleFile) -> dict[str, model.Input]:
    inputs: dict[str, model.Input] = {}
    for name, declared in rule.inputs.items():
        inputs[name] = _input(scope, name, declared, inputs)
    return _with_distinct_headers(scope, inputs)


def _with_distinct_headers(scope: Scope, inputs: dict[str, model.Input]) -> dict[str, model.Input]:
    """No header may mean two inputs. An input's own name wins over an alias, which is often borrowed."""
    names = {spelling.key(name): name for name in inputs}
    owners: dict[str, str] = {}
    distinct = {}
    for name, declared in inputs.items():
        aliases = tuple(alias for alias in declared.aliases if names.get(spelling.key(alias), name) == name)
        for alias in aliases:
            if (owner := owners.setdefault(spelling.key(alias), name)) != name:
                message = f"The header {quoted(alias)} already means {owner}. Remove it from one of them."
                scope.report(message, "inputs", name, "aliases")
        distinct[name] = replace(declared, aliases=aliases)
    return distinct


def _allow_a_value(bounds: model.Bounds) -> bool:
    lows = [bound for bound in (bounds.minimum, bounds.above) if bound is not None]
    highs = [bound for bound in (bounds.maximum, bounds.below) if bound is not None]
    return not lows or not highs or bounds.hold((max(lows) + min(highs)) / 2)


def _base(kind: Kind) -> tree.Base:
    match kind:
        case "choice":
            return "text"
        case "boolean" | "text" | "date":
            return kind
    return "number"


def _input(scope: Scope, name: str, entry: InputEntry, above: dict[str, model.Input]) -> model.Input:
    path = ("inputs", name)
    bounds = model.Bounds(entry.minimum, entry.maximum, entry.above, entry.below)
    base = _base(entry.type)
    if (entry.type == "choice") != bool(entry.choices):
        scope.report("Only an input of type choice lists choices, and it must. Correct one of them.", *path)
        scope.invalid.add(name)
    if not _allow_a_value(bounds):
        scope.report("No value lies within these bounds. Correct one of them.", *path)
    if base != "number" and bounds != model.Bounds():
        scope.report("Only a number has bounds. Remove them.", *path)
    if entry.election and (entry.type not in ("choice", "boolean") or entry.per_year):
        scope.report("An election is a choice or a boolean, given per case. Remove this.", *path, "election")
    if (entry.cite is None) != (entry.source is None):
        scope.report("Give both cite and source, or neither.", *path)
    if scope.check_name(entry.default_from, above, "an input above this one", *path, "default_from"):
        other = above[str(entry.default_from)]
        if entry.default or (other.kind, other.choices) != (entry.type, entry.choices):
            scope.report("Name an input of the same type, and give no default.", *path, "default_from")
        elif other.per_year and not entry.per_year:
            scope.report("A per-case input cannot default from a per-year one.", *path, "default_from")
        scope.set_depth("input", name, scope.depths.get(("input", other.name), 0) + 1, *path)
    if name not in scope.invalid:
        scope.declare(
            "input", name, tree.Type(base, entry.per_year, tuple(entry.choices)), is_year=entry.type == "year"
        )
    return model.Input(
        name=name,
        label=entry.label,
        kind=entry.type,
        per_year=entry.per_year,
        required=not entry.optional and entry.default is None and entry.default_from is None,
        default=_default(scope, entry, bounds, *path, "default"),
        default_from=entry.default_from,
        bounds=bounds,
        choices=entry.choices,
        aliases=entry.aliases,
        election=entry.election,
        proposed=name.startswith("proposed") and base == "number"
        if entry.proposed is None
        else entry.proposed,
        help=entry.help.rstrip(".") or f"the {uncapitalized(entry.label)}",
        decimals=entry.decimals,
        source=model.Source(entry.cite, entry.source, entry.note) if entry.cite and entry.source else None,
    )


def _default(scope: Scope, entry: InputEntry, bounds: model.Bounds, *path: str) -> Value | None:
    if entry.default is None:
        return None
    try:
        value = plain_value(entry.default, entry.type)
    except ValueError as error:
        scope.report(str(error), *path)
        return None
    if isinstance(value, str) and entry.type == "choice" and value not in entry.choices:
        scope.report(f"{quoted(value)} is not one of the choices. {suggestion(value, entry.choices)}", *path)
    if isinstance(value, Fraction) and not bounds.hold(value):
        scope.report("The default lies outside the input's bounds. Correct one of them.", *path)
    if isinstance(value, Fraction) and entry.type == "count" and value.denominator != 1:
        scope.report("A count is a whole number. Correct the default, or make the type number.", *path)
    return value


def _units(scope: Scope, rule: RuleFile) -> dict[str, tuple[model.Unit, ...]]:
    """The units of each figure that has any. A line that restates an input has the input's."""
    entries: list[tuple[str, str, Measured]] = [
        (section, name, entry)
        for section in ("inputs", "parameters", "lines")
        for name, entry in getattr(rule, section).items()
    ]
    units = {name: _own_units(scope, entry, section, name) for section, name, entry in entries if entry.unit}
    for section, name, entry in entries:
        path = (section, name, "unit_from")
        if entry.unit and entry.unit_from:
            scope.report("Give either unit or unit_from.", *path)
        elif scope.check_name(entry.unit_from, units, "a figure that has a unit", *path):
            units[name] = units[entry.unit_from or ""]
    return units


def _own_units(scope: Scope, entry: Measured, section: str, name: str) -> tuple[model.Unit, ...]:
    scope.check_alternatives([each.when for each in entry.unit], "unit", section, name, "unit")
    units = []
    for position, unit in enumerate(entry.unit):
        path = (section, name, "unit", position)
        when = scope.condition(unit.when, *path, "when")
        units.append(model.Unit(scope.wording(unit.text, *path, "text"), when))
    return tuple(units)
