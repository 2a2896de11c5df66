"""Writing memoranda: calculate every filing, render them on all cores, and only then write any."""

import os
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path
from typing import TypeVar

from ratefiling.api.destinations import Destinations
from ratefiling.api.request import Request, Source
from ratefiling.documents.formats import (
    CHECKLIST_FORMATS,
    LETTER_FORMATS,
    Rendered,
    render_document,
)
from ratefiling.files.output import output_format, refuse_overwriting, write_together
from ratefiling.filing.options import ReadOptions
from ratefiling.findings import Finding, InputError, Location, refusal
from ratefiling.phrases import counted, printable
from ratefiling.progress import step, track
from ratefiling.render.formats import document_bytes
from ratefiling.render.pdf import load_renderer
from ratefiling.render.terminal import html_result
from ratefiling.rules.catalog import Catalog
from ratefiling.worksheet.calculation import calculate_filing
from ratefiling.worksheet.results import Result

# The most that Windows allows in a pool is 61.
_MOST_WORKERS = 60

Item = TypeVar("Item")
Render = Callable[[Result], Rendered]


@dataclass(frozen=True, slots=True, repr=False)
class MemoResult:
    """A memorandum that was written to `path`.

    `gaps` counts what is still to be supplied. `findings` are those on the filing, its cases and its
    studies. `warnings` name what the document had to leave out, such as a character that no font has.
    `to_do` is the short form of the preparer's checklist. `checklist` and `cover_letter` are where those
    were written, if they were asked for.
    """

    path: Path
    format: str
    gaps: int
    findings: tuple[Finding, ...]
    warnings: tuple[str, ...]
    result: Result = field(compare=False)
    to_do: str = ""
    checklist: Path | None = None
    cover_letter: Path | None = None

    @property
    def draft(self) -> bool:
        """Whether an error keeps it from being filed."""
        return any(finding.severity == "error" for finding in self.findings)

    def __str__(self) -> str:
        errors = counted(sum(finding.severity == "error" for finding in self.findings), "error")
        draft = f", marked DRAFT for {errors}" if self.draft and self.format != "xlsx" else ""
        gaps = f", with {counted(self.gaps, 'gap')} to fill" if self.gaps else ""
        return printable(f"Wrote {self.path}{draft}{gaps}.")

    def __repr__(self) -> str:
        return f"<MemoResult: {self}>"

    def _repr_html_(self) -> str:
        lines = [f"{each.severity} {each.code}: {each.message}" for each in self.findings]
        return html_result(str(self), (), dict.fromkeys((*lines, *self.warnings, self.to_do)))


def write_memoranda(
    plan: Destinations,
    request: Request,
    *,
    sensitivity: bool = False,
    attachments: bool = True,
    checklist: Path | None = None,
    cover_letter: Path | None = None,
    renderer: str | None = None,
) -> Iterator[MemoResult]:
    """Each memorandum as it is written. Any invalid filing raises `InputError` before the first is.

    With several filings, each one's `checklist` and `cover_letter` has its memorandum's name in front.
    """
    if sensitivity and plan.format == "xlsx":
        raise refusal("--sensitivity is for the memorandum. In the workbook, change an input instead.")
    if cover_letter and plan.format == "xlsx":
        raise refusal(
            "A cover letter goes with the memorandum, not the workbook. Write the memorandum with it."
        )
    checklist_format = output_format(checklist, CHECKLIST_FORMATS) if checklist else ""
    letter_format = output_format(cover_letter, LETTER_FORMATS) if cover_letter else None
    outputs = [
        (each, _beside(checklist, each, plan), _beside(cover_letter, each, plan)) for each in plan.targets
    ]
    results = _all_or_raise(_calculate(each, request) for each in track(plan.sources, "Filings read"))
    inputs = list(dict.fromkeys(file for result in results for file in result.filing.files))
    _check_targets([path for paths in outputs for path in paths if path], inputs)
    if "pdf" in (plan.format, checklist_format, letter_format):
        # Loaded once here, so that forked workers inherit it and a missing one is reported once.
        with step("Loading the PDF renderer"):
            renderer = load_renderer(renderer)
    elif renderer:
        raise refusal("A renderer is for a PDF, and none is being written. Leave it out.")
    render = partial(
        render_document,
        format=plan.format,
        sensitivity=sensitivity,
        attachments=attachments,
        letter_format=letter_format,
        renderer=renderer,
    )
    rendered = _render_all(render, plan.sources, results, request)
    documents = _all_or_raise(track(rendered, "Writing", len(results)))
    for (target, listed, letter), result, document in zip(outputs, results, documents, strict=True):
        files, to_do = {target: document.content}, document.checklist(result)
        if listed:
            files[listed] = document_bytes(to_do.document(), checklist_format, renderer=renderer)
        files |= {letter: document.cover_letter} if letter else {}
        write_together(files)
        findings = (*result.all_findings(), *document.findings)
        gaps = len(document.gaps or ())
        yield MemoResult(
            target, plan.format, gaps, findings, document.warnings, result, to_do.short_form, listed, letter
        )


