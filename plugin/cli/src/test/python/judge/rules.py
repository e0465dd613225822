"""buildingSMART's validation rules that are not about geometry, for the entities that an edit wrote."""

import re
from collections import Counter
from collections.abc import Iterator

import ifcopenshell.util.element

from judge import Entity, Model

# From buildingSMART's rule IFC102, as far as an editor of building services could write them. Subtypes do not count.
_IN_2X3 = {"Ifc2DCompositeCurve", "IfcConnectionPortGeometry", "IfcElectricalElement", "IfcEquipmentElement"}
_IN_4 = _IN_2X3 | {
    "IfcEnergyConversionDevice",
    "IfcFaceBasedSurfaceModel",
    "IfcFlowController",
    "IfcFlowFitting",
    "IfcFlowMovingDevice",
    "IfcFlowSegment",
    "IfcFlowStorageDevice",
    "IfcFlowTerminal",
    "IfcFlowTreatmentDevice",
    "IfcMaterialList",
    "IfcPresentationStyleAssignment",
    "IfcProxy",
}
_IN_4X3 = _IN_4 | {
    "IfcBuildingSystem",
    "IfcElectricDistributionBoard",
    "IfcElectricDistributionBoardType",
    "IfcPostalAddress",
    "IfcRelConnectsPortToElement",
    "IfcRelServicesBuildings",
    "IfcTelecomAddress",
    "IfcTrapeziumProfileDef",
}
DEPRECATED = {"IFC2X3": _IN_2X3, "IFC4": _IN_4, "IFC4X3": _IN_4X3}

# What says something about another entity is in use as long as that is.
REMARKS = {
    "IfcStyledItem": "Item",
    "IfcShapeAspect": "PartOfProductDefinitionShape",
    "IfcPresentationLayerAssignment": "AssignedItems",
    "IfcMaterialDefinitionRepresentation": "RepresentedMaterial",
    "IfcIndexedColourMap": "MappedTo",
}


def faults(model: Model, written: list[Entity]) -> list[str]:
    ids = Counter(entity.GlobalId for entity in model.by_type("IfcRoot"))
    lost = orphans(model)
    found = [] if len(model.by_type("IfcProject")) == 1 else ["there is not exactly one project"]
    for entity in written:
        own = [*_faults(entity, ids), *(["is an orphan"] if entity.id() in lost else [])]
        found += [f"#{entity.id()} {entity.is_a()} {fault}" for fault in own]
    return found


def orphans(model: Model) -> set[int]:
    """Returns the entities that cannot be reached from the project or from a relationship."""
    reached: set[int] = set()
    waiting = [*model.by_type("IfcProject"), *model.by_type("IfcRelationship")]
    remarks = [(entity, name) for entity in model for kind, name in REMARKS.items() if entity.is_a(kind)]
    while waiting:
        while waiting:
            entity = waiting.pop()
            if entity.id() and entity.id() not in reached:
                reached.add(entity.id())
                waiting += model.traverse(entity, max_levels=1)
        waiting = [remark for remark, name in remarks if remark.id() not in reached and _is_on(remark, name, reached)]
    return {entity.id() for entity in model} - reached


def _is_on(remark: Entity, attribute: str, reached: set[int]) -> bool:
    subject = getattr(remark, attribute)
    return any(
        item is not None and item.id() in reached for item in (subject if isinstance(subject, tuple) else [subject])
    )


def _faults(entity: Entity, ids: Counter[str]) -> Iterator[str]:
    if entity.is_a("IfcRoot") and (ids[entity.GlobalId] > 1 or not re.fullmatch(r"[0-3][\w$]{21}", entity.GlobalId)):
        yield "has a malformed or repeated GlobalId"
    if entity.is_a() in DEPRECATED[entity.file.schema]:
        yield "is deprecated"
    if entity.is_a("IfcObjectDefinition"):
        yield from _kind_faults(entity)
    if entity.is_a("IfcElement"):
        yield from _element_faults(entity)
    if entity.is_a("IfcPort"):
        yield from _port_faults(entity)


def _kind_faults(entity: Entity) -> Iterator[str]:
    kind = getattr(entity, "PredefinedType", None)
    is_type = entity.is_a("IfcTypeObject")
    if kind == "USERDEFINED" and not getattr(entity, "ElementType" if is_type else "ObjectType", None):
        yield "is USERDEFINED without saying what"
    element_type = None if is_type or not kind else ifcopenshell.util.element.get_type(entity)
    if getattr(element_type, "PredefinedType", None) not in (None, "NOTDEFINED"):
        yield "has a PredefinedType although its type has one"


def _element_faults(element: Entity) -> Iterator[str]:
    wholes = [link.RelatingObject for link in (*element.Decomposes, *getattr(element, "Nests", ()))]
    if len(wholes) + len(element.ContainedInStructure) != 1:
        yield "has not exactly one container, aggregate or nest"
    elif wholes and element.ObjectPlacement.PlacementRelTo != wholes[0].ObjectPlacement:
        yield "is not placed relative to its whole"
    links = element.file.get_inverse(element)
    if sum(link.is_a("IfcRelDefinesByType") for link in links) > 1:
        yield "has several types"
    sets = Counter(link.RelatingPropertyDefinition.Name for link in links if link.is_a("IfcRelDefinesByProperties"))
    yield from (f"has {name} twice" for name, count in sets.items() if count > 1)


def _port_faults(port: Entity) -> Iterator[str]:
    links = port.file.get_inverse(port)
    owners = [link.RelatingObject for link in links if link.is_a("IfcRelNests")]
    owners += [link.RelatedElement for link in links if link.is_a("IfcRelConnectsPortToElement")]
    if [owner.ObjectPlacement for owner in owners] != [port.ObjectPlacement.PlacementRelTo]:
        yield "is not placed relative to its one element"
    if any(link.is_a("IfcRelContainedInSpatialStructure") for link in links):
        yield "is contained in a space or storey"
