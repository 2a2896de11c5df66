"""What a case's tests covered: the proposed rates that they read, and the tests that lacked an input."""

from collections.abc import Iterable, Iterator
from copy import copy
from dataclasses import dataclass
from functools import lru_cache

from ratefiling.formula import tree
from ratefiling.formula.exact import Undefined
from ratefiling.phrases import listing, uncapitalized
from ratefiling.rules.model import Requirement, Rule
from ratefiling.worksheet.evaluator import CaseEvaluator, MissingInput, RecordingEvaluator

Truth = bool | frozenset[str]
"""A condition's value, or the absent inputs without which it is unknown (Kleene's three-valued logic)."""


@dataclass(frozen=True, slots=True)
class UnmadeTest:
    """A test that could not be made. `needs` says what it lacks in words, and `inputs` by name."""

    code: str
    title: str
    needs: str
    inputs: tuple[str, ...]
    citation: str

    def __str__(self) -> str:
        return f"{self.title} (needs {self.needs})"


def is_given(evaluator: CaseEvaluator, name: str, year: int | None = None) -> bool:
    """Whether the filer supplied an input: for `year`, or else for any year."""
    years = evaluator.span("all_years") if year is None and evaluator.rule.inputs[name].per_year else [year]
    return any(evaluator.supplied(name, each) is not None for each in years)


@lru_cache(maxsize=64)
def _tests(rule: Rule) -> tuple[Requirement, ...]:
    """A note reports a fact, and tests nothing."""
    return tuple(each for each in rule.requirements if each.severity != "note")


def proposals_tested(evaluator: RecordingEvaluator) -> tuple[str, ...]:
    """The proposed rates that a test read, itself or through a line. Call it once the case is calculated."""
    rule = evaluator.rule
    given = [name for name, each in rule.inputs.items() if each.proposed and is_given(evaluator, name)]
    if not given:
        return ()
    wanted = {("input", name) for name in given}
    # A line that is already calculated is not read again, which would hide what it reads.
    fresh = RecordingEvaluator(rule, evaluator.case, evaluator.period, evaluator.assumptions)
    for probe in (copy(evaluator), fresh):
        probe.reads = set()
        for test in _tests(rule):
            probe.may_hold(test.when)
            if probe.reads >= wanted:
                return tuple(given)
    return tuple(name for name in given if ("input", name) in fresh.reads)


def tests_not_made(evaluator: CaseEvaluator) -> tuple[UnmadeTest, ...]:
    """In the rule's order. Requirements that share a title are one test: its error and its warning."""
    unmade: dict[str, UnmadeTest] = {}
    for test in _unmade(evaluator):
        unmade.setdefault(test.title, test)
    return tuple(unmade.values())


def _unmade(evaluator: CaseEvaluator) -> Iterator[UnmadeTest]:
    rule = evaluator.rule
    for test in _tests(rule):
        condition = test.made_when or test.when
        if condition is None or (test.made_when and evaluator.may_hold(test.made_when)):
            continue
        if not test.made_when and not _asks_if_given(condition):
            continue
        truth = _truth(evaluator, condition.root, None)
        absent = () if isinstance(truth, bool) else tuple(name for name in rule.inputs if name in truth)
        if test.made_when or (absent and not evaluator.may_hold(test.when)):
            labels = listing([uncapitalized(rule.inputs[name].label) for name in absent])
            yield UnmadeTest(test.code, test.title, test.needs or labels, absent, test.source.citation)


@lru_cache(maxsize=1024)
def _asks_if_given(condition: tree.Formula) -> bool:
    """Without `given`, here or in a yes-or-no line, an absent input makes the case invalid."""
    return any(
        isinstance(node, tree.Given) or (isinstance(node, tree.Reference) and node.type.base == "boolean")
        for node in tree.walk(condition.root)
    )


def _truth(evaluator: CaseEvaluator, node: tree.Expression, year: int | None) -> Truth:
    match node:
        case tree.Given():
            return _given(evaluator, node.reference, year)
        case tree.Reference(origin="line") if evaluator.given(node, year):
            return _truth(evaluator, evaluator.rule.all_lines[node.name].formula.root, year)
        case tree.Not():
            truth = _truth(evaluator, node.operand, year)
            return not truth if isinstance(truth, bool) else truth
        case tree.Logic():
            return _combined((_truth(evaluator, each, year) for each in node.operands), node.operator == "or")
        case tree.Aggregate(function="any" | "all"):
            truths = [_truth(evaluator, node.operand, each) for each in evaluator.span(node.over)]
            # A yearly input that some years have is not absent.
            known = [each for each in truths if isinstance(each, bool)]
            return _combined(known or truths, node.function == "any")
        case tree.Conditional() if isinstance(taken := _truth(evaluator, node.condition, year), bool):
            return _truth(evaluator, node.then if taken else node.otherwise, year)
        case tree.Conditional() if isinstance(node.otherwise, tree.Constant):
            return _combined((_truth(evaluator, each, year) for each in (node.condition, node.then)), False)
    try:
        return bool(evaluator.value(node, year))
    except MissingInput as missing:
        return frozenset([missing.name])
    except Undefined:
        return frozenset()


def _combined(truths: Iterable[Truth], decisive: bool) -> Truth:
    """`or` when `decisive` is true, and otherwise `and`."""
    unknown = []
    for truth in truths:
        if truth is decisive:
            return decisive
        if not isinstance(truth, bool):
            unknown.append(truth)
    return frozenset().union(*unknown) if unknown else not decisive


def _given(evaluator: CaseEvaluator, reference: tree.Reference, year: int | None) -> Truth:
    if evaluator.given(reference, year):
        return True
    if reference.origin == "line":
        when = evaluator.rule.all_lines[reference.name].when
        truth = when is not None and _truth(evaluator, when.root, year)
        return False if isinstance(truth, bool) else truth
    # An input that has a default is never absent.
    is_absent = reference.name in evaluator.rule.inputs and evaluator.input(reference.name, year) is None
    return frozenset([reference.name]) if is_absent else False
