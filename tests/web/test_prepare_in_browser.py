"""Preparing a filing, in Chromium."""

import io
import re

import openpyxl
import pypdf
import pytest
from playwright.sync_api import expect

from preparing import DROP, cell, download, field, paste, press, rate, read_as, settled
from support import FILINGS, run

# At 40,000 life years a case is fully credible. A loss ratio of 40% is 15 points below the presumptive 55%,
# so the rate of $0.60 falls by 15%, to $0.51.
BLOCK = "Dealers\t2025\t$1,000,000\t400,000\t40,000\r\n"
VALUES = {"Presumptive loss ratio": "55%", "Prima facie rate": "0.60"}
COVER = "results => getComputedStyle(results, '::after').backdropFilter"
HOLD_REQUESTS = """() => {
    Object.assign(window, {held: [], send: fetch});
    const hold = () => new Promise(release => document.body.dataset.held = held.push(release));
    window.fetch = async (address, request) => {
        if (address !== "/progress") await hold();
        return send(address, request);
    };
}"""


@pytest.fixture
def filled(page):
    page.goto("/")
    page.get_by_role("link", name="California credit").click()
    expect(page.locator("#status")).to_contain_text("to begin")
    expect(page.locator("[aria-invalid]")).to_have_count(0)
    paste(page, cell(page, "Case", 1), BLOCK)
    expect(page.locator("#status")).to_contain_text("Still needed: Coverage")
    field(page, "inputs.coverage").select_option("life")
    for label, text in VALUES.items():
        page.get_by_role("textbox", name=label, exact=True).fill(text)
    expect(rate(page)).to_have_text("$0.51")
    return page


def test_an_actuary_goes_from_pasted_cells_to_the_three_downloads(filled, tmp_path):
    page = filled
    expect(page.locator("#worksheet")).to_contain_text("$400,000 ÷ $1,000,000")
    expect(page.locator(".charts svg")).to_contain_text("Dealers")
    cell(page, "Incurred claims", 1).fill("lots")
    expect(cell(page, "Incurred claims", 1)).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#hint")).to_contain_text('"lots" is not a number')
    expect(rate(page)).to_be_empty()
    cell(page, "Incurred claims", 1).fill("350,000")
    expect(rate(page)).to_have_text("$0.48")

    press(page, "Set by case: Proposed rate")
    page.keyboard.type("0.60")
    expect(page.locator("#findings")).to_contain_text("rate-above-maximum")
    cell(page, "Proposed rate", 1).fill("0.48")
    field(page, "company.name").fill("<b>Example</b> Life")
    press(page, "Scope and purpose")
    page.keyboard.type("To lower a rate.")
    page.get_by_label("Your certification").fill("So certified.")

    pdf = download(page, "Memorandum PDF", tmp_path)
    text = " ".join(each.extract_text() for each in pypdf.PdfReader(pdf).pages)
    assert all(
        words in text for words in ("<b>Example</b> Life", "To lower a rate.", "So certified.", "$0.48")
    )
    book = openpyxl.load_workbook(io.BytesIO(download(page, "Workbook", tmp_path).read_bytes()))
    assert any(each.data_type == "f" for sheet in book for row in sheet for each in row)
    filing = download(page, "Filing", tmp_path)
    assert run("calc", filing, "--format", "json").json["cases"][0]["values"]["new_rate"] == 0.48

    for saved in (filing, pdf):
        press(page, "Clear")
        expect(field(page, "company.name")).to_have_value("")
        page.set_input_files("#files", saved)
        if saved == pdf:
            press(page, "Continue this filing")
        expect(field(page, "company.name")).to_have_value("<b>Example</b> Life")
        expect(rate(page)).to_have_text("$0.48")

    page.get_by_role("link", name="Review", exact=True).click()
    page.wait_for_url("**/review")
    page.set_input_files("#files", pdf)
    expect(page.locator(".verdict h2")).to_have_text("Passes")


def test_a_reload_a_switch_of_rule_and_a_mistake_lose_nothing(filled):
    page = filled
    page.reload()
    expect(rate(page)).to_have_text("$0.51")

    page.select_option("#rule", "nc-credit")
    expect(cell(page, "Case", 1)).to_have_value("")
    press(page, "Copy it to this rule")
    expect(page.locator('[data-row="0"][data-column="earned_premium"]')).to_have_value("$1,000,000")
    page.select_option("#rule", "ca-credit")
    expect(rate(page)).to_have_text("$0.51")

    page.evaluate(DROP, ["letter.txt", "Dear Sir"])
    expect(page.locator("#notice")).to_contain_text("Nothing was changed")
    page.evaluate(DROP, ["other.csv", "case,earned_premium\nOther,5\n"])
    expect(cell(page, "Case", 1)).to_have_value("Other")
    page.goto("/")
    press(page, "Undo")
    expect(rate(page)).to_have_text("$0.51")

    cell(page, "Case", 1).press("Control+Delete")
    expect(cell(page, "Case", 1)).to_have_value("")
    page.keyboard.press("Control+z")
    expect(rate(page)).to_have_text("$0.51")


