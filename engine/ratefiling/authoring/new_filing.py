"""Starting a filing: blank files to fill in, or an illustrative example."""

import csv
import io
import json
import os
import re
import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ratefiling import bundled
from ratefiling.authoring.examples import run_examples
from ratefiling.documents.prompts import allowed, prompt
from ratefiling.files.output import create_files
from ratefiling.filing.columns import CASE
from ratefiling.filing.dump import dump_yaml
from ratefiling.filing.schema import FORMAT, ActuarySchema, CompanySchema
from ratefiling.findings import Location, refusal
from ratefiling.formula.printing import Printer
from ratefiling.phrases import printable
from ratefiling.rules.catalog import Catalog, is_frozen, is_rule_folder
from ratefiling.rules.model import EFFECTIVE_DATE, YEAR, Input, Rule, Section
from ratefiling.worksheet.figures import format_figure

FILING = "filing.yaml"

_WIDTH = 100


class Draft(NamedTuple):
    """The files of a new filing by name, and what is left for the actuary to do or confirm in them."""

    files: Mapping[str, bytes]
    to_do: tuple[str, ...] = ()

    def write(self, folder: Path) -> list[Path]:
        """All the files or none, and never over one that exists."""
        create_files(folder, self.files)
        return [folder / name for name in self.files]


def first_filing(catalog: Catalog, name: str, folder: Path, *, example: bool, csv: bool) -> Draft:
    """A blank or an example filing under the named rule."""
    rule = catalog.named(name)
    reference, pinned = rule_reference(rule, catalog, folder), is_pinned(rule, name)
    if example:
        return Draft(example_files(rule, reference, pinned=pinned))
    return Draft(blank_files(rule, reference, pinned=pinned, csv=csv))


def is_pinned(rule: Rule, name: str) -> bool:
    """Whether the user, in naming the rule, chose its version."""
    return is_frozen(rule.file.parent) or (
        name.endswith(f"@{rule.version}") and not is_rule_folder(Path(name))
    )


def rule_reference(rule: Rule, catalog: Catalog, folder: Path) -> str:
    """How a filing in `folder` names the rule: by its id if that finds it, else by its path."""
    home = rule.file.parents[2 if is_frozen(rule.file.parent) else 0].resolve()
    if rule.id in catalog.ids() and catalog.folder(rule.id).resolve() == home:
        return rule.id
    return relative_path(home, folder)


def relative_path(target: Path, folder: Path) -> str:
    home = target.parent.resolve() / target.name
    try:
        path = Path(os.path.relpath(home, os.path.realpath(folder))).as_posix()
    except ValueError:
        # On Windows, no relative path leads to another drive.
        return home.as_posix()
    return path if path.startswith(".") else f"./{path}"


def csv_bytes(rows: Iterable[Iterable[str]], delimiter: str = ",") -> bytes:
    """With a byte order mark, which tells Excel that it is UTF-8."""
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue().encode("utf-8-sig")


def blank_files(rule: Rule, reference: str, *, pinned: bool = False, csv: bool = False) -> dict[str, bytes]:
    """The files by name. `reference` is the filing's `rule`; a `pinned` filing also names the version."""
    if csv:
        table, content = "experience.csv", (",".join(table_columns(rule)) + "\r\n").encode()
    else:
        from ratefiling.authoring.blank_workbook import experience_workbook

        table, content = "experience.xlsx", experience_workbook(rule)
    parts = [
        _experience(rule, table),
        input_lines(rule, [each for each in rule.inputs.values() if not each.per_year]),
    ]
    return {FILING: filing_text(rule, reference, pinned, parts).encode(), table: content}


def example_files(rule: Rule, reference: str, *, pinned: bool = False) -> dict[str, bytes]:
    """The example filing of a bundled rule. For any other, one made from the rule's own examples."""
    folder = bundled.FILINGS / rule.id
    if rule.bundled and not pinned and (folder / FILING).is_file():
        paths = (path for path in sorted(folder.rglob("*")) if path.is_file())
        return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}
    return {FILING: _from_examples(rule, reference).encode()}


