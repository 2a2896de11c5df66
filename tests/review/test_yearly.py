"""Figures submitted by year. Each filer's column is calculated here, in floats."""

from pathlib import Path

import pytest

import ratefiling
from ratefiling.filing.dump import dump_yaml

RULE = str(Path(__file__).parents[1] / "data" / "lifetime")
PREMIUM = {2023: 912_345, 2024: 834_567, 2025: 756_789, 2026: 678_912, 2027: 591_234}
CLAIMS = {2023: 523_456, 2024: 545_678, 2025: 517_890, 2026: 509_876, 2027: 498_765}


def columns(rate=0.04, paid=0.5, carried=12):
    factors = {year: round((1 + rate) ** (2026 - year - paid), carried) for year in PREMIUM}
    premium, claims = ({year: each[year] * factors[year] for year in each} for each in (PREMIUM, CLAIMS))
    ratio = sum(claims.values()) / sum(premium.values())
    return {
        "factor": {year: f"{value:.4f}" for year, value in factors.items()},
        "premium_value": {year: f"{value:.0f}" for year, value in premium.items()},
        "claims_value": {year: f"{value:.0f}" for year, value in claims.items()},
        "lifetime_loss_ratio": {2023: f"{ratio:.8f}"},
    }


def check(folder, submitted):
    rows = [
        ["year,projected,earned_premium,incurred_claims,policies", *(f"submitted_{n}" for n in submitted)]
    ]
    for year in PREMIUM:
        given = f"{year},{'yes' if year > 2025 else 'no'},{PREMIUM[year]},{CLAIMS[year]},9"
        rows.append([given, *(each.get(year, "") for each in submitted.values())])
    (folder / "plan.csv").write_text("\n".join(map(",".join, rows)))
    (filing,) = ratefiling.check(folder / "plan.csv", rule=RULE, inputs={"interest_rate": "4%"}).filings
    (case,) = filing.cases
    return filing, case, [each for each in case.findings if each.severity == "error"]


def test_right_figures_agree_and_each_is_counted(tmp_path):
    filing, case, _ = check(tmp_path, columns())
    assert (filing.verdict, case.outcome, filing.figures_compared) == ("pass", "agrees", 16)


def test_a_factor_carried_as_typed_is_only_rounding(tmp_path):
    filing, case, _ = check(tmp_path, columns(carried=4))
    assert (filing.verdict, case.outcome) == ("pass", "follows-rounding")
    assert case.comparisons["lifetime_loss_ratio"].status == "follows-rounding"


def test_one_wrong_year_is_reported_at_its_cell(tmp_path):
    submitted = columns()
    submitted["claims_value"][2026] = str(int(submitted["claims_value"][2026]) + 2)
    filing, _, (error,) = check(tmp_path, submitted)
    assert (filing.verdict, error.line, error.location.row) == ("fail", "claims_value[2026]", 5)
    assert error.message.count("Effect") == 1 and "By the rule: incurred claims" in error.message


def test_a_wrong_total_is_not_excused_by_right_years(tmp_path):
    _, _, (error,) = check(tmp_path, columns() | {"lifetime_loss_ratio": {2023: "0.7123"}})
    assert error.line == "lifetime_loss_ratio"


@pytest.mark.parametrize("without", ["", "factor"])
@pytest.mark.parametrize(
    ("mistake", "words"),
    [
        ({"rate": 0.045}, "4.50% as the interest rate"),
        ({"paid": 1}, "the end of each year"),
        ({"paid": 0}, "the start of each year"),
    ],
)
def test_a_mistake_that_runs_through_the_table_is_one_error_with_its_cause(tmp_path, mistake, words, without):
    submitted = {name: column for name, column in columns(**mistake).items() if name != without}
    _, case, (error,) = check(tmp_path, submitted)
    assert error.line == ("premium_value[2023]" if without else "factor[2023]")
    assert words in case.explanation


def test_a_figure_in_a_year_that_the_line_lacks_is_an_error(tmp_path):
    _, _, (error,) = check(tmp_path, {"closing_fund": {2024: "100"}})
    assert error.line == "closing_fund[2024]"
    assert error.message.endswith("does not apply in that year.")


def test_a_saved_filing_keeps_its_projected_years_and_yearly_figures(tmp_path):
    filing, case, _ = check(tmp_path, columns())
    (tmp_path / "filing.yaml").write_text(dump_yaml(filing.filing))
    (again,) = ratefiling.check(tmp_path / "filing.yaml", rules=[RULE]).filings
    assert again.cases[0].result.yearly == case.result.yearly
    assert again.figures_compared == 16
