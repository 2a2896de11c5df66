"""A filing's exhibits as an Excel workbook with live formulas."""

from collections.abc import Iterator

from ratefiling import limits
from ratefiling.documents.filed import as_filed
from ratefiling.documents.workbook import layout as at
from ratefiling.documents.workbook.book import Book
from ratefiling.documents.workbook.cells import Build
from ratefiling.documents.workbook.checks import write_checks
from ratefiling.documents.workbook.inputs import write_case_inputs, write_yearly_inputs
from ratefiling.documents.workbook.layout import Layout
from ratefiling.documents.workbook.lines import write_trials, write_worksheet
from ratefiling.documents.workbook.parameters import RuleNames, needs_tables
from ratefiling.documents.workbook.preparation import PreparationSheets
from ratefiling.documents.workbook.schedule import write_schedule
from ratefiling.documents.workbook.summary import close_calls, write_findings, write_summary
from ratefiling.documents.workbook.yearly import write_yearly_lines
from ratefiling.findings import InputError, Location, invalid
from ratefiling.formatting import NOT_APPLICABLE
from ratefiling.formula.excel import NOT_GIVEN
from ratefiling.phrases import quoted
from ratefiling.progress import step
from ratefiling.rules.model import Input, Line
from ratefiling.worksheet.results import Result


def _limit_errors(layout: Layout, preparation: PreparationSheets) -> Iterator[str]:
    if not layout.cases:
        yield "There is no case to put in a workbook. Add the experience."
    if preparation.rows > limits.EXHIBIT_ACCOUNT_ROWS:
        yield (
            f"The accounts would take {preparation.rows:,} rows, and a workbook holds "
            f"{limits.EXHIBIT_ACCOUNT_ROWS:,}. Keep one class at a time with --where, or use calc --format "
            "csv. The memorandum has no such limit."
        )
    if len(layout.cases) > limits.EXHIBIT_CASES or layout.last_year_row > limits.EXHIBIT_ROWS:
        yield (
            f"A workbook holds {limits.EXHIBIT_CASES:,} cases and {limits.EXHIBIT_ROWS:,} rows. "
            "Split the filing, or use calc --format csv."
        )
    reserved: list[tuple[Input | Line, str]] = [(each, NOT_GIVEN) for each in layout.rule.inputs.values()]
    reserved += [(each, NOT_APPLICABLE) for each in layout.rule.all_lines.values() if each.when]
    for figure, word in reserved:
        if word in map(str.lower, figure.choices):
            yield f"In a workbook, {quoted(word)} means no value. Rename that choice of {figure.name}."


@step("Writing the workbook")
def exhibits_workbook(result: Result) -> bytes:
    """The `.xlsx` file. The same result gives the same bytes. Raises `InputError` if a case is invalid."""
    result = as_filed(result)
    layout, rule, filing = Layout(result), result.rule, result.filing
    preparation = PreparationSheets(result)
    if problems := [invalid(each, Location(filing.source)) for each in _limit_errors(layout, preparation)]:
        raise InputError(problems)
    footer = " · ".join(filter(None, [filing.company.name[:60], f"{rule.id} {rule.version}"]))
    book = Book(rule.title, footer, filing.memorandum_date)
    wanted = {
        at.SUMMARY: True,
        at.INPUTS: layout.per_case,
        at.EXPERIENCE: layout.per_year,
        **dict.fromkeys(preparation.sheets, True),
        at.SCHEDULE: any(case.schedule for case in result.cases),
        at.WORKSHEET: True,
        at.YEARLY: rule.yearly_lines,
        at.YEARS: True,
        at.PERIOD: layout.trial_lengths,
        at.CHECKS: True,
        at.PARAMETERS: rule.parameters,
        at.TABLES: needs_tables(rule),
        at.FINDINGS: True,
    }
    for name in filter(wanted.get, wanted):
        sheet = book.add(name)
        if name in (at.INPUTS, at.EXPERIENCE, at.SCHEDULE):
            sheet.xlsx.set_tab_color("#F2C94C")

    build = Build(book, layout, RuleNames(book, result))
    write_worksheet(build)
    # Before the inputs, since these give some of them their formulas.
    preparation.write(build)
    if at.SCHEDULE in book.sheets:
        write_schedule(build)
    if rule.yearly_lines:
        write_yearly_lines(build)
    if layout.per_case:
        write_case_inputs(build)
    if layout.trial_lengths:
        write_trials(build)
    write_checks(build)
    # After every formula, since those add the columns of terms.
    write_yearly_inputs(build)
    warnings = close_calls(build)
    write_findings(build, warnings)
    write_summary(build, warnings)
    return book.close()
