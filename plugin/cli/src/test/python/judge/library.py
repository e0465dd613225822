"""Judges a project library, and takes each type into a new model: `python -m judge.library FILE PSET_FOLDER`."""

import json
import sys
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.api.context
import ifcopenshell.api.owner
import ifcopenshell.api.project
import ifcopenshell.api.root
import ifcopenshell.api.type
import ifcopenshell.api.unit
import ifcopenshell.util.element
import ifcopenshell.util.system
import ifcopenshell.util.type

from judge import Entity, Model, psets, representations, validation


def main(file: Path, templates: Path) -> None:
    library = ifcopenshell.open(file)
    entities = list(library)
    model = _model_in_metres(library.schema)
    verdict = {
        "types": [_use(model, library, kind) for kind in library.by_type("IfcElementType")],
        "faults": {
            "geometry": representations.faults(library, entities),
            "propertySets": psets.faults(entities, templates / f"{library.schema}.csv"),
            "validation": validation.new_errors(ifcopenshell.file(schema=library.schema), library),
        },
    }
    json.dump(verdict, sys.stdout, indent=1)


def _model_in_metres(schema: str) -> Model:
    model = ifcopenshell.api.project.create_file(schema)
    person = ifcopenshell.api.owner.add_person(model)
    ifcopenshell.api.owner.add_person_and_organisation(model, person, ifcopenshell.api.owner.add_organisation(model))
    ifcopenshell.api.owner.add_application(model)
    ifcopenshell.api.root.create_entity(model, "IfcProject")
    ifcopenshell.api.unit.assign_unit(model, [ifcopenshell.api.unit.add_si_unit(model, "LENGTHUNIT")])
    ifcopenshell.api.context.add_context(model, "Model")
    return model


def _use(model: Model, library: Model, kind: Entity) -> dict[str, Any]:
    taken = ifcopenshell.api.project.append_asset(model, library, kind)
    occurrence = ifcopenshell.util.type.get_applicable_entities(kind.is_a(), model.schema)[0]
    element = ifcopenshell.api.root.create_entity(model, occurrence)
    ifcopenshell.api.type.assign_type(model, [element], taken)
    owner = ifcopenshell.util.element.get_types(kind)[0] if library.schema == "IFC2X3" else taken
    return {
        "declaredBy": [link.RelatingContext.is_a() for link in getattr(kind, "HasContext", ())],
        "propertySets": sorted(ifcopenshell.util.element.get_psets(element)),
        "ports": sorted(port.Name for port in ifcopenshell.util.system.get_ports(owner)),
        "shapes": representations.measure(element),
    }


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
