"""What a filing has besides its experience: narrative, overrides, studies, exhibits, letterhead and prior."""

import os
from contextlib import suppress
from pathlib import Path

from ratefiling.files.yaml_reader import Node
from ratefiling.filing.companions import Companions
from ratefiling.filing.model import Letterhead, Override, OwnExhibit, PriorRequest, StudyRequest
from ratefiling.filing.rows import read_override
from ratefiling.filing.schema import FilingSchema
from ratefiling.findings import Finding, InputError, Location, invalid
from ratefiling.phrases import nearest, quoted, suggestion
from ratefiling.remedies import Action, Remedy, edit
from ratefiling.rules.catalog import Catalog
from ratefiling.rules.model import Rule
from ratefiling.tables.filters import filters_from_mapping
from ratefiling.tables.spelling import key

REVIEW_MARK = "[REVIEW]"

_MISSPELLED = 0.8


def read_narrative(
    rule: Rule, schema: FilingSchema, document: Node, findings: list[Finding]
) -> tuple[dict[str, str], tuple[str, ...]]:
    """The sections that are written, and the names of those that are marked for review.

    They go by the rule's names. Any other keeps the filer's name, unless that looks like a typo.
    """
    sections = rule.sections
    known = {key(section.title): name for name, section in sections.items()} | {key(n): n for n in sections}
    narrative: dict[str, str] = {}
    unreviewed: list[str] = []
    for typed, text in schema.narrative.items():
        name = known.get(key(typed), typed)
        place = document.locate("narrative", typed)
        if name not in sections and (meant := nearest(key(typed), known, _MISSPELLED)):
            message = (
                f'{quoted(typed)} is not a section of this memorandum. Did you mean "{known[meant]}"? '
                "For a section of your own, choose a name less like it."
            )
            findings.append(invalid(message, place))
        elif name in narrative or name in unreviewed:
            findings.append(invalid(f'The section "{name}" is given twice. Keep one.', place))
        elif text and REVIEW_MARK in text:
            unreviewed.append(name)
            title = sections[name].title if name in sections else typed
            message = f"The section {quoted(title)} has not been reviewed, so its text is left out."
            remedy = edit(f"Update the text, and then delete {REVIEW_MARK} from it.")
            findings.append(Finding("narrative-not-reviewed", "warning", message, place, remedy=remedy))
        elif text and text.strip():
            narrative[name] = text.strip()
    return narrative, tuple(unreviewed)


def read_overrides(
    rule: Rule, schema: FilingSchema, document: Node, findings: list[Finding]
) -> dict[str, Override]:
    overrides = {}
    for name, entry in schema.overrides.items():
        place = document.locate("overrides", name)
        if name not in rule.parameters:
            advice = (
                Remedy(Action.MOVE_TO_INPUTS)
                if name in rule.inputs
                else edit(suggestion(name, rule.parameters))
            )
            findings.append(invalid(f"{quoted(name)} is not a parameter of {rule.id}.", place, advice))
            continue
        try:
            value = read_override(rule.parameters[name], entry.value.strip())
        except InputError as error:
            findings.append(invalid(str(error), document.locate("overrides", name, "value")))
        else:
            overrides[name] = Override(value, entry.reason.strip(), place)
    return overrides


def read_studies(
    schema: FilingSchema, document: Node, companions: Companions, findings: list[Finding]
) -> tuple[StudyRequest, ...]:
    studies = []
    for index, study in enumerate(schema.studies):
        place = document.locate("studies", index)
        table = _path(study.table, document.locate("studies", index, "table"), "study", companions, findings)
        try:
            where = filters_from_mapping(study.where, document.locate("studies", index, "where"))
        except InputError as error:
            findings += error.problems
            continue
        if table is not None or study.table is None:
            by = tuple(study.by)
            studies.append(
                StudyRequest(
                    study.method,
                    place,
                    study.title,
                    table,
                    study.sheet,
                    by,
                    study.columns,
                    study.options,
                    study.layout,
                    tuple(study.ignore_columns),
                    where,
                )
            )
    return tuple(studies)


def read_exhibits(
    schema: FilingSchema, document: Node, companions: Companions, findings: list[Finding]
) -> tuple[OwnExhibit, ...]:
    exhibits = []
    for index, entry in enumerate(schema.exhibits):
        place = document.locate("exhibits", index)
        file = _path(entry.file, document.locate("exhibits", index, "file"), "exhibit", companions, findings)
        if not entry.title.strip() or (entry.file is None and not entry.text.strip()):
            findings.append(invalid("An exhibit needs a title, and a file or text. Add them.", place))
        elif file is not None or entry.file is None:
            exhibits.append(OwnExhibit(entry.title.strip(), entry.text.strip(), file, entry.sheet, place))
    return tuple(exhibits)


def read_letterhead(
    schema: FilingSchema, document: Node, companions: Companions, findings: list[Finding]
) -> Letterhead:
    return Letterhead(
        **{
            part: _path(name, document.locate("letterhead", part), part, companions, findings)
            for part, name in schema.letterhead or ()
        }
    )


def read_prior(
    schema: FilingSchema, document: Node, catalog: Catalog, companions: Companions, findings: list[Finding]
) -> PriorRequest | None:
    if schema.prior is None:
        return None
    name, place = schema.prior.strip(), document.locate("prior")
    if not name.lower().endswith((".yaml", ".yml", ".pdf")):
        findings.append(invalid("Name the previous filing's .yaml file, or its memorandum's .pdf.", place))
        return None
    if companions.folder is None:
        with suppress(InputError):
            # Last year's filing often has this year's name, and only names are known here.
            if (sent := companions.content(name, place)[1]) != document.file:
                return PriorRequest(sent, place, catalog.folders, companions.uploads)
    path = _path(name, place, "comparison with the prior filing", companions, findings)
    if path is not None and os.path.realpath(path) == os.path.realpath(document.file):
        findings.append(invalid("This names the filing itself. Name the previous one.", place))
    return None if path is None else PriorRequest(str(path), place, catalog.folders)


def _path(
    name: str | None, place: Location, what: str, companions: Companions, findings: list[Finding]
) -> Path | None:
    if name is None:
        return None
    try:
        path = companions.file(name, place)
    except InputError as error:
        findings += error.problems
        return None
    if path is None:
        message = f"The {what} was left out: an uploaded filing reads no files."
        findings.append(
            Finding("file-not-read", "warning", message, place, remedy=Remedy(Action.USE_COMMAND_LINE))
        )
    return path
