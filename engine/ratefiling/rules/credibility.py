"""A rule's `credibility` block, and what follows from it: its lines, its chart and its description."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from ratefiling.formatting import display_in_full
from ratefiling.formula import tree
from ratefiling.phrases import capitalized, listing, quoted, uncapitalized
from ratefiling.rules import model
from ratefiling.rules.schema.calculation import CredibilityEntry, LineEntry, ScaleEntry
from ratefiling.rules.schema.files import RuleFile
from ratefiling.rules.scope import PLACEHOLDER, STANDARD, Scope
from ratefiling.rules.tables import LoadedTable

_HERE = "credibility"
# The keys that each method requires, and the further ones that it allows.
_KEYS: dict[model.Method, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "linear": (("none_below", "full_at"), ()),
    "square_root": ((), ("full_at", "lesser_of")),
    "table": (("table", "value", "by"), ("interpolate", "zero_unless")),
    "formula": (("formula",), ("full_at",)),
}
_SOURCE_KEYS = ("cite", "source", "note", "decisive_when")


# The lines


def calculates(rule: RuleFile, name: str) -> bool:
    """Whether the standard supplies this line's formula."""
    block = rule.credibility
    return block is not None and (
        name == block.line
        or rule.lines[name].credibility_of is not None
        or (name == block.measure and bool(block.lesser_of))
    )


def with_standard_lines(scope: Scope, rule: RuleFile) -> dict[str, LineEntry]:
    """The rule's lines, with the standard's completed. Unless its place is marked, it follows its inputs."""
    block, lines = rule.credibility, dict(rule.lines)
    if block is None:
        # The line of an invalid block may have no place marked, and still be used below.
        if STANDARD in scope.invalid and "credibility" not in lines:
            scope.invalid.add("credibility")
        return lines
    reported = len(scope.problems)
    _check_keys(scope, block)
    if (
        not scope.check_name(block.measure, per_case_lines(lines), "a line", _HERE, "measure")
        or len(scope.problems) > reported
    ):
        scope.invalid.add(STANDARD)
    if block.line not in lines:
        names = list(lines)
        read = [
            names.index(name) for name in (block.measure, block.none_below, block.full_at) if name in lines
        ]
        names.insert(max(read, default=-1) + 1, block.line)
        lines = {name: lines.get(name, LineEntry()) for name in names}
    placed = rule.model_copy(update={"lines": lines})
    return {
        name: _completed(scope, block, name, line) if calculates(placed, name) else line
        for name, line in lines.items()
    }


def per_case_lines(lines: Mapping[str, LineEntry]) -> list[str]:
    return [name for name, line in lines.items() if not line.per_year]


def _check_keys(scope: Scope, block: CredibilityEntry) -> None:
    required, allowed = _KEYS[block.method]
    for key in dict.fromkeys(key for both in _KEYS.values() for keys in both for key in keys):
        if key in required and not getattr(block, key):
            scope.report(f"The method {block.method} needs {quoted(key)}. Add it.", _HERE, "method")
        elif key not in (*required, *allowed) and getattr(block, key):
            scope.report(f"The method {block.method} does not use {quoted(key)}. Remove it.", _HERE, key)
    if block.method == "square_root" and bool(block.full_at) == bool(block.lesser_of):
        scope.report("The method square_root needs either full_at or lesser_of.", _HERE, "method")
    if len(block.lesser_of) == 1:
        scope.report("List at least two measures, or use full_at.", _HERE, "lesser_of")
    if block.gives == "adjustment" and (block.complement or block.method in ("linear", "square_root")):
        message = "An adjustment comes from a table or a formula, and has no complement. Correct one of them."
        scope.report(message, _HERE, "gives")
    scope.check_alternatives([scale.when for scale in block.by], "column", _HERE, "by")


def _completed(scope: Scope, block: CredibilityEntry, name: str, line: LineEntry) -> LineEntry:
    own_source = any(getattr(line, key) for key in _SOURCE_KEYS)
    if line.per_year:
        scope.report("Credibility has one value for a case. Remove this.", "lines", name, "per_year")
    for key in ("formula", *(("credibility_of", *_SOURCE_KEYS) if name == block.line else ())):
        if getattr(line, key):
            scope.report("The credibility standard supplies this. Remove it here.", "lines", name, key)
    if own_source and name != block.line and not (line.cite and line.source):
        scope.report("Give both cite and source, or leave the source to the standard.", "lines", name)
    supplied = {"label": line.label or capitalized(name.replace("_", " ")), "show": line.show or "percent"}
    source = {} if own_source else {key: getattr(block, key) for key in _SOURCE_KEYS[:-1]}
    return line.model_copy(update=supplied | source)


