"""One body of experience under several methods, side by side."""

import math
from statistics import NormalDist
from typing import Unpack

import numpy as np

from ratefiling.credibility.charts import dot_plot
from ratefiling.credibility.declaration import (
    STRICT_PROPORTION,
    Figure,
    Fit,
    Method,
    Option,
)
from ratefiling.credibility.experience import Experience
from ratefiling.credibility.running import By, Reading, study
from ratefiling.credibility.source import Data
from ratefiling.credibility.study import Study
from ratefiling.credibility.terms import (
    BENEFIT,
    CLAIMS_COLUMN,
    CREDIBILITY,
    EXPOSURE_COLUMN,
    FEWEST_CLAIMS_FOR_NORMAL,
    LOSS_RATIO,
    PRACTICE_NOTE,
    PREMIUM,
    PRIOR,
    PROBABILITY,
    STANDARD,
    TOLERANCE,
    beta_prior,
    poisson_standard,
    premium,
)

_METHODS = {
    "prior_mean": "Prior mean alone",
    "limited_fluctuation": "Limited fluctuation",
    "confidence_limit": "Upper confidence limit",
    "bayes": "Bayesian",
    "observed": "Experience alone",
}


def compare(
    experience: Data | None = None,
    *,
    by: By = (),
    claims: float | None = None,
    exposure: float | None = None,
    prior_a: float | None = None,
    prior_b: float | None = None,
    prior_mean: float | None = None,
    prior_size: float | None = None,
    standard: float | None = None,
    probability: float = 0.90,
    tolerance: float = 0.05,
    confidence: float = 0.95,
    benefit: float | None = None,
    loss_ratio: float = 1.0,
    **reading: Unpack[Reading],
) -> Study:
    """A claim rate by Bayes, by limited fluctuation and by a confidence limit. A table's rows are added up.

    The prior's mean is also the complement, such as the claim rate behind a prima facie premium.

    >>> fit = compare(claims=8, exposure=5000, prior_a=16, prior_b=3984, benefit=1000, loss_ratio=0.5)
    >>> fit.rows["premium"].round(2).tolist()
    [8.0, 7.59, 6.14, 5.33, 3.2]
    """
    return study(METHOD, locals())


def _fit(
    experience: Experience,
    *,
    prior_a: float | None,
    prior_b: float | None,
    prior_mean: float | None,
    prior_size: float | None,
    standard: float | None,
    probability: float,
    tolerance: float,
    confidence: float,
    benefit: float | None,
    loss_ratio: float,
) -> Fit:
    a, b = beta_prior(experience, prior_a, prior_b, prior_mean, prior_size)
    claims, exposure = experience["claims"].sum(), experience["exposure"].sum()
    if exposure == 0:
        experience.refuse("There is no exposure, so there is no experience to weigh. Give it.", "exposure")
    observed, prior = claims / exposure, a / (a + b)
    if prior * exposure < FEWEST_CLAIMS_FOR_NORMAL:
        message = (
            f"Only {prior * exposure:.3g} claims are expected: too few for the confidence limit to be good."
        )
        experience.report("warning", "few-claims", message)

    limited = min(math.sqrt(claims / (standard or poisson_standard(probability, tolerance))), 1)
    credibility = np.array([0, limited, np.nan, exposure / (exposure + a + b), 1])
    estimate = credibility * observed + (1 - credibility) * prior
    # As in the note, the spread is taken at the prior mean, so that it does not vanish with no claims.
    limit = observed + NormalDist().inv_cdf(confidence) * math.sqrt(prior * (1 - prior) / exposure)
    estimate[np.isnan(credibility)] = np.clip(limit, 0, 1)

    rows = {
        "method": np.array(list(_METHODS.values()), dtype=object),
        "credibility": credibility,
        "estimate": estimate,
        "change": estimate / prior - 1,
        **premium(estimate, benefit, loss_ratio),
    }
    chart = dot_plot(
        "The same experience under each method",
        "Claim rate",
        "level",
        rows["method"],
        estimate=("Estimate", estimate),
        reference=("Prior mean", prior),
    )
    return Fit(dict(zip(_METHODS, estimate, strict=True)), rows, chart)


METHOD = Method(
    name="compare",
    title="Credibility methods compared",
    summary="One claim rate by Bayes, limited fluctuation and a confidence limit, side by side.",
    source=f"{PRACTICE_NOTE}, section 3.8",
    fit=_fit,
    formulas=(
        "Bayesian: Z = n ÷ (n + a + b), for n exposures and the prior B(a, b) with mean p",
        "Limited fluctuation: Z = √(claims ÷ standard), at most 1, with p as the complement",
        "Upper confidence limit = observed + z √(p (1 − p) ÷ n), with z one-sided",
    ),
    columns=(CLAIMS_COLUMN, EXPOSURE_COLUMN),
    options=(
        *PRIOR,
        STANDARD,
        PROBABILITY,
        TOLERANCE,
        Option(
            "confidence",
            "Confidence of the upper limit",
            "percent",
            "The one-sided probability that the true rate is below the limit.",
            STRICT_PROPORTION,
            default=0.95,
        ),
        BENEFIT,
        LOSS_RATIO,
    ),
    estimates=tuple(Figure(name, label, "level") for name, label in _METHODS.items()),
    rows=(
        Figure("method", "Method", "text"),
        CREDIBILITY,
        Figure("estimate", "Claim rate", "level"),
        PREMIUM,
        Figure("change", "Change from prior", "percent"),
    ),
    assumptions=(
        "Claims are binomial and of about one size, so their count stands for their cost.",
        "Every method starts from the same prior mean.",
    ),
    weaknesses=(
        "The methods differ in how far to trust the prior mean. Limited fluctuation trusts it fully, "
        "and Bayes only as far as the prior's weight. The experience cannot settle that.",
        "Each rests on a choice: the prior's weight, the standard, or the confidence.",
        "The upper limit is a cautious rate for the insurer, not a best estimate. "
        "When experience is worse than the prior mean, it lies above both.",
    ),
)
