"""A study as an exhibit: a document of its own, or a part of a memorandum."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Literal

from ratefiling.credibility import charts
from ratefiling.credibility.declaration import Method
from ratefiling.credibility.requests import TitledStudy
from ratefiling.credibility.study import Pairs, Printed, PrintedTable, Study, Unit
from ratefiling.findings import Finding, Warn
from ratefiling.phrases import counted, listing
from ratefiling.render.blocks import (
    Block,
    Exhibit,
    Figure,
    Heading,
    ItemList,
    KeyValues,
    Paragraph,
    SideBySide,
    finding_callout,
)
from ratefiling.render.charts import (
    FULL_WIDTH,
    INK,
    MUTED,
    NAVY,
    RULE,
    RUST,
    TEAL,
    Axis,
    Drawing,
    Plot,
    named_axis,
    nice_axis,
    shortened,
    text_width,
)
from ratefiling.render.fonts import self_contained
from ratefiling.render.html import render
from ratefiling.render.pdf import pdf_bytes
from ratefiling.render.tables import Column, Density, Row, Table, panels

_MOST_ROWS = 200
_MOST_ROWS_BESIDE = 20
_MOST_CHARTS = 12
_MOST_FINDINGS = 40
_MOST_COLUMNS_FITTED = 3
_MOST_COLUMNS_COMPACT = 8
_LONGEST_UNWRAPPED = 20

_LegendEntry = tuple[str, str, Literal["line", "dashed", "dot", "hollow"]]

_COLORS: dict[charts.Role, str] = {"observed": RUST, "estimate": NAVY, "complement": TEAL}
# Hollow, pale and dark, so that the three can be told apart in black and white.
_MARKS: dict[charts.Role, str] = _COLORS | {"complement": "#6fb7b1"}
_SPAN = "#b9c6d8"
_ROW_HEIGHT = 16
_CELL = 16
_MANY_POINTS = 40


def exhibit_html(titled: TitledStudy) -> str:
    return self_contained(_page(titled))


def exhibit_pdf(titled: TitledStudy, warn: Warn) -> bytes:
    return pdf_bytes(_page(titled), warn=warn)


def _page(titled: TitledStudy) -> str:
    return render("studies/study.html", {"exhibit": study_exhibit(titled)})


def study_exhibit(titled: TitledStudy, filed: bool = False) -> Exhibit:
    """The method, results, charts and limits, without file names or notes on reading the table.

    When it is to be `filed`, it also leaves out the findings' codes.
    """
    study, method = titled.study, titled.study.method
    printed = study.printed(_MOST_ROWS)
    facts = {
        "Method": method.title if method.title != titled.title else "",
        "Source": method.source,
        "Groups": f"By {listing(study.by)}" if study.by else "",
    }
    blocks = (
        Paragraph(method.summary),
        KeyValues(tuple((label, text) for label, text in facts.items() if text)),
        ItemList(method.formulas, "formulas"),
        _summary(printed),
        *_findings(study, filed),
        *_figures(study),
        *_detail(method, printed),
    )
    return Exhibit(titled.title, blocks)


def _summary(printed: Printed) -> SideBySide:
    """The parameters beside the results or, where there are none, the results in two halves."""
    if printed.parameters:
        return SideBySide(_pairs("Parameter", printed.parameters), _pairs("Result", printed.estimates))
    half = (len(printed.estimates) + 1) // 2
    return SideBySide(_pairs("Result", printed.estimates[:half]), _pairs("Result", printed.estimates[half:]))


def _pairs(heading: str, pairs: Pairs) -> tuple[Table, ...]:
    # A long value, such as the reason for a judgment, must be able to wrap.
    short = all(len(value) <= _LONGEST_UNWRAPPED for _, value in pairs)
    columns = (Column(heading), Column("Value", figures=short))
    return (Table(columns, tuple(map(Row, pairs)), density="compact"),) if pairs else ()


def _findings(study: Study, filed: bool) -> Iterator[Block]:
    # A row filter is disclosed, since it changes what the study is of.
    shown = [
        each
        for each in study.findings
        if each.category != "reading" or each.severity != "note" or each.code == "rows-left-out"
    ]
    for each in shown[:_MOST_FINDINGS]:
        yield finding_callout(
            each.severity, "" if filed else each.code, each.citation, _place(each), Paragraph(each.statement)
        )
    if (spare := len(shown) - _MOST_FINDINGS) > 0:
        advice = "" if filed else " The JSON output has them all."
        yield Paragraph(f"{counted(spare, 'more finding')} not shown.{advice}", "footnote")


def _place(finding: Finding) -> str:
    """Where in the table, without the name of a file that the reader does not have."""
    location = finding.location
    if location is None or location.row is None or location.unit != "row":
        return ""
    return f"Row {location.row}" + f", {location.column}" * bool(location.column)


def _figures(study: Study) -> Iterator[Block]:
    for group, chart in study.charts[:_MOST_CHARTS]:
        if drawing := _draw(chart, study.unit):
            yield Figure((drawing.image(chart.title),), chart.title + f": {group}" * bool(group))
    if (spare := len(study.charts) - _MOST_CHARTS) > 0:
        yield Paragraph(f"No chart is shown for the last {counted(spare, 'group')}.", "footnote")


def _detail(method: Method, printed: Printed) -> Iterator[Block]:
    """The tables, then the method's assumptions and weaknesses, which go beside a single small table."""
    assumptions = (Heading("Assumptions"), ItemList(method.assumptions, "compact"))
    weaknesses = (Heading("Weaknesses"), ItemList(method.weaknesses, "compact"))
    groups = () if printed.groups is None else _tables(printed.groups, "Results by group")
    tables = (*groups, *_tables(printed.rows, "Detail"))
    if len(tables) == 1 and len(tables[0].rows) <= _MOST_ROWS_BESIDE and len(tables[0].columns) <= 2:
        yield SideBySide((replace(tables[0], width="full"),), (*assumptions, *weaknesses), share=28)
    else:
        yield from tables
        yield SideBySide(assumptions, weaknesses)


