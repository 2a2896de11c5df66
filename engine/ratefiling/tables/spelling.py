"""Names, choices and answers, read without regard to how they were capitalized or spaced."""

import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache

from ratefiling.findings import refusal
from ratefiling.phrases import listing, nearest, quoted

INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\u00ad"))

_INVISIBLE = re.compile(f"[{''.join(map(chr, INVISIBLE))}]")
_NOT_A_WORD = re.compile(r"[\W_]+")
_ANSWERS = dict.fromkeys(("yes", "y", "true", "t", "1", "1.0"), True) | dict.fromkeys(
    ("no", "n", "false", "f", "0", "0.0"), False
)
# Signs that tell one name from another: "F" and "F+", "<65" and ">65", "1.5" and "15".
_NOT_MEANT = re.compile(r"(?!(?<=\d)\.\d)[^\w+<>≤≥]|_")
_DITTO_MARKS = "\"'`´“”„‘’″〃"
_DITTO_WORDS = ("ditto", "do.", "same", "same as above", "as above")


def tidy(text: str) -> str:
    """A name on one line, with single spaces and composed accents."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    return " ".join(text.split())


def fold(text: str) -> str:
    """`text` in one letter case and one width of character."""
    return unicodedata.normalize("NFKC", tidy(text)).casefold()


def words(text: str) -> list[str]:
    return _NOT_A_WORD.sub(" ", fold(text)).split()


@lru_cache(maxsize=8192)
def key(text: str) -> str:
    """What `Claim count`, `claim_count` and `ClaimCount` have in common."""
    return _NOT_MEANT.sub("", fold(text))


def is_ditto(text: str) -> bool:
    """Whether the cell says only "the same as above"."""
    said = text.strip("-–—() ").lower()
    return said in _DITTO_WORDS or (bool(said) and not said.strip(f"{_DITTO_MARKS} "))


def may_hold_ditto(text: str) -> bool:
    """A quick test of many cells joined. Where it is false, none of them is a ditto mark."""
    lowered = text.lower()
    return any(sign in lowered for sign in (*_DITTO_MARKS, *_DITTO_WORDS))


def read_choice(text: str, choices: Mapping[str, str]) -> str:
    """The name of the choice that `text` gives by name or by label."""
    if text in choices:
        return str(text)
    typed = key(text)
    matches = [name for name in choices if key(name) == typed]
    matches = matches or [name for name, label in choices.items() if typed and key(label) == typed]
    if len(matches) == 1:
        return matches[0]
    guess = nearest(text, choices)
    hint = f' Did you mean "{guess}"?' if guess else ""
    raise refusal(f"{quoted(text)} is not one of the choices.{hint} Use {listing(list(choices), 'or')}.")


def read_boolean(text: str) -> bool:
    answer = _ANSWERS.get(fold(text).removesuffix("."))
    if answer is None:
        raise refusal(f"{quoted(text)} is neither yes nor no. Write yes or no.")
    return answer
