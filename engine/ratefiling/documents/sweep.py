"""A what-if sweep as a table, JSON or CSV: a row for each case at each step."""

from collections.abc import Sequence

from ratefiling.documents import records
from ratefiling.documents.calculation import heading
from ratefiling.formatting import display_in_full, year_span
from ratefiling.render import terminal
from ratefiling.worksheet.figures import format_figure
from ratefiling.worksheet.results import Result, codes
from ratefiling.worksheet.sweep import SCHEDULE_NOT_TESTED, Point, Range


def sweep_text(result: Result, ranges: Sequence[Range], points: Sequence[Point]) -> str:
    varied = [each.name for each in ranges]
    names = [
        name
        for name in result.rule.memorandum.summary
        if name in result.rule.lines and name not in varied
        if any(not point.result.valid or point.result.values[name] is not None for point in points)
    ]
    rows = [
        [
            point.result.case,
            *(
                f"× {display_in_full(step, 'number', 2)}"
                if each.multiplies
                else format_figure(each.input, step)
                for each, step in zip(ranges, point.steps, strict=True)
            ),
            year_span(point.result.years),
            *(point.result.shown(name) for name in names),
            codes(point.result.findings),
        ]
        for point in points
    ]
    header = ["case", *varied, "years", *names, "findings"]
    yearly = [each.name for each in ranges if each.input.per_year and not each.multiplies]
    dated = any(len(case.years) > 1 for case in result.filing.cases)
    year = "actual year" if any(case.projected for case in result.filing.cases) else "year"
    notes = [
        f"{name} takes the value shown in each {year}. To multiply what is given, write {name}*=."
        for name in yearly
        if dated
    ]
    findings = (each for point in points for each in point.result.findings)
    notes += dict.fromkeys(each.message for each in findings if each.code == SCHEDULE_NOT_TESTED)
    return "\n\n".join(
        [heading(result.rule), terminal.table(header, rows, range(1, len(header) - 1)), *notes]
    )


def sweep_json(result: Result, ranges: Sequence[Range], points: Sequence[Point]) -> str:
    cases = [
        records.case_record(point.result)
        | {"varied": {each.name: float(step) for each, step in zip(ranges, point.steps, strict=True)}}
        for point in points
    ]
    return records.json_text(records.result_record(result) | {"cases": cases})


def sweep_csv(result: Result, ranges: Sequence[Range], points: Sequence[Point]) -> str:
    rows = [[*records.csv_header(result.rule), *(f"varied_{each.name}" for each in ranges)]]
    rows += [[*records.csv_row(point.result), *map(records.csv_cell, point.steps)] for point in points]
    return records.csv_text(rows)
