"""Parses a formula's text into the typed tree. Each error points to its place in the text."""

import ast
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import pairwise
from typing import Literal, NoReturn, cast, get_args

from ratefiling import limits
from ratefiling.formatting import Value
from ratefiling.formula import interest, tree
from ratefiling.formula.syntax import FormulaError as FormulaError
from ratefiling.formula.syntax import syntax_tree, too_deep
from ratefiling.formula.tree import Base, Expression, Type
from ratefiling.phrases import counted, listing, quoted, suggestion

_ARITHMETIC: dict[type, tree.ArithmeticOperator] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_COMPARISONS: dict[type, tree.ComparisonOperator] = {
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
TRUTHS = {"true": True, "false": False}
_DECIMAL = re.compile(r"[\d_]*\.?[\d_]*")
_DESCRIPTIONS: dict[Base, str] = {
    "number": "a number",
    "boolean": "a condition",
    "text": "a choice",
    "date": "a date",
}
_MOST_DECIMALS = 12
_AGGREGATORS: tuple[tree.Aggregator, ...] = get_args(tree.Aggregator)
_SPANS: tuple[tree.Span, ...] = get_args(tree.Span)
# For each function of dates: what it gives, and its arguments' names and types.
_DATED: dict[str, tuple[Base, dict[str, Base]]] = {
    "date": ("date", {"year": "number", "month": "number", "day": "number"}),
    "year_of": ("number", {"date": "date"}),
    "start_of_year": ("date", {"year": "number"}),
    "middle_of_year": ("date", {"year": "number"}),
    "months_between": ("number", {"start_date": "date", "end_date": "date"}),
    "years_between": ("number", {"start_date": "date", "end_date": "date"}),
    "interest_factor": ("number", {"rate": "number", "valuation_date": "date"}),
    "share_of_year_from": ("number", {"date": "date"}),
}
_EXCEL_FUNCTIONS = {
    "and": "Write: a and b.",
    "or": "Write: a or b.",
    "not": "Write: not a.",
    "if": "Write a choice as: a if condition else b.",
    "rounddown": "Write floor(x, decimals), which rounds toward minus infinity.",
    "roundup": "Write ceiling(x, decimals), which rounds toward infinity.",
    "sumproduct": "Write sum(a * b).",
    "yearfrac": "Write years_between(start_date, end_date).",
    "year": "Write year_of(date) for a date's year, or year alone for each year of the case.",
}

FUNCTIONS = (
    *get_args(tree.Function),
    *_AGGREGATORS,
    *("years", "given", "bracket", "interpolate", "lookup", "power", "previous"),
    *_DATED,
)
RESERVED = frozenset(TRUTHS)


@dataclass(frozen=True)
class Vocabulary:
    """The names that a formula may use. `below` are those declared further down, which it may not.

    `ahead` are the yearly lines among those whose value in the year before it may use.
    """

    names: Mapping[str, tree.Reference]
    tables: Mapping[str, tree.Table] = field(default_factory=dict)
    below: frozenset[str] = frozenset()
    ahead: Mapping[str, tree.Reference] = field(default_factory=dict)


def parse(
    text: str, vocabulary: Vocabulary, expect: Base | None = None, over: tree.Span | None = None
) -> tree.Formula:
    """The formula for one value of a case, or for one in each year `over` a span. Raises `FormulaError`."""
    syntax = syntax_tree(text)
    parser = _Parser(text, vocabulary)
    try:
        root = parser.expression(syntax) if expect is None else parser.typed(syntax, expect)
    except FormulaError:
        parser.check_names(syntax)
        raise
    if over is not None:
        _check_span(root, over)
    elif root.type.yearly:
        loose = next(tree.yearly_references(root))
        message = (
            f"{loose.name} has a value for each year. Put it inside sum(), average() or last(), "
            "or use it in a line that has per_year: true."
        )
        raise FormulaError((loose.offset, message))
    return tree.Formula(text, root)


def type_of(values: Sequence[Value]) -> Type:
    """The type of a constant, or of a table's column."""
    if isinstance(values[0], str):
        return Type("text", choices=tuple(dict.fromkeys(map(str, values))))
    return Type("boolean" if isinstance(values[0], bool) else "number")


def _check_span(node: Expression, over: tree.Span) -> None:
    for each in tree.yearly_references(node):
        if each.over and not tree.includes(each.over, over):
            message = f"{each.name} has a value only over {each.over}, but is used over {over}. Change one."
            raise FormulaError((each.offset, message))


def _choices(*types: Type) -> tuple[str, ...]:
    """The words that any of these can be: none, if one is free text."""
    words = (word for each in types for word in each.choices)
    return tuple(dict.fromkeys(words)) if all(each.choices for each in types) else ()


def _over(result: Type | Base, *operands: Expression) -> Type:
    yearly = any(operand.type.yearly for operand in operands)
    return Type(result.base, yearly, result.choices) if isinstance(result, Type) else Type(result, yearly)


def _fail(node: ast.expr, message: str) -> NoReturn:
    raise FormulaError((node.col_offset, message))


@dataclass
class _Parser:
    text: str
    vocabulary: Vocabulary
    depth: int = 0
    steps: int = 0

    def check_names(self, syntax: ast.expr) -> None:
        """Report every unknown name at once; a mistake of type stops at the first."""
        nodes = list(ast.walk(syntax))
        others: set[ast.expr] = {node.func for node in nodes if isinstance(node, ast.Call)}
        for node in nodes:
            if isinstance(node, ast.Subscript):
                others |= {node.value, node.slice}
            elif isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
                # These arguments are no values, and their functions check them.
                name = node.func.id.lower()
                others.update(node.args[1:] if name in _AGGREGATORS else ())
                others.update(node.args[:1] if name in ("years", "previous") else ())
        known = {*self.vocabulary.names, *TRUTHS}
        unknown = [n for n in nodes if isinstance(n, ast.Name) and n not in others and n.id not in known]
        if unknown:
            raise FormulaError(*sorted((node.col_offset, self.unknown(node.id)) for node in unknown))

    def unknown(self, name: str) -> str:
        if name in self.vocabulary.ahead:
            return f"{name} is not above this point. For its value a year before, write previous({name}, 0)."
        if name in self.vocabulary.below:
            return f"{name} is not above this point. A line may use only what is above it."
        if name in self.vocabulary.tables:
            return f"{name} is a table. Name one of its columns, as {name}[column], in a lookup."
        if name.lower() in ("yes", "no", *TRUTHS):
            return f"Write {'true' if name.lower() in ('yes', 'true') else 'false'}, in lower case."
        return f"{quoted(name)} is not an input, a parameter or a line. " + suggestion(
            name, self.vocabulary.names
        )

    def typed(self, node: ast.expr, base: Base) -> Expression:
        result = self.expression(node)
        if result.type.base != base:
            found, wanted = _DESCRIPTIONS[result.type.base], _DESCRIPTIONS[base]
            hint = " Write a date as date(2027, 1, 31)." if base == "date" else ""
            if (result.type.base, base) == ("date", "number"):
                hint = " Use years_between(), months_between() or year_of()."
            _fail(node, f"{quoted(self.source(node))} is {found}, but {wanted} is needed here.{hint}")
        return result

    def source(self, node: ast.expr) -> str:
        return self.text[node.col_offset : node.end_col_offset]

    def expression(self, node: ast.expr) -> Expression:
        self.depth += 1
        self.steps += 1
        # `a < x < b` and `x in (...)` repeat x, so nesting them can outgrow any length of text.
        if self.depth > limits.FORMULA_DEPTH or self.steps > limits.FORMULA_LENGTH:
            raise too_deep(node.col_offset)
        result = self.convert(node)
        # The node is new, so nothing else sees this change.
        object.__setattr__(result, "offset", node.col_offset)
        self.depth -= 1
        return result

    def convert(self, node: ast.expr) -> Expression:
        match node:
            case ast.Constant(value=bool() | str() as value):
                return tree.Constant(type_of([value]), value)
            case ast.Constant(value=int() | float()):
                return tree.Constant(Type("number"), self.number(node))
            case ast.Name(id=name) if name in TRUTHS:
                return tree.Constant(Type("boolean"), TRUTHS[name])
            case ast.Name(id=name) if name in self.vocabulary.names:
                return replace(self.vocabulary.names[name])
            case ast.UnaryOp(op=ast.USub()):
                if _is_bare_power(node.operand, node):
                    _fail(node, "Excel and algebra read this differently. Write -(x ^ y) or (-x) ^ y.")
                operand = self.typed(node.operand, "number")
                return tree.Negation(operand.type, operand)
            case ast.UnaryOp(op=ast.Not()):
                operand = self.typed(node.operand, "boolean")
                return tree.Not(operand.type, operand)
            case ast.BinOp(op=ast.Pow()):
                if _is_bare_power(node.right, node):
                    _fail(node, "Excel and algebra read this differently. Write (x ^ y) ^ z or x ^ (y ^ z).")
                return self.power(node.left, node.right)
            case ast.BinOp() if type(node.op) in _ARITHMETIC:
                left, right = self.typed(node.left, "number"), self.typed(node.right, "number")
                return tree.Arithmetic(_over("number", left, right), _ARITHMETIC[type(node.op)], left, right)
            case ast.BoolOp():
                operands = tuple(self.typed(value, "boolean") for value in node.values)
                return _joined("and" if isinstance(node.op, ast.And) else "or", operands)
            case ast.Compare():
                pairs = zip(node.ops, pairwise([node.left, *node.comparators]), strict=True)
                return _joined("and", [self.comparison(op, left, right) for op, (left, right) in pairs])
            case ast.IfExp():
                return self.conditional(node)
            case ast.Call(func=ast.Name(id=name), keywords=[]):
                return self.call(node, name.lower())
            case ast.Call(keywords=[]):
                _fail(node, "Write * for times, before the parenthesis.")
            case ast.Subscript():
                _fail(node, "A table's column can be used only in bracket(), interpolate() or lookup().")
            case ast.Tuple():
                _fail(node, "A comma separates a function's arguments. Write a number without commas.")
        _fail(node, f"{quoted(self.source(node))} is not part of the formula language. Rewrite it.")

    def number(self, node: ast.expr) -> Fraction:
        digits = self.source(node)
        if not _DECIMAL.fullmatch(digits) or len(digits) > limits.NUMBER_DIGITS:
            _fail(node, f"Write a number as a plain decimal of at most {limits.NUMBER_DIGITS} digits.")
        return Fraction(digits.replace("_", ""))

    def power(self, left: ast.expr, right: ast.expr) -> Expression:
        base, exponent = self.typed(left, "number"), self.typed(right, "number")
        return tree.Power(_over("number", base, exponent), base, exponent)

    def ordered(self, node: ast.expr) -> Expression:
        """A number or a date."""
        result = self.expression(node)
        return result if result.type.base in ("number", "date") else self.typed(node, "number")

    def comparison(self, op: ast.cmpop, left: ast.expr, right: ast.expr) -> Expression:
        if isinstance(op, ast.In | ast.NotIn) and isinstance(right, ast.Tuple | ast.List) and right.elts:
            among = _joined("or", [self.comparison(ast.Eq(), left, item) for item in right.elts])
            return among if isinstance(op, ast.In) else tree.Not(among.type, among)
        if type(op) not in _COMPARISONS:
            _fail(left, 'Compare with <, <=, >, >=, ==, != or in ("one", "other").')
        operator = _COMPARISONS[type(op)]
        first = self.expression(left) if operator in ("==", "!=") else self.ordered(left)
        second = self.matching(right, first.type)
        return tree.Comparison(_over("boolean", first, second), operator, first, second, offset=first.offset)

    def matching(self, node: ast.expr, other: Type) -> Expression:
        """An operand that is to be compared with something of type `other`."""
        result = self.typed(node, other.base)
        if _choices(other, result.type) and not set(result.type.choices) & set(other.choices):
            word = result.type.choices[0]
            _fail(node, f"{quoted(word)} is not one of the choices. {suggestion(word, other.choices)}")
        return result

    def conditional(self, node: ast.IfExp) -> Expression:
        then = self.expression(node.body)
        condition = self.typed(node.test, "boolean")
        otherwise = self.typed(node.orelse, then.type.base)
        choices = _choices(then.type, otherwise.type)
        result = _over(Type(then.type.base, choices=choices), condition, then, otherwise)
        return tree.Conditional(result, condition, then, otherwise)

    def call(self, node: ast.Call, name: str) -> Expression:
        if name not in FUNCTIONS:
            times = "For times, write * before the parenthesis." * (name in self.vocabulary.names)
            remedy = _EXCEL_FUNCTIONS.get(name) or times or suggestion(name, FUNCTIONS)
            _fail(node, f"{quoted(self.source(node.func))} is not a function. {remedy}")
        readers: dict[str, Callable[[ast.Call, str], Expression]] = {
            **dict.fromkeys(_AGGREGATORS, self.aggregate),
            **dict.fromkeys(("round", "floor", "ceiling"), self.rounding),
            **dict.fromkeys(("bracket", "interpolate"), self.scale),
            **dict.fromkeys(_DATED, self.dated),
            "previous": self.previous,
            "lookup": self.lookup,
            "given": self.given,
            "years": self.year_count,
        }
        return readers.get(name, self.numeric)(node, name)

    def numeric(self, node: ast.Call, name: str) -> Expression:
        if name == "power":
            _takes(node, [2], "power(x, y), or x ^ y")
            return self.power(*node.args)
        if name in ("min", "max"):
            _takes(node, range(2, 100), f"{name}(a, b, ...)")
        else:
            _takes(node, [1], f"{name}(x)")
        arguments = tuple(self.typed(argument, "number") for argument in node.args)
        return tree.Call(_over("number", *arguments), cast(tree.Function, name), arguments)

    def dated(self, node: ast.Call, name: str) -> Expression:
        result, wanted = _DATED[name]
        _takes(node, [len(wanted)], f"{name}({', '.join(wanted)})")
        arguments = tuple(map(self.typed, node.args, wanted.values()))
        if name == "interest_factor":
            return interest.interest_factor(*arguments)
        if name == "share_of_year_from":
            return interest.share_of_year_from(*arguments)
        return tree.Calendar(_over(result, *arguments), cast(tree.CalendarFunction, name), arguments)

    def previous(self, node: ast.Call, name: str) -> Expression:
        _takes(node, [2], f"{name}(name, its value before the first year)")
        named, names = node.args[0], {**self.vocabulary.names, **self.vocabulary.ahead}
        if isinstance(named, ast.Name) and named.id not in names:
            _fail(named, self.unknown(named.id))
        if not isinstance(named, ast.Name) or not names[named.id].type.yearly:
            _fail(named, "previous() takes the name of a yearly input or line, and nothing else.")
        reference = replace(names[named.id], offset=named.col_offset)
        start = self.typed(node.args[1], reference.type.base)
        result = replace(reference.type, choices=_choices(reference.type, start.type))
        return tree.Previous(result, reference, start)

    def span(self, arguments: Sequence[ast.expr]) -> tree.Span:
        for node in arguments:
            if not isinstance(node, ast.Name) or node.id not in _SPANS:
                _fail(node, f"Name the years here: {listing(_SPANS, 'or')}. To add figures, write a + b.")
            return node.id
        return tree.PERIOD

    def rounding(self, node: ast.Call, name: str) -> Expression:
        _takes(node, [1, 2], f"{name}(x, decimals)")
        operand = self.typed(node.args[0], "number")
        decimals = (
            self.expression(node.args[1]) if node.args[1:] else tree.Constant(Type("number"), Fraction())
        )
        whole = isinstance(decimals, tree.Constant) and decimals.type.base == "number"
        if not whole or cast(tree.Constant, decimals).value not in range(_MOST_DECIMALS + 1):
            _fail(node.args[1], f"Write the decimals as a whole number from 0 to {_MOST_DECIMALS}.")
        return tree.Call(operand.type, cast(tree.Function, name), (operand, decimals))

    def aggregate(self, node: ast.Call, name: str) -> Expression:
        _takes(node, [1, 2], f"{name}(x), where x has a value for each year")
        over = self.span(node.args[1:])
        if name in ("first", "last"):
            operand = self.expression(node.args[0])
        else:
            operand = self.typed(node.args[0], "boolean" if name in ("all", "any") else "number")
        if not operand.type.yearly:
            _fail(node, f"{name}() runs over the years, but nothing inside it is given per year. Remove it.")
        for each in () if node.args[1:] else tree.yearly_references(operand):
            if each.over not in (None, tree.PERIOD):
                _fail(node, f"{each.name} runs over {each.over}. Name the years, as {name}(x, {each.over}).")
        _check_span(operand, over)
        return tree.Aggregate(replace(operand.type, yearly=False), cast(tree.Aggregator, name), operand, over)

    def year_count(self, node: ast.Call, name: str) -> Expression:
        _takes(node, [0, 1], f"{name}(), or {name}(projected_years)")
        return tree.YearCount(Type("number"), self.span(node.args))

    def given(self, node: ast.Call, name: str) -> Expression:
        _takes(node, [1], f"{name}(name)")
        operand = self.expression(node.args[0])
        if not isinstance(operand, tree.Reference) or operand.origin == "parameter":
            _fail(node.args[0], "given() takes the name of an input or a line, and nothing else.")
        # A yearly line applies to a case in all of its years, or in none.
        return tree.Given(Type("boolean") if operand.over else _over("boolean", operand), operand)

    def column(self, node: ast.expr) -> tuple[tree.Table, str]:
        match node:
            case ast.Subscript(value=ast.Name(id=name), slice=ast.Name(id=column)):
                if name not in self.vocabulary.tables:
                    _fail(node, f"{quoted(name)} is not a table. {suggestion(name, self.vocabulary.tables)}")
                table = self.vocabulary.tables[name]
                if column not in table.columns:
                    remedy = suggestion(column, table.columns)
                    _fail(node.slice, f"{name} has no column {quoted(column)}. {remedy}")
                return table, column
        _fail(node, "Name a table's column here, as table[column].")

    def scale(self, node: ast.Call, name: str) -> Expression:
        _takes(
            node, [3, 4] if name == "bracket" else [3], f"{name}(x, table[x_column], table[result_column])"
        )
        position = self.typed(node.args[0], "number")
        (table, axis), (other, column) = self.column(node.args[1]), self.column(node.args[2])
        if other is not table:
            _fail(node.args[2], f"Both columns must be of the same table, {table.name}.")
        result = type_of(table.columns[column])
        if type_of(table.columns[axis]).base != "number":
            _fail(node.args[1], f"{axis} must hold numbers for {name}() to search it.")
        if name == "interpolate":
            if result.base != "number" or len(table.columns[column]) < 2:
                _fail(node.args[2], f"{column} must hold two or more numbers to be interpolated.")
            return tree.Scale(_over(result, position), "interpolate", position, table, axis, column)
        below = [self.typed(argument, result.base) for argument in node.args[3:]]
        if below:
            result = replace(result, choices=_choices(result, below[0].type))
        return tree.Scale(_over(result, position, *below), "bracket", position, table, axis, column, *below)

    def lookup(self, node: ast.Call, name: str) -> Expression:
        _takes(node, range(2, 100), f"{name}(table[result_column], key, ...)")
        table, column = self.column(node.args[0])
        if not table.keys:
            _fail(node, f"{table.name} declares no keys. List the columns to match under its keys.")
        if len(node.args) - 1 != len(table.keys):
            _fail(node, f"{table.name} needs {counted(len(table.keys), 'key')}: {listing(table.keys)}.")
        pairs = zip(node.args[1:], table.keys, strict=True)
        keys = tuple(self.matching(argument, type_of(table.columns[key])) for argument, key in pairs)
        return tree.Lookup(_over(type_of(table.columns[column]), *keys), table, column, keys)


def _is_bare_power(last: ast.expr, whole: ast.expr) -> bool:
    """Whether an expression's last operand is a power with no parentheses around it."""
    is_power = isinstance(last, ast.BinOp) and isinstance(last.op, ast.Pow)
    return is_power and last.end_col_offset == whole.end_col_offset


def _takes(node: ast.Call, counts: Sequence[int], usage: str) -> None:
    if len(node.args) not in counts:
        _fail(node, f"This has {counted(len(node.args), 'argument')}. Write {usage}.")


def _joined(operator: Literal["and", "or"], operands: Sequence[Expression]) -> Expression:
    if len(operands) == 1:
        return operands[0]
    result = _over("boolean", *operands)
    return tree.Logic(result, operator, tuple(operands), offset=operands[0].offset)
