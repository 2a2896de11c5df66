"""Which uploaded files go together, and what is asked rather than guessed."""

from dataclasses import replace
from itertools import permutations

import pytest

from ratefiling.api.page.pairing import DroppedFile, labeled, submissions
from web.submissions import filing

A, B = filing("Alder Life"), filing("Birch Life")
UNNAMED = "rule: nc-credit\nexperience: experience.csv\n"
ASKED, MISSING = "asked", "missing"


def dropped(*drops):
    """Each drop lists a table's path, or a path with its text. A file's id is its label."""
    entries = [
        (at, *((each, "") if isinstance(each, str) else each))
        for at, drop in enumerate(drops)
        for each in drop
    ]
    files = labeled([DroppedFile("", path, text.encode(), at) for at, path, text in entries])
    return [replace(each, id=each.label) for each in files]


def paired(files):
    return {
        each.file.label: [
            link.file.label if link.file else ASKED if link.candidates else MISSING for link in each.links
        ]
        for each in submissions(files)
    }


@pytest.mark.parametrize("mark", [" (1)", "(1)", " - Copy", " copy 2", " 2", "-2", ""])
@pytest.mark.parametrize("folder", ["", "Downloads/"])
def test_two_filings_that_name_one_table_are_both_asked_in_any_order(folder, mark):
    filings = [(f"{folder}filing.yaml", UNNAMED), (f"{folder}filing{mark}.yaml", UNNAMED)]
    tables = [f"{folder}experience.csv", f"{folder}experience{mark}.csv"]
    for drop in (*permutations(filings + tables), filings + tables[:1]):
        assert list(paired(dropped(drop)).values()) == [[ASKED], [ASKED]]


@pytest.mark.parametrize(
    ("drops", "expected"),
    [
        pytest.param([[("f.yaml", A), "Experience.CSV"]], {"f.yaml": ["Experience.CSV"]}, id="together"),
        pytest.param([[("f.yaml", A)], ["experience.csv"]], {"f.yaml": ["experience.csv"]}, id="table later"),
        pytest.param([["experience.csv"], [("f.yaml", A)]], {"f.yaml": ["experience.csv"]}, id="table first"),
        pytest.param(
            [[("f.yaml", A), "other.csv"]], {"f.yaml": [MISSING], "other.csv": []}, id="another name"
        ),
        pytest.param(
            [[("f (1).yaml", A), "experience.csv"]], {"f (1).yaml": [ASKED]}, id="a second download"
        ),
        pytest.param([[("f.yaml", A), "experience (1).csv"]], {"f.yaml": [ASKED]}, id="a renamed table"),
        pytest.param(
            [[("f.yaml", A), "experience.csv", "experience (1).csv"]], {"f.yaml": [ASKED]}, id="two tables"
        ),
        pytest.param(
            [[("f.yaml", A), "experience.csv"], [("f.yaml", B), "experience.csv"]],
            {"f.yaml": ["experience.csv"], "f.yaml #2": ["experience.csv #2"]},
            id="a drop each",
        ),
        pytest.param(
            [[("f.yaml", A), "experience.csv"], [("f.yaml", B)]],
            {"f.yaml": ["experience.csv"], "f.yaml #2": [MISSING]},
            id="another's table is not borrowed",
        ),
        pytest.param(
            [[("a.yaml", A)], [("b.yaml", B)], ["experience.csv"]],
            {"a.yaml": [ASKED], "b.yaml": [ASKED]},
            id="two wait for one",
        ),
        pytest.param(
            [[("a/f.yaml", A), "a/experience.csv", ("b/f.yaml", B), "b/experience.csv", ("c/f.yaml", B)]],
            {"a/f.yaml": ["a/experience.csv"], "b/f.yaml": ["b/experience.csv"], "c/f.yaml": [MISSING]},
            id="folders",
        ),
        pytest.param([[("a/f.yaml", A), "b/experience.csv"]], {"a/f.yaml": [ASKED]}, id="another folder"),
        pytest.param(
            [[("d/a/f.yaml", filing("A", "..\\data\\t.csv")), "d/data/t.csv"]],
            {"d/a/f.yaml": ["d/data/t.csv"]},
            id="a relative path",
        ),
        pytest.param(
            [[("d/life.yaml", A), ("d/health.yaml", A), "d/experience.csv"]],
            {"d/life.yaml": ["d/experience.csv"], "d/health.yaml": ["d/experience.csv"]},
            id="one company shares a table",
        ),
        pytest.param(
            [[("d/a.yaml", A), ("d/b.yaml", B), "d/experience.csv"]],
            {"d/a.yaml": [ASKED], "d/b.yaml": [ASKED]},
            id="two companies do not",
        ),
        pytest.param(
            [[("a.yaml", filing("A", "t 1.csv")), ("b.yaml", filing("B", "t 2.csv")), "t 1.csv", "t 2.csv"]],
            {"a.yaml": ["t 1.csv"], "b.yaml": ["t 2.csv"]},
            id="numbered names",
        ),
        pytest.param(
            [
                [
                    ("d/nc/f.yaml", "extends: ../f.yaml"),
                    ("d/f.yaml", A),
                    "d/experience.csv",
                    "d/nc/experience.csv",
                ]
            ],
            {"d/nc/f.yaml": ["d/f.yaml", "d/experience.csv"], "d/nc/experience.csv": []},
            id="a base's table is beside the base",
        ),
        pytest.param(
            [[("a.yaml", "extends: b.yaml"), ("b.yaml", "extends: a.yaml")]],
            {"a.yaml": ["b.yaml", "a.yaml"], "b.yaml": ["a.yaml", "b.yaml"]},
            id="a cycle is left to be reported",
        ),
        pytest.param(
            [[("f.yaml", A + "exhibits: [{table: own.csv}]"), "experience.csv", "own.csv", "cover.docx"]],
            {"f.yaml": ["experience.csv"]},
            id="exhibits and letters are not submissions",
        ),
        pytest.param(
            [[("f.yaml", "{"), "t.csv"]], {"f.yaml": [], "t.csv": []}, id="a filing that cannot be read"
        ),
    ],
)
def test_files_are_paired_only_when_it_is_certain(drops, expected):
    assert paired(dropped(*drops)) == expected


def test_one_answer_does_not_settle_another_filing_by_elimination():
    first, *rest = dropped([("a.yaml", A), ("b.yaml", B), "experience.csv", "experience (1).csv"])
    files = [replace(first, pairs={"experience.csv": "experience (1).csv"}), *rest]
    assert paired(files) == {"a.yaml": ["experience (1).csv"], "b.yaml": [ASKED]}


@pytest.mark.parametrize("answer", ["", "a file that was removed"])
def test_a_question_stays_one_after_its_rivals_are_removed(answer):
    first, table = dropped([("a.yaml", A), "experience.csv"])
    assert paired([replace(first, pairs={"experience.csv": answer}), table]) == {"a.yaml": [ASKED]}


def test_a_table_reviewed_on_its_own_is_not_taken_by_a_later_filing():
    table, later = dropped(["experience.csv"], [("b.yaml", B)])
    assert paired([replace(table, on_its_own=True), later]) == {"experience.csv": [], "b.yaml": [ASKED]}
