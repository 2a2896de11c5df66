"""A discrepancy or a rounding difference, described for a reviewer with the rule's own calculation."""

from collections.abc import Collection, Sequence
from fractions import Fraction

from ratefiling.formatting import Value, decimals_shown, display, display_in_full, round_half_up
from ratefiling.formula import tree
from ratefiling.formula.exact import Undefined
from ratefiling.phrases import listing
from ratefiling.review.model import DOES_NOT_APPLY, UNEXPLAINED, Discrepancy
from ratefiling.review.submission.alternatives import keyed_row, row_keys
from ratefiling.review.submission.diagnosis import Alternative
from ratefiling.review.submission.entry_errors import EntryError
from ratefiling.review.submission.rounding import PossibleValue, RoundingTrace
from ratefiling.review.submission.tolerance import (
    CENTS,
    MOST_EXTRA_DECIMALS,
    ReportedFigure,
    extra_decimals,
    fewest_extra,
    format_beside,
    format_change,
    format_submitted,
)
from ratefiling.rules.model import Line, Rule
from ratefiling.worksheet.evaluator import CaseEvaluator
from ratefiling.worksheet.figures import format_figure
from ratefiling.worksheet.labels import namer, names_in
from ratefiling.worksheet.workings import working

ROUNDING_CHANGES_A_VERDICT = "rounding changes a verdict"

_MOST_OTHER_ALTERNATIVES = 2


def _labels(rule: Rule, names: Collection[str]) -> str:
    return listing([f'"{line.label}"' for name, line in rule.lines.items() if name in names])


def _statement(trace: RoundingTrace, line: Line, *, mistyped: bool = False) -> str:
    value, figure = trace.evaluator.line(line.name), trace.reported[line.name]
    submitted = trace.evaluator.case.submitted[line.name]
    typed = submitted.text.strip() if mistyped else format_submitted(line, value, figure)
    if not isinstance(figure.value, Fraction):
        typed = f'"{typed}"'
    if value is None:
        return f"{line.label} is submitted as {typed}, but the line does not apply to this case."
    right = (
        format_beside(line, value, figure)
        if isinstance(value, Fraction)
        else f'"{format_figure(line, value)}"'
    )
    statement = f"{line.label} is submitted as {typed}, but the rule gives {right}."
    if not mistyped and submitted.decimals is not None and submitted.decimals < figure.decimals:
        statement += f" The tolerance is {display(figure.margin, line.kind, 0, MOST_EXTRA_DECIMALS)}."
    return statement


def _effect(trace: RoundingTrace, before: CaseEvaluator, after: CaseEvaluator) -> str:
    name = before.rule.memorandum.result
    line = before.rule.lines[name]
    try:
        was, becomes = before.line(name), after.line(name)
    except Undefined:
        return f"{line.label} cannot be calculated."
    if was == becomes:
        return f"none. {line.label} stays {format_figure(line, was)}."
    submitted = _submitted_for(trace, name)
    figure = trace.reported.get(submitted)
    change = format_change(line, was, becomes, extra_decimals(line, was, figure))
    effect = f"{line.label} becomes {change}."
    if figure and trace.agrees(submitted):
        return f"{effect} The figure submitted for it is nevertheless correct."
    # The filer's own figure may be higher than the one that this mistake alone leads to.
    maximums = [each for each in before.rule.lines.values() if each.ceiling and each.name in trace.reported]
    if _is_within(trace.evaluator, line, becomes) and all(
        trace.agrees(each.name) or _is_within(trace.evaluator, each, trace.reported[each.name].value)
        for each in maximums
    ):
        return f"{effect} That is within the maximum."
    return effect


def _submitted_for(trace: RoundingTrace, name: str) -> str:
    """The line itself, or a submitted one whose value it only passes on in this case."""
    node = trace.evaluator.rule.lines[name].formula.root
    if name in trace.reported or trace.evaluator.line(name) is None:
        return name
    while isinstance(node, tree.Conditional):
        node = trace.evaluator.branch(node, None)
    if isinstance(node, tree.Reference) and node.origin == "line":
        return _submitted_for(trace, node.name)
    return name


