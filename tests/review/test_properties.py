"""What must hold of a review under every rule, on cases drawn around each rule's own examples."""

from fractions import Fraction

import pytest

from drawn_cases import TRIALS, drawn, review, typed
from ratefiling.formula.exact import Undefined
from ratefiling.worksheet.evaluator import Assumptions, CaseEvaluator
from reviewing import raised
from support import RULE_IDS

each_rule = pytest.mark.parametrize("rule", RULE_IDS)


def sensible_decimals(line, chance):
    if line.kind in ("percent", "factor", "rate"):
        return chance.randint(3 if "round(" in line.formula.text else 2, 7)
    return chance.randint(0, 2)


def some_figures(evaluator, chance, decimals=None):
    share = chance.choice([0.3, 0.7, 1])
    return {
        name: typed(evaluator.line(name), decimals or sensible_decimals(line, chance))
        for name, line in evaluator.rule.lines.items()
        if evaluator.line(name) is not None and chance.random() < share
    }


def a_number_line(evaluator, chance):
    return chance.choice(
        [line for name, line in evaluator.rule.lines.items() if isinstance(evaluator.line(name), Fraction)]
    )


def with_lines(evaluator, lines):
    return CaseEvaluator(evaluator.rule, evaluator.case, evaluator.period, Assumptions(lines=lines))


def worked_on_from_rounding(evaluator, chance):
    carried, figures, share = {}, {}, chance.choice([0.5, 1])
    for name, line in evaluator.rule.lines.items():
        value = with_lines(evaluator, carried).line(name)
        if value is not None and chance.random() < 0.8:
            figures[name] = typed(value, sensible_decimals(line, chance))
            if chance.random() < share:
                carried[name] = figures[name].value
    return figures


@each_rule
def test_correct_figures_at_any_sensible_precision_raise_nothing(rule):
    for evaluator, chance in drawn(rule):
        assert review(evaluator, some_figures(evaluator, chance)).outcome in ("agrees", "not-submitted")


@each_rule
def test_a_figure_moved_just_past_its_tolerance_is_caught_on_that_very_line(rule):
    for evaluator, chance in drawn(rule):
        line = a_number_line(evaluator, chance)
        decimals = sensible_decimals(line, chance)
        step = chance.choice([-1, 1]) * chance.choice([2, 3, 40]) * Fraction(1, 10**decimals)
        figures = some_figures(evaluator, chance, 15) | {
            line.name: typed(evaluator.line(line.name) + step, decimals)
        }
        assert raised(review(evaluator, figures)) == [line.name]


@each_rule
def test_a_typo_among_rounded_figures_is_caught_on_that_very_line(rule):
    for evaluator, chance in drawn(rule):
        line = a_number_line(evaluator, chance)
        wrong = typed(evaluator.line(line.name) * 3 + 7, sensible_decimals(line, chance))
        assert raised(review(evaluator, some_figures(evaluator, chance, 4) | {line.name: wrong})) == [
            line.name
        ]


@each_rule
def test_a_mistake_that_is_carried_on_unrounded_is_one_error(rule):
    checked = 0
    for evaluator, chance in drawn(rule):
        line = a_number_line(evaluator, chance)
        wrong = evaluator.line(line.name) * Fraction(chance.randint(1100, 1400), 1000) + Fraction(1, 7)
        try:
            figures = some_figures(with_lines(evaluator, {line.name: wrong}), chance, 6)
        except Undefined:
            continue
        decimals = max(sensible_decimals(line, chance), 1)
        assert raised(review(evaluator, figures | {line.name: typed(wrong, decimals)})) == [line.name]
        checked += 1
    assert checked > TRIALS / 2


@each_rule
def test_calculating_from_rounded_lines_is_an_error_only_when_it_changes_a_verdict(rule):
    passed = 0
    for evaluator, chance in drawn(rule):
        try:
            figures = worked_on_from_rounding(evaluator, chance)
        except Undefined:
            continue
        case = review(evaluator, figures)
        discrepancies = [each.discrepancy for each in case.comparisons.values() if each.discrepancy]
        assert {each.explanation for each in discrepancies} <= {"rounding changes a verdict"}, discrepancies
        passed += not discrepancies
    assert passed > TRIALS * 0.7
