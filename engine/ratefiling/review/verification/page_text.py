"""The figures and words in a page's text, read alike from the HTML that was written and from its PDF.

Memoranda of every format are read with these patterns, so a pattern must not change.
"""

import re
import unicodedata
from decimal import Decimal
from fractions import Fraction

from ratefiling.formatting import round_half_up
from ratefiling.rules.model import Line
from ratefiling.worksheet.figures import Figure

FIGURE = re.compile(r"(?<![\w.])(?>−?\$?\d+(?:,\d{3})*(?:\.\d+)?%?)(?!\w)", re.ASCII)
# Amounts as ratefiling never writes them: $.75, $ 75, $2M, US$75, .75%, 75 % and 75¢.
_ODD_AMOUNT = re.compile(
    r"\$\s*\.\d+|\$\s+\d+|\$\d[\d,.]*(?<=\d)[A-Za-z]+|(?<=[A-Za-z])\$\d+|(?<![\d.])\.\d+%|\d+ +%|\d+ *¢"
)
_RIGHT_TO_LEFT = "\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc"
_HAS_RIGHT_TO_LEFT = re.compile(f"[{_RIGHT_TO_LEFT}]")
# pypdf reverses the spaces and signs that follow right-to-left text, which separates a $ from its number.
_STRANDED_DOLLAR = re.compile(rf"\$([ {_RIGHT_TO_LEFT}]*[{_RIGHT_TO_LEFT}] *)(?=\d)|([{_RIGHT_TO_LEFT}])\$ +")
_SPELLED_CHARACTER = re.compile(r"\[\s*U\s*\+\s*[0-9A-F]{4,6}\s*\]")
_NOT_COMPARED = re.compile("[^a-z0-9$%.−]+")

# The symbol and the usual decimals of each kind of figure.
_NOTATION = {"money": ("$", 2), "rate": ("$", 4), "percent": ("%", 2), "factor": ("", 4)}
_PLAIN = ("", 2)
_INPUT_EXTRA_DECIMALS = 12

# A symbol and a number. Trailing zeros make no difference, since a column may be padded with them.
Number = tuple[str, Decimal | Fraction]


def as_extracted(text: str) -> str:
    """A PDF page's text, with each dollar sign back on its number."""
    return _STRANDED_DOLLAR.sub(lambda match: f"{match[1] or match[2]} $", text)


def is_right_to_left(text: str) -> bool:
    return _HAS_RIGHT_TO_LEFT.search(text) is not None


def figures_in(text: str) -> list[str]:
    return FIGURE.findall(text)


def odd_amounts(text: str) -> list[str]:
    return [" ".join(each.split()) for each in _ODD_AMOUNT.findall(text)]


def compared(text: str) -> str:
    """Only Latin letters, digits and their signs, which survive any font, line break or letter case."""
    return _NOT_COMPARED.sub("", unicodedata.normalize("NFKD", _SPELLED_CHARACTER.sub("", text)).lower())


def number(figure: str) -> Number:
    symbol = "".join(each for each in "$%" if each in figure)
    return symbol, Decimal(re.sub("[$%,]", "", figure).replace("−", "-"))


def printed_forms(declared: Figure, value: Fraction) -> set[Number]:
    """A line rounded half up or, as a maximum, down. An input in full or, when derived, rounded."""
    symbol, usual = _NOTATION.get(declared.kind, _PLAIN)
    decimals = usual if declared.decimals is None else declared.decimals
    scaled = value * 100 if symbol == "%" else value
    if not isinstance(declared, Line):
        most = decimals + _INPUT_EXTRA_DECIMALS
        fewest = most if round_half_up(scaled, usual) == scaled else max(decimals, usual)
        return {(symbol, round_half_up(scaled, each)) for each in range(fewest, most + 1)}
    forms: set[Number] = {(symbol, round_half_up(scaled, decimals))}
    if declared.ceiling:
        forms.add((symbol, Fraction(scaled * 10**decimals // 1, 10**decimals)))
    return forms
