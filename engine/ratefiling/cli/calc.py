"""`ratefiling calc`."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from ratefiling.api.calculating import WhatIfs, calculate_any_size, calculate_exactly, calculate_what_ifs
from ratefiling.api.saving import files_read
from ratefiling.cli import options
from ratefiling.cli.console import saving, show, show_piece, tell
from ratefiling.documents.calculation import (
    calculation_text,
    explanation_text,
    finding_lines,
    schedule_calculation_text,
    yearly_calculation_text,
)
from ratefiling.documents.records import json_text, result_csv, result_record, schedule_csv, yearly_csv
from ratefiling.findings import refusal
from ratefiling.progress import track
from ratefiling.worksheet.results import Result

if TYPE_CHECKING:
    from ratefiling.bulk.results import BulkResult


def calc(
    context: typer.Context,
    path: Annotated[
        Path,
        typer.Argument(
            metavar="PATH", help="A filing or its folder; or, with --rule, a table (- for standard input)."
        ),
    ],
    form: Annotated[
        Literal["table", "json", "csv"], typer.Option("--format", help="How to print the lines.")
    ] = "table",
    explain: Annotated[
        str | None,
        typer.Option(metavar="CASE", help="Show each formula of this case with its numbers filled in."),
    ] = None,
    yearly: Annotated[
        bool, typer.Option("--yearly", help="Print the yearly lines, with a row for each case and year.")
    ] = False,
    schedule: Annotated[
        bool, typer.Option("--schedule", help="Print the rate schedule, with a row for each rate.")
    ] = False,
    vary: Annotated[
        list[str] | None,
        typer.Option(
            metavar="INPUT=FROM:TO:STEP",
            help="Calculate each case over a range of an input. INPUT*= multiplies its value. Repeatable.",
        ),
    ] = None,
    save: options.Save = None,
    rule: options.RuleId = None,
    inputs: options.Settings = None,
    columns: options.Columns = None,
    sheet: options.SheetName = None,
    where: options.Where = None,
    layout: options.LayoutName = None,
    ignore_columns: options.IgnoredColumns = None,
    rules: options.Rules = None,
) -> None:
    """Calculate the worksheet for each case.

    Findings are printed, and do not change the exit status: use check for that. When some cases are
    invalid, the others are still calculated, and the exit status is 2.
    """
    if explain is not None and (form != "table" or vary):
        raise refusal("--explain prints one case's calculation as text. Leave out --format and --vary.")
    if yearly and (explain is not None or vary):
        raise refusal("--yearly prints the yearly lines of every case. Leave out --explain and --vary.")
    if schedule and (explain is not None or vary or yearly):
        raise refusal("--schedule prints every case's rates. Leave out --explain, --vary and --yearly.")
    request = options.request(context, rule, inputs, columns, sheet, where, layout, ignore_columns, rules)
    if vary:
        what_ifs = calculate_what_ifs(path, request, options.pairs("--vary", vary))
        with saving(save, files_read(what_ifs.result.filing)):
            _show_what_ifs(what_ifs, form)
        return
    if schedule:
        exact = calculate_exactly(path, request)
        with saving(save, files_read(exact.filing)):
            _show_schedule(exact, form)
        return
    result = calculate_any_size(path, request)
    with saving(save, files_read(result.filing)):
        if yearly:
            _show_yearly(result, form)
        elif isinstance(result, Result):
            _show_result(result, form, explain)
        else:
            _show_large(result, form, explain)


def _show_result(result: Result, form: str, explain: str | None) -> None:
    if explain is not None:
        if (case := result.case(explain)).valid:
            show(explanation_text(replace(result, cases=(case,))))
    elif form == "json":
        show(_json(result))
    elif form == "csv":
        show(result_csv(result))
        for line in finding_lines(result):
            tell(line)
    else:
        show(calculation_text(result))
    result.require_valid()


def _show_yearly(result: "Result | BulkResult", form: str) -> None:
    if not result.filing.rule.yearly_lines:
        raise refusal(f"{result.filing.rule.id} has no yearly lines. Leave out --yearly.")
    if not isinstance(result, Result):
        # A case that has a yearly line is always among those that were calculated exactly.
        result = Result(tuple(map(result.case, result.recomputed.tolist())), result.findings, result.filing)
    show({"table": yearly_calculation_text, "csv": yearly_csv}.get(form, _json)(result))
    for line in finding_lines(result) if form == "csv" else ():
        tell(line)
    result.require_valid()


def _show_schedule(result: Result, form: str) -> None:
    # A schedule that lacks a case could be taken for the whole.
    table = schedule_csv(result.require_valid())
    show(table if form == "csv" else schedule_calculation_text(result) if form == "table" else _json(result))
    for line in finding_lines(result) if form == "csv" else ():
        tell(line)


def _json(result: Result) -> str:
    return json_text(result_record(result))


def _show_large(result: "BulkResult", form: str, explain: str | None) -> None:
    from ratefiling.documents import bulk

    if explain is not None:
        if (case := result.named(explain)).valid:
            show(explanation_text(Result((case,), result.findings, result.filing)))
    elif form == "table":
        show(bulk.bulk_text(result))
    else:
        pieces = (bulk.json_pieces if form == "json" else bulk.csv_pieces)(result)
        for piece in track(pieces, "Thousands of cases written", len(bulk.pieces(result))):
            show_piece(piece)
        for line in bulk.bulk_finding_lines(result) if form == "csv" else ():
            tell(line)
    result.require_valid()


def _show_what_ifs(what_ifs: WhatIfs, form: str) -> None:
    from ratefiling.documents.sweep import sweep_csv, sweep_json, sweep_text

    result, points = what_ifs.result, what_ifs.points
    show({"table": sweep_text, "json": sweep_json, "csv": sweep_csv}[form](result, what_ifs.ranges, points))
    if form != "json":
        for line in finding_lines(replace(result, cases=())):
            tell(line)
    replace(result, cases=tuple(point.result for point in points)).require_valid()
