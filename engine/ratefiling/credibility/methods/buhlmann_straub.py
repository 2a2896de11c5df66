"""Bühlmann-Straub credibility, with its variances estimated from the experience."""

from dataclasses import replace
from typing import Literal, Unpack

import numpy as np

from ratefiling.credibility.declaration import (
    NOT_NEGATIVE,
    Column,
    Figure,
    Fit,
    Floats,
    Method,
    Option,
)
from ratefiling.credibility.empirical_bayes import (
    blend,
    shrinkage_chart,
    warn_of_no_variance,
    within_variance,
)
from ratefiling.credibility.experience import Experience, quotient
from ratefiling.credibility.portfolio import (
    COLLECTIVE_MEAN,
    FIGURE_COLUMNS,
    MEAN,
    OUTCOMES,
    PERIOD_COLUMN,
    RELATIVE_NOISE,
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
from ratefiling.credibility.terms import CREDIBILITY, ESTIMATE, PRACTICE_NOTE, VENTER
from ratefiling.remedies import edit

# Counts are overdispersed when they vary this many times as much as Poisson counts, and not by chance.
_MOST_DISPERSION = 1.5
_CHANCE = 0.001


def buhlmann_straub(
    experience: Data,
    *,
    by: By = (),
    collective: Literal["credibility", "exposure"] = "credibility",
    logs: bool = False,
    poisson: bool = False,
    add_up: bool = False,
    **reading: Unpack[Reading],
) -> Study:
    """Each risk's credibility and estimate, from several risks observed over several periods.

    `experience` has `risk`, `period`, `weight`, and `ratio`, `loss` or `claims`. Without `weight` all
    periods count alike, which is Bühlmann's model. It may instead have `risk`, `lives` and `deaths`.

    `collective` says how the risks' means are weighted in the collective mean. `logs` fits the
    ratios' logarithms and then balances the estimates to the overall mean. `poisson` takes the variance
    within risks to be the mean claim frequency, so that one period is enough. `add_up` adds the rows of
    each risk and period.

    >>> fit = buhlmann_straub({"risk": list("AAABBB"), "period": [1, 2, 3] * 2, "ratio": [0, 1, 0, 2, 1, 2]})
    >>> fit.rows["credibility"].round(6).tolist()
    [0.875, 0.875]
    """
    return study(METHOD, locals())


def _fit(experience: Experience, *, collective: str, logs: bool, poisson: bool, add_up: bool) -> Fit:
    if logs and "deaths" in experience:
        experience.refuse("A life's outcome is 0 or 1, and 0 has no logarithm. Give ratios instead.", "logs")
    if poisson:
        _check_counts(experience)
    given = read_portfolio(experience, add_up, logs)
    portfolio = replace(given, ratio=np.log(given.ratio), noise=RELATIVE_NOISE) if logs else given
    risks, ratio = portfolio.risks, portfolio.ratio
    weight = risks.total(portfolio.weight)
    mean = quotient(risks.total(portfolio.weight * ratio), weight, otherwise=0.0)

    if poisson:
        within = float(np.average(mean, weights=weight))
        _check_dispersion(experience, portfolio, mean)
    elif portfolio.outcome == "deaths":
        within = _variance_of_one_life(experience, weight, mean)
    else:
        within = within_variance(experience, portfolio, weight, mean)
    between, credibility, center, estimate = blend(
        mean, weight, within, portfolio.noise, by_exposure=collective == "exposure"
    )
    warn_of_no_variance(experience, between, "risks", "the exposure-weighted mean")
    estimates = {"between_variance": between, "within_variance": within}
    if between > 0:
        estimates["credibility_constant"] = within / between

    if logs:
        mean = risks.average(given.ratio, given.weight)
        balance = (weight * mean).sum() / (weight * np.exp(estimate)).sum()
        center, estimate = balance * np.exp(center), balance * np.exp(estimate)
        estimates["balance_factor"] = balance

    rows = {
        "risk": risks.names,
        "weight": weight,
        "mean": np.where(weight > 0, mean, np.nan),
        "credibility": credibility,
        "estimate": estimate,
    }
    return Fit({"collective_mean": center, **estimates}, rows, shrinkage_chart(rows, float(center)))


def _variance_of_one_life(experience: Experience, lives: Floats, rate: Floats) -> float:
    """Each life is an observation of 0 or 1 (practice note, section 3.2)."""
    freedom = lives.sum() - np.count_nonzero(lives)
    if freedom <= 0:
        experience.refuse("The variance within risks needs more lives than risks. Add lives.")
    return float((lives * rate * (1 - rate)).sum() / freedom)


def _check_counts(experience: Experience) -> None:
    for name in ("ratio", "loss"):
        if name in experience:
            experience.reject_rows(experience[name] < 0, name, "A count of claims cannot be negative.")
            place = experience.locate(None, name)
            # A header such as "Loss ratio" or "Incurred claims" suggests dollars.
            experience.report(
                "note" if place and (place.column or name).casefold() == name else "warning",
                "poisson-variance",
                f"This was taken as a {'claim frequency' if name == 'ratio' else 'count of claims'}. "
                "The Poisson form is wrong for dollars.",
                place,
                edit('To confirm it, give the counts in a column "claims".'),
            )


def _check_dispersion(experience: Experience, portfolio: Portfolio, mean: Floats) -> None:
    """Pearson's chi-squared test of each risk's periods against its own mean."""
    expected = mean[portfolio.risks.codes]
    freedom = np.count_nonzero(expected) - np.count_nonzero(mean)
    squares = quotient(portfolio.weight * (portfolio.ratio - expected) ** 2, expected, otherwise=0.0).sum()
    if freedom and squares > _MOST_DISPERSION * freedom:
        from scipy.special import chdtrc

        if chdtrc(freedom, squares) < _CHANCE:
            message = (
                f"The periods vary {squares / freedom:,.1f} times as much as Poisson counts do, so Z is "
                "overstated."
            )
            advice = edit("Check that the figures are counts, or fit without the Poisson form.")
            experience.report("warning", "overdispersion", message, remedy=advice)


METHOD = Method(
    name="buhlmann-straub",
    title="Bühlmann-Straub credibility",
    summary="Empirical Bayes credibility for several risks over several periods, or from lives and deaths.",
    source=f"{VENTER}; {PRACTICE_NOTE}, section 3.2",
    fit=_fit,
    formulas=(
        "Within: v = Σ weight × (ratio − the risk's mean)² ÷ (observations − risks), "
        "or for Poisson counts the overall mean",
        "Between: a = [Σ P (mean − overall mean)² − (risks − 1) v] ÷ (Σ P − Σ P² ÷ Σ P), "
        "where P is a risk's whole weight",
        "Z = P ÷ (P + K), where K = v ÷ a; estimate = Z × mean + (1 − Z) × collective mean",
        "In logs, v and a are those of the logarithms, and one factor restores the overall mean",
    ),
    columns=(
        RISK_COLUMN,
        PERIOD_COLUMN,
        *FIGURE_COLUMNS,
        Column("lives", "Lives", "count", "Give the lives exposed, in place of the weight.", NOT_NEGATIVE),
        Column("deaths", "Deaths", "count", "Give the deaths, in place of the ratio.", NOT_NEGATIVE),
    ),
    alternatives=((*OUTCOMES, "deaths"), ("weight", "deaths")),
    options=(
        Option(
            "collective",
            "Collective mean weighted by",
            "text",
            "How the risks' means are weighted. By credibility, the estimates balance to the experience.",
            default="credibility",
            choices=("credibility", "exposure"),
        ),
        Option(
            "logs",
            "Fitted in logarithms",
            "boolean",
            "Fit in logarithms, then balance to the overall mean. For very skewed ratios.",
            default=False,
        ),
        Option(
            "poisson",
            "Poisson claim counts",
            "boolean",
            "Take the variance within risks to be the mean claim frequency. One period is then enough.",
            default=False,
            replaces=("logs",),
        ),
        ADD_UP,
    ),
    estimates=(
        COLLECTIVE_MEAN,
        Figure("between_variance", "Variance between risks", "measure"),
        WITHIN_VARIANCE,
        Figure("credibility_constant", "Credibility constant K", "measure"),
        Figure("balance_factor", "Balance factor", "factor"),
    ),
    rows=(RISK, WEIGHT, MEAN, CREDIBILITY, ESTIMATE),
    assumptions=(
        "Each risk has a true mean that holds over all the periods, so any trend has been taken out.",
        "A period's variance falls in proportion to its weight, and periods and risks are independent.",
        "The risks are draws from one collective: nothing known beforehand sets one apart.",
    ),
    weaknesses=(
        "With few risks the variance between them is poorly estimated, and can come out negative.",
        "A straight-line blend fits very skewed experience badly, most of all for risks with small means.",
        "Large risks often vary more than their weight implies, and then get too much credibility.",
        "Z makes no allowance for error in the collective mean or in the two variances.",
    ),
)
