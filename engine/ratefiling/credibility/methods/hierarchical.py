"""Jewell's hierarchical credibility: risks within groups, by the Bühlmann-Gisler estimators."""

from typing import Unpack

import numpy as np

from ratefiling.credibility.declaration import Column, Figure, Fit, Floats, Method
from ratefiling.credibility.empirical_bayes import (
    between_variances,
    blend,
    credibility_of,
    shrinkage_chart,
    warn_of_no_variance,
    within_variance,
)
from ratefiling.credibility.experience import Experience, Labels
from ratefiling.credibility.portfolio import (
    COLLECTIVE_MEAN,
    FIGURE_COLUMNS,
    MEAN,
    OUTCOMES,
    PERIOD_COLUMN,
    RISK,
    RISK_COLUMN,
    WEIGHT,
    WITHIN_VARIANCE,
    read_portfolio,
)
from ratefiling.credibility.repeats import ADD_UP
from ratefiling.credibility.running import By, Reading, study
from ratefiling.credibility.source import Data
from ratefiling.credibility.study import Study
from ratefiling.credibility.terms import ACTUAR, CREDIBILITY, ESTIMATE, some_of
from ratefiling.phrases import counted, quoted


def hierarchical(experience: Data, *, by: By = (), add_up: bool = False, **reading: Unpack[Reading]) -> Study:
    """Each risk blended with its group, and each group with the collective mean.

    `experience` has the columns of `buhlmann_straub`, and each risk's `group`.

    >>> risks = {"group": list("XXXXYYYY"), "risk": list("AABBCCDD"), "period": [1, 2] * 4}
    >>> fit = hierarchical(risks | {"ratio": [0, 2, 4, 6, 8, 10, 12, 14]})
    >>> fit.rows["estimate"].tolist()
    [1.3125, 4.8125, 9.1875, 12.6875]
    """
    return study(METHOD, locals())


def _fit(experience: Experience, *, add_up: bool) -> Fit:
    groups = _group_of_each_risk(experience)
    portfolio = read_portfolio(experience, add_up)
    risks, noise = portfolio.risks, portfolio.noise
    weight, mean = risks.total(portfolio.weight), risks.average(portfolio.ratio, portfolio.weight)
    sizes = groups.total(weight > 0)
    if np.count_nonzero(sizes) < 2:
        experience.refuse(
            "The variance between groups needs at least two groups with weight. "
            "For one group, use buhlmann-straub."
        )
    if sizes.max() < 2:
        experience.refuse(
            "The variance between a group's risks needs a group with two or more. "
            "With one risk in each, use buhlmann-straub."
        )

    within = within_variance(experience, portfolio, weight, mean)
    by_group = between_variances(mean, weight, groups, within, noise)
    between = float(np.fmax(by_group, 0).sum() / np.count_nonzero(sizes))
    credibility = credibility_of(weight, within, between)
    _warn(experience, groups, sizes, by_group)

    # As the variance between risks goes to zero, the model becomes Bühlmann-Straub's for the groups.
    share, about_group = (credibility, between) if between > 0 else (weight, within)
    group_mean = groups.average(mean, share)
    top = blend(group_mean, groups.total(share), about_group, noise)
    warn_of_no_variance(experience, top.between, "groups", "the collective mean")

    rows = {
        "group": groups.cells,
        "risk": risks.names,
        "weight": weight,
        "mean": np.where(weight > 0, mean, np.nan),
        "group_mean": np.where(sizes > 0, group_mean, np.nan)[groups.codes],
        "group_credibility": top.credibility[groups.codes],
        "group_estimate": top.estimate[groups.codes],
        "credibility": credibility,
        "estimate": credibility * mean + (1 - credibility) * top.estimate[groups.codes],
    }
    estimates = {
        "collective_mean": top.collective,
        "between_group_variance": max(top.between, 0.0),
        "between_variance": between,
        "within_variance": within,
    }
    return Fit(estimates, rows, shrinkage_chart(rows, top.collective))


