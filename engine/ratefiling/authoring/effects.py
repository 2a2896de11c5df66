"""The effect of the differences between two rules on a filing's cases."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path

from ratefiling.files.text import read_text
from ratefiling.files.yaml_reader import Node, parse_document
from ratefiling.filing.model import Filing
from ratefiling.filing.options import ReadOptions
from ratefiling.findings import Finding, InputError, Location, refusal
from ratefiling.formatting import Value, display, year_span
from ratefiling.loading.load import load_document, load_table
from ratefiling.loading.opening import filing_file
from ratefiling.phrases import counted, printable
from ratefiling.render import terminal
from ratefiling.rules.catalog import Catalog
from ratefiling.rules.model import Line, Rule
from ratefiling.tables.spelling import key
from ratefiling.worksheet.calculation import calculate_filing
from ratefiling.worksheet.figures import format_figure
from ratefiling.worksheet.results import CaseResult, Result

# These come from applying a rule that the filing did not name, not from what the rules say.
_ON_THE_CHOICE_OF_RULE = ("own-rule", "version-not-in-force")
_MOST_EXTRA_DECIMALS = 12


@dataclass(frozen=True, slots=True)
class FindingChanges:
    """The findings that only the new rule raises, and those that only the old one does."""

    raised: tuple[Finding, ...]
    dropped: tuple[Finding, ...]

    def __bool__(self) -> bool:
        return bool(self.raised or self.dropped)


@dataclass(frozen=True, slots=True)
class CaseEffect:
    """A case under both rules. `lines` names those in both whose exact values differ."""

    before: CaseResult
    after: CaseResult
    lines: tuple[str, ...]
    findings: FindingChanges

    @property
    def changed(self) -> bool:
        same = result_of(self.before) == result_of(self.after) and self.before.years == self.after.years
        return (
            not same or bool(self.lines or self.findings) or outcome_of(self.before) != outcome_of(self.after)
        )


@dataclass(frozen=True, slots=True)
class Effects:
    before: Result
    after: Result
    cases: tuple[CaseEffect, ...]
    findings: FindingChanges

    def problems(self) -> list[Finding]:
        return [
            each for result in (self.before, self.after) for each in _under(result.rule, result.problems())
        ]


def result_of(case: CaseResult) -> Value | None:
    return case.values.get(case.evaluator.rule.memorandum.result)


def outcome_of(case: CaseResult) -> str | None:
    return case.outcome.label if case.valid else None


def effects(old: Rule, new: Rule, path: Path, settings: Mapping[str, str]) -> Effects:
    """`path` is a filing, its folder or a bare table. The rule that a filing names is ignored."""
    results: list[Result] = []
    problems: list[Finding] = []
    for rule, other in ((old, new), (new, old)):
        try:
            results.append(calculate_filing(_load(path, rule, other, settings)))
        except InputError as error:
            problems += _under(rule, error.problems)
    if problems:
        raise InputError(problems)
    before, after = results
    if [case.case for case in before.cases] != [case.case for case in after.cases]:
        message = "The two rules do not find the same cases here. Name each case in a column headed case."
        raise refusal(message, Location(str(path)))
    cases = tuple(_case_effect(was, now) for was, now in zip(before.cases, after.cases, strict=True))
    return Effects(before, after, cases, _finding_changes(before.findings, after.findings))


def _under(rule: Rule, problems: Sequence[Finding]) -> Iterator[Finding]:
    return (replace(each, message=f"Under {rule.id}@{rule.version}: {each.message}") for each in problems)


def _names(rule: Rule) -> dict[str, set[str]]:
    """What each part of a filing may name under the rule."""
    inputs = [name for each in rule.inputs.values() for name in (each.name, *each.aliases)]
    columns = {*map(key, inputs), *(key(f"submitted_{line}") for line in rule.all_lines)}
    return {
        **dict.fromkeys(("inputs", "columns", "experience"), columns),
        "narrative": set(map(key, rule.sections)),
        "overrides": set(map(key, rule.parameters)),
    }


def _load(path: Path, rule: Rule, other: Rule, settings: Mapping[str, str]) -> Filing:
    """What only the other rule asks for is left out, so that one filing can serve both."""
    own = _names(rule)
    foreign = {part: names - own[part] for part, names in _names(other).items()}
    settings = {name: value for name, value in settings.items() if key(name) not in foreign["inputs"]}
    file = filing_file(path)
    if file is None:
        return load_table(path, rule, ReadOptions(inputs=settings))
    document, problems = parse_document(read_text(file), str(file))
    if problems:
        raise InputError(problems)
    if isinstance(document.value, dict):
        kept = {part: _without(node, foreign.get(part, set())) for part, node in document.value.items()}
        document = replace(document, value=kept)
    return load_document(document, Catalog(), ReadOptions(rule=rule, inputs=settings), folder=file.parent)


def _without(node: Node, names: set[str]) -> Node:
    if isinstance(node.value, list):
        return replace(node, value=[_without(row, names) for row in node.value])
    if isinstance(node.value, dict):
        return replace(
            node, value={name: item for name, item in node.value.items() if key(name) not in names}
        )
    return node


def _case_effect(before: CaseResult, after: CaseResult) -> CaseEffect:
    shared = (name for name in after.values if name in before.values)
    lines = tuple(name for name in shared if before.values[name] != after.values[name])
    lines += tuple(name for name, values in after.yearly.items() if before.yearly.get(name, values) != values)
    return CaseEffect(before, after, lines, _finding_changes(before.findings, after.findings))


def _finding_changes(before: Sequence[Finding], after: Sequence[Finding]) -> FindingChanges:
    return FindingChanges(tuple(_unmatched(after, before)), tuple(_unmatched(before, after)))


def _unmatched(findings: Sequence[Finding], others: Sequence[Finding]) -> Iterator[Finding]:
    """A finding is the same one when only the figures in its message differ."""
    identical = set(findings) & set(others)
    remaining = Counter((each.code, each.severity, each.line) for each in others if each not in identical)
    for each in findings:
        if each not in identical and each.code not in _ON_THE_CHOICE_OF_RULE:
            remaining[each.code, each.severity, each.line] -= 1
            if remaining[each.code, each.severity, each.line] < 0:
                yield each


def effects_text(effects: Effects) -> str:
    results = [result.rule.lines[result.rule.memorandum.result] for result in (effects.before, effects.after)]
    labels = " and ".join(dict.fromkeys(line.label for line in results))
    changed = [case for case in effects.cases if case.changed]
    comparable = len({(line.name, line.kind) for line in results}) == 1
    rows = [
        [
            case.after.case,
            *_both_values(case, results[0].name, results[1].name),
            _difference(case) if comparable else "",
        ]
        for case in effects.cases
    ]
    blocks = [
        printable(
            f"Effect on {effects.after.filing.source}: "
            f"{len(changed):,} of {counted(len(effects.cases), 'case')} changed"
        ),
        printable(labels) + "\n" + terminal.table(["Case", "Was", "Now", "Change"], rows, right=(1, 2, 3)),
        *("\n".join([printable(case.after.case), *_details(case)]) for case in changed),
        "\n".join(["The filing", *_findings_text(effects.findings)]) if effects.findings else "",
    ]
    return "\n\n".join(filter(None, blocks))


def _both_values(case: CaseEffect, old_line: str, new_line: str) -> tuple[str, str]:
    """Both values, with as many decimals as it takes to tell them apart."""

    def written(side: CaseResult, name: str, extra: int) -> str:
        return (
            format_figure(side.evaluator.rule.lines[name], side.values[name], extra)
            if side.valid
            else "invalid"
        )

    same = case.before.values.get(old_line) == case.after.values.get(new_line)
    for extra in range(_MOST_EXTRA_DECIMALS + 1):
        was, now = written(case.before, old_line, extra), written(case.after, new_line, extra)
        if same or was != now:
            break
    return was, now


def _difference(case: CaseEffect) -> str:
    was, now = result_of(case.before), result_of(case.after)
    if not isinstance(was, Fraction) or not isinstance(now, Fraction):
        return ""
    if was == now:
        return "none"
    rule = case.after.evaluator.rule
    line = rule.lines[rule.memorandum.result]
    amounts = (
        display(abs(now - was), line.kind, line.decimals, extra) for extra in range(_MOST_EXTRA_DECIMALS + 1)
    )
    zero = display(Fraction(), line.kind, line.decimals)
    amount, sign = next((each for each in amounts if each != zero), zero), "+" if now > was else "−"
    if line.kind == "percent":
        return f"{sign}{amount.removesuffix('%')} points"
    return f"{sign}{amount}" + (f" ({sign}{display(abs(now / was - 1), 'percent')})" if was > 0 else "")


def _details(case: CaseEffect) -> Iterator[str]:
    before, after = case.before, case.after
    pairs = [("Outcome", outcome_of(before) or "invalid", outcome_of(after) or "invalid")]
    if before.valid and after.valid:
        pairs.append(("Experience period", year_span(before.years), year_span(after.years)))
    pairs = [pair for pair in pairs if pair[1] != pair[2]]
    for name in case.lines:
        line = after.evaluator.rule.all_lines[name]
        pairs.append(
            _first_year_changed(case, line) if line.over else (line.label, *_both_values(case, name, name))
        )
    yield from (printable(f"  {label}: was {was}, now {now}") for label, was, now in pairs)
    yield from _findings_text(case.findings)


def _first_year_changed(case: CaseEffect, line: Line) -> tuple[str, str, str]:
    was, now = case.before.yearly[line.name], case.after.yearly[line.name]
    year, *later = [each for each in {**was, **now} if was.get(each) != now.get(each)]
    when = f" in {year}" * bool(year) + f" (and {counted(len(later), 'other year')})" * bool(later)
    old = case.before.evaluator.rule.yearly_lines[line.name]
    texts = [
        (format_figure(old, was.get(year), n), format_figure(line, now.get(year), n))
        for n in range(_MOST_EXTRA_DECIMALS + 1)
    ]
    return line.label + when, *next((pair for pair in texts if pair[0] != pair[1]), texts[0])


def _findings_text(changes: FindingChanges) -> Iterator[str]:
    for words, findings in (("Now raises", changes.raised), ("No longer raises", changes.dropped)):
        yield from (f"  {words} {terminal.finding(each)}" for each in findings if each.category != "invalid")
