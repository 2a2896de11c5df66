import gc
import io
import re
import subprocess
import sys
import tempfile

import pytest
from PIL import Image

import ratefiling
from ratefiling.render.fonts import data_address
from ratefiling.render.html import environment, stylesheet
from ratefiling.render.pdf import _INSTALL, RENDERERS, Attachment, pdf_bytes
from sample_memoranda import pdf_pages, read_pdf
from support import FILINGS, ROOT, run

FIGURES = "1,111.17 × 74.10% ÷ −$7,411 ≤ √(0.1717) ≥ § 2248.47 ≠ 2023–2025 office “AVA” P.Y."


@pytest.fixture(params=RENDERERS)
def renderer(request):
    if request.param == "plutoprint":
        pytest.importorskip("plutoprint")
    return request.param


def page(content):
    source = '{% extends "pages/page.html" %}{% block content %}' + content + "{% endblock %}"
    return environment().from_string(source).render()


def test_figures_and_signs_read_back_whole_in_every_font():
    faces = [f"<p>{FIGURES}</p>", f"<p><b>{FIGURES}</b></p>"]
    faces += [f"<table><tr><td>{each}</td></tr></table>" for each in faces]
    content = pdf_bytes(page("".join(faces)))
    assert pdf_pages(content)[0].count(FIGURES) == 4
    fonts = [font.get_object() for font in read_pdf(content).pages[0]["/Resources"]["/Font"].values()]
    assert len(fonts) == 4
    for font in fonts:
        assert "Ratefiling" in font["/BaseFont"]
        assert "/FontFile2" in font["/DescendantFonts"][0].get_object()["/FontDescriptor"]


