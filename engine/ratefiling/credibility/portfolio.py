"""Several risks over several periods: the experience that the empirical Bayes methods share."""

from dataclasses import dataclass, replace

import numpy as np

from ratefiling.credibility.declaration import NOT_NEGATIVE, Column, Figure, Floats, typed
from ratefiling.credibility.experience import Experience, Labels, quotient
from ratefiling.credibility.repeats import added_up, report_repeats
from ratefiling.credibility.terms import (
    CLAIM_COUNT_HEADERS,
    INCURRED_CLAIMS_HEADERS,
    LIFE_YEARS_HEADERS,
    NAME_HEADERS,
    PERIOD_HEADERS,
    PREMIUM_HEADERS,
)
from ratefiling.findings import INPUT_INVALID
from ratefiling.remedies import Action, Remedy, edit

RISK_COLUMN = Column(
    "risk",
    "Risk",
    "text",
    "Name the risk.",
    fallbacks=(*NAME_HEADERS, "account", "class", "segment", "state"),
    required=True,
)
PERIOD_COLUMN = Column(
    "period",
    "Period",
    "text",
    "Name the period.",
    aliases=("year", "quarter", "yr", "cal_yr", "calendar_year"),
    fallbacks=PERIOD_HEADERS,
)
FIGURE_COLUMNS = (
    Column(
        "weight",
        "Weight",
        "number",
        "Give the period's exposure or premium. Without this column all periods count alike.",
        NOT_NEGATIVE,
        aliases=("exposure", "premium", "earned_premium"),
        fallbacks=(*PREMIUM_HEADERS, *LIFE_YEARS_HEADERS, "exposures", "earned exposure"),
        sparse=True,
    ),
    Column(
        "ratio",
        "Ratio",
        "level",
        "Give the period's loss for each unit of weight.",
        aliases=("loss_ratio",),
        sparse=True,
    ),
    Column(
        "loss",
        "Loss",
        "number",
        "Give the period's whole loss, in place of the ratio.",
        aliases=("losses", "incurred_claims"),
        fallbacks=INCURRED_CLAIMS_HEADERS,
        sparse=True,
        per="weight",
    ),
    Column(
        "claims",
        "Claims",
        "count",
        "Give the period's number of claims, in place of the ratio, for a study of frequency.",
        NOT_NEGATIVE,
        aliases=("claim_count",),
        fallbacks=CLAIM_COUNT_HEADERS,
        sparse=True,
        preferred_with="poisson",
    ),
)
OUTCOMES = ("ratio", "loss", "claims")

RISK = Figure("risk", "Risk", "text")
WEIGHT = Figure("weight", "Weight", "number")
MEAN = Figure("mean", "Mean", "level")
COLLECTIVE_MEAN = Figure("collective_mean", "Collective mean", "level")
WITHIN_VARIANCE = Figure("within_variance", "Variance within risks", "measure")

# Equal ratios differ in their last bits once they are weighted. That must not be taken for variance.
RELATIVE_NOISE = 1e-12


@dataclass(frozen=True, slots=True)
class Portfolio:
    """The observations, which are the rows that have weight. `risks` still names those that have none.

    `outcome` is the column that gave the ratios. A difference in them below `noise` is a rounding error.
    """

    risks: Labels
    periods: Labels | None
    weight: Floats
    ratio: Floats
    outcome: str
    noise: float


def read_portfolio(experience: Experience, add_up: bool, logs: bool = False) -> Portfolio:
    """With `logs`, every ratio must have a logarithm."""
    given = [name for name in (*OUTCOMES, "deaths") if name in experience]
    if not given:
        experience.refuse('There is no experience to weigh. Add a column "ratio", "loss" or "claims".')
    outcome = given[0]
    if outcome == "deaths" and "lives" not in experience:
        experience.refuse('"lives" and "deaths" go together. Add the column "lives".')
    weighted_by = "lives" if "lives" in experience and "weight" not in experience else "weight"
    if weighted_by not in experience:
        experience.report("note", "equal-weights", "There is no weight, so all periods count alike.")

    value, weight = experience[outcome], experience.get(weighted_by, 1)
    message = "This cell is blank. Fill it in, or remove the row if the period was not observed."
    experience.reject_rows((weight > 0) & np.isnan(value), outcome, message)
    if outcome == "deaths":
        experience.reject_rows(value > weight, outcome, "There are more deaths than lives. Check both.")
    if add_up:
        experience = _one_row_for_each_period(experience, outcome, weighted_by)
        value, weight = experience[outcome], experience.get(weighted_by, 1)
    else:
        _report_repeats(experience)
    if logs:
        experience.reject_rows(
            (weight > 0) & (value <= 0),
            outcome,
            lambda row: f"{typed(value[row])} has no logarithm. Combine periods, or fit without logs.",
        )
    experience.stop_if_invalid()

    risks, periods, kept = experience.labels["risk"], experience.labels.get("period"), weight > 0
    if not kept.all():
        # A zero weight beside a ratio is deliberate. A blank one, or one beside a loss, may be an error.
        doubtful = ~kept & ~np.isnan(value) & (np.isnan(weight) | ((value != 0) & (outcome != "ratio")))
        message = f"This period has {'claims' if outcome == 'claims' else f'a {outcome}'} but no weight"
        experience.report_rows(
            "warning", "no-weight", doubtful, weighted_by, f"{message}, so it was left out."
        )
        if intended := int((~kept & ~doubtful).sum()):
            experience.report("note", "no-weight", f"Periods with no weight were left out: {intended:,}.")
        risks, value, weight = replace(risks, codes=risks.codes[kept]), value[kept], weight[kept]
        periods = periods and replace(periods, codes=periods.codes[kept])
    if not (risks.codes != risks.codes[:1]).any():
        experience.refuse("The variance between risks needs at least two risks with weight. Add risks.")
    ratio = value if outcome == "ratio" else value / weight
    return Portfolio(risks, periods, weight, ratio, outcome, RELATIVE_NOISE * max(ratio.max(), -ratio.min()))


def _report_repeats(experience: Experience) -> None:
    if "period" in experience:
        message = "This risk already has a row for this period"
        remedy = Remedy(Action.ADD_UP_STUDY_ROWS, "period")
        report_repeats(experience, ("risk", "period"), "error", INPUT_INVALID, message, remedy)
    else:
        message = "There is no period, so each row of a risk was taken as a separate, independent period"
        remedy = edit('Name each row\'s period in a column "period", so that a repeated one can be caught.')
        report_repeats(experience, ("risk",), "warning", "periods-assumed", message, remedy)


def _one_row_for_each_period(experience: Experience, outcome: str, weighted_by: str) -> Experience:
    key = [name for name in ("risk", "period") if name in experience]
    if weighted_by not in experience:
        return added_up(experience, key, ("loss", "claims"))
    value, weight = experience[outcome], experience[weighted_by]
    message = "This cell is blank, and its row is being added up. Enter the weight, or 0 if it adds none."
    experience.reject_rows(np.isnan(weight) & ~np.isnan(value), weighted_by, message)
    if outcome != "ratio":
        return added_up(experience, key, ("weight", "lives", outcome))
    losses = replace(experience, numbers={**experience.numbers, "ratio": value * weight})
    summed = added_up(losses, key, ("weight", "lives", "ratio"))
    return replace(
        summed, numbers={**summed.numbers, "ratio": quotient(summed["ratio"], summed[weighted_by])}
    )
