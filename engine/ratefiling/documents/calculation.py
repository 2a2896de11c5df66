"""A filing's worksheets for a terminal: as a table, or with one case's working in full."""

from collections.abc import Iterable, Iterator, Sequence

from ratefiling.documents.preparation.tracing import traces
from ratefiling.documents.schedule import schedule_text
from ratefiling.documents.yearly import yearly_text, yearly_workings
from ratefiling.findings import INPUT_INVALID
from ratefiling.formatting import year_span
from ratefiling.phrases import listing, printable
from ratefiling.render import terminal
from ratefiling.rules.model import Rule
from ratefiling.worksheet.results import CaseResult, Result
from ratefiling.worksheet.workings import Working, period_reason, working

# Up to this many cases are shown side by side with every line. More get a row each.
_MOST_SIDE_BY_SIDE = 12
_INDENT = 6


def heading(rule: Rule) -> str:
    return printable(f"{rule.title} ({rule.id}, version {rule.version})")


def calculation_text(result: Result) -> str:
    few = len(result.cases) <= _MOST_SIDE_BY_SIDE
    table = _side_by_side(result.rule, result.cases) if few else _summary(result)
    yearly = _yearly_tables(result) if few else []
    return _report(result, [table, *yearly, *map(schedule_text, result.cases)])


def schedule_calculation_text(result: Result) -> str:
    """The rate schedules alone."""
    return _report(result, map(schedule_text, result.cases))


def _yearly_tables(result: Result) -> list[str]:
    tables = ((case, yearly_text(case)) for case in result.cases)
    return [f"{printable(case.case)}, year by year\n\n{table}" for case, table in tables if table]


def yearly_calculation_text(result: Result) -> str:
    """The yearly lines alone, for any number of cases."""
    return _report(result, _yearly_tables(result) or ["No case has a yearly line."])


def _report(result: Result, tables: Iterable[str]) -> str:
    return "\n\n".join(filter(None, [heading(result.rule), *tables, "\n".join(finding_lines(result))]))


def finding_lines(result: Result) -> Iterator[str]:
    """Every finding but the problems with the input, which go to standard error."""
    named = [(None, result.findings), *((case.case, case.findings) for case in result.cases)]
    for name, findings in named:
        yield from (terminal.finding(each, name) for each in findings if each.code != INPUT_INVALID)


def _side_by_side(rule: Rule, cases: Sequence[CaseResult]) -> str:
    periods = [
        "Experience period" if rule.period.stated else "Actual years",
        *(year_span(case.years) for case in cases),
    ]
    rows = [periods] if any(case.years for case in cases) else []
    for name, line in rule.lines.items():
        rows.append([f"{line.item:>3} {line.label}", *(case.shown(name) for case in cases)])
    header = ["Line", *(case.case for case in cases)]
    table = terminal.split_table(header, rows, right=range(1, len(header)))
    return "\n\n".join(filter(None, [table, "\n".join(_units(rule, cases))]))


def _units(rule: Rule, cases: Sequence[CaseResult]) -> Iterator[str]:
    """A sentence for each unit, which names its cases only when they differ."""
    found: dict[str, tuple[dict[str, None], dict[str, None]]] = {}
    for case in cases:
        for name, line in rule.lines.items():
            if case.values.get(name) is not None and (unit := case.unit(name)):
                items, names = found.setdefault(unit, ({}, {}))
                items[line.item] = names[case.case] = None
    for unit, (items, names) in found.items():
        subject = (
            f"Line {listing(list(items))} is" if len(items) == 1 else f"Lines {listing(list(items))} are"
        )
        whose = f" ({listing(list(names))})" if len(names) < len(cases) else ""
        yield terminal.paragraph(f"{subject} {unit}{whose}.")


def _summary(result: Result) -> str:
    names = result.rule.memorandum.summary
    rows = [
        [case.case, year_span(case.years), *(case.shown(name) for name in names)] for case in result.cases
    ]
    text = terminal.table(["case", "years", *names], rows, right=range(2, len(names) + 2))
    return f"{text}\n\nFor every line, add --format csv, or --explain with a case's name."


def explanation_text(result: Result) -> str:
    """Each line's formula with its numbers filled in, for a result that holds one valid case."""
    (case,) = result.cases
    rule, evaluator = result.rule, case.evaluator
    blocks = [f"{heading(rule)}\nCase: {printable(case.case)}", *traces(result)]
    if rule.period.stated:
        title = printable(f"Experience period  [{rule.period.source.citation}]")
        blocks.append(f"{title}\n{terminal.paragraph(period_reason(evaluator), _INDENT)}")
    yearly = {step.line.name: (year, step) for year, step in yearly_workings(case, str)}
    for name in rule.all_lines:
        if name in rule.lines:
            blocks.append(_step_text(case, working(evaluator, name, str)))
        elif name in yearly:
            year, step = yearly.pop(name)
            blocks += [_step_text(case, step, year), "" if yearly else yearly_text(case)]
    blocks.append(terminal.paragraph(f"{case.case} {evaluator.say(case.outcome.sentence)}."))
    return "\n\n".join(filter(None, [*blocks, schedule_text(case), "\n".join(finding_lines(result))]))


def _step_text(case: CaseResult, step: Working, year: str = "") -> str:
    """A yearly line shows the numbers of one `year`."""
    line, source = step.line, step.line.source
    item = f"({line.item})" if year else line.item
    lines = [printable(f"{item:>4}  {line.label}  [{source.citation}; {source.status}]")]
    sides = [side for side in dict.fromkeys((step.formula, step.numbers)) if side not in ("", line.name)]
    unit = "" if step.value is None else case.unit(line.name)
    first, *rest = [*sides, " ".join(filter(None, [step.result, unit, year and f"in {year}"]))]
    lines.append(terminal.paragraph(f"{line.name} = {first}", _INDENT))
    lines += [terminal.paragraph(f"= {side}", _INDENT + len(line.name) + 1) for side in rest]
    lines += [terminal.paragraph(f"because {fact}", _INDENT) for fact in step.because]
    return "\n".join(lines)
