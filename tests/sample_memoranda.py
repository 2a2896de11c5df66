"""Filings to write memoranda for, and the text that a reader finds on their pages."""

import html
import io
import json
import re

import pypdf

import ratefiling
from ratefiling.documents.formats import render_document
from ratefiling.documents.memorandum.document import compose
from ratefiling.render.plain_text import plain_text

# 12,000 life years are 70% credible: .7 × .38 + .3 × .55 = .431, and .61 × (1 − (.55 − .431)) = .53741.
CASE = {"case": "Dealers", "life_years": 12000, "earned_premium": 500000, "incurred_claims": 190000}
INPUTS = {"coverage": "life", "presumptive_loss_ratio": "55%", "prima_facie_rate": "0.61"}


def write_filing(folder, rows=(CASE,), **keys):
    folder.mkdir(parents=True, exist_ok=True)
    filing = {"format": 1, "rule": "ca-credit", "inputs": INPUTS, "experience": list(rows)} | keys
    (folder / "filing.yaml").write_text(json.dumps(filing, ensure_ascii=False), encoding="utf-8")
    return folder / "filing.yaml"


def worked(folder, rows=(CASE,), **keys):
    return ratefiling.calculate(write_filing(folder, rows, **keys))


def many_cases(count):
    """Equal premiums, and loss ratios that rise by half a point from 30%."""
    return [
        CASE | {"case": f"Group {n:03}", "life_years": 40000, "incurred_claims": 150000 + 2500 * n}
        for n in range(count)
    ]


def memorandum_page(result, exhibits=()):
    return compose(result, exhibits).page


def memorandum_html(result):
    return render_document(result, "html").content.decode()


def memorandum_pdf(result):
    return render_document(result, "pdf").content


def checklist_text(result):
    return " ".join(plain_text(render_document(result, "html").checklist(result).document()).split())


def first_page(page):
    """The text above the contents."""
    return text_of(page[: page.index("<nav")])


def text_of(page):
    body = re.sub(r"</?(span|a|strong|em)\b[^>]*>", "", page[page.index("<main>") :])
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", body)).split())


def page_text(result):
    return text_of(memorandum_page(result))


def section(page, anchor):
    """The text of one numbered section."""
    start = page.index(f'<h2 id="{anchor}"')
    return text_of("<main>" + page[start : page.index("</section>", start)])


def read_pdf(content):
    return pypdf.PdfReader(io.BytesIO(content), strict=True)


def pdf_pages(content):
    return [" ".join(page.extract_text().split()) for page in read_pdf(content).pages]
