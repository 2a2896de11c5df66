"""What differs between two rules. Every key of the schema is compared, so that none can be forgotten."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby
from typing import Literal

from pydantic import BaseModel

from ratefiling import limits
from ratefiling.authoring.description import hanging
from ratefiling.formatting import Kind, Value, decimal_text, display_in_full
from ratefiling.phrases import printable
from ratefiling.rules.identity import formula_tokens
from ratefiling.rules.model import CitedTable, Rule
from ratefiling.rules.schema.calculation import LineEntry
from ratefiling.rules.schema.files import FORMULA_KEYS, RuleFile

_Difference = tuple[str, str | None, str | None]
Verb = Literal["added", "removed", "changed"]

# The parts that hold named entries, and what one entry is called.
_ENTRIES = {
    ("inputs",): "input",
    ("parameters",): "parameter",
    ("tables",): "table",
    ("lines",): "line",
    ("checks",): "check",
    ("requirements",): "requirement",
    ("screens",): "screen",
    ("memorandum", "statements"): "statement",
    ("memorandum", "sections"): "section",
}
_PARTS = (
    *("rule", "credibility", "input", "parameter", "table", "period", "line"),
    *("check", "requirement", "screen", "memorandum", "statement", "section"),
)
_WORDS = {
    "cite": "citation",
    "source": "source status",
    "show": "shown as",
    "when": "condition",
    "must": "condition",
    "per_year": "given per year",
    "item": "number",
    "latest": "most years",
    "shortest_where": "test for the shortest period",
    "missing": "finding when omitted",
    "aliases": "other headers",
    "start": "from",
    "over": "years",
}
# A table is compared by its cells, not its file name. Examples test a rule and are not part of it.
_NOT_COMPARED = {"rule": ("format", "examples"), "table": ("file", "without", "columns")}
_TITLES = {"rule": "The rule", "credibility": "Credibility standard", "period": "Experience period"}
_SUMMARIZED = (
    *("method", "severity", "value", "type", "formula"),
    *("condition", "uniform", "text", "prompt", "citation"),
)
_LONGEST_ON_ONE_LINE = 60


@dataclass(frozen=True, slots=True)
class Change:
    """One difference, with both sides as a reader would see them.

    `part` is rule, credibility, period, memorandum, or the kind of entry that `name` names. `aspect`
    is the key that differs, and is empty when a whole entry was added or removed.
    """

    part: str
    name: str
    label: str
    aspect: str
    before: str | None
    after: str | None

    @property
    def verb(self) -> Verb:
        return "added" if self.before is None else "removed" if self.after is None else "changed"


def changes(old: Rule, new: Rule) -> list[Change]:
    was, now = _declarations(old), _declarations(new)
    found = []
    for part, name in sorted(now | was, key=lambda subject: _PARTS.index(subject[0])):
        before, after = was.get((part, name)), now.get((part, name))
        label = (after or before or {}).get("label") or (after or before or {}).get("title", "")
        if before is None or after is None:
            found.append(Change(part, name, label, "", _summary(before), _summary(after)))
            continue
        differences = [
            (aspect, before.get(aspect), after.get(aspect))
            for aspect in after | before
            if _comparable(aspect, before.get(aspect)) != _comparable(aspect, after.get(aspect))
        ]
        if part == "table":
            tables = old.tables[name], new.tables[name]
            differences += [*_column_changes(*tables), *_cell_changes(*tables)]
        found += [Change(part, name, label if name else "", *each) for each in differences]
    orders = [
        [name for name in one.all_lines if name in other.all_lines] for one, other in ((old, new), (new, old))
    ]
    if orders[0] != orders[1]:
        found.append(Change("rule", "", "", "order of the lines", *map(", ".join, orders)))
    return found


def _comparable(aspect: str, text: str | None) -> object:
    is_formula = aspect in (_word(key) for key in FORMULA_KEYS)
    return formula_tokens(text) if text is not None and is_formula else text


def _word(key: str) -> str:
    return _WORDS.get(key, key.replace("_", " "))


def _summary(aspects: Mapping[str, str] | None) -> str | None:
    if aspects is None:
        return None
    return "; ".join(f"{aspect} {aspects[aspect]}" for aspect in _SUMMARIZED if aspect in aspects)


def _keys(entry: BaseModel | dict[str, object]) -> dict[str, object]:
    return dict(vars(entry) if isinstance(entry, BaseModel) else entry)


def _declarations(rule: Rule) -> dict[tuple[str, str], dict[str, str]]:
    """Every entry of the rule, by part and name, with its keys as text."""
    file = RuleFile.model_validate(rule.declared.plain())
    holders: dict[tuple[str, ...], dict[str, object]] = {
        (): _keys(file),
        ("memorandum",): _keys(file.memorandum),
    }
    del holders[()]["memorandum"]
    declared: dict[tuple[str, str], dict[str, object]] = (
        {("period", ""): _keys(file.period)} if file.period else {}
    )
    del holders[()]["period"], holders[()]["credibility"]
    if file.credibility is not None:
        declared["credibility", ""] = _keys(file.credibility)
    for path, part in _ENTRIES.items():
        entries = holders[path[:-1]].pop(path[-1])
        assert isinstance(entries, dict)
        declared |= {(part, name): _keys(entry) for name, entry in entries.items()}
    declared |= {("rule", ""): holders[()], ("memorandum", ""): holders[("memorandum",)]}
    # The standard supplies some lines, or some of their keys, so lines are compared as compiled.
    for name, line in rule.all_lines.items():
        declared.setdefault(("line", name), _keys(LineEntry())).update(
            label=line.label,
            formula=line.formula.text,
            show=line.kind,
            cite=line.source.citation,
            source=line.source.status,
            note=line.source.note,
        )
    for name, parameter in rule.parameters.items():
        declared["parameter", name]["value"] = _in_full(parameter.value, parameter.kind, parameter.decimals)
    for name, each in rule.inputs.items():
        # The column that marks projected years need not be declared.
        keys = declared.setdefault(("input", name), {"label": each.label, "type": each.kind})
        keys["default"] = each.default
        for key, value in keys.items():
            if isinstance(value, Fraction):
                keys[key] = _in_full(value, each.kind, each.decimals)
    return {
        (part, name): {
            aspect: text
            for key, value in keys.items()
            if key not in _NOT_COMPARED.get(part, ())
            for aspect, text in _aspects(_word(key), value, named=key == "choices")
        }
        for (part, name), keys in declared.items()
    }


def _aspects(aspect: str, value: object, *, named: bool = False) -> Iterator[tuple[str, str]]:
    """A value as flat phrases. The keys of a `named` mapping are the author's, and stay as written."""
    if isinstance(value, BaseModel | dict):
        for key, item in _keys(value).items():
            yield from _aspects(f"{aspect} {key if named else _word(key)}", item)
    elif isinstance(value, tuple) and any(isinstance(item, BaseModel) or " " in str(item) for item in value):
        for number, item in enumerate(value, 1):
            yield from _aspects(f"{aspect} {number}", item)
    elif isinstance(value, tuple):
        if value:
            yield aspect, ", ".join(value)
    elif isinstance(value, bool):
        yield aspect, display_in_full(value, "boolean")
    elif value not in (None, ""):
        yield aspect, " ".join(str(value).split())


