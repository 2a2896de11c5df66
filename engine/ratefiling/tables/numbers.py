"""Numbers as people write them, read exactly."""

import re
import unicodedata
from array import array
from collections.abc import Iterable, Sequence
from fractions import Fraction
from operator import itemgetter
from typing import Literal, NamedTuple

from ratefiling import limits
from ratefiling.findings import InputError, refusal
from ratefiling.formatting import NumberKind
from ratefiling.phrases import quoted
from ratefiling.tables.grid import Stored, cell_fault
from ratefiling.tables.spelling import INVISIBLE

Mark = Literal["point", "comma", "unknown", "mixed"]
"""A file's decimal mark: `unknown` where nothing shows it, `mixed` where its numbers disagree."""


class Number(NamedTuple):
    """`decimals` is the place of the last digit typed, in the value's own terms: 3 for `83.8%`."""

    value: Fraction
    decimals: int
    percent: bool = False


RATIOS: tuple[NumberKind, ...] = ("rate", "percent", "factor")

_SIGNS = INVISIBLE | str.maketrans("−–—‒‐‑’", "------'")
_PLAIN = re.compile(r"(-?[0-9]{1,20})(?:\.([0-9]{1,20}))?")
_WRITTEN = re.compile(
    r"(?P<before>[-+($]*)(?P<digits>[0-9.,](?:[0-9.,' ]*[0-9.,])?)"
    r"(?:e(?P<exponent>[-+]?[0-9]+))?(?P<after>[-)%$]*)"
)
_AROUND_SIGNS = re.compile(r" ?([-+()$%]) ?")
_DOLLARS = re.compile(r"us ?\$|usd")
_SIGN_PAIRS = {("", ""): 1, ("+", ""): 1, ("-", ""): -1, ("", "-"): -1, ("(", ")"): -1}
_WITH_POINT = re.compile(r"([0-9]*|[1-9][0-9]{0,2}([, '])[0-9]{3}(?:\2[0-9]{3})*)(?:\.([0-9]*))?")
_WITH_COMMA = re.compile(r"([0-9]+|[1-9][0-9]{0,2}([. '])[0-9]{3}(?:\2[0-9]{3})*)(?:,([0-9]+))?")
_DASH = re.compile(r"\$? ?-{1,2} ?\$?")
_LONGEST = 4 * limits.NUMBER_DIGITS

# A usual figure has at most 15 digits, so that a float carries it to its last decimal without error.
USUAL_SCALE = 10**4
_DECIMALS = r"(?:\.[0-9]{1,4}+)?+"
_GROUPED = rf"(?:[1-9][0-9]{{0,2}}+(?:,[0-9]{{3}}){{1,2}}+|[0-9]{{1,11}}+){_DECIMALS}"
_USUAL_NUMBERS = re.compile(rf"(?:-?+[0-9]{{1,11}}+{_DECIMALS}\n|\n)*+")
_USUAL_DOLLARS = re.compile(rf"(?:-?+\$?+{_GROUPED}\n|\(\$?+{_GROUPED}\)\n|\n)*+")


def read_number(text: str, kind: NumberKind = "number", mark: Mark | None = None) -> Number:
    """Read `$1,234.50`, `(1,200)`, `83.8%` or `1.2E+06`.

    `mark` is the decimal mark of the table that the number stands in. A number that stands alone has
    a decimal point, unless it can be read only with a decimal comma.
    """
    stored = isinstance(text, Stored)
    plain = _PLAIN.fullmatch(text)
    if plain and (stored or mark in (None, "point") or plain[2] is None):
        decimals = len(plain[2] or "")
        number = Number(Fraction(int(plain[1] + (plain[2] or "")), 10**decimals), decimals)
    else:
        number = _written(text, kind, "point" if stored else mark)
    if isinstance(text, Stored) and text.exact is not None:
        return Number(text.exact, number.decimals)
    if isinstance(text, Stored) and text.shown.decimals is not None:
        return Number(number.value, max(number.decimals, text.shown.decimals), text.shown.percent)
    return number


def usual_figures(cells: Sequence[str], money: bool) -> "array[float]":
    """A whole column, under a decimal point: NaN for a blank, and infinity for a cell left to `read_number`.

    >>> usual_figures(["$1,200.50", "", "(7)", "1,20", "-"], money=True).tolist()
    [1200.5, nan, -7.0, inf, inf]
    """
    if len(cells) > 100 and len(set(cells[:100])) < 20 and 2 * len(distinct := [*set(cells)]) < len(cells):
        # A rate or a count repeats, so each of its values is read once.
        read = dict(zip(distinct, usual_figures(distinct, money), strict=True))
        return array("d", itemgetter(*cells)(read))
    text = "\n".join([*cells, ""])
    if text.count("\n") != len(cells):
        text = "\n".join([*(cell.replace("\n", "?") for cell in cells), ""])
    if is_dressed := money and any(sign in text for sign in ",$("):
        figures = text.replace(",", "").replace("$", "").replace(")", "").replace("(", "-").split("\n")[:-1]
    else:
        figures = list(cells)
    usual, start, row = _USUAL_DOLLARS if is_dressed else _USUAL_NUMBERS, 0, 0
    while (run := usual.match(text, start)) and run.end() < len(text):
        row += text.count("\n", start, run.end())
        figures[row] = "inf"
        start, row = run.end() + len(cells[row]) + 1, row + 1
    return array("d", list(map(float, figures if all(figures) else [each or "nan" for each in figures])))


