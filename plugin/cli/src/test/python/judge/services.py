"""Prints a verdict on a services model as JSON: `python -m judge.services ARCHITECT SERVICES`."""

import json
import sys
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.util.element
import ifcopenshell.util.placement
import ifcopenshell.util.unit
import numpy as np

from judge import Entity, Model, products, rules, validation


def main(architect_file: Path, services_file: Path) -> None:
    architect = ifcopenshell.open(architect_file)
    services = ifcopenshell.open(services_file)
    theirs, ours = _structure(architect), _structure(services)
    own = [entity for entity in services.by_type("IfcRoot") if entity.GlobalId not in theirs]
    verdict = {
        "products": [products.describe(services, entity) for entity in own if products.is_product(entity)],
        "faults": {
            "structure": [
                f"{key}: {theirs.get(key)} became {ours.get(key)}"
                for key in sorted(theirs.keys() | ours.keys())
                if theirs.get(key) != ours.get(key)
            ],
            "practice": rules.faults(services, own),
            "validation": validation.all_errors(services),
        },
    }
    json.dump(verdict, sys.stdout, indent=1)


def _structure(model: Model) -> dict[str, Any]:
    """Returns all that the two models must agree on."""
    places = [*model.by_type("IfcProject"), *model.by_type("IfcSpatialStructureElement")]
    conversions = model.by_type("IfcMapConversion") if model.schema != "IFC2X3" else []
    return {place.GlobalId: _place(place) for place in places} | {
        "unit": ifcopenshell.util.unit.calculate_unit_scale(model),
        "map": [(each.Eastings, each.Northings, each.XAxisAbscissa, each.TargetCRS.Name) for each in conversions],
    }


def _place(place: Entity) -> list[Any]:
    whole = ifcopenshell.util.element.get_aggregate(place)
    placement = getattr(place, "ObjectPlacement", None)
    return [
        place.is_a(),
        place.Name,
        whole.GlobalId if whole else None,
        getattr(place, "RefLatitude", None),
        np.round(ifcopenshell.util.placement.get_local_placement(placement), 6).tolist() if placement else None,
    ]


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
