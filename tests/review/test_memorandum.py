"""`check` of a memorandum, as written and as altered afterwards."""

import json
import shutil
import subprocess
import sys
from dataclasses import replace

import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.generic import ContentStream, DictionaryObject, NameObject

from ratefiling import calculate
from ratefiling.documents.memorandum.document import compose
from ratefiling.documents.memorandum.record import PageRecord
from ratefiling.documents.records import json_value
from ratefiling.review.verification.attachments import (
    AttachedCase,
    PrintedContent,
    PrintedFigures,
    PrintedTable,
)
from ratefiling.review.verification.figure_cells import not_printed, placement, stated
from ratefiling.review.verification.page_differences import differences
from ratefiling.review.verification.page_text import figures_in
from ratefiling.review.verification.text_changes import changed_text
from reviewing import write_filing
from support import FILINGS, ROOT, run

FILING = """
rule: ca-credit
company: {name: Example Life}
experience: table.csv
inputs: {coverage: life, presumptive_loss_ratio: 54.47%, prima_facie_rate: 0.61}
"""
HEADER = "case,earned_premium,incurred_claims,life_years,proposed_rate,submitted_credibility,remarks\n"
ROW = "Dealers,500000,190000,12000,0.53,0.7000001,confidential\n"


def memorandum(folder, *options, row=ROW, filing=FILING):
    (folder / "table.csv").write_text(HEADER + row)
    (folder / "filing.yaml").write_text(filing)
    done = run("memo", folder / "filing.yaml", "-o", folder / "memo.pdf", *options)
    assert done.status == 0, done.err
    return folder / "memo.pdf"


@pytest.fixture(scope="module")
def honest(tmp_path_factory):
    return memorandum(tmp_path_factory.mktemp("honest"))


@pytest.fixture(scope="module")
def other(tmp_path_factory):
    """The same case with higher claims, which need no cut."""
    return memorandum(tmp_path_factory.mktemp("other"), row=ROW.replace("190000", "270000"))


def attached(pdf):
    return {name: contents[0].decode() for name, contents in PdfReader(pdf).attachments.items()}


def assembled(folder, pages, files, password=None):
    writer = PdfWriter()
    writer.append(pages)
    for name, text in files.items():
        writer.add_attachment(name, text.encode())
    if password is not None:
        writer.encrypt(password)
    writer.write(folder / "altered.pdf")
    return folder / "altered.pdf"


def check(pdf, *options):
    done = run("check", pdf, "--format", "json", *options)
    (filing,) = done.json["filings"]
    findings = filing["findings"] + [each for case in filing["cases"] for each in case["findings"]]
    return done.status, {each["code"]: each["message"] for each in findings if each["severity"] != "note"}


def test_a_memorandum_as_written_passes_and_so_does_a_copy_saved_again(honest, tmp_path):
    assert check(honest) == (0, {})
    assert check(assembled(tmp_path, honest, attached(honest))) == (0, {})


def test_the_attachments_hold_the_rule_and_results_and_nothing_that_the_pages_do_not_show(honest):
    files = attached(honest)
    results = json.loads(files["results.json"])
    assert (results["format"], results["rule"]["id"], len(results["rule"]["sha256"])) == (2, "ca-credit", 64)
    assert results["cases"][0]["values"]["new_rate"] == 0.5396731
    assert files["filing.yaml"].startswith("format: 1")
    for hidden in ("confidential", "7000001", "table.csv", honest.parent.name):
        assert hidden not in "".join(files.values())


def test_altered_results_do_not_follow_from_the_inputs(honest, tmp_path):
    files = attached(honest)
    files["results.json"] = files["results.json"].replace("0.5396731", "0.5396732")
    status, found = check(assembled(tmp_path, honest, files))
    assert (status, list(found)) == (1, ["result-differs"])
    assert "new_rate is attached as 0.5396732, and comes to 0.5396731" in found["result-differs"]


def test_an_altered_input_is_caught_even_when_it_changes_no_result(honest, tmp_path):
    files = attached(honest)
    files["filing.yaml"] = files["filing.yaml"].replace("0.53", "0.52")
    status, found = check(assembled(tmp_path, honest, files))
    assert (
        status == 1
        and '$0.52 for "Proposed rate" of Dealers, where the page has "$0.53"'
        in found["printed-figure-differs"]
    )


