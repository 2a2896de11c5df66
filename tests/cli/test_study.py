import csv
import io
import json
import subprocess
import sys

import pytest
from pytest import approx

from ratefiling.cli import main
from ratefiling.credibility import METHODS

TWO_RISKS = "risk,period,ratio,weight\n=A,1,0,1\n=A,2,1,1\n=A,3,0,1\nB,1,2,1\nB,2,1,1\nB,3,2,1\nC,1,,0\n"


@pytest.fixture
def study(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "risks.csv").write_text(TWO_RISKS)

    def run(command):
        with pytest.raises(SystemExit) as stopped:
            main(["study", *command.split()])
        return stopped.value.code, *capsys.readouterr()

    return run


def test_with_no_method_the_methods_are_listed(study):
    status, out, _ = study("")
    assert status == 0
    assert len(METHODS) == 13
    assert all(f"\n{name} " in out for name in METHODS)


@pytest.mark.parametrize("method", METHODS.values(), ids=list(METHODS))
def test_help_shows_every_option_and_column(study, method):
    status, out, _ = study(f"{method.name} --help")
    assert status == 0
    assert all(f"--{option.name.replace('_', '-')} " in out for option in method.settings)
    assert all(f"\n    {column.name}" in out for column in method.columns)
    assert ("--by " in out) == method.grouped


def test_json_has_the_public_shape_and_null_for_what_does_not_exist(study):
    status, out, _ = study("buhlmann-straub risks.csv --format json")
    record = json.loads(out)
    assert (status, record["method"]) == (0, "buhlmann-straub")
    structure = [
        record["estimates"][name] for name in ("collective_mean", "between_variance", "within_variance")
    ]
    assert structure == approx([1, 7 / 9, 1 / 3])
    assert record["rows"][0] == approx(
        {"risk": "=A", "weight": 3, "mean": 1 / 3, "credibility": 7 / 8, "estimate": 5 / 12}
    )
    assert record["rows"][2]["mean"] is None
    assert [finding["code"] for finding in record["findings"]] == ["no-weight"]


def test_csv_keeps_names_as_text_and_findings_off_standard_output(study):
    _, out, err = study("buhlmann-straub risks.csv --format csv")
    rows = list(csv.DictReader(io.StringIO(out)))
    assert [(row["risk"], row["credibility"]) for row in rows] == [
        ("'=A", "0.875"),
        ("B", "0.875"),
        ("C", "0"),
    ]
    assert rows[2]["mean"] == ""
    assert "no-weight" in err


def test_groups_carry_their_keys_and_estimates(study, tmp_path):
    (tmp_path / "deaths.csv").write_text("Sex,Dead,expected\nF,9,10\nM,30,20\nF,3,10\n")
    record = json.loads(study("mortality-ratio deaths.csv --by sex --column actual=Dead --format json")[1])
    assert [(group["Sex"], group["ratio"]) for group in record["groups"]] == [("F", 0.6), ("M", 1.5)]
    assert [row["Sex"] for row in record["rows"]] == ["F", "M"]


def test_numbers_are_read_as_written_and_results_follow_their_unit(study):
    out = study("limited-fluctuation --claims 8 --standard 1,083 --observed $3.20 --complement $8")[1]
    assert "Estimate $7.59" in " ".join(out.split())


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("full-standard --probability 1.5", "--probability: 1.5 is out of range"),
        ("buhlman", 'Did you mean "buhlmann-straub"?'),
        ("buhlmann-straub", "TABLE: buhlmann-straub needs a table"),
        ("buhlmann-straub absent.csv", "absent.csv"),
        ("buhlmann-straub risks.csv --logs -o out.html", "risks.csv row 2, ratio: 0 has no logarithm"),
        ("buhlmann-straub risks.csv --by region", "region"),
        ("buhlmann-straub risks.csv --column wait=weight", "--column: "),
        ("buhlmann-straub risks.csv -o out.docx", "must end in .pdf or .html"),
        ("beta-binomial --claims 1 --prior-a 1 --prior-b 9", "--exposure: This is missing"),
    ],
)
def test_invalid_input_exits_2_and_writes_nothing(study, tmp_path, command, message):
    status, out, err = study(command)
    assert (status, out) == (2, "")
    assert message in err
    assert [path.name for path in tmp_path.iterdir()] == ["risks.csv"]


def test_the_list_of_commands_does_not_load_the_methods():
    script = (
        "import atexit, sys; from ratefiling.cli import main\n"
        "atexit.register(lambda: print('loaded:', *{'numpy', 'pandas', 'scipy'} & set(sys.modules)))\n"
        "main(['--help'])"
    )
    out = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert "study" in out
    assert out.splitlines()[-1] == "loaded:"
