"""The credibility of a ratio of actual to expected deaths."""

from typing import Any, Literal, Unpack

import numpy as np
from numpy.typing import NDArray

from ratefiling.credibility import mortality
from ratefiling.credibility.charts import dot_plot
from ratefiling.credibility.declaration import POSITIVE, Column, Figure, Fit, Method, Option
from ratefiling.credibility.experience import Experience, Labels, quotient
from ratefiling.credibility.running import By, Reading, study
from ratefiling.credibility.source import Data
from ratefiling.credibility.study import Study
from ratefiling.credibility.terms import (
    CONFIDENCE,
    CREDIBILITY,
    FEWEST_CLAIMS_FOR_NORMAL,
    PRACTICE_NOTE,
    PROBABILITY,
    SEGMENT,
    TOLERANCE,
    normal_quantile,
)
from ratefiling.phrases import counted


def mortality_ratio(
    experience: Data | None = None,
    *,
    by: By = (),
    actual: float | None = None,
    expected: float | None = None,
    rate: float | None = None,
    exposure: float | None = None,
    variance: float | None = None,
    basis: Literal["count", "amount"] = "count",
    probability: float = 0.90,
    tolerance: float = 0.05,
    confidence: float = 0.95,
    endpoint: Literal["nearer", "lower", "upper"] = "nearer",
    **reading: Unpack[Reading],
) -> Study:
    """Actual to expected deaths, blended with 1, and the two-step alternative by confidence interval.

    Rows are lives or groups of lives, with `actual` deaths and either `expected` deaths or the table's
    `rate` and the `exposure`. The estimates are for all rows, and `rows` has each `segment`.

    >>> fit = mortality_ratio(actual=744, expected=782.67, variance=0.0011, probability=0.95)
    >>> round(fit.estimates["estimate"], 4), fit.estimates["table_stands"]
    (0.9639, True)
    """
    return study(METHOD, locals())


def _fit(
    experience: Experience,
    *,
    basis: str,
    probability: float,
    tolerance: float,
    confidence: float,
    endpoint: str,
) -> Fit:
    deaths = mortality.read_deaths(experience, basis, variance_known="variance" in experience)

    def measure(segments: Labels) -> dict[str, NDArray[Any]]:
        weighted = deaths.amount * deaths.expected
        actual, expected = segments.total(deaths.amount * deaths.actual), segments.total(weighted)
        ratio = quotient(actual, expected)
        if "variance" in experience:
            variances = experience["variance"] * weighted**2
        else:
            variances = deaths.variance(np.nan_to_num(ratio)[segments.codes])
        deviation = quotient(np.sqrt(segments.total(variances)), expected)
        known = deviation > 0

        standardized = np.where(known, quotient(tolerance * ratio, deviation), 0.0)
        credibility = np.minimum(standardized / normal_quantile(probability), 1)

        margin = np.where(known, normal_quantile(confidence) * deviation, np.nan)
        lower, upper = np.maximum(ratio - margin, 0), ratio + margin
        # With no deaths the normal interval has no width. The exact Poisson limit stands in for it.
        none = (ratio == 0) & ~known
        limit = quotient(
            np.full(len(ratio), -np.log((1 - confidence) / 2)),
            segments.total(deaths.expected * (deaths.amount > 0)),
        )
        lower, upper = np.where(none, 0.0, lower), np.where(none, limit, upper)
        differs = (lower > 1) | (upper < 1)
        chosen = {"lower": lower, "upper": upper, "nearer": np.where(lower > 1, lower, upper)}[endpoint]
        return {
            "deaths": segments.total(deaths.actual),
            "actual": actual,
            "expected": expected,
            "ratio": ratio,
            "standard_deviation": np.where(known, deviation, np.nan),
            "standardized": standardized,
            "credibility": credibility,
            "estimate": credibility * np.nan_to_num(ratio) + (1 - credibility),
            "lower": lower,
            "upper": upper,
            "table_stands": ~differs,
            "two_step": np.where(differs, chosen, 1.0),
        }

    segments = experience.segments()
    rows = {"segment": segments.names} | measure(segments)
    whole = measure(Labels.of_all(len(experience))) if "segment" in experience else rows
    _warn(experience, rows)
    if basis == "count":
        del rows["deaths"]
    estimates = {name: values[0] for name, values in whole.items() if name != "deaths" or basis == "amount"}

    chart = dot_plot(
        "Mortality ratios and their intervals, against the table",
        "Actual to expected",
        "percent",
        segments.names,
        observed=("Observed", rows["ratio"]),
        estimate=("Credibility estimate", rows["estimate"]),
        reference=("The table", 1.0),
        interval=("Confidence interval", rows["lower"], rows["upper"]),
    )
    return Fit(estimates, rows, chart)


