"""The units that a header or a title states: dollars, percent, thousands."""

import re
from functools import lru_cache
from typing import NamedTuple

from ratefiling.tables.spelling import fold

_BEFORE, _AFTER = r"(?<![a-z0-9])(?<![0-9][,.])", r"(?![a-z0-9]|[,.][0-9])"
# "Per $1,000" and "per thousand" describe a rate, and "Plan K" a form. Neither is a scale.
_NO_SCALE = re.compile(r"(?:\bper|/) ?\$? ?(?:1,?000|'?000|100|thousand|million)\b|\bplan \(?[km]\b")
_SCALES = [
    (power, re.compile(f"{_BEFORE}(?:{pattern}){_AFTER}"))
    for power, pattern in (
        (9, r"billions?|\$ ?bn?|(?<=[(\[])bn"),
        (6, r"millions?|mil|\$ ?m[mn]|mm ?\$|(?:usd|in) mm|000,?000'?s?"),
        (
            3,
            r"thousands?|thous|ths|000'?s|(?<![0-9][- /])000|1,?000'?s|(?:x|×|in) ?\$?1,?000"
            r"|(?<=[(\[])(?:\$?1,?000|k)(?=[)\]])|(?:\$|usd|in) ?k|k ?(?:\$|usd)|(?<=[a-z] )k$",
        ),
        (2, r"hundreds|00'?s"),
    )
]
_M = re.compile(rf"{_BEFORE}(?:(?:\$|usd|in) ?m|m ?(?:\$|usd)|(?<=[(\[])m(?=[)\]])){_AFTER}")
_MM = re.compile(rf"{_BEFORE}mm{_AFTER}")
_PLAIN = re.compile(
    r"\b(?:in|of|us|usd|dollars?|whole|amounts?|omitted|percent(?:age)?|pct|count|number|no|units?|ratio|"
    r"factor|rate|decimal|text|name|years?|yyyy|months?|yes|y|n|true|false|optional|required)\b|[\W_]"
)
_BRACKETED = re.compile(r"[(\[][^()\[\]]*[)\]]")
_TRAILING = re.compile(r"(?:\b(?:in|of|us|usd|dollars|percent|pct|omitted)\b|[\W_])*")
_PERCENT = re.compile(r"%|\b(?:percent|pct)\b")
# "At 100%" and "over $50,000" qualify a figure. A word counts only in brackets: "Claim count" is a name.
_MEASURES = {
    measure: re.compile(pattern)
    for measure, pattern in {
        "percent": r"(?<![0-9])(?<![0-9] )(?:%|\b(?:percent(?:age)?|pct)\b)",
        "dollars": r"\$(?! ?[1-9])|\b(?:usd|dollars)\b",
        "a count": r"[(\[](?:count|#)[)\]]",
        "a ratio": r"[(\[](?:ratio|factor)[)\]]",
        "a rate per unit": r"(?:\bper|/) ?\$? ?(?:1,?000|'?000|100|thousand|million)\b",
        "months": r"[(\[](?:in )?months[)\]]",
        "years": r"[(\[](?:in )?years[)\]]",
    }.items()
}


class Unit(NamedTuple):
    """`power` is 3 for thousands.

    `$M` is `unclear`: thousands to some accountants, millions to others. A `bare_mm`, with no dollar
    sign, may be millions or member months. `measures` are what the figures are said to be.
    """

    power: int = 0
    percent: bool = False
    unclear: bool = False
    bare_mm: bool = False
    measures: frozenset[str] = frozenset()


@lru_cache(maxsize=4096)
def stated_unit(text: str) -> Unit:
    written = _NO_SCALE.sub(" ", _spaced(text))
    power = next((power for power, pattern in _SCALES if pattern.search(written)), 0)
    percent = bool(_PERCENT.search(written))
    measures = frozenset(measure for measure, pattern in _MEASURES.items() if pattern.search(_spaced(text)))
    if power:
        return Unit(power, percent, measures=measures)
    return Unit(0, percent, bool(_M.search(written)), bool(_MM.search(written)), measures)


def is_unit(text: str) -> bool:
    """Whether the text states a unit and nothing else."""
    return not _PLAIN.sub("", _without_scale(_spaced(text)))


def without_unit(header: str) -> str:
    """`earned premium` for `Earned Premium ($000)`."""
    written = _BRACKETED.sub(lambda part: " " if is_unit(part[0]) else part[0], _spaced(header))
    written = _without_scale(written)
    return next(written[:end] for end in range(len(written) + 1) if _TRAILING.fullmatch(written, end))


def _spaced(text: str) -> str:
    return fold(text[:300]).replace("_", " ").replace("’", "'")


def _without_scale(written: str) -> str:
    written = _NO_SCALE.sub(" ", written)
    for _, pattern in _SCALES:
        written = pattern.sub(" ", written)
    return _MM.sub(" ", _M.sub(" ", written))
