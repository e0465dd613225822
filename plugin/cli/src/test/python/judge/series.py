"""Copies a model with IfcOpenShell, and reads its stored series as the manual says: `python -m judge.series IN OUT`.

The copy has other entity numbers, in another order. Each file of each series is printed with its catalogue's id.
"""

import base64
import hashlib
import io
import sys
import zipfile
from typing import Any
from xml.etree import ElementTree

import ifcopenshell
import ifcopenshell.util.element


def main(source: str, target: str) -> None:
    model: Any = ifcopenshell.open(source)
    copy: Any = ifcopenshell.file(schema=model.schema_identifier)
    for entity in sorted(model, key=lambda entity: -entity.id()):
        copy.add(entity)
    copy.write(target)

    (project,) = copy.by_type("IfcProject")
    for name, properties in ifcopenshell.util.element.get_psets(project).items():
        if name.startswith("Plenum_Series_"):
            _list(properties)


def _list(properties: dict[str, Any]) -> None:
    count = sum(name.startswith("Data.") for name in properties)
    data = base64.b64decode("".join(properties[f"Data.{part + 1}"] for part in range(count)))
    if hashlib.sha256(data).hexdigest() != properties["DataChecksum"]:
        sys.exit("the data do not match their checksum")
    with zipfile.ZipFile(io.BytesIO(data)) as files:
        for name in files.namelist():
            print(name, ElementTree.fromstring(files.read(name)).get("id"))


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2])
