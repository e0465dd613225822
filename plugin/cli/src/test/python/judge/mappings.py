"""Holds dictionary mappings against IfcOpenShell's schemas and templates: `python -m judge.mappings SCHEMA FILE`.

FILE is a JSON list of classes, as DictionaryInterop writes it. The faults are printed one on a line.
"""

import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.util.pset

from judge import Entity


def class_faults(version: str, mapped: dict[str, Any]) -> Iterator[str]:
    schema = ifcopenshell.schema_by_name("IFC4X3_ADD2" if version == "IFC4X3" else version)
    try:
        element_type = schema.declaration_by_name(mapped["class"] + "Type")
    except RuntimeError:
        yield f"there is no {mapped['class']}Type"
        return
    if mapped["kind"] not in _kinds(element_type):
        yield f"{element_type.name()} cannot be {mapped['kind']}"
    if version != "IFC2X3" and mapped["system"] not in _kinds(schema.declaration_by_name("IfcDistributionSystem")):
        yield f"a system cannot be {mapped['system']}"
    for entry in mapped["entries"]:
        template = ifcopenshell.util.pset.get_template(version).get_by_name(entry["set"])
        if template is None:
            yield f"there is no {entry['set']}"
        elif not any(_applies(owner, element_type, mapped["kind"]) for owner in template.ApplicableEntity.split(",")):
            yield f"{entry['set']} applies only to {template.ApplicableEntity}"
        else:
            yield from (f"{entry['set']}.{entry['name']} {fault}" for fault in _entry_faults(entry, template))


def _kinds(declaration: Entity) -> tuple[str, ...]:
    attribute = next(found for found in declaration.all_attributes() if found.name() == "PredefinedType")
    return tuple(attribute.type_of_attribute().declared_type().enumeration_items())


def _applies(owner: str, element_type: Entity, kind: str) -> bool:
    """The older templates name only the occurrence's class for a set that may also stand on its type."""
    name, _, wanted = owner.strip().partition("/")
    while element_type and element_type.name() not in (name, name + "Type"):
        element_type = element_type.supertype()
    return bool(element_type) and wanted in ("", kind)


def _entry_faults(entry: dict[str, Any], template: Entity) -> Iterator[str]:
    prop = next((found for found in template.HasPropertyTemplates if found.Name == entry["name"]), None)
    if prop is None:
        yield "is not in the set"
    elif prop.TemplateType != entry["form"]:
        yield f"is {prop.TemplateType}, not {entry['form']}"
    elif (expected := prop.Enumerators.Name if prop.Enumerators else prop.PrimaryMeasureType) != entry["type"]:
        yield f"is {expected}, not {entry['type']}"
    elif prop.Enumerators:
        allowed = {value.wrappedValue for value in prop.Enumerators.EnumerationValues}
        yield from (f"cannot be {value}" for value in entry["values"] or ["any text"] if value.upper() not in allowed)


def main(version: str, file: Path) -> None:
    for mapped in json.loads(file.read_text(encoding="utf-8")):
        for fault in class_faults(version, mapped):
            print(f"{mapped['id']}: {fault}")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
