"""A table's layout, detected or stated, and any other layout reshaped into rows."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple, cast

from ratefiling import limits
from ratefiling.findings import Finding, InputError, Location, invalid, refusal
from ratefiling.phrases import counted, listing, quoted
from ratefiling.remedies import Action, Remedy
from ratefiling.tables.columns import BoundColumn, Header, bind_header, is_listed, units_under
from ratefiling.tables.data_rows import Body, check_rows, fill_merged, find_body, is_figure, note_findings
from ratefiling.tables.grid import Grid
from ratefiling.tables.header_advice import listed_headers
from ratefiling.tables.headers import Matcher, Wanted, matcher_for
from ratefiling.tables.reshaping.lines_down import Form, FormReader, find_form
from ratefiling.tables.reshaping.reshaper import Cell, Field, ReshapedGrid, Reshaper
from ratefiling.tables.reshaping.years_across import Band, Heading, Periods, find_band
from ratefiling.tables.spelling import key, read_choice, tidy
from ratefiling.tables.units import stated_unit
from ratefiling.tables.unused import unused_findings

Layout = Literal["rows", "years_across", "lines_down"]

_SOUGHT: dict[Layout, str] = {
    "rows": "a row of headers",
    "years_across": "a header with years in it, and labels that name the figures",
    "lines_down": "a column of labels that name the figures beside them",
}


class Reshaped(NamedTuple):
    grid: ReshapedGrid
    header: Header
    body: Body


def read_layout(text: str | None, location: Location | None = None) -> Layout | None:
    """The layout that a user named. None leaves it to be detected."""
    try:
        return None if text is None else cast(Layout, read_choice(text, {name: name for name in _SOUGHT}))
    except InputError as error:
        raise refusal(str(error), location) from None


def find_layout(
    grid: Grid, matcher: Matcher, as_rows: Header | None, layout: Layout | None
) -> Band | Form | None:
    """A header with years across it, or a form, or None for a table in rows.

    `as_rows` is the best header for rows. It stands when it is sound, or names as many figures as another
    layout would. Raises when the table has a layout that cannot be read.
    """
    periods = _periods(matcher)
    if layout == "rows":
        return None
    by_row = 0
    if as_rows is not None and layout is None and not periods.years:
        by_row = sum(bool(column.wanted.number_kind) for column in as_rows.columns.values())
        needed = any(column.wanted.required for column in as_rows.columns.values())
        needed |= by_row > 2 and any(column.wanted.header for column in as_rows.columns.values())
        if needed and by_row and all(finding.severity != "error" for finding in as_rows.findings):
            # Years under merged headers leave those headers looking complete.
            below = grid.rows[as_rows.row + 1 : as_rows.row + 2]
            found = find_band(grid, matcher, periods) if below and periods.fill(below[0]) else None
            return found[0] if found and found[0].top < found[0].bottom else None
    found = None if layout == "lines_down" else find_band(grid, matcher, periods)
    if found and (found[0].top < found[0].bottom or len(found[1]) >= by_row):
        return found[0]
    form = find_form(grid, matcher, periods)
    if form and len(form.names) > max(by_row, layout is None):
        return form
    top = next(
        (r for r, cells in enumerate(grid.rows[: limits.HEADER_SEARCH_ROWS]) if any(map(is_figure, cells))),
        None,
    )
    is_header = not by_row or (as_rows is not None and as_rows.row == top)
    if top is not None and is_header and layout != "lines_down" and periods.fill(grid.rows[top]):
        return _one_figure(grid, matcher, periods.band(grid, top, top))
    if layout is not None or periods.years:
        sought = layout or "years_across"
        message = f"The table cannot be read as {sought}, which needs {_SOUGHT[sought]}."
        raise refusal(message, Location(grid.file, cell=grid.sheet), _name_figures(matcher))
    return None


def reshape(
    grid: Grid,
    found: Band | Form,
    matcher: Matcher,
    layout: Layout | None,
    filtered: Collection[str],
    ignore_columns: Sequence[str],
) -> Reshaped:
    """The table in rows. `filtered` are the headers that filters read."""
    periods, ignored = _periods(matcher), set(map(key, ignore_columns))
    band = found.band if isinstance(found, Form) else found
    place = grid.locate(band.top)
    reshaper = Reshaper(Field(Cell("Year", band.top, 0), matcher.period))
    if isinstance(found, Form):
        reader = FormReader(found, matcher, periods, set(map(key, filtered)), ignored)
        values = reader.read(reshaper, layout == "lines_down")
        source = _source_header(band, dict.fromkeys(values, Wanted("figure")))
        source.unused = {index: text for index, text in reader.aside.items() if text}
        source.ignore(ignore_columns)
        body = Body([row for row in reader.rows if any(map(is_figure, grid.rows[row]))], {}, reader.findings)
        check_rows(grid, source, body)
        body.findings += unused_findings(grid, source, [*reader.rows, *reader.notes], reader.aside)
        described = "lines down the side" + f" and {reader.across} across" * bool(reader.across)
        blank = set(filter(reader.is_line, reader.notes))
        titles, notes = [*range(band.bottom + 1), *sorted(blank)], sorted(set(reader.notes) - blank)
    else:
        body = _read_across(grid, band, matcher, reshaper, ignored)
        described, titles, notes = "years across the columns", [], []
    years = periods.name((text for block in reshaper.blocks.values() for text in block.dated), place)
    reshaper.mark_projected(Field(Cell("Projected", band.top, 0), matcher.wanted.get("projected")))
    reshaped = reshaper.reshaped(grid, years)
    if problems := [*body.faults.values(), *_clashes(grid, reshaper, described)]:
        raise InputError(problems)
    if reshaped.height < 2:
        raise refusal(f"This table has {described}, but no figures. Fill it in.", place)
    header = _bind(reshaped, matcher, ignore_columns, described, place)
    body.findings += note_findings(grid, header, matcher, titles, notes)
    if layout is None:
        body.findings.insert(
            0, Finding("layout-detected", "note", f"The table was read with {described}.", place)
        )
    return Reshaped(reshaped, header, Body(range(1, reshaped.height), {}, body.findings))


def _periods(matcher: Matcher) -> Periods:
    period = matcher.period
    return Periods(period.years, any_period=period.kind != "year") if period else Periods()


def _name_figures(matcher: Matcher) -> Remedy:
    figures = [column for column in matcher.wanted.values() if column.number_kind]
    titles = [column.title for column in figures if column.required] or [each.title for each in figures[:2]]
    advice = f"Name the figures, such as {listing(titles[:3])}, in a column or in a row above the years."
    return Remedy(Action.CHOOSE_LAYOUT, detail=advice)


def _one_figure(grid: Grid, matcher: Matcher, band: Band) -> Band:
    """Years over a single figure, which a title or the header's first cell must name."""
    cells = [cell for row in grid.rows[: band.top + 1] for cell in row if cell]
    named = [cell for cell in cells if any(matcher.wanted[name].number_kind for name in matcher.meant(cell))]
    if len(named) != 1:
        message = "This table has years across its columns, but no label that says what the figures are."
        raise refusal(message, grid.locate(band.top), _name_figures(matcher))
    headings = [
        each._replace(label=named[0]) if each.period and not each.label else each for each in band.headings
    ]
    case = matcher.case
    if case is not None and headings[0].typed in ("", tidy(named[0])):
        headings[0] = headings[0]._replace(label=case.header or case.name)
    return band._replace(headings=headings)