def _is_within(evaluator: CaseEvaluator, line: Line, value: Value | None) -> bool:
    most = evaluator.line(line.name)
    return line.ceiling and isinstance(most, Fraction) and isinstance(value, Fraction) and value <= most


def _excess(trace: RoundingTrace, line: Line) -> str:
    """What to say of a maximum that is overstated by more than its own rounding."""
    most, typed = trace.evaluator.line(line.name), trace.reported[line.name].value
    if not line.ceiling or not isinstance(most, Fraction) or not isinstance(typed, Fraction):
        return ""
    in_dollars = line.kind in ("rate", "money")
    decimals = CENTS if in_dollars else decimals_shown(line.kind, line.decimals)
    stated, allowed = round_half_up(typed, decimals), round_half_up(most, decimals)
    if stated <= allowed:
        return ""
    return (
        f" That puts it above the maximum even {'to the cent' if in_dollars else 'when both are rounded'}: "
        f"{format_figure(line, stated)} against {format_figure(line, allowed)}."
    )


def _why_separate(trace: RoundingTrace, name: str, before: CaseEvaluator) -> str:
    """Why a discrepancy is not attributed to earlier ones, when they change its line too."""
    try:
        own = before.line(name)
    except Undefined:
        return ""
    if own == trace.evaluator.line(name) or trace.reported[name].matches(own):
        return ""
    shown = format_beside(before.rule.lines[name], own, trace.reported[name])
    return f"The discrepancies above would give {shown}, so this is a separate one."


def _description(alternative: Alternative) -> str:
    return " with ".join(change.words for change in alternative.new)


def _is_a_match(alternative: Alternative) -> bool:
    """A match comes from what the rule declares. An altered formula or value is only consistent."""
    return alternative.new[0].kind not in ("step", "solved")


def _explanation(alternative: Alternative) -> str:
    return f"{'matches' if _is_a_match(alternative) else 'consistent with'} {_description(alternative)}"


def _diagnosis(alternatives: Sequence[Alternative]) -> str:
    first, *others = alternatives
    instead = listing([change.instead for change in first.new if change.instead])
    matches = _is_a_match(first)
    diagnosis = (
        f"The figure {'' if matches else 'is '}{_explanation(first)}{'; ' if instead else ''}{instead}."
    )
    if others:
        also = listing([_description(each) for each in others[:_MOST_OTHER_ALTERNATIVES]], "or")
        diagnosis += f" It {'would also match' if matches else 'is also consistent with'} {also}."
    return diagnosis


def _flipped_decision(rule: Rule, source: PossibleValue) -> str:
    return (
        f"The figure follows from rounding {_labels(rule, source.rounded)}, but that changes the decision at "
        f"{_labels(rule, [source.flipped or ''])}, which must be made before rounding."
    )


def _undiagnosed(line: Line, value: Value | None, figure: ReportedFigure) -> str:
    if value is None:
        return DOES_NOT_APPLY
    if isinstance(value, Fraction):
        return UNEXPLAINED
    submitted, correct = format_figure(line, figure.value), format_figure(line, value)
    return f'{line.label} submitted as "{submitted}"; the rule gives "{correct}"'


