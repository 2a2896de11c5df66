"""Importing a table, and the steps that follow it, in Chromium."""

import json
import zipfile
from pathlib import Path

import docx
import pypdf
import pytest
from playwright.sync_api import expect

from preparing import DROP, cell, download, field, paste, press, rate, read_as, settled
from support import run

LEDGER = Path(__file__).parents[1] / "data" / "nc-ledger"
CALIFORNIA = {"coverage": "life", "presumptive_loss_ratio": "55%", "prima_facie_rate": "0.60"}
# Fully credible at a loss ratio of 40%, which is 15 points below the presumptive: $0.60 falls to $0.51.
YEAR = {"case": "Dealers", "earned_premium": "1000000", "incurred_claims": "400000", "life_years": "40000"}


def california(page):
    page.goto("/?rule=ca-credit")
    field(page, "inputs.coverage").select_option("life")
    field(page, "inputs.presumptive_loss_ratio").fill("55%")
    field(page, "inputs.prima_facie_rate").fill("0.60")


def text_of(pdf):
    return " ".join(" ".join(each.extract_text() for each in pypdf.PdfReader(pdf).pages).split())


def calculated(archive, folder):
    zipfile.ZipFile(archive).extractall(folder)
    return run("calc", folder, "--format", "json").json["cases"]


@pytest.fixture(scope="module")
def last_year(client, tmp_path_factory):
    keys = {
        "inputs": CALIFORNIA,
        "date": "2025-03-03",
        "effective_date": "2026-01-01",
        "narrative": {"purpose": "To set last year's rate."},
    }
    rows = [YEAR | {"year": year} for year in ("2023", "2024")]
    rows += [row | {"case": "Banks", "proposed_rate": "0.50"} for row in rows]
    path = tmp_path_factory.mktemp("prior") / "last-year.pdf"
    path.write_bytes(client.download({"rule": "ca-credit", "keys": keys, "rows": rows}, "pdf").data)
    return path


def test_an_actuary_goes_from_a_ledger_to_the_memorandum_without_typing_yaml(page, tmp_path):
    expected = json.loads((LEDGER / "expected.json").read_text())
    page.goto("/?rule=nc-credit")
    page.set_input_files("#files", LEDGER / "ledger.csv")
    press(page, "Accept all suggestions")
    read_as(page, "Claims Reported", "claim_count")
    press(page, "Use this table")
    expect(page.locator("#status")).to_contain_text("Still needed")
    expect(page.locator("#grid")).to_be_hidden()

    # The assumptions are opened as the ledger was, and do not replace it.
    page.set_input_files("#files", LEDGER / "assumptions.csv")
    expect(page.locator("#status")).to_contain_text(f"{len(expected)} cases calculated")
    expect(page.locator("#preparation")).to_contain_text("Reconciliation to the company’s data")
    expect(page.locator("#accounts")).to_contain_text("Account 107")

    page.reload()
    expect(page.locator("#status")).to_contain_text(f"{len(expected)} cases calculated")
    press(page, "Change how it is read")
    expect(page.get_by_label("Read “Claims Reported” as")).to_have_value("claim_count")
    press(page, "Cancel")

    # A maximum rate is printed rounded down.
    text = text_of(download(page, "Memorandum PDF (DRAFT)", tmp_path))
    assert all(
        f"${int(case['values']['new_rate'] * 10_000 + 1e-6) / 10_000:.4f}" in text for case in expected
    )
    archive = download(page, "Filing", tmp_path)
    rates = sorted(case["values"]["new_rate"] for case in calculated(archive, tmp_path / "saved"))
    assert rates == pytest.approx(sorted(case["values"]["new_rate"] for case in expected), abs=1e-9)

    for account in ("Account 101", "Account 104"):
        page.get_by_text("Accounts and their cases").evaluate("summary => summary.parentElement.open = true")
        page.get_by_label(f"Own case for {account}").fill("Large dealers")
        page.keyboard.press("Enter")
    expect(page.locator("#status")).to_contain_text(f"{len(expected) - 1} cases calculated")
    expect(page.locator("#summary")).to_contain_text("Large dealers")

    press(page, "Clear")
    page.set_input_files("#files", archive)
    expect(page.locator("#status")).to_contain_text(f"{len(expected)} cases calculated")


