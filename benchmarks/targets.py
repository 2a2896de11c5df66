"""Each target, measured. A function gives the rows of the table that it fills."""

import subprocess
import sys
from functools import partial
from typing import NamedTuple

import market
import numpy as np
import pandas as pd
from bench import EXAMPLE, OURS, PEERS, RATEFILING
from page import waits_after_edit
from timing import in_turn, process, reported

MILLION = 1_000_000
ZEN_SAMPLE = 20_000
SEPARATE_SAMPLE = 5
HEAVY = ("pandas", "scipy", "weasyprint")


class Row(NamedTuple):
    """`met` is None for a figure that is only reported."""

    work: str
    beside: str
    ours: str
    theirs: str
    result: str
    target: str
    met: bool | None


def seconds(value):
    return f"{value:.3g} s"


def faster(work, beside, ours, theirs, least):
    ratio = theirs / ours
    target, met = (f"at least {least}×", ratio >= least) if least else ("reported", None)
    return Row(work, beside, seconds(ours), seconds(theirs), f"{ratio:.1f}× as fast", target, met)


def within(work, beside, ours, theirs, most):
    ratio = ours / theirs
    target, met = (f"at most {most}×", ratio <= most) if most else ("reported", None)
    return Row(work, beside, seconds(ours), seconds(theirs), f"{ratio:.2f}× the time", target, met)


def under_a_gigabyte(row, cost):
    return row._replace(
        result=f"{row.result}, in {cost.megabytes:,.0f} MB",
        target=f"{row.target}, under 1 GB",
        met=row.met and cost.megabytes < 1_000,
    )


def engines(bench):
    return {
        "ratefiling": (*OURS, "evaluate"),
        "OpenFisca": (bench.python_with("openfisca-core"), PEERS / "with_openfisca.py"),
        "zen-engine": (bench.python_with("zen-engine"), PEERS / "with_zen.py"),
        "NumPy": (sys.executable, PEERS / "with_numpy.py"),
    }


def assert_same_answers(ours, theirs, gaps):
    """A peer's model must agree with ours wherever float32 can tell which side of a threshold it is on."""
    count = len(theirs["new_rate"])
    clear = gaps[:count] > 1e-6
    assert clear.mean() > 0.99
    np.testing.assert_array_equal(theirs["deviation"][clear], ours["deviation"][:count][clear])
    np.testing.assert_allclose(theirs["new_rate"][clear], ours["new_rate"][:count][clear], rtol=1e-5)


def evaluated(bench, cases, commands):
    """Each command's seconds for the cases. They must all give ratefiling's answers."""
    everything = bench.arrays("cases", cases)
    sample = bench.arrays("sample", {name: cells[:ZEN_SAMPLE] for name, cells in cases.items()})
    answers = {name: bench.scratch / f"{name}.npz" for name in commands}
    runs = [
        partial(reported, *command, sample if name == "zen-engine" else everything, answers[name])
        for name, command in commands.items()
    ]
    costs = in_turn(2, *runs)
    loss_ratio = cases["incurred_claims"] / cases["earned_premium"]
    gaps = np.abs(loss_ratio - 0.45)
    for factor in map(float, market.table_4()["credibility"]):
        gaps = np.minimum(gaps, np.abs(factor * np.abs(loss_ratio - cases["presumptive_loss_ratio"]) - 0.05))
    for path in answers.values():
        assert_same_answers(np.load(answers["ratefiling"]), np.load(path), gaps)
    return [cost.seconds for cost in costs]


def evaluate(bench):
    commands = engines(bench) | {"text": (*OURS, "evaluate_text")}
    ours, openfisca, zen, numpy, text = evaluated(bench, market.ordinary_cases(MILLION), commands)
    yield faster("`evaluate`, 1,000,000 California cases of three coverages", "OpenFisca", ours, openfisca, 2)
    yield faster("the same", f"zen-engine, scaled from {ZEN_SAMPLE:,}", ours, zen * MILLION / ZEN_SAMPLE, 50)
    yield within("the same", "NumPy by hand, no checks", ours, numpy, 3)
    yield faster("the same, with names and choices as text", "OpenFisca, with neither", text, openfisca, None)
    pair = {name: commands[name] for name in ("ratefiling", "OpenFisca")}
    ours, openfisca = evaluated(bench, market.ordinary_cases(MILLION, life_only=True), pair)
    yield faster("`evaluate`, life coverage alone, by life years", "OpenFisca", ours, openfisca, 2)


