"""The typed syntax tree that every reader of a formula walks."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from typing import Literal

from ratefiling.formatting import Value

Base = Literal["number", "boolean", "text", "date"]
Origin = Literal["input", "parameter", "line"]
ArithmeticOperator = Literal["+", "-", "*", "/"]
ComparisonOperator = Literal["<", "<=", ">", ">=", "==", "!="]
Function = Literal["min", "max", "abs", "sqrt", "round", "floor", "ceiling"]
Aggregator = Literal["sum", "average", "first", "last", "all", "any"]
CalendarFunction = Literal[
    "date", "year_of", "start_of_year", "middle_of_year", "months_between", "years_between"
]
Span = Literal["experience_period", "actual_years", "projected_years", "all_years"]

PERIOD: Span = "experience_period"
YEAR = "year"


@dataclass(frozen=True, slots=True)
class Type:
    """What a formula gives. Text is one of `choices`, or free when there are none.

    A `yearly` value differs from year to year.
    """

    base: Base
    yearly: bool = False
    choices: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True, eq=False)
class Table:
    """Columns of equal length. `keys` are the columns that `lookup` matches, in order."""

    name: str
    columns: Mapping[str, tuple[Value, ...]]
    keys: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True, eq=False)
class _Node:
    type: Type
    offset: int = field(default=0, kw_only=True)


@dataclass(frozen=True, slots=True, eq=False)
class Constant(_Node):
    value: Value


@dataclass(frozen=True, slots=True, eq=False)
class Reference(_Node):
    """`over` is the years in which a yearly line has a value, and None for any other name.

    `is_year` marks a number that is a year.
    """

    origin: Origin
    name: str
    over: Span | None = None
    is_year: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Previous(_Node):
    """A yearly input or line in the year before, or `start` in its first year."""

    reference: Reference
    start: "Expression"


@dataclass(frozen=True, slots=True, eq=False)
class Given(_Node):
    """Whether an input was supplied (a default does not count), or a line applies."""

    reference: Reference


@dataclass(frozen=True, slots=True, eq=False)
class Negation(_Node):
    operand: "Expression"


@dataclass(frozen=True, slots=True, eq=False)
class Arithmetic(_Node):
    operator: ArithmeticOperator
    left: "Expression"
    right: "Expression"


@dataclass(frozen=True, slots=True, eq=False)
class Power(_Node):
    base: "Expression"
    exponent: "Expression"


@dataclass(frozen=True, slots=True, eq=False)
class Calendar(_Node):
    """A function that takes or gives a date."""

    function: CalendarFunction
    arguments: tuple["Expression", ...]


@dataclass(frozen=True, slots=True, eq=False)
class Comparison(_Node):
    operator: ComparisonOperator
    left: "Expression"
    right: "Expression"


@dataclass(frozen=True, slots=True, eq=False)
class Not(_Node):
    operand: "Expression"


@dataclass(frozen=True, slots=True, eq=False)
class Logic(_Node):
    """`and` or `or`, read from the left and only as far as is needed."""

    operator: Literal["and", "or"]
    operands: tuple["Expression", ...]


@dataclass(frozen=True, slots=True, eq=False)
class Conditional(_Node):
    """Only the branch that is taken is read."""

    condition: "Expression"
    then: "Expression"
    otherwise: "Expression"


@dataclass(frozen=True, slots=True, eq=False)
class Call(_Node):
    """`round`, `floor` and `ceiling` always have a second argument: a whole `Constant`, the decimals."""

    function: Function
    arguments: tuple["Expression", ...]


@dataclass(frozen=True, slots=True, eq=False)
class Aggregate(_Node):
    """Over a span of years. `first` and `last` read one year; the others read every year."""

    function: Aggregator
    operand: "Expression"
    over: Span = PERIOD


@dataclass(frozen=True, slots=True, eq=False)
class YearCount(_Node):
    """The number of years in a span. A case given as totals has one actual year."""

    over: Span = PERIOD


@dataclass(frozen=True, slots=True, eq=False)
class Scale(_Node):
    """A lookup along the ascending column `axis`.

    A bracket takes the last row whose axis is not above `position`, and `below` (or is undefined)
    under the first row. An interpolation is linear, and undefined outside the table.
    """

    function: Literal["bracket", "interpolate"]
    position: "Expression"
    table: Table
    axis: str
    column: str
    below: "Expression | None" = None


@dataclass(frozen=True, slots=True, eq=False)
class Lookup(_Node):
    """The row whose key columns equal `keys`; undefined when there is none."""

    table: Table
    column: str
    keys: tuple["Expression", ...]


Expression = (
    Constant
    | Reference
    | Previous
    | Given
    | Negation
    | Arithmetic
    | Power
    | Calendar
    | Comparison
    | Not
    | Logic
    | Conditional
    | Call
    | Aggregate
    | YearCount
    | Scale
    | Lookup
)


@dataclass(frozen=True, slots=True, eq=False)
class Formula:
    """A formula's text and its tree. Each node's `offset` is where it begins in the text."""

    text: str
    root: Expression


def children(node: Expression) -> tuple[Expression, ...]:
    match node:
        case Reference() | Constant() | YearCount():
            return ()
        case Given():
            return (node.reference,)
        case Previous():
            return (node.reference, node.start)
        case Power():
            return (node.base, node.exponent)
        case Negation() | Not() | Aggregate():
            return (node.operand,)
        case Arithmetic() | Comparison():
            return (node.left, node.right)
        case Logic():
            return node.operands
        case Conditional():
            return (node.condition, node.then, node.otherwise)
        case Call() | Calendar():
            return node.arguments
        case Scale():
            return (node.position,) if node.below is None else (node.position, node.below)
        case Lookup():
            return node.keys


def walk(node: Expression) -> Iterator[Expression]:
    """The node and everything under it, depth first."""
    pending = [node]
    while pending:
        yield (node := pending.pop())
        pending += reversed(children(node))


@lru_cache(maxsize=1024)
def year_test(condition: Formula | None) -> Aggregate | None:
    """The first `any()` in a condition, which tells the year that a finding concerns."""
    nodes = walk(condition.root) if condition else ()
    return next((node for node in nodes if isinstance(node, Aggregate) and node.function == "any"), None)


def yearly_references(node: Expression) -> Iterator[Reference]:
    """The names that give a formula a value for each year. Those inside an aggregate do not."""
    if isinstance(node, Reference) and node.type.yearly:
        yield node
    for child in children(node) if node.type.yearly else ():
        yield from yearly_references(child)


def includes(outer: Span, inner: Span) -> bool:
    """Whether every year of one span is in the other."""
    return outer in (inner, "all_years") or (outer, inner) == ("actual_years", PERIOD)


def is_year(node: Expression) -> bool:
    """Whether a number is a year, as `last(year) + 1` is and the difference of two years is not."""
    match node:
        case Reference():
            return node.is_year or node.name == YEAR
        case Calendar():
            return node.function == "year_of"
        case Aggregate(function="first" | "last" | "average") | Call(function="min" | "max") | Conditional():
            return any(map(is_year, children(node)))
        case Arithmetic(operator="+"):
            return is_year(node.left) != is_year(node.right)
        case Arithmetic(operator="-"):
            # A constant in the thousands is itself a year.
            large = isinstance(node.right, Constant) and Fraction(node.right.value) >= 1000
            return is_year(node.left) and not is_year(node.right) and not large
    return False


def is_tabulated(node: Aggregate) -> bool:
    """Whether its terms belong in a table, being yearly lines or running beyond the experience period."""
    return node.over != PERIOD or any(each.over for each in yearly_references(node.operand))


def decimals_of(node: Call) -> int:
    """The decimals that a `round`, `floor` or `ceiling` keeps."""
    places = node.arguments[1]
    assert isinstance(places, Constant) and isinstance(places.value, Fraction)
    return int(places.value)
