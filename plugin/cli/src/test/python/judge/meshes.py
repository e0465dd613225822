"""Measures every element and holds the rules for geometry, but does not validate: `python -m judge.meshes FILE...`."""

import json
import sys
from concurrent.futures import ProcessPoolExecutor
from typing import Any

import ifcopenshell

from judge import representations


def verdict(file: str) -> dict[str, Any]:
    model = ifcopenshell.open(file)
    return {
        "shapes": {element.GlobalId: representations.measure(element) for element in model.by_type("IfcElement")},
        "faults": representations.faults(model, list(model)),
    }


if __name__ == "__main__":
    with ProcessPoolExecutor(2) as workers:
        json.dump(list(workers.map(verdict, sys.argv[1:])), sys.stdout, indent=1)
