"""Nothing that could matter is set aside quietly."""

import csv
import random
import re
import shutil
import string
from fractions import Fraction

import pandas as pd
import pytest

import ratefiling
from ratefiling.bulk import opening
from ratefiling.findings import InputError
from ratefiling.tables.similar_names import alike_names
from sample_filings import HEADER, codes, contents, errors, filing, refused, table
from support import CATALOG, FILINGS, ROOT, RULE_IDS, run

DATA = ROOT / "tests" / "data"
CALIFORNIA = {"coverage": "life", "prima_facie_rate": "0.61", "presumptive_loss_ratio": "54.47%"}
NORTH_CAROLINA = {
    "class_loss_ratio": "57%",
    "class_claim_count": 900,
    "expense_ratio": "40%",
    "current_rate": "0.50",
}


def settings(values):
    return [f"--set={name}={value}" for name, value in values.items()]


def warned(read):
    return [f.code for holder in (read, *read.cases) for f in holder.findings if f.severity == "warning"]


def with_column(header, first, second):
    return f"{HEADER},{header}\nA,2024,100,60,{first}\nA,2025,100,60,{second}\n"


@pytest.mark.parametrize(
    ("source", "options", "said"),
    [
        ("figures-on-total-row", [], "row 4, proposed_rate: The proposed rate, $0.61, is above"),
        ("proposed-rate-header", [], "warning column-set-aside"),
        ("name-spelt-twice", [], '"Auto-Dealers" and "Auto Dealers" share no year'),
        (
            "other-state/multistate.csv",
            ["--rule=nc-credit", *settings(NORTH_CAROLINA)],
            '"SC" here, and "NC"',
        ),
    ],
)
def test_a_pass_that_checked_nothing_is_a_failure(source, options, said):
    checked = run("check", DATA / source, "--strict", *options)
    assert checked.status == 1
    assert said in checked.out


@pytest.mark.parametrize(
    ("header", "first", "second", "warns"),
    [
        ("Asked", "", "0.61", True),
        ("Asked", "n/a", "$2", True),
        ("Number of policies", "2024", "2025", True),
        ("Notes", "0.61", "", True),
        ("State", "NC", "SC", True),
        ("State", "NC", "nc", False),
        ("State", "NC", "", False),
        ("Policy number", "4417", "9210", False),
        ("Branch", "012", "012", False),
        ("Row", "1", "2", False),
        ("Report year", "2025", "2026", False),
        ("Valued", "3/31/2025", "3/31/2026", False),
        ("Notes", "audited", "draft", False),
        ("Background", "one large claim was paid in March", "the account moved to a new owner", False),
    ],
)
def test_an_unused_column_warns_if_it_could_matter(header, first, second, warns):
    read = table(with_column(header, first, second))
    assert warned(read) == ["column-set-aside"] * warns
    assert "columns-not-used" in codes(read)


def test_a_code_that_differs_within_a_case_is_a_label():
    text = with_column("Plan code", "17", "42") + "B,2025,100,60,17\n"
    assert warned(table(text)) == ["column-set-aside"]


@pytest.mark.parametrize("listed", ["[Asked, state]", "others"])
def test_ignore_columns_ends_the_warnings(listed):
    text, rows = (
        f"rule: sample\nignore_columns: {listed}\n",
        with_column("Asked ($),State", "1.5,NC", "1.5,SC"),
    )
    assert warned(table(rows)) == ["column-set-aside"] * 2
    assert warned(filing(f"{text}experience: t.csv\n", rows)) == []
    assert codes(filing(f"{text}experience: [{{EP: 100, incurred_claims: 60, Asked: 1.5}}]\n")) == []


def test_an_ignored_column_is_not_read_even_if_it_names_an_input():
    read = table(with_column("EP", "5", "6"), ignore_columns=("EP",))
    assert (read.cases[0].yearly["earned_premium"], warned(read)) == ((100, 100), [])


