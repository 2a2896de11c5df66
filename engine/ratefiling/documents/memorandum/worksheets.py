"""The worksheet as a state's form has it, with items down and cases across, and one worked example."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from ratefiling.documents.case_tables import by_case, formatted, is_number
from ratefiling.documents.memorandum.flags import DAGGER, errors, flag_note, flagged
from ratefiling.documents.memorandum.formulas import written
from ratefiling.documents.memorandum.results import conclusion
from ratefiling.documents.memorandum.wording import is_compact
from ratefiling.documents.yearly import yearly_tables
from ratefiling.formatting import NOT_APPLICABLE, year_span
from ratefiling.phrases import listing
from ratefiling.render.blocks import Block, Exhibit, Group, Heading, Paragraph, Slot, Span
from ratefiling.render.charts import FULL_WIDTH, text_width
from ratefiling.render.tables import BLANK, Cell, Column, Density, Field, Row, Table, panels
from ratefiling.rules.model import Line, Rule
from ratefiling.worksheet.evaluator import CaseEvaluator
from ratefiling.worksheet.labels import in_a_sentence, namer, names_in
from ratefiling.worksheet.results import CaseResult, Result
from ratefiling.worksheet.workings import working

# Percentages of the page's width.
_ITEM_WIDTH, _LABEL_WIDTH, _LEAST_FORMULA_WIDTH, _LEAST_CASE_WIDTH, _WIDEST_RESULT = 5.5, 28, 25, 11, 34
# The size of the worksheet's type, and the padding of a cell, in points.
_TYPE_SIZE, _PADDING = 8.3, 9
_MOST_STEPS_KEPT_WHOLE = 20
# More cases take a row each, which halves the pages and lets a reader find one by its name.
_MOST_CASES_ACROSS = 50
_COLUMN = re.compile(r"\bcolumn \(\w+\)")
_ON_ROUNDING = (
    "Each line is calculated from the exact values above it. Figures are rounded only where a formula says "
    "so, and for display. A formula omits alternatives for kinds of data that this filing does not have."
)

# Each case's figure as it is printed, for each line that applies to some case.
_Figures = dict[str, tuple[str, ...]]


@dataclass(frozen=True, slots=True)
class Step:
    item: str
    label: str
    citation: str
    formula: str
    numbers: str = ""
    reason: str = ""
    result: str = ""
    is_result: bool = False


@dataclass(frozen=True, slots=True)
class CaseWorksheet:
    case: str
    period: str
    steps: tuple[Step, ...]
    conclusion: str


def worksheet_exhibits(result: Result) -> Iterator[Exhibit]:
    figures = {
        name: _figures(line, result.cases)
        for name, line in result.rule.lines.items()
        if any(case.values[name] is not None for case in result.cases)
    }
    blocks = (*_form(result, figures), *_example(result, figures))
    yield Exhibit("Worksheet", (Slot("worksheet", blocks),), "worksheet")
    # Each case's first table would repeat the formulas, and its inputs are in the exhibit of data.
    if tables := [table for case in result.cases for table in yearly_tables(case, with_inputs=False)]:
        yearly = result.rule.yearly_lines.items()
        lines = [line for name, line in yearly if any(case.yearly.get(name) for case in result.cases)]
        yield Exhibit("Calculation by year", (_formulas(result, lines, (), {}), *tables), "yearly")


def _form(result: Result, figures: _Figures) -> Iterator[Block]:
    """The cases stand beside the formulas if they fit, and otherwise follow in tables of their own."""
    rule, cases = result.rule, result.cases
    lines = [rule.lines[name] for name in figures]
    has_maximum = any(line.ceiling for line in lines)
    yield Paragraph(_ON_ROUNDING + " A maximum is shown rounded down." * has_maximum, keep_with="next")
    dashes = any(BLANK in each for each in figures.values()) * "A dash marks a line that does not apply."
    daggers = flag_note([Field(Column("", figures=True), each) for each in figures.values()])
    note = f"{dashes} {daggers}".strip()

    heads = [Column(case.case, figures=True) for case in cases]
    widths = [
        _width([*case.case.split(), *(each[n] for each in figures.values())]) for n, case in enumerate(cases)
    ]
    if _ITEM_WIDTH + _LABEL_WIDTH + _LEAST_FORMULA_WIDTH + sum(widths) <= 100:
        measured = [replace(head, width=width) for head, width in zip(heads, widths, strict=True)]
        yield replace(_formulas(result, lines, measured, figures), note=note)
        return
    # Among many cases, a line that is the same for all is stated once.
    shared = {name: each[:1] for name, each in figures.items() if is_compact(result) and len(set(each)) == 1}
    width = _width([each[0] for each in shared.values()])
    every = [Column("Every case", figures=True, width=width)] * bool(shared)
    yield _formulas(result, lines, every, {name: shared.get(name, ("",) * len(every)) for name in figures})
    varying = {f"({line.item}) {line.label}": line for line in lines if line.name not in shared}
    if len(cases) > _MOST_CASES_ACROSS:
        fields = (Field(Column(head, is_number(line)), figures[line.name]) for head, line in varying.items())
        yield from by_case(cases, fields, "Cases", "dense", note)
    elif varying:
        rows = tuple(Row((head, *figures[line.name])) for head, line in varying.items())
        density: Density = "dense" if is_compact(result) else "compact"
        *parts, last = panels(Table((Column("Line"), *heads), rows, "Cases", density=density))
        parts.append(replace(last, note=note))
        yield from (Group((each,)) if len(rows) <= _MOST_STEPS_KEPT_WHOLE else each for each in parts)


def _figures(line: Line, cases: Sequence[CaseResult]) -> tuple[str, ...]:
    texts = formatted(line, [case.values[line.name] for case in cases])
    return tuple(
        text + DAGGER * (line.name in flagged(case)) for text, case in zip(texts, cases, strict=True)
    )


def _width(texts: Sequence[str]) -> float:
    widest = max((text_width(text, _TYPE_SIZE) for text in texts), default=0)
    return max(round((widest + _PADDING) / FULL_WIDTH * 100, 1), _LEAST_CASE_WIDTH)


def _formulas(result: Result, lines: Sequence[Line], heads: Sequence[Column], figures: _Figures) -> Table:
    rule, evaluators = result.rule, [case.evaluator for case in result.cases]
    columns = (
        Column("Col." if lines and lines[0].over else "Line", width=_ITEM_WIDTH),
        Column("Item and source", width=_LABEL_WIDTH),
        Column("Formula", width=100 - _ITEM_WIDTH - _LABEL_WIDTH - sum(each.width for each in heads)),
        *heads,
    )

    def row(line: Line) -> Row:
        formula = _unless_input(rule, line, written(line.formula, line, evaluators))
        is_everywhere = all(case.evaluator.holds(line.when) for case in result.cases)
        when = (
            f"Applies when {written(line.when, line, evaluators)}." if line.when and not is_everywhere else ""
        )
        item = f"({line.item})" if line.over else line.item
        described = (Cell((line.label,), line.source.citation), Cell((formula,), when))
        return Row(
            (item, *described, *figures.get(line.name, ())),
            "shaded" if line.name == rule.memorandum.result else "",
        )

    return Table(columns, tuple(map(row, lines)), density="compact")


def _example(result: Result, figures: _Figures) -> Iterator[Block]:
    """Of the cases without an error, the first that goes through the most of the worksheet."""
    sound = [case for case in result.cases if not errors(case)]
    if not sound:
        return

    def extent(case: CaseResult) -> int:
        return sum(isinstance(value, Fraction) and value not in (0, 1) for value in case.values.values())

    chosen = max(sound, key=extent)
    place = [case.case for case in result.cases].index(chosen.case)
    worksheet = case_worksheet(chosen)
    # Each result has the decimals that it has in the form.
    steps = [
        replace(step, result=(figures.get(line.name) or (BLANK,) * len(result.cases))[place])
        for step, line in zip(worksheet.steps, result.rule.lines.values(), strict=True)
        if " " in step.numbers or _chose(step) or step.is_result or _COLUMN.search(step.formula)
    ]
    width = min(_width([word for step in steps for word in step.result.split()]), _WIDEST_RESULT)
    columns = (
        Column("Line", width=_ITEM_WIDTH),
        Column("Item", width=_LABEL_WIDTH),
        Column("Calculation", width=100 - _ITEM_WIDTH - _LABEL_WIDTH - width),
        Column("Result", figures=True, strong=True, width=width),
    )

    def row(step: Step) -> Row:
        source = step.numbers or step.formula * (step.formula != step.result)
        calculation = Cell((source,), step.reason) if source else Cell((step.reason,))
        return Row(
            (step.item, step.label, calculation, Cell((step.result,))), "shaded" if step.is_result else ""
        )

    blocks = (
        Heading(f"Worked example: {worksheet.case}", note=worksheet.period),
        Table(columns, tuple(map(row, steps)), density="compact"),
        Paragraph((Span(worksheet.case, "strong"), " ", worksheet.conclusion), "result", "previous"),
    )
    yield from (Group(blocks),) if len(steps) <= _MOST_STEPS_KEPT_WHOLE else blocks


def _chose(step: Step) -> bool:
    """Whether a line that applies has a reason for its branch."""
    return bool(step.reason) and step.result != NOT_APPLICABLE


def case_worksheet(case: CaseResult) -> CaseWorksheet:
    steps = tuple(_step(case.evaluator, line) for line in case.evaluator.rule.lines.values())
    period = year_span(case.years) * case.evaluator.rule.period.stated
    return CaseWorksheet(case.case, period, steps, conclusion(case))


def _step(evaluator: CaseEvaluator, line: Line) -> Step:
    """A formula calls lines by number, as a form does. A reason is a sentence, and uses their labels."""
    rule, formulas = evaluator.rule, (line.formula, line.when)
    calculation = working(evaluator, line.name, namer(names_in(rule, formulas, numbered=True)))
    because = calculation.because and working(evaluator, line.name, namer(names_in(rule, formulas))).because
    facts = "; and ".join(because) if any(", " in each for each in because) else listing(because)
    if calculation.value is None:
        formula, reason = "", f"Does not apply, since {facts}."
    else:
        formula = _unless_input(rule, line, calculation.formula or calculation.result)
        reason = f"Since {facts}." if because else ""
    is_result = line.name == rule.memorandum.result
    citation = line.source.citation
    return Step(
        line.item, line.label, citation, formula, calculation.numbers, reason, calculation.result, is_result
    )


def _unless_input(rule: Rule, line: Line, formula: str) -> str:
    """A line that takes the input of its own name would otherwise seem to be defined by itself."""
    same = rule.inputs.get(line.name)
    return f"{formula}, from the data" if same and formula == in_a_sentence(same.label, rule) else formula
