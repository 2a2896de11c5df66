"""Every code that the engine gives a finding, with its category. A rule's requirements add their own."""

from typing import Literal, NamedTuple

Category = Literal[
    "invalid",
    "reading",
    "experience",
    "rule",
    "source",
    "requirement",
    "gap",
    "submission",
    "verification",
    "workbook",
    "study",
]

CATEGORIES: dict[Category, str] = {
    "invalid": "an input cannot be used",
    "reading": "how a file was read; for the preparer, and never filed",
    "experience": "the experience itself",
    "rule": "which rule was applied, and any departure from it",
    "source": "how well a source is known",
    "requirement": "a test that the rule declares, under the rule's own code",
    "gap": "something that the memorandum still lacks",
    "submission": "a submitted figure against the recomputed one",
    "verification": "a memorandum against its attachments",
    "workbook": "the Excel workbook",
    "study": "a credibility study",
}

_MEANINGS: dict[Category, dict[str, str]] = {
    "invalid": {
        "input-invalid": "An input cannot be used. The message says where, what and how to fix it.",
    },
    "reading": {
        "assumption-not-used": "A row of assumptions, or a year's completion, applies to no case.",
        "blank-takes-default": "An input is blank in some years, where its default was used.",
        "case-assumed": "Rows with no name, or with nearly identical names, were read as one case.",
        "case-names-alike": "Two cases, accounts or classes have names so alike that they may be one.",
        "column-ambiguous": "More than one header could hold an input.",
        "column-nearly-matches": "A header resembles an input's or a line's name, but was not used.",
        "column-set-aside": "A column of figures, or of labels that differ within a case, was not used.",
        "column-scaled": "A column was scaled by the unit that its header states.",
        "columns-not-used": "Some columns match no input and were not used.",
        "current-rate-averaged": "A case gave no current rate, and took the average of its rate schedule.",
        "dash-read-as-zero": "A dash in a column of money was read as zero.",
        "encoding-assumed": "The text is not UTF-8, and its accented letters may have been misread.",
        "decimal-comma": "Commas were read as decimal marks.",
        "figure-set-aside": "A figure in a title, a note or a row of totals was not used.",
        "file-not-read": "A file that the filing names was not read.",
        "filing-passed-over": "A file in a searched folder looks like a filing, but was not checked.",
        "filter-value-not-found": "A row filter lists a value that no cell has.",
        "layout-detected": "The table was read with years across its columns, or lines down its side.",
        "names-alike": "Two labels in a study's table are so alike that they may be one.",
        "notes-set-aside": "Rows of notes around the table were set aside.",
        "number-cut": "An unquoted thousands comma may have cut a number in two.",
        "percent-unclear": "A figure could be a percentage or a fraction of one.",
        "projected-years-not-used": "Projected years were set aside, under a rule that has no use for them.",
        "row-short": "A row has fewer cells than the header.",
        "rows-hidden": "The table has hidden rows, which were read.",
        "rows-left-out": "A row filter left out some rows.",
        "schedule-not-tested": "A what-if varied a case's own rate, so its schedule was not tested.",
        "schedule-not-weighted": "A rate schedule has no weights, so its overall change is not known.",
        "sheet-chosen": "One of several sheets was chosen.",
        "sheet-set-aside": "A proposed rate stands on a sheet that was not read, so it was not tested.",
        "submitted-not-compared": "A submitted cell holds a remark, so nothing was compared with its line.",
        "total-does-not-add-up": "A row of totals differs from the sum of its rows.",
        "total-set-aside": "A row of totals was set aside.",
        "value-not-used": "A value given for every case, or a proposed rate, was used by no case.",
        "values-mapped": "Values that the column's map does not list were read as its fallback.",
    },
    "experience": {
        "experience-old": "The experience ends more than two years before the effective date.",
        "accounts-terminated": "The rule leaves terminated accounts out of a pooled case.",
        "balance-outstanding": "An account's rows stop while it still has a balance or a count in force.",
        "factors-overlap": "A claim factor is given beside a completion or trend that it may include.",
        "periods-missing": "An extract, or one of its accounts, has no rows for some periods.",
        "periods-overlap": "An account has rows for periods that overlap, and all were counted.",
        "rows-duplicated": "An extract has identical rows, and all were counted.",
        "trend-date-early": "Claims are trended to a date before the new rates can be in effect.",
        "year-partial": "An extract covers only part of an experience year.",
        "year-without-business": "A case has no business in one of its years.",
        "periods-end-differently": "The cases' experience ends in different years.",
        "year-not-begun": "Experience is given for a year that had not begun at the filing's date.",
        "year-not-ended": "Experience is given for a year that had not ended at the filing's date.",
        "years-not-calendar": "The rule needs calendar years, and the experience years end on another day.",
        "years-not-used": "Some years fall outside the experience period.",
    },
    "rule": {
        "own-rule": "The rule is the filer's own, not a bundled one.",
        "parameter-overridden": "The filing replaces one of the rule's parameters.",
        "version-not-in-force": "The pinned version of the rule is not in force on the effective date.",
        "version-superseded": "The version of the rule has been corrected since.",
    },
    "source": {
        "unconfirmed-source": "The result turns on a source that is not confirmed.",
    },
    "gap": {
        "disclosure-missing": "A professional disclosure has not been written.",
        "narrative-missing": "A section that the rule requires has not been written.",
        "narrative-not-reviewed": "A section carried over from the prior filing is still marked for review.",
        "signatory-missing": "The actuary is not identified as the rule requires.",
    },
    "submission": {
        "line-not-applicable": "A zero was submitted for a line that does not apply to the case.",
        "nothing-checked": "No rate was tested and no figure compared. It fails only with --require.",
        "required-missing": "A case lacks an input or a submitted line that --require names.",
        "required-not-in-rule": "A filing's rule has no input or line of a name that --require gives.",
        "tests-not-made": "In CI output only: some of the rule's tests lacked an input. It fails nothing.",
        "value-departs": "A submitted figure differs from the recalculated one.",
        "value-follows-rounding": "A submitted figure differs only because earlier lines were rounded.",
    },
    "verification": {
        "figures-not-placed": "Some attached figures are on the pages, but under no case and label.",
        "memorandum-is-draft": "A memorandum is marked DRAFT.",
        "printed-figure-differs": "A memorandum's pages do not agree with its attached data.",
        "printed-text-differs": "A memorandum's words or rows are not as they were written.",
        "result-differs": "A memorandum's attached cases, periods or results do not follow from its inputs.",
        "rule-differs": "A memorandum was written under a rule that differs from the reviewer's copy.",
    },
    "workbook": {
        "too-close-for-excel": "A case is so near a threshold that a spreadsheet may decide it differently.",
    },
    "study": {
        "amounts-unused": "The table has amounts, but the study is by count.",
        "between-variance-negative": "An estimate of a between variance is negative, and counts as zero.",
        "between-variance-zero": "The estimate of the between variance is zero, so Z is zero.",
        "credibility-out-of-range": "An empirical credibility lies outside 0 to 1.",
        "deaths-exceed-exposure": "A row has more deaths than exposure.",
        "equal-weights": "No weights were given, so every observation counts equally.",
        "estimate-negative": "A trend leads to a negative estimate, though no ratio is negative.",
        "few-claims": "There are too few claims for the normal approximation.",
        "few-periods": "A risk has too few periods to measure its variance about a trend.",
        "judgment-applied": "A credibility chosen by judgment replaced the formula's.",
        "many-tests": "Several segments or windows were tested, so one may be significant by chance.",
        "no-claims": "A segment has no claims, so its Z is zero and it has no interval.",
        "no-deviation": "No risk in a size band deviates in the first period, so the band has no k.",
        "no-variance": "A variance is zero, or cannot be estimated.",
        "no-weight": "Periods with zero or blank weight were left out.",
        "one-risk": "An empirical credibility, or a group of a hierarchical study, rests on a single risk.",
        "overdispersion": "Claim counts vary between periods more than Poisson counts do.",
        "periods-assumed": "A study's table has no period, so each row of a risk was taken as one.",
        "periods-uneven": "The periods of a trend are not evenly spaced.",
        "poisson-variance": "Figures that may not be counts were treated as Poisson counts.",
        "rows-added-up": "Rows of one segment, or of one risk and period, were added up as requested.",
        "segment-repeated": "A segment has several rows, and each got a result of its own.",
    },
}


_ON_UNUSED_COLUMNS = ("column-nearly-matches", "column-set-aside", "columns-not-used")


class Code(NamedTuple):
    category: Category
    meaning: str
    on_unused_column: bool


CODES = {
    code: Code(category, meaning, code in _ON_UNUSED_COLUMNS)
    for category, meanings in _MEANINGS.items()
    for code, meaning in meanings.items()
}
