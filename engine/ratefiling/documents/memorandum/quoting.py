"""The calculated figures that narrative quotes by name: `{new_rate}`, or `{new_rate: A case}`."""

import re
from collections.abc import Callable, Sequence
from functools import partial

from ratefiling.documents.memorandum.markdown import markdown_blocks
from ratefiling.documents.memorandum.request import Impact, overall_impact
from ratefiling.documents.memorandum.wording import gap, period_in_dates
from ratefiling.formatting import NOT_APPLICABLE, display, long_date, signed
from ratefiling.phrases import nearest, quoted, suggestion
from ratefiling.render.blocks import Block, Span
from ratefiling.worksheet.results import CaseResult, Result

_QUOTE = re.compile(r"\s*([a-z][a-z0-9_]*)\s*(?::\s*(.*\S)\s*)?")
_MISSPELLED = 0.85


def _of_impact(write: Callable[[Impact], str]) -> Callable[[Result, Sequence[CaseResult]], str]:
    return lambda result, cases: write(impact) if (impact := overall_impact(result.rule, cases)) else ""


def _in_words(impact: Impact) -> str:
    direction = "an increase" if impact.change > 0 else "a decrease"
    return f"{direction} of {display(abs(impact.change), 'percent')}" if impact.change else "no change"


def _effective_date(result: Result, cases: Sequence[CaseResult]) -> str:
    return long_date(day) if (day := result.filing.effective_date) else ""


def _period(result: Result, cases: Sequence[CaseResult]) -> str:
    periods = {case.years for case in cases}
    return period_in_dates(result.filing, periods.pop()) if len(periods) == 1 else ""


# What can be quoted besides the rule's own figures. Each is empty where it has no value.
_OF_THE_FILING: dict[str, Callable[[Result, Sequence[CaseResult]], str]] = {
    "overall_change": _of_impact(lambda impact: signed(impact.change, "percent")),
    "increase_or_decrease": _of_impact(_in_words),
    "overall_impact": _of_impact(lambda impact: signed(impact.amount, "money")),
    "annual_premium": _of_impact(lambda impact: display(impact.premium, "money", 0)),
    "case_count": lambda result, cases: f"{len(cases):,}",
    "effective_date": _effective_date,
    "experience_period": _period,
}


def narrative_blocks(result: Result, text: str) -> tuple[Block, ...]:
    """Markdown with its figures filled in. One that cannot be is a gap."""
    return markdown_blocks(text, partial(_quoted_figure, result))


def _quoted_figure(result: Result, typed: str) -> str | Span | None:
    if not (match := _QUOTE.fullmatch(typed)):
        return None
    rule, (name, subject) = result.rule, match.groups()
    own = [*rule.all_lines, *rule.inputs, *rule.parameters]

    def unfilled(reason: str) -> Span:
        return gap(f"{{{typed}}}", reason)

    if name not in own and name not in _OF_THE_FILING:
        meant = nearest(name, [*own, *_OF_THE_FILING], _MISSPELLED)
        return unfilled(f'No figure has this name. Did you mean "{meant}"?') if meant else None
    cases = [case for case in result.cases if subject in (None, case.case)]
    if not cases:
        names = [case.case for case in result.cases[:50]]
        return unfilled(f"There is no case {quoted(subject)}. {suggestion(subject, names)}")
    if name not in own:
        return _OF_THE_FILING[name](result, cases) or unfilled("This has no single value in the filing.")
    is_yearly = name in rule.yearly_lines or any(name in case.evaluator.case.yearly for case in cases)
    if is_yearly and name not in rule.lines:
        return unfilled("This has a value for each year. Quote a line, such as its total.")
    figure, *others = {case.shown(name) for case in cases}
    if others:
        return unfilled(f"The cases differ in this figure. Name one, as in {{{name}: {cases[0].case}}}.")
    return unfilled("This figure does not apply.") if figure == NOT_APPLICABLE else figure
