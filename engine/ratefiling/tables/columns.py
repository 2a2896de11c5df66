"""A table's header bound to the wanted columns, with the findings on it."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from ratefiling.findings import Finding, Location, invalid
from ratefiling.phrases import listing, quoted
from ratefiling.tables.grid import Grid, column_letters
from ratefiling.tables.header_advice import header_advice
from ratefiling.tables.headers import Matcher, Wanted
from ratefiling.tables.spelling import key, tidy
from ratefiling.tables.units import Unit, is_unit, stated_unit, without_unit

OTHERS = "others"

_ITEM = re.compile(r"^\(\w{1,4}\) ")
_SCALE_NAMES = {2: "hundreds", 3: "thousands", 6: "millions", 9: "billions"}
_KIND_NAMES = {
    "money": "an amount in dollars",
    "rate": "a rate in dollars",
    "percent": "a ratio",
    "factor": "a factor",
    "count": "a count",
    "number": "a number of another kind",
}
_MEASURED = {
    "percent": ("percent", "factor"),
    "dollars": ("money", "rate"),
    "a count": ("count", "number"),
    "a ratio": ("percent", "factor", "rate", "number"),
    "a rate per unit": ("percent", "factor", "rate", "number"),
}
_ANSWERS = ("yes", "no", "y", "n", "true", "false")


@dataclass(frozen=True, slots=True)
class BoundColumn:
    """A wanted column as found: its place in the row, its header as typed, and the unit stated there."""

    wanted: Wanted
    index: int
    header: str
    unit: Unit


@dataclass(slots=True)
class Header:
    """`row` is the header's index in the grid, and `body` that of the first row after it and its units.

    `unused` holds the headers that no wanted column took, by their place. Of those, the user listed the
    `ignored`, and `settled` the rest by a filter or by mapping a rival. `top` is the first row of a
    header that has several.
    """

    row: int
    body: int
    columns: dict[str, BoundColumn] = field(default_factory=dict)
    unused: dict[int, str] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    ignored: frozenset[int] = frozenset()
    ignores_others: bool = False
    settled: frozenset[int] = frozenset()
    top: int | None = None

    @property
    def unexplained(self) -> dict[int, str]:
        """The unused headers, less those that the user listed."""
        return {index: text for index, text in self.unused.items() if index not in self.ignored}

    def ignore(self, ignore_columns: Sequence[str]) -> None:
        listed = set(map(key, ignore_columns))
        self.ignored = frozenset(index for index, text in self.unused.items() if is_listed(text, listed))
        self.ignores_others = OTHERS in listed

    def excuses(self, index: int) -> bool:
        """Whether the user has accounted for a column that was not used."""
        return self.ignores_others or index in self.ignored or index in self.settled


def is_listed(header: str, listed: Collection[str]) -> bool:
    """Whether `listed` has the header's key, with or without its unit or an item number in front."""
    spellings = (header, without_unit(header), _ITEM.sub("", header)) if listed else ()
    return any(key(text) in listed for text in spellings if key(text) or text == header != "")


def bind_header(
    grid: Grid,
    row: int,
    matcher: Matcher,
    *,
    laid_out: bool = True,
    ignore_columns: Sequence[str] = (),
    taken: Mapping[int, str] | None = None,
) -> Header:
    """Match the headers in `row`. A `laid_out` table may carry them over into the rows above and below.

    `taken` names the wanted column at each place where that is already settled.
    """
    taken, listed = taken or {}, set(map(key, ignore_columns))
    texts = _two_row_headers(grid, row, matcher) if laid_out else list(grid.rows[row])
    units = units_under(grid, row) if laid_out else []
    header = Header(row, row + 1 + bool(units))
    places = [grid.locate(row, index, tidy(text)) for index, text in enumerate(texts)]
    claims = [
        []
        if i in taken or is_listed(text, listed)
        else _claims(text, texts, matcher, places[i], header.findings)
        for i, text in enumerate(texts)
    ]
    for index, name in taken.items():
        claims[index] = [name]
    _drop_outranked(claims, texts, matcher)
    for index, (text, place, names) in enumerate(zip(texts, places, claims, strict=True)):
        if text and not names:
            header.unused[index] = text
        for name in names:
            if name in header.columns:
                header.findings.append(_duplicate_column(header.columns[name], index, text, place))
                continue
            # In a form, "(7) = (5) x 1,000" is how the line was calculated, and not its unit.
            own = text.partition("=")[0] if index in taken else text
            unit = stated_unit(f"{own} ({units[index]})" if index < len(units) else own)
            header.columns[name] = BoundColumn(matcher.wanted[name], index, tidy(text), unit)
    for column in header.columns.values():
        header.findings += _scale_findings(column, grid.locate(row, column.index, column.header))
    header.ignore(ignore_columns)
    found = {name: column.header for name, column in header.columns.items()}
    advice, header.settled = header_advice(grid, row, header.body, matcher.wanted, found, header.unexplained)
    header.findings += advice
    return header


