"""Checking a rule's entries against the names declared so far, and continuing past each error.

An invalid entry is reported once and then set aside, so that one run reports every error in the rule.
"""

import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, cast

from pydantic import ValidationError

from ratefiling import limits
from ratefiling.files.text import read_text
from ratefiling.files.validation import validate
from ratefiling.files.yaml_reader import Node
from ratefiling.findings import Finding, InputError, Location, invalid
from ratefiling.formula import tree
from ratefiling.formula.parse import FormulaError, Vocabulary, parse
from ratefiling.phrases import quoted, suggestion
from ratefiling.rules import parts
from ratefiling.rules.model import PROJECTED, Source, Wording
from ratefiling.rules.schema.calculation import LineEntry
from ratefiling.rules.schema.files import RuleFile
from ratefiling.rules.schema.values import Cited
from ratefiling.rules.tables import LoadedTable

Step = str | int

# Replaces a formula that has an error, so that the rest of the rule can still be checked.
PLACEHOLDER = tree.Formula("true", tree.Constant(tree.Type("boolean"), True))

# Among the invalid names when the credibility block is invalid. No entry can have this name.
STANDARD = "<credibility>"

NAMING_SECTIONS = ("inputs", "parameters", "tables", "lines")

_ENTRY_SECTIONS = (*NAMING_SECTIONS, "checks", "requirements", "screens")
# No formula depends on these keys, so anything valid can take their place.
_SUBSTITUTES: dict[str, object] = {
    "format": "1",
    **dict.fromkeys(("id", "version", "title", "jurisdiction", "cite", "description"), "x"),
    **dict.fromkeys(("in_force", "superseded", "credibility", "period", "experience")),
    **dict.fromkeys(("checks", "requirements", "screens", "memorandum", "examples")),
}
_EXCERPT_WIDTH = 50
_WORD = re.compile(r"\w+")


@dataclass
class Scope:
    """What a formula or a message may refer to at this point in the rule.

    `below` holds the lines that are still to come. A use of an `invalid` name is not reported again.
    `ahead` holds the yearly lines below whose value in the year before may be used. `projects` says
    whether any formula so far reads projected years.
    """

    document: Node
    problems: list[Finding]
    names: dict[str, tree.Reference] = field(default_factory=dict)
    tables: dict[str, LoadedTable] = field(default_factory=dict)
    below: set[str] = field(default_factory=set)
    invalid: set[str] = field(default_factory=set)
    depths: dict[tuple[tree.Origin, str], int] = field(default_factory=dict)
    ahead: dict[str, tree.Reference] = field(default_factory=dict)
    projects: bool = False

    def report(self, message: str, *path: Step) -> None:
        self.problems.append(invalid(message, self.document.locate(*path)))

    def declare(
        self,
        origin: tree.Origin,
        name: str,
        type_: tree.Type,
        over: tree.Span | None = None,
        is_year: bool = False,
    ) -> None:
        self.names[name] = tree.Reference(type_, origin, name, over, is_year)

    def depth(self, node: tree.Expression) -> int:
        """The length of the longest path from a node down to the inputs, through the lines that it reads."""
        if isinstance(node, tree.Reference):
            return 1 + self.depths.get((node.origin, node.name), 0)
        return 1 + max(map(self.depth, tree.children(node)), default=0)

    def set_depth(self, origin: tree.Origin, name: str, steps: int, *path: Step) -> None:
        if steps > limits.CHAIN_DEPTH:
            self.report(
                f"This is more than {limits.CHAIN_DEPTH} steps from the inputs, through the entries that it "
                "reads. Shorten the chain: have it read figures further up, or use a table.",
                *path,
            )
        self.depths[origin, name] = steps if steps <= limits.CHAIN_DEPTH else 0

    def formula(
        self, text: str, expect: tree.Base | None, *path: Step, over: tree.Span | None = None
    ) -> tree.Formula:
        tables = {name: loaded.table for name, loaded in self.tables.items()}
        try:
            formula = parse(
                text, Vocabulary(self.names, tables, frozenset(self.below), self.ahead), expect, over
            )
        except FormulaError as error:
            for offset, message in error.mistakes:
                word = _WORD.match(text, offset)
                if word and word[0] in self.invalid:
                    continue
                place = place_in_formula(self.document, text, offset, path)
                self.problems.append(invalid(message + _caret(text, offset), place))
            return PLACEHOLDER
        for node in tree.walk(formula.root):
            if isinstance(node, tree.Scale):
                self.problems += self.tables[node.table.name].out_of_order(node.axis)
            elif isinstance(node, tree.Reference) and node.name == PROJECTED:
                declared = (PROJECTED in parts.entries(self.document, each) for each in NAMING_SECTIONS)
                self.projects |= not any(declared)
            elif isinstance(node, tree.Aggregate | tree.YearCount):
                self.projects |= tree.includes(node.over, "projected_years")
        return formula

    def condition(self, text: str | None, *path: Step) -> tree.Formula | None:
        return None if text is None else self.formula(text, "boolean", *path)

    def source(self, entry: Cited | LineEntry, *path: Step) -> Source:
        if entry.decisive_when is not None and entry.source != "unconfirmed":
            self.report("Only an unconfirmed source takes decisive_when. Remove it.", *path, "decisive_when")
        decisive = self.condition(entry.decisive_when, *path, "decisive_when")
        return Source(entry.cite or "", entry.source or "inferred", entry.note, decisive)

    def wording(self, text: str, *path: Step, parameters_only: bool = False, yearly: bool = False) -> Wording:
        allowed = {
            name: reference
            for name, reference in self.names.items()
            if (yearly or not reference.type.yearly)
            and (reference.origin == "parameter" or not parameters_only)
        }
        pieces: list[str | tree.Reference] = []
        for position, piece in enumerate(re.split(r"\{([^{}]*)\}", text)):
            if position % 2 == 0:
                pieces.append(piece)
                if "{" in piece or "}" in piece:
                    self.report("A brace here has no partner. To insert a figure, write {name}.", *path)
            elif self.check_name(
                piece, allowed, "a parameter" if parameters_only else "a figure of the case", *path
            ):
                pieces.append(allowed[piece])
        return Wording(tuple(pieces))

    def check_alternatives(self, conditions: Sequence[str | None], what: str, *path: Step) -> None:
        """The first whose condition holds is used, so the last must hold always."""
        for position, condition in enumerate(conditions):
            if (condition is None) != (position == len(conditions) - 1):
                message = f"Every {what} but the last needs a when, and the last must have none."
                self.report(message, *path, position)

    def check_name(self, name: str | None, known: Collection[str], what: str, *path: Step) -> bool:
        """Whether `name` is known, with an error when it is not."""
        if name is not None and name not in known and name not in self.invalid:
            self.report(f"{quoted(name)} is not {what}. {suggestion(name, known)}", *path)
        return name in known


