"""What a review finds: line by line, case by case, for each filing, and in all."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Literal, NamedTuple

from ratefiling.filing.model import Filing, Submitted
from ratefiling.filing.options import NO_OPTIONS, ReadOptions
from ratefiling.findings import INPUT_INVALID, SEVERITIES, Finding
from ratefiling.formatting import Value
from ratefiling.phrases import capitalized, counted, first_few
from ratefiling.remedies import Reader, Remedy
from ratefiling.render import terminal
from ratefiling.rules.model import Line
from ratefiling.worksheet.coverage import UnmadeTest
from ratefiling.worksheet.results import CaseResult, codes

if TYPE_CHECKING:
    import pandas as pd

VALUE_DEPARTS = "value-departs"
VALUE_FOLLOWS_ROUNDING = "value-follows-rounding"
LINE_NOT_APPLICABLE = "line-not-applicable"
NOTHING_CHECKED = "nothing-checked"

Verdict = Literal["pass", "fail", "invalid"]
Status = Literal["agrees", "follows-rounding", "follows-departure", "departs", "not-submitted"]
Outcome = Literal["agrees", "follows-rounding", "departs", "not-submitted", "invalid"]

OUTCOME_LABELS: dict[Outcome, str] = {
    "agrees": "figures agree",
    "follows-rounding": "figures agree except for rounding",
    "departs": "a figure differs",
    "not-submitted": "no figure submitted",
    "invalid": "cannot be calculated",
}
STATUS_LABELS: dict[Status, str] = {
    "agrees": "agrees",
    "follows-rounding": "follows from rounding",
    "follows-departure": "follows from an earlier discrepancy",
    "departs": "differs",
    "not-submitted": "not submitted",
}
NOTHING_COMPARED = "No proposed rate was tested, and no submitted figure was compared."
UNEXPLAINED = "no explanation found"
DOES_NOT_APPLY = "the line does not apply"
_MOST_ROWS_SHOWN = 30
_MOST_CASES_NAMED = 3


class Checked(NamedTuple):
    """How many proposed rates a test read, and how many submitted figures were compared."""

    proposed_rates: int
    submitted_figures: int


@dataclass(frozen=True, slots=True)
class Discrepancy:
    """A wrong figure, described. `explanation` is a short diagnosis, which is the same for similar cases.

    `effect` is on the rule's result. When `cumulative`, it is on top of the case's earlier discrepancies.
    """

    statement: str
    calculation: str
    diagnosis: str
    effect: str
    explanation: str
    remedy: Remedy | None = None
    cumulative: bool = False

    def sentences(self, reader: Reader | None = None) -> tuple[str, ...]:
        """With a `reader`, the remedy comes last."""
        advice = self.remedy.worded(reader) if self.remedy and reader else ""
        effect = f"Effect, carried through{' with the discrepancies above' * self.cumulative}: {self.effect}"
        parts = (self.statement, self.calculation, self.diagnosis, self.effect and effect, advice)
        return tuple(filter(None, parts))


@dataclass(frozen=True, slots=True)
class Comparison:
    """One line: the filer's figure beside the rule's. `shown` is the rule's, to at least as many digits.

    `follows` names the earlier lines that account for a difference: those that were rounded, or those
    that are wrong. `entered` is the submitted figure in the same format as `shown`.
    """

    line: Line
    value: Value | None
    shown: str
    submitted: Submitted | None = None
    status: Status = "not-submitted"
    follows: tuple[str, ...] = ()
    discrepancy: Discrepancy | None = None
    entered: str = ""


@dataclass(frozen=True, slots=True)
class CaseReview:
    """One case. `result` holds the review's findings along with the rule's own.

    `comparisons` holds every line in order, and is empty for a case that is invalid or submits nothing.
    """

    result: CaseResult
    comparisons: Mapping[str, Comparison] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.result.case

    @property
    def findings(self) -> tuple[Finding, ...]:
        return self.result.findings

    @property
    def checked(self) -> Checked:
        compared = sum(each.submitted is not None for each in self.comparisons.values())
        return Checked(self.result.proposed_rates_tested, compared)

    @property
    def first_discrepancy(self) -> Comparison | None:
        return next((each for each in self.comparisons.values() if each.discrepancy), None)

    @property
    def outcome(self) -> Outcome:
        """How the submitted figures came out. The rule's requirements are a separate matter."""
        if not self.result.valid:
            return "invalid"
        statuses = {each.status for each in self.comparisons.values()}
        worst_first: tuple[Outcome, ...] = ("departs", "follows-rounding", "agrees")
        return next((each for each in worst_first if each in statuses), "not-submitted")

    @property
    def explanation(self) -> str:
        first = self.first_discrepancy
        return first.discrepancy.explanation if first and first.discrepancy else ""

    def discrepancy_behind(self, finding: Finding) -> Discrepancy | None:
        comparison = self.comparisons.get(finding.line or "") if finding.code == VALUE_DEPARTS else None
        return comparison.discrepancy if comparison else None


