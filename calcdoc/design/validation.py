"""Validates a document against a model, and words pydantic's errors for an engineer."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from .faults import DesignError, Fault, InputError, Key, closest, not_among
from .fields import Stray
from .files import Folder
from .nodes import Document

M = TypeVar("M", bound=BaseModel)

_SHAPES = {
    "tuple_type": "expected a list here: start each item with '- ', or write [a, b]",
    "dict_type": "expected keys with values here",
    "model_type": "expected keys with values here",
    "model_attributes_type": "expected keys with values here",
    "string_type": "expected text here",
}


def _fault(document: Document, error: ErrorDetails) -> Fault:
    key: Key = error["loc"]
    context, value = error.get("ctx", {}), error["input"]
    match error["type"]:
        case "extra_forbidden" if isinstance(value, Stray):
            message = not_among(str(key[-1]), value.allowed, "a key here")
            if value.empty:
                message += ". Inside { }, put text that holds a comma in quotes"
            return document.fault(key, message, on_key=True)
        case "missing":
            return document.fault(key, f"'{key[-1]}' is missing", on_key=True)
        case "union_tag_not_found":
            return document.fault(key, f"{context['discriminator']} is missing")
        case "union_tag_invalid":
            name, tags = context["discriminator"].strip("'"), context["expected_tags"].replace("'", "")
            return document.fault((*key, name), not_among(context["tag"], tags.split(", "), f"a {name}"))
        case "too_short":
            return document.fault(key, f"this list needs at least {context['min_length']} item(s)")
        case "too_long":
            return document.fault(key, f"this list can have at most {context['max_length']} items")
        case "value_error":
            cause = context["error"]
            if isinstance(cause, InputError):
                key = cause.key if cause.top else (*key, *cause.key)
            return document.fault(key, str(cause))
    return document.fault(key, _SHAPES.get(error["type"], error["msg"]))


def _faults(document: Document, errors: list[ErrorDetails]) -> Iterator[Fault]:
    # One message per fault: a misspelt key is not also missing, and a list with a bad item is not too short.
    meant = {
        (*error["loc"][:-1], closest(str(error["loc"][-1]), error["input"].allowed))
        for error in errors
        if isinstance(error["input"], Stray)
    }
    parents = {error["loc"][:depth] for error in errors for depth in range(len(error["loc"]))}
    for error in errors:
        kind, key = error["type"], error["loc"]
        if not (kind == "missing" and key in meant) and not (kind == "too_short" and key in parents):
            yield _fault(document, error)


def validate(document: Document, model: type[M], folder: Folder) -> M:
    try:
        validated = model.model_validate(document.data, context=folder)
    except ValidationError as error:
        raise DesignError([*document.faults, *_faults(document, error.errors())]) from None
    if document.faults:
        raise DesignError(document.faults)
    return validated
