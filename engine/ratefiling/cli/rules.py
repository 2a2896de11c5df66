"""`ratefiling rules`. Each command imports what it needs, so that the others start quickly."""

import os
import shlex
from datetime import datetime
from pathlib import Path
from typing import Annotated, Literal

import typer

from ratefiling.cli import options
from ratefiling.cli.console import FAILED, show, tell
from ratefiling.documents.records import json_text
from ratefiling.findings import InputError, refusal
from ratefiling.phrases import listing, printable
from ratefiling.rules.catalog import bundled_folders
from ratefiling.rules.parts import RULE_FILE

app = typer.Typer(no_args_is_help=True, rich_markup_mode=None)

_NAMING = "An id, ID@VERSION, or a rule's folder."

Format = Annotated[Literal["text", "json"], typer.Option("--format", help="How to print it.")]


@app.callback()
def rules_group(context: typer.Context, rules: options.Rules = None) -> None:
    """List, read, test, write and compare rules."""
    context.obj = [*(context.obj or ()), *(rules or ())]


@app.command("list")
def list_rules(context: typer.Context, form: Format = "text", rules: options.Rules = None) -> None:
    """List the rules, each with its credibility standard.

    When one of your own does not load, the others are still listed, and the exit status is 2.
    """
    from ratefiling.authoring.description import list_text, load_catalog
    from ratefiling.authoring.records import summary_record

    found, problems = load_catalog(options.open_catalog(context, rules))
    if form == "json":
        show(json_text({"rules": [summary_record(versions[-1], versions) for versions in found]}))
    else:
        show(list_text(found))
    if problems:
        raise InputError(problems)


@app.command("show")
def show_rule(
    context: typer.Context,
    name: Annotated[str, typer.Argument(metavar="RULE", help=_NAMING)],
    form: Annotated[
        Literal["text", "json", "markdown"], typer.Option("--format", help="How to print it.")
    ] = "text",
    rules: options.Rules = None,
) -> None:
    """Show a rule in full, with the source of each figure and step."""
    from ratefiling.authoring.description import description_text
    from ratefiling.authoring.records import description_record
    from ratefiling.authoring.reference import description_markdown

    catalog = options.open_catalog(context, rules)
    rule = catalog.named(name)
    versions = catalog.versions(rule.file.parent, frozen=True)
    if form == "json":
        show(json_text(description_record(rule, versions)))
    else:
        show((description_text if form == "text" else description_markdown)(rule, versions))


@app.command("compare")
def compare_rules(
    context: typer.Context,
    names: Annotated[
        list[str] | None, typer.Argument(metavar="RULE", help=f"{_NAMING} Default: all.")
    ] = None,
    volume: Annotated[
        str | None,
        typer.Option(metavar="N", help="Also give each standard's Z for this volume, in its own measure."),
    ] = None,
    form: Format = "text",
    rules: options.Rules = None,
) -> None:
    """Compare the credibility standards of rules, side by side."""
    from ratefiling.authoring.records import standards_record
    from ratefiling.authoring.standards import parse_volume, standards_text

    amount = None if volume is None else parse_volume(volume)
    catalog = options.open_catalog(context, rules)
    found = list(dict.fromkeys(catalog.named(name) for name in names or catalog.ids()))
    show(json_text(standards_record(found, amount)) if form == "json" else standards_text(found, amount))


@app.command("test")
def test_rules(
    context: typer.Context,
    names: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="RULE",
            help="An id, ID@VERSION, a rule's folder, or a folder of rules. Default: all.",
        ),
    ] = None,
    strict: Annotated[
        bool,
        typer.Option("--strict", help="Also fail when the examples do not reach every part of the rule."),
    ] = False,
    form: Format = "text",
    rules: options.Rules = None,
) -> None:
    """Run the examples of rules, and name what no example reaches.

    Exit status: 0 all passed; 1 an example failed, or a rule has none; 2 a rule did not load.
    """
    from ratefiling.authoring.examples import rule_test_text, run_rule_tests
    from ratefiling.authoring.records import rule_test_record

    tests, problems = run_rule_tests(options.open_catalog(context, rules), names or ())
    if form == "json":
        show(json_text({"rules": [*map(rule_test_record, tests)]}))
    elif tests:
        show("\n".join(map(rule_test_text, tests)))
    if problems:
        raise InputError(problems)
    if any(not test.passed or (strict and test.untested) for test in tests):
        raise typer.Exit(FAILED)


@app.command("new")
def new_rule(
    context: typer.Context,
    rule_id: Annotated[str, typer.Argument(metavar="ID", help="The new rule's id, such as my-rule.")],
    origin: Annotated[
        str | None, typer.Option("--from", metavar="RULE", help=f"The rule to copy. {_NAMING}")
    ] = None,
    folder: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FOLDER", help="The rule's folder. Default: ID, here."),
    ] = None,
    rules: options.Rules = None,
) -> None:
    """Start a rule of your own, blank or as a copy.

    A copy has its borrowed parts and tables written in, so a later release cannot change its results.
    Nothing is overwritten.
    """
    from ratefiling.authoring.new_rule import blank_rule, copied_rule, write_rule

    if origin is None:
        rule = blank_rule(rule_id)
    else:
        rule = copied_rule(rule_id, options.open_catalog(context, rules).named(origin))
    folder = folder or Path(rule_id)
    write_rule(rule, folder)
    show(printable(f"Wrote {listing([str(folder / name) for name in rule.files])}."))
    if not rule.comments_kept:
        tell("The copy is written as one file, without the original's comments.")
    if rule_id in bundled_folders():
        tell(f"With --rules, this replaces the bundled {rule_id}.")
    # An id is looked up before a folder of the same name, so the folder is written as a path.
    path = os.path.join(os.curdir, folder)  # noqa: PTH118 (a Path drops the leading dot)
    tell(printable(f"Edit it, then run: ratefiling rules test {shlex.quote(path)}"))


