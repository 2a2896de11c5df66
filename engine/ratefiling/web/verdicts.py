"""What the Review page shows: an overview of the submissions, each one's verdict, and the files."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from ratefiling.api.page.pairing import DroppedFile, Link, Submission
from ratefiling.api.page.submissions import CHOICES_FILE, TableSettings
from ratefiling.documents.review.objections import coverage
from ratefiling.findings import SEVERITIES, Finding, Location
from ratefiling.phrases import counted, listing
from ratefiling.render.html import render
from ratefiling.review.model import (
    OUTCOME_LABELS,
    STATUS_LABELS,
    CaseReview,
    FilingReview,
    Review,
    finding_counts,
)
from ratefiling.rules.model import Rule
from ratefiling.web.exchange import place_of
from ratefiling.worksheet.figures import format_figure

# Every case is listed, with its findings. Only this many have their worksheet too.
_MOST_WORKSHEETS = 3_000
_MOST_FINDINGS = 200
_MOST_OTHER_FILES = 50
_PREVIEW_BYTES, _PREVIEW_LENGTH = 2_000, 50
_HEADLINES = {
    "missing": "A file is missing",
    "question": "Choose its file",
    "rule": "Choose its rule",
    "unread": "Could not be read",
    "invalid": "Could not be checked in full",
    "fail": "Does not pass",
    "unchecked": "Nothing was tested or compared",
    "pass": "Passes",
}


@dataclass(frozen=True, slots=True)
class Verdict:
    submission: Submission
    settings: TableSettings
    review: FilingReview

    @property
    def id(self) -> str:
        return self.submission.file.id

    @property
    def company(self) -> str:
        return self.review.filing.company.name if self.review.filing else self.submission.company

    @property
    def state(self) -> str:
        """A key of `_HEADLINES`."""
        if links := self.submission.open_links:
            return "question" if any(link.candidates for link in links) else "missing"
        if self.submission.file.kind == "table" and self.settings.rule is None:
            return "rule"
        if self.review.filing is None:
            return "unread"
        return "unchecked" if self.review.passed_unchecked else self.review.verdict

    @property
    def is_waiting(self) -> bool:
        return self.state in ("question", "missing", "rule")

    def place_of(self, finding: Finding) -> str:
        """In the file that was read, which may not have the name that the filing gives it."""
        place = finding.location
        if place and place.file == CHOICES_FILE:
            return place_of(replace(finding, location=Location("Import choices", column=place.column)))
        read = {link.name: link.file.path for link in self.submission.links if link.file}
        return place_of(
            replace(finding, location=place and replace(place, file=read.get(place.file, place.file)))
        )


def status_text(verdicts: Sequence[Verdict]) -> str:
    checked = tuple(each.review for each in verdicts if not each.is_waiting)
    sentences = [Review(checked).totals] if checked else []
    if waiting := len(verdicts) - len(checked):
        sentences.append(f"{counted(waiting, 'submission')} waiting for you.")
    return " ".join(sentences) or "None of these files is a filing, a table or a memorandum."


def verdicts_html(verdicts: Sequence[Verdict], files: Collection[DroppedFile], rules: Sequence[Rule]) -> str:
    readers: dict[DroppedFile, list[Verdict]] = {file: [] for file in files}
    for verdict in verdicts:
        for file in {verdict.submission.file, *_read(verdict)}:
            readers[file].append(verdict)
    candidates = {file for each in verdicts for link in each.submission.links for file in link.candidates}
    context = {
        "filings": [_filing(each, files) for each in verdicts],
        "files": [(file, _role(file, readers[file], file in candidates)) for file in files],
        # A filing takes its own tables with it, so that none is left for another to be paired with.
        "removed_with": {
            each.submission.file: [each.id, *(file.id for file in _read(each) if len(readers[file]) == 1)]
            for each in verdicts
        },
        "shared": {file for file in files if len(readers[file]) > 1},
        "with_settings": [each for each in verdicts if each.settings.rule],
        "rules": rules,
        "headlines": _HEADLINES,
        "outcomes": OUTCOME_LABELS,
        "statuses": STATUS_LABELS,
        "most_worksheets": _MOST_WORKSHEETS,
        "format_figure": format_figure,
        "described": _described,
    }
    return render("web/verdicts.html", context)


def _read(verdict: Verdict) -> list[DroppedFile]:
    return [link.file for link in verdict.submission.links if link.file]


def _filing(verdict: Verdict, files: Collection[DroppedFile]) -> dict[str, object]:
    """Cases that need attention come first."""
    review, submission = verdict.review, verdict.submission
    groups = {name: at for at, group in enumerate(review.summary) for name in group.cases}
    findings = sorted(review.findings, key=lambda finding: SEVERITIES.index(finding.severity))
    return {
        "verdict": verdict,
        "state": verdict.state,
        "links": [(link, _other_choices(link, files)) for link in submission.links],
        "coverage": " ".join(coverage(review)),
        "counts": finding_counts(review.severities),
        "findings": [] if verdict.is_waiting else findings[:_MOST_FINDINGS],
        "cases": [
            (case, groups[case.name], _worst(case)) for case in sorted(review.cases, key=_severity_rank)
        ],
    }


def _other_choices(link: Link, files: Collection[DroppedFile]) -> list[DroppedFile]:
    """The files that could be chosen, other than the link's candidates. A table may have been renamed."""
    listed = {link.owner, link.file, *link.candidates}
    others = [each for each in files if each.kind == link.kind and each not in listed]
    others.sort(key=lambda each: (each.folder != link.owner.folder, -each.drop))
    return others[:_MOST_OTHER_FILES]


def _role(file: DroppedFile, readers: Sequence[Verdict], is_candidate: bool) -> str:
    if any(each.submission.file is file for each in readers):
        return "A table alone" if file.kind == "table" else f"A {file.kind}"
    if readers:
        return f"Read by {listing([each.submission.file.label for each in readers])}"
    return "Not paired yet" if is_candidate else ""


def _described(file: DroppedFile) -> str:
    """A text table's second line helps to tell it from another of its name."""
    start = file.content[:_PREVIEW_BYTES]
    lines = (
        start.decode(errors="replace").splitlines()[1:2]
        if file.kind == "table" and b"\0" not in start
        else []
    )
    return f"{file.label} ({lines[0][:_PREVIEW_LENGTH]}…)" if lines else file.label


def _worst(case: CaseReview) -> Finding | None:
    return min(case.findings, key=lambda finding: SEVERITIES.index(finding.severity), default=None)


def _severity_rank(case: CaseReview) -> int:
    """A note does not move a case out of the filer's order."""
    worst = _worst(case)
    return SEVERITIES.index(worst.severity if worst else "note")
