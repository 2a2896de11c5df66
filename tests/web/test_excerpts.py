"""The figures that the page shows first are those that the whole draft then gives."""

import copy
import random

import pytest

from ratefiling.api.page import excerpts
from ratefiling.api.page.drafts import Draft, check_draft
from ratefiling.findings import InputError
from ratefiling.web.results import grid_figures
from support import CATALOG, RULE_IDS

TRIALS = 25
CALIFORNIA = {"inputs": {"coverage": "life", "presumptive_loss_ratio": "55%", "prima_facie_rate": "1"}}
CAROLINA = {"inputs": {"expense_ratio": "40%", "current_rate": "0.5", "business_class": "A", "plan": "B"}}
NOTATIONS = ["", " ", "lots", "-", "0", "1,5", "0,55", "1.000,50", "15.000", "1,234.5", "1000/3 exactly"]
NAMES = ["", '"', "ditto", "Total", "All years", "New", "Row 2", "Case 1"]


def table(header, *rows):
    return [dict(zip(header.split("|"), row.split("|"), strict=True)) for row in rows]


def whole(draft):
    return grid_figures(check_draft(Draft(**draft), CATALOG))


def first(draft, rows):
    return grid_figures(excerpts.calculate_rows(Draft(**draft), CATALOG, rows))


def edit(draft, chance):
    """One edit, of any kind that the page can make. Gives the number of the row at which it was made."""
    rows, keys = draft["rows"], draft["keys"]
    at, other = chance.randrange(len(rows)), chance.choice(rows)
    row, name = rows[at], other.get("case", "")
    column = chance.choice(draft["columns"])
    rule = CATALOG.find(draft["rule"])
    match chance.randrange(17):
        case 0 | 1:
            digits = str(chance.randrange(10))
            row[column] = row.get(column, "")[:-1] + digits
        case 2:
            row[column] = chance.choice(NOTATIONS)
        case 3:
            row[column] = other.get(column, "")
        case 4:
            row["case"] = chance.choice([name, name.lower(), f"{name}.", f"{name} total", *NAMES])
        case 5:
            row["year"] = chance.choice(["", "Total", "2022", "2026"])
        case 6:
            added = [{}, dict(other), {"case": name}, other | {"case": "Total", "year": ""}]
            rows.insert(at, chance.choice(added))
        case 7 if len(rows) > 1:
            rows.insert(chance.randrange(len(rows)), rows.pop(at)) if chance.random() < 0.5 else rows.pop(at)
        case 8:
            for each in rows:
                each.pop(column, None)
        case 9:
            for each in rows:
                each["account"] = each.pop("case", "") if at % 2 else each.get("case", "")
        case 10:
            row[chance.choice(["rate_charged", *rule.inputs])] = chance.choice(["0.45", "1.1", "yes"])
        case 11:
            keys.setdefault("inputs", {})[column] = row.pop(column, "")
        case 12:
            keys["assumptions"] = [{"case": chance.choice(["", name]), column: row.pop(column, "")}]
        case 13:
            changes = {
                "rule_version": chance.choice(CATALOG.versions(CATALOG.folder(rule.id))).version,
                "cases": {"Own": {"accounts": [name]}},
                "adjustments": {"completion": {row.get("year", ""): "90%"}},
                "rate_schedule": [{"case": chance.choice(["", name]), "current_rate": "100"}],
            }
            keys.update([chance.choice(list(changes.items()))])
        case 14:
            # The case keeps one row, which has no year.
            rows[:] = [each for each in rows if each is row or each.get("case") != row.get("case")]
            row["year"], at = "", rows.index(row)
        case 15:
            # A value of the case moves to its row of totals.
            own = [each for each in rows if each.get("case") == row.get("case")]
            total = {"case": f"{row.get('case')} total", column: own[0].get(column, "")}
            rows.insert(rows.index(own[-1]) + 1, total)
            for each in own:
                each.pop(column, None)
        case 16:
            for each in rows:
                each.update({name: text.replace(".", ",") for name, text in each.items()})
    return at + 1


@pytest.mark.parametrize("rule", RULE_IDS)
def test_after_any_edits_the_first_figures_are_those_of_the_whole(client, rule):
    example = client.open(rule, example=True)["draft"]
    chance, compared = random.Random(rule), 0
    for _ in range(TRIALS):
        draft = copy.deepcopy(example)
        edited = [edit(draft, chance) for _ in range(chance.randint(1, 3))]
        top = chance.choice([*edited, chance.randint(1, len(draft["rows"]))])
        view = range(top, top + chance.randint(1, 3))
        try:
            expected = whole(draft)
        except InputError:
            continue
        found = first(draft, view)
        assert found.items() <= expected.items(), draft
        assert expected.keys() & view <= found.keys(), draft
        compared += len(found)
    assert compared >= 3


@pytest.mark.parametrize(
    ("rule", "keys", "rows"),
    [
        pytest.param(
            "ca-credit",
            CALIFORNIA,
            table(
                "case|earned_premium|incurred_claims|life_years",
                "A|1000|400|40,000",
                "B|1.000,50|400,25|1,5",
            ),
            id="the decimal mark",
        ),
        pytest.param(
            "ca-credit",
            CALIFORNIA,
            table(
                "case|year|earned_premium|incurred_claims|life_years|prima_facie_rate",
                "A|2025|1000|400|40000|",
                "Total||1000|400|40000|2",
            ),
            id="a value on a row of totals",
        ),
        pytest.param(
            "ca-credit",
            CALIFORNIA,
            table("case|year|earned_premium|incurred_claims|life_years", "A||9|4|900", "B|2025|9|4|900"),
            id="a year on another case",
        ),
        pytest.param(
            "nc-credit",
            CAROLINA,
            table(
                "account|year|earned_premium|incurred_claims|claim_count",
                "A|2025|1000|300|200",
                "B|2025|9000|8000|900",
            ),
            id="the totals of a class",
        ),
    ],
)
def test_a_case_that_depends_on_another_row_is_not_calculated_alone(rule, keys, rows):
    draft = {"rule": rule, "keys": keys, "rows": rows}
    try:
        alone = whole(draft | {"rows": rows[:1]})
    except InputError:
        alone = None
    expected = {row: figure for row, figure in whole(draft).items() if row == 1}
    assert first(draft, [1]) == expected != alone


def test_the_other_cases_are_not_read():
    rows = table("case|earned_premium|incurred_claims|life_years", *(f"{n}|100|{n}|40000" for n in range(40)))
    read = []
    with pytest.MonkeyPatch.context() as patch:
        load = excerpts.load_draft
        patch.setattr(excerpts, "load_draft", lambda *given: read.extend(given[2]) or load(*given))
        # A loss ratio of 30% is 25 points below the presumptive.
        assert first({"rule": "ca-credit", "keys": CALIFORNIA, "rows": rows}, [31]) == {31: "$0.75"}
    assert read == [31]
