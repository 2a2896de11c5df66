"""What a rule's hash covers, and which earlier hashes still name it."""

import shutil

import pytest

from ratefiling import bundled
from ratefiling.authoring.changes import changes
from ratefiling.rules import identity, parts
from ratefiling.rules.catalog import Catalog
from ratefiling.rules.schema.calculation import ParameterEntry
from ratefiling.rules.schema.files import RuleFile
from sample_rules import RULE, SCALE, edited, load, write_rule
from support import RULE_IDS

BORROWS = (
    "parameters:",
    "  life_years: {from: _parts/experience.yaml, optional: true}\n"
    "  rounding: {from: _parts/medicare-mlr.yaml}\nparameters:",
)
# From `ratefiling rules show` of release 4d3c53a, on the small rule without and with BORROWS.
RELEASED = "0ec034586072154f2e0f8422bb65d9524d25c210b095cc23a6310370fa503c94"
RELEASED_BORROWING = "e9536cba2fb33396fa7b239e547ba767fe7b4794c9b3da79378445075d620d19"


@pytest.mark.parametrize("rule_id", RULE_IDS)
def test_every_version_of_a_bundled_rule_is_in_the_lock_file(rule_id):
    catalog, locked = Catalog(), identity.bundled_lock().get(rule_id, {})
    versions = {rule.version: rule for rule in catalog.versions(catalog.folder(rule_id), frozen=True)}
    assert set(locked) <= set(versions), "A released version is gone. Restore it, and use `rules freeze`."
    for version, rule in versions.items():
        assert version in locked, f"In rules/released.yaml, under {rule_id}, add {version}: [{rule.sha256}]"
        assert rule.sha256 in locked[version], (
            f"{rule_id} has changed since version {version}. Undo the change, run `ratefiling rules freeze` "
            "to freeze that version and name the next, and then redo the change. "
            f"If {version} was never released, replace its hash in rules/released.yaml with {rule.sha256}."
        )
        assert all(map(rule.matches, locked[version]))


def test_the_hash_of_a_rule_is_the_same_in_every_release(tmp_path):
    # Users' memoranda carry hashes calculated this way. If this fails, change the code and not the figure.
    assert (
        load(write_rule(tmp_path)).sha256
        == "7c4b450e856238eb66d4eefa2e4237288ed793048bdc989724f21fe17e8cd1b5"
    )


def test_an_optional_key_added_to_the_schema_counts_only_when_it_is_used(tmp_path):
    class Later(ParameterEntry):
        unit: str = ""

    rule = load(write_rule(tmp_path))
    file = RuleFile.model_validate(rule.declared.plain())

    def hashed(**keys):
        target = Later(value="60%", show="percent", cite="§ 1", source="text", **keys)
        later = file.model_copy(update={"parameters": {"target": target}})
        return identity.rule_hash(later, rule.inputs, {"scale": rule.tables["scale"].table})

    assert hashed() == rule.sha256 != hashed(unit="claims")


NO_CHANGE = {
    "alias": ("minimum: 0", "minimum: 0, aliases: [written]"),
    "help": ("minimum: 0", "minimum: 0, help: the premium"),
    "default spelled out": ("default: 1000", "default: 1_000.0, per_year: false"),
    "percent as a decimal": ("60%", "0.60"),
    "spaces in a formula": ("sum(claims) / sum(premium)", "sum( claims )/sum( premium )"),
    "empty memorandum": ("examples:", "memorandum: {title: Actuarial memorandum}\nexamples:"),
}


@pytest.mark.parametrize("edit", NO_CHANGE.values(), ids=NO_CHANGE)
def test_what_cannot_change_a_result_leaves_the_hash(tmp_path, edit):
    assert load(write_rule(tmp_path / "new", edit)).sha256 == load(write_rule(tmp_path / "old")).sha256


def test_a_borrowed_entry_has_the_hash_of_one_written_out(tmp_path):
    written = "{label: Life years, type: number, per_year: true, minimum: 0}"
    one, other = (
        load(write_rule(tmp_path / name, ("parameters:", f"  life_years: {entry}\nparameters:")))
        for name, entry in (("one", written), ("other", "{from: _parts/experience.yaml}"))
    )
    assert one.sha256 == other.sha256


@pytest.mark.parametrize("rule_id", RULE_IDS)
def test_a_split_rule_has_the_hash_of_its_files_joined(tmp_path, rule_id):
    folder = shutil.copytree(bundled.RULES / rule_id, tmp_path / rule_id)
    files = parts.rule_files(folder / "rule.yaml")
    text = "".join(file.read_text("utf-8") for file in files)
    for file in files:
        file.unlink()
    files[0].write_text(text, "utf-8")
    assert (len(files), load(folder).sha256) == (3, Catalog().find(rule_id).sha256)


