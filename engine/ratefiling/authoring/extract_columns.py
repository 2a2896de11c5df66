"""What an extract's columns seem to be, from their headers and cells. Whatever is not certain has a doubt."""

import keyword
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

from ratefiling.experience.periods import Period, periods_of_dates, read_period, year_period
from ratefiling.filing.columns import ACCOUNT, CASE, RATE_CHARGED, rule_columns
from ratefiling.filing.schema import UNKNOWN
from ratefiling.findings import InputError
from ratefiling.formatting import WORD_KINDS
from ratefiling.formula.parse import RESERVED
from ratefiling.phrases import first_few, listing, quoted, uncapitalized
from ratefiling.rules.model import YEAR, Input, Rule
from ratefiling.tables.headers import NEARLY, likeness
from ratefiling.tables.numbers import is_dash, is_numeral
from ratefiling.tables.spelling import fold, key, tidy, words
from ratefiling.tables.table import DataTable

_PERIOD = re.compile(r"\b(years?|yr|[ac]y|quarter|qtr|month|mth|period|date|as of|yyyymm)\b")
_STATE = re.compile(r"\b(state|st|jurisdiction|situs)\b")
_CHANGE = re.compile(r"\b(change|chg|increase)\b")
_OPENING = re.compile(r"\b(beginning|begin|beg|opening|start|prior|previous|bop|boy)\b")
_NOT_MONEY = re.compile(r"\b(count|counts|number|no|ratio|rate|factor|date)\b")
_RATE = re.compile(r"^(?!.*\b(comm|tax|interest|loss|expense|prima|pf|change|code)).*\brate\b")
_CODE = re.compile(r"\b(no|nbr|num|number|id|code)$")
_NET = re.compile(r"\b(net|nwp)\b")
# The trade's other words for a label, which a header that does not resemble its name may have.
_SYNONYMS = {
    "business_class": re.compile(r"\b(channel|segment|(creditor|lender|account|acct) type)\b"),
    "plan": re.compile(r"\b(coverage|cov|product)\b"),
    ACCOUNT: re.compile(r"\b(account|acct|creditor|lender|dealer|policyholder|client|customer)\b"),
    CASE: re.compile(r"\b(plan|form|product|block|group)\b"),
}
_MOST_NAMED = 6


@dataclass(frozen=True, slots=True)
class _Identity:
    """An input as a flow, less what is `returned` of it, and the change in some balances.

    Each is known by the words in its header.
    """

    flow: str
    returned: str
    balance: str
    sign: str
    formula: str


_IDENTITIES = {
    "earned_premium": _Identity(
        r"\b(written|[dgn]?wp)\b",
        r"^(?!.*\b(comm|claim|loss)).*\b(refund(s|ed)?|cancel\w*|return(s|ed)?)\b",
        r"\b(unearned|ue?pr)\b",
        "-",
        "written premium less the change in unearned premium",
    ),
    "incurred_claims": _Identity(
        r"^(?!.*\b(prem|commission|expense|refund)).*\b(paid|payments)\b",
        r"^(?!.*\b(comm|reins)).*\b(recover(y|ies|ed)|subrogation|salvage)\b",
        r"^(?!.*\b(prem|unearned)).*\b(reserves?|ibnr|unpaid|outstanding)\b",
        "+",
        "paid claims plus the change in the claim reserve",
    ),
}


@dataclass(frozen=True, slots=True)
class Choice:
    """A key's value, and why the actuary must confirm or supply it."""

    value: str | list[str]
    doubt: str = ""