def line_formula(scope: Scope, rule: RuleFile, name: str) -> tree.Formula:
    """The formula of a line that the standard `calculates`. An error points to the key that caused it."""
    block, other = rule.credibility, rule.lines[name].credibility_of
    assert block is not None
    if STANDARD in scope.invalid:
        return PLACEHOLDER
    if other is not None and block.method == "formula":
        scope.report("This needs one of the named methods. Write a formula.", "lines", name, "credibility_of")
        return PLACEHOLDER
    if block.formula is not None:
        return scope.formula(block.formula, "number", _HERE, "formula")
    if name == block.measure and block.lesser_of:
        valid = [
            _is_volume(scope, name, getattr(each, key), _HERE, "lesser_of", position, key)
            for position, each in enumerate(block.lesser_of)
            for key in ("measure", "full_at")
        ]
        text = f"min({', '.join(f'{each.measure} / {each.full_at}' for each in block.lesser_of)})"
    else:
        place = ("lines", name, "credibility_of") if other else (_HERE, "measure")
        valid = [_is_volume(scope, name, other or block.measure, *place), *_check_method(scope, rule, name)]
        text = _formula_text(scope, block, other or block.measure) if all(valid) else ""
    if not all(valid):
        scope.invalid.add(STANDARD)
        return PLACEHOLDER
    return scope.formula(text, "number", _HERE)


def _is_volume(scope: Scope, line: str, name: str, *path: str | int) -> bool:
    if name in scope.below:
        scope.report(f"{quoted(name)} is not above the line {line}. Move it up.", *path)
        return False
    numbers = [
        key for key, each in scope.names.items() if each.type.base == "number" and not each.type.yearly
    ]
    return scope.check_name(name, numbers, "a parameter, line or per-case input that is a number", *path)


def _check_method(scope: Scope, rule: RuleFile, line: str) -> Iterator[bool]:
    """Whether each thing that the method names is valid above this line."""
    block = rule.credibility
    assert block is not None
    for key in ("none_below", "full_at"):
        if getattr(block, key):
            yield _is_volume(scope, line, getattr(block, key), _HERE, key)
    low, high = (rule.parameters.get(name or "") for name in (block.none_below, block.full_at))
    if high is not None and high.value <= (low.value if low else 0):
        scope.report(
            f"{block.full_at} must be above {block.none_below if low else 'zero'}.", _HERE, "full_at"
        )
        yield False
    yield scope.condition(block.zero_unless, _HERE, "zero_unless") is not PLACEHOLDER
    for position, scale in enumerate(block.by):
        path = (_HERE, "by", position)
        yield scope.condition(scale.when, *path, "when") is not PLACEHOLDER
        table = scale.table or block.table or ""
        if not scope.check_name(
            table, scope.tables, "a table", *(path if scale.table else (_HERE,)), "table"
        ):
            yield False
            continue
        columns = [
            key for key, each in scope.tables[table].columns.items() if each.kind not in ("choice", "boolean")
        ]
        yield scope.check_name(scale.column, columns, f"a column of numbers in {table}", *path, "column")
        yield scope.check_name(block.value, columns, f"a column of numbers in {table}", _HERE, "value")


def _formula_text(scope: Scope, block: CredibilityEntry, volume: str) -> str:
    low, high = block.none_below, block.full_at
    if block.method == "linear":
        return (
            f"0 if {volume} < {low} else 1 if {volume} >= {high} else ({volume} - {low}) / ({high} - {low})"
        )
    if block.method == "square_root":
        return f"min(1, sqrt({volume} / {high}))" if high else f"min(1, sqrt({volume}))"
    text = _by_column(block, [_table_text(scope, block, scale, volume) for scale in block.by])
    return f"({text}) if ({block.zero_unless}) else 0" if block.zero_unless else text


def _table_text(scope: Scope, block: CredibilityEntry, scale: ScaleEntry, volume: str) -> str:
    table = scale.table or block.table
    axis = f"{table}[{scale.column}]"
    arguments = f"{volume}, {axis}, {table}[{block.value}]"
    if block.interpolate and block.gives == "weight":
        # A weight is zero below the table, and stays at its last value above it.
        volumes = [row[0] for row in _rows(scope, block, scale)]
        inside = f"interpolate(min({volume}, {volumes[-1]}), {axis}, {table}[{block.value}])"
        return f"(0 if {volume} < {volumes[0]} else {inside})"
    if block.interpolate:
        return f"interpolate({arguments})"
    # Below the table there is no credibility. For an adjustment, zero would mean full credibility.
    return f"bracket({arguments}, 0)" if block.gives == "weight" else f"bracket({arguments})"