def _claims(
    text: str, texts: Sequence[str], matcher: Matcher, place: Location, findings: list[Finding]
) -> list[str]:
    """The wanted columns that take this header. Figures sent to one column are not read for another."""
    mapped = [
        name
        for name in matcher.mapped(text)
        if matcher.wanted[name].header == text or matcher.wanted[name].header not in texts
    ]
    if any(matcher.wanted[name].number_kind for name in mapped):
        return mapped
    named = matcher.named(text)
    if len(named) > 1 and not mapped:
        findings.append(
            invalid(f"This header could mean {listing(named, 'or')}. Use one of those names.", place)
        )
    return mapped + named[:1] if len(named) == 1 or not mapped else mapped


def _drop_outranked(claims: list[list[str]], texts: Sequence[str], matcher: Matcher) -> None:
    """Among columns that exclude one another, a mapping comes first, then a name, an alias, a fallback."""

    def rank(name: str, text: str) -> int:
        wanted, spellings = matcher.wanted[name], {key(text), key(without_unit(text))}
        if wanted.header is not None:
            return 0
        usual = set(map(key, wanted.aliases)).difference(map(key, wanted.fallbacks))
        standing = 1 if key(name) in spellings else 2 if spellings & usual or not wanted.fallbacks else 3
        return standing + 3 * wanted.last_resort

    contested = [
        (rank(name, texts[index]), index, name)
        for index, names in enumerate(claims)
        for name in names
        if matcher.wanted[name].excludes
    ]
    fallbacks = [
        name for standing, _, name in contested if standing == 3 and not matcher.wanted[name].required
    ]
    beaten_above: dict[str, int] = {}
    for standing, index, name in sorted(contested):
        # An optional column takes neither of two fallbacks, where two aliases would be an error.
        if standing > beaten_above.get(name, standing) or (standing == 3 and fallbacks.count(name) > 1):
            claims[index].remove(name)
        else:
            beaten_above = dict.fromkeys(matcher.wanted[name].excludes, standing) | beaten_above


def _two_row_headers(grid: Grid, row: int, matcher: Matcher) -> list[str]:
    """The headers, each joined to the cell above it where the two together name a column."""
    texts = list(grid.rows[row])
    if row == 0:
        return texts
    above = dict(enumerate(grid.rows[row - 1]))
    texts += [""] * (len(above) - len(texts) if grid.sheet else 0)
    for merge in grid.merges:
        if merge.top == row - 1 and merge.left in above:
            above |= dict.fromkeys(range(merge.left, min(merge.right + 1, len(texts))), above[merge.left])
    titled = sum(map(bool, grid.rows[row - 1])) < 2
    for index, text in enumerate(texts):
        joined = f"{above.get(index, '')} {text}".strip()
        if joined != text and (text or not titled) and (matcher.mapped(joined) or matcher.named(joined)):
            # A unit above one header may be meant for its neighbors too, so it is left to be refused.
            texts[index] = text if stated_unit(above[index]).power else joined
    return texts


def units_under(grid: Grid, row: int) -> list[str]:
    """The row of units below a header, if it has one."""
    return next(filter(is_units_row, grid.rows[row + 1 : row + 2]), [])


def is_units_row(cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells if cell]
    could_be_data = any(cell.isdigit() or cell.lower() in _ANSWERS for cell in filled)
    return bool(filled) and not could_be_data and all(map(is_unit, filled))


def _duplicate_column(first: BoundColumn, index: int, text: str, place: Location) -> Finding:
    return invalid(
        f"Two columns give {first.wanted.title}: {quoted(first.header)} (column "
        f"{column_letters(first.index)}) and {quoted(text)} (column {column_letters(index)}). "
        "Remove or rename one.",
        place,
    )


def _misfit(column: BoundColumn) -> str | None:
    """A measure that the header states and the column cannot have, unless its own name states it too."""
    wanted = column.wanted
    if not wanted.exact_kind and wanted.kind != "count":
        return None
    names = [wanted.name, wanted.label, *wanted.aliases]
    stated = column.unit.measures.difference(*(stated_unit(name).measures for name in names))
    for span, other in (("months", "years"), ("years", "months")):
        if span not in key(wanted.name) and other in key(wanted.name) and span in stated:
            return span
    return next(
        (each for each in sorted(stated) if wanted.kind not in _MEASURED.get(each, wanted.kind)), None
    )


def _scale_findings(column: BoundColumn, place: Location) -> list[Finding]:
    kind, unit = column.wanted.number_kind, column.unit
    if kind is not None and (unit.unclear or (unit.bare_mm and kind == "money")):
        message = '"M" and "MM" can mean thousands or millions, or months. Write the unit as a word.'
        return [invalid(message, place)]
    if kind is not None and (stated := _misfit(column)):
        message = (
            f"The header says {stated}, but {column.wanted.title} is {_KIND_NAMES[kind]}. "
            "Convert the figures, or correct the header."
        )
        return [invalid(message, place)]
    if kind is None or not unit.power:
        return []
    scale = _SCALE_NAMES[unit.power]
    if kind in ("rate", "percent", "factor"):
        return [invalid(f"The header says {scale}, which a {kind} cannot be in. Remove that from it.", place)]
    message = f"The header says {scale}, so each figure under it was multiplied by {10**unit.power:,}."
    return [Finding("column-scaled", "note", message, place)]
