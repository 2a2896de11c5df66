import pytest

from ratefiling.api.page.drafts import Draft, load_draft
from ratefiling.documents.memorandum.narrative import CERTIFICATION, SOURCES, reserved_text
from ratefiling.rules.catalog import Catalog
from ratefiling.web.form import form_for
from ratefiling.worksheet.calculation import calculate_filing
from sample_rules import RULE, write_rule
from support import CATALOG, FILINGS, RULE_IDS


@pytest.fixture
def draft(client):
    return client.open("ca-credit", example=True)["draft"]


def marks(results, tone):
    return [
        (m["row"], m["column"]) if m["row"] else m["field"] for m in results["marks"] if m["tone"] == tone
    ]


@pytest.mark.parametrize("rule", RULE_IDS)
def test_every_rule_has_a_form_and_an_example_that_works(client, rule):
    declared = CATALOG.find(rule)
    form = client.http.get(f"/?rule={rule}").text
    assert all(f'"name": "{name}"' in form for name in declared.inputs)
    assert all(f'id="narrative.{name}"' in form for name in declared.sections)
    assert client.http.get(f"/review?rule={rule}").status_code == 200
    draft = client.open(rule, example=True)["draft"]
    results = client.work(draft)
    assert len(results["figures"]) == len({row["case"] for row in draft["rows"]})
    assert results["tone"] != "error"
    html = client.post("/review", files={"f.yaml": client.download(draft, "yaml").data}).json["html"]
    proposes = any(each.proposed for each in declared.inputs.values())
    assert f"<h2>{'Passes' if proposes else 'Nothing was tested or compared'}</h2>" in html


def test_an_empty_form_has_no_errors(client):
    results = client.work({"rule": "ca-credit", "rows": [{"case": " "}]})
    assert (results["marks"], results["tone"]) == ([], "")


def test_what_is_not_typed_yet_is_needed_rather_than_wrong(client):
    results = client.work(
        {"rule": "ca-credit", "columns": ["case", "earned_premium"], "rows": [{}, {"case": "A"}]}
    )
    assert marks(results, "needed") == ["inputs.coverage", (2, "earned_premium"), (2, "incurred_claims")]
    assert not marks(results, "error")


def test_a_bad_cell_is_marked_and_the_other_cases_are_still_calculated(client, draft):
    draft["rows"][4]["incurred_claims"] = "lots"
    draft["rows"].insert(0, {})
    results = client.work(draft)
    assert marks(results, "error") == [(6, "incurred_claims")]
    assert set(results["figures"]) == {"4", "10", "13"}
    (problem,) = client.download(draft, "pdf").json["problems"]
    assert problem.startswith('Row 6, Incurred claims: "lots" is not a number.')


def test_a_message_counts_the_grids_rows(client, draft):
    draft["rows"][1]["year"] = "2023"
    assert "already has 2023, on row 1." in client.work(draft)["html"]


@pytest.mark.parametrize(
    ("keys", "tone", "field"),
    [
        ({"effective_date": "soon"}, "error", "effective_date"),
        ({"inputs": {"lives": "single", "minimum_credibility": "85"}}, "error", "inputs.minimum_credibility"),
        ({"overrides": {"corridor": {"value": "x", "reason": "y"}}}, "error", "overrides.corridor.value"),
        ({"overrides": {"corridor": {"value": "4%"}}}, "needed", "overrides.corridor.reason"),
        ({"overrides": {"corridor": {"value": "4%", "reason": "y"}}}, "warning", "overrides.corridor.value"),
        ({"narrative": {}}, "needed", "narrative.purpose"),
    ],
)
def test_a_finding_is_marked_at_its_field(client, draft, keys, tone, field):
    draft["keys"] |= keys
    assert field in marks(client.work(draft), tone)


def test_a_figure_from_the_actuarys_own_workbook_is_checked(client, draft):
    draft["rows"][2]["submitted_loss_ratio"] = "52.0%"
    assert marks(client.work(draft), "error") == [(3, "submitted_loss_ratio")]


