"""Opening what a user names: a filing, its folder, a bare table or a DataFrame."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

from ratefiling.filing.model import Filing
from ratefiling.filing.options import NO_OPTIONS, ReadOptions
from ratefiling.findings import Location, refusal
from ratefiling.loading.load import bind_frame, is_filing_name, load_filing, load_table, table_rule
from ratefiling.loading.search import find_one
from ratefiling.loading.tables import TableReader, cases_from_file
from ratefiling.progress import step
from ratefiling.remedies import Action, Remedy
from ratefiling.rules.catalog import Catalog

if TYPE_CHECKING:
    import pandas as pd


def filing_file(path: Path) -> Path | None:
    """The filing that `path` names, or None when it names a table."""
    file = find_one(path)
    return file if is_filing_name(file.name) else None


@step("Reading")
def open_filing(
    source: "Path | pd.DataFrame",
    catalog: Catalog,
    options: ReadOptions = NO_OPTIONS,
    *,
    reader: TableReader = cases_from_file,
) -> Filing:
    """Read a filing, the folder that holds one, a bare table or a DataFrame."""
    if not isinstance(source, Path):
        return bind_frame(source, table_rule(options, catalog, "DataFrame"), options).filing()
    path = source
    file = filing_file(path)
    if file is None:
        if options.rule is None and not os.path.exists(path) and str(path) != "-":  # noqa: PTH110
            raise refusal("There is no such file or folder. Check the path.", Location(str(path)))
        return load_table(path, table_rule(options, catalog, str(path)), options, reader=reader)
    filing = load_filing(file, catalog, options, reader=reader)
    own = (filing.rule.id, f"{filing.rule.id}@{filing.rule.version}")
    if isinstance(options.rule, str) and options.rule not in own:
        message = f"This filing names its own rule, {filing.rule.id}."
        raise refusal(message, Location(str(file)), Remedy(Action.OMIT_RULE))
    return filing
