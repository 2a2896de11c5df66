"""The Bühlmann-Straub estimators. The hierarchical and regression models apply them more than once."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ratefiling.credibility.charts import MOST_DOT_ROWS, Chart, Plot, Series, dot_plot, points, thinned
from ratefiling.credibility.declaration import Floats
from ratefiling.credibility.experience import Experience, Labels, quotient
from ratefiling.credibility.portfolio import Portfolio


class Blend(NamedTuple):
    """Means blended with their `collective` mean. The variance `between` them may be negative."""

    between: float
    credibility: Floats
    collective: float
    estimate: Floats


def within_variance(experience: Experience, portfolio: Portfolio, totals: Floats, mean: Floats) -> float:
    """The variance of one unit of weight about its risk's `mean`. `totals` has each risk's weight."""
    risks, weight = portfolio.risks, portfolio.weight
    freedom = len(weight) - np.count_nonzero(totals)
    if not freedom:
        experience.refuse("The variance within risks needs a risk with two or more periods. Add periods.")
    residual = portfolio.ratio - mean.take(risks.codes)
    squares = np.einsum("i,i,i", weight, residual, residual)
    return float(squares / freedom) if squares > portfolio.noise**2 * totals.sum() else 0.0


def between_variances(mean: Floats, weight: Floats, groups: Labels, within: float, noise: float) -> Floats:
    """An unbiased estimate of the variance among each group's means. NaN if fewer than two have weight."""
    total = groups.total(weight)
    squares = groups.total(weight * (mean - groups.average(mean, weight)[groups.codes]) ** 2)
    squares[squares <= noise**2 * total] = 0
    share_of_others = quotient(total[groups.codes] - weight, total[groups.codes], otherwise=0.0)
    freedom = groups.total(weight > 0) - 1
    return quotient(squares - freedom * within, groups.total(weight * share_of_others))


def credibility_of(weight: Floats, within: float, between: float) -> Floats:
    return (
        quotient(weight, weight + within / between, otherwise=0.0) if between > 0 else np.zeros_like(weight)
    )


def blend(mean: Floats, weight: Floats, within: float, noise: float, by_exposure: bool = False) -> Blend:
    """The collective mean is weighted by credibility, unless there is none or it is to be `by_exposure`."""
    between = float(between_variances(mean, weight, Labels.of_all(len(mean)), within, noise)[0])
    credibility = credibility_of(weight, within, between)
    collective = float(np.average(mean, weights=weight if by_exposure or between <= 0 else credibility))
    return Blend(between, credibility, collective, credibility * mean + (1 - credibility) * collective)


def warn_of_no_variance(experience: Experience, between: float, things: str, result: str) -> None:
    """`result` says what each of the `things` gets in place of its own experience."""
    if between <= 0:
        experience.report(
            "warning",
            "between-variance-negative" if between < 0 else "between-variance-zero",
            f"The variance between {things} is estimated at {between:,.6g}. The {things} differ no more "
            f"than chance explains, so Z is 0 and each gets {result}.",
        )


def shrinkage_chart(rows: dict[str, NDArray[Any]], collective: float) -> Chart:
    """Each risk by name or, when there are many, by weight."""
    title = "Shrinkage toward the collective mean"
    if len(rows["risk"]) <= MOST_DOT_ROWS:
        return dot_plot(
            title,
            "",
            "level",
            rows["risk"],
            observed=("Own mean", rows["mean"]),
            complement=("Group's estimate", rows["group_estimate"]) if "group_estimate" in rows else None,
            estimate=("Estimate", rows["estimate"]),
            reference=("Collective mean", collective),
        )
    title, drawn = thinned(title, len(rows["risk"]))
    weight = rows["weight"][drawn]
    series = (
        Series("Own mean", "observed", points(weight, rows["mean"][drawn]), joined=False),
        Series("Estimate", "estimate", points(weight, rows["estimate"][drawn]), joined=False),
        Series("Collective mean", "complement", points([0, weight.max()], [collective, collective])),
    )
    return Plot(title, "Weight", "number", "Mean", "level", series)
