"""`rate_schedule`: its tables read into rows, and the rows matched to cases."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, replace
from fractions import Fraction

from ratefiling import limits
from ratefiling.experience.assumptions import side_tables
from ratefiling.files.yaml_reader import Node
from ratefiling.filing.columns import CASE
from ratefiling.filing.companions import Companions
from ratefiling.filing.inline import inline_table
from ratefiling.filing.model import CURRENT_RATE, PROPOSED_RATE, RATE_SCHEDULE, WEIGHT, RateCell
from ratefiling.findings import Finding, InputError, Location, invalid
from ratefiling.phrases import counted, quoted, suggestion
from ratefiling.remedies import edit
from ratefiling.rules.model import Rule
from ratefiling.tables.columns import OTHERS
from ratefiling.tables.headers import NEARLY, Wanted, likeness
from ratefiling.tables.numbers import is_numeral
from ratefiling.tables.spelling import fold, key, tidy
from ratefiling.tables.table import DataTable

SCHEDULE_COLUMNS = (
    Wanted(CASE, "text"),
    Wanted(CURRENT_RATE, "rate", aliases=("present rate",), required=True, help="each cell's rate now"),
    Wanted(PROPOSED_RATE, "rate", aliases=("requested rate", "new rate")),
    Wanted(WEIGHT, "number", aliases=("exposure", "policies", "policies in force")),
)

_ENTER = {
    CURRENT_RATE: "Enter the rate now charged, which must be above zero.",
    PROPOSED_RATE: "Enter the rate that the company proposes to charge, which must be above zero.",
    WEIGHT: "Enter the policies or other units that pay this rate, or 0 if there are none.",
}
_PROPOSES = re.compile(r"propos|request|revised|\bnew\b", re.IGNORECASE)
_TOTAL = re.compile(r"(grand|sub)?totals?|(weighted)?average|overall")


@dataclass(frozen=True, slots=True)
class ScheduleRow:
    """`labels` are by header. `cell` has none yet, since the headers are settled for each case."""

    case: str
    labels: Mapping[str, str]
    cell: RateCell
    table: DataTable
    index: int

    def locate(self, name: str | None = None) -> Location:
        return self.table.locate(self.index, name)


def read_schedule(
    rule: Rule, node: Node, companions: Companions, findings: list[Finding]
) -> list[ScheduleRow]:
    place = replace(node.locate(), column=RATE_SCHEDULE)
    rows: list[ScheduleRow] = []
    headers: dict[str, str] = {}
    found: list[Finding] = []
    for table in side_tables(
        node,
        place,
        SCHEDULE_COLUMNS,
        lambda records: inline_table(rule, records, place, SCHEDULE_COLUMNS, ignore_columns=[OTHERS]),
        companions,
        found,
    ):
        if len(rows) + len(table.rows) > limits.SCHEDULE_CELLS:
            message = f"A rate schedule may have {limits.SCHEDULE_CELLS:,} cells. Split the filing."
            findings.append(invalid(message, table.locate(table.header.row)))
            break
        labels = {i: headers.setdefault(key(text), tidy(text)) for i, text in table.header.unused.items()}
        findings += _label_findings(table, labels)
        if CURRENT_RATE in table.columns:
            rows += filter(None, (_row(table, index, labels, findings) for index in table.rows))
    findings += table_findings(found)
    return rows


def table_findings(found: Sequence[Finding]) -> list[Finding]:
    """The reader's findings. Every other column with a header is a label, so none of those is unused."""
    return [
        each
        for each in found
        if not each.on_unused_column or (each.severity == "warning" and _is_unnamed(each))
    ]


def _is_unnamed(finding: Finding) -> bool:
    return finding.location is not None and not finding.location.column


def _label_findings(table: DataTable, labels: Mapping[int, str]) -> Iterator[Finding]:
    """Rates or weights that were taken for a label would go untested."""
    absent = [each for each in SCHEDULE_COLUMNS if each.name not in table.columns and not each.required]
    for position, (index, header) in enumerate(labels.items()):
        place = table.grid.locate(table.header.row, index, header)
        figures = [each for each in table.grid.column(index, table.rows) if is_numeral(each)]
        meant = [
            each.name
            for each in absent
            if figures
            and each.number_kind
            and (
                likeness(header, each) >= NEARLY or (each.name == PROPOSED_RATE and _PROPOSES.search(header))
            )
        ]
        if header in list(labels.values())[:position]:
            yield invalid("Two columns have this header. Remove or rename one.", place)
        elif meant:
            advice = edit(f"If it is, name it {meant[0]}. If it is a label, choose a name less like that.")
            yield invalid(f"This column may be meant for {meant[0]}.", place, advice)
        elif example := next((each for each in figures if "." in each), None):
            message = f"This column holds figures, such as {quoted(example)}, and was read as a label."
            advice = edit(f"Remove it, or if it holds the {PROPOSED_RATE} or the {WEIGHT}, name it so.")
            yield Finding("column-set-aside", "warning", message, place, remedy=advice)


