"""The credibility of a rate weighted by amount."""

import math
from typing import Any, Unpack

import numpy as np
from numpy.typing import NDArray

from ratefiling.credibility.charts import dot_plot
from ratefiling.credibility.declaration import (
    NOT_NEGATIVE,
    POSITIVE,
    PROPORTION,
    Column,
    Figure,
    Fit,
    Floats,
    Method,
    Option,
    typed,
)
from ratefiling.credibility.experience import Experience, Labels, quotient
from ratefiling.credibility.running import By, Reading, study
from ratefiling.credibility.source import Data
from ratefiling.credibility.study import Study
from ratefiling.credibility.terms import (
    CLAIM_COUNT_HEADERS,
    CREDIBILITY,
    ESTIMATE,
    FEWEST_CLAIMS_FOR_NORMAL,
    PRACTICE_NOTE,
    PROBABILITY,
    TOLERANCE,
    normal_quantile,
)

_MOST_AMOUNTS_LISTED = 12


def amount_weighted(
    experience: Data,
    *,
    by: By = (),
    probability: float = 0.90,
    tolerance: float = 0.05,
    complement: float | None = None,
    **reading: Unpack[Reading],
) -> Study:
    """The death rate by amount, and its limited fluctuation credibility.

    `experience` has `amount` and `deaths`: a row for each policy, or with `policies`, a row for each
    group of policies of one amount.

    >>> groups = {"amount": [10_000, 25_000, 50_000, 100_000], "policies": [200, 300, 400, 100]}
    >>> round(amount_weighted(groups | {"deaths": [3, 7, 8, 3]}).estimates["credibility"], 5)
    0.12375
    """
    return study(METHOD, locals())


def _fit(experience: Experience, *, probability: float, tolerance: float, complement: float | None) -> Fit:
    amount, deaths, policies = experience["amount"], experience["deaths"], experience.get("policies", 1)
    experience.reject_rows(
        deaths > policies,
        "deaths",
        lambda row: (
            f"{typed(deaths[row])} deaths are more than the row's {typed(policies[row])} policies. "
            'Give a count of deaths, and for a group of policies add the column "policies".'
        ),
    )
    if not policies.any():
        experience.reject("There are no policies, so there is no rate. Check the table.")
    experience.stop_if_invalid()

    insured, claimed, squares = policies * amount, deaths * amount, policies * amount**2
    rate = min(claimed.sum() / insured.sum(), 1.0)
    deviation = math.sqrt(squares.sum() * rate * (1 - rate)) / insured.sum()
    standardized = tolerance * rate / deviation if deviation else 0.0
    credibility = min(standardized / normal_quantile(probability), 1.0)

    if not deviation:
        died = "No one died" if rate == 0 else "Everyone died"
        experience.report("warning", "no-variance", f"{died}, so the rate's error is unknown and Z is 0.")
    elif deaths.sum() < FEWEST_CLAIMS_FOR_NORMAL:
        experience.report("warning", "few-claims", "With so few deaths the normal approximation is poor.")

    estimates = {
        "policies": policies.sum(),
        "deaths": deaths.sum(),
        "rate_by_count": deaths.sum() / policies.sum(),
        "rate": rate,
        "standard_deviation": deviation,
        "probability_attained": math.erf(standardized / math.sqrt(2)) if deviation else np.nan,
        "credibility": credibility,
    }
    if complement is not None:
        estimates["estimate"] = credibility * rate + (1 - credibility) * complement

    bands = _bands(amount)
    rows: dict[str, NDArray[Any]] = {
        "band": bands.names,
        "policies": bands.total(policies),
        "deaths": bands.total(deaths),
        "insured": bands.total(insured),
        "claimed": bands.total(claimed),
        "rate": quotient(bands.total(claimed), bands.total(insured)),
        "share_of_variance": bands.total(squares) / squares.sum(),
    }
    chart = dot_plot(
        "Where the variance of the rate comes from, by amount insured",
        "",
        "percent",
        bands.names,
        observed=("Share of policies", rows["policies"] / policies.sum()),
        estimate=("Share of the variance", rows["share_of_variance"]),
    )
    return Fit(estimates, rows, chart)


