"""A row of headers matched to the columns that are wanted."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import lru_cache
from typing import Literal, NamedTuple

from ratefiling.formatting import Kind, NumberKind
from ratefiling.phrases import quoted
from ratefiling.tables.spelling import key
from ratefiling.tables.units import without_unit

ColumnKind = Kind | Literal["text", "year"]

_LONGEST_HEADER = 300
_NUMBER_KINDS: dict[ColumnKind, NumberKind] = {
    kind: kind for kind in ("money", "rate", "percent", "factor", "count", "number")
}
_BRACKETED = re.compile(r"\([^()]*\)")
_COUNT_OF = re.compile(
    r"(?:#|no\.|(?:no|num|nbr|number|count)\.?(?=[\s_]+of[\s_])|(?:num|nbr)\b\.?)[\s_]*(?:of[\s_]+)?(\w.*)"
    r"|(.*\w)\s*\(#\)",
    re.IGNORECASE | re.DOTALL,
)
_NEVER_COUNTED = ("money", "rate", "percent", "factor")
NEARLY = 0.8
PERIOD_NAMES = ("year", "period")


class FormLine(NamedTuple):
    """A worksheet line as a form would show it. `input` names the one that it only repeats or sums."""

    name: str
    item: str
    label: str
    input: str | None = None


@dataclass(frozen=True, slots=True)
class Wanted:
    """A column to look for, by its name, label or aliases, or only by `header` when the user gave one.

    `text` and `year` columns label the rows. A "Total" row is checked against the sums of the
    `additive` ones. When a `required` column is missing, the error gives its `help`, and offers one
    value for every row if it is `settable`. Of two headers for a column and one that it `excludes`,
    which may be itself, the one that the user mapped is taken, or else the one that is a column's own name.
    Aliases that are among the `fallbacks` come after the others, and a `last_resort` column after all those.

    A `per_case` column has one value for all of a case's rows. Where `exact_kind`, a header's unit must fit
    the kind. `line` is the line that the column is submitted for, and `years` the year that the user named
    for each header that runs across. A `proposed` column holds what the filing asks for, so that a figure
    for it which goes unread also goes untested.
    """

    name: str
    kind: ColumnKind = "number"
    label: str = ""
    aliases: tuple[str, ...] = ()
    required: bool = False
    additive: bool = False
    header: str | None = None
    settable: bool = False
    help: str = ""
    excludes: tuple[str, ...] = ()
    fallbacks: tuple[str, ...] = ()
    last_resort: bool = False
    per_case: bool = False
    exact_kind: bool = False
    proposed: bool = False
    line: FormLine | None = None
    years: tuple[tuple[str, int], ...] = ()

    @property
    def title(self) -> str:
        """What a message calls the column."""
        return quoted(self.label) if self.label else self.name

    @property
    def number_kind(self) -> NumberKind | None:
        return _NUMBER_KINDS.get(self.kind)


class Matcher:
    """Says which wanted columns a header stands for. A name comes before a label or an alias.

    `period` and `case` are the columns that take what runs across a table: its years, or its names.
    """

    def __init__(self, wanted: Sequence[Wanted]) -> None:
        self.wanted = {column.name: column for column in wanted}
        self.period = next((c for c in wanted if c.kind == "year" or c.name in PERIOD_NAMES), None)
        self.case = next((c for c in wanted if c.kind == "text" and c is not self.period), None)
        self._mapped = [column for column in wanted if column.header is not None]
        self._ranks: list[dict[str, list[str]]] = [{}, {}, {}]
        for column in wanted:
            if column.header is None:
                spellings = (
                    [column.name],
                    [column.label, *column.aliases],
                    [_BRACKETED.sub("", column.label)],
                )
                for rank, texts in zip(self._ranks, spellings, strict=True):
                    for spelling in filter(None, set(map(key, texts))):
                        rank.setdefault(spelling, []).append(column.name)

    def named(self, header: str) -> list[str]:
        """The columns that this header names. More than one means that it is ambiguous."""
        counted = _COUNT_OF.fullmatch(header) if len(header) <= _LONGEST_HEADER else None
        if counted is None:
            return self._find(_spellings(header))
        # "# Claims" is a count, whatever "Claims" alone may be.
        things = key(counted[1] or counted[2])
        forms = [f"numberof{things}", f"{things.removesuffix('s')}count", things]
        for spelling in [*_spellings(header), *forms]:
            names = self._find([spelling])
            if names and (spelling != things or self.wanted[names[0]].kind not in _NEVER_COUNTED):
                return names
        return []

    def _find(self, spellings: Iterable[str]) -> list[str]:
        for spelling in spellings:
            for rank in self._ranks:
                if spelling in rank:
                    return rank[spelling]
        return []

    def mapped(self, header: str) -> list[str]:
        """The columns that the user sent to this header."""
        if not self._mapped:
            return []
        spellings = list(_spellings(header))
        return [c.name for c in self._mapped if c.header == header or key(c.header or "") in spellings]

    def meant(self, header: str) -> list[str]:
        """The columns that the user sent to this header, or else those that it names."""
        return (self.mapped(header) or self.named(header)) if header else []

    def score(self, cells: Sequence[str]) -> int:
        """How many wanted columns a row names."""
        return len({name for cell in cells if cell for name in self.mapped(cell) or self.named(cell)[:1]})


@lru_cache(maxsize=64)
def matcher_for(wanted: tuple[Wanted, ...]) -> Matcher:
    return Matcher(wanted)


@lru_cache(maxsize=4096)
def likeness(header: str, column: Wanted) -> float:
    """How closely a header resembles a column's names, from 0 to 1."""
    typed = key(_bare(header[:_LONGEST_HEADER]))
    unqualified = key(_BRACKETED.sub("", header[:_LONGEST_HEADER]))
    names = [column.header] if column.header else [column.name, column.label, *column.aliases]
    best = 0.0
    for name in filter(None, map(key, names)):
        best = max(best, SequenceMatcher(None, typed, name).ratio())
        if name == unqualified or (len(name) > 8 and name in typed):
            best = max(best, NEARLY)
    return best


def _spellings(header: str) -> Iterator[str]:
    if len(header) <= _LONGEST_HEADER and any(map(str.isalnum, header)):
        yield key(header)
        if not header[0].isdigit() and (bare := key(_bare(header))):
            yield bare


@lru_cache(maxsize=4096)
def _bare(header: str) -> str:
    return without_unit(header)
