"""Which rows of a large table make up each case. Unusual names are left to `filing.grouping`."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from ratefiling.bulk.columns import Array, Cells, code_cells
from ratefiling.filing.columns import CASE, ColumnMap
from ratefiling.filing.grouping import group_rows, name_warning
from ratefiling.findings import Finding
from ratefiling.tables.grid import cell_fault
from ratefiling.tables.similar_names import alike_names
from ratefiling.tables.spelling import fold, is_ditto, may_hold_ditto, tidy
from ratefiling.tables.table import DataTable


@dataclass(frozen=True, slots=True)
class Grouping:
    """The cases in order of first appearance. Rows are counted among the table's rows of data.

    `members` lists the rows case by case, and `starts` says where each case begins in it, with one
    more item for the end. Both are None when each row is a case. `findings` are by case.
    """

    names: Array
    members: Array | None = None
    starts: Array | None = None
    findings: Mapping[int, list[Finding]] = field(default_factory=dict)
    on_the_whole: tuple[Finding, ...] = ()

    def rows(self, case: int) -> list[int]:
        if self.members is None or self.starts is None:
            return [case]
        return list(self.members[self.starts[case] : self.starts[case + 1]].tolist())


def group_cases(
    table: DataTable, cells: Cells, column_map: ColumnMap, years: Array | None, labels: Array | None
) -> Grouping:
    """`years` has a code for each row's year as it was typed. `labels` name rows that nothing else does."""
    column = table.columns.get(CASE)
    if column is None and years is None and labels is not None:
        return Grouping(labels)
    if column is None or column_map.each_row or len(column_map.case_parts) > 1:
        return _group_row_by_row(table, column_map, years is not None)
    names, distinct = _tidied(cells.names(column.index))
    if names is None:
        return _group_row_by_row(table, column_map, years is not None)
    grouping = Grouping(names) if distinct else _by_name(names)
    if years is None or names.dtype.kind != "O":
        return grouping
    folded = {fold(name).rstrip(".") for name in grouping.names.tolist()}
    if len(folded) < len(grouping.names):
        return _group_row_by_row(table, column_map, True)
    return replace(grouping, findings=_names_alike(table, grouping, years))


def _tidied(names: Array) -> tuple[Array | None, bool]:
    """The names, unless one is blank, a ditto or an error, and whether they are known to all differ."""
    if names.dtype.kind != "O":
        return names, _all_differ(names)
    listed = names.tolist()
    text = " ".join(listed)
    if any(sign in text for sign in "#:=") and any(cell_fault(n) or cell_fault(n.strip()) for n in listed):
        return None, False
    if may_hold_ditto(text) and any(map(is_ditto, listed)):
        return None, False
    # Joined by spaces, a blank name or a stray space shows as two spaces in a row, or one at an end.
    if not (text.isascii() and text.isprintable()) or "  " in f" {text} ":
        listed = list(map(tidy, listed))
        return np.array(listed, object) if all(listed) else None, False
    return names, _all_differ(np.fromiter(map(hash, listed), np.int64, len(listed)))


def _all_differ(keys: Array) -> bool:
    if (keys[1:] > keys[:-1]).all():
        return True
    ordered = np.sort(keys)
    return bool((ordered[1:] != ordered[:-1]).all())


def _by_name(names: Array) -> Grouping:
    if names.dtype.kind == "O":
        coded = code_cells(names.tolist())
        distinct, cases = np.array(coded.cells, object), coded.codes
    else:
        distinct, firsts, ranks = np.unique(names, return_index=True, return_inverse=True)
        order = np.argsort(firsts)
        distinct, cases = distinct[order], np.argsort(order)[ranks]
    if len(distinct) == len(names):
        return Grouping(names)
    return Grouping(distinct, np.argsort(cases, kind="stable"), np.append(0, np.cumsum(np.bincount(cases))))


def _names_alike(table: DataTable, grouping: Grouping, years: Array) -> dict[int, list[Finding]]:
    """The exact reader's warnings on names that are alike and share no year."""
    count = len(grouping.names)
    cases = np.arange(count)
    if grouping.members is not None and grouping.starts is not None:
        cases, years = np.repeat(cases, np.diff(grouping.starts)), years[grouping.members]
    codes = years.astype(np.int64) + 1
    if len(np.unique(cases[codes == np.bincount(codes).argmax()])) == count:
        return {}
    periods = [0] * count
    for case, code in zip(cases.tolist(), codes.tolist(), strict=True):
        periods[case] |= 1 << code
    names = grouping.names.tolist()
    return {
        later: [name_warning(table, names[later], names[earlier], table.rows[grouping.rows(later)[0]])]
        for later, earlier in alike_names(names, periods).items()
    }


def _group_row_by_row(table: DataTable, column_map: ColumnMap, dated: bool) -> Grouping:
    groups, on_the_whole = group_rows(table, column_map, dated)
    return Grouping(
        np.array([group.name for group in groups], object),
        np.searchsorted(table.rows, [row for group in groups for row in group.rows]),
        np.cumsum([0, *(len(group.rows) for group in groups)]),
        {case: group.findings for case, group in enumerate(groups) if group.findings},
        tuple(on_the_whole),
    )
