import csv
import re
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import openpyxl
import pytest
import yaml

import ratefiling
from ratefiling.filing.dump import dump_cases
from ratefiling.worksheet.calculation import calculate_filing
from sample_rules import RULE, write_rule
from support import CATALOG, FILINGS, RULE_IDS, run

TO_BE_WRITTEN = {"narrative-missing", "disclosure-missing", "signatory-missing"}


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def as_typed(text):
    """What Excel stores when someone types this."""
    if re.fullmatch(r"-?[\d.]+%?", text):
        return float(Fraction(text.rstrip("%")) / (100 if "%" in text else 1))
    return text or None


def fill_in(table, rows):
    if table.suffix == ".csv":
        heads = table.read_text().strip().split(",")
        with table.open("a", newline="", encoding="utf-8") as file:
            csv.DictWriter(file, heads, extrasaction="ignore").writerows(rows)
        return
    book = openpyxl.load_workbook(table)
    sheet = book["Experience"]
    for head in sheet[1]:
        for number, row in enumerate(rows, 2):
            cell = sheet.cell(number, head.column, as_typed(row.get(head.value, "")))
            cell.number_format = sheet.column_dimensions[head.column_letter].number_format
    book.save(table)


@pytest.mark.parametrize("table", ["experience.xlsx", "experience.csv"])
@pytest.mark.parametrize("rule_id", RULE_IDS)
def test_the_files_ask_to_be_filled_in_and_are_then_read_without_a_warning(tmp_path, rule_id, table):
    assert run("init", rule_id, tmp_path, *["--csv"] * table.endswith("csv")).status == 0
    empty = run("calc", tmp_path)
    assert empty.status == 2
    assert re.fullmatch(rf"error: .*{table}.*no rows under its header. Fill it in.\n", empty.err)

    # The new filing has no effective date yet, and a projection depends on it.
    example = calculate_filing(replace(ratefiling.calculate(FILINGS / rule_id).filing, effective_date=None))
    fill_in(tmp_path / table, dump_cases(example.rule, example.filing.cases, submitted=False))
    for result in (ratefiling.calculate(tmp_path), ratefiling.calculate(tmp_path / table, rule=rule_id)):
        assert [(c.case, c.values) for c in result.cases] == [(c.case, c.values) for c in example.cases]
        assert {finding.code for finding in result.findings} <= TO_BE_WRITTEN
        assert [case.findings for case in result.filing.cases] == [()] * len(example.cases)


@pytest.mark.parametrize("rule_id", RULE_IDS)
def test_the_filing_explains_every_input_and_section_and_says_nothing_for_the_actuary(tmp_path, rule_id):
    run("init", rule_id, tmp_path, "--csv")
    rule, text = CATALOG.find(rule_id), (tmp_path / "filing.yaml").read_text("utf-8")
    document, prose = yaml.safe_load(text), " ".join(text.replace("#", " ").split())
    assert [document.pop(key) for key in ("format", "rule", "experience")] == [1, rule_id, "experience.csv"]
    assert set(document["narrative"]) == {*rule.sections, "sources"} | (
        set() if rule.memorandum.certification else {"certification"}
    )
    assert text.count("effective_date:") == 1
    assert not any(any(value.values()) if isinstance(value, dict) else value for value in document.values())
    for declared in rule.inputs.values():
        assert all(words in prose for words in (declared.name, declared.help.rstrip("."), *declared.choices))
    assert all(section.prompt.strip() in prose for section in rule.sections.values())


def test_a_value_typed_in_the_filing_serves_every_case(tmp_path):
    run("init", "ca-credit", tmp_path)
    text = (tmp_path / "filing.yaml").read_text("utf-8")
    for name, value in {
        "coverage": "life",
        "prima_facie_rate": 0.61,
        "presumptive_loss_ratio": "54.47%",
    }.items():
        text = text.replace(f"  {name}:\n", f"  {name}: {value}\n")
    (tmp_path / "filing.yaml").write_text(text, "utf-8")
    row = {"case": "Dealers", "earned_premium": "500000", "incurred_claims": "190000", "life_years": "12000"}
    fill_in(tmp_path / "experience.xlsx", [row])
    assert ratefiling.calculate(tmp_path).cases[0].values["new_rate"] == Fraction("0.5396731")


