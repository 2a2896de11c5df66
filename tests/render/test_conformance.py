"""PDF/A-3a and PDF/UA-1: the structure that a screen reader gets, and veraPDF's verdict."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest
from PIL import Image

from ratefiling.documents.memorandum.document import compose
from ratefiling.render.html import environment
from ratefiling.render.pdf import pdf_bytes
from sample_memoranda import CASE, INPUTS, many_cases, read_pdf, worked, write_filing
from support import FILINGS, RULE_IDS, run

BOTH = {"PDF/A-3a": [], "PDF/UA-1": []}
DRAWING = """<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30">
<rect width="90" height="30" fill="teal" opacity=".5"/><text x="5" y="20">Acme</text></svg>"""
NARRATIVE = "Rates are *level*.\n\n- One\n  - Under one\n- Two\n\n3. Three\n\n> Quoted\n\n"
NARRATIVE += "| A | B |\n|---|---|\n| 1 | |"


def page(content):
    source = '{% extends "pages/page.html" %}{% block title %}Title{% endblock %}{% block content %}'
    return environment().from_string(source + content + "{% endblock %}").render()


def elements(content):
    """The structure tree, in reading order."""

    def walk(element):
        yield element
        for child in (each.get_object() for each in element["/K"]):
            if isinstance(child, dict) and "/S" in child:
                yield from walk(child)

    return list(walk(read_pdf(content).root_object["/StructTreeRoot"]))[1:]


def test_headings_skip_no_level_and_only_a_table_with_headers_is_a_table():
    tables = "<table><tr><th>Case</th><th>Rate</th></tr><tr><th>Banks</th><td>1</td></tr></table>"
    tables += "<table><tr><td>Signature</td><td>Date</td></tr></table>"
    found = elements(pdf_bytes(page(f"<h1>A</h1><h3>B</h3><h4>C</h4><h2>D</h2>{tables}")))
    kinds = " ".join(each["/S"][1:] for each in found if each["/S"] != "/Div")
    assert kinds == "Document Part H1 H2 H3 H2 Table TBody TR TH TH TR TH TD"
    assert [each["/A"]["/Scope"] for each in found if each["/S"] == "/TH"] == ["/Column", "/Column", "/Row"]


def test_a_list_item_holds_its_label_and_one_body():
    found = elements(pdf_bytes(page("<ol><li><div>One</div><p>More</p></li><li>Two</li></ol>")))
    items = [[kid.get_object()["/S"] for kid in each["/K"]] for each in found if each["/S"] == "/LI"]
    assert items == [["/Lbl", "/LBody"]] * 2


def test_a_chart_has_its_description_and_the_running_text_is_an_artifact(tmp_path):
    memorandum = compose(worked(tmp_path, company={"name": "Acme Life"}))
    content = memorandum.pdf()
    (figure,) = [each for each in elements(content) if each["/S"] == "/Figure"]
    assert "redibility" in figure["/Alt"] and f'aria-label="{figure["/Alt"]}"' in memorandum.page
    left, bottom, right, top = figure["/A"]["/BBox"]
    assert 61 < left < right < 551 and 61 < bottom < top < 738
    # The two halves of the header, the footer and the page number.
    assert read_pdf(content).pages[1].get_contents().get_data().count(b"/Pagination") == 4


def write_logos(folder):
    for name, mode in (("alpha.png", "RGBA"), ("rgb.jpg", "RGB"), ("cmyk.jpg", "CMYK"), ("gray.png", "LA")):
        Image.new("RGBA", (90, 30), (0, 90, 160, 200)).convert(mode).save(folder / name)
    for name in ("palette.gif", "lossy.webp"):
        Image.new("RGB", (90, 30), "navy").save(folder / name)
    (folder / "drawing.svg").write_text(DRAWING)
    return [each.name for each in folder.iterdir()]


def verdicts(verapdf, folder):
    """The rules that each file breaks, under each standard that it claims."""
    done = subprocess.run([verapdf, "--format", "json", folder], capture_output=True, text=True)
    return {
        Path(job["itemDetails"]["name"]).name: {
            result["profileName"].split()[0]: [
                f"{each['clause']}: {each['description']}" for each in result["details"]["ruleSummaries"]
            ]
            for result in job["validationResult"]
        }
        for job in json.loads(done.stdout)["report"]["jobs"]
    }


def test_verapdf_finds_that_every_kind_of_document_meets_the_standards_that_it_claims(tmp_path):
    verapdf = os.environ.get("RATEFILING_VERAPDF") or shutil.which("verapdf")
    if not verapdf:
        pytest.skip("veraPDF is not installed.")
    out, firm = tmp_path / "out", tmp_path / "firm"
    out.mkdir()
    firm.mkdir()
    assert run("memo", *(FILINGS / each for each in RULE_IDS), "-o", out).status == 0
    logos = write_logos(firm)
    for logo in logos:
        letter = compose(worked(firm, letterhead={"logo": logo})).cover_letter()
        (out / f"{logo}.pdf").write_bytes(pdf_bytes(letter.page))
    inputs = INPUTS | {"proposed_rate": "0.99"}
    draft = write_filing(firm, [CASE], inputs=inputs, narrative={"purpose": NARRATIVE})
    written = run("memo", draft, "--sensitivity", "-o", out / "draft.pdf", "--checklist", out / "list.pdf")
    assert "marked DRAFT" in written.err
    flawed = FILINGS / "ca-credit-flawed" / "submitted.yaml"
    run("check", flawed, "--letter", out / "objections.pdf", "-o", out / "report.pdf")
    lapses = FILINGS / "studies" / "lapses.csv"
    run("study", "limited-fluctuation", lapses, "--volume", "expected", "-o", out / "study.pdf")
    run("memo", write_filing(tmp_path / "long", many_cases(60)), "-o", out / "long.pdf")
    (out / "broken.pdf").write_bytes(pdf_bytes(page('<p style="color: device-cmyk(0 1 1 0)">Red</p>')))

    found = verdicts(verapdf, out)
    assert found.pop("broken.pdf")["PDF/A-3a"], "veraPDF must be able to fail a file"
    assert len(found) == len(RULE_IDS) + len(logos) + 6
    assert {name: each for name, each in found.items() if each != BOTH} == {}
