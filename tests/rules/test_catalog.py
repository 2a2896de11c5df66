import pytest

from ratefiling.findings import InputError
from ratefiling.rules.catalog import Catalog
from sample_rules import line_of, write_rule
from support import RULE_IDS, run

SECOND = """\
based_on: rule.yaml
version: two
in_force: {from: 2027-01-01}
parameters:
  target: {value: 75%}
"""
# 10 × (.5 × .9 + .5 × target) ÷ target
RATES = {"one": 12.5, "two": 11.0}


@pytest.fixture
def dated(tmp_path):
    dates = ("format: 1\n", "format: 1\nin_force: {from: 2020-01-01, until: 2026-06-30}\n")
    folder = write_rule(tmp_path / "own" / "small", dates)
    (folder / "rule-two.yaml").write_text(SECOND)
    return folder


def calc(folder, keys, rule="small"):
    filing = folder.parents[1] / "filing.yaml"
    filing.write_text(f"rule: {rule}\n{keys}\ninputs: {{premium: 100, claims: 90}}\n")
    return run("calc", filing, "--rules", folder.parent, "--format", "json")


def used(done):
    version = done.json["rule"]["version"]
    assert done.json["cases"][0]["values"]["new_rate"] == RATES[version]
    return version


@pytest.mark.parametrize("rule", ["small", "own/small"])
@pytest.mark.parametrize(
    ("day", "version"), [("2020-01-01", "one"), ("2026-06-30", "one"), ("2027-01-01", "two")]
)
def test_the_effective_date_picks_the_version(dated, rule, day, version):
    assert used(calc(dated, f"effective_date: {day}", rule)) == version


@pytest.mark.parametrize("day", ["2019-12-31", "2026-07-01", "2026-12-31"])
def test_a_date_that_no_version_covers_is_refused_with_the_dates_on_offer(dated, day):
    done = calc(dated, f"effective_date: {day}")
    assert done.status == 2
    assert f"no version in force on {day}" in done.err
    assert "one (from 2020-01-01 until 2026-06-30) and two (from 2027-01-01)" in done.err


def test_a_pin_wins_over_the_date_with_a_warning(dated):
    done = calc(dated, "effective_date: 2027-01-01\nrule_version: one")
    assert used(done) == "one"
    assert "version-not-in-force" in [finding["code"] for finding in done.json["findings"]]


def test_a_pin_to_no_version_is_refused(dated):
    done = calc(dated, "rule_version: three")
    assert (done.status, 'no version "three"' in done.err) == (2, True)


@pytest.mark.parametrize(
    ("name", "version"),
    [("small", "two"), ("small@one", "one"), ("{}", "two"), ("{}@one", "one"), ("{}/rule.yaml", "one")],
)
def test_a_bare_table_gets_the_latest_version_unless_one_is_named(dated, tmp_path, name, version):
    table = tmp_path / "table.csv"
    table.write_text("premium,claims\n100,90\n")
    assert (
        used(run("calc", table, "--rule", name.format(dated), "--rules", dated, "--format", "json"))
        == version
    )


@pytest.mark.parametrize(
    ("old", "new", "blamed", "words"),
    [
        ("2027-01-01", "2026-06-30", "in_force", "overlap those of rule.yaml"),
        ("version: two", "version: one", "version", "Give each its own"),
        ("version: two", "version: two\nid: other", "id:", "the same one"),
        ("version: two\n", "", "based_on", '"version" is missing'),
        ("75%", "most", "most", "not a number"),
    ],
)
def test_versions_that_do_not_fit_together_are_refused_at_the_line(dated, old, new, blamed, words):
    file = dated / "rule-two.yaml"
    file.write_text(SECOND.replace(old, new))
    done = run("rules", "show", dated)
    assert done.status == 2
    assert f"{file} line {line_of(file, blamed)}," in done.err
    assert words in done.err


@pytest.mark.parametrize("name", ["rule-two.yml", "rule_two.yaml", "Rule-two.yaml", "rule-two.yaml.txt"])
def test_a_misnamed_version_is_not_passed_over(dated, name):
    (dated / "rule-two.yaml").rename(dated / name)
    done = calc(dated, "")
    assert (done.status, name in done.err) == (2, True)


def test_a_version_can_add_a_line_mid_worksheet_and_remove_an_entry(dated):
    added = "  floor: {label: Floor, formula: rate / 2, cite: x, source: text}\n"
    lines = f"lines:\n  weight: {{}}\n{added}  new_rate: {{formula: 'max(floor, rate * loss_ratio)'}}\n"
    (dated / "rule-two.yaml").write_text(f"{SECOND}{lines}requirements:\n  too-high:\n")
    shown = run("rules", "show", dated, "--format", "json").json
    assert [line["name"] for line in shown["lines"]] == ["loss_ratio", "weight", "floor", "new_rate"]
    assert shown["requirements"] == []


def test_your_own_rule_takes_the_place_of_a_bundled_one(tmp_path):
    write_rule(tmp_path, ("id: small", f"id: {RULE_IDS[0]}"))
    shown = run("rules", "show", RULE_IDS[0], "--rules", tmp_path, "--format", "json").json
    assert (shown["title"], shown["bundled"]) == ("A small rule", False)


def test_a_broken_copy_does_not_fall_back_on_the_bundled_rule(tmp_path):
    write_rule(tmp_path / "copy", ("id: small", f"id: {RULE_IDS[0]}"), ("  target:", "\ttarget:"))
    done = run("rules", "show", RULE_IDS[0], "--rules", tmp_path)
    assert (done.status, done.out, "not tabs" in done.err) == (2, "", True)


def test_two_folders_may_not_share_an_id(tmp_path):
    write_rule(tmp_path / "a")
    write_rule(tmp_path / "b")
    done = run("rules", "show", "small", "--rules", tmp_path)
    assert (done.status, "has the same id" in done.err) == (2, True)


def test_two_folders_with_one_id_do_not_hide_the_other_rules(tmp_path):
    write_rule(tmp_path / "a")
    write_rule(tmp_path / "b")
    done = run("rules", "list", "--rules", tmp_path, "--format", "json")
    assert (done.status, [rule["id"] for rule in done.json["rules"]]) == (2, RULE_IDS)


@pytest.mark.parametrize("name", ["", "@", "nothing", "no/where", "rule.yaml", "a" * 5000 + "/b", "nul\0/x"])
def test_a_name_that_is_no_rule_is_refused(name):
    assert [run("rules", command, name).status for command in ("show", "test")] == [2, 2]


def test_a_superseded_version_keeps_its_hash_and_serves_only_a_filing_that_pins_it(tmp_path):
    folder = write_rule(tmp_path / "own" / "small")
    before = calc(folder, "").json["rule"]["sha256"]
    write_rule(folder, ("format: 1\n", "format: 1\nsuperseded: true\nin_force: {until: 2030-01-01}\n"))
    assert "Every version is superseded" in calc(folder, "").err
    (folder / "rule-two.yaml").write_text(SECOND.replace("in_force: {from: 2027-01-01}\n", ""))
    assert used(calc(folder, "effective_date: 2025-01-01")) == "two"
    pinned = calc(folder, "rule_version: one")
    assert (used(pinned), pinned.json["rule"]["sha256"]) == ("one", before)
    assert "version-superseded" in [finding["code"] for finding in pinned.json["findings"]]


def test_an_unknown_id_is_matched_against_the_titles():
    with pytest.raises(InputError, match=r'Did you mean "tx-medicare-supplement"\?'):
        Catalog().find("Texas")
