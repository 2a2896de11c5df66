from math import sqrt

import pytest

from sample_rules import write_rule
from support import RULE_IDS, run

LINEAR = """\
format: 1
id: steps
version: one
title: A standard that depends on the plan
jurisdiction: Nowhere
cite: Made-up Code
credibility: {method: linear, measure: size, none_below: low, full_at: high, cite: § 1, source: text}
inputs:
  lives: {label: Lives, type: count}
  plan: {label: Plan, type: choice, choices: [group, single], default: group}
parameters:
  low: {value: 100, cite: § 1, source: text}
period: {description: All years., cite: § 2, source: text}
lines:
  size: {label: Lives, formula: lives, cite: § 3, source: text}
  high: {label: Standard, formula: 500 if plan == "group" else 1100, cite: § 1, source: text}
"""


def compare(*arguments):
    return " ".join(run("rules", "compare", *arguments).out.split())


def results(rule, volume):
    (compared,) = run("rules", "compare", rule, "--volume", volume, "--format", "json").json["rules"]
    return [each for scale in compared["credibility"]["scales"] for each in scale["results"]]


def test_the_list_gives_each_rules_standard():
    (row,) = [row for row in run("rules", "list").out.splitlines() if row.startswith("fl-hmo")]
    assert "linear, 500 to 2,000 subscribers" in row
    listed = run("rules", "list", "--format", "json").json["rules"]
    methods = {each["id"]: each["credibility"]["method"] for each in listed}
    assert [methods[each] for each in ("fl-hmo", "nc-credit", "ca-credit", "md-long-term-care")] == [
        "linear",
        "square_root",
        "table",
        "none",
    ]


@pytest.mark.parametrize("form", ["text", "markdown"])
def test_show_leads_with_the_standard(form):
    page = run("rules", "show", "fl-hmo", "--format", form).out
    assert page.index("Credibility standard") < page.index("500 to 2,000 subscribers") < page.index("Inputs")


def test_each_standard_is_shown_with_its_thresholds_complement_and_source(monkeypatch):
    monkeypatch.setenv("COLUMNS", "200")
    text = compare("fl-hmo", "nc-credit")
    assert "fl-hmo linear subscribers 500 2,000 nc-credit square root claims 1,082" in text
    assert "fl-hmo 69O-191.055(4)(c)1 excerpt medical trend" in text
    assert [each["id"] for each in run("rules", "compare", "--format", "json").json["rules"]] == RULE_IDS


@pytest.mark.parametrize(
    ("rule", "volume", "expected"),
    [
        ("fl-hmo", "499", [0]),
        ("fl-hmo", "1,250", [(1250 - 500) / 1500]),
        ("fl-hmo", "2000", [1]),
        ("tx-medicare-supplement", "800", [(800 - 500) / 1500]),
        ("nc-credit", "270.5", [0.5]),
        ("nc-credit", "5000", [1]),
        ("co-health", "500", [sqrt(500 / 2000)] * 2),
        # 45 CFR 158.232, Table 1: halfway from 8.3% at 1,000 life-years to 5.2% at 2,500.
        ("us-aca-mlr", "1750", [(0.083 + 0.052) / 2]),
        ("us-aca-mlr", "75000", [0]),
        ("us-aca-mlr", "999", [None]),
        ("limited-fluctuation", "500", [None]),
        # The refund form has no tolerance below 500 life years, and 15% from there.
        ("naic-medicare-supplement-refund", "499", [None]),
        ("naic-medicare-supplement-refund", "500", [0.15]),
    ],
)
def test_the_result_at_a_volume(rule, volume, expected):
    assert [each["value"] for each in results(rule, volume)] == pytest.approx(expected)


def test_a_table_gives_a_result_for_each_of_its_columns():
    # 10 CCR § 2248.47, Table 4: full credibility from 200 claims, and none below 1,800 life years for life.
    text = compare("ca-credit", "--volume", "200")
    assert "claims 9 200 Z 100.00%" in text and "life years (life) 1,800 40,000 Z 0.00%" in text
    assert len(results("ca-credit", 200)) == 4 and "a case uses one row" in text


def test_a_column_is_read_only_under_the_choice_that_selects_it():
    # 5,400 member months is the first row for standard plans, at 8.4%.
    ltss, standard = results("us-medicaid-mlr", 5400)
    assert (ltss["choices"], standard["choices"]) == ({"plan_type": "ltss"}, {"plan_type": "standard"})
    assert standard["value"] == pytest.approx(0.084) and 0 < ltss["value"] < 0.084


def test_what_cannot_be_compared_directly_is_pointed_out():
    assert "measures differ" not in compare("fl-hmo", "--volume", "900")
    assert "measures differ" in compare("fl-hmo", "nc-credit", "--volume", "900")
    assert "the least of them" in compare("co-health")
    assert "not a weight Z" in compare("us-aca-mlr")


def test_a_standard_that_depends_on_a_choice_gives_each_result_and_not_the_default(tmp_path):
    text = compare(write_rule(tmp_path, text=LINEAR), "--volume", "300")
    assert "Z 50.00% if plan is group" in text and "Z 20.00% if plan is single" in text


def test_a_standard_that_depends_on_another_figure_gives_no_value_unless_it_has_a_default(tmp_path):
    edit = ('500 if plan == "group" else 1100', "spread")
    write_rule(tmp_path / "a", edit, ("inputs:", "inputs:\n  spread: {label: S, type: count}"), text=LINEAR)
    assert [(each["value"], each["reason"]) for each in results(tmp_path / "a", 300)] == [
        (None, "depends on spread")
    ]
    default = ("inputs:", "inputs:\n  spread: {label: S, type: count, default: 900}")
    text = compare(write_rule(tmp_path / "b", edit, default, text=LINEAR), "--volume", "300")
    assert "Z 25.00%" in text and "assumes spread 900" in text


def test_a_rule_with_no_standard_says_so(tmp_path):
    assert compare(write_rule(tmp_path), "--volume", "5") == "- No credibility standard is declared by small."
    (compared,) = run("rules", "compare", tmp_path, "--format", "json").json["rules"]
    assert compared["credibility"] == {"method": "none", "scales": []}


@pytest.mark.parametrize("volume", ["-1", "many", "1,25", "5%", "1e999", "nan", ""])
def test_a_volume_that_is_not_a_plain_number_is_refused(volume):
    done = run("rules", "compare", "--volume", volume)
    assert (done.status, done.out, "is not a volume" in done.err) == (2, "", True)
