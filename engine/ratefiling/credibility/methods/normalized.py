"""The normalized method: segments blended one by one, then scaled to the blended total."""

from dataclasses import replace
from typing import Any, Unpack

import numpy as np
from numpy.typing import NDArray

from ratefiling.credibility.charts import dot_plot
from ratefiling.credibility.declaration import (
    NOT_NEGATIVE,
    POSITIVE,
    Column,
    Figure,
    Fit,
    Floats,
    Method,
    Option,
)
from ratefiling.credibility.experience import Experience, quotient
from ratefiling.credibility.running import By, Reading, study
from ratefiling.credibility.source import Data
from ratefiling.credibility.study import Study
from ratefiling.credibility.terms import (
    CLAIMS_COLUMN,
    CONFIDENCE,
    CREDIBILITY,
    PRACTICE_NOTE,
    SEGMENT,
    normal_quantile,
)
from ratefiling.phrases import counted


def normalized(
    experience: Data,
    *,
    by: By = (),
    complement: float | None = None,
    standard: float = 3007,
    confidence: float = 0.95,
    **reading: Unpack[Reading],
) -> Study:
    """Blend each segment's mortality ratio, and scale them all so that they add up to the blended total.

    `experience` has `segment`, the count of `claims`, `expected`, and `actual` if the study is by amount.
    The complement is a ratio (`complement`), or another table's expected deaths (`complement_expected`).
    Rows of one segment are added together, so they may be single lives.

    >>> ages = {"segment": ["Young", "Old"], "claims": [25, 75], "expected": [50, 50]}
    >>> round(normalized(ages, complement=1, standard=100).estimates["estimate"], 4)
    1.0
    """
    return study(METHOD, locals())


def _fit(experience: Experience, *, standard: float, confidence: float) -> Fit:
    if ("complement" in experience) == ("complement_expected" in experience):
        experience.refuse('Give either the "complement" or "complement_expected": one of the two.')
    segments = experience.segments()
    claims, expected = segments.total(experience["claims"]), segments.total(experience["expected"])
    actual = segments.total(experience["actual"]) if "actual" in experience else claims
    if "complement" in experience:
        tabular = segments.total(experience["complement"] * experience["expected"])
    else:
        tabular = segments.total(experience["complement_expected"])
    message = "Nothing is expected in this row's segment, so it has no ratio. Merge it with another."
    experience.reject_rows((expected == 0)[segments.codes], "expected", message)
    message = "This row's segment has an actual amount but no claims. Give the count of claims."
    experience.reject_rows(((actual > 0) & (claims == 0))[segments.codes], "claims", message)
    experience.stop_if_invalid()

    def blend(claims: Floats, actual: Floats, expected: Floats, tabular: Floats) -> dict[str, Floats]:
        ratio, complement = actual / expected, tabular / expected
        credibility = np.minimum(np.sqrt(claims / standard), 1)
        # The note prints no formula for its Table 1. This one, a Poisson count's, gives its figures.
        deviation = quotient(ratio, np.sqrt(claims))
        margin = normal_quantile(confidence) * deviation
        return {
            "claims": claims,
            "ratio": ratio,
            "standard_deviation": deviation,
            "lower": np.maximum(ratio - margin, 0),
            "upper": ratio + margin,
            "complement": complement,
            "credibility": credibility,
            "blended": credibility * ratio + (1 - credibility) * complement,
        }

    parts = blend(claims, actual, expected, tabular)
    whole = blend(*(values.sum(keepdims=True) for values in (claims, actual, expected, tabular)))
    unscaled = (parts["blended"] * expected).sum()
    factor = whole["blended"][0] * expected.sum() / unscaled if unscaled else 1.0

    if (claims == 0).any():
        message = (
            f"In {counted(int((claims == 0).sum()), 'segment')} there are no claims: Z is 0, with no "
            "interval."
        )
        experience.report("warning", "no-claims", message)
    rows: dict[str, NDArray[Any]] = {
        "segment": segments.names,
        **parts,
        "estimate": factor * parts["blended"],
    }
    estimates = {name: values[0] for name, values in whole.items()}
    estimates |= {"estimate": whole["blended"][0], "normalization_factor": factor}

    chart = dot_plot(
        "Each segment's experience, complement and normalized estimate",
        "Actual to expected",
        "percent",
        segments.names,
        observed=("Observed", rows["ratio"]),
        complement=("Complement", rows["complement"]),
        estimate=("Normalized", rows["estimate"]),
        reference=("Blended total", float(estimates["estimate"])),
        interval=("Confidence interval", rows["lower"], rows["upper"]),
    )
    return Fit(estimates, rows, chart)