@dataclass(frozen=True, slots=True)
class Group:
    """The cases with the same outcome and explanation."""

    outcome: Outcome
    explanation: str
    cases: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class FilingReview:
    """The review of one file. `filing` is None when it could not be read, and `findings` then say why.

    A `memorandum` submits no figure, but has its printed and attached figures compared. A `folder`
    is one that could not be searched or holds no filing. `options` are the reviewer's choices in reading it.
    `reading` says in sentences which uploaded tables were read, and any choice that no option expresses.
    """

    path: str
    findings: tuple[Finding, ...]
    cases: tuple[CaseReview, ...] = ()
    filing: Filing | None = field(default=None, repr=False, compare=False)
    strict: bool = False
    memorandum: bool = False
    folder: bool = False
    options: ReadOptions = field(default=NO_OPTIONS, repr=False, compare=False)
    reading: tuple[str, ...] = ()

    def __repr__(self) -> str:
        counts = f"{counted(len(self.cases), 'case')}, {finding_counts(self.severities)}"
        return f"<FilingReview {self.path!r}: {self.verdict_in_words}; {counts}>"

    def all_findings(self) -> Iterator[tuple[CaseReview | None, Finding]]:
        """Each finding with its case, those on the filing as a whole first."""
        yield from ((None, finding) for finding in self.findings)
        yield from ((case, finding) for case in self.cases for finding in case.findings)

    def fails(self, finding: Finding) -> bool:
        return finding.severity == "error" or (self.strict and finding.severity == "warning")

    @property
    def verdict(self) -> Verdict:
        failing = {finding.code for _, finding in self.all_findings() if self.fails(finding)}
        if self.filing is None or INPUT_INVALID in failing:
            return "invalid"
        return "fail" if failing else "pass"

    @property
    def severities(self) -> Counter[str]:
        return Counter(finding.severity for _, finding in self.all_findings())

    @property
    def checked(self) -> Checked:
        each = [case.checked for case in self.cases]
        return Checked(sum(one.proposed_rates for one in each), sum(one.submitted_figures for one in each))

    @property
    def figures_compared(self) -> int:
        return self.checked.submitted_figures

    @property
    def nothing_checked(self) -> bool:
        """Whether cases were calculated, but no rate was tested and no figure compared."""
        calculated = any(case.result.valid for case in self.cases)
        return calculated and not self.memorandum and not any(self.checked)

    @property
    def passed_unchecked(self) -> bool:
        """A pass that no reader may be shown as a plain one."""
        return self.nothing_checked and self.verdict == "pass"

    @property
    def verdict_in_words(self) -> str:
        return "pass, but nothing was tested or compared" if self.passed_unchecked else self.verdict

    @property
    def tests_not_made(self) -> dict[UnmadeTest, list[str]]:
        """Each of the rule's tests that lacked an input, with the names of the cases concerned."""
        cases: dict[UnmadeTest, list[str]] = {}
        for case in self.cases:
            for test in (*case.result.tests_not_made, *_period_not_tested(case.result)):
                cases.setdefault(test, []).append(case.name)
        return cases

    @property
    def scope(self) -> str:
        """What was tested and compared, in words for any reader."""
        if not any(case.result.valid for case in self.cases):
            return ""
        if self.nothing_checked:
            return f"{NOTHING_COMPARED} Only the rule's other requirements were checked."
        rates = _were(self.checked.proposed_rates, "proposed rate", "tested")
        if self.memorandum:
            compared = "The memorandum's figures and outcomes were compared with those that its inputs give"
            return f"{capitalized(rates)}. {compared}."
        return f"{capitalized(rates)}, and {_were(self.figures_compared, 'submitted figure', 'compared')}."

    @property
    def not_tested(self) -> tuple[str, ...]:
        """A sentence for each of `tests_not_made`."""

        def which(names: list[str]) -> str:
            every = len(names) == len(self.cases)
            return "" if every else f" for {first_few(names, _MOST_CASES_NAMED)}"

        return tuple(f"Not tested{which(names)}: {test}." for test, names in self.tests_not_made.items())

    @property
    def summary(self) -> tuple[Group, ...]:
        """The cases by outcome, and within an outcome the most common explanation first."""
        names: dict[tuple[Outcome, str], list[str]] = {}
        for case in self.cases:
            names.setdefault((case.outcome, case.explanation), []).append(case.name)
        groups = [Group(*key, tuple(cases)) for key, cases in names.items()]
        order = list(OUTCOME_LABELS)
        groups.sort(key=lambda g: (order.index(g.outcome), g.explanation == UNEXPLAINED, -len(g.cases)))
        return tuple(groups)

    def judged(self, *, strict: bool = False, ignore: Collection[str] = ()) -> "FilingReview":
        """Without the warnings and notes whose codes are in `ignore`. An error is never left out."""

        def kept(findings: tuple[Finding, ...]) -> tuple[Finding, ...]:
            return tuple(each for each in findings if each.severity == "error" or each.code not in ignore)

        if not ignore:
            return replace(self, strict=strict)
        cases = (replace(c, result=replace(c.result, findings=kept(c.findings))) for c in self.cases)
        return replace(self, findings=kept(self.findings), cases=tuple(cases), strict=strict)


