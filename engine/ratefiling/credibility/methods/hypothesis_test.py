"""A test of whether experience differs from its table by more than chance."""

import math
from typing import Any, Literal, Unpack

import numpy as np
from numpy.typing import NDArray

from ratefiling.credibility import mortality
from ratefiling.credibility.charts import DotPlot, dot_plot
from ratefiling.credibility.declaration import POSITIVE, Codes, Column, Figure, Fit, Floats, Method, Option
from ratefiling.credibility.experience import Experience, quotient
from ratefiling.credibility.running import By, Reading, study
from ratefiling.credibility.source import Data
from ratefiling.credibility.study import Study
from ratefiling.credibility.terms import FEWEST_CLAIMS_FOR_NORMAL, GRIFFIN, PERIOD_HEADERS, SEGMENT
from ratefiling.limits import STUDY_TESTS
from ratefiling.phrases import counted


def hypothesis_test(
    experience: Data | None = None,
    *,
    by: By = (),
    actual: float | None = None,
    expected: float | None = None,
    rate: float | None = None,
    exposure: float | None = None,
    standard_deviation: float | None = None,
    basis: Literal["count", "amount"] = "count",
    threshold: float = 2.0,
    windows: list[int] | tuple[int, ...] | None = None,
    **reading: Unpack[Reading],
) -> Study:
    """Actual less expected deaths in standard deviations, for all rows and for each `segment`.

    With a `period` column the latest period is tested first, then the latest two, and so on, or only
    the lengths in `windows`. The estimates are those of the shortest window that is significant, or
    of the longest if none is.

    >>> fit = hypothesis_test(actual=943, expected=881.3, standard_deviation=28.4)
    >>> round(fit.estimates["deviations"], 1), fit.estimates["significant"]
    (2.2, True)
    """
    return study(METHOD, locals())


def _fit(experience: Experience, *, basis: str, threshold: float, windows: tuple[float, ...] | None) -> Fit:
    known = "standard_deviation" in experience
    deaths = mortality.read_deaths(experience, basis, variance_known=known)
    variances = (deaths.amount * experience["standard_deviation"]) ** 2 if known else deaths.variance()
    segments = experience.segments()
    age, lengths, spans = _windows(experience, windows)
    shape = len(segments.names), int(age.max()) + 1
    if shape[0] * shape[1] > STUDY_TESTS:
        experience.refuse(f"Segments × periods come to more than {STUDY_TESTS:,}. Use fewer of either.")
    names = (
        np.array(["All", *segments.names.tolist()], dtype=object)
        if "segment" in experience
        else segments.names
    )

    def total(values: Floats) -> Floats:
        """The sums over each window: first for all the rows, then for each segment."""
        cells = np.bincount(segments.codes * shape[1] + age, values, shape[0] * shape[1]).reshape(shape)
        if "segment" in experience:
            cells = np.vstack([cells.sum(axis=0), cells])
        return np.asarray(cells.cumsum(axis=1)[:, lengths - 1].ravel(), dtype=np.float64)

    actual, expected = total(deaths.amount * deaths.actual), total(deaths.amount * deaths.expected)
    deviation = np.sqrt(total(variances))
    deviations = quotient(actual - expected, deviation)
    # Rounded, so that a result exactly on the threshold is not carried over it by a float's error.
    beyond = np.round(np.abs(deviations), 9) > threshold
    significant = np.where(deviation > 0, beyond, ~np.isclose(actual, expected, rtol=1e-12, atol=0))

    rows: dict[str, NDArray[Any]] = {
        "segment": np.repeat(names, len(lengths)),
        "actual": actual,
        "expected": expected,
        "difference": actual - expected,
        "standard_deviation": deviation,
        "deviations": deviations,
        "p_value": np.array([_two_sided(each) for each in deviations.tolist()]),
        "significant": significant,
    }
    if "period" in experience:
        rows["periods"] = np.tile(spans, len(names))
    _warn(experience, total(deaths.expected), deviation, threshold)

    overall = significant[: len(lengths)]
    decisive = int(overall.argmax()) if overall.any() else len(lengths) - 1
    return Fit({name: values[decisive] for name, values in rows.items()}, rows, _chart(rows, threshold))


def _two_sided(deviations: float) -> float:
    """The chance that a normal variable lies further than this from its mean."""
    return math.erfc(abs(deviations) / math.sqrt(2))


