"""A filing, or a bare table, read from a path or from memory."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ratefiling import limits
from ratefiling.files.text import check_size, decode, read_text
from ratefiling.files.validation import validate
from ratefiling.files.yaml_reader import Node, parse_document
from ratefiling.filing.cases import Reading, Shared, read_shared, refuse_errors, shared_problems, single_case
from ratefiling.filing.columns import ColumnMap, read_column_map
from ratefiling.filing.companions import Companions, is_there
from ratefiling.filing.inheritance import with_inherited
from ratefiling.filing.model import RATE_SCHEDULE, Actuary, Company, Filing
from ratefiling.filing.options import NO_OPTIONS, ReadOptions
from ratefiling.filing.schema import UNKNOWN, ColumnSchema, FilingSchema
from ratefiling.filing.supplements import (
    read_exhibits,
    read_letterhead,
    read_narrative,
    read_overrides,
    read_prior,
    read_studies,
)
from ratefiling.findings import Finding, InputError, Location, invalid, refusal
from ratefiling.loading.tables import (
    TableFile,
    TableReader,
    cases_from_file,
    cases_from_rows,
    cases_from_table,
)
from ratefiling.months import CALENDAR_YEAR, YearEnd
from ratefiling.phrases import nearest, quoted
from ratefiling.remedies import Action, Remedy, edit
from ratefiling.rules.catalog import Catalog
from ratefiling.rules.model import Rule
from ratefiling.tables.dates import read_year_end
from ratefiling.tables.table import DataTable, table_bytes

if TYPE_CHECKING:
    import pandas as pd

FILING_SUFFIXES = (".yaml", ".yml")

_SHAPE_THE_CASES = ("experience", "sheet", "layout", "ignore_columns", "columns", "inputs")
_PREPARE_THE_TABLE = ("extract", "assumptions", "cases", "adjustments")
_PICK_THE_RULE = ("rule", "rule_version")


def is_filing_name(name: str) -> bool:
    """Whether a file of this name is a filing rather than a table."""
    return name.lower().endswith(FILING_SUFFIXES)


def load_filing(
    path: Path, catalog: Catalog, options: ReadOptions = NO_OPTIONS, *, reader: TableReader = cases_from_file
) -> Filing:
    """Read a filing and the files that it names.

    `reader` is handed the table's file, unless the filing is to be refused whatever that holds.
    """
    document, problems = parse_document(read_text(path), str(path))
    return _filing(document, problems, catalog, Companions(path.parent, used=[path]), options, reader)


def load_document(
    document: Node,
    catalog: Catalog,
    options: ReadOptions = NO_OPTIONS,
    *,
    folder: Path | None = None,
    uploads: Mapping[str, bytes] | None = None,
) -> Filing:
    """Read a filing that is already parsed. Its files are in the `folder`, or else among the `uploads`."""
    return _filing(document, [], catalog, Companions(folder, uploads or {}), options)


def load_table(
    path: Path, rule: Rule, options: ReadOptions = NO_OPTIONS, *, reader: TableReader = cases_from_file
) -> Filing:
    """Read a bare table. `-` is standard input."""
    filing = _bare(*table_bytes(path), rule, options, reader)
    return filing if str(path) == "-" else replace(filing, files=(path,))


class BoundFrame(NamedTuple):
    """A DataFrame as a rule's table, with the values for every case and the map of its columns."""

    rule: Rule
    table: DataTable
    shared: Shared
    column_map: ColumnMap

    def filing(self) -> Filing:
        """The frame as a bare table. Without a `case` or `year` column, each row is a case."""
        cases, findings, preparation = cases_from_table(*self)
        refuse_errors(findings, cases)
        return Filing(
            self.rule, cases, self.table.grid.file, bare=True, findings=findings, preparation=preparation
        )


def bind_frame(frame: "pd.DataFrame", rule: Rule, options: ReadOptions = NO_OPTIONS) -> BoundFrame:
    from ratefiling.tables.frames import as_cell, read_frame

    inputs = {name: as_cell(value) for name, value in options.inputs.items()}
    shared = read_shared(rule, None, inputs, "argument")
    column_map, problems = read_column_map(rule, _column_options(options.columns))
    table = read_frame(
        frame,
        shared.wanted(rule, column_map),
        where=options.where,
        layout=options.layout,
        ignore_columns=options.ignore_columns,
    )
    return BoundFrame(rule, replace(table, findings=(*problems, *table.findings)), shared, column_map)


def load_uploaded(
    name: str, files: Mapping[str, bytes], catalog: Catalog, options: ReadOptions = NO_OPTIONS
) -> Filing:
    """Read `files[name]`, a filing or a bare table, without touching a path on this machine."""
    companions = Companions(uploads=files)
    data = files[name] if name in files else companions.content(name, Location(name))[0]
    if not is_filing_name(name):
        return _bare(data, name, table_rule(options, catalog, name), options)
    check_size(len(data), name, limits.YAML_BYTES)
    document, problems = parse_document(decode(data, name), name)
    return _filing(document, problems, catalog, companions, options)


