"""The experience period in dates, why those years were used, and everything that the filer supplied."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import zip_longest

from ratefiling.documents.case_tables import by_case, formatted, is_number
from ratefiling.documents.memorandum.wording import (
    Links,
    case_names,
    cited,
    grouped,
    is_compact,
    period_in_dates,
    renamed,
    some_cases,
)
from ratefiling.formatting import MONTH_NAMES, Value, display, is_derived, long_date, year_span
from ratefiling.formula import tree
from ratefiling.phrases import capitalized, counted, uncapitalized
from ratefiling.render.blocks import Block, Exhibit, Paragraph, Span
from ratefiling.render.tables import BLANK, Column, Field, Row, Table, panels
from ratefiling.rules.model import PROJECTED, Input, Rule
from ratefiling.worksheet.evaluator import CaseEvaluator, all_rows, row_count
from ratefiling.worksheet.figures import format_figure
from ratefiling.worksheet.labels import names_in
from ratefiling.worksheet.results import CaseResult, Result
from ratefiling.worksheet.workings import as_words, period_reason
from ratefiling.worksheet.yearly import line_in_year

_PREMIUM, _CLAIMS = "earned_premium", "incurred_claims"
_NOT_USED = "*"
_DEFAULT = "†"
_DEFAULT_NOTE = f"{_DEFAULT} The rule’s standard value, since the filing gives no other."
_DERIVED_NOTE = "Derived figures are shown rounded. They are used, and totaled, unrounded."


@dataclass(frozen=True, slots=True)
class _Entry:
    """One year of a case or, where `year` is None, its whole period."""

    case: CaseResult
    year: int | None

    @property
    def is_projected(self) -> bool:
        return self.year is not None and self.year >= row_count(self.case.evaluator.case)

    @property
    def used(self) -> bool:
        return self.year is None or self.year in self.case.evaluator.period or self.is_projected

    @property
    def label(self) -> str:
        years = self.case.evaluator.case.years
        if self.year is None:
            return year_span(self.case.years)
        if self.is_projected:
            return f"{years[self.year]} projected"
        return f"{years[self.year]}{'' if self.used else _NOT_USED}" if years else "Totals"


def data_section(result: Result, links: Links) -> Iterator[Block]:
    if has_experience(result):
        period, cases = result.rule.period, result.cases
        if period.stated:
            yield Paragraph(cited(period.description, period.source.citation))
        if dates := " ".join(_in_dates(result)):
            yield Paragraph(dates)
        for subject, reason in _counted_periods(cases) if is_compact(result) else _reasons(cases):
            yield Paragraph((Span(f"{subject.rstrip('.')}.", "strong"), " ", reason), "compact")
    if "data" in links:
        subject = "The experience and the other data are" if has_experience(result) else "The data are"
        yield Paragraph((f"{subject} in ", links["data"], "."))


def has_experience(result: Result) -> bool:
    is_dated = result.rule.period.stated or any(case.years for case in result.cases)
    return is_dated and any(each.per_year for each in result.rule.inputs.values())


def _in_dates(result: Result) -> Iterator[str]:
    filing = result.filing
    periods = grouped(result.cases, lambda case: period_in_dates(filing, case.years))
    for dates, group in periods.items():
        names = some_cases([case.case for case in group], len(result.cases))
        if dates:
            yield f"The experience used{f' for {names}' * (len(periods) > 1)} is from {dates}."
    if ends := [case.years[-1] for case in filing.cases if case.projected]:
        yield f"The projection runs through {long_date(filing.period_dates([max(ends)])[1])}."


def data_exhibits(result: Result) -> Iterator[Exhibit]:
    cases, fields = result.cases, _input_fields(result)
    distinct = {each.column.label: set(each.cells) - {BLANK} for each in fields}
    standard = {
        label: min(cells)
        for label, cells in distinct.items()
        if len(cells) == 1 and min(cells).endswith(_DEFAULT)
    }
    shared = [each for each in fields if each.is_shared and each.column.label not in standard]
    varying = [each for each in fields if not each.is_shared and each.column.label not in standard]
    if is_compact(result):
        # The request by case already has each current rate, under the same label.
        requests = (each for each in result.rule.rate_requests if len(each.current) == 1)
        labels = {result.rule.figure(each.current[0]).label for each in requests}
        varying = [each for each in varying if each.column.label not in labels]
    # Where each of many cases has one row of totals, that row takes the rest of its data too.
    beside = varying if is_compact(result) and not any(case.years for case in cases) else []
    blocks: list[Block] = [*_yearly_tables(result, beside)]
    if blocks and beside:
        varying = []
    alike = [*((each.column.label, each.cells[0]) for each in shared), *standard.items()]
    if rows := tuple(map(Row, alike)):
        caption = "Data for every case" if len(cases) > 1 else "Other data" * bool(blocks)
        columns = (Column("Item"), Column("Value", figures=True))
        blocks.append(Table(columns, rows, caption, _default_note(rows), "close", "narrow"))
    if is_compact(result):
        note = _default_note([Row(each.cells) for each in varying])
        blocks += by_case(cases, varying, "Data by case", "dense", note)
    else:
        blocks += _side_by_side(cases, varying)
    if blocks:
        yield Exhibit(
            "Experience and other data" if has_experience(result) else "Data", tuple(blocks), "data"
        )


def _needs_a_reason(case: CaseResult) -> bool:
    """Unless the rule chooses among periods, its description and the dates are enough."""
    return bool(case.evaluator.rule.period.shortest_where) or not case.years


def _reason(case: CaseResult) -> str:
    rule = case.evaluator.rule
    return renamed(period_reason(case.evaluator), names_in(rule, [rule.period.shortest_where]))


def _reasons(cases: Sequence[CaseResult]) -> Iterator[tuple[str, str]]:
    for reason, group in grouped(filter(_needs_a_reason, cases), _reason).items():
        yield case_names([case.case for case in group], len(cases)), reason


def _counted_periods(cases: Sequence[CaseResult]) -> Iterator[tuple[str, str]]:
    periods = grouped(filter(_needs_a_reason, cases), lambda case: year_span(case.years))
    for span, group in sorted(periods.items()):
        reasons = set(map(_reason, group))
        example = f"{span}. For example, {group[0].case}: {_reason(group[0])}"
        yield counted(len(group), "case"), reasons.pop() if len(reasons) == 1 else example


def _is_by_year(declared: Input, cases: Sequence[CaseResult]) -> bool:
    """Whether any case supplies the input as part of its experience."""
    return declared.per_year and any(
        case.evaluator.supplied(declared.name, year) is not None
        for case in cases
        for year in all_rows(case.evaluator.case)
    )


def _is_defaulted(case: CaseResult, name: str, year: int | None = None) -> bool:
    read = name in case.inputs_read and (year is None or year in case.evaluator.period)
    return read and case.evaluator.supplied(name, year) is None


def _input_fields(result: Result) -> list[Field]:
    """The inputs that are not part of the yearly experience, with any default that a case fell back on."""
    fields = []
    for name, declared in result.rule.inputs.items():
        if _is_by_year(declared, result.cases) or (name == PROJECTED and result.rule.projects):
            continue
        given = formatted(declared, [case.evaluator.supplied(name) for case in result.cases])
        texts = (
            _default(case.evaluator, declared) if _is_defaulted(case, name) else text
            for case, text in zip(result.cases, given, strict=True)
        )
        fields.append(Field(Column(declared.label, is_number(declared)), tuple(texts)))
    return [field for field in fields if not field.is_empty]


def _default(evaluator: CaseEvaluator, declared: Input, year: int | None = None) -> str:
    if declared.per_year and declared.default_from and year is None:
        return f"same as {uncapitalized(evaluator.rule.inputs[declared.default_from].label)}{_DEFAULT}"
    value = evaluator.input(declared.name, year)
    return BLANK if value is None else format_figure(declared, value) + _DEFAULT


def _default_note(rows: Sequence[Row]) -> str:
    return _DEFAULT_NOTE if any(str(cell).endswith(_DEFAULT) for row in rows for cell in row.cells) else ""


def _side_by_side(cases: Sequence[CaseResult], fields: list[Field]) -> tuple[Table, ...]:
    if not fields:
        return ()
    columns = (Column("Item"), *(Column(case.case, figures=True) for case in cases))
    rows = tuple(Row((field.column.label, *field.cells)) for field in fields)
    across = panels(Table(columns, rows, "Data by case", _default_note(rows), "close"))
    return min(across, by_case(cases, fields, "Data by case", "close", _default_note(rows)), key=len)


def _yearly_tables(result: Result, beside: Sequence[Field]) -> tuple[Table, ...]:
    rule, cases, compact = result.rule, result.cases, is_compact(result)
    # A year's label says whether it is projected.
    declared = (each for name, each in rule.inputs.items() if not (name == PROJECTED and rule.projects))
    inputs = [each for each in declared if _is_by_year(each, cases)]
    if not inputs:
        return ()
    entries = [entry for case in cases for entry in _entries(case, with_total=not compact)]
    summed = _summed_inputs(rule)
    ratios = _loss_ratio_fields(rule, inputs, entries)
    fields = [
        field
        for each in inputs
        for field in (_input_field(each, entries, each.name in summed), ratios.get(each.name))
        if field
    ]
    dated = any(case.years for case in cases)
    # A heading for each case is worth its row only when cases have several years.
    headed = not compact and any(len(case.evaluator.case.years) > 1 for case in cases)
    if headed or not ratios:
        lines = (_line_field(rule, name, entries) for name in rule.memorandum.yearly)
        fields += [line for line in lines if all(line.cells != ratio.cells for ratio in ratios.values())]
    fields += beside
    figures = list(zip(*(field.cells for field in fields), strict=True))

    rows = []
    for entry, texts in zip(entries, figures, strict=True):
        if headed and entry.year == 0:
            rows.append(Row((entry.case.case,), "heading"))
        keys = [entry.case.case] * (not headed) + [entry.label] * dated
        if any(texts):
            rows.append(
                Row((*keys, *texts), "total" if entry.year is None else "" if entry.used else "muted")
            )
    heads = [Column("Case")] * (not headed) + [Column("Year")] * dated
    unused = f"{_NOT_USED} Outside the experience period." * any(not each.used for each in entries)
    supplied = (value for case in cases for values in case.evaluator.case.yearly.values() for value in values)
    rounded = _DERIVED_NOTE * any(map(is_derived, supplied))
    month = result.filing.year_end[0]
    ends = f"Each year ends in {MONTH_NAMES[month - 1]} of the year shown." * (dated and month != 12)
    note = " ".join(filter(None, [ends, unused, _default_note(rows), rounded]))
    caption = "Experience by year" if dated else "Data by case" if beside else "Experience"
    table = Table(
        (*heads, *(field.column for field in fields)),
        tuple(rows),
        caption,
        note,
        "dense" if compact else "close",
    )
    return tuple(_without_empty_rows(each, len(heads)) for each in panels(table, len(heads)))


def _without_empty_rows(table: Table, heads: int) -> Table:
    """A part of a wide table has no row for a year, or a case, that has no figure in it."""
    rows = [row for row in table.rows if row.style == "heading" or set(row.cells[heads:]) - {"", BLANK}]
    pairs = zip_longest(rows, rows[1:], fillvalue=Row((), "heading"))
    return replace(
        table, rows=tuple(row for row, after in pairs if not row.style == after.style == "heading")
    )


def _entries(case: CaseResult, with_total: bool) -> list[_Entry]:
    """The actual years, the period's total, and then any projected years."""
    years, actual = (
        [_Entry(case, year) for year in all_rows(case.evaluator.case)],
        row_count(case.evaluator.case),
    )
    total = [_Entry(case, None)] * (with_total and len(case.years) > 1)
    return [*years[:actual], *total, *years[actual:]]