_FIGURES = (
    Figure("claims", "Claims", "count"),
    Figure("ratio", "Ratio", "percent"),
    Figure("standard_deviation", "Standard deviation", "percent"),
    Figure("lower", "Lower limit", "percent"),
    Figure("upper", "Upper limit", "percent"),
    Figure("complement", "Complement", "percent"),
    CREDIBILITY,
)

METHOD = Method(
    name="normalized",
    title="Normalized limited fluctuation credibility",
    summary="Mortality ratios blended by segment, then scaled to agree with the blended total.",
    source=f"{PRACTICE_NOTE}, section 3.5",
    fit=_fit,
    formulas=(
        "Z = √(claims ÷ standard), at most 1, for each segment and for the total",
        "Blended ratio = Z × actual ÷ expected + (1 − Z) × complement",
        "Factor = the total's blended deaths ÷ the sum of the segments' blended deaths",
        "Standard deviation of a ratio = ratio ÷ √claims",
    ),
    columns=(
        Column("segment", "Segment", "text", "Name the segment, such as an age band.", required=True),
        replace(CLAIMS_COLUMN, help="Give the number of deaths.", settable=False),
        Column(
            "actual",
            "Actual",
            "number",
            "Give the amount of the deaths. Without this column the study is by count.",
            NOT_NEGATIVE,
        ),
        Column(
            "expected",
            "Expected",
            "number",
            "Give the deaths that the company's table expects, in the same unit as the actual.",
            NOT_NEGATIVE,
            aliases=("tabular",),
            required=True,
        ),
        Column(
            "complement",
            "Complement",
            "percent",
            "Give the industry's ratio to the company's table.",
            NOT_NEGATIVE,
            settable=True,
        ),
        Column(
            "complement_expected",
            "Expected by the complement",
            "number",
            "Give the deaths that the industry table expects, in place of the complement.",
            NOT_NEGATIVE,
        ),
    ),
    alternatives=(("complement", "complement_expected"),),
    options=(
        Option(
            "standard",
            "Standard for full credibility",
            "count",
            "The claims that are fully credible. 3,007 is within 3% with probability 90%.",
            POSITIVE,
            default=3007.0,
        ),
        CONFIDENCE,
    ),
    estimates=(
        *_FIGURES,
        Figure("estimate", "Blended total", "percent"),
        Figure("normalization_factor", "Normalization factor", "factor", 5),
    ),
    rows=(
        SEGMENT,
        *_FIGURES,
        Figure("blended", "Blended", "percent"),
        Figure("estimate", "Normalized", "percent"),
    ),
    assumptions=(
        "The total, being more credible than any segment, sets the level. The segments set the shape.",
        "The complement is a recognized table for like business, stated as a ratio to the company's table.",
    ),
    weaknesses=(
        "Credibility and the intervals rest on the count of deaths. Where amounts vary widely, "
        "a ratio by amount is less certain than they suggest.",
        "One factor scales every segment, so an estimate can fall outside both its experience and its "
        "complement, and even a fully credible segment moves.",
        "The standard is a matter of convention, and the scaling has no statistical derivation.",
    ),
)
