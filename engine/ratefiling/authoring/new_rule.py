"""Starting a rule: from the starter, or as a copy of a rule that no later release can change."""

import os
import re
import textwrap
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, cast

import yaml

from ratefiling import bundled
from ratefiling.files.output import create_files
from ratefiling.files.text import read_bytes, read_text
from ratefiling.files.yaml_reader import Plain, parse_document
from ratefiling.findings import InputError, Location, refusal
from ratefiling.phrases import printable
from ratefiling.rules import parts
from ratefiling.rules.catalog import is_frozen
from ratefiling.rules.model import Rule
from ratefiling.rules.parts import BORROWING_SECTIONS, RULE_FILE
from ratefiling.rules.schema.files import FORMULA_KEYS
from ratefiling.rules.schema.values import hyphenated

_STARTER = bundled.TEMPLATES / "authoring" / RULE_FILE
_WIDTH = 116
_TAG = "tag:yaml.org,2002:"

Edit = tuple[int, int, str]


@dataclass(frozen=True, slots=True)
class NewRule:
    """The files of a rule's folder, by name."""

    files: Mapping[str, bytes]
    comments_kept: bool = True


def blank_rule(rule_id: str) -> NewRule:
    text = _edited(read_text(_STARTER), {"id": _checked(rule_id)})
    return NewRule({RULE_FILE: text.encode()})


def copied_rule(rule_id: str, rule: Rule) -> NewRule:
    """The copy borrows nothing. It keeps the original's files and comments where it can."""
    content = cast("dict[str, Any]", rule.declared.plain())
    content["id"] = _checked(rule_id)
    content.pop("superseded", None)
    names: dict[Path, str] = {}
    for table in (content.get("tables") or {}).values():
        source = parts.companion(rule.file.parent, table["file"], Location(str(rule.file)))
        if source not in names:
            names[source] = _unused(source, [RULE_FILE, *parts.SPLIT_FILES, *names.values()])
        table["file"] = names[source]
    # A frozen version's only comment says not to edit it.
    kept = None if is_frozen(rule.file.parent) else _with_comments(rule, content)
    texts = kept or {RULE_FILE: _without_comments(content)}
    origin = printable(f"# Copied from {rule.id}, version {rule.version}, SHA-256 {rule.sha256}.")
    texts[RULE_FILE] = f"{origin}\n# Changes to that rule do not affect this one.\n{texts[RULE_FILE]}"
    files = {name: text.encode() for name, text in texts.items()}
    files |= {name: read_bytes(source) for source, name in names.items()}
    return NewRule(files, comments_kept=kept is not None)


def _checked(rule_id: str) -> str:
    try:
        return hyphenated(rule_id)
    except ValueError as error:
        raise refusal(f"{error} To choose where the rule goes, add -o FOLDER.") from None


def _unused(source: Path, taken: list[str]) -> str:
    """Names that differ only in case are one file on Windows and macOS."""
    names = (source.name, *(f"{source.stem}-{number}{source.suffix}" for number in range(2, len(taken) + 2)))
    return next(name for name in names if name.lower() not in map(str.lower, taken))


def _with_comments(rule: Rule, content: dict[str, Any]) -> dict[str, str] | None:
    """The rule's own files, edited; or None if they would not give exactly `content`."""
    with suppress(yaml.YAMLError, InputError):
        main, *others = parts.rule_files(rule.file)
        files = {RULE_FILE: main, **{file.name: file for file in others}}
        texts = {name: _edited(read_text(file), content) for name, file in files.items()}
        joined: dict[str, Plain] = {}
        for name, text in texts.items():
            document, problems = parse_document(text, name)
            if problems:
                return None
            joined |= {key: node.plain() for key, node in parts.entries(document).items()}
        if joined == content:
            return texts
    return None


def write_rule(rule: NewRule, folder: Path) -> None:
    """The folder must be new or empty: any file already there could become part of the rule."""
    with suppress(OSError):
        if os.path.lexists(folder) and (not folder.is_dir() or any(folder.iterdir())):
            message = (
                "This already exists, and was not changed. Choose another id, or another folder with -o."
            )
            raise refusal(message, Location(str(folder)))
    create_files(folder, rule.files)