def _windows(experience: Experience, windows: tuple[float, ...] | None) -> tuple[Codes, Codes, NDArray[Any]]:
    """How many periods before the latest each row lies, and each window's length and name."""
    if windows is not None and "period" not in experience:
        experience.refuse('Windows need the column "period". Add it, or leave them out.', "windows")
    periods, place = np.unique(experience.get("period", 0), return_inverse=True)
    count = len(periods)
    if windows is not None and any(length > count or length != int(length) for length in windows):
        experience.refuse(f"Each window must be a whole number of periods, at most {count:,}.", "windows")
    lengths = np.arange(1, count + 1) if windows is None else np.array(windows, dtype=np.intp)
    last = f"{periods[-1]:.12g}"
    spans = [last if length == 1 else f"{periods[-length]:.12g}–{last}" for length in lengths]
    return count - 1 - place, lengths, np.array(spans, dtype=object)


def _warn(experience: Experience, expected_count: Floats, deviation: Floats, threshold: float) -> None:
    if certain := int((deviation == 0).sum()):
        message = (
            f"In {counted(certain, 'test')} the table allows no variation, so any difference is significant."
        )
        experience.report("warning", "no-variance", message)
    if few := int(((expected_count < FEWEST_CLAIMS_FOR_NORMAL) & (deviation > 0)).sum()):
        message = (
            f"In {counted(few, 'test')} too few deaths are expected for the normal approximation to be good."
        )
        experience.report("warning", "few-claims", message)
    if len(deviation) > 1:
        experience.report(
            "note",
            "many-tests",
            f"There are {len(deviation):,} tests. Each alone rejects a true table "
            f"{_two_sided(threshold):.1%} of the time, and the chance that at least one does is greater.",
        )


def _chart(rows: dict[str, NDArray[Any]], threshold: float) -> DotPlot:
    limit = np.full(len(rows["segment"]), threshold)
    return dot_plot(
        "Difference from the table, against the threshold",
        "Standard deviations",
        "number",
        *(rows[name] for name in ("segment", "periods") if name in rows),
        estimate=("Actual less expected", rows["deviations"]),
        reference=("The table", 0.0),
        interval=("Within the threshold", -limit, limit),
    )


_FIGURES = (
    Figure("periods", "Periods", "text"),
    Figure("actual", "Actual", "number"),
    Figure("expected", "Expected", "number"),
    Figure("difference", "Difference", "number"),
    Figure("standard_deviation", "Standard deviation", "number"),
    Figure("deviations", "Deviations", "number", 2),
    Figure("p_value", "Two-sided p", "factor"),
    Figure("significant", "Significant", "boolean"),
)

METHOD = Method(
    name="hypothesis-test",
    title="Hypothesis test of a table",
    summary="Actual against expected in standard deviations, by segment, shortest period first.",
    source=GRIFFIN,
    fit=_fit,
    formulas=(
        "By count: σ = √Σ q (1 − q), over the lives, at the table's rates",
        "By amount: σ = √Σ amount² × q (1 − q)",
        "Deviations = (actual − expected) ÷ σ, significant beyond the threshold on either side",
        "The result is that of the shortest recent window that is significant, or else of the longest",
    ),
    columns=(
        *mortality.COLUMNS,
        Column(
            "period",
            "Period",
            "measure",
            "Give the period as a number, such as the year.",
            aliases=("year",),
            # In a mortality study, the policy year is the duration and no period of time.
            fallbacks=tuple(header for header in PERIOD_HEADERS if not header.startswith("policy")),
        ),
        Column(
            "standard_deviation",
            "Standard deviation",
            "measure",
            "Give the standard deviation of the row's number of deaths, if it is already known.",
            POSITIVE,
            settable=True,
        ),
    ),
    alternatives=mortality.ALTERNATIVES,
    options=(
        mortality.BASIS,
        Option(
            "threshold",
            "Threshold, in standard deviations",
            "number",
            "A difference of more than this many standard deviations is significant.",
            POSITIVE,
            default=2.0,
        ),
        Option(
            "windows",
            "Windows, in periods",
            "count",
            "How many of the latest periods to test together, such as 1 and 5. Without it, every length.",
            POSITIVE,
            many=True,
        ),
    ),
    estimates=_FIGURES,
    rows=(SEGMENT, *_FIGURES),
    assumptions=(
        "The hypothesis is that the table's rates are the true ones, and that lives are independent.",
        "Enough deaths are expected for their total to be close to normal.",
        "The threshold and the windows were fixed before the results were seen.",
    ),
    weaknesses=(
        "The test says whether to leave the table, not what to put in its place.",
        "A result that is not significant does not show that the table is right. A small block hides "
        "large errors.",
        "Each further segment or window is another chance of a false alarm.",
        "By amount, a few large lives skew the total, and the normal approximation needs more deaths.",
    ),
)
