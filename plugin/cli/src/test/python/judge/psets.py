"""Holds added standard property sets against buildingSMART's templates."""

import ast
import csv
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import ifcopenshell.util.element

from judge import Entity


def faults(added: list[Entity], template_file: Path) -> list[str]:
    csv.field_size_limit(10**8)
    with template_file.open(encoding="utf-8", newline="") as rows:
        templates = {row["Name"]: row for row in csv.DictReader(rows)}
    sets = [entity for entity in added if entity.is_a("IfcPropertySet") and entity.Name.lower().startswith("pset")]
    return [f"{pset.Name}: {fault}" for pset in sets for fault in _set_faults(pset, templates.get(pset.Name))]


def _set_faults(pset: Entity, template: dict[str, str] | None) -> Iterator[str]:
    if template is None:
        yield "the schema has no such set"
        return
    classes = ast.literal_eval(template["applicable_entities"])
    for link in pset.file.get_inverse(pset):
        for owner in link.RelatedObjects if link.is_a("IfcRelDefinesByProperties") else [link]:
            if not any(_applies(owner, applicable) for applicable in classes):
                yield f"does not apply to {owner.is_a()}"
    definitions = {entry["property_name"]: entry for entry in ast.literal_eval(template["property_definitions"])}
    for prop in pset.HasProperties:
        yield from (f"{prop.Name} {fault}" for fault in _property_faults(prop, definitions.get(prop.Name)))


def _applies(owner: Entity, applicable: str) -> bool:
    """The older templates name only the occurrence's class for a set that may also stand on its type."""
    name, _, kind = applicable.partition("/")
    is_of_class = owner.is_a(name) or owner.is_a(name + "Type")
    return bool(is_of_class and (not kind or ifcopenshell.util.element.get_predefined_type(owner) == kind))


def _property_faults(prop: Entity, definition: dict[str, Any] | None) -> Iterator[str]:
    if definition is None:
        yield "is not in the set"
    elif not prop.is_a(definition["property_type"]):
        yield f"is an {prop.is_a()}, not an {definition['property_type']}"
    elif prop.is_a("IfcPropertyEnumeratedValue"):
        allowed = definition["data_type"]["values"]
        yield from (f"cannot be {value}" for value in prop.EnumerationValues if value.wrappedValue not in allowed)
    else:
        expected = definition["data_type"]["instance"]
        values = (getattr(prop, name, None) for name in ("NominalValue", "LowerBoundValue", "UpperBoundValue"))
        yield from (f"is an {v.is_a()}, not an {expected}" for v in values if v is not None and v.is_a() != expected)
