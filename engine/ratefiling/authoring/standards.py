"""Credibility standards side by side, and what each gives for one volume of experience."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction

from ratefiling.authoring.description import hanging
from ratefiling.findings import Location, refusal
from ratefiling.formatting import NOT_APPLICABLE, Value, display, display_in_full
from ratefiling.formula import tree
from ratefiling.formula.exact import Evaluator, Undefined
from ratefiling.phrases import listing, quoted
from ratefiling.render import terminal
from ratefiling.rules.model import Input, Rule, Scale, Standard
from ratefiling.worksheet.figures import format_figure

_Named = tuple[str, Rule, Standard]


@dataclass(frozen=True, slots=True)
class Reading:
    """What one scale gives at a volume, given the filer's `choices` and the rule's `defaults` for inputs.

    `value` is None where the volume alone does not determine one, and `reason` then says why.
    """

    value: Fraction | None
    choices: Mapping[str, Value]
    defaults: Mapping[str, Value | None]
    reason: str = ""


class _ChoiceNeeded(Exception):
    def __init__(self, declared: Input) -> None:
        self.declared = declared


class _DataNeeded(Exception):
    """The formula uses a figure of the case other than its volume. The argument names it."""


class _VolumeEvaluator(Evaluator):
    """Evaluates formulas with no case, from the `known` figures, the parameters and the inputs' defaults."""

    period = (0,)

    def __init__(self, rule: Rule, known: Mapping[str, Value]) -> None:
        self.rule = rule
        self.known = known
        self.defaults: dict[str, Value | None] = {}

    def value(self, node: tree.Expression, year: int | None = None) -> Value:
        value = super().value(node, year)
        if isinstance(node, tree.Aggregate | tree.YearCount):
            raise _DataNeeded("the experience period")
        return value

    def read(self, reference: tree.Reference, year: int | None) -> Value:
        name = reference.name
        if name in self.known:
            return self.known[name]
        if reference.origin == "parameter":
            return self.rule.parameters[name].value
        if reference.over:
            raise _DataNeeded(name)
        if reference.origin == "line":
            if not self.given(reference, year):
                raise Undefined(f"{name} does not apply")
            return self.value(self.rule.lines[name].formula.root)
        declared = self.rule.inputs.get(name)
        if declared and declared.kind in ("choice", "boolean"):
            raise _ChoiceNeeded(declared)
        if declared is None or declared.default is None:
            raise _DataNeeded(name)
        self.defaults[name] = declared.default
        return declared.default

    def given(self, reference: tree.Reference, year: int | None) -> bool:
        if reference.name in self.known:
            return True
        if reference.origin == "line":
            return self.holds(self.rule.all_lines[reference.name].when)
        declared = self.rule.inputs.get(reference.name)
        if declared is None or declared.required:
            raise _DataNeeded(reference.name)
        self.defaults.setdefault(reference.name, None)
        return False

    def holds(self, condition: tree.Formula | None) -> bool:
        return condition is None or bool(self.value(condition.root))


def parse_volume(text: str) -> Fraction:
    """A volume as typed, with or without thousands separators."""
    if not re.fullmatch(r"(\d{1,3}(,\d{3}){1,4}|\d{1,15})(\.\d{1,12})?", text, re.ASCII):
        message = f"{quoted(text)} is not a volume. Enter a number that is zero or more, such as 1,250."
        raise refusal(message, Location("--volume"))
    return Fraction(text.replace(",", ""))


def readings(rule: Rule, scale: Scale, volume: Fraction) -> list[Reading]:
    """The scale at this volume: one reading, or one for each choice of the filer's that it depends on."""
    assert rule.credibility is not None
    return list(_readings(rule, rule.credibility, scale, volume, {}))


def _readings(
    rule: Rule, standard: Standard, scale: Scale, volume: Fraction, choices: Mapping[str, Value]
) -> Iterator[Reading]:
    known = {scale.measure: volume, **choices}
    if _is_ruled_out(standard, scale, _VolumeEvaluator(rule, known)):
        return
    evaluator = _VolumeEvaluator(rule, known)
    try:
        # An adjustment of zero would read as full credibility.
        if standard.gives == "adjustment" and volume < (scale.none_below or 0):
            yield Reading(None, choices, {}, "not credible")
        elif evaluator.holds(rule.lines[standard.line].when):
            yield Reading(evaluator.number(scale.formula.root), choices, evaluator.defaults)
        else:
            yield Reading(None, choices, evaluator.defaults, "does not apply at this volume")
    except _ChoiceNeeded as needed:
        for choice in needed.declared.choices or (True, False):
            yield from _readings(rule, standard, scale, volume, {**choices, needed.declared.name: choice})
    except _DataNeeded as needed:
        yield Reading(None, choices, {}, f"depends on {needed}")
    except Undefined as error:
        absent = [name for name, value in evaluator.defaults.items() if value is None]
        reason = f"depends on {listing(absent, 'or')}" if absent else f"undefined, because {error.reason}"
        yield Reading(None, choices, {}, reason)


