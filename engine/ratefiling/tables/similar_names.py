"""Names so alike that they may be one, found without comparing every pair."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import pairwise

from ratefiling.tables.headers import NEARLY
from ratefiling.tables.spelling import fold, key, words

# "Plan A" and "Plan B", "Dealer 1" and "Dealer 2", or "Tier II" and "Tier III", differ on purpose.
_SERIAL = re.compile(r"\d+|(?<!['’])\b(?:\w|[ivx]{2,4})\b")
_LONGEST = 200
_SHORTEST_MISTYPED = 5
_SHORTEST_CONTAINED = 4


def alike_names(names: Sequence[str], periods: Sequence[int]) -> dict[int, int]:
    """For each name that resembles an earlier one and shares no period with it, that one's place.

    `periods` has a bit set for each period that the name has. Anywhere in the list, names are alike when
    they differ in punctuation, in one typo, in the order of their words or by one added word.
    Neighbors need only be similar.
    """
    every = 0
    for held in periods:
        every |= held
    folded = {at: fold(name[:_LONGEST]) for at, name in enumerate(names) if periods[at] != every}
    found = _matches(((at, [key(text)], []) for at, text in folded.items()), periods)
    by_serial = defaultdict(list)
    for at, text in folded.items():
        by_serial[tuple(_SERIAL.findall(text))].append(at)
    for places in by_serial.values():
        if len(places) > 1:
            found = _matches(((at, *_signatures(folded[at])) for at in places), periods) | found
    for before, at in pairwise(folded):
        apart = at == before + 1 and at not in found and not periods[at] & periods[before]
        if apart and _similar(folded[before], folded[at]):
            found[at] = before
    return found


def misspellings(names: Sequence[str]) -> dict[int, int]:
    """For each name that is an earlier one but for punctuation, word order or one typo, that one's place."""
    seen: dict[tuple[str, ...], int] = {}
    found = {}
    for at, name in enumerate(names):
        text = fold(name[:_LONGEST])
        serial = _SERIAL.findall(text)
        if (first := min(seen.setdefault((each, *serial), at) for each in _signatures(text)[0])) != at:
            found[at] = first
    return found


def _signatures(text: str) -> tuple[list[str], list[str]]:
    """What the name has in common with its misspellings, and the name less its first or last word."""
    letters, said = key(text), words(text)
    whole = [letters, " ".join(sorted(said))]
    if len(letters) >= _SHORTEST_MISTYPED:
        whole += [letters[:at] + letters[at + 1 :] for at in range(len(letters))]
    shortened = ["".join(said[1:]), "".join(said[:-1])]
    return whole, [each for each in shortened if len(each) >= _SHORTEST_CONTAINED]


def _matches(entries: Iterable[tuple[int, list[str], list[str]]], periods: Sequence[int]) -> dict[int, int]:
    """Two names match on a whole signature of each, or on one's first and the other's shortened one."""
    wholes: dict[str, list[int]] = {}
    parts: dict[str, list[int]] = {}
    found = {}

    def earlier(whole: list[str], shortened: list[str]) -> Iterator[int]:
        yield from parts.get(whole[0], ())
        for signature in (*whole, *shortened):
            yield from wholes.get(signature, ())

    for at, whole, shortened in entries:
        match = next((other for other in earlier(whole, shortened) if not periods[at] & periods[other]), None)
        if match is not None:
            found[at] = match
        for seen, signatures in ((wholes, whole), (parts, shortened)):
            for signature in signatures:
                holders = seen.setdefault(signature, [])
                # One name stands for all that have the same periods, which keeps each list short.
                if not holders or all(periods[other] != periods[at] for other in holders):
                    holders.append(at)
    return found


def _similar(one: str, other: str) -> bool:
    short, long = sorted((_SERIAL.sub("", one), _SERIAL.sub("", other)), key=len)
    if short == long:
        return False
    if len(short) >= _SHORTEST_CONTAINED and short in long:
        return True
    matcher = SequenceMatcher(None, short, long)
    return (
        matcher.real_quick_ratio() >= NEARLY and matcher.quick_ratio() >= NEARLY and matcher.ratio() >= NEARLY
    )
