import pytest

from ratefiling.authoring.description import load_catalog
from ratefiling.authoring.reference import reference_pages
from ratefiling.codes import CODES
from sample_rules import write_rule
from support import CATALOG, ROOT, RULE_IDS, run


def squeezed(text):
    return " ".join(text.split())


@pytest.mark.parametrize("rule_id", RULE_IDS)
def test_show_gives_every_formula_source_and_limit(rule_id):
    rule, text = CATALOG.find(rule_id), squeezed(run("rules", "show", rule_id).out)
    cited = [
        *rule.parameters.values(),
        *rule.tables.values(),
        *rule.lines.values(),
        *rule.requirements,
        *[rule.period] * rule.period.stated,
    ]
    wanted = [
        *(rule.sha256, *rule.inputs, *rule.sections, *rule.memorandum.not_covered),
        *(f"{each.source.citation} [{each.source.status}]" for each in cited),
        *(line.formula.text for line in rule.lines.values()),
        *(check.must.text for check in rule.checks),
        *(requirement.code for requirement in rule.requirements),
    ]
    assert [each for each in wanted if squeezed(each) not in text] == []


def test_json_gives_figures_as_numbers_beside_the_way_they_are_shown(tmp_path):
    folder = write_rule(tmp_path, ("format: 1\n", "format: 1\nin_force: {from: 2027-01-01}\n"))
    shown = run("rules", "show", folder, "--format", "json").json
    (target,), (scale,), (version,) = shown["parameters"], shown["tables"], shown["versions"]
    assert (target["value"], target["shown"], target["source"]["status"]) == (0.6, "60.00%", "text")
    assert (scale["rows"][1], scale["shown"][1]) == ([1000, 0.5], ["1,000", "50%"])
    assert (version["in_force_from"], version["in_force_until"]) == ("2027-01-01", None)
    assert shown["requirements"][0]["message"] == "The rate may be {new_rate} at most."


@pytest.mark.parametrize("edit", [("sum(claims)", "sum(clams)"), ("  target:", "\ttarget:")])
def test_a_broken_rule_does_not_hide_the_others_in_the_list(tmp_path, edit):
    write_rule(tmp_path / "good")
    write_rule(tmp_path / "bad", ("id: small", "id: bad"), edit)
    done = run("--rules", tmp_path, "rules", "list")
    assert [line.split()[0] for line in done.out.splitlines()[2:]] == sorted([*RULE_IDS, "small"])
    assert (done.status, str(tmp_path / "bad") in done.err) == (2, True)


def test_an_authors_text_stays_text(tmp_path):
    write_rule(tmp_path, ("A small rule", r'"<b>*Bold*</b> | [x](y) \e[2J"'))
    assert "\x1b" not in run("rules", "show", tmp_path).out + run("rules", "list", "--rules", tmp_path).out
    page = run("rules", "show", tmp_path, "--format", "markdown").out
    assert page.startswith(r"# \<b\>\*Bold\*\</b\> \| \[x\](y) \\x1b\[2J")


def test_the_reference_in_the_docs_is_current():
    pages = reference_pages(load_catalog(CATALOG)[0])
    written = {path.name: path.read_text("utf-8") for path in (ROOT / "docs" / "rules").glob("*.md")}
    stale = sorted(name for name in pages | written if pages.get(name) != written.get(name))
    assert not stale, (
        "Run `ratefiling rules reference docs/rules`, and delete the page of any rule that is gone."
    )


def test_the_reference_replaces_its_own_pages_and_no_others(tmp_path):
    assert [run("rules", "reference", tmp_path).status for _ in range(2)] == [0, 0]
    assert {path.stem for path in tmp_path.iterdir()} == {"README", *RULE_IDS}
    (tmp_path / "README.md").write_text("Mine.")
    assert run("rules", "reference", tmp_path).status == 2
    assert (tmp_path / "README.md").read_text() == "Mine."


def test_the_finding_codes_in_the_docs_are_current():
    page = (ROOT / "docs" / "findings.md").read_text("utf-8")
    assert page == run("rules", "codes").out, "Run `ratefiling rules codes -o docs/findings.md`."


def test_every_code_is_listed_under_its_category(tmp_path):
    page = run("rules", "codes", "--rules", write_rule(tmp_path)).out
    parts = dict(part.split("`", 1) for part in page.split("## Category `")[1:])
    categories = {code: each.category for code, each in CODES.items()}
    for rule_id in RULE_IDS:
        categories |= {each.code: "requirement" for each in CATALOG.find(rule_id).requirements}
    assert [code for code, category in categories.items() if f"| `{code}` |" not in parts[category]] == []
    assert "| `too-high` | error | small | The rate may be {new_rate} at most. |" in parts["requirement"]


def test_the_page_of_codes_replaces_only_itself(tmp_path):
    file = tmp_path / "codes.md"
    assert [run("rules", "codes", "-o", file).status for _ in range(2)] == [0, 0]
    file.write_text("Mine.")
    assert (run("rules", "codes", "-o", file).status, file.read_text()) == (2, "Mine.")
