"""Pieces of English that messages and documents share: lists, counts, suggestions and quoted text."""

import difflib
import re
from collections.abc import Iterable, Sequence


def nearest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known name that `name` most resembles, if any does."""
    by_lower_case = {candidate.lower(): candidate for candidate in known}
    matches = difflib.get_close_matches(name[:200].lower(), by_lower_case, n=1, cutoff=cutoff)
    return by_lower_case[matches[0]] if matches else None


def suggestion(name: str, known: Iterable[str]) -> str:
    """The sentence that follows "no such name": the nearest known one, or else all of them."""
    names = list(known)
    match = nearest(name, names)
    if match is not None:
        return f'Did you mean "{match}"?'
    if any("," in each for each in names):
        names = list(map(quoted, names))
    return f"Use {listing(names, 'or')}." if names else "None is declared."


def listing(items: Sequence[str], conjunction: str = "and") -> str:
    """`a, b and c`."""
    if len(items) < 2:
        return "".join(items)
    return f"{', '.join(items[:-1])} {conjunction} {items[-1]}"


def first_few(items: Sequence[str], most: int) -> str:
    """`a, b and 3 more`."""
    spare = len(items) - most
    return listing(items if spare <= 0 else [*items[:most], f"{spare:,} more"])


def uncapitalized(text: str) -> str:
    """A label for the middle of a sentence. An opening acronym or symbol (`MLR`, `Z`) is kept."""
    word = re.split(r"[\s,-]", text, maxsplit=1)[0]
    is_ordinary = word == "A" or (word[1:2].islower() and word[1:].islower())
    return text[:1].lower() + text[1:] if is_ordinary else text


def capitalized(text: str) -> str:
    """Unlike `str.capitalize`, this leaves the other letters as they are."""
    return text[:1].upper() + text[1:]


def counted(count: int, noun: str, plural: str | None = None) -> str:
    """`1 case`, `1,200 cases`."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def quoted(text: str) -> str:
    """A user's text inside a message: in quotes, on one line, and cut when long."""
    return '"' + printable(text if len(text) <= 60 else text[:57] + "...") + '"'


_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def printable(text: str) -> str:
    """`text` with control characters spelled out, so that it cannot move a cursor or start a log line."""
    return _CONTROLS.sub(lambda match: match[0].encode("unicode_escape").decode(), text)
