"""Hachemeister's regression credibility: a linear trend, with its intercept at the barycenter of time."""

from dataclasses import replace
from typing import NamedTuple, Unpack

import numpy as np

from ratefiling.credibility.charts import MOST_DOT_ROWS, Plot, Series, first_of, points, thinned
from ratefiling.credibility.declaration import Figure, Fit, Floats, Method
from ratefiling.credibility.empirical_bayes import Blend, blend, warn_of_no_variance
from ratefiling.credibility.experience import Experience, Labels, quotient
from ratefiling.credibility.portfolio import (
    FIGURE_COLUMNS,
    OUTCOMES,
    PERIOD_COLUMN,
    RISK,
    RISK_COLUMN,
    WEIGHT,
    WITHIN_VARIANCE,
    Portfolio,
    read_portfolio,
)
from ratefiling.credibility.repeats import ADD_UP
from ratefiling.credibility.running import By, Reading, study
from ratefiling.credibility.source import Data
from ratefiling.credibility.study import Study
from ratefiling.credibility.terms import ACTUAR, ESTIMATE, some_of
from ratefiling.credibility.timeline import Timeline, read_timeline
from ratefiling.phrases import counted
from ratefiling.remedies import edit


def regression(experience: Data, *, by: By = (), add_up: bool = False, **reading: Unpack[Reading]) -> Study:
    """Each risk's trend line blended with the collective line, and its estimate for the next period.

    `experience` has the columns of `buhlmann_straub`. A `period` is a number, year, quarter, month or date.

    >>> fit = regression({"risk": list("AAABBB"), "period": [1, 2, 3] * 2, "ratio": [1, 2, 3, 2, 4, 6]})
    >>> fit.estimates["next_period"], fit.rows["estimate"].tolist()
    ('4', [4.0, 8.0])
    """
    return study(METHOD, locals())


class _Lines(NamedTuple):
    """Each risk's line by weighted least squares, and the weighted sum of its squared residuals."""

    intercept: Floats
    slope: Floats
    squares: Floats


def _fit(experience: Experience, *, add_up: bool) -> Fit:
    portfolio = read_portfolio(experience, add_up)
    timeline = read_timeline(experience)
    assert portfolio.periods is not None
    risks, time = portfolio.risks, timeline.times[portfolio.periods.codes]
    counts = risks.total(portfolio.weight > 0)
    _check_periods(experience, risks, counts)

    barycenter = float(np.average(time, weights=portfolio.weight))
    own = _own_lines(portfolio, time - barycenter, counts)
    within = float(quotient(own.squares, np.maximum(counts - 2, 0), otherwise=0.0)[counts > 0].mean())
    weight = risks.total(portfolio.weight)
    intercepts = blend(own.intercept, weight, within, portfolio.noise)
    slopes = blend(
        own.slope, risks.total(portfolio.weight * (time - barycenter) ** 2), within, portfolio.noise
    )
    warn_of_no_variance(experience, intercepts.between, "intercepts", "the collective intercept")
    warn_of_no_variance(experience, slopes.between, "slopes", "the collective slope")

    next_time = time.max() + 1
    estimate = intercepts.estimate + slopes.estimate * (next_time - barycenter)
    if portfolio.ratio.min() >= 0 and (negative := estimate < -portfolio.noise).any():
        message = (
            f"The line falls below zero for {counted(int(negative.sum()), 'risk')}: "
            f"{some_of(risks.names[negative])}. A straight line does not suit that experience."
        )
        experience.report("warning", "estimate-negative", message)

    rows = {
        "risk": risks.names,
        "weight": weight,
        "intercept": np.where(counts > 0, own.intercept, np.nan),
        "intercept_credibility": intercepts.credibility,
        "blended_intercept": intercepts.estimate,
        "slope": np.where(counts > 1, own.slope, np.nan),
        "slope_credibility": slopes.credibility,
        "blended_slope": slopes.estimate,
        "estimate": estimate,
    }
    estimates: dict[str, float | str] = {
        "next_period": timeline.name_of(next_time),
        "collective_estimate": intercepts.collective + slopes.collective * (next_time - barycenter),
        "barycenter": barycenter,
        "collective_intercept": intercepts.collective,
        "collective_slope": slopes.collective,
        "intercept_variance": intercepts.between,
        "slope_variance": slopes.between,
        "within_variance": within,
    }
    ends = np.array([time.min(), next_time])
    return Fit(estimates, rows, _chart(portfolio, timeline, ends, barycenter, intercepts, slopes))


def _check_periods(experience: Experience, risks: Labels, counts: Floats) -> None:
    if counts.max() < 3:
        experience.refuse("The variance about a line needs a risk with three or more periods. Add periods.")
    if np.count_nonzero(counts > 1) < 2:
        experience.refuse(
            "The variance between slopes needs two risks with two or more periods. Add periods."
        )
    # These risks are treated as actuar treats them, so that the results can be checked against it.
    if (short := (counts > 0) & (counts < 3)).any():
        message = (
            f"There are fewer than three periods for {counted(int(short.sum()), 'risk')}: "
            f"{some_of(risks.names[short])}. Each counts as having no variance about its line, which "
            "overstates every Z."
        )
        if (counts == 1).any():
            message += " A risk with one period also counts as having a slope of 0, which flattens the trend."
        advice = edit("Compare the study without them.")
        experience.report("warning", "few-periods", message, remedy=advice)