def boundaries(bench):
    cases, verdicts = market.boundary_cases()
    path, answers, wrong = bench.arrays("boundary", cases), bench.scratch / "verdicts.npz", {}
    for name, command in engines(bench).items():
        process(*command, path, answers)
        wrong[name] = int((np.load(answers)["deviation"] != verdicts).sum())
    ours = wrong.pop("ratefiling")
    theirs = "wrong: " + ", ".join(f"{name} {count}" for name, count in wrong.items())
    work = f"verdicts on {len(verdicts)} cases on a threshold or a cent beside it"
    yield Row(work, "exact fractions", f"{ours} wrong", theirs, f"{ours} wrong", "none wrong", ours == 0)


def check(bench):
    one, many = (partial(process, *RATEFILING, "check", path) for path in (EXAMPLE, bench.filings(1_000)))
    peer = partial(process, bench.python_with("openfisca-core"), PEERS / "with_openfisca.py")
    ours, openfisca = (cost.cpu_seconds for cost in in_turn(7, one, peer))
    tracing = [sys.executable, "-X", "importtime", *RATEFILING[1:], "check", EXAMPLE]
    trace = subprocess.run(tracing, capture_output=True, text=True, check=True).stderr
    loaded = sorted({line.rpartition("|")[2].strip() for line in trace.splitlines()}.intersection(HEAVY))
    row = within("`check`, one filing, cold (CPU)", "OpenFisca, one case, cold", ours, openfisca, 1)
    yield row._replace(
        result=f"{row.result}; loads {', '.join(loaded) or 'none of them'}",
        target=f"{row.target}; no pandas, SciPy or WeasyPrint",
        met=row.met and not loaded,
    )
    yield within("`check`, 1,000 filings (CPU)", "`check` of one", many().cpu_seconds, ours, 20)


def diagnosis(bench):
    printed, times = bench.scratch / "findings.txt", []
    for command in (RATEFILING, bench.release()):
        times.append(process(*command, *bench.mistaken(1_000), output=printed, status=1).seconds)
        assert "value-departs" in printed.read_text("utf-8")
    yield faster("`check`, 1,000 cases that each need diagnosis", "the first release", *times, 2)


def ledger(bench):
    results, totals = bench.scratch / "results.csv", bench.scratch / "totals.txt"
    script = sys.executable, PEERS / "ledger_with_pandas.py"
    for formatted in (False, True):
        folder = bench.ledger(22_000, formatted)
        table = folder / "ledger.csv"
        ours, theirs = in_turn(
            3,
            partial(process, *RATEFILING, "calc", folder, "--format", "csv", output=results),
            partial(process, *script, table, int(formatted), output=totals),
        )
        sums = pd.read_csv(results)[["total_premium", "total_claims"]].sum()
        np.testing.assert_allclose(sums, np.loadtxt(totals), rtol=1e-9)
        rows = table.read_bytes().count(b"\n") - 1 - formatted
        work = "the same, as a formatted report" if formatted else f"`calc`, a ledger of {rows:,} rows"
        yield under_a_gigabyte(within(work, "pandas only summing it", ours.seconds, theirs.seconds, 4), ours)


def page(bench):
    few, many = waits_after_edit(10), waits_after_edit(1_000)
    yield within("the page, 1,000 cases: the edited case's rate", "10 cases", many.idle, few.idle, 2)
    yield within("the same, while the last edit is still calculating", "10 cases", many.busy, few.busy, 2)
    yield within(
        "the same, until every case's results are shown", "10 cases", many.results, few.results, None
    )


def memo(bench):
    page, out = bench.scratch / "page.html", bench.scratch / "out.pdf"
    process(*OURS, "memorandum_html", EXAMPLE, page)
    one = partial(process, *RATEFILING, "memo", EXAMPLE, "-o", out)
    ours, bare = in_turn(3, one, partial(process, sys.executable, PEERS / "with_weasyprint.py", page, out))
    yield within("one memorandum, cold", "WeasyPrint alone, cold, same HTML", ours.seconds, bare.seconds, 1.4)


def long_memo(bench):
    arguments = "memo", bench.filing(300), "-o", bench.scratch / "out.pdf"
    times = (process(*command, *arguments).seconds for command in (RATEFILING, bench.release()))
    yield faster("a memorandum of 300 cases", "the first release", *times, 2)


