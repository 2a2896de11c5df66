"""A study takes a filing's headers, layouts and filters, and never counts a repeated row in silence."""

import json

import pandas as pd
import pytest
from pytest import approx

from ratefiling import InputError, calculate, credibility
from ratefiling.cli import main
from ratefiling.credibility.requests import run_requests
from ratefiling.filing.columns import rule_columns
from ratefiling.rules.catalog import Catalog
from support import ROOT

DATA = ROOT / "tests" / "data"
TWO_RISKS = pd.DataFrame(
    {"risk": list("AAABBB"), "period": [2023, 2024, 2025] * 2, "weight": 2, "loss": [0, 2, 0, 4, 2, 4]}
)
SEVEN_EIGHTHS = approx([7 / 8, 7 / 8])


@pytest.fixture
def study(capsys):
    def run(method, folder, options=""):
        with pytest.raises(SystemExit) as stopped:
            main(["study", method, str(DATA / folder / "t.csv"), "--format", "json", *options.split()])
        out, err = capsys.readouterr()
        return err if stopped.value.code else json.loads(out)

    return run


def warnings(fit):
    return [finding.code for finding in fit.findings if finding.severity == "warning"]


def test_valuations_of_one_accident_year_are_refused_until_one_is_chosen(study):
    refused = study("buhlmann-straub", "study-accident-year")
    assert "row 3, Accident Year: This risk already has a row for this period" in refused
    assert all(part in refused for part in ("11 more rows", "--where", "--add-up"))
    # v = 85 / 30, a = (9 - 2 v) / 400, and Z = 200 / (200 + v / a).
    record = study("buhlmann-straub", "study-accident-year", "--where Age=24")
    assert [row["credibility"] for row in record["rows"]] == approx([10 / 27] * 3)


def test_a_repeated_segment_draws_a_warning_and_can_be_added_up(study):
    options = "--standard 1000 --complement 0.02 --ignore-column year"
    record = study("limited-fluctuation", "study-repeated-segment", options)
    assert [each["code"] for each in record["findings"] if each["severity"] == "warning"] == [
        "segment-repeated"
    ]
    rows = study("limited-fluctuation", "study-repeated-segment", f"{options} --add-up")["rows"]
    assert [(row["segment"], row["volume"]) for row in rows] == [("Tansy", 640), ("Vetch", 160)]
    assert [row["credibility"] for row in rows] == approx([0.8, 0.4])
    assert [row["estimate"] for row in rows] == approx([0.8 * 0.032 + 0.2 * 0.02, 0.4 * 0.016 + 0.6 * 0.02])


@pytest.mark.parametrize(
    ("theirs", "ours"),
    [
        ("case", "risk"),
        ("year", "period"),
        ("earned_premium", "weight"),
        ("life_years", "weight"),
        ("incurred_claims", "loss"),
        ("claim_count", "loss"),
    ],
)
def test_every_header_of_a_filing_is_read(theirs, ours):
    column = next(each for each in rule_columns(Catalog().find("ca-credit")) if each.name == theirs)
    for header in (column.name, *column.aliases):
        fit = credibility.buhlmann_straub(TWO_RISKS.rename(columns={ours: header}))
        assert (fit.rows["credibility"].tolist(), fit.findings) == (SEVEN_EIGHTHS, ()), header


@pytest.mark.parametrize("header", ["NumberOfClaims", "# of claims", "Incurred claim count"])
def test_a_count_of_claims_is_read_under_a_filings_header(header):
    table = {header: [25], "Life years": [1000]}
    assert credibility.limited_fluctuation(table, complement=0, standard=100).estimates["credibility"] == 0.5
    assert credibility.mortality_ratio(table, rate=0.05).estimates["ratio"] == 0.5
    assert credibility.beta_binomial(table, prior_a=5, prior_b=495).estimates["estimate"] == approx(0.02)


@pytest.mark.parametrize("extra", ["Policy Year", "Life years", "Incurred Losses", "Claims", "State"])
def test_a_filings_header_never_displaces_one_of_the_studys_own(extra):
    table = TWO_RISKS.set_axis(["risk", "Year", "Premium", "Losses"], axis=1).assign(**{extra: 7})
    assert credibility.buhlmann_straub(table).rows["mean"].tolist() == approx([1 / 3, 5 / 3])


@pytest.mark.parametrize("periods", [{}, {"Policy Year": 2020, "Accident Year": 2021}])
def test_rows_of_one_risk_with_no_known_period_draw_a_warning(periods):
    fit = credibility.buhlmann_straub(TWO_RISKS.drop(columns="period").assign(**periods))
    assert (fit.rows["credibility"].tolist(), warnings(fit)[-1]) == (SEVEN_EIGHTHS, "periods-assumed")


