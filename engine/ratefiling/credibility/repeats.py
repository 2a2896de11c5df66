"""Rows that share a segment, or a risk and a period: reported, or added up when the user asks."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from ratefiling.credibility.declaration import Codes, Option
from ratefiling.credibility.experience import Experience, Labels
from ratefiling.findings import Severity
from ratefiling.phrases import counted, listing, quoted
from ratefiling.remedies import Action, Remedy, edit

ADD_UP = Option(
    "add_up",
    "Repeated rows added up",
    "boolean",
    "Add up the rows that have the same name, and the same period where the method has one.",
    default=False,
)


def one_row_for_each_segment(experience: Experience, add_up: bool | None) -> Experience:
    """For a method that gives each row a result. `add_up` is None where the method cannot add rows."""
    key = [name for name in ("segment", "subsegment") if name in experience]
    if add_up:
        return added_up(experience, key, ("claims", "exposure"))
    if "segment" in experience:
        remedy = Remedy(Action.ADD_UP_STUDY_ROWS, "segment")
        advice = edit("Give each segment one row.") if add_up is None else remedy
        message = "This segment already has a row, and each row got a result of its own"
        report_repeats(experience, key, "warning", "segment-repeated", message, advice)
    return experience


def report_repeats(
    experience: Experience, key: Sequence[str], severity: Severity, code: str, message: str, remedy: Remedy
) -> None:
    """One finding, at the first row that has the same labels under `key` as an earlier row."""
    codes = _key_codes(experience, key)
    # Rows are usually in order, and sorting is much cheaper than hashing.
    if (codes[1:] > codes[:-1]).all() or np.diff(np.sort(codes)).all():
        return
    repeats = np.flatnonzero(pd.Index(codes).duplicated())
    row = repeats[0]
    columns = [experience.labels[name] for name in key]
    names = ", ".join(quoted(str(column.names[column.codes[row]])) for column in columns)
    first = experience.locate(int(experience.positions[np.argmax(codes == codes[row])]), key[-1])
    message += f" ({names}, first on row {first.row})." if first and first.row else f" ({names})."
    if len(repeats) > 1:
        message += f" The same applies to {counted(len(repeats) - 1, 'more row')}."
    place = experience.locate(int(experience.positions[row]), key[-1])
    experience.report(severity, code, message, place, remedy)


def added_up(experience: Experience, key: Sequence[str], amounts: Collection[str]) -> Experience:
    """One row for each set of labels under `key`, with its `amounts` summed. Other columns must agree."""
    keys, firsts, codes = np.unique(_key_codes(experience, key), return_index=True, return_inverse=True)
    rows = Labels(codes, keys)
    if len(firsts) == len(experience):
        return experience
    numbers = {name: values[firsts] for name, values in experience.numbers.items()}
    cells = {**experience.numbers, **{name: column.codes for name, column in experience.labels.items()}}
    summed = [name for name in amounts if name in experience]
    for name, values in cells.items():
        if name in summed:
            filled = rows.total(~np.isnan(values)) > 0
            numbers[name] = np.where(filled, rows.total(np.nan_to_num(values)), np.nan)
        else:
            differs = ~np.isclose(values, values[firsts[codes]], rtol=0, atol=0, equal_nan=True)
            message = (
                f"This differs among rows that are being added up, and only {listing(summed) or 'amounts'} "
                "can be added. Give those rows one value, or combine them yourself."
            )
            experience.reject_rows(differs, name, message)
    experience.stop_if_invalid()
    message = f"{counted(len(experience), 'row')} were added up into {len(firsts):,}."
    experience.report("note", "rows-added-up", message)
    labels = {name: column.take(firsts) for name, column in experience.labels.items()}
    return replace(experience, numbers=numbers, labels=labels, positions=experience.positions[firsts])


def _key_codes(experience: Experience, key: Sequence[str]) -> Codes:
    codes = experience.labels[key[0]].codes if key else np.zeros(len(experience), dtype=np.intp)
    for name in key[1:]:
        codes = codes * len(experience.labels[name].names) + experience.labels[name].codes
    return codes
