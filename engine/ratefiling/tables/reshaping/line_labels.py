"""The labels down the side of a form, matched to inputs and worksheet lines by label or item number."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from ratefiling.tables.abbreviations import terms
from ratefiling.tables.headers import Matcher, Wanted
from ratefiling.tables.spelling import fold
from ratefiling.tables.units import without_unit

_NUMBER = r"\d{1,3}(?:\.\d{1,2})?(?:[a-z]|\([a-z]\))?"
_NUMBERED = re.compile(
    rf"(?:(?:line|item) ?)?(?:[(\[]({_NUMBER})[)\]][.:]?|({_NUMBER})(?:[.:)]|(?= |$)))[-–— ]*(.*)",
    re.IGNORECASE | re.DOTALL,
)
# What follows an equals sign, or brackets that hold arithmetic on other items.
_FORMULA = re.compile(r"\s*(?:=.*|[(\[]\s*(?:lines? )?\(?\d\w?\)?\s*[-+x×*/÷].*)", re.IGNORECASE | re.DOTALL)
# The first number of `(3) x (4)` or `1 - (13)` is an operand, and not the line's own.
_CALCULATION = re.compile(
    rf"(?:(?:line|item) ?)?[(\[]?{_NUMBER}[)\]]? ?"
    r"(?:[+×*/÷]|x[ (]|[-–−] ?[(\[]?(?:line ?)?\d[\w.]{0,3}(?:[)\]]|$))",
    re.IGNORECASE,
)
_SYMBOL = re.compile(r"(.*\S) ?\(([A-Z]{1,6})\)")
_SYNONYMS = {"credibility factor": "credibility", "incurred loss ratio": "loss ratio"}


class LineLabel(NamedTuple):
    """`13` and `Expense ratio` for `(13) Expense ratio = (11) / (12)`."""

    item: str
    words: str


def read_label(text: str) -> LineLabel:
    numbered = None if _CALCULATION.match(text) else _NUMBERED.fullmatch(text[:300])
    item, rest = (numbered[1] or numbered[2], numbered[3]) if numbered else ("", text[:300])
    return LineLabel(_item(item), _FORMULA.sub("", rest).rstrip(": "))


def _plainer(words: str) -> str:
    """Without the symbol that a form defines, as in `Prima facie rate (PFR)`, and in the shorter term."""
    if defined := _SYMBOL.fullmatch(words):
        initials = (word[0].upper() for word in re.findall(r"\w+", defined[1]))
        # Any other letters may qualify the figure, as "YTD" does. Z is the symbol for credibility.
        if defined[2] == "Z" or all(letter in initials for letter in defined[2]):
            words = defined[1]
    words = fold(words)
    for longer, shorter in _SYNONYMS.items():
        words = words.replace(longer, shorter)
    return words


class LineMatcher:
    def __init__(self, matcher: Matcher) -> None:
        self._matcher = matcher
        self._by_item: dict[str, list[Wanted]] = {}
        self._by_terms: dict[tuple[str, ...], list[Wanted]] = {}
        for column in matcher.wanted.values():
            if column.line is not None and column.header is None:
                self._by_item.setdefault(_item(column.line.item), []).append(column)
                for spelling in {terms(column.line.name), terms(column.line.label)}:
                    self._by_terms.setdefault(spelling, []).append(column)

    def by_words(self, text: str) -> list[Wanted]:
        """What a label names: a column, and then a line."""
        said = read_label(text).words
        return self._named(text, said) or self._named("", _plainer(said))

    def _named(self, text: str, said: str) -> list[Wanted]:
        names = self._matcher.meant(text) or self._matcher.meant(said)
        lines = self._by_terms.get(terms(said)) or self._by_terms.get(terms(without_unit(said)), [])
        return [*(self._matcher.wanted[name] for name in names[:1]), *(lines if len(lines) == 1 else ())]

    def match(self, labels: Iterable[str]) -> tuple[dict[str, Wanted], list[str]]:
        """What each label is taken for, and the labels that were matched by item number alone.

        A line that only repeats an input gives that input, unless another label does. Numbers are not
        trusted in a form that puts one of them on a different line.
        """
        named = {text: self.by_words(text) for text in labels}
        numbered = {text: self._numbered(text) for text in named}
        trusted = all(
            self._agrees(line, named[text]) for text, line in numbered.items() if line and named[text]
        )
        by_number = [text for text, line in numbered.items() if line and trusted and not named[text]]
        named |= {text: [line] for text in by_number if (line := numbered[text])}
        matched: dict[str, Wanted] = {}
        # Inputs are settled first, so that a line gives one only where nothing else does.
        for text in sorted(filter(named.get, named), key=lambda text: named[text][0].line is not None):
            options = named[text]
            if (shown := options[0].line) and shown.input in self._matcher.wanted:
                options = [self._matcher.wanted[shown.input], *options]
            matched[text] = next((each for each in options if each not in matched.values()), options[-1])
        return matched, by_number

    def _numbered(self, text: str) -> Wanted | None:
        lines = self._by_item.get(read_label(text).item, [])
        return lines[0] if len(lines) == 1 and read_label(text).item else None

    @staticmethod
    def _agrees(numbered: Wanted, named: list[Wanted]) -> bool:
        assert numbered.line is not None
        return any(each.name in (numbered.name, numbered.line.input) for each in named)


def _item(text: str) -> str:
    return re.sub(r"[()\s]", "", text.lower())
