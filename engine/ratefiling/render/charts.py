"""Charts as SVG: axes with round ticks, lines, points, and labels placed clear of one another."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from typing import Literal

from markupsafe import Markup, escape

from ratefiling.formatting import NumberKind, display
from ratefiling.phrases import printable
from ratefiling.render.fonts import SANS

_ROUND_STEPS = (1, 2, Fraction(5, 2), 5, 10)
_LARGE = ((10**9, "B"), (10**6, "M"))


@dataclass(frozen=True, slots=True)
class Axis:
    """The range that an axis covers, and the text at each of its ticks. `low` above `high` reverses it."""

    low: float
    high: float
    ticks: tuple[tuple[float, str], ...] = ()
    title: str = ""

    def share(self, value: float) -> float:
        """How far along the axis a value lies, from 0 to 1."""
        return (value - self.low) / (self.high - self.low)


def nice_axis(low: float, high: float, title: str = "", kind: NumberKind = "number", steps: int = 5) -> Axis:
    """An axis that covers `low` to `high` in about `steps` round steps."""
    if not high - low > abs(high) * 1e-9:
        margin = abs(high) / 10 or 1.0
        low, high = (low - margin if low else 0.0), high + margin
    rough = (high - low) / steps
    unit = Fraction(10) ** math.floor(math.log10(rough))
    step = next(unit * each for each in _ROUND_STEPS if unit * each >= rough * (1 - 1e-9))
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    values = [step * count for count in range(first, last + 1)]
    ticks = tuple((float(value), _tick(value, step, kind)) for value in values)
    return Axis(float(values[0]), float(values[-1]), ticks, title)


def named_axis(names: tuple[str, ...]) -> Axis:
    """A vertical axis with a tick for each name, from the top down, at 0, 1, 2 and so on."""
    return Axis(len(names) - 0.5, -0.5, tuple(enumerate(names)))


def _tick(value: Fraction, step: Fraction, kind: NumberKind) -> str:
    size, suffix = next(((size, suffix) for size, suffix in _LARGE if step * 2 >= size), (1, ""))
    shown = step / size * (100 if kind == "percent" else 1)
    exponent = (Decimal(shown.numerator) / shown.denominator).normalize().as_tuple().exponent
    decimals = max(0, -int(exponent))
    if kind in ("money", "rate") and decimals == 1 and not suffix:
        decimals = 2
    return display(value / size, kind, decimals) + (suffix if value else "")


INK = "#1c2430"
MUTED = "#5b6573"
RULE = "#c9cfd7"
GRID = "#e6e9ed"
NAVY = "#1f3a5f"
RUST = "#b4541e"
TEAL = "#2a7f7a"

# A drawing is measured in points. This is the width of the text on a page.
FULL_WIDTH = 489
TEXT_SIZE = 8.0

_NARROW, _WIDE = frozenset("iljtfrI.,:;'|!() "), frozenset("mwMW%@—")
_LONGEST_LABEL = 32
# Dots this small come in crowds, where white edges would rub out whatever lies beneath.
_CROWD_RADIUS = 2
_LEADING = TEXT_SIZE * 1.15
_MOST_CROSSED = 6
# How far from its point a label may stand. Beyond the first, it has a leader.
_LABEL_DISTANCES = (9, 15, 21, 27, 33, 39, 45, 51, 57, 63, 75, 87)

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]


def text_width(text: str, size: float = TEXT_SIZE) -> float:
    """A slight overestimate, good enough to keep labels apart."""

    def ems(letter: str) -> float:
        if letter in _NARROW:
            return 0.3
        if letter in _WIDE or ord(letter) > 0x2E7F:
            return 0.9
        return 0.62 if letter.isupper() else 0.53

    return size * sum(map(ems, text))


def shortened(text: str, most: int = _LONGEST_LABEL) -> str:
    return text if len(text) <= most else text[: most - 1].rstrip() + "…"


@dataclass(frozen=True, slots=True)
class _Box:
    left: float
    top: float
    right: float
    bottom: float

    def meets(self, other: "_Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom


@dataclass(frozen=True, slots=True)
class Image:
    """A drawing for a document. `alt` is its alternative text, and `label` tells it from those beside it."""

    svg: Markup
    alt: str
    width: float
    label: str = ""


class Drawing:
    """Shapes in points, from the top left corner."""

    def __init__(self, width: float, height: float) -> None:
        self.width = width
        self.height = height
        self._shapes: list[str] = []

    def shape(self, tag: str, text: str = "", **attributes: float | str) -> None:
        """Any SVG element. An underscore in an attribute's name stands for a hyphen."""
        written = " ".join(
            f'{name.replace("_", "-")}="{escape(value) if isinstance(value, str) else format(value, ".2f")}"'
            for name, value in attributes.items()
        )
        self._shapes.append(f"<{tag} {written}>{escape(printable(text))}</{tag}>")

    def text(
        self,
        x: float,
        y: float,
        text: str,
        anchor: Anchor = "start",
        color: str = INK,
        size: float = TEXT_SIZE,
    ) -> None:
        """One line of text, centered vertically on `y`."""
        self.shape("text", text, x=x, y=y + size * 0.33, text_anchor=anchor, fill=color, font_size=size)

    def stroke(self, points: Iterable[Point], color: str, width: float = 0.6, dashed: bool = False) -> None:
        path = " ".join(f"{x:.2f},{y:.2f}" for x, y in points)
        dashes = {"stroke_dasharray": "3 2"} if dashed else {}
        self.shape("polyline", points=path, fill="none", stroke=color, stroke_width=width, **dashes)

    def circle(self, x: float, y: float, color: str, radius: float = 2.8, hollow: bool = False) -> None:
        fill, edge = ("#fff", color) if hollow else (color, "#fff" if radius > _CROWD_RADIUS else "none")
        self.shape(
            "circle", cx=x, cy=y, r=radius, fill=fill, stroke=edge, stroke_width=1.0 if hollow else 0.5
        )

    def svg(self, description: str) -> Markup:
        """The drawing as an element for a page. `description` is for a screen reader."""
        label, width, height = escape(printable(description)), f"{self.width:g}", f"{self.height:g}"
        return Markup(
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{label}" '
            f'width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}" '
            f'font-family="{SANS}, sans-serif">{"".join(self._shapes)}</svg>'
        )

    def image(self, alt: str, label: str = "") -> Image:
        return Image(self.svg(alt), alt, self.width, label)


