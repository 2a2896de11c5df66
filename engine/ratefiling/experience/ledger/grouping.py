"""Accounts formed into cases, by the filer, the table or the rule, and the totals of their classes."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

from ratefiling.experience.assumptions import class_labels, comparable
from ratefiling.experience.instructions import OwnCase
from ratefiling.experience.ledger.rows import Label
from ratefiling.filing.grouping import ONLY_CASE
from ratefiling.filing.model import Case
from ratefiling.filing.preparation import Basis, ClassTotal
from ratefiling.findings import Finding, invalid
from ratefiling.formatting import Value
from ratefiling.formula.exact import Undefined
from ratefiling.phrases import nearest, quoted
from ratefiling.rules.model import Rule
from ratefiling.tables.spelling import fold
from ratefiling.worksheet.evaluator import Assumptions, CaseEvaluator
from ratefiling.worksheet.figures import format_figure

ClassKey = tuple[Value | None, ...]

_NUMBER = re.compile(r"[0-9]+")


class Group(NamedTuple):
    """A case, and its accounts by their numbers."""

    name: str
    basis: Basis
    accounts: Sequence[int]
    own: OwnCase | None = None


def class_key(rule: Rule, values: Mapping[str, Value]) -> ClassKey:
    by = rule.experience.class_inputs
    return tuple(comparable(values.get(name, rule.inputs[name].default)) for name in by)


def _class_name(rule: Rule, values: Mapping[str, Value]) -> str:
    """`Dealers, Decreasing life`. A bare number, letter or answer says little, so it follows its label."""
    parts = []
    for name, value in class_labels(rule, values).items():
        text = format_figure(rule.inputs[name], value)
        parts.append(
            text if isinstance(value, str) and len(text) > 1 else f"{rule.inputs[name].label} {text}"
        )
    return ", ".join(parts)


def own_cases(
    rule: Rule,
    cases: Sequence[OwnCase],
    labels: Sequence[Label],
    values: Callable[[int], Mapping[str, Value]],
    problems: list[Finding],
) -> dict[int, OwnCase]:
    """The filer's case for each account that has one. A case's class picks among accounts of one name."""
    if not cases:
        return {}
    named = defaultdict(list)
    for account, label in enumerate(labels):
        named[fold(label.account or label.case)].append(account)
    owners: dict[int, OwnCase] = {}
    for case in cases:
        wanted = class_labels(rule, case.inputs.values if case.inputs else {})
        for name, place in (case.accounts or {}).items():
            accounts = named.get(fold(name), [])
            if len(accounts) > 1:
                accounts = [
                    each
                    for each in accounts
                    if all(comparable(values(each).get(key, v)) == comparable(v) for key, v in wanted.items())
                ]
            if not accounts:
                guess = nearest(name, (label.account or label.case for label in labels[:2000]))
                hint = f" Did you mean {quoted(guess)}?" if guess else " Check the name and the filter."
                problems.append(
                    invalid(f"The experience has no account {quoted(name)} for this case.{hint}", place)
                )
            for account in accounts:
                if (other := owners.setdefault(account, case)) is not case:
                    message = f"{quoted(name)} is already in {quoted(other.name)}. Put it in only one case."
                    problems.append(invalid(message, place))
    others = next((case for case in cases if case.accounts is None), None)
    return owners if others is None else dict.fromkeys(range(len(labels)), others) | owners


def form_cases(
    rule: Rule,
    labels: Sequence[Label],
    active: Sequence[int],
    owners: Mapping[int, OwnCase],
    values: Callable[[int], Mapping[str, Value]],
    is_single: Callable[[int], bool],
    terminated: Collection[int],
) -> tuple[list[Group], list[int]]:
    """The cases of the `active` accounts, and the terminated accounts that the rule leaves out.

    In each class, an account that is credible enough is a single account case, and the rest are pooled.
    """
    declared = rule.experience.accounts
    named: dict[tuple[str, Basis], list[int]] = defaultdict(list)
    classes: dict[ClassKey, list[int]] = defaultdict(list)
    split: set[ClassKey] = set()
    keys: dict[int, ClassKey] = {}
    for account in active:
        given = values(account)
        if (key := keys.get(id(given))) is None:
            key = keys[id(given)] = class_key(rule, given)
        if account in owners or labels[account].case:
            own = owners.get(account)
            named[(own.name, "filer") if own else (labels[account].case, "named")].append(account)
            split.add(key)
        else:
            classes[key].append(account)

    def in_order(accounts: Sequence[int]) -> list[int]:
        """Account 9 comes before Account 10."""
        return sorted(accounts, key=lambda each: _NUMBER.sub(lambda n: n[0].zfill(20), labels[each].account))

    groups = [
        Group(name, basis, in_order(accounts), owners.get(accounts[0]))
        for (name, basis), accounts in named.items()
    ]
    names = Counter(labels[account].account for account in active)
    left_out: list[int] = []
    for key, accounts in classes.items():
        accounts, class_name = in_order(accounts), _class_name(rule, values(accounts[0]))
        if declared is None or not labels[accounts[0]].account:
            groups.append(Group(class_name or ONLY_CASE, "whole", accounts))
            continue
        pooled: list[int] = []
        for account in accounts:
            name = labels[account].account
            if is_single(account):
                groups.append(
                    Group(f"{name} ({class_name})" if names[name] > 1 else name, "single", [account])
                )
                split.add(key)
            else:
                (left_out if account in terminated and declared.without_terminated else pooled).append(
                    account
                )
        if key not in split:
            # The class is one case, which is the whole of its experience.
            pooled, left_out = accounts, [each for each in left_out if keys[id(values(each))] != key]
        if pooled:
            groups.append(
                Group(": ".join(filter(None, (declared.pooled_name, class_name))), "pooled", pooled)
            )
    return groups, left_out


class Member(NamedTuple):
    """A case's per-case inputs, and its amounts in each actual year."""

    name: str
    values: Mapping[str, Value]
    years: Mapping[int | None, Mapping[str, Fraction]]


