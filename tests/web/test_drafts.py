"""A draft is a filing and its files: nothing is lost on the way in or out, and its readiness is the PDF's."""

import io
import zipfile

import pytest
import yaml

from support import FILINGS, run

INPUTS = {"coverage": "life", "presumptive_loss_ratio": "55%", "prima_facie_rate": "0.60"}
ROW = {"case": "A", "year": "2025", "earned_premium": "1000", "incurred_claims": "400", "life_years": "40000"}


def folder_files(name):
    return {path.name: path.read_bytes() for path in (FILINGS / name).iterdir()}


def test_a_ledgers_filing_is_saved_with_its_files_and_the_same_results(client, tmp_path):
    draft = client.open(files=folder_files("nc-credit-ledger"))["draft"]
    assert (draft["rows"], list(draft["files"])) == ([], ["ledger.csv"])
    assert not [mark for mark in client.work(draft)["marks"] if mark["tone"] != "warning"]
    saved = client.download(draft, "yaml").data
    zipfile.ZipFile(io.BytesIO(saved)).extractall(tmp_path)
    ours, theirs = (
        run("calc", each, "--format", "json").json for each in (tmp_path, FILINGS / "nc-credit-ledger")
    )
    assert [case["values"] for case in ours["cases"]] == [case["values"] for case in theirs["cases"]]
    assert client.download(client.open(files={"filing.zip": saved})["draft"], "yaml").data == saved


def test_a_ledger_that_lacks_its_assumptions_is_not_asked_for_its_class_totals(client):
    draft = client.open(files=folder_files("nc-credit-ledger"))["draft"]
    draft["keys"] |= {"assumptions": [], "inputs": {}}
    results = client.work(draft)
    assert results["status"].startswith("Still needed")
    assert {"class_loss_ratio", "class_claim_count"} <= set(results["supplied"])


def test_an_empty_extract_and_an_extended_file_are_kept(client):
    rows = "experience: [{year: 2025, earned_premium: 5}, {year: 2025, earned_premium: 6}]"
    files = {
        "f.yaml": f"extends: base.yaml\nextract:\n{rows}\n",
        "base.yaml": "rule: ca-credit\nsubject: Life\n",
    }
    saved = zipfile.ZipFile(io.BytesIO(client.download(client.open(files=files)["draft"], "yaml").data))
    assert {"subject: Life", "extract: {}"} <= set(saved.read("filing.yaml").decode().splitlines())
    assert saved.read("experience.csv").decode("utf-8-sig").split() == [
        "year,earned_premium",
        "2025,5",
        "2025,6",
    ]


def test_an_edited_grid_is_saved_as_it_is_with_its_import_choices_in_a_comment(client):
    table = client.open(
        "ca-credit", files={"t.csv": "case,EP\nA,5\n"}, keys={"columns": {"earned_premium": "EP"}}
    )
    draft = table | {"rule": "ca-credit"}
    assert client.download(draft, "yaml").mimetype == "application/zip"
    draft["rows"][0]["earned_premium"] = "6"
    saved = client.download(draft, "yaml").text
    assert yaml.safe_load(saved) == {
        "format": 1,
        "rule": "ca-credit",
        "experience": [{"case": "A", "earned_premium": "6"}],
    }
    assert "# experience: t.csv\n# columns:\n#   earned_premium: EP\n" in saved


@pytest.mark.parametrize(
    "overriding",
    [
        {"rows": [ROW | {"prima_facie_rate": "0.70"}]},
        {"keys": {"inputs": INPUTS, "assumptions": [{"case": "A", "prima_facie_rate": "0.70"}]}},
    ],
)
def test_a_typed_value_that_no_case_uses_is_a_warning_at_its_field(client, overriding):
    def warned(draft):
        return [mark["field"] for mark in client.work(draft)["marks"] if mark["tone"] == "warning"]

    draft = {"rule": "ca-credit", "keys": {"inputs": INPUTS}, "rows": [ROW]}
    assert "inputs.prima_facie_rate" in warned(draft | overriding)
    assert "inputs.prima_facie_rate" not in warned(draft)


def test_an_error_in_a_side_table_is_marked_at_its_cell(client):
    keys = {"inputs": INPUTS, "assumptions": [{"case": ""}, {"case": "A", "proposed_rate": "lots"}]}
    (mark,) = client.work({"rule": "ca-credit", "keys": keys, "rows": [ROW]})["marks"]
    assert (mark["field"], mark["tone"]) == ("assumptions.1.proposed_rate", "error")
