"""`calc` on a table taken as large, compared with `calc` on the same table taken as small."""

import csv
import io
import shutil
import subprocess
import sys

import pytest

from ratefiling.bulk import opening
from ratefiling.documents import bulk
from ratefiling.tables.formats import delimited
from support import FILINGS, RULE_IDS, run

HEADER = "case,year,earned_premium,incurred_claims,life_years,proposed_rate"
ROWS = [
    f"Dealer {case},{year},{100_000 + 977 * case}.50,{31_000 + 3_001 * case},{900 * case},0.61"
    for case in range(1, 15)
    for year in (2024, 2025)
]
SETTINGS = ["coverage=life", "presumptive_loss_ratio=0.5447", "prima_facie_rate=0.61"]
BARE = ["--rule", "ca-credit", *(part for setting in SETTINGS for part in ("--set", setting))]


def text(*last, header=HEADER, rows=ROWS):
    return "\n".join([header, *rows, *last]) + "\n"


TABLES = {
    "as it is": text(),
    "Windows line ends and a byte order mark": "\ufeff" + text().replace("\n", "\r\n"),
    "no last line end": text().rstrip(),
    "tabs": text().replace(",", "\t"),
    "a title and blank lines": "Annual review\n\n" + text("", ",,,,,", "Z,2025,10,5,1,"),
    "a title that says thousands": "Figures in thousands\n" + text(),
    "a scaled header": text(header=HEADER.replace("earned_premium", "Earned premium ($000)")),
    "a setting that no case takes": text(header=HEADER.replace("proposed_rate", "prima_facie_rate")),
    "a setting that one case takes": text("Z,2025,10,5,1,", header=HEADER.replace("proposed_rate", "PFR")),
    "an unused column": text(header=HEADER.replace("proposed_rate", "remark")),
    "a missing column": text(header=HEADER.replace("incurred_claims", "remark")),
    "a submitted figure": text("Z,2025,10,5,1,n/a", header=HEADER.replace("proposed", "submitted_new")),
    "quoted and spaced names": text('"Smith, Jones ""&"" Co",2025,10,5,1,', " A  b ,2025,10,5,1,"),
    "a name that is a formula": text("=1+1,2025,10,5,1,"),
    "an error for a name": text("#REF!,2025,10,5,1,"),
    "a blank name": text("Z,2024,10,5,1,", ",2025,10,5,1,"),
    "names that differ in case": text("dealer 14,2026,10,5,1,"),
    "names that nearly match": text("Dealers Union,2024,10,5,1,", "Dealers Unoin,2025,10,5,1,"),
    "dollars, brackets and a dash": text("Z,2025,$10,(5),1,", "Y,2025,10,-,1,"),
    "an exponent": text("Z,2025,1e3,5E2,1,"),
    "words that Python takes for numbers": text("Z,2025,inf,nan,1_0,1"),
    "more digits than a float holds": text("Z,2025,1000000,444700.00000000000001,5600,"),
    "exactly on the threshold": text("Z,2025,1000000,444700,5600,"),
    "a repeated year, a gap and a bad year": text(
        "Z,2025,1,1,1,", "Z,2025,1,1,1,", "Dealer 1,2022,1,1,1,", "Y,25,1,1,1,"
    ),
    "a blank, a negative and two rates": text("Z,2025,,5,1,", "Y,2025,-1,5,1,", "Dealer 1,2026,1,1,1,0.5"),
    "years written two ways": text("Z,CY2024,10,5,1,", "Z,12/31/2025,10,5,1,"),
    "one case on two rows without years": text(header=HEADER.replace("year,", "remark,")),
    "a row of totals": text("Total,,1,1,1,"),
    "a note at the foot": text("Source: annual statement"),
    "thousands commas": text('Z,2025,"1,200",600,1,'),
    "an unquoted comma": text("Z,2025,1,200,600,1,"),
    "a number cut in two": text("Z,2025,10,000,5,1"),
    "a short row": text("Z,2025,10,5"),
    "a second table": text(HEADER.replace("case", "Case name"), "Z,2025,10,5,1,"),
    "a name on two lines": text('"Two\nlines",2025,10,5,1,'),
    "semicolons and decimal commas": text().replace(",", ";").replace(".", ","),
    "a percent header": text(header=HEADER.replace("proposed_rate", "PLR (%)")),
    "a quote that is never closed": text('"Z,2025,10,5,1,'),
    "no rows": text(rows=[]),
    "nothing": "",
}