def test_figures_outside_the_table_are_a_warning():
    rows = f"{HEADER}\nA,2025,100,60\n"
    for text in (f"Proposed rate,0.61\n{rows}", f"{rows}\nProposed rate: 0.61\n"):
        assert warned(table(text)) == ["figure-set-aside"]
    assert warned(table(f"{HEADER},\nA,2025,100,60,0.61\n")) == ["column-set-aside"]


def test_a_figure_only_on_a_total_row_is_used_or_refused():
    rows = f"{HEADER},proposed_rate,claim_count\nA,2024,100,60,,\nA,2025,100,60,,\n"
    (case,) = table(f"{rows}A,Total,200,120,0.61,0\n").cases
    assert (case.values["proposed_rate"], case.locations["proposed_rate"].row) == (Fraction("0.61"), 4)
    assert 'row 4, claim_count: "9" stands only on this row' in refused(table, f"{rows}A,Total,200,120,,9\n")
    two = f"{rows}B,2025,100,60,{{}},\nTotal,,300,180,0.61,\n"
    assert 'row 5, proposed_rate: "0.61" stands only on this row' in refused(table, two.format(""))
    assert warned(table(two.format("0.5"))) == ["figure-set-aside"]


@pytest.mark.parametrize(
    "header", ["claim_count ($)", "Claim factor (USD)", "proposed_rate (%)", "Number of claims per 1000"]
)
def test_a_unit_that_does_not_fit_is_refused(header):
    assert "The header says" in refused(table, with_column(header, "1", "1"))


def test_a_percent_on_money_is_refused_and_a_qualifier_is_not():
    with pytest.raises(InputError, match='says percent, but "Incurred claims" is an amount in dollars'):
        ratefiling.calculate(DATA / "percent-on-money")
    read = table("earned_premium,Claims at 100%\n100,60\n", columns={"incurred_claims": "Claims at 100%"})
    assert read.cases[0].yearly["incurred_claims"] == (60,)


@pytest.mark.parametrize(
    ("other", "alike"),
    [
        *((name, True) for name in ("Auto-Dealers", "Auto Daelers", "Auto Dealer", "Dealers, Auto")),
        ("Auto Dealers Inc.", True),
        *((name, False) for name in ("Auto Dealers 2", "Auto Dealers II", "Boat Dealers")),
    ],
)
def test_alike_names_are_found_wherever_they_stand(other, alike):
    names = ["Auto Dealers", "Banks", other]
    assert alike_names(names, [1, 3, 2]) == ({2: 0} if alike else {})
    assert alike_names(names, [1, 3, 1]) == {}


def test_one_misspelling_is_found_among_22000_names():
    pick = random.Random(1)
    names = ["".join(pick.choices(string.ascii_lowercase, k=14)) for _ in range(22_000)]
    periods = [1 + at % 2 for at in range(len(names))]
    assert alike_names([*names, names[0][:-1] + "é"], [*periods, 2]) == {22_000: 0}


@pytest.mark.parametrize("mark", ['""""', "''", "〃", "ditto", "do."])
def test_a_ditto_mark_is_no_name(mark):
    rows = f"{HEADER}\nA,2024,100,60\n{{}},2025,100,60\n"
    assert contents(table(rows.format(mark))) == contents(table(rows.format("A")))
    assert "names no case" in errors(table(f"case,EP,incurred_claims\nA,100,60\n{mark},100,60\n"))


def test_two_bare_ditto_marks_do_not_swallow_a_row():
    assert "row 3: A ditto mark" in refused(table, f'{HEADER}\nA,2023,1,1\n",2024,1,1\n",2025,1,1\n')


@pytest.mark.parametrize("remark", ["see note 2", "TBD", "-"])
def test_a_remark_in_a_submitted_cell_is_not_compared(remark):
    read = table(with_column("submitted_loss_ratio,submitted_deviation", ",", f"{remark},{remark}"))
    assert (read.cases[0].valid, read.cases[0].submitted) == (True, {})
    assert warned(read) == ["submitted-not-compared"] * 2


