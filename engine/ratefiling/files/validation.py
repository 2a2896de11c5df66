"""A YAML document checked against a pydantic model, with the model's errors put in plain words."""

import types
from collections.abc import Sequence
from typing import Annotated, Any, TypeVar, Union, get_args, get_origin

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from pydantic_core import ErrorDetails

from ratefiling.files.yaml_reader import Node
from ratefiling.findings import Finding, invalid
from ratefiling.phrases import listing, nearest, quoted, suggestion


class Schema(BaseModel):
    """A part of a YAML file. An unknown key is an error, and a key left empty counts as not given."""

    # Building on first use keeps the models of commands that are not run out of the start-up time.
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _without_empty_keys(cls, data: object) -> object:
        if isinstance(data, dict) and None in data.values():
            # An unknown key stays to be refused: in {name: Life, Inc.}, "Inc." is a key left empty.
            known = {field.alias or name for name, field in cls.model_fields.items()}
            return {key: value for key, value in data.items() if value is not None or key not in known}
        return data


Model = TypeVar("Model", bound=BaseModel)

_SHAPES = {
    "string_type": "Write one value here, not a list or keys. Put text that holds a colon in quotes.",
    "dict_type": "Write keys and values here, each on its own line as key: value.",
    "model_type": "Write keys and values here, each on its own line as key: value.",
    "list_type": "Write a list here: [first, second], or each item on its own line after a dash.",
    "tuple_type": "Write a list here: [first, second], or each item on its own line after a dash.",
    "bool_parsing": "Write true or false.",
    "bool_type": "Write true or false.",
    "int_parsing": "Write a whole number.",
    "int_type": "Write a whole number.",
    "string_too_short": "This is empty. Fill it in.",
    "too_short": "This is empty. Give at least one entry.",
}


def validate(model: type[Model], document: Node) -> tuple[Model | None, list[Finding]]:
    """The document as `model`, or None with every problem that it has."""
    try:
        return model.model_validate(document.plain()), []
    except ValidationError as error:
        details = error.errors(include_url=False)
    return None, [invalid(_message(model, item), document.locate(*item["loc"])) for item in details]


def _message(model: type[BaseModel], detail: ErrorDetails) -> str:
    kind, path, typed = detail["type"], detail["loc"], detail["input"]
    if kind == "missing":
        return f"{quoted(str(path[-1]))} is missing. Add it."
    if kind == "extra_forbidden":
        key = str(path[-1])
        if homes := [each for each in _keys(model, path[:-1]) if key in _keys(model, (*path[:-1], each))]:
            return f"{quoted(key)} is not a key here. Indent it under {listing(homes, 'or')}."
        if typed is None and nearest(key, _keys(model, path[:-1])) is None:
            return (
                f"{quoted(key)} is not a key here. If it is part of the text before it, put that in quotes."
            )
        return f"{quoted(key)} is not a key here. {suggestion(key, _keys(model, path[:-1]))}"
    if kind == "literal_error":
        return f"{quoted(str(typed))} is not allowed here. Use {detail['ctx']['expected']}."
    if kind == "value_error":
        return str(detail["ctx"]["error"])
    if typed is None:
        return "This is empty. Fill it in, or remove it."
    return _SHAPES.get(kind, detail["msg"] + ".")


def _keys(annotation: Any, path: Sequence[str | int]) -> list[str]:
    """The keys that the model allows at `path`."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _keys(arguments[0], path)
    if origin in (Union, types.UnionType):
        return [key for option in arguments for key in _keys(option, path)]
    if origin is not None and path and arguments:
        return _keys(arguments[-1] if origin is dict else arguments[0], path[1:])
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        fields = {field.alias or name: field for name, field in annotation.model_fields.items()}
        if not path:
            return list(fields)
        if path[0] in fields:
            return _keys(fields[str(path[0])].annotation, path[1:])
    return []
