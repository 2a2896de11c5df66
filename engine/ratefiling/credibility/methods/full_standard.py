"""The volume of experience that is fully credible."""

import math

import numpy as np

from ratefiling.credibility.charts import Plot, Series, points
from ratefiling.credibility.declaration import NOT_NEGATIVE, POSITIVE, Figure, Fit, Method, Option
from ratefiling.credibility.experience import Experience
from ratefiling.credibility.running import study
from ratefiling.credibility.study import Study
from ratefiling.credibility.terms import (
    GRIFFIN,
    LOSS_DATA_ANALYTICS,
    PRACTICE_NOTE,
    PROBABILITY,
    TOLERANCE,
    normal_quantile,
    poisson_standard,
)


def full_standard(
    probability: float = 0.90,
    tolerance: float = 0.05,
    *,
    severity_cv: float = 0.0,
    frequency: float | None = None,
    exposure_cv: float | None = None,
    variance_ratio: float = 1.0,
    severity_only: bool = False,
) -> Study:
    """The claims, or the exposure, at which experience is within `tolerance` with `probability`.

    `variance_ratio` is the variance of the claim count over its mean, and `severity_cv` the coefficient of
    variation of a claim's size. `severity_only` sets the standard for the average size alone. For a standard
    in exposure, give the claim `frequency`, or `exposure_cv`, the variation of one exposure's cost.

    >>> round(full_standard(0.90, 0.05).estimates["claims"], 3)
    1082.217
    """
    return study(METHOD, locals())


def _fit(
    experience: Experience,
    *,
    probability: float,
    tolerance: float,
    severity_cv: float,
    frequency: float | None,
    exposure_cv: float | None,
    variance_ratio: float | None,
    severity_only: bool,
) -> Fit:
    if severity_only and not severity_cv:
        experience.refuse(
            "A standard for severity needs the variation of claim size. Give it.", "severity_cv"
        )
    variation = (0 if severity_only else variance_ratio or 0) + severity_cv**2
    if not variation:
        message = "Neither the count nor the size of claims varies, so no standard is needed. Give either."
        experience.refuse(message, "variance_ratio")
    claims = poisson_standard(probability, tolerance) * variation
    whole_claims = float(math.ceil(claims))
    estimates = {"quantile": normal_quantile(probability), "claims": claims, "whole_claims": whole_claims}

    # Published tables start from the whole number: 3,007 claims, not 3,006.16.
    credibility = np.arange(1, 11) / 10
    rows = {"credibility": credibility, "claims": credibility**2 * whole_claims}
    if frequency is not None:
        estimates["exposure"] = claims / frequency
    if exposure_cv is not None:
        estimates["exposure"] = poisson_standard(probability, tolerance) * exposure_cv**2
    if "exposure" in estimates:
        rows["exposure"] = credibility**2 * estimates["exposure"]

    curve = np.linspace(0, 1, 51)
    line = points([*(curve**2 * whole_claims), 1.2 * whole_claims], [*curve, 1])
    tabulated = Series("Tabulated", "observed", points(rows["claims"], credibility), joined=False)
    series = (Series("Square root rule", "estimate", line), tabulated)
    chart = Plot("Credibility by number of claims", "Claims", "number", "Credibility", "percent", series)
    return Fit(estimates, rows, chart)


METHOD = Method(
    name="full-standard",
    title="Standard for full credibility",
    summary="The claims or exposure needed for full credibility, from a probability and a tolerance.",
    source=f"{PRACTICE_NOTE}, sections 2.2 and 3.5; {GRIFFIN}; {LOSS_DATA_ANALYTICS}",
    fit=_fit,
    grouped=False,
    formulas=(
        "N = (z ÷ tolerance)² × (variance ratio + severity CV²), with z the two-sided normal quantile",
        "The variance ratio is 1 for a Poisson count, and is left out for severity alone",
        "Exposure = N ÷ frequency, or (z ÷ tolerance)² × exposure CV²",
        "Claims for a credibility Z = Z² × N, with N rounded up",
    ),
    options=(
        PROBABILITY,
        TOLERANCE,
        Option(
            "variance_ratio",
            "Variance of the count ÷ its mean",
            "number",
            "The variance of the claim count over its mean: below 1 if binomial, above if negative binomial.",
            NOT_NEGATIVE,
            default=1.0,
        ),
        Option(
            "severity_cv",
            "Variation of claim size (CV)",
            "number",
            "The standard deviation of a claim's size over its mean. Zero sets a standard for counts alone.",
            NOT_NEGATIVE,
            default=0.0,
        ),
        Option(
            "severity_only",
            "For severity alone",
            "boolean",
            "Set the standard for the average size of a claim, whatever their count.",
            default=False,
            replaces=("variance_ratio", "exposure_cv"),
        ),
        Option(
            "frequency",
            "Claim frequency",
            "measure",
            "Claims for each unit of exposure. Adds the standard in exposure.",
            POSITIVE,
        ),
        Option(
            "exposure_cv",
            "Variation of one exposure's cost (CV)",
            "number",
            "The standard deviation of one exposure's cost over its mean. In place of the frequency.",
            POSITIVE,
            replaces=("frequency",),
        ),
    ),
    estimates=(
        Figure("quantile", "Normal quantile z", "factor"),
        Figure("claims", "Claims for full credibility", "count", 3),
        Figure("whole_claims", "Rounded up to whole claims", "count"),
        Figure("exposure", "Exposure for full credibility", "count"),
    ),
    rows=(
        Figure("credibility", "Credibility", "percent", 0),
        Figure("claims", "Claims", "count", 0),
        Figure("exposure", "Exposure", "count", 0),
    ),
    assumptions=(
        "Claim sizes are independent of their count and of one another, and the variations given are right.",
        "There are enough claims for their total to be close to normal.",
    ),
    weaknesses=(
        "No theory picks the probability or the tolerance, and the answer is very sensitive to both: "
        "halving the tolerance takes four times the claims.",
        "The tolerance is relative, so a rare event is held to a far finer absolute error than "
        "pricing needs.",
        "A standard for counts understates what a loss ratio needs, unless the variation of claim "
        "size is given.",
    ),
)
