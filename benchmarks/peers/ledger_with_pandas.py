"""pandas filtering, deriving and summing a ledger. It prints the totals. Usage: LEDGER.csv TITLE_ROWS"""

import sys

import pandas as pd

rows = pd.read_csv(sys.argv[1], skiprows=int(sys.argv[2]), thousands=",")
rows = rows[rows["State"] == "NC"].sort_values(["Account", "Quarter"])
balances = rows[["Unearned Premium", "Claim Reserve"]]
change = balances - balances.groupby(rows["Account"]).shift(fill_value=0)
rows["earned"] = (rows["Written Premium"] - change["Unearned Premium"]) * 0.50 / rows["Rate Charged"]
rows["incurred"] = rows["Paid Claims"] + change["Claim Reserve"]
rows["year"] = rows["Quarter"].str[:4].astype(int)
accounts = rows[rows["year"] >= 2023].groupby(["Class", "Plan", "Account", "year"])
print(*accounts[["earned", "incurred", "Claims Reported"]].sum().sum()[:2])
