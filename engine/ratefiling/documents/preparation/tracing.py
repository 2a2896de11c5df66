"""For `calc --explain`: a case's yearly figures traced to the rows of its table."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import groupby

from ratefiling.documents.preparation.ledger import TAKEN, Entry, Ledger, total_used
from ratefiling.filing.preparation import Term, TermAmount, YearFactors
from ratefiling.formatting import Kind, display, display_in_full, year_span
from ratefiling.phrases import counted, first_few, printable
from ratefiling.render import terminal
from ratefiling.rules.model import Input
from ratefiling.worksheet.results import Result

_INDENT = 6
_MOST_ACCOUNTS = 12
_MOST_RANGES = 8


def traces(result: Result) -> Iterator[str]:
    """A block of text for each input that was prepared, for a result that holds one case."""
    if result.filing.preparation is None:
        return
    ledger, (case,) = Ledger(result), result.cases
    preparation = ledger.preparation
    source = " ".join(filter(None, [preparation.file, preparation.sheet and f"sheet {preparation.sheet}"]))
    for declared in ledger.amounts:
        derivation = preparation.derivations.get(declared.name)
        lines = [printable(f"{declared.label}  [{source}]")]
        method = TAKEN.get(preparation.rolled_up.get(declared.name, ""), "added up")
        formula = f" = {derivation.formula}," if derivation else ","
        lines.append(terminal.paragraph(f"{declared.name}{formula} {method}", _INDENT))
        for year, entries in ledger.entries[case.case].items():
            lines += _year(ledger, declared, year, entries, ledger.in_period(case.case, year))
        yield "\n".join(lines)
    if factors := preparation.factors.get(case.case):
        steps = (terminal.paragraph(step, _INDENT) for each in factors for step in _factors(ledger, each))
        yield "\n".join(["Adjustment factors", *steps])
    for group in preparation.classes:
        for name in (name for name, cases in group.taken_by.items() if case.case in cases):
            declared = result.rule.inputs[name]
            value = display(group.values[name], declared.kind)
            text = (
                f"{name} = {result.rule.experience.class_totals[name].text} = {value}, "
                f"over {year_span(group.years) or 'the totals'} of {first_few(group.cases, _MOST_ACCOUNTS)}"
            )
            title = printable(f"{declared.label}  [{ledger.class_name(group.labels) or 'all accounts'}]")
            yield f"{title}\n{terminal.paragraph(text, _INDENT)}"


def _year(
    ledger: Ledger, declared: Input, year: int | None, entries: Sequence[Entry], used: bool
) -> Iterator[str]:
    total = display(total_used(entries, declared), declared.kind)
    yield terminal.paragraph(f"{year or 'All years'}: {total}{' (outside the period)' * (not used)}", _INDENT)
    largest = sorted(entries, key=lambda entry: -abs(entry.year.used.get(declared.name, Fraction())))
    for entry in entries if len(entries) <= _MOST_ACCOUNTS else largest[:_MOST_ACCOUNTS]:
        name = f"{entry.account.name}, " * ledger.has_accounts
        yield terminal.paragraph(
            f"{name}{row_ranges(entry.year.rows)}: {_working(ledger, declared, entry)}", _INDENT + 2
        )
    if rest := largest[_MOST_ACCOUNTS:]:
        text = (
            f"{counted(len(rest), 'smaller account')}: {display(total_used(rest, declared), declared.kind)}"
        )
        yield terminal.paragraph(f"{text}. The workbook has each one's rows.", _INDENT + 2)


def row_ranges(rows: Sequence[int]) -> str:
    """`rows 3–6 and 9`."""
    runs = [
        [row for _, row in run] for _, run in groupby(enumerate(sorted(rows)), lambda pair: pair[1] - pair[0])
    ]
    ranges = [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
    return f"row{'s' * (len(rows) > 1)} {first_few(ranges, _MOST_RANGES)}" if rows else "no rows"


def _working(ledger: Ledger, declared: Input, entry: Entry) -> str:
    name, kind, year = declared.name, declared.kind, entry.year
    text = display(year.figures.get(name), kind)
    if name in year.terms:
        pairs = zip(ledger.preparation.derivations[name].terms, year.terms[name], strict=True)
        text = f"{' '.join(_term(*pair, kind) for pair in pairs).removeprefix('+ ')} = {text}"
    reference = entry.account.reference_rates.get(name)
    charged = year.charged.get(name, ())
    if any(each.restated(reference) != each.premium for each in charged):
        parts = (
            display(each.premium, kind)
            + f" × {display(reference, 'rate')} / {display(each.rate, 'rate')}"
            * (each.rate not in (None, reference))
            for each in charged
        )
        text += f", restated as {' + '.join(parts)} = {display(year.used[name], kind)}"
    return text


def _term(term: Term, part: TermAmount, kind: Kind) -> str:
    size = abs(term.coefficient)
    figure = (
        f"({display(part.closing, kind)} − {display(part.opening, kind)})"
        if term.change
        else display(part.amount, kind)
    )
    times = f"{display_in_full(size, 'number')} × " * (size != 1)
    return f"{'−' if term.coefficient < 0 else '+'} {times}{figure}"


def _factors(ledger: Ledger, each: YearFactors) -> Iterator[str]:
    def factor(value: Fraction) -> str:
        return display(value, "factor", 6)

    if level := each.on_level:
        pairs = zip(level.shares, level.levels, strict=True)
        average = " + ".join(
            f"{display(share, 'percent', 4)} × {factor(rate)}" for share, rate in pairs if share
        )
        yield f"{each.year} on-level: {factor(level.levels[-1])} / ({average}) = {factor(level.factor)}"
    if each.completion is not None:
        yield f"{each.year} completion: claims are divided by {display_in_full(each.completion, 'percent')}"
    if each.trend:
        annual = display_in_full(ledger.preparation.adjustments.annual_trend, "percent")
        months = display(each.trend.months, "number")
        yield f"{each.year} trend: (1 + {annual}) ^ ({months} / 12) = {factor(each.trend.factor)}"
