"""A method run from start to end: check the input, fit each group, gather the results."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, TypedDict

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ratefiling.credibility.declaration import Column, Figure, Fit, Method, Setting, check_settings, name_key
from ratefiling.credibility.experience import Experience, Labels, read_experience, read_labels
from ratefiling.credibility.source import Source, from_frame
from ratefiling.credibility.study import Estimate, Study
from ratefiling.filing.model import StudyRequest
from ratefiling.findings import Finding, InputError, Location, invalid
from ratefiling.limits import STUDY_GROUPS
from ratefiling.phrases import counted, listing, printable, quoted, suggestion
from ratefiling.progress import step, track
from ratefiling.tables.filters import filters_from_mapping
from ratefiling.tables.layouts import read_layout

By = str | Sequence[str]


class Reading(TypedDict, total=False):
    """How to read the experience. These are the keywords of `ratefiling.calculate`."""

    columns: Mapping[str, str] | None
    where: Mapping[str, object] | None
    layout: str | None
    ignore_columns: str | Iterable[str]


def study(method: Method, arguments: Mapping[str, Any]) -> Study:
    """Run `method` with the `arguments` of its public function, by name."""
    data, reading = arguments.get("experience"), arguments.get("reading", {})
    if unknown := [name for name in reading if name not in Reading.__annotations__]:
        raise TypeError(f"{name_key(method.name)}() got an unexpected keyword argument {unknown[0]!r}")
    request = StudyRequest(
        method.name,
        Location(method.name),
        by=_headers(arguments.get("by", ())),
        columns=reading.get("columns") or {},
        layout=read_layout(reading.get("layout"), Location("layout")),
        ignore_columns=_headers(reading.get("ignore_columns", ())),
        where=filters_from_mapping(reading.get("where")),
    )
    if problems := misuse(method, request, data is not None, Location):
        raise InputError(problems)
    return run(method, None if data is None else from_frame(method, request, arguments, data), arguments)


def _headers(given: str | Iterable[object]) -> tuple[str, ...]:
    return (given,) if isinstance(given, str) else tuple(map(str, given))


def misuse(
    method: Method, request: StudyRequest, has_table: bool, locate: Callable[[str], Location]
) -> list[Finding]:
    """What the request asks for that the method, or the lack of a table, rules out."""
    problems = []
    if has_table and not method.columns:
        problems.append(invalid(f"{method.name} reads no table. Leave it out.", locate("table")))
    if request.by and not method.grouped:
        problems.append(invalid(f"{method.name} is not run by group. Leave this out.", locate("by")))
    elif not has_table:
        given = ("by", "sheet", "columns", "where", "layout", "ignore_columns")
        message = "This describes a table, and there is none. Give the table."
        problems += [invalid(message, locate(name)) for name in given if getattr(request, name)]
    declared = [column.name for column in method.columns]
    for name in map(name_key, request.columns):
        if name not in declared:
            message = f"{method.name} has no column {quoted(name)}. {suggestion(name, declared)}"
            problems.append(invalid(message, locate("columns")))
    return problems


@step("Running the study")
def run(
    method: Method,
    source: Source | None,
    options: Mapping[str, object],
    *,
    locate_option: Callable[[str], Location] = Location,
) -> Study:
    """Run `method` on any source."""
    option_places = {option.name: locate_option(option.name) for option in method.settings}
    settings, problems = check_settings(method, options, option_places)
    if source is None and method.needs_table:
        required = listing([column.name for column in method.columns if column.required])
        message = f"{method.name} needs a table. Give one, with columns that include {required}."
        raise InputError([*problems, invalid(message, locate_option("table"))])

    whole = read_experience(method, source, settings, option_places)
    keys = {} if source is None else _group_keys(method, source, whole)
    findings = [] if source is None else list(source.findings)
    problems += [finding for finding in (*findings, *whole.findings) if finding.severity == "error"]
    if problems:
        raise InputError(problems)

    chosen = {option.name: settings[option.name] for option in method.options}
    fits, names, group_keys = [], [], []
    for key, experience in _groups(whole, keys):
        try:
            fits.append(_fit(method, experience, chosen))
        except InputError as error:
            problems += error.problems
        findings += experience.findings
        names.append(experience.group)
        group_keys.append(key)
    if problems:
        raise InputError(problems)

    estimates = [_estimates(method.estimates, fit) for fit in fits]
    groups = pd.DataFrame(group_keys, columns=list(keys))
    return Study(
        method=method,
        parameters={name: value for name, value in settings.items() if value is not None},
        estimates={} if keys else estimates[0],
        rows=_rows(method, fits, groups),
        findings=tuple(findings),
        by=tuple(keys),
        groups=_with_estimates(method, groups, estimates) if keys else None,
        charts=tuple(zip(names, (fit.chart for fit in fits), strict=True)),
    )


def _group_keys(method: Method, source: Source, whole: Experience) -> dict[str, Labels]:
    """The columns to group by, under names that no result has."""
    results = {figure.name for figure in (*method.rows, *method.estimates)}
    return {
        f"group_{header}" if header in results else header: read_labels(
            whole, Column(header, header, "text", "Name the group that the row belongs to."), cells
        )
        for header, cells in source.groups.items()
    }


def _groups(whole: Experience, keys: Mapping[str, Labels]) -> Iterator[tuple[list[object], Experience]]:
    """Each group's key and rows, in order of first appearance."""
    if not keys:
        yield [], whole
        return
    codes = np.zeros(len(whole), dtype=np.intp)
    for labels in keys.values():
        codes = pd.factorize(codes * len(labels.names) + labels.codes)[0]
    sizes = np.bincount(codes)
    if len(sizes) > STUDY_GROUPS:
        whole.refuse(
            f"This makes {counted(len(sizes), 'group')}, and the most is {STUDY_GROUPS:,}. "
            "Group by a column with fewer values."
        )
    for rows in track(np.split(np.argsort(codes, kind="stable"), np.cumsum(sizes)[:-1]), "Groups"):
        key = [labels.names[labels.codes[rows[0]]] for labels in keys.values()]
        name = ", ".join(f"{header} {value}" for header, value in zip(keys, key, strict=True))
        yield key, whole.subset(rows, printable(name))


