"""The preparer's checklist and the cover letter, and how they are written with the memorandum."""

from dataclasses import replace
from pathlib import Path

import pytest

import ratefiling
from ratefiling.documents.memorandum.document import compose
from ratefiling.files import output
from ratefiling.filing.model import Actuary
from ratefiling.findings import refusal
from ratefiling.rules.model import STATUS_MEANINGS
from ratefiling.worksheet.calculation import calculate_filing
from ratefiling.worksheet.filing_findings import unwritten
from sample_memoranda import CASE, checklist_text, pdf_pages, text_of, worked, write_filing
from support import FILINGS, RULE_IDS, run


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("rule", RULE_IDS)
def test_everything_that_the_pages_leave_out_is_in_the_checklist(rule):
    filing = ratefiling.calculate(FILINGS / rule).filing
    result = calculate_filing(replace(filing, studies=(), exhibits=(), narrative={}, actuary=Actuary()))
    declared = result.rule
    expected = [declared.sha256, *declared.memorandum.not_covered]
    for each in result.all_findings():
        if each.category != "gap" or each.severity == "error":
            expected += [each.code, each.message.removeprefix(each.statement), each.statement, each.citation]
    for each in result.sources:
        expected.append(each.source.citation)
        if each.source.status != "text":
            expected += [each.label, each.source.note, STATUS_MEANINGS[each.source.status]]
    expected += [str(test) for case in result.cases for test in case.tests_not_made]
    expected += [each.prompt for each in unwritten(result.filing, declared.sections.values(), result.cases)]
    expected += [each.title for each in declared.memorandum.statements if not each.filed and not each.when]
    text = checklist_text(result)
    assert [each for each in filter(None, expected) if " ".join(each.split()) not in text] == []


def test_decisive_sources_come_first_and_the_least_certain_first_of_all():
    text = checklist_text(ratefiling.calculate(FILINGS / "nc-credit"))
    marks = (
        "Sources that decide a result",
        "Unconfirmed:",
        "Inferred:",
        "Other sources to confirm",
        "Excerpt:",
    )
    places = [text.index(each) for each in marks]
    assert places == sorted(places)


def test_an_error_is_first_with_its_remedy_its_place_and_its_cases(tmp_path):
    rows = [CASE | {"case": name, "proposed_rate": "0.61"} for name in ("East", "West")]
    text = checklist_text(worked(tmp_path, [*rows, CASE]))
    errors = text[text.index("1 Errors") : text.index("2 Gaps")]
    assert all(
        each in errors for each in ("rate-above-maximum", "filing.yaml", "Reduce it", "to East and West.")
    )


def test_a_section_that_awaits_review_is_a_gap(tmp_path):
    marked = {"purpose": "[REVIEW]\nOld words.", "reinsurance": "[REVIEW]\nOld words."}
    memorandum = compose(worked(tmp_path, narrative=marked))
    assert {"scope and purpose to be reviewed", "reinsurance to be reviewed"} <= set(memorandum.gaps)
    assert "Old words" not in memorandum.page


def test_the_checklist_and_the_letter_are_written_as_their_names_ask():
    written = ratefiling.memo(FILINGS / "nc-credit", "m.html", checklist="c.pdf", cover_letter="l.html")
    assert (written.checklist, written.cover_letter, written.gaps) == (Path("c.pdf"), Path("l.html"), 0)
    assert written.to_do in pdf_pages(Path("c.pdf").read_bytes())[0]
    letter = text_of(Path("l.html").read_text("utf-8"))
    assert letter.startswith("March 16, 2026 North Carolina Department of Insurance Re ")
    assert all(
        each in letter for each in ("requests rates for", "Worksheet", "Sincerely, Signature Sample Actuary")
    )


def test_a_letter_takes_the_firms_letterhead_and_no_other_block(tmp_path):
    Path("firm.html").write_text(
        "{% block letterhead %}OUR FIRM{% endblock %}{% block closing %}END{% endblock %}"
    )
    result = worked(tmp_path, letterhead={"template": "firm.html"}, addressee="Rates Unit\n1 Main Street")
    letter = text_of(compose(result).cover_letter().page)
    assert "OUR FIRM" in letter and "Rates Unit 1 Main Street" in letter and "END" not in letter


def test_several_filings_each_get_a_checklist():
    filings = [write_filing(Path(name)) for name in ("east", "west")]
    assert run("memo", *filings, "-o", "out", "--format", "xlsx", "--checklist", "out/list.txt").status == 0
    assert sorted(each.name for each in Path("out").glob("*.txt")) == ["east-list.txt", "west-list.txt"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("-o m.html --checklist c.csv", "must end in"),
        ("-o m.html --cover-letter l.txt", "must end in"),
        ("-o m.html --checklist M.html", "Two of the outputs"),
        ("-o m.xlsx --cover-letter l.html", "goes with the memorandum"),
    ],
)
def test_an_output_that_cannot_be_written_stops_them_all(options, message):
    done = run("memo", write_filing(Path("a")), *options.split())
    assert done.status == 2 and message in done.err
    assert [each.name for each in Path().iterdir()] == ["a"]


def test_when_the_last_file_is_locked_the_others_are_put_back(monkeypatch):
    write = output.write_atomically

    def locked(path, content):
        if path.name == "l.html":
            raise refusal("This cannot be written.")
        write(path, content)

    monkeypatch.setattr(output, "write_atomically", locked)
    Path("m.html").write_text("Last year's")
    with pytest.raises(ratefiling.InputError):
        ratefiling.memo(write_filing(Path("a")), "m.html", checklist="c.txt", cover_letter="l.html")
    assert Path("m.html").read_text() == "Last year's" and not Path("c.txt").exists()