def _tables(part: PrintedTable, caption: str) -> tuple[Table, ...]:
    """The rows in as many tables as the page's width needs, each led by the columns that name them."""
    columns = tuple(Column(header, index in part.right) for index, header in enumerate(part.headers))
    note = f"{counted(part.left_off, 'more row')} not shown. The CSV and JSON output have them all."
    table = Table(columns, tuple(map(Row, part.cells)), caption, note if part.left_off else "", "compact")
    if len(columns) <= _MOST_COLUMNS_FITTED:
        return (replace(table, width="fit"),)
    density: Density = "dense" if len(columns) > _MOST_COLUMNS_COMPACT else "compact"
    return panels(replace(table, density=density), repeated=min(part.right))


def _draw(chart: charts.Chart, unit: Unit) -> Drawing | None:
    """None when the chart has nothing to show."""
    if isinstance(chart, charts.Heatmap):
        return _heatmap(chart)
    return _dot_plot(chart, unit) if isinstance(chart, charts.DotPlot) else _plot(chart, unit)


def _axis(values: Iterable[float], title: str, scale: charts.Scale, unit: Unit) -> Axis:
    low, high = min(values := list(values)), max(values)
    return nice_axis(low, high, title, unit if scale == "level" else scale, steps=6)


def _dot_plot(chart: charts.DotPlot, unit: Unit) -> Drawing | None:
    marked = [value for marks in chart.marks for value in marks.values if value is not None]
    spans = [
        (row, low, high)
        for row, (low, high) in enumerate(chart.spans)
        if low is not None and high is not None
    ]
    if not marked:
        return None
    values = [
        *marked,
        *(value for _, value in chart.references),
        *(end for _, *ends in spans for end in ends),
    ]
    legend: list[_LegendEntry] = [
        (marks.label, _MARKS[marks.role], "hollow" if marks.role == "observed" else "dot")
        for marks in chart.marks
    ]
    legend += [(chart.span_label, _SPAN, "line")] if spans else []
    legend += [(label, MUTED, "dashed") for label, _ in chart.references]
    height = _ROW_HEIGHT * max(len(chart.names), 2) + (50 if chart.axis else 38)
    plot = Plot(
        _axis(values, chart.axis, chart.scale, unit), named_axis(chart.names), FULL_WIDTH, height, legend
    )
    for row, low, high in spans:
        plot.stroke([plot.at(low, row), plot.at(high, row)], _SPAN, 3.5)
    for _, value in chart.references:
        plot.upright(value)
    for row in range(len(chart.names)):
        present = [(marks.role, found) for marks in chart.marks if (found := marks.values[row]) is not None]
        if not spans:
            plot.stroke([plot.at(value, row) for _, value in present], MUTED, 0.8)
        # The estimate is drawn last and smallest, so that it shows inside a mark that it equals.
        for role, value in sorted(present, key=lambda mark: mark[0] == "estimate"):
            plot.dot(value, row, _MARKS[role], 2.8 if role == "estimate" else 3.6, role == "observed")
    return plot