def is_dash(text: str) -> bool:
    """Whether this is the dash that an accounting format shows for zero."""
    return len(text) < 20 and not text[-1:].isdigit() and _DASH.fullmatch(_normal(text)) is not None


def is_numeral(text: str) -> bool:
    """Whether this is written as a number, with either decimal mark."""
    return _parts(text) is not None and any(map(str.isdigit, text))


def decimal_mark(cells: Iterable[str], semicolons: bool) -> Mark:
    """The decimal mark that a table's numbers show.

    Semicolons between fields are a sign of a decimal-comma locale. Without them it takes more than
    one cell to show a decimal comma, since `1,23` may be a typo for `1,230`.
    """
    points = commas = either = 0
    not_a_typo = False
    for cell in cells:
        if not isinstance(cell, Stored) and ("," in cell or "." in cell) and (parts := _parts(cell)):
            digits = parts["digits"]
            point, comma = bool(_WITH_POINT.fullmatch(digits)), bool(_WITH_COMMA.fullmatch(digits))
            points += point and not comma
            commas += comma and not point
            either += point and comma
            not_a_typo |= comma and not point and _cannot_be_a_typo(digits)
    if not commas:
        return "unknown" if semicolons and not points else "point"
    if points:
        return "mixed" if semicolons or commas > 1 else "point"
    if semicolons or commas > max(not not_a_typo, either):
        return "comma"
    return "mixed" if commas > 1 or not_a_typo else "point"


def _cannot_be_a_typo(digits: str) -> bool:
    """Whether a decimal comma here is more than a thousands comma with a digit left out."""
    return digits.startswith("0,") or "." in digits


def _normal(text: str) -> str:
    if not text.isascii():
        # Only width is folded: the full compatibility form would turn a footnote's ¹ into a digit.
        text = "".join(unicodedata.normalize("NFKC", c) if "\uff00" < c < "\uff5f" else c for c in text)
    return " ".join(text.translate(_SIGNS).lower().split())


def _parts(text: str) -> re.Match[str] | None:
    if len(text) > _LONGEST:
        return None
    # An apostrophe in front is how a spreadsheet is told to keep a number as text.
    signed = _DOLLARS.sub("$", _normal(text).removeprefix("'"))
    return _WRITTEN.fullmatch(_AROUND_SIGNS.sub(r"\1", signed))


def _written(text: str, kind: NumberKind, mark: Mark | None) -> Number:
    if is_dash(text):
        if kind != "money":
            raise refusal("A dash means zero only in a column of money. Write 0 if it is zero.")
        return Number(Fraction(0), 0)
    parts = _parts(text)
    if parts is None:
        raise _not_a_number(text)
    affixes = parts["before"] + parts["after"]
    sign = _SIGN_PAIRS.get((parts["before"].replace("$", ""), re.sub("[$%]", "", parts["after"])))
    if sign is None or affixes.count("$") + affixes.count("%") > 1:
        raise _not_a_number(text)
    percent = "%" in affixes
    if percent and kind not in ("percent", "factor"):
        raise refusal(f"{quoted(text)} is a percentage, which does not belong here.")
    if "$" in affixes and kind not in ("money", "rate"):
        raise refusal(f"{quoted(text)} is an amount of money, which does not belong here.")
    reading = _reading(text, parts["digits"], kind, mark)
    whole, part = re.sub("[^0-9]", "", reading[1]), reading[3] or ""
    exponent = int(parts["exponent"] or 0)
    if not whole + part:
        raise _not_a_number(text)
    if len(whole + part) > limits.NUMBER_DIGITS or abs(exponent) > limits.NUMBER_EXPONENT:
        raise _too_long(text)
    decimals = len(part) - exponent + 2 * percent
    return Number(sign * int(whole + part) / Fraction(10) ** decimals, decimals, percent)


def _reading(text: str, digits: str, kind: NumberKind, mark: Mark | None) -> re.Match[str]:
    point, comma = _WITH_POINT.fullmatch(digits), _WITH_COMMA.fullmatch(digits)
    if point and comma and ("," in digits or "." in digits):
        if kind in RATIOS and "." in digits and mark != "comma":
            return point
        if mark in ("unknown", "mixed") or (kind in ("percent", "factor") and mark != "comma"):
            whole, decimal = re.sub("[.,]", "", digits), digits.replace(",", ".")
            raise refusal(
                f"{quoted(text)} could be {whole} or {decimal}, and the file does not show which. "
                f"Write {whole} or {decimal}0."
            )
        return comma if mark == "comma" else point
    if point:
        return point
    if comma is None:
        raise _not_a_number(text)
    if mark == "comma" or kind in RATIOS or (mark is None and "," in digits and _cannot_be_a_typo(digits)):
        return comma
    raise refusal(
        f"{quoted(text)} seems to have a decimal comma, which the rest of the file does not use. "
        "Write it with a decimal point, and commas only between thousands."
    )


def _not_a_number(text: str) -> InputError:
    if len(text) > _LONGEST and text[:_LONGEST].lstrip("-$0123456789.,") == "":
        return _too_long(text)
    return refusal(cell_fault(text) or f"{quoted(text)} is not a number.")


def _too_long(text: str) -> InputError:
    return refusal(
        f"{quoted(text)} is beyond the limit of {limits.NUMBER_DIGITS} digits and an exponent of "
        f"{limits.NUMBER_EXPONENT}. Check the figure."
    )
