"""What a method declares, and a caller's options checked against it. Its command and exhibit follow."""

import math
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from numbers import Real
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from ratefiling.credibility.charts import Chart
from ratefiling.findings import Finding, Location, invalid
from ratefiling.formatting import NumberKind
from ratefiling.phrases import quoted, suggestion

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Codes = NDArray[np.intp]

# A `level` is in the unit of the user's own data: a loss ratio, a pure premium, a lapse rate.
# A `measure` has no usual size, as a variance has none, so it is shown to significant digits.
FigureKind = NumberKind | Literal["level", "measure", "text", "boolean"]
Setting = float | bool | str | tuple[float, ...]

_PERCENTAGE = re.compile(r"\s*([-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)) ?%\s*")


@dataclass(frozen=True, slots=True)
class Bounds:
    """The numbers allowed. `wording` completes the sentence "It must be ..."."""

    wording: str = "a finite number"
    low: float = -math.inf
    high: float = math.inf
    strict: bool = False

    def excludes(self, values: Floats) -> Mask:
        """Which values lie outside. A blank does not."""
        if self.strict:
            return (values <= self.low) | (values >= self.high)
        return (values < self.low) | (values > self.high) | np.isinf(values)


ANY = Bounds()
NOT_NEGATIVE = Bounds("zero or more", low=0)
POSITIVE = Bounds("more than zero", low=0, strict=True)
PROPORTION = Bounds("from 0 to 1, as in 0.6 or 60%", low=0, high=1)
STRICT_PROPORTION = Bounds("more than 0 and less than 1, as in 0.9 or 90%", low=0, high=1, strict=True)


@dataclass(frozen=True, slots=True)
class Figure:
    """A named result: one of a study's estimates, or a column of its rows."""

    name: str
    label: str
    kind: FigureKind
    decimals: int | None = None


@dataclass(frozen=True, slots=True)
class Option:
    """One setting for the whole study.

    It `replaces` options that cannot be set along with it, and means nothing without the one that
    it `needs`. `many` makes it a list of numbers.
    """

    name: str
    label: str
    kind: FigureKind
    help: str
    bounds: Bounds = ANY
    default: Setting | None = None
    choices: tuple[str, ...] = ()
    many: bool = False
    replaces: tuple[str, ...] = ()
    needs: str | None = None


@dataclass(frozen=True, slots=True)
class Column:
    """A column of the experience.

    A `settable` column is also an option, whose value fills every row that has none of its own.
    Only a `sparse` column may have blank cells, and the method says what they mean. A column
    divided by the one that it is `per` gives a level.

    `fallbacks` are headers to read when none has its name or an alias. A column that is `preferred_with`
    an option comes before its alternatives when that is set, and otherwise after them.
    """

    name: str
    label: str
    kind: FigureKind
    help: str
    bounds: Bounds = ANY
    aliases: tuple[str, ...] = ()
    fallbacks: tuple[str, ...] = ()
    required: bool = False
    settable: bool = False
    sparse: bool = False
    per: str | None = None
    preferred_with: str | None = None


@dataclass(frozen=True, slots=True)
class Fit:
    """What a method finds in one body of experience. NaN marks a figure that does not exist."""

    estimates: Mapping[str, float | bool | str]
    rows: Mapping[str, NDArray[Any]]
    chart: Chart


@dataclass(frozen=True, slots=True)
class Method:
    """A credibility method.

    `fit` takes the checked experience, then each of `options` by keyword. `estimates` and `rows`
    list every figure that it can return, in the order shown. A `grouped` method can be run
    separately on each group of a table's rows. Of each set of `alternatives`, only one column can be used.
    """

    name: str
    title: str
    summary: str
    source: str
    fit: Callable[..., Fit] = field(repr=False)
    formulas: tuple[str, ...] = field(repr=False)
    estimates: tuple[Figure, ...] = field(repr=False)
    rows: tuple[Figure, ...] = field(repr=False)
    assumptions: tuple[str, ...] = field(repr=False)
    weaknesses: tuple[str, ...] = field(repr=False)
    columns: tuple[Column, ...] = field(default=(), repr=False)
    options: tuple[Option, ...] = field(default=(), repr=False)
    grouped: bool = field(default=True, repr=False)
    alternatives: tuple[tuple[str, ...], ...] = field(default=(), repr=False)

    def alternatives_to(self, name: str) -> tuple[str, ...]:
        """The columns that cannot be used along with this one."""
        return tuple(
            other for names in self.alternatives if name in names for other in names if other != name
        )

    @property
    def settings(self) -> tuple[Option, ...]:
        """All that a caller can set: the settable columns, then the options."""
        settable = (
            Option(column.name, column.label, column.kind, column.help, column.bounds)
            for column in self.columns
            if column.settable
        )
        return (*settable, *self.options)

    @property
    def needs_table(self) -> bool:
        return any(column.required and not column.settable for column in self.columns)


