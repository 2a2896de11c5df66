"""The objection letter as its recipient will read it."""

import shutil

import docx
import pytest
import yaml
from pypdf import PdfReader

import ratefiling
from ratefiling.documents.review.letter import objection_letter
from ratefiling.documents.review.reviewer_file import ReviewerFile, read_reviewer
from ratefiling.render.html import document_page
from reviewing import write_filing
from sample_memoranda import text_of
from support import FILINGS, ROOT, run

PLANTED = ROOT / "tests" / "data" / "planted-causes" / "review-five.csv"
REVIEWER = ROOT / "tests" / "data" / "reviewer" / "reviewer.yaml"


def letter(path, details=None, **keywords):
    (review,) = ratefiling.check(path, **keywords).filings
    return text_of(document_page(objection_letter(review, review.filing, details or ReviewerFile())))


def objection(text, subject):
    return text.split(subject)[1].split("Objection ")[0]


def test_each_objection_has_its_citation_both_figures_cause_effect_and_request():
    text = letter(PLANTED, read_reviewer(REVIEWER), rule="nc-credit")
    ace = objection(text, "Objection 1. Ace Motors: Case credibility (line 4)")
    for part in ("11 NCAC 16 .0403(4)", "67.04%", "53.27%", "with 683", "$0.6341", "Correct this figure"):
        assert part in ace
    assert "may result from objection 1" in objection(text, "Ace Motors: Maximum rate")
    assert "has not been confirmed" in objection(text, "Cole Bank: Rate adjustment factor")
    assert "confirmed" not in ace
    # February 1 and 30 days.
    assert "EXMP-000000001" in text and "by March 3, 2027" in text and "not given" not in text
    assert "5 proposed rates were tested, and 60 submitted figures were compared" in text
    assert not any(words in text for words in ("with the state", "Reduce it", "submitted_", "value-departs"))


def test_the_word_letter_has_the_objections_and_the_reviewers_details(tmp_path):
    done = run(
        "check", PLANTED, "--rule", "nc-credit", "--letter", tmp_path / "l.docx", "--reviewer", REVIEWER
    )
    assert done.status == 1 and "gap" not in done.err
    text = "".join(each.text or "" for each in docx.Document(tmp_path / "l.docx").element.iter("{*}t"))
    for part in ("Objection 1. Ace Motors", "with 683", "EXMP-000000001", "March 3, 2027", "Sincerely,"):
        assert part in text.replace("\xa0", " ")


def test_a_missing_detail_is_a_marked_gap():
    text = letter(PLANTED, rule="nc-credit")
    for detail in (
        "department",
        "date of the letter",
        "addressee",
        "tracking number",
        "due date",
        "reviewer",
    ):
        assert f"[{detail} not given]" in text


@pytest.mark.parametrize(("name", "value"), [("prima_facie_rate", "$0.61"), ("earned_premium", "$500,000")])
def test_a_value_that_the_reviewer_supplied_is_marked_where_it_matters(tmp_path, name, value):
    filing = write_filing(tmp_path, **{name: "", "submitted_credibility": "12%", "proposed_rate": "0.60"})
    text = letter(filing, inputs={name: value})
    assert f"It uses {value} for" in objection(text, "Objection 2.")
    # The loss ratio chooses the measure of credibility, so the premium bears on it and the rate does not.
    assert ("reviewer supplied" in objection(text, "Objection 1.")) == (name == "earned_premium")
    assert f"The reviewer supplied {value}" in text


def test_no_recalculation_is_claimed_for_a_case_that_could_not_be_calculated(tmp_path):
    filing = write_filing(tmp_path, earned_premium="0")
    run("check", filing, "-o", tmp_path / "report.html")
    for text in (letter(filing), text_of((tmp_path / "report.html").read_text("utf-8"))):
        assert "No case could be recalculated" in text and "review recalculated" not in text
        assert "were recalculated" not in text


def test_a_filing_with_no_objection_gets_no_due_date_and_no_approval(tmp_path):
    text = letter(write_filing(tmp_path, proposed_rate="0.50"))
    assert "no objection within that scope" in text and "1 proposed rate was tested" in text
    assert "due" not in text and "not an approval" in text


