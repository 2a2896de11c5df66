"""How the memorandum refers to its sections and its cases."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence

from ratefiling.filing.model import Filing
from ratefiling.formatting import long_date
from ratefiling.phrases import counted, listing
from ratefiling.render.blocks import Span
from ratefiling.worksheet.results import CaseResult, Result
from ratefiling.worksheet.workings import as_words

# Up to this many cases, each is on the first page. More are summarized there, and listed in an exhibit.
MOST_SHOWN_IN_FULL = 12


# How to refer to each section and exhibit, by its anchor.
Links = Mapping[str, Span]


def gap(text: str, advice: str, key: str = "") -> Span:
    return Span(text, "gap", advice=advice, key=key)


def period_in_dates(filing: Filing, years: Sequence[int]) -> str:
    """Empty for a case that is given as totals."""
    return " through ".join(map(long_date, filing.period_dates(years))) if years else ""


def is_compact(result: Result) -> bool:
    return len(result.cases) > MOST_SHOWN_IN_FULL


def cited(text: str, citation: str) -> tuple[str | Span, ...]:
    return (text, " ", Span(f"({citation})", "citation")) if citation else (text,)


def overridden_labels(result: Result) -> str:
    return "; ".join(result.rule.parameters[name].label for name in result.filing.overrides)


def grouped(cases: Iterable[CaseResult], key: Callable[[CaseResult], str]) -> dict[str, list[CaseResult]]:
    groups: dict[str, list[CaseResult]] = {}
    for case in cases:
        groups.setdefault(key(case), []).append(case)
    return groups


def case_names(names: Sequence[str], total: int) -> str:
    """The cases that a statement is about, out of `total`. Semicolons separate names that have commas."""
    if len(names) == total > 2:
        return "Every case"
    return "; ".join(names) if any("," in name for name in names) else listing(names)


def some_cases(names: Sequence[str], total: int) -> str:
    """As `case_names`, but a count where the names would fill a paragraph."""
    is_long = MOST_SHOWN_IN_FULL < len(names) < total
    return counted(len(names), "case") if is_long else case_names(names, total)


def renamed(text: str, names: dict[str, str]) -> str:
    """`text`, which was written with the rule's own names, with `names` in their place."""
    words = {as_words(name): label for name, label in names.items()}
    pattern = "|".join(map(re.escape, sorted({*words, *words.values()}, key=len, reverse=True)))
    return (
        re.sub(rf"\b(?:{pattern})(?!\w)", lambda match: words.get(match[0], match[0]), text)
        if words
        else text
    )