def test_the_workbook_has_notes_and_drop_downs(tmp_path):
    run("init", "ca-credit", tmp_path)
    book = openpyxl.load_workbook(tmp_path / "experience.xlsx")
    sheet = book["Experience"]
    head = next(cell for cell in sheet[1] if cell.value == "lives")
    (test,) = [
        each for each in sheet.data_validations.dataValidation if f"{head.column_letter}2" in each.sqref
    ]
    ((name, cells),) = book.defined_names[test.formula1].destinations
    assert [cell.value for (cell,) in book[name][cells]] == ["single", "joint"]
    assert all(cell.comment for cell in sheet[1])


@pytest.mark.parametrize("rule_id", RULE_IDS)
def test_the_example_is_copied_whole(tmp_path, rule_id):
    assert run("init", rule_id, tmp_path / "new" / "filing", "--example").status == 0
    assert contents(tmp_path / "new" / "filing") == contents(FILINGS / rule_id)


def test_the_next_step_that_it_names_works(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_rule(tmp_path / "mine" / "small")
    done = run("init", "small", "new", "--example", "--rules", "mine")
    command = next(line.split() for line in done.err.splitlines() if "exhibits.xlsx" in line)
    assert run(*command[1:]).status == 0
    assert (tmp_path / "new" / "exhibits.xlsx").is_file()


@pytest.mark.parametrize("name", ["a rule: #1", "a rule: #1@one"])
def test_a_rule_named_by_its_folder_is_found_from_the_filing(tmp_path, name):
    write_rule(tmp_path / "a rule: #1")
    run("init", tmp_path / name, tmp_path / "example", "--example")
    run("init", tmp_path / name, tmp_path / "blank", "--csv")
    fill_in(tmp_path / "blank" / "experience.csv", [{"case": "A", "premium": "100", "claims": "90"}])
    for folder in ("example", "blank"):
        assert ratefiling.calculate(tmp_path / folder).cases[0].values["new_rate"] == Fraction("12.5")
    assert ("rule_version: one" in (tmp_path / "blank" / "filing.yaml").read_text("utf-8")) == ("@" in name)


def test_a_rule_with_no_example_says_so(tmp_path):
    rule = write_rule(tmp_path / "small", text=RULE.partition("examples:")[0])
    done = run("init", rule, tmp_path / "new", "--example")
    assert (done.status, (tmp_path / "new").exists()) == (2, False)
    assert "no example" in done.err


@pytest.mark.parametrize("name", ["filing.yaml", "experience.xlsx"])
def test_nothing_is_written_when_one_file_is_already_there(tmp_path, name):
    (tmp_path / name).write_text("mine")
    done = run("init", "ca-credit", tmp_path)
    assert done.status == 2 and f"{name}: This already exists" in done.err
    assert contents(tmp_path) == {Path(name): b"mine"}


def test_a_failure_halfway_leaves_nothing(tmp_path, monkeypatch):
    original = Path.open

    def full_disk(path, *arguments, **options):
        if path.name == "experience.xlsx":
            raise OSError(28, "No space left on device")
        return original(path, *arguments, **options)

    monkeypatch.setattr(Path, "open", full_disk)
    done = run("init", "ca-credit", tmp_path / "new" / "filing")
    assert done.status == 2 and "No space left" in done.err
    assert list(tmp_path.iterdir()) == []


def test_a_file_in_the_folders_place_or_an_unknown_rule_is_refused(tmp_path):
    (tmp_path / "taken").write_text("mine")
    assert run("init", "ca-credit", tmp_path / "taken").status == 2
    assert 'Did you mean "ca-credit"' in run("init", "ca-credt", tmp_path / "new").err
    assert contents(tmp_path) == {Path("taken"): b"mine"}


@pytest.mark.parametrize("rule", RULE_IDS)
def test_the_keys_for_a_workbook_of_ones_own_are_valid_once_uncommented(tmp_path, rule):
    run("init", rule, tmp_path, "--csv")
    text = (tmp_path / "filing.yaml").read_text("utf-8")
    assert ">-" not in text and "put | after" in text
    keys = yaml.safe_load(
        re.sub(r"(?m)^# (?=(sheet|columns|studies):|  (?!.*\{value:)(- method|  options|\w+: ))", "", text)
    )
    assert keys["sheet"] and keys["studies"][0]["method"] == "full-standard"
    assert len(keys["columns"]) == 2 and set(keys["columns"]) <= {"case", *CATALOG.find(rule).inputs}