def test_large_tables_and_frames_have_the_same_warnings(tmp_path, monkeypatch):
    rows = [(f"Dealer {n}", year, "NC", None, "") for n in range(120) for year in (2024, 2025)]
    rows += [("Banks", 2024, "NC", None, ""), ("Zed", 2024, "NC", None, ""), ("''", 2025, "SC", 0.61, "TBD")]
    rows += [("Bnaks", 2025, "NC", None, "")]
    frame = pd.DataFrame(rows, columns=["case", "year", "State", "Asked", "submitted_new_rate"])
    frame = frame.assign(earned_premium=400000, incurred_claims=160000, life_years=6000)
    with pytest.warns(UserWarning, match="column-set-aside") as caught:
        found = ratefiling.evaluate("ca-credit", frame, **CALIFORNIA).set_index("case")["findings"]
    assert [
        column in str(each.message) for each, column in zip(caught, ["Asked", "State"], strict=False)
    ] == [True] * 2
    assert "case-names-alike" in found["Bnaks"]
    assert "submitted-not-compared" in found["Zed"]
    for name in ("''", "Zed"):
        frame.replace({"case": {"''": name}}).to_csv(tmp_path / "t.csv", index=False)
        printed = []
        for size in (2**30, 0):
            monkeypatch.setattr(opening, "LARGE_BYTES", size)
            said = run("calc", tmp_path / "t.csv", "--rule=ca-credit", *settings(CALIFORNIA), "--format=csv")
            on_table = [line for line in said.err.splitlines() if line.startswith("warning column-set-aside")]
            printed.append((on_table, [row["findings"] for row in csv.DictReader(said.out.splitlines())]))
        assert printed[0] == printed[1]
        assert len(printed[0][0]) == 2


@pytest.mark.parametrize("rows", [100, 101])
@pytest.mark.parametrize("dtype", ["float32[pyarrow]", "halffloat[pyarrow]", "Float32", "float32"])
def test_narrow_floats_meet_a_threshold_alike_on_both_paths(dtype, rows):
    def deviation(ratio):
        frame = pd.DataFrame({"presumptive_loss_ratio": ratio, "earned_premium": 1_000_000})
        inputs = {
            "coverage": "life",
            "prima_facie_rate": "0.61",
            "incurred_claims": 450000,
            "life_years": 5600,
        }
        return set(ratefiling.evaluate("ca-credit", frame, **inputs)["deviation"])

    assert deviation(pd.Series([0.55] * rows, dtype=dtype)) == deviation(["0.55"]) == {"downward"}


def test_a_point_before_three_digits_between_tabs_is_ambiguous():
    text = "earned_premium\tincurred_claims\n600.000\t{}\n"
    assert '"600.000" could be 600000 or 600.000' in errors(table(text.format("240.000")))
    assert table(text.format("240.5")).cases[0].yearly["earned_premium"] == (600,)


@pytest.mark.parametrize("name", ["Peña", "Café", "García"])
def test_mac_roman_is_a_warning(name):
    text = f"{HEADER}\n{name} Macy’s,2025,100,60\n"
    (finding,) = table(text.encode("mac_roman")).findings
    assert (finding.code, finding.location.row) == ("encoding-assumed", 2)
    assert f'should be "{name}"' in finding.message
    assert codes(table(text.encode("cp1252"))) == codes(table(text)) == []


def test_an_xls_formula_with_no_saved_value_is_refused():
    with pytest.raises(InputError, match="F2, premium_factor: This formula has no saved value"):
        ratefiling.calculate(
            DATA / "xls-unsaved-formula" / "t.xls", rule="limited-fluctuation", inputs={"full_standard": 1082}
        )


def test_a_workbook_may_have_its_parts_at_the_root():
    file = DATA / "xlsx-parts-at-root" / "t.xlsx"
    (case,) = ratefiling.calculate(file, rule="limited-fluctuation", inputs={"full_standard": 1082}).cases
    assert case.values["adjusted_loss_ratio"] == Fraction("0.6")


MAY_BE_REFUSED = (
    "on the grand total",
    "under a misspelled header",
    "behind an alike name",
    "behind a ditto mark",
)


