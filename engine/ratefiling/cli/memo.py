"""`ratefiling memo`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from ratefiling.api.destinations import destinations
from ratefiling.api.writing import write_memoranda
from ratefiling.cli import options
from ratefiling.cli.console import report_passed_over, show, tell
from ratefiling.documents.calculation import finding_lines
from ratefiling.phrases import printable
from ratefiling.render import terminal


def memo(
    context: typer.Context,
    paths: Annotated[
        list[Path],
        typer.Argument(metavar="FILING", help="Filings, or folders of them; or, with --rule, tables."),
    ],
    output: Annotated[
        str | None,
        typer.Option(
            "-o",
            "--output",
            metavar="OUT",
            help="A .pdf, .docx, .html or .xlsx file, or a folder.  [default: NAME-memorandum.pdf]",
        ),
    ] = None,
    form: Annotated[
        Literal["pdf", "docx", "html", "xlsx"] | None,
        typer.Option("--format", help="What to write when OUT is a folder.  [default: pdf]"),
    ] = None,
    sensitivity: Annotated[
        bool,
        typer.Option("--sensitivity", help="Add an exhibit of each result against loss ratio and volume."),
    ] = False,
    no_attachments: Annotated[
        bool, typer.Option("--no-attachments", help="Leave out the data with which check recomputes a PDF.")
    ] = False,
    checklist: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="Also write the preparer's checklist, as .pdf, .docx, .html or .txt."
        ),
    ] = None,
    cover_letter: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write a cover letter, as .pdf, .docx or .html.")
    ] = None,
    renderer: Annotated[
        Literal["weasyprint", "plutoprint"] | None,
        typer.Option(help="What writes a PDF.  [default: weasyprint, or plutoprint without Pango]"),
    ] = None,
    rule: options.RuleId = None,
    inputs: options.Settings = None,
    columns: options.Columns = None,
    sheet: options.SheetName = None,
    where: options.Where = None,
    layout: options.LayoutName = None,
    ignore_columns: options.IgnoredColumns = None,
    rules: options.Rules = None,
) -> None:
    """Write the memorandum for each filing.

    A folder is searched as check searches it. When OUT is one file, the folder's own filing.yaml is used.

    Findings are printed, and do not change the exit status. With any error, the pages say DRAFT.
    Whatever is still to be supplied is marked as a gap, and the gaps are counted.
    What is addressed to you, and not to the department, is in the checklist.
    When any case of any filing is invalid, nothing is written, and the exit status is 2.
    """
    plan = destinations(paths, output, form)
    request = options.request(context, rule, inputs, columns, sheet, where, layout, ignore_columns, rules)
    report_passed_over(plan.passed_over)
    for written in write_memoranda(
        plan,
        request,
        sensitivity=sensitivity,
        attachments=not no_attachments,
        checklist=checklist,
        cover_letter=cover_letter,
        renderer=renderer,
    ):
        for line in finding_lines(written.result):
            show(line)
        calculated = set(written.result.all_findings())
        for finding in written.findings:
            if finding not in calculated:
                show(terminal.finding(finding))
        for warning in written.warnings:
            tell(printable(f"warning: {written.path}: {warning}"))
        for path in filter(None, (written.cover_letter, written.checklist)):
            tell(printable(f"Wrote {path}."))
        tell(written.to_do + " For the whole checklist, add --checklist FILE." * (checklist is None))
        tell(str(written))
