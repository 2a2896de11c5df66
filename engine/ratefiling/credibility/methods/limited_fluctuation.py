"""Limited fluctuation credibility: each row blended with its complement."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Literal, Unpack

import numpy as np
from numpy.typing import NDArray

from ratefiling.credibility.charts import (
    MOST_DOT_ROWS,
    Chart,
    Heatmap,
    dot_plot,
    plain,
)
from ratefiling.credibility.declaration import (
    NOT_NEGATIVE,
    PROPORTION,
    Column,
    Figure,
    Fit,
    Floats,
    Method,
    Option,
    typed,
)
from ratefiling.credibility.experience import Experience, quotient
from ratefiling.credibility.repeats import ADD_UP, one_row_for_each_segment
from ratefiling.credibility.running import Reading, study
from ratefiling.credibility.source import Data
from ratefiling.credibility.study import Study
from ratefiling.credibility.terms import (
    BENEFIT,
    BERGER,
    CLAIMS_COLUMN,
    COMPLEMENT,
    CREDIBILITY,
    ESTIMATE,
    EXPOSURE_COLUMN,
    LOSS_RATIO,
    OBSERVED,
    PRACTICE_NOTE,
    PREMIUM,
    PROBABILITY,
    SEGMENT,
    SEGMENT_COLUMN,
    STANDARD,
    TOLERANCE,
    poisson_standard,
    premium,
)


def limited_fluctuation(
    experience: Data | None = None,
    *,
    claims: float | None = None,
    exposure: float | None = None,
    observed: float | None = None,
    complement: float | None = None,
    judgment: float | None = None,
    reason: str | None = None,
    standard: float | None = None,
    probability: float = 0.90,
    tolerance: float = 0.05,
    volume: Literal["claims", "expected", "exposure"] = "claims",
    partial: Literal["square-root", "linear"] = "square-root",
    minimum: float | None = None,
    benefit: float | None = None,
    loss_ratio: float = 1.0,
    add_up: bool = False,
    **reading: Unpack[Reading],
) -> Study:
    """Z and the blend Z × observed + (1 − Z) × complement, for one set of numbers or each row of a table.

    Z measures the `volume` against the `standard`: claims, expected claims (exposure × complement) or
    exposure. `judgment` replaces Z, and needs a `reason`. `add_up` adds the rows of each segment.

    >>> fit = limited_fluctuation(claims=700, observed=0.823, complement=0.899, standard=1082)
    >>> round(fit.estimates["credibility"], 4), round(fit.estimates["estimate"], 3)
    (0.8043, 0.838)
    """
    return study(METHOD, locals())


def _fit(
    experience: Experience,
    *,
    standard: float | None,
    probability: float,
    tolerance: float,
    volume: str,
    partial: str,
    minimum: float | None,
    benefit: float | None,
    loss_ratio: float,
    add_up: bool,
) -> Fit:
    experience = one_row_for_each_segment(experience, add_up)
    if standard is None and volume == "exposure":
        experience.reject(
            "A probability and a tolerance set a standard in claims. Give one in exposure.", "standard"
        )
    full = standard or poisson_standard(probability, tolerance)
    floor = minimum or 0.0
    if floor >= full:
        experience.reject(f"The minimum must be less than the standard of {typed(full)}.", "minimum")
    size, observed, complement = _volume(experience, volume), _observed(experience), experience["complement"]

    share = (size - floor) / (full - floor) if partial == "linear" else np.sqrt(size / full)
    credibility = np.where(size <= floor, 0.0, np.minimum(share, 1))

    rows: dict[str, NDArray[Any]] = {"segment": experience.row_names(), "volume": size}
    if "subsegment" in experience:
        rows["subsegment"] = experience.labels["subsegment"].cells
    if "judgment" in experience or "reason" in experience:
        rows["formula_credibility"] = credibility
        credibility, rows["reason"] = _judged(experience, credibility)
    experience.reject_rows(
        np.isnan(observed) & (credibility > 0),
        "observed" if "observed" in experience else "exposure",
        "There is no observed value to give credibility to. Give one, or the claims and a positive exposure.",
    )
    experience.stop_if_invalid()

    estimate = credibility * np.nan_to_num(observed) + (1 - credibility) * complement
    rows |= {"observed": observed, "complement": complement, "credibility": credibility, "estimate": estimate}
    rows |= premium(estimate, benefit, loss_ratio)
    estimates = {"standard": full}
    if len(experience) == 1:
        estimates |= {name: rows[name][0] for name in ("credibility", "estimate", "premium") if name in rows}
    return Fit(estimates, rows, _chart(experience, rows))


def _volume(experience: Experience, volume: str) -> Floats:
    column = "claims" if volume == "claims" else "exposure"
    if column not in experience:
        experience.refuse(f'Credibility rests on {volume}, so "{column}" is needed. Give it.', column)
    if volume != "expected":
        return experience[column]
    message = "Expected claims are exposure × complement, so the complement must be a rate from 0 to 1."
    experience.reject_rows(PROPORTION.excludes(experience["complement"]), "complement", message)
    experience.stop_if_invalid()
    return experience["exposure"] * experience["complement"]


def _observed(experience: Experience) -> Floats:
    if "observed" in experience:
        observed = experience["observed"]
    elif "claims" in experience and "exposure" in experience:
        observed = quotient(experience["claims"], experience["exposure"])
    else:
        experience.refuse('Give the "observed" value, or "claims" and "exposure" to divide.', "observed")
    experience.stop_if_invalid()
    return observed


def _judged(experience: Experience, credibility: Floats) -> tuple[Floats, NDArray[Any]]:
    """Z after judgment, and each row's reason for it (practice note, section 3.4)."""
    judgment = experience.get("judgment", np.nan)
    judged = ~np.isnan(judgment)
    reasons = experience.labels["reason"].cells if "reason" in experience else np.full(len(experience), "")
    experience.reject_rows(judged & (reasons == ""), "reason", "A judgment needs its reason. Give one.")
    if "judgment" not in experience:
        experience.reject('There is a reason but no "judgment". Give the credibility chosen.', "reason")
    experience.report_rows(
        "note",
        "judgment-applied",
        judged,
        "judgment",
        lambda row: f"Credibility is {judgment[row]:.2%} by judgment, in place of {credibility[row]:.2%}.",
    )
    return np.where(judged, judgment, credibility), np.where(judged, reasons, "")


