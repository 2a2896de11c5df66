"""The small tables beside the experience, as rows that the page can edit."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ratefiling import limits
from ratefiling.api.page.grid import Block, converted
from ratefiling.api.page.importing import read_imported
from ratefiling.experience.adjustments import HISTORY_COLUMNS
from ratefiling.experience.schedule import SCHEDULE_COLUMNS, table_findings
from ratefiling.filing.columns import ColumnMap
from ratefiling.filing.model import RATE_SCHEDULE
from ratefiling.findings import Finding, InputError
from ratefiling.rules.model import Rule
from ratefiling.tables.spelling import key, tidy
from ratefiling.tables.table import read_table

ASSUMPTIONS, RATE_HISTORY = "assumptions", "rate_history"
# The path to each among a filing's keys.
SIDE_TABLES = ((ASSUMPTIONS,), ("adjustments", RATE_HISTORY), (RATE_SCHEDULE,))


def side_block(rule: Rule, name: str, data: bytes, file: str, keys: Mapping[str, Any]) -> Block | None:
    """The rows for the key `name`, or None if the table is better left to be read from its file."""
    problems: list[Finding] = []
    if name == ASSUMPTIONS:
        table, column_map, _ = read_imported(rule, data, file, keys, problems)
    else:
        wanted = HISTORY_COLUMNS if name == RATE_HISTORY else SCHEDULE_COLUMNS
        table, column_map = read_table(data, file, wanted, sheet=keys.get("sheet")), ColumnMap()
    if errors := [each for each in (*problems, *table.findings) if each.severity == "error"]:
        raise InputError(errors)
    if len(table.rows) > limits.PAGE_SIDE_ROWS:
        return None
    if name != RATE_SCHEDULE:
        return converted(table, column_map, list(table.findings))
    # Every other column of a schedule is a label, and two alike would become one.
    labels = {index: tidy(header) for index, header in table.header.unused.items()}
    if len(set(map(key, labels.values()))) < len(labels):
        return None
    block = converted(table, column_map, table_findings(table.findings))
    rows = [
        {header: str(table.grid.cell(at, index)) for index, header in labels.items()} | row
        for at, row in zip(table.rows, block.rows, strict=True)
    ]
    return replace(block, columns=[*labels.values(), *block.columns], rows=rows, unused=[])