def test_a_users_rule_matches_its_released_hash_until_it_changes(tmp_path):
    assert load(write_rule(tmp_path / "same")).matches(RELEASED)
    assert not load(write_rule(tmp_path / "changed", ("60%", "61%"))).matches(RELEASED)
    assert not load(write_rule(tmp_path / "cell", scale=SCALE.replace("50%", "51%"))).matches(RELEASED)


def test_a_new_alias_in_a_bundled_part_changes_no_hash_old_or_new(tmp_path, monkeypatch):
    before = load(write_rule(tmp_path / "own" / "small", BORROWS))
    copy = shutil.copytree(bundled.RULES, tmp_path / "bundled")
    part = copy / "_parts" / "experience.yaml"
    part.write_text(
        edited(part.read_text("utf-8"), ("[number of life years", "[exposure, number of life years")), "utf-8"
    )
    monkeypatch.setattr(bundled, "RULES", copy)
    after = load(tmp_path / "own" / "small")
    assert "exposure" in after.inputs["life_years"].aliases
    assert (after.sha256, after.matches(RELEASED_BORROWING)) == (before.sha256, True)
    rule = load(copy / "co-health")
    assert "exposure" in rule.inputs["life_years"].aliases
    assert all(map(rule.matches, identity.bundled_lock()[rule.id][rule.version]))


def test_an_edited_copy_of_a_bundled_rule_matches_none_of_its_hashes(tmp_path):
    file = shutil.copytree(bundled.RULES / "fl-hmo", tmp_path / "fl-hmo") / "rule.yaml"
    file.write_text(edited(file.read_text("utf-8"), ("value: 500\n", "value: 400\n")), "utf-8")
    rule = load(file.parent)
    assert not any(map(rule.matches, identity.bundled_lock()[rule.id][rule.version]))


def leaves(value, path=()):
    if not isinstance(value, dict):
        return {path: value}
    return {key: leaf for name, item in value.items() for key, leaf in leaves(item, (*path, name)).items()}


@pytest.mark.parametrize(
    "old", sorted((bundled.RULES / "_parts" / "2026-12").iterdir()), ids=lambda file: file.name
)
def test_a_released_part_changes_only_in_its_wording(old):
    # Users' released hashes are accepted on this condition. To change an entry, add another.
    was, now = (leaves(parts.read_mapping(file, []).plain()) for file in (old, old.parents[1] / old.name))
    assert set(was) <= set(now)
    changed = {path[-1] for path in was if was[path] != now[path]}
    assert changed <= {"aliases", "help", "message", "note", "prompt"}


def test_the_hash_ignores_comments_line_endings_file_names_and_examples(tmp_path):
    plain = load(write_rule(tmp_path / "plain")).sha256
    text = edited(
        RULE, ("lines:\n", "\n# Reviewed.\nlines:  # in order\n"), ("12.50", "99"), ("60%", "'60%'")
    )
    text = "\ufeff" + text.replace("scale.csv", "other.csv").replace("\n", "\r\n")
    folder = write_rule(tmp_path / "dressed", text=text, scale=SCALE.replace("\n", "\r\n"))
    (folder / "scale.csv").rename(folder / "other.csv")
    assert load(folder).sha256 == plain


VALUES = [
    ("title:", "description: Small.\ntitle:"),
    ("60%", "60.0000000000000000001%"),
    ("version: one", "version: two"),
    ("§ 1\n    source: text", "§ 1\n    source: excerpt"),
    ("§ 2", "§ 2(a)"),
    ("minimum: 0", "minimum: 1"),
    ("default: group", "default: single"),
    ("[group, single]", "[group, single, joint]"),
    ("latest: 3", "latest: 2"),
    ("decimals: 0", "decimals: 1"),
    ("      1\n", "      0.9\n"),
    ("> 0,", ">= 0,"),
    ("severity: error", "severity: note"),
    ("at most.", "or less."),
    ("examples:", "memorandum: {not_covered: [Refunds.]}\nexamples:"),
    ("    file:", "    without: {lives: 100}\n    file:"),
]


@pytest.mark.parametrize("edit", VALUES, ids=lambda edit: edit[1][:24])
def test_any_value_changes_the_hash_and_shows_in_the_diff(tmp_path, edit):
    old, new = load(write_rule(tmp_path / "old")), load(write_rule(tmp_path / "new", edit))
    assert old.sha256 != new.sha256
    (change,) = changes(old, new)
    assert change.before != change.after


def test_dates_show_in_the_diff_and_leave_the_hash_so_that_a_version_can_be_ended(tmp_path):
    ended = ("format: 1\n", "format: 1\nin_force: {until: 2027-01-01}\n")
    old, new = load(write_rule(tmp_path / "old")), load(write_rule(tmp_path / "new", ended))
    assert (old.sha256, len(list(changes(old, new)))) == (new.sha256, 1)


def test_a_cell_changes_the_hash(tmp_path):
    changed = write_rule(tmp_path / "new", scale=SCALE.replace("50%", "50.1%"))
    assert load(write_rule(tmp_path / "old")).sha256 != load(changed).sha256
