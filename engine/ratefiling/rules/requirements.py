"""A rule's tests: checks of the inputs, the law's requirements, and the author's screens of the data."""

from ratefiling.findings import INPUT_INVALID
from ratefiling.formula import tree
from ratefiling.phrases import uncapitalized
from ratefiling.rules.credibility import per_case_lines
from ratefiling.rules.model import ClassTotal, Input, InputCheck, Requirement, Source
from ratefiling.rules.schema.calculation import CheckEntry, RequirementEntry, TotalEntry
from ratefiling.rules.schema.files import RuleFile
from ratefiling.rules.scope import Scope

SCREEN_SOURCE = Source("A test of the data, not a requirement of the regulation", "inferred")


def build_check(scope: Scope, name: str, entry: CheckEntry, inputs: dict[str, Input]) -> InputCheck:
    path = ("checks", name)
    scope.check_name(entry.input, inputs, "an input", *path, "input")
    must = scope.formula(entry.must, "boolean", *path, "must")
    message = scope.wording(entry.message, *path, "message")
    return InputCheck(name, must, message, entry.input, scope.document.locate(*path))


def build_requirement(scope: Scope, name: str, rule: RuleFile) -> Requirement:
    entry, path = rule.requirements[name], ("requirements", name)
    if (entry.when is None) == (entry.uniform is None):
        scope.report("Give either when or uniform.", *path)
    if (entry.code or name) == INPUT_INVALID:
        scope.report(f"{INPUT_INVALID} is the code of a failed check. Move this under checks.", *path)
    per_case = [key for key, declared in rule.inputs.items() if not declared.per_year]
    scope.check_name(entry.uniform, per_case, "a per-case input", *path, "uniform")
    scope.check_name(entry.input, rule.inputs, "an input", *path, "input")
    scope.check_name(entry.line, per_case_lines(rule.lines), "a line", *path, "line")
    uniform = entry.uniform is not None
    remedy = scope.wording(entry.remedy, *path, "remedy", parameters_only=uniform) if entry.remedy else None
    if entry.made_when not in (None, "true") and not entry.needs:
        scope.report("Say under needs what the test lacks where this is false.", *path, "made_when")
    return Requirement(
        title=entry.title or _test_title(name, entry, rule),
        made_when=scope.condition(entry.made_when, *path, "made_when"),
        needs=entry.needs,
        overall=entry.overall,
        remedy=remedy,
        name=name,
        code=entry.code or name,
        severity=entry.severity,
        when=scope.condition(entry.when, *path, "when"),
        uniform=entry.uniform,
        message=scope.wording(entry.message, *path, "message", parameters_only=uniform),
        line=entry.line,
        input=entry.input,
        source=scope.source(entry, *path),
        location=scope.document.locate(*path),
    )


def _test_title(name: str, entry: RequirementEntry, rule: RuleFile) -> str:
    tested, line = rule.inputs.get(entry.input or ""), rule.lines.get(entry.line or "")
    if tested and line and tested.label != line.label:
        return f"{tested.label} against {uncapitalized(line.label)}"
    return name.replace("-", " ").capitalize()


def build_screen(scope: Scope, name: str, rule: RuleFile) -> Requirement:
    entry, path = rule.screens[name], ("screens", name)
    if (entry.when is None) == (entry.total is None):
        scope.report("Give either when or total.", *path)
    if name in rule.requirements:
        scope.report("A requirement has this name. Rename one.", *path)
    scope.check_name(entry.input, rule.inputs, "an input", *path, "input")
    scope.check_name(entry.line, rule.lines, "a line", *path, "line")
    when = scope.condition(entry.when, *path, "when")
    return Requirement(
        name=name,
        code=name,
        severity=entry.severity,
        when=when,
        uniform=None,
        message=scope.wording(entry.message, *path, "message", yearly=tree.year_test(when) is not None),
        line=entry.line,
        input=entry.input,
        source=SCREEN_SOURCE,
        location=scope.document.locate(*path),
        remedy=scope.wording(entry.remedy, *path, "remedy") if entry.remedy else None,
        title=entry.title or name.replace("-", " ").capitalize(),
        total=_total(scope, entry.total, rule, *path, "total") if entry.total else None,
    )


def _total(scope: Scope, entry: TotalEntry, rule: RuleFile, *path: str) -> ClassTotal:
    per_case = [name for name, each in rule.inputs.items() if not each.per_year]
    numbers = [
        name for name, each in scope.names.items() if each.type.base == "number" and not each.type.yearly
    ]
    scope.check_name(entry.of, [n for n in numbers if n in rule.lines], "a line of numbers", *path, "of")
    limits = [name for name in numbers if name in per_case]
    scope.check_name(entry.at_most, limits, "a number given for each case", *path, "at_most")
    for name in entry.by:
        scope.check_name(name, per_case, "a per-case input", *path, "by")
    return ClassTotal(entry.of, entry.at_most, entry.by)