def _row(
    table: DataTable, index: int, labels: Mapping[int, str], findings: list[Finding]
) -> ScheduleRow | None:
    texts = {header: tidy(table.grid.cell(index, column)) for column, header in labels.items()}
    if index in table.faults:
        findings.append(table.faults[index])
        return None
    if any(_TOTAL.fullmatch(key(text)) for text in texts.values()):
        message = "This row of totals is not a cell of the schedule, and was set aside."
        findings.append(Finding("total-set-aside", "note", message, table.locate(index)))
        return None
    figures: dict[str, Fraction] = {}
    for name, advice in _ENTER.items():
        text, place = table.cell(index, name), table.locate(index, name)
        try:
            if text:
                figures[name] = value = table.notations[name].read(text).value
                if value < 0 or (not value and name != WEIGHT):
                    findings.append(invalid(f"{quoted(text)} is out of bounds.", place, edit(advice)))
            elif name == CURRENT_RATE:
                findings.append(invalid("This is blank.", place, edit(advice)))
        except InputError as error:
            findings.append(invalid(str(error), place, edit(advice)))
    place = table.locate(index, PROPOSED_RATE if PROPOSED_RATE in figures else CURRENT_RATE)
    cell = RateCell(
        (), figures.get(CURRENT_RATE, Fraction()), figures.get(PROPOSED_RATE), figures.get(WEIGHT), place
    )
    return ScheduleRow(
        tidy(table.cell(index, CASE)), {h: t for h, t in texts.items() if t}, cell, table, index
    )


def rows_by_case(
    rows: Sequence[ScheduleRow], names: Sequence[str], place: Location, findings: list[Finding]
) -> dict[str, list[ScheduleRow]]:
    """Each case's rows. Every row must have a case, and every case a row."""
    folded = defaultdict(list)
    for name in names:
        folded[fold(name)].append(name)
    by_case: dict[str, list[ScheduleRow]] = {name: [] for name in names}
    strays: defaultdict[str, list[ScheduleRow]] = defaultdict(list)
    for row in _named_by_label(rows, folded.keys()):
        matches = [row.case] if row.case in by_case else folded.get(fold(row.case), ()) if row.case else names
        (by_case[matches[0]] if len(matches) == 1 else strays[row.case]).append(row)
    for name, (first, *others) in strays.items():
        cells = counted(1 + len(others), "cell")
        if name:
            message = f"There is no case {quoted(name)}, for which the schedule has {cells}."
            advice = suggestion(name, names[:50])
        else:
            message = (
                f"The filing has {counted(len(names), 'case')}, and the schedule names none for {cells}."
            )
            advice = f"Give each row its case, in a column named {CASE}."
        findings.append(invalid(message, first.locate(CASE), edit(advice)))
    if not strays and (bare := [quoted(name) for name, own in by_case.items() if not own]):
        more = f" and {counted(len(bare) - 1, 'other case')}" * (len(bare) > 1)
        advice = "Add them. A case that has a single rate needs one row."
        findings.append(invalid(f"The schedule has no cells for {bare[0]}{more}.", place, edit(advice)))
    for name, own in by_case.items():
        findings += (*_repeats(name, own), *_gaps(name, own))
    return by_case


def _named_by_label(rows: Sequence[ScheduleRow], names: Set[str]) -> Sequence[ScheduleRow]:
    """Without a column of cases, the one label that holds exactly their `names`, such as Plan, is that."""
    if len(names) < 2 or not rows or any(row.case for row in rows):
        return rows
    headers = [each for each in rows[0].labels if {fold(row.labels.get(each, "")) for row in rows} == names]
    if len(headers) != 1:
        return rows
    (header,) = headers
    return [
        replace(row, case=row.labels[header], labels={h: t for h, t in row.labels.items() if h != header})
        for row in rows
    ]


def _repeats(name: str, rows: Sequence[ScheduleRow]) -> Iterator[Finding]:
    seen: dict[frozenset[tuple[str, str]], ScheduleRow] = {}
    repeats = [
        (first, row)
        for row in rows
        if (first := seen.setdefault(frozenset((h, fold(t)) for h, t in row.labels.items()), row)) is not row
    ]
    for first, row in repeats[:1]:
        more = f" In all, {len(repeats):,} rows repeat a cell." * (len(repeats) > 1)
        message = f"{quoted(name)} already has this cell, at {first.locate()}.{more}"
        yield invalid(
            message, row.locate(), edit("Keep one, or add a column of labels that tells them apart.")
        )


def _gaps(name: str, rows: Sequence[ScheduleRow]) -> Iterator[Finding]:
    columns = {PROPOSED_RATE: [row.cell.proposed for row in rows], WEIGHT: [row.cell.weight for row in rows]}
    for column, figures in columns.items():
        blank = [row for row, figure in zip(rows, figures, strict=True) if figure is None]
        if 0 < len(blank) < len(rows):
            message = (
                f"This is blank for {len(blank):,} of the {len(rows):,} cells of {quoted(name)}, "
                "beginning with this one."
            )
            yield invalid(message, blank[0].locate(column), edit(_ENTER[column]))
    if set(columns[WEIGHT]) == {0}:
        advice = edit("Enter the policies or other units that pay each rate, or leave every weight blank.")
        yield invalid(f"Every weight of {quoted(name)} is zero.", rows[0].locate(WEIGHT), advice)
