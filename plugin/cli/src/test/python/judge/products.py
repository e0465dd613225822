"""Says what another tool sees of a placed product. Lengths are in metres."""

from typing import Any

import ifcopenshell.geom
import ifcopenshell.util.element
import ifcopenshell.util.system
import ifcopenshell.util.unit
import numpy as np
import numpy.typing as npt
import shapely

from judge import Entity, Model, representations

TOLERANCE = 0.001


def is_product(entity: Entity) -> bool:
    """Tells an element that stands for itself from an accessory."""
    return bool(entity.is_a("IfcElement") and entity.ContainedInStructure)


def describe(model: Model, element: Entity) -> dict[str, Any]:
    container = ifcopenshell.util.element.get_container(element, should_get_direct=True)
    element_type = ifcopenshell.util.element.get_type(element)
    description = {
        "globalId": element.GlobalId,
        "class": element.is_a(),
        "type": element_type.is_a(),
        "modelUnit": ifcopenshell.util.unit.calculate_unit_scale(model),
        "container": container.Name,
        "systems": [system.Name for system in ifcopenshell.util.system.get_element_systems(element)],
        "ports": sorted(port.FlowDirection for port in ifcopenshell.util.system.get_ports(element)),
        "watts": _watts(model, element),
    }
    if element.Representation:
        measures = representations.measure(element)
        description["shapes"] = measures
        description["size"] = np.ptp(np.reshape(measures["Body"]["bounds"], (2, 3)), axis=0).tolist()
        triangles = _triangles(element)
        description["middle"] = triangles.reshape(-1, 3).mean(axis=0).tolist()
        if container.is_a("IfcSpace"):
            description |= _in_room(triangles, container)
    return description


def _in_room(product: npt.NDArray[np.float64], space: Entity) -> dict[str, Any]:
    room = _triangles(space)
    plan = shapely.union_all([face for face in shapely.polygons(room[:, :, :2]) if face.area > 1e-9], grid_size=1e-6)
    outline = shapely.multipoints(product.reshape(-1, 3)[:, :2]).convex_hull
    above_floor = float(product[:, :, 2].min() - room[:, :, 2].min())
    below_ceiling = float(room[:, :, 2].max() - product[:, :, 2].max())
    return {
        "insideRoom": bool(plan.buffer(TOLERANCE).covers(outline)) and min(above_floor, below_ceiling) > -TOLERANCE,
        "aboveFloor": above_floor,
        "fromEdge": float(plan.boundary.distance(outline)),
    }


def _watts(model: Model, element: Entity) -> dict[str, float]:
    """Returns the powers among the element's own properties, in the unit that IfcOpenShell takes each to have."""
    watts = {}
    for link in element.IsDefinedBy:
        for prop in link.RelatingPropertyDefinition.HasProperties if link.is_a("IfcRelDefinesByProperties") else []:
            if prop.is_a("IfcPropertySingleValue") and prop.NominalValue.is_a("IfcPowerMeasure"):
                unit = ifcopenshell.util.unit.get_property_unit(prop, model)
                factor = ifcopenshell.util.unit.get_prefix_multiplier(unit.Prefix) if unit.Name == "WATT" else 0
                watts[prop.Name] = prop.NominalValue.wrappedValue * factor
    return watts


def _triangles(product: Entity) -> npt.NDArray[np.float64]:
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    shape = ifcopenshell.geom.create_shape(settings, product)
    points = np.array(shape.geometry.verts, dtype=np.float64).reshape(-1, 3)
    return np.asarray(points[np.array(shape.geometry.faces).reshape(-1, 3)])