def table_rule(options: ReadOptions, catalog: Catalog, table: str) -> Rule:
    """The rule for a bare table, which names none itself."""
    if options.rule is None:
        raise refusal("A table needs its rule.", Location(table), Remedy(Action.CHOOSE_RULE))
    return catalog.named(options.rule) if isinstance(options.rule, str) else options.rule


def _bare(
    data: bytes, file: str, rule: Rule, options: ReadOptions, reader: TableReader = cases_from_file
) -> Filing:
    shared = read_shared(rule, None, _texts(options.inputs))
    column_map, problems = read_column_map(rule, _column_options(options.columns))
    cases, findings, preparation = reader(
        TableFile(rule, data, file, options, shared, column_map, tuple(problems))
    )
    refuse_errors(findings, cases)
    return Filing(rule, cases, file, bare=True, findings=findings, preparation=preparation)


def _filing(
    document: Node,
    findings: list[Finding],
    catalog: Catalog,
    companions: Companions,
    options: ReadOptions,
    reader: TableReader = cases_from_file,
) -> Filing:
    rule = options.rule if isinstance(options.rule, Rule) else None
    document = with_inherited(document, companions, findings)
    schema, faulty = _valid_keys(document, findings)
    if unknown := [*_left_to_do(document, "extract"), *_left_to_do(document, "columns")]:
        findings += unknown
        faulty.add("extract")
    studies = read_studies(schema, document, companions, findings)
    exhibits = read_exhibits(schema, document, companions, findings)
    letterhead = read_letterhead(schema, document, companions, findings)
    prior = read_prior(schema, document, catalog, companions, findings)
    own_rule = False
    if rule is None and not faulty.intersection(_PICK_THE_RULE):
        try:
            rule, own_rule = _find_rule(schema, document, catalog, companions)
        except InputError as error:
            findings += error.problems
    if rule is None:
        raise InputError(finding for finding in findings if finding.severity == "error")
    narrative, unreviewed = read_narrative(rule, schema, document, findings)
    overrides = read_overrides(rule, schema, document, findings)
    reading, year_end = Reading(), CALENDAR_YEAR
    if not faulty.intersection(_SHAPE_THE_CASES + _PREPARE_THE_TABLE):
        if schema.rate_schedule is not None or any(finding.severity == "error" for finding in findings):
            # Another reader may put off the cases, which a schedule needs, and their problems.
            reader = cases_from_file
        parameters = {name: override.value for name, override in overrides.items()}
        to_read = rule
        if schema.rate_schedule is not None:
            from ratefiling.experience.proposals import before_schedule

            to_read = before_schedule(rule)
        reading, year_end = _experience(to_read, schema, document, companions, options, reader, parameters)
    findings += reading.findings
    refuse_errors(findings, reading.cases)
    filing = Filing(
        rule,
        reading.cases,
        document.file,
        own_rule=own_rule,
        company=Company(**{part: text.strip() for part, text in schema.company or ()}),
        actuary=Actuary(**{part: text.strip() for part, text in schema.actuary or ()}),
        subject=schema.subject.strip(),
        effective_date=schema.effective_date,
        memorandum_date=schema.date,
        narrative=narrative,
        unreviewed=unreviewed,
        prior=prior,
        overrides=overrides,
        studies=studies,
        exhibits=exhibits,
        forms=schema.forms.strip(),
        tracking_number=schema.tracking_number.strip(),
        addressee=schema.addressee.strip(),
        letterhead=letterhead,
        findings=tuple(findings),
        files=tuple(companions.used),
        year_end=year_end,
        preparation=reading.preparation,
    )
    if schema.rate_schedule is None:
        return filing
    from ratefiling.experience.proposals import with_schedule

    return with_schedule(filing, document.find([RATE_SCHEDULE]), companions)


def _valid_keys(document: Node, findings: list[Finding]) -> tuple[FilingSchema, set[str]]:
    """The filing without its faulty keys, so that the rest is still checked, and those keys' names."""
    if not isinstance(document.value, dict):
        what = "The file is empty" if document.value is None else "This is not a filing"
        raise refusal(f"{what}.", Location(document.file), Remedy(Action.WRITE_FILING))
    schema, problems = validate(FilingSchema, document)
    findings += problems
    if schema is not None:
        return schema, set()
    # The keys of another format cannot be checked against this one.
    if formats := [problem for problem in problems if problem.location == document.locate("format")]:
        raise InputError(formats)
    valid = {"rule": Node("", document.file, document.line)}
    faulty = {"rule"} if document.find(["rule"]).value in (None, document.value) else set()
    for name, node in document.value.items():
        if validate(FilingSchema, replace(document, value={"rule": valid["rule"], name: node}))[0] is None:
            faulty.add(nearest(name, FilingSchema.model_fields) or name)
        else:
            valid[name] = node
    return FilingSchema.model_validate(replace(document, value=valid).plain()), faulty