@dataclass(frozen=True, slots=True)
class Review:
    """The result of `check`. `passed_over` lists the files that look like filings but were not checked.

    `findings` are on the run as a whole: a warning for each of those files.
    """

    filings: tuple[FilingReview, ...]
    passed_over: tuple[Path, ...] = ()
    findings: tuple[Finding, ...] = ()
    strict: bool = False

    @property
    def verdict(self) -> Verdict:
        """The worst verdict of any filing. A review of nothing is invalid."""
        verdicts = {filing.verdict for filing in self.filings}
        if not verdicts or "invalid" in verdicts:
            return "invalid"
        return "fail" if "fail" in verdicts or (self.strict and self.findings) else "pass"

    @property
    def failing_warnings(self) -> list[str]:
        """The codes of the warnings, when nothing else fails a strict check."""
        found = [*self.findings, *(each for filing in self.filings for _, each in filing.all_findings())]
        if self.verdict != "fail" or any(each.severity == "error" for each in found):
            return []
        return sorted({each.code for each in found if each.severity == "warning"})

    @property
    def passed(self) -> bool:
        return self.verdict == "pass"

    @property
    def totals(self) -> str:
        """How many filings, cases and figures were checked, and with what result, in a few sentences."""
        filings = [filing for filing in self.filings if not filing.folder]
        verdicts = Counter(filing.verdict for filing in filings)
        severities = sum(
            (filing.severities for filing in self.filings),
            Counter[str](each.severity for each in self.findings),
        )
        cases = counted(sum(len(filing.cases) for filing in filings), "case")
        rates = counted(sum(filing.checked.proposed_rates for filing in filings), "proposed rate")
        figures = counted(sum(filing.figures_compared for filing in filings), "submitted figure")
        extent = f"{cases}, {rates}, {figures}" if any(filing.cases for filing in filings) else cases
        checked = (
            f"Checked {counted(len(filings), 'filing')} ({extent}): "
            f"{verdicts['pass']:,} passed, {verdicts['fail']:,} failed, {verdicts['invalid']:,} invalid."
        )
        sentences = [checked if filings else "No filing was checked."]
        if filings and (folders := len(self.filings) - len(filings)):
            sentences.append(f"Nothing could be checked in {counted(folders, 'folder')}.")
        if self.passed_over:
            failing = ", which fails a strict check" if self.strict and self.findings else ""
            sentences.append(f"Passed over {counted(len(self.passed_over), 'file')}{failing}.")
        if unchecked := sum(filing.passed_unchecked for filing in filings):
            sentences.append(f"Nothing was tested or compared in {counted(unchecked, 'filing')} that passed.")
        return " ".join([*sentences, f"{finding_counts(severities)}."])

    def to_frame(self) -> "pd.DataFrame":
        """A row per case: its filing's `path` and `verdict`, `case`, `outcome`, `explanation` and `findings`.

        `findings` holds the codes. A file that could not be read has one row, with no case.
        """
        import pandas as pd

        rows: list[tuple[str | None, ...]] = []
        for filing in self.filings:
            opening = (filing.path, filing.verdict)
            rows += [(*opening, c.name, c.outcome, c.explanation, codes(c.findings)) for c in filing.cases]
            if not filing.cases:
                rows.append((*opening, None, "invalid", "", codes(filing.findings)))
        return pd.DataFrame(rows, columns=["path", "verdict", "case", "outcome", "explanation", "findings"])

    def __repr__(self) -> str:
        return f"<Review: {self.verdict}. {self.totals}>"

    def _repr_html_(self) -> str:
        rows = []
        for filing in self.filings:
            groups = [(f"{len(g.cases):,}", OUTCOME_LABELS[g.outcome], g.explanation) for g in filing.summary]
            unread = ("0", "", filing.findings[0].message if filing.findings else "")
            rows += [(filing.path, filing.verdict_in_words, *group) for group in groups or [unread]]
        header = ("Filing", "Verdict", "Cases", "Outcome", "Explanation")
        spare = len(rows) - _MOST_ROWS_SHOWN
        notes = [f"... and {counted(spare, 'more row')}. Use to_frame() for every case."] if spare > 0 else []
        table = terminal.html_table(header, rows[:_MOST_ROWS_SHOWN], right=[2])
        return terminal.html_result(f"Review: {self.verdict}", [table], [*notes, self.totals])


def _period_not_tested(case: CaseResult) -> Iterator[UnmadeTest]:
    """Totals do not show which years are in them, so a rule's limit on those years goes untested."""
    if case.valid and not case.years:
        period = case.evaluator.rule.period
        if period.stated and (period.shortest_where or (period.latest or 0) > 1):
            title, needs = "Length of the experience period", "the experience by year"
            yield UnmadeTest("experience-period", title, needs, (), period.source.citation)


def finding_counts(severities: Counter[str]) -> str:
    """`2 errors, 0 warnings, 1 note`."""
    return ", ".join(counted(severities[severity], severity) for severity in SEVERITIES)


def _were(count: int, noun: str, done: str) -> str:
    return f"{counted(count, noun) if count else f'no {noun}'} {'were' if count > 1 else 'was'} {done}"