def _own_lines(portfolio: Portfolio, time: Floats, counts: Floats) -> _Lines:
    risks, weight, ratio = portfolio.risks, portfolio.weight, portfolio.ratio
    mean_time, mean = risks.average(time, weight), risks.average(ratio, weight)
    across, up = time - mean_time[risks.codes], ratio - mean[risks.codes]
    spread = np.where(counts > 1, risks.total(weight * across**2), 0.0)
    slope = quotient(risks.total(weight * across * up), spread, otherwise=0.0)
    squares = risks.total(weight * (up - slope[risks.codes] * across) ** 2)
    squares[squares <= portfolio.noise**2 * risks.total(weight)] = 0
    return _Lines(mean - slope * mean_time, slope, squares)


def _chart(
    portfolio: Portfolio,
    timeline: Timeline,
    ends: Floats,
    barycenter: float,
    intercepts: Blend,
    slopes: Blend,
) -> Plot:
    def line(intercept: float, slope: float) -> tuple[tuple[float, float], ...]:
        return points(ends, intercept + slope * (ends - barycenter))

    count = len(intercepts.estimate)
    blended = map(line, intercepts.estimate[:MOST_DOT_ROWS], slopes.estimate[:MOST_DOT_ROWS])
    title, drawn = thinned("Observed ratios and trend lines, to the next period", len(portfolio.ratio))
    assert portfolio.periods is not None
    observed = points(timeline.times[portfolio.periods.codes[drawn]], portfolio.ratio[drawn])
    series = (
        Series("Observed", "observed", observed, joined=False),
        *(Series(first_of("Each risk's blended line", count), "estimate", each) for each in blended),
        Series("Collective line", "complement", line(intercepts.collective, slopes.collective)),
    )
    return Plot(title, f"Period (1 is {timeline.name_of(1)})", "number", "Ratio", "level", series)


METHOD = Method(
    name="regression",
    title="Regression credibility",
    summary="Hachemeister's model: each risk's trend line blended with the collective's, one period ahead.",
    source=f"Hachemeister's model with the intercept at the barycenter of time, as given in {ACTUAR}",
    fit=_fit,
    formulas=(
        "Time t is counted in periods from the barycenter, the weighted average time of all the experience",
        "Each risk's own line, intercept + slope × t, is fitted by weighted least squares",
        "Within: v = the average over the risks of Σ weight × residual² ÷ (periods − 2)",
        "The intercepts are blended as in Bühlmann-Straub with weights Σ weight, and the slopes with "
        "Σ weight × t²",
        "Estimate = blended intercept + blended slope × t of the next period",
    ),
    columns=(
        RISK_COLUMN,
        replace(
            PERIOD_COLUMN,
            help="Give the period as a number, year, quarter, month or date.",
            fallbacks=(*PERIOD_COLUMN.fallbacks, "month", "date", "time"),
            required=True,
        ),
        *FIGURE_COLUMNS,
    ),
    alternatives=(OUTCOMES,),
    options=(ADD_UP,),
    estimates=(
        Figure("next_period", "Estimates are for the period", "text"),
        Figure("collective_estimate", "Collective estimate", "level"),
        Figure("barycenter", "Barycenter (the first period is 1)", "number", 2),
        Figure("collective_intercept", "Collective intercept", "level"),
        Figure("collective_slope", "Collective slope per period", "level"),
        Figure("intercept_variance", "Variance between intercepts", "measure"),
        Figure("slope_variance", "Variance between slopes", "measure"),
        WITHIN_VARIANCE,
    ),
    rows=(
        RISK,
        WEIGHT,
        Figure("intercept", "Intercept", "level"),
        Figure("intercept_credibility", "Intercept Z", "percent"),
        Figure("blended_intercept", "Blended intercept", "level"),
        Figure("slope", "Slope", "level"),
        Figure("slope_credibility", "Slope Z", "percent"),
        Figure("blended_slope", "Blended slope", "level"),
        ESTIMATE,
    ),
    assumptions=(
        "Each risk's true mean follows a straight line, which continues into the next period.",
        "A period's variance falls in proportion to its weight, and periods and risks are independent.",
        "A risk's intercept and slope are uncorrelated, and all risks have about the same barycenter.",
    ),
    weaknesses=(
        "Slopes are noisy. With few risks or few periods their variance often comes out negative.",
        "A risk whose experience lies far from the barycenter gets more credibility than it has earned.",
        "A straight line misses compound growth and seasons, and can fall below zero.",
        "Z makes no allowance for error in the collective line or in the variances.",
    ),
)
