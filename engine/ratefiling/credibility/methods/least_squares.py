"""Least squares credibility from variances that are already known."""

from typing import Any, Unpack

import numpy as np
from numpy.typing import NDArray

from ratefiling.credibility.charts import (
    MOST_DOT_ROWS,
    Chart,
    Plot,
    Series,
    dot_plot,
    first_of,
    points,
)
from ratefiling.credibility.declaration import NOT_NEGATIVE, Column, Figure, Fit, Floats, Method, Option
from ratefiling.credibility.experience import Experience, quotient
from ratefiling.credibility.repeats import one_row_for_each_segment
from ratefiling.credibility.running import Reading, study
from ratefiling.credibility.source import Data
from ratefiling.credibility.study import Study
from ratefiling.credibility.terms import (
    COMPLEMENT,
    CREDIBILITY,
    ESTIMATE,
    LIFE_YEARS_HEADERS,
    OBSERVED,
    PREMIUM_HEADERS,
    SEGMENT,
    SEGMENT_COLUMN,
    VENTER,
)


def least_squares(
    experience: Data | None = None,
    *,
    weight: float | None = None,
    observed: float | None = None,
    complement: float | None = None,
    observed_variance: float | None = None,
    complement_variance: float | None = None,
    k: float | None = None,
    a: float | None = None,
    b: float | None = None,
    within_variance: float | None = None,
    between_variance: float | None = None,
    shock_variance: float | None = None,
    small_risk_variance: float | None = None,
    **reading: Unpack[Reading],
) -> Study:
    """The weight that minimizes squared error, for one set of numbers or each row of a table.

    Give the errors of the two estimates (`observed_variance` u and `complement_variance` v), or a risk's
    `weight` P with Venter's constants (`k`, and optionally `a` and `b`) or the variances behind them.

    >>> least_squares(observed_variance=1, complement_variance=3).estimates["credibility"]
    0.75
    >>> least_squares(weight=300, k=100, a=0.5, b=50).estimates["credibility"] == 350 / 600
    True
    """
    return study(METHOD, locals())


def _fit(experience: Experience, **options: float | None) -> Fit:
    one_row_for_each_segment(experience, add_up=None)
    given = {name: value for name, value in options.items() if value is not None}
    by_errors = "observed_variance" in experience or "complement_variance" in experience
    if by_errors == bool(given):
        experience.refuse(
            'Give one of these: "observed_variance" and "complement_variance"; the constant "k"; '
            'or "within_variance" and "between_variance".'
        )
    for name in ("observed_variance", "complement_variance") if by_errors else ("weight",):
        if name not in experience:
            experience.reject(f'"{name}" is missing. Give it.', name)
    if ("observed" in experience) != ("complement" in experience):
        experience.reject('A blend needs both "observed" and "complement". Give both, or neither.')
    experience.stop_if_invalid()

    rows: dict[str, NDArray[Any]] = {"segment": experience.row_names()}
    estimates = {}
    if by_errors:
        u, v = experience["observed_variance"], experience["complement_variance"]
        message = "Both estimates are said to be exact, so neither can be preferred. Check the variances."
        experience.reject_rows(u + v == 0, "observed_variance", message)
        experience.stop_if_invalid()
        credibility = v / (u + v)
        rows |= {"observed_variance": u, "complement_variance": v, "squared_error": u * v / (u + v)}
    else:
        estimates = _constants(experience, given)
        rows["weight"] = experience["weight"]
        credibility = _by_size(rows["weight"], **estimates)
    rows["credibility"] = credibility
    if "observed" in experience:
        observed, complement = experience["observed"], experience["complement"]
        estimate = credibility * observed + (1 - credibility) * complement
        rows |= {"observed": observed, "complement": complement, "estimate": estimate}

    chart = _chart(rows, estimates)
    if len(experience) == 1:
        estimates |= {
            name: rows[name][0] for name in ("credibility", "estimate", "squared_error") if name in rows
        }
    return Fit(estimates, rows, chart)


def _constants(experience: Experience, given: dict[str, float]) -> dict[str, float]:
    if "k" in given:
        return {name: given.get(name, 0.0) for name in "kab"}
    between = given["between_variance"]
    if between == 0:
        experience.refuse(
            "The constants are divided by this variance. It must be more than zero.", "between_variance"
        )
    variances = {"k": "within_variance", "a": "shock_variance", "b": "small_risk_variance"}
    return {name: given.get(variance, 0.0) / between for name, variance in variances.items()}


def _by_size(weight: Floats, k: float, a: float, b: float) -> Floats:
    # At no weight the formula gives B ÷ (K + B), but there is no experience for it to apply to.
    return np.where(weight > 0, quotient(weight + b, weight + a * weight + k + b), 0.0)