def _from_examples(rule: Rule, reference: str) -> str:
    usable = [
        (run.name, run.result) for run in run_examples(rule) if run.result and not run.result.problems()
    ]
    if not usable:
        message = (
            "This rule has no example to start from. Add a valid one under examples, or leave out --example."
        )
        raise refusal(message, Location(str(rule.file)))
    name, result = min(
        usable, key=lambda run: any(each.severity == "error" for each in run[1].all_findings())
    )
    document = dump_yaml(replace(result.filing, subject="Illustrative example"))
    document = re.sub(
        r"^rule: .*", lambda _: f"rule: {scalar(reference)}", document, count=1, flags=re.MULTILINE
    )
    return f"{comment(f'Illustrative: made from an example in the rule, {name}.')}\n{document}"


def scalar(text: str) -> str:
    """Text as a YAML value."""
    is_plain = re.fullmatch(r"[\w.](?:[\w./()+ -]*[\w.)])?", text, re.ASCII) and text.lower() != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=not text.isprintable())


def comment(text: str, indent: int = 0, bullet: str = "") -> str:
    margin = " " * indent + "# "
    first, later = margin + bullet, margin + " " * len(bullet)
    words = printable(" ".join(text.split()))
    return textwrap.fill(words, _WIDTH, initial_indent=first, subsequent_indent=later, break_on_hyphens=False)


def table_columns(rule: Rule) -> list[str]:
    """A rule with nothing given per year needs no year column."""
    yearly = [name for name, declared in rule.inputs.items() if declared.per_year]
    return [CASE, *[YEAR] * bool(yearly), *yearly, *(name for name in rule.inputs if name not in yearly)]


def filing_text(rule: Rule, reference: str, pinned: bool, experience: Iterable[Iterable[str]]) -> str:
    """Every value is empty, so that none is mistaken for the actuary's. `experience` has groups of lines."""
    heading = [
        comment(f"{rule.title} ({rule.citation})"),
        comment("Fill in what applies, after each colon. A key left empty counts as not given."),
        f"format: {FORMAT}",
        f"rule: {scalar(reference)}",
        *[f"rule_version: {scalar(rule.version)}"] * pinned,
    ]
    parts = [
        heading,
        _parties(rule),
        *experience,
        _adjustments(rule),
        _schedule(rule),
        _narrative(rule),
        _studies(),
        _overrides(rule),
    ]
    return "\n\n".join(filter(None, map("\n".join, parts))) + "\n"


def _parties(rule: Rule) -> Iterator[str]:
    yield "company:"
    yield from (f"  {key}:" for key in CompanySchema.model_fields)
    signatory = rule.memorandum.signatory
    yield "actuary:"
    for key in ActuarySchema.model_fields:
        if signatory and key in signatory.details:
            yield comment(f"Required by {signatory.citation}.", 2)
        yield f"  {key}:"
    yield comment("What is being filed: the form or plan.")
    yield "subject:"
    yield comment("The numbers of the policy forms.")
    yield "forms:"
    yield comment("When the filing takes effect, as YYYY-MM-DD. It selects the version of the rule.")
    if declared := _effective_date(rule):
        yield comment(instructions(declared, rule))
    yield "effective_date:"
    yield comment("The date of the memorandum, as YYYY-MM-DD.")
    yield "date:"


def _effective_date(rule: Rule) -> Input | None:
    """The input that the filing's own effective date gives."""
    declared = rule.inputs.get(EFFECTIVE_DATE)
    return declared if declared and declared.kind == "date" and not declared.required else None


def instructions(declared: Input, rule: Rule) -> str:
    text, takes = f"{declared.label}. {prompt(declared, rule)}", allowed(declared)
    return text if takes in text else f"{text} Takes {takes}."