def class_totals(rule: Rule, cases: Sequence[Member], parameters: Mapping[str, Fraction]) -> list[ClassTotal]:
    """The totals of each class in which some case does not give its own.

    A total that cannot be calculated is left out, so that the case is asked for it.
    """
    formulas = rule.experience.class_totals
    classes: dict[ClassKey, list[Member]] = defaultdict(list)
    for case in cases if formulas else ():
        classes[class_key(rule, case.values)].append(case)
    totals = []
    for members in classes.values():
        takers = {name: tuple(each.name for each in members if name not in each.values) for name in formulas}
        if not any(takers.values()):
            continue
        years = sorted({year for each in members for year in each.years}, key=lambda year: year or 0)
        yearly: dict[str, tuple[Value | None, ...]] = {}
        for name in dict.fromkeys(name for each in members for year in each.years.values() for name in year):
            parts = [[each.years[year].get(name) for each in members if year in each.years] for year in years]
            yearly[name] = tuple(_sum(each) for each in parts)
        labels = class_labels(rule, members[0].values)
        whole = Case("", tuple(year for year in years if year is not None), labels, yearly)
        evaluator = CaseEvaluator(rule, whole, range(len(years)), Assumptions(parameters))
        values: dict[str, Value] = {}
        for name, formula in formulas.items():
            with suppress(Undefined):
                values[name] = evaluator.value(formula.root)
        taken_by = {name: takers[name] for name in values}
        names = tuple(each.name for each in members)
        totals.append(ClassTotal(labels, names, whole.years, yearly, values, taken_by))
    return totals


def _sum(parts: Sequence[Fraction | None]) -> Fraction | None:
    known = [part for part in parts if part is not None]
    return sum(known, Fraction()) if len(known) == len(parts) else None
