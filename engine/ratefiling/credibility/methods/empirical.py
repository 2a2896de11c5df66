"""Credibility measured as the share of a deviation that repeats in another period."""

from itertools import pairwise
from typing import Any, Unpack

import numpy as np
from numpy.typing import NDArray

from ratefiling.credibility.charts import Plot, Series, points, thinned
from ratefiling.credibility.declaration import (
    NOT_NEGATIVE,
    POSITIVE,
    Column,
    Figure,
    Fit,
    Floats,
    Method,
    Option,
    typed,
)
from ratefiling.credibility.experience import Experience, Labels, quotient
from ratefiling.credibility.repeats import report_repeats
from ratefiling.credibility.running import By, Reading, study
from ratefiling.credibility.source import Data
from ratefiling.credibility.study import Study
from ratefiling.credibility.terms import LIFE_YEARS_HEADERS, MAGUIRE, NAME_HEADERS
from ratefiling.findings import INPUT_INVALID
from ratefiling.remedies import edit


def empirical(
    experience: Data,
    *,
    by: By = (),
    bands: list[float] | tuple[float, ...] | None = None,
    **reading: Unpack[Reading],
) -> Study:
    """Maguire's k, from each risk's deviation from expected in two separate periods.

    `experience` has a row for each risk, with `actual_a`, `actual_b` and `expected` (and `expected_b`, if
    period B's differs). With a `size` column, `bands` are the sizes at which a new band starts.

    >>> risks = {"actual_a": [70, 40], "actual_b": [60, 45], "expected": [50, 50]}
    >>> empirical(risks).estimates["credibility"]
    0.5
    """
    return study(METHOD, locals())


def _fit(experience: Experience, *, bands: tuple[float, ...] | None) -> Fit:
    first = experience["actual_a"] - experience["expected"]
    second = experience["actual_b"] - experience["expected_b" if "expected_b" in experience else "expected"]
    if "risk" in experience:
        advice = edit("Give one row, with both periods, for each risk.")
        report_repeats(experience, ("risk",), "error", INPUT_INVALID, "This risk already has a row", advice)
    if bands is not None and "size" not in experience:
        experience.reject('Bands need the column "size". Add it, or leave them out.', "bands")
    if not first.any():
        experience.reject("No risk deviates from expected in period A, so there is nothing to repeat.")
    experience.stop_if_invalid()

    def measure(groups: Labels) -> dict[str, Floats]:
        repeated, deviated = np.sign(first) * second, np.abs(first)
        sides = {"credibility_positive": first > 0, "credibility_negative": first < 0}
        return {
            "risks": groups.total(np.ones(len(first))),
            "deviation": groups.total(deviated),
            "repeated": groups.total(repeated),
            "credibility": quotient(groups.total(repeated), groups.total(deviated)),
            **{
                name: quotient(groups.total(repeated * side), groups.total(deviated * side))
                for name, side in sides.items()
            },
        }

    estimates = {name: values[0] for name, values in measure(experience.segments()).items()}
    groups = experience.segments() if bands is None else _bands(experience["size"], bands)
    rows: dict[str, NDArray[Any]] = {"band": groups.names, **measure(groups)}

    if len(experience) == 1:
        experience.report("warning", "one-risk", "k rests on one risk, so it is mostly chance.")
    found = {"all risks": estimates["credibility"]}
    if bands is not None:
        found |= {f"size {name}": k for name, k in zip(groups.names, rows["credibility"], strict=True)}
    for name, k in found.items():
        if np.isnan(k):
            experience.report(
                "warning", "no-deviation", f"For {name} nothing deviates in period A: there is no k."
            )
        elif not 0 <= round(k, 12) <= 1:
            message = (
                f"For {name} k is {k:.4g}, outside 0 to 1. It is reported as found. More risks would "
                "steady it."
            )
            experience.report("warning", "credibility-out-of-range", message)

    title, drawn = thinned("How much of each risk's deviation repeated", len(first))
    ends = np.array([min(first.min(), 0), max(first.max(), 0)])
    series = (
        Series("Risks", "observed", points(first[drawn], second[drawn]), joined=False),
        Series("Full credibility", "complement", points(ends, ends)),
        Series("Slope k", "estimate", points(ends, estimates["credibility"] * ends)),
    )
    return Fit(estimates, rows, Plot(title, "Deviation in period A", "level", "In period B", "level", series))


def _bands(size: Floats, edges: tuple[float, ...]) -> Labels:
    """The bands that have risks, smallest first."""
    inner = [f"{typed(low)} to under {typed(high)}" for low, high in pairwise(edges)]
    names = np.array([f"under {typed(edges[0])}", *inner, f"{typed(edges[-1])} and over"], dtype=object)
    used, codes = np.unique(np.searchsorted(edges, size, side="right"), return_inverse=True)
    return Labels(codes, names[used])


_FIGURES = (
    Figure("risks", "Risks", "count"),
    Figure("deviation", "Deviation in A", "level"),
    Figure("repeated", "Repeated in B", "level"),
    Figure("credibility_positive", "k above expected", "percent"),
    Figure("credibility_negative", "k below expected", "percent"),
    Figure("credibility", "Credibility k", "percent"),
)

METHOD = Method(
    name="empirical",
    title="Empirical credibility",
    summary="The share of one period's deviation from expected that repeats in another, by size band.",
    source=MAGUIRE,
    fit=_fit,
    formulas=(
        "A risk's deviation is actual − expected, in each of the periods A and B",
        "k = Σ sign(deviation in A) × deviation in B ÷ Σ |deviation in A|",
    ),
    columns=(
        Column("risk", "Risk", "text", "Name the risk.", fallbacks=NAME_HEADERS),
        Column("actual_a", "Actual in A", "level", "Give the loss ratio in period A.", required=True),
        Column("actual_b", "Actual in B", "level", "Give the loss ratio in period B.", required=True),
        Column(
            "expected",
            "Expected",
            "level",
            "Give the loss ratio that the manual expects.",
            aliases=("expected_a",),
            required=True,
        ),
        Column("expected_b", "Expected in B", "level", "Give period B's expected loss ratio, if it differs."),
        Column(
            "size",
            "Size",
            "number",
            "Give the risk's size in period A, such as its life-years.",
            NOT_NEGATIVE,
            aliases=("life_years", "lives", "exposure", "weight"),
            fallbacks=LIFE_YEARS_HEADERS,
        ),
    ),
    options=(
        Option(
            "bands", "Size bands start at", "number", "The sizes at which a band starts.", POSITIVE, many=True
        ),
    ),
    estimates=_FIGURES,
    rows=(Figure("band", "Size", "text"), *_FIGURES),
    assumptions=(
        "The two periods do not overlap, and are close enough that a risk's true deviation is the "
        "same in both.",
        "Risks in a band are alike enough to share one k, whether they ran above or below expected.",
    ),
    weaknesses=(
        "It takes many risks. Bands of large risks are usually thin, and their k erratic or outside 0 to 1.",
        "k measures the faults of the manual that set the expected values. A better manual lowers it, "
        "so it does not carry over to another insurer or a later manual.",
        "There is no standard error, and nothing makes k rise smoothly with size.",
    ),
)