def memos(bench):
    filings, folder = bench.filings(100), bench.scratch / "memoranda"
    together = process(*RATEFILING, "memo", filings, "-o", folder).seconds
    assert len(list(folder.rglob("*.pdf"))) == 100
    sample = sorted(filings.iterdir())[:SEPARATE_SAMPLE]
    apart = sum(process(*RATEFILING, "memo", each, "-o", folder / "one.pdf").seconds for each in sample)
    beside = f"100 commands, scaled from {SEPARATE_SAMPLE}"
    yield faster("100 memoranda, one command", beside, together, apart * 100 / SEPARATE_SAMPLE, 3)


def buhlmann(bench):
    count, periods = 100_000, 10
    experience, ours_file, theirs_file = (bench.scratch / f"{name}.bin" for name in ("risks", "ours", "cm"))
    np.hstack(market.risks(count, periods)).tofile(experience)
    ours = reported(*OURS, "study", "buhlmann_straub", count, ours_file).seconds
    theirs = reported(
        bench.rscript(), PEERS / "with_actuar.R", experience, count, periods, theirs_file
    ).seconds
    np.testing.assert_allclose(np.fromfile(ours_file), np.fromfile(theirs_file), rtol=1e-9)
    yield faster("`buhlmann_straub`, 100,000 risks × 10 periods", "`cm` in actuar", ours, theirs, 2)


def calc_command(table):
    return *RATEFILING, "calc", table, "--rule", "ca-credit", "--format", "csv"


def calc(bench):
    table, results = bench.table(MILLION), bench.scratch / "results.csv"
    ours = process(*calc_command(table), output=results)
    assert results.read_bytes().count(b"\n") == MILLION + 1
    theirs = reported(sys.executable, PEERS / "with_pandas.py", table, results, bench.scratch / "copy.csv")
    work, beside = "`calc`, 1,000,000 rows, CSV to CSV", "pandas reading and writing them"
    yield under_a_gigabyte(within(work, beside, ours.seconds, theirs.seconds, 2), ours)


def scaling(bench):
    def command(*arguments, status=0):
        return process(*RATEFILING, *arguments, status=status)

    def memo_of(filing, suffix):
        return command("memo", filing, "-o", bench.scratch / f"scaled.{suffix}")

    letter = "--letter", bench.scratch / "letter.docx"
    paths = {
        "`calc`, a ledger of {:,} accounts": (2_200, lambda n: command("calc", bench.ledger(n))),
        "its memorandum, {:,} accounts": (500, lambda n: memo_of(bench.ledger(n), "pdf")),
        "its workbook, {:,} accounts": (500, lambda n: memo_of(bench.ledger(n), "xlsx")),
        "`check`, {:,} projected plans with schedules": (
            30,
            lambda n: command("check", bench.projected(n // 3)),
        ),
        "a PDF memorandum, {:,} cases": (30, lambda n: memo_of(bench.filing(n), "pdf")),
        "a Word memorandum, {:,} cases": (30, lambda n: memo_of(bench.filing(n), "docx")),
        "a state form and its letter, {:,} cases": (
            30,
            lambda n: command(*bench.mistaken(n, form=True), *letter, status=1),
        ),
        "`hierarchical`, {:,} risks": (10_000, lambda n: reported(*OURS, "study", "hierarchical", n)),
        "`regression`, {:,} risks": (10_000, lambda n: reported(*OURS, "study", "regression", n)),
        "`evaluate`, {:,} three-year cases": (100_000, lambda n: reported(*OURS, "evaluate_years", n)),
        "`calc`, {:,} rows": (100_000, lambda n: process(*calc_command(bench.table(n)))),
    }
    for work, (usual, measure) in paths.items():
        small, large = measure(usual), measure(10 * usual)
        time, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
        ours, theirs = (f"{seconds(cost.seconds)}, {cost.megabytes:,.0f} MB" for cost in (large, small))
        result, met = f"{time:.1f}× the time, {memory:.1f}× the memory", max(time, memory) <= 12
        yield Row(work.format(10 * usual), f"{usual:,}", ours, theirs, result, "at most 12×", met)


_ALL = (
    ledger,
    long_memo,
    memo,
    memos,
    diagnosis,
    page,
    check,
    evaluate,
    boundaries,
    calc,
    buhlmann,
    scaling,
)
TARGETS = {each.__name__: each for each in _ALL}
