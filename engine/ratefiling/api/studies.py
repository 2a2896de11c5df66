"""A credibility study as the command runs it: on its own table, with no filing."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from ratefiling.credibility.requests import TitledStudy, run_study
from ratefiling.credibility.requests import find_method as find_method
from ratefiling.files.output import output_format, write_atomically
from ratefiling.filing.model import StudyRequest
from ratefiling.filing.options import ReadOptions
from ratefiling.findings import Location, Warn


def study(
    method: str,
    table: Path | None,
    reading: ReadOptions,
    *,
    by: Sequence[str],
    options: Mapping[str, str],
    title: str,
    exhibit: Path | None,
    locate_option: Callable[[str], Location],
    warn: Warn,
) -> TitledStudy:
    """Run the study, and write its `exhibit` if one is named. `options` are as typed."""
    form = exhibit and output_format(exhibit, ("pdf", "html"))
    request = StudyRequest(
        method,
        Location(method),
        title,
        table,
        reading.sheet,
        tuple(by),
        reading.columns,
        options,
        reading.layout,
        reading.ignore_columns,
        reading.where,
    )
    titled = run_study(request, locate_option)
    if exhibit:
        from ratefiling.documents.study.exhibit import exhibit_html, exhibit_pdf

        content = exhibit_pdf(titled, warn) if form == "pdf" else exhibit_html(titled).encode()
        write_atomically(exhibit, content, [table] if table else [])
    return titled