def _input_field(declared: Input, entries: list[_Entry], summed: bool) -> Field:
    name = declared.name

    def value(entry: _Entry) -> Value | None:
        evaluator = entry.case.evaluator
        if entry.year is not None:
            return evaluator.supplied(name, entry.year)
        terms = [evaluator.input(name, year) for year in evaluator.period]
        numbers = [term for term in terms if isinstance(term, Fraction)]
        given = any(evaluator.supplied(name, year) is not None for year in evaluator.period)
        return sum(numbers, Fraction(0)) if summed and given and len(numbers) == len(terms) else None

    def cell(entry: _Entry, text: str) -> str:
        if entry.year is None:
            return "" if text == BLANK else text
        evaluator = entry.case.evaluator
        return (
            _default(evaluator, declared, entry.year) if _is_defaulted(entry.case, name, entry.year) else text
        )

    texts = formatted(declared, [value(entry) for entry in entries])
    return Field(Column(declared.label, is_number(declared)), tuple(map(cell, entries, texts)))


def _loss_ratio_fields(rule: Rule, inputs: Sequence[Input], entries: list[_Entry]) -> dict[str, Field]:
    """Claims over the premium that has the same prefix, such as `joint_`, by the name of the claims."""
    names = {each.name for each in inputs}
    prefixes = [name.removesuffix(_CLAIMS) for name in names if name.endswith(_CLAIMS)]
    if line := rule.memorandum.earned_premium:
        names.add(_PREMIUM)

    def ratio(entry: _Entry, prefix: str) -> str:
        evaluator = entry.case.evaluator
        years = evaluator.period if entry.year is None else [entry.year]
        given = [[evaluator.supplied(prefix + name, year) for year in years] for name in (_CLAIMS, _PREMIUM)]
        if line and not prefix:
            given[1] = [None if entry.year is None else evaluator.column(line).get(entry.year)]
        claims, premium = (sum(each for each in values if isinstance(each, Fraction)) for values in given)
        has_claims = None not in given[0] or evaluator.rule.inputs[prefix + _CLAIMS].default == 0
        if has_claims and premium > 0 and None not in given[1]:
            return display(Fraction(claims) / premium, "percent")
        return BLANK * (entry.year is not None)

    return {
        prefix + _CLAIMS: Field(
            Column(capitalized(as_words(f"{prefix}loss_ratio")), figures=True),
            tuple(ratio(entry, prefix) for entry in entries),
        )
        for prefix in prefixes
        if prefix + _PREMIUM in names
    }


