"""The import step's choices, which are a filing's own keys."""

import html
import json
import re
from base64 import b64encode
from pathlib import Path

import pytest

DATA = Path(__file__).parents[1] / "data"


def described(client, content, rule="nc-credit", name="t.csv", **body):
    data = content.encode() if isinstance(content, str) else content
    return client.post(
        "/import", rule=rule, file={"name": name, "content": b64encode(data).decode()}, **body
    ).json


def offered(answer):
    return re.findall("Read “(.*?)” as", html.unescape(answer["html"]))


def suggested(answer):
    return json.loads(re.search("data-changes='(.*?)'", answer["html"])[1])


def use(header, value):
    return {"kind": "use", "name": header, "value": value}


@pytest.mark.parametrize("first", ["Account", "Group"])
def test_headers_that_name_nothing_each_get_a_choice_and_suggestions(client, first):
    table = f"{first},EP,Paid + IBNR\nA,100,50\nB,200,70\n"
    answer = described(client, table)
    assert (offered(answer), answer["settled"]) == ([first, "EP", "Paid + IBNR"], False)
    accepted = described(client, table, changes=suggested(answer))
    assert (
        accepted["keys"]["columns"].items()
        >= {"earned_premium": "EP", "incurred_claims": "Paid + IBNR"}.items()
    )
    assert accepted["settled"]


def test_the_suggestions_for_a_ledger_are_its_filings_keys(client):
    ledger = (DATA / "nc-ledger/ledger.csv").read_bytes()
    answer = described(client, ledger, changes=suggested(described(client, ledger)))
    assert answer["keys"]["extract"] == {
        "where": {"State": "NC"},
        "period": "Quarter",
        "derive": {
            "earned_premium": "written_premium - change(unearned_premium)",
            "incurred_claims": "paid_claims + change(claim_reserve)",
        },
    }
    assert answer["readable"]


def test_a_header_has_one_use_and_a_case_may_have_several_headers(client):
    changes = [
        *(use("A", "earned_premium"), use("A", "incurred_claims"), use("B", "case"), use("C", "case")),
        *(use("D", ":ignored"), use("E", "coverage"), {"kind": "each_row", "value": "yes"}),
        {"kind": "value", "name": "coverage", "item": "Class L", "value": "life"},
    ]
    answer = described(client, "A,B,C,D,E\n1,x,y,2,Class L\n", "ca-credit", changes=changes)
    assert answer["keys"] == {
        "columns": {
            "incurred_claims": "A",
            "case": {"column": ["B", "C"], "each_row": "true"},
            "coverage": {"column": "E", "values": {"Class L": "life"}},
        },
        "ignore_columns": "D",
    }
    assert described(client, "A,B,C,D,E\n1,x,y,2,Class L\n", "ca-credit", keys=answer["keys"]) == answer


def test_a_bad_formula_is_reported_with_the_choices_still_shown(client):
    answer = described(
        client, "case,year,x\nA,2025,1\n", keys={"extract": {"derive": {"earned_premium": "x +"}}}
    )
    assert (answer["readable"], offered(answer)) == (False, ["case", "year", "x"])


def test_a_form_offers_its_lines_and_asks_for_a_year_that_it_does_not_state(client):
    form = "Case,Item,PY1,CY\nKale,Numerator,750,750\nKale,Denominator,1000,1000\nKale,Lives,9,9\n"
    answer = described(client, form, "us-aca-mlr")
    assert not answer["readable"] and "Year under “CY”" in answer["html"]
    answer = described(client, form, "us-aca-mlr", changes=[{"kind": "year", "name": "CY", "value": "2025"}])
    assert answer["keys"] == {"columns": {"2025": "CY"}}
    assert answer["readable"] and "Lives" in offered(answer)


def test_a_states_workbook_is_described(client):
    book = (DATA / "state-form/company-worksheet.xlsx").read_bytes()
    assert "lines down the side" in described(client, book, name="form.xlsx")["html"]


@pytest.mark.parametrize(
    ("text", "has_header"),
    [
        ("Group\tAY\tPaid + IBNR\tEP\nA\t2025\t5\t9\n", True),
        ("Group,EP\nA,9\n", True),
        ("Item\t2024\t2025\nEarned premium\t5\t9\n", True),
        ("A\t2025\t5\t9\n", False),
        ("A\t\tn/a\nB\t\t5\n", False),
        ("Smith, Jones\nBanks\n", False),
    ],
)
def test_pasted_cells_with_any_header_are_never_filled_by_position(client, text, has_header):
    answer = client.post(
        "/import", rule="ca-credit", text=text, onto=["case", "year", "earned_premium", "x"]
    ).json
    assert bool(answer["html"]) == has_header


@pytest.mark.parametrize(
    ("headers", "expected"),
    [
        ("plan,current_rate,expense_ratio", True),
        ("case,proposed_rate,current_rate", True),
        ("case,current_rate,claim_count", False),
        ("case,current_rate,EP", False),
    ],
)
def test_only_a_table_that_plainly_has_no_experience_is_taken_for_assumptions(client, headers, expected):
    assert described(client, f"{headers}\nA,0.5,0.4\n")["assumptions"] is expected


def test_a_file_that_is_no_table_gets_a_message(client):
    assert "No header was found" in described(client, "Dear Sir")["problems"][0]
