"""A form: lines down the side, and cases or years across."""

from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass
from itertools import takewhile

from ratefiling.findings import Finding, refusal
from ratefiling.phrases import first_few, quoted
from ratefiling.remedies import edit
from ratefiling.tables.columns import is_listed, is_units_row
from ratefiling.tables.data_rows import is_figure
from ratefiling.tables.grid import Grid
from ratefiling.tables.headers import Matcher, Wanted
from ratefiling.tables.reshaping.line_labels import LineMatcher, read_label
from ratefiling.tables.reshaping.reshaper import Cell, Field, Reshaper
from ratefiling.tables.reshaping.years_across import TOTAL, Band, Heading, Periods, unnamed_years
from ratefiling.tables.spelling import fold, key, tidy, words
from ratefiling.tables.totals import mentions_total
from ratefiling.tables.units import is_unit, stated_unit

SEARCHED_ROWS = 5_000

_SEARCHED_COLUMNS = 12
_MOST_LISTED = 30
_OVER_LABELS = frozenset(
    ("item", "items", "line", "lines", "no", "number", "ref", "description", "label", "measure", "metric")
)
_OVER_VALUES = frozenset(("value", "values", "amount", "amounts", "figure", "figures", "entry"))


@dataclass(frozen=True, slots=True)
class Form:
    """`labels` is the column of the lines' labels, `values` those of their figures, and `names` the wanted
    figures that the labels name. A `band` that ends above its top is a form with no header.
    """

    grid: Grid
    labels: int
    values: frozenset[int]
    band: Band
    names: Collection[str]

    def heading(self, index: int) -> Heading:
        return self.band.headings[index] if index < len(self.band.headings) else Heading("", "", "")

    def cell(self, row: int, index: int) -> Cell:
        return Cell(self.grid.cell(row, index), row, index, self.heading(index).typed or None)


def find_form(grid: Grid, matcher: Matcher, periods: Periods) -> Form | None:
    """The column whose cells name the most wanted figures, with the header above it."""
    lines, rows = LineMatcher(matcher), range(min(len(grid.rows), SEARCHED_ROWS))
    named = [
        {
            text: found[0].name
            for text in set(grid.column(index, rows))
            if any(map(str.isalpha, text))
            and (found := lines.by_words(text) or lines.by_words(periods.heading(text).label))
            and found[0].number_kind
        }
        for index in range(_SEARCHED_COLUMNS)
    ]
    labels = max(range(_SEARCHED_COLUMNS), key=lambda index: len(set(named[index].values())))
    figures = {
        row: [
            index
            for index, cell in enumerate(grid.rows[row])
            if index > labels and is_figure(cell) and not is_unit(cell)
        ]
        for row in rows
        if grid.cell(row, labels) in named[labels]
    }
    values = sorted({index for indexes in figures.values() for index in indexes})
    if not values:
        return None
    band = _band(grid, matcher, periods, labels, values, next(row for row in figures if figures[row]))
    return Form(grid, labels, frozenset(values), band, set(named[labels].values()))


def _band(
    grid: Grid, matcher: Matcher, periods: Periods, labels: int, values: Sequence[int], first: int
) -> Band:
    """The header above the `first` line of figures. Lines that were not recognized may stand between."""
    row = first
    for above in reversed(range(first)):
        cells, corner = [grid.cell(above, index) for index in values], grid.cell(above, labels)
        named = [matcher.wanted[name] for name in matcher.meant(corner)]
        is_line = any(each.kind not in ("text", "year") for each in named)
        if row < first and not any(grid.rows[above]):
            break
        if not is_line and is_units_row(grid.rows[above]):
            continue
        if periods.fill(cells, 1) and (not is_line or _is_over_labels(corner)):
            return _band_above(grid, periods, values, above)
        if any(cells) and not is_line and (named or not corner or _is_over_labels(corner)):
            return _band_above(grid, periods, values, above)
        if 2 * sum(map(bool, cells)) >= len(cells):
            row = above
    corner = grid.cell(row, labels)
    is_line = bool(matcher.meant(corner)) or any(is_figure(grid.cell(row, index)) for index in values)
    if row == first or (is_line and not _is_over_labels(corner)):
        return Band(row, row - 1, ())
    return _band_above(grid, periods, values, row)


def _band_above(grid: Grid, periods: Periods, values: Sequence[int], row: int) -> Band:
    """The header that ends at `row`. It has two rows where one has periods and the other names."""
    cells, above = ([grid.cell(each, index) for index in values] for each in (row, max(row - 1, 0)))
    if row and any(above) and periods.fill(cells, 1) != periods.fill(above, 1) and len(values) > 1:
        return periods.band(grid, row - 1, row)
    return periods.band(grid, row, row)