def _left_to_do(document: Node, *path: str) -> Iterator[Finding]:
    """An error for each value under these keys that a draft left for the actuary."""
    node = document
    for key in path:
        if not isinstance(node.value, dict) or key not in node.value:
            return
        node = node.value[key]
    if node.value == UNKNOWN:
        advice = edit("Replace it as the comment above it says.")
        yield invalid(f"This is still {UNKNOWN}.", document.locate(*path), advice)
    for key in node.value if isinstance(node.value, dict) else ():
        yield from _left_to_do(document, *path, key)


def _find_rule(
    schema: FilingSchema, document: Node, catalog: Catalog, companions: Companions
) -> tuple[Rule, bool]:
    """The rule, and whether the filing brings it in a folder of its own."""
    name, place = schema.rule.strip(), document.locate("rule")
    on, version = schema.effective_date, schema.rule_version
    folder = companions.beside(name, place) if name else None
    is_path = "/" in name or "\\" in name or name.startswith(".")
    if not is_path and (folder is None or not is_there(folder) or name in catalog.ids()):
        return catalog.find(name, on=on, version=version, location=place), False
    if folder is None:
        raise refusal("An uploaded filing cannot bring a rule folder. Name the rule by its id.", place)
    if not is_there(folder):
        raise refusal(f"There is no folder {quoted(name)}, relative to the filing. Check the path.", place)
    folder = folder if folder.is_dir() else folder.parent
    rule = catalog.from_folder(folder, on=on, version=version, location=place)
    companions.used += sorted(path for path in folder.iterdir() if path.suffix in (".csv", *FILING_SUFFIXES))
    return rule, True


def _experience(
    rule: Rule,
    schema: FilingSchema,
    document: Node,
    companions: Companions,
    options: ReadOptions,
    reader: TableReader,
    parameters: Mapping[str, Fraction],
) -> tuple[Reading, YearEnd]:
    shared = read_shared(rule, document.find(["inputs"]) if schema.inputs else None, _texts(options.inputs))
    entries = [(name, entry, document.locate("columns", name)) for name, entry in schema.columns.items()]
    column_map, problems = read_column_map(rule, entries + _column_options(options.columns))
    options = replace(
        options,
        sheet=options.sheet or schema.sheet,
        layout=options.layout or schema.layout,
        ignore_columns=(*schema.ignore_columns, *options.ignore_columns),
    )
    assert isinstance(document.value, dict)
    year_end = CALENDAR_YEAR
    # "extract:" with nothing under it still says that rows are to be added up.
    keys = [
        name
        for name in _PREPARE_THE_TABLE
        if getattr(schema, name) or name in {"extract"} & {*document.value}
    ]
    if schema.year_end is not None:
        year_end = _year_end(schema.year_end, document.locate("year_end"), keys, problems)
    if schema.experience is None:
        problems += [
            invalid("This filing has no table to filter.", each.location, edit("Remove the filter."))
            for each in options.where
        ]
        places = map(document.locate, keys)
        problems += [
            invalid("This filing has no table for this.", each, edit("Remove it.")) for each in places
        ]
        return single_case(rule, shared, document.locate("inputs")).after(problems), year_end
    if keys:
        from ratefiling.experience.instructions import Instructed, read_instructions

        instructions = read_instructions(rule, schema, document, companions, column_map, problems)
        shared, reader = (
            Instructed(
                shared.rows, shared.findings, shared.settings, replace(instructions, parameters=parameters)
            ),
            cases_from_file,
        )
        if any(each.severity == "error" for each in problems):
            return Reading((), (*problems, *shared_problems(shared))), year_end
        if extract := instructions.extract:
            options, year_end = replace(options, where=(*extract.where, *options.where)), extract.year_end
    if isinstance(schema.experience, list):
        rows = document.find(["experience"])
        return cases_from_rows(rule, rows, shared, column_map, options).after(problems), year_end
    try:
        data, file = companions.content(schema.experience, document.locate("experience"))
    except InputError as error:
        return Reading((), (*problems, *shared_problems(shared), *error.problems)), year_end
    return reader(TableFile(rule, data, file, options, shared, column_map, tuple(problems))), year_end


def _year_end(text: str, place: Location, preparing: list[str], problems: list[Finding]) -> YearEnd:
    if {"extract", "adjustments", "cases"}.intersection(preparing):
        problems.append(
            invalid("This filing prepares its table.", place, edit("Move this key under extract."))
        )
    try:
        return read_year_end(text)
    except InputError as error:
        problems.append(invalid(str(error), place))
        return CALENDAR_YEAR


def _texts(inputs: Mapping[str, object]) -> dict[str, str]:
    return {name: value if isinstance(value, str) else str(value) for name, value in inputs.items()}


def _column_options(columns: Mapping[str, str]) -> list[tuple[str, ColumnSchema, Location]]:
    return [
        (name, ColumnSchema(column=[header]), Location("--column", column=name))
        for name, header in columns.items()
    ]
