"""Prints how IfcOpenShell meshes the types of files, by GlobalId, in metres: `python -m judge.shapes FILE...`."""

import contextlib
import json
import sys
from typing import Any

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.element
import numpy as np

from judge import Entity


def describe(shaped: Entity) -> dict[str, Any]:
    settings = ifcopenshell.geom.settings()
    settings.set("mesher-linear-deflection", 0.0002)
    settings.set("mesher-angular-deflection", 0.15)
    settings.set("disable-opening-subtractions", True)
    shape = ifcopenshell.geom.create_shape(settings, shaped)
    mesh = getattr(shape, "geometry", shape)
    points = np.array(mesh.verts, dtype=np.float64).reshape(-1, 3)
    a, b, c = (points[corner] for corner in np.array(mesh.faces).reshape(-1, 3).T)
    normals = np.cross(b - a, c - a)
    return {
        "volume": abs(float((a * normals).sum())) / 6,
        "area": float(np.linalg.norm(normals, axis=1).sum()) / 2,
        "bounds": [*points.min(axis=0).tolist(), *points.max(axis=0).tolist()],
    }


def body(element_type: Entity) -> Entity | None:
    """Returns the type's one body, or else its first occurrence that has a shape."""
    shown = [each.MappedRepresentation for each in element_type.RepresentationMaps or []]
    bodies = [each for each in shown if each.RepresentationIdentifier == "Body"]
    occurrences = [each for each in ifcopenshell.util.element.get_types(element_type)[:1] if each.Representation]
    return bodies[0] if len(bodies) == 1 else next(iter(occurrences), None)


def types(file: str) -> dict[str, Any]:
    """A type that Plenum has placed from a library goes by the GlobalId that it had there."""
    model = ifcopenshell.open(file)
    found = {}
    for element_type in model.by_type("IfcTypeProduct"):
        shaped = body(element_type)
        if shaped and not element_type.is_a("IfcSpatialStructureElementType"):
            source = ifcopenshell.util.element.get_pset(element_type, "Plenum_Technical", "GlobalId")
            # What cannot be meshed is missing from the result.
            with contextlib.suppress(RuntimeError, IndexError):
                found[source or element_type.GlobalId] = describe(shaped)
    return found


if __name__ == "__main__":
    json.dump([types(file) for file in sys.argv[1:]], sys.stdout)