def test_pages_that_are_not_those_of_the_attachments_are_caught(honest, other, tmp_path):
    done = run("check", assembled(tmp_path, other, attached(honest)))
    assert done.status == 1 and "they lack" in done.out and "$0.5396" in done.out


def test_altering_the_list_of_printed_figures_to_match_does_not_help(honest, other, tmp_path):
    files = attached(honest)
    theirs = json.loads(attached(other)["results.json"])
    record = {key: theirs[key] for key in ("printed", "content")}
    files["results.json"] = json.dumps(json.loads(files["results.json"]) | record)
    status, found = check(assembled(tmp_path, other, files))
    assert status == 1 and '$190,000 for "Incurred claims" of Dealers' in found["printed-figure-differs"]


@pytest.mark.parametrize(
    ("page", "severity", "says"),
    [
        ("A 70% $0.54 B 35% $0.61 307 Page 1 of 2 45%", None, ""),
        ("A 70% $0.59 B 35% $0.61 307", "error", "lack $0.54. They have $0.59 (page 1)"),
        ("A 70% $0.54 B 35% $0.61 370", "error", "lack 307"),
        ("A 70% $0.61 B 35% $0.54 307", "error", "order"),
        ("A 70% $0.54 B 35% $0.61 307 now $0.99", "error", "$0.99 (page 1). One may cover"),
        ("A 70% $0.54 B 35% $0.61 307 75%", "error", "75%"),
        ("A 70% $0.54 B 35% $0.61 307 Received 12.23", "warning", "12.23"),
    ],
)
def test_a_figure_changed_moved_or_added_on_a_page(page, severity, says):
    listed = PrintedFigures(passages=["70% $0.54", "35% $0.61 307"], incidental=["45%"])
    found = list(differences(listed, [figures_in(page)], "memo.pdf"))
    assert [each.severity for each in found] == [severity] * bool(severity)
    assert all(says in each.message for each in found)


def test_a_lost_page_is_told_by_its_amounts_first():
    listed = PrintedFigures(passages=["10 2248.40", "12 70% $0.54", "$0.61"], incidental=[])
    (found,) = differences(listed, [["$0.61"]], "memo.pdf")
    assert "lack 70%, $0.54, 2248.40, 10 and 12. A page may be missing." in found.message


def test_the_text_and_the_report_say_that_a_memorandums_figures_were_compared(honest, tmp_path):
    done = run("check", honest, "-o", tmp_path / "review.html")
    for text in (done.out, (tmp_path / "review.html").read_text("utf-8")):
        assert "figures and outcomes were compared" in text and "No figure was" not in text


def test_the_reviewers_copy_of_the_rule_is_the_one_that_counts(tmp_path):
    rule = shutil.copytree(ROOT / "rules" / "ca-credit", tmp_path / "mine") / "rule.yaml"
    rule.write_text(rule.read_text("utf-8").replace("value: 5%", "value: 15%"), "utf-8")
    pdf = memorandum(tmp_path, row=ROW.replace("0.53", "0.61"), filing=FILING.replace("ca-credit", "./mine"))
    status, found = check(pdf)
    assert (status, set(found)) == (1, {"rule-differs", "result-differs", "rate-above-maximum"})
    assert check(pdf, "--rules", rule.parent)[0] == 0


def test_a_memorandum_of_many_cases_with_an_exhibit_passes(tmp_path):
    rows = "".join(f"Branch {n}.5,{500000 + n}.25,{190000 + 9001 * n},{n * 997},,,\n" for n in range(14))
    assert check(memorandum(tmp_path, "--sensitivity", row=rows), "--ignore", "table-row-in-doubt") == (0, {})


def test_figures_that_a_firms_template_hides_are_not_embedded(tmp_path):
    (tmp_path / "firm.html").write_text(
        "{% block experience %}{% endblock %}{% block worksheet %}{% endblock %}"
    )
    assert attached(memorandum(tmp_path, filing=FILING + "letterhead: {template: firm.html}")) == {}


def test_what_cannot_be_checked_says_why(honest, tmp_path):
    def refusal(pdf):
        done = run("check", pdf)
        assert done.status == 2
        return done.err

    def with_results(old, new):
        files = attached(honest)
        return assembled(tmp_path, honest, files | {"results.json": files["results.json"].replace(old, new)})

    assert "no attachment" in refusal(memorandum(tmp_path, "--no-attachments"))
    assert "encrypted" in refusal(assembled(tmp_path, honest, attached(honest), password="secret"))
    assert "format 3" in refusal(with_results('"format": 2', '"format": 3'))
    assert "damaged" in refusal(with_results('"format": 2', '"format": 1'))
    assert "--rules" in refusal(with_results("ca-credit", "other-rule"))
    assert "damaged" in refusal(with_results('"cases"', "cases"))
    for content in (b"", b"not a PDF", honest.read_bytes()[:9000]):
        (tmp_path / "cut.pdf").write_bytes(content)
        assert "damaged" in refusal(tmp_path / "cut.pdf")


