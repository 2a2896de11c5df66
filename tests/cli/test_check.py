import shutil
import subprocess
import sys

import pytest
import yaml

from reviewing import CUT, write_filing
from support import FILINGS, ROOT, RULE_IDS, run

FLAWED = FILINGS / "ca-credit-flawed" / "submitted.yaml"
OVERRIDE = "overrides:\n  corridor: {value: 4%, reason: Approved by letter.}\n"


def check(*arguments):
    done = run("check", *arguments, "--format", "json")
    return done.status, done.json["filings"]


def codes(filing):
    findings = [*filing["findings"], *(each for case in filing["cases"] for each in case["findings"])]
    return {finding["code"] for finding in findings}


def test_every_example_filing_passes_and_the_others_are_passed_over_aloud():
    done = run("check", FILINGS, "--format", "json")
    assert done.status == 0
    assert {filing["rule"]["id"] for filing in done.json["filings"]} == set(RULE_IDS)
    assert "submitted.yaml looks like a filing" in done.err and "reports.yaml looks like a filing" in done.err


def test_a_strict_check_that_only_warnings_fail_says_how_to_accept_them():
    codes = "filing-passed-over,regulation-replaced"
    done = run("check", FILINGS, "--strict")
    assert done.status == 1 and f"add --ignore {codes}." in done.out
    assert run("check", FILINGS, "--strict", "--ignore", codes).status == 0
    assert "Only warnings" not in run("check", FLAWED, FILINGS / "nm-credit", "--strict").out


def test_the_flawed_submission_has_each_mistake_once():
    status, (filing,) = check(FLAWED)
    errors = [
        (case["case"], each["code"], each["line"], each["location"]["row"])
        for case in filing["cases"]
        for each in case["findings"]
        if each["severity"] == "error"
    ]
    assert (status, filing["verdict"], filing["path"]) == (1, "fail", str(FLAWED))
    assert errors == [
        ("Dealers", "value-departs", "loss_ratio", 4),
        ("Dealers", "rate-above-maximum", "new_rate", 4),
        ("Banks", "value-departs", "credibility", 7),
        ("Finance companies", "value-departs", "deviation", 10),
        ("Finance companies", "rate-above-maximum", "new_rate", 10),
    ]
    assert filing["cases"][3]["submitted"]["new_rate"]["status"] == "follows-rounding"


def test_the_json_holds_all_that_calc_gives():
    _, (filing,) = check(FILINGS / "ca-credit")
    calculated = run("calc", FILINGS / "ca-credit", "--format", "json").json
    assert (filing["rule"], filing["findings"]) == (calculated["rule"], calculated["findings"])
    for checked, case in zip(filing["cases"], calculated["cases"], strict=True):
        assert checked.items() >= case.items()


def test_a_proposed_rate_that_ignores_a_cut_fails_in_a_bare_table(tmp_path):
    write_filing(tmp_path, proposed_rate="0.61")
    status, (filing,) = check(tmp_path / "filing.csv", "--rule", "ca-credit")
    assert (status, codes(filing)) == (1, {"rate-above-maximum"})


def test_a_submitted_column_that_names_no_line_is_invalid(tmp_path):
    done = run("check", write_filing(tmp_path, submitted_new_rte="0.54"))
    assert done.status == 2 and "submitted_new_rte" in done.err


def test_invalid_wins_over_fail_and_stops_nothing_else(tmp_path):
    write_filing(tmp_path / "a", submitted_new_rate="0.99")
    write_filing(tmp_path / "b").write_text("rule: [ca-credit\n")
    write_filing(tmp_path / "c")
    status, filings = check(tmp_path, tmp_path / "absent.yaml")
    assert (status, [each["verdict"] for each in filings]) == (2, ["fail", "invalid", "pass", "invalid"])
    assert (filings[1]["rule"], filings[1]["cases"], codes(filings[1])) == (None, [], {"input-invalid"})


def test_an_invalid_case_keeps_its_place_while_the_rest_are_checked(tmp_path):
    path = write_filing(tmp_path, submitted_new_rate="0.99")
    with (tmp_path / "filing.csv").open("a") as table:
        table.write("Banks,life,0.5447,0.61,12000,lots,1,0.5\n")
    status, (filing,) = check(path)
    assert (status, [case["outcome"] for case in filing["cases"]]) == (2, ["departs", "invalid"])


def test_nothing_to_check_is_never_a_pass(tmp_path):
    (tmp_path / "empty").mkdir()
    (tmp_path / "empty" / "settings.yaml").write_text("rule: of thumb\ncolour: red\n")
    shutil.copytree(ROOT / "rules" / "ca-credit", tmp_path / "empty" / "rule")
    done = run("check", tmp_path / "empty", write_filing(tmp_path / "good"))
    assert done.status == 2 and "holds no filing" in done.err
    assert run("check").status == 2


def test_a_folder_without_filings_is_not_counted_as_one(tmp_path):
    (tmp_path / "empty").mkdir()
    assert run("check", tmp_path / "empty").out.endswith(
        "No filing was checked. 1 error, 0 warnings, 0 notes.\n"
    )
    out = run("check", tmp_path / "empty", write_filing(tmp_path / "good")).out
    assert "Checked 1 filing " in out and "0 invalid. Nothing could be checked in 1 folder." in out