def test_an_extracts_classes_are_listed_for_their_assumptions(page):
    page.goto("/?rule=nc-credit")
    page.set_input_files("#files", LEDGER / "ledger.csv")
    press(page, "Accept all suggestions")
    read_as(page, "Claims Reported", "claim_count")
    press(page, "Use this table")
    expect(page.locator("#source")).to_be_visible()
    page.get_by_text("Values by class, plan or case").click()
    press(page, "List the classes or cases")
    for row in "012":
        field(page, f"assumptions.{row}.current_rate").fill("0.50")
        field(page, f"assumptions.{row}.expense_ratio").fill("40%")
    expect(page.locator("#status")).to_contain_text("cases calculated")
    field(page, "assumptions.1.expense_ratio").fill("lots")
    expect(field(page, "assumptions.1.expense_ratio")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#problems")).to_contain_text("Assumptions, row 2")


def test_a_dropped_table_with_its_own_headers_gets_a_choice_for_each(page):
    page.goto("/?rule=nc-credit")
    page.evaluate(DROP, ["t.csv", "Account,EP,Paid + IBNR\nCoastal,1000,400\n"])
    expect(page.get_by_label("Read “Account” as")).to_have_value("account")
    press(page, "Accept all suggestions")
    expect(page.get_by_label("Read “Paid + IBNR” as")).to_have_value("incurred_claims")
    press(page, "Use this table")
    expect(page.locator('[data-row="0"][data-column="earned_premium"]')).to_have_value("1000")
    expect(page.locator('[data-row="0"][data-column="incurred_claims"]')).to_have_value("400")


def test_pasted_headers_get_the_same_choices_which_are_saved_and_reused_only_on_request(page, tmp_path):
    table = "Account\tAY\tPaid + IBNR\tEP\tExposure\nDealers\t2025\t{}\t1,000,000\t40,000\n"
    california(page)
    paste(page, cell(page, "Case", 1), table.format("400,000"))
    press(page, "Accept all suggestions")
    read_as(page, "Account", "case")
    read_as(page, "Exposure", "life_years")
    press(page, "Use this table")
    expect(rate(page)).to_have_text("$0.51")
    (case,) = calculated(download(page, "Filing", tmp_path), tmp_path / "saved")
    assert case["values"]["new_rate"] == 0.51
    assert "incurred_claims: Paid + IBNR" in (tmp_path / "saved" / "filing.yaml").read_text()

    page.evaluate(DROP, ["next.tsv", table.format("350,000")])
    expect(page.get_by_label("Read “EP” as")).to_have_value("")
    press(page, "Reuse the choices for the pasted cells")
    press(page, "Use this table")
    expect(rate(page)).to_have_text("$0.48")
    expect(page.locator("#notes")).to_contain_text("Check that they apply to this table")


def test_a_memorandum_keeps_its_rate_when_a_year_is_added_and_the_oldest_removed(page, last_year):
    page.goto("/")
    page.set_input_files("#files", last_year)
    press(page, "Continue this filing")
    expect(field(page, "inputs.prima_facie_rate")).to_have_value("0.6")
    for row in (4, 2):
        cell(page, "Case", row).press("Control+Enter")
        paste(
            page,
            cell(page, "Case", row + 1),
            f"{'Banks' if row == 4 else 'Dealers'}\t2025\t1000000\t400000\n",
        )
        expect(cell(page, "Year", row + 1)).to_have_value("2025")
        page.locator(f'[data-row="{row}"][data-column="life_years"]').fill("40000")
    for row in (4, 1):
        cell(page, "Case", row).press("Control+Delete")
    expect(cell(page, "Proposed rate", 3)).to_have_value("0.5")
    expect(rate(page, 2)).to_have_text("$0.51")
    expect(rate(page, 4)).to_have_text("$0.51")
    field(page, "inputs.prima_facie_rate").fill("1.00")
    expect(rate(page, 2)).to_have_text("$0.85")


def test_next_years_filing_asks_for_its_dates_and_its_narrative_again(page, last_year, tmp_path):
    page.goto("/")
    page.set_input_files("#files", last_year)
    press(page, "Start next year’s filing")
    expect(page.locator("#gaps")).to_contain_text("Effective date")
    expect(page.locator("#gaps")).to_contain_text("Scope and purpose")
    expect(field(page, "date")).to_have_value("")
    expect(cell(page, "Proposed rate", 3)).to_have_value("")
    field(page, "narrative.purpose").fill("A rate of **{new_rate}**.")
    expect(field(page, "narrative.purpose:preview").locator("strong")).to_contain_text("$0.51")
    document = docx.Document(download(page, "Memorandum in Word", tmp_path))
    assert any("Comparison with the prior filing" in each.text for each in document.paragraphs)


def test_the_bar_is_green_only_without_gaps_and_says_draft_before_the_download(page, tmp_path):
    page.goto("/?rule=ca-credit")
    press(page, "Load the example")
    expect(page.locator("#readiness .pass")).to_be_visible()
    field(page, "company.name").fill("")
    expect(settled(page)).to_have_attribute("data-tone", "warning")
    expect(page.locator("#status")).to_contain_text("1 gap")
    press(page, "Company: Name")
    page.keyboard.type("Example Life")
    for row in (1, 2, 3):
        cell(page, "Proposed rate", row).fill("9.99")
    expect(page.locator("#status")).to_contain_text("will be marked DRAFT")
    expect(page.locator(".bar .primary")).to_have_text("Memorandum PDF (DRAFT)")
    assert "a draft until" in download(page, "Checklist", tmp_path).read_text()


@pytest.mark.parametrize("width", [768, 1280])
def test_columns_that_are_out_of_view_are_named(page, width):
    page.set_viewport_size({"width": width, "height": 800})
    page.goto("/?rule=tx-medicare-supplement")
    press(page, "Load the example")
    expect(page.locator("#summary")).to_be_visible()
    last = page.locator("#grid [data-head]").last
    expect(page.locator("#typed .overflow .after")).to_contain_text("more column")
    page.locator("#typed .grid-frame").evaluate("frame => frame.scrollLeft = frame.scrollWidth")
    expect(page.locator("#typed .overflow .before")).to_contain_text("Case")
    expect(page.locator("#typed .overflow .after")).to_have_count(0)
    expect(last).to_be_in_viewport()


def test_adjustments_and_a_rate_schedule_are_typed_in_their_own_tables(page):
    page.goto("/?rule=fl-hmo")
    paste(
        page,
        cell(page, "Case", 1),
        "case\tyear\tsubscribers\tearned_premium\tincurred_claims\nA\t2011\t2400\t12000000\t9300000\n",
    )
    for name, text in {"target_loss_ratio": "83%", "medical_trend": "10%", "current_rate": "560"}.items():
        field(page, f"inputs.{name}").fill(text)
    page.get_by_text("Adjustments to premium and claims").click()
    history = "Date\tChange\n2010-07-01\t5%\n2011-01-01\t10%\n2012-04-01\t-1%\n"
    paste(page, page.get_by_role("button", name="Add a row: Rate history"), history)
    expect(field(page, "adjustments.rate_history.2.change")).to_have_value("-1%")
    typed = {
        "policy_term_months": "12",
        "trend.annual": "10%",
        "trend.to": "2013-07-01",
        "completion.2011": "93%",
    }
    for name, text in typed.items():
        field(page, f"adjustments.{name}").fill(text)
    # Werner and Modlin's on-level factor is 1.04305587, and 9,300,000 / 0.93 x 1.10^2 is 12,100,000.
    expect(page.locator("#worksheet")).to_contain_text("$12,100,000")
    expect(page.locator("#worksheet")).to_contain_text("$12,516,670")

    page.locator("#schedule > summary").click()
    with page.expect_file_chooser() as chooser:
        press(page, "Open a table: Rate schedule")
    rates = b"Age,Current rate\n30,400\n60,800\n"
    chooser.value.set_files({"name": "rates.csv", "mimeType": "text/csv", "buffer": rates})
    expect(field(page, "rate_schedule.1.Age")).to_have_value("60")
    expect(settled(page)).to_contain_text("1 case calculated")
    expect(page.locator("#results")).to_contain_text("$800.00")


def test_a_projected_year_is_added_to_each_case(page):
    page.goto("/?rule=tx-medicare-supplement")
    paste(page, cell(page, "Case", 1), "Plan F\t2025\nPlan G\t2025\n")
    expect(cell(page, "Case", 2)).to_have_value("Plan G")
    press(page, "Add a projected year")
    expect(cell(page, "Case", 4)).to_have_value("Plan G")
    expect(page.locator('[data-row="1"][data-column="projected"]')).to_have_value("yes")


def test_a_draft_in_the_first_format_is_upgraded_with_its_steps_for_undo(page):
    draft = {"rule": "ca-credit", "keys": {"inputs": CALIFORNIA}, "columns": [], "rows": [YEAR], "notes": []}
    step = json.dumps(draft | {"rows": [YEAR | {"incurred_claims": "350000"}]})
    page.goto("/rules")
    page.evaluate(
        """([key, draft, steps]) => {
            localStorage.setItem(key, JSON.stringify({format: 1, value: draft}));
            sessionStorage.setItem(key, JSON.stringify({format: 1, value: steps}));
        }""",
        ["ratefiling:draft:ca-credit", draft, [step]],
    )
    page.goto("/?rule=ca-credit")
    expect(rate(page)).to_have_text("$0.51")
    press(page, "Undo")
    expect(rate(page)).to_have_text("$0.48")
    stored = json.loads(page.evaluate("localStorage.getItem('ratefiling:draft:ca-credit')"))
    assert (stored["format"], stored["value"]["files"]) == (2, {})
