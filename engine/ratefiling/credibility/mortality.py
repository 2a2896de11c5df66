"""Deaths against a table, from seriatim or grouped rows, by count or by amount."""

from dataclasses import dataclass

import numpy as np

from ratefiling.credibility.declaration import NOT_NEGATIVE, PROPORTION, Column, Floats, Option, typed
from ratefiling.credibility.experience import Experience, quotient
from ratefiling.credibility.terms import CLAIM_COUNT_HEADERS, LIFE_YEARS_HEADERS
from ratefiling.remedies import edit

COLUMNS = (
    Column("segment", "Segment", "text", "Name the segment, such as an age band."),
    Column(
        "actual",
        "Actual deaths",
        "count",
        "Give the number of deaths: 0 or 1 for one life.",
        NOT_NEGATIVE,
        aliases=("deaths", "death", "died", "actual_deaths", "claims"),
        fallbacks=CLAIM_COUNT_HEADERS,
        required=True,
        settable=True,
    ),
    Column(
        "expected",
        "Expected deaths",
        "count",
        "Give the number of deaths that the table expects, unless there is a rate.",
        NOT_NEGATIVE,
        aliases=("expected_deaths",),
        settable=True,
    ),
    Column(
        "rate",
        "Table rate",
        "measure",
        "Give the table's yearly rate q, unless there are expected deaths.",
        PROPORTION,
        aliases=("q", "qx", "table_rate"),
        settable=True,
    ),
    Column(
        "exposure",
        "Exposure",
        "count",
        "Give the life-years: for one life, the part of the year for which it could be observed.",
        NOT_NEGATIVE,
        aliases=("life_years", "lives"),
        fallbacks=LIFE_YEARS_HEADERS,
        settable=True,
    ),
    Column(
        "amount",
        "Amount",
        "money",
        "Give the amount insured on each life in the row.",
        NOT_NEGATIVE,
        aliases=("face_amount", "amount_insured", "net_amount_at_risk"),
    ),
)
ALTERNATIVES = (("expected", "rate"),)
BASIS = Option(
    "basis",
    "Basis",
    "text",
    "Count each death once, or weight it by its amount.",
    default="count",
    choices=("count", "amount"),
)


@dataclass(frozen=True, slots=True)
class Deaths:
    """Each row's deaths by count, the weight of one death, and the table's chance that one life dies."""

    actual: Floats
    expected: Floats
    amount: Floats
    chance: Floats

    def variance(self, ratio: Floats | float = 1.0) -> Floats:
        """The variance of each row's weighted deaths, if the true rates are `ratio` times the table's."""
        survival = np.maximum(1 - ratio * self.chance, 0)
        return self.amount**2 * ratio * self.expected * survival


def read_deaths(experience: Experience, basis: str, variance_known: bool) -> Deaths:
    """The rows as deaths. `variance_known` says that the caller will not need to calculate one."""
    if ("expected" in experience) == ("rate" in experience):
        experience.refuse('Give the table as either "expected" deaths or a "rate": one of the two.')
    if basis == "amount" and "amount" not in experience:
        experience.refuse('A study by amount needs the column "amount". Add it.', "basis")
    if basis == "count" and "amount" in experience:
        advice = edit('Set the basis to "amount" to weight each death by its amount.')
        experience.report("note", "amounts-unused", "The study is by count.", remedy=advice)

    actual, exposure = experience["actual"], experience.get("exposure", 1)
    expected = exposure * experience["rate"] if "rate" in experience else experience["expected"]
    if "exposure" in experience:
        _check_exposure(experience, actual, expected, exposure)
    elif "rate" in experience:
        message = (
            'A row with a rate and no "exposure" is one life, which dies at most once. Add the exposure.'
        )
        experience.reject_rows(actual > 1, "actual", message)
    experience.stop_if_invalid()

    if "exposure" in experience or "rate" in experience:
        # Up to a year of exposure is one life, whose chance is f·q. More is so many whole life-years.
        chance = quotient(expected, np.maximum(exposure, 1))
    else:
        chance = np.zeros(len(experience))
        if not variance_known:
            experience.report(
                "note",
                "poisson-variance",
                "With no exposure or rate, the deaths are taken as Poisson counts. That overstates their "
                "variance where rates are high, and is wrong if the figures are dollars.",
            )
    amount = experience["amount"] if basis == "amount" else np.ones(len(experience))
    if not (amount * expected).any():
        experience.refuse("No deaths are expected, so there is nothing to compare with. Check the table.")
    return Deaths(actual, expected, amount, chance)


def _check_exposure(experience: Experience, actual: Floats, expected: Floats, exposure: Floats) -> None:
    experience.reject_rows(
        expected > exposure,
        "expected",
        lambda row: (
            f"{typed(expected[row])} expected deaths on an exposure of {typed(exposure[row])} "
            "is a rate above 1. Give both as counts, not dollars."
        ),
    )
    experience.report_rows(
        "warning",
        "deaths-exceed-exposure",
        actual > np.ceil(exposure),
        "actual",
        "There are more deaths than lives exposed. They were counted as given.",
    )
