"""Finding a rule by its id or folder, and its version by date or name."""

import os
import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from fnmatch import fnmatchcase
from functools import cache, cached_property
from itertools import pairwise
from pathlib import Path

from ratefiling import bundled
from ratefiling.files.text import read_text
from ratefiling.findings import Finding, InputError, Location, invalid, refusal
from ratefiling.phrases import listing, quoted, suggestion
from ratefiling.remedies import Action, Remedy, edit
from ratefiling.rules import parts
from ratefiling.rules.compiler import load_rule
from ratefiling.rules.model import Rule
from ratefiling.rules.parts import RULE_FILE

VERSIONS = "versions"

_OTHER_VERSIONS = "rule-*.yaml"
_LOOKS_LIKE_A_VERSION = re.compile(r"rule(?![a-z]).*\.ya?ml(\.txt)?", re.IGNORECASE)


def is_rule_folder(path: Path) -> bool:
    try:
        return (path / RULE_FILE).is_file()
    except (OSError, ValueError):
        return False


def _is_version_file(name: str) -> bool:
    return Path(name).name == RULE_FILE or fnmatchcase(Path(name).name, _OTHER_VERSIONS)


@cache
def bundled_folders() -> dict[str, Path]:
    return {folder.name: folder for folder in sorted(bundled.RULES.iterdir()) if is_rule_folder(folder)}


def in_force(rule: Rule) -> str:
    """The dates of a version, in words, as far as they are known."""
    ends = (("from", rule.in_force_from), ("until", rule.in_force_until))
    return " ".join(f"{word} {day}" for word, day in ends if day) or "dates not known"


class Catalog:
    """The bundled rules and those in `folders`, each of which is a rule's folder or holds several.

    A user's rule takes the place of a bundled one with the same id.
    """

    def __init__(self, folders: Sequence[Path] = ()) -> None:
        self.folders = tuple(folders)
        self._versions: dict[tuple[Path, bool], tuple[Rule, ...]] = {}

    @cached_property
    def _index(self) -> dict[str, list[Path]]:
        """The folders that claim each id. A clash is an error only for whoever asks for that id."""
        own: dict[str, dict[Path, Path]] = {}
        for root in self.folders:
            for folder in _rule_folders(root):
                rule_id = _declared(folder, "id") or folder.resolve().name
                own.setdefault(rule_id, {}).setdefault(folder.resolve(), folder)
        index = {rule_id: [folder] for rule_id, folder in bundled_folders().items()}
        return dict(sorted((index | {rule_id: [*each.values()] for rule_id, each in own.items()}).items()))

    def ids(self) -> list[str]:
        return list(self._index)

    def folder(self, rule_id: str, location: Location | None = None) -> Path:
        if rule_id not in self._index:
            message = f"There is no rule {quoted(rule_id)}. {self._suggestion(rule_id)}"
            raise refusal(message, location, Remedy(Action.ADD_RULES))
        folder, *others = self._index[rule_id]
        if others:
            message = f"{folder} has the same id, {quoted(rule_id)}. Give one of them another."
            raise InputError(invalid(message, Location(str(other / RULE_FILE))) for other in others)
        return folder

    def _suggestion(self, name: str) -> str:
        """A newcomer knows the state or the subject, and not the id."""
        words = set(re.findall(r"\w+", name.lower()))
        titled = [
            rule_id
            for rule_id, (folder, *_) in self._index.items()
            if words and words <= set(re.findall(r"\w+", f"{rule_id} {_declared(folder, 'title')}".lower()))
        ]
        if not titled:
            return suggestion(name, self._index)
        return f"Did you mean {listing(list(map(quoted, titled)), 'or')}?"

    def find(
        self,
        rule_id: str,
        *,
        on: date | None = None,
        version: str | None = None,
        location: Location | None = None,
    ) -> Rule:
        return self.from_folder(self.folder(rule_id, location), on=on, version=version, location=location)

    def folder_named(self, name: str) -> Path:
        """The folder of a rule as a user names it: by id, or by the path of its folder or file."""
        path = Path(name).parent if _is_version_file(name) else Path(name)
        if name not in self._index and (is_rule_folder(path) or len(Path(name).parts) > 1):
            return path
        return self.folder(name)

    def named(self, name: str) -> Rule:
        """A rule as a user names it: the latest version, the one after an @, or the one in a named file."""
        if _is_version_file(name):
            folder = Path(name).parent
            loaded = self.versions(folder, frozen=is_frozen(folder))
            versions = {rule.file.name: rule for rule in loaded if rule.file.parent == folder}
            if Path(name).name not in versions:
                remedy = suggestion(Path(name).name, versions)
                raise refusal(f"There is no such file. {remedy}", Location(name))
            return versions[Path(name).name]
        base, at, version = name.rpartition("@")
        if not at or is_rule_folder(Path(name)):
            return self.from_folder(self.folder_named(name))
        return self.from_folder(self.folder_named(base), version=version)

    def all_named(self, name: str, problems: list[Finding]) -> list[Rule]:
        """Every version that a name covers, which may also be that of a folder of rules.

        A rule that does not load adds to `problems`, and does not hide the others.
        """
        if name not in self._index and os.path.isdir(name):  # noqa: PTH112 (Path.is_dir can raise)
            folders = _rule_folders(Path(name))
        elif "@" in name or _is_version_file(name):
            return [self.named(name)]
        else:
            folders = [self.folder_named(name)]
        rules: list[Rule] = []
        for folder in folders:
            try:
                rules += self.versions(folder, frozen=True)
            except InputError as error:
                problems += error.problems
        return rules

    def from_folder(
        self,
        folder: Path,
        *,
        on: date | None = None,
        version: str | None = None,
        location: Location | None = None,
    ) -> Rule:
        """The version that is named, else the one in force on the date, else the latest."""
        if is_frozen(folder) and version is None:
            return self.named(str(folder / RULE_FILE))
        for frozen in (False, True):
            versions = self.versions(folder, location, frozen=frozen)
            for rule in reversed(versions):
                in_effect = not rule.superseded and (on is None or rule.covers(on))
                if in_effect if version is None else rule.version == version:
                    return rule
        if version is not None:
            wanted, remedy = f"no version {quoted(version)}", edit("Name one of them.")
        else:
            wanted, remedy = f"no version in force on {on}", Remedy(Action.CHECK_EFFECTIVE_DATE)
        offered = listing([f"{rule.version} ({in_force(rule)})" for rule in versions])
        raise refusal(f"{versions[0].id} has {wanted}. It has {offered}.", location, remedy)

    def version_or_latest(self, rule_id: str, version: str) -> Rule:
        """The version that a memorandum names or, when there is none of that name, the latest."""
        folder = self.folder(rule_id)
        for frozen in (False, True):
            for rule in self.versions(folder, frozen=frozen):
                if rule.version == version:
                    return rule
        return self.from_folder(folder)

    def versions(
        self, folder: Path, location: Location | None = None, *, frozen: bool = False
    ) -> tuple[Rule, ...]:
        """The versions in `rule.yaml` and any `rule-*.yaml`, and the `frozen` ones, oldest first."""
        if is_frozen(folder):
            folder = folder.parent.parent
        if (folder, frozen) not in self._versions:
            if not is_rule_folder(folder):
                raise refusal(f"There is no {RULE_FILE} in {quoted(str(folder))}. Check the path.", location)
            self._versions[folder, frozen] = (
                _load_versions(_frozen_files(folder), self.versions(folder))
                if frozen
                else _load_versions(_contents(folder))
            )
        return self._versions[folder, frozen]


