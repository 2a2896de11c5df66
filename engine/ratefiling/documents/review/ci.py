"""A review for continuous integration: SARIF 2.1.0, JUnit XML and GitHub workflow commands."""

import hashlib
import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from urllib.parse import quote
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ratefiling import limits
from ratefiling.codes import CODES
from ratefiling.documents.records import Record, json_text
from ratefiling.files.text import read_text
from ratefiling.files.yaml_reader import Node, parse_document
from ratefiling.findings import INPUT_INVALID, SEVERITIES, Finding, InputError
from ratefiling.loading.load import is_filing_name
from ratefiling.phrases import counted, printable
from ratefiling.render import terminal
from ratefiling.review.model import NOTHING_CHECKED, NOTHING_COMPARED, FilingReview, Review
from ratefiling.version import __version__


@dataclass(frozen=True, slots=True)
class _Annotation:
    """`file` is relative to the working folder when it lies inside it. `message` stands on its own."""

    finding: Finding
    case: str | None
    file: Path
    line: int
    message: str


def _annotations(review: Review) -> list[_Annotation]:
    """Errors first, since GitHub keeps only so many."""
    found = [each for filing in _with_run(review) for each in _annotations_of(filing)]
    return sorted(found, key=lambda each: SEVERITIES.index(each.finding.severity))


def _with_run(review: Review) -> list[FilingReview]:
    """The filings, and each finding on the run as if its file had been reviewed."""
    return [
        *review.filings,
        *(FilingReview(str(each.location), (each,), strict=review.strict) for each in review.findings),
    ]


def _coverage(review: Review) -> Iterator[_Annotation]:
    """What a green job would otherwise hide. These are not findings, and fail nothing."""
    for filing in review.filings:
        if filing.passed_unchecked:
            finding = Finding(NOTHING_CHECKED, "warning", " ".join([filing.scope, *filing.not_tested]))
        elif filing.not_tested:
            finding = Finding("tests-not-made", "note", " ".join(filing.not_tested))
        else:
            continue
        yield _Annotation(finding, None, _relative(filing.path), 1, finding.message)


def _annotations_of(review: FilingReview) -> Iterator[_Annotation]:
    documents: dict[str, Node | None] = {}
    for case, finding in review.all_findings():
        location = finding.location
        # An option, such as --set, is a location but no file.
        in_file = location is not None and not location.file.startswith("--")
        file = location.file if location and in_file else review.path
        line = location.row if location and in_file else None
        if line is None and location and location.column and is_filing_name(file):
            if file not in documents:
                documents[file] = _document(file)
            document = documents[file]
            line = document.locate(location.column).row if document else None
        words = str(finding) if location and (location.cell or not in_file) else finding.message
        subject = f"{case.name}: " if case else ""
        citation = f" [{finding.citation}]" if finding.citation else ""
        yield _Annotation(
            finding, case.name if case else None, _relative(file), line or 1, subject + words + citation
        )


def _document(file: str) -> Node | None:
    try:
        return parse_document(read_text(Path(file)), file)[0]
    except InputError:
        return None


def _relative(file: str) -> Path:
    path, here = Path(os.path.normpath(Path(file).absolute())), Path.cwd()
    return path.relative_to(here) if path.is_relative_to(here) else path


_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
# From GitHub's "SARIF support for code scanning". It rejects a file that has more results.
_MOST_RESULTS = 25_000
_LONGEST_DESCRIPTION = 1_024
_REQUIREMENT = "A test that the filing's rule declares."
_SCREEN = "A test that the data is plausible, not a requirement of the regulation."
_HELP = (
    "The message says where, what and how to fix it. Run ratefiling check on the filing to see it in full."
)


def review_sarif(review: Review) -> str:
    annotations = _annotations(review)
    kept = annotations[:_MOST_RESULTS]
    codes = sorted({each.finding.code for each in kept})
    notices = [
        (each.finding.severity, f"{each.file.as_posix()}: {each.message}") for each in _coverage(review)
    ]
    if spare := len(annotations) - len(kept):
        notices.append(
            ("warning", f"Left out {counted(spare, 'finding')}, the least severe. The JSON has them all.")
        )
    # GitHub discards the results of a run that was not successful, and an invalid filing is a result.
    invocation = {
        "executionSuccessful": True,
        "toolExecutionNotifications": [
            {"level": level, "message": {"text": _plain(text)}} for level, text in notices
        ],
    }
    lines = cache(_lines)
    run = {
        "tool": {
            "driver": {"name": "ratefiling", "version": __version__, "rules": _descriptors(review, codes)}
        },
        "invocations": [invocation],
        "results": [_result(each, codes.index(each.finding.code), lines) for each in kept],
        "properties": {"summary": review.totals},
    }
    return json_text({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]})


