"""An illustrative quarterly ledger and its filing, made from a seed."""

import csv
import random
from pathlib import Path

QUARTERS = ["2021Q4", *(f"{year}Q{quarter}" for year in range(2022, 2026) for quarter in (1, 2, 3, 4))]
HEADER = (
    "State,Account,Class,Plan,Quarter,Written Premium,Unearned Premium,Paid Claims,Claim Reserve,"
    "Claims Reported,Rate Charged"
)
SCALES = (9000, 4000, 4500, 2000)
FILING = """\
rule: nc-credit
experience: ledger.csv
extract:
  where: {State: NC}
  period: Quarter
  derive:
    earned_premium: written_premium - change(unearned_premium)
    incurred_claims: paid_claims + change(claim_reserve)
columns: {claim_count: Claims Reported}
inputs: {current_rate: 0.50, expense_ratio: 40%}
"""


def write_ledger(folder: Path, accounts: int, formatted: bool = False) -> None:
    """Most accounts are small, and about one in a hundred is credible alone.

    A `formatted` ledger is as a report exports it: a title, names with commas and accents, and thousands
    commas.
    """
    chance, commas = random.Random(1), "," * formatted
    rows = [["Illustrative ledger"]] * formatted + [HEADER.split(",")]
    for number in range(accounts):
        labels = [
            "SC" if number % 10 == 0 else "NC",
            f"Crédit {number}, Inc." if formatted else f"Account {number}",
            chance.choice(["Banks", "Credit unions", "Dealers", "Finance companies", "Other"]),
            chance.choice(["Decreasing life", "Accident and health"]),
        ]
        size = min(chance.lognormvariate(-1, 1.2), 40)
        for position in range(6 if chance.random() < 0.25 else 0, len(QUARTERS)):
            amounts = [f"{size * scale * chance.uniform(0.7, 1.3):{commas}.2f}" for scale in SCALES]
            claims, rate = int(size + chance.random()), "0.45" if position < 8 else "0.50"
            rows.append([*labels, QUARTERS[position], *amounts, claims, rate])
    folder.mkdir(exist_ok=True)
    with (folder / "ledger.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)
    (folder / "filing.yaml").write_text(FILING, encoding="utf-8")
