"""A filing's rate schedule, current against requested: for a document and for a terminal."""

from collections.abc import Iterator
from dataclasses import replace

from ratefiling.documents.case_tables import by_case
from ratefiling.documents.memorandum.flags import daggered, flag_note
from ratefiling.phrases import printable
from ratefiling.render import terminal
from ratefiling.render.blocks import Block, Exhibit, Paragraph
from ratefiling.render.tables import BLANK, Column, Field, Table, from_fields
from ratefiling.worksheet.labels import in_a_sentence
from ratefiling.worksheet.results import CaseResult, Result
from ratefiling.worksheet.schedule import ScheduleResult
from ratefiling.worksheet.schedule_table import changes, indicated_label, schedule_caption, schedule_fields

SCHEDULE_ANCHOR = "schedule"


def schedule_table(case: CaseResult) -> Table:
    """For a case that has a schedule. A dagger marks the change in each cell that has an error."""
    assert case.schedule is not None
    *fields, change = schedule_fields(case.schedule)
    marks = [any(each.severity == "error" for each in cell.findings) for cell in case.schedule.cells]
    fields.append(replace(change, cells=daggered(change.cells, marks)))
    unit = "" if case.schedule.schedule.request.is_change else case.unit(case.schedule.line.name)
    note = f"{f'Rates are {unit}.' * bool(unit)} {flag_note(fields)}".strip()
    return from_fields(fields, schedule_caption(case.case), note, "compact")


def schedule_text(case: CaseResult) -> str:
    if case.schedule is None:
        return ""
    fields = schedule_fields(case.schedule)
    rows = list(zip(*(each.cells for each in fields), strict=True))
    right = [place for place, each in enumerate(fields) if each.column.figures]
    table = terminal.table([each.column.label for each in fields], rows, right)
    summary = terminal.table((), [each for each in changes(case.schedule).items() if each[1] != BLANK], [1])
    return f"{printable(schedule_caption(case.case))}\n\n{table}\n\n{summary}"


def schedule_exhibits(result: Result) -> Iterator[Exhibit]:
    schedules = [case.schedule for case in result.cases if case.schedule]
    if not schedules:
        return
    summaries = list(map(changes, schedules))
    fields = [
        Field(Column("Rates", figures=True), tuple(f"{len(each.cells):,}" for each in schedules)),
        *(
            Field(Column(label, figures=True), tuple(each.get(label, BLANK) for each in summaries))
            for label in dict.fromkeys(label for each in summaries for label in each)
        ),
    ]
    blocks: tuple[Block, ...] = (
        Paragraph(" ".join(dict.fromkeys(_method(result, schedules))), keep_with="next"),
        *by_case(result.cases, [each for each in fields if not each.is_empty], "Changes by case", "compact"),
        *map(schedule_table, result.cases),
    )
    yield Exhibit("Rate schedule", blocks, SCHEDULE_ANCHOR)


def _method(result: Result, schedules: list[ScheduleResult]) -> Iterator[str]:
    for each in schedules:
        rounding = ", rounded down" * each.line.ceiling
        yield (
            f"Each {each.calculated_label.lower()} is the current rate adjusted by its case’s "
            f"{indicated_label(each).lower()}{rounding}."
        )
    if any(each.schedule.proposal is None for each in schedules):
        yield "Where the request is one change for the whole case, it is applied to each rate and rounded."
    if any(each.schedule.cells[0].weight is not None for each in schedules):
        yield (
            "The weight is the number of policies or other units that pay a rate. The overall change "
            "compares the total of weight × requested rate with the total of weight × current rate."
        )
    for each in schedules:
        if each.schedule.proposal:
            label = in_a_sentence(result.rule.inputs[each.schedule.proposal].label, result.rule)
            if each.overall_change is None:
                yield f"Where the rates have no weights, a case’s {label} follows from its greatest change."
            else:
                yield f"A case’s {label} follows from its overall change."
    if any(each.schedule.proposal for each in schedules) and any(t.overall for t in result.rule.requirements):
        yield "The tests of the case as a whole use that figure."
