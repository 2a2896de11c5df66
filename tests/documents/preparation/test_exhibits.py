import io
import re
import shutil
from fractions import Fraction

import pytest
from pypdf import PdfReader

import ratefiling
from ledgers import FL_MONTHLY, NC_LEDGER, account_totals, csv_rows
from ratefiling import limits
from ratefiling.documents.comparison import comparison_exhibits
from ratefiling.documents.preparation import preparation_exhibits
from ratefiling.filing.dump import dump_yaml
from ratefiling.findings import InputError
from ratefiling.render.tables import Table
from support import FILINGS, run

LEDGER = csv_rows(NC_LEDGER / "ledger.csv")


def number(text):
    return Fraction(re.sub("[$,%]", "", text).replace("−", "-") or 0)


def tables(exhibits):
    return [block for exhibit in exhibits for block in exhibit.blocks if isinstance(block, Table)]


def rows_of(exhibits, caption):
    """Each row by its first cell, as a mapping from the columns' labels."""
    (table,) = (each for each in tables(exhibits) if each.caption == caption)
    labels = [column.label for column in table.columns]
    return {row.cells[0]: dict(zip(labels, row.cells, strict=False)) for row in table.rows}


@pytest.fixture(scope="module")
def nc():
    return preparation_exhibits(ratefiling.calculate(NC_LEDGER))


@pytest.fixture(scope="module")
def fl():
    return preparation_exhibits(ratefiling.calculate(FL_MONTHLY))


def test_every_total_is_the_sum_of_the_rows_printed_above_it(nc, fl):
    totals = 0
    for table in tables([*nc, *fl]):
        above = []
        for row in table.rows:
            if row.style == "total":
                if row.cells[0] == "All cases":
                    above = [each for each in table.rows if each.style not in ("total", "heading")]
                for index, column in enumerate(table.columns):
                    if column.figures and row.cells[index]:
                        assert sum(number(each.cells[index]) for each in above) == number(row.cells[index])
                        totals += 1
            above = [] if row.style in ("total", "heading") else [*above, row]
    assert totals > 30


def test_the_reconciliation_runs_from_the_whole_ledger_to_the_rows_used(nc):
    other_states = [row for row in LEDGER if row["State"] != "NC"]
    own = [row for row in LEDGER if row["State"] == "NC"]
    opening, early = ([row for row in own if row["Quarter"][:4] == year] for year in ("2021", "2022"))
    whole, *left_out = (
        sum(int(row["Paid Claims"]) for row in rows) for rows in (LEDGER, other_states, opening, early)
    )
    printed = [number(row["Paid Claims"]) for row in rows_of(nc, "Rows used").values()]
    assert printed == [whole, *(-each for each in left_out), whole - sum(left_out)]


def test_an_account_is_listed_with_its_class_plan_and_restated_premium(nc):
    (row,) = (
        row for table in tables(nc[-1:]) for row in table.rows if row.cells[:2] == ("Account 107", "Dealers")
    )
    assert row.cells[2] == "Decreasing life"
    assert [*map(number, row.cells[3:])] == pytest.approx(account_totals(LEDGER, "Account 107"), abs=0.005)


def test_each_factor_is_derived(fl):
    # 2026: an eighth at 1.09, three quarters at 1.1445 and an eighth at 1.12161.
    assert rows_of(fl, "On-level factors")["2026"]["Average level"] == "1.134826"
    claims = rows_of(fl, "Claim factors")["2026"]
    assert (claims["Months of trend"], claims["Trend factor"]) == ("18", f"{1.075**1.5:.6f}")


def test_a_derived_input_is_printed_rounded(tmp_path):
    page = ratefiling.memo(NC_LEDGER, tmp_path / "memorandum.html").path.read_text()
    assert f"${account_totals(LEDGER, 'Account 104')[0]:,.2f}<" in page
    assert not re.search(r"[>$][\d,]+\.\d{7}", page)


def test_a_plain_filter_is_reconciled():
    table = FILINGS / "fl-hmo/experience.csv"
    rows = csv_rows(table)
    result = ratefiling.calculate(FILINGS / "fl-hmo", where={"case": rows[0]["case"]})
    kept = sum(row["case"] == rows[0]["case"] for row in rows)
    printed = [number(row["Rows"]) for row in rows_of(preparation_exhibits(result), "Rows used").values()]
    assert printed == [len(rows), kept - len(rows), kept]