@pytest.fixture
def both_ways(monkeypatch):
    def calc(*arguments):
        small = run("calc", *arguments)
        with monkeypatch.context() as patch:
            patch.setattr(opening, "LARGE_BYTES", 0)
            patch.setattr(delimited, "LONG_LINES", 1)
            patch.setattr(bulk, "_PIECE", 4)
            return small, run("calc", *arguments)

    return calc


def nearly(value):
    return pytest.approx(value, rel=1e-9, abs=1e-9) if isinstance(value, float) else value


def assert_same_json(small, large):
    assert (large.status, large.err, bool(large.out)) == (small.status, small.err, bool(small.out))
    if small.out:
        expected = small.json
        for case in expected["cases"]:
            case["values"] = {name: nearly(value) for name, value in case["values"].items()}
        assert large.json == expected


def csv_cells(output):
    def cell(text):
        try:
            return float(text)
        except ValueError:
            return text

    return [cell(text) for row in csv.reader(io.StringIO(output)) for text in row]


@pytest.mark.parametrize("name", TABLES)
def test_a_large_file_is_read_as_the_exact_reader_reads_it(name, both_ways, tmp_path):
    (tmp_path / "t.csv").write_bytes(TABLES[name].encode())
    assert_same_json(*both_ways(tmp_path / "t.csv", *BARE, "--format", "json"))
    small, large = both_ways(tmp_path / "t.csv", *BARE, "--format", "csv")
    assert csv_cells(large.out) == list(map(nearly, csv_cells(small.out)))


@pytest.mark.parametrize("encoding", ["utf-16", "cp1252"])
def test_other_encodings_are_read(encoding, both_ways, tmp_path):
    (tmp_path / "t.csv").write_bytes(text("Crédit,2025,10,5,1,").encode(encoding))
    assert_same_json(*both_ways(tmp_path / "t.csv", *BARE, "--format", "json"))


@pytest.mark.parametrize("rule_id", RULE_IDS)
def test_a_filing_with_a_large_table_has_the_same_findings(rule_id, both_ways, tmp_path):
    folder = shutil.copytree(FILINGS / rule_id, tmp_path / "filing")
    assert_same_json(*both_ways(folder, "--format", "json"))
    filing = folder / "filing.yaml"
    filing.write_text(filing.read_text("utf-8").partition("\nnarrative:")[0], "utf-8")
    assert_same_json(*both_ways(folder, "--format", "json"))


def test_a_filings_map_overrides_and_mixed_elections_carry_over(both_ways, tmp_path):
    rows = [
        f"{name},{kind},1000,{400 + n},2000,30" for n, (name, kind) in enumerate(["AL", "BL", "CX", "AC"])
    ]
    (tmp_path / "t.csv").write_text(
        text(header="who,kind,earned_premium,incurred_claims,life_years,claim_count", rows=rows)
    )
    (tmp_path / "filing.yaml").write_text(
        "format: 1\nrule: me-credit-life\nexperience: t.csv\n"
        "overrides: {claim_cost: {value: 0.3, reason: Approved}}\n"
        "columns:\n  case: {column: who, each_row: true}\n"
        "  measure: {column: kind, values: {C: claim_count}, otherwise: life_years}\n"
    )
    small, large = both_ways(tmp_path, "--format", "json")
    assert_same_json(small, large)
    assert {"values-mapped", "parameter-overridden"} < {each["code"] for each in large.json["findings"]}


def test_the_text_lists_the_first_cases_and_counts_the_findings(both_ways, tmp_path, monkeypatch):
    monkeypatch.setattr(bulk, "CASES_LISTED", 3)
    (tmp_path / "t.csv").write_text(text("Y,2025,10,-5,1,", "Z,2025,10,-5,1,"))
    _, large = both_ways(tmp_path / "t.csv", *BARE)
    assert "These are the first 3 of 16 cases." in large.out
    assert "2 cases have negative-claims. The first:\n  warning negative-claims (Y)" in large.out


@pytest.mark.parametrize("case", ["Dealer 9", "Deeler 9"])
def test_one_case_of_a_large_table_is_explained(case, both_ways, tmp_path):
    (tmp_path / "t.csv").write_text(text())
    small, large = both_ways(tmp_path / "t.csv", *BARE, "--explain", case)
    assert large == small


def test_a_small_table_loads_neither_numpy_nor_pandas():
    command = [sys.executable, "-X", "importtime", "-m", "ratefiling", "calc", FILINGS / "ca-credit"]
    imported = subprocess.run(command, capture_output=True, text=True, encoding="utf-8", check=True).stderr
    assert "ratefiling.bulk.opening" in imported
    assert " numpy" not in imported and " pandas" not in imported
