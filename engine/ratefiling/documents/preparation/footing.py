"""Tables of amounts that add up as printed. A difference that rounding makes is shown, never absorbed."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from ratefiling.formatting import Kind, display, round_half_up
from ratefiling.render.tables import Column, Row, Table, panels

ROUNDING = "Rounding"

_MOST_DECIMALS: dict[Kind, int] = {"money": 2, "count": 2, "number": 2, "percent": 4, "rate": 6, "factor": 6}
_FEWEST_DECIMALS: dict[Kind, int] = {"percent": 2, "rate": 2, "factor": 6}

_Figures = list[Fraction | None]


@dataclass(frozen=True, slots=True)
class Amount:
    """A column of figures, which has a total if it `adds` down.

    Across a row, the columns with a `sign` add up to the one that is the `result`.
    """

    label: str
    kind: Kind
    adds: bool = True
    sign: int = 0
    result: bool = False


@dataclass(frozen=True, slots=True)
class Item:
    """A row. A `subtotal` is the sum of the rows above it in its section, and has no figures of its own.

    Any other row without figures is a heading.
    """

    labels: tuple[str, ...]
    figures: Sequence[Fraction | None] = ()
    subtotal: bool = False


@dataclass(frozen=True, slots=True)
class Section:
    """Rows under an optional `heading`, with a last row of sums if that has a `total` label."""

    items: Sequence[Item]
    total: str = ""
    heading: str = ""


def footed(
    labels: Sequence[str],
    amounts: Sequence[Amount],
    sections: Sequence[Section],
    caption: str = "",
    note: str = "",
) -> tuple[Table, ...]:
    """Each figure and each total is its exact value rounded. A wide table comes in several parts."""
    items = [item for section in sections for item in section.items if item.figures]
    decimals = _decimals(amounts, [item.figures for item in items])
    lines = [line for section in sections for line in _lines(section, amounts, decimals)]
    amounts, decimals = list(amounts), list(decimals)
    place = next((index for index, each in enumerate(amounts) if each.result), None)
    if place is not None and any(across := [_excess(figures, amounts, place) for _, figures in lines]):
        for (_, figures), excess in zip(lines, across, strict=True):
            figures[place:place] = [excess or None] if figures else []
        amounts.insert(place, Amount(ROUNDING, amounts[place].kind))
        decimals.insert(place, decimals[place])
    rows = []
    for row, figures in lines:
        cells = (
            "" if figure is None else display(figure, amount.kind, places)
            for figure, amount, places in zip(figures, amounts, decimals, strict=False)
        )
        padding = [""] * (len(labels) - len(row.cells))
        rows.append(Row((*row.cells, *padding, *cells), row.style) if figures else row)
    columns = (*map(Column, labels), *(Column(each.label, figures=True) for each in amounts))
    return panels(Table(columns, tuple(rows), caption, note, "compact"), len(labels))


def _decimals(amounts: Sequence[Amount], rows: Sequence[Sequence[Fraction | None]]) -> list[int]:
    """The fewest that show each column in full, up to a limit. All money has cents if any has."""

    def needed(index: int, kind: Kind) -> int:
        values = {(row[index] or 0) * (100 if kind == "percent" else 1) for row in rows}
        choices = (
            (0, 2) if kind == "money" else range(_FEWEST_DECIMALS.get(kind, 0), _MOST_DECIMALS[kind] + 1)
        )
        exact = (
            places for places in choices if all((value * 10**places).denominator == 1 for value in values)
        )
        return next(exact, _MOST_DECIMALS[kind])

    own = [needed(index, each.kind) for index, each in enumerate(amounts)]
    money = max(
        (places for places, each in zip(own, amounts, strict=True) if each.kind == "money"), default=0
    )
    return [money if each.kind == "money" else places for places, each in zip(own, amounts, strict=True)]


def _lines(
    section: Section, amounts: Sequence[Amount], decimals: Sequence[int]
) -> list[tuple[Row, _Figures]]:
    """Each row's labels and its figures as they are printed."""

    def rounded(figures: Sequence[Fraction | None]) -> _Figures:
        return [
            None if figure is None else round_half_up(figure, places + 2 * (amount.kind == "percent"))
            for figure, amount, places in zip(figures, amounts, decimals, strict=True)
        ]

    def plus(sums: _Figures, figures: Sequence[Fraction | None], sign: int = 1) -> _Figures:
        return [
            None if so_far is None else so_far + sign * (each or 0)
            for so_far, each in zip(sums, figures, strict=True)
        ]

    lines: list[tuple[Row, _Figures]] = [(Row((section.heading,), "heading"), [])] * bool(section.heading)
    exact: _Figures = [Fraction() if each.adds else None for each in amounts]
    printed = exact
    last = [Item((section.total,), subtotal=True)] * bool(section.total)
    for item in (*section.items, *last):
        if not item.subtotal and not item.figures:
            lines.append((Row(item.labels, "heading"), []))
            continue
        if not item.subtotal:
            lines.append((Row(item.labels), rounded(item.figures)))
            exact, printed = plus(exact, item.figures), plus(printed, lines[-1][1])
            continue
        if any(differences := plus(rounded(exact), printed, -1)):
            lines.append(
                (Row((*item.labels[:-1], ROUNDING), "muted"), [each or None for each in differences])
            )
        printed = rounded(exact)
        lines.append((Row(item.labels, "total"), list(printed)))
    return lines


def _excess(figures: _Figures, amounts: Sequence[Amount], result: int) -> Fraction:
    if not figures:
        return Fraction()
    parts = (amount.sign * (figure or 0) for figure, amount in zip(figures, amounts, strict=True))
    return (figures[result] or Fraction()) - sum(parts, Fraction())