def test_nothing_stays_on_disk_and_no_document_piles_up_while_the_collector_is_paused(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    gc.collect()
    gc.disable()
    try:
        for _ in range(3):
            pdf_bytes(page("Text"))
            assert not list(tmp_path.iterdir())
        assert sum(type(each).__name__ == "FontConfiguration" for each in gc.get_objects()) <= 1
    finally:
        gc.enable()


def test_the_file_is_letter_pdf_a_3_with_its_attachments_and_no_date():
    attached = Attachment("inputs.json", b'{"a": 1}', "application/json", "The inputs")
    reader = read_pdf(pdf_bytes(page("Text"), [attached]))
    assert list(reader.pages[0].mediabox) == [0, 0, 612, 792]
    assert b'pdfaid:part="3"' in reader.root_object["/Metadata"].get_data()
    assert not {"/CreationDate", "/ModDate"} & set(reader.metadata)
    assert reader.attachments["inputs.json"] == [b'{"a": 1}']
    (entry,) = [each.get_object() for each in reader.root_object["/AF"]]
    assert (entry["/Desc"], entry["/AFRelationship"]) == ("The inputs", "/Data")
    assert entry["/EF"]["/F"]["/Subtype"] == "/application/json"
    assert entry["/EF"]["/F"]["/Params"]["/ModDate"] == "D:20000101000000Z"


def test_a_file_that_the_page_refers_to_is_reported_and_not_read(tmp_path, renderer):
    (tmp_path / "more.css").write_text('p::after { content: "fetched"; }')
    (tmp_path / "private.txt").write_text("private")
    Image.new("RGB", (9, 9), "red").save(tmp_path / "seal.png")
    seal = (tmp_path / "seal.png").as_uri()
    drawing = f'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><image href="{seal}"/></svg>'
    links = f'<link rel="stylesheet" href="{(tmp_path / "more.css").as_uri()}">'
    links += f'<link rel="attachment" href="{(tmp_path / "private.txt").as_uri()}">'
    links += f'<img src="{seal}"><img src="{data_address(drawing.encode(), "image/svg+xml")}">'
    warnings = []
    content = pdf_bytes(page(f"{links}<p>Text</p>"), warn=warnings.append, renderer=renderer)
    assert "fetched" not in pdf_pages(content)[0]
    assert not read_pdf(content).attachments and not read_pdf(content).pages[0].images
    assert len(warnings) == 1 and "nothing is fetched" in warnings[0]


def test_a_character_that_no_font_has_is_shown_by_its_code(renderer):
    warnings = []
    content = pdf_bytes(page("<p>Acmé \U0010fffd Life</p>"), warn=warnings.append, renderer=renderer)
    assert "Acmé [U+10FFFD] Life" in pdf_pages(content)[0]
    assert len(warnings) == 1 and "U+10FFFD" in warnings[0] and "U+00E9" not in warnings[0]


@pytest.mark.parametrize(
    ("mode", "format", "color", "expected"),
    [("CMYK", "JPEG", (0, 255, 255, 0), (255, 0, 0)), ("I;16", "PNG", 0x4000, (64, 64, 64))],
)
def test_an_image_in_cmyk_or_16_bits_keeps_its_color(renderer, mode, format, color, expected):
    file = io.BytesIO()
    Image.new(mode, (16, 16), color).save(file, format)
    address = data_address(file.getvalue(), f"image/{format.lower()}")
    (drawn,) = read_pdf(pdf_bytes(page(f'<img src="{address}">'), renderer=renderer)).pages[0].images
    assert drawn.image.mode != "CMYK"
    assert drawn.image.convert("RGB").getpixel((8, 8)) == pytest.approx(expected, abs=2)


def test_a_figure_in_bold_moves_whole_to_the_next_line(renderer):
    lines = "".join(
        f'<p style="width: {width}pt">It totals <strong>$89,307.30</strong>.</p>' for width in (70, 80)
    )
    assert pdf_pages(pdf_bytes(page(lines), renderer=renderer))[0].count("$89,307.30") == 2


def test_the_running_text_is_on_each_page_as_it_was_typed(renderer):
    name = 'O’Neil "A" \\ <B> & Co'
    blocks = "{% block header_left %}{{ name }}{% endblock %}{% block stamp %}DRAFT{% endblock %}"
    blocks += "{% block footer %}Form 7{% endblock %}"
    blocks += '{% block content %}<p>One</p><p class="new-page">Two</p>{% endblock %}'
    html = environment().from_string('{% extends "pages/page.html" %}' + blocks).render(name=name)
    first, second = pdf_pages(pdf_bytes(html, renderer=renderer))
    assert name not in first and name in second
    for number, text in enumerate((first, second), 1):
        assert "DRAFT" in text and "Form 7" in text and f"Page {number} of 2" in text


def test_a_heading_moves_to_the_page_of_its_text_and_the_contents_and_bookmarks_follow(renderer):
    contents = (
        '<nav><table><tr><td>Method</td><td class="page" data-target="#method"></td></tr></table></nav>'
    )
    body = '<div style="height: 7in"></div><h2 id="method">Method</h2><h3>Curve</h3>'
    body += '<div class="whole" style="height: 4in">Text</div>'
    styles = f"<style>{stylesheet('pages/document.css')}</style>"
    content = pdf_bytes(page(contents + body).replace("</head>", f"{styles}</head>"), renderer=renderer)
    first, second = pdf_pages(content)
    assert first.startswith("Method 2") and "Curve" not in first and second.startswith("Method Curve Text")
    reader = read_pdf(content)
    section, (subsection,) = reader.outline
    assert (section.title, subsection.title) == ("Method", "Curve")
    assert reader.get_destination_page_number(section) == 1


def hiding(*libraries):
    """The command in a new process, on a machine without Pango or PlutoPrint."""

    def command(*arguments):
        line = [sys.executable, "-c", HIDING, ",".join(libraries), *map(str, arguments)]
        return subprocess.run(line, capture_output=True, text=True)

    return command


HIDING = """
import sys, cffi
from ratefiling.cli import main

def absent(*arguments):
    raise OSError("cannot load library")

if "pango" in sys.argv[1]:
    cffi.FFI.dlopen = absent
if "plutoprint" in sys.argv[1]:
    sys.modules["plutoprint"] = None
main(sys.argv[2:])
"""


def test_without_pango_plutoprint_writes_a_memorandum_that_verifies_and_claims_no_standard(tmp_path):
    pytest.importorskip("plutoprint")
    files = [tmp_path / f"{name}.pdf" for name in ("memo", "checklist", "letter")]
    options = ["-o", files[0], "--checklist", files[1], "--cover-letter", files[2]]
    done = hiding("pango")("memo", FILINGS / "ca-credit", *options)
    assert (done.returncode, "WARNING" in done.stderr, "Pango" in done.stdout) == (0, False, False)
    for reader in (read_pdf(each.read_bytes()) for each in files):
        assert "PlutoBook" in reader.metadata.creator and reader.metadata.creation_date is None
        assert not {"/Metadata", "/MarkInfo", "/StructTreeRoot"} & set(reader.root_object)
    assert run("check", "--strict", files[0]).status == 0
    chosen = ratefiling.memo(FILINGS / "ca-credit", tmp_path / "again.pdf", renderer="plutoprint")
    assert chosen.path.read_bytes() == files[0].read_bytes()


@pytest.mark.parametrize(
    "arguments",
    [
        ("check", FILINGS / "ca-credit-flawed" / "submitted.yaml", "--letter"),
        ("check", FILINGS / "ca-credit-flawed" / "submitted.yaml", "-o"),
        ("study", "limited-fluctuation", FILINGS / "studies" / "lapses.csv", "--volume", "expected", "-o"),
    ],
)
def test_without_pango_plutoprint_writes_every_other_document(tmp_path, arguments):
    pytest.importorskip("plutoprint")
    hiding("pango")(*arguments, tmp_path / "out.pdf")
    content = (tmp_path / "out.pdf").read_bytes()
    assert "PlutoBook" in read_pdf(content).metadata.creator and "Page 1 of" in pdf_pages(content)[0]


@pytest.mark.parametrize("ending", ["pdf", "html"])
def test_with_neither_renderer_a_pdf_says_what_to_install_and_html_is_written(tmp_path, ending):
    target = tmp_path / f"memo.{ending}"
    done = hiding("pango", "plutoprint")("memo", FILINGS / "fl-hmo", "-o", target)
    assert (done.returncode, target.exists()) == ((2, False) if ending == "pdf" else (0, True))
    if ending == "pdf":
        ways = ("pip install plutoprint", "apt-get install", "brew install", "pacman -S")
        assert all(way in done.stderr for way in ways)
        assert done.stdout == "" and "Traceback" not in done.stderr


def test_a_renderer_that_was_asked_for_is_not_replaced_by_the_other(tmp_path):
    done = hiding("pango")("memo", FILINGS / "fl-hmo", "-o", tmp_path / "m.pdf", "--renderer", "weasyprint")
    assert done.returncode == 2 and "Pango" in done.stderr and not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("name", "chosen", "message"),
    [("m.pdf", "pluto", "Use weasyprint or plutoprint"), ("m.html", "plutoprint", "is for a PDF")],
)
def test_a_renderer_that_is_unknown_or_has_no_pdf_to_write_is_refused(tmp_path, name, chosen, message):
    with pytest.raises(ratefiling.InputError, match=message):
        ratefiling.memo(FILINGS / "fl-hmo", tmp_path / name, renderer=chosen)


def test_the_manual_gives_the_same_steps_as_the_message():
    manual = (ROOT / "docs" / "install.md").read_text("utf-8")
    commands = re.findall(r"(?:sudo|brew install|export|pacman|set|python) .*", "\n".join(_INSTALL.values()))
    assert len(commands) == 7 and [each for each in commands if each not in manual] == []


def test_a_line_is_filled_whatever_room_is_left_for_the_styled_words_that_follow():
    text = 'Inferred: it opens with the words of <span class="keep">.0502</span>(3) and others'
    content = pdf_bytes(
        page("".join(f'<p style="width: {width}pt">{text}</p>' for width in range(150, 200, 2)))
    )
    lines = [line for each in read_pdf(content).pages for line in each.extract_text().splitlines()]
    assert sum(line.startswith("Inferred: it opens with the") for line in lines) == 25
