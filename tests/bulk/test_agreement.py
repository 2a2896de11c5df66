"""The vector path held against the exact one, on every bundled rule."""

from dataclasses import replace
from fractions import Fraction

import pandas as pd
import pytest

from large_tables import assert_paths_agree, tables_of, trying_cases
from ratefiling.bulk import calculation
from ratefiling.formula import exact, tree
from ratefiling.worksheet.calculation import calculate_case
from support import CATALOG, RULE_IDS

SEED = 7


@pytest.fixture(scope="module", params=RULE_IDS)
def trial(request):
    rule = CATALOG.find(request.param)
    ordinary, close = trying_cases(rule, SEED)
    valid = [[case for case in cases if calculate_case(rule, case).valid] for cases in (ordinary, close)]
    return rule, ordinary, *valid


def test_cases_on_and_beside_thresholds_come_out_the_same(trial, monkeypatch):
    rule, _, ordinary, close = trial
    monkeypatch.setattr(calculation, "CHUNK", 37)
    assert close
    for table in tables_of(ordinary + close, SEED):
        assert assert_paths_agree(rule, table) is not None


def test_invalid_cases_raise_the_same_problems_and_the_rest_are_not_recomputed(trial):
    rule, mixed, ordinary, _ = trial
    for table in tables_of(mixed, SEED):
        assert_paths_agree(rule, table)
    # Projected years, yearly lines and a period of the filer's choice always take the exact path.
    plain = [
        case
        for case in ordinary
        if not (
            case.projected
            or rule.period.chosen_by in case.values
            or any(calculate_case(rule, case).yearly.values())
        )
    ]
    assert plain or rule.id == "md-long-term-care"
    recomputed = sum(len(assert_paths_agree(rule, table).recomputed) for table in tables_of(plain, SEED))
    assert not plain or recomputed < len(plain) / 4


def test_an_unconfirmed_source_is_noted_only_for_the_cases_that_read_it(trial):
    rule, _, ordinary, _ = trial
    for part in ("parameters", "tables"):
        for name, entry in list(getattr(rule, part).items())[-2:]:
            doubted = replace(entry, source=replace(entry.source, status="unconfirmed"))
            changed = replace(rule, **{part: {**getattr(rule, part), name: doubted}})
            for table in tables_of(ordinary[:20], SEED):
                assert assert_paths_agree(changed, table) is not None


class Square(tree.Negation):
    """A node that only the exact evaluator will be taught."""


@pytest.mark.parametrize(
    "squared",
    [
        lambda node: Square(node.type, node),
        lambda node: tree.Call(node.type, "square", (node,)),
        lambda node: tree.Aggregate(node.type, "square", node),
        lambda node: tree.Arithmetic(node.type, "**", node, tree.Constant(node.type, Fraction(2))),
    ],
    ids=["node", "function", "aggregate", "operator"],
)
def test_a_rule_with_a_feature_that_the_vector_path_lacks_is_calculated_exactly(squared, monkeypatch):
    rule = CATALOG.find("ca-credit")
    line = rule.lines["new_rate"]
    root = squared(line.formula.root)
    read = exact.Evaluator.value

    def value(case, node, year=None):
        return read(case, line.formula.root) ** 2 if node is root else read(case, node, year)

    monkeypatch.setattr(exact.Evaluator, "value", value)
    changed = replace(rule, lines={**rule.lines, "new_rate": replace(line, formula=tree.Formula("", root))})
    frame = pd.DataFrame({"case": ["A", "B", "C"], "incurred_claims": [550, 400, 300]})
    inputs = {"coverage": "life", "presumptive_loss_ratio": "55%", "prima_facie_rate": 2}
    inputs |= {"earned_premium": 1000, "life_years": 50_000}
    assert len(assert_paths_agree(rule, frame, **inputs).recomputed) < 3
    result = assert_paths_agree(changed, frame, **inputs)
    assert result.recomputed.tolist() == [0, 1, 2]
    # Fully credible, so the rates are 2, 2 × (1 − .15) and 2 × (1 − .25).
    assert result.lines["new_rate"].tolist() == [4, 2.89, 2.25]


def test_a_column_of_one_number_is_exact_at_a_threshold():
    """The upward threshold is 20% + 5%. A blank in such a column does not take its number."""
    frame = pd.DataFrame({"case": ["A", "B", "C"], "incurred_claims": [249.99, 250, 250.01]})
    frame = frame.assign(
        earned_premium=1000, life_years=50_000, presumptive_loss_ratio=0.2, prima_facie_rate=2
    )
    rule = CATALOG.find("ca-credit")
    result = assert_paths_agree(rule, frame, coverage="life")
    assert [result.words["deviation"][each] for each in result.lines["deviation"]] == [
        "none",
        *["upward"] * 2,
    ]
    frame["prima_facie_rate"] = [2, None, 2]
    table = {"coverage": "life", "plan": "closed_end", "business_class": "A", "lives": "single"}
    assert assert_paths_agree(rule, frame, **table).lines["prima_facie_rate"].tolist() == [2, 0.61, 2]
