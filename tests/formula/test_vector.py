"""Random formulas over awkward figures: whatever the vector evaluator does not doubt is right."""

import random
from fractions import Fraction

import numpy as np
import pytest

from ratefiling.formula import tree
from ratefiling.formula.exact import Evaluator, Undefined
from ratefiling.formula.parse import Vocabulary, parse
from ratefiling.formula.vector import estimates, operations
from ratefiling.formula.vector.evaluator import VectorEvaluator, WordCodes

FIGURES = [
    0,
    0,
    1,
    1,
    -1,
    2,
    3,
    4,
    0.1,
    0.2,
    0.3,
    -0.3,
    0.5,
    2.675,
    0.005,
    1 / 3,
    1e9,
    1e9 + 0.1,
    99999999999999.9,
]
YEARS, CASES = 3, 24
SHORT = {"x": (0, "1/10", "3/10", 1, 3), "y": (1, "1/3", "3/10", 0, -2)}
LONG = {"x": [Fraction(n, 100) for n in range(300)], "y": [Fraction(n % 7, 10) for n in range(300)]}
TABLES = {
    name: tree.Table(name, {key: tuple(map(Fraction, cells)) for key, cells in columns.items()}, ("x",))
    for name, columns in {"short": SHORT, "long": LONG}.items()
}
NAMES = Vocabulary({n: tree.Reference(tree.Type("number", n == "w"), "input", n) for n in "abcw"}, TABLES)
NUMBERS = [
    *("(N + N)", "(N - N)", "(N * N)", "(N / N)") * 3,
    *("-N", "abs(N)", "sqrt(N)", "min(N, N)", "max(N, N, N)", "(N if B else N)", "(N if B else N)"),
    *("round(N, 2)", "round(N)", "floor(N, 1)", "ceiling(N, 1)"),
    *("sum(w)", "average(w * a)", "last(w)", "first(w - b)", "years()"),
    *("bracket(N, short[x], short[y], N)", "bracket(N, long[x], long[y])", "lookup(short[y], N)"),
    *("interpolate(N, short[x], short[y])", "interpolate(N, long[x], long[y])"),
]
CONDITIONS = [
    *(f"(N {operator} N)" for operator in ("<", "<=", ">", ">=", "==", "!=")),
    *("(B and B)", "(B or B)", "(not B)", "any(w > a)", "all(1 / w != b)", "(B if B else B)"),
]


def formula(chance, kind, depth):
    if depth <= 0:
        return chance.choice([*"aabbcc", "0", "1", "0.1", "0.3"] if kind == "N" else ["(a < b)", "true"])
    form = chance.choice(NUMBERS if kind == "N" else CONDITIONS)
    return "".join(formula(chance, c, depth - chance.randint(1, 2)) if c in "NB" else c for c in form)


class One(Evaluator):
    period = range(YEARS)

    def __init__(self, columns, case):
        self.columns, self.case, self.consulted = columns, case, set()

    def read(self, reference, year):
        self.consulted.add(reference.name)
        return Fraction(
            repr(self.columns[reference.name, year if reference.type.yearly else None][self.case])
        )

    given = None


class Many(VectorEvaluator):
    period = range(YEARS)

    def __init__(self, columns):
        super().__init__()
        self.word_codes = WordCodes()
        self.columns = {
            key: estimates.typed(np.array(cells, float), max(map(abs, cells)), min(cells) < 0)
            for key, cells in columns.items()
        }

    def read(self, reference, year):
        return self.columns[reference.name, year if reference.type.yearly else None], False

    given = None


def each(values):
    return np.broadcast_to(values, CASES).tolist()


@pytest.mark.parametrize("seed", range(4))
def test_a_value_that_is_not_in_doubt_is_defined_and_within_its_bound(seed):
    chance, trusted = random.Random(seed), 0
    for _ in range(250):
        text = formula(chance, chance.choice("NNB"), 4)
        root = parse(text, NAMES).root
        keys = [*((name, None) for name in "abc"), *(("w", year) for year in range(YEARS))]
        pool = chance.choice([FIGURES, [abs(figure) for figure in FIGURES[:15]]])
        columns = {key: chance.choices(pool, k=CASES) for key in keys}
        with np.errstate(over="raise", under="raise", divide="ignore", invalid="ignore"):
            values, doubt = Many(columns).value(root)
            reads = each(Many(columns).reads(root, ("input", "c")))
            if root.type.base == "number":
                number = operations.estimate(values)
                values, bounds = number.values, each(number.error * number.magnitude)
                faithful, magnitudes = each(number.faithful), each(number.magnitude)
        for case in np.flatnonzero(np.logical_not(each(doubt))):
            trusted += 1
            one, value = One(columns, case), each(values)[case]
            try:
                exact = one.value(root)
            except Undefined:
                pytest.fail(f"{text} is undefined, and was not doubted")
            assert reads[case] == ("c" in one.consulted), text
            if root.type.base == "boolean":
                assert value == exact, text
            else:
                assert abs(Fraction(value) - exact) <= bounds[case], text
                assert magnitudes[case] <= number.ceiling, text
                assert not faithful[case] or Fraction(repr(value)) == exact, text
    assert trusted > 250 * CASES / 2
