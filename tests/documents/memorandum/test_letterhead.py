import pytest
from PIL import Image

import ratefiling
from ratefiling import InputError
from ratefiling.documents.memorandum.letterhead import may_restyle_tables
from sample_memoranda import memorandum_page, memorandum_pdf, pdf_pages, read_pdf, text_of, worked


def with_part(folder, part, text):
    (folder / "part").write_text(text)
    return worked(folder, company={"name": "A & B"}, letterhead={part: "part"})


def test_a_firms_logo_stylesheet_and_blocks_reach_the_pdf(tmp_path):
    Image.new("RGB", (60, 20), "navy").save(tmp_path / "logo.png")
    (tmp_path / "firm.css").write_text('h1::after { content: " </style> styled"; }')
    (tmp_path / "firm.html").write_text("{% block footer %}For {{ memo.company.name }}{% endblock %}")
    letterhead = {"logo": "logo.png", "stylesheet": "firm.css", "template": "firm.html"}
    content = memorandum_pdf(worked(tmp_path, company={"name": "A & B"}, letterhead=letterhead))
    first = pdf_pages(content)[0]
    assert "</style> styled" in first and "For A & B Page 1" in first
    assert [image.image.size for image in read_pdf(content).pages[0].images] == [(60, 20)]


def test_a_block_can_add_to_the_original_and_use_its_pieces(tmp_path):
    block = '{% block summary %}{{ parts.gap("peer review") }}{{ super() }}{% endblock %}'
    assert "[peer review] A & B requests a rate of $0.5374" in text_of(
        memorandum_page(with_part(tmp_path, "template", block))
    )


def test_a_gap_that_a_template_adds_is_not_counted_for_word_which_lacks_it(tmp_path):
    with_part(tmp_path, "template", '{% block closing %}{{ parts.gap("peer review") }}{% endblock %}')
    page, word = (ratefiling.memo(tmp_path, tmp_path / name) for name in ("memo.html", "memo.docx"))
    assert page.gaps == word.gaps + 1 > 1


@pytest.mark.parametrize(
    ("part", "text", "message"),
    [
        ("logo", "not an image", "Save it as PNG, JPEG or SVG"),
        ("template", "Just words", "replaces no block"),
        ("template", "\n{% block signiture %}{% endblock %}", 'line 2: .* Did you mean "signature"'),
        ("template", "\n\n{% block footer %}{{ 1 + }}{% endblock %}", "line 3: The template cannot"),
        ("template", "{% block footer %}\n{{ memo.nothing }}{% endblock %}", "line 2: .*'nothing'"),
        ("template", "{% block footer %}{{ memo.__class__.__init__ }}{% endblock %}", "unsafe"),
        ("template", "{% block footer %}{% include '../pyproject.toml' %}{% endblock %}", "cannot be filled"),
        (
            "template",
            "{% block footer %}{{ stylesheet('../pyproject.toml') }}{% endblock %}",
            "not a bundled",
        ),
    ],
)
def test_a_part_that_cannot_be_used_is_refused_with_its_place(tmp_path, part, text, message):
    with pytest.raises(InputError, match=message):
        memorandum_page(with_part(tmp_path, part, text))


@pytest.mark.parametrize(
    ("block", "kept"),
    [
        ("{% block narrative %}BEGIN {{ super() }} END{% endblock %}", 1),
        ("{% block narrative %}BEGIN END{% endblock %}", 0),
    ],
)
def test_the_narrative_block_holds_the_purpose_and_the_discussion(tmp_path, block, kept):
    (tmp_path / "firm.html").write_text(block)
    narrative = {"purpose": "Our aim.", "reinsurance_program": "None ceded."}
    text = text_of(
        memorandum_page(worked(tmp_path, narrative=narrative, letterhead={"template": "firm.html"}))
    )
    inside = text.split("BEGIN")[1].split("END")[0]
    assert [each.count(words) for each in (text, inside) for words in narrative.values()] == [kept] * 4


@pytest.mark.parametrize(
    ("part", "text", "expected"),
    [
        (
            "stylesheet",
            "/* Ours */ :root { --accent: #14532d; --ink: black }\nh1, .logo { margin: 0; }",
            False,
        ),
        ("template", '{% block signature %}<p style="color: red">Reviewed</p>{% endblock %}', False),
        ("stylesheet", ":root { --accent: red; --sans: Arial; }", True),
        ("stylesheet", "td, h1 { color: red; }", True),
        ("stylesheet", "h2 + div td { color: red; }", True),
        ("stylesheet", "@page { margin: 2in; }", True),
        ("template", "{% block closing %}<style>td { color: red; }</style>{% endblock %}", True),
        ("template", '{% block worksheet %}<div style="width: 50%">{{ super() }}</div>{% endblock %}', True),
    ],
)
def test_only_a_letterhead_that_could_restyle_the_tables_has_every_cell_laid_out(
    tmp_path, part, text, expected
):
    result = with_part(tmp_path, part, text)
    assert may_restyle_tables(result.filing.letterhead, memorandum_page(result)) is expected
