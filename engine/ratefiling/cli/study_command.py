"""The command for one credibility method, built from its declaration."""

import inspect
import textwrap
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from ratefiling.api import studies
from ratefiling.cli import options
from ratefiling.cli.console import refuse_one_name, saving, show, tell
from ratefiling.credibility.declaration import Method, Option
from ratefiling.documents.records import json_text
from ratefiling.documents.study.formats import study_csv, study_record, study_text
from ratefiling.findings import Location
from ratefiling.phrases import printable
from ratefiling.render import terminal

_HELP_WIDTH = 76
_PLACES = {"table": "TABLE", "columns": "--column", "ignore_columns": "--ignore-column"}


def _run(
    method: Method,
    /,
    *,
    table: Annotated[
        Path | None, typer.Argument(metavar="TABLE", help="A CSV file or a workbook (- for standard input).")
    ] = None,
    by: Annotated[
        list[str] | None,
        typer.Option(
            "--by", metavar="COLUMN", help="A separate study for each value of this column. Repeatable."
        ),
    ] = None,
    columns: Annotated[
        list[str] | None,
        typer.Option("--column", metavar="NAME=HEADER", help="Take a column from this header. Repeatable."),
    ] = None,
    sheet: options.SheetName = None,
    where: options.Where = None,
    layout: options.LayoutName = None,
    ignore_columns: options.IgnoredColumns = None,
    form: Annotated[
        Literal["table", "json", "csv"], typer.Option("--format", help="How to print the results.")
    ] = "table",
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Also write an exhibit: .pdf or .html."),
    ] = None,
    save: options.Save = None,
    title: Annotated[str, typer.Option("--title", metavar="TEXT", help="The exhibit's title.")] = "",
    # Every command takes --rules, so that a script can pass it to them all. A study uses no rule.
    rules: Annotated[list[Path] | None, typer.Option("--rules", hidden=True)] = None,
    **settings: str | bool | None,
) -> None:
    refuse_one_name(save, output)
    exhibit = studies.study(
        method.name,
        table,
        options.read_options(columns, sheet, where, layout, ignore_columns),
        by=by or (),
        options={name: str(value) for name, value in settings.items() if value is not None},
        title=title,
        exhibit=output,
        locate_option=lambda name: Location(_PLACES.get(name) or _flag(name)),
        warn=lambda message: tell(f"warning: {message}"),
    )
    study = exhibit.study
    with saving(save, [table] if table else []):
        if form == "json":
            show(json_text(study_record(study)))
        elif form == "csv":
            show(study_csv(study))
            for finding in study.findings:
                tell(terminal.finding(finding))
        else:
            show(study_text(study, exhibit.title))
    if output:
        tell(printable(f"Wrote {output}."))


def command_for(method: Method) -> Any:
    def command(**arguments: Any) -> None:
        _run(method, **arguments)

    left_out = {"method", "settings"}
    left_out |= set() if method.grouped else {"by"}
    left_out |= (
        set() if method.columns else {"table", "columns", "sheet", "where", "layout", "ignore_columns"}
    )
    shared = [one for name, one in inspect.signature(_run).parameters.items() if name not in left_out]
    parameters = [*map(_parameter, method.settings), *shared]
    # Typer reads a command's options from its signature.
    command.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    command.__annotations__ = {one.name: one.annotation for one in parameters}
    app = typer.Typer(add_completion=False, rich_markup_mode=None)
    app.command(method.name, help=_help(method), short_help=method.summary)(command)
    return typer.main.get_command(app)


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _parameter(option: Option) -> inspect.Parameter:
    """Values are taken as text, so that they are read as a filing's are: 90%, 1,082, $8."""
    description = option.help
    if isinstance(option.default, str):
        description += f"  [default: {option.default}]"
    elif isinstance(option.default, float):
        shown = f"{100 * option.default:g}%" if option.kind == "percent" else f"{option.default:g}"
        description += f"  [default: {shown}]"
    annotation: object
    if option.kind == "boolean":
        annotation = Annotated[bool | None, typer.Option(_flag(option.name), help=description)]
    else:
        metavar = "|".join(option.choices) or {"text": "TEXT", "percent": "RATIO"}.get(option.kind, "NUMBER")
        metavar = '"N N ..."' if option.many else metavar
        annotation = Annotated[
            str | None, typer.Option(_flag(option.name), metavar=metavar, help=description)
        ]
    return inspect.Parameter(option.name, inspect.Parameter.KEYWORD_ONLY, default=None, annotation=annotation)


def _help(method: Method) -> str:
    blocks = [method.summary, "\b\n" + "\n".join(_wrapped(one, "  ", 6) for one in method.formulas)]
    if method.columns:
        width = max(len(column.name) for column in method.columns) + 3
        lines = ["\b", "Columns (* required):"]
        for column in method.columns:
            also = f" Also read as {', '.join(column.aliases)}." if column.aliases else ""
            name = f"  {column.name + '*' * column.required:<{width}}"
            lines.append(_wrapped(column.help + also, name, len(name)))
        blocks += ["\n".join(lines), "A filing's headers are read too, such as Number of claims."]
    if any(column.settable for column in method.columns):
        alone = "" if method.needs_table else " With no table, the options are the one row."
        blocks.append(f"An option named like a column fills each row that has no value of its own.{alone}")
    return "\n\n".join([*blocks, f"Source: {method.source}."])


def _wrapped(text: str, start: str, hanging: int) -> str:
    return textwrap.fill(text, _HELP_WIDTH, initial_indent=start, subsequent_indent=" " * hanging)
