"""The import step, which Prepare and Review share: the choices of how to read a table."""

from collections.abc import Iterable

from flask import Blueprint
from pydantic import BaseModel, JsonValue

from ratefiling.api.page.import_choices import (
    FILTER,
    FORMULA,
    IGNORED,
    PERIOD,
    Change,
    changed,
    import_schema,
)
from ratefiling.api.page.importing import describe_table
from ratefiling.api.page.pasting import PASTED, pasted_table
from ratefiling.render.html import render
from ratefiling.rules.experience import AMOUNTS
from ratefiling.web.exchange import Upload, catalog, located_message, request_body, uploaded_files
from ratefiling.web.form import GridColumn, form_for

routes = Blueprint("importing", __name__)

_LAYOUTS = {
    "rows": "A row for each case and year",
    "years_across": "Years across the columns",
    "lines_down": "A form, with lines down the side",
}


class _Import(BaseModel):
    """A `file` or pasted `text`, the `keys` chosen so far, and the `changes` to make to them.

    Pasted cells that have no header fill the grid's columns `onto`. `assumptions` are never added up.
    """

    rule: str
    file: Upload | None = None
    text: str = ""
    onto: list[str] = []
    assumptions: bool = False
    keys: dict[str, JsonValue] = {}
    changes: list[Change] = []


@routes.post("/import")
def describe() -> dict[str, object]:
    body = request_body(_Import)
    rule, keys = catalog().find(body.rule), changed(body.keys, body.changes)
    if body.file:
        ((name, data),) = uploaded_files([body.file]).items()
    elif pasted := pasted_table(rule, body.text, body.onto):
        name, data = PASTED, pasted
    else:
        return {"keys": {}, "readable": True, "settled": True, "html": ""}
    table, columns = describe_table(rule, data, name, keys), form_for([rule]).columns
    chosen = import_schema(keys)
    years = {
        each.column[0]: year for year, each in chosen.columns.items() if year.isdecimal() and each.column
    }
    context = {
        "table": table,
        "assumptions": body.assumptions,
        "chosen": chosen,
        "uses": {"ignored": IGNORED, "period": PERIOD, "filter": FILTER, "formula": FORMULA},
        "layouts": _LAYOUTS,
        "columns": {each.name: each for each in columns},
        "groups": _by_group(columns),
        "amounts": [each for each in rule.inputs.values() if each.per_year and each.kind in AMOUNTS],
        "year_headers": {header: years.get(header, "") for header in (*table.relative_years, *years)},
        "rolled_up": list(rule.experience.roll_up),
        # The list of headers shows which are not used.
        "findings": [
            (each.severity, located_message(each)) for each in table.findings if not each.on_unused_column
        ],
        "suggestions": [
            (each, [change.model_dump() for change in each.changes]) for each in table.suggestions
        ],
    }
    return {
        "keys": keys,
        "readable": table.is_readable,
        "settled": table.is_settled,
        "assumptions": table.holds_assumptions(rule),
        "html": render("web/import.html", context),
    }


def _by_group(columns: Iterable[GridColumn]) -> dict[str, list[GridColumn]]:
    groups: dict[str, list[GridColumn]] = {}
    for each in columns:
        groups.setdefault(each.group or "For each row", []).append(each)
    return groups