def _warn(experience: Experience, rows: dict[str, NDArray[Any]]) -> None:
    def where(count: int) -> str:
        return f"In {counted(count, 'segment')}" if "segment" in experience else "In this experience"

    unknown = np.isnan(rows["standard_deviation"])
    if unknown.any():
        experience.report(
            "warning",
            "no-variance",
            f"{where(int(unknown.sum()))} no variance can be estimated, so Z is 0. Where no one died, "
            "the interval is the exact Poisson one for the count of deaths.",
        )
    if (few := (rows["deaths"] < FEWEST_CLAIMS_FOR_NORMAL) & ~unknown).any():
        message = f"{where(int(few.sum()))} there are too few deaths for the normal approximation to be good."
        experience.report("warning", "few-claims", message)


_FIGURES = (
    Figure("deaths", "Deaths", "count"),
    Figure("actual", "Actual", "number"),
    Figure("expected", "Expected", "number"),
    Figure("ratio", "Ratio", "percent"),
    Figure("standard_deviation", "Standard deviation", "percent"),
    Figure("standardized", "Tolerance in standard deviations", "number", 3),
    CREDIBILITY,
    Figure("estimate", "Estimate", "percent"),
    Figure("lower", "Lower limit", "percent"),
    Figure("upper", "Upper limit", "percent"),
    Figure("table_stands", "Table stands", "boolean"),
    Figure("two_step", "Two-step ratio", "percent"),
)

METHOD = Method(
    name="mortality-ratio",
    title="Credibility of a mortality ratio",
    summary="Actual to expected deaths, by count or amount: the blend with the table, and its interval.",
    source=f"{PRACTICE_NOTE}, section 3.3",
    fit=_fit,
    formulas=(
        "m = Σ b d ÷ e, where e = Σ b f q: each life has amount b, deaths d, exposure f and table rate q",
        "σ² = Σ b² f m q (1 − f m q) ÷ e²",
        "Z = tolerance × m ÷ σ ÷ z, at most 1; estimate = Z m + (1 − Z)",
        "Two steps: keep the table if the interval about m contains 1; if not, take an end of the interval",
    ),
    columns=(
        *mortality.COLUMNS,
        Column(
            "variance",
            "Variance of the ratio",
            "measure",
            "Give the variance of the row's own ratio, if it is already known.",
            POSITIVE,
            settable=True,
        ),
    ),
    alternatives=mortality.ALTERNATIVES,
    options=(
        mortality.BASIS,
        PROBABILITY,
        TOLERANCE,
        CONFIDENCE,
        Option(
            "endpoint",
            "End of the interval to use",
            "text",
            "The end to take when the interval leaves out 1: the one nearer to 1, or the prudent one.",
            default="nearer",
            choices=("nearer", "lower", "upper"),
        ),
    ),
    estimates=_FIGURES,
    rows=(SEGMENT, *(one for one in _FIGURES if one.name != "standardized")),
    assumptions=(
        "Lives are independent, and their true rates are one multiple of the table's at every age.",
        "The table itself is what would be used with no experience, so the complement is 1.",
        "There are enough deaths for the ratio to be close to normal.",
    ),
    weaknesses=(
        "The table is treated as exact, though underwriting or marketing may set this block apart from it.",
        "The probability, the tolerance and the confidence are choices.",
        "One ratio can hide a table whose slope is wrong. Segments are each measured alone, "
        "and their estimates need not add up to the total's.",
    ),
)
