"""Pydantic over documents, with each error put back at its line."""

from typing import Annotated, Any, TypeVar, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainValidator, ValidationError, WithJsonSchema

from compliance.errors import Problem, Problems, suggestion
from compliance.files.documents import Document, Items, Section, Text


def _text(value: Any) -> Text:
    if not isinstance(value, Text):
        raise ValueError("expected one value here; put quotes around text that starts with { or [")
    return value


def _several(value: Any) -> Any:
    return ([value] if value else []) if isinstance(value, str) else value


Located = Annotated[Text, PlainValidator(_text), WithJsonSchema({"type": ["string", "number", "boolean"]})]
_NAMES_SCHEMA = {"anyOf": [{"type": "string"}, {"type": "array", "items": {"type": ["string", "number"]}}]}
Names = Annotated[list[Located], BeforeValidator(_several), WithJsonSchema(_NAMES_SCHEMA)]
Raw = Annotated[Any, WithJsonSchema({})]


class Schema(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


S = TypeVar("S", bound=Schema)


def validate(schema: type[S], document: Document) -> S:
    try:
        return schema.model_validate(document)
    except ValidationError as error:
        problems = Problems(_problem(schema, document, fault) for fault in error.errors())
    problems.raise_any()
    raise AssertionError("a failed validation has at least one error")


def _problem(schema: type[Schema], document: Document, fault: Any) -> Problem:
    node: Any = document
    key, place = "", document.place
    for step in fault["loc"]:
        if isinstance(node, Section) and step in node:
            key = next(k for k in node if k == step)
            node, place = node[step], getattr(key, "place", place)
        elif isinstance(node, Items) and isinstance(step, int):
            node = node[step]
            place = node.place
    match fault["type"]:
        case "extra_forbidden":
            return Problem(f'"{key}" is not a known key.{suggestion(key, _keys_at(schema, fault["loc"][:-1]))}', place)
        case "missing":
            return Problem(f'"{fault["loc"][-1]}" is missing here. Add it.', place, name=key)
        case "model_type" | "dict_type":
            return Problem("expected lines of the form `key: value` here.", place, name=key)
        case "list_type":
            return Problem("expected a list here: [a, b], or lines that start with a dash.", place, name=key)
    found = f'"{node[:80]}": ' if isinstance(node, Text) else ""
    return Problem(found + fault["msg"].removeprefix("Value error, ") + ".", place, name=key)


def _keys_at(schema: type[Schema], path: tuple[Any, ...]) -> list[str]:
    for step in path:
        if step in schema.model_fields:
            schema = _schema_in(schema.model_fields[step].annotation) or schema
    return [field.alias or name for name, field in schema.model_fields.items()]


def _schema_in(annotation: Any) -> type[Schema] | None:
    if isinstance(annotation, type) and issubclass(annotation, Schema):
        return annotation
    return next(filter(None, map(_schema_in, get_args(annotation))), None)
