"""The options that several commands share."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from ratefiling.api.request import Request
from ratefiling.filing.options import ReadOptions
from ratefiling.findings import InputError, Location, invalid
from ratefiling.phrases import quoted
from ratefiling.rules.catalog import Catalog
from ratefiling.tables.filters import filters_from_options
from ratefiling.tables.layouts import read_layout
from ratefiling.version import __version__

Rules = Annotated[
    list[Path] | None,
    typer.Option(
        "--rules", metavar="FOLDER", help="Add your own rules: a rule's folder, or a folder of them."
    ),
]
RuleId = Annotated[
    str | None,
    typer.Option(
        "--rule", metavar="ID", help="The rule for a bare table: an id, ID@VERSION, or a rule's folder."
    ),
]
Settings = Annotated[
    list[str] | None,
    typer.Option(
        "--set", metavar="INPUT=VALUE", help="A value for every case; a filled cell overrides it. Repeatable."
    ),
]
Columns = Annotated[
    list[str] | None,
    typer.Option(
        "--column", metavar="INPUT=HEADER", help="Take an input from the column with this header. Repeatable."
    ),
]
SheetName = Annotated[
    str | None, typer.Option("--sheet", metavar="NAME", help="The workbook's sheet to read.")
]
Where = Annotated[
    list[str] | None,
    typer.Option(
        "--where",
        metavar="HEADER=VALUE",
        help="Keep only the rows that match. Also !=, <, <=, > and >=. Repeatable.",
    ),
]
LayoutName = Annotated[
    str | None,
    typer.Option(
        "--layout",
        metavar="LAYOUT",
        help="How the table is laid out: rows, years_across or lines_down. Detected when it is plain.",
    ),
]
IgnoredColumns = Annotated[
    list[str] | None,
    typer.Option(
        "--ignore-column",
        metavar="HEADER",
        help="A column that does not matter, or others for all that are not used. Repeatable.",
    ),
]
Save = Annotated[
    Path | None,
    typer.Option("--save", metavar="FILE", help="Write what would be printed to this file, as UTF-8."),
]


def request(
    context: typer.Context,
    rule: str | None,
    inputs: list[str] | None,
    columns: list[str] | None,
    sheet: str | None,
    where: list[str] | None,
    layout: str | None,
    ignore_columns: list[str] | None,
    rules: list[Path] | None,
) -> Request:
    given = pairs("--set", inputs)
    options = replace(read_options(columns, sheet, where, layout, ignore_columns), rule=rule, inputs=given)
    return Request(open_catalog(context, rules), options)


def read_options(
    columns: list[str] | None,
    sheet: str | None,
    where: list[str] | None,
    layout: str | None,
    ignore_columns: list[str] | None,
) -> ReadOptions:
    return ReadOptions(
        columns=pairs("--column", columns),
        sheet=sheet,
        where=filters_from_options(where or ()),
        layout=read_layout(layout, Location("--layout")),
        ignore_columns=tuple(ignore_columns or ()),
    )


def open_catalog(context: typer.Context, rules: list[Path] | None) -> Catalog:
    """The bundled rules and the user's, whether `--rules` came before the command or after it."""
    return Catalog([*(context.obj or ()), *(rules or ())])


def pairs(option: str, texts: list[str] | None) -> dict[str, str]:
    """The values of a repeated NAME=VALUE option."""
    found: dict[str, str] = {}
    problems = []
    for text in texts or ():
        name, equals, value = (part.strip() for part in text.partition("="))
        if not equals or not name:
            problems.append(
                invalid(f"{quoted(text)} needs a name and a value. Write name=value.", Location(option))
            )
        elif found.setdefault(name, value) != value:
            problems.append(
                invalid(f"{quoted(name)} is given twice, with two values. Keep one.", Location(option))
            )
    if problems:
        raise InputError(problems)
    return found


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"ratefiling {__version__}")
        raise typer.Exit


def global_options(
    context: typer.Context,
    rules: Rules = None,
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version and exit."),
    ] = False,
) -> None:
    """From a table of premiums and claims to the rate that a regulation allows, with the memorandum to file.

    \b
    To start:
      ratefiling rules list
      ratefiling init RULE my-filing --example
      ratefiling memo my-filing/filing.yaml -o memorandum.pdf

    Exit status: 0 done; 1 a check or a test failed; 2 the input or the call was invalid.
    """
    context.obj = rules