def _descriptors(review: Review, codes: Sequence[str]) -> list[Record]:
    """GitHub requires all three texts, and none may be empty."""
    rules = [filing.filing.rule for filing in review.filings if filing.filing]
    meanings = {
        each.code: f"{each.title}. {kind}"
        for rule in rules
        for tests, kind in ((rule.requirements, _REQUIREMENT), (rule.screens, _SCREEN))
        for each in tests
    } | {code: each.meaning for code, each in CODES.items()}
    return [
        {
            "id": code,
            "shortDescription": {"text": code.replace("-", " ").capitalize()[:_LONGEST_DESCRIPTION]},
            "fullDescription": {"text": meanings.get(code, _REQUIREMENT)[:_LONGEST_DESCRIPTION]},
            "help": {"text": f"{meanings.get(code, _REQUIREMENT)} {_HELP}"},
        }
        for code in codes
    ]


def _lines(file: Path) -> list[str]:
    """A workbook and a PDF have none."""
    try:
        return read_text(file, limits.FILE_BYTES).split("\n") if os.path.isfile(file) else []  # noqa: PTH113
    except InputError:
        return []


def _result(each: _Annotation, rule_index: int, lines: Callable[[Path], list[str]]) -> Record:
    finding = each.finding
    uri = each.file.as_uri() if each.file.is_absolute() else quote(os.fsencode(each.file.as_posix()))
    # GitHub requires all four bounds. The end is the column after the last.
    width = len("".join(lines(each.file)[each.line - 1 : each.line]))
    region = {"startLine": each.line, "startColumn": 1, "endLine": each.line, "endColumn": width + 1}
    column = finding.location and finding.location.column
    identity = repr((uri, each.case, finding.code, finding.line, column))
    return {
        "ruleId": finding.code,
        "ruleIndex": rule_index,
        "level": finding.severity,
        "message": {"text": _plain(each.message)},
        "locations": [{"physicalLocation": {"artifactLocation": {"uri": uri}, "region": region}}],
        # So that a finding keeps its identity when rows are added above it.
        "partialFingerprints": {"finding/v1": hashlib.sha256(identity.encode()).hexdigest()},
        "properties": {"case": each.case, "line": finding.line, "citation": finding.citation},
    }


def _plain(message: str) -> str:
    """In a message, [text](target) is a link and {0} a placeholder (SARIF 2.1.0, 3.11.5 and 3.11.6)."""
    return message.replace("](", "] (").replace("{", "{{").replace("}", "}}")


_WHOLE_FILING = "(the filing as a whole)"


def review_junit(result: Review) -> str:
    suites = Element("testsuites", name="ratefiling check")
    for review in _with_run(result):
        suite = SubElement(suites, "testsuite", name=_text(review.path))
        # A file that was passed over has no filing, and a warning as its only finding.
        unchecked = "It was passed over." if review.filing is None else review.scope * review.nothing_checked
        _test(suite, review, _WHOLE_FILING, review.findings, unchecked)
        for case in review.cases:
            is_checked = review.memorandum or any(case.checked)
            _test(suite, review, case.name, case.findings, "" if is_checked else NOTHING_COMPARED)
        if review.scope:
            SubElement(suite, "system-out").text = "\n".join(map(_text, [review.scope, *review.not_tested]))
        _count(suite)
    _count(suites)
    indent(suites)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(suites, encoding="unicode")


def _test(
    suite: Element, review: FilingReview, name: str, findings: Sequence[Finding], unchecked: str
) -> None:
    """One that does not fail is skipped, and not passed, when `unchecked` gives a reason."""
    test = SubElement(suite, "testcase", classname=_text(review.path), name=_text(name))
    if failing := [finding for finding in findings if review.fails(finding)]:
        first = next((finding for finding in failing if finding.code == INPUT_INVALID), failing[0])
        tag = "error" if first.code == INPUT_INVALID else "failure"
        SubElement(test, tag, type=first.code, message=_text(first.message)).text = _listed(failing)
    elif unchecked:
        SubElement(test, "skipped", message=unchecked)
    if others := [finding for finding in findings if not review.fails(finding)]:
        SubElement(test, "system-out").text = _listed(others)


def _listed(findings: Sequence[Finding]) -> str:
    return "\n".join(_text(terminal.finding(finding)) for finding in findings)


def _count(element: Element) -> None:
    for attribute, tag in (
        ("tests", "testcase"),
        ("failures", "failure"),
        ("errors", "error"),
        ("skipped", "skipped"),
    ):
        element.set(attribute, str(sum(1 for _ in element.iter(tag))))


def _text(text: str) -> str:
    """XML has no way to write most control characters, nor the last two code points of the first plane."""
    return printable(text).replace("\ufffe", "\\ufffe").replace("\uffff", "\\uffff")


_COMMANDS = {"error": "error", "warning": "warning", "note": "notice"}


def review_github(review: Review) -> str:
    annotations = [*_annotations(review), *_coverage(review)]
    annotations.sort(key=lambda each: SEVERITIES.index(each.finding.severity))
    return "\n".join([*map(_command, annotations), review.totals])


def _command(each: _Annotation) -> str:
    place = f"file={_property(each.file.as_posix())},line={each.line},title={_property(each.finding.code)}"
    return f"::{_COMMANDS[each.finding.severity]} {place}::{_data(each.message)}"


def _data(text: str) -> str:
    return printable(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"))


def _property(text: str) -> str:
    return _data(text).replace(":", "%3A").replace(",", "%2C")