def _fit(method: Method, experience: Experience, options: Mapping[str, Setting | None]) -> Fit:
    out_of_range = "These figures are too large or too small to calculate with. Check them and their units."
    try:
        with np.errstate(over="raise", invalid="raise", divide="raise"):
            fit = method.fit(experience, **options)
    except (FloatingPointError, OverflowError, ZeroDivisionError):
        experience.refuse(out_of_range)
    results = [*fit.rows.values(), *(np.asarray(value) for value in fit.estimates.values())]
    if any(values.dtype.kind == "f" and np.isinf(values).any() for values in results):
        experience.refuse(out_of_range)
    return fit


def _estimates(figures: Sequence[Figure], fit: Fit) -> dict[str, Estimate]:
    """Plain Python values in the declared order, without those that do not exist."""
    found = {f.name: np.asarray(fit.estimates[f.name]).item() for f in figures if f.name in fit.estimates}
    return {name: value for name, value in found.items() if isinstance(value, str) or not math.isnan(value)}


def _rows(method: Method, fits: Sequence[Fit], groups: pd.DataFrame) -> pd.DataFrame:
    sizes = [len(next(iter(fit.rows.values()))) for fit in fits]
    columns: dict[str, Any] = {str(name): np.repeat(groups[name].to_numpy(), sizes) for name in groups}
    for figure in method.rows:
        if figure.name in fits[0].rows:
            columns[figure.name] = _without_nan(np.concatenate([fit.rows[figure.name] for fit in fits]))
    return pd.DataFrame(columns, copy=False)


def _with_estimates(method: Method, groups: pd.DataFrame, found: list[dict[str, Estimate]]) -> pd.DataFrame:
    names = [figure.name for figure in method.estimates if any(figure.name in one for one in found)]
    columns = {name: pd.Series([one.get(name) for one in found]).to_numpy() for name in names}
    return groups.assign(**{name: _without_nan(values) for name, values in columns.items()})


def _without_nan(values: NDArray[Any]) -> Any:
    """A figure that does not exist is pandas' NA, which cannot be mistaken for the result of arithmetic."""
    if values.dtype.kind == "f" and np.isnan(values).any():
        return pd.array(values, dtype="Float64")
    return values
