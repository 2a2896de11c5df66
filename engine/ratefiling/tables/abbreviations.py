"""Whether a header mentions or abbreviates a name, as `Class LR` does "Class loss ratio"."""

import re
from collections.abc import Iterator
from functools import lru_cache

from ratefiling.tables.headers import Wanted
from ratefiling.tables.spelling import words

Terms = tuple[str, ...]

_LONGEST = 300
_MOST_TERMS = 20
_FILLER = frozenset(("a", "an", "at", "for", "in", "of", "the"))
_UNDERSTOOD = ("count", "amount")
_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])")
_BRACKETED = re.compile(r"\([^()]*\)")
_QUALIFIER = re.compile(r"[@(\[,]|[\s_]at[\s_]", re.IGNORECASE)


@lru_cache(maxsize=4096)
def terms(text: str) -> Terms:
    """The words that carry meaning, in the singular."""
    typed = words(_CAMEL.sub(" ", text[:_LONGEST]))[:_MOST_TERMS]
    return tuple(word.removesuffix("s") if len(word) > 3 else word for word in typed if word not in _FILLER)


def subject(header: str) -> str:
    """`Earned premium` for `Earned premium at current rates`."""
    return _QUALIFIER.split(header, maxsplit=1)[0]


def abbreviates(header: str, column: Wanted) -> bool:
    """Whether the whole header is one of the column's names or short for one: `Class LR`, `Min Cred`."""
    typed = terms(header)
    names = [terms(name) for name in (column.name, _BRACKETED.sub("", column.label), *column.aliases)]
    names += [name[:-1] for name in names if len(name) > 2 and name[-1] in _UNDERSTOOD]
    return any(name and len(typed) in _spelling_ends(typed, 0, name) for name in names)


def mentions(header: str, name: str) -> bool:
    """Whether the header has every word of `name`, in any order or shortened in order."""
    typed, wanted = terms(header), terms(_BRACKETED.sub("", name))
    if not wanted:
        return False
    if set(wanted) <= set(typed):
        return True
    return len(wanted) > 1 and any(any(_spelling_ends(typed, start, wanted)) for start in range(len(typed)))


def _spelling_ends(typed: Terms, start: int, name: Terms) -> Iterator[int]:
    """Each place in `typed` at which a spelling of `name` that begins at `start` ends."""
    if not name:
        yield start
    elif start < len(typed):
        term = typed[start]
        if _shortens(term, name[0]):
            yield from _spelling_ends(typed, start + 1, name[1:])
        if 1 < len(term) <= len(name) and term == "".join(word[0] for word in name[: len(term)]):
            yield from _spelling_ends(typed, start + 1, name[len(term) :])


def _shortens(term: str, word: str) -> bool:
    """`prem` for premium, or `cnt` for count."""
    if term == word or (len(term) > 2 and word.startswith(term)):
        return True
    if len(term) < 2 or term[0] != word[0] or set(term[1:]) & set("aeiou"):
        return False
    letters = iter(word)
    return all(letter in letters for letter in term.removesuffix("s"))
