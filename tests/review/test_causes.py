"""How often the first cause is the true one, over all rules. Run with -s to print the rates."""

import os
from collections import Counter
from dataclasses import replace
from fractions import Fraction

import pytest

from drawn_cases import drawn, review, typed
from ratefiling.formatting import decimals_shown
from ratefiling.formula.exact import Undefined
from ratefiling.review.model import UNEXPLAINED
from ratefiling.review.submission.omitted_steps import steps_of, without
from ratefiling.worksheet.evaluator import CaseEvaluator
from support import RULE_IDS

CASES_PER_RULE = int(os.environ.get("CASES_PER_RULE", "6"))


def wrong_parameters(right, chance):
    """A nearby value with no more digits than the rule's: 65% for 60%, or 1,000 for 1,082."""
    for name, parameter in right.rule.parameters.items():
        value = Fraction(f"{float(parameter.value) * chance.choice([0.5, 0.8, 0.92, 1.1, 1.25, 2]):.2g}")
        assumptions = replace(right.assumptions, parameters={name: value})
        yield f'for "{parameter.label}"', CaseEvaluator(right.rule, right.case, right.period, assumptions)


def omitted_steps(right, chance):
    for step in (step for name in right.rule.lines for step in steps_of(right.rule, name)):
        yield f"without {step.words}", CaseEvaluator(without(right.rule, step), right.case, right.period)


def mistyped_inputs(right, chance):
    """The first two digits exchanged."""
    for name, value in right.case.values.items():
        if isinstance(value, Fraction) and 0 < value < 10**9:
            digits, exponent = f"{float(value):.9e}".replace(".", "").split("e")
            wrong = Fraction(f"{digits[1]}.{digits[0]}{digits[2:]}e{exponent}")
            case = replace(right.case, values={**right.case.values, name: wrong})
            yield f'for "{right.rule.inputs[name].label}"', CaseEvaluator(right.rule, case, right.period)


def as_printed(evaluator, names):
    return {
        name: typed(value, decimals_shown(line.kind, line.decimals) if isinstance(value, Fraction) else 0)
        for name, line in evaluator.rule.lines.items()
        if name in names and isinstance(value := evaluator.line(name), Fraction | bool | str)
    }


def first_cause(right, mistakes, names):
    """How the first of the mistakes that shows in the figures is explained."""
    for words, wrong in mistakes:
        try:
            figures = as_printed(wrong, names)
        except Undefined:
            continue
        if figures != as_printed(right, names) and (case := review(right, figures)).outcome == "departs":
            explained = case.explanation.startswith(("matches", "consistent", "the rule's", "may come"))
            return "true" if words in case.explanation else "other" if explained else "none"
    return None


def shares(title, counts):
    total = counts.total()
    print(
        f"\n{title}: {total} cases;", ", ".join(f"{n / total:.0%} {key}" for key, n in sorted(counts.items()))
    )
    return Counter({key: count / total for key, count in counts.items()})


@pytest.mark.parametrize("submitted", ["every line", "the result"])
@pytest.mark.parametrize("plant", [wrong_parameters, omitted_steps, mistyped_inputs])
def test_the_first_cause_of_a_planted_mistake_is_more_often_true_than_not(plant, submitted):
    counts = Counter()
    for rule in RULE_IDS:
        for right, chance in drawn(rule, CASES_PER_RULE):
            mistakes = list(plant(right, chance))
            chance.shuffle(mistakes)
            names = right.rule.lines if submitted == "every line" else [right.rule.memorandum.result]
            counts[first_cause(right, mistakes, names)] += 1
    del counts[None]
    found = shares(f"{plant.__name__}, {submitted}", counts)
    assert found["true"] > max(found["other"], 0.25)


@pytest.mark.parametrize("submitted", ["any line", "the result"])
def test_a_random_wrong_figure_is_seldom_given_a_cause(submitted):
    counts = Counter()
    for rule in RULE_IDS:
        for right, chance in drawn(rule, 2 * CASES_PER_RULE):
            values = {name: right.line(name) for name in right.rule.lines}
            numbers = [name for name, each in values.items() if type(each) is Fraction and each]
            name = chance.choice(numbers) if submitted == "any line" else right.rule.memorandum.result
            if name not in numbers:
                continue
            line, factor = right.rule.lines[name], 1 + chance.choice([-1, 1]) * chance.uniform(0.02, 0.3)
            figure = typed(values[name] * Fraction(factor), decimals_shown(line.kind, line.decimals))
            if (case := review(right, {name: figure})).outcome == "departs":
                counts["none" if case.explanation == UNEXPLAINED else case.explanation.split()[0]] += 1
    assert shares(f"random figures, {submitted}", counts)["none"] > 0.85
