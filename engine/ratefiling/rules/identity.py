"""A rule's identity: its SHA-256, and the earlier hashes that still mean the same version."""

import hashlib
import json
import re
from collections.abc import Mapping
from fractions import Fraction
from functools import cache
from pathlib import Path

from pydantic import BaseModel

from ratefiling import bundled
from ratefiling.files.validation import validate
from ratefiling.findings import InputError
from ratefiling.formula.tree import Table
from ratefiling.rules import parts
from ratefiling.rules.model import Input
from ratefiling.rules.schema.calculation import InputEntry, RequirementEntry, TableEntry
from ratefiling.rules.schema.files import FORMULA_KEYS, LockFile, RuleFile
from ratefiling.rules.schema.memorandum import SectionEntry

LOCK_FILE = "released.yaml"

# Every other key is hashed, so a key that is added to the schema counts until it is listed here.
_NOT_HASHED: dict[type[BaseModel], tuple[str, ...]] = {
    # A version keeps its hash when a later one ends or supersedes it, so that its memoranda still verify.
    RuleFile: ("format", "in_force", "superseded", "examples"),
    InputEntry: ("aliases", "help"),
    SectionEntry: ("prompt",),
    RequirementEntry: ("title", "needs"),
    # The cells are hashed, wherever they are stored.
    TableEntry: ("file", "without"),
}
_TOKEN = re.compile(r"\"[^\"]*\"|'[^']*'|[\w.]+|\S")
# The bundled parts as they were when hashes covered a rule's whole text.
_TEXT_HASH_PARTS = bundled.RULES / parts.PARTS / "2026-12"


def rule_hash(rule: RuleFile, inputs: Mapping[str, Input], tables: Mapping[str, Table]) -> str:
    """A hash of all that can change a result, a finding or the legal wording.

    It is taken from the checked entries, and not from what the engine derives from them. A key at its
    default is left out. So neither a new optional key nor a change to the engine changes a hash.
    """
    # A default is stored as text, and 85% is the same value as 0.85.
    declared = {
        name: each.model_copy(update={"default": inputs[name].default}) for name, each in rule.inputs.items()
    }
    content = {
        "rule": _canonical(rule.model_copy(update={"inputs": declared})),
        "order": list(rule.lines),
        "cells": {name: _cells(table) for name, table in tables.items()},
    }
    return _sha256(content)


def _canonical(value: object, key: str = "") -> object:
    if isinstance(value, BaseModel):
        declared = type(value).model_fields
        fields = {
            declared[name].alias or name: _canonical(item, name)
            for name in value.model_fields_set.difference(_NOT_HASHED.get(type(value), ()))
            if (item := getattr(value, name)) != declared[name].get_default(call_default_factory=True)
        }
        return fields or None
    if isinstance(value, dict):
        return {name: _canonical(item) for name, item in value.items()}
    if isinstance(value, tuple):
        return [_canonical(item) for item in value]
    if isinstance(value, str) and key in FORMULA_KEYS:
        return formula_tokens(value)
    return str(value) if isinstance(value, Fraction) else value


def formula_tokens(text: str) -> list[str]:
    """A formula without its white space, except inside quotes."""
    return _TOKEN.findall(text)


def _cells(table: Table) -> dict[str, list[str]]:
    return {column: list(map(str, values)) for column, values in table.columns.items()}


def _sha256(content: object) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def earlier_hashes(path: Path, rule: RuleFile, sha256: str, tables: Mapping[str, Table]) -> frozenset[str]:
    """The other hashes by which a stored memorandum may name the rule in the file at `path`."""
    hashes: set[str] = set()
    for lock in (bundled_lock(), read_lock(path.parent / LOCK_FILE)):
        listed = lock.get(rule.id, {}).get(rule.version, ())
        # An edited copy that keeps the id and version is another rule.
        hashes.update(listed if sha256 in listed else ())
    # A lock lists the text hash, if the version had one.
    if rule.credibility is None and not hashes:
        hashes.add(_text_hash(path, tables))
    return frozenset(hashes - {sha256})


@cache
def bundled_lock() -> dict[str, dict[str, tuple[str, ...]]]:
    return read_lock(bundled.RULES / LOCK_FILE)


def read_lock(path: Path) -> dict[str, dict[str, tuple[str, ...]]]:
    """The hashes that each version has had, by id and version."""
    if not path.is_file():
        return {}
    lock, problems = validate(LockFile, parts.read_mapping(path, []))
    if lock is None:
        raise InputError(problems)
    return lock.rules


def _text_hash(path: Path, tables: Mapping[str, Table]) -> str:
    """The hash that the first release gave: of the rule's whole text, with the parts that it bundled."""
    document = parts.resolved(path, [], bundled_parts=_TEXT_HASH_PARTS)
    content: dict[str, object] = {
        key: node.plain()
        for key, node in parts.entries(document).items()
        if key not in ("in_force", "superseded", "examples", "tables")
    }
    content["tables"] = {
        name: {
            **{key: node.plain() for key, node in parts.entries(document, "tables", name).items()},
            "file": _cells(table),
            "without": None,
        }
        for name, table in tables.items()
    }
    content["order"] = list(parts.entries(document, "lines"))
    return _sha256(content)
