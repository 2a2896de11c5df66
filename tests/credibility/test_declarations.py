"""What holds for every method, because it follows from the declaration."""

import doctest
import inspect
import json
import math
import pickle
import sys

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ratefiling import InputError, Location, credibility
from ratefiling.credibility.requests import run_study
from ratefiling.credibility.study import records
from ratefiling.filing.model import StudyRequest

each_method = pytest.mark.parametrize("method", credibility.METHODS.values(), ids=list(credibility.METHODS))
STATES = pd.DataFrame(
    {
        "state": ["X"] * 6 + ["Y"] * 6,
        "risk": list("AAABBB") * 2,
        "ratio": [0, 1, 0, 2, 1, 2, 1, 2, 3, 7, 8, 9],
        "weight": 1,
    }
)

# For each method: the columns to fill with awkward numbers, and options that make the rest valid.
TRIALS = {
    "amount-weighted": (["amount", "policies", "deaths"], {"complement": 0.1}),
    "beta-binomial": (["claims", "exposure"], {"prior_a": 0.5, "prior_b": 0.5}),
    "buhlmann-straub": (["risk", "ratio", "weight"], {}),
    "compare": (["claims", "exposure"], {"prior_a": 1, "prior_b": 9}),
    "empirical": (["actual_a", "actual_b", "expected", "size"], {"bands": [1]}),
    "hierarchical": (["ratio", "weight"], {}),
    "hypothesis-test": (
        ["segment", "period", "actual", "exposure", "amount"],
        {"rate": 1, "basis": "amount"},
    ),
    "least-squares": (["weight", "observed", "complement"], {"k": 0, "b": 1}),
    "limited-fluctuation": (["claims", "exposure", "complement"], {}),
    "mortality-ratio": (["segment", "actual", "exposure", "amount"], {"rate": 0.5, "basis": "amount"}),
    "normalized": (["segment", "claims", "expected", "complement"], {}),
    "regression": (["ratio", "weight"], {}),
}
PORTFOLIO = {"group": list("XXXXXYYY"), "risk": list("AAABBCCD"), "period": [1, 2, 4, 1, 2, 2, 3, 4]}


def function(method):
    return getattr(credibility, method.name.replace("-", "_"))


@each_method
def test_the_functions_arguments_and_defaults_are_the_declared_ones(method):
    arguments = {name: one.default for name, one in inspect.signature(function(method)).parameters.items()}
    shared = {"by": method.grouped, "experience": bool(method.columns), "reading": bool(method.columns)}
    assert {name: name in arguments for name in shared} == shared
    arguments = {name: default for name, default in arguments.items() if name not in shared}
    assert arguments == {option.name: option.default for option in method.settings}


@each_method
def test_the_docstrings_example_runs(method):
    result = doctest.testmod(sys.modules[function(method).__module__])
    assert result.attempted and not result.failed


@pytest.mark.parametrize("name", TRIALS)
@settings(max_examples=40)
@given(data=st.data())
def test_awkward_numbers_get_a_finite_answer_or_a_refusal(name, data):
    columns, options = TRIALS[name]
    labels = PORTFOLIO if name in ("hierarchical", "regression") else {}
    size = 8 if labels else data.draw(st.integers(1, 5))
    cells = st.lists(st.sampled_from([1, 0, 2, 0, 0.5, 1e-9, 1e12, 1e300]), min_size=size, max_size=size)
    table = labels | {column: data.draw(cells) for column in columns}
    try:
        fit = function(credibility.METHODS[name])(table, **options)
    except InputError:
        return
    json.dumps([fit.estimates, records(fit.rows)], allow_nan=False)
    assert "nan" not in str(fit).lower().split()
    decisive = "significant" if name == "hypothesis-test" else "rate" if name == "amount-weighted" else None
    if name != "empirical":
        answers = [fit.estimates[decisive]] if decisive else fit.rows["estimate"].tolist()
        assert all(math.isfinite(answer) for answer in answers)


