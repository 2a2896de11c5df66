"""ratefiling's side of the rows that time a call. Each runs in a process of its own, and prints seconds."""

import sys
from pathlib import Path

import market
import numpy as np
import pandas as pd
from timing import best_of

import ratefiling


def evaluate(cases, answers, as_text=False):
    frame = market.as_frame(np.load(cases))
    if as_text:
        frame = frame.astype({"coverage": str, "measure": str})
        frame["case"] = [f"Case {number}" for number in range(len(frame))]
    seconds, result = best_of(5, lambda: ratefiling.evaluate("ca-credit", frame))
    deviation = result["deviation"].cat.set_categories(market.DEVIATIONS).cat.codes
    np.savez(answers, deviation=deviation, new_rate=result["new_rate"])
    return seconds


def evaluate_text(cases, answers):
    return evaluate(cases, answers, as_text=True)


def evaluate_years(count, years=3):
    count = int(count)
    frame = market.as_frame(market.ordinary_cases(count * years))
    per_case = ["coverage", "measure", "presumptive_loss_ratio", "prima_facie_rate"]
    rows = np.arange(len(frame))
    frame[per_case] = frame[per_case].iloc[rows % count].reset_index(drop=True)
    frame = frame.assign(case=rows % count, year=2025 - rows // count)
    return best_of(3, lambda: ratefiling.evaluate("ca-credit", frame))[0]


def study(method, count, answers=None):
    from ratefiling import credibility

    ratios, weights = market.risks(int(count))
    risk, period = np.divmod(np.arange(ratios.size), ratios.shape[1])
    frame = pd.DataFrame({"risk": risk, "period": period, "ratio": ratios.ravel(), "weight": weights.ravel()})
    if method == "hierarchical":
        frame["group"] = risk // 100
    seconds, fit = best_of(5, lambda: getattr(credibility, method)(frame))
    if answers:
        fit.rows["estimate"].to_numpy().tofile(answers)
    return seconds


def memorandum_html(filing, page):
    """Save the memorandum's HTML and its font rules. An .html memorandum would be heavier."""
    from ratefiling import calculate
    from ratefiling.documents.memorandum.document import compose
    from ratefiling.render.fonts import font_rules

    Path(f"{page}.css").write_text(font_rules(Path.as_uri), "utf-8")
    Path(page).write_text(compose(calculate(filing)).page, "utf-8")


if __name__ == "__main__":
    print(globals()[sys.argv[1]](*sys.argv[2:]))