def _is_over_labels(text: str) -> bool:
    return bool(text) and _OVER_LABELS.issuperset(words(text))


def _names_cases(text: str, matcher: Matcher) -> bool:
    return any(matcher.wanted[name].kind == "text" for name in matcher.meant(text))


class FormReader:
    """Gathers a form's cells. `kept` are the headers that a filter reads, and `ignored` those not to read.

    Once it has read, `rows` are the lines, `notes` the rows with no value, `aside` the columns that belong
    to no case, and `across` says what the columns of figures are.
    """

    def __init__(
        self, form: Form, matcher: Matcher, periods: Periods, kept: Collection[str], ignored: Collection[str]
    ) -> None:
        self.form, self.grid, self.matcher, self.periods = form, form.grid, matcher, periods
        self._kept, self._ignored, self._labels = kept, ignored, LineMatcher(matcher)
        self.findings: list[Finding] = []
        self.rows: list[int] = []
        self.notes: list[int] = []
        self.aside: dict[int, str] = {}
        self.across = ""

    def read(self, reshaper: Reshaper, stated: bool) -> dict[int, Heading]:
        """Gives the columns of figures. Unless the layout was `stated`, a name with a year is refused."""
        form, grid = self.form, self.grid
        width = max(map(len, grid.rows[form.band.top :]))
        sides = {index: self._wanted(index) for index in range(width) if index != form.labels}
        values = self._values(sides, stated)
        sides = {index: wanted for index, wanted in sides.items() if index not in values}
        self._sort_rows(values, [index for index, wanted in sides.items() if wanted and wanted.number_kind])
        dates = next((i for i, wanted in sides.items() if wanted and wanted is self.matcher.period), None)
        numbers = next((index for index in sides if not sides[index] and self._holds_items(index)), None)
        labels = {row: self._label(row, numbers) for row in self.rows}
        lines = self._lines(labels)
        sides = {index: wanted for index, wanted in sides.items() if index not in (dates, numbers)}
        when = self._periods(labels, lines, dates)
        named = any(heading.label for heading in values.values())
        keys = self._keys(sides, {row: (lines[row], at and at.text) for row, at in when.items()}, named)
        given = {
            i: Field(self._header(i), wanted) for i, wanted in sides.items() if wanted and not self._is_key(i)
        }
        self.aside = {i: form.heading(i).typed for i in sides if not sides[i] and i not in keys}
        case = Field(form.cell(form.band.top, form.labels)._replace(text="Case"), self._case_column())
        dated = any(heading.period for heading in values.values())
        self.across = " and ".join(["cases"] * named + ["years"] * dated)
        for row in self.rows:
            for index, heading in values.items():
                owner: Hashable = (
                    *(fold(cells[row].text).rstrip(".") for _, cells in keys.values()),
                    heading.label if dated else index,
                )
                period = (
                    Cell(heading.period, form.band.bottom, index, heading.typed)
                    if heading.period
                    else when[row]
                )
                if named:
                    reshaper.add(owner, None, case, Cell(heading.label, form.band.top, index, heading.typed))
                for into, cells in keys.values():
                    reshaper.add(owner, None, into, cells[row])
                for side, into in given.items():
                    reshaper.add(owner, None, into, form.cell(row, side))
                reshaper.add(owner, period, lines[row], form.cell(row, index))
        self._drop_yearly_lines(reshaper)
        return values

    def is_line(self, row: int) -> bool:
        """Whether a row is one of the form's lines, by its label or its number, although it may be blank."""
        label = self.grid.cell(row, self.form.labels)
        numbered = label and read_label(self.grid.cell(row, 0)).item and self.form.labels
        return bool(numbered or self._labels.by_words(label))

    def _wanted(self, index: int) -> Wanted | None:
        typed = self.form.heading(index).typed
        names = [] if key(typed) in self._ignored else self.matcher.meant(typed)
        return self.matcher.wanted[names[0]] if names else None

    def _header(self, index: int) -> Cell:
        return Cell(self.form.heading(index).typed, max(self.form.band.bottom, self.form.band.top), index)

    def _case_column(self) -> Wanted | None:
        corner = self.form.heading(self.form.labels).typed
        named = [self.matcher.wanted[name] for name in self.matcher.meant(corner)]
        labels = (each for each in named if each.kind == "text" and each is not self.matcher.period)
        return next(labels, self.matcher.case)

    def _values(self, sides: Mapping[int, Wanted | None], stated: bool) -> dict[int, Heading]:
        """The columns of figures, each with its case as the `label`, or its period, or both, or neither."""
        form = self.form
        found = {
            index: heading
            for index in sides
            if (heading := form.heading(index)).period or index in form.values
            if index > form.labels and key(heading.typed) not in (*self._ignored, *self._kept)
            if not heading.label or not (sides[index] or _is_over_labels(heading.typed))
        }
        plain = {i: h._replace(label="") for i, h in found.items() if key(h.typed) in _OVER_VALUES}
        has_cases = any(wanted is not None and wanted is self._case_column() for wanted in sides.values())
        if form.band.top < form.band.bottom and any(h.period and h.label for h in found.values()):
            if not has_cases or len({h.label for h in found.values() if h.period}) > 1:
                return {
                    index: heading for index, heading in found.items() if heading.period and heading.label
                }
            found = {i: h._replace(label="") if h.period else h for i, h in found.items()}
        if years := {i: h for i, h in found.items() if h.period and not h.label}:
            totals = {i: Heading("", TOTAL, h.typed) for i, h in found.items() if mentions_total(h.typed)}
            return dict(sorted((years | totals | plain).items()))
        if plain or (len(found) == 1 and has_cases):
            return plain or {index: heading._replace(label="") for index, heading in found.items()}
        named = stated or _names_cases(form.heading(form.labels).typed, self.matcher)
        if found and (has_cases or (not named and all(heading.period for heading in found.values()))):
            raise unnamed_years([h.typed for h in found.values()], self.grid.locate(form.band.top))
        return {index: Heading(heading.typed, "", heading.typed) for index, heading in found.items()}

    def _sort_rows(self, values: Mapping[int, Heading], others: Sequence[int]) -> None:
        band, grid = self.form.band, self.grid
        header = [[grid.cell(row, index) for index in values] for row in range(band.top, band.bottom + 1)]
        corner, lines = self.form.heading(self.form.labels).typed, self._labels
        for row in range(band.bottom + 1, len(grid.rows)):
            cells, label = [grid.cell(row, index) for index in values], grid.cell(row, self.form.labels)
            is_blank = not any(cells) and not any(grid.cell(row, index) for index in others)
            if is_blank or is_units_row(grid.rows[row]):
                self.notes += [row] * any(grid.rows[row])
            elif cells in header and not (label and label != corner and lines.by_words(label)):
                continue
            elif (
                header
                and (_is_over_labels(label) or (not label and self.periods.fill(cells)))
                and not lines.by_words(label)
            ):
                message = "A second table begins here. Give it a sheet or a file of its own."
                raise refusal(message, grid.locate(row))
            else:
                self.rows.append(row)

    def _holds_items(self, index: int) -> bool:
        typed = self.form.heading(index).typed
        cells = list(filter(None, self.grid.column(index, self.rows)))
        if typed and not _is_over_labels(typed) and typed != "#":
            return False
        return (
            bool(cells)
            and (bool(typed) or index < self.form.labels)
            and all(read_label(cell).item and not read_label(cell).words for cell in cells)
        )

    def _label(self, row: int, numbers: int | None) -> Heading:
        """A line's label, with any item number or scale beside it. `Premium 2024` has a period as well."""
        text = tidy(self.grid.cell(row, self.form.labels))
        heading = Heading(text, "", text) if self.matcher.meant(text) else self.periods.heading(text)
        heading = heading.naming_a_figure()
        if not heading.label or any(self.form.heading(index).period for index in self.form.values):
            heading = Heading(text, "", text)
        beside = (
            self.grid.cell(row, index)
            for index in range(len(self.grid.rows[row]))
            if index not in self.form.values
        )
        for unit in beside:
            if unit != text and is_unit(unit) and (stated_unit(unit).power or stated_unit(unit).unclear):
                heading = heading._replace(label=f"{heading.label} ({unit.strip('()')})")
        if numbers is not None and (item := read_label(self.grid.cell(row, numbers)).item):
            return heading._replace(label=f"({item}) {heading.label}".strip())
        return heading

    def _lines(self, labels: Mapping[int, Heading]) -> dict[int, Field]:
        """Each row's field. Rows that differ only in their number or their spelling share one."""
        first: dict[str, int] = {}
        for row, heading in labels.items():
            first.setdefault(heading.label, row)
        read = [text for text in first if not is_listed(text, self._ignored)]
        matched, by_number = self._labels.match(read)
        fields: dict[Hashable, Field] = {}
        for text, row in first.items():
            label = Cell(text or self.grid.row_name(row), row, self.form.labels)
            fields[text] = fields.setdefault(matched.get(text, text), Field(label, matched.get(text), True))
        if by_number:
            taken = ((text, matched[text].line or matched[text]) for text in by_number)
            pairs = [f"{quoted(text)} as {quoted(line.label)}" for text, line in taken]
            message = f"These lines were matched by item number alone: {first_few(pairs, _MOST_LISTED)}."
            place = self.grid.locate(first[by_number[0]], self.form.labels)
            self.findings.append(Finding("layout-detected", "note", message, place))
        return {row: fields[heading.label] for row, heading in labels.items()}

    def _periods(
        self, labels: Mapping[int, Heading], lines: Mapping[int, Field], dates: int | None
    ) -> dict[int, Cell | None]:
        """Each row's own period, from its label or from a column. A blank there continues the one above."""
        if dates is None:
            return {
                row: Cell(heading.period, row, self.form.labels)
                if heading.period and lines[row].wanted
                else None
                for row, heading in labels.items()
            }
        carried = self._carried(dates)
        return {
            row: cell if cell.text and (cell.row == row or not (wanted and wanted.per_case)) else None
            for row, cell in carried.items()
            for wanted in [lines[row].wanted]
        }

    def _carried(self, index: int) -> dict[int, Cell]:
        cells: dict[int, Cell] = {}
        above = None
        for row in range(self.form.band.bottom + 1, len(self.grid.rows)):
            cell = self.form.cell(row, index)
            cells[row] = above = cell if cell.text or above is None else above
        return {row: cells[row] for row in self.rows}

    def _is_key(self, index: int) -> bool:
        wanted = self._wanted(index)
        return key(self.form.heading(index).typed) in self._kept or bool(wanted and not wanted.number_kind)

    def _keys(
        self, sides: Mapping[int, Wanted | None], entries: Mapping[int, Hashable], named: bool
    ) -> dict[int, tuple[Field, dict[int, Cell]]]:
        """The labels that say whose a line is: those that are read, and any that tell repeats apart."""
        keys = {i: (Field(self._header(i), sides[i]), self._carried(i)) for i in sides if self._is_key(i)}

        def distinct(*more: Mapping[int, Cell]) -> int:
            columns = [*(cells for _, cells in keys.values()), *more]
            return len({(entries[row], *(tidy(cells[row].text) for cells in columns)) for row in self.rows})

        for index in takewhile(lambda _: distinct() < len(self.rows), sides):
            if (
                not sides[index]
                and index < max(self.form.values)
                and distinct(cells := self._carried(index)) > distinct()
            ):
                keys[index] = Field(self._header(index)), cells
        case = self._case_column()
        if not named and case not in sides.values() and distinct(cells := self._headings()) > distinct():
            keys[self.form.labels] = Field(self._header(self.form.labels)._replace(text="Case"), case), cells
        return keys

    def _headings(self) -> dict[int, Cell]:
        """For each line, the nearest row above it that holds only a label."""
        cells, above, notes = {}, Cell("", self.form.band.top, self.form.labels), set(self.notes)
        for row in sorted((*self.rows, *notes)):
            text = next(filter(None, self.grid.rows[row]))
            if row in notes and not self._labels.by_words(text):
                above = Cell(text, row, self.grid.rows[row].index(text))
            cells[row] = above
        return cells

    def _drop_yearly_lines(self, reshaper: Reshaper) -> None:
        """A worksheet line has one figure for a case, so figures shown year by year are not its own."""
        dropped: dict[Field, None] = {}
        for block in reshaper.blocks.values():
            years = [record for period, record in block.dated.items() if period != TOTAL]
            for each in reshaper.fields:
                if each.wanted is None or each.wanted.line is None or not each.wanted.per_case:
                    continue
                if len({record[each].text for record in years if each in record} - {""}) > 1:
                    for record in years:
                        record.pop(each, None)
                    if not block.dated.get(TOTAL, {}).get(each, Cell("", 0, 0)).text:
                        dropped[each] = None
        for each in dropped:
            message = "This line differs from year to year, so it was not compared with the worksheet."
            place = self.grid.locate(each.label.row, each.label.column, each.label.text)
            advice = edit("Give the figure for the whole period under Total.")
            self.findings.append(Finding("submitted-not-compared", "warning", message, place, remedy=advice))