@app.command("freeze")
def freeze_rule(
    folder: Annotated[Path, typer.Argument(metavar="FOLDER", help="The rule's folder.")],
    version: Annotated[str, typer.Argument(metavar="NEW_VERSION", help="The name of the next version.")],
    effective: Annotated[
        datetime | None,
        typer.Option(
            formats=["%Y-%m-%d"],
            metavar="YYYY-MM-DD",
            help="The day that the law changes. Without it, the next version is a correction.",
        ),
    ] = None,
) -> None:
    """Keep a rule's current version under versions/, and start the next. Run it before you edit.

    Filings and memoranda that name the frozen version keep their results.
    """
    from ratefiling.rules.freezing import freeze

    frozen = freeze(folder, version, effective.date() if effective else None)
    show(printable(f"Wrote {frozen}. {folder / RULE_FILE} is now version {version.strip()}, ready to edit."))


@app.command("schema")
def show_schema(
    context: typer.Context,
    kind: Annotated[
        Literal["rule", "memorandum", "examples", "filing"], typer.Argument(help="The kind of file.")
    ] = "rule",
    rule: Annotated[
        str | None,
        typer.Option(
            "--rule", metavar="RULE", help="For a filing: also offer this rule's inputs and sections."
        ),
    ] = None,
    rules: options.Rules = None,
) -> None:
    """Print the JSON Schema of a rule's file or a filing, for completion in an editor."""
    from ratefiling.authoring.json_schema import filing_schema, rule_schema

    catalog = options.open_catalog(context, rules)
    if kind == "filing":
        show(json_text(filing_schema(catalog.ids(), None if rule is None else catalog.named(rule))))
    elif rule is None:
        show(json_text(rule_schema(None if kind == "rule" else kind)))
    else:
        raise refusal(
            "--rule is for the schema of a filing. Write: ratefiling rules schema filing --rule ID."
        )


@app.command("diff")
def diff_rules(
    context: typer.Context,
    before: Annotated[str, typer.Argument(metavar="A", help=f"The rule as it was. {_NAMING}")],
    after: Annotated[str, typer.Argument(metavar="B", help="The rule as it is now.")],
    path: Annotated[
        Path | None, typer.Argument(metavar="[FILING]", help="A filing, or a table, to calculate under both.")
    ] = None,
    filing: Annotated[Path | None, typer.Option(metavar="PATH", help="The same as FILING.")] = None,
    settings: options.Settings = None,
    form: Format = "text",
    rules: options.Rules = None,
) -> None:
    """Show what changed between two rules or versions, and what that does to a filing's cases.

    Differences do not change the exit status. When a case is invalid under either rule, it is 2.
    """
    from ratefiling.authoring.changes import changes, changes_text
    from ratefiling.authoring.effects import effects, effects_text
    from ratefiling.authoring.records import diff_record

    if path and filing:
        raise refusal("The filing is named twice. Leave out --filing, or the third argument.")
    path = path or filing
    if settings and path is None:
        raise refusal("--set gives values to a filing's cases. Name a filing or a table as well.")
    catalog = options.open_catalog(context, rules)
    old, new = catalog.named(before), catalog.named(after)
    found = None if path is None else effects(old, new, path, options.pairs("--set", settings))
    if form == "json":
        show(json_text(diff_record(old, new, changes(old, new), found)))
    else:
        show(
            "\n\n".join(
                [changes_text(old, new, changes(old, new)), *([effects_text(found)] if found else [])]
            )
        )
    if found and found.problems():
        raise InputError(found.problems())


@app.command("reference")
def write_reference(
    context: typer.Context,
    folder: Annotated[Path, typer.Argument(metavar="FOLDER", help="Where to write the pages.")],
    rules: options.Rules = None,
) -> None:
    """Write a Markdown page for every rule, and an index."""
    from ratefiling.authoring.description import load_catalog
    from ratefiling.authoring.reference import reference_pages, write_pages

    found, problems = load_catalog(options.open_catalog(context, rules))
    if problems:
        raise InputError(problems)
    write_pages({folder / name: page for name, page in reference_pages(found).items()})
    show(f"Wrote {folder / 'README.md'} and a page for each rule.")


@app.command("codes")
def list_codes(
    context: typer.Context,
    file: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the page to this file.")
    ] = None,
    rules: options.Rules = None,
) -> None:
    """List every finding code with its category and meaning, in Markdown."""
    from ratefiling.authoring.description import load_catalog
    from ratefiling.authoring.reference import codes_page, write_pages

    found, problems = load_catalog(options.open_catalog(context, rules))
    if problems:
        raise InputError(problems)
    if file is None:
        show(codes_page(found))
    else:
        write_pages({file: codes_page(found)})
        show(printable(f"Wrote {file}."))
