"""A formula's text as Python's syntax tree, with advice for what is written as in Excel or in print."""

import ast
import re
import warnings

from ratefiling import limits

_HABITS = (
    (r"^\s*=", "Leave out the = at the start."),
    (r"%", "Write a percentage as a decimal, such as 0.05, or declare it as a parameter."),
    (r"<>", "Write != for not equal."),
    (r"(?<![<>=!])=(?!=)", "Write == to compare two values."),
    (r"\b(?i:if)\s*\([^()]*,", "Write a choice as: a if condition else b."),
    (r"[×÷−≤≥–“”]", 'Write * / - <= >= and " as plain keyboard characters.'),
    (r"√", "Write a square root as sqrt(x)."),
    (r"[²³]", "Write a power as x ^ 2."),
    (r"#", "A formula cannot contain comments. Put the comment on a line above its key."),
    (r"\$", "Write an amount without a dollar sign or commas."),
)
# These can also be part of a valid formula, so they explain only one that cannot be read.
_LIKELY_CAUSES = (
    (r"(?<=[\w)]) +(?P<at>[xX]) +(?!(?:if|else|and|or|in|not)\b)[\w(.]", "Write * for times."),
    (r"(?<=[\d)])(?P<at>[xX])(?=[\d(])", "Write * for times."),
    (r"(?:\b\d+|\)) *(?P<at>\()", "Write * for times, before the parenthesis."),
    (r"\b(?P<at>AND|OR|NOT|IF|ELSE|IN)\b", "Write and, or, not, if, else and in in lower case."),
    (r"\b(?P<at>\d{4})-\d\d-\d\d\b", "Write a date as date(2027, 1, 31)."),
    (r"(?P<at>;)", "Separate a function's arguments with commas."),
)
_QUOTED = re.compile(r"\"[^\"]*\"|'[^']*'")


class FormulaError(Exception):
    """The mistakes in a formula, each as its offset in the text and a message."""

    def __init__(self, *mistakes: tuple[int, str]) -> None:
        super().__init__(*mistakes)
        self.mistakes = mistakes


def syntax_tree(text: str) -> ast.expr:
    """Parse `text`, which may run over several lines. Column offsets are offsets into `text`."""
    if len(text) > limits.FORMULA_LENGTH:
        message = f"A formula may have {limits.FORMULA_LENGTH:,} characters. Split it into several lines."
        raise FormulaError((0, message))
    flat = re.sub(r"\s", " ", text)
    unquoted = _QUOTED.sub(lambda match: "_" * len(match[0]), flat)
    for pattern, remedy in _HABITS:
        if match := re.search(pattern, unquoted):
            raise FormulaError((match.start(), remedy))
    if match := re.search(r"[^ -~]|\\", flat):
        raise FormulaError(
            (match.start(), f"A formula cannot contain the character {match[0]!a}. Remove it.")
        )
    # Python writes a power as **. `offsets` leads from each place in its text back to the author's.
    start, stop = len(flat) - len(flat.lstrip()), len(flat.rstrip())
    powers = [match.start() for match in re.finditer(r"\^", unquoted)]
    offsets = sorted([*range(start, stop), *powers, stop])
    source = flat[:stop]
    for place in reversed(powers):
        source = f"{source[:place]}**{source[place + 1 :]}"
    try:
        with warnings.catch_warnings(action="error"):
            tree = ast.parse(source[start:], mode="eval").body
    except SyntaxError as error:
        offset = offsets[min(error.offset or 0, len(offsets)) - 1]
        raise _unreadable(unquoted, offset, error.msg) from None
    except (RecursionError, MemoryError):
        raise too_deep(0) from None
    for node in ast.walk(tree) if start or powers else ():
        if isinstance(node, ast.expr):
            node.col_offset, node.end_col_offset = offsets[node.col_offset], offsets[node.end_col_offset or 0]
    return tree


def _unreadable(text: str, offset: int, reason: str) -> FormulaError:
    for pattern, remedy in _LIKELY_CAUSES:
        if match := re.search(pattern, text):
            return FormulaError((match.start("at"), remedy))
    return FormulaError((offset, f"This cannot be read as a formula ({reason}). Fix it."))


def too_deep(offset: int) -> FormulaError:
    message = f"A formula may nest {limits.FORMULA_DEPTH} steps deep. Split it into several lines."
    return FormulaError((offset, message))