def _source_header(band: Band, columns: Mapping[int, Wanted]) -> Header:
    """The header as it stands in the file, for the checks on the rows under it."""
    typed = {index: heading.typed for index, heading in enumerate(band.headings)}
    bound = {
        str(index): BoundColumn(wanted, index, typed.get(index, ""), stated_unit(typed.get(index, "")))
        for index, wanted in columns.items()
    }
    return Header(max(band.top, band.bottom), band.bottom + 1, bound, top=band.top)


def _read_across(
    grid: Grid, band: Band, matcher: Matcher, reshaper: Reshaper, ignored: Collection[str]
) -> Body:
    """Each row is a case, and each column one figure for one period, or for them all."""
    width = max(map(len, grid.rows[band.top :]))
    headings = [*band.headings, *[Heading("", "", "")] * (width - len(band.headings))]
    units = dict(enumerate(units_under(grid, band.bottom)))
    fields: dict[object, Field] = {}
    columns: dict[int, tuple[Field, Cell | None]] = {}
    for index, heading in enumerate(map(Heading.naming_a_figure, headings)):
        if not heading.period or matcher.meant(heading.typed) or is_listed(heading.typed, ignored):
            heading = Heading(heading.label if not heading.period else heading.typed, "", heading.typed)
        names = [] if is_listed(heading.label, ignored) else matcher.meant(heading.label)
        wanted = matcher.wanted[names[0]] if len(names) == 1 else None
        unit = f" ({units[index].strip('()')})" if wanted and units.get(index) else ""
        label = Cell((heading.label or heading.typed) + unit, band.top, index)
        same = (wanted or key(label.text), stated_unit(label.text)) if wanted or heading.period else index
        dated = heading.period and not (wanted and wanted.kind == "text")
        period = Cell(heading.period, band.bottom, index, heading.typed) if dated else None
        columns[index] = fields.setdefault(same, Field(label, wanted)), period
    header = _source_header(band, {index: each.wanted for index, (each, _) in columns.items() if each.wanted})
    header.body += bool(units)
    fill_merged(grid, header)
    body = find_body(grid, header, matcher)
    for row in body.rows:
        for index, (into, period) in columns.items():
            reshaper.add(row, period, into, Cell(grid.cell(row, index), row, index, headings[index].typed))
    return body


def _clashes(grid: Grid, reshaper: Reshaper, described: str) -> list[Finding]:
    if not reshaper.clashes:
        return []
    into, first, second = reshaper.clashes[0]
    others = len(reshaper.clashes) - 1
    message = (
        f"This table has {described}, and gives {quoted(into.label.text)} twice for one case: "
        f"{quoted(second.text)} here, and {quoted(first.text)} at "
        f"{str(grid.locate(first.row, first.column, first.header)).removeprefix(grid.file).strip()}."
    )
    if others:
        message += f" The same is true of {counted(others, 'more cell')}."
    remedy = Remedy(Action.CHOOSE_LAYOUT, detail="Keep one, or add a column that names each one's case.")
    return [invalid(message, grid.locate(second.row, second.column, second.header), remedy)]


def _bind(
    grid: ReshapedGrid, matcher: Matcher, ignore_columns: Sequence[str], described: str, place: Location
) -> Header:
    """Whatever is missing is reported once, in the layout's own terms."""
    lenient = matcher_for(tuple(replace(column, required=False) for column in matcher.wanted.values()))
    taken = {index: each.wanted.name for index, each in enumerate(grid.fields) if each.wanted}
    header = bind_header(grid, 0, lenient, laid_out=False, ignore_columns=ignore_columns, taken=taken)
    missing = [each for each in matcher.wanted.values() if each.required and each.name not in header.columns]
    if missing:
        message = f"This table has {described}, but no label for {listing([each.title for each in missing])}."
        if header.unused:
            message += f" Labels that were not used: {listed_headers(header.unused.values())}."
        raise refusal(message, place, Remedy(Action.ADD_LABEL, missing[0].name))
    return header