def test_one_unreadable_memorandum_does_not_stop_the_rest(tmp_path):
    (tmp_path / "cut.pdf").write_bytes(b"%PDF-1.7")
    done = run("check", tmp_path / "cut.pdf", FILINGS / "ca-credit", "--format", "json")
    assert [filing["verdict"] for filing in done.json["filings"]] == ["invalid", "pass"]


def test_checking_needs_no_pango(honest):
    code = "import sys; sys.modules['weasyprint'] = None; from ratefiling.cli import main; main()"
    assert subprocess.run([sys.executable, "-c", code, "check", honest], capture_output=True).returncode == 0


def test_a_stored_memorandum_verifies_without_the_code_that_lays_one_out():
    stored = ROOT / "tests" / "stored" / "format-1"
    hidden = ("jinja2", "ratefiling.documents.memorandum", "ratefiling.render.html")
    code = f"import sys; sys.modules.update(dict.fromkeys({hidden})); from ratefiling.cli import main; main()"
    command = [sys.executable, "-c", code, "check", stored / "memorandum.pdf", "--rules", stored / "rule"]
    assert subprocess.run(command, capture_output=True).returncode == 0


@pytest.mark.parametrize(
    ("line", "figure", "shown"),
    [
        ("new_rate", "$0.5533", True),
        ("new_rate", "$0.5532", True),
        ("new_rate", "$0.553200", True),
        ("new_rate", "$0.55", False),
        ("new_rate", "$0.5531", False),
        ("new_rate", "0.5532", False),
        ("loss_ratio", "55.33%", True),
        ("loss_ratio", "55.32%", False),
    ],
)
def test_only_a_maximum_may_be_printed_rounded_down(tmp_path, line, figure, shown):
    filing = calculate(write_filing(tmp_path)).filing
    cases = [AttachedCase(case="Dealers", years=[], values={line: 0.55325})]
    absent = not_printed(stated(filing, cases, {}), [figure])
    assert any(each.declared is filing.rule.lines[line] for each in absent) != shown


def altered(pdf, folder, name, old, new, pages=None):
    files = attached(pdf)
    assert old in files[name]
    return assembled(folder, pages or pdf, files | {name: files[name].replace(old, new, 1)})


@pytest.fixture(scope="module")
def draft(tmp_path_factory):
    """Dealers proposes $0.58, above its maximum. Banks proposes $0.53."""
    rows = ROW.replace("0.53", "0.58") + ROW.replace("Dealers", "Banks")
    folder = tmp_path_factory.mktemp("draft")
    (folder / "table.csv").write_text(HEADER + rows)
    (folder / "filing.yaml").write_text(FILING)
    run("memo", folder / "filing.yaml", "-o", folder / "memo.pdf")
    return folder / "memo.pdf"


def test_a_draft_given_another_cases_proposed_rate_fails_on_both_counts(draft, tmp_path):
    status, found = check(altered(draft, tmp_path, "filing.yaml", "0.58", "0.53"))
    assert (status, set(found)) == (1, {"memorandum-is-draft", "printed-figure-differs"})
    assert (
        '$0.53 for "Proposed rate" of Dealers, where the page has "$0.58"' in found["printed-figure-differs"]
    )


def test_rewriting_the_recorded_tables_to_match_does_not_help(draft, tmp_path):
    files = attached(altered(draft, tmp_path, "filing.yaml", "0.58", "0.53"))
    results = json.loads(files["results.json"])
    results["content"] = json.loads(json.dumps(results["content"]).replace("$0.58", "$0.53"))
    assert (
        "printed-text-differs"
        in check(assembled(tmp_path, draft, files | {"results.json": json.dumps(results)}))[1]
    )


def test_an_outcome_whose_words_are_not_the_pages_is_caught(honest, tmp_path):
    results = json.loads(attached(honest)["results.json"])
    results["content"] = json.loads(json.dumps(results["content"]).replace("downward", "upward"))
    _, found = check(assembled(tmp_path, honest, attached(honest) | {"results.json": json.dumps(results)}))
    assert "upward" in found["printed-text-differs"]
    assert (
        'downward for "Deviation" of Dealers, where the page has "upward"' in found["printed-figure-differs"]
    )