def test_a_users_rule_needs_no_further_work_and_the_date_picks_its_version(client_for, tmp_path):
    folder = write_rule(tmp_path / "small")
    (folder / "rule.yaml").write_text(f"{RULE}\nin_force: {{until: 2026-12-31}}\n")
    later = RULE.replace("version: one", "version: two").replace("value: 60%", "value: 50%")
    (folder / "rule-2027.yaml").write_text(f"{later}\nin_force: {{from: 2027-01-01}}\n")
    client = client_for(Catalog([folder]))
    assert "A small rule (your own)" in client.http.get("/").text
    assert "60.00%" in client.http.get("/rules/small?version=one").text
    draft = {"rule": "small", "rows": [{"premium": "100", "claims": "30", "plan": "single"}]}
    # Fully credible, so the rate of $10 moves by 30% over the target.
    for day, rate in (("2026-06-01", "$5.00"), ("2027-06-01", "$6.00")):
        assert client.work(draft | {"keys": {"effective_date": day}})["figures"] == {"1": rate}


def test_a_maximum_is_never_shown_rounded_up_so_it_can_be_proposed(client):
    # Fully credible, so the maximum is 0.50 x 47.495% / 60%, or 0.3957916..., which rounds up to 0.3958.
    row = {"case": "A", "earned_premium": "1000000", "incurred_claims": "474950", "claim_count": "2000"}
    inputs = {"class_loss_ratio": "50%", "class_claim_count": "5000", "expense_ratio": "40%"}
    draft = {"rule": "nc-credit", "keys": {"inputs": inputs | {"current_rate": "0.50"}}, "rows": [row]}
    results = client.work(draft)
    assert results["figures"] == {"1": "$0.3957"}
    assert results["html"].count(">$0.3957<") == 2
    for extra in ({}, {"submitted_credibility": "100%"}):
        filing = client.download(draft | {"rows": [row | extra]}, "yaml").data
        assert ">$0.3957<" in client.post("/review", files={"f.yaml": filing}).json["html"]
    for rate, faults in (("$0.3957", []), ("$0.3958", ["inputs.proposed_rate"])):
        draft["keys"]["inputs"]["proposed_rate"] = rate
        assert marks(client.work(draft), "warning") == faults


def test_a_gap_that_would_fail_a_review_is_shown_as_an_error(client):
    files = {path.name: path.read_bytes() for path in (FILINGS / "nc-credit").iterdir()}
    draft = client.open(files=files)["draft"]
    draft["keys"]["narrative"]["conflicts"] = ""
    assert client.work(draft)["tone"] == "warning"
    draft["keys"]["actuary"]["phone"] = ""
    results = client.work(draft)
    assert (results["tone"], results["stamp"]) == ("error", "DRAFT")


def test_the_remarks_have_their_own_places_in_the_memorandum(draft):
    remarks = {
        each.path[1]: f"Words for {each.label}" for each in form_for([CATALOG.find("ca-credit")]).remarks
    }
    draft["keys"]["narrative"] = remarks
    result = calculate_filing(load_draft(Draft(**draft), CATALOG))
    assert [reserved_text(result, key) for key in (SOURCES, CERTIFICATION)] == list(remarks.values())


def test_a_memorandums_verdict_says_what_was_compared(client, draft):
    html = client.post("/review", files={"m.pdf": client.download(draft, "pdf").data}).json["html"]
    assert "figures and outcomes were compared" in html


def test_several_submissions_get_a_verdict_each(client):
    files = {
        path.name: path.read_bytes()
        for name in ("ca-credit", "ca-credit-flawed")
        for path in (FILINGS / name).iterdir()
    }
    status = client.post("/review", files=files | {"scan.pdf": "%PDF-1.7"}).json["status"]
    assert "1 passed, 1 failed, 1 invalid" in status


def test_a_bare_table_is_read_with_its_settings_and_headers(client):
    body = {"files": {"t.csv": "case,EP,incurred_claims,life_years\nA,100,50,900\n"}, "rule": "ca-credit"}
    unset = client.post("/review", **body).json["html"]
    assert "choose the header that holds it, or enter one value for every case" in unset
    assert "--set" not in unset
    inputs = {"coverage": "life", "presumptive_loss_ratio": "55%", "prima_facie_rate": "0.60", "plan": ""}
    assert (
        "1 passed"
        in client.post("/review", **body, inputs=inputs, headers={"earned_premium": "EP"}).json["status"]
    )