def test_a_second_tab_takes_up_what_is_typed_in_the_first(filled):
    other = filled.context.new_page()
    other.goto("/")
    expect(rate(other)).to_have_text("$0.51")
    cell(filled, "Incurred claims", 1).fill("350,000")
    expect(rate(other)).to_have_text("$0.48")


def test_an_answer_to_older_input_is_never_shown(filled):
    page = filled
    settled(page)
    page.evaluate(HOLD_REQUESTS)
    cell(page, "Incurred claims", 1).fill("350,000")
    expect(page.locator("body")).to_have_attribute("data-held", "1")
    cell(page, "Incurred claims", 1).fill("300,000")
    page.evaluate("held[0]()")
    expect(page.locator("body")).to_have_attribute("data-held", "2")
    expect(rate(page)).to_be_empty()

    # The rate comes first. The results, and then the status, stay marked as old until their own answers.
    page.evaluate("held[1]()")
    expect(rate(page)).to_have_text("$0.45")
    expect(page.locator("body")).to_have_attribute("data-held", "3")
    assert "blur" in page.locator("#results").evaluate(COVER)
    page.evaluate("held[2]()")
    expect(page.locator("#summary")).to_contain_text("$0.45")
    assert page.locator("#results").evaluate(COVER) == "none"
    expect(page.locator("body")).to_have_class(re.compile("stale"))


def test_a_slow_request_shows_its_progress_until_it_ends(filled):
    page = filled
    settled(page)
    page.route("**/progress", lambda route: route.fulfill(json={"text": "3 of 4", "done": 3, "total": 4}))
    page.evaluate(HOLD_REQUESTS)
    press(page, "Workbook")
    expect(page.locator(".progress")).to_have_text("3 of 4")
    expect(page.locator(".progress progress")).to_have_attribute("value", "0.75")
    page.evaluate("held[0]()")
    expect(page.locator("#notice")).to_contain_text("Downloaded")
    expect(page.locator(".progress")).to_have_count(0)


def test_results_go_when_the_server_does(filled):
    filled.route("**/draft/*", lambda route: route.abort())
    cell(filled, "Incurred claims", 1).fill("350,000")
    expect(filled.locator("#status")).to_contain_text("does not answer")
    expect(filled.locator("#results")).to_be_empty()
    expect(rate(filled)).to_be_empty()


def test_a_dropped_table_shows_its_notes_and_its_headers_can_be_matched(filled):
    page = filled
    page.evaluate(DROP, ["t.csv", "case,EP ($000),incurred_claims,life_years\nBanks,1000,350000,40000\n"])
    read_as(page, "EP ($000)", "earned_premium")
    press(page, "Use this table")
    expect(rate(page)).to_have_text("$0.48")
    page.reload()
    expect(page.locator("#notes")).to_contain_text("multiplied by 1,000")


def test_the_second_of_two_headers_for_one_column_can_be_chosen(filled):
    table = "case,earned_premium,Restated premium,incurred_claims,life_years\nBanks,875,1000,350,40000\n"
    filled.evaluate(DROP, ["t.csv", table])
    read_as(filled, "Restated premium", "earned_premium")
    press(filled, "Use this table")
    expect(rate(filled)).to_have_text("$0.48")


def test_a_filing_waits_for_its_table_and_shows_keys_that_have_no_field(page):
    folder = FILINGS / "tx-medicare-supplement"
    page.goto("/")
    page.set_input_files("#files", folder / "filing.yaml")
    expect(page.locator("#notice")).to_contain_text("experience.csv")
    page.set_input_files("#files", sorted(folder.glob("*.csv")))
    expect(page.locator("#status")).to_contain_text("3 cases calculated")
    expect(page.get_by_label("studies › method")).to_have_value("full-standard")


def test_the_grid_is_operated_by_keyboard_across_its_pages(filled):
    page = filled
    paste(page, cell(page, "Case", 2), "".join(f"Group {n}\t2025\t100\t50\t10\n" for n in range(2, 121)))
    expect(page.locator("#status")).to_contain_text("120 cases calculated")
    cell(page, "Case", 100).focus()
    for key in ("Enter", "ArrowRight", "Tab"):
        page.keyboard.press(key)
    expect(page.locator(":focus")).to_have_attribute("data-column", "earned_premium")
    expect(page.locator(":focus")).to_have_attribute("data-row", "100")
    for key in ("Enter", "ArrowUp"):
        page.keyboard.press(key)
    expect(cell(page, "Year", 101)).to_be_focused()
    for key in ("ArrowRight", "Control+Enter", "Control+d"):
        page.keyboard.press(key)
    expect(page.locator('[data-row="101"][data-column="earned_premium"]')).to_have_value("100")
    expect(cell(page, "Case", 103)).to_have_value("Group 102")
    page.keyboard.press("Escape")
    expect(page.locator("#add-row")).to_be_focused()


@pytest.mark.parametrize("width", [390, 768, 1280])
def test_every_control_has_a_name_and_nothing_overflows(page, width):
    page.set_viewport_size({"width": width, "height": 900})
    page.goto("/?rule=tx-medicare-supplement")
    press(page, "Load the example")
    expect(page.locator("#summary")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    unnamed = "all => all.filter(each => !each.labels.length && !each.ariaLabel).map(each => each.outerHTML)"
    assert page.locator("input, select, textarea").evaluate_all(unnamed) == []