def _group_of_each_risk(experience: Experience) -> Labels:
    risks, groups = experience.labels["risk"], experience.labels["group"]
    first = groups.codes[np.unique(risks.codes, return_index=True)[1]]
    experience.reject_rows(
        groups.codes != first[risks.codes],
        "group",
        lambda row: (
            f"{quoted(str(risks.names[risks.codes[row]]))} is already in the group "
            f"{quoted(str(groups.names[first[risks.codes[row]]]))}. Put a risk in one group, "
            "and give different risks different names."
        ),
    )
    return Labels(first, groups.names)


def _warn(experience: Experience, groups: Labels, sizes: Floats, by_group: Floats) -> None:
    if (largest := float(np.nanmax(by_group))) <= 0:
        warn_of_no_variance(experience, largest, "risks of a group", "its group's estimate")
        return
    if (negative := by_group < 0).any():
        message = (
            f"The estimated variance between risks is negative in {counted(int(negative.sum()), 'group')}, "
            f"and counts there as 0: {some_of(groups.names[negative])}."
        )
        experience.report("note", "between-variance-negative", message)
    if (alone := sizes == 1).any():
        message = (
            f"There is one risk in {counted(int(alone.sum()), 'group')}: {some_of(groups.names[alone])}. "
            "Such a group counts as having no variance between risks, which lowers every risk's Z."
        )
        experience.report("warning", "one-risk", message)


METHOD = Method(
    name="hierarchical",
    title="Hierarchical credibility",
    summary="Jewell's model: each risk blended with its group, and each group with the collective mean.",
    source=f"Jewell's model with the Bühlmann-Gisler estimators, as given in {ACTUAR}, section 3",
    fit=_fit,
    formulas=(
        "Within: v = Σ weight × (ratio − the risk's mean)² ÷ (observations − risks)",
        "Between risks: a = the average over the groups of each one's Bühlmann-Straub estimate, at least 0",
        "A risk of weight P has Z = P ÷ (P + v ÷ a). A group's mean is weighted by these Z, whose sum is S",
        "Between groups: b = [Σ S (group's mean − overall mean)² − (groups − 1) a] ÷ (Σ S − Σ S² ÷ Σ S), "
        "at least 0",
        "A group has Z = S ÷ (S + a ÷ b); its estimate = Z × its mean + (1 − Z) × collective mean",
        "If a is 0, a group's whole weight takes the place of S, and v that of a",
        "A risk's estimate = Z × its mean + (1 − Z) × its group's estimate",
    ),
    columns=(
        RISK_COLUMN,
        Column(
            "group",
            "Group",
            "text",
            "Name the group that the risk belongs to.",
            aliases=("cohort", "sector", "region"),
            required=True,
        ),
        PERIOD_COLUMN,
        *FIGURE_COLUMNS,
    ),
    alternatives=(OUTCOMES,),
    options=(ADD_UP,),
    estimates=(
        COLLECTIVE_MEAN,
        Figure("between_group_variance", "Variance between groups", "measure"),
        Figure("between_variance", "Variance between a group's risks", "measure"),
        WITHIN_VARIANCE,
    ),
    rows=(
        Figure("group", "Group", "text"),
        RISK,
        WEIGHT,
        MEAN,
        Figure("group_mean", "Group mean", "level"),
        Figure("group_credibility", "Group Z", "percent"),
        Figure("group_estimate", "Group estimate", "level"),
        CREDIBILITY,
        ESTIMATE,
    ),
    assumptions=(
        "Each risk has a true mean that holds over all the periods, so any trend has been taken out.",
        "A period's variance falls in proportion to its weight, and periods are independent.",
        "Risks vary as much in one group as in another, and the groups are draws from one collective.",
        "The groups were chosen before the experience was seen.",
    ),
    weaknesses=(
        "With few groups, or few risks in each, the variances between them are poorly estimated.",
        "Counting each negative estimate as 0 biases the variance between risks upward.",
        "Z makes no allowance for error in the collective mean or in the three variances.",
    ),
)