def overprinted(pdf, folder, text):
    """The PDF with a line of text added to its first page."""
    writer = PdfWriter(clone_from=pdf)
    page = writer.add_blank_page(612, 792)
    font = {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Helvetica"}
    fonts = {NameObject("/Added"): DictionaryObject({NameObject(k): NameObject(v) for k, v in font.items()})}
    page[NameObject("/Resources")] = DictionaryObject({NameObject("/Font"): DictionaryObject(fonts)})
    content = ContentStream(None, writer)
    content.set_data(f"BT /Added 10 Tf 300 20 Td ({text}) Tj ET".encode())
    page.replace_contents(content)
    writer.pages[0].merge_page(page)
    writer.remove_page(page)
    writer.write(folder / "overprinted.pdf")
    return folder / "overprinted.pdf"


RELEASED = ROOT / "tests" / "release" / "4d3c53a" / "memoranda" / "ca-credit.pdf"


@pytest.mark.parametrize("released", [False, True])
def test_an_amount_added_in_any_notation_is_caught(honest, tmp_path, released):
    status, found = check(overprinted(RELEASED if released else honest, tmp_path, "now $.75 or $ 75 or $2M"))
    assert status == 1
    assert "$.75 (page 1), $ 75 (page 1) and $2M (page 1)" in found["printed-figure-differs"]


def test_a_released_memorandum_is_held_to_each_cases_own_row_and_is_no_draft(tmp_path):
    # Dealers proposes $0.55, and Banks $0.51.
    _, found = check(altered(RELEASED, tmp_path, "filing.yaml", "0.55", "0.51"))
    assert (
        '$0.51 for "Proposed rate" of Dealers, where the page has "$0.55"' in found["printed-figure-differs"]
    )
    assert "memorandum-is-draft" in check(overprinted(RELEASED, tmp_path, "DRAFT"))[1]


def test_a_right_to_left_name_is_no_false_alarm(tmp_path):
    run("memo", ROOT / "tests" / "data" / "hebrew-name", "-o", tmp_path / "memo.pdf")
    status, found = check(tmp_path / "memo.pdf")
    assert status == 0 and not any(code.startswith("printed") for code in found)


def test_the_filers_own_notation_and_the_word_draft_are_no_false_alarm(tmp_path):
    filing = FILING + "subject: Rates under the DRAFT bulletin\nnarrative: {purpose: A block of $2M at $.75.}"
    assert check(memorandum(tmp_path, filing=filing)) == (0, {})


@pytest.mark.parametrize("filing", sorted(FILINGS.glob("*/filing.yaml")), ids=lambda path: path.parent.name)
def test_every_figure_of_every_example_has_its_own_place_on_the_pages(filing):
    result, record = calculate(filing), PageRecord()
    record.feed(compose(result).page)
    cases = [
        AttachedCase(case=c.case, years=[], values={name: json_value(v) for name, v in c.values.items()})
        for c in result.cases
    ]
    found = placement(list(stated(result.filing, cases, result.cases)), record.tables)
    assert (found.misplaced, found.unplaced) == ([], [])
    others = [replace(c, outcome=replace(c.outcome, label="other")) for c in result.cases]
    wrong = placement(list(stated(result.filing, [], others)), record.tables)
    assert len(wrong.misplaced) == len(result.cases)


@pytest.mark.parametrize(
    ("pages", "changed"),
    [
        (["The rate must go down. Case Rate A $1 B $2"], []),
        (["The rate must Page 1", "Header go down. Case Rate A $1 Page 2", "Case Rate B $2"], []),
        (["The rate must go up. Case Rate A $1 B $2"], ["The rate must go down."]),
        (["The rate must go down. Case Rate B $1 A $2"], ["A $1"]),
        (["The rate must go down. Case Rate A $1 C $3 B $2"], ["B $2"]),
    ],
)
def test_words_and_rows_may_cross_a_page_break_but_not_change(pages, changed):
    table = PrintedTable(caption="", columns=["Case", "Rate"], rows=[["A", "$1"], ["B", "$2"]])
    content = PrintedContent(paragraphs=["The rate must go down."], tables=[table], enclosed_pages=0)
    assert changed_text(content, pages) == changed