def _in_full(value: Value, kind: Kind, decimals: int | None) -> str:
    """A value as the rule shows it, unless that would hide a digit."""
    if isinstance(value, Fraction) and 10**12 % value.denominator:
        return decimal_text(value, limits.NUMBER_DIGITS)
    return display_in_full(value, kind, decimals)


def _cell(table: CitedTable, row: int, name: str) -> str:
    column = table.columns[name]
    return _in_full(table.table.columns[name][row], column.kind, column.decimals)


def _column_changes(old: CitedTable, new: CitedTable) -> Iterator[_Difference]:
    def whole(table: CitedTable, name: str) -> str | None:
        if name not in table.columns:
            return None
        return "; ".join(_cell(table, row, name) for row in range(len(table.table.columns[name])))

    for name in {**new.columns, **old.columns}:
        if name not in old.columns or name not in new.columns:
            yield f"column {name}", whole(old, name), whole(new, name)
            continue
        for aspect, key in (("label", "label"), ("shown as", "kind"), ("decimals", "decimals")):
            was, now = (getattr(table.columns[name], key) for table in (old, new))
            if was != now:
                before, after = (None if each is None else str(each) for each in (was, now))
                yield f"column {name} {aspect}", before, after


def _cell_changes(old: CitedTable, new: CitedTable) -> Iterator[_Difference]:
    def cells(table: CitedTable, row: int, names: Iterable[str]) -> str:
        return "; ".join(f"{name} {_cell(table, row, name)}" for name in names)

    key_names = _key_columns(old, new)
    was, now = ({key: row for row, key in enumerate(_row_keys(table, key_names))} for table in (old, new))
    for key in now | was:
        if key not in was:
            yield "row", None, cells(new, now[key], new.columns)
        elif key not in now:
            yield "row", cells(old, was[key], old.columns), None
        else:
            row = f"the row for {cells(new, now[key], key_names)}" if key_names else f"row {now[key] + 1}"
            for name in new.columns:
                if (
                    name in old.columns
                    and old.table.columns[name][was[key]] != new.table.columns[name][now[key]]
                ):
                    yield f"{name} in {row}", _cell(old, was[key], name), _cell(new, now[key], name)