@pytest.mark.parametrize("form", ["text", "github"])
def test_the_summary_counts_the_files_passed_over(tmp_path, form):
    for name in ("filing.yaml", "filing-2027.yaml", "draft.yaml"):
        write_filing(tmp_path, name)
    out = run("check", tmp_path, "--format", form).out
    assert "Checked 2 filings" in out and "0 invalid. Passed over 1 file." in out


def test_a_bad_folder_of_rules_is_one_error_about_the_call(tmp_path):
    done = run("check", FILINGS, "--rules", tmp_path / "absent")
    assert (done.status, done.out, done.err.count("error:")) == (2, "", 1)


def test_a_search_takes_the_usual_names_once_each_and_leaves_hidden_folders(tmp_path):
    wanted = [write_filing(tmp_path / "a", name) for name in ("Filing.YML", "life.filing.yaml")]
    write_filing(tmp_path / ".venv")
    write_filing(tmp_path / "b", "draft.yaml").write_text("rule: ca-credit\nexperience: [broken\n")
    (tmp_path / "a" / "loop").symlink_to(tmp_path)
    done = run("check", tmp_path, wanted[0], "--format", "json")
    assert [each["path"] for each in done.json["filings"]] == list(map(str, wanted))
    assert done.status == 0 and "draft.yaml looks like a filing" in done.err


def test_a_folder_without_the_usual_names_has_its_other_filings_checked(tmp_path):
    write_filing(tmp_path, "one.yaml")
    write_filing(tmp_path, "two.yaml", submitted_credibility="1")
    status, filings = check(tmp_path)
    assert (status, [each["verdict"] for each in filings]) == (1, ["pass", "fail"])


def test_an_override_warns_and_the_figures_are_held_against_it(tmp_path):
    # The blend, .7 × .48 + .3 × .5447 = .49941, is between four and five points below.
    path = write_filing(tmp_path, head=OVERRIDE, incurred_claims=240000, submitted_deviation="downward")
    status, (filing,) = check(path)
    assert status == 0 and "parameter-overridden" in codes(filing)
    status, (filing,) = check(path, "--strict")
    assert (status, filing["verdict"]) == (1, "fail")
    status, (filing,) = check(path, "--strict", "--ignore", "parameter-overridden,disclosure-missing")
    assert (status, codes(filing)) == (0, set())


def test_a_filing_that_brings_its_own_rule_is_flagged(tmp_path):
    shutil.copytree(ROOT / "rules", tmp_path / "rules")
    path = write_filing(tmp_path)
    path.write_text(path.read_text().replace("ca-credit", "rules/ca-credit"))
    status, (filing,) = check(path, "--strict")
    assert status == 1 and "own-rule" in codes(filing)


def test_ignore_never_hides_an_error():
    done = run("check", FLAWED, "--ignore", "value-departs", "--ignore", "rate-above-maximum")
    assert done.status == 1 and "error value-departs" in done.out and "does not hide" in done.err


def test_long_output_is_abridged_unless_all_is_asked_for(tmp_path):
    rows = [",".join(map(str, [f"Case {n}", *CUT.values(), "0.99"])) for n in range(60)]
    (tmp_path / "t.csv").write_text("\n".join([",".join(["case", *CUT, "submitted_new_rate"]), *rows]))
    brief, full = (
        run("check", tmp_path / "t.csv", "--rule", "ca-credit", *more).out for more in ([], ["--all"])
    )
    assert (brief.count("is submitted as"), full.count("is submitted as")) == (3, 60)
    assert "57 more" in brief and brief.endswith(
        "0 passed, 1 failed, 0 invalid. 60 errors, 0 warnings, 0 notes.\n"
    )


def loaded_by_check(path):
    script = (
        "import sys\nfrom ratefiling.cli import main\n"
        "try:\n    main(sys.argv[1:])\nexcept SystemExit as stop:\n"
        "    print(stop.code, *sys.modules, file=sys.stderr)"
    )
    done = subprocess.run(
        [sys.executable, "-c", script, "check", path], capture_output=True, text=True, check=True
    )
    status, *loaded = done.stderr.split()
    return status, set(loaded)


def test_a_cold_check_loads_no_heavy_library():
    status, loaded = loaded_by_check(FLAWED)
    assert status == "1" and "pydantic" in loaded
    assert not {"pandas", "numpy", "scipy", "jinja2", "weasyprint", "pypdf"} & loaded


def test_a_cold_check_loads_no_other_command_or_format_and_diagnoses_only_what_is_submitted():
    status, loaded = loaded_by_check(FILINGS / "ca-credit")
    unused = ("cli.calc", "cli.rules", "bulk", "review.diagnosis", "reports.review.junit")
    assert status == "0" and "ratefiling.cli.check" in loaded
    assert not {f"ratefiling.{name}" for name in unused} & loaded


@pytest.mark.parametrize(("rate", "status"), [("0.54", 0), ("0.61", 1)])
def test_the_hook_checks_the_repository_whichever_files_changed(tmp_path, monkeypatch, rate, status):
    (hook,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
    write_filing(tmp_path / "credit", proposed_rate=rate)
    monkeypatch.chdir(tmp_path)
    assert hook["always_run"] and not hook["pass_filenames"]
    assert run(*hook["entry"].split()[1:], *hook["args"]).status == status