def _experience(rule: Rule, table: str) -> Iterator[str]:
    yearly = [declared for declared in rule.inputs.values() if declared.per_year]
    if not yearly:
        yield comment("The table has a row for each case.")
    else:
        yield comment(
            "The table has a row for each case and year. With the year blank, a row holds a case's totals. "
            f"{rule.period.description} These columns are given for each year:"
        )
    yield from (comment(f"{each.name}: {instructions(each, rule)}", bullet="- ") for each in yearly)
    yield f"experience: {table}"
    yield comment(
        "For a workbook of your own: its sheet, and its header for any column with a different name."
    )
    yield "# sheet: Experience"
    yield "# columns:"
    yield f"#   {CASE}: Account"
    yield from (
        f"#   {each.name}: {json.dumps('Our ' + each.label)}" for each in [*yearly, *rule.inputs.values()][:1]
    )


def input_lines(rule: Rule, per_case: Sequence[Input]) -> Iterator[str]:
    per_case = [each for each in per_case if each is not _effective_date(rule)]
    if per_case:
        yield comment(
            "Enter a value here if it is the same for every case. Otherwise use its column in the table."
        )
        yield "inputs:"
    for declared in per_case:
        yield comment(instructions(declared, rule), 2)
        yield f"  {declared.name}:"


def _adjustments(rule: Rule) -> Iterator[str]:
    examples = {
        "on_level": ["rate_history:", "  - {date: YYYY-MM-DD, change: 5%}", "policy_term_months: 12"],
        "completion": ["completion: {YYYY: 95%}"],
        "trend": ["trend: {annual: 7%, to: YYYY-MM-DD}"],
    }
    if rule.experience.factors:
        yield comment("To bring premium to the current rate level, or to complete and trend claims:")
        yield "# adjustments:"
        yield from (f"#   {line}" for adjustment in rule.experience.factors for line in examples[adjustment])


def _schedule(rule: Rule) -> Iterator[str]:
    if rule.rate_requests:
        yield comment(
            "Where rates differ by age, area or term: a table with those labels, current_rate, and "
            "optionally case, proposed_rate and weight."
        )
        yield "# rate_schedule: rates.csv"


def _need(section: Section) -> str:
    if section.missing is None:
        return "Optional."
    return f"Required when {Printer().write(section.when.root)}." if section.when else ""


def _narrative(rule: Rule) -> Iterator[str]:
    yield comment(
        "Your own words, which the memorandum prints as they are. For several lines, put | after the "
        "colon and indent the text under it: line breaks are kept, and a blank line starts a paragraph."
    )
    yield "narrative:"
    for name, section in rule.sections.items():
        citation = f"[{section.citation}]" if section.citation else ""
        yield comment(f"{section.title}: {section.prompt} {_need(section)} {citation}", 2)
        yield f"  {name}:"
    if "sources" not in rule.sections:
        yield comment(
            "Printed under the sources not read in the current text: what you checked, and when. Optional.", 2
        )
        yield "  sources:"
    if "certification" not in rule.sections and not rule.memorandum.certification:
        yield comment("What you certify, above your signature. The rule prescribes no wording.", 2)
        yield "  certification:"


def _studies() -> Iterator[str]:
    yield comment(
        "Credibility studies to append to the memorandum. ratefiling study --help lists the methods."
    )
    yield "# studies:"
    yield "#   - method: full-standard"
    yield "#     options: {probability: 90%, tolerance: 5%}"


def _overrides(rule: Rule) -> Iterator[str]:
    if rule.parameters:
        yield comment("Only where the regulator allows another figure. Each override raises a warning.")
        yield "# overrides:"
    for name, parameter in rule.parameters.items():
        yield printable(
            f"#   {name}: {{value: , reason: }}  # the rule has {format_figure(parameter, parameter.value)}"
        )
