"""Calculating one filing or table: exactly, by columns when it is large, or over a range of inputs."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from ratefiling.api.request import Request, Source
from ratefiling.progress import track
from ratefiling.worksheet.calculation import calculate_filing
from ratefiling.worksheet.results import Result

if TYPE_CHECKING:
    from ratefiling.bulk.results import BulkResult
    from ratefiling.worksheet.sweep import Point, Range


@dataclass(frozen=True, slots=True)
class WhatIfs:
    """`result` is the filing as given, and `points` has each case at each step of the `ranges`."""

    result: Result
    ranges: tuple["Range", ...]
    points: tuple["Point", ...]


def calculate_exactly(source: Source, request: Request) -> Result:
    """Raises `InputError` when the filing as a whole cannot be used. A case may still be invalid."""
    return calculate_filing(request.open(source))


def calculate_any_size(path: Path, request: Request) -> "Result | BulkResult":
    """As `calculate_exactly`, but a large table is calculated by columns."""
    from ratefiling.bulk.opening import LargeTable, open_by_size

    opened = open_by_size(path, request.catalog, request.options)
    if not isinstance(opened, LargeTable):
        return calculate_filing(opened)
    from ratefiling.bulk.files import calculate_table

    return calculate_table(opened)


def calculate_what_ifs(path: Path, request: Request, vary: Mapping[str, str]) -> WhatIfs:
    """`vary` gives each input's range as `FROM:TO:STEP`."""
    from ratefiling.worksheet.sweep import point_count, read_ranges, sweep

    result = calculate_exactly(path, request)
    ranges = read_ranges(result.filing, vary)
    points = track(sweep(result.filing, ranges), "Calculating", point_count(result.filing, ranges))
    return WhatIfs(result, tuple(ranges), tuple(points))