def test_too_many_accounts_are_neither_printed_nor_attached(monkeypatch):
    monkeypatch.setattr(limits, "ACCOUNTS_PRINTED", 5)
    result = ratefiling.calculate(NC_LEDGER)
    assert "Account 110" not in repr(preparation_exhibits(result)) + dump_yaml(result.filing)


def test_explain_traces_a_total_to_its_rows():
    own = [
        n
        for n, row in enumerate(LEDGER, 2)
        if (row["State"], row["Account"], row["Quarter"][:4]) == ("NC", "Account 101", "2023")
    ]
    paid = sum(int(LEDGER[n - 2]["Paid Claims"]) for n in own)
    opening, closing = (int(LEDGER[n - 2]["Claim Reserve"]) for n in (own[0] - 1, own[-1]))
    text = " ".join(run("calc", NC_LEDGER, "--explain", "Account 101").out.split())
    assert (
        f"rows {own[0]}–{own[-1]}: ${paid:,} + (${closing:,} − ${opening:,}) = ${paid + closing - opening:,}"
        in text
    )


@pytest.fixture(scope="module")
def filed(tmp_path_factory):
    """Each example with an actuary, without whom it is a draft."""
    folder, written = tmp_path_factory.mktemp("filed"), {}
    actuary = (
        "{name: Sample Actuary, designations: FSA, employer: Example, address: Anytown, phone: 555-0100}"
    )
    for each in (NC_LEDGER, FL_MONTHLY):
        (folder / "filing.yaml").write_text(f"extends: {each}/filing.yaml\nactuary: {actuary}\n")
        written[each.name] = ratefiling.memo(folder, folder / f"{each.name}.pdf").path
    return written


@pytest.mark.parametrize("source", [NC_LEDGER, FL_MONTHLY], ids=lambda each: each.name)
def test_the_memorandum_verifies_and_gives_the_same_exact_results(filed, source):
    checked = ratefiling.check(filed[source.name])
    (review,) = checked.filings
    assert checked.passed
    assert [finding for _, finding in review.all_findings() if finding.category == "verification"] == []
    original = ratefiling.calculate(source)
    assert [case.result.values for case in review.cases] == [case.values for case in original.cases]
    assert [case.accounts for case in review.filing.cases] == [case.accounts for case in original.cases]
    assert review.filing.year_end == original.filing.year_end


def test_the_attachments_have_no_rows_of_the_ledger(filed):
    attached = b"".join(
        b"".join(each) for each in PdfReader(io.BytesIO(filed["nc-ledger"].read_bytes())).attachments.values()
    )
    assert not [
        row for row in LEDGER if re.search(rf"(?<![\d.]){row['Written Premium']}\b".encode(), attached)
    ]


@pytest.mark.parametrize("kind", ["filing", "memorandum"])
def test_the_comparison_shows_the_cases_and_accounts_that_changed(filed, tmp_path, kind):
    folder = shutil.copytree(NC_LEDGER, tmp_path / "next")
    prior = filed["nc-ledger"] if kind == "memorandum" else NC_LEDGER / "filing.yaml"
    with (folder / "filing.yaml").open("a") as file:
        file.write(f"prior: {prior}\ncases:\n  Coastal: {{accounts: [Account 101, Account 107]}}\n")
    figures, moves = tables(comparison_exhibits(ratefiling.calculate(folder)))
    rows = {row.cells[0]: row.cells[1:] for row in figures.rows}
    assert (rows["Coastal"][0], rows["Account 101"][0]) == ("New", "Ended")
    assert rows["Account 104"] == ("Continues", "37.85%", "37.85%", "$0.6024", "$0.6024", "0.0%")
    assert {row.cells[1:] for row in moves.rows} == {("Coastal", "Account 101"), ("Coastal", "Account 107")}


def test_a_prior_filing_under_another_rule_is_refused(tmp_path):
    (tmp_path / "filing.yaml").write_text(
        f"extends: {FL_MONTHLY}/filing.yaml\nprior: {NC_LEDGER}/filing.yaml\n"
    )
    with pytest.raises(InputError, match=r"line 2, prior: .*Name one under the same rule"):
        ratefiling.memo(tmp_path, tmp_path / "memorandum.html")
    assert not (tmp_path / "memorandum.html").exists()
