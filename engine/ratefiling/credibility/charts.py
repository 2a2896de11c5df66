"""What a method's chart shows, as plain data. The exhibit decides how to draw it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

from numpy.typing import NDArray

# More than these cannot be distinguished on a page.
MOST_DOT_ROWS = 24
MOST_POINTS = 600

# What a series represents, which sets how it is drawn.
Role = Literal["observed", "estimate", "complement"]
Scale = Literal["level", "percent", "number"]


@dataclass(frozen=True, slots=True)
class Dots:
    """One dot in each row of a dot plot, or None where the row has no such value."""

    label: str
    role: Role
    values: tuple[float | None, ...]


@dataclass(frozen=True, slots=True)
class DotPlot:
    """A row for each name, along one axis: shrinkage toward a mean, or intervals against a table.

    `spans` are each row's interval. `references` are labeled lines across all the rows.
    """

    title: str
    axis: str
    scale: Scale
    names: tuple[str, ...]
    marks: tuple[Dots, ...]
    references: tuple[tuple[str, float], ...]
    span_label: str
    spans: tuple[tuple[float | None, float | None], ...]


@dataclass(frozen=True, slots=True)
class Series:
    """Points on a plot, `joined` into a line or left as dots. Series with one label share a legend entry."""

    label: str
    role: Role
    points: tuple[tuple[float, float], ...]
    joined: bool = True


@dataclass(frozen=True, slots=True)
class Plot:
    """Series on two axes. An axis without a scale has no ticks."""

    title: str
    x_axis: str
    x_scale: Scale
    y_axis: str
    y_scale: Scale | None
    series: tuple[Series, ...]


@dataclass(frozen=True, slots=True)
class Heatmap:
    """A shaded cell for each pair of names, each holding a value from 0 to 1, or None."""

    title: str
    rows: tuple[str, ...]
    columns: tuple[str, ...]
    cells: tuple[tuple[float | None, ...], ...]


Chart = DotPlot | Plot | Heatmap


def dot_plot(
    title: str,
    axis: str,
    scale: Scale,
    *name_columns: NDArray[Any],
    observed: tuple[str, NDArray[Any]] | None = None,
    complement: tuple[str, NDArray[Any]] | None = None,
    estimate: tuple[str, NDArray[Any]],
    reference: tuple[str, float] | None = None,
    interval: tuple[str, NDArray[Any], NDArray[Any]] | None = None,
) -> DotPlot:
    """As many of the rows as fit. Each mark is a label and its values, and `interval` has both its ends."""
    shown = slice(MOST_DOT_ROWS)
    names = zip(*(column[shown] for column in name_columns), strict=True)
    roles: dict[Role, Any] = {"observed": observed, "complement": complement, "estimate": estimate}
    label, *ends = interval or ("",)
    return DotPlot(
        first_of(title, len(name_columns[0])),
        axis,
        scale,
        tuple(", ".join(map(str, parts)) for parts in names),
        tuple(Dots(mark[0], role, plain(mark[1][shown])) for role, mark in roles.items() if mark),
        (reference,) if reference else (),
        label,
        tuple(zip(plain(ends[0][shown]), plain(ends[1][shown]), strict=True)) if ends else (),
    )


def plain(values: Iterable[float]) -> tuple[float | None, ...]:
    """Array values as Python floats, with None for NaN."""
    return tuple(None if math.isnan(value) else float(value) for value in values)


def points(xs: Iterable[float], ys: Iterable[float]) -> tuple[tuple[float, float], ...]:
    """The pairs in which both values are finite."""
    pairs = zip(map(float, xs), map(float, ys), strict=True)
    return tuple((x, y) for x, y in pairs if math.isfinite(x) and math.isfinite(y))


def first_of(title: str, count: int) -> str:
    """A chart's title, which says so when rows are left off."""
    return title if count <= MOST_DOT_ROWS else f"{title} (the first {MOST_DOT_ROWS} of {count:,})"


def thinned(title: str, count: int) -> tuple[str, slice]:
    """Every nth of `count` points, few enough to draw, and a title that says so."""
    step = max(1, math.ceil(count / MOST_POINTS))
    return title if step == 1 else f"{title} (one in {step:,} is drawn)", slice(None, None, step)
