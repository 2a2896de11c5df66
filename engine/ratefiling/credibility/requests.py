"""A study as requested on a command line or in a filing, where options are text and the table is a file."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace

from ratefiling.credibility import METHODS, Study
from ratefiling.credibility.declaration import FigureKind, Method, Option, Unreadable, name_key
from ratefiling.credibility.running import misuse, run
from ratefiling.credibility.source import Levels, from_file
from ratefiling.filing.model import StudyRequest
from ratefiling.findings import Finding, InputError, Location, invalid, refusal
from ratefiling.formatting import NumberKind
from ratefiling.phrases import quoted, suggestion
from ratefiling.tables.numbers import Number, read_number
from ratefiling.tables.spelling import read_boolean, read_choice

_BETWEEN_ITEMS = re.compile(r"\s*;\s*|,?\s+|,")
_THOUSANDS = re.compile(r",0\d\d(?![\d.])|(?<![\d.])\d,\d{3}(?![\d.])")

LocateOption = Callable[[str], Location]


def read_options(
    method: Method, texts: Mapping[str, str], locate: LocateOption, levels: Levels
) -> tuple[dict[str, object], list[Finding]]:
    """Each option's value, and a problem for each name that the method does not have."""
    declared = {option.name: option for option in method.settings}
    values: dict[str, object] = {}
    problems = []
    for typed, text in texts.items():
        name = name_key(typed)
        if name not in declared:
            message = f"{method.name} has no option {quoted(typed)}. {suggestion(name, declared)}"
            problems.append(invalid(message, locate(typed)))
        elif name in values:
            problems.append(invalid(f"{quoted(typed)} is given twice. Remove one.", locate(typed)))
        else:
            try:
                values[name] = _read(declared[name], text.strip(), locate(name), levels)
            except InputError as error:
                values[name] = Unreadable(str(error))
    return values, problems


def _read(option: Option, text: str, location: Location, levels: Levels) -> object:
    if option.kind == "boolean":
        return read_boolean(text)
    if option.choices:
        return read_choice(text, {choice: choice for choice in option.choices})
    if option.kind == "text":
        return text
    if option.many:
        if _THOUSANDS.search(text):
            raise refusal("A comma could mark thousands here. Leave those out, and put spaces between items.")
        return [float(_number(item, option.kind).value) for item in _BETWEEN_ITEMS.split(text)]
    number = _number(text, option.kind)
    if option.kind == "level":
        levels.percent |= number.percent
        levels.money |= "$" in text
        levels.record_bare(0 if number.percent else abs(float(number.value)), location)
    return float(number.value)


def _number(text: str, kind: FigureKind) -> Number:
    may_be_percent = kind in ("level", "measure", "number") and "%" in text
    reading: NumberKind = "percent" if may_be_percent or kind == "percent" else "rate"
    return read_number(text, "count" if kind == "count" else reading)


@dataclass(frozen=True, slots=True)
class TitledStudy:
    title: str
    study: Study


def run_requests(requests: Iterable[StudyRequest]) -> tuple[TitledStudy, ...]:
    """A filing's studies, calculated. Raises `InputError` with the problems of them all."""
    studies, problems = [], []
    for request in requests:
        try:
            studies.append(run_study(request))
        except InputError as error:
            problems += [replace(one, location=one.location or request.location) for one in error.problems]
    if problems:
        raise InputError(problems)
    return tuple(studies)


def run_study(request: StudyRequest, locate_option: LocateOption | None = None) -> TitledStudy:
    """One study. Without `locate_option`, a problem with an option is located at the request."""
    locate = locate_option or (lambda name: replace(request.location, column=name))
    method = find_method(request.method, locate("method"))
    levels = Levels()
    options, problems = read_options(method, request.options, locate, levels)
    if misused := misuse(method, request, request.table is not None, locate):
        raise InputError([*problems, *misused])
    try:
        source = None if request.table is None else from_file(method, request, options, levels)
        study = run(method, source, options, locate_option=locate)
    except InputError as error:
        raise InputError([*problems, *error.problems]) from None
    if problems:
        raise InputError(problems)
    study = replace(study, unit=levels.unit, findings=(*levels.findings, *study.findings))
    return TitledStudy(request.title or method.title, study)


def find_method(name: str, location: Location | None = None) -> Method:
    method = METHODS.get(name_key(name).replace("_", "-").replace("ü", "u"))
    if method is None:
        raise refusal(f"There is no method {quoted(name)}. {suggestion(name, METHODS)}", location)
    return method
