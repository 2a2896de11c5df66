"""What the page shows beside a draft: its errors, or its results, findings, exhibits and readiness."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ratefiling.api.page.drafts import EXTRACT, Draft, Readiness, check_draft, filled, readiness, version_for
from ratefiling.api.page.import_choices import import_schema
from ratefiling.documents.case_tables import period_field, summary_fields
from ratefiling.documents.memorandum.charts import credibility_charts
from ratefiling.documents.memorandum.quoting import narrative_blocks
from ratefiling.documents.memorandum.worksheets import case_worksheet
from ratefiling.documents.preparation import preparation_exhibits
from ratefiling.documents.schedule import schedule_exhibits
from ratefiling.documents.yearly import yearly_key, yearly_tables
from ratefiling.findings import SEVERITIES, Finding, InputError
from ratefiling.phrases import capitalized, counted, listing
from ratefiling.render.html import render
from ratefiling.rules.catalog import Catalog
from ratefiling.web.field_errors import FieldError, FieldLocator
from ratefiling.web.form import form_for
from ratefiling.worksheet.results import Result
from ratefiling.worksheet.workings import period_reason

_UNUSED = "No case uses this value, since each has its own. Remove that column, or empty this field."
_MARKDOWN = re.compile(r"[*#{|]|^\s*(-|>|\d+\.) ", re.MULTILINE)
# The documents set a few widths in this way, which the page's policy forbids. Users' quotes are escaped.
_INLINE_STYLE = re.compile(r' style="[^"]*"')


@dataclass(frozen=True, slots=True)
class DraftResults:
    """The answer to the page's script, under the keys that it reads.

    `html` is the results, and `parts` has the HTML of the page's other places, by their ids. `marks` are the
    field errors. `accounts` has the cases that each account is in, and `years` are the actual ones. The
    inputs `supplied` to every case need no value in their fields. A `stamp` would be on every page.
    """

    status: str
    tone: str
    html: str
    parts: dict[str, str]
    marks: list[FieldError] = field(default_factory=list)
    figures: dict[int, str] = field(default_factory=dict)
    accounts: dict[str, list[str]] = field(default_factory=dict)
    years: list[int] = field(default_factory=list)
    supplied: list[str] = field(default_factory=list)
    stamp: str = ""


@dataclass(frozen=True, slots=True)
class _FindingGroup:
    finding: Finding
    error: FieldError
    cases: list[str]


@dataclass(frozen=True, slots=True)
class _Panel:
    """What the templates show. `valid` has only the valid cases, and is None when there are none.

    `ready` is None until the memorandum can be written.
    """

    problems: list[FieldError]
    result: Result | None = None
    valid: Result | None = None
    findings: tuple[_FindingGroup, ...] = ()
    ready: Readiness | None = None
    gaps: tuple[FieldError, ...] = ()

    @property
    def invalid_cases(self) -> int:
        return sum(not case.valid for case in self.result.cases) if self.result else 0

    @property
    def errors(self) -> list[FieldError]:
        return [each for each in self.problems if each.tone != "needed"]

    @property
    def needed(self) -> dict[str, list[FieldError]]:
        """The blanks that must be filled, by label."""
        needed: dict[str, list[FieldError]] = {}
        for each in self.problems:
            if each.tone == "needed":
                needed.setdefault(each.label, []).append(each)
        return needed


def draft_results(draft: Draft, catalog: Catalog, shown: str, memorandum: bool = True) -> DraftResults:
    """`shown` names the case whose worksheet is wanted.

    Without the `memorandum`, which takes most of the time, the answer is as if it could not be written.
    """
    locator = FieldLocator(draft, form_for(catalog.versions(catalog.folder(draft.rule))))
    if not draft.has_experience:
        parts = {"readiness": _html("readiness", panel=None)}
        return DraftResults(
            "Type, paste or drop the experience to begin.", "", _html("results", panel=None), parts
        )
    try:
        panel = _panel(check_draft(draft, catalog), locator, memorandum)
    except InputError as error:
        panel = _Panel(list(dict.fromkeys(map(locator.locate, error.problems))))
    valid, cases = panel.valid, panel.result.filing.cases if panel.result else ()
    accounts: dict[str, list[str]] = {}
    for case in cases:
        for name in case.accounts:
            accounts.setdefault(name, []).append(case.name)
    serious = [each.error for each in panel.findings if each.error.tone != "note"]
    return DraftResults(
        *_status(panel),
        _html("results", panel=panel, results=valid and _results(valid, shown)),
        dict(_parts(draft, panel, locator)),
        [*panel.problems, *serious, *panel.gaps],
        grid_figures(valid) if valid and not draft.table_name else {},
        accounts,
        sorted({year for case in cases for year in case.actual_years}),
        _supplied(panel.result) if panel.result else _class_totals(draft, catalog),
        "DRAFT" if panel.ready and panel.ready.is_draft else "",
    )


def _html(template: str, **context: object) -> str:
    return _INLINE_STYLE.sub("", str(render(f"web/{template}.html", context)))


def _panel(result: Result, locator: FieldLocator, memorandum: bool) -> _Panel:
    cases = tuple(case for case in result.cases if case.valid)
    valid = replace(result, cases=cases) if cases else None
    problems, ready = list(result.problems()), None
    try:
        ready = readiness(result) if memorandum and not problems else None
    except InputError as error:
        problems += error.problems
    gaps = (
        FieldError(
            "needed",
            each.advice,
            locator.fields.get(each.key, capitalized(each.text)),
            field=each.key or None,
        )
        for each in (ready.gaps if ready else ())
    )
    located = list(dict.fromkeys(map(locator.locate, problems)))
    return _Panel(located, result, valid, _grouped_findings(result, locator), ready, tuple(gaps))


def _parts(draft: Draft, panel: _Panel, locator: FieldLocator) -> Iterator[tuple[str, str]]:
    whole = panel.valid if panel.ready else None
    yield "readiness", _html("readiness", panel=panel)
    chosen = import_schema(draft.keys) if draft.table_name else None
    exhibits = preparation_exhibits(whole) if whole else ()
    yield "preparation", _html("preparation", chosen=chosen, labels=locator.columns, exhibits=exhibits)
    if whole:
        for name, text in whole.filing.narrative.items():
            if _MARKDOWN.search(text):
                yield f"narrative.{name}:preview", _html("blocks", blocks=narrative_blocks(whole, text))


def _results(result: Result, shown: str) -> dict[str, object]:
    cases = result.cases
    chosen = next((case for case in cases if case.case == shown), cases[0])
    return {
        "rule": result.rule,
        "cases": cases,
        "fields": [each for each in (period_field(cases), *summary_fields(result)) if not each.is_empty],
        "charts": credibility_charts(result),
        "exhibits": tuple(schedule_exhibits(result)),
        "by_year": (*yearly_key(chosen), *yearly_tables(chosen)),
        "worksheet": case_worksheet(chosen),
        "period": period_reason(chosen.evaluator),
    }


def grid_figures(result: Result) -> dict[int, str]:
    """Each valid case's result, by its last row in the grid."""
    line = result.rule.memorandum.result
    return {
        max((row.row or 0 for row in case.evaluator.case.rows), default=0): case.shown(line)
        for case in result.cases
        if case.valid
    }