def describe(
    trace: RoundingTrace,
    name: str,
    cause: PossibleValue | EntryError | Sequence[Alternative],
    before: CaseEvaluator,
    after: CaseEvaluator,
) -> Discrepancy:
    """`before` and `after` calculate the case as the filer did, without this mistake and with it."""
    evaluator, line, figure = trace.evaluator, trace.evaluator.rule.lines[name], trace.reported[name]
    if isinstance(cause, PossibleValue):
        diagnosis, explanation = _flipped_decision(evaluator.rule, cause), ROUNDING_CHANGES_A_VERDICT
    elif isinstance(cause, EntryError):
        diagnosis, explanation = cause.sentence, cause.explanation
    elif cause:
        diagnosis, explanation = _diagnosis(cause), _explanation(cause[0])
    else:
        diagnosis, explanation = "", _undiagnosed(line, evaluator.line(name), figure)
    mistyped = isinstance(cause, EntryError) and cause.intended is not None
    statement = _statement(trace, line, mistyped=mistyped)
    if (
        name != evaluator.rule.memorandum.result
        and not mistyped
        and _is_within(evaluator, line, figure.value)
    ):
        statement += " The submitted figure is within that maximum."
    steps = by_the_rule(evaluator, name, extra_decimals(line, evaluator.line(name), figure))
    if not mistyped:
        steps = f"{steps} {_why_separate(trace, name, before)}".strip()
    remedy = cause.remedy if isinstance(cause, EntryError) else None
    effect = _effect(trace, before, after)
    return Discrepancy(statement, steps, diagnosis, effect, explanation, remedy, before is not evaluator)


def rounding_note(trace: RoundingTrace, name: str, source: PossibleValue) -> str:
    rule = trace.evaluator.rule
    return (
        f"{_statement(trace, rule.lines[name])} The figure follows from the filer's own rounding of "
        f"{_labels(rule, source.rounded)}.{_excess(trace, rule.lines[name])}"
    )


def not_applicable_note(evaluator: CaseEvaluator, name: str) -> str:
    label, typed = evaluator.rule.lines[name].label, "1" if evaluator.case.submitted[name].value else "zero"
    opening = f"{label} does not apply to this case, so its {typed} is treated as a blank."
    return f"{opening} {by_the_rule(evaluator, name)}".strip()


def by_the_rule(evaluator: CaseEvaluator, name: str, extra: int = 0) -> str:
    """`extra` is how many more decimals of the result to show."""
    line = evaluator.rule.lines[name]
    step = working(evaluator, name, namer(names_in(evaluator.rule, [line.when, line.formula])), extra)
    because = f"because {listing(step.because)}" if step.because else ""
    if step.value is None:
        return f"That is {because}." if because else ""
    node = step.line.formula.root
    while isinstance(node, tree.Conditional):
        node = evaluator.branch(node, None)
    if isinstance(node, tree.Scale) and node.function == "bracket":
        column = evaluator.rule.tables[node.table.name].columns[node.axis].label
        reason = f' The column "{column}" is read {because}.' if because else ""
        return f"By the rule: {_bracket(evaluator, node)}, which gives {step.result}.{reason}"
    if isinstance(node, tree.Lookup):
        label = evaluator.rule.tables[node.table.name].label
        sides = f'"{label}" gives {step.result} for {row_keys(evaluator, node, keyed_row(evaluator, node))}'
    else:
        sides = " = ".join(dict.fromkeys(filter(None, (step.formula, step.numbers, step.result))))
    return f"By the rule: {', '.join(filter(None, (sides, because)))}."


def _bracket(evaluator: CaseEvaluator, node: tree.Scale) -> str:
    table, row = evaluator.rule.tables[node.table.name], evaluator.matching_row(node, None)
    axis, position = table.columns[node.axis], evaluator.number(node.position)
    ends = node.table.columns[node.axis]
    texts = [display_in_full(end, axis.kind, axis.decimals) for end in ends[max(row, 0) : row + 2]]

    def in_the_same_bracket(extra: int) -> bool:
        shown = round_half_up(position, decimals_shown(axis.kind, axis.decimals) + extra)
        return sum(isinstance(end, Fraction) and end <= shown for end in ends) == row + 1

    shown_position = display(position, axis.kind, axis.decimals, fewest_extra(in_the_same_bracket))
    if row < 0:
        return f'{shown_position} is under {texts[0]}, where "{table.label}" begins'
    bracket = " to under ".join(texts) if len(texts) > 1 else f"{texts[0]} and over"
    return f'{shown_position} falls in the bracket {bracket} of "{table.label}"'