def test_a_letter_does_not_clear_a_rate_that_was_never_read(tmp_path):
    text = letter(write_filing(tmp_path, **{"Our price": "0.99"}))
    assert "no objection" not in text and "reach no conclusion" in text
    assert 'Our price: This column holds figures, such as "0.99", and was not used.' in text
    assert "--column" not in text and str(tmp_path) not in text


def test_a_calculation_names_its_figures_by_their_labels():
    ace = objection(letter(PLANTED, rule="nc-credit"), "Objection 1.")
    assert "√(case claim count ÷ claims for full credibility)" in ace


def test_several_filings_get_a_letter_each_with_their_own_tracking_numbers(tmp_path):
    for name in ("north", "south"):
        write_filing(tmp_path / "in" / name, proposed_rate="0.60")
    details = tmp_path / "reviewer.yaml"
    details.write_text("filings: {north: {tracking_number: N-1}, south/filing.yaml: {tracking_number: S-2}}")
    ratefiling.check(tmp_path / "in", letter=tmp_path / "out", reviewer=details, letter_format="pdf")
    north, south = (
        PdfReader(tmp_path / "out" / f"{name}.pdf").pages[0].extract_text() for name in ("north", "south")
    )
    assert "N-1" in north and "S-2" not in north and "S-2" in south


@pytest.mark.parametrize(
    ("details", "output", "says"),
    [
        ("tracking_number: X", "out", "cannot share an addressee or a tracking number"),
        ("date: 2027-02-01", "out.pdf", "cannot share one letter"),
        ("filings: {filing.yaml: {tracking_number: X}}", "out", "names 2 filings"),
        ("format: 2", "out", "upgrade ratefiling"),
        ("response_days: 30", "out", "Add date"),
        ("{date: 2027-02-01, response_due: 2027-01-01}", "out", "before the letter's date"),
        ("reviewer: {nmae: A}", "out", 'Did you mean "name"'),
        ("date: 2027-02-01", "out.txt", "must end in"),
    ],
)
def test_details_that_could_misdirect_a_letter_are_refused_and_nothing_is_written(
    tmp_path, details, output, says
):
    (tmp_path / "reviewer.yaml").write_text(details)
    filings = (FILINGS / "ca-credit" / "filing.yaml", FILINGS / "nm-credit" / "filing.yaml")
    done = run("check", *filings, "--letter", tmp_path / output, "--reviewer", tmp_path / "reviewer.yaml")
    assert done.status == 2 and says in done.err
    assert not (tmp_path / output).exists()


def test_an_earlier_versions_advice_to_the_preparer_stays_out_of_the_letter():
    text = letter(PLANTED, rule="nc-credit@2026-12")
    assert "is above the maximum rate" in text
    assert "with the state" not in text and "Reduce it" not in text


def test_a_message_of_the_users_own_is_quoted_and_takes_no_borrowed_remedy(tmp_path):
    shutil.copytree(ROOT / "rules" / "nc-credit", tmp_path / "own", ignore=shutil.ignore_patterns("versions"))
    file = tmp_path / "own" / "rule.yaml"
    rule = yaml.safe_load(file.read_text(encoding="utf-8"))
    rule["requirements"]["rate-above-maximum"]["message"] = "Too high. Ask legal."
    file.write_text(yaml.safe_dump(rule | {"id": "own"}, sort_keys=False), encoding="utf-8")
    assert "applied reports: “Too high. Ask legal.”" in letter(PLANTED, rule=tmp_path / "own")
    (review,) = ratefiling.check(PLANTED, rule=tmp_path / "own").filings
    messages = {each.message for _, each in review.all_findings() if each.code == "rate-above-maximum"}
    assert messages == {"Too high. Ask legal."}


def test_the_reviewers_rule_headers_and_filters_are_marked_as_theirs(tmp_path):
    table = tmp_path / "table.csv"
    table.write_text(PLANTED.read_text().replace(",claim_count,", ",Tally,"))
    text = letter(table, rule="nc-credit", columns={"claim_count": "Tally"}, where={"case": "Ace Motors"})
    assert 'The reviewer read "Tally" as' in objection(text, "Objection 1.")
    scope = text.split("Scope of this review")[1]
    for words in ("reviewer selected 11 NCAC 16", "rows where case is Ace Motors", 'read "Tally" as'):
        assert words in scope
