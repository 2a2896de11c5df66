"""`ratefiling check`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from ratefiling.api.checking import (
    check_sources,
    files_checked,
    listed_codes,
    report_format,
    requested_letters,
    write_report,
)
from ratefiling.cli import options
from ratefiling.cli.console import (
    FAILED,
    INVALID,
    refuse_one_name,
    report_passed_over,
    saving,
    show,
    tell,
)
from ratefiling.documents.review.formats import format_review
from ratefiling.documents.review.text import problem_lines
from ratefiling.findings import Location, refusal
from ratefiling.phrases import counted, listing, printable
from ratefiling.review.model import Review

if TYPE_CHECKING:
    from ratefiling.api.letters import LetterPlan

_EXIT_STATUS = {"pass": 0, "fail": FAILED, "invalid": INVALID}


def check(
    context: typer.Context,
    paths: Annotated[
        list[Path],
        typer.Argument(
            metavar="PATH",
            help="Filings, folders, memoranda (.pdf); or, with --rule, tables (- for standard input).",
            readable=False,
        ),
    ],
    form: Annotated[
        Literal["text", "json", "sarif", "junit", "github"],
        typer.Option("--format", help="How to print the findings."),
    ] = "text",
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Also write the review report: .pdf or .html."),
    ] = None,
    letter: Annotated[
        str | None,
        typer.Option(
            metavar="FILE", help="Also write the objection letter: .docx or .pdf, or a folder for several."
        ),
    ] = None,
    reviewer: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="The letter's signer, addressee, tracking number and dates, in YAML."
        ),
    ] = None,
    letter_format: Annotated[
        str | None,
        typer.Option(metavar="FORMAT", help="The format of the letters in a folder."),
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on a warning too.")] = False,
    ignore: Annotated[
        list[str] | None,
        typer.Option(
            metavar="CODE", help="Leave out warnings and notes with this code, never errors. Repeatable."
        ),
    ] = None,
    require: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME",
            help="Fail a case that lacks this input or submitted line, such as proposed_rate. Repeatable.",
        ),
    ] = None,
    save: options.Save = None,
    everything: Annotated[
        bool, typer.Option("--all", help="List every finding, where text would show the first of each kind.")
    ] = False,
    rule: options.RuleId = None,
    inputs: options.Settings = None,
    columns: options.Columns = None,
    sheet: options.SheetName = None,
    where: options.Where = None,
    layout: options.LayoutName = None,
    ignore_columns: options.IgnoredColumns = None,
    rules: options.Rules = None,
) -> None:
    """Check filings against their rules, and submitted figures against recomputed ones.

    A folder is searched, with its subfolders, for filing.yaml and NAME.filing.yaml (or .yml). Other YAML
    that has a filing's keys is checked when its name holds the word "filing". Any other is passed over
    with a warning, unless the search finds nothing else. A file that you name is always checked.

    Each verdict says what it covered. With --require, a filing in which no proposed rate was tested and
    no submitted figure compared fails.

    Exit status: 0 everything passed; 1 there is an error or, with --strict, a warning; 2 something
    could not be checked, or there was nothing to check.
    """
    if output is not None:
        report_format(output)
    letters = requested_letters(letter, reviewer, letter_format)
    refuse_one_name(save, output, reviewer, letters.output if letters else None)
    if output and letters and output.resolve() == letters.output.resolve():
        raise refusal("The report and the letter need different names.", Location(str(output)))
    request = options.request(context, rule, inputs, columns, sheet, where, layout, ignore_columns, rules)
    ignored = listed_codes(ignore or ())
    required = listed_codes(require or ())
    review = check_sources(paths, request, strict=strict, ignore=ignored, require=required)
    report_passed_over(review.passed_over if review.findings else ())
    for filing in review.filings:
        for line in problem_lines(filing, everything=everything):
            tell(line)
    found = {finding.code for filing in review.filings for _, finding in filing.all_findings()}
    for code in sorted(found & ignored):
        tell(f"note: {code} is an error, which --ignore does not hide.")
    with saving(save, files_checked(review) if save else ()):
        show(format_review(review, form, everything=everything))
    if save is not None:
        tell(review.totals)
    if output is not None:
        _write_report(review, output)
    if letters is not None:
        _write_letters(review, letters)
    raise typer.Exit(_EXIT_STATUS[review.verdict])


def _write_letters(review: Review, plan: "LetterPlan") -> None:
    from ratefiling.api.letters import write_letters

    for letter in write_letters(review, plan, files_checked(review), lambda text: tell(f"warning: {text}")):
        gaps = f", with {counted(len(letter.gaps), 'gap')} to fill: {listing(letter.gaps)}"
        tell(printable(f"Wrote {letter.path}{gaps if letter.gaps else ''}."))
    for each in review.filings:
        if each.filing is None and not each.folder:
            tell(printable(f"No letter was written for {each.path}, because it could not be read."))


def _write_report(review: Review, output: Path) -> None:
    if any(each.filing for each in review.filings):
        write_report(review, output, lambda message: tell(f"warning: {message}"))
        tell(printable(f"Wrote {output}."))
    else:
        tell("No report was written, because no filing could be read.")
