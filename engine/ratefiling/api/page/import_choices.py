"""How a table is to be read, in a filing's own keys, and each change that the import step makes to them."""

from collections.abc import Iterable, Mapping
from typing import Any, Literal

from pydantic import BaseModel

from ratefiling.api.page.grid import typed_node
from ratefiling.files.validation import validate
from ratefiling.filing.columns import CASE
from ratefiling.filing.schema import FilingSchema
from ratefiling.findings import InputError
from ratefiling.rules.model import YEAR
from ratefiling.tables.spelling import key

IMPORT_KEYS = ("sheet", "layout", "columns", "ignore_columns", "extract")
# What a header can be, other than one of the rule's columns. No column's name has a colon.
IGNORED, PERIOD, FILTER, FORMULA = ":ignored", ":period", ":filter", ":formula"

Keys = dict[str, Any]


class Change(BaseModel):
    """One control's new `value`. `name` is the header or the input that it concerns.

    `item` picks one of a filter's conditions by its place, or the cell that is mapped to a choice.
    """

    kind: Literal[
        "sheet",
        "layout",
        "use",
        "year",
        "each_row",
        "value",
        "extract",
        "where",
        "year_end",
        "derive",
        "roll_up",
    ]
    name: str = ""
    item: str = ""
    value: str = ""


def import_schema(keys: Mapping[str, Any]) -> FilingSchema:
    """A filing that has only the keys that say how its table is read."""
    given = {name: keys[name] for name in IMPORT_KEYS if keys.get(name) not in (None, "")}
    schema, problems = validate(FilingSchema, typed_node({"rule": "", **given}, ""))
    if schema is None:
        raise InputError(problems)
    return schema


def changed(keys: Mapping[str, Any], changes: Iterable[Change]) -> Keys:
    """The keys after the changes, in the shortest form that a filing can have them."""
    full = import_schema(keys).model_dump(include=set(IMPORT_KEYS), exclude_defaults=True)
    where = full.get("extract", {}).get("where", {})
    for header, given in where.items():
        # A blank condition keeps blank cells, and so does "=", which no later step takes for "not typed".
        where[header] = [each or "=" for each in (given if isinstance(given, list) else [given])]
    for change in changes:
        _apply(full, change)
    return _short(full)


def _apply(keys: Keys, change: Change) -> None:
    kind, name, value = change.kind, change.name, change.value.strip()
    columns = keys.setdefault("columns", {})
    if kind == "sheet":
        # Another sheet is another table.
        keys.clear()
        keys[kind] = change.value
    elif kind == "layout":
        keys[kind] = value
    elif kind == "use":
        _use(keys, name, value)
    elif kind == "year":
        _release(keys, name)
        columns |= {value: {"column": [name]}} if value.isdecimal() else {}
    elif kind == "each_row":
        columns.setdefault(CASE, {})[kind] = bool(value)
    elif kind == "value" and change.item:
        columns.setdefault(name, {}).setdefault("values", {})[change.item] = value
    elif kind == "value":
        columns.setdefault(name, {})["otherwise"] = value
    elif kind == "extract" and not value:
        keys.pop(kind, None)
    else:
        _in_extract(keys, change)


def _in_extract(keys: Keys, change: Change) -> None:
    extract, kind, name = keys.setdefault("extract", {}), change.kind, change.name
    if kind == "year_end":
        extract[kind] = change.value.strip()
    elif kind == "where":
        conditions = dict(enumerate(extract.setdefault(kind, {}).get(name, [])))
        conditions[int(change.item) if change.item.isdecimal() else len(conditions)] = change.value.strip()
        extract[kind][name] = list(conditions.values())
    elif kind != "extract":
        extract.setdefault(kind, {})[name] = change.value.strip()
        if kind == "derive" and change.value.strip():
            keys["columns"].pop(name, None)


def _use(keys: Keys, header: str, use: str) -> None:
    """A case can be named from several headers, and a period from two. Any other column has one."""
    _release(keys, header)
    if use == IGNORED:
        keys.setdefault("ignore_columns", []).append(header)
    elif use == PERIOD or (use == YEAR and "extract" in keys):
        extract = keys.setdefault("extract", {})
        extract["period"] = [*extract.get("period", [])[-1:], header]
        keys["columns"].pop(YEAR, None)
    elif use == CASE:
        keys["columns"].setdefault(CASE, {}).setdefault("column", []).append(header)
    elif use and use not in (FILTER, FORMULA):
        keys["columns"][use] = {"column": [header]}
        keys.get("extract", {}).get("derive", {}).pop(use, None)


def _release(keys: Keys, header: str) -> None:
    def without(headers: list[str]) -> list[str]:
        return [each for each in headers if key(each) != key(header)]

    for name, entry in list(keys["columns"].items()):
        if (rest := without(entry.get("column", []))) != entry.get("column", []):
            keys["columns"][name] = {"column": rest, "each_row": entry.get("each_row")}
    keys["ignore_columns"] = without(keys.get("ignore_columns", []))
    if "extract" in keys:
        keys["extract"]["period"] = without(keys["extract"].get("period", []))


def _short(keys: Keys) -> Keys:
    """An empty `extract` stays, since it says that rows are to be added up."""

    def short(value: Any) -> Any:
        if isinstance(value, dict):
            return {name: text for name, item in value.items() if (text := short(item))}
        if isinstance(value, list):
            items = [item for item in value if item]
            return items[0] if len(items) == 1 else items
        return "true" if value is True else value

    kept = short(keys) | ({"extract": short(keys["extract"])} if "extract" in keys else {})
    for name, entry in kept.get("columns", {}).items():
        kept["columns"][name] = entry["column"] if list(entry) == ["column"] else entry
    return {name: kept[name] for name in IMPORT_KEYS if name in kept}