def _chart(experience: Experience, rows: Mapping[str, NDArray[Any]]) -> Chart:
    if "subsegment" in experience:
        down, across = experience.segments(), experience.labels["subsegment"]
        shape = len(down.names), len(across.names)
        one_row_each = len(np.unique(down.codes * shape[1] + across.codes)) == len(experience)
        if max(shape) <= MOST_DOT_ROWS and one_row_each:
            cells = np.full(shape, np.nan)
            cells[down.codes, across.codes] = rows["credibility"]
            labels = tuple(map(str, down.names)), tuple(map(str, across.names))
            return Heatmap("Credibility of each cell", *labels, tuple(map(plain, cells)))
    return dot_plot(
        "Each estimate between its experience and its complement",
        "",
        "level",
        *(rows[name] for name in ("segment", "subsegment") if name in rows),
        observed=("Observed", rows["observed"]),
        complement=("Complement", rows["complement"]),
        estimate=("Estimate", rows["estimate"]),
    )


METHOD = Method(
    name="limited-fluctuation",
    title="Limited fluctuation credibility",
    summary="Z and the blend with a complement for each row, by the square root or the linear rule.",
    source=f"{BERGER}; {PRACTICE_NOTE}, sections 2.2, 3.4, 3.6 and 3.8",
    fit=_fit,
    grouped=False,
    formulas=(
        "Square root rule: Z = √(volume ÷ standard)",
        "Linear rule: Z = (volume − minimum) ÷ (standard − minimum)",
        "Z is at most 1, and is 0 at or below the minimum",
        "Estimate = Z × observed + (1 − Z) × complement",
    ),
    columns=(
        SEGMENT_COLUMN,
        Column(
            "subsegment", "Subsegment", "text", "Name the row's place across a grid.", aliases=("duration",)
        ),
        replace(CLAIMS_COLUMN, aliases=(*CLAIMS_COLUMN.aliases, "lapses"), required=False),
        replace(EXPOSURE_COLUMN, aliases=(*EXPOSURE_COLUMN.aliases, "life_years"), required=False),
        Column(
            "observed",
            "Observed",
            "level",
            "Give the experience's own ratio or rate. Without this column it is claims ÷ exposure.",
            aliases=("ratio", "actual"),
            settable=True,
            sparse=True,
        ),
        Column(
            "complement",
            "Complement",
            "level",
            "Give the value to use where there is no credible experience.",
            aliases=("manual",),
            required=True,
            settable=True,
        ),
        Column(
            "judgment",
            "Credibility by judgment",
            "percent",
            "Give a Z to use in place of the formula's. It needs a reason.",
            PROPORTION,
            settable=True,
            sparse=True,
        ),
        Column(
            "reason", "Reason", "text", "Say why judgment replaces the formula.", settable=True, sparse=True
        ),
    ),
    options=(
        STANDARD,
        PROBABILITY,
        TOLERANCE,
        Option(
            "volume",
            "Volume measured in",
            "text",
            "What Z rests on. Expected claims are exposure × complement.",
            default="claims",
            choices=("claims", "expected", "exposure"),
        ),
        Option(
            "partial",
            "Rule for partial credibility",
            "text",
            "How Z rises to the standard.",
            default="square-root",
            choices=("square-root", "linear"),
        ),
        Option("minimum", "Minimum volume", "count", "At or below this volume, Z is 0.", NOT_NEGATIVE),
        BENEFIT,
        LOSS_RATIO,
        ADD_UP,
    ),
    estimates=(
        Figure("standard", "Volume for full credibility", "count"),
        CREDIBILITY,
        ESTIMATE,
        PREMIUM,
    ),
    rows=(
        SEGMENT,
        Figure("subsegment", "Subsegment", "text"),
        Figure("volume", "Volume", "count"),
        OBSERVED,
        COMPLEMENT,
        Figure("formula_credibility", "Z by formula", "percent"),
        CREDIBILITY,
        ESTIMATE,
        PREMIUM,
        Figure("reason", "Reason for judgment", "text"),
    ),
    assumptions=(
        "The complement is what would be used with no experience at all, and suits this business.",
        "Claims are independent, and the experience is relevant to the period being priced.",
    ),
    weaknesses=(
        "Z reflects the noise in the experience only. The complement is treated as if it had no error.",
        "The standard is a choice, and neither rule for partial credibility minimizes any error.",
        "Finer cells each earn less credibility, and neighboring cells need not come out smooth.",
        "The theory covers claims in one period. A lifetime loss ratio, which also depends on lapses, "
        "falls outside it.",
    ),
)
