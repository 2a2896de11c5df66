"""A large table in a file, calculated by columns."""

from dataclasses import dataclass, replace

import numpy as np

from ratefiling.bulk.calculation import calculate_in_bulk
from ratefiling.bulk.columns import Array, Coded, Figures, code_cells, plain_figures
from ratefiling.bulk.experience import read_experience
from ratefiling.bulk.opening import LargeTable
from ratefiling.bulk.results import BulkResult
from ratefiling.filing.cases import refuse_errors, table_findings
from ratefiling.findings import InputError
from ratefiling.loading.tables import cases_from_table, needs_preparing
from ratefiling.progress import step
from ratefiling.tables.table import DataTable
from ratefiling.worksheet.calculation import calculate_filing
from ratefiling.worksheet.results import Result


@step("Reading the table")
def calculate_table(large: LargeTable) -> BulkResult | Result:
    """Raises InputError when the table as a whole cannot be used. A case may still be invalid."""
    filing, file = large.filing, large.file
    try:
        table = file.read()
    except InputError as error:
        refuse_errors(file.unreadable(error))
        raise
    if needs_preparing(file.rule, table, file.shared, file.column_map):
        reading = cases_from_table(file.rule, table, file.shared, file.column_map)
        cases, found, preparation = reading.after((*filing.findings, *file.problems))
        refuse_errors(found, cases)
        return calculate_filing(replace(filing, cases=cases, findings=found, preparation=preparation))
    if not table.rows:
        refuse_errors([*file.problems, *table_findings(file.rule, table, file.shared, file.column_map)])
    experience = read_experience(file.rule, table, _GridCells(table), file.shared, file.column_map)
    findings = (*filing.findings, *file.problems, *experience.findings())
    refuse_errors(findings, experience.irregular_cases())
    return calculate_in_bulk(replace(filing, findings=findings), experience)


@dataclass
class _GridCells:
    table: DataTable

    def figures(self, index: int) -> Figures:
        return plain_figures(self._cells(index))

    def coded(self, index: int) -> Coded:
        return code_cells(self._cells(index))

    def names(self, index: int) -> Array:
        return np.array(self._cells(index), object)

    def _cells(self, index: int) -> list[str]:
        return self.table.grid.column(index, self.table.rows)