def _by_column(block: CredibilityEntry, texts: list[str]) -> str:
    pairs = zip(block.by, texts, strict=True)
    return " else ".join(f"{text} if ({scale.when})" if scale.when else text for scale, text in pairs)


# The standard


def build_standard(
    scope: Scope, rule: RuleFile, parameters: Mapping[str, model.Parameter], lines: dict[str, model.Line]
) -> model.Standard | None:
    """Also gives the standard's own line its source, which may depend on any line."""
    block = rule.credibility
    if block is None:
        return None
    source = scope.source(block, _HERE)
    if scope.invalid & {STANDARD, block.line, block.measure}:
        return None
    if block.full_at and not _is_volume(scope, block.line, block.full_at, _HERE, "full_at"):
        return None
    lines[block.line] = replace(lines[block.line], source=source)
    scales = tuple(_scales(scope, block, parameters, lines))
    description = _description(scope, block, scales, lines[block.line].label)
    if block.complement:
        description += f" The complement of credibility is {block.complement}."
    return model.Standard(
        method=block.method,
        gives=block.gives,
        line=block.line,
        measure=block.measure,
        scales=scales,
        complement=block.complement,
        prescribed=block.prescribed,
        source=source,
        phrase=_phrase(block, scales),
        description=scope.wording(description, _HERE, parameters_only=True),
        chart=_chart(scope, block, scales, lines),
    )


def _scales(
    scope: Scope,
    block: CredibilityEntry,
    parameters: Mapping[str, model.Parameter],
    lines: Mapping[str, model.Line],
) -> Iterator[model.Scale]:
    def unit(measure: str, stated: str) -> str:
        return stated or (
            uncapitalized(lines[measure].label) if measure in lines else measure.replace("_", " ")
        )

    def formula(volume: str, **keys: object) -> tree.Formula:
        return scope.formula(_formula_text(scope, block.model_copy(update=keys), volume), "number", _HERE)

    def value(name: str | None) -> Fraction | None:
        return parameters[name].value if name and name in parameters else None

    for each in block.lesser_of:
        alone = formula(each.measure, full_at=each.full_at)
        yield model.Scale(each.measure, unit(each.measure, each.unit), "", None, value(each.full_at), alone)
    for scale in block.by:
        alone = formula(block.measure, by=(scale.model_copy(update={"when": None}),))
        when = scope.condition(scale.when, _HERE, "by")
        counts = unit(block.measure, scale.unit or block.unit)
        yield model.Scale(
            block.measure, counts, scale.label, *_partial_range(scope, block, scale), alone, when
        )
    if not block.lesser_of and not block.by:
        low, high = value(block.none_below), value(block.full_at)
        yield model.Scale(
            block.measure, unit(block.measure, block.unit), "", low, high, lines[block.line].formula
        )


def _table(scope: Scope, block: CredibilityEntry, scale: ScaleEntry) -> LoadedTable:
    return scope.tables[scale.table or block.table or ""]


def _rows(scope: Scope, block: CredibilityEntry, scale: ScaleEntry) -> list[tuple[Fraction, Fraction]]:
    """Each volume in the scale's column, with its result."""
    columns = _table(scope, block, scale).table.columns
    pairs = zip(columns[scale.column], columns[block.value or ""], strict=True)
    return [(Fraction(volume), Fraction(result)) for volume, result in pairs]


def _partial_range(
    scope: Scope, block: CredibilityEntry, scale: ScaleEntry
) -> tuple[Fraction | None, Fraction | None]:
    rows = _rows(scope, block, scale)
    if block.gives == "adjustment":
        return rows[0][0], rows[-1][0]
    # An interpolated weight starts to rise at the last row of zero, and a bracket at the row after it.
    starts = [row[0] for row, ahead in zip(rows, rows[block.interpolate :], strict=False) if ahead[1] > 0]
    return next(iter(starts), None), next((volume for volume, weight in rows if weight >= 1), None)


