"""The files that let a reviewer recompute a memorandum. They hold nothing that its pages do not show."""

from ratefiling.documents.memorandum.record import PageRecord
from ratefiling.documents.records import json_value
from ratefiling.filing.dump import dump_yaml
from ratefiling.findings import Warn
from ratefiling.progress import step
from ratefiling.render.pdf import Attachment
from ratefiling.review.verification import attachments
from ratefiling.review.verification.attachments import (
    AttachedCase,
    AttachedResults,
    AttachedRule,
    PrintedContent,
    PrintedFigures,
)
from ratefiling.review.verification.figure_cells import not_printed, placement, schedule_differences, stated
from ratefiling.review.verification.page_differences import some
from ratefiling.worksheet.results import Result


@step("Preparing the attachments")
def attachments_of(result: Result, html: str, warn: Warn, enclosed_pages: int = 0) -> list[Attachment]:
    """For the memorandum whose page is `html`. None, with a warning, if a firm's template hides a figure."""
    record = PageRecord()
    record.feed(html)
    cases = [
        AttachedCase(
            case=case.case,
            years=list(case.years),
            values={name: json_value(value) for name, value in case.values.items()},
        )
        for case in result.cases
    ]
    statements = list(stated(result.filing, cases, result.cases))
    absent = not_printed(statements, " ".join(record.passages).split())
    absent = absent or [each for each, _ in placement(statements, record.tables).misplaced]
    if unshown := [*map(str, absent), *schedule_differences(result.cases, record.tables)]:
        hidden = some(unshown)
        warn(f"The PDF has no attachments and cannot be checked, because its pages do not show {hidden}.")
        return []
    rule = result.rule
    results = AttachedResults(
        format=attachments.FORMAT,
        rule=AttachedRule(id=rule.id, version=rule.version, sha256=rule.sha256),
        cases=cases,
        printed=PrintedFigures(passages=record.passages, incidental=sorted(record.incidental)),
        content=PrintedContent(
            paragraphs=record.paragraphs, tables=record.tables, enclosed_pages=enclosed_pages
        ),
    )
    inputs = dump_yaml(result.filing, submitted=False)
    return [
        Attachment(
            attachments.FILING_NAME, inputs.encode(), "application/yaml", "The inputs, as a ratefiling filing"
        ),
        Attachment(
            attachments.RESULTS_NAME,
            results.model_dump_json(indent=1).encode(),
            "application/json",
            "The rule, the results, and what the pages show",
        ),
    ]