@pytest.mark.parametrize("form", ["{}.{}", "{}_{}", "{}{}", "{} Q{}", "{} 202{}", "{} 2025Q{}", "{} (202{})"])
def test_periods_may_run_across_the_page(form):
    wide = TWO_RISKS.assign(period=[1, 2, 3] * 2).pivot(index="risk", columns="period")
    wide = wide.set_axis([form.format(*each) for each in wide], axis=1).rename_axis("state").reset_index()
    assert credibility.buhlmann_straub(wide).rows["credibility"].tolist() == SEVEN_EIGHTHS


def test_years_across_are_added_up_for_a_method_that_has_no_period():
    table = {"segment": ["A"], "Claims 2024": 9, "Claims 2025": 16, "Lives 2024": 400, "Lives 2025": 600}
    assert warnings(credibility.limited_fluctuation(table, complement=0)) == ["segment-repeated"]
    fit = credibility.limited_fluctuation(table, complement=0, standard=100, add_up=True)
    assert fit.estimates["estimate"] == approx(0.5 * 0.025)


def test_a_function_takes_the_reading_keywords_of_calculate_and_no_others():
    both = pd.concat([TWO_RISKS.assign(Age=12, loss=1), TWO_RISKS.assign(Age=24)])
    table = both.rename(columns={"risk": "Dealer"}).assign(Fee=2.5)
    reading = {"columns": {"risk": "Dealer"}, "where": {"Age": 24}, "ignore_columns": "Fee", "layout": "rows"}
    fit = credibility.buhlmann_straub(table, **reading)
    assert (fit.rows["credibility"].tolist(), warnings(fit)) == (SEVEN_EIGHTHS, [])
    with pytest.raises(TypeError, match=r"buhlmann_straub\(\) .* 'log'"):
        credibility.buhlmann_straub(TWO_RISKS, log=True)


def test_a_study_in_a_filing_takes_a_filter(tmp_path):
    (tmp_path / "t.csv").write_bytes((DATA / "study-accident-year" / "t.csv").read_bytes())
    (tmp_path / "filing.yaml").write_text(
        "rule: limited-fluctuation\n"
        "inputs: {earned_premium: 100, incurred_claims: 60, claim_count: 9, complement: 50%, "
        "full_standard: 100}\n"
        "studies: [{method: buhlmann-straub, table: t.csv, where: {Age: 24}}]\n"
    )
    (titled,) = run_requests(calculate(tmp_path / "filing.yaml").filing.studies)
    assert titled.study.rows["credibility"].tolist() == approx([10 / 27] * 3)


@pytest.mark.parametrize("method", [credibility.buhlmann_straub, credibility.regression])
@pytest.mark.parametrize("outcome", ["loss", "ratio"])
def test_parts_of_a_period_add_up_to_the_whole(method, outcome):
    first = TWO_RISKS.assign(weight=0.5, loss=1)
    parts = pd.concat([first, TWO_RISKS.assign(weight=1.5, loss=TWO_RISKS["loss"] - 1)])
    if outcome == "ratio":
        parts["ratio"] = parts.pop("loss") / parts["weight"]
    fit = method(parts, add_up=True)
    assert fit.rows["estimate"].tolist() == approx(method(TWO_RISKS).rows["estimate"].tolist())
    assert fit.findings[0].message == "12 rows were added up into 6."


def test_a_loss_on_a_row_with_no_weight_counts_when_rows_are_added_up():
    parts = pd.concat([TWO_RISKS.assign(loss=0), TWO_RISKS.assign(weight=0)])
    assert credibility.buhlmann_straub(parts, add_up=True).rows["mean"].tolist() == approx([1 / 3, 5 / 3])
    with pytest.raises(InputError, match="row 7, weight: This cell is blank, and its row is being added up"):
        credibility.buhlmann_straub(parts.assign(weight=[2] * 6 + [None] * 6), add_up=True)


def test_a_value_that_cannot_be_added_must_be_the_same_in_each_row():
    table = {"segment": list("AAB"), "claims": [9, 16, 4], "observed": [0.5, 0.5, 0.7], "complement": 0}
    rows = credibility.limited_fluctuation(table, standard=100, add_up=True).rows
    assert rows["estimate"].tolist() == approx([0.25, 0.14])
    with pytest.raises(InputError, match="row 2, observed: This differs among rows that are being added up"):
        credibility.limited_fluctuation(table | {"observed": [0.5, 0.6, 0.7]}, add_up=True)


def test_every_method_that_treats_rows_alone_warns_of_a_repeated_segment():
    table = {"segment": list("ABA"), "exposure": 10}
    assert warnings(credibility.least_squares(table, k=10)) == ["segment-repeated"]
    assert warnings(credibility.beta_binomial(table, claims=1, prior_a=1, prior_b=9)) == ["segment-repeated"]
    added = credibility.beta_binomial(table, claims=1, prior_a=1, prior_b=9, add_up=True)
    assert added.rows["estimate"].tolist() == approx([3 / 30, 2 / 20])
