"""Prints a verdict on an edited model as JSON: `python -m judge BEFORE AFTER PSET_FOLDER`."""

import json
import sys
from pathlib import Path

import ifcopenshell

from judge import products, psets, representations, rules, untouched, validation


def main(before_file: Path, after_file: Path, templates: Path) -> None:
    before = ifcopenshell.open(before_file)
    after = ifcopenshell.open(after_file)
    old = {entity.id() for entity in before}
    added = sorted((entity for entity in after if entity.id() not in old), key=lambda entity: entity.id())
    verdict = {
        "products": [products.describe(after, entity) for entity in added if products.is_product(entity)],
        "faults": {
            "bytes": untouched.faults(before_file, after_file),
            "geometry": representations.faults(after, added),
            "propertySets": psets.faults(added, templates / f"{after.schema}.csv"),
            "practice": rules.faults(after, added),
            "validation": validation.new_errors(before, after),
        },
    }
    json.dump(verdict, sys.stdout, indent=1)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
