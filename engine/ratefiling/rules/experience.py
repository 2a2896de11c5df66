"""A rule's `experience` block: how rows add up, which inputs are adjusted, and how accounts become cases."""

import re
from collections.abc import Mapping
from typing import cast, get_args

from ratefiling.formula import tree
from ratefiling.rules import model
from ratefiling.rules.schema.calculation import AccountsEntry, ExperienceEntry
from ratefiling.rules.scope import PLACEHOLDER, Scope

BLOCK = "experience"
AMOUNTS = ("money", "count", "number")

# What a rule that declares nothing gets. Any other count or number may be a flow or a count in force.
_KNOWN_FLOWS = re.compile(r"claim_count$|life_years$|member_months$")
_MAY_BE_BALANCE = re.compile(r"in_force|reserve|balance|unearned|average")
_USUAL_FACTORS = {
    "on_level": "premium_factor",
    "completion": "completion_factor",
    "trend": "trend_factor",
    "projection": "claim_factor",
}


def build_experience(
    scope: Scope, entry: ExperienceEntry, inputs: Mapping[str, model.Input]
) -> model.Experience:
    yearly = {name: each for name, each in inputs.items() if each.per_year}
    amounts = [name for name, each in yearly.items() if each.kind in AMOUNTS]
    roll_up: dict[str, model.RollUp | tree.Formula] = {
        name: usual for name, each in yearly.items() if (usual := _usual_roll_up(each))
    }
    for name, text in entry.roll_up.items():
        if scope.check_name(name, amounts, "a yearly amount", BLOCK, "roll_up", name):
            roll_up[name] = _roll_up(scope, text, BLOCK, "roll_up", name)
    restate = {
        name: scope.formula(text, "number", BLOCK, "restate", name)
        for name, text in entry.restate.items()
        if scope.check_name(name, amounts, "a yearly amount", BLOCK, "restate", name)
    }
    choices = [name for name, each in yearly.items() if each.kind == "choice"]
    for name, routes in entry.routes.items():
        if scope.check_name(name, choices, "a yearly choice", BLOCK, "routes", name):
            for choice, moves in routes.items():
                scope.check_name(choice, inputs[name].choices, "a choice", BLOCK, "routes", name, choice)
                for moved in (*moves, *moves.values()):
                    scope.check_name(moved, amounts, "a yearly amount", BLOCK, "routes", name, choice)
    ratios = [name for name, each in yearly.items() if each.kind in ("factor", "percent")]
    named = {}
    for key, usual_name in _USUAL_FACTORS.items():
        scope.check_name(declared := getattr(entry, key), ratios, "a yearly factor", BLOCK, key)
        named[key] = declared or (usual_name if usual_name in ratios else None)
    projection = named["projection"]
    factors = {
        each: target
        for each in get_args(model.Adjustment)
        if (target := named[each] or (None if each == "on_level" else projection))
    }
    accounts = _accounts(scope, entry.accounts, inputs) if entry.accounts else None
    return model.Experience(roll_up, restate, entry.routes, factors, projection, accounts)


def _usual_roll_up(declared: model.Input) -> model.RollUp | None:
    if declared.kind not in AMOUNTS:
        return "same"
    is_money_flow = declared.kind == "money" and not _MAY_BE_BALANCE.search(declared.name)
    return "sum" if is_money_flow or _KNOWN_FLOWS.search(declared.name) else None


def _roll_up(scope: Scope, text: str, *path: str) -> model.RollUp | tree.Formula:
    if text in get_args(model.RollUp):
        return cast(model.RollUp, text)
    formula = scope.formula(text, "text", *path) if '"' in text or "'" in text else None
    if formula is not PLACEHOLDER and (
        formula is None or set(formula.root.type.choices) - {"end", "average"}
    ):
        scope.report(
            'Write sum, start, end, average or same, or a formula that gives "end" or "average".', *path
        )
    return formula or PLACEHOLDER


def _accounts(scope: Scope, entry: AccountsEntry, inputs: Mapping[str, model.Input]) -> model.Accounts:
    path = (BLOCK, "accounts")
    per_case = [name for name, each in inputs.items() if not each.per_year]
    for name in entry.by:
        scope.check_name(name, per_case, "a per-case input", *path, "by")
    answers = [name for name in per_case if inputs[name].kind == "boolean"]
    scope.check_name(entry.pooled_input, answers, "a per-case boolean input", *path, "pooled_input")
    return model.Accounts(
        by=entry.by,
        single_when=scope.condition(entry.single_when, *path, "single_when"),
        pooled_name=entry.pooled_name,
        pooled_input=entry.pooled_input,
        without_terminated=entry.without_terminated,
        class_totals={
            name: scope.formula(text, "number", *path, "class_totals", name)
            for name, text in entry.class_totals.items()
            if scope.check_name(name, per_case, "a per-case input", *path, "class_totals", name)
        },
        description=entry.description,
        source=scope.source(entry, *path),
    )
