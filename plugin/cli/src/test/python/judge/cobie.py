"""Prints the components that ifcfm exports from each model in a folder, as JSON: `python -m judge.cobie FOLDER`."""

import json
import sys
from pathlib import Path

import ifcopenshell
import ifcopenshell.util.element
from ifcfm import cobie24


def components(path: Path) -> list[dict[str, str]]:
    model = ifcopenshell.open(path)
    return [describe(element) for element in cobie24.get_components(model)]


def describe(element: ifcopenshell.entity_instance) -> dict[str, str]:
    container = ifcopenshell.util.element.get_container(element)
    kind = ifcopenshell.util.element.get_type(element)
    return {
        "globalId": element.GlobalId,
        "class": element.is_a(),
        "name": element.Name or "",
        "type": (kind.Name or "") if kind else "",
        "asBuilt": as_built(element),
        "space": (container.Name or "") if container and container.is_a("IfcSpace") else "",
    }


def as_built(element: ifcopenshell.entity_instance) -> str:
    # ifcfm fails on an element outside every container.
    if not ifcopenshell.util.element.get_container(element):
        return ""
    row = cobie24.get_component_data(element.file, element)
    return " ".join(str(row[name]) for name in ("SerialNumber", "InstallationDate", "WarrantyStartDate", "TagNumber"))


if __name__ == "__main__":
    json.dump({path.name: components(path) for path in sorted(Path(sys.argv[1]).iterdir())}, sys.stdout)