def _line_field(rule: Rule, name: str, entries: list[_Entry]) -> Field:
    def value(entry: _Entry) -> Value | None:
        if entry.year is None:
            return entry.case.values[name]
        if entry.is_projected:
            return None
        return line_in_year(entry.case.evaluator, name, entry.year)

    line = rule.lines[name]
    texts = zip(formatted(line, [value(entry) for entry in entries]), entries, strict=True)
    return Field(
        Column(line.label, is_number(line)), tuple(text * (not at.is_projected) for text, at in texts)
    )


def _summed_inputs(rule: Rule) -> set[str]:
    """The inputs that the rule adds across years. A total of any other, such as a factor, means nothing."""

    def is_factor(node: tree.Expression) -> bool:
        is_input = isinstance(node, tree.Reference) and node.name in rule.inputs
        return is_input and isinstance(node, tree.Reference) and rule.inputs[node.name].kind == "factor"

    def terms(node: tree.Expression) -> Iterator[str]:
        if isinstance(node, tree.Reference) and not is_factor(node):
            yield node.name
        elif isinstance(node, tree.Arithmetic) and (
            node.operator in "+-" or (node.operator == "*" and is_factor(node.left)) or is_factor(node.right)
        ):
            yield from terms(node.left)
            yield from terms(node.right)
        elif isinstance(node, tree.Conditional):
            yield from terms(node.then)
            yield from terms(node.otherwise)

    return {
        name
        for line in rule.all_lines.values()
        for node in tree.walk(line.formula.root)
        if isinstance(node, tree.Aggregate) and node.function == "sum"
        for name in terms(node.operand)
    }