def test_each_group_is_a_study_of_its_own():
    fit = credibility.buhlmann_straub(STATES.sample(frac=1, random_state=0), by="State")
    rows, groups = fit.rows.set_index(["state", "risk"]), fit.groups.set_index("state")
    # In Y, v = 1 and a = 18 - 1/3.
    assert rows["credibility"]["X", "A"] == pytest.approx(7 / 8)
    assert rows["credibility"]["Y", "B"] == pytest.approx(53 / 54)
    assert groups["collective_mean"].to_dict() == pytest.approx({"X": 1, "Y": 5})
    assert fit.estimates == {}


def test_a_degenerate_group_is_named():
    with pytest.raises(InputError, match="state Y: The variance between risks needs"):
        credibility.buhlmann_straub(STATES[:9], by=["state"])


def test_a_group_column_named_like_a_result_does_not_replace_it():
    fit = credibility.mortality_ratio({"segment": ["A", "B"], "actual": [9, 8], "expected": 10}, by="segment")
    assert fit.rows[["group_segment", "ratio"]].to_numpy().tolist() == [["A", 0.9], ["B", 0.8]]


def test_every_problem_is_listed_at_once():
    table = {"risk": ["A", "", "B"], "ratio": [1, 2, "n/a"], "weight": [-1, 1, 1]}
    with pytest.raises(InputError) as caught:
        credibility.buhlmann_straub(table, collective="mean", by="region")
    places = [str(problem.location) for problem in caught.value.problems]
    assert places == [
        "collective",
        "experience, region",
        "experience row 2, risk",
        "experience row 1, weight",
        "experience row 3, ratio",
    ]


def test_a_fault_in_every_row_is_counted_rather_than_listed():
    with pytest.raises(InputError, match="The same applies to 950 more rows") as caught:
        credibility.amount_weighted({"amount": [-1] * 1000, "deaths": 0})
    assert len(caught.value.problems) == 51


def test_a_misspelled_optional_column_draws_a_warning():
    fit = credibility.buhlmann_straub(STATES.rename(columns={"weight": "wieght"}))
    assert 'rename it "weight"' in next(one.message for one in fit.findings if one.severity == "warning")


def test_an_index_of_risks_counts_as_a_column_and_the_frame_is_left_alone():
    frame = STATES[:6].drop(columns="state").set_index("risk")
    before = frame.copy()
    assert credibility.buhlmann_straub(frame).rows["risk"].tolist() == ["A", "B"]
    pd.testing.assert_frame_equal(frame, before)


def test_a_study_prints_for_a_terminal_and_a_notebook_with_names_kept_as_text():
    fit = credibility.buhlmann_straub(STATES[:6].replace({"A": "<b>\x1b[2J"}))
    assert "B 3 1.66667 87.50% 1.58333" in " ".join(repr(fit).split())
    assert "\x1b" not in repr(fit)
    assert "&lt;b&gt;" in fit._repr_html_()


def test_a_study_can_pass_between_processes():
    fit = credibility.full_standard()
    assert str(pickle.loads(pickle.dumps(fit))) == str(fit)


def test_a_frame_and_a_file_are_read_by_the_same_header_rules(tmp_path):
    headers = ["Risk", "Cal Yr", "Earned premium ($000)", "Loss ratio (%)"]
    rows = [["A", 2024, 1, 50], ["A", 2025, 3, 70], ["B", 2024, 2, 90], ["B", 2025, 2, 100]]
    frame = pd.DataFrame(rows, columns=headers)
    frame.to_csv(tmp_path / "table.csv", index=False)
    request = StudyRequest("buhlmann-straub", Location("filing.yaml"), table=tmp_path / "table.csv")
    for study in (credibility.buhlmann_straub(frame), run_study(request).study):
        assert study.rows["weight"].tolist() == [4000, 4000]
        assert study.rows["mean"].tolist() == pytest.approx([0.65, 0.95])


def test_a_frames_labels_keep_their_type_and_true_counts_as_one():
    lives = {"segment": [7, 7, 9], "died": [True, False, True], "rate": 0.5}
    rows = credibility.mortality_ratio(lives).rows
    assert (rows["segment"].tolist(), rows["actual"].tolist()) == ([7, 9], [1, 1])
