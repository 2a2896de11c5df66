"""JSON Schema for rule files and filings, as an editor's YAML parser sees them.

The models read every scalar as text, and take a key left empty as not given. An editor sees numbers,
booleans and nulls there, so each value is widened to allow them. Draft 7 is what editors support best.
"""

import ast
import inspect
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema
from pydantic_core.core_schema import ModelSchema

from ratefiling.filing.schema import FilingSchema
from ratefiling.rules.model import Input, Rule
from ratefiling.rules.parts import BORROWING_SECTIONS
from ratefiling.rules.schema.files import RuleFile

Json = dict[str, Any]

_DRAFT = "http://json-schema.org/draft-07/schema#"
_SCALARS = ["string", "number", "boolean", "null"]
_TRUTHS = [True, False, "yes", "no", None]
# Some parsers make a date of 2027-01-01, which is none of JSON's types.
_ANY_DATE = {"not": {"type": ["array", "object", "boolean"]}}
_SCALAR_OR_DATE = {"not": {"type": ["array", "object"]}}
_FROM = "A file under _parts/ whose entry of this name is borrowed. Keys written here win."
_BASED_ON = "Another version's file. This one takes all of it but version, in_force, superseded and examples."


class _Described(GenerateJsonSchema):
    """Describes each key by its docstring. Pydantic's own option for that would slow every start."""

    def model_schema(self, schema: ModelSchema) -> Json:
        described = super().model_schema(schema)
        ancestry = schema["cls"].__mro__
        for model in (each for each in ancestry if issubclass(each, BaseModel) and each is not BaseModel):
            for name, text in _docstrings(model):
                described["properties"][model.model_fields[name].alias or name]["description"] = text
        return described


def _docstrings(model: type) -> Iterator[tuple[str, str]]:
    (definition,) = ast.parse(inspect.getsource(model)).body
    for pair in pairwise(ast.iter_child_nodes(definition)):
        match pair:
            case ast.AnnAssign(target=ast.Name(id=name)), ast.Expr(value=ast.Constant(value=str(text))):
                yield name, inspect.cleandoc(text)


def rule_schema(part: str | None = None) -> Json:
    """The schema of a whole rule, or of the separate file that holds one `part`: memorandum or examples."""
    schema = _for_editors(RuleFile)
    schema["properties"]["based_on"] = {"type": "string", "description": _BASED_ON}
    for section in BORROWING_SECTIONS:
        holder = schema
        for key in section:
            holder = holder["properties"][key]
        entry = holder["additionalProperties"]
        entry["properties"]["from"] = {"type": "string", "description": _FROM}
    if part is not None:
        schema |= {"properties": {part: schema["properties"][part]}, "required": [part]}
    # A file that is based on another may omit any key at any depth, so the required keys are conditional.
    required = _take_required(schema)
    based = {"if": {"required": ["based_on"]}, "then": {"required": ["version"]}, "else": required}
    return {"$schema": _DRAFT, "title": "A ratefiling rule", **schema, **based}


def filing_schema(rule_ids: list[str], rule: Rule | None = None) -> Json:
    """Given a `rule`, the schema also offers its inputs, sections of narrative and parameters."""
    schema = _for_editors(FilingSchema)
    keys = schema["properties"]
    for name in ("effective_date", "date"):
        keys[name] = {"description": keys[name]["description"], **_ANY_DATE}
    keys["rule"]["examples"] = [rule.id] if rule else rule_ids
    if rule is not None:
        keys["inputs"]["properties"] = {name: _input(each) for name, each in rule.inputs.items()}
        keys["narrative"]["properties"] = {
            name: {"type": _SCALARS, "description": f"{section.title}: {section.prompt}"}
            for name, section in rule.sections.items()
        }
        override = keys["overrides"]["additionalProperties"]
        keys["overrides"]["properties"] = {
            name: override | {"description": parameter.label} for name, parameter in rule.parameters.items()
        }
        keys["overrides"]["additionalProperties"] = False
    return {"$schema": _DRAFT, "title": "A ratefiling filing", **schema}


def _input(declared: Input) -> Json:
    """A filing may also give a choice by its label, so the choices are offered and not enforced."""
    offered = [True, False] if declared.kind == "boolean" else list(declared.choices)
    schema = {**_SCALAR_OR_DATE, "description": f"{declared.label}. Enter {declared.help}."}
    return schema | {"examples": offered} if offered else schema


def _for_editors(model: type[BaseModel]) -> Json:
    schema = model.model_json_schema(schema_generator=_Described)
    return _widened(schema, schema.pop("$defs", {}))


def _widened(schema: Json, definitions: Json) -> Json:
    """The schema with its references inlined, and allowing every type that YAML makes of a scalar."""
    options = [option for option in schema.get("anyOf", ()) if option != {"type": "null"}]
    rest = {key: value for key, value in schema.items() if key not in ("$ref", "anyOf", "title", "default")}
    if "$ref" in schema or len(options) == 1:
        inner = definitions[schema["$ref"].rpartition("/")[2]] if "$ref" in schema else options[0]
        return _widened(inner | rest, definitions)
    if options:
        return rest | {"anyOf": [_widened(option, definitions) for option in options]}
    for key in ("items", "additionalProperties"):
        if isinstance(rest.get(key), dict):
            rest[key] = _widened(rest[key], definitions)
    if "properties" in rest:
        rest["properties"] = {key: _widened(each, definitions) for key, each in rest["properties"].items()}
    kind = rest.pop("type", None)
    if kind == "boolean":
        return rest | {"enum": _TRUTHS}
    if "enum" in rest:
        return rest | {"enum": [*rest["enum"], None]}
    if rest.get("format") == "date":
        return rest | _ANY_DATE
    if kind == ["string", "number", "boolean"]:
        return rest | _SCALAR_OR_DATE
    if kind is not None:
        rest["type"] = (
            _SCALARS if kind == "string" else [*([kind] if isinstance(kind, str) else kind), "null"]
        )
    return rest


def _take_required(schema: Json) -> Json:
    """Remove the required keys from `schema`, at every depth, and give them as a schema of their own."""
    keys = schema.get("properties", {})
    required = {
        "required": schema.pop("required", None),
        "properties": {key: inner for key, each in keys.items() if (inner := _take_required(each))},
        **{
            key: _take_required(schema[key])
            for key in ("items", "additionalProperties")
            if isinstance(schema.get(key), dict)
        },
    }
    required = {key: value for key, value in required.items() if value}
    return {"if": {"required": ["from"]}, "else": required} if required and "from" in keys else required