def _row_keys(table: CitedTable, key_names: tuple[str, ...]) -> list[object]:
    count = len(next(iter(table.table.columns.values())))
    return [tuple(table.table.columns[name][row] for name in key_names) or row for row in range(count)]


def _key_columns(old: CitedTable, new: CitedTable) -> tuple[str, ...]:
    """The columns that match old rows to new ones: the table's keys, or the column that changed least."""
    # On a tie, the first column or else the last: a table is usually read from one to the other.
    first, *others = new.columns
    candidates = [
        key_names
        for key_names in (new.table.keys, *((name,) for name in (first, *reversed(others))))
        if key_names and all(name in old.columns for name in key_names)
        if all(len(set(keys)) == len(keys) for keys in (_row_keys(old, key_names), _row_keys(new, key_names)))
    ]
    if new.table.keys in candidates:
        return new.table.keys
    return max(
        candidates,
        key=lambda key_names: len(set(_row_keys(old, key_names)) & set(_row_keys(new, key_names))),
        default=(),
    )


def changes_text(old: Rule, new: Rule, changes: Sequence[Change]) -> str:
    sides = (("From", old), ("To", new))
    head = "\n".join(printable(f"{word:<5}{rule.id}@{rule.version}  {rule.title}") for word, rule in sides)
    if not changes:
        return f"{head}\n\nNo differences."
    lines = []
    for (part, name, label), group in groupby(changes, lambda each: (each.part, each.name, each.label)):
        title = f"{_TITLES.get(part, part.capitalize())} {name}".strip() + (f" ({label})" if label else "")
        lines += [printable(title), *(line for change in group for line in _change_text(change))]
    return f"{head}\n\n" + "\n".join(lines)


def _change_text(change: Change) -> Iterator[str]:
    if change.verb != "changed":
        what = f"{change.aspect} {change.verb}".strip()
        yield hanging(f"{what}: {change.after or change.before or ''}".removesuffix(": "), "    ")[2:]
    elif len(f"{change.before}{change.after}") <= _LONGEST_ON_ONE_LINE:
        yield printable(f"  {change.aspect}: was {change.before}, now {change.after}")
    else:
        yield printable(f"  {change.aspect}:")
        yield hanging(change.before or "", "    was  ")
        yield hanging(change.after or "", "    now  ")