def disguises(rows, column, figure, pick):
    """A case's `rows`, which lack `column`, with `figure` for it in each place where it could be missed."""
    header, name = list(rows[0]), rows[0]["case"]
    cells = [list(row.values()) for row in rows]

    def plus(title, at=None):
        at = pick.randrange(len(rows)) if at is None else at
        return [[*header, title], *([*row, figure * (n == at)] for n, row in enumerate(cells))]

    def total(**labels):
        return [*plus(column, -1), [*(labels.get(each, "") for each in header), figure]]

    def transposed(table):
        return [list(line) for line in zip(*table, strict=True)]

    def renamed(other):
        table = plus(column, len(rows) - 1)
        table[-1][header.index("case")] = other
        return table

    slip = pick.randrange(1, len(name))
    other = pick.choice(["Asked", "Filed", "Selected ($)", "Notes", " ".join(reversed(column.split("_")))])
    items = [line for line in transposed(plus(column)) if line[0] not in ("case", "year")]
    years = [row.get("year", "2025") for row in rows]
    return {
        "in its place": plus(column),
        "on the case's total": total(case=name, year="Total") if "year" in header else total(case="Total"),
        "on the grand total": total(case="Grand total"),
        "under another header": plus(other),
        "under a misspelled header": plus(column[:-2] + column[-1]),
        "under no header": plus(""),
        "in a title": [[column, figure], [], header, *cells],
        "in a note": [header, *cells, [], [f"{column}: {figure}"]],
        "behind an alike name": renamed(name[:slip] + "-" + name[slip:]),
        "behind a ditto mark": renamed('"'),
        "in a form": transposed(plus(column)),
        "under another label in a form": transposed(plus(other)),
        "with years across": [["case", "item", *years], *([name, *line] for line in items)],
        "under Total with years across": [
            ["case", "item", *years, "Total"],
            *([name, *line, ""] for line in items[:-1]),
            [name, column, *[""] * len(years), figure],
        ],
        "with years in the headers": [
            ["case", *(f"{line[0]} {year}" for line in items for year in years)],
            [name, *(cell for line in items for cell in line[1:])],
        ],
    }


@pytest.mark.parametrize("rule_id", RULE_IDS)
def test_a_failing_figure_cannot_be_hidden_from_a_strict_check(rule_id, tmp_path):
    """The figure is a proposed rate or, under a rule that has none, a wrong submitted result."""
    rule, folder = CATALOG.find(rule_id), shutil.copytree(FILINGS / rule_id, tmp_path / "filing")
    # Only one case is kept, so a rate schedule would have cells for no case.
    filing = folder / "filing.yaml"
    filing.write_text(re.sub(r"(?m)^rate_schedule:.*\n", "", filing.read_text("utf-8")), "utf-8")
    file = folder / "experience.csv"
    rows = list(csv.DictReader(file.read_text("utf-8").splitlines()))
    proposed = [name for name in rule.inputs if name.startswith("proposed") and name in rows[0]]
    ratios = [
        f"submitted_{name}" for name, line in rule.lines.items() if line.kind == "percent" and not line.when
    ]
    column = (proposed or ratios)[0]
    figure = "9999.99" if column.endswith("_rate") else "99.9%"
    rows = [{k: v for k, v in row.items() if k != column} for row in rows if row["case"] == rows[0]["case"]]

    def check(table, ignore=()):
        with file.open("w", encoding="utf-8", newline="") as stream:
            csv.writer(stream).writerows(table)
        return ratefiling.check(folder, strict=True, ignore=ignore)

    sound = [list(rows[0]), *(list(row.values()) for row in rows)]
    # Warnings that the example has anyway must not be what fails it.
    usual = {finding.code for _, finding in check(sound).filings[0].all_findings()}
    assert check(sound, usual).passed
    for where, table_rows in disguises(rows, column, figure, random.Random(rule_id)).items():
        review = check(table_rows, usual)
        assert review.filings[0].verdict in (("fail", "invalid") if where in MAY_BE_REFUSED else ("fail",)), (
            where
        )
