"""The models as a JSON Schema."""

from __future__ import annotations

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema


class _ForEditors(GenerateJsonSchema):
    def default_schema(self, schema: Any) -> Any:
        """A default is given as it would be typed, or not at all."""
        found, default = self.generate_inner(schema["schema"]), schema.get("default")
        if (isinstance(default, bool | int | str) and "type" in found) or ("enum" in found and default is not None):
            found["default"] = default
        elif getattr(default, "typed", None) and default.unit.text:
            found["default"] = str(default)
        return found

    def nullable_schema(self, schema: Any) -> Any:
        """A key is left out rather than set to null."""
        return self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def json_schema(model: type[BaseModel]) -> dict[str, Any]:
    return {"$schema": _ForEditors.schema_dialect} | model.model_json_schema(schema_generator=_ForEditors)
