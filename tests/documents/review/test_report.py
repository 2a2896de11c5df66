"""The review report as the filer will read it."""

import html
import re
import shutil

from reviewing import write_filing
from support import FILINGS, run


def report(folder, *arguments):
    run("check", *arguments, "-o", folder / "review.html")
    page = (folder / "review.html").read_text("utf-8").partition("<main")[2]
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", re.sub("</?span[^>]*>", "", page))).split())


def test_the_report_gives_sources_results_and_blanks_with_discrepancies_first(tmp_path):
    text = report(tmp_path, FILINGS / "ca-credit-flawed" / "submitted.yaml")
    assert (
        "Table 4 (source status: excerpt)" in text and "Excerpt: the regulation as quoted in another" in text
    )
    assert "§ 2248.39 (source" not in text
    assert re.search(r"Dealers 2024–2025 100% 45.17% 45.17% downward \$0.61 \$0.5532 \$0.5532 \$0.61", text)
    assert "Reference Date of review" in text
    assert text.index("Differ from the rule") < text.index("Agree except for rounding")


def test_a_pass_with_no_figure_compared_says_so_and_warns_of_columns_named_as_lines(tmp_path):
    filing = write_filing(tmp_path, **{"New case rate": "0.61", "loss_ratio": "52%"})
    done = run("check", filing)
    assert done.status == 0 and done.out.count("warning column-nearly-matches") == 2
    assert '"submitted_new_rate"' in done.out and '"submitted_loss_ratio"' in done.out
    assert all("no submitted figure was compared" in text for text in (done.out, report(tmp_path, filing)))


def test_figures_that_were_not_read_limit_the_review_and_are_an_objection_only_if_strict(tmp_path):
    filing = write_filing(tmp_path, submitted_new_rate="0.5398", remarks="mine", loss_ratio="52%")
    text = report(tmp_path, filing)
    assert not any(words in text for words in ("remarks", "narrative", "submitted_", str(tmp_path)))
    assert "loss_ratio: This column is not used." in text.partition("Objections There are none")[0]
    assert "This column is not used" in report(tmp_path, filing, "--strict").partition("Objections")[2]


def test_a_note_that_is_the_same_for_several_cases_is_given_once(tmp_path):
    rows = "".join(f"{name},100,60,2000,50%,9000,40%,0.5\n" for name in ("Ace", "Bell"))
    inputs = "earned_premium,incurred_claims,claim_count,class_loss_ratio,class_claim_count,expense_ratio"
    (tmp_path / "t.csv").write_text(f"case,{inputs},current_rate\n{rows}")
    text = report(tmp_path, tmp_path / "t.csv", "--rule", "nc-credit")
    assert text.count("The result turns on") == 1 and "Note Ace and Bell" in text
    assert "Not tested: Length of the experience period (needs the experience by year)" in text


def test_a_missing_section_or_signatory_is_objected_to_without_the_filings_keys(tmp_path):
    folder = shutil.copytree(FILINGS / "nc-credit", tmp_path / "filing")
    whole = (folder / "filing.yaml").read_text("utf-8")
    bare = re.sub(r"^(narrative|actuary):.*\n(?:(?: .*)?\n)*", "", whole, flags=re.M)
    (folder / "filing.yaml").write_text(bare, "utf-8")
    text = report(tmp_path, folder)
    assert "Provide that section." in text and "Not given: name" in text
    assert "narrative." not in text and "Under actuary" not in text