def _supplied(result: Result) -> list[str]:
    """The inputs for which every case has a value of its own."""
    cases = result.filing.cases
    typed = {name for case in cases for name, place in case.locations.items() if place.file == "inputs"}
    return [
        name
        for name in result.rule.inputs
        if cases and all(name in case.values for case in cases) and name not in typed
    ]


def _class_totals(draft: Draft, catalog: Catalog) -> list[str]:
    """The inputs that an extract will give every case, once it can be read."""
    accounts = version_for(draft.rule, draft.keys, catalog).experience.accounts
    typed = filled(draft.keys.get("inputs")) or {}
    totals = accounts.class_totals if accounts and EXTRACT in draft.keys else ()
    return [name for name in totals if name not in typed]


def _unused_values(result: Result, locator: FieldLocator) -> Iterator[_FindingGroup]:
    """A value that is typed and changes nothing is a warning here, whatever comes before it."""
    typed = filled(locator.draft.keys.get("inputs")) or {}
    for name in _supplied(result):
        if name in typed:
            error = locator.at_field(FieldError("warning", _UNUSED), f"inputs.{name}")
            yield _FindingGroup(Finding("value-not-used", "warning", _UNUSED), error, [])


def _grouped_findings(result: Result, locator: FieldLocator) -> tuple[_FindingGroup, ...]:
    """The most severe first. Cases with the same finding share an entry, unless it marks their cells."""
    groups: dict[object, _FindingGroup] = {each.error: each for each in _unused_values(result, locator)}
    warned = {(each.finding.code, each.error.field) for each in groups.values()}
    for name, findings in [("", result.findings), *((case.case, case.findings) for case in result.cases)]:
        for finding in findings:
            error = locator.locate(finding)
            if finding.category not in ("invalid", "gap") and (finding.code, error.field) not in warned:
                key = (finding.code, error.message if error.tone == "note" else error)
                groups.setdefault(key, _FindingGroup(finding, error, [])).cases.extend([name] if name else [])
    return tuple(sorted(groups.values(), key=lambda each: SEVERITIES.index(each.finding.severity)))


def _status(panel: _Panel) -> tuple[str, str]:
    """The text and the tone of the status bar. It is green only for a memorandum with no mark on it."""
    if panel.errors:
        return f"{counted(len(panel.errors), 'error')}.", "error"
    if panel.needed or not panel.ready or not panel.result:
        return f"Still needed: {listing(list(panel.needed))}.", ""
    counts = Counter[str]()
    for each in panel.findings:
        counts[each.finding.severity] += len(each.cases) or 1
    found = listing([counted(counts[severity], severity) for severity in SEVERITIES if counts[severity]])
    cases = counted(len(panel.result.cases), "case")
    sentences = [f"{cases} calculated, with {found}." if found else f"{cases} calculated."]
    if panel.gaps:
        sentences.append(f"{counted(len(panel.gaps), 'gap')} to fill in.")
    if panel.ready.is_draft:
        sentences.append("The memorandum will be marked DRAFT.")
    if counts["error"] or panel.ready.is_draft:
        return " ".join(sentences), "error"
    is_clear = not panel.gaps and all(each.severity == "note" for each in panel.result.findings)
    return " ".join(sentences), "pass" if is_clear and not counts["warning"] else "warning"