def _chart(rows: dict[str, NDArray[Any]], constants: dict[str, float]) -> Chart:
    shown, count = slice(MOST_DOT_ROWS), len(rows["segment"])
    if not constants:
        return dot_plot(
            "The blend has less error than either estimate",
            "Expected squared error",
            "number",
            rows["segment"],
            observed=("Observed", rows["observed_variance"]),
            complement=("Complement", rows["complement_variance"]),
            estimate=("Blend", rows["squared_error"]),
        )
    sizes = np.linspace(0.01, 1, 80) ** 2 * (1.2 * max(rows["weight"].max(), constants["k"]) or 1)
    series = [Series("Credibility", "estimate", points(sizes, _by_size(sizes, **constants)))]
    if constants["a"] or constants["b"]:
        series.append(
            Series("P ÷ (P + K)", "complement", points(sizes, _by_size(sizes, constants["k"], 0, 0)))
        )
    risks = points(rows["weight"][shown], rows["credibility"][shown])
    series.append(Series(first_of("Risks", count), "observed", risks, joined=False))
    return Plot("Credibility by size of risk", "Weight P", "number", "Credibility", "percent", tuple(series))


def _variance(name: str, label: str, description: str, needs: str) -> Option:
    return Option(name, label, "measure", description, NOT_NEGATIVE, needs=needs)


METHOD = Method(
    name="least-squares",
    title="Least squares credibility",
    summary="Weights from known variances, with Venter's forms for large and small risks.",
    source=VENTER,
    fit=_fit,
    grouped=False,
    formulas=(
        "Two estimates with squared errors u and v: Z = v ÷ (u + v)",
        "A risk of weight P: Z = P ÷ (P + K), where K = within variance ÷ between variance",
        "With shocks that size does not dampen: Z = P ÷ (P + AP + K)",
        "When small risks also differ more from the mean: Z = (P + B) ÷ (P + AP + K + B)",
    ),
    columns=(
        SEGMENT_COLUMN,
        Column(
            "weight",
            "Weight P",
            "number",
            "Give the risk's exposure or premium, P.",
            NOT_NEGATIVE,
            aliases=("exposure", "premium"),
            fallbacks=(*PREMIUM_HEADERS, *LIFE_YEARS_HEADERS),
            settable=True,
        ),
        Column(
            "observed", "Observed", "level", "Give the risk's own mean.", aliases=("ratio",), settable=True
        ),
        Column("complement", "Complement", "level", "Give the mean of its class.", settable=True),
        Column(
            "observed_variance",
            "Squared error of the observed, u",
            "measure",
            "Give u, the expected squared error of the observed value.",
            NOT_NEGATIVE,
            settable=True,
        ),
        Column(
            "complement_variance",
            "Squared error of the complement, v",
            "measure",
            "Give v, the expected squared error of the complement.",
            NOT_NEGATIVE,
            settable=True,
        ),
    ),
    options=(
        Option(
            "k",
            "K",
            "number",
            "The weight that is half credible when A and B are zero.",
            NOT_NEGATIVE,
            replaces=("within_variance", "between_variance"),
        ),
        Option("a", "A", "number", "Holds large risks below 1 ÷ (1 + A).", NOT_NEGATIVE, needs="k"),
        Option("b", "B", "number", "Raises the credibility of small risks.", NOT_NEGATIVE, needs="k"),
        _variance(
            "within_variance",
            "Variance within risks",
            "The variance of one unit of weight. K is this over the between variance.",
            needs="between_variance",
        ),
        _variance(
            "between_variance",
            "Variance between risks",
            "The variance of the risks' true means.",
            needs="within_variance",
        ),
        _variance(
            "shock_variance",
            "Variance that size does not reduce",
            "The variance that size does not reduce. A is this over the between variance.",
            needs="between_variance",
        ),
        _variance(
            "small_risk_variance",
            "Added variance between small risks",
            "The true means vary by this ÷ P more. B is this over the between variance.",
            needs="between_variance",
        ),
    ),
    estimates=(
        Figure("k", "K", "measure"),
        Figure("a", "A", "measure"),
        Figure("b", "B", "measure"),
        CREDIBILITY,
        ESTIMATE,
        Figure("squared_error", "Squared error of the blend", "measure"),
    ),
    rows=(
        SEGMENT,
        Figure("weight", "Weight", "number"),
        Figure("observed_variance", "u", "measure"),
        Figure("complement_variance", "v", "measure"),
        OBSERVED,
        COMPLEMENT,
        CREDIBILITY,
        ESTIMATE,
        Figure("squared_error", "Squared error", "measure"),
    ),
    assumptions=(
        "The two estimates err independently, and the variances given are right.",
        "The forms with A and B are for one period of experience.",
    ),
    weaknesses=(
        "The variances are seldom known, and Z is no better than they are.",
        "Only straight-line blends are considered. For very skewed losses a Bayesian estimate can be "
        "far better.",
        "Error in the class mean itself is ignored, which matters in a small class.",
    ),
)
