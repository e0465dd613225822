"""Prints a verdict on an edit that may also change and remove: `python -m judge.edits BEFORE AFTER PSET_FOLDER`."""

import json
import sys
from collections import Counter
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.element
import ifcopenshell.util.system
import numpy as np

from judge import Entity, Model, products, psets, representations, rules, untouched, validation


def main(before_file: Path, after_file: Path, templates: Path) -> None:
    before = ifcopenshell.open(before_file)
    after = ifcopenshell.open(after_file)
    old = untouched.records(before_file)
    new = untouched.records(after_file)
    added = [after.by_id(number) for number in new if number not in old]
    changed = [after.by_id(number) for number in new if number in old and new[number] != old[number]]
    written = added + [entity for entity in changed if entity.is_a("IfcProduct")]
    verdict = {
        "added": Counter(entity.is_a() for entity in added),
        "changed": Counter(entity.is_a() for entity in changed),
        "removed": Counter(before.by_id(number).is_a() for number in old if number not in new),
        "elements": {entity.Name: _describe(after, entity) for entity in written if entity.is_a("IfcElement")},
        "faults": {
            "orphans": _new_orphans(before, after),
            "geometry": representations.faults(after, added),
            "references": untouched.dangling(new),
            "propertySets": psets.faults(added, templates / f"{after.schema}.csv"),
            "practice": rules.faults(after, written),
            "validation": validation.new_errors(before, after),
        },
    }
    json.dump(verdict, sys.stdout, indent=1)


def _new_orphans(before: Model, after: Model) -> list[str]:
    """Another tool's type may be left without occurrences, and keeps what it has."""
    lost = rules.orphans(after) - rules.orphans(before)
    for kept in after.by_type("IfcTypeObject"):
        if kept.id() in lost and not any(pset.Name.startswith("Plenum_") for pset in kept.HasPropertySets or ()):
            parts = after.traverse(kept)
            styled = [style for part in parts for style in getattr(part, "StyledByItem", ())]
            lost -= {entity.id() for start in (kept, *styled) for entity in after.traverse(start)}
    return [f"#{number} {after.by_id(number).is_a()}" for number in sorted(lost)]


def _describe(model: Model, element: Entity) -> dict[str, Any]:
    ports = ifcopenshell.util.system.get_ports(element)
    whole = ifcopenshell.util.element.get_aggregate(element) or ifcopenshell.util.element.get_nest(element)
    description = products.describe(model, element) if products.is_product(element) else {"partOf": whole.Name}
    description["joints"] = {port.Name: _joint(port) for port in ports}
    if element.Representation:
        settings = ifcopenshell.geom.settings()
        settings.set("use-world-coords", True)
        shape = ifcopenshell.geom.create_shape(settings, element)
        points = np.reshape(shape.geometry.verts, (-1, 3))
        description["middle"] = ((np.min(points, axis=0) + np.max(points, axis=0)) / 2).tolist()
        description["bottom"] = float(np.min(points[:, 2]))
    return description


def _joint(port: Entity) -> dict[str, Any]:
    other = ifcopenshell.util.system.get_connected_port(port)
    groups = [link.RelatingGroup.Name for link in port.HasAssignments if link.is_a("IfcRelAssignsToGroup")]
    return {"globalId": port.GlobalId, "to": other.GlobalId if other else None, "systems": groups}


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
