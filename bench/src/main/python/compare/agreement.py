"""Ends with an error unless two results say the same: `python -m compare.agreement (models|workbooks) ONE OTHER`.

It is a process of its own, since a parent's memory would count towards the peak of each command that it starts.
"""

import math
import sys
from collections.abc import Iterator
from typing import Any

import ifcopenshell
import ifcopenshell.util.element
import ifcopenshell.util.placement
import ifcopenshell.util.system
import openpyxl

_SETS = ("Plenum_State", "Plenum_Performance")


def radiators(file: str) -> dict[str, list[object]]:
    """Returns each radiator's type, room, system, position, ports, brackets, state and results, by its name."""
    model: Any = ifcopenshell.open(file)
    return {
        radiator.Name: [kind.Name, *_facts(radiator)]
        for kind in model.by_type("IfcSpaceHeaterType")
        for radiator in ifcopenshell.util.element.get_types(kind)
    }


def _facts(radiator: Any) -> Iterator[object]:
    yield ifcopenshell.util.element.get_container(radiator).GlobalId
    yield [system.Name for system in ifcopenshell.util.system.get_element_systems(radiator)]
    yield radiator.Representation is not None
    yield from ifcopenshell.util.placement.get_local_placement(radiator.ObjectPlacement)[:3, 3].tolist()
    yield sorted((port.Name, port.FlowDirection) for port in ifcopenshell.util.system.get_ports(radiator))
    yield len(ifcopenshell.util.element.get_parts(radiator))
    for name in _SETS:
        values = ifcopenshell.util.element.get_pset(radiator, name, should_inherit=False)
        for key in sorted(values.keys() - {"id"}):
            yield key
            yield values[key]


def components(file: str) -> dict[str, list[object]]:
    """Returns the GlobalIds on the sheet Component, each with its class."""
    sheet = openpyxl.load_workbook(file, read_only=True)["Component"]
    # A workbook that was written as a stream does not say how large its sheets are.
    sheet.reset_dimensions()
    rows = sheet.values
    headings = [str(heading).replace("External", "Ext") for heading in next(rows)]
    return {str(row[headings.index("ExtIdentifier")]): [row[headings.index("ExtObject")]] for row in rows}


def _same(one: object, other: object) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-6)
    return one == other


def main(kind: str, first: str, second: str) -> None:
    read = {"models": radiators, "workbooks": components}[kind]
    ones, others = read(first), read(second)
    if kind == "workbooks":
        # Plenum also lists the few components of the building that ifcfm passes over.
        ones = {key: facts for key, facts in ones.items() if key in others}
    if not ones or ones.keys() != others.keys():
        sys.exit(f"they have {len(ones)} and {len(others)}, and differ in {sorted(ones.keys() ^ others.keys())[:5]}")
    for name, facts in ones.items():
        if len(facts) != len(others[name]) or not all(map(_same, facts, others[name])):
            sys.exit(f"they differ in {name}:\n{facts}\n{others[name]}")
    print(len(ones))


if __name__ == "__main__":
    main(*sys.argv[1:])
