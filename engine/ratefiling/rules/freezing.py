"""Freezing a rule's current version, so that the rule can change and stored work still finds the old one."""

import os
import re
import shutil
from datetime import date, timedelta
from pathlib import Path
from typing import Any, cast

from ratefiling import bundled
from ratefiling.files.text import read_text
from ratefiling.files.yaml_reader import Node
from ratefiling.files.yaml_writer import yaml_text
from ratefiling.findings import Location, refusal
from ratefiling.phrases import quoted
from ratefiling.rules import identity, parts
from ratefiling.rules.catalog import VERSIONS, Catalog
from ratefiling.rules.compiler import load_rule
from ratefiling.rules.model import Rule
from ratefiling.rules.schema.values import FORMAT

_HEADER = "# A frozen version, kept for the filings and memoranda that use it. Do not edit it.\n"


def freeze(folder: Path, new_version: str, effective: date | None = None) -> Path:
    """Copy the rule's current version under `versions/`, and rename the current one `new_version`.

    With `effective`, the law changes on that day: the frozen version stays in force until the day before.
    Without it, the new version is a correction, and supersedes the frozen one. Returns the frozen folder.
    """
    rule = _current(folder, new_version.strip(), effective)
    target = folder / VERSIONS / re.sub(r"[^A-Za-z0-9.-]+|^\.|\.$", "_", rule.version)
    if os.path.lexists(target):
        raise refusal(
            "This already exists. Move it, or give the rule another version.", Location(str(target))
        )
    original = rule.file.read_bytes()
    changes: dict[str, object] = {"version": new_version.strip()}
    if effective is not None:
        changes["in_force"] = _dates(effective, rule.in_force_until)
    renamed = _with_keys(rule.file, changes)
    try:
        target.mkdir(parents=True)
        _write_frozen(rule, target, effective)
        rule.file.write_bytes(renamed.encode())
        Catalog().versions(folder, frozen=True)
        if load_rule(target / parts.RULE_FILE).sha256 != rule.sha256:
            raise refusal("A frozen copy would differ from this rule.", Location(str(rule.file)))
    except BaseException as error:
        shutil.rmtree(target, ignore_errors=True)
        if rule.file.read_bytes() != original:
            rule.file.write_bytes(original)
        if isinstance(error, OSError):
            message = f"This cannot be written ({error.strerror}). Check the folder's permissions."
            raise refusal(message, Location(str(folder))) from None
        raise
    return target


def _current(folder: Path, new_version: str, effective: date | None) -> Rule:
    """The version to freeze, after checking that it can be."""
    catalog = Catalog()
    rule, *others = catalog.versions(folder)
    place = rule.declared.locate("version")
    if rule.file.parent != folder:
        raise refusal("This version is already frozen. Name the rule's own folder.", Location(str(folder)))
    if rule.bundled and bundled.INSTALLED:
        message = "This rule is part of the installed package. Make a copy of your own, and freeze that."
        raise refusal(message, Location(str(folder)))
    if others:
        message = "This rule keeps its versions in rule-*.yaml files. Add the new version as another of them."
        raise refusal(message, Location(str(folder)))
    if not new_version or new_version in (each.version for each in catalog.versions(folder, frozen=True)):
        raise refusal(
            f"The new version needs a name of its own. Choose one other than {quoted(new_version)}.", place
        )
    released = identity.bundled_lock().get(rule.id, {}).get(rule.version)
    if rule.bundled and released and rule.sha256 not in released:
        message = f"This has changed since {rule.version} was released. Undo the change, freeze, and redo it."
        raise refusal(message, place)
    if effective is not None and not (
        rule.covers(effective) and effective > (rule.in_force_from or date.min)
    ):
        message = f"The new version cannot begin on {effective}. Choose a later day that this version covers."
        raise refusal(message, rule.declared.locate("in_force"))
    return rule


def _dates(start: date | None, until: date | None) -> dict[str, date]:
    return {key: day for key, day in (("from", start), ("until", until)) if day}


def _write_frozen(rule: Rule, target: Path, effective: date | None) -> None:
    """One rule file that borrows nothing, its tables, and the hashes that it has had."""
    content = cast("dict[str, Any]", rule.declared.plain())
    for name, table in (content.get("tables") or {}).items():
        source = parts.companion(rule.file.parent, table["file"], Location(str(rule.file)))
        table["file"] = f"{name}.csv"
        shutil.copyfile(source, target / table["file"])
    if effective is None:
        content["superseded"] = True
    else:
        content["in_force"] = _dates(rule.in_force_from, effective - timedelta(days=1))
    hashes = [*sorted(rule.earlier_hashes), rule.sha256]
    lock = {"format": FORMAT, "rules": {rule.id: {rule.version: hashes}}}
    for name, each in ((parts.RULE_FILE, content), (identity.LOCK_FILE, lock)):
        (target / name).write_bytes((_HEADER + yaml_text(each)).encode())


def _with_keys(file: Path, changes: dict[str, object]) -> str:
    """The file's text with these top-level keys replaced or added, and its comments kept."""
    keys: dict[str, Node] = parts.entries(parts.read_mapping(file, []))
    lines = read_text(file).split("\n")
    starts = sorted(node.line - 1 for node in keys.values())
    if len(set(starts)) < len(starts):
        raise refusal("Write each top-level key on a line of its own, and freeze again.", Location(str(file)))
    for key in changes.keys() & keys.keys():
        start = keys[key].line - 1
        end = next((each for each in starts if each > start), len(lines))
        lines[start:end] = [
            "\0" if line.strip() and not line.startswith("#") else line for line in lines[start:end]
        ]
    lines[keys["version"].line - 1] = yaml_text(changes).rstrip("\n")
    return "\n".join(line for line in lines if line != "\0")
