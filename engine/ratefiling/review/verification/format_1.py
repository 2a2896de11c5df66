"""The figures that can be found in their places in a memorandum of format 1, which records no tables.

Its layout is fixed: a table has a row for each case, with the rule's summary figures in order. Each
case's outcome either ends that row, or is a sentence that follows the case's name.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from fractions import Fraction

from ratefiling.review.verification.figure_cells import Placement, Stated
from ratefiling.review.verification.page_text import FIGURE, compared
from ratefiling.rules.model import Outcome
from ratefiling.worksheet.results import CaseResult

_PERIOD = re.compile(r"\s*\d{4}(?:–\d{4})?(?=\s)")
_SEPARATOR = re.compile(r"[\s†–]*")
_END_OF_ROW = re.compile(r"[ †–]*(?:\n|$)")
_LONGEST_OUTCOME = 200


def summary_placement(cases: Sequence[CaseResult], pages: Sequence[str]) -> Placement:
    text = unicodedata.normalize("NFKC", "\n".join(pages))
    words = compared(text)
    found = Placement([], [])
    for case in cases:
        expected, starts = list(_summary(case)), _after_name(case, text)
        matched, position = _matched(expected, text, starts)
        if not matched:
            # A firm's template may replace the table, and a name in another script may not be legible.
            found.unplaced.extend(each for each in expected if isinstance(each.value, Fraction))
        elif matched < len(expected):
            found.misplaced.append((expected[matched], "".join(text[position:].split(maxsplit=1)[:1])))
        elif other := _other_outcome(case, words, compared(text[position : position + _LONGEST_OUTCOME])):
            found.misplaced.append((Stated(case.case, "Outcome", None, case.outcome.label), other.label))
    return found


def _summary(case: CaseResult) -> Iterator[Stated]:
    rule = case.evaluator.rule
    for name in rule.memorandum.summary:
        if (value := case.evaluator.figure(name)) is not None:
            yield Stated(case.case, rule.figure(name).label, rule.figure(name), value)


def _across_lines(words: str) -> str:
    return r"\s*".join(map(re.escape, "".join(unicodedata.normalize("NFKC", words).split())))


def _after_name(case: CaseResult, text: str) -> list[int]:
    """Where the figures may begin, on each line that starts with the case's name."""
    ends = [match.end() for match in re.finditer(rf"^{_across_lines(case.case)}(?=\s)", text, re.MULTILINE)]
    return [start for end in ends for start in (end, *_ends(_PERIOD, text, end))]


def _ends(pattern: re.Pattern[str], text: str, position: int) -> list[int]:
    return [match.end()] if (match := pattern.match(text, position)) else []


def _matched(expected: Sequence[Stated], text: str, starts: Sequence[int]) -> tuple[int, int]:
    """How many figures the case's rows have in order, and where they stop. A wide table comes in parts."""
    done, best = 0, (0, 0)
    for position in starts:
        count, ends_a_row = done, done
        while count < len(expected) and (end := _end_of(expected[count], text, position)):
            count, position = count + 1, end
            ends_a_row = count if _END_OF_ROW.match(text, position) else ends_a_row
        if count > best[0]:
            best = (count, position)
        if count == len(expected):
            break
        done = ends_a_row
    return best


def _end_of(statement: Stated, text: str, position: int) -> int | None:
    (position,) = _ends(_SEPARATOR, text, position)
    pattern = FIGURE if isinstance(statement.value, Fraction) else re.compile(_across_lines(statement.text))
    match = pattern.match(text, position)
    return match.end() if match and statement.is_in(match[0]) else None


def _other_outcome(case: CaseResult, words: str, after_row: str) -> Outcome | None:
    """An outcome that the pages give the case in place of its own."""

    def is_given(outcome: Outcome) -> bool:
        opening = outcome.sentence.parts[0] if outcome.sentence.parts else ""
        sentence = compared(opening) if isinstance(opening, str) else ""
        in_row = bool(compared(outcome.label)) and after_row.startswith(compared(outcome.label))
        return in_row or bool(sentence and compared(case.case) and compared(case.case) + sentence in words)

    outcomes = case.evaluator.rule.memorandum.outcomes
    return None if is_given(case.outcome) else next(filter(is_given, outcomes), None)
