import html
import io
import re
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

from ratefiling import Location, bundled
from ratefiling.credibility import METHODS
from ratefiling.credibility.requests import run_study
from ratefiling.documents.study.exhibit import exhibit_html, exhibit_pdf, study_exhibit
from ratefiling.filing.model import StudyRequest
from support import ROOT, run

TABLES = bundled.FILINGS / "studies"
CREDIT = {"claims": "8", "exposure": "5000", "prior_a": "16", "prior_b": "3984"}
# Each method's table and options, and a figure from its paper or from plain arithmetic.
EXAMPLES = {
    "amount-weighted": ("policy-sizes.csv", {}, "0.022911"),
    "beta-binomial": (None, CREDIT, "55.56%"),
    "buhlmann-straub": ("loss-ratios.csv", {}, "Furniture stores"),
    "compare": (None, CREDIT, "0.0026667"),
    "empirical": ("groups.csv", {"bands": "1000"}, "1,000 and over"),
    "full-standard": (None, {}, "1,082.217"),
    "hierarchical": ("territories.csv", {}, "Group's estimate"),
    "hypothesis-test": (None, {"actual": "943", "expected": "881.3", "standard_deviation": "28.4"}, "2.17"),
    "least-squares": (None, {"weight": "300", "k": "100"}, "75.00%"),
    "limited-fluctuation": ("lapses.csv", {"volume": "expected"}, "Credibility of each cell"),
    "mortality-ratio": (None, {"actual": "744", "expected": "782.67"}, "95.06%"),
    "normalized": ("age-bands.csv", {}, "0.90729"),
    "regression": ("severities.csv", {}, "2026Q1"),
}


def exhibit(method, table=None, **fields):
    return run_study(StudyRequest(method, Location("filing.yaml"), table=table, **fields))


def drawings(body):
    found = re.findall("<svg.*?</svg>", body)
    assert not any(re.search(r'[" ,]-?(nan|inf)', svg) for svg in found)
    return [ElementTree.fromstring(svg) for svg in found]


@pytest.mark.parametrize("method", METHODS.values(), ids=list(METHODS))
def test_every_method_has_its_source_results_chart_and_cautions(method):
    table, options, figure = EXAMPLES[method.name]
    body = exhibit_html(exhibit(method.name, table and TABLES / table, options=options))
    text = html.unescape(str(body))
    assert all(part in text for part in (figure, method.source, *method.assumptions, *method.weaknesses))
    assert len(drawings(body)) == 1


@pytest.mark.parametrize(
    ("method", "text", "options"),
    [
        ("beta-binomial", "claims,exposure\n0,1000000", {"prior_a": "1", "prior_b": "999"}),
        ("beta-binomial", "claims,exposure\n0,0", {"prior_a": "0.001", "prior_b": "0.001"}),
        ("beta-binomial", "claims,exposure\n0,0\n3,3", {"prior_a": "1", "prior_b": "1"}),
        ("buhlmann-straub", "risk,ratio\nA,0\nA,0\nB,0", {}),
        ("buhlmann-straub", "risk,ratio\n" + "\n".join(f"{n // 2},{n % 7}" for n in range(3000)), {}),
        ("empirical", "actual_a,actual_b,expected\n2,1,1", {}),
        ("regression", "risk,year,ratio\n" + "\n".join(f"{n // 3},{n % 3},0" for n in range(3000)), {}),
        ("least-squares", "weight\n0", {"k": "0"}),
        ("least-squares", "observed_variance,complement_variance\n0,1", {}),
        ("mortality-ratio", "segment,actual,expected\nA,0,2\nB,0,0", {}),
    ],
    ids=lambda value: value[:24] if isinstance(value, str) else "",
)
def test_degenerate_experience_still_draws(tmp_path, method, text, options):
    (tmp_path / "table.csv").write_text(text)
    assert len(drawings(exhibit_html(exhibit(method, tmp_path / "table.csv", options=options)))) == 1


def test_names_stay_text_and_folders_stay_off_the_page(tmp_path):
    table = tmp_path / "risks.csv"
    table.write_text("risk,ratio,other\n<script>,1,x\n<script>,2,x\n{{ 7 * 7 }},8,x\n")
    page = exhibit_html(exhibit("buhlmann-straub", table, title="<b>Mine</b>"))
    assert "<script>" not in page
    assert "<h1>&lt;b&gt;Mine&lt;/b&gt;</h1>" in page
    assert "{{ 7 * 7 }}" in page
    assert "risks.csv" not in page
    assert str(tmp_path) not in page


def test_what_is_left_off_is_counted(tmp_path):
    table = tmp_path / "groups.csv"
    table.write_text("plan,actual,exposure,rate\n" + "".join(f"P{n},50,1000,0.04\n" for n in range(230)))
    body = exhibit_html(exhibit("mortality-ratio", table, by=("plan",)))
    assert "30 more rows not shown" in body
    assert "the last 218 groups" in body
    assert len(drawings(body)) == 12


def test_the_pdf_has_the_results_as_text_and_the_chart_as_vectors():
    warnings = []
    content = exhibit_pdf(exhibit("amount-weighted", TABLES / "policy-sizes.csv"), warnings.append)
    (page,) = PdfReader(io.BytesIO(content)).pages
    assert all(part in page.extract_text() for part in ("0.022911", "16.13%", "Share of the variance"))
    assert (list(page.images), warnings) == ([], [])


def test_notes_on_reading_stay_off_the_page_and_warnings_stay_on(tmp_path):
    table = tmp_path / "risks.csv"
    table.write_text("risk,ratio,weight,agent\nA,1,1,x\nA,2,1,x\nB,8,1,x\nTotal,,9,\n")
    study = exhibit("buhlmann-straub", table)
    assert {"columns-not-used", "total-set-aside"} <= {one.code for one in study.study.findings}
    body = exhibit_html(study)
    assert not any(text in body for text in ("columns-not-used", "total-set-aside", "risks.csv"))
    assert "total-does-not-add-up" in body


def test_a_narrow_table_and_the_cautions_share_the_page():
    (page,) = PdfReader(io.BytesIO(exhibit_pdf(exhibit("full-standard"), print))).pages
    assert "Weaknesses" in page.extract_text()
    closing = study_exhibit(exhibit("full-standard")).blocks[-1]
    assert (closing.left[0].caption, closing.right[0].text) == ("Detail", "Assumptions")


def test_the_exhibit_discloses_a_row_filter(tmp_path):
    table = ROOT / "tests/data/study-accident-year/t.csv"
    assert run("study", "buhlmann-straub", table, "--where", "Age=24", "-o", tmp_path / "s.html").status == 0
    page = html.unescape((tmp_path / "s.html").read_text("utf-8"))
    assert 'Kept 6 of 18 rows, where "Age" = "24"' in page and "t.csv" not in page