@dataclass(frozen=True, eq=False)
class Column:
    header: str
    cells: list[str]

    @cached_property
    def words(self) -> str:
        return " ".join(words(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", self.header)))

    @cached_property
    def values(self) -> list[str]:
        return [cell for cell in dict.fromkeys(self.cells) if cell]

    @cached_property
    def is_figures(self) -> bool:
        """One bad cell is an error in a column of figures. It does not make a column of labels."""
        return 2 * sum(is_numeral(cell) or is_dash(cell) for cell in self.values) > len(self.values)

    @property
    def in_formula(self) -> str:
        name = "_".join(words(self.header))
        is_taken = keyword.iskeyword(name) or name in (*RESERVED, "change", "column")
        if re.fullmatch(r"[A-Za-z]\w*( \w+)*", self.header, re.ASCII) and not is_taken:
            return name
        return f"column('{self.header}')" if '"' in self.header else f'column("{self.header}")'


@dataclass
class ExtractColumns:
    """The keys that the columns suggest. `spare` are the columns that none of them takes."""

    rule: Rule
    named: dict[str, Column]
    spare: list[Column]
    rows: Sequence[int]
    columns: dict[str, Choice] = field(default_factory=dict)
    where: dict[str, Choice] = field(default_factory=dict)
    derive: dict[str, Choice] = field(default_factory=dict)
    period: Choice | None = None
    year_end: Choice | None = None

    def take(self, name: str, column: Column, doubt: str = "") -> None:
        self.spare.remove(column)
        self.named[name] = column
        self.columns[name] = Choice(column.header, doubt)


def read_columns(rule: Rule, table: DataTable) -> ExtractColumns:
    def column(header: str, index: int) -> Column:
        return Column(tidy(header), table.grid.column(index, table.rows))

    named = {name: column(each.header, each.index) for name, each in table.columns.items()}
    spare = [each for index, header in table.header.unused.items() if (each := column(header, index)).values]
    found = ExtractColumns(rule, named, spare, range(len(table.rows)))
    found.columns = {
        name: Choice(each.header) for name, each in named.items() if key(each.header) != key(name)
    }
    _find_state(found)
    _find_period(found)
    for name, identity in _IDENTITIES.items():
        if name in rule.inputs and name not in named:
            _find_derivation(found, name, identity)
    for declared in rule.inputs.values():
        if declared.name not in (*found.named, *found.derive):
            _find_input(found, declared)
    _find_rate_charged(found)
    _find_names(found)
    return found


def _find_state(found: ExtractColumns) -> None:
    own = {fold(found.rule.jurisdiction), found.rule.id.partition("-")[0]}
    for column in [each for each in found.spare if _STATE.search(each.words) and not each.is_figures]:
        matches = [value for value in column.values if fold(value) in own]
        if matches:
            found.where[column.header] = Choice(matches if len(matches) > 1 else matches[0])
            found.rows = [row for row in found.rows if column.cells[row] in matches]
        else:
            values = first_few([*map(quoted, column.values)], _MOST_NAMED)
            doubt = f"Enter the value to keep: {quoted(column.header)} has {values}."
            found.where[column.header] = Choice(UNKNOWN, doubt)
        found.spare.remove(column)


def _periods(column: Column, rows: Sequence[int]) -> list[Period]:
    """None at all, unless every cell is a period."""
    with suppress(InputError):
        read = [read_period(cell) for cell in {column.cells[row] for row in rows} if cell]
        days = periods_of_dates([each for each in read if isinstance(each, date)])
        return [days[each] if isinstance(each, date) else each for each in read]
    return []


def _find_period(found: ExtractColumns) -> None:
    year = found.named.pop(YEAR, None)
    found.columns.pop(YEAR, None)
    found.spare += [year] if year else []
    titled = [each for each in found.spare if each is year or _PERIOD.search(each.words)]
    dated = [each for each in titled if _periods(each, found.rows)]
    dated = dated or [each for each in found.spare if not each.is_figures and _periods(each, found.rows)]
    parts = [
        each for each in titled if each not in dated and re.fullmatch(r"quarter|qtr|month|mth", each.words)
    ]
    if len(dated) != 1:
        choices = f"It could be {listing([quoted(each.header) for each in dated], 'or')}." * bool(dated)
        doubt = f"Name the column that has each row's year, quarter, month or date. {choices}"
        found.period = Choice(UNKNOWN, doubt.strip())
    elif len(parts) == 1:
        found.period = Choice([dated[0].header, parts[0].header])
        found.spare.remove(parts[0])
    else:
        found.period = Choice(dated[0].header)
        last = max(_periods(dated[0], found.rows))
        if (end := last.end).month != 12:
            found.year_end = Choice(
                f"{year_period(2001, end.month).end:%m-%d}",
                f"The data ends on {end}, so each experience year is taken to end in that month. Confirm it.",
            )
    found.spare = [each for each in found.spare if each not in dated]


def _find_derivation(found: ExtractColumns, name: str, identity: _Identity) -> None:
    amounts = [each for each in found.spare if each.is_figures and not _NOT_MONEY.search(each.words)]
    returned = [e for e in amounts if re.search(identity.returned, e.words) and not _NET.search(e.words)]
    amounts = [each for each in amounts if each not in returned]
    flows = [each for each in amounts if re.search(identity.flow, each.words)]
    balances = [each for each in amounts if re.search(identity.balance, each.words)]
    if not flows and not balances:
        return
    if flows == balances and len(flows) == 1:
        label = uncapitalized(found.rule.inputs[name].label)
        found.take(name, flows[0], f"Confirm that {quoted(flows[0].header)} is the {label}.")
        return
    found.spare = [each for each in found.spare if each not in (*flows, *balances)]
    headers = listing([*dict.fromkeys(quoted(each.header) for each in (*flows, *balances))])
    if len(flows) != 1 or not balances or flows[0] in balances:
        doubt = f"Write the formula, usually {identity.formula}. The extract has {headers}."
        found.derive[name] = Choice(UNKNOWN, doubt)
        return
    openings = [each for each in balances if _OPENING.search(each.words)]
    opposite = "+" if identity.sign == "-" else "-"
    terms, doubts = [flows[0].in_formula], []
    for each in () if _NET.search(flows[0].words) else returned:
        found.spare.remove(each)
        is_negative = 2 * sum(cell[0] in "-−(" or "(" in cell for cell in each.values) > len(each.values)
        terms += ["+" if is_negative else "-", each.in_formula]
        doubts.append(f"Confirm that {quoted(flows[0].header)} is not already net of {quoted(each.header)}.")
    for each in balances:
        stated = openings or _CHANGE.search(each.words)
        terms += [
            opposite if each in openings else identity.sign,
            each.in_formula if stated else f"change({each.in_formula})",
        ]
    if len(balances) != 1 + len(openings) or len(openings) > 1:
        doubts.append(f"Confirm that this counts each balance once: the extract has {headers}.")
    elif _CHANGE.search(balances[0].words):
        doubts.append(f"Confirm that {quoted(balances[0].header)} is positive when the balance grows.")
    found.derive[name] = Choice(" ".join(terms), " ".join(doubts))


def _find_input(found: ExtractColumns, declared: Input) -> None:
    """A header that only resembles the input's name is a guess. An input given per case needs no column."""
    is_class = declared.name in found.rule.experience.class_inputs
    if not is_class and not (
        declared.per_year and declared.default is None and declared.default_from is None
    ):
        return
    (wanted,) = (each for each in rule_columns(found.rule) if each.name == declared.name)
    stems = {word.removesuffix("s") for word in words(declared.label) if len(word) > 3}
    candidates = [
        each
        for each in found.spare
        if each.is_figures != (declared.kind in WORD_KINDS)
        and (declared.kind != "count" or not any("." in cell or "$" in cell for cell in each.values))
        and (
            likeness(each.header, wanted) >= NEARLY
            or key(each.header) == "".join(word[0] for word in words(declared.name))
            or stems & {word.removesuffix("s") for word in each.words.split()}
        )
    ]
    candidates = candidates or _by_synonym(declared.name, found.spare)
    label = uncapitalized(declared.label)
    if len(candidates) == 1 and (
        declared.required or is_class or likeness(candidates[0].header, wanted) >= NEARLY
    ):
        found.take(
            declared.name, candidates[0], f"Confirm that {quoted(candidates[0].header)} is the {label}."
        )
    elif declared.required and declared.per_year:
        doubt = f"Name the column that has the {label}, or write its formula under extract.derive."
        found.columns[declared.name] = Choice(UNKNOWN, doubt)


def _by_synonym(name: str, columns: Sequence[Column]) -> list[Column]:
    """The columns of labels with such a word or, failing those, the columns of their numbers."""
    named = [each for each in columns if name in _SYNONYMS and _SYNONYMS[name].search(each.words)]
    return [each for each in named if not each.is_figures] or [e for e in named if _CODE.search(e.words)]


def _find_rate_charged(found: ExtractColumns) -> None:
    """Premium that was charged at an earlier rate, and is not restated, gives a wrong loss ratio."""
    if RATE_CHARGED in found.named or all(each.name != RATE_CHARGED for each in rule_columns(found.rule)):
        return
    rates = [each for each in found.spare if each.is_figures and _RATE.search(each.words)]
    if len(rates) == 1:
        doubt = f"Confirm that {quoted(rates[0].header)} is the rate charged, from which premium is restated."
        found.take(RATE_CHARGED, rates[0], doubt)
    elif rates:
        doubt = (
            "Name the column of rates charged, from which premium is restated, or delete this line. "
            f"It could be {listing([quoted(each.header) for each in rates], 'or')}."
        )
        found.columns[RATE_CHARGED] = Choice(UNKNOWN, doubt)


def _find_names(found: ExtractColumns) -> None:
    """What names the cases or the accounts, where no header says so."""
    if CASE in found.named or ACCOUNT in found.named:
        return
    name = ACCOUNT if found.rule.experience.accounts else CASE
    labels = _by_synonym(name, found.spare)
    labels = labels or [each for each in found.spare if not each.is_figures and len(each.values) > 1]
    if len(labels) == 1:
        found.take(name, labels[0], f"Confirm that {quoted(labels[0].header)} names each {name}.")
    else:
        choices = f" It could be {listing([quoted(each.header) for each in labels], 'or')}." * bool(labels)
        doubt = (
            f"Name the column that names each {name}, or delete this line to add up all the rows.{choices}"
        )
        found.columns[name] = Choice(UNKNOWN, doubt)
