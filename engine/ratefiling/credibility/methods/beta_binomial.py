"""A beta prior for a claim rate, updated by binomial experience."""

from typing import Any, Unpack

import numpy as np
from numpy.typing import NDArray

from ratefiling.credibility.charts import (
    Chart,
    Plot,
    Series,
    dot_plot,
    points,
)
from ratefiling.credibility.declaration import Figure, Fit, Method
from ratefiling.credibility.experience import Experience, quotient
from ratefiling.credibility.repeats import ADD_UP, one_row_for_each_segment
from ratefiling.credibility.running import Reading, study
from ratefiling.credibility.source import Data
from ratefiling.credibility.study import Study
from ratefiling.credibility.terms import (
    BENEFIT,
    BERGER,
    CLAIMS_COLUMN,
    CONFIDENCE,
    EXPOSURE_COLUMN,
    LOSS_RATIO,
    OBSERVED,
    PRACTICE_NOTE,
    PREMIUM,
    PRIOR,
    SEGMENT,
    SEGMENT_COLUMN,
    beta_prior,
    premium,
)


def beta_binomial(
    experience: Data | None = None,
    *,
    claims: float | None = None,
    exposure: float | None = None,
    prior_a: float | None = None,
    prior_b: float | None = None,
    prior_mean: float | None = None,
    prior_size: float | None = None,
    confidence: float = 0.95,
    benefit: float | None = None,
    loss_ratio: float = 1.0,
    add_up: bool = False,
    **reading: Unpack[Reading],
) -> Study:
    """The posterior claim rate, its interval and the Z that it implies, for numbers or each row of a table.

    The prior is B(`prior_a`, `prior_b`), or has `prior_mean` and the weight of `prior_size` exposures.

    >>> fit = beta_binomial(claims=8, exposure=5000, prior_a=16, prior_b=3984)
    >>> fit.estimates["estimate"] == 24 / 9000
    True
    """
    return study(METHOD, locals())


def _fit(
    experience: Experience,
    *,
    prior_a: float | None,
    prior_b: float | None,
    prior_mean: float | None,
    prior_size: float | None,
    confidence: float,
    benefit: float | None,
    loss_ratio: float,
    add_up: bool,
) -> Fit:
    from scipy.special import betaincinv

    experience = one_row_for_each_segment(experience, add_up)
    a, b = beta_prior(experience, prior_a, prior_b, prior_mean, prior_size)
    claims, exposure = experience["claims"], experience["exposure"]

    posterior_a, posterior_b = a + claims, b + (exposure - claims)
    estimate = posterior_a / (a + b + exposure)
    rows: dict[str, NDArray[Any]] = {
        "segment": experience.row_names(),
        "claims": claims,
        "exposure": exposure,
        "observed": quotient(claims, exposure),
        "posterior_a": posterior_a,
        "posterior_b": posterior_b,
        "credibility": exposure / (exposure + a + b),
        "estimate": estimate,
        "lower": betaincinv(posterior_a, posterior_b, (1 - confidence) / 2),
        "upper": betaincinv(posterior_a, posterior_b, (1 + confidence) / 2),
        **premium(estimate, benefit, loss_ratio),
    }
    estimates = {"prior_mean": a / (a + b)}
    if len(experience) == 1:
        estimates |= {name: values[0] for name, values in rows.items()}
    return Fit(estimates, rows, _chart(rows, a, b))


def _chart(rows: dict[str, NDArray[Any]], a: float, b: float) -> Chart:
    if len(rows["segment"]) == 1:
        posterior = _density(rows["posterior_a"][0], rows["posterior_b"][0])
        series = (Series("Prior", "complement", _density(a, b)), Series("Posterior", "estimate", posterior))
        title = "Prior and posterior for the claim rate, each drawn to the height of its own peak"
        return Plot(title, "Claim rate", "level", "Relative density", None, series)
    return dot_plot(
        "Each posterior against the prior mean",
        "Claim rate",
        "level",
        rows["segment"],
        observed=("Observed", rows["observed"]),
        estimate=("Posterior mean", rows["estimate"]),
        reference=("Prior mean", a / (a + b)),
        interval=("Posterior interval", rows["lower"], rows["upper"]),
    )


def _density(a: float, b: float) -> tuple[tuple[float, float], ...]:
    """The curve of B(a, b) with its peak at 1, since a posterior can dwarf its prior."""
    from scipy.special import betaincinv, betaln, xlog1py, xlogy

    with np.errstate(all="ignore"):
        rates = np.linspace(betaincinv(a, b, 0.0002), betaincinv(a, b, 0.9998), 120)
        logs = xlogy(a - 1, rates) + xlog1py(b - 1, -rates) - betaln(a, b)
        return points(rates, np.exp(logs - np.max(logs, where=np.isfinite(logs), initial=-np.inf)))


_POSTERIOR = (
    Figure("posterior_a", "Posterior a", "number"),
    Figure("posterior_b", "Posterior b", "number"),
    Figure("credibility", "Implied credibility", "percent"),
    Figure("estimate", "Posterior mean", "level"),
    Figure("lower", "Lower limit", "level"),
    Figure("upper", "Upper limit", "level"),
    PREMIUM,
)

METHOD = Method(
    name="beta-binomial",
    title="Bayesian credibility with a beta prior",
    summary="The posterior for a claim rate: its mean, its interval and the Z that it implies.",
    source=f"{BERGER}; {PRACTICE_NOTE}, sections 3.7 and 3.8",
    fit=_fit,
    grouped=False,
    formulas=(
        "A prior B(a, b) and r claims on n exposures give the posterior B(a + r, b + n − r)",
        "Posterior mean = (a + r) ÷ (a + b + n), a blend with Z = n ÷ (n + a + b)",
        "The interval leaves equal probability in each tail of the posterior",
    ),
    columns=(SEGMENT_COLUMN, CLAIMS_COLUMN, EXPOSURE_COLUMN),
    options=(*PRIOR, CONFIDENCE, BENEFIT, LOSS_RATIO, ADD_UP),
    estimates=(Figure("prior_mean", "Prior mean", "level"), *_POSTERIOR),
    rows=(
        SEGMENT,
        Figure("claims", "Claims", "count"),
        Figure("exposure", "Exposure", "count"),
        OBSERVED,
        *_POSTERIOR,
    ),
    assumptions=(
        "Each exposure has at most one claim, independently of the others and with the same chance.",
        "The beta prior fairly states what was known of that chance before this experience.",
    ),
    weaknesses=(
        "The prior is a judgment, and its weight a + b decides Z. Another actuary may choose another.",
        "The beta is chosen for its easy arithmetic, and may not be the shape of what is believed.",
        "The size of claims plays no part.",
    ),
)
