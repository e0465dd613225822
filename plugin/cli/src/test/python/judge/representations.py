"""buildingSMART's rules for geometry, and what IfcOpenShell makes of each representation. Lengths are in metres."""

import itertools
import math
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

import ifcopenshell.geom
import ifcopenshell.ifcopenshell_wrapper
import ifcopenshell.util.unit
import numpy as np
import numpy.typing as npt
import shapely

from judge import Entity, Model

PRECISION = 1e-5
IDENTIFIERS = {"Body", "FootPrint", "Clearance"}
# Those of the standard's types that a product needs. The EXPRESS rules judge whether the items fit.
TYPES = {"SweptSolid", "SolidModel", "Brep", "CSG", "Tessellation", "SurfaceModel", "Curve2D", "MappedRepresentation"}


def measure(element: Entity) -> dict[str, Any]:
    """Returns the volume and the bounds of each representation, in the element's own coordinates."""
    measures = {}
    for representation in element.Representation.Representations if element.Representation else []:
        settings = ifcopenshell.geom.settings()
        if representation.RepresentationIdentifier == "FootPrint":
            settings.set("dimensionality", ifcopenshell.ifcopenshell_wrapper.CURVES)
        shape = ifcopenshell.geom.create_shape(settings, element, representation)
        points = np.array(shape.geometry.verts).reshape(-1, 3)
        faces = points[np.array(shape.geometry.faces, dtype=int).reshape(-1, 3)]
        measures[representation.RepresentationIdentifier] = {
            "volume": float(np.linalg.det(faces).sum() / 6),
            "bounds": [*points.min(axis=0), *points.max(axis=0)],
        }
    return measures


def faults(model: Model, added: list[Entity]) -> list[str]:
    precision = PRECISION / ifcopenshell.util.unit.calculate_unit_scale(model)
    return [f"#{entity.id()} {entity.is_a()} {fault}" for entity in added for fault in _faults(entity, precision)]


def _faults(entity: Entity, precision: float) -> Iterator[str]:
    match entity.is_a():
        case "IfcProductDefinitionShape":
            identifiers = [shape.RepresentationIdentifier for shape in entity.Representations]
            if len(set(identifiers)) < len(identifiers):
                yield "has two representations with one identifier"
        case "IfcShapeRepresentation":
            yield from _representation(entity)
        case "IfcTriangulatedFaceSet" if entity.Closed:
            points = entity.Coordinates.CoordList
            yield from _shell(entity.CoordIndex, dict(enumerate(points, 1)), precision)
        case "IfcClosedShell":
            loops = [bound.Bound.Polygon for face in entity.CfsFaces for bound in face.Bounds]
            numbered = {point.id(): point for loop in loops for point in loop}
            corners = {number: point.Coordinates for number, point in numbered.items()}
            yield from _shell([[point.id() for point in loop] for loop in loops], corners, precision)
        case "IfcPolyline":
            yield from _polyline(entity.Points, precision)
        case "IfcArbitraryClosedProfileDef" | "IfcArbitraryProfileDefWithVoids":
            holes = [_points(curve) for curve in getattr(entity, "InnerCurves", ())]
            if not shapely.Polygon(_points(entity.OuterCurve), holes).is_valid:
                yield "crosses itself"


def _representation(shape: Entity) -> Iterator[str]:
    if shape.RepresentationIdentifier not in IDENTIFIERS or shape.RepresentationType not in TYPES:
        yield "has an identifier or a type that is not in the standard's list"
    if shape.ContextOfItems.ContextIdentifier.lower() != str(shape.RepresentationIdentifier).lower():
        yield "is in the context of another identifier"
    shared = [item.MappingSource.MappedRepresentation for item in shape.Items if item.is_a("IfcMappedItem")]
    if any(other.RepresentationIdentifier != shape.RepresentationIdentifier for other in shared):
        yield "maps a representation with another identifier"
    if len({other.RepresentationType for other in shared}) > 1:
        yield "maps representations of several types"


def _shell(loops: Sequence[Sequence[int]], points: dict[int, Sequence[float]], precision: float) -> Iterator[str]:
    edges = Counter(edge for loop in loops for edge in itertools.pairwise([*loop, loop[0]]))
    if any(count != 1 or (end, start) not in edges for (start, end), count in edges.items()):
        yield "has an edge that is not used once each way"
    if any(math.dist(points[start], points[end]) < precision for start, end in edges):
        yield "repeats a point in a face"
    neighbours: dict[int, set[int]] = {}
    for start, end in edges:
        neighbours.setdefault(start, set()).add(end)
    reached = [loops[0][0]]
    while reached:
        reached.extend(neighbours.pop(reached.pop(), ()))
    if neighbours:
        yield "is not one piece"


def _polyline(points: Sequence[Entity], precision: float) -> Iterator[str]:
    distinct = points[:-1] if points[0] == points[-1] else points
    pairs = itertools.combinations([point.Coordinates for point in distinct], 2)
    if any(math.dist(one, other) < precision for one, other in pairs):
        yield "repeats a point, or closes on a copy of its first"


def _points(curve: Entity) -> npt.NDArray[np.float64]:
    """Returns points along a flat curve. An arc is read from the points that trim it."""
    if curve.is_a("IfcPolyline"):
        return np.array([point.Coordinates for point in curve.Points])
    if curve.is_a("IfcCompositeCurve"):
        return np.vstack([_points(segment.ParentCurve)[:-1] for segment in curve.Segments])
    circle = curve if curve.is_a("IfcCircle") else curve.BasisCurve
    x, y = circle.Position.Location.Coordinates
    start, sweep = 0.0, math.tau
    if curve.is_a("IfcTrimmedCurve"):
        ends = [end.Coordinates for end in (*curve.Trim1, *curve.Trim2) if end.is_a("IfcCartesianPoint")]
        start, end = (math.atan2(point[1] - y, point[0] - x) for point in ends)
        sweep = (end - start) % (math.tau if curve.SenseAgreement else -math.tau)
    angles = np.linspace(start, start + sweep, 97)[: -1 if curve == circle else None]
    return np.column_stack([x + circle.Radius * np.cos(angles), y + circle.Radius * np.sin(angles)])