def is_frozen(folder: Path) -> bool:
    return folder.parent.name == VERSIONS and is_rule_folder(folder.parent.parent)


def _frozen_files(folder: Path) -> list[Path]:
    folders = _contents(folder / VERSIONS) if (folder / VERSIONS).is_dir() else []
    return [each / RULE_FILE for each in folders if is_rule_folder(each)]


def _declared(folder: Path, key: str) -> str:
    """A file that cannot be read still takes its place, so that its errors show when it is asked for."""
    try:
        declared = parts.entries(parts.read_mapping(folder / RULE_FILE, [])).get(key)
    except InputError:
        with suppress(InputError):
            if match := re.search(rf"""^{key}: *["']?([a-z0-9-]+)""", read_text(folder / RULE_FILE), re.M):
                return match[1]
        return ""
    return declared.value if declared and isinstance(declared.value, str) else ""


def _contents(folder: Path) -> list[Path]:
    try:
        return sorted(folder.iterdir())
    except (OSError, ValueError):
        raise refusal(
            "This is not a folder that can be read. Check the path.", Location(str(folder))
        ) from None


def _rule_folders(root: Path) -> list[Path]:
    if is_rule_folder(root):
        return [root]
    folders = [folder for folder in _contents(root) if is_rule_folder(folder)]
    if not folders:
        message = f"There are no rules here. Name a folder that holds a {RULE_FILE}, or several such folders."
        raise refusal(message, Location(str(root)))
    return folders


def _load_versions(files: list[Path], loaded: Sequence[Rule] = ()) -> tuple[Rule, ...]:
    rules = list(loaded)
    problems: list[Finding] = []
    for file in sorted(files, key=lambda file: file.name.lower() != RULE_FILE):
        try:
            if _is_version_file(file.name):
                rules.append(load_rule(file))
            elif _LOOKS_LIKE_A_VERSION.fullmatch(file.name):
                # Skipping a version silently would price its filings under the one before.
                message = "If this is a version of the rule, name it as rule-2027.yaml. If not, move it away."
                problems.append(invalid(message, Location(str(file))))
        except InputError as error:
            problems += error.problems
    rules.sort(key=lambda rule: (not rule.superseded, rule.in_force_from or date.min))
    for position, (earlier, later) in enumerate(pairwise(rules), 1):
        if later.id != earlier.id:
            message = f"{earlier.file.name} has the id {earlier.id}. Give every version the same one."
            problems.append(invalid(message, later.declared.locate("id")))
        if later.version in (rule.version for rule in rules[:position]):
            message = "Another file here has this version. Give each its own."
            problems.append(invalid(message, later.declared.locate("version")))
        if not earlier.superseded and (earlier.in_force_until or date.max) >= (
            later.in_force_from or date.min
        ):
            message = (
                f"These dates overlap those of {earlier.file.name} ({in_force(earlier)}). "
                "Under in_force, end one version with until before the next begins with from."
            )
            problems.append(invalid(message, later.declared.locate("in_force")))
    if rules and rules[-1].superseded and not problems:
        message = "Every version is superseded. Add the one that replaces them, or remove this."
        problems.append(invalid(message, rules[-1].declared.locate("superseded")))
    if problems:
        raise InputError(problems)
    return tuple(rules)