def _beside(path: Path | None, memorandum: Path, plan: Destinations) -> Path | None:
    return path.with_name(f"{memorandum.stem}-{path.name}") if path and len(plan.targets) > 1 else path


def _all_or_raise(outcomes: Iterable[Item | InputError]) -> list[Item]:
    """The values, or one error that lists the problems of them all."""
    listed = list(outcomes)
    if problems := [problem for each in listed if isinstance(each, InputError) for problem in each.problems]:
        raise InputError(problems)
    return [each for each in listed if not isinstance(each, InputError)]


def _calculate(source: Source, request: Request) -> Result | InputError:
    try:
        return calculate_filing(request.open(source)).require_valid()
    except InputError as error:
        return error


def _check_targets(targets: Sequence[Path], inputs: Sequence[Path]) -> None:
    # Some file systems ignore letter case.
    names = [os.path.realpath(target).casefold() for target in targets]
    counts = Counter(names)
    for target, name in zip(targets, names, strict=True):
        if counts[name] > 1:
            raise refusal("Two of the outputs have this name. Give each its own.", Location(str(target)))
        _check_target(target, inputs)


def _check_target(target: Path, inputs: Sequence[Path]) -> None:
    try:
        refuse_overwriting(target, inputs)
        is_folder = target.is_dir()
    except OSError as error:
        message = f"This cannot be written ({error.strerror}). Choose another name."
        raise refusal(message, Location(str(target))) from None
    if is_folder:
        raise refusal("A folder has this name. Move it, or choose another place.", Location(str(target)))


def _render_all(
    render: Render, sources: Sequence[Source], results: Sequence[Result], request: Request
) -> Iterator[Rendered | InputError]:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    workers = min(cores, len(sources), _MOST_WORKERS)
    if workers == 1:
        yield from (_render(render, result) for result in results)
        return
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    pool = ProcessPoolExecutor(workers)
    try:
        yield from pool.map(
            partial(_read_and_render, render, request.catalog.folders, request.options), sources
        )
    except BrokenExecutor:
        raise refusal("A worker process stopped, perhaps for lack of memory. Try fewer filings.") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _render(render: Render, result: Result) -> Rendered | InputError:
    try:
        return render(result)
    except InputError as error:
        return error


def _read_and_render(
    render: Render, rules: tuple[Path, ...], options: ReadOptions, source: Source
) -> Rendered | InputError:
    """Runs in a worker. Reading the filing again costs less than sending it over with its rule."""
    result = _calculate(source, Request(_worker_catalog(rules), options))
    return result if isinstance(result, InputError) else _render(render, result)


@cache
def _worker_catalog(rules: tuple[Path, ...]) -> Catalog:
    return Catalog(rules)