def _plot(chart: charts.Plot, unit: Unit) -> Drawing | None:
    points = [point for series in chart.series for point in series.points]
    if not points:
        return None
    across, up = zip(*points, strict=True)
    x = _axis(across, chart.x_axis, chart.x_scale, unit)
    y = Axis(0, 1.05 * max(up) or 1, (), chart.y_axis)
    if chart.y_scale is not None:
        y = _axis(up, chart.y_axis, chart.y_scale, unit)
    legend = dict.fromkeys((series.label, _COLORS[series.role], _mark(series)) for series in chart.series)
    plot = Plot(x, y, FULL_WIDTH, 175, list(legend))
    for series in chart.series:
        color, mark = _COLORS[series.role], _mark(series)
        if series.joined:
            plot.line(series.points, color, dashed=mark == "dashed")
        else:
            for point in series.points:
                plot.dot(*point, color, 1.8 if len(series.points) > _MANY_POINTS else 2.8, mark == "hollow")
    return plot


def _mark(series: charts.Series) -> Literal["line", "dashed", "dot", "hollow"]:
    if series.joined:
        return "line" if series.role == "estimate" else "dashed"
    return "dot" if series.role == "estimate" else "hollow"


def _heatmap(chart: charts.Heatmap) -> Drawing:
    names = [shortened(name, 24) for name in chart.rows]
    left = max(map(text_width, names)) + 8
    width = min((FULL_WIDTH - left) / len(chart.columns), 72)
    drawing = Drawing(FULL_WIDTH, _CELL * (len(names) + 1) + 1)
    size = min(8, width / 3)
    for column, name in enumerate(chart.columns):
        label = shortened(name, max(int(width / (0.55 * size)), 2))
        drawing.text(left + (column + 0.5) * width, _CELL / 2, label, "middle", MUTED, size)
    for row, (name, cells) in enumerate(zip(names, chart.cells, strict=True), 1):
        middle = (row + 0.5) * _CELL
        drawing.text(left - 6, middle, name, "end", MUTED)
        for column, value in enumerate(cells):
            x = left + column * width
            edge = RULE if value is None else "#fff"
            drawing.shape(
                "rect", x=x, y=row * _CELL, width=width, height=_CELL, fill=_shade(value or 0), stroke=edge
            )
            if value is not None:
                drawing.text(
                    x + width / 2, middle, f"{value:.0%}", "middle", "#fff" if value > 0.6 else INK, size
                )
    return drawing


def _shade(value: float) -> str:
    """From white at 0 to navy at 1."""
    channels = (round(255 + (channel - 255) * value) for channel in bytes.fromhex(NAVY[1:]))
    return "#" + bytes(channels).hex()