class Plot(Drawing):
    """Marks on two axes, given in the data's own terms. The axes are drawn at once, so marks lie on top.

    `legend` lists each entry's label, color and mark, and stands above the plot.
    """

    def __init__(
        self,
        x: Axis,
        y: Axis,
        width: float = FULL_WIDTH,
        height: float = 190,
        legend: Sequence[tuple[str, str, Literal["line", "dashed", "dot", "hollow"]]] = (),
    ) -> None:
        super().__init__(width, height)
        self.x, self.y = x, y
        left = max((text_width(shortened(text)) for _, text in y.ticks), default=0) + 7
        right = width - max((text_width(text) / 2 for _, text in x.ticks[-1:]), default=0) - 3
        top = self._legend(legend) + (20 if y.title else 7)
        self._area = _Box(max(left, 8), top, right, height - (28 if x.title else 16))
        self._taken: list[_Box] = []
        self._labels: list[_Box] = []
        self._drawn: set[_Box] = set()
        self._axes()

    def at(self, x: float, y: float) -> Point:
        area = self._area
        return (
            area.left + self.x.share(x) * (area.right - area.left),
            area.bottom - self.y.share(y) * (area.bottom - area.top),
        )

    def line(
        self, points: Iterable[Point], color: str = NAVY, width: float = 1.4, dashed: bool = False
    ) -> None:
        placed = [self.at(*point) for point in points]
        self.stroke(placed, color, width, dashed)
        for (x1, y1), (x2, y2) in pairwise(placed):
            pieces = min(int(max(abs(x2 - x1), abs(y2 - y1)) / 4) + 1, 200)
            for piece in range(pieces):
                x, y = x1 + (x2 - x1) * piece / pieces, y1 + (y2 - y1) * piece / pieces
                self._taken.append(_Box(x - 1, y - 1, x + 1, y + 1))
                # On a grid, so that a finely traced curve counts no more than a straight one.
                self._drawn.add(_Box(x // 2 * 2, y // 4 * 4, x // 2 * 2 + 2, y // 4 * 4 + 4))

    def dot(self, x: float, y: float, color: str = RUST, radius: float = 2.8, hollow: bool = False) -> None:
        across, down = self.at(x, y)
        self.circle(across, down, color, radius, hollow)
        self._taken.append(_Box(across - radius, down - radius, across + radius, down + radius))

    def upright(self, x: float, color: str = MUTED) -> None:
        """A dashed line from the bottom of the plot to its top."""
        self.line([(x, self.y.low), (x, self.y.high)], color, 0.7, dashed=True)

    def label(self, x: float, y: float, text: str, color: str = INK) -> bool:
        """Write `text` by a point, on one line or more, clear of all else. False when there is no room."""
        lines, (across, down) = text.split("\n"), self.at(x, y)
        width, height = max(map(text_width, lines)), _LEADING * len(lines) + 2
        area = self._area
        for distance in _LABEL_DISTANCES:
            starts = (across + 4, across - 4 - width, across - width / 2, across + 9)
            for start, side in ((each, side) for each in starts for side in (1, -1)):
                near = down + side * (distance - 5.5)
                top, bottom = sorted((near, near + side * height))
                box = _Box(start - 1, top, start + width + 1, bottom)
                leader = _Box(across - 1, min(down, near), across + 1, max(down, near))
                inside = box.left > area.left and box.right < self.width
                inside = inside and box.top > max(area.top - 12, 0) and box.bottom < area.bottom
                if inside and (self._is_clear(box, leader if distance > _LABEL_DISTANCES[0] else box)):
                    if distance > _LABEL_DISTANCES[0]:
                        elbow = (
                            min(max(across, box.left), box.right),
                            near + side * 5.5 * (start != starts[2]),
                        )
                        self.stroke([(across, down + 3 * side), (across, elbow[1]), elbow], MUTED, 0.4)
                        self._taken.append(leader)
                    self._place(box, across, lines, color)
                    return True
        return False

    def _is_clear(self, box: _Box, leader: _Box) -> bool:
        """A leader may cross a line, but one that ran along it would seem to point somewhere else."""
        if any(map(box.meets, self._taken)) or any(map(leader.meets, self._labels)):
            return False
        return sum(map(leader.meets, self._drawn)) <= _MOST_CROSSED

    def _place(self, box: _Box, across: float, lines: list[str], color: str) -> None:
        for index, text in enumerate(lines):
            middle = box.top + 1 + _LEADING * (index + 0.5)
            # The width is an estimate, so the end nearest the point is the one that is fixed.
            if box.right < across:
                self.text(box.right - 1, middle, text, "end", color)
            elif box.left > across:
                self.text(box.left + 1, middle, text, "start", color)
            else:
                self.text(across, middle, text, "middle", color)
        self._taken.append(box)
        self._labels.append(box)

    def _legend(self, entries: Sequence[tuple[str, str, str]]) -> float:
        across, down = 0.0, 6.0
        for label, color, mark in entries:
            text = shortened(label, 60)
            if across and across + 18 + text_width(text) > self.width:
                across, down = 0.0, down + 12
            if mark in ("line", "dashed"):
                self.stroke([(across, down), (across + 13, down)], color, 1.4, mark == "dashed")
            else:
                self.circle(across + 9, down, color, hollow=mark == "hollow")
            self.text(across + 17, down, text)
            across += text_width(text) + 28
        return down + 8 if entries else 0

    def _axes(self) -> None:
        area = self._area
        for value, text in self.y.ticks:
            _, down = self.at(self.x.low, value)
            self.stroke([(area.left, down), (area.right, down)], GRID, 0.5)
            self.text(area.left - 5, down, shortened(text), "end", MUTED)
        self.stroke([(area.left, area.bottom), (area.right, area.bottom)], MUTED)
        for value, text in self.x.ticks:
            across, _ = self.at(value, self.y.low)
            self.stroke([(across, area.bottom), (across, area.bottom + 3)], MUTED)
            self.text(across, area.bottom + 10, text, "middle", MUTED)
        if self.x.title:
            self.text((area.left + area.right) / 2, self.height - 6, self.x.title, "middle", MUTED)
        if self.y.title:
            self.text(0, area.top - 14, self.y.title, color=MUTED)
            self._taken.append(_Box(0, area.top - 19, text_width(self.y.title), area.top - 9))
