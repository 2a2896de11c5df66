"""Illustrative California cases, made from a seed, and what the regulation gives for them in fractions."""

import csv
import random
from fractions import Fraction
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[1]
COVERAGES = ["life", "disability_14_day", "disability_30_day"]
MEASURES = ["life_years", "claim_count"]
DEVIATIONS = ["downward", "upward", "none"]
LOSS_RATIOS = ["0.5447", "0.5634", "0.5873"]


def table_4():
    """10 CCR § 2248.47, Table 4, by column. California's has no row for 0.40."""
    with (ROOT / "rules/_parts/credit-credibility.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["credibility"] != "0.40"]
    return {name: [row[name] for row in rows] for name in rows[0]}


def ordinary_cases(count, life_only=False):
    """Columns of one-row cases, with choices as their places in COVERAGES and MEASURES."""
    chance = np.random.default_rng(2248)
    coverage = chance.integers(0, 1 if life_only else 3, count, np.int8)
    premium = chance.lognormal(12, 1.2, count).round(2)
    cases = {
        "coverage": coverage,
        "measure": chance.integers(0, 1 if life_only else 2, count, np.int8),
        "earned_premium": premium,
        "incurred_claims": (premium * chance.uniform(0.2, 0.9, count)).round(2),
        "life_years": chance.lognormal(np.where(coverage == 0, 9, 6.7), 1.2).round(),
        "claim_count": chance.integers(0, 250, count),
        "presumptive_loss_ratio": np.array(LOSS_RATIOS, float)[coverage],
        "prima_facie_rate": np.array([0.61, 2.0, 1.8])[coverage],
    }
    if life_only:
        del cases["claim_count"]
    return cases


def boundary_cases():
    """Cases exactly on each threshold and a cent to either side, and each one's deviation."""
    table, rows, verdicts = table_4(), [], []
    for coverage, name in enumerate(COVERAGES):
        presumptive = Fraction(LOSS_RATIOS[coverage])
        for life_years, factor in list(zip(table[name], table["credibility"], strict=True))[1:]:
            credibility = Fraction(factor)
            for premium in (credibility * 2_000_000, credibility * 700_000):
                for corridor in (Fraction(-5, 100), Fraction(5, 100)):
                    on_it = premium * (presumptive + corridor / credibility)
                    for claims in (on_it + Fraction(cents, 100) for cents in (-1, 0, 1)):
                        assert Fraction(repr(float(claims))) == claims
                        gap = 20 * credibility * (claims / premium - presumptive)
                        verdicts.append(0 if gap <= -1 else 1 if gap >= 1 else 2)
                        rows.append((coverage, 0, premium, claims, int(life_years), 0, presumptive, 1))
    kinds = {name: column.dtype for name, column in ordinary_cases(1).items()}
    columns = zip(kinds.items(), zip(*rows, strict=True), strict=True)
    return {name: np.array(cells, kind) for (name, kind), cells in columns}, np.array(verdicts)


def mistaken_cases(count):
    """A CSV table of North Carolina cases. Each submits 12 figures, with one of five mistakes carried on."""
    chance = random.Random(1)
    lines = "loss_ratio credibility case_part class_credibility class_weight class_part residual_weight"
    lines += " residual_part adjusted_loss_ratio rate_factor benchmark_loss_ratio new_rate"
    inputs = "case,earned_premium,incurred_claims,claim_count,class_loss_ratio,class_claim_count"
    rows = [
        f"{inputs},expense_ratio,current_rate,submitted_{',submitted_'.join(lines.split())},proposed_rate"
    ]
    for number in range(count):
        mistake = ("standard", "residual", "unexplained", "root", "divisor")[number % 5]
        premium = chance.randint(700, 4000) * 1000
        claims, claim_count = round(premium * chance.uniform(0.4, 0.9)), chance.randint(100, 600)
        share = claim_count / (683 if mistake == "standard" else 1082)
        z, class_z = share if mistake == "root" else share**0.5, (912 / 1082) ** 0.5
        ratio, weight, rest = claims / premium, class_z * (1 - z), (1 - z) * (1 - class_z)
        parts = ratio * z, weight * 0.574, rest * (0.65 if mistake == "residual" else 0.6)
        factor = sum(parts) / (0.55 if mistake == "divisor" else 0.6)
        factor = 1 if abs(factor - 1) <= 0.05 else factor
        factor *= chance.uniform(1.01, 1.2) if mistake == "unexplained" else 1
        figures = (ratio, z, parts[0], class_z, weight, parts[1], rest, parts[2], sum(parts), factor)
        submitted, rate = ",".join(f"{each:.4f}" for each in figures), f"{factor / 2:.2f}"
        rows.append(
            f"C{number},{premium},{claims},{claim_count},0.574,912,0.4,0.5,{submitted},0.6,{rate},{rate}"
        )
    return "\n".join(rows)


def as_frame(cases):
    import pandas as pd

    choices = {"coverage": COVERAGES, "measure": MEASURES}
    return pd.DataFrame(
        {
            name: pd.Categorical.from_codes(cells, choices[name]) if name in choices else cells
            for name, cells in cases.items()
        }
    )


def risks(count, periods=10):
    """Ratios and weights, a row for each risk and a column for each period."""
    chance = np.random.default_rng(1970)
    weights = chance.integers(50, 5_000, (count, periods)).astype(float)
    return chance.normal(chance.normal(0.7, 0.08, (count, 1)), 3 / np.sqrt(weights)), weights
