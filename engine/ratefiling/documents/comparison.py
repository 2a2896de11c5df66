"""The exhibit that compares a filing with the one before: credibility, rates, cases and accounts."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction

from ratefiling import limits
from ratefiling.documents.case_tables import formatted
from ratefiling.documents.memorandum.wording import period_in_dates
from ratefiling.filing.model import Filing
from ratefiling.formatting import Value, display, long_date
from ratefiling.phrases import counted, listing, uncapitalized
from ratefiling.render.blocks import Block, Exhibit, Heading, Paragraph
from ratefiling.render.tables import BLANK, Column, Row, Table, panels
from ratefiling.rules.model import Input, Line
from ratefiling.worksheet.figures import shown_value
from ratefiling.worksheet.results import CaseResult, Result

_Pair = tuple[str, CaseResult | None, CaseResult | None]


def comparison_exhibits(result: Result) -> tuple[Exhibit, ...]:
    """Nothing without a prior filing. Raises `InputError` when that cannot be used."""
    if result.filing.prior is None:
        return ()
    # Imported here so that a memorandum with no prior filing does not load the review.
    from ratefiling.review.prior import prior_result

    prior = prior_result(result.filing)
    assert prior is not None
    before, now = ({case.case: case for case in each.cases} for each in (prior, result))
    pairs = [(name, before.get(name), now.get(name)) for name in now | before]
    blocks = (
        Paragraph(_introduction(prior, result, pairs)),
        *_figures(prior, result, pairs),
        *_accounts(prior.filing, result.filing),
    )
    return (Exhibit("Comparison with the prior filing", blocks),)


def _introduction(prior: Result, result: Result, pairs: Sequence[_Pair]) -> str:
    day = prior.filing.effective_date
    effective = f", effective {long_date(day)}," if day else ""
    new, ended = (sum(pair[side] is None for pair in pairs) for side in (1, 2))
    text = (
        f"The prior filing{effective} had {counted(len(prior.cases), 'case')}{_period(prior)}. "
        f"This filing has {counted(len(result.cases), 'case')}{_period(result)}. "
    )
    if not new and not ended:
        return text + "No case is new, and none has ended."
    changes = [
        f"{counted(new, 'case is', 'cases are')} new" * bool(new),
        f"{counted(ended, 'case has', 'cases have')} ended" * bool(ended),
    ]
    return f"{text}Cases are matched by name: {listing([*filter(None, changes)])}."


def _period(result: Result) -> str:
    years = sorted(
        {year for case in result.cases for year in case.years if year in case.evaluator.case.actual_years}
    )
    return f", with experience from {period_in_dates(result.filing, years)}" if years else ""


def _figures(prior: Result, result: Result, pairs: Sequence[_Pair]) -> Iterator[Block]:
    rule = result.rule
    names = [rule.credibility.line] if rule.credibility else []
    figures: list[Line | Input] = [
        rule.lines[name] for name in dict.fromkeys([*names, rule.memorandum.result])
    ]
    figures += [each for each in rule.inputs.values() if each.proposed and not each.per_year]
    cells: dict[str, Sequence[str]] = {"Case": [name for name, _, _ in pairs]}
    if any(before is None or now is None for _, before, now in pairs):
        cells["Status"] = [
            "New" if old is None else "Ended" if new is None else "Continues" for _, old, new in pairs
        ]
    labels = len(cells)
    for figure in figures:
        before = [_value(case, figure) for _, case, _ in pairs]
        now = [_value(case, figure) for _, _, case in pairs]
        if all(value is None for value in before + now):
            continue
        cells[f"Prior {uncapitalized(figure.label)}"] = formatted(figure, before)
        cells[figure.label] = formatted(figure, now)
        if figure.kind in ("rate", "money"):
            cells[f"Change in {uncapitalized(figure.label)}"] = list(map(_change, before, now))
    columns = tuple(Column(label, figures=index >= labels) for index, label in enumerate(cells))
    note = "Each change is calculated from the figures shown." * any("Change in" in each for each in cells)
    if prior.rule.version != rule.version:
        note += " The prior figures are under the version of the rule that the prior filing used."
    rows = tuple(map(Row, zip(*cells.values(), strict=True)))
    yield from panels(Table(columns, rows, "Results, prior and current", note.strip(), "compact"))


def _value(case: CaseResult | None, figure: Line | Input) -> Value | None:
    """As it is printed. Another version of the rule may lack the figure."""
    if case is None:
        return None
    if isinstance(figure, Input):
        return case.evaluator.case.values.get(figure.name)
    value = case.values.get(figure.name)
    return shown_value(figure, value) if isinstance(value, Fraction) else value


def _change(before: Value | None, now: Value | None) -> str:
    if isinstance(before, Fraction) and isinstance(now, Fraction) and before > 0:
        return display(now / before - 1, "percent", 1)
    return BLANK


def _cases_by_account(filing: Filing) -> dict[str, str]:
    """An account that has several plans may be in several cases."""
    cases = defaultdict(list)
    for case in filing.cases:
        for account in case.accounts:
            cases[account].append(case.name)
    return {account: "; ".join(sorted(names)) for account, names in cases.items()}


def _accounts(prior: Filing, filing: Filing) -> Iterator[Block]:
    before, now = _cases_by_account(prior), _cases_by_account(filing)
    if not before and not now:
        return
    yield Heading("Accounts that changed case")
    if not before or not now:
        which = "This filing" if before else "The prior filing"
        yield Paragraph(f"{which} does not list the accounts of its cases, so they are not compared.")
        return
    moves: dict[tuple[str, str], list[str]] = defaultdict(list)
    for account in now | before:
        if before.get(account) != now.get(account):
            moves[before.get(account, "None (new account)"), now.get(account, "None (ended)")].append(account)
    if not moves:
        yield Paragraph("Every account is in the same case as in the prior filing.")
        return
    named = sum(map(len, moves.values())) <= limits.ACCOUNTS_PRINTED
    columns = (Column("Prior case"), Column("Case in this filing"), Column("Accounts", figures=not named))
    rows = tuple(
        Row((*cases, ", ".join(accounts) if named else f"{len(accounts):,}"))
        for cases, accounts in moves.items()
    )
    yield Table(columns, rows, density="compact")