def place_in_formula(document: Node, text: str, offset: int, path: tuple[Step, ...]) -> Location:
    """The line of the file on which the formula at `path` has the character at `offset`."""
    node = document.find(path)
    lines_down = text[:offset].count("\n")
    # YAML joins the lines of a formula unless it follows a |, so the breaks are counted in the file itself.
    with suppress(InputError):
        source = read_text(Path(node.file)).split("\n")[node.text_line - 1 :][: len(text) + 1]
        rows = [(row, mark) for row, line in enumerate(source) for mark in "".join(line.split())]
        marks = "".join(text.split())
        start = "".join(mark for _, mark in rows).find(marks)
        if marks and start >= 0:
            lines_down = rows[start + min(len("".join(text[:offset].split())), len(marks) - 1)][0]
    return replace(document.locate(*path), row=node.text_line + lines_down)


def _caret(text: str, offset: int) -> str:
    """The part of the formula around `offset`, with a caret under it."""
    start = max(text.rfind("\n", 0, offset) + 1, offset - _EXCERPT_WIDTH)
    excerpt = text[start : offset + _EXCERPT_WIDTH].split("\n")[0]
    shown = "".join(character if character.isprintable() else " " for character in excerpt)
    return f"\n    {shown}\n    {' ' * (offset - start)}^"


def valid_entries(document: Node, problems: list[Finding]) -> tuple[RuleFile, set[str]]:
    """The valid part of the document, and the names of its invalid entries. Adds to `problems`."""
    entry, found = validate(RuleFile, document)
    if entry is not None:
        return entry, set()
    if "format" in parts.entries(document):
        # Another format has other keys, so errors about them would mislead.
        formats = [problem for problem in found if problem.location == document.locate("format")]
        if formats:
            raise InputError(formats)
    # An entry that could not be borrowed lacks most of its keys, and its cause is already reported.
    unborrowed = tuple(f"{'.'.join(path)}." for path in parts.unborrowed(document))
    problems += [
        each for each in found if not (each.location and f"{each.location.column}.".startswith(unborrowed))
    ]
    content = cast("dict[str, Any]", document.plain())
    names: set[str] = set()
    for key, *rest in _invalid_paths(content):
        if key in _ENTRY_SECTIONS and rest:
            content[key].pop(rest[0], None)
            names.update(rest[:1] if key in NAMING_SECTIONS else ())
        elif key in _SUBSTITUTES:
            content[key] = _SUBSTITUTES[key]
            names.update([STANDARD] if key == "credibility" else ())
    if _invalid_paths(content):
        raise InputError(problems)
    return RuleFile.model_validate(content), names


def _invalid_paths(content: dict[str, Any]) -> list[list[str]]:
    try:
        RuleFile.model_validate(content)
    except ValidationError as error:
        return [[str(step) for step in detail["loc"]] for detail in error.errors()]
    return []
