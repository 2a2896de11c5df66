"""What every call shares: the rules to use, and how to read a table."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from ratefiling.filing.model import Filing
from ratefiling.filing.options import NO_OPTIONS, ReadOptions
from ratefiling.findings import Location
from ratefiling.loading.opening import open_filing
from ratefiling.rules.catalog import Catalog
from ratefiling.tables.filters import filters_from_mapping
from ratefiling.tables.layouts import read_layout

if TYPE_CHECKING:
    import pandas as pd

PathName = str | PathLike[str]
Paths = PathName | Iterable[PathName]
Source: TypeAlias = "Path | pd.DataFrame"


@dataclass(frozen=True, slots=True)
class Request:
    catalog: Catalog
    options: ReadOptions = NO_OPTIONS

    def open(self, source: Source) -> Filing:
        return open_filing(source, self.catalog, self.options)


def is_memorandum_name(name: str) -> bool:
    return name.lower().endswith(".pdf")


def as_source(given: "PathName | pd.DataFrame") -> Source:
    return Path(given) if isinstance(given, str | PathLike) else given


def as_sources(given: Any) -> list[Source]:
    """One source or several. A DataFrame is iterable too, and is recognized without importing pandas."""
    several = not (isinstance(given, str | PathLike) or hasattr(given, "columns"))
    return [as_source(each) for each in given] if several else [as_source(given)]


def as_paths(paths: Paths) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | PathLike) else [Path(each) for each in paths]


def request_from_keywords(
    rule: PathName | None,
    inputs: Mapping[str, object] | None,
    columns: Mapping[str, str] | None,
    sheet: str | None,
    where: Mapping[str, object] | None,
    layout: str | None,
    ignore_columns: str | Iterable[str],
    rules: Paths,
) -> Request:
    options = ReadOptions(
        rule=None if rule is None else str(rule),
        inputs=dict(inputs or {}),
        columns=dict(columns or {}),
        sheet=sheet,
        where=filters_from_mapping(where),
        layout=read_layout(layout, Location("layout")),
        ignore_columns=(ignore_columns,)
        if isinstance(ignore_columns, str)
        else tuple(map(str, ignore_columns)),
    )
    return Request(Catalog(as_paths(rules)), options)
