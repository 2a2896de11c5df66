"""Running a rule's examples as its tests."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from ratefiling.authoring.coverage import Untested, find_untested
from ratefiling.files.yaml_reader import Node
from ratefiling.filing.model import Filing
from ratefiling.findings import Finding, InputError, Location
from ratefiling.formatting import NOT_APPLICABLE, Value, decimal_text, display
from ratefiling.loading.tables import cases_from_nodes
from ratefiling.phrases import counted, listing, printable, quoted, suggestion
from ratefiling.progress import track
from ratefiling.rules.catalog import Catalog
from ratefiling.rules.model import Line, Rule
from ratefiling.rules.parts import entries
from ratefiling.rules.tables import plain_value
from ratefiling.worksheet.calculation import calculate_filing
from ratefiling.worksheet.results import CaseResult, Result


@dataclass(frozen=True, slots=True)
class ExampleRun:
    """`result` is None when the example's inputs could not be read."""

    name: str
    location: Location
    failures: tuple[str, ...]
    result: Result | None


@dataclass(frozen=True, slots=True)
class RuleTest:
    rule: Rule
    examples: tuple[ExampleRun, ...]
    untested: tuple[Untested, ...]

    @property
    def failed(self) -> tuple[ExampleRun, ...]:
        return tuple(example for example in self.examples if example.failures)

    @property
    def passed(self) -> bool:
        """A rule with no examples has not been tested, so it does not pass."""
        return bool(self.examples) and not self.failed


def run_rule_test(rule: Rule) -> RuleTest:
    examples = tuple(run_examples(rule))
    return RuleTest(
        rule, examples, tuple(find_untested(rule, (each.result for each in examples if each.result)))
    )


def run_rule_tests(catalog: Catalog, names: Sequence[str]) -> tuple[list[RuleTest], list[Finding]]:
    """Test every version of the named rules, or of all. Also give the errors in those that do not load."""
    rules: dict[Path, Rule] = {}
    problems: list[Finding] = []
    for name in track(names or catalog.ids(), "Rules read"):
        try:
            rules |= {rule.file.resolve(): rule for rule in catalog.all_named(name, problems)}
        except InputError as error:
            problems += error.problems
    return [run_rule_test(rule) for rule in track(rules.values(), "Rules tested")], problems


def run_examples(rule: Rule) -> list[ExampleRun]:
    return [_run(rule, name, node) for name, node in entries(rule.declared, "examples").items()]


def _run(rule: Rule, name: str, example: Node) -> ExampleRun:
    keys, location = entries(example), example.locate()
    try:
        cases, findings = cases_from_nodes(rule, keys.get("inputs"), keys.get("rows"))
    except InputError as error:
        return ExampleRun(name, location, tuple(map(str, error.problems)), None)
    result = calculate_filing(Filing(rule, cases, example.file, bare=True, findings=findings))
    return ExampleRun(name, location, tuple(_failures(result, example)), result)


def _items(example: Node, key: str) -> list[str]:
    node = entries(example).get(key)
    return [str(item.value) for item in node.value] if node and isinstance(node.value, list) else []


def _failures(result: Result, example: Node) -> Iterator[str]:
    expected, years, wanted = (
        entries(example, "expect"),
        _items(example, "years"),
        _items(example, "findings"),
    )
    if not expected and not years and not wanted:
        yield "The example expects nothing. Add lines under expect, or codes under findings."
    # These two depend on where the rule is kept, not on what it says.
    raised = {
        finding.code: finding
        for finding in result.all_findings()
        if finding.code not in ("own-rule", "version-superseded")
    }
    for code in wanted:
        if code not in raised:
            yield f"Expected the finding {code}, which was not raised."
    for code, finding in raised.items():
        if code not in wanted:
            yield f"Did not expect the finding {code}: {finding}"
    for case in result.cases:
        if case.valid and case.outcome not in result.rule.memorandum.outcomes:
            yield f"The case {case.evaluator.say(case.outcome.sentence)}. Fix the outcomes' conditions."
        if years and list(map(str, case.years)) != years:
            yield f"Expected the years {listing(years)}, got {listing(list(map(str, case.years))) or 'none'}."
        for name, node in expected.items():
            yield from _line_failures(case, name, node)


def _line_failures(case: CaseResult, name: str, node: Node) -> Iterator[str]:
    lines, by_year = case.evaluator.rule.all_lines, entries(node)
    if name not in lines:
        yield f"{quoted(name)} is not a line. {suggestion(name, lines)}"
    elif not case.valid:
        yield f"Expected {name} {'by year' if by_year else node.value}, but the case is invalid."
    elif not lines[name].over:
        if isinstance(node.value, dict):
            yield f"{name} has one value for the case. Write that value alone."
        else:
            yield from _difference(lines[name], name, case.values[name], str(node.value))
    elif by_year:
        values = {str(year): value for year, value in case.yearly[name].items()}
        for year, each in by_year.items():
            yield from _difference(lines[name], f"{name} in {year}", values.get(year), str(each.value))
    elif None in case.yearly[name] or not case.yearly[name]:
        yield from _difference(lines[name], name, case.yearly[name].get(None), str(node.value))
    else:
        yield f"{name} has a value for each year. Write them by year, as {{2024: 100, 2025: 110}}."


def _difference(line: Line, subject: str, value: Value | None, text: str) -> Iterator[str]:
    try:
        agrees = _agrees(line, value, text)
    except ValueError as error:
        yield f"The expected {subject} cannot be read: {error}"
        return
    if not agrees:
        got = decimal_text(value, 12) if isinstance(value, Fraction) else display(value, "text")
        yield f"Expected {subject} {text}, got {got}."


def _agrees(line: Line, value: Value | None, text: str) -> bool:
    """A number agrees to the decimals written, and never to fewer than two."""
    if value is None or text == NOT_APPLICABLE:
        return value is None and text == NOT_APPLICABLE
    expected = plain_value(text, line.kind)
    if not isinstance(value, Fraction) or not isinstance(expected, Fraction):
        return value == expected
    decimals = len(text.rstrip("%").partition(".")[2]) + 2 * text.endswith("%")
    return abs(value - expected) <= Fraction(1, 2 * 10 ** max(decimals, 2))


def rule_test_text(test: RuleTest) -> str:
    """One line for a rule that passes. Each failure and untested part adds a line."""
    rule, total = test.rule, len(test.examples)
    if not total:
        return printable(
            f"FAIL {rule.id}@{rule.version}: {rule.file} has no examples, so nothing is tested. "
            "Add some under examples."
        )
    coverage = f"{len(test.untested):,} not reached" if test.untested else "everything reached"
    summary = f"{total - len(test.failed):,} of {counted(total, 'example')} passed; {coverage}"
    lines = [f"{'ok  ' if test.passed else 'FAIL'} {rule.id}@{rule.version}: {summary}"]
    for example in test.failed:
        lines.append(f"  {example.location}: {example.name}")
        lines += [f"    {failure}" for failure in example.failures]
    lines += [f"  {each.location}: {each.message}" for each in test.untested]
    return "\n".join(map(printable, lines))