def _bands(amount: Floats) -> Labels:
    """A band for each amount when they are few, or else bands that start at 1, 2.5, 5, 10, 25 and so on."""
    amounts, codes = np.unique(amount, return_inverse=True)
    if len(amounts) <= _MOST_AMOUNTS_LISTED:
        return Labels(codes, np.array([f"${typed(one)}" for one in amounts], dtype=object))
    powers = range(math.floor(math.log10(amounts[0])) - 1, math.floor(math.log10(amounts[-1])) + 2)
    edges = np.array([step * 10.0**power for power in powers for step in (1, 2.5, 5)])
    used, band = np.unique(np.searchsorted(edges, amounts, side="right"), return_inverse=True)
    names = [f"${typed(edges[top - 1])} to under ${typed(edges[top])}" for top in used]
    return Labels(band[codes], np.array(names, dtype=object))


METHOD = Method(
    name="amount-weighted",
    title="Credibility of a rate weighted by amount",
    summary="A death rate by amount and its credibility, from policies or from groups of them.",
    source=f"{PRACTICE_NOTE}, section 3.1",
    fit=_fit,
    formulas=(
        "q = Σ amount × deaths ÷ Σ amount, over the policies",
        "σ² = q (1 − q) Σ amount² ÷ (Σ amount)²",
        "Z = tolerance × q ÷ σ ÷ z, at most 1, where z is the two-sided normal quantile",
    ),
    columns=(
        Column(
            "amount",
            "Amount",
            "money",
            "Give the amount insured on each policy in the row.",
            POSITIVE,
            aliases=("face_amount", "amount_insured", "benefit"),
            required=True,
        ),
        Column(
            "deaths",
            "Deaths",
            "count",
            "Give the number of deaths: 0 or 1 for one policy.",
            NOT_NEGATIVE,
            aliases=("death", "died", "claims", "actual"),
            fallbacks=CLAIM_COUNT_HEADERS,
            required=True,
        ),
        Column(
            "policies",
            "Policies",
            "count",
            "Give the number of policies in the row. Without this column each row is one.",
            NOT_NEGATIVE,
            aliases=("lives", "count"),
        ),
    ),
    options=(
        PROBABILITY,
        TOLERANCE,
        Option("complement", "Complement", "level", "A rate to blend with. Adds the estimate.", PROPORTION),
    ),
    estimates=(
        Figure("policies", "Policies", "count"),
        Figure("deaths", "Deaths", "count"),
        Figure("rate_by_count", "Rate by count", "level"),
        Figure("rate", "Rate by amount", "level"),
        Figure("standard_deviation", "Standard deviation", "level"),
        Figure("probability_attained", "Chance within tolerance", "percent"),
        CREDIBILITY,
        ESTIMATE,
    ),
    rows=(
        Figure("band", "Amount", "text"),
        Figure("policies", "Policies", "count"),
        Figure("deaths", "Deaths", "count"),
        Figure("insured", "Insured", "money", 0),
        Figure("claimed", "Claimed", "money", 0),
        Figure("rate", "Rate", "level"),
        Figure("share_of_variance", "Share of variance", "percent"),
    ),
    assumptions=(
        "Lives are independent, share one death rate, and are each exposed for the whole period.",
        "Amounts are fixed, and every policy in a row has the row's amount.",
        "There are enough deaths for the rate to be close to normal.",
    ),
    weaknesses=(
        "The standard deviation is calculated from the observed rate, which is itself uncertain.",
        "Giving a group's average amount hides the spread within it, and overstates credibility.",
        "The probability and the tolerance are choices, and the method does not say what the complement is.",
    ),
)
