"""Checking one uploaded submission, with what the reviewer chose for it and for no other."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import PurePosixPath
from typing import Any

from ratefiling.api.page.grid import typed_node
from ratefiling.api.page.import_choices import changed, import_schema
from ratefiling.api.page.pairing import Link, Submission
from ratefiling.files.validation import validate
from ratefiling.files.yaml_writer import yaml_text
from ratefiling.filing.model import Filing
from ratefiling.filing.options import ReadOptions
from ratefiling.filing.schema import FilingSchema
from ratefiling.findings import InputError, Location, Warn, invalid, refusal
from ratefiling.loading.load import load_uploaded
from ratefiling.phrases import listing, quoted
from ratefiling.review.comparing import review_filing
from ratefiling.review.model import FilingReview
from ratefiling.rules.catalog import Catalog
from ratefiling.rules.model import Rule
from ratefiling.tables.filters import filters_from_mapping
from ratefiling.worksheet.workings import as_words

# The filing that stands in for a table's import choices.
CHOICES_FILE = "import choices.yaml"


@dataclass(frozen=True, slots=True)
class TableSettings:
    """What the reviewer gave for a table alone. `keys` are the import step's choices."""

    rule: Rule | None = None
    keys: Mapping[str, Any] = field(default_factory=dict)
    inputs: Mapping[str, str] = field(default_factory=dict)


def check_submission(submission: Submission, settings: TableSettings, catalog: Catalog) -> FilingReview:
    """One that lacks a file, or cannot be read, is invalid. `settings` apply only to a table alone."""
    file = submission.file
    if submission.open_links:
        problems = (invalid(_lacking(link), Location(link.owner.label)) for link in submission.open_links)
        return FilingReview(file.label, tuple(problems))
    try:
        if file.kind == "memorandum":
            from ratefiling.review.verification.memorandum import review_memorandum

            review = review_memorandum(file.content, file.path, catalog)
        elif file.kind == "table":
            filing = _table(submission, settings, catalog)
            review = _with_choices(review_filing(filing), filing.rule, import_schema(settings.keys))
        else:
            review = review_filing(load_uploaded(file.path, submission.uploads, catalog))
            review = replace(review, reading=tuple(_tables_used(submission)))
    except InputError as error:
        return FilingReview(file.label, error.problems)
    return replace(review, path=file.label)


def _lacking(link: Link) -> str:
    name = quoted(link.filename)
    if link.candidates:
        return f"It is not known which file is this filing's {name}. Choose one."
    return f"No file was sent with the name {name}. Send it together with the filing."


def _table(submission: Submission, settings: TableSettings, catalog: Catalog) -> Filing:
    name, files = submission.file.path, submission.uploads
    options = ReadOptions(rule=settings.rule, inputs=settings.inputs)
    keys = changed(settings.keys, [])
    if not keys or settings.rule is None:
        return load_uploaded(name, files, catalog, options)
    # The inputs stay among the options, where they are known to be the reviewer's.
    choices = yaml_text({"rule": settings.rule.id, "experience": name, **keys}).encode()
    filing = load_uploaded(CHOICES_FILE, files | {CHOICES_FILE: choices}, catalog, options)
    return replace(filing, source=name, bare=True)


def _tables_used(submission: Submission) -> Iterator[str]:
    """Without the reviewer's folders, since the filer reads this."""
    for link in submission.links:
        if link.file and link.kind == "table":
            name = PurePosixPath(link.file.path).name
            how = f", which the reviewer chose as the filing's {quoted(link.filename)}" * link.answered
            yield f"Data was read from {quoted(name)}{how}."


def _with_choices(review: FilingReview, rule: Rule, chosen: FilingSchema) -> FilingReview:
    """The report and the letter state each import choice that can change a result."""
    options = ReadOptions(
        sheet=chosen.sheet,
        columns={name: ", ".join(each.column) for name, each in chosen.columns.items() if each.column},
        where=filters_from_mapping(chosen.extract.where if chosen.extract else None),
    )
    others = "; ".join(_other_choices(rule, chosen))
    return replace(review, options=options, reading=(f"The reviewer {others}.",) if others else ())


def _other_choices(rule: Rule, chosen: FilingSchema) -> Iterator[str]:
    def label(name: str) -> str:
        return quoted(rule.inputs[name].label if name in rule.inputs else as_words(name))

    for name, entry in chosen.columns.items():
        if entry.each_row:
            yield "took each row as a case"
        for cell, value in entry.values.items():
            yield f"read {quoted(cell)} under {label(name)} as {quoted(as_words(value))}"
        if entry.otherwise:
            yield f"read any other {label(name)} as {quoted(as_words(entry.otherwise))}"
    if chosen.ignore_columns:
        yield f"left out {listing([*map(quoted, chosen.ignore_columns)])}"
    if extract := chosen.extract:
        yield f"added up the rows into years ending {extract.year_end}"
        yield from (f"calculated {label(name)} as {formula}" for name, formula in extract.derive.items())
        yield from (f"took the year's {how} for {label(name)}" for name, how in extract.roll_up.items())


def render_letter(
    review: FilingReview, details: Mapping[str, object], form: str, warn: Warn
) -> tuple[bytes, tuple[str, ...]]:
    """One letter and its gaps. `details` has the keys of a reviewer's file."""
    from ratefiling.api.letters import letter_bytes
    from ratefiling.documents.review.reviewer_file import ReviewerFile

    if review.filing is None:
        raise refusal("A file that cannot be read gets no letter.", Location(review.path))
    reviewer, problems = validate(ReviewerFile, typed_node(dict(details), ""))
    if reviewer is None:
        raise InputError(replace(each, location=None) for each in problems)
    return letter_bytes(review, review.filing, reviewer, form, warn)
