"""The schema with its EXPRESS rules, and those of buildingSMART's further rules that an added product can break."""

import re
from collections import Counter
from collections.abc import Iterator

import ifcopenshell.validate

from judge import Entity, Model


def new_errors(before: Model, after: Model) -> list[str]:
    """Returns the errors of the edited model that the original does not have."""
    errors = _errors(after)
    known = _errors(before) if errors else {}
    return [f"{key}: {message}" for key, message in errors.items() if key not in known]


def _errors(model: Model) -> dict[str, str]:
    log = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(model, log, express_rules=True)
    seen: Counter[str] = Counter()
    errors = {}
    for statement in log.statements:
        # A global rule's statement still carries the instance that was looked at last.
        instance = statement.get("instance") if statement.get("type") != "global_rule" else None
        place = f"#{instance.id()}" if hasattr(instance, "id") and instance is not None else "file"
        key = f"{place} {statement.get('attribute')}"
        seen[key] += 1
        errors[f"{key} ({seen[key]})"] = str(statement["message"])
    return errors


def bad_practice(model: Model, added: list[Entity]) -> list[str]:
    ids = Counter(entity.GlobalId for entity in model.by_type("IfcRoot"))
    return [f"#{entity.id()} {entity.is_a()} {fault}" for entity in added for fault in _faults(model, entity, ids)]


def _parents(element: Entity) -> list[Entity]:
    return [*element.ContainedInStructure, *element.Decomposes, *getattr(element, "Nests", ())]


def _faults(model: Model, entity: Entity, ids: Counter[str]) -> Iterator[str]:
    if entity.is_a("IfcRoot") and (ids[entity.GlobalId] > 1 or not re.fullmatch(r"[0-3][\w$]{21}", entity.GlobalId)):
        yield "has a malformed or repeated GlobalId"
    refers_to_its_owner = any(map(entity.is_a, ("IfcRelationship", "IfcStyledItem", "IfcShapeAspect")))
    if not (refers_to_its_owner or model.get_total_inverses(entity)):
        yield "is an orphan"
    if entity.is_a("IfcElement") and len(_parents(entity)) != 1:
        yield "has not exactly one container, aggregate or nest"
    if entity.is_a("IfcPort"):
        links = model.get_inverse(entity)
        owners = [link.RelatingObject for link in links if link.is_a("IfcRelNests")]
        owners += [link.RelatedElement for link in links if link.is_a("IfcRelConnectsPortToElement")]
        if [owner.ObjectPlacement for owner in owners] != [entity.ObjectPlacement.PlacementRelTo]:
            yield "is not placed relative to its one element"
        if any(link.is_a("IfcRelContainedInSpatialStructure") for link in links):
            yield "is contained in a space or storey"
