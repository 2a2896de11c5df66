"""What several methods share: sources, headers, columns, figures, standards, the premium and the prior."""

from statistics import NormalDist
from typing import Any

from numpy.typing import NDArray

from ratefiling.credibility.declaration import (
    NOT_NEGATIVE,
    POSITIVE,
    STRICT_PROPORTION,
    Bounds,
    Column,
    Figure,
    Floats,
    Option,
    typed,
)
from ratefiling.credibility.experience import Experience
from ratefiling.filing.columns import YEAR_ALIASES
from ratefiling.phrases import first_few, quoted

ACTUAR = "Dutang, Goulet, Milhaud and Pigeon, “Credibility theory features of actuar”, version 3.3.2"
BERGER = "Jim Berger, “Credibility Theory and Long-Term Care Insurance”, Long-Term Care News 34, June 2013"
GRIFFIN = "Mark Griffin, “Is Credibility Still Credible?”, Risk Management 39, August 2017"
LOSS_DATA_ANALYTICS = "Loss Data Analytics, an open textbook, chapter on credibility"
MAGUIRE = (
    "Ralph D. Maguire, “An Empirical Approach to the Determination of Credibility Factors”, "
    "Transactions of the Society of Actuaries 21, 1969"
)
PRACTICE_NOTE = "American Academy of Actuaries, Credibility Practice Note, July 2008"
VENTER = "Gary G. Venter, “Credibility Theory for Dummies”"

# The headers under which a filing's table gives these.
NAME_HEADERS = ("case", "case name", "case id")
PERIOD_HEADERS = YEAR_ALIASES
PREMIUM_HEADERS = ("earned premium", "premiums", "earned premiums", "premium earned", "premiums earned")
INCURRED_CLAIMS_HEADERS = ("claims incurred", "incurred losses", "losses incurred")
LIFE_YEARS_HEADERS = (
    "life years",
    "number of life years",
    "average number of life years",
    "life years exposed",
)
CLAIM_COUNT_HEADERS = ("claim count", "claim counts", "number of claims", "incurred claim count")

SEGMENT_COLUMN = Column(
    "segment", "Segment", "text", "Name the row.", aliases=("risk", "case"), fallbacks=NAME_HEADERS
)
CLAIMS_COLUMN = Column(
    "claims",
    "Claims",
    "count",
    "Give the number of claims.",
    NOT_NEGATIVE,
    aliases=("claim_count", "deaths"),
    fallbacks=CLAIM_COUNT_HEADERS,
    required=True,
    settable=True,
)
EXPOSURE_COLUMN = Column(
    "exposure",
    "Exposure",
    "count",
    "Give the number of policies or lives exposed.",
    NOT_NEGATIVE,
    aliases=("policies", "lives"),
    fallbacks=(*LIFE_YEARS_HEADERS, "trials"),
    required=True,
    settable=True,
)

SEGMENT = Figure("segment", "Segment", "text")
OBSERVED = Figure("observed", "Observed", "level")
COMPLEMENT = Figure("complement", "Complement", "level")
CREDIBILITY = Figure("credibility", "Credibility", "percent")
ESTIMATE = Figure("estimate", "Estimate", "level")


# The practice note's working minimum for treating a count of claims as normal (section 3.8).
FEWEST_CLAIMS_FOR_NORMAL = 5

PROBABILITY = Option(
    "probability",
    "Probability",
    "percent",
    "How often fully credible experience must fall within the tolerance.",
    STRICT_PROPORTION,
    default=0.90,
)
TOLERANCE = Option(
    "tolerance",
    "Tolerance",
    "percent",
    "How far fully credible experience may differ from the true value, as a share of it.",
    STRICT_PROPORTION,
    default=0.05,
)
STANDARD = Option(
    "standard",
    "Standard for full credibility",
    "count",
    "The volume that is fully credible, in place of a probability and a tolerance.",
    POSITIVE,
    replaces=("probability", "tolerance"),
)
CONFIDENCE = Option(
    "confidence",
    "Confidence of the interval",
    "percent",
    "The probability that the two-sided interval covers.",
    STRICT_PROPORTION,
    default=0.95,
)


def some_of(names: NDArray[Any]) -> str:
    """The first few names, inside a message."""
    return first_few([quoted(str(name)) for name in names], 5)


def normal_quantile(probability: float) -> float:
    """The z for which a standard normal variable lies between −z and z with this probability."""
    return -NormalDist().inv_cdf((1 - probability) / 2)


def poisson_standard(probability: float, tolerance: float) -> float:
    """The expected claims at which a Poisson count is within `tolerance` of its mean with `probability`."""
    return (normal_quantile(probability) / tolerance) ** 2


# From a claim rate to the premium rate that it supports (practice note, section 3.8).
BENEFIT = Option(
    "benefit",
    "Benefit for each claim",
    "money",
    "The amount paid on a claim. Adds the premium rate for that coverage: 1000 gives a rate per $1,000.",
    POSITIVE,
)
LOSS_RATIO = Option(
    "loss_ratio",
    "Target loss ratio",
    "percent",
    "The loss ratio that the premium rate is set to produce.",
    Bounds("more than 0 and less than 2, as in 0.5 or 50%", low=0, high=2, strict=True),
    default=1.0,
    needs="benefit",
)
PREMIUM = Figure("premium", "Premium rate", "rate", 4)


def premium(claim_rate: Floats, benefit: float | None, loss_ratio: float) -> dict[str, Floats]:
    """The `premium` column, if a benefit was given."""
    return {} if benefit is None else {"premium": claim_rate * benefit / loss_ratio}


# A beta prior for a claim rate, given by its two parameters or by its mean and weight.
PRIOR = (
    Option("prior_a", "Prior a", "number", "The a of the prior B(a, b).", POSITIVE, needs="prior_b"),
    Option("prior_b", "Prior b", "number", "The b of the prior B(a, b).", POSITIVE, needs="prior_a"),
    Option(
        "prior_mean",
        "Prior mean",
        "level",
        "The claim rate expected before this experience, a ÷ (a + b). In place of a and b.",
        STRICT_PROPORTION,
        replaces=("prior_a", "prior_b"),
        needs="prior_size",
    ),
    Option(
        "prior_size",
        "Weight of the prior, in exposures",
        "count",
        "How many exposures the prior mean is worth, a + b.",
        POSITIVE,
        needs="prior_mean",
    ),
)


def beta_prior(
    experience: Experience, a: float | None, b: float | None, mean: float | None, size: float | None
) -> tuple[float, float]:
    """The prior's a and b, once the experience is known to be binomial."""
    claims, exposure = experience["claims"], experience["exposure"]
    experience.reject_rows(
        claims > exposure,
        "claims",
        lambda row: (
            f"{typed(claims[row])} claims are more than the exposure of {typed(exposure[row])}. "
            "This model allows one claim for each exposure."
        ),
    )
    if mean is not None and size is not None:
        a, b = mean * size, (1 - mean) * size
    if a is None or b is None:
        experience.refuse("The prior is missing. Give its a and b, or its mean and size.", "prior_a")
    experience.stop_if_invalid()
    return a, b