class _TextDumper(yaml.SafeDumper):
    """Every scalar of a rule is read as text, so only a null needs quotes."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        tag = super().resolve(kind, value, implicit)  # type: ignore[no-untyped-call]
        return f"{_TAG}str" if kind is yaml.ScalarNode and tag not in (f"{_TAG}null", f"{_TAG}merge") else tag

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)


def _node(value: Plain, key: str = "") -> yaml.Node:
    if isinstance(value, dict):
        pairs = [(yaml.ScalarNode(f"{_TAG}str", name), _node(item, name)) for name, item in value.items()]
        return yaml.MappingNode(f"{_TAG}map", pairs, flow_style=_is_brief(list(value.values())))
    if isinstance(value, list):
        return yaml.SequenceNode(f"{_TAG}seq", [_node(item) for item in value], flow_style=_is_brief(value))
    if value is None:
        return yaml.ScalarNode(f"{_TAG}null", "null")
    is_long = len(value) > _WIDTH - 20
    style = "|" if "\n" in value or (is_long and key in FORMULA_KEYS) else ">" if is_long else None
    return yaml.ScalarNode(f"{_TAG}str", value, style=style)


def _is_brief(items: list[Plain]) -> bool:
    return all(item is None or (isinstance(item, str) and len(item) <= 24) for item in items)


def _block(content: Mapping[str, Plain], indent: int = 0) -> str:
    node = _node(dict(content))
    assert isinstance(node, yaml.MappingNode)
    node.flow_style = False
    text: str = yaml.serialize(node, Dumper=_TextDumper, allow_unicode=True, width=_WIDTH - 12 - indent)
    return textwrap.indent(text, " " * indent)


def _without_comments(content: Mapping[str, Plain]) -> str:
    """The rule as new YAML, with a blank line before each top-level mapping."""
    return "".join("\n" * isinstance(item, dict) + _block({key: item}) for key, item in content.items())


def _edited(text: str, content: dict[str, Any]) -> str:
    """`text`, changed only where its id, borrowed entries and table files must differ to give `content`."""
    for start, end, replacement in sorted(set(_edits(text, content)), reverse=True):
        text = text[:start] + replacement + text[end:]
    return text


def _pairs(node: yaml.Node | None, *path: str) -> dict[str, tuple[yaml.Node, yaml.Node]]:
    found = {key.value: (key, item) for key, item in node.value} if isinstance(node, yaml.MappingNode) else {}
    if not path:
        return found
    return _pairs(found[path[0]][1], *path[1:]) if path[0] in found else {}


def _end(node: yaml.Node, text: str) -> int:
    """Where a value's own text ends: a block's end mark includes the comments that follow it."""
    if isinstance(node, yaml.CollectionNode) and not node.flow_style:
        return _end(node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1], text)
    return len(text[: node.end_mark.index].rstrip())


def _edits(text: str, content: dict[str, Any]) -> Iterator[Edit]:
    def rewritten(key: yaml.Node, value: yaml.Node, new: Mapping[str, Plain]) -> Edit:
        end = _end(value, text)
        block = _block(new, key.start_mark.column).strip()
        # A comment after the entry would otherwise join the last of its new lines of text.
        return key.start_mark.index, end, block + "\n" * bool(re.match(r" +#", text[end:]))

    def scalar(node: yaml.Node, new: str) -> Edit:
        written = (
            new if re.fullmatch(r"[\w.-]+", new) and new != "null" else "'" + new.replace("'", "''") + "'"
        )
        return node.start_mark.index, node.end_mark.index, written

    root = yaml.compose(text, Loader=yaml.SafeLoader)
    if "id" in _pairs(root):
        yield scalar(_pairs(root)["id"][1], content["id"])
    for section in BORROWING_SECTIONS:
        for name, (key, entry) in _pairs(root, *section).items():
            own, whole = _pairs(entry), _at(content, *section, name)
            if "from" not in own:
                if section == ("tables",) and "file" in own:
                    yield scalar(own["file"][1], whole["file"])
            elif _only_adds(entry, whole):
                yield rewritten(*own["from"], {each: whole[each] for each in whole if each not in own})
            else:
                yield rewritten(key, entry, {name: whole})


def _at(content: Any, *path: str) -> Any:
    return _at(content.get(path[0]) or {}, *path[1:]) if path else content


def _only_adds(entry: yaml.Node, whole: Mapping[str, Plain]) -> bool:
    """Whether the entry's own lines can stay as they are, with the borrowed keys in place of `from`."""
    own = {key: value for key, (_, value) in _pairs(entry).items() if key != "from"}
    unchanged = all(value.value == whole.get(key) for key, value in own.items())
    is_block = isinstance(entry, yaml.MappingNode) and not entry.flow_style
    return is_block and unchanged and len(whole) > len(own)