@dataclass(frozen=True, slots=True)
class Unreadable:
    """An option whose text could not be read, passed on so that all problems are listed together."""

    message: str


def check_settings(
    method: Method, given: Mapping[str, object], places: Mapping[str, Location]
) -> tuple[dict[str, Setting | None], list[Finding]]:
    """Every setting's value, None where it has none or has been replaced, and what is wrong."""
    settings: dict[str, Setting | None] = {}
    problems = []
    for option in method.settings:
        value = given.get(option.name)
        checked = option.default if value is None else _checked(option, value)
        if isinstance(checked, Unreadable):
            problems.append(invalid(checked.message, places[option.name]))
            # A placeholder, so that an invalid option is not also reported as missing.
            checked = 1.0
        settings[option.name] = checked
    chosen = {option.name for option in method.settings if settings[option.name] != option.default}
    for option in method.options:
        if option.needs is not None and settings[option.needs] is None:
            if option.name in chosen:
                message = f'This has no effect without "{option.needs}". Give both, or neither.'
                problems.append(invalid(message, places[option.name]))
            settings[option.name] = None
        for name in option.replaces if option.name in chosen else ():
            if name in chosen:
                message = f'This cannot be given along with "{option.name}". Give one or the other.'
                problems.append(invalid(message, places[name]))
            settings[name] = None
    return settings, problems


def _checked(option: Option, value: object) -> Setting | Unreadable:
    if isinstance(value, Unreadable):
        return value
    if option.kind == "boolean":
        return bool(value) if isinstance(value, bool | np.bool_) else Unreadable("Give true or false.")
    if option.kind == "text":
        if not isinstance(value, str):
            return Unreadable("Give text.")
        if option.choices and value not in option.choices:
            return Unreadable(f"{quoted(value)} is not a choice. {suggestion(value, option.choices)}")
        return value.strip()
    if not option.many:
        return _number(option, value)
    items = value if isinstance(value, Iterable) and not isinstance(value, str) else [value]
    numbers = set()
    for item in items:
        number = _number(option, item)
        if isinstance(number, Unreadable):
            return number
        numbers.add(number)
    return tuple(sorted(numbers)) or Unreadable("Give at least one number.")


def _number(option: Option, value: object) -> float | Unreadable:
    if (ratio := _percentage(value, option.kind)) is not None:
        value = ratio
    if isinstance(value, bool) or not isinstance(value, Real | Decimal) or math.isnan(value):
        return Unreadable(f"{quoted(str(value))} is not a number. {option.help}")
    number = float(value)
    if option.bounds.excludes(np.array([number]))[0]:
        return Unreadable(f"{typed(number)} is out of range. It must be {option.bounds.wording}.")
    return number


def _percentage(value: object, kind: FigureKind) -> float | None:
    """0.9 for the text `90%`, where a figure of this kind may be a ratio. None for anything else."""
    if kind not in ("percent", "level", "measure") or not isinstance(value, str):
        return None
    written = _PERCENTAGE.fullmatch(value)
    # Dividing by 100 would round twice, and 0.7% would not be the float 0.007.
    return float(f"{written[1]}e-2") if written else None


def name_key(name: str) -> str:
    """`Prior mean`, `prior-mean` and `prior_mean` are one name."""
    return re.sub(r"[\s_-]+", "_", name.strip().casefold())


def typed(value: float) -> str:
    """A user's number inside a message."""
    return f"{value:,.12g}"