def _is_ruled_out(standard: Standard, scale: Scale, evaluator: _VolumeEvaluator) -> bool:
    """Whether the known figures select another of the table's columns. The first that holds is used."""
    for each in standard.scales:
        with suppress(_ChoiceNeeded, _DataNeeded, Undefined):
            if each is scale:
                return not evaluator.holds(each.when)
            if each.when is not None and evaluator.holds(each.when):
                return True
        if each is scale:
            break
    return False


def uses_least(standard: Standard) -> bool:
    """Whether a case is measured on every scale and takes the least result, not on one that applies."""
    return len({scale.measure for scale in standard.scales}) > 1


def standards_text(rules: Sequence[Rule], volume: Fraction | None) -> str:
    repeated = len({rule.id for rule in rules}) < len(rules)
    names = {rule: f"{rule.id}@{rule.version}" if repeated else rule.id for rule in rules}
    standards = [(names[rule], rule, rule.credibility) for rule in rules if rule.credibility]
    blocks = [_scales_table(standards, volume), _sources_table(standards)] if standards else []
    notes = list(_notes(standards, volume))
    if undeclared := [names[rule] for rule in rules if not rule.credibility]:
        notes.append(f"No credibility standard is declared by {listing(undeclared)}.")
    return "\n\n".join(filter(None, [*blocks, "\n".join(hanging(note, "- ") for note in notes)]))


def _scales_table(standards: Sequence[_Named], volume: Fraction | None) -> str:
    header = ["Rule", "Method", "Measure", "None below", "Full at"]
    rows = []
    for name, rule, standard in standards:
        for scale in standard.scales:
            measure = f"{scale.unit} ({scale.label})" if scale.label else scale.unit
            ends = (
                "" if end is None else display_in_full(end, "count")
                for end in (scale.none_below, scale.full_at)
            )
            row = [name, standard.method.replace("_", " "), measure, *ends]
            if volume is None:
                rows.append(row)
            else:
                rows += [[*row, result_text(standard, each)] for each in readings(rule, scale, volume)]
    if volume is not None:
        header.append(f"At {display_in_full(volume, 'count')}")
    return terminal.table(header, rows, right=(3, 4))


def result_text(standard: Standard, reading: Reading) -> str:
    if reading.value is None:
        result = reading.reason
    else:
        kind = "Z" if standard.gives == "weight" else "adjustment"
        result = f"{kind} {display(reading.value, 'percent')}"
    # A scale's own label already states the choice that selects it.
    selectors = {
        node.name
        for scale in standard.scales
        if scale.when
        for node in tree.walk(scale.when.root)
        if isinstance(node, tree.Reference)
    }
    conditions = [
        f"{name} is {display(value, 'choice')}"
        for name, value in reading.choices.items()
        if name not in selectors
    ]
    return f"{result} if {listing(conditions)}" if conditions else result


def _sources_table(standards: Sequence[_Named]) -> str:
    rows = [
        [name, each.source.citation, each.source.status, each.complement or NOT_APPLICABLE]
        for name, _, each in standards
    ]
    return terminal.split_table(["Rule", "Citation", "Source", "Complement"], rows)


def _notes(standards: Sequence[_Named], volume: Fraction | None) -> Iterator[str]:
    """What a reader must know before comparing one row with another."""
    units = {scale.unit for *_, standard in standards for scale in standard.scales}
    if volume is not None and len(units) > 1:
        yield "The measures differ. Each row reads the volume in its own measure; compare like with like."
    if names := [name for name, _, each in standards if len(each.scales) > 1 and not uses_least(each)]:
        yield f"{listing(names)}: a case uses one row, according to its coverage, plan or elected measure."
    if names := [name for name, _, each in standards if uses_least(each)]:
        yield f"{listing(names)}: a case is measured on every row, and its Z is the least of them."
    if names := [name for name, _, each in standards if each.gives == "adjustment"]:
        yield f"{listing(names)}: the standard gives an adjustment to the loss ratio, not a weight Z."
    if volume is None:
        return
    for name, rule, standard in standards:
        if defaults := assumed(rule, standard, volume):
            yield f"{name}: assumes {defaults}. A filing can set other values."


def assumed(rule: Rule, standard: Standard, volume: Fraction) -> str:
    """The inputs' defaults behind the standard's results at this volume, as a list in words."""
    defaults = {
        f"no {key}" if value is None else f"{key} {format_figure(rule.inputs[key], value)}": None
        for scale in standard.scales
        for reading in readings(rule, scale, volume)
        for key, value in reading.defaults.items()
    }
    return listing([*defaults])