def _chart(
    scope: Scope, block: CredibilityEntry, scales: tuple[model.Scale, ...], lines: Mapping[str, model.Line]
) -> model.Chart | None:
    if block.by:
        extent = _by_column(block, [str(_rows(scope, block, each)[-1][0]) for each in block.by])
    elif block.lesser_of or block.full_at:
        extent = block.full_at or "1"
    else:
        return None
    until = scope.formula(extent, "number", _HERE)
    read = {node.name for node in tree.walk(until.root) if isinstance(node, tree.Reference)}
    by = tuple(
        name
        for name, each in scope.names.items()
        if name in read and each.origin != "parameter" and not each.type.yearly
    )
    title = f"{lines[block.line].label} by {uncapitalized(lines[block.measure].label)}"
    return model.Chart(title, block.measure, block.line, until, by)


# The standard in words


def _volume(value: Fraction | None) -> str:
    return display_in_full(value, "number")


def _counted_in(scale: model.Scale) -> str:
    return f"{scale.unit} ({scale.label})" if scale.label else scale.unit


def _reaches_full(block: CredibilityEntry, scales: Sequence[model.Scale]) -> bool:
    return block.gives == "weight" and all(each.full_at is not None for each in scales)


def _phrase(block: CredibilityEntry, scales: Sequence[model.Scale]) -> str:
    method = "adjustment " * (block.gives == "adjustment") + block.method.replace("_", " ")
    ranged = all(each.none_below is not None and each.full_at is not None for each in scales)
    if ranged and (block.method == "linear" or block.gives == "adjustment"):
        spans = [
            f"{_volume(each.none_below)} to {_volume(each.full_at)} {_counted_in(each)}" for each in scales
        ]
        return f"{method}, {listing(spans, 'or')}"
    conjunction = "and" if block.lesser_of else "or"
    ends: dict[str, list[Fraction]] = {each.unit: [] for each in scales}
    if not _reaches_full(block, scales):
        return f"{method}, by {listing(list(ends), conjunction)}"
    for each in scales:
        ends[each.unit].append(each.full_at or Fraction(0))
    spans = [
        f"{' to '.join(map(_volume, sorted({min(each), max(each)})))} {unit}" for unit, each in ends.items()
    ]
    return f"{method}, full at {listing(spans, conjunction)}"


def _description(scope: Scope, block: CredibilityEntry, scales: Sequence[model.Scale], label: str) -> str:
    def volume(name: str | None, unit: str = scales[0].unit) -> str:
        # A parameter stays a reference, so that the text shows a filing's override.
        is_parameter = name in scope.names and scope.names[name].origin == "parameter"
        return f"{{{name}}} {unit}" if is_parameter else f"a set number of {unit}"

    subject = "Credibility" if block.gives == "weight" else f"The {uncapitalized(label)}"
    if block.method == "linear":
        return (
            f"Experience has no credibility below {volume(block.none_below)}, and full credibility from "
            f"{volume(block.full_at)}. Between the two, credibility rises linearly."
        )
    if block.lesser_of:
        standards = [
            volume(each.full_at, scale.unit) for each, scale in zip(block.lesser_of, scales, strict=True)
        ]
        return (
            f"Experience is fully credible with {listing(standards)}. Below that, credibility is the "
            "square root of the share of the standard that is met, by the lesser measure."
        )
    if block.method == "square_root":
        return (
            f"Experience is fully credible at {volume(block.full_at)}. Below that, credibility is the square "
            f"root of the ratio of the number of {scales[0].unit} to that standard."
        )
    if block.method == "formula":
        return f"{subject} is calculated from the number of {scales[0].unit}, by the worksheet's formula."
    how = "interpolated linearly in" if block.interpolate else "read from"
    units = listing(list(dict.fromkeys(each.unit for each in scales)), "or")
    return f"{subject} is {how} a table, by {units}. {_table_range(scope, block, scales)}"


def _table_range(scope: Scope, block: CredibilityEntry, scales: Sequence[model.Scale]) -> str:
    if _reaches_full(block, scales):
        ends = [f"{_volume(each.full_at)} {_counted_in(each)}" for each in scales]
        return f"Experience is fully credible from {listing(ends, 'or')}."
    spans = []
    for entry, scale in zip(block.by, scales, strict=True):
        column, rows = _table(scope, block, entry).columns[block.value or ""], _rows(scope, block, entry)
        first, last = (
            f"{display_in_full(result, column.kind, column.decimals)} at {_volume(volume)}"
            for volume, result in (rows[0], rows[-1])
        )
        spans.append(f"from {first} to {last} {_counted_in(scale)}")
    return f"The table runs {listing(spans)}."
