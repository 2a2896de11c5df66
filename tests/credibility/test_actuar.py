"""The empirical Bayes methods against `cm` in R's actuar 3.3.2. actuar/make.R wrote the stored results."""

from pathlib import Path

import pandas as pd
import pytest
from pytest import approx

from ratefiling import Location
from ratefiling.credibility import buhlmann_straub, hierarchical, regression
from ratefiling.credibility.requests import run_study
from ratefiling.filing.model import StudyRequest
from ratefiling.tables.filters import filters_from_mapping

STORED = Path(__file__).parent / "actuar"
RESULTS = dict(list(pd.read_csv(STORED / "results.csv", dtype=str).groupby(["portfolio", "method"])))
HACHEMEISTER = Path(__file__).parents[3] / "shared" / "data" / "hachemeister.csv"
WARNINGS = {
    ("alike-cohorts", "hierarchical"): ["between-variance-negative"],
    ("alike-in-a-cohort", "hierarchical"): ["between-variance-negative"],
    ("alike-slopes", "regression"): ["between-variance-negative"],
    ("alike-risks", "buhlmann-straub"): ["between-variance-negative"],
    ("alike-risks", "hierarchical"): ["between-variance-negative"] * 2,
    ("alike-risks", "regression"): ["between-variance-negative"],
    ("lone-risks", "hierarchical"): ["one-risk"],
    ("short-risks", "hierarchical"): ["between-variance-negative"],
    ("short-risks", "regression"): ["few-periods"],
}


@pytest.mark.parametrize(("portfolio", "method"), RESULTS)
def test_a_portfolio_in_actuars_own_layout_gives_actuars_results(portfolio, method):
    request = StudyRequest(
        method,
        Location(method),
        table=STORED / "portfolios.csv",
        where=filters_from_mapping({"portfolio": portfolio}),
        ignore_columns=() if method == "hierarchical" else ("cohort",),
    )
    fit = run_study(request).study
    for figure, values in RESULTS[portfolio, method][["figure", "values"]].to_numpy():
        ours = fit.rows[figure].tolist() if figure in fit.rows else [fit.estimates[figure]]
        assert ours == approx(list(map(float, values.split())), rel=1e-9, abs=0), figure
    warnings = [finding.code for finding in fit.findings if finding.severity == "warning"]
    assert warnings == WARNINGS.get((portfolio, method), [])


@pytest.fixture(params=["rows", "across"])
def hachemeister(request):
    if not HACHEMEISTER.exists():
        pytest.skip("Hachemeister's data is not here")
    frame = pd.read_csv(HACHEMEISTER)
    if request.param == "rows":
        return frame
    wide = frame.pivot(index="risk", columns="period")
    return wide.set_axis([f"{name}.{period}" for name, period in wide], axis=1).reset_index()


def test_buhlmann_straub_on_hachemeisters_data(hachemeister):
    fit = buhlmann_straub(hachemeister)
    structure = [fit.estimates[name] for name in ("collective_mean", "between_variance", "within_variance")]
    assert structure == approx([1683.71343705, 89638.7262328, 139120025.925], rel=1e-9)
    assert fit.rows["credibility"].tolist() == approx(
        [0.984740401933, 0.927635217975, 0.898475355207, 0.727909209401, 0.958791149399], rel=1e-9
    )
    assert fit.rows["estimate"].tolist() == approx(
        [2055.16535006, 1523.70627801, 1793.44360368, 1442.96654902, 1603.28540446], rel=1e-9
    )
    assert {finding.code for finding in fit.findings} <= {"layout-detected"}


def test_jewells_model_on_hachemeisters_data(hachemeister):
    fit = hierarchical(hachemeister.assign(group=hachemeister["risk"].isin(["State 1", "State 3"]) + 1))
    variances = [fit.estimates[f"{name}_variance"] for name in ("between_group", "between", "within")]
    assert variances == approx([87263.6957568, 13414.8431355, 139120025.925], rel=1e-9)
    assert fit.rows["estimate"].tolist() == approx(
        [2049.73255577, 1522.03164986, 1864.28005560, 1488.50434745, 1587.09672082], rel=1e-9
    )


def test_regression_on_hachemeisters_data(hachemeister):
    fit = regression(hachemeister)
    assert fit.estimates["next_period"] == "13"
    assert fit.rows["estimate"].tolist() == approx(
        [2456.51916294, 1651.00524599, 2071.25239559, 1596.98707578, 1697.87120583], rel=1e-9
    )
