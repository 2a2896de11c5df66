import json
import shutil
from fractions import Fraction
from pathlib import Path

import pytest
import yaml

import ratefiling
from ledgers import FL_MONTHLY, NC_LEDGER, csv_rows
from support import run


def draft(rule, table, folder):
    done = run("init", rule, folder, "--extract", table)
    assert done.status == 0, done.err
    return yaml.safe_load((folder / "filing.yaml").read_text()), " ".join(done.err.split())


def draft_of(tmp_path, text, rule="nc-credit"):
    (tmp_path / "extract.csv").write_text(text)
    return draft(rule, tmp_path / "extract.csv", tmp_path / "new")


def test_a_ledger_leaves_only_the_assumptions_to_fill_in(tmp_path):
    _, told = draft("nc-credit", NC_LEDGER / "ledger.csv", tmp_path)
    assert "Fill in the 3 rows of assumptions.csv" in told
    text = (tmp_path / "assumptions.csv").read_text(encoding="utf-8-sig")
    assert {tuple(line.split(",")[:2]) for line in text.splitlines()[1:]} == {
        (row["business_class"], row["plan"]) for row in csv_rows(NC_LEDGER / "assumptions.csv")
    }
    with pytest.raises(ratefiling.InputError) as blank:
        ratefiling.memo(tmp_path, tmp_path / "memorandum.html")
    assert {
        (Path(p.location.file).name, p.location.row, p.location.column) for p in blank.value.problems
    } == {("assumptions.csv", row, name) for row in (2, 3, 4) for name in ("expense_ratio", "current_rate")}
    shutil.copy(NC_LEDGER / "assumptions.csv", tmp_path)
    rates = {case.accounts: float(case.values["new_rate"]) for case in ratefiling.calculate(tmp_path).cases}
    expected = json.loads((NC_LEDGER / "expected.json").read_text())
    assert rates == pytest.approx({tuple(each["accounts"]): each["values"]["new_rate"] for each in expected})


def test_each_guess_is_marked(tmp_path):
    keys, told = draft("fl-hmo", FL_MONTHLY / "monthly.csv", tmp_path)
    assert (keys["extract"], keys["columns"]) == ({"period": "Month", "year_end": "06-30"}, {"case": "Form"})
    assert "extract.year_end: The data ends on 2026-06-30" in told
    assert 'Confirm that "Form" names each case' in told


def test_what_cannot_be_told_is_marked_and_keeps_the_filing_from_running(tmp_path):
    keys, told = draft_of(
        tmp_path,
        "State,Account,Issue Date,Report Date,Written Premium,Incurred Claims,Agent\n"
        "37,A,2024-01-05,2024-02-01,100,50,X\nVA,B,2024-03-05,2024-04-01,100,50,Y\nSC,B,2024-03-05,2024-04-01,1,5,Y\n",
    )
    assert keys["extract"] == {
        "where": {"State": "TODO"},
        "period": "TODO",
        "derive": {"earned_premium": "TODO"},
    }
    assert keys["columns"] == {"claim_count": "TODO"}
    assert 'It could be "Issue Date" or "Report Date"' in told
    assert 'Nothing uses "Agent"' in told
    refused = run("calc", tmp_path / "new")
    assert (refused.status, refused.err.count("This is still TODO")) == (2, 4)


@pytest.mark.parametrize(
    ("headers", "formula", "doubted"),
    [
        (
            "Paid Losses,Case Reserve,IBNR",
            "paid_losses + change(case_reserve) + change(ibnr)",
            True,
        ),
        (
            "Paid Losses,Beginning Reserve,Ending Reserve",
            "paid_losses - beginning_reserve + ending_reserve",
            False,
        ),
        ("Paid Losses,Change in Reserve,Other", "paid_losses + change_in_reserve", True),
    ],
)
def test_reserves_are_read_by_their_headers(tmp_path, headers, formula, doubted):
    keys, told = draft_of(tmp_path, f"Account,Year,Earned Premium,{headers}\nA,2024,9,1,2,3\n")
    assert keys["extract"]["derive"] == {"incurred_claims": formula}
    assert ("extract.derive.incurred_claims: Confirm" in told) == doubted


@pytest.mark.parametrize("text", ["", "Account,Year,Earned Premium\n", "just some words\n"])
def test_a_file_with_no_rows_is_refused_and_nothing_is_written(tmp_path, text):
    (tmp_path / "extract.csv").write_text(text)
    done = run("init", "nc-credit", tmp_path / "new", "--extract", tmp_path / "extract.csv")
    assert (done.status, "extract.csv" in done.err, (tmp_path / "new").exists()) == (2, True, False)


EXPORT = """Credit experience by creditor

St,Creditor No,Creditor Name,Class,Coverage,Qtr End,{written},Refunds,UPR End,Losses,# Claims,Prem Rate
NC,17,"Pena, Inc.",Dealers,Life,9/30/2025,900,{sign}90,100,5,1,0.55
NC,17,"Pena, Inc.",Dealers,Life,12/31/2025,"1,300",{sign}80,220,500,80,0.55
"""


@pytest.mark.parametrize(
    ("written", "sign", "earned"),
    [
        ("Gross Written", "", 1300 - 80 - 120),
        ("Written", "-", 1300 - 80 - 120),
        ("Net Written", "", 1300 - 120),
    ],
)
def test_a_system_s_own_headers_give_premium_net_of_refunds_and_restated(tmp_path, written, sign, earned):
    keys, told = draft_of(tmp_path, EXPORT.format(written=written, sign=sign))
    guesses = {"account": "Creditor Name", "plan": "Coverage", "rate_charged": "Prem Rate"}
    assert guesses.items() <= keys["columns"].items()
    assert all(f"columns.{name}: Confirm" in told for name in guesses)
    inputs = {"current_rate": "0.50", "expense_ratio": "40%"}
    (case,) = ratefiling.calculate(tmp_path / "new", inputs=inputs).cases
    assert case.values["total_premium"] == earned * Fraction(50, 55)
    assert {each.location.file for each in case.findings if each.location} <= {str(tmp_path / "extract.csv")}


def test_a_plan_names_the_case_under_a_rule_without_accounts(tmp_path):
    keys, _ = draft_of(tmp_path, "Plan,Region,Year,Earned Premium\nF,East,2024,9\nG,West,2024,9\n", "fl-hmo")
    assert keys["columns"]["case"] == "Plan"
